"""Times a peer's jobs, and prints them as the Rust side does."""

import statistics
import sys
import timeit
from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

T = TypeVar("T")

# Seconds and answer.
Outcome = tuple[float, str]

SAMPLES = 3


def timed(work: Callable[[], T]) -> tuple[float, T]:
    """The median time of the work after a warm-up, and what it gives."""
    timer = timeit.Timer(work)
    rounds, _ = timer.autorange()
    return statistics.median(timer.repeat(SAMPLES, rounds)) / rounds, work()


def checksum(items: Iterable[int]) -> str:
    return str(sum(weight * int(x) for weight, x in enumerate(items, 1)))


def run(jobs: Mapping[str, Callable[[], Outcome]]) -> None:
    """Runs the jobs named on the command line, or all."""
    for name in sys.argv[1:] or jobs:
        seconds, answer = jobs[name]()
        print("result", name, f"{seconds:e}", 0, answer, sep="\t", flush=True)
