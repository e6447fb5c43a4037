"""What the one-call jobs return. A result holds only numbers and text, so it can be pickled.

Users keep those pickles. So a class here keeps its name and its fields, and a new field needs a default.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ._calls import format_quantity
from ._tables import Columns, Result, Sheet, by_overtone, with_unit
from .constants import Grade, Role

if TYPE_CHECKING:
    from matplotlib.figure import Figure

__all__ = [
    "Comparison",
    "FitResult",
    "FittedValue",
    "ModelShifts",
    "ModelSpectrum",
    "Run",
    "RunFit",
    "SpectrumFit",
]

Array = NDArray[np.float64]
PPM = 1e6
#: These are given at each time even if they do not follow it, so that a script always finds a list.
AMOUNTS = ("coverage", "thickness", "number_density", "dry_mass", "mass")
SAUERBREY = "sauerbrey_mass"
SAUERBREY_COLUMN = with_unit(SAUERBREY, "kg/m^2")
#: A longer table is shown by its first and last rows.
MOST_ROWS = 12


def _drawn(result: Result) -> Figure:
    from ._figures import figure

    return figure(result)


def _shift_cells(df_per_n: float, dd: float) -> list[str]:
    # Adding zero turns -0 into 0.
    return [f"{round(df_per_n, 2) + 0.0:.2f}", f"{round(PPM * dd, 3) + 0.0:.3f}"]


def _shift_rows(overtones: Any, df_per_n: Array, dd: Array) -> list[list[str]]:
    """One set of shifts under a header."""
    rows = zip(overtones, df_per_n, dd, strict=True)
    return [
        ["overtone", "df/n (Hz)", "dD (1e-6)"],
        *([str(n), *_shift_cells(df, own)] for n, df, own in rows),
    ]


@dataclass(frozen=True, repr=False, eq=False)
class FittedValue:
    """One quantity of a fit, in SI units. For one that follows time, `value` and `error` are the last."""

    name: str
    unit: str
    role: Role
    value: float
    #: The standard error. It is 0 for a fixed constant, and infinite if the data do not decide the value.
    error: float
    #: The ends of the 95% interval. They are NaN for a quantity that follows time.
    low: float
    high: float
    #: The value and its standard error at each time or frequency that was fitted.
    values: Array
    errors: Array

    @property
    def fitted(self) -> bool:
        return self.role in (Role.SHARED, Role.PER_TIME)

    @property
    def follows_time(self) -> bool:
        return self.role == Role.PER_TIME or bool(np.ptp(self.values) > 0)

    def __float__(self) -> float:
        return self.value

    def __str__(self) -> str:
        return format_quantity(self.value, self.unit, self.error)

    def __format__(self, style: str) -> str:
        """A style for numbers, as in f"{fit.radius:.3g}", gives the value in SI units."""
        return format(self.value, style) if style else str(self)

    def __repr__(self) -> str:
        return f"<{self.name} = {self}>"


@dataclass(frozen=True, repr=False, eq=False)
class Run(Result):
    """A QCM-D run's shifts from its baseline, with a row for each time and a column for each overtone."""

    #: The sensor's number on the instrument, and its fundamental frequency.
    sensor: int
    f0: float
    time: Array
    overtones: NDArray[np.int32]
    #: Δf/n in hertz and ΔD as a pure number, and whether each pair is a spike.
    df_per_n: Array
    dd: Array
    spikes: NDArray[np.bool_]
    #: The noise of one reading at each overtone.
    df_sigma: Array
    dd_sigma: Array
    #: The mass per area of the rigid film that would give the mean Δf/n, at each time.
    sauerbrey_mass: Array
    #: What is doubtful about that mass alone.
    mass_warnings: tuple[str, ...]
    #: The times of the bare crystal, and whether they are this run's own.
    baseline: tuple[float, float]
    has_own_baseline: bool
    #: The first and the last time that were chosen.
    window: tuple[float, float]
    #: If the window is averaged, its mean Δf/n and ΔD at each overtone, and then their standard errors.
    mean: Array | None
    #: What was decided in reading the data, and what is doubtful.
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def _rows(self) -> NDArray[np.bool_]:
        return (self.window[0] <= self.time) & (self.time <= self.window[1])

    def _sauerbrey(self) -> tuple[Array, Array]:
        """The times and the masses over the window, or its mean."""
        time, mass = self.time[self._rows], self.sauerbrey_mass[self._rows]
        if self.mean is not None:
            time, mass = np.array([np.mean(self.window)]), np.ma.masked_invalid(mass).mean(keepdims=True)
        return time, np.ma.filled(mass, np.nan)

    def _last_mass_in_words(self) -> str:
        _, mass = self._sauerbrey()
        return format_quantity(mass[-1], "kg/m^2")

    def columns(self) -> Columns:
        if self.mean is None:
            rows = self._rows
            shifts = by_overtone(self.overtones, self.df_per_n[rows], PPM * self.dd[rows])
            return {"time_s": self.time[rows], **shifts, "spike": np.asarray(self.spikes[rows].any(axis=1))}
        df, dd, df_error, dd_error = self.mean[:, None]
        errors = by_overtone(self.overtones, df_error, PPM * dd_error, ("_per_n_hz_error", "_ppm_error"))
        return {
            "time_s": np.array([np.mean(self.window)]),
            **by_overtone(self.overtones, df, PPM * dd),
            **errors,
        }

    def plot(self) -> Figure:
        """Δf/n and ΔD against time, with the baseline and the window, and ΔD against Δf/n."""
        return _drawn(self)

    def _sheet(self) -> Sheet:
        (start, end), last = self.window, np.flatnonzero(self._rows)[-1]
        df, dd = (self.df_per_n[last], self.dd[last]) if self.mean is None else self.mean[:2]
        when = f"at {end:.6g} s" if self.mean is None else f"in the mean from {start:.6g} to {end:.6g} s"
        mass = self._last_mass_in_words()
        proviso = f" if the fundamental is {format_quantity(self.f0, 'Hz')}" if self.mass_warnings else ""
        above = [f"The shifts {when}, where Sauerbrey's mass is {mass}{proviso}:"]
        return Sheet(above, _shift_rows(self.overtones, df, dd), _listed(self.warnings), has_header=True)


