"""Numbers, words and morphisms to and from SageMath, or the parts of it that passagemath installs.

Each function imports only what it needs, since a part may be missing.
"""

import importlib
import math
import operator
import re
import sys
from collections.abc import Callable, Sequence
from typing import Any

from cutproj._errors import BadInput
from cutproj._expressions import build, real_power
from cutproj._native import Interval, Real


def _sage(module: str) -> Any:
    """A module of SageMath, which must start up through one of its `all` modules."""
    if not any(name.startswith("sage.all") for name in list(sys.modules)):
        for start in ["sage.all", "sage.all__sagemath_combinat", "sage.all__sagemath_symbolics"]:
            try:
                importlib.import_module(start)
                break
            except ImportError:
                continue
    try:
        return importlib.import_module(f"sage.{module}")
    except ImportError as error:
        raise ImportError(
            f"this needs sage.{module}: run it in SageMath, or install passagemath-combinat for"
            " words, passagemath-pari for algebraic numbers, and passagemath-symbolics for others"
        ) from error


def word_to_sage(letters: Sequence[Any], alphabet: Sequence[Any]) -> Any:
    return _sage("combinat.words.words").FiniteWords(list(alphabet))(list(letters))


def _infinite_word(letter: Callable[[int], Any], alphabet: Sequence[Any]) -> Any:
    return _sage("combinat.words.words").InfiniteWords(list(alphabet))(letter)


def stretch_to_sage(word: Any, start: int | None, count: int | None) -> Any:
    """For any word with `alphabet`, `letter(n)` and `word(start, count)`."""
    first = start or 0
    if count is None:
        return _infinite_word(lambda n: word.letter(first + int(n)), word.alphabet)
    return word_to_sage(word.word(first, count), word.alphabet)


def digits_to_sage(word: Any, start: int | None, count: int | None) -> Any:
    first = start or 0
    if count is None:
        return _infinite_word(lambda n: word.digit(first + int(n)), [0, 1])
    return word_to_sage(word.digits(first, count).tolist(), [0, 1])


def _letters(names: Sequence[str]) -> dict[str, Any]:
    """The letters of a morphism as SageMath has them: ints if all are numbers, else texts."""
    are_numbers = all(re.fullmatch("0|[1-9][0-9]{0,17}", name) for name in names)
    return {name: int(name) if are_numbers else name for name in names}


def fixed_point_to_sage(word: Any, start: int | None, count: int | None) -> Any:
    first, letters = start or 0, _letters(word.morphism.alphabet)
    alphabet = list(letters.values())
    if count is None:
        return _infinite_word(lambda n: letters[word.letter(first + int(n))], alphabet)
    places = word.values(first, count, range(len(alphabet))).tolist()
    return word_to_sage([alphabet[place] for place in places], alphabet)


def morphism_to_sage(names: Sequence[str], images: Sequence[Sequence[int]]) -> Any:
    alphabet = list(_letters(names).values())
    words = _sage("combinat.words.words").FiniteWords(alphabet)
    spelt = ([alphabet[place] for place in image] for image in images)
    rules = dict(zip(alphabet, spelt, strict=True))
    return _sage("combinat.words.morphism").WordMorphism(rules, domain=words, codomain=words)


def substitution_to_sage(substitution: Any) -> tuple[Any, Any, tuple[Any, Any]]:
    letters, morphism = _letters(substitution.morphism.alphabet), substitution.morphism.to_sage()
    projection = _sage("combinat.words.morphism").WordMorphism(
        {letters[name]: [letter] for name, letter in substitution.projection.items()},
        domain=morphism.domain(),
        codomain=_sage("combinat.words.words").FiniteWords(list(substitution.alphabet)),
    )
    last, first = substitution.seed
    return morphism, projection, (letters[last], letters[first])


class _Builder:
    """Builds in AA, or if the number is not plainly algebraic, in SR."""

    def __init__(self, ring: Any) -> None:
        self._ring = ring

    def integer(self, value: int) -> Any:
        return self._ring(_sage("rings.integer").Integer(value))

    def exponent(self, numerator: int, denominator: int) -> Any:
        return _sage("rings.rational_field").QQ((numerator, denominator))

    def constant(self, name: str) -> Any:
        return self._ring(getattr(_sage("symbolic.constants"), name))

    def root(self, coefficients: Sequence[int], place: int) -> Any:
        polynomial = _sage("rings.integer_ring").ZZ["x"](list(coefficients))
        roots = polynomial.roots(_sage("rings.qqbar").AA, multiplicities=False)
        return self._ring(sorted(roots)[place])

    def function(self, name: str, argument: Any) -> Any:
        method = {"ln": "log", "atan": "arctan", "asin": "arcsin", "acos": "arccos"}.get(name, name)
        return getattr(argument, method)()


