"""One call from a measurement to an answer. The library does all the physics."""

from dataclasses import replace
from typing import Any

from . import constants
from ._calls import Analysis, Domain, format_quantity
from ._errors import keeping_warnings, refusal, warn
from ._harvest import described, run_fit_of, run_of, spectrum_fit_of
from ._inputs import OpenedRun, open_run, open_spectrum
from ._keywords import Number, RunOptions, SpectrumOptions
from ._models import Names, hints, is_named, job, set_sampling, set_up, thermal_sample
from .constants import Sample
from .results import Comparison, Run, RunFit, SpectrumFit

__all__ = [
    "compare_models",
    "fit_film",
    "fit_liquid",
    "fit_spectrum",
    "fit_spheres",
    "read_shifts",
    "result_of",
]

#: The stiffness that each contact has.
CONTACTS = {"stuck": None, "bending": "contact_bending_stiffness", "sliding": "contact_shear_stiffness"}
#: The warnings that concern a model, and not the data.
ABOUT_THE_MODEL = (
    constants.WARNING_ON_BOUND
    | constants.WARNING_REJECTED
    | constants.WARNING_UNDETERMINED
    | constants.WARNING_DEGENERATE
)


def _run(opened: OpenedRun, every_overtone: bool) -> Run:
    run = run_of(opened.recording, every_overtone)
    return replace(run, baseline=opened.baseline, notes=tuple(opened.notes))


def read_shifts(data: Any = None, **options: Any) -> Run:
    """Reads a QCM-D run, and gives its shifts from the baseline and Sauerbrey's mass. It fits nothing.

    Args:
        data: A path, an open file, a `Recording`, an earlier result with shifts, or a table whose columns are
            named as in a file. A table may be a DataFrame, a mapping or a structured array.
        options: Those of `RunOptions`.

    >>> table = {"time_s": [0, 1, 2], "df3/n": [0, -25, -25], "dD3 (1e-6)": [0, 1, 1]}
    >>> read_shifts(table, f0="5 MHz", baseline=(0, 0))
    The shifts at 2 s, where Sauerbrey's mass is 440 ng/cm²:
      overtone  df/n (Hz)  dD (1e-6)
      3         -25.00     1.000
    """
    with job() as heard:
        chosen = RunOptions._taken_from(options)
        if options:
            raise TypeError(f"{next(iter(options))!r} is no option; `RunOptions` lists them")
        run = _run(open_run(data, chosen, chosen._bath()), every_overtone=chosen.overtones is None)
        if chosen.window is None:
            run = replace(run, window=(float(run.time[0]), float(run.time[-1])))
        return replace(run, warnings=heard())


def _fit(analysis: Analysis, bath: Domain, opened: OpenedRun) -> RunFit:
    with job() as heard:
        run = _run(opened, every_overtone=False)
        for doubt in run.mass_warnings:
            warn(doubt, constants.WARNING_ASSUMED)
        analysis.fit_recording(bath, opened.recording)
        fit = run_fit_of(analysis, run)
        return replace(fit, notes=tuple(opened.notes), warnings=heard())


def _open_and_fit(analysis: Analysis, data: Any, options: RunOptions) -> RunFit:
    with job() as heard:
        bath = options._bath()
        return replace(_fit(analysis, bath, open_run(data, options, bath)), warnings=heard())


def _spheres(keywords: dict[str, Any]) -> Analysis:
    contact, placements, seed = (keywords.pop(name, None) for name in ("contact", "placements", "seed"))
    if contact is not None and contact not in CONTACTS:
        raise refusal(f"contact = {contact!r}: must be one of {', '.join(map(repr, CONTACTS))}")
    if stiffness := CONTACTS.get(contact):
        unnamed = [name for name in (stiffness, "contact_loss_angle") if not is_named(name, keywords)]
        keywords["fit"] = hints(keywords.get("fit")) | hints(unnamed)
    analysis = set_up(Sample.SPHERES if contact else Sample.PARTICLES, keywords, RunOptions)
    set_sampling(analysis, placements, seed)
    return analysis


