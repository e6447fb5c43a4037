"""The bias of the usual near-wall calibration of a trap, found by fitting it to exact spectra.

Along the wall, the usual drag is first order in R/h, with the frequency in it. Normal to the wall, it is the
steady drag, with no frequency and no inertia. Both are as in Lumicks' pylake 1.8.
"""

from math import inf, pi
from typing import Any

import numpy as np
import oscistokes as osk
from scipy.optimize import minimize_scalar

VISCOSITY, DENSITY = 0.89e-3, 997.0
BEAD_DENSITY = 1060.0
STIFFNESS = 1e-4
RADII = [0.5e-6, 2.2e-6, 5e-6]
#: Evenly spaced, as a periodogram's are.
FREQUENCY = np.linspace(10, 5000, 500)


def exact_spectrum(sample: int, radius: float, height: float) -> Any:
    trap = osk.Analysis(sample)
    for name, value in (
        ("stiffness", STIFFNESS),
        ("radius", radius),
        ("height", height),
        ("particle_density", BEAD_DENSITY),
    ):
        trap.fix(name, value)
    return trap.simulate_spectrum(osk.Domain(osk.BOUNDARY_WALL, inf, inf, VISCOSITY, DENSITY), FREQUENCY)


def usual_impedance(sample: int, radius: float, height: float) -> Any:
    stokes = 6 * pi * VISCOSITY * radius
    if sample == osk.SAMPLE_TRAP_NORMAL:
        domain = osk.Domain(osk.BOUNDARY_WALL, inf, inf, VISCOSITY, DENSITY)
        return domain.body_resistance(0, domain.add_exact_sphere([0, 0, height], radius, BEAD_DENSITY))[2, 2]
    omega = 2 * pi * FREQUENCY
    x = radius * np.sqrt(-1j * omega * DENSITY / VISCOSITY)
    wall = 1 - x / 3 - x**2 / 9 - 4 / 3 * (1 - np.exp(-x * (2 * height / radius - 1)))
    mass = 4 / 3 * pi * radius**3 * BEAD_DENSITY
    return stokes * (1 + x + x**2 / 9) / (1 - 9 / 16 * radius / height * wall) - 1j * omega * mass


def bias(sample: int, radius: float, height: float) -> float:
    """The relative error of the stiffness, with the detector's scale fitted too."""
    spectrum, impedance = exact_spectrum(sample, radius, height), usual_impedance(sample, radius, height)

    def deviance(log_ratio: float) -> float:
        ratio = (
            spectrum
            * abs(STIFFNESS * np.exp(log_ratio) - 2j * pi * FREQUENCY * impedance) ** 2
            / impedance.real
        )
        return float(np.log(ratio.mean()) - np.log(ratio).mean())

    return float(np.expm1(minimize_scalar(deviance, bounds=(-2, 2), method="bounded").x))


def draw(axes: Any) -> Any:
    heights = 1 + np.geomspace(0.1, 30, 24)
    panels = ("along the wall", osk.SAMPLE_TRAP_PARALLEL), ("normal to the wall", osk.SAMPLE_TRAP_NORMAL)
    for axis, (title, sample) in zip(axes, panels, strict=True):
        for radius in RADII:
            biases = [100 * bias(sample, radius, height * radius) for height in heights]
            axis.plot(heights, biases, label=f"R = {radius * 1e6:g} µm")
        axis.axhline(0, color="black", lw=0.5)
        axis.set(
            title=title,
            xlabel="height of the centre (radii)",
            ylabel="error of the stiffness (%)",
            xscale="log",
        )
    return axes
