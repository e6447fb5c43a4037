"""Opens what a one-call job is given: a path, a handle, a table or arrays, with their options."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from . import constants
from ._arrays import Shapes
from ._calls import Domain, Recording, Spectrum, read_recording_columns, read_spectrum, series_spectrum
from ._errors import refusal, warn
from ._frames import as_file, is_path
from ._keywords import LiquidOptions, RunOptions, SpectrumOptions
from ._units import in_si, pair_in_si
from .results import ModelShifts, ModelSpectrum, Run

#: In place of a baseline or of the instrument's errors.
NONE = "none"
#: That of nearly all QCM-D sensors, in hertz.
USUAL_F0 = 5e6
#: The noise of a good instrument, in Δf/n and in ΔD.
USUAL_NOISE = (0.1, 5e-8)


class OpenedRun(NamedTuple):
    recording: Recording
    notes: list[str]
    #: The times of the bare crystal, which may lie in another run.
    baseline: tuple[float, float]


def _notes(handle: Recording | Spectrum, data: Any) -> list[str]:
    """What the reader says of the form of a file does not concern a table."""
    return [
        note for note in handle.notes().splitlines() if is_path(data) or not note.startswith("The file is")
    ]


def _refuse_file_options(options: LiquidOptions, names: str) -> None:
    usual = type(options)()
    for name in names.split():
        own = getattr(options, name)
        if np.ndim(own) > 0 or own != getattr(usual, name):
            raise refusal(f"`{name}` concerns the reading of a file or a table, and these data are neither")


_READING_A_RUN = "sensor sheet columns convention dissipation decimal_mark time_unit"


def _from_arrays(options: RunOptions) -> Recording:
    if options.df_per_n is None or options.dd is None or options.overtones is None:
        raise TypeError("give the data, or else all of `df_per_n`, `dd` and `overtones`")
    _refuse_file_options(options, _READING_A_RUN)
    if options.f0 is None:
        warn("arrays do not give the fundamental, so 5 MHz is assumed; give `f0`", constants.WARNING_ASSUMED)
    f0 = in_si("f0", USUAL_F0 if options.f0 is None else options.f0, "Hz")
    rows = len(Shapes().take("df_per_n", options.df_per_n, np.float64, ("times", "overtones"), missing=True))
    time = np.arange(rows) if options.time is None else options.time
    if np.size(time) != rows:
        raise refusal(f"time has {np.size(time)} entries, but the rows of df_per_n number {rows}")
    recording = Recording(f0, time, options.overtones, options.df_per_n, options.dd)
    if options.time is None:
        recording.set_noise(*USUAL_NOISE)
    return recording


def _from_result(shifts: Run | ModelShifts) -> Recording:
    """With the zero that it counts from."""
    df_per_n, dd = np.atleast_2d(shifts.df_per_n, shifts.dd)
    time = shifts.time if isinstance(shifts, Run) else np.arange(len(dd))
    for doubt in shifts.mass_warnings if isinstance(shifts, Run) else ():
        warn(doubt, constants.WARNING_ASSUMED)
    recording = Recording(shifts.f0, time, shifts.overtones, df_per_n, dd)
    if isinstance(shifts, Run) and shifts.has_own_baseline:
        recording.set_baseline(*shifts.baseline)
    else:
        recording.set_reference()
    if isinstance(shifts, ModelShifts):
        recording.set_noise(*USUAL_NOISE)
    elif shifts.mean is not None or shifts.window != (time[0], time[-1]):
        recording.set_window(*shifts.window, shifts.mean is not None)
    return recording


def _read_run(data: Any, options: RunOptions, bath: Domain) -> Recording:
    if data is None:
        recording = _from_arrays(options)
    elif options.df_per_n is not None or options.dd is not None or options.time is not None:
        raise TypeError("give either the data or the arrays `df_per_n`, `dd` and `time`, but not both")
    elif isinstance(data, Recording | Run | ModelShifts):
        _refuse_file_options(options, f"{_READING_A_RUN} f0")
        recording = data.copy() if isinstance(data, Recording) else _from_result(data)
    else:
        unit = options.time_unit
        with as_file(data) as path:
            recording = read_recording_columns(
                path,
                options.columns if isinstance(options.columns, str) else ",".join(options.columns),
                options.sensor,
                in_si("f0", options.f0 or 0, "Hz"),
                options.convention,
                options.dissipation,
                in_si("time_unit", f"1 {unit}" if isinstance(unit, str) and unit.isalpha() else unit, "s"),
                options.decimal_mark,
                options.sheet,
            )
    if data is not None and options.overtones is not None:
        recording.set_overtones(options.overtones)
    if recording.get_window().zero == constants.Zero.FOUND:
        viscosity, density = bath.get_fluid(2 * np.pi * recording.overview().f0)
        recording.find_baseline(abs(viscosity), density)
    return recording


def list_sensors(data: Any, options: RunOptions) -> list[int]:
    return [int(own) for own in _read_run(data, options, options._bath()).sensors().numbers]


def _is_none(option: object) -> bool:
    return isinstance(option, str) and option.lower() == NONE


def _check_choice_of_data(options: RunOptions) -> None:
    has_reference, keeps_zero = options.reference is not None, _is_none(options.baseline)
    if options.average and options.window is None:
        raise refusal("`average` needs the `window` to average over")
    if has_reference and keeps_zero:
        raise refusal("`baseline='none'` keeps the file's own zero, so it takes no `reference`")
    if options.drift and (has_reference or keeps_zero):
        raise refusal("`drift` needs a baseline within the run")


def open_run(data: Any, options: RunOptions, bath: Domain) -> OpenedRun:
    """A recording of its own, with its baseline, its window and its errors as the options ask."""
    _check_choice_of_data(options)
    bare = recording = _read_run(data, options, bath)
    if options.reference is not None:
        is_read = not isinstance(options.reference, Recording | Run)
        alike = replace(options, df_per_n=None, dd=None, time=None) if is_read else RunOptions()
        bare = _read_run(options.reference, alike, bath)
    # Arrays with no times count from the bare crystal.
    is_timeless = data is None and options.time is None and options.baseline is None and bare is recording
    if _is_none(options.baseline) or is_timeless:
        recording.set_reference()
    elif options.baseline is not None or options.drift:
        times = bare.overview().baseline if options.baseline is None else options.baseline
        bare.set_baseline(*pair_in_si("baseline", times, "s"), options.drift)
    if bare is not recording:
        recording.set_reference(bare)
    if options.window is not None:
        recording.set_window(*pair_in_si("window", options.window, "s"), options.average)
    if options.noise is not None:
        sigmas = pair_in_si("noise", options.noise, "Hz", "")
        recording.set_noise(*(sigma if math.isfinite(sigma) else math.nan for sigma in sigmas))
    if options.errors is not None:
        errors = Shapes().take(
            "errors", [0] * 4 if _is_none(options.errors) else options.errors, np.float64, (4,)
        )
        recording.set_instrument_errors(*errors)
    notes = _notes(recording, data)
    if bare is not recording:
        notes += [f"In the reference: {bare.notes().splitlines()[-1]}"]
    start, end = bare.overview().baseline
    return OpenedRun(recording, notes, (float(start), float(end)))


def _read_spectrum(data: Any, options: SpectrumOptions) -> Spectrum:
    rate = in_si("sample_rate", options.sample_rate, "Hz")
    if (data is None) == (options.frequency is None) or (data is None) == (options.psd is None):
        raise TypeError("give either the data, or both `frequency` and `psd`")
    is_series = isinstance(data, Sequence | np.ndarray) and not is_path(data) and np.ndim(data) == 1
    if options.frequency is not None and options.psd is not None:
        _refuse_file_options(options, "column sheet decimal_mark sample_rate")
        return Spectrum(options.frequency, options.psd, options.averages)
    if isinstance(data, ModelSpectrum):
        _refuse_file_options(options, "column sheet decimal_mark sample_rate")
        return Spectrum(data.frequency, data.psd, options.averages)
    if isinstance(data, Spectrum):
        _refuse_file_options(options, "column sheet decimal_mark sample_rate averages")
        return data.copy()
    if is_series and not np.asarray(data).dtype.names:
        _refuse_file_options(options, "column sheet decimal_mark averages")
        return series_spectrum(data, rate)
    column = None if options.column is None else str(options.column)
    averages = in_si("averages", 0 if options.averages is None else options.averages, "")
    with as_file(data) as path:
        return read_spectrum(path, column, rate, averages, options.decimal_mark, options.sheet)


def open_spectrum(data: Any, options: SpectrumOptions) -> tuple[Spectrum, list[str]]:
    """A spectrum of its own, with its band as the options ask, and the notes on its reading."""
    spectrum = _read_spectrum(data, options)
    if options.band is not None:
        spectrum.set_band(*pair_in_si("band", options.band, "Hz"))
    for band in options.exclude:
        spectrum.add_exclusion(*pair_in_si("exclude", band, "Hz"))
    if options.aliasing is not None:
        spectrum.set_aliasing(in_si("aliasing", options.aliasing, "Hz"))
    if options.block is not None:
        spectrum.set_blocking(options.block)
    return spectrum, _notes(spectrum, data)
