"""The split engine's errors on the workloads, against the other engines at a finer tolerance."""

import sys

import numpy as np
import oscistokes as osk
from numpy.typing import NDArray

from benches import systems
from benches.systems import BRUSH_F0, BRUSH_OVERTONES, DISPERSION_OMEGA, LAYER_OMEGA, dispersion, layer

TOLERANCE = 1e-4


def finer(domain: osk.Domain, engine: int) -> osk.Domain:
    reference = domain.copy()
    reference.set_engine(engine)
    reference.set_tolerance(TOLERANCE / 10)
    return reference


def report(what: str, error: float, allowed: float) -> None:
    print(f"{what}: off by {error:.1e}", flush=True)
    if not error <= allowed:
        sys.exit(f"that is past the promised {allowed:.0e}")


def columns(domain: osk.Domain, forces: NDArray[np.complex128]) -> list[NDArray[np.complex128]]:
    """The products with `forces`, and with a unit force on each of the first few beads along each axis."""
    units = [np.eye(1, forces.size, 4 * bead, complex).reshape(-1, 3) for bead in range(3)]
    return [domain.mobility_apply(LAYER_OMEGA, each) for each in [forces, *units]]


def brushes() -> None:
    """A sweep stops early, and a tight memory limit makes a solve go the way that `million` does."""
    domain = systems.brush(0, 100)
    exact = finer(domain, osk.ENGINE_GRID)
    found, expected = domain.qcm_sweep(BRUSH_F0, BRUSH_OVERTONES), exact.qcm_sweep(BRUSH_F0, BRUSH_OVERTONES)
    errors = abs((found.dgamma + 1j * found.df) / (expected.dgamma + 1j * expected.df) - 1)
    report("brush, the worst overtone against the grid engine's", errors.max(), 10 * TOLERANCE)
    domain.set_memory_limit(7e7)
    velocities = [each.solve(systems.BRUSH_OMEGA).velocities() - [1, 0, 0] for each in (domain, exact)]
    error = abs(velocities[0] - velocities[1]).max() / abs(velocities[1]).max()
    report("brush in little memory, the velocities against the grid engine's", error, 10 * TOLERANCE)


def main() -> None:
    brushes()
    for name, copies, engines in ("layer", 1, ["grid", "pair"]), ("layer10", 10, ["grid"]):
        domain, forces = layer(0, copies)
        domain.set_engine(osk.ENGINE_SPLIT)
        found = columns(domain, forces)
        for engine in engines:
            exact = columns(finer(domain, getattr(osk, f"ENGINE_{engine.upper()}")), forces)
            error = max(abs(a - b).max() / abs(b).max() for a, b in zip(found, exact, strict=True))
            report(f"{name}, a product and three columns against the {engine} engine's", error, TOLERANCE)

    domain = dispersion(0)
    solution = domain.solve(DISPERSION_OMEGA)
    forces = solution.induced_forces()
    flow = domain.mobility_apply(DISPERSION_OMEGA, forces)
    # The solution is its own adjoint, so one product on the grid tells how far the grid's load would lie.
    change = forces * (finer(domain, osk.ENGINE_GRID).mobility_apply(DISPERSION_OMEGA, forces) - flow)
    what = f"dispersion, the load after {solution.products()} products against the grid engine's"
    report(what, abs(change.sum() / solution.load()), 10 * TOLERANCE)
