"""Handles that are freed with their last reference."""

from collections.abc import Callable
from ctypes import byref, c_void_p
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar, cast

from ._errors import check

_H = TypeVar("_H", bound="Handle")
_M = TypeVar("_M", bound="Mutable")


class _Owner(c_void_p):
    destroy: Callable[[c_void_p], None]

    def __del__(self) -> None:
        self.destroy(self)


class Handle:
    _destroy: ClassVar[Callable[[c_void_p], None]]
    _from_bytes: ClassVar[Callable[..., int] | None] = None
    # The library refuses NULL, which is all that an object made in some other way has.
    _pointer = c_void_p()

    if TYPE_CHECKING:

        def to_bytes(self) -> bytes: ...

    def __getstate__(self) -> dict[str, Any]:
        if self._from_bytes is None:
            raise TypeError(
                f"an oscistokes.{type(self).__name__} cannot be pickled; pickle what its methods return"
            )
        # A progress callback belongs to the process that is watching.
        kept = {name: value for name, value in vars(self).items() if name not in ("_pointer", "_progress")}
        return {"bytes": self.to_bytes(), "attributes": kept}

    def __setstate__(self, state: dict[str, Any]) -> None:
        from_bytes, pointer = type(self)._from_bytes, self._vacancy()
        assert from_bytes is not None
        check(from_bytes(len(state["bytes"]), state["bytes"], byref(pointer)))
        self._own(pointer)
        vars(self).update(state["attributes"])

    def __copy__(self: _H) -> _H:
        # Solutions and ensembles never change, so their copies can share one handle.
        return self._adopt(self._pointer)

    def __deepcopy__(self: _H, memo: object) -> _H:
        return self.__copy__()

    @classmethod
    def _vacancy(cls) -> c_void_p:
        """Where a call can put a new handle, which is then freed even if a warning is raised as an error."""
        owner = _Owner()
        owner.destroy = cls._destroy
        return owner

    def _own(self, pointer: c_void_p) -> None:
        self._pointer = pointer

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


class Mutable(Handle):
    """A handle that calls can change, so that a copy needs a handle of its own."""

    if TYPE_CHECKING:

        def copy(self) -> "Mutable": ...

    def __copy__(self: _M) -> _M:
        return cast(_M, self.copy())
