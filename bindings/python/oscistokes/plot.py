"""Figures of structures, flows, shifts, spectra and fits. Any axes that are not given are made."""

from __future__ import annotations

from typing import Any, Literal

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import EllipseCollection, LineCollection
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from . import constants
from ._calls import Analysis, Domain, EnsembleSweep, Recording, Shifts, Solution
from ._figures import DENSITY_LABEL, SHIFT_LABELS, draw_profiles
from ._fits import result_of
from ._harvest import run_fit_of, run_of

Plane = Literal["xy", "xz", "yz"]


def _prepared(ax: Axes | None, plane: Plane) -> tuple[Axes, list[int]]:
    if plane not in ("xy", "xz", "yz"):
        raise ValueError(f"plane = {plane!r}: must be 'xy', 'xz' or 'yz'")
    ax = ax or plt.subplots()[1]
    ax.set(xlabel=plane[0], ylabel=plane[1], aspect="equal")
    return ax, ["xyz".index(name) for name in plane]


def structure(domain: Domain, plane: Plane = "xz", ax: Axes | None = None) -> Axes:
    """The beads and exact spheres, to scale, with the springs, linkers and wall, projected on a plane."""
    ax, axes = _prepared(ax, plane)
    beads, cell = domain.get_beads(), domain.get_cell()
    spheres = domain.get_exact_spheres()
    points = np.concatenate([beads.xyz, spheres.xyz])[:, axes]
    widths = 2 * np.concatenate([beads.radius, spheres.radius])
    ax.add_collection(
        EllipseCollection(
            widths,
            widths,
            0,
            units="xy",
            offsets=points,
            offset_transform=ax.transData,
            alpha=0.5,
            edgecolor="k",
        )
    )
    first_beads = domain.get_spring_pairs()[:, 0]
    on_bodies = domain.get_body_spring_ends()
    # Each vector points to the end given here, from the periodic image that the bond really joins.
    for ends, vectors, colour in (
        (beads.xyz[first_beads], domain.get_spring_vectors(), "0.3"),
        (on_bodies.xyz, on_bodies.xyz - on_bodies.partner_xyz, "0.3"),
        (domain.get_linker_ends().xyz, domain.get_linker_vectors(), "C3"),
    ):
        segments = np.stack([ends, ends - vectors], 1)[..., axes]
        ax.add_collection(LineCollection(list(segments), color=colour, lw=0.8))
    if cell.boundary == constants.BOUNDARY_WALL and plane != "xy":
        ax.axhline(0, color="k")
    ax.update_datalim(np.concatenate([points - widths[:, None] / 2, points + widths[:, None] / 2]))
    ax.autoscale_view()
    return ax


def flow(
    solution: Solution,
    across: ArrayLike,
    up: ArrayLike,
    plane: Plane = "xz",
    at: float = 0.0,
    phase: float = 0.0,
    total: bool = False,
    ax: Axes | None = None,
) -> Axes:
    """The flow on the mesh `across` by `up`, in the plane whose third coordinate is `at`.

    Colour is the velocity's amplitude, and arrows are the velocity when omega t = `phase`. The wall's
    shear wave is left out unless `total`.
    """
    ax, axes = _prepared(ax, plane)
    x, y = np.meshgrid(np.asarray(across, float), np.asarray(up, float))
    points = np.full((x.size, 3), at, float)
    points[:, axes] = np.stack([x.ravel(), y.ravel()], 1)
    velocity = solution.flow(points, total).velocity.reshape(*x.shape, 3)
    mesh = ax.pcolormesh(x, y, np.linalg.norm(velocity, axis=2), shading="gouraud")
    ax.figure.colorbar(mesh, ax=ax, label="velocity amplitude")
    now = (velocity * np.exp(-1j * phase)).real
    some = tuple(slice(None, None, max(1, length // 20)) for length in x.shape)
    ax.quiver(x[some], y[some], now[..., axes[0]][some], now[..., axes[1]][some], color="w")
    return ax


def deformation(
    domain: Domain,
    solution: Solution,
    body: int,
    plane: Plane = "xz",
    phase: float = 0.0,
    size: float = 0.2,
    ax: Axes | None = None,
) -> Axes:
    """An exact sphere's outline at rest, and displaced about its centre when omega t = `phase`.

    The displacement is magnified until its amplitude reaches `size` radii.
    """
    ax, axes = _prepared(ax, plane)
    angle = np.linspace(0, 2 * np.pi, 181)
    directions = np.zeros((len(angle), 3))
    directions[:, axes] = np.stack([np.cos(angle), np.sin(angle)], 1)
    velocity = solution.surface_velocities(body, directions) - solution.bodies().velocity[body]
    spheres = domain.get_exact_spheres()
    index = list(spheres.bodies).index(body)
    # A displacement is i/omega times its velocity.
    shift = size * (1j * velocity * np.exp(-1j * phase)).real / (np.linalg.norm(velocity, axis=1).max() or 1)
    for outline, style in ((directions, "k:"), (directions + shift, "C0-")):
        ax.plot(*(spheres.xyz[index] + spheres.radius[index] * outline)[:, axes].T, style)
    return ax


def shifts(
    overtones: ArrayLike, result: Shifts | EnsembleSweep, axes: tuple[Axes, Axes] | None = None, **style: Any
) -> tuple[Axes, Axes]:
    """Delta f/n and Delta D against the overtone, with an ensemble's error bars."""
    upper, lower = axes or plt.subplots(2, sharex=True)[1]
    errors = (
        (result.df_per_n_error, 1e6 * result.dd_error) if isinstance(result, EnsembleSweep) else (None, None)
    )
    for ax, values, error in zip((upper, lower), (result.df_per_n, 1e6 * result.dd), errors, strict=True):
        ax.errorbar(overtones, values, error, **{"marker": "o", **style})
    upper.set(ylabel=SHIFT_LABELS[0])
    lower.set(ylabel=SHIFT_LABELS[1], xlabel="overtone", xticks=np.atleast_1d(overtones))
    return upper, lower


def spectrum(omega: ArrayLike, psd: ArrayLike, ax: Axes | None = None, **style: Any) -> Axes:
    """A thermal spectrum against the frequency in hertz."""
    ax = ax or plt.subplots()[1]
    ax.loglog(np.asanyarray(omega) / (2 * np.pi), psd, **style)
    ax.set(xlabel="frequency (Hz)", ylabel=DENSITY_LABEL)
    return ax


def recording(run: Recording) -> Figure:
    """Delta f/n and Delta D against time and against each other, with the baseline and the window shaded."""
    return run_of(run).plot()


def profile(analysis: Analysis, ax: Axes | None = None) -> Axes:
    """Chi-square against the radius for each model of spheres that was tried, and the 95% interval."""
    ax = ax or plt.subplots()[1]
    # This refuses any other sample.
    analysis.choice()
    draw_profiles(ax, run_fit_of(analysis))
    return ax


def fit(analysis: Analysis) -> Figure:
    """An analysis' data, model and residuals, the amount that it found, and any profile of a radius."""
    return result_of(analysis).plot()
