"""Reads the arguments of grammars and chains."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from cutproj._arrays import Array, _by_name
from cutproj._errors import WrongType


def as_float(value: object) -> float | None:
    """The value if it is a float of Python's or of NumPy's, and otherwise None."""
    return float(value) if isinstance(value, float | np.floating) else None


def items(values: object) -> list[tuple[Any, Any]]:
    if not isinstance(values, Mapping):
        raise WrongType(f'expected a dict such as {{"A": 1.0}}, but got {type(values).__name__}')
    return list(values.items())


def shaped_like(values: Array, energies: Array) -> Array | float:
    return values.reshape(energies.shape) if energies.ndim else float(values[0])


def letter_values(values: object, occurs: Mapping[str, bool], has_digits: bool) -> list[object]:
    """The values of A, B and C. A letter that does not occur may have None."""
    if has_digits and isinstance(values, Mapping):
        letters = {"0": "A", "1": "C"}
        values = {letters.get(str(name), name): value for name, value in values.items()}
    by_name = _by_name(values, occurs)
    return [by_name.get(name) for name in occurs]
