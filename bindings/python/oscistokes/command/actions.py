"""What each command asks of the library."""

import math
from argparse import Namespace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import constants
from .._calls import Analysis, Domain, Recording
from .findings import PPM, add_choice, add_findings, add_shifts, by_overtone
from .inputs import liquid_constants, open_recording, open_spectrum
from .options import CONTACTS, DIRECTIONS, WATER
from .report import SIMULATED, Report

USUAL_PLACEMENTS = 6


def in_window(options: Namespace, time: NDArray[Any]) -> NDArray[np.bool_]:
    start, end = options.window or (-math.inf, math.inf)
    return (start <= time) & (time <= end)


def shifts(options: Namespace, report: Report) -> None:
    recording = open_recording(options, report)
    overview = recording.overview()
    chosen = overview.fitted if options.overtones else np.full(len(overview.overtones), True)
    overtones = overview.overtones[chosen]
    time, df, dd, spikes = recording.shifts()
    rows = in_window(options, time)
    if options.average:
        df, dd, df_error, dd_error = (mean[None, chosen] for mean in recording.window_mean(*options.window))
        report.columns = {"time_s": np.array([time[rows][[0, -1]].mean()])} | by_overtone(
            overtones, df, PPM * dd
        )
        report.columns |= by_overtone(overtones, df_error, PPM * dd_error, ("_per_n_hz_error", "_ppm_error"))
    else:
        cells = np.ix_(rows, chosen)
        report.columns = {"time_s": time[rows]} | by_overtone(overtones, df[cells], PPM * dd[cells])
        report.columns["spike"] = np.asarray(spikes[cells].any(axis=1))
    noise = {"df_per_n_hz": overview.df_sigma[chosen], "dd_ppm": PPM * overview.dd_sigma[chosen]}
    report.results |= {"overtones": overtones, "noise": noise} | report.columns
    report.draw = lambda plot: plot.recording(recording)


def liquid(options: Namespace) -> Domain:
    bath = Domain(constants.BOUNDARY_WALL, math.inf, math.inf, *liquid_constants(options))
    bath.set_tolerance(options.tolerance)
    bath.set_threads(options.threads)
    bath.show_progress = False if options.quiet else None
    return bath


def set_up(sample: int, options: Namespace, *own_options: str) -> Analysis:
    """`own_options` are the constants that have an option of their name."""
    given = [(name, getattr(options, name)) for name in own_options if getattr(options, name) is not None]
    names = [name for name, _ in given + options.fix + options.fit + options.follow]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise ValueError(f"{repeated[0]!r} is given twice; to start a fit from a value, use --fit NAME=START")
    analysis = Analysis(sample)
    for change, pairs in (
        (analysis.fix, given + options.fix),
        (analysis.share, options.fit),
        (analysis.follow, options.follow),
    ):
        for name, value in pairs:
            change(name, value)
    return analysis


def fit_recording(analysis: Analysis, recording: Recording, options: Namespace, report: Report) -> None:
    if options.errors:
        recording.set_instrument_errors(*options.errors)
    analysis.fit_recording(liquid(options), recording)
    add_shifts(analysis, report)
    report.draw = lambda plot: plot.fit(analysis)


def fit_spheres(options: Namespace, report: Report) -> None:
    if stiffness := CONTACTS.get(options.contact):
        named = dict(options.fix + options.fit + options.follow)
        options.fit = options.fit + [
            (name, 0) for name in (stiffness, "contact_loss_angle") if name not in named
        ]
    sample = constants.SAMPLE_SPHERES if options.contact else constants.SAMPLE_PARTICLES
    analysis = set_up(sample, options, "particle_density", "radius", "spread", "molar_mass")
    if options.placements or options.seed is not None:
        analysis.set_sampling(options.placements or USUAL_PLACEMENTS, options.seed or 0)
    fit_recording(analysis, open_recording(options, report), options, report)
    add_choice(analysis, report)


def fit_liquid(options: Namespace, report: Report) -> None:
    analysis = set_up(constants.SAMPLE_LIQUID, options, "liquid_density")
    fit_recording(analysis, open_recording(options, report), options, report)