def _kinds(tree: Any) -> set[str]:
    """The kinds of the nodes of a tree."""
    if isinstance(tree, list):
        return set().union(*map(_kinds, tree))
    return {tree[0]} | _kinds(list(tree[1:])) if isinstance(tree, tuple) else set()


def number_in_ring(tree: Any, ring: Any) -> Any:
    return build(tree, _Builder(ring))


def rational_to_sage(number: Real) -> Any:
    fraction = number.to_fraction()
    return _sage("rings.rational_field").QQ((fraction.numerator, fraction.denominator))


def rounded_to_sage(number: Real, field: Any) -> Any:
    """By way of exact digits, since a formula in floats may cancel."""
    return field(number.to_scientific(int(field.precision()) // 3 + 20))


def interval_from_sage(value: Any) -> Interval | None:
    """The interval that a RealSet is, or None for anything but a RealSet."""
    if not type(value).__module__.startswith("sage.sets.real_set"):
        return None
    if value.n_components() != 1:
        raise BadInput(f"{value} is not one interval; give one")
    part = value.get_interval(0)
    closed = ["neither", "right", "left", "both"][2 * part.lower_closed() + part.upper_closed()]
    return Interval(part.lower(), part.upper(), closed)


def number_to_sage(tree: Any) -> Any:
    kinds = _kinds(tree)
    if kinds <= {"quotient"}:
        return number_in_ring(tree, _sage("rings.rational_field").QQ)
    if kinds.isdisjoint({"pi", "e", "function"}):
        return number_in_ring(tree, _sage("rings.qqbar").AA)
    return number_in_ring(tree, _sage("symbolic.ring").SR)


def from_sage(value: Any) -> Real:
    module = type(value).__module__
    if module.startswith("sage.symbolic"):
        return _from_symbolic(value)
    if module in ("sage.rings.integer", "sage.rings.rational"):
        return Real(int(value.numerator())) / int(value.denominator())
    if module.startswith(("sage.rings.qqbar", "sage.rings.number_field", "sage.rings.universal")):
        return _from_algebraic(value)
    if module == "sage.rings.continued_fraction":
        return from_sage(value.value())
    raise BadInput(
        f"SageMath's {type(value).__name__} is no exact real number; give one of ZZ, QQ, AA, SR,"
        " or a number field with a real embedding"
    )


def _from_algebraic(value: Any) -> Real:
    reals = _sage("rings.qqbar").AA
    parent = value.parent()
    # With no embedding, SageMath would choose one of the conjugates.
    is_abstract = hasattr(parent, "defining_polynomial") and parent.coerce_embedding() is None
    try:
        if is_abstract and not value.is_rational():
            raise ValueError("its field has no embedding")
        number = reals(value)
    except (TypeError, ValueError) as error:
        raise BadInput(
            f"this algebraic number is not one definite real number: {error}."
            " Give its field a real embedding, or give it in AA"
        ) from None
    polynomial = value.minpoly()
    polynomial = _sage("rings.integer_ring").ZZ["x"](polynomial * polynomial.denominator())
    place = sum(root < number for root in polynomial.roots(reals, multiplicities=False))
    return Real.roots(polynomial.list())[int(place)]


_CONSTANTS = {"pi": "pi", "e": "e", "golden_ratio": "tau", "log2": "ln(2)"}

_SYMBOLIC: dict[str, Any] = {
    "add_vararg": lambda *terms: sum(terms, Real(0)),
    "mul_vararg": lambda *factors: math.prod(factors, start=Real(1)),
    "pow": real_power,
    "exp": Real.exp,
    "log": Real.log,
    "cos": Real.cos,
    "sin": Real.sin,
    "tan": Real.tan,
    "arccos": Real.acos,
    "arcsin": Real.asin,
    "arctan": Real.atan,
    "abs": operator.abs,
    "floor": lambda x: Real(math.floor(x)),
    "ceil": lambda x: Real(math.ceil(x)),
}


def _from_symbolic(expression: Any) -> Real:
    if not hasattr(expression, "operator"):
        expression = expression.expression()
    operation = expression.operator()
    if operation is None and expression.is_numeric():
        return Real(expression.pyobject())
    if operation is None and not expression.variables() and str(expression) in _CONSTANTS:
        return Real(_CONSTANTS[str(expression)])
    name = getattr(operation, "__name__", None) or str(operation)
    if name in _SYMBOLIC:
        return Real(_SYMBOLIC[name](*map(_from_symbolic, expression.operands())))
    if operation is None:
        raise BadInput(f"SageMath's {expression} is no exact real number that cutproj can hold")
    # SymPy's table has the rarer functions.
    return Real(expression._sympy_())
