"""Reads the positions of samples. Those that floats cannot hold count from an exact origin."""

import datetime
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from cutproj._arrays import Array, floats
from cutproj._native import Real

# Up to here, floats hold every integer.
_LARGEST_EXACT = 2**53

_SECONDS = {"W": 604_800, "D": 86_400, "h": 3600, "m": 60, "s": 1}
_SUBSECONDS = ["ms", "us", "ns", "ps", "fs", "as"]


def split(x: Any) -> tuple[int | Fraction | Real, Array]:
    """The origin, and each position less the origin. Times become seconds."""
    try:
        array = np.asarray(x)
    except (ValueError, MemoryError):
        return 0, floats(x)  # It words the error.
    if array.ndim == 2 and array.shape[1] == 1:
        array = array[:, 0]
    if array.ndim != 1 or not array.size or np.ma.is_masked(x):
        return 0, floats(x)
    if array.dtype.kind in "mM":
        return _times(array)
    if array.dtype.kind in "iu" and max(int(array.max()), -int(array.min())) > _LARGEST_EXACT:
        return _integers(array)
    if array.dtype.kind == "O":
        items = array.tolist()
        if any(isinstance(item, datetime.date | datetime.timedelta) for item in items):
            return _times(np.array([_as_numpy_time(item) for item in items]))
        if all(isinstance(item, int | Fraction | Decimal | Real) for item in items):
            return _exact([Real(item) for item in items])
    return 0, floats(x)


def _integers(array: Array) -> tuple[int, Array]:
    least = array.min()
    # The differences are not negative, so they are right as unsigned even where they wrap round.
    return int(least), (array - least).astype(np.uint64).astype(np.float64)


def _exact(numbers: list[Real]) -> tuple[int | Real, Array]:
    least, greatest = min(numbers), max(numbers)
    # Near 0 an origin would save no digits.
    origin = least if abs(least) > 1000 * (greatest - least) else 0
    return origin, floats([number - origin for number in numbers])


def _as_numpy_time(item: Any) -> Any:
    if item is None or item != item:  # noqa: PLR0124 (pandas' NaT, and NaN)
        return np.datetime64("NaT", "s")
    if hasattr(item, "to_numpy"):  # pandas' own types, which have nanoseconds
        return item.to_numpy()
    if isinstance(item, datetime.timedelta):
        return np.timedelta64(item)
    if isinstance(item, datetime.datetime) and item.tzinfo:
        item = item.astimezone(datetime.timezone.utc).replace(tzinfo=None)
    return np.datetime64(item)


def _times(array: Array) -> tuple[Fraction, Array]:
    if array.dtype.kind not in "mM":
        return Fraction(0), floats(array)  # It words the error.
    if np.datetime_data(array.dtype)[0] in ("Y", "M", "generic"):
        array = array.astype(f"{array.dtype.kind}8[s]")
    unit, count = np.datetime_data(array.dtype)
    tick = count * Fraction(
        _SECONDS.get(unit) or Fraction(1, 1000 ** (_SUBSECONDS.index(unit) + 1))
    )
    present = ~np.isnat(array)
    offsets = np.full(array.shape, np.nan)
    if not present.any():
        return Fraction(0), offsets
    first, ticks = _integers(array[present].astype(np.int64))
    offsets[present] = ticks * tick.numerator / tick.denominator
    return first * tick, offsets
