"""The figure of each kind of result."""

from functools import singledispatch
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from ._units import in_si
from .results import (
    PPM,
    SAUERBREY,
    Comparison,
    FittedValue,
    ModelShifts,
    ModelSpectrum,
    Run,
    RunFit,
    SpectrumFit,
)

SHIFT_LABELS = (r"$\Delta f/n$ (Hz)", r"$\Delta D$ ($10^{-6}$)")
DENSITY_LABEL = "power spectral density (per Hz)"
_RESIDUAL_LABEL = r"residual ($\sigma$)"
#: The unit on the axis of an amount, by its SI unit.
_AXIS_UNITS = {"m": "nm", "kg/m^2": "ng/cm²", "1/m^2": "1/µm²", "Pa s": "mPa s"}


def _axis(name: str, unit: str) -> tuple[str, float]:
    """An amount's label, and what turns it from SI into the label's unit."""
    shown = _AXIS_UNITS.get(unit, unit)
    label = name.replace("_", " ")
    return (f"{label} ({shown})", 1 / in_si(name, f"1 {shown}", unit)) if unit else (label, 1.0)


def _overtone_lines(
    ax: Axes, across: Any, table: Any, overtones: Any, named: bool = True, **style: Any
) -> None:
    """A line for each overtone. What is `across` is one column for all, or has one for each."""
    for k, n in enumerate(overtones):
        own = across if np.ndim(across) == 1 else across[:, k]
        ax.plot(own, table[:, k], color=f"C{k}", label=f"n = {n}" if named else None, **style)


def _clean(run: Run) -> tuple[Any, Any]:
    """Δf/n and ΔD as they are drawn, without the spikes."""
    return np.where(run.spikes, np.nan, run.df_per_n), np.where(run.spikes, np.nan, PPM * run.dd)


def _mark_times(ax: Axes, run: Run) -> None:
    """Shades the baseline, and the window unless that is all that follows."""
    if run.has_own_baseline:
        ax.axvspan(*run.baseline, color="0.88", label="baseline")
    is_chosen = run.window[1] < run.time[-1] or run.window[0] not in (run.time[0], run.baseline[0])
    if is_chosen or run.mean is not None:
        ax.axvspan(*run.window, color="gold", alpha=0.25, label="window")


def _label_dd_against_df(ax: Axes) -> None:
    ax.set(xlabel=SHIFT_LABELS[0], ylabel=SHIFT_LABELS[1])
    # The bare crystal is at the origin, and the mass grows to the right.
    ax.update_datalim([(0, 0)])
    ax.autoscale_view()
    ax.invert_xaxis()


@singledispatch
def figure(result: object) -> Figure:
    raise TypeError(f"a {type(result).__name__} has no figure")


@figure.register
def _run(run: Run) -> Figure:
    whole = plt.figure(figsize=(10, 6), layout="constrained")
    grid = whole.add_gridspec(2, 2, width_ratios=(3, 2))
    upper = whole.add_subplot(grid[0, 0])
    lower, both = whole.add_subplot(grid[1, 0], sharex=upper), whole.add_subplot(grid[:, 1])
    df, dd = _clean(run)
    for ax, table, label in zip((upper, lower), (df, dd), SHIFT_LABELS, strict=True):
        _overtone_lines(ax, run.time, table, run.overtones, lw=0.8)
        _mark_times(ax, run)
        ax.set(ylabel=label)
    upper.legend(fontsize=8, ncols=2)
    lower.set(xlabel="time (s)")
    # What comes before the baseline may be in air, and would dwarf the sample.
    start = run.baseline[0] if run.has_own_baseline else run.time[0]
    rows = (min(start, run.window[1]) <= run.time) & (run.time <= run.window[1])
    _overtone_lines(both, df[rows], dd[rows], run.overtones, lw=0.8)
    _label_dd_against_df(both)
    return whole


