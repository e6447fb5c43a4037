"""The keywords that the one-call jobs share."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, TypeVar

from numpy.typing import ArrayLike

from . import constants
from ._calls import Domain
from ._errors import refusal
from ._units import in_si
from .constants import FROM_FILE

#: Viscosity in Pa s and density in kg/m³, at 25 °C.
LIQUIDS = {"water": (constants.WATER_VISCOSITY, constants.WATER_DENSITY), "air": (1.85e-5, 1.184)}

#: A number in SI units, or a string with a unit, such as "30 nm".
Number = float | str
_O = TypeVar("_O", bound="LiquidOptions")


@dataclass(frozen=True, kw_only=True)
class LiquidOptions:
    """The keywords that every one-call job takes."""

    #: "water" or "air", both at 25 °C, or a `Domain` that gives its liquid and its settings.
    liquid: str | Domain = "water"
    #: These replace the constants of a named liquid.
    viscosity: Number | None = None
    density: Number | None = None
    #: The solver's, which is 1e-4 at first.
    tolerance: float | None = None
    #: The most threads; otherwise all.
    threads: int | None = None
    #: Whether a long job shows a bar; otherwise it does in a terminal or a notebook.
    progress: bool | None = None

    @classmethod
    def _taken_from(cls: type[_O], keywords: dict[str, Any]) -> _O:
        """Removes its own from the `keywords`. One that is None keeps its default."""
        given = {field.name: keywords.pop(field.name, None) for field in fields(cls)}
        return cls(**{name: value for name, value in given.items() if value is not None})

    def _bath(self) -> Domain:
        if isinstance(self.liquid, Domain):
            if self.viscosity is not None or self.density is not None:
                raise refusal("a Domain has its own liquid, so it takes no `viscosity` or `density`")
            bath = self.liquid.copy()
        elif self.liquid in LIQUIDS:
            viscosity, density = LIQUIDS[self.liquid]
            viscosity = viscosity if self.viscosity is None else in_si("viscosity", self.viscosity, "Pa s")
            density = density if self.density is None else in_si("density", self.density, "kg/m^3")
            bath = Domain("wall", math.inf, math.inf, viscosity, density)
        else:
            raise refusal(f"liquid = {self.liquid!r}: must be 'water', 'air' or a Domain")
        if self.tolerance is not None:
            bath.set_tolerance(self.tolerance)
        if self.threads is not None:
            bath.set_threads(self.threads)
        if self.progress is not None:
            bath.show_progress = self.progress
        return bath


@dataclass(frozen=True, kw_only=True)
class RunOptions(LiquidOptions):
    """The keywords of every job on a QCM-D run. What a file's options leave out is worked out from it."""

    #: When the crystal is bare, as two times, or "none" to keep the data's own zero. Otherwise it is the
    #: first long flat stretch in the liquid.
    baseline: Sequence[Number | None] | str | None = None
    #: Another run, of the bare crystal, in which the baseline then lies.
    reference: Any = None
    #: Whether to measure from the straight line through the baseline.
    drift: bool = False
    #: The times to use, where None is no limit. A fit otherwise uses all from the baseline on.
    window: Sequence[Number | None] | None = None
    #: Whether to take the window's mean, in place of each time in it.
    average: bool = False
    #: Those to use, which for a fit are otherwise all but the fundamental. With arrays, those that they hold.
    overtones: ArrayLike | None = None
    #: The noise of one reading of Δf/n and of ΔD, where None keeps the baseline's.
    noise: Sequence[Number | None] | None = None
    #: The errors that do not average down, as (hertz, share, ΔD, share), or "none".
    errors: Sequence[float] | str | None = None
    #: The fundamental frequency, which is 5 MHz if the data do not give it.
    f0: Number | None = None
    #: In place of the data: Δf/n in hertz and ΔD as a pure number, with a row for each time. Without a `time`
    #: they count from the bare crystal, and may be a single row.
    df_per_n: ArrayLike | None = None
    dd: ArrayLike | None = None
    time: ArrayLike | None = None
    #: A file's sensor, counted from 1, and a workbook's sheet.
    sensor: int = 0
    sheet: str | None = None
    #: A name for each column, such as "time_ms,-,f3,D3".
    columns: str | Sequence[str] = ""
    #: As for `read_recording`. The unit of time may also be a name, such as "min".
    convention: constants.Convention | str | int = FROM_FILE
    dissipation: constants.Dissipation | str | int = FROM_FILE
    decimal_mark: constants.DecimalMark | str | int = FROM_FILE
    time_unit: Number = 0.0


@dataclass(frozen=True, kw_only=True)
class SpectrumOptions(LiquidOptions):
    """The keywords of a thermal spectrum's fit."""

    #: The frequencies to fit. Otherwise they are all, or those of a cantilever's first peak.
    band: Sequence[Number | None] | None = None
    #: Bands to leave out.
    exclude: Sequence[Sequence[Number]] = ()
    #: The points to average into each block.
    block: int | None = None
    #: The rate of unfiltered sampling, or 0. Otherwise it is a time series' own, and a spectrum's is fitted.
    aliasing: Number | None = None
    #: That of a time series with no times.
    sample_rate: Number = 0.0
    #: The periodogram values in each point, where the data do not show that.
    averages: ArrayLike | None = None
    #: In place of the data: the frequencies in hertz, and the one-sided density at each.
    frequency: ArrayLike | None = None
    psd: ArrayLike | None = None
    #: A file's signal, by name or number, and the rest as for `read_spectrum`.
    column: str | int | None = None
    sheet: str | None = None
    decimal_mark: constants.DecimalMark | str | int = FROM_FILE
