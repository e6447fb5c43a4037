"""Sentences and a table, as text and as HTML. Whatever came from a user's file stays text."""

import html
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from numpy.typing import NDArray

if TYPE_CHECKING:
    import pandas

#: Columns of numbers by their names, each of which ends in its unit.
Columns = dict[str, NDArray[Any]]


def printable(text: str) -> str:
    """With any character that could steer a terminal written as its escape."""
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)


@dataclass(frozen=True)
class Sheet:
    """What a result shows: lines above a table, the table, and lines below it."""

    above: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    below: Sequence[str] = ()
    has_header: bool = False

    @classmethod
    def of(cls, description: str) -> "Sheet":
        """From the library's description of a handle, whose rows are indented."""
        lines = description.splitlines()
        rows = [re.split(" {2,}", line.strip()) for line in lines if line.startswith(" ")]
        return cls([line for line in lines if not line.startswith(" ")], rows)

    def _cells(self) -> list[list[str]]:
        width = max(map(len, self.rows), default=0)
        return [[*map(printable, row), *[""] * (width - len(row))] for row in self.rows]

    def text(self) -> str:
        cells = self._cells()
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        table = ["  ".join(["", *map(str.ljust, row, widths)]).rstrip() for row in cells]
        return "\n".join([*map(printable, self.above), *table, *map(printable, self.below)])

    def html(self) -> str:
        def element(tag: str, text: str) -> str:
            return f'<{tag} style="text-align: left">{html.escape(printable(text))}</{tag}>'

        rows = [
            "".join(element("th" if self.has_header and place == 0 else "td", cell) for cell in row)
            for place, row in enumerate(self._cells())
        ]
        parts = [element("p", line) for line in self.above]
        parts += ["<table>", *(f"<tr>{row}</tr>" for row in rows), "</table>"]
        parts += [element("p", line) for line in self.below]
        # With these classes, a notebook does not read what stands between dollar signs as a formula.
        return "\n".join(['<div class="tex2jax_ignore mathjax_ignore">', *parts, "</div>"])


class Result:
    """Prints as a table, also in a notebook, and gives its numbers as columns."""

    def _sheet(self) -> Sheet:
        raise NotImplementedError

    def columns(self) -> Columns:
        """The numbers as arrays in SI units, by names that end in those units. Only ΔD is in 1e-6."""
        raise NotImplementedError

    def to_pandas(self) -> "pandas.DataFrame":
        """The same as a DataFrame, whose first column is the time, the frequency or the overtone."""
        import pandas

        return pandas.DataFrame(self.columns())

    def __repr__(self) -> str:
        return self._sheet().text()

    def _repr_html_(self) -> str:
        return self._sheet().html()


def with_unit(name: str, unit: str) -> str:
    """A column's name, such as dry_mass_kg_per_m2."""
    spelt = unit.lower().replace("1/", "per ").replace("/", " per ").replace("^", "")
    return "_".join([name, *spelt.split()])


def by_overtone(
    overtones: Any, df: NDArray[Any], dd: NDArray[Any], ends: tuple[str, str] = ("_per_n_hz", "_ppm")
) -> Columns:
    columns: Columns = {}
    for k, n in enumerate(overtones):
        columns |= {f"df{n}{ends[0]}": df[:, k], f"dd{n}{ends[1]}": dd[:, k]}
    return columns
