"""Compares, hashes and describes values by their recipes: the calls that make them again."""

import cmath
from collections.abc import Sequence
from typing import Any

import numpy as np

_SHOWN_ITEMS = 12
_SHOWN_CHARACTERS = 200


def call(owner: object, name: str, arguments: Sequence[object]) -> Any:
    """Calls a method. Stored pickles name this function, so it must stay where it is."""
    return getattr(owner, name)(*arguments)


def same(left: object, right: object) -> bool:
    """Like `==`, but it looks into arrays, and takes NaN for NaN."""
    if isinstance(left, np.ndarray) and isinstance(right, np.ndarray):
        return np.array_equal(left, right, equal_nan=left.dtype.kind in "fc")
    if isinstance(left, np.ndarray) or isinstance(right, np.ndarray):
        return False
    if isinstance(left, tuple | list) and isinstance(right, tuple | list):
        return len(left) == len(right) and all(map(same, left, right))
    return bool(left == right) or (_is_nan(left) and _is_nan(right))


def digest(value: object) -> int:
    """A hash that agrees with `same`."""
    if isinstance(value, np.ndarray):
        # Equal numbers can differ in their bits: 0.0 and -0.0, and NaNs.
        return hash((np.nan_to_num(value) + 0).tobytes())
    if isinstance(value, tuple | list):
        return hash(tuple(map(digest, value)))
    if isinstance(value, dict):
        return hash(frozenset((key, digest(item)) for key, item in value.items()))
    return 0 if _is_nan(value) else hash(value)


def _is_nan(value: object) -> bool:
    return isinstance(value, float | complex) and cmath.isnan(value)


def describe(record: object, names: Sequence[str]) -> str:
    """The `repr` of a record, with what is long cut short."""
    fields = ", ".join(f"{name}={_shown(getattr(record, name))}" for name in names)
    return f"{type(record).__name__}({fields})"


def _shown(value: object) -> str:
    if type(value) is tuple:
        items = [_shown(item) for item in value[:_SHOWN_ITEMS]]
        if len(value) > _SHOWN_ITEMS:
            items.append(f"... {len(value)} in all")
        return f"({', '.join(items)}{',' if len(value) == 1 else ''})"
    if isinstance(value, tuple):
        return describe(value, getattr(value, "_fields", ()))
    # Python refuses to print an int of over 4,300 digits.
    if isinstance(value, int) and value.bit_length() > 3 * _SHOWN_CHARACTERS:
        return f"<int of {value.bit_length()} bits>"
    if isinstance(value, str) and len(value) > _SHOWN_CHARACTERS:
        return f"{value[:_SHOWN_CHARACTERS]!r}..."
    return repr(value)
