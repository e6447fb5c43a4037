"""Handles that are freed with their last reference."""

from collections.abc import Callable
from ctypes import c_void_p
from typing import ClassVar, TypeVar

_H = TypeVar("_H", bound="Handle")


class _Owner(c_void_p):
    destroy: Callable[[c_void_p], None]

    def __del__(self) -> None:
        self.destroy(self)


class Handle:
    _destroy: ClassVar[Callable[[c_void_p], None]]
    # The library refuses NULL, which is all that an object made in some other way has.
    _pointer = c_void_p()

    def _own(self, pointer: c_void_p) -> None:
        owner = _Owner(pointer.value)
        owner.destroy = type(self)._destroy
        self._pointer = owner

    @classmethod
    def _adopt(cls: type[_H], pointer: c_void_p) -> _H:
        handle = cls.__new__(cls)
        handle._own(pointer)
        return handle

    @classmethod
    def _of(cls, handle: object) -> c_void_p:
        if not isinstance(handle, cls):
            raise TypeError(f"expected oscistokes.{cls.__name__}, not {type(handle).__name__}")
        return handle._pointer