def fit_spheres(
    data: Any = None,
    particle_density: Number | None = None,
    *,
    radius: Number | None = None,
    contact: str | None = None,
    fit: Names = None,
    follow: Names = None,
    placements: int | None = None,
    seed: int | None = None,
    **options: Any,
) -> RunFit:
    """Fits the radius and the contact of a random layer of spheres, and its coverage at each time.

    Numbers are in SI units, or are strings with a unit, such as "30 nm". The liquid is water at 25 °C.

    Args:
        data: As for `read_shifts`. For arrays, leave it out and give `df_per_n`, `dd` and `overtones`.
        particle_density: That of the spheres, or with a `molar_mass` that of their dry matter.
        radius: A radius to hold. Otherwise it is fitted.
        contact: "stuck", "bending" or "sliding". Otherwise the simplest that fits is taken.
        fit: More constants to fit to all the data, as names or as a mapping from names to hints.
        follow: Constants to fit anew at each time, in the same form.
        placements: Solves this many random placements at each coverage, in place of the library's tables.
        seed: The seed of those placements.
        options: Those of `RunOptions`, and any constant of the model to hold, such as `spread=0.15`.

    >>> import oscistokes as osk
    >>> made = osk.simulate_spheres(radius="40 nm", particle_density=1050, coverage=0.15)
    >>> fit = osk.fit_spheres(made, particle_density=1050, contact="stuck")
    >>> print(f"{fit.radius.value * 1e9:.0f} nm at a coverage of {fit.coverage.value:.2f}")
    40 nm at a coverage of 0.15
    """
    chosen = RunOptions._taken_from(options)
    options |= {"particle_density": particle_density, "radius": radius, "fit": fit, "follow": follow}
    return _open_and_fit(
        _spheres(options | {"contact": contact, "placements": placements, "seed": seed}), data, chosen
    )


def _film(keywords: dict[str, Any]) -> Analysis:
    return set_up(Sample.VOIGT_FILM if keywords.pop("voigt", False) else Sample.FILM, keywords, RunOptions)


def fit_film(
    data: Any = None, *, voigt: bool = False, fit: Names = None, follow: Names = None, **options: Any
) -> RunFit:
    """Fits the modulus of a flat film, and its thickness at each time.

    With `voigt`, its G' and its viscosity do not change with the frequency; otherwise the modulus is a power
    law. The film's density is 1000 kg/m³ unless you give `film_density`. All else is as for `fit_spheres`.

    >>> import oscistokes as osk
    >>> made = osk.simulate_film(thickness="50 nm", modulus="800 kPa", phase="30 deg")
    >>> fit = osk.fit_film(made)
    >>> print(f"{fit.thickness.value * 1e9:.0f} nm and {fit.modulus.value / 1e3:.0f} kPa")
    50 nm and 800 kPa
    """
    chosen = RunOptions._taken_from(options)
    return _open_and_fit(_film(options | {"voigt": voigt, "fit": fit, "follow": follow}), data, chosen)


def fit_liquid(data: Any = None, *, fit: Names = None, follow: Names = None, **options: Any) -> RunFit:
    """Fits the viscosity of a bulk liquid at each time.

    The options `liquid`, `viscosity` and `density` describe the liquid of the baseline, and `liquid_density`
    is that of the new one. All else is as for `fit_spheres`.

    >>> shifts = dict(df_per_n=[-390.5], dd=[156.2e-6], overtones=[3], f0=5e6)
    >>> print(f"{fit_liquid(**shifts, liquid='air', liquid_density=997).viscosity.value * 1e3:.1f} mPa s")
    0.9 mPa s
    """
    chosen = RunOptions._taken_from(options)
    return _open_and_fit(
        set_up(Sample.LIQUID, options | {"fit": fit, "follow": follow}, RunOptions), data, chosen
    )


def _share_of(sample: Sample, other: Sample, keywords: dict[str, Any]) -> dict[str, Any]:
    """The keywords but for the constants that only the `other` model has."""
    own, others = ({quantity.name for quantity in described(Analysis(kind))} for kind in (sample, other))

    def kept(named: dict[str, Any]) -> dict[str, Any]:
        return {name: value for name, value in named.items() if name not in others - own}

    return kept(keywords) | {role: kept(hints(keywords.get(role))) for role in ("fix", "fit", "follow")}


