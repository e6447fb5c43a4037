"""Reads a recording or a fitted analysis out into a result."""

import math
from typing import Any

import numpy as np

from ._calls import Analysis, NamedQuantity, Recording
from ._errors import keeping_warnings
from .constants import WARNING_ASSUMED, Grade, Role, Zero
from .results import SAUERBREY, Array, FittedValue, Run, RunFit, SpectrumFit

#: The radii at which a profile is kept, which is enough to draw it.
PROFILE_POINTS = 400


def run_of(recording: Recording, every_overtone: bool = True) -> Run:
    """The whole run. Unless `every_overtone`, it has only those that fits use."""
    overview, (window, average, zero) = recording.overview(), recording.get_window()
    chosen = overview.fitted | every_overtone
    time, df_per_n, dd, spikes = recording.shifts()
    # Unlike the shifts, the mass depends on the fundamental.
    with keeping_warnings() as of_mass:
        mass = recording.sauerbrey_mass()
    return Run(
        sensor=recording.sensors().own,
        f0=overview.f0,
        time=time,
        overtones=overview.overtones[chosen],
        df_per_n=df_per_n[:, chosen],
        dd=dd[:, chosen],
        spikes=spikes[:, chosen],
        df_sigma=overview.df_sigma[chosen],
        dd_sigma=overview.dd_sigma[chosen],
        sauerbrey_mass=mass,
        mass_warnings=tuple(message for message, flag in of_mass.items() if flag == WARNING_ASSUMED),
        baseline=(float(overview.baseline[0]), float(overview.baseline[1])),
        has_own_baseline=zero != Zero.OUTSIDE,
        window=(float(window[0]), float(window[1])),
        mean=np.array(recording.window_mean(*window))[:, chosen] if average else None,
    )


def described(analysis: Analysis) -> list[NamedQuantity]:
    return [analysis.quantity(place) for place in range(analysis.counts().n_quantities)]


def _value(analysis: Analysis, quantity: NamedQuantity) -> FittedValue:
    name, unit, _, role = quantity
    counts, (low, high) = analysis.counts(), (math.nan, math.nan)
    if counts.n_overtones:
        _, values, errors = analysis.history(name)
    else:
        values, errors = (np.full(counts.n_points, own) for own in analysis.finding(name))
    try:
        low, high = analysis.interval(name)
    except ValueError:
        # It has a value at each time, and so no single interval.
        pass
    return FittedValue(name, unit, role, float(values[-1]), float(errors[-1]), low, high, values, errors)


def _shared_fields(analysis: Analysis, grade: Grade | None = None) -> dict[str, Any]:
    quantities = described(analysis)
    absent = [own.name for own in quantities if own.role == Role.AUTOMATIC]
    absent_layers = tuple(name.removeprefix("thickness") for name in absent if name.startswith("thickness_"))
    # A height of NaN says that there is no wall.
    shown = [own for own in quantities if own.name not in absent or own.name == "height"]
    goodness = analysis.goodness()
    return {
        "quantities": {
            own.name: _value(analysis, own) for own in shown if not own.name.endswith(absent_layers)
        },
        "grade": (Grade.POOR if goodness.rejected else Grade.GOOD) if grade is None else grade,
        "chi_square": goodness.chi_square,
        "degrees_of_freedom": goodness.freedom,
        "error_scale": goodness.error_scale,
        "correlations": analysis.correlations(),
        "summary": analysis._description(),
        "notes": (),
        "warnings": (),
    }


def _profiles(analysis: Analysis, radius: FittedValue, height: float) -> tuple[tuple[str, Array, Array], ...]:
    # As far again beyond the interval, or a decade where it has no end.
    ends = [radius.value * np.clip((end / radius.value) ** 2.5, 0.1, 10) for end in (radius.low, radius.high)]
    least, most = np.nanmin([ends[0], height / 2]) / 1.1, np.nanmax([ends[1], height / 2]) * 1.1
    radii = np.geomspace(least, most, PROFILE_POINTS)
    profiles = (analysis.profile(place, radii) for place in range(analysis.choice().n_models))
    return tuple((name, radii, chi_square) for name, chi_square in profiles)


def _sauerbrey(run: Run, time: Array) -> FittedValue:
    """At the times that were fitted, which leave out those with no reading."""
    own_time, mass = run._sauerbrey()
    values = mass[np.searchsorted(own_time, time).clip(max=len(mass) - 1)]
    nothing, nan = np.full(len(values), math.nan), math.nan
    return FittedValue(SAUERBREY, "kg/m^2", Role.DERIVED, float(values[-1]), nan, nan, nan, values, nothing)


def run_fit_of(analysis: Analysis, run: Run | None = None) -> RunFit:
    df_misfit, dd_misfit, grade = analysis.misfit()
    fields = _shared_fields(analysis, grade) | analysis.fitted_shifts()._asdict()
    quantities = fields["quantities"]
    if "extrapolated_height" in quantities and "coverage" in quantities:
        fields["contact"], fields["reason"], _ = analysis.choice()
        if quantities["radius"].fitted:
            fields["profiles"] = _profiles(
                analysis, quantities["radius"], quantities["extrapolated_height"].value
            )
    # A liquid has no mass per area.
    if run and "viscosity" not in quantities:
        quantities[SAUERBREY] = _sauerbrey(run, fields["time"])
    return RunFit(**fields, misfit=(df_misfit, dd_misfit), run=run)


def spectrum_fit_of(analysis: Analysis) -> SpectrumFit:
    return SpectrumFit(**_shared_fields(analysis), **analysis.fitted_spectrum()._asdict())
