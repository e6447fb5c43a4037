"""One workload in a process of its own: prints its best time in seconds and its peak memory in bytes."""

import contextlib
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from math import inf, pi
from pathlib import Path

import numpy as np
import oscistokes as osk

from benches import systems
from benches.systems import over_wall
from tools.data import reference_case

Work = Callable[[], object]


def put_on(domain: osk.Domain, device: int) -> None:
    """A GPU is given the split engine by name, so that it is timed even if the CPU would be faster."""
    if device == osk.DEVICE_CUDA:
        domain.set_engine(osk.ENGINE_SPLIT)
    domain.set_device(device)


def layer(threads: int, copies: int, engine: int = osk.ENGINE_AUTO, device: int = osk.DEVICE_CPU) -> Work:
    """One warm product."""
    domain, forces = systems.layer(threads, copies)
    domain.set_engine(engine)
    put_on(domain, device)
    domain.mobility_apply(systems.LAYER_OMEGA, forces)
    return lambda: domain.mobility_apply(systems.LAYER_OMEGA, forces)


def cold_layer(threads: int) -> Work:
    domain, forces = systems.layer(threads, 1)
    return lambda: domain.copy().mobility_apply(systems.LAYER_OMEGA, forces)


def moved_layer(threads: int, device: int = osk.DEVICE_CPU) -> Work:
    """New positions and then one product, as a simulation asks at every frame."""
    domain, forces = systems.layer(threads, 1)
    put_on(domain, device)
    places = domain.get_beads(0, len(forces)).xyz
    random = np.random.default_rng(2)

    def step() -> None:
        domain.set_positions(0, random.uniform(places.min(axis=0), places.max(axis=0), places.shape))
        domain.mobility_apply(systems.LAYER_OMEGA, forces)

    return step


def dispersion(threads: int) -> Work:
    return lambda: systems.dispersion(threads).solve(systems.DISPERSION_OMEGA)


def brush(threads: int, chains: int, device: int = osk.DEVICE_CPU) -> Work:
    """Six overtones, with nothing kept from the last sweep."""
    domain = systems.brush(threads, chains)
    put_on(domain, device)
    return lambda: domain.copy().qcm_sweep(systems.BRUSH_F0, systems.BRUSH_OVERTONES)


def million(threads: int) -> Work:
    """A whole solve, which is too long to be repeated."""
    domain = systems.brush(threads, systems.MILLION_CHAINS)
    return lambda: domain.solve(systems.BRUSH_OMEGA)


def tethered(threads: int, count: int) -> Work:
    domain = systems.tethered(threads, count, 30)
    return lambda: domain.copy().solve(systems.LAYER_OMEGA)


def sphere_fit(threads: int, spread: float, placements: int = 0) -> Work:
    """The radius and 4000 coverages of a run at six overtones, with every model tried and its profile."""
    water = osk.Domain(osk.BOUNDARY_WALL, inf, inf, 1e-3, 1e3)
    water.set_threads(threads)
    made = osk.Analysis(osk.SAMPLE_PARTICLES)
    made.fix("particle_density", 1050)
    blank = made.copy()
    if placements:
        blank.set_sampling(placements, 1)
    contact = {"contact_bending_stiffness": 6e-16, "contact_loss_angle": 0.7}
    for name, value in ({"radius": 40e-9, "spread": spread} | contact).items():
        made.fix(name, value)
    seconds, overtones = np.arange(4000), range(3, 15, 2)
    df, dd = made.simulate_shifts(water, 5e6, overtones, -0.4 * np.expm1(-np.maximum(seconds - 400, 0) / 600))
    random = np.random.default_rng(0)
    recording = osk.Recording(5e6, seconds, overtones, random.normal(df, 0.2), random.normal(dd, 5e-8))
    return lambda: blank.copy().fit_recording(water, recording)


def reading(rows: int) -> Work:
    """A QSense export of seven overtones."""
    folder = tempfile.TemporaryDirectory()
    overtones = np.arange(1, 15, 2)
    names = ["Time [s]", *(f"f{n} [Hz]" for n in overtones), *(f"D{n} [ppm]" for n in overtones)]
    table = np.random.default_rng(0).normal(np.r_[0, 5e6 * overtones, 300 / overtones**0.5], 0.3, (rows, 15))
    table[:, 0] = np.arange(rows)
    np.savetxt(Path(folder.name) / "run.txt", table, "%.2f", ";", header=";".join(names), comments="")
    return lambda: osk.read_recording(Path(folder.name) / "run.txt")


def refusal(threads: int) -> Work:
    """A million beads in a slab too tall for any engine."""
    domain = over_wall(threads, 1e4)
    domain.add_beads(np.random.default_rng(1).uniform(0, 1e4, (10**6, 3)), 1)

    def refuse() -> None:
        with contextlib.suppress(MemoryError):
            domain.solve(0.01)
            sys.exit("it was not refused")

    return refuse


def shell(threads: int, engine: int) -> Work:
    case = reference_case("shell92_kappa1e+07")
    springs = case["springs"]

    def solve() -> None:
        domain = over_wall(threads, case["box"][0], case["viscosity"], case["density"])
        domain.set_engine(engine)
        domain.add_beads(case["positions"], case["radius"], case["excess_mass"])
        domain.add_springs([spring[:2] for spring in springs], [spring[2] for spring in springs])
        if abs(domain.solve(case["omega"]).load() / complex(*case["load"]) - 1) > 1e-3:
            sys.exit("the shell's load misses the reference")

    return solve


def adsorbed(threads: int, level: int, radius: float, side: float) -> Work:
    def solve() -> None:
        domain = over_wall(threads, side, 1e-3, 1e3)
        domain.add_sphere([0, 0, radius], radius, 1e3, level, osk.MOTION_WITH_WALL)
        domain.solve(2 * pi * 35e6)

    return solve


