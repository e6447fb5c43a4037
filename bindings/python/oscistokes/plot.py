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

Plane = Literal["xy", "xz", "yz"]
_SHIFT_LABELS = (r"$\Delta f/n$ (Hz)", r"$\Delta D$ ($10^{-6}$)")
_RESIDUAL_LABEL = r"residual ($\sigma$)"


def _prepared(ax: Axes | None, plane: Plane) -> tuple[Axes, list[int]]:
    if plane not in ("xy", "xz", "yz"):
        raise ValueError(f"plane = {plane!r}: must be 'xy', 'xz' or 'yz'")
    ax = ax or plt.subplots()[1]
    ax.set(xlabel=plane[0], ylabel=plane[1], aspect="equal")
    return ax, ["xyz".index(name) for name in plane]


def structure(domain: Domain, plane: Plane = "xz", ax: Axes | None = None) -> Axes:
    """The beads and exact spheres, to scale, with the springs, linkers and wall, projected on a plane."""
    ax, axes = _prepared(ax, plane)
    beads, cell = domain.get_beads(0, domain.count(constants.COUNT_BEADS)), domain.get_cell()
    spheres = domain.get_exact_spheres(0, domain.count(constants.COUNT_EXACT_SPHERES))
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
    n_springs = domain.count(constants.COUNT_SPRINGS)
    n_linkers = domain.count(constants.COUNT_LINKERS)
    first_beads = domain.get_spring_pairs(0, n_springs)[:, 0]
    on_bodies = domain.get_body_spring_ends(0, domain.count(constants.COUNT_BODY_SPRINGS))
    # Each vector points to the end given here, from the periodic image that the bond really joins.
    for ends, vectors, colour in (
        (beads.xyz[first_beads], domain.get_spring_vectors(0, n_springs), "0.3"),
        (on_bodies.xyz, on_bodies.xyz - on_bodies.partner_xyz, "0.3"),
        (domain.get_linker_ends(0, n_linkers).xyz, domain.get_linker_vectors(0, n_linkers), "C3"),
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
    spheres = domain.get_exact_spheres(0, domain.count(constants.COUNT_EXACT_SPHERES))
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
    upper.set(ylabel=_SHIFT_LABELS[0])
    lower.set(ylabel=_SHIFT_LABELS[1], xlabel="overtone", xticks=np.atleast_1d(overtones))
    return upper, lower


def spectrum(omega: ArrayLike, psd: ArrayLike, ax: Axes | None = None, **style: Any) -> Axes:
    """A thermal spectrum against the frequency in hertz."""
    ax = ax or plt.subplots()[1]
    ax.loglog(np.asanyarray(omega) / (2 * np.pi), psd, **style)
    ax.set(xlabel="frequency (Hz)", ylabel="power spectral density (per Hz)")
    return ax


def _overtone_lines(ax: Axes, time: ArrayLike, table: Any, overtones: Any, **style: Any) -> None:
    for k, n in enumerate(overtones):
        ax.plot(time, table[:, k], color=f"C{k}", label=f"n = {n}", **style)


def recording(run: Recording) -> Figure:
    """Delta f/n and Delta D against time, with the baseline shaded and the spikes left out."""
    figure, axes = plt.subplots(2, sharex=True, figsize=(7, 6), layout="constrained")
    found, overview = run.shifts(), run.overview()
    for ax, table, label in zip(axes, (found.df_per_n, 1e6 * found.dd), _SHIFT_LABELS, strict=True):
        _overtone_lines(ax, found.time, np.where(found.spikes, np.nan, table), overview.overtones, lw=0.8)
        ax.axvspan(*overview.baseline, color="0.9")
        ax.set(ylabel=label)
    axes[0].legend(fontsize=8)
    axes[1].set(xlabel="time (s)")
    return figure


def _fitted_spectrum(analysis: Analysis) -> Figure:
    figure, (upper, lower) = plt.subplots(
        2, sharex=True, height_ratios=(3, 1), figsize=(7, 6), layout="constrained"
    )
    frequency, psd, model, residuals = analysis.fitted_spectrum()
    upper.loglog(frequency, psd, ".", ms=3, label="data")
    upper.loglog(frequency, model, "k", lw=1, label="model")
    upper.set(ylabel="power spectral density (per Hz)")
    upper.legend(fontsize=8)
    lower.plot(frequency, residuals, ".", ms=3)
    lower.set(xlabel="frequency (Hz)", ylabel=_RESIDUAL_LABEL)
    return figure


def profile(analysis: Analysis, ax: Axes | None = None) -> Axes:
    """Chi-square against the radius for each model of spheres that was tried, and the 95% interval."""
    ax = ax or plt.subplots()[1]
    best, (low, high) = analysis.finding("radius").value, analysis.interval("radius")
    # As far again beyond the interval, or a decade where it has no end.
    ends = [best * np.clip((end / best) ** 2.5, 0.1, 10) for end in (low, high)]
    half_height = analysis.finding("extrapolated_height").value / 2
    radius = np.geomspace(
        np.nanmin([ends[0], half_height]) / 1.1, np.nanmax([ends[1], half_height]) * 1.1, 400
    )
    choice, lowest = analysis.choice(), np.inf
    for place in range(choice.n_models):
        name, chi_square = analysis.profile(place, radius)
        lowest = np.nanmin(chi_square, initial=lowest)
        style = "--" if name.endswith("spread") else "-"
        ax.plot(
            1e9 * radius, chi_square, style, color=f"C{place % 3}", lw=1 + (name == choice.model), label=name
        )
    ax.axvspan(*(1e9 * np.clip([low, high], radius[0], radius[-1])), color="0.9", label="95% interval")
    if np.isfinite(half_height):
        ax.axvline(1e9 * half_height, color="k", ls=":", label="half the extrapolated height")
    ax.set(xlabel="radius (nm)", ylabel=r"$\chi^2$", xlim=1e9 * radius[[0, -1]])
    if np.isfinite(lowest):
        ax.set(ylim=(0, 3 * lowest + 25))
    if radius[-1] > 5 * radius[0]:
        ax.set(xscale="log")
    ax.legend(fontsize=7)
    return ax


def fit(analysis: Analysis) -> Figure:
    """An analysis' data, model and residuals, the amount that it found, and any profile of a radius."""
    if analysis.counts().n_overtones == 0:
        return _fitted_spectrum(analysis)
    found = analysis.fitted_shifts()
    first = analysis.quantity(0)
    has_profile = first.name == "radius" and first.role == constants.ROLE_SHARED
    last_row = ["amount", "profile" if has_profile else "amount"]
    layout: Any = [["df", "dd"], ["df residuals", "dd residuals"], last_row]
    figure: Figure
    figure, axes = plt.subplot_mosaic(
        layout, height_ratios=(3, 1.3, 2.3), figsize=(9, 8), layout="constrained"
    )
    for name, label, data, model, residuals in (
        ("df", _SHIFT_LABELS[0], found.df_per_n, found.df_model, found.df_residuals),
        ("dd", _SHIFT_LABELS[1], 1e6 * found.dd, 1e6 * found.dd_model, found.dd_residuals),
    ):
        upper, lower = axes[name], axes[f"{name} residuals"]
        if len(found.time) == 1:
            upper.plot(found.overtones, data[0], "o", label="data")
            upper.plot(found.overtones, model[0], "k", label="model")
            lower.plot(found.overtones, residuals[0], "o")
        else:
            _overtone_lines(upper, found.time, data, found.overtones, lw=2, alpha=0.5)
            upper.plot(found.time, model, "k", lw=0.6)[0].set_label("model")
            _overtone_lines(lower, found.time, residuals, found.overtones, lw=0.4)
        upper.set(ylabel=label)
        lower.set(xlabel="overtone" if len(found.time) == 1 else "time (s)", ylabel=_RESIDUAL_LABEL)
    axes["df"].legend(fontsize=8)
    name, unit, *_ = analysis.quantity(1) if first.name == "radius" else first
    time, amount, error = analysis.history(name)
    axes["amount"].plot(time, amount, marker="o" if len(time) == 1 else "")
    axes["amount"].fill_between(
        time, np.maximum(amount - error, 0), np.minimum(amount + error, 2 * amount.max()), alpha=0.3
    )
    axes["amount"].set(xlabel="time (s)", ylabel=f"{name} ({unit})" if unit else name)
    if has_profile:
        profile(analysis, axes["profile"])
    return figure
