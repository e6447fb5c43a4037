"""Writes what a command found. No text of a user's file can become a spreadsheet's formula."""

import csv
import json
import math
import os
import sys
import textwrap
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TextIO

import numpy as np

from .._tables import Columns, Sheet, printable
from . import forms
from .actions import SIMULATED, Outcome
from .cases import Answer, Case
from .values import STANDARD_STREAM, as_options

PLOT_FORMATS = (".png", ".pdf", ".svg", ".eps", ".jpg", ".jpeg", ".tif", ".tiff")
#: Enough for a frequency of 100 MHz to a hundredth of a hertz.
NUMBER_FORMAT = "%.11g"
#: What fits across a figure in the title's small type.
TITLE_LETTERS_PER_INCH = 13
#: A spreadsheet takes a cell that starts with one of these for a formula.
FORMULA_STARTS = ("=", "+", "-", "@")


def _may_hold_a_measurement(path: Path) -> bool:
    if not path.is_file():
        return False
    start = f"# {SIMULATED}".encode()
    with path.open("rb") as file:
        return file.read(len(start)) not in (b"", start)


def _check_destination(options: Namespace, path: Path) -> None:
    read = [name for name in (*options.files, options.reference) if name and os.path.exists(name)]
    if not path.absolute().parent.is_dir() or path.is_dir():
        raise ValueError(f"{str(path)!r} cannot be written: its folder is missing, or it is a folder")
    if path.exists() and any(map(path.samefile, read)):
        raise ValueError(f"{str(path)!r} is the file being read, and would be overwritten")
    if options.action == "sample" and not options.force and _may_hold_a_measurement(path):
        raise ValueError(f"{str(path)!r} is not an earlier sample; choose another name, or give --force")


def check_destinations(options: Namespace) -> None:
    """Fails now for what would otherwise fail after a long fit, or would overwrite the measurement."""
    for name in options.output, options.plot:
        if name and name != STANDARD_STREAM:
            _check_destination(options, Path(name))
    if options.plot and not options.plot.lower().endswith(PLOT_FORMATS):
        raise ValueError(f"--plot needs a name that ends in one of {', '.join(PLOT_FORMATS)}")
    if options.plot and not find_spec("matplotlib"):
        raise ValueError("--plot needs Matplotlib; install it with: pip install matplotlib")


@contextmanager
def _destination(options: Namespace) -> Iterator[TextIO]:
    if options.output and options.output != STANDARD_STREAM:
        with open(options.output, "w", encoding="utf-8") as file:
            yield file
    else:
        yield sys.stdout
        sys.stdout.flush()


