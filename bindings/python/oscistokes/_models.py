"""Sets a ready-made model up from a job's keywords, and words the library's messages in those keywords."""

import difflib
import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields
from typing import Any

from ._calls import Analysis
from ._errors import Error, keeping_warnings, refusal, warn
from ._harvest import described
from ._keywords import LiquidOptions, Number
from ._units import in_si
from .constants import Sample

#: Constants to fit: a name, several names, or a mapping from names to hints of their values.
Names = str | Iterable[str] | Mapping[str, Number | None] | None
#: The keyword that stands for each of the library's calls.
_KEYWORDS = {
    "set_baseline": "`baseline`",
    "set_overtones": "`overtones`",
    "set_reference": "`baseline='none'` or `reference`",
}
#: The placements at each coverage, if only their seed is given.
USUAL_PLACEMENTS = 6


def in_keywords(message: str) -> str:
    return re.sub(r"`(\w+)`", lambda name: _KEYWORDS.get(name[1], name[0]), message)


@contextmanager
def job() -> Iterator[Callable[[], tuple[str, ...]]]:
    """Several calls as one, whose warnings each come once. It yields a way to list them."""
    try:
        with keeping_warnings() as held:
            yield lambda: tuple(map(in_keywords, held))
    except Error as error:
        error.args = (error.status, in_keywords(str(error)))
        raise
    for message, flag in held.items():
        warn(in_keywords(message), flag)


def hints(names: Names) -> dict[str, Number | None]:
    if isinstance(names, Mapping):
        return dict(names)
    return dict.fromkeys([names] if isinstance(names, str) else names or ())


def refuse_repeats(names: list[str]) -> None:
    if repeated := [name for name in names if names.count(name) > 1]:
        raise refusal(f"{repeated[0]!r} is given twice; to start a fit from a value, give that to `fit`")


def set_up(sample: Sample, keywords: Mapping[str, Any], options: type[LiquidOptions]) -> Analysis:
    """From the `keywords` that are none of the `options`: `fix`, `fit`, `follow`, and constants to hold."""
    analysis = Analysis(sample)
    units = {quantity.name: quantity.unit for quantity in described(analysis)}
    given = {name: value for name, value in keywords.items() if value is not None}
    fixed, shared, followed = (hints(given.pop(role, None)) for role in ("fix", "fit", "follow"))
    for name in (name for name in given if name not in units):
        near = difflib.get_close_matches(name, [*units, *(field.name for field in fields(options))], n=1)
        raise TypeError(
            f"{name!r} is no option, and no constant of this model"
            + "".join(f"; try {own!r}" for own in near)
        )
    refuse_repeats([*given, *fixed, *shared, *followed])
    for name, value in (given | fixed).items():
        number = in_si(name, value, units[name]) if name in units else 0
        # The model's contact is rigid in each way that has no stiffness.
        if not (number == math.inf and re.fullmatch(r"contact_\w+_stiffness", name)):
            analysis.fix(name, number)
    for change, starts in (analysis.share, shared), (analysis.follow, followed):
        for name, start in starts.items():
            change(name, in_si(name, start or 0, units[name]) if name in units else 0)
    return analysis


def set_sampling(spheres: Analysis, placements: int | None, seed: int | None) -> None:
    if placements is not None or seed is not None:
        spheres.set_sampling(USUAL_PLACEMENTS if placements is None else placements, seed or 0)


def is_named(name: str, keywords: Mapping[str, Any]) -> bool:
    """Whether a constant is held, fitted or followed."""
    return keywords.get(name) is not None or any(
        name in hints(keywords.get(role)) for role in ("fix", "fit", "follow")
    )


def thermal_sample(direction: str | None, keywords: Mapping[str, Any]) -> Sample:
    """A trap if there is a sphere, and otherwise a bare cantilever."""
    directions = {"parallel": Sample.TRAP_PARALLEL, "normal": Sample.TRAP_NORMAL}
    if direction is not None and direction not in directions:
        raise refusal(f"direction = {direction!r}: must be 'parallel' or 'normal'")
    has_height = is_named("height", keywords)
    if not is_named("radius", keywords):
        if has_height or direction or is_named("particle_density", keywords):
            raise refusal("a sphere needs its `radius`")
        return Sample.CANTILEVER
    if has_height and not direction:
        raise refusal("near a wall, give the `direction` of the motion")
    return directions[direction or "parallel"]
