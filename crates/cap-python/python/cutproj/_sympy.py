"""Numbers to and from SymPy. They go part by part, since Python prints no int of many digits."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import sympy

from cutproj._errors import BadInput
from cutproj._expressions import build, real_power
from cutproj._native import Real
from cutproj._numbers import float_refused

_CONSTANTS = {
    sympy.pi: "pi",
    sympy.E: "e",
    sympy.GoldenRatio: "tau",
    sympy.TribonacciConstant: "root(x^3-x^2-x-1, 2)",
}

_FUNCTIONS: dict[Any, Callable[..., Real]] = {
    sympy.exp: Real.exp,
    sympy.log: Real.log,
    sympy.cos: Real.cos,
    sympy.sin: Real.sin,
    sympy.tan: Real.tan,
    sympy.cot: lambda x: x.cos() / x.sin(),
    sympy.sec: lambda x: 1 / x.cos(),
    sympy.csc: lambda x: 1 / x.sin(),
    sympy.acos: Real.acos,
    sympy.asin: Real.asin,
    sympy.atan: Real.atan,
    sympy.Abs: abs,
    sympy.floor: lambda x: Real(math.floor(x)),
    sympy.ceiling: lambda x: Real(math.ceil(x)),
    sympy.frac: lambda x: x % 1,
    sympy.sinh: lambda x: (x.exp() - (-x).exp()) / 2,
    sympy.cosh: lambda x: (x.exp() + (-x).exp()) / 2,
    sympy.tanh: lambda x: ((2 * x).exp() - 1) / ((2 * x).exp() + 1),
    sympy.Add: lambda *terms: sum(terms, Real(0)),
    sympy.Mul: lambda *factors: math.prod(factors, start=Real(1)),
    sympy.UnevaluatedExpr: lambda x: x,
}


class _Builder:
    def integer(self, value: int) -> Any:
        return sympy.Integer(value)

    def exponent(self, numerator: int, denominator: int) -> Any:
        return sympy.Rational(numerator, denominator)

    def constant(self, name: str) -> Any:
        return sympy.pi if name == "pi" else sympy.E

    def root(self, coefficients: Sequence[int], place: int) -> Any:
        polynomial = sympy.Poly(coefficients[::-1], sympy.Symbol("x"))
        return sympy.CRootOf(polynomial.sqf_part(), place)

    def function(self, name: str, argument: Any) -> Any:
        return getattr(sympy, name)(argument)


def to_sympy(tree: Any) -> Any:
    return build(tree, _Builder())


def from_sympy(expression: Any) -> Real:
    if isinstance(expression, sympy.Rational):
        return Real(int(expression.p)) / int(expression.q)
    if isinstance(expression, sympy.Float):
        raise float_refused(expression)
    if isinstance(expression, sympy.NumberSymbol) and expression in _CONSTANTS:
        return Real(_CONSTANTS[expression])
    if isinstance(expression, sympy.AlgebraicNumber):
        return from_sympy(expression.as_expr())
    if isinstance(expression, sympy.CRootOf) and expression.is_real:
        # Its polynomial is irreducible, and SymPy numbers the real roots first, from the least.
        return Real.roots(expression.poly.all_coeffs()[::-1])[int(expression.index)]
    if isinstance(expression, sympy.Pow):
        return real_power(*map(from_sympy, expression.args))
    if function := _FUNCTIONS.get(type(expression)):
        return function(*map(from_sympy, expression.args))
    raise BadInput(
        f"SymPy's {type(expression).__name__} cannot be part of an exact real number; use rationals,"
        " radicals, real roots, pi, E, and exponential and trigonometric functions"
    )