def _listed(warnings: tuple[str, ...]) -> list[str]:
    return [f"warning: {warning}" for warning in warnings]


@dataclass(frozen=True, repr=False, eq=False)
class FitResult(Result):
    """What any fit found. Each quantity is a `FittedValue`, as `fit.radius` or as `fit["radius"]`."""

    quantities: dict[str, FittedValue]
    grade: Grade
    chi_square: float
    degrees_of_freedom: float
    #: The factor by which a misfit has widened the errors.
    error_scale: float
    #: Of the fitted quantities, in their order.
    correlations: Array
    #: The library's verdict and table, as it prints them.
    summary: str
    #: What was decided in reading the data, and what is doubtful.
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    @property
    def model_fits(self) -> bool:
        return self.grade == Grade.GOOD

    @property
    def _grade_in_words(self) -> str:
        return self.grade.spelling.replace("_", " ")

    def __getitem__(self, name: str) -> FittedValue:
        return self.quantities[name]

    def __getattr__(self, name: str) -> FittedValue:
        # While a pickle is loading, there are no quantities yet.
        quantities: dict[str, FittedValue] = vars(self).get("quantities", {})
        if name not in quantities:
            raise AttributeError(f"the fit has no {name!r}; its quantities are {', '.join(quantities)}")
        return quantities[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.quantities]

    def plot(self) -> Figure:
        """The data, the model and the residuals. A run's adds the amount found, and any radius' profile."""
        return _drawn(self)

    def _found(self) -> Columns:
        """Each quantity that was not given, with its error."""
        columns: Columns = {}
        for name, own in self.quantities.items():
            if own.fitted or own.role == Role.DERIVED or name in AMOUNTS:
                columns[with_unit(name, own.unit)] = own.values
                if name != SAUERBREY:
                    columns[with_unit(f"{name}_error", own.unit)] = own.errors
        return columns

    def _sheet(self) -> Sheet:
        return replace(Sheet.of(self.summary), below=_listed(self.warnings))


