"""Runs a command on each of its files, sensors and windows."""

import sys
import warnings
from argparse import Namespace
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from typing import Any, NamedTuple

from .._errors import Error, ResultWarning
from .._frames import as_file
from .._inputs import list_sensors
from .._keywords import RunOptions
from ..results import Comparison, Run, RunFit
from .actions import Outcome, perform, shared_keywords
from .values import ALL, STANDARD_STREAM, Window


class Case(NamedTuple):
    """Its names head the columns of a table of several."""

    file: str
    #: Its number on the instrument, or 0 if that is not known.
    sensor: int
    window: str

    def __str__(self) -> str:
        return ", ".join(
            filter(None, [self.file, f"sensor {self.sensor}" if self.sensor else "", self.window])
        )


class Answer(NamedTuple):
    case: Case
    outcome: Outcome


def is_batch(options: Namespace) -> bool:
    """This depends on the options alone, so that a script knows which form of output it gets."""
    has_sensors = options.sensors == ALL or len(options.sensors) > 1
    return len(options.files) > 1 or has_sensors or any(window.label for window in options.windows)


def _windows(options: Namespace) -> list[Window]:
    labels = [window.label for window in options.windows]
    if not any(labels):
        # Like any other option, a later one replaces an earlier one.
        return list(options.windows[-1:]) or [Window("", None)]
    if not all(labels) or len(set(labels)) < len(labels):
        raise ValueError("each of several windows needs a label of its own, as in --window rinsed=3000:3500")
    return list(options.windows)


def _as_path(name: str) -> AbstractContextManager[Any]:
    """The standard input is copied, since it may be read for several cases."""
    return as_file(sys.stdin.buffer, "standard input") if name == STANDARD_STREAM else nullcontext(name)


def _sensor_of(outcome: Outcome) -> int:
    fit = outcome.film if isinstance(outcome, Comparison) else outcome
    run = fit.run if isinstance(fit, RunFit) else fit
    return run.sensor if isinstance(run, Run) else 0


def run_cases(options: Namespace) -> tuple[list[Answer], list[tuple[Case, str]]]:
    """The answers, and the cases of a batch that failed, each with its reason."""
    answers, failures, windows = [], [], _windows(options)

    @contextmanager
    def attempt(case: Case) -> Iterator[None]:
        try:
            yield
        except (Error, OSError) as error:
            if not is_batch(options):
                raise
            failures.append((case, str(error)))

    with ExitStack() as held, warnings.catch_warnings():
        # Each result lists its own warnings.
        warnings.simplefilter("ignore", ResultWarning)
        options = Namespace(**vars(options))
        options.reference = options.reference and held.enter_context(_as_path(options.reference))
        for file in options.files:
            path, sensors = held.enter_context(_as_path(file)), options.sensors
            if sensors == ALL:
                sensors = []
                with attempt(Case(file, 0, "")):
                    sensors = list_sensors(path, RunOptions._taken_from(shared_keywords(options)))
            for sensor in sensors:
                for label, times in windows:
                    chosen = {} if options.action == "fit-spectrum" else {"sensor": sensor, "window": times}
                    with attempt(case := Case(file, sensor, label)):
                        outcome = perform(options, path, **chosen)
                        answers.append(Answer(case._replace(sensor=_sensor_of(outcome)), outcome))
    return answers, failures
