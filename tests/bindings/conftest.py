"""Measurements for the one-call fits of every language."""

import re

import numpy as np
import pytest
from oscistokes.command import main

RADIUS, STIFFNESS = 30e-9, 0.1


def write_thermal_tune(path, stiffness=STIFFNESS, f0=2e4, q=2):
    """The spectrum of a damped oscillator, as a JPK microscope writes it."""
    f, volt = np.arange(200.0, 8e4, 200), 1e-8
    peak = 1 / ((1 - (f / f0) ** 2) ** 2 + (f / f0 / q) ** 2)
    psd = 2 * 1.380649e-23 * 298.15 / (np.pi * stiffness * f0 * q) * peak
    power = psd / volt**2 * np.random.default_rng(0).gamma(100, 1 / 100, len(f))
    header = "sensitivity: 10.0 nm/V\nChannels: 'Frequency' 'average'\nUnits: 'Hz' 'V²/Hz'"
    np.savetxt(path, np.c_[f, power], header=header, encoding="utf-8")


@pytest.fixture(scope="session")
def measured_files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mesuré")
    main(["sample", str(folder / "run.csv"), "--radius", str(RADIUS)])
    write_thermal_tune(folder / "tune.tnd")
    return folder / "run.csv", folder / "tune.tnd"


def check_fits(output):
    """What each language's example prints for those files."""
    assert re.search(r"radius +\d\d\.\d ± [\d.]+ nm", output) and re.search(r"\n  thickness +\d", output)
    radius, stiffness = map(float, re.findall(r"^(?:radius|stiffness) (\S+)", output, re.MULTILINE))
    assert radius == pytest.approx(RADIUS, rel=0.02) and stiffness == pytest.approx(STIFFNESS, rel=0.05)