@dataclass(frozen=True, repr=False, eq=False)
class RunFit(FitResult):
    """The fit of a QCM-D run. Its tables have a row for each time and a column for each overtone."""

    time: Array
    overtones: NDArray[np.int32]
    #: The data and the model, as Δf/n in hertz and ΔD as a pure number.
    df_per_n: Array
    dd: Array
    df_model: Array
    dd_model: Array
    #: The model less the data, in standard deviations.
    df_residuals: Array
    dd_residuals: Array
    #: The root mean square by which the model misses Δf/n and ΔD.
    misfit: tuple[float, float]
    #: For spheres, the model of their contact, and why it was taken.
    contact: str = ""
    reason: str = ""
    #: For spheres, each model that was tried, with radii and the least chi-square at each.
    profiles: tuple[tuple[str, Array, Array], ...] = ()
    #: The whole run, of which the fit saw a part.
    run: Run | None = None

    def columns(self) -> Columns:
        found = self._found()
        # Scripts may count on the order of the columns, in which Sauerbrey's mass comes last.
        last = {name: found.pop(name) for name in list(found) if name.startswith(SAUERBREY)}
        residuals = by_overtone(
            self.overtones, self.df_residuals, self.dd_residuals, ("_residual", "_residual")
        )
        return {"time_s": self.time, **found, **residuals, **last}

    def _radius_in_words(self) -> str:
        """With its interval, which says more than its error does."""
        _, value, remark = next(row for row in self._sheet().rows if row[0] == "radius")
        return f"{re.sub(' ± [^ ]+', '', value)} ({remark.removeprefix('95% interval: ')})"

    def _sheet(self) -> Sheet:
        sheet = super()._sheet()
        if SAUERBREY not in self.quantities:
            return sheet
        rows = list(sheet.rows)
        place = next((k for k, row in enumerate(rows) if row[-1] == "fixed"), len(rows))
        when = [f"at {format_quantity(self.time[-1], 's')}"] if len(self.time) > 1 else []
        rows.insert(place, [SAUERBREY, str(self[SAUERBREY]), *when])
        return replace(sheet, rows=rows)


@dataclass(frozen=True, repr=False, eq=False)
class SpectrumFit(FitResult):
    """The fit of a thermal spectrum, at the frequency of each block."""

    frequency: Array
    #: The one-sided densities per hertz of the data and the model, and their difference in standard
    #: deviations.
    psd: Array
    model: Array
    residuals: Array

    def _spectra(self) -> Columns:
        return {
            "frequency_hz": self.frequency,
            "psd": self.psd,
            "model": self.model,
            "residuals": self.residuals,
        }

    def columns(self) -> Columns:
        return self._spectra() | self._found()


