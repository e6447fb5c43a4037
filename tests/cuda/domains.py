"""Domains for these tests, in units where delta = omega^(-1/2)."""

import numpy as np
import oscistokes as osk

OMEGA = 0.05


def on_gpu(domain, engine=osk.ENGINE_SPLIT, tolerance=None, index=0):
    """A copy that may use a GPU."""
    copy = using(domain, engine, tolerance)
    copy.set_cuda_device(index)
    return copy


def using(domain, engine, tolerance=None):
    copy = domain.copy()
    copy.show_progress = False
    copy.set_engine(engine)
    if tolerance:
        copy.set_tolerance(tolerance)
    return copy


def error(found, expected):
    """The largest difference, over the largest expected entry."""
    return np.max(np.abs(found - expected)) / np.max(np.abs(expected))


def random_forces(*shape, seed=0):
    return np.random.default_rng(seed).normal(size=(*shape, 6)).view(complex)


def positions(domain):
    return domain.get_beads(0, domain.count(osk.COUNT_BEADS)).xyz


def layer(count, side, top=6, radius=1, boundary=osk.BOUNDARY_WALL):
    """Heavy beads at random."""
    domain = osk.Domain(boundary, side, 0.8 * side, 1, 2)
    domain.add_beads(np.random.default_rng(count).uniform(0, [side, 0.8 * side, top], (count, 3)), radius, 2)
    return domain


def from_case(case):
    """The domain of a periodic reference case."""
    boundary = osk.BOUNDARY_WALL if case["boundary"] == "wall" else osk.BOUNDARY_OPEN
    domain = osk.Domain(boundary, *case["box"], case["viscosity"], case["density"])
    domain.add_beads(case["positions"], case["radius"], case.get("excess_mass"))
    for first, second, *bond in case.get("springs", []):
        domain.add_springs([first, second], *bond)
    for bead, anchor, *bond in case.get("linkers", []):
        domain.add_linkers(bead, anchor, *bond)
    for body in case.get("free_bodies", []):
        domain.add_rigid_body(body)
    if case.get("with_wall"):
        domain.add_rigid_body(case["with_wall"], osk.MOTION_WITH_WALL)
    return domain


def crowd(seed, first=None):
    """Beads of one, two or many radii in any units and liquid, or only the `first` few; and a frequency."""
    random = np.random.default_rng(seed)

    def spanning(low, high, size=None):
        return np.exp(random.uniform(np.log(low), np.log(high), size))

    unit, count = spanning(1e-10, 1e3), 150
    sides = spanning(25, 90) * np.array([spanning(1, 3), 1])
    top, lift = spanning(0.05, 30), random.choice([0, 0, 20])
    xyz = random.uniform(0, [*sides, top], (count, 3)) + [0, 0, lift]
    # A close pair, one above another, one on the box's corner, and one that may be on the wall.
    xyz[1] = xyz[0] + [0.7, 0.2, 0]
    xyz[2, :2] = xyz[3, :2]
    xyz[4, :2] = 0, sides[1]
    xyz[5, 2] = lift
    radii = [np.ones(count), np.resize([1, spanning(1, 3)], count), spanning(1, 3, count)][seed % 3]
    domain = osk.Domain(osk.BOUNDARY_OPEN if seed % 4 == 1 else osk.BOUNDARY_WALL, *(unit * sides), 1, 2)
    domain.add_beads(unit * xyz[:first], unit * radii[:first])
    if seed % 5 == 2:
        domain.set_complex_viscosity(complex(1, random.uniform(0, 10)))
    return domain, (unit * spanning(0.1, 1e3)) ** -2
