"""Reads the values of the command's options, and words the package's messages in those options."""

import argparse
import glob
import math
import os
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from .._inputs import NONE
from .._units import in_si

#: In place of a file's name, for the standard input or output.
STANDARD_STREAM = "-"
#: In place of a sensor's number.
ALL = "all"
TIME_UNITS = ("us", "ms", "s", "min", "h", "day")
_KEYWORDS = (
    "sensor f0 convention dissipation time_unit decimal_mark sheet column columns sample_rate averages "
    "baseline reference drift window average overtones radius direction viscosity fit"
)
#: The option that stands for each keyword.
_OPTIONS = {name: "--" + name.replace("_", "-") for name in _KEYWORDS.split()}
_OPTIONS["baseline='none'"] = "--baseline none"


class Window(NamedTuple):
    label: str
    times: tuple[float, float] | None


def as_options(message: object) -> str:
    """The package names a keyword as `time_unit`, where the command has --time-unit."""
    return re.sub(r"`([\w=']+)`", lambda name: _OPTIONS.get(name[1], name[0]), str(message))


def with_values_attached(arguments: Sequence[str]) -> list[str]:
    """Joins an option to a value such as -200:-10 or -,time,f, which argparse would take for an option."""
    joined: list[str] = []
    for word in arguments:
        if joined and re.fullmatch(r"--[\w-]+", joined[-1]) and re.match(r"-([\d.,]|inf)", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def with_files_expanded(names: Sequence[str]) -> list[str]:
    """The shells of Windows leave a pattern such as *.csv to the program."""
    return [
        own
        for name in names
        for own in ([name] if os.path.exists(name) else sorted(glob.glob(name)) or [name])
    ]


def number(unit: str) -> Callable[[str], float]:
    """Reads a number in the SI `unit`, unless it names another."""

    def read(text: str) -> float:
        try:
            return in_si("", text, unit)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error).removeprefix(" = ")) from None

    return read


def positive(unit: str = "") -> Callable[[str], float]:
    def read(text: str) -> float:
        if not 0 < (value := number(unit)(text)) < math.inf:
            raise argparse.ArgumentTypeError(f"expected a positive number, not {text!r}")
        return value

    return read


def span(unit: str, second_unit: str | None = None) -> Callable[[str], tuple[float, float]]:
    """Reads two numbers around a colon. Either may be left out, for no limit."""

    def read(text: str) -> tuple[float, float]:
        if text.count(":") != 1:
            raise argparse.ArgumentTypeError(f"expected two numbers around a colon, not {text!r}")
        low, high = text.split(":")
        return number(unit)(low or "-inf"), number(unit if second_unit is None else second_unit)(
            high or "inf"
        )

    return read


def baseline(text: str) -> tuple[float, float] | str:
    return NONE if text.lower() == NONE else span("s")(text)


def window(text: str) -> Window:
    label, _, times = text.rpartition("=")
    return Window(label, span("s")(times))


def instrument_errors(text: str) -> list[float] | str:
    if text.lower() == NONE:
        return NONE
    if text.count(":") != 3:
        raise argparse.ArgumentTypeError(f"expected four numbers between colons, or none, not {text!r}")
    return [number(unit)(own) for own, unit in zip(text.split(":"), ("Hz", "", "", ""), strict=True)]


def time_unit(text: str) -> float:
    """A unit's name, or the seconds that it stands for."""
    try:
        return positive("s")(f"1 {text}" if text in TIME_UNITS else text)
    except argparse.ArgumentTypeError:
        raise argparse.ArgumentTypeError(
            f"expected {', '.join(TIME_UNITS)} or seconds, not {text!r}"
        ) from None


def counting(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 on, not {text!r}")
    return int(text)


def countings(text: str) -> list[int]:
    return [counting(own) for own in text.split(",")]


def sensors(text: str) -> list[int] | str:
    return ALL if text.lower() == ALL else countings(text)


def hinted(text: str) -> tuple[str, str | None]:
    """NAME or NAME=START. The model knows the unit of the start."""
    name, _, value = text.partition("=")
    return name.replace("-", "_"), value or None


def assignment(text: str) -> tuple[str, str | None]:
    if not text.partition("=")[2]:
        raise argparse.ArgumentTypeError(f"expected NAME=VALUE, not {text!r}")
    return hinted(text)
