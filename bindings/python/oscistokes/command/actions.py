"""What each command asks of the package."""

from argparse import Namespace
from collections.abc import Callable
from dataclasses import fields, replace
from typing import Any

import numpy as np

from .. import _fits
from .._forward import USUAL_OVERTONES, simulate_spheres
from .._inputs import USUAL_F0
from .._keywords import RunOptions, SpectrumOptions
from .._models import USUAL_PLACEMENTS, refuse_repeats
from .._tables import Columns
from ..results import PPM, Comparison, FitResult, Run
from .options import DISSIPATIONS

Outcome = Run | FitResult | Comparison
#: The first remark in a file that `sample` wrote, by which it knows what it may overwrite.
SIMULATED = "SIMULATED by oscistokes. This is not a measurement."
_OF_SPHERES = "particle_density radius spread molar_mass contact placements seed"
_OF_FILMS = "film_density voigt"
#: Each command's job, and its options that are keywords of that job alone.
JOBS: dict[str, tuple[Callable[..., Outcome], str]] = {
    "shifts": (_fits.read_shifts, ""),
    "fit-spheres": (_fits.fit_spheres, _OF_SPHERES),
    "fit-film": (_fits.fit_film, _OF_FILMS),
    "fit-liquid": (_fits.fit_liquid, "liquid_density"),
    "compare": (_fits.compare_models, f"{_OF_SPHERES} {_OF_FILMS}"),
    "fit-spectrum": (_fits.fit_spectrum, "radius particle_density temperature height sensitivity direction"),
}


def _constants(options: Namespace) -> dict[str, Any]:
    roles = {role: getattr(options, role) for role in ("fix", "fit", "follow")}
    roles["fit"] = roles["fit"] + [("height", None)] * options.fit_height
    # A mapping would hide a name that one option has twice.
    refuse_repeats([name for pairs in roles.values() for name, _ in pairs])
    return {role: dict(pairs) for role, pairs in roles.items() if pairs}


def shared_keywords(options: Namespace) -> dict[str, Any]:
    """An option has the name of its keyword."""
    kind = SpectrumOptions if options.action == "fit-spectrum" else RunOptions
    keywords = {field.name: getattr(options, field.name, None) for field in fields(kind)}
    keywords |= {"liquid": "air" if options.air else "water", "progress": False if options.quiet else None}
    if keywords.get("dissipation"):
        keywords["dissipation"] = DISSIPATIONS[options.dissipation]
    return keywords


def perform(options: Namespace, path: str, **case: Any) -> Outcome:
    """The command's job on one file. The `case` has its sensor and its window."""
    job, own = JOBS[options.action]
    keywords = shared_keywords(options) | case
    if options.sauerbrey:
        run = _fits.read_shifts(path, **keywords)
        return replace(run, warnings=(*run.mass_warnings, *run.warnings))
    return job(
        path, **keywords, **{name: getattr(options, name) for name in own.split()}, **_constants(options)
    )


def sample(options: Namespace) -> tuple[Columns, list[str]]:
    """Polystyrene in water, which adsorbs after two minutes, with the noise of a good instrument."""
    density, df_noise, dd_noise = 1050, 0.1, 3e-8
    time = np.arange(0.0, 1200, 2)
    coverage = options.coverage * -np.expm1(-np.maximum(time - 120, 0) / 150)
    layer = simulate_spheres(
        options.radius, density, coverage, placements=USUAL_PLACEMENTS, seed=options.seed, tolerance=1e-3
    )
    random = np.random.default_rng(options.seed)
    columns = {"time_s": time}
    for k, n in enumerate(USUAL_OVERTONES):
        columns[f"f{n}_hz"] = np.round(n * (USUAL_F0 + random.normal(layer.df_per_n[:, k], df_noise)), 2)
        columns[f"d{n}_ppm"] = np.round(PPM * random.normal(layer.dd[:, k], dd_noise), 3)
    return columns, [
        SIMULATED,
        f"Stuck spheres of radius {options.radius:g} m and density {density} kg/m^3 in water at 25 C.",
        f"They start to adsorb at 120 s and level off at a coverage of {options.coverage:g}.",
    ]
