"""One call from a sample's constants to what an instrument would measure."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Shapes
from ._calls import Analysis
from ._harvest import described
from ._inputs import USUAL_F0
from ._keywords import LiquidOptions, Number
from ._models import job, set_sampling, set_up, thermal_sample
from ._units import in_si
from .constants import Sample
from .results import ModelShifts, ModelSpectrum

__all__ = ["simulate_film", "simulate_spectrum", "simulate_spheres"]

#: Those that most instruments read, without the fundamental.
USUAL_OVERTONES = (3, 5, 7, 9, 11)


def _shifts(
    analysis: Analysis, liquid: LiquidOptions, name: str, amount: ArrayLike, overtones: ArrayLike, f0: Number
) -> ModelShifts:
    unit = next(quantity.unit for quantity in described(analysis) if quantity.name == name)
    given = np.asanyarray(amount)
    if given.dtype.kind == "U":
        given = np.reshape([in_si(name, str(own), unit) for own in given.flat], given.shape)
    amounts = Shapes().take(name, given, np.float64, ("n",))
    numbers = Shapes().take("overtones", overtones, np.int32, ("n",))
    hertz = in_si("f0", f0, "Hz")
    with job():
        shifts = analysis.simulate_shifts(liquid._bath(), hertz, numbers, amounts)
    df_per_n, dd = (table.reshape(*given.shape, len(numbers)) for table in shifts)
    return ModelShifts(name, unit, amounts.reshape(given.shape).copy(), hertz, numbers.copy(), df_per_n, dd)


def simulate_spheres(
    radius: Number,
    particle_density: Number,
    coverage: ArrayLike,
    *,
    overtones: ArrayLike = USUAL_OVERTONES,
    f0: Number = USUAL_F0,
    placements: int | None = None,
    seed: int | None = None,
    **options: Any,
) -> ModelShifts:
    """The QCM-D shifts of a random layer of spheres, at one coverage or at several.

    The spheres are stuck, unless you give a constant of their contact or of their matter, such as
    `contact_bending_stiffness`. The other options are those of `LiquidOptions`. Numbers are in SI units, or
    are strings with a unit.

    >>> shifts = simulate_spheres("30 nm", 1050, coverage=[0.05, 0.1, 0.2], overtones=[3, 5])
    >>> shifts.df_per_n.shape, bool((shifts.df_per_n < 0).all())
    ((3, 2), True)
    """
    liquid = LiquidOptions._taken_from(options)
    analysis = set_up(
        Sample.SPHERES, options | {"radius": radius, "particle_density": particle_density}, LiquidOptions
    )
    set_sampling(analysis, placements, seed)
    return _shifts(analysis, liquid, "coverage", coverage, overtones, f0)


def simulate_film(
    thickness: ArrayLike,
    modulus: Number,
    phase: Number,
    *,
    overtones: ArrayLike = USUAL_OVERTONES,
    f0: Number = USUAL_F0,
    voigt: bool = False,
    **options: Any,
) -> ModelShifts:
    """The QCM-D shifts of a flat film, at one thickness or at several.

    `modulus` is the size of its shear modulus at the `reference_frequency`, and `phase` is the loss angle.
    All else is as for `simulate_spheres`. A thin, stiff film obeys Sauerbrey's law:

    >>> simulate_film("1.76 nm", modulus="100 GPa", phase=0, overtones=[3, 5])
      overtone  df/n (Hz)  dD (1e-6)
      3         -10.00     0.000
      5         -10.00     0.000
    """
    liquid = LiquidOptions._taken_from(options)
    sample = Sample.VOIGT_FILM if voigt else Sample.FILM
    analysis = set_up(sample, options | {"modulus": modulus, "phase": phase}, LiquidOptions)
    return _shifts(analysis, liquid, "thickness", thickness, overtones, f0)


def simulate_spectrum(
    frequency: ArrayLike,
    stiffness: Number,
    *,
    direction: str | None = None,
    sample_rate: Number = 0.0,
    **options: Any,
) -> ModelSpectrum:
    """The thermal spectrum of a trapped sphere, or of a bare cantilever if there is no `radius`.

    A sphere needs its `radius` and its `particle_density`, and near a wall its `height` and the `direction`
    of its motion. A cantilever needs its `resonance_frequency` and its `quality_factor`. With a
    `sample_rate`, the spectrum includes its aliases. Far under the corner, a trap's density is 4 kT (6 π η
    R)/k²:

    >>> bead = dict(radius="1 um", particle_density=1050, temperature=300, viscosity=1e-3)
    >>> print(f"{simulate_spectrum([0.01], '0.1 pN/nm', **bead).psd[0]:.2e} m²/Hz")
    3.12e-20 m²/Hz
    """
    liquid = LiquidOptions._taken_from(options)
    analysis = set_up(thermal_sample(direction, options), options | {"stiffness": stiffness}, LiquidOptions)
    frequencies = Shapes().take("frequency", frequency, np.float64, ("n",)).copy()
    with job():
        psd = analysis.simulate_spectrum(liquid._bath(), frequencies, in_si("sample_rate", sample_rate, "Hz"))
    return ModelSpectrum(frequencies, psd)