def compare_models(data: Any = None, particle_density: Number | None = None, **options: Any) -> Comparison:
    """Sets Sauerbrey's mass, a film and a layer of spheres side by side, for one run.

    It takes the arguments of both `fit_spheres` and `fit_film`, and each constant goes to the models that
    have it.

    >>> import warnings, oscistokes as osk
    >>> made = osk.simulate_spheres(radius="40 nm", particle_density=1050, coverage=0.15)
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("ignore")  # that no flat film gives these shifts
    ...     models = osk.compare_models(made, particle_density=1050, contact="stuck")
    >>> models.spheres.model_fits, models.film.model_fits
    (True, False)
    """
    chosen = RunOptions._taken_from(options)
    of_film = {"voigt": options.pop("voigt", False)}
    of_spheres = {name: options.pop(name, None) for name in ("contact", "placements", "seed")}
    options["particle_density"] = particle_density
    film = _film(_share_of(Sample.FILM, Sample.SPHERES, options) | of_film)
    spheres = _spheres(_share_of(Sample.SPHERES, Sample.FILM, options) | of_spheres)
    with job() as heard:
        bath = chosen._bath()
        opened = open_run(data, chosen, bath)
        fits = {}
        # The spheres come first, since their constants are the more likely to be refused.
        for name, analysis in ("spheres", spheres), ("film", film):
            with keeping_warnings() as held:
                fits[name] = _fit(analysis, bath, opened)
            for message, flag in held.items():
                warn(f"for the {name}, {message}" if flag & ABOUT_THE_MODEL else message, flag)
        return Comparison(**fits, warnings=heard())


def fit_spectrum(
    data: Any = None,
    *,
    radius: Number | None = None,
    particle_density: Number | None = None,
    direction: str | None = None,
    fit: Names = None,
    **options: Any,
) -> SpectrumFit:
    """Fits the stiffness of a trapped sphere, or of a bare cantilever if there is no `radius`.

    Args:
        data: A path, a `Spectrum`, a table, or the samples of a time series with their `sample_rate`. For a
            spectrum in arrays, leave it out and give `frequency` and `psd`.
        radius: That of the sphere.
        particle_density: That of the sphere.
        direction: "parallel" or "normal" to the wall. It is needed if `height` is held or fitted.
        fit: More constants to fit, such as "height", as for `fit_spheres`.
        options: Those of `SpectrumOptions`, and any constant of the model to hold, such as
            `temperature="22 C"`.

    >>> import numpy as np, oscistokes as osk
    >>> lever = dict(stiffness=0.05, resonance_frequency="24 kHz", quality_factor=2, sensitivity="11 nm/V")
    >>> made = osk.simulate_spectrum(np.arange(200, 80e3, 200), **lever)
    >>> noisy = made.psd * np.random.RandomState(1).gamma(400, 1 / 400, len(made.psd))
    >>> fit = osk.fit_spectrum(frequency=made.frequency, psd=noisy, averages=400, sensitivity="11 nm/V")
    >>> print(f"{fit.stiffness.value:.3f} N/m")
    0.050 N/m
    """
    chosen = SpectrumOptions._taken_from(options)
    options |= {"radius": radius, "particle_density": particle_density, "fit": fit}
    sample = thermal_sample(direction, options)
    with job() as heard:
        analysis = set_up(sample, options, SpectrumOptions)
        spectrum, notes = open_spectrum(data, chosen)
        if sample == Sample.CANTILEVER:
            notes += ["With no `radius`, the model is a bare cantilever."]
        elif is_named("temperature", options) and chosen.viscosity is None and chosen.liquid == "water":
            notes += [
                "The viscosity is that of water at 25 C, whatever the temperature; `viscosity` changes it."
            ]
        analysis.fit_spectrum(chosen._bath(), spectrum)
        found = spectrum_fit_of(analysis)
        low, high = (format_quantity(end, "Hz") for end in found.frequency[[0, -1]])
        notes += [f"The fit runs from {low} to {high}."]
        return replace(found, notes=tuple(notes), warnings=heard())


def result_of(analysis: Analysis) -> RunFit | SpectrumFit:
    """The result of an `Analysis` that you have fitted yourself, such as one of your own structure.

    >>> import oscistokes as osk
    >>> film = osk.Analysis("film")
    >>> film.fix("modulus", 1e11)
    >>> film.fix("phase", 0)
    >>> run = osk.Recording(5e6, [0, 1], [3], [[0], [-10]], [[0], [0]])
    >>> run.set_noise(0.1, 1e-7)
    >>> film.fit_recording(osk.Domain("wall", 1, 1, viscosity=1e-3, density=1e3), run)
    >>> print(f"{osk.result_of(film).thickness.value * 1e9:.2f} nm")
    1.76 nm
    """
    return run_fit_of(analysis) if analysis.counts().n_overtones else spectrum_fit_of(analysis)
