"""SageMath and PARI, on the jobs of benches/benches/jobs."""

import operator
from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Any

import passagemath_combinat  # noqa: F401
import passagemath_flint  # noqa: F401
import passagemath_graphs  # noqa: F401
import passagemath_modules  # noqa: F401
from sage.combinat.words.morphism import WordMorphism
from sage.combinat.words.word import Word
from sage.combinat.words.word_generators import words
from sage.libs.pari import pari
from sage.rings.number_field.number_field import QuadraticField

from timing import Outcome, checksum, run, timed

LETTERS = 2**28
# Only so many are made, and the time is scaled up.
COMPARED = 2**18
BATCH = 200
STRIDE = 1_000_000_000_039
PAIRS = 1000
PRIME = 1_000_000_007

ROOT2 = QuadraticField(2).gen()
ROOT5 = QuadraticField(5).gen()
SLOPE = (3 - ROOT5) / 2
MORPHISM = WordMorphism(
    {
        "A": "AABAACAABAACAABABAACAABAACAABABAAC",
        "B": "AABAACAABAACAABABAACAABAACAABABAACAABAACAABABAAC",
        "C": "AABAACAABABAAC",
    }
)


def orbit_letters() -> list[int]:
    """The worked example's stepping function, in Q(sqrt 2)."""
    up, down = 1 - ROOT2 / 2, -ROOT2 / 2
    first, second, both = 2 * ROOT2 - 2 - up, -down, up + down
    y, letters = 0 * ROOT2, []
    for _ in range(COMPARED):
        if y < first:
            y += up
            letters.append(0)
        elif y < second:
            y += both
            letters.append(1)
        else:
            y += down
            letters.append(2)
    return letters


def orbit() -> Outcome:
    seconds, letters = timed(orbit_letters)
    return seconds * LETTERS / COMPARED, checksum(letters)


def prefix(length: int) -> str:
    return "".join(islice(MORPHISM.fixed_point("A"), length))


def fixed_point() -> Outcome:
    seconds, letters = timed(partial(prefix, COMPARED))
    return seconds * LETTERS / COMPARED, checksum(map("ABC".index, letters))


def start() -> Outcome:
    seconds, digits = timed(
        lambda: list(islice(words.LowerMechanicalWord(SLOPE, 0), 100))
    )
    return seconds, checksum(digits)


def far_letters(make: Callable[[], Any], exponent: int, alphabet: Any) -> Outcome:
    """A word remembers its letters, so each batch has a new one."""
    indices = [10**exponent + k * STRIDE for k in range(BATCH)]
    seconds, letters = timed(lambda: list(map(make().__getitem__, indices)))
    return seconds / BATCH, checksum(map(alphabet.index, letters))


def pairs(operation: Callable[[Any, Any], Any]) -> Outcome:
    numbers = [
        (k * 37 % 199 - 99 + (k * 53 % 97 + 1) * ROOT5) / (k % 12 + 1)
        for k in range(PAIRS + 1)
    ]
    later = numbers[1:]
    seconds, results = timed(lambda: list(map(operation, numbers, later)))
    return seconds / PAIRS, f"{sum(map(float, results)):.15e}"


def unit(d: int) -> Outcome:
    pari.allocatemem(2**28, silent=True)
    seconds, found = timed(pari(4 * d).quadunit)
    a, b = int(found.real()), int(found.imag())
    return seconds, f"{a.bit_length()} {a % PRIME} {b % PRIME}"


def sufficient_prefix(n: int) -> str:
    """The shortest with all n + 4 factors of length n, which a user could not know."""
    text, seen, end = prefix(100 * n), set[str](), n
    while len(seen) < n + 4:
        seen.add(text[end - n : end])
        end += 1
    return text[: end - 1]


def factors() -> Outcome:
    text = sufficient_prefix(1000)
    seconds, found = timed(lambda: Word(text).factor_set(1000, algorithm="naive"))
    return seconds, str(len(found))


def graph(method: str) -> Outcome:
    text = sufficient_prefix(1001)
    seconds, found = timed(lambda: getattr(Word(text), method)(1000))
    return seconds, f"{found.order()} {found.size()}"


def sturmian() -> Any:
    return words.LowerMechanicalWord(SLOPE, 0)


def ternary() -> Any:
    return MORPHISM.fixed_point("A")


if __name__ == "__main__":
    run(
        {
            "orbit": orbit,
            "fixed-point": fixed_point,
            "start": start,
            "sturmian": partial(far_letters, sturmian, 18, [0, 1]),
            "ternary-18": partial(far_letters, ternary, 18, "ABC"),
            "ternary-100": partial(far_letters, ternary, 100, "ABC"),
            "add": partial(pairs, operator.add),
            "multiply": partial(pairs, operator.mul),
            "compare": partial(pairs, operator.lt),
            "unit-6": partial(unit, 1_000_099),
            "unit-12": partial(unit, 10**12 + 39),
            "factors": factors,
            "rauzy": partial(graph, "rauzy_graph"),
            "reduced": partial(graph, "reduced_rauzy_graph"),
        }
    )
