"""Statuses as exceptions."""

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


_KINDS = {constants.ERROR_ARGUMENT: ArgumentError, constants.ERROR_MEMORY: OutOfMemoryError}


def refusal(message: str) -> Error:
    return ArgumentError(constants.ERROR_ARGUMENT, message)


def check(status: int) -> None:
    if status != constants.OK:
        raise _KINDS.get(status, Error)(status, raw.osk_last_error().decode())
