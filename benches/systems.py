"""The large systems that several benchmarks share, in units where delta = omega^(-1/2)."""

from math import pi

import numpy as np
import oscistokes as osk
from numpy.typing import NDArray

LAYER_OMEGA = 0.01
DISPERSION_OMEGA = 1 / 16


def over_wall(threads: int, side: float, viscosity: float = 1, density: float = 2) -> osk.Domain:
    domain = osk.Domain(osk.BOUNDARY_WALL, side, side, viscosity, density)
    domain.set_threads(threads)
    domain.show_progress = False
    return domain


def layer(threads: int, copies: int) -> tuple[osk.Domain, NDArray[np.complex128]]:
    """Random beads, and random forces on them."""
    count, side, random = 2048 * copies, 128.79 * copies**0.5, np.random.default_rng(1)
    domain = over_wall(threads, side)
    domain.add_beads(random.uniform([0, 0, 0.5], [side, side, 9.17], (count, 3)), 1.0155)
    return domain, random.normal(size=(count, 6)).view(complex)


def dispersion(threads: int) -> osk.Domain:
    """1000 spheres of unit radius, each at its own height on a leaning linker."""
    side, random = (1000 * pi / 0.2) ** 0.5, np.random.default_rng(1)
    domain = over_wall(threads, side)
    for xy in osk.place_discs(side, side, 1, 1000, seed=1):
        height, anchor = random.uniform(1.5, 2.5), xy + random.uniform(-0.5, 0.5, 2)
        body = domain.add_sphere([*xy, height], 1, density=2.4, level=2)
        domain.add_body_linkers(body, [*xy, height - 1], anchor, stiffness=10 * 6 * pi * DISPERSION_OMEGA)
    return domain


def brush(threads: int, count: int, area: float) -> osk.Domain:
    """Beads of unit radius at random, each with `area` of the wall and a linker as stiff as its drag."""
    side, random = (count * area) ** 0.5, np.random.default_rng(1)
    domain, xyz = over_wall(threads, side), random.uniform([0, 0, 1], [side, side, 9], (count, 3))
    domain.add_beads(xyz, 1, excess_mass=3)
    domain.add_linkers(range(count), xyz[:, :2] + random.normal(size=(count, 2)), 6 * pi * LAYER_OMEGA)
    return domain
