"""Array-likes as the contiguous arrays that C reads, with nothing silently cut or rounded."""

import operator
import os
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import refusal
from ._options import Option, refuse_option

Dims = tuple[int | str, ...]


def _is_pandas_na(value: object) -> bool:
    return type(value).__name__ == "NAType"


def _unmasked(name: str, value: Any, missing: bool = False) -> Any:
    """The value without masks, which NumPy would drop. Masked entries are NaN if `missing`, else refused."""
    refuse_option(name, value)
    if isinstance(value, list | tuple):
        is_plain = set(map(type, value)) <= {float, int}
        return value if is_plain else [_unmasked(name, item, missing) for item in value]
    is_masked = isinstance(value, np.ma.MaskedArray) and np.ma.is_masked(value)
    if not is_masked and not _is_pandas_na(value):
        return value
    if not missing:
        raise refusal(f"{name} has a masked or missing entry, which only a fit's data may have")
    return np.where(np.ma.getmaskarray(value), np.nan, np.ma.getdata(value)) if is_masked else np.nan


def _array(name: str, value: ArrayLike, missing: bool = False) -> NDArray[Any]:
    array = np.asarray(_unmasked(name, value, missing))
    if array.dtype == object:
        # A pandas column that holds NA arrives as objects.
        array = np.asarray(_unmasked(name, array.tolist(), missing))
    return array


def _is_text(value: object) -> bool:
    return isinstance(value, str | bytes) or (isinstance(value, np.ndarray) and value.dtype.kind in "SU")


def _holds_whole_floats(array: NDArray[Any]) -> bool:
    return array.dtype.kind == "f" and bool(np.all(np.isfinite(array) & (array == np.floor(array))))


def as_real(name: str, value: Any) -> float:
    value = _unmasked(name, value)
    if value is None or _is_text(value) or (np.iscomplexobj(value) and np.any(np.imag(value))):
        raise TypeError(f"{name} = {value!r}: must be a real number")
    return float(value.real if np.iscomplexobj(value) else value)


def as_flag(name: str, value: object) -> bool:
    if _is_text(value):
        raise TypeError(f"{name} = {value!r}: must be True or False")
    return bool(_unmasked(name, value))


def as_text(name: str, value: object) -> bytes | None:
    """A text or a path as C reads it. None stays None."""
    if value is None:
        return None
    if not isinstance(value, str | bytes | os.PathLike):
        raise TypeError(f"{name} = {value!r}: must be a string")
    encoded = value.encode() if isinstance(value, str) and name != "path" else os.fsencode(value)
    if b"\0" in encoded:
        raise refusal(f"{name} holds a null character")
    return encoded


def as_index(name: str, value: int) -> int:
    if _array(name, value).dtype == bool:
        raise TypeError(f"{name} must be one index, not a boolean")
    return whole(name, value, np.int64)


def as_option(name: str, value: Option | str | int, family: type[Option]) -> int:
    """The code of a member of `family`, from the member, its name or a plain integer."""
    spellings = {member.spelling: member.value for member in family}
    known = f"must be a {family.__name__}, or one of {', '.join(map(repr, spellings))}"
    if isinstance(value, str):
        spelling = value.lower().replace("-", "_").replace(" ", "_")
        if spelling not in spellings:
            raise refusal(f"{name} = {value!r}: {known}")
        return spellings[spelling]
    if isinstance(value, Option) and not isinstance(value, family):
        raise TypeError(f"{name} = {type(value).__name__}.{value.name}: {known}")
    return whole(name, value.value if isinstance(value, Option) else value, np.int32)


def selected(name: str, value: ArrayLike, count: Callable[[], int] | None = None) -> NDArray[Any]:
    """Indices as they are, or those at which a mask is true. `count` tells how long a mask must be."""
    array = _array(name, value)
    if array.dtype != bool:
        return array
    if array.ndim != 1:
        raise TypeError(f"{name} holds booleans of the shape {array.shape}, but a mask has one dimension")
    if count and len(array) != count():
        raise refusal(f"{name} is a mask of length {len(array)}, not {count()}")
    return np.flatnonzero(array)


def whole(name: str, value: Any, dtype: type[np.integer[Any]]) -> int:
    """An integer in the range of `dtype`, from an integer or from a float with no fraction."""
    refuse_option(name, value)
    if not isinstance(value, int):
        array = _array(name, value)
        if array.ndim == 0 and _holds_whole_floats(array):
            value = int(array)
    number = operator.index(value)
    if not np.iinfo(dtype).min <= number <= np.iinfo(dtype).max:
        raise refusal(f"{name} = {number}: out of range")
    return number


def address(array: NDArray[Any] | None) -> int | None:
    return None if array is None else array.ctypes.data


def _check_elements(name: str, array: NDArray[Any], dtype: type) -> None:
    fits = np.can_cast(array.dtype, dtype, "same_kind")
    if issubclass(dtype, np.integer):
        fits = (fits and array.dtype != bool) or _holds_whole_floats(array)
    if not fits:
        raise TypeError(f"{name} holds {array.dtype}, not {dtype.__name__}")
    if issubclass(dtype, np.integer):
        for extreme in array.min(), array.max():
            whole(name, int(extreme), dtype)


def is_numeric_array(value: Any) -> bool:
    """Whether it is an array or a nested list of numbers, and not one number or something else."""
    if isinstance(value, list | tuple):
        return bool(value) and all(
            np.issubdtype(type(item), np.number) or is_numeric_array(item) for item in value
        )
    return hasattr(value, "__array__") and np.ndim(value) > 0 and np.asarray(value).dtype.kind in "iufc"


class Shapes:
    """One call's inputs. The first to have a named length sets it, and the others must agree."""

    def __init__(self, **lengths: int) -> None:
        self._lengths = lengths
        #: Whether a length is 1 only because a single item stood in place of a list.
        self.is_single = False

    def length(self, name: str) -> int:
        return self._lengths.get(name, 0)

    def optional(
        self, name: str, value: ArrayLike | None, dtype: type, dims: Dims, isotropic: bool = False
    ) -> NDArray[Any] | None:
        return None if value is None else self.take(name, value, dtype, dims, isotropic)

    def take(
        self,
        name: str,
        value: ArrayLike,
        dtype: type,
        dims: Dims,
        isotropic: bool = False,
        missing: bool = False,
    ) -> NDArray[Any]:
        """A value that lacks its first, named length stands for all along it.

        If `isotropic`, one number stands for the three axes too. If `missing`, masked entries become NaN.
        """
        array = _array(name, value, missing)
        if array.size:
            _check_elements(name, array, dtype)
        if isotropic and array.ndim == 0:
            array = np.broadcast_to(array, 3)
        given = array.shape
        if dims and isinstance(dims[0], str):
            if given == (0,) and isinstance(dims[-1], int):
                array = array.reshape(0, *(dim if isinstance(dim, int) else 0 for dim in dims[1:]))
            elif array.ndim == len(dims) - 1:
                self.is_single |= dims[0] not in self._lengths
                array = np.broadcast_to(array, (self._lengths.get(dims[0], 1), *given))
        for dim, length in zip(dims, array.shape, strict=False):
            if isinstance(dim, str) and array.ndim == len(dims):
                self._lengths.setdefault(dim, length)
        expected = tuple(self._lengths.get(dim, dim) if isinstance(dim, str) else dim for dim in dims)
        if array.shape != expected:
            raise refusal(f"{name} has the shape {given}, not {expected}".replace("'", ""))
        return np.require(array, dtype, ["C", "A"])