@figure.register
def _spectrum_fit(fit: SpectrumFit) -> Figure:
    whole, (upper, lower) = plt.subplots(
        2, sharex=True, height_ratios=(3, 1), figsize=(7, 6), layout="constrained"
    )
    upper.loglog(fit.frequency, fit.psd, ".", ms=3, label="data")
    upper.loglog(fit.frequency, fit.model, "k", lw=1, label="model")
    upper.set(ylabel=DENSITY_LABEL)
    upper.legend(fontsize=8)
    lower.plot(fit.frequency, fit.residuals, ".", ms=3)
    lower.set(xlabel="frequency (Hz)", ylabel=_RESIDUAL_LABEL)
    return whole


def draw_profiles(ax: Axes, fit: RunFit) -> None:
    """Chi-square against the radius for each model of spheres that was tried, and the 95% interval."""
    ax.set(xlabel="radius (nm)", ylabel=r"$\chi^2$")
    if not fit.profiles:
        return
    lowest = np.inf
    for place, (name, radius, chi_square) in enumerate(fit.profiles):
        lowest = np.nanmin(chi_square, initial=lowest)
        style = "--" if name.endswith("spread") else "-"
        ax.plot(
            1e9 * radius, chi_square, style, color=f"C{place % 3}", lw=1 + (name == fit.contact), label=name
        )
    ends = radius[[0, -1]]
    ax.axvspan(
        *(1e9 * np.clip([fit["radius"].low, fit["radius"].high], *ends)), color="0.9", label="95% interval"
    )
    if np.isfinite(height := fit["extrapolated_height"].value):
        ax.axvline(1e9 * height / 2, color="k", ls=":", label="extrapolated height / 2")
    ax.set(xlim=1e9 * ends)
    if np.isfinite(lowest):
        ax.set(ylim=(0, 3 * lowest + 25))
    if ends[1] > 5 * ends[0]:
        ax.set(xscale="log")
    ax.legend(fontsize=6, loc="lower left", framealpha=0.6, handlelength=1.5)


def _draw_amount(ax: Axes, time: ArrayLike, amount: FittedValue, label: str | None = None) -> None:
    name, scale = _axis(amount.name, amount.unit)
    values, errors = scale * amount.values, scale * amount.errors
    (line,) = ax.plot(time, values, marker="o" if len(values) == 1 else "", label=label)
    upper = np.minimum(values + errors, 2 * np.nanmax(values, initial=0))
    ax.fill_between(time, np.maximum(values - errors, 0), upper, color=line.get_color(), alpha=0.3, lw=0)
    ax.set(xlabel="time (s)", ylabel=name)


def _draw_fitted_shifts(axes: dict[str, Axes], fit: RunFit) -> None:
    is_single = len(fit.time) == 1
    for kind, (name, data, model, residuals) in enumerate(
        [
            ("df", fit.df_per_n, fit.df_model, fit.df_residuals),
            ("dd", PPM * fit.dd, PPM * fit.dd_model, fit.dd_residuals),
        ]
    ):
        upper, lower = axes[name], axes[f"{name} residuals"]
        if is_single:
            upper.plot(fit.overtones, data[0], "o", label="data")
            upper.plot(fit.overtones, model[0], "k", label="model")
            lower.plot(fit.overtones, residuals[0], "o")
            lower.set(xticks=fit.overtones)
        else:
            if run := fit.run:
                rows = run.time >= (min(run.baseline[0], run.window[0]) if run.has_own_baseline else -np.inf)
                table = _clean(run)[kind][rows]
                _overtone_lines(upper, run.time[rows], table, run.overtones, named=False, lw=0.5, alpha=0.5)
                _mark_times(upper, run)
            _overtone_lines(upper, fit.time, data, fit.overtones, lw=2, alpha=0.5)
            upper.plot(fit.time, model, "k", lw=0.6)[0].set_label("model")
            _overtone_lines(lower, fit.time, residuals, fit.overtones, lw=0.4)
        upper.set(ylabel=SHIFT_LABELS[kind])
        lower.set(xlabel="overtone" if is_single else "time (s)", ylabel=_RESIDUAL_LABEL)
    axes["df"].legend(fontsize=8, ncols=2)