def _plain(value: Any) -> Any:
    """Lists and numbers that JSON can hold, with null for NaN and infinity."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _write_json(options: Namespace, members: forms.Members) -> None:
    with _destination(options) as file:
        file.write(json.dumps(_plain(members)) + "\n")


def _cell(value: Any, encoding: str) -> str:
    if not isinstance(value, str):
        return NUMBER_FORMAT % float(value)
    text = printable(value).encode(encoding, "backslashreplace").decode(encoding)
    return f"'{text}" if text.lstrip().startswith(FORMULA_STARTS) else text


def write_csv(options: Namespace, columns: Columns, remarks: Sequence[str] = ()) -> None:
    with _destination(options) as file:
        file.writelines(f"# {remark}\n" for remark in remarks)
        writer, encoding = csv.writer(file, lineterminator="\n"), file.encoding or "utf-8"
        writer.writerow(columns)
        table = np.column_stack(list(columns.values()))
        if table.dtype == object:
            writer.writerows([_cell(value, encoding) for value in row] for row in table)
        else:
            # A long run holds only numbers, which are written faster a row at a time.
            np.savetxt(file, table, NUMBER_FORMAT, ",")


def _tell(*lines: str) -> None:
    for line in lines:
        print(line, file=sys.stderr)


def _summary(outcome: Outcome) -> Sheet:
    """The warnings are told apart, since --quiet keeps them."""
    return replace(outcome._sheet(), below=())


def _save_plot(outcome: Outcome, case: Case, path: Path) -> None:
    import matplotlib

    matplotlib.use("agg")
    from matplotlib import pyplot

    figure, sheet = outcome.plot(), _summary(outcome)
    lines = [ascii(str(case._replace(file=Path(case.file).name)))[1:-1]]
    if not sheet.has_header:
        lines += [*sheet.above, "; ".join(f"{name} {cell}" for name, cell in forms.headline(outcome).items())]
    # The name stays text: Matplotlib would read what stands between dollar signs as a formula.
    title = "\n".join(
        textwrap.fill(line, TITLE_LETTERS_PER_INCH * int(figure.get_figwidth())) for line in lines
    )
    figure.suptitle(title, parse_math=False, usetex=False, fontsize=9)
    figure.savefig(path, dpi=100)
    pyplot.close(figure)


def deliver_one(options: Namespace, answer: Answer) -> None:
    case, outcome = answer
    if options.json:
        _write_json(options, forms.members(outcome, options.sauerbrey))
    else:
        write_csv(options, forms.columns(outcome, options.sauerbrey))
    if not options.quiet:
        _tell(*(f"note: {note}" for note in forms.notes(outcome)), _summary(outcome).text())
    _tell(*(f"warning: {as_options(warning)}" for warning in outcome.warnings))
    if options.plot:
        _save_plot(outcome, case, Path(options.plot))


def _one_table(options: Namespace, answers: list[Answer]) -> Columns:
    """A column that a case lacks is NaN there."""
    shares = []
    for case, outcome in answers:
        own = forms.share_of_table(outcome, options.sauerbrey)
        rows = len(next(iter(own.values())))
        shares.append({name: np.full(rows, cell, object) for name, cell in _names(case).items()} | own)
    names = dict.fromkeys([*Case._fields, *(name for share in shares for name in share)])
    return {
        name: np.array(
            [cell for own in shares for cell in own.get(name, np.full(len(own["file"]), np.nan))], object
        )
        for name in names
    }


def _names(case: Case) -> dict[str, Any]:
    return case._asdict() | {"sensor": case.sensor or ""}


def _overview(answers: list[Answer]) -> Sheet:
    rows = [
        {name: str(cell) for name, cell in _names(case).items()} | forms.headline(own)
        for case, own in answers
    ]
    names = [
        name
        for name in dict.fromkeys(name for row in rows for name in row)
        if any(row.get(name) for row in rows)
    ]
    names.sort(key=lambda name: name == "grade")
    return Sheet(rows=[names, *([row.get(name, "") for name in names] for row in rows)], has_header=True)


def deliver_several(options: Namespace, answers: list[Answer], failures: list[tuple[Case, str]]) -> None:
    if options.json:
        results = [_names(case) | forms.members(outcome, options.sauerbrey) for case, outcome in answers]
        failed = [_names(case) | {"error": as_options(reason)} for case, reason in failures]
        _write_json(options, {"results": results, "failures": failed})
    else:
        write_csv(options, _one_table(options, answers))
    # The notes on a sensor's data are the same for each of its windows.
    notes = [
        f"note: {case._replace(window='')}: {note}" for case, own in answers for note in forms.notes(own)
    ]
    doubts = [f"warning: {case}: {as_options(warning)}" for case, own in answers for warning in own.warnings]
    if not options.quiet:
        _tell(*map(printable, dict.fromkeys(notes)))
    _tell(*map(printable, doubts))
    _tell(*(printable(f"oscistokes: error: {case}: {as_options(reason)}") for case, reason in failures))
    if answers and not options.quiet:
        _tell(_overview(answers).text())
    for number, (case, outcome) in enumerate(answers if options.plot else [], start=1):
        path = Path(options.plot).with_stem(f"{Path(options.plot).stem}-{number}")
        _check_destination(options, path)
        _save_plot(outcome, case, path)
