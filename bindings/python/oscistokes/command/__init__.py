"""The command `oscistokes`: from an instrument's file to an answer. The library does all the physics."""

import os
import re
import sys
import warnings
from collections.abc import Sequence

from .._errors import Error
from . import actions
from .options import parser, with_values_attached
from .report import Report

ACTIONS = {
    "shifts": actions.shifts,
    "fit-spheres": actions.fit_spheres,
    "fit-film": actions.fit_film,
    "fit-liquid": actions.fit_liquid,
    "fit-spectrum": actions.fit_spectrum,
    "sample": actions.sample,
}
ARGUMENTS = (
    "sensor f0 convention dissipation time_unit decimal_mark sheet column columns sample_rate averages"
)
#: The option that stands for each of the library's arguments and calls.
OPTIONS = {name: "--" + name.replace("_", "-") for name in ARGUMENTS.split()} | {
    "set_baseline": "--baseline",
    "set_reference": "--baseline none or --reference FILE",
}
# What a shell expects of a program that failed, was interrupted, or lost its reader.
FAILED, INTERRUPTED, BROKEN_PIPE = 1, 130, 141


def as_options(message: object) -> str:
    """The library names an argument as `time_unit`, where the command has --time-unit."""
    return re.sub(r"`(\w+)`", lambda name: OPTIONS.get(name[1], name[0]), str(message))


def main(arguments: Sequence[str] | None = None) -> int:
    options = parser().parse_args(with_values_attached(sys.argv[1:] if arguments is None else arguments))
    report = Report(options)
    try:
        report.check_destinations()
        with warnings.catch_warnings(record=True) as heard:
            warnings.simplefilter("always")
            ACTIONS[options.action](options, report)
        report.notes = [as_options(note) for note in report.notes]
        report.warnings = list(dict.fromkeys(as_options(warning.message) for warning in heard))
        report.deliver()
    except BrokenPipeError:
        # Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    except (Error, OSError, ValueError) as error:
        print(f"oscistokes: error: {as_options(error)}", file=sys.stderr)
        return FAILED
    except KeyboardInterrupt:
        return INTERRUPTED
    return 0
