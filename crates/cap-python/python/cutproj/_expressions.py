"""What the conversions to and from SymPy and SageMath share."""

import functools
import math
import operator
from collections.abc import Sequence
from typing import Any, Protocol

from cutproj._errors import BadInput
from cutproj._native import Real


class Builder(Protocol):
    """What a package must supply. Its own operators do the rest."""

    def integer(self, value: int) -> Any: ...

    def exponent(self, numerator: int, denominator: int) -> Any: ...

    def constant(self, name: str) -> Any:
        """ "pi" or "e"."""

    def root(self, coefficients: Sequence[int], place: int) -> Any:
        """The real root at a place, from the least. The coefficients start from the constant."""

    def function(self, name: str, argument: Any) -> Any:
        """One of "ln", "exp", "cos", "sin", "atan", "asin" and "acos"."""


def build(tree: Any, builder: Builder) -> Any:
    """The value of a tree of tuples from the extension."""
    match tree:
        case int():
            return builder.integer(tree)
        case ("root", coefficients, near):
            roots = Real.roots(coefficients)
            place = min(range(len(roots)), key=lambda place: abs(roots[place] - near))
            return builder.root(coefficients, place)
        case ("function", name, argument):
            return builder.function(name, build(argument, builder))
        case ("power", base, numerator, denominator):
            return build(base, builder) ** builder.exponent(numerator, denominator)
        case ("product", factors):
            return functools.reduce(operator.mul, (build(part, builder) for part in factors))
        case ("sum", terms):
            return functools.reduce(operator.add, (build(part, builder) for part in terms))
        case ("quotient", numerator, denominator):
            return build(numerator, builder) / build(denominator, builder)
        case (name,):
            return builder.constant(name)
    raise AssertionError(f"unknown kind of expression: {tree[0]}")


def real_power(base: Real, exponent: Real) -> Real:
    """A power as SymPy and SageMath mean it: there (-8)**(1/3) is complex, and here it is -2."""
    if base < 0 and exponent != math.floor(exponent):
        raise BadInput("a fractional power of a negative number is complex; take the sign out")
    return base**exponent
