"""The large systems that several benchmarks share, in units where delta = omega^(-1/2)."""

from math import pi

import numpy as np
import oscistokes as osk
from numpy.typing import NDArray

LAYER_OMEGA = 0.01
DISPERSION_OMEGA = 1 / 16
MONOLAYER_OMEGA = 0.09
MONOLAYER_COVERAGE = 0.3
BRUSH_F0 = 5e6
BRUSH_OVERTONES = (3, 5, 7, 9, 11, 13)
BRUSH_OMEGA = 2 * pi * 7 * BRUSH_F0
MILLION_CHAINS = 50_000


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


def exact_dispersion(threads: int) -> osk.Domain:
    """The same with exact spheres, which are placed at least 0.2 radii apart in the plane."""
    side, random = (1000 * pi / 0.2) ** 0.5, np.random.default_rng(1)
    domain = over_wall(threads, side)
    for xy in osk.place_discs(side, side, 1.1, 1000, seed=1):
        height, anchor = random.uniform(1.5, 2.5), xy + random.uniform(-0.5, 0.5, 2)
        body = domain.add_exact_sphere([*xy, height], 1, density=2.4)
        domain.add_body_linkers(body, [*xy, height - 1], anchor, stiffness=10 * 6 * pi * DISPERSION_OMEGA)
    return domain


def monolayer(threads: int, count: int) -> osk.Domain:
    """Exact spheres of unit radius, adsorbed at random with a coverage of 0.3."""
    domain = over_wall(threads, (count * pi / MONOLAYER_COVERAGE) ** 0.5)
    domain.add_sphere_layer(count, radius=1, density=2, seed=1)
    return domain


def mixed_monolayer(threads: int, count: int) -> osk.Domain:
    """The same with radii from 0.8 to 1.2, by random sequential adsorption."""
    random = np.random.default_rng(1)
    radii = random.uniform(0.8, 1.2, count)
    side = (pi * np.sum(radii**2) / MONOLAYER_COVERAGE) ** 0.5
    domain = over_wall(threads, side)
    placed = np.empty((0, 2))
    while len(placed) < count:
        xy, radius = random.uniform(0, side, 2), radii[len(placed)]
        distances = np.linalg.norm((placed - xy + side / 2) % side - side / 2, axis=1)
        if np.all(distances >= radii[: len(placed)] + radius):
            domain.add_exact_sphere([*xy, radius], radius, 2, osk.MOTION_WITH_WALL)
            placed = np.vstack([placed, xy])
    return domain


def brush(threads: int, chains: int) -> osk.Domain:
    """Random walks of 20 steps of 2 nm in water, each with 60 nm² of the wall. This one is in SI units."""
    side, random = (60e-18 * chains) ** 0.5, np.random.default_rng(1)
    steps = random.normal(size=(chains, 20, 3))
    steps *= 2e-9 / np.linalg.norm(steps, axis=2, keepdims=True)
    steps[:, 0] = [0, 0, 2e-9]
    anchors = random.uniform(0, side, (chains, 2))
    xyz = np.cumsum(steps, axis=1)
    xyz[:, :, :2] += anchors[:, None]
    xyz[:, :, 2] = 1e-9 + abs(xyz[:, :, 2] - 1e-9)
    domain, beads = over_wall(threads, side, 1e-3, 1e3), np.arange(20 * chains).reshape(chains, 20)
    domain.add_beads(xyz.reshape(-1, 3), 0.9e-9, 1e-24)
    domain.add_springs(np.stack([beads[:, :-1].ravel(), beads[:, 1:].ravel()], axis=1), 0.05)
    domain.add_linkers(beads[:, 0], anchors, 0.05)
    return domain


def tethered(threads: int, count: int, area: float) -> osk.Domain:
    """Beads of unit radius at random, each with `area` of the wall and a linker as stiff as its drag."""
    side, random = (count * area) ** 0.5, np.random.default_rng(1)
    domain, xyz = over_wall(threads, side), random.uniform([0, 0, 1], [side, side, 9], (count, 3))
    domain.add_beads(xyz, 1, excess_mass=3)
    domain.add_linkers(range(count), xyz[:, :2] + random.normal(size=(count, 2)), 6 * pi * LAYER_OMEGA)
    return domain
