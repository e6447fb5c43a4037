"""An outcome as the columns of a CSV, as a JSON object, and as a line in a summary of several."""

import math
from typing import Any

import numpy as np

from .._tables import Columns, by_overtone
from ..constants import Role
from ..results import (
    AMOUNTS,
    PPM,
    SAUERBREY,
    SAUERBREY_COLUMN,
    Comparison,
    FitResult,
    FittedValue,
    Run,
    RunFit,
    SpectrumFit,
)
from .actions import Outcome
from .values import as_options

Members = dict[str, Any]


def columns(outcome: Outcome, only_sauerbrey: bool) -> Columns:
    if only_sauerbrey and isinstance(outcome, Run):
        time, mass = outcome._sauerbrey()
        return {"time_s": time, SAUERBREY_COLUMN: mass}
    return outcome.columns()


def notes(outcome: Outcome) -> list[str]:
    return [as_options(note) for note in (outcome.film if isinstance(outcome, Comparison) else outcome).notes]


def _of_findings(fit: FitResult) -> Members:
    members: Members = {}
    for name, own in fit.quantities.items():
        if name == SAUERBREY:
            members[name] = own.values
        elif own.follows_time or name in AMOUNTS:
            members |= {name: own.values, f"{name}_error": own.errors}
        else:
            error = math.nan if math.isnan(own.value) else own.error
            members[name] = {"value": own.value, "error": error, "fitted": own.fitted}
    fitted = [name for name, own in fit.quantities.items() if own.fitted]
    return members | {
        "units": {name: own.unit for name, own in fit.quantities.items()},
        "correlations": {"names": fitted, "matrix": fit.correlations},
        "chi_square": fit.chi_square,
        "degrees_of_freedom": fit.degrees_of_freedom,
        "error_scale": fit.error_scale,
        "model_fits": fit.model_fits,
    }


def _of_origin(run: Run | None) -> Members:
    return {"f0_hz": run.f0, "baseline_s": run.baseline} if run else {}


def _of_misfit(misfit: tuple[float, float]) -> Members:
    return {"misfit": {"df_per_n_hz": misfit[0], "dd_ppm": PPM * misfit[1]}}


def _of_run_fit(fit: RunFit) -> Members:
    members = _of_origin(fit.run) | {"time_s": fit.time} | _of_findings(fit) | _of_misfit(fit.misfit)
    members |= {
        "grade": fit._grade_in_words,
        "overtones": fit.overtones,
        "data": by_overtone(fit.overtones, fit.df_per_n, PPM * fit.dd),
        "model": by_overtone(fit.overtones, fit.df_model, PPM * fit.dd_model),
        "residuals": by_overtone(fit.overtones, fit.df_residuals, fit.dd_residuals, ("", "")),
    }
    if fit.contact:
        members["radius"] |= {"low": fit["radius"].low or math.nan, "high": fit["radius"].high}
        members["choice"] = {"model": fit.contact, "reason": fit.reason}
    return members


def members(outcome: Outcome, only_sauerbrey: bool = False) -> Members:
    own: Members
    if isinstance(outcome, RunFit):
        own = _of_run_fit(outcome)
    elif isinstance(outcome, SpectrumFit):
        own = outcome._spectra() | _of_findings(outcome)
    elif isinstance(outcome, Comparison):
        rigid = {"time_s": outcome.film.time, "mass": outcome.sauerbrey_mass.values}
        own = {"sauerbrey": rigid | _of_misfit(outcome.sauerbrey_misfit)}
        own |= {"film": members(outcome.film), "spheres": members(outcome.spheres)}
    elif isinstance(outcome, Run) and only_sauerbrey:
        time, mass = outcome._sauerbrey()
        own = _of_origin(outcome) | {"time_s": time, SAUERBREY: mass, "units": {SAUERBREY: "kg/m^2"}}
    else:
        assert isinstance(outcome, Run)
        noise = {"df_per_n_hz": outcome.df_sigma, "dd_ppm": PPM * outcome.dd_sigma}
        own = _of_origin(outcome) | {"overtones": outcome.overtones, "noise": noise} | outcome.columns()
    return own | {"notes": notes(outcome), "warnings": list(map(as_options, outcome.warnings))}


def _verdict(fit: FitResult, prefix: str = "") -> dict[str, Any]:
    cells: dict[str, Any] = {}
    if isinstance(fit, RunFit):
        if fit.contact:
            cells = {
                "radius_low_m": fit["radius"].low,
                "radius_high_m": fit["radius"].high,
                "contact": fit.contact,
            }
        cells |= {"misfit_df_per_n_hz": fit.misfit[0], "misfit_dd_ppm": PPM * fit.misfit[1]}
    return {prefix + name: cell for name, cell in (cells | {"grade": fit._grade_in_words}).items()}


def share_of_table(outcome: Outcome, only_sauerbrey: bool) -> Columns:
    """Its rows in a table of several: all of a run's shifts, or one with a fit's last values."""
    if isinstance(outcome, Run):
        own = columns(outcome, only_sauerbrey)
        return {name: values[-1:] for name, values in own.items()} if only_sauerbrey else own
    if isinstance(outcome, Comparison):
        own = outcome.columns()
        verdict = _verdict(outcome.film, "film_") | _verdict(outcome.spheres, "spheres_")
    else:
        own = ({"time_s": outcome.time} if isinstance(outcome, RunFit) else {}) | outcome._found()
        verdict = _verdict(outcome)
    return {name: values[-1:] for name, values in own.items()} | {
        name: np.array([cell]) for name, cell in verdict.items()
    }


def _is_in_headline(quantity: FittedValue) -> bool:
    """What was fitted, but for the contact's constants, and the masses that follow from it."""
    if quantity.fitted:
        return not quantity.name.startswith("contact_")
    return quantity.role == Role.DERIVED and quantity.name.endswith("mass")


def headline(outcome: Outcome) -> dict[str, str]:
    """Its main findings in everyday units, by the headings of their columns."""
    if isinstance(outcome, Run):
        return {SAUERBREY: outcome._last_mass_in_words()}
    if isinstance(outcome, Comparison):
        film, spheres = headline(outcome.film), headline(outcome.spheres)
        cells = {SAUERBREY: film[SAUERBREY], "film's mass": film["mass"], "film's grade": film["grade"]}
        return cells | {
            f"spheres' {name}": spheres[name] for name in ("dry_mass", "radius", "grade") if name in spheres
        }
    cells = {
        name: "not decided" if own.error == math.inf else str(own)
        for name, own in outcome.quantities.items()
        if _is_in_headline(own)
    }
    if isinstance(outcome, RunFit) and outcome.contact:
        cells |= {"radius": outcome._radius_in_words(), "contact": outcome.contact}
    return cells | {"grade": outcome._grade_in_words}
