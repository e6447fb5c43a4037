"""Statuses as exceptions, and the library's warnings as Python's."""

import inspect
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from . import _raw as raw
from . import constants


class Error(RuntimeError):
    """A failed call. A bad argument is also a ValueError, and a lack of memory a MemoryError."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(status, message)
        #: An ERROR_ constant.
        self.status = status

    def __str__(self) -> str:
        return str(self.args[1])


class ArgumentError(Error, ValueError):
    pass


class OutOfMemoryError(Error, MemoryError):
    pass


class ResultWarning(UserWarning):
    """A call succeeded, but its result is doubtful."""

    def __init__(self, message: str, flag: int = 0) -> None:
        super().__init__(message)
        #: A WARNING_ constant.
        self.flag = flag


_KINDS = {constants.ERROR_ARGUMENT: ArgumentError, constants.ERROR_MEMORY: OutOfMemoryError}


def refusal(message: str) -> Error:
    return ArgumentError(constants.ERROR_ARGUMENT, message)


def last_warning_flags() -> int:
    """The sum of the WARNING_ flags of this thread's last call, or 0."""
    return int(raw.osk_last_warning_flags())


def last_warnings() -> str:
    """The warnings of this thread's last call, one line for each flag, lowest first."""
    return str(raw.osk_last_warnings().decode())


class _Thread(threading.local):
    #: While a job of several calls is under way, its warnings wait here.
    held: dict[str, int] | None = None


_thread = _Thread()


def warn(message: str, flag: int) -> None:
    """Issues a warning, which names the first line outside this package."""
    if _thread.held is not None:
        _thread.held[message] = flag
        return
    level = 1
    frame = inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in (__package__, "contextlib"):
        level += 1
        frame = frame.f_back
    warnings.warn(ResultWarning(message, flag), stacklevel=level)


@contextmanager
def keeping_warnings() -> Iterator[dict[str, int]]:
    """Issues no warning, but yields their messages with their flags."""
    outer = _thread.held
    _thread.held = held = dict[str, int]()
    try:
        yield held
    finally:
        _thread.held = outer


def _issue_warnings(flags: int) -> None:
    for line in last_warnings().splitlines():
        lowest = flags & -flags
        flags -= lowest
        warn(line, lowest)


def check(status: int) -> None:
    """Raises the failure of the call just made, or issues its warnings."""
    if status != constants.OK:
        raise _KINDS.get(status, Error)(status, raw.osk_last_error().decode())
    if flags := last_warning_flags():
        _issue_warnings(flags)
