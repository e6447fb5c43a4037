"""The command `oscistokes`: from an instrument's file to an answer. It only calls the one-call jobs."""

import os
import sys
from collections.abc import Sequence

from .._errors import Error
from .._tables import printable
from . import output
from .actions import sample
from .cases import is_batch, run_cases
from .options import parser
from .values import as_options, with_files_expanded, with_values_attached

# What a shell expects of a program that failed, was interrupted, or lost its reader.
FAILED, INTERRUPTED, BROKEN_PIPE = 1, 130, 141


def main(arguments: Sequence[str] | None = None) -> int:
    options = parser().parse_args(with_values_attached(sys.argv[1:] if arguments is None else arguments))
    options.files = with_files_expanded(options.files)
    try:
        output.check_destinations(options)
        if options.action == "sample":
            output.write_csv(options, *sample(options))
            return 0
        answers, failures = run_cases(options)
        if is_batch(options):
            output.deliver_several(options, answers, failures)
        else:
            output.deliver_one(options, *answers)
    except BrokenPipeError:
        # Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    except (Error, OSError, ValueError) as error:
        print(f"oscistokes: error: {printable(as_options(error))}", file=sys.stderr)
        return FAILED
    except KeyboardInterrupt:
        return INTERRUPTED
    return FAILED if failures else 0
