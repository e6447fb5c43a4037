"""The automatic choice against each engine and route, on whole solves of beads, bodies and exact spheres."""

import subprocess
import sys
import warnings

import oscistokes as osk

from benches.systems import LAYER_OMEGA, over_wall, tethered
from benches.workloads import best_time

ENGINES = {osk.ENGINE_GRID: "grid", osk.ENGINE_PAIR: "pair", osk.ENGINE_SPLIT: "split"}
ROUTES: dict[int, str] = {
    osk.ROUTE_AUTO: "solve",
    osk.ROUTE_MOBILITY: "solve_mobility",
    osk.ROUTE_ITERATIVE: "solve_iterative",
}
#: For each kind of element, their numbers and the squared radii of wall for each.
CASES = {
    "beads": ((1, 30, 60, 100, 300, 1000, 10_000), (2, 30, 3000)),
    "bodies": ((1, 4, 16, 64, 256), (10, 100)),
    "spheres": ((1, 3, 10, 30, 100), (10, 100)),
}
# Seconds for a process to start and to repeat a short solve.
GRACE = 1.0


def system(kind: str, count: int, area: int) -> osk.Domain:
    """Tethered beads, or adsorbed spheres that are either of 13 beads or exact."""
    if kind == "beads":
        return tethered(0, count, area)
    side = (count * area) ** 0.5
    domain = over_wall(0, side)
    for x, y in osk.place_discs(side, side, 1, count, seed=1):
        if kind == "bodies":
            domain.add_sphere([x, y, 1], 1, 2, 1, osk.MOTION_WITH_WALL)
        else:
            domain.add_exact_sphere([x, y, 1], 1, 2, osk.MOTION_WITH_WALL)
    return domain


def solve_time(kind: str, count: int, area: int, engine: int, route: int) -> float:
    domain = system(kind, count, area)
    # The smallest boxes are not much wider than a linker is long.
    warnings.simplefilter("ignore", osk.ResultWarning)
    domain.set_engine(engine)
    # A copy has no set-up kept.
    return best_time(lambda: getattr(domain.copy(), ROUTES[route])(LAYER_OMEGA), 0.15)


def rival_time(case: tuple[str, int, int, int, int], limit: float) -> float:
    """Infinite if it is refused, or is still at work after `limit` seconds."""
    command = [sys.executable, "-m", "benches.choice", *map(str, case)]
    try:
        return float(
            subprocess.run(command, stdout=subprocess.PIPE, timeout=limit + GRACE, check=True).stdout
        )
    except subprocess.TimeoutExpired:
        return float("inf")


def compare(kind: str, count: int, area: int) -> str:
    """The rivals are the other route and, where there are beads, the other engines."""
    _, engine, route = system(kind, count, area).estimate(LAYER_OMEGA)
    seconds = solve_time(kind, count, area, osk.ENGINE_AUTO, osk.ROUTE_AUTO)
    rivals = [(engine, other) for other in ROUTES.keys() - {route, osk.ROUTE_AUTO}]
    if kind != "spheres":
        rivals += [(other, osk.ROUTE_AUTO) for other in ENGINES.keys() - {engine}]
    best = min(seconds, *(rival_time((kind, count, area, *rival), seconds) for rival in rivals))
    name = ROUTES[route].removeprefix("solve_") if kind == "spheres" else ENGINES[engine]
    return f"{name:>10}{seconds:9.4f}{seconds / best:5.2f}"


def main() -> None:
    print("The automatic choice, its seconds, and its time over the best way's, by area for each element")
    for kind, (counts, areas) in CASES.items():
        print(f"{kind:>7}" + "".join(f"{area:>24}" for area in areas))
        for count in counts:
            print(f"{count:7}" + "".join(compare(kind, count, area) for area in areas), flush=True)


if __name__ == "__main__":
    try:
        print(solve_time(sys.argv[1], *map(int, sys.argv[2:])))
    except MemoryError:
        print("inf")
