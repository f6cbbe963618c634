"""Lattice points."""

import operator
from collections.abc import Sequence
from typing import NamedTuple, SupportsIndex


class Point(NamedTuple):
    """A pair of integers (a, b). In a set it stands for a + b*eta, whose star is a + b*eps.

    It is a tuple, but it adds, subtracts and scales as a vector.

    >>> chain = cp.CutProjectSet.preset("fibonacci")
    >>> a, b = chain.point(2)
    >>> chain.point(3) - chain.point(2)
    Point(a=0, b=1)
    """

    a: int
    b: int

    def __add__(self, other: Sequence[int]) -> "Point":  # type: ignore[override]
        a, b = other
        return Point(self.a + a, self.b + b)

    def __radd__(self, other: Sequence[int]) -> "Point":
        return self + other

    def __sub__(self, other: Sequence[int]) -> "Point":
        a, b = other
        return Point(self.a - a, self.b - b)

    def __rsub__(self, other: Sequence[int]) -> "Point":
        return -self + other

    def __neg__(self) -> "Point":
        return Point(-self.a, -self.b)

    def __mul__(self, factor: SupportsIndex) -> "Point":
        factor = operator.index(factor)
        return Point(self.a * factor, self.b * factor)

    def __rmul__(self, factor: SupportsIndex) -> "Point":
        return self * factor


Point.__module__ = "cutproj"
Point.a.__doc__ = "The coefficient of 1."
Point.b.__doc__ = "The coefficient of eta, or in a star that of eps."