def fit_film(options: Namespace, report: Report) -> None:
    analysis = set_up(
        constants.SAMPLE_VOIGT_FILM if options.voigt else constants.SAMPLE_FILM, options, "film_density"
    )
    recording = open_recording(options, report)
    time, mass = recording.shifts().time, recording.sauerbrey_mass()
    if options.average:
        rows = in_window(options, time)
        time, mass = np.array([time[rows][[0, -1]].mean()]), np.array([np.nanmean(mass[rows])])
    if options.sauerbrey:
        rows = in_window(options, time)
        report.columns["time_s"] = report.results["time_s"] = time[rows]
        report.draw = lambda plot: plot.recording(recording)
    else:
        fit_recording(analysis, recording, options, report)
        rows = np.searchsorted(time, report.columns["time_s"]).clip(max=len(time) - 1)
    report.columns["sauerbrey_mass_kg_per_m2"] = report.results["sauerbrey_mass"] = mass[rows]
    report.results.setdefault("units", {})["sauerbrey_mass"] = "kg/m^2"
    report.summary += [f"{'last ' * (len(time) > 1)}sauerbrey_mass = {mass[rows][-1]:.4g} kg/m^2"]


def set_up_thermal(options: Namespace, report: Report) -> Analysis:
    if options.fit_height:
        options.fit = [*options.fit, ("height", 0)]
    has_height = options.height or "height" in dict(options.fix + options.fit)
    if not options.radius:
        if has_height or options.direction or options.particle_density is not None:
            raise ValueError("a sphere needs its --radius")
        report.notes += ["With no --radius, the model is a bare cantilever."]
        return set_up(constants.SAMPLE_CANTILEVER, options, "temperature", "sensitivity")
    if has_height and not options.direction:
        raise ValueError("near a wall, give the --direction of the motion")
    if options.temperature and not (options.viscosity or options.air):
        report.notes += [
            "The viscosity is that of water at 25 C, whatever the temperature; --viscosity changes it."
        ]
    sample = DIRECTIONS[options.direction or "parallel"]
    return set_up(sample, options, "radius", "particle_density", "temperature", "height", "sensitivity")


def fit_spectrum(options: Namespace, report: Report) -> None:
    analysis = set_up_thermal(options, report)
    spectrum = open_spectrum(options, report)
    analysis.fit_spectrum(liquid(options), spectrum)
    frequency, psd, model, residuals = analysis.fitted_spectrum()
    report.notes += [f"The fit runs from {frequency[0]:.4g} to {frequency[-1]:.4g} Hz."]
    report.columns = {"frequency_hz": frequency, "psd": psd, "model": model, "residuals": residuals}
    report.results |= report.columns
    add_findings(analysis, report, len(frequency))
    report.draw = lambda plot: plot.fit(analysis)


def sample(options: Namespace, report: Report) -> None:
    """Polystyrene in water, which adsorbs after two minutes, with the noise of a good instrument."""
    density, f0, overtones = 1050, 5e6, np.array([3, 5, 7, 9, 11])
    df_noise, dd_noise = 0.1, 3e-8
    time = np.arange(0.0, 1200, 2)
    coverage = options.coverage * -np.expm1(-np.maximum(time - 120, 0) / 150)
    water = Domain(constants.BOUNDARY_WALL, math.inf, math.inf, *WATER)
    water.set_tolerance(1e-3)
    spheres = Analysis(constants.SAMPLE_SPHERES)
    spheres.fix("radius", options.radius)
    spheres.fix("particle_density", density)
    spheres.set_sampling(USUAL_PLACEMENTS, options.seed)
    df, dd = spheres.simulate_shifts(water, f0, overtones, coverage)
    random = np.random.default_rng(options.seed)
    report.columns = {"time_s": time}
    for k, n in enumerate(overtones):
        report.columns[f"f{n}_hz"] = np.round(n * (f0 + random.normal(df[:, k], df_noise)), 2)
        report.columns[f"d{n}_ppm"] = np.round(PPM * random.normal(dd[:, k], dd_noise), 3)
    report.title = [
        SIMULATED,
        f"Stuck spheres of radius {options.radius:g} m and density {density} kg/m^3 in water at 25 C.",
        f"They start to adsorb at 120 s and level off at a coverage of {options.coverage:g}.",
    ]
