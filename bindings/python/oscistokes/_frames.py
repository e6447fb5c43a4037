"""A table in memory as a file. The library's own reader then gives its names and units their meaning."""

import csv
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from ._errors import refusal

#: One byte past the library's limit on a file, which it then reports.
MOST_BYTES = (256 << 20) + 1


def is_path(data: object) -> bool:
    return isinstance(data, str | bytes | os.PathLike)


def _named_columns(table: Any) -> list[tuple[str, Any]]:
    """The columns of a DataFrame, a mapping or a structured array. Those of a plain array have no names."""
    if hasattr(table, "reset_index"):
        is_counter = table.index.name is None and table.index.dtype.kind in "iu"
        frame = table.to_frame() if table.ndim == 1 else table
        columns = [(str(name), column) for name, column in frame.items()]
        return columns if is_counter else [(str(table.index.name or "time"), table.index), *columns]
    if isinstance(table, Mapping):
        return [(str(name), column) for name, column in table.items()]
    array = np.asanyarray(table)
    if array.dtype.names:
        return [(name, array[name]) for name in array.dtype.names]
    if array.ndim != 2:
        raise TypeError(f"the data must be a path, a handle or a table, not this {type(table).__name__}")
    return [("", column) for column in array.T]


def _written(cell: object) -> object:
    if cell is None or str(cell) in ("nan", "<NA>"):
        return ""
    # With its exponent, a number such as 1.234 cannot be taken for a thousand.
    return np.format_float_scientific(cell) if isinstance(cell, float) else cell


def _cells(name: str, column: Any) -> tuple[str, list[Any]]:
    """A column's name and cells as a file would have them. Dates and durations become seconds."""
    kind = getattr(column, "dtype", np.dtype(object)).kind
    if kind in "mM":
        # This also takes any time zone off.
        moments = np.asarray(column, dtype=f"{kind}8[ns]")
        since = moments - moments[0] if kind == "M" else moments
        return "time_s", (since / np.timedelta64(1, "s")).tolist()
    cells = column.tolist() if hasattr(column, "tolist") else list(column)
    return name, list(map(_written, cells))


def _write_table(table: Any, path: Path) -> None:
    columns = [_cells(name, column) for name, column in _named_columns(table)]
    if len({len(cells) for _, cells in columns}) != 1:
        raise refusal("the table must have columns, and they must be of one length")
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, delimiter="\t")
        if any(name for name, _ in columns):
            writer.writerow(name for name, _ in columns)
        writer.writerows(zip(*(cells for _, cells in columns), strict=True))


@contextmanager
def as_file(data: Any, name: str = "data") -> Iterator[Any]:
    """A path as it is, or that of a copy of a table or an open file, which lasts until the block ends."""
    if is_path(data):
        yield data
        return
    with TemporaryDirectory() as folder:
        path = Path(folder, name)
        if hasattr(data, "read") and not hasattr(data, "reset_index"):
            content = data.read(MOST_BYTES)
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        else:
            _write_table(data, path)
        yield path
