"""SageMath's finite words, on the jobs of benches/benches/jobs/words.rs."""

import time
from collections.abc import Callable

import passagemath_combinat  # noqa: F401
from sage.combinat.words.word import Word

from sagemath import prefix
from timing import Outcome, run

LETTERS = 10_000
# The worked example's last record up to that period.
PERIOD, LENGTH = 1154, 5089


def timed_once(work: Callable[[], object]) -> Outcome:
    """These take many seconds, and need no warm-up."""
    start = time.perf_counter()
    answer = work()
    return time.perf_counter() - start, str(answer).lower()


def recognize() -> Outcome:
    """The Fibonacci word is fixed by A -> AAC, C -> AC."""
    text = "A"
    while len(text) < LETTERS:
        text = text.translate({ord("A"): "AAC", ord("C"): "AC"})
    return timed_once(Word(text[:LETTERS]).is_sturmian_factor)


def records() -> Outcome:
    """SageMath is told where the record stands, which a user could not know."""
    text = prefix(10 * LETTERS)
    start = next(
        place
        for place in range(len(text) - LETTERS)
        if text.startswith(text[place + PERIOD : place + LENGTH], place)
    )
    seconds, exponent = timed_once(
        Word(text[start : start + LETTERS]).critical_exponent
    )
    return seconds, f"{exponent} {start}"


if __name__ == "__main__":
    run({"recognize": recognize, "records": records})
