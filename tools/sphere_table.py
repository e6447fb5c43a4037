"""Prints the calibrated spheres' worst errors against the tables of a true sphere, as Markdown."""

import csv
from collections.abc import Callable
from functools import cache
from math import inf, pi

import oscistokes as osk

from tools.data import DATA

LEVELS = (1, 2, 3, 4, 5)
Row = dict[str, str]


@cache
def rows(table: str) -> list[Row]:
    return list(csv.DictReader((DATA / f"sphere_{table}.csv").open()))


@cache
def error(table: str, index: int, level: int) -> float:
    row, domain = rows(table)[index], osk.Domain(osk.BOUNDARY_WALL, inf, inf, 1, 2)
    omega, height = float(row["R_over_delta"]) ** 2, float(row.get("h_over_R", table == "adsorbed"))
    add = domain.add_truncated_sphere if table == "hemisphere" else domain.add_sphere
    motion = osk.MOTION_FREE if "h_over_R" in row else osk.MOTION_WITH_WALL
    body = add([0, 0, height], 1, 2 * float(row.get("density_ratio", 1)), level, motion)
    if table == "resistance":
        axis = 2 if row["direction"] == "normal" else 0
        found, column = complex(domain.body_resistance(omega, body)[axis, axis]) / (6 * pi), "resistance"
    else:
        found, column = domain.solve(omega).load(), "z"
    return abs(found / complex(float(row[f"{column}_re"]), float(row[f"{column}_im"])) - 1)


def line(table: str, gaps: str, sizes: str, chosen: Callable[[Row], bool]) -> None:
    indices = [index for index, row in enumerate(rows(table)) if chosen(row)]
    if indices:
        worst = (max(error(table, index, level) for index in indices) for level in LEVELS)
        print(f"| {table} | {gaps} | {sizes} |" + "".join(f" {100 * e:.1f} |" for e in worst), flush=True)


def within(gaps: tuple[float, float], sizes: tuple[float, float]) -> Callable[[Row], bool]:
    return lambda row: (
        gaps[0] <= float(row.get("h_over_R", 1)) <= gaps[1]
        and sizes[0] <= float(row["R_over_delta"]) <= sizes[1]
    )


def main() -> None:
    print("| case | h/R | R/δ |" + "".join(f" level {level} |" for level in LEVELS))
    print("| --- " * (3 + len(LEVELS)) + "|")
    gaps = {"≥ 1.25": (1.25, 99.0), "1.1": (1.1, 1.1), "1.02, 1.05": (1.02, 1.05), "": (1.0, 1.0)}
    sizes = {"≤ 1": (0.0, 1.0), "2": (2.0, 2.0), "3": (3.0, 3.0), "4": (4.0, 4.0), "8": (8.0, 8.0)}
    for table in ("adsorbed", "hemisphere", "suspended", "resistance"):
        for gap_label, gap in gaps.items():
            for size_label, size in sizes.items():
                line(table, gap_label, size_label, within(gap, size))


if __name__ == "__main__":
    main()
