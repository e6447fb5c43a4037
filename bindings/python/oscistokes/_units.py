"""Numbers with a unit, such as "30 nm", in SI."""

import re
from fractions import Fraction
from math import pi
from typing import Any

from ._arrays import as_real
from ._errors import refusal

#: The power of each of the metre, kilogram, second, kelvin, mole, volt and radian.
Dimensions = dict[str, int]

_PREFIXES = {"a": -18, "f": -15, "p": -12, "n": -9, "u": -6, "m": -3, "c": -2, "k": 3, "M": 6, "G": 9}
#: Each unit's size in SI, and its dimensions. These may take a prefix.
_UNITS: dict[str, tuple[Fraction, Dimensions]] = {
    "m": (Fraction(1), {"m": 1}),
    "g": (Fraction("1e-3"), {"kg": 1}),
    "s": (Fraction(1), {"s": 1}),
    "K": (Fraction(1), {"K": 1}),
    "mol": (Fraction(1), {"mol": 1}),
    "V": (Fraction(1), {"V": 1}),
    "rad": (Fraction(1), {"rad": 1}),
    "Hz": (Fraction(1), {"s": -1}),
    "N": (Fraction(1), {"kg": 1, "m": 1, "s": -2}),
    "J": (Fraction(1), {"kg": 1, "m": 2, "s": -2}),
    "Pa": (Fraction(1), {"kg": 1, "m": -1, "s": -2}),
    "Pas": (Fraction(1), {"kg": 1, "m": -1, "s": -1}),
    "P": (Fraction("0.1"), {"kg": 1, "m": -1, "s": -1}),
    "L": (Fraction("1e-3"), {"m": 3}),
    "l": (Fraction("1e-3"), {"m": 3}),
    "Da": (Fraction("1e-3"), {"kg": 1, "mol": -1}),
}
_SYMBOLS = _UNITS | {
    prefix + symbol: (size * Fraction(10) ** power, dimensions)
    for prefix, power in _PREFIXES.items()
    for symbol, (size, dimensions) in _UNITS.items()
}
_SYMBOLS |= {
    "min": (Fraction(60), {"s": 1}),
    "h": (Fraction(3600), {"s": 1}),
    "day": (Fraction(86400), {"s": 1}),
    "Å": (Fraction("1e-10"), {"m": 1}),
    "deg": (Fraction(pi) / 180, {"rad": 1}),
    "°": (Fraction(pi) / 180, {"rad": 1}),
    "%": (Fraction("1e-2"), {}),
    "ppm": (Fraction("1e-6"), {}),
}
_CELSIUS, _ICE_POINT = ("C", "°C", "degC"), Fraction("273.15")
_PLAIN_LETTERS = str.maketrans({"µ": "u", "μ": "u", "²": "2", "³": "3", "·": " ", "*": " ", ".": " "})
# An exponent of three digits is past any float, and a longer one would take Fraction very long.
_NUMBER_AND_UNIT = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?)\s*(\S.*?)\s*")
_FACTOR = re.compile(r"(\D+?)(?:\^?(-?\d))?")


def _parsed(unit: str) -> tuple[Fraction, Dimensions] | None:
    """The size and the dimensions of a unit such as "ng/cm^2". All that follows a slash divides."""
    size, dimensions = Fraction(1), Dimensions()
    for place, part in enumerate(unit.translate(_PLAIN_LETTERS).removeprefix("1").split("/")):
        for factor in part.split():
            match = _FACTOR.fullmatch(factor)
            if not match or match[1] not in _SYMBOLS:
                return None
            own_size, own_dimensions = _SYMBOLS[match[1]]
            power = int(match[2] or 1) * (-1 if place else 1)
            size *= own_size**power
            for base, own_power in own_dimensions.items():
                dimensions[base] = dimensions.get(base, 0) + own_power * power
    return size, {base: power for base, power in dimensions.items() if power}


def in_si(name: str, value: Any, unit: str) -> float:
    """A value in the SI `unit`. A bare number is in that unit already.

    >>> in_si("radius", "30 nm", "m"), in_si("density", "1.05g/cm3", "kg/m^3")
    (3e-08, 1050.0)
    """
    if not isinstance(value, str):
        return as_real(name, value)
    try:
        return float(value)
    except ValueError:
        match = _NUMBER_AND_UNIT.fullmatch(value)
    if match and unit == "K" and match[2] in _CELSIUS:
        return float(Fraction(match[1]) + _ICE_POINT)
    given, wanted = _parsed(match[2]) if match else None, _parsed(unit)
    if not match or not given or not wanted or given[1] != wanted[1]:
        kind = f"in {unit}, or in another unit of that kind" if unit else "with no unit, or in % or ppm"
        raise refusal(f"{name} = {value!r}: must be a number {kind}")
    return float(Fraction(match[1]) * given[0])


def pair_in_si(name: str, pair: Any, unit: str, second_unit: str | None = None) -> tuple[float, float]:
    """Two numbers, such as the ends of a range. None is no limit."""
    if isinstance(pair, str) or not hasattr(pair, "__len__") or len(pair) != 2:
        raise TypeError(f"{name} = {pair!r}: must be a pair, such as (0, 100)")
    low, high = pair
    return (
        in_si(name, "-inf" if low is None else low, unit),
        in_si(name, "inf" if high is None else high, unit if second_unit is None else second_unit),
    )