@figure.register
def _run_fit(fit: RunFit) -> Figure:
    last_row = (
        ["amount"] * 2 + ["profile"] * 2 + ["both"] * 2 if fit.profiles else ["amount"] * 3 + ["both"] * 3
    )
    layout: Any = [["df"] * 3 + ["dd"] * 3, ["df residuals"] * 3 + ["dd residuals"] * 3, last_row]
    whole: Figure
    whole, axes = plt.subplot_mosaic(
        layout, height_ratios=(3, 1.3, 2.6), figsize=(11, 8.5), layout="constrained"
    )
    _draw_fitted_shifts(axes, fit)
    if len(fit.time) == 1 and fit.run and len(fit.run.time) > 1:
        # One mean has no history, so the run shows where it was taken.
        _overtone_lines(
            axes["amount"], fit.run.time, _clean(fit.run)[0], fit.run.overtones, named=False, lw=0.8
        )
        _mark_times(axes["amount"], fit.run)
        axes["amount"].set(xlabel="time (s)", ylabel=SHIFT_LABELS[0])
        axes["amount"].legend(fontsize=7)
    else:
        _draw_amount(
            axes["amount"], fit.time, fit["coverage"] if fit.contact else next(iter(fit.quantities.values()))
        )
    if fit.profiles:
        draw_profiles(axes["profile"], fit)
    _overtone_lines(
        axes["both"],
        fit.df_per_n,
        PPM * fit.dd,
        fit.overtones,
        marker=".",
        ms=3 if len(fit.time) > 1 else 12,
        lw=0,
        alpha=0.5,
    )
    axes["both"].plot(fit.df_model, PPM * fit.dd_model, "k", lw=0.6, marker="+" if len(fit.time) == 1 else "")
    _label_dd_against_df(axes["both"])
    return whole


@figure.register
def _comparison(models: Comparison) -> Figure:
    whole, (masses, *shifts) = plt.subplots(1, 3, figsize=(12, 4.5), layout="constrained")
    film, spheres = models.film, models.spheres
    for amount, label in (
        (film[SAUERBREY], "Sauerbrey"),
        (film["mass"], "film, with its liquid"),
        (spheres["dry_mass"], "spheres, dry"),
    ):
        _draw_amount(masses, film.time, amount, label)
    masses.set(ylabel=_axis("mass", "kg/m^2")[0])
    masses.legend(fontsize=8)
    rigid = (np.ma.masked_invalid(film.df_per_n[-1]).mean(), 0.0)
    for kind, (ax, scale, data, model) in enumerate(
        zip(shifts, (1, PPM), ("df_per_n", "dd"), ("df_model", "dd_model"), strict=True)
    ):
        ax.plot(film.overtones, np.full(len(film.overtones), rigid[kind]))
        for fit in film, spheres:
            ax.plot(fit.overtones, scale * getattr(fit, model)[-1])
        ax.plot(film.overtones, scale * getattr(film, data)[-1], "ko", label=f"data at {film.time[-1]:.6g} s")
        ax.set(xlabel="overtone", ylabel=SHIFT_LABELS[kind], xticks=film.overtones)
    shifts[0].legend(fontsize=8)
    return whole


@figure.register
def _model_shifts(model: ModelShifts) -> Figure:
    whole: Figure
    whole, axes = plt.subplots(2, sharex=True, layout="constrained")
    name, scale = _axis(model.name, model.unit)
    for ax, table, label in zip(axes, (model.df_per_n, PPM * model.dd), SHIFT_LABELS, strict=True):
        if model.amount.ndim == 0:
            ax.plot(model.overtones, table, "o-")
            axes[1].set(xlabel="overtone", xticks=model.overtones)
        else:
            _overtone_lines(ax, scale * model.amount, table, model.overtones)
            axes[0].legend(fontsize=8)
            axes[1].set(xlabel=name)
        ax.set(ylabel=label)
    return whole


@figure.register
def _model_spectrum(model: ModelSpectrum) -> Figure:
    whole, ax = plt.subplots(layout="constrained")
    ax.loglog(model.frequency, model.psd)
    ax.set(xlabel="frequency (Hz)", ylabel=DENSITY_LABEL)
    return whole