@dataclass(frozen=True, repr=False, eq=False)
class Comparison(Result):
    """One run as Sauerbrey's rigid film, as a soft film and as a layer of spheres."""

    film: RunFit
    spheres: RunFit
    warnings: tuple[str, ...] = ()

    @property
    def sauerbrey_mass(self) -> FittedValue:
        return self.film[SAUERBREY]

    @property
    def sauerbrey_misfit(self) -> tuple[float, float]:
        """A rigid film has one Δf/n at all overtones, and no ΔD."""
        df, dd = (np.ma.masked_invalid(own) for own in (self.film.df_per_n, self.film.dd))
        misses = (df - df.mean(axis=1, keepdims=True), dd)
        of_df, of_dd = (math.sqrt(np.ma.filled((miss**2).mean(), np.nan)) for miss in misses)
        return of_df, of_dd

    def columns(self) -> Columns:
        columns = {"time_s": self.film.time, SAUERBREY_COLUMN: self.sauerbrey_mass.values}
        for model, fit in ("film", self.film), ("spheres", self.spheres):
            found = ((name, own) for name, own in fit._found().items() if not name.startswith(SAUERBREY))
            columns |= {name if name.startswith(model) else f"{model}_{name}": own for name, own in found}
        return columns

    def plot(self) -> Figure:
        """The three models' masses against time, and their shifts beside the data."""
        return _drawn(self)

    def _sheet(self) -> Sheet:
        film, spheres = self.film, self.spheres

        def cell(own: FittedValue) -> str:
            return f"{own}{', not decided' if own.error == math.inf else ''}"

        misfits = (self.sauerbrey_misfit, film.misfit, spheres.misfit)
        rows = [
            ["", "Sauerbrey", "film", "spheres"],
            ["mass with liquid", str(self.sauerbrey_mass), cell(film["mass"])],
            ["dry mass", "", "", cell(spheres["dry_mass"])],
            ["thickness", "", cell(film["thickness"])],
            ["modulus", "", cell(film["modulus"])],
            ["radius", "", "", spheres._radius_in_words()],
            ["coverage", "", "", cell(spheres["coverage"])],
            ["contact", "", "", spheres.contact],
            ["misses by", *(f"{df:.2f} Hz, {PPM * dd:.2f}e-6" for df, dd in misfits)],
            ["grade", "", film._grade_in_words, spheres._grade_in_words],
        ]
        above = [f"The models at {format_quantity(film.time[-1], 's')}, and how well they fit all the data:"]
        return Sheet(above, rows, _listed(self.warnings), has_header=True)


@dataclass(frozen=True, repr=False, eq=False)
class ModelShifts(Result):
    """A model's Δf/n in hertz and ΔD as a pure number. Several amounts each have a row of overtones."""

    #: Which quantity the amount is, and its SI unit.
    name: str
    unit: str
    amount: Array
    f0: float
    overtones: NDArray[np.int32]
    df_per_n: Array
    dd: Array

    def columns(self) -> Columns:
        if self.amount.ndim == 0:
            return {"overtone": self.overtones, "df_per_n_hz": self.df_per_n, "dd_ppm": PPM * self.dd}
        shifts = by_overtone(self.overtones, self.df_per_n, PPM * self.dd)
        return {with_unit(self.name, self.unit): self.amount, **shifts}

    def plot(self) -> Figure:
        """The shifts against the overtone, or against the amount if there are several."""
        return _drawn(self)

    def _sheet(self) -> Sheet:
        if self.amount.ndim == 0:
            return Sheet(rows=_shift_rows(self.overtones, self.df_per_n, self.dd), has_header=True)
        rows = [
            [
                format_quantity(amount, self.unit),
                *(", ".join(_shift_cells(*pair)) for pair in zip(df, dd, strict=True)),
            ]
            for amount, df, dd in zip(self.amount, self.df_per_n, self.dd, strict=True)
        ]
        header = [self.name, *(f"n = {n}" for n in self.overtones)]
        return Sheet(["df/n in Hz, and dD in 1e-6:"], [header, *_shortened(rows)], has_header=True)


def _shortened(rows: list[list[str]]) -> list[list[str]]:
    half = MOST_ROWS // 2
    return rows if len(rows) <= MOST_ROWS else [*rows[:half], ["..."], *rows[-half:]]


@dataclass(frozen=True, repr=False, eq=False)
class ModelSpectrum(Result):
    """A model's one-sided density per hertz. It is in m²/Hz, unless the model has a sensitivity."""

    frequency: Array
    psd: Array

    def columns(self) -> Columns:
        return {"frequency_hz": self.frequency, "psd": self.psd}

    def plot(self) -> Figure:
        return _drawn(self)

    def _sheet(self) -> Sheet:
        rows = [[f"{own:.6g}", f"{psd:.4g}"] for own, psd in zip(self.frequency, self.psd, strict=True)]
        return Sheet(rows=[["frequency (Hz)", "density (per Hz)"], *_shortened(rows)], has_header=True)
