"""Array-likes as the contiguous arrays that C reads, with nothing silently cut or rounded."""

import operator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import refusal

Dims = tuple[int | str, ...]


def whole(name: str, value: int, dtype: type[np.integer[Any]]) -> int:
    number = operator.index(value)
    if not np.iinfo(dtype).min <= number <= np.iinfo(dtype).max:
        raise refusal(f"{name} = {number}: out of range")
    return number


def address(array: NDArray[Any] | None) -> int | None:
    return None if array is None else array.ctypes.data


class Shapes:
    """One call's inputs. The first to have a named length sets it, and the others must agree."""

    def __init__(self) -> None:
        self._lengths: dict[str, int] = {}

    def length(self, name: str) -> int:
        return self._lengths.get(name, 0)

    def optional(self, name: str, value: ArrayLike | None, dtype: type, dims: Dims) -> NDArray[Any] | None:
        return None if value is None else self.take(name, value, dtype, dims)

    def take(self, name: str, value: ArrayLike, dtype: type, dims: Dims) -> NDArray[Any]:
        """A value that lacks its first, named length stands for all along it."""
        array = np.asarray(value)
        if array.size and not np.can_cast(array.dtype, dtype, "same_kind"):
            raise TypeError(f"{name} holds {array.dtype}, not {dtype.__name__}")
        if array.size and issubclass(dtype, np.integer):
            for extreme in array.min(), array.max():
                whole(name, int(extreme), dtype)
        given = array.shape
        if dims and isinstance(dims[0], str):
            if given == (0,) and isinstance(dims[-1], int):
                array = array.reshape(0, *(dim if isinstance(dim, int) else 0 for dim in dims[1:]))
            elif array.ndim == len(dims) - 1:
                array = np.broadcast_to(array, (self._lengths.get(dims[0], 1), *given))
        for dim, length in zip(dims, array.shape, strict=False):
            if isinstance(dim, str) and array.ndim == len(dims):
                self._lengths.setdefault(dim, length)
        expected = tuple(self._lengths.get(dim, dim) if isinstance(dim, str) else dim for dim in dims)
        if array.shape != expected:
            raise refusal(f"{name} has the shape {given}, not {expected}".replace("'", ""))
        return np.require(array, dtype, ["C", "A"])
