"""What a command found, and how it is written. No text of the user's file goes into a CSV cell."""

import json
import math
import os
import sys
import textwrap
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TextIO

import numpy as np
from numpy.typing import NDArray

PLOT_FORMATS = (".png", ".pdf", ".svg", ".eps", ".jpg", ".jpeg", ".tif", ".tiff")
#: In place of a file's name, for the standard input or output.
STANDARD_STREAM = "-"
#: The first remark in a file that `sample` wrote, by which it knows what it may overwrite.
SIMULATED = "SIMULATED by oscistokes. This is not a measurement."


def plain(value: Any) -> Any:
    """Lists and numbers that JSON can hold, with null for NaN and infinity."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def may_hold_a_measurement(path: Path) -> bool:
    if not path.is_file():
        return False
    start = f"# {SIMULATED}".encode()
    with path.open("rb") as file:
        return file.read(len(start)) not in (b"", start)


class Report:
    def __init__(self, options: Namespace) -> None:
        self.options = options
        self.output: str | None = None if options.output == STANDARD_STREAM else options.output
        #: The columns of the CSV, and the lines of comment above them.
        self.columns: dict[str, NDArray[Any]] = {}
        self.title: list[str] = []
        #: The members of the JSON object.
        self.results: dict[str, Any] = {}
        #: Lines for the person at the terminal.
        self.notes: list[str] = []
        self.summary: list[str] = []
        self.warnings: list[str] = []
        #: Makes the figure, given the module `oscistokes.plot`.
        self.draw: Callable[[Any], Any] | None = None

    def check_destinations(self) -> None:
        """Fails now for what would otherwise fail after a long fit, or would overwrite the measurement."""
        plot = self.options.plot
        read = [name for name in (self.options.file, self.options.reference) if name and os.path.exists(name)]
        for path in map(Path, filter(None, [self.output, plot])):
            if not path.absolute().parent.is_dir() or path.is_dir():
                raise ValueError(f"{str(path)!r} cannot be written: its folder is missing, or it is a folder")
            if path.exists() and any(map(path.samefile, read)):
                raise ValueError(f"{str(path)!r} is the file being read, and would be overwritten")
            if self.options.action == "sample" and not self.options.force and may_hold_a_measurement(path):
                raise ValueError(
                    f"{str(path)!r} is not an earlier sample; choose another name, or give --force"
                )
        if plot and not plot.lower().endswith(PLOT_FORMATS):
            raise ValueError(f"--plot needs a name that ends in one of {', '.join(PLOT_FORMATS)}")
        if plot and not find_spec("matplotlib"):
            raise ValueError("--plot needs Matplotlib; install it with: pip install matplotlib")

    @contextmanager
    def destination(self) -> Iterator[TextIO]:
        if self.output:
            with open(self.output, "w", encoding="utf-8") as file:
                yield file
        else:
            yield sys.stdout
            sys.stdout.flush()

    def deliver(self) -> None:
        with self.destination() as file:
            if self.options.json:
                everything = self.results | {"notes": self.notes, "warnings": self.warnings}
                file.write(json.dumps(plain(everything)) + "\n")
            else:
                header = "\n".join([*(f"# {line}" for line in self.title), ",".join(self.columns)])
                np.savetxt(
                    file,
                    np.column_stack(list(self.columns.values())),
                    "%.11g",
                    ",",
                    header=header,
                    comments="",
                )
        lines = [] if self.options.quiet else [*(f"note: {note}" for note in self.notes), *self.summary]
        for line in [*lines, *(f"warning: {warning}" for warning in self.warnings)]:
            print(line, file=sys.stderr)
        if self.options.plot and self.draw:
            self.save_plot(self.draw)

    def save_plot(self, draw: Callable[[Any], Any]) -> None:
        import matplotlib

        matplotlib.use("agg")
        from matplotlib import pyplot

        from .. import plot

        figure = draw(plot)
        # The name stays text: Matplotlib would read what stands between dollar signs as a formula.
        name = ascii(Path(self.options.file).name)[1:-1]
        lines = [textwrap.fill(line, 130) for line in (name, *self.summary[:4])]
        figure.suptitle("\n".join(lines), parse_math=False, usetex=False, fontsize=9)
        figure.savefig(self.options.plot, dpi=110)
        pyplot.close(figure)
