"""Checks and allocates the arrays that the extension reads and writes."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from cutproj._errors import BadInput, OutOfMemory, WrongType

Array = np.ndarray[Any, Any]

# The extension writes whole machine words, whatever alignment NumPy asks of the type.
_WORD_BYTES = 8


def _no_room(what: str) -> OutOfMemory:
    return OutOfMemory(
        f"limit reached: there is no memory for {what}; ask for fewer, or take them in pieces,"
        " as to_dask does"
    )


class Target:
    """Where a fill writes: a new array, or the caller's `out`.

    `flat` is contiguous. It shares its memory with the result, unless `out` is strided.
    """

    def __init__(self, shape: Sequence[int], dtype: np.dtype[Any], out: object) -> None:
        shape = tuple(shape)
        self._out = None if out is None else _checked_out(out, shape, dtype)
        if self._out is not None and _is_plain(self._out):
            self._written = self._out
        else:
            try:
                self._written = np.empty(shape, dtype)
            except (MemoryError, ValueError):
                raise _no_room(f"{math.prod(shape):,} values of type {dtype}") from None
        self.flat = np.asarray(self._written).reshape(-1)

    def finish(self) -> Array:
        if self._out is None:
            return self._written
        if self._out is not self._written:
            self._out[...] = self._written
        return self._out


def _is_plain(array: Array) -> bool:
    alignment = min(array.itemsize, _WORD_BYTES)
    return array.flags.c_contiguous and array.__array_interface__["data"][0] % alignment == 0


def _checked_out(out: object, shape: tuple[int, ...], dtype: np.dtype[Any]) -> Array:
    if not isinstance(out, np.ndarray):
        raise WrongType(f"out must be a NumPy array, but is {type(out).__name__}")
    if out.shape != shape or out.dtype != dtype:
        raise BadInput(
            f"out has the shape {out.shape} and the type {out.dtype}, but needs {shape} and {dtype}"
        )
    if not out.flags.writeable:
        raise BadInput("out is read-only; give an array that can be written")
    return out


def float_array(values: Any) -> Array:
    """Real numbers in any shape, as a contiguous float64 array. What is missing becomes NaN."""
    try:
        array = np.asarray(values)
        if array.dtype.kind == "O" and hasattr(values, "to_numpy"):
            array = values.to_numpy(dtype=object, na_value=np.nan)
        has_text = array.dtype.kind == "O" and any(isinstance(item, str) for item in array.flat)
        if has_text or array.dtype.kind not in "biufO":
            raise TypeError(f"they are {'text' if has_text else f'of the type {array.dtype}'}")
        array = np.require(array, np.float64, ["C_CONTIGUOUS", "ALIGNED"])
    except MemoryError:
        raise _no_room("a copy of the input") from None
    except (TypeError, ValueError, OverflowError) as error:
        raise WrongType(f"the values must be real numbers that floats can hold: {error}") from None
    if hasattr(values, "filled") and np.ma.is_masked(values):
        return np.where(np.ma.getmaskarray(values), np.nan, array)
    return array


def floats(values: object) -> Array:
    """A list of real numbers, as `float_array` gives it. A table of one column counts as one."""
    array = float_array(values)
    if array.ndim == 2 and array.shape[1] == 1:
        return array[:, 0]
    if array.ndim != 1:
        raise BadInput(f"expected one list of numbers, but got the shape {array.shape}")
    return array


def value_table(values: Any, alphabet: Mapping[str, bool], dtype: Any, out: object) -> Array:
    """The value of each letter, in the type of the result.

    `alphabet` tells for each name whether the letter occurs, and so needs a value.
    """
    by_name = _by_name(values, alphabet)
    # A letter that never occurs borrows a value, so as not to widen the type.
    spare = next(iter(by_name.values()))
    given = _numeric([by_name.get(name, spare) for name in alphabet])
    if dtype is None:
        dtype = out.dtype if isinstance(out, np.ndarray) else given.dtype
    try:
        with np.errstate(all="ignore"):
            wanted = np.dtype(dtype)
            is_real = given.dtype.kind == "c" and wanted.kind != "c"
            table = (given.real if is_real else given).astype(wanted)
            rounds = wanted.kind in "fc" and given.dtype.kind in "biufc"
            if rounds:
                kept = np.isfinite(table) == np.isfinite(given)
                kept &= ((table == 0) == (given == 0)) & (not is_real or given.imag == 0)
            else:
                kept = np.array(
                    [a == b for a, b in zip(table.tolist(), given.tolist(), strict=True)]
                )
    except (TypeError, ValueError) as error:
        raise BadInput(f"the values cannot be written as {dtype!r}: {error}") from None
    if table.dtype.hasobject or table.ndim != 1 or not np.all(kept):
        raise BadInput(f"the type {wanted} cannot hold the values {given.tolist()}; give another")
    return table


def _by_name(values: Any, alphabet: Mapping[str, bool]) -> dict[str, object]:
    needed = [name for name, occurs in alphabet.items() if occurs]
    example = "{" + ", ".join(f'"{name}": ...' for name in needed[:3]) + "}"
    if isinstance(values, Mapping):
        by_name = {str(name): value for name, value in values.items()}
    elif isinstance(values, list | tuple | range) or (
        isinstance(values, np.ndarray) and values.ndim == 1
    ):
        names = needed if len(values) == len(needed) else list(alphabet)
        if len(values) != len(names):
            raise BadInput(f"{len(values)} values for {len(needed)} letters; give {example}")
        by_name = dict(zip(names, values, strict=True))
    else:
        raise WrongType(f"the values must be a dict such as {example}, not {type(values).__name__}")
    if unknown := [name for name in by_name if name not in alphabet]:
        raise BadInput(f"there is no letter {unknown[0]!r}; give {example}")
    if missing := [name for name in needed if name not in by_name]:
        raise BadInput(f"the letter {missing[0]} occurs, but has no value; give {example}")
    return by_name


def _numeric(values: list[Any]) -> Array:
    """The values in the type that NumPy would choose, with exact ones rounded to floats."""
    if any(isinstance(value, str) for value in values):
        if all(isinstance(value, str) and len(value) == 1 for value in values):
            return np.array(values)
        raise WrongType('a value must be a number or one character; for text write cp.Real("1/3")')
    try:
        array = np.array(values)
        if array.dtype.kind == "O":
            array = np.array([complex(value) for value in values])
            array = array if array.imag.any() else array.real.copy()
    except (TypeError, ValueError, OverflowError) as error:
        raise WrongType(f"each letter needs one number: {error}") from None
    if array.ndim != 1:
        raise WrongType("each letter needs one number, and not a list")
    return array