def spectrum(threads: int, points: int) -> Work:
    """The paper's colloid in dodecane, at level 3, two radii above the wall."""
    domain, weights = over_wall(threads, inf, 1.34e-3, 750), np.zeros((147, 3))
    domain.add_sphere([0, 0, 54e-6], 27e-6, 2230, 3)
    domain.add_traps(0, [0, 0, 0.68])
    weights[0, 2] = 1
    return lambda: domain.thermal_spectrum(4e-21, weights, 2 * pi * np.geomspace(100, 1e5, points))


def ensemble_map(threads: int) -> Work:
    """50 x 50 over stiffness and friction, for the paper's bead on a Gaussian tether."""
    domain, omega = over_wall(threads, inf, 1e-3, 1e3), 2 * pi * 35e6
    domain.add_linkers(domain.add_beads([0, 0, 1e-8], 2.5e-9, 1.3e-23), [0, 0], 0)
    ensemble, friction = (
        osk.ensemble_gaussian_tether(1e-8, 3e-9, 5e-9, 8),
        4.7e-11 * np.geomspace(0.01, 100, 50),
    )
    return lambda: domain.ensemble_map(ensemble, omega, omega * friction, friction)


def exact_adsorbed(threads: int, radius: float, side: float) -> Work:
    def solve() -> None:
        domain = over_wall(threads, side, 1e-3, 1e3)
        domain.add_exact_sphere([0, 0, radius], radius, 1e3, osk.MOTION_WITH_WALL)
        domain.solve(2 * pi * 35e6)

    return solve


def colloid(threads: int) -> Work:
    """An exact sphere on a cantilever, 0.02 radii above the wall, for R/delta from 0.1 to 10."""
    domain = over_wall(threads, inf)
    domain.add_body_traps(domain.add_exact_sphere([0, 0, 1.02], 1, density=2), [0, 0, 1000, 0, 0, 0])
    return lambda: domain.body_spectrum(1, [0, 0, 1, 0, 0, 0], np.geomspace(0.01, 100, 500))


def solving(domain: osk.Domain, omega: float) -> Work:
    """A whole solve, with nothing kept from the last."""
    return lambda: domain.copy().solve(omega)


WORKLOADS: dict[str, Callable[[int], Work]] = {
    "layer": lambda threads: layer(threads, 1),
    "layer10": lambda threads: layer(threads, 10),
    "layer_cold": cold_layer,
    "layer_moved": moved_layer,
    "layer_on_grid": lambda threads: layer(threads, 1, osk.ENGINE_GRID),
    "dispersion": dispersion,
    "refusal": refusal,
    "brush": lambda threads: brush(threads, 100),
    "brush10": lambda threads: brush(threads, 1000),
    "brush_solve": lambda threads: solving(systems.brush(threads, 100), systems.BRUSH_OMEGA),
    "million": million,
    "tethered1": lambda threads: tethered(threads, 1),
    "tethered10": lambda threads: tethered(threads, 10),
    "tethered30": lambda threads: tethered(threads, 30),
    "layer_on_gpu": lambda threads: layer(threads, 1, device=osk.DEVICE_CUDA),
    "layer10_on_gpu": lambda threads: layer(threads, 10, device=osk.DEVICE_CUDA),
    "layer_moved_on_gpu": lambda threads: moved_layer(threads, osk.DEVICE_CUDA),
    "brush_on_gpu": lambda threads: brush(threads, 100, osk.DEVICE_CUDA),
    "shell": lambda threads: shell(threads, osk.ENGINE_AUTO),
    "shell_on_grid": lambda threads: shell(threads, osk.ENGINE_GRID),
    "adsorbed": lambda threads: adsorbed(threads, 3, 5e-9, 17e-9),
    "sphere1415": lambda threads: adsorbed(threads, 7, (1e-6 / (pi * 35e6)) ** 0.5, inf),
    "spectrum1": lambda threads: spectrum(threads, 1),
    "spectrum500": lambda threads: spectrum(threads, 500),
    "ensemble_map": ensemble_map,
    "lone": lambda threads: exact_adsorbed(threads, (1e-6 / (pi * 35e6)) ** 0.5, inf),
    "exact_adsorbed": lambda threads: exact_adsorbed(threads, 5e-9, 17e-9),
    "colloid": colloid,
    "monolayer40": lambda threads: solving(systems.monolayer(threads, 40), systems.MONOLAYER_OMEGA),
    "monolayer100": lambda threads: solving(systems.monolayer(threads, 100), systems.MONOLAYER_OMEGA),
    "monolayer1000": lambda threads: solving(systems.monolayer(threads, 1000), systems.MONOLAYER_OMEGA),
    "monolayer10000": lambda threads: solving(systems.monolayer(threads, 10000), systems.MONOLAYER_OMEGA),
    "mixed100": lambda threads: solving(systems.mixed_monolayer(threads, 100), systems.MONOLAYER_OMEGA),
    "reading": lambda _: reading(50_000),
    "reading10": lambda _: reading(500_000),
    "sphere_fit": lambda threads: sphere_fit(threads, 0),
    "spread_fit": lambda threads: sphere_fit(threads, 0.3),
    "solved_fit": lambda threads: sphere_fit(threads, 0, 6),
    "exact_dispersion": lambda threads: solving(systems.exact_dispersion(threads), systems.DISPERSION_OMEGA),
}


def best_time(work: Work, seconds: float = 2) -> float:
    """The fastest of as many runs as fit in `seconds`."""
    times: list[float] = []
    while sum(times) < seconds:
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
