"""Handles that are freed with their last reference."""

import copy
from collections.abc import Callable
from ctypes import byref, c_void_p, create_string_buffer
from types import MemberDescriptorType
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from . import _raw as raw
from ._errors import check

_H = TypeVar("_H", bound="Handle")
_M = TypeVar("_M", bound="Mutable")
# Room for the findings of a structure with hundreds of constants.
_DESCRIPTION_BYTES = 1 << 16


class _Owner(c_void_p):
    destroy: Callable[[c_void_p], None]

    def __del__(self) -> None:
        self.destroy(self)


class Handle:
    _destroy: ClassVar[Callable[[c_void_p], None]]
    _from_bytes: ClassVar[Callable[..., int] | None] = None
    _CALLBACKS: ClassVar[tuple[str, ...]] = ()
    # The library refuses NULL, which is all that an object made in some other way has.
    _pointer = c_void_p()

    if TYPE_CHECKING:

        def to_bytes(self) -> bytes: ...

    def _description(self) -> str:
        text = create_string_buffer(_DESCRIPTION_BYTES)
        # A debugger may ask while the handle is busy, or before it is there.
        failed = raw.osk_describe(self._pointer, len(text), text)
        return str((raw.osk_last_error() if failed else text.value).decode())

    def __str__(self) -> str:
        # A subclass with a repr of its own expects to print as that.
        return self._description() if type(self).__repr__ is Handle.__repr__ else repr(self)

    def __repr__(self) -> str:
        first_line = self._description().partition("\n")[0]
        return f"<{type(self).__name__}: {first_line}>"

    def __getstate__(self) -> dict[str, Any]:
        if self._from_bytes is None:
            raise TypeError(
                f"an oscistokes.{type(self).__name__} cannot be pickled; pickle what its methods return"
            )
        # A progress callback belongs to the process that is watching.
        kept = {name: value for name, value in self._attributes().items() if name != "_progress"}
        return {"bytes": self.to_bytes(), "attributes": kept}

    def __setstate__(self, state: dict[str, Any]) -> None:
        from_bytes, pointer = type(self)._from_bytes, self._vacancy()
        assert from_bytes is not None
        check(from_bytes(len(state["bytes"]), state["bytes"], byref(pointer)))
        self._own(pointer)
        self._restore(state["attributes"])

    def __copy__(self: _H) -> _H:
        # Solutions and ensembles never change, so their copies can share one handle.
        return self._twin(self._pointer)

    def __deepcopy__(self: _H, memo: dict[int, Any]) -> _H:
        memo[id(self)] = twin = self.__copy__()
        attributes = self._attributes()
        for name in self._CALLBACKS:
            # Callbacks are shared, unless they are the object's own methods.
            if getattr(attributes.get(name), "__self__", None) is not self:
                attributes.pop(name, None)
        twin._restore(copy.deepcopy(attributes, memo))
        return twin

    def _twin(self: _H, pointer: c_void_p) -> _H:
        """An object of the same class and attributes, with this handle."""
        twin = self._adopt(pointer)
        twin._restore(self._attributes())
        return twin

    @classmethod
    def _slots(cls) -> set[str]:
        members = (member for base in cls.__mro__ for member in vars(base).items())
        return {name for name, value in members if isinstance(value, MemberDescriptorType)}

    def _attributes(self) -> dict[str, Any]:
        """All but the handle, with those that a subclass keeps in slots."""
        in_slots = {name: getattr(self, name) for name in self._slots() if hasattr(self, name)}
        return {name: value for name, value in vars(self).items() if name != "_pointer"} | in_slots

    def _restore(self, attributes: dict[str, Any]) -> None:
        slots = self._slots()
        for name, value in attributes.items():
            if name in slots:
                object.__setattr__(self, name, value)
            else:
                vars(self)[name] = value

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
        handle = object.__new__(cls)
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

        def copy(self: _M) -> _M: ...

    def __copy__(self: _M) -> _M:
        return self.copy()
