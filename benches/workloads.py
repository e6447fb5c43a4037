"""One workload in a process of its own: prints its best time in seconds and its peak memory in bytes."""

import ctypes
import resource
import sys
import time
from collections.abc import Callable
from math import pi

import numpy as np

from tools.library import AUTO, CPU, CUDA, FREE, GRID, WALL, WITH_WALL, Domain, call, reference_case


def layer(threads: int, copies: int, device: int = CPU) -> Callable[[], object]:
    """One warm product."""
    count, side, random = 2048 * copies, 128.79 * copies**0.5, np.random.default_rng(1)
    domain = Domain(WALL, side)
    domain("set_threads", threads)
    domain("set_device", device)
    domain.add_beads(random.uniform([0, 0, 0.5], [side, side, 9.17], (count, 3)), 1.0155)
    forces = random.normal(size=(count, 6))
    velocities = np.empty_like(forces)
    domain("mobility_apply", 0.01, count, forces, velocities)
    return lambda: domain("mobility_apply", 0.01, count, forces, velocities)


def shell(threads: int, engine: int) -> Callable[[], object]:
    case = reference_case("shell92_kappa1e+07")
    springs = case["springs"]

    def solve() -> None:
        domain = Domain(WALL, case["box"][0], case["viscosity"], case["density"])
        domain("set_threads", threads)
        domain("set_engine", engine)
        domain("add_beads", 92, case["positions"], case["radius"], case["excess_mass"], None)
        pairs, stiffness = [spring[:2] for spring in springs], [spring[2] for spring in springs]
        domain("add_springs", len(springs), pairs, stiffness, None, None, None)
        if abs(domain.load(case["omega"]) / complex(*case["load"]) - 1) > 1e-3:
            sys.exit("the shell's load misses the reference")

    return solve


def adsorbed(threads: int, level: int, radius: float, side: float) -> Callable[[], object]:
    def solve() -> None:
        domain = Domain(WALL, side, 1e-3, 1e3)
        domain("set_threads", threads)
        domain("add_sphere", [0, 0, radius], radius, 1e3, level, WITH_WALL, None)
        domain.load(2 * pi * 35e6)

    return solve


def spectrum(threads: int, points: int) -> Callable[[], object]:
    """The paper's colloid in dodecane, at level 3, two radii above the wall."""
    domain, weights = Domain(WALL, np.inf, 1.34e-3, 750), np.zeros((147, 3))
    domain("set_threads", threads)
    domain("add_sphere", [0, 0, 54e-6], 27e-6, 2230, 3, FREE, None)
    domain("add_traps", 1, [0], [0, 0, 0.68], None)
    weights[0, 2] = 1
    omega = 2 * pi * np.geomspace(100, 1e5, points)
    return lambda: domain("thermal_spectrum", 4e-21, 147, weights, points, omega, np.empty(points))


def ensemble_map(threads: int) -> Callable[[], object]:
    """50 x 50 over stiffness and friction, for the paper's bead on a Gaussian tether."""
    domain, ensemble, omega = Domain(WALL, np.inf, 1e-3, 1e3), ctypes.c_void_p(), 2 * pi * 35e6
    domain("set_threads", threads)
    domain("add_beads", 1, [0, 0, 1e-8], [2.5e-9], [1.3e-23], None)
    domain("add_linkers", 1, [0], [0, 0], [0], None, None, None)
    call("ensemble_gaussian_tether", 1e-8, 3e-9, 5e-9, 8, ctypes.byref(ensemble))
    friction, loads = 4.7e-11 * np.geomspace(0.01, 100, 50), np.empty((50, 50), complex)
    return lambda: domain("ensemble_map", ensemble, omega, 50, omega * friction, 50, friction, loads)


WORKLOADS: dict[str, Callable[[int], Callable[[], object]]] = {
    "layer": lambda threads: layer(threads, 1),
    "layer10": lambda threads: layer(threads, 10),
    "layer_on_gpu": lambda threads: layer(threads, 1, CUDA),
    "layer10_on_gpu": lambda threads: layer(threads, 10, CUDA),
    "shell": lambda threads: shell(threads, AUTO),
    "shell_on_grid": lambda threads: shell(threads, GRID),
    "adsorbed": lambda threads: adsorbed(threads, 3, 5e-9, 17e-9),
    "sphere1415": lambda threads: adsorbed(threads, 7, (1e-6 / (pi * 35e6)) ** 0.5, np.inf),
    "spectrum1": lambda threads: spectrum(threads, 1),
    "spectrum500": lambda threads: spectrum(threads, 500),
    "ensemble_map": ensemble_map,
}


def best_time(work: Callable[[], object]) -> float:
    """The fastest of as many runs as fit in two seconds."""
    times: list[float] = []
    while sum(times) < 2:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


if __name__ == "__main__":
    seconds = best_time(WORKLOADS[sys.argv[1]](int(sys.argv[2])))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    if sys.platform == "linux":
        # There ru_maxrss starts from the parent's size; this does not.
        with open("/proc/self/status") as status:
            peak = 1024 * next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))
    print(seconds, peak)
