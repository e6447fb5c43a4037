"""The automatic choice against each engine, on whole solves from 1 to 100,000 beads."""

import subprocess
import sys

import oscistokes as osk

from benches.systems import LAYER_OMEGA, tethered
from benches.workloads import best_time

ENGINES = {osk.ENGINE_GRID: "grid", osk.ENGINE_PAIR: "pair", osk.ENGINE_SPLIT: "split"}
COUNTS = (1, 10, 30, 60, 100, 300, 1000, 10_000, 100_000)
# Squared radii of wall for each bead.
AREAS = (2, 30, 3000)
# Seconds for a process to start and to repeat a short solve.
GRACE = 2.0


def solve_time(count: int, area: int, engine: int) -> float:
    domain = tethered(0, count, area)
    domain.set_engine(engine)
    # A copy has no set-up kept.
    return best_time(lambda: domain.copy().solve(LAYER_OMEGA), 0.3)


def rival_time(count: int, area: int, engine: int, limit: float) -> float:
    """Infinite if it is refused, or is still at work after `limit` seconds."""
    command = [sys.executable, "-m", "benches.choice", str(count), str(area), str(engine)]
    try:
        return float(
            subprocess.run(command, stdout=subprocess.PIPE, timeout=limit + GRACE, check=True).stdout
        )
    except subprocess.TimeoutExpired:
        return float("inf")


def main() -> None:
    print("The automatic choice, its seconds, and its time over the best engine's, by area for each bead")
    print(f"{'beads':>7}" + "".join(f"{area:>24}" for area in AREAS))
    for count in COUNTS:
        print(f"{count:7}", end="")
        for area in AREAS:
            chosen = tethered(0, count, area).estimate(LAYER_OMEGA).chosen_engine
            seconds = solve_time(count, area, osk.ENGINE_AUTO)
            best = min(
                seconds, *(rival_time(count, area, other, seconds) for other in ENGINES.keys() - {chosen})
            )
            print(f"{ENGINES[chosen]:>9}{seconds:10.4f}{seconds / best:5.2f}", end="", flush=True)
        print()


if __name__ == "__main__":
    try:
        print(solve_time(*map(int, sys.argv[1:])))
    except MemoryError:
        print("inf")
