"""Puts what an analysis found into a report."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import constants
from .._calls import Analysis, Goodness, NamedQuantity
from .report import Report

PPM = 1e6
FITTED = (constants.ROLE_SHARED, constants.ROLE_PER_TIME)
#: These are given at each time even if they do not follow it, so that a script always finds a list.
AMOUNTS = ("coverage", "thickness", "number_density", "dry_mass", "mass")
GRADES = {
    constants.GRADE_GOOD: "good",
    constants.GRADE_FAIR: "fair",
    constants.GRADE_POOR: "poor",
    constants.GRADE_NO_SIGNAL: "no signal",
}
Columns = dict[str, NDArray[Any]]


def by_overtone(
    overtones: Any, df: NDArray[Any], dd: NDArray[Any], ends: tuple[str, str] = ("_per_n_hz", "_ppm")
) -> Columns:
    columns: Columns = {}
    for k, n in enumerate(overtones):
        columns |= {f"df{n}{ends[0]}": df[:, k], f"dd{n}{ends[1]}": dd[:, k]}
    return columns


def with_unit(name: str, unit: str) -> str:
    """A column's name, such as dry_mass_kg_per_m2."""
    spelt = unit.lower().replace("1/", "per ").replace("/", " per ").replace("^", "")
    return "_".join([name, *spelt.split()])


def sentence(name: str, value: float, error: float, unit: str) -> str:
    if error == math.inf:
        return f"{name} is not decided; the fit gives {value:.4g} {unit}".rstrip()
    return f"{name} = {value:.4g} +- {error:.2g} {unit}".rstrip()


def span(low: float, high: float, unit: str) -> str:
    if high == math.inf:
        return f"at least {low:.3g} {unit}" if low else "anything"
    return f"{low:.3g} to {high:.3g} {unit}" if low else f"at most {high:.3g} {unit}"


def verdict(goodness: Goodness, grade: int) -> str:
    if grade == constants.GRADE_FAIR:
        times = math.sqrt(goodness.chi_square / max(goodness.freedom, 1))
        return f"the model is only FAIR, at {times:.1f} times the errors"
    if grade == constants.GRADE_POOR:
        return "the model does NOT fit"
    if grade == constants.GRADE_NO_SIGNAL:
        return "the run has NO SIGNAL to fit"
    if goodness.error_scale > 1:
        return f"the model is not rejected, if the noise is {goodness.error_scale:.1f} times the baseline's"
    return "the model fits"


def add_quantity(analysis: Analysis, report: Report, quantity: NamedQuantity, rows: int) -> None:
    name, unit, _, role = quantity
    is_derived = role == constants.ROLE_DERIVED
    if role == constants.ROLE_PER_TIME or is_derived or name in AMOUNTS:
        _, values, errors = analysis.history(name)
        is_steady = is_derived and name not in AMOUNTS and not np.ptp(values) > 0
    else:
        values, errors = (np.full(rows, own) for own in analysis.finding(name))
        is_steady = True
    value, error = values[-1], errors[-1]
    if is_steady:
        report.results[name] = {
            "value": value,
            "error": math.nan if math.isnan(value) else error,
            "fitted": role in FITTED,
        }
    else:
        report.results |= {name: values, f"{name}_error": errors}
    if is_steady and role not in FITTED and not is_derived:
        return
    report.columns |= {with_unit(name, unit): values, with_unit(f"{name}_error", unit): errors}
    if name == "radius" and analysis.counts().n_overtones:
        report.summary += [f"radius = {value:.4g} m (95% interval: {span(*analysis.interval(name), unit)})"]
    elif not math.isnan(value) and (name != "median_radius" or "spread" in report.results):
        report.summary += [sentence(name if is_steady or rows == 1 else f"last {name}", value, error, unit)]


def add_findings(analysis: Analysis, report: Report, rows: int) -> None:
    """Each quantity that has a value, and then the verdict."""
    quantities = [analysis.quantity(i) for i in range(analysis.counts().n_quantities)]
    absent = {
        name[-2:]
        for name, _, _, role in quantities
        if name.startswith("thickness_") and role == constants.ROLE_AUTOMATIC
    }
    shown = [
        own
        for own in quantities
        if (own.role != constants.ROLE_AUTOMATIC or own.name == "height") and own.name[-2:] not in absent
    ]
    for quantity in shown:
        add_quantity(analysis, report, quantity, rows)
    goodness = analysis.goodness()
    grade = constants.GRADE_POOR if goodness.rejected else constants.GRADE_GOOD
    details = f"chi-square = {goodness.chi_square:.5g} for {goodness.freedom:.0f} degrees of freedom"
    if analysis.counts().n_overtones:
        df, dd, grade = analysis.misfit()
        report.results |= {"misfit": {"df_per_n_hz": df, "dd_ppm": PPM * dd}, "grade": GRADES[grade]}
        details = f"it misses by {df:.2f} Hz and {PPM * dd:.2f}e-6; {details}"
    fitted = [own.name for own in quantities if own.role in FITTED]
    report.results |= {
        "units": {own.name: own.unit for own in shown},
        "correlations": {"names": fitted, "matrix": analysis.correlations()},
        "chi_square": goodness.chi_square,
        "degrees_of_freedom": goodness.freedom,
        "error_scale": goodness.error_scale,
        "model_fits": grade == constants.GRADE_GOOD,
    }
    report.summary.insert(0, f"{verdict(goodness, grade)}: {details}")


def add_shifts(analysis: Analysis, report: Report) -> None:
    """The findings of a recording's fit, with its data, its model and its residuals."""
    fitted = analysis.fitted_shifts()
    report.columns["time_s"] = report.results["time_s"] = fitted.time
    add_findings(analysis, report, len(fitted.time))
    residuals = (fitted.overtones, fitted.df_residuals, fitted.dd_residuals)
    report.columns |= by_overtone(*residuals, ("_residual", "_residual"))
    report.results |= {
        "overtones": fitted.overtones,
        "data": by_overtone(fitted.overtones, fitted.df_per_n, PPM * fitted.dd),
        "model": by_overtone(fitted.overtones, fitted.df_model, PPM * fitted.dd_model),
        "residuals": by_overtone(*residuals, ("", "")),
    }


def add_choice(analysis: Analysis, report: Report) -> None:
    """The model of a layer of spheres, and the interval of their radius."""
    model, reason, _ = analysis.choice()
    low, high = analysis.interval("radius")
    report.results["radius"] |= {"low": low or math.nan, "high": high}
    report.results["choice"] = {"model": model, "reason": reason}
    report.summary.insert(1, reason)
