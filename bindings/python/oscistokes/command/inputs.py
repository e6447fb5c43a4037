"""Opens the files that a command reads, as its options ask."""

import math
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from .. import constants
from .._calls import Recording, Spectrum, read_recording_columns, read_spectrum
from .options import AIR, CONVENTIONS, DECIMAL_MARKS, DISSIPATIONS, NO_BASELINE, WATER
from .report import STANDARD_STREAM, Report

#: One byte past the library's limit on a file, which it then reports.
MOST_BYTES = (256 << 20) + 1


def liquid_constants(options: Namespace) -> tuple[float, float]:
    """The viscosity and the density."""
    viscosity, density = AIR if options.air else WATER
    return options.viscosity or viscosity, options.density or density


@contextmanager
def as_path(name: str) -> Iterator[str]:
    """The library reads by path, so the standard input is copied to a file."""
    if name != STANDARD_STREAM:
        yield name
        return
    with TemporaryDirectory() as folder:
        copy = Path(folder, "standard input")
        copy.write_bytes(sys.stdin.buffer.read(MOST_BYTES))
        yield str(copy)


def read_run(name: str, options: Namespace) -> Recording:
    with as_path(name) as path:
        recording = read_recording_columns(
            path,
            options.columns,
            options.sensor,
            options.f0,
            CONVENTIONS.get(options.convention, constants.FROM_FILE),
            DISSIPATIONS.get(options.dissipation, constants.FROM_FILE),
            options.time_unit,
            DECIMAL_MARKS.get(options.decimal_mark, constants.FROM_FILE),
            options.sheet,
        )
    if options.overtones:
        recording.set_overtones(options.overtones)
    recording.find_baseline(*liquid_constants(options))
    return recording


def check_choice_of_data(options: Namespace) -> None:
    if options.average and not options.window:
        raise ValueError("--average needs the --window to average over")
    if options.reference and options.baseline == NO_BASELINE:
        raise ValueError("--baseline none keeps the file's own zero, so it takes no --reference")
    if options.drift and (options.reference or options.baseline == NO_BASELINE):
        raise ValueError("--drift needs a baseline within the run")


def open_recording(options: Namespace, report: Report) -> Recording:
    check_choice_of_data(options)
    recording = read_run(options.file, options)
    bare = read_run(options.reference, options) if options.reference else recording
    if options.baseline == NO_BASELINE:
        recording.set_reference()
    elif options.baseline or options.drift:
        start, end = options.baseline or bare.overview().baseline
        bare.set_baseline(start, end, options.drift)
    if options.reference:
        recording.set_reference(bare)
    if options.window:
        recording.set_window(options.window[0], options.window[1], options.average)
    if options.noise:
        recording.set_noise(*(sigma if math.isfinite(sigma) else math.nan for sigma in options.noise))
    report.notes += recording.notes().splitlines()
    if options.reference:
        report.notes += [f"In the reference: {bare.notes().splitlines()[-1]}"]
    report.results |= {"f0_hz": recording.overview().f0, "baseline_s": bare.overview().baseline}
    return recording


def open_spectrum(options: Namespace, report: Report) -> Spectrum:
    mark = DECIMAL_MARKS.get(options.decimal_mark, constants.FROM_FILE)
    with as_path(options.file) as path:
        spectrum = read_spectrum(
            path, options.column, options.sample_rate, options.averages, mark, options.sheet
        )
    report.notes += spectrum.notes().splitlines()
    if options.band:
        spectrum.set_band(*options.band)
    for band in options.exclude:
        spectrum.add_exclusion(*band)
    if options.aliasing is not None:
        spectrum.set_aliasing(options.aliasing)
    spectrum.set_blocking(options.block)
    return spectrum
