"""Numbers behave as Python's do, with Fraction as the twin, and never take a float for exact."""

import math
import operator
import pickle
import random
from decimal import Decimal
from fractions import Fraction
from typing import Any

import cutproj as cp
import numpy as np
import pytest

FIBONACCI = cp.CutProjectSet.preset("fibonacci")
OPERATORS: list[Any] = [divmod] + [
    getattr(operator, name)
    for name in [
        "add",
        "sub",
        "mul",
        "truediv",
        "floordiv",
        "mod",
        "lt",
        "le",
        "eq",
        "ne",
        "gt",
        "ge",
    ]
]
FUNCTIONS: list[Any] = [abs, bool, float, hash, int, round, math.floor, math.ceil, math.trunc]


def test_rationals_behave_as_fractions() -> None:
    rng = random.Random(1)
    for _ in range(300):
        x, y = (Fraction(rng.randint(-99, 99), rng.choice([1, 2, 7, 40])) for _ in range(2))
        for function in FUNCTIONS:
            assert function(cp.Real(x)) == function(x), (function, x)
        assert round(cp.Real(x), 1) == round(x, 1)
        assert cp.Real(x) ** 3 == x**3
        assert cp.Real(x).to_fraction() == x
        for operation in OPERATORS if y else []:
            for left, right in [(cp.Real(x), cp.Real(y)), (cp.Real(x), y), (x, cp.Real(y))]:
                assert operation(left, right) == operation(x, y), (operation, x, y)


@pytest.mark.parametrize(
    "spellings",
    [
        ["1/2", "cos(pi/3)", "ln(2)/ln(4)", Fraction(1, 2), Decimal("0.5")],
        ["sqrt(2)+sqrt(3)", "sqrt(5+2*sqrt(6))", "root(x^4-10*x^2+1, 3)"],
        ["tau", "2*cos(pi/5)", "[1;(1)]"],
        ["ln(6)", "ln(2)+ln(3)"],
        ["sqrt(2)*10^400", "sqrt(2*10^800)"],
        [7, np.uint8(7), np.int64(7), "14/2"],
    ],
)
def test_equal_numbers_hash_alike(spellings: list[Any]) -> None:
    assert len({cp.Real(spelling) for spelling in spellings}) == 1


def test_a_tie_that_cannot_be_proved_raises() -> None:
    one = cp.Real("sin(1+e)^2 + cos(1+e)^2 + exp(pi+e) - exp(pi)*exp(e)", precision=200)
    questions: list[Any] = [lambda: one == 1, lambda: one != 1, lambda: one < 1, one.__floor__]
    for question in questions:
        with pytest.raises(cp.Undecided):
            question()
    assert hash(one) == hash(pickle.loads(pickle.dumps(one)))


@pytest.mark.parametrize(
    ("value", "spelling"),
    [
        (-0.618, '"-1/tau"'),
        ((1 + 5**0.5) / 2, '"tau"'),
        (math.sqrt(2), '"sqrt(2)"'),
        (math.pi, '"pi"'),
        (1 / 3, '"1/3"'),
        (0.1, '"0.1"'),
        (np.float32(0.1), '"0.1"'),
        (2.0, "write 2."),
    ],
)
def test_a_float_is_refused_with_its_exact_spelling(value: Any, spelling: str) -> None:
    uses: list[Any] = [cp.Real, cp.CutProjectSet, cp.tau.__add__, lambda x: FIBONACCI.count((0, x))]
    for use in uses:
        with pytest.raises(cp.BadInput) as caught:
            use(value)
        assert spelling in str(caught.value)
        assert isinstance(caught.value, TypeError)


@pytest.mark.parametrize(
    ("value", "spelling"), [(1e30, "10**30"), (2.5e6, "25 * 10**5"), (3.0, "3")]
)
def test_a_float_is_no_index(value: Any, spelling: str) -> None:
    with pytest.raises(cp.WrongType) as caught:
        FIBONACCI.letter(value)
    assert str(caught.value).endswith(f"write {spelling}")


def test_a_float_in_a_comparison_is_its_binary_value() -> None:
    assert cp.Real("1/2") == 0.5
    assert cp.Real("1/2") == np.float32(0.5)
    assert cp.Real("1/10") < 0.1
    assert -math.inf < cp.Real("10^400") < math.inf
    assert not any(test(cp.Real(0), math.nan) for test in [operator.le, operator.ge, operator.eq])


def test_indices_of_every_kind() -> None:
    kinds: list[Any] = [np.int8(100), np.uint64(100), "10^2", Fraction(200, 2), cp.Real(100)]
    assert {FIBONACCI.point(index) for index in kinds} == {FIBONACCI.point(100)}
    assert FIBONACCI.point(np.uint64(2**64 - 1)) == FIBONACCI.point(2**64 - 1)
    with pytest.raises(cp.BadInput, match="not an integer"):
        FIBONACCI.point(Fraction(1, 2))


def test_integers_too_long_for_python_to_print() -> None:
    huge = -(7**9000)
    assert FIBONACCI.index_of(FIBONACCI.point(huge)) == huge
    number = cp.Real(Fraction(huge, 3**9500))
    assert number.to_fraction() == Fraction(huge, 3**9500)
    assert hash(number) == hash(Fraction(huge, 3**9500))
    assert pickle.loads(pickle.dumps(number)) == number


@pytest.mark.parametrize("spec", [".0f", ".3f", "+012.5f", ",.2f", ".1%", ">14.2f", "f"])
def test_formats_are_those_of_floats(spec: str) -> None:
    for number in [1234.5625, -7.375, 2.5]:
        assert format(cp.Real(Fraction(number)), spec) == format(number, spec)


def test_formats_go_beyond_floats() -> None:
    assert f"{cp.sqrt(2):.25f}" == f"{Decimal(2).sqrt():.25f}"
    assert f"{cp.Real('10^400/3'):.3e} {cp.tau:.4} {cp.Real('1/3'):>5}" == "3.333e+399 1.618   1/3"


def test_errors_are_also_the_usual_ones() -> None:
    with pytest.raises(ZeroDivisionError) as caught:
        cp.tau / (cp.tau**2 - cp.tau - 1)
    assert isinstance(caught.value, cp.BadInput)
    with pytest.raises(ValueError, match="two readings"):
        cp.Real("1/2sqrt2")
    with pytest.raises(OverflowError):
        float(cp.Real("10^400"))
    number = cp.tau
    with pytest.raises(cp.LimitReached):
        for _ in range(40):
            number = number * number + 1


def test_arrays_take_up_an_operator() -> None:
    products: Any = cp.tau * np.array([1, 2], dtype=object)
    assert products.tolist() == [cp.tau, 2 * cp.tau]
    assert np.array([cp.tau], dtype=float)[0] == (1 + 5**0.5) / 2


def test_an_assumption_is_told() -> None:
    with pytest.warns(cp.Caveat, match="taken to be irrational") as told:
        cp.CutProjectSet("pi+e")
    assert told[0].filename == __file__
