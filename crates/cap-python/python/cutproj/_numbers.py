"""Turns the numbers of Python and of other packages into exact ones, and refuses floats."""

import math
import numbers
import operator
import re
from decimal import Decimal
from fractions import Fraction
from typing import Any

from cutproj._errors import BadInput, WrongType
from cutproj._native import Real, _suggest_irrational


def _package(value: object) -> str | None:
    """ "sympy" or "sage" for an object of theirs. Neither is imported to find out."""
    packages = (str(cls.__module__).partition(".")[0] for cls in type(value).__mro__)
    return next((name for name in packages if name in ("sympy", "sage")), None)


def _is_float(value: object) -> bool:
    """Whether it is a float of Python, NumPy, SymPy or SageMath."""
    if package := _package(value):
        module = type(value).__module__
        is_sages = module in ("sage.rings.real_mpfr", "sage.rings.real_double")
        return (
            is_sages
            or module.startswith("sage.rings.real_double_")
            or (package == "sympy" and getattr(value, "is_Float", False) is True)
        )
    return isinstance(value, numbers.Real) and not isinstance(value, numbers.Rational)


def as_compared(value: Any) -> object:
    """A float of another package as Python's, if that holds it exactly. Anything else stays."""
    return (
        float(value)
        if _is_float(value) and (value - float(value) == 0 or not math.isfinite(value))
        else value
    )


def is_number(value: object) -> bool:
    """Whether an operator of Real should take the value up, rather than leave it to the value."""
    if package := _package(value):
        module = type(value).__module__
        if package == "sympy":
            return getattr(value, "is_number", False) is True
        if module.startswith("sage.symbolic"):
            return not getattr(value, "variables", tuple)()
        return module.startswith("sage.rings") and "polynomial" not in module
    return isinstance(value, numbers.Real | Decimal)


def to_real(value: Any) -> Real:
    """The exact value of anything but text, an int or a Real, which the extension reads itself."""
    if _is_float(value):
        raise float_refused(value)
    package = _package(value)
    if package == "sympy":
        from cutproj._sympy import from_sympy

        return from_sympy(value)
    if package == "sage":
        from cutproj._sage import from_sage

        return from_sage(value)
    if isinstance(value, numbers.Rational):
        return Real(int(value.numerator)) / int(value.denominator)
    if isinstance(value, Decimal):
        return Real(str(value))
    try:
        return Real(operator.index(value))
    except TypeError:
        raise WrongType(
            'expected an exact number: text such as "sqrt(2)", an int, a Fraction, or an'
            f" expression of SymPy or SageMath, but got {type(value).__name__}"
        ) from None


def to_integer(value: Any) -> int:
    """The integer that a value is, exactly."""
    try:
        return operator.index(value)
    except TypeError:
        pass
    if _is_float(value):
        raise _float_refused_as_integer(float(value))
    if not isinstance(value, Real) and not is_number(value):
        raise WrongType(f"expected an integer, but got {type(value).__name__}")
    number = Real(value)
    floor = math.floor(number)
    if number != floor:
        raise BadInput(f"{number!r} is not an integer; round it first, as with math.floor")
    return floor


def float_refused(value: Any) -> WrongType:
    """The error for a float, with the exact numbers that may have been meant."""
    number = float(value)
    if not math.isfinite(number):
        return WrongType(f"{number} is not a real number; give an exact and finite one")
    # A float32 prints fewer digits than the float64 that it widens to.
    text = str(value) if type(value).__module__ == "numpy" else repr(number)
    decimal = Fraction(text)
    simple = decimal.limit_denominator(1000)
    spellings = [f'"{text}" for exactly that decimal']
    if decimal.denominator == 1 and abs(decimal) < 10**16:
        spellings = [str(decimal)]
    elif simple != decimal and math.isclose(simple, decimal, rel_tol=1e-14):
        spellings.insert(0, f'"{simple}"')
    # The last digits of a computed float are rounding errors.
    elif irrational := _suggest_irrational(text) or _suggest_irrational(f"{number:.12g}"):
        spellings.insert(0, f'"{irrational}"')
    return WrongType(
        f"the float {text} is not an exact number; write {', or '.join(spellings)}."
        " For a result in floats, turn a Real into one with float(x)"
    )


def _float_refused_as_integer(number: float) -> WrongType:
    if not number.is_integer():
        return WrongType(f"expected an integer, but got the float {number}; round it first")
    # 1e30 is not 10**30, but that is what was meant.
    _, digits, exponent = Decimal(repr(number)).normalize().as_tuple()
    leading = "".join(map(str, digits))
    if isinstance(exponent, int) and exponent > 3:
        sign = "-" if number < 0 else ""
        spelling = f"{sign}{'' if leading == '1' else leading + ' * '}10**{exponent}"
    else:
        spelling = str(int(number))
    return WrongType(f"expected an integer, but got the float {number}; write {spelling}")


_FORMAT = re.compile(r"(?P<layout>.*?)(?:\.(?P<places>\d+))?(?P<kind>[eEfFgG%]?)", re.DOTALL)


def formatted(number: Real, spec: str) -> str:
    """`format(number, spec)`. The digits are rounded here, and Decimal only lays them out."""
    parts = _FORMAT.fullmatch(spec)
    assert parts, "each part may be empty"
    if not parts["kind"] and parts["places"] is None:
        return format(str(number), spec)
    kind, places = parts["kind"] or "g", int(parts["places"] or 6)
    if kind in "fF%":
        shift = places + 2 * (kind == "%")
        digits = f"{Real(round(number * Real(10) ** shift))}e-{shift}"
    else:
        digits = number.to_scientific(max(places + (kind in "eE"), 1))
    return format(Decimal(digits), f"{parts['layout']}.{places}{kind}")
