"""SciPy's eigensolvers, on the jobs of benches/benches/jobs/spectra.rs."""

import time
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.linalg import eigvals_banded, eigvalsh_tridiagonal

from timing import Outcome, run

SIZE = 20_000
PERIOD, PERIOD_C = 10_946, 4_181


def timed_once(work: Callable[[], Any]) -> Outcome:
    """These jobs take seconds, so one run is enough. The answer is every 97th value."""
    start = time.perf_counter()
    values = work()
    seconds = time.perf_counter() - start
    return seconds, " ".join(f"{value:.15e}" for value in values[::97])


def letters(step: float, window: float) -> Any:
    """0, 1 and 2 for the first letters of the rotation by a step, on [0, window)."""
    stars = np.arange(2 * SIZE) * step % 1
    stars = stars[stars < window][:SIZE]
    return (stars + step >= window).astype(int) + (stars + step >= 1)


def eigenvalues(onsite: Any, hopping: Any) -> Outcome:
    """`stev`, `stevd` and `auto` take as long as `sterf`, and the other drivers far longer."""
    return timed_once(
        lambda: eigvalsh_tridiagonal(onsite, hopping, lapack_driver="sterf")
    )


def fibonacci() -> Outcome:
    word = letters((3 - 5**0.5) / 2, 1)
    return eigenvalues(1.0 * (word == 0), np.ones(SIZE - 1))


def paper() -> Outcome:
    word = letters(1 - 0.5**0.5, 2 * 2**0.5 - 2)
    return eigenvalues(np.zeros(SIZE), np.array([1, 0.8, 0.5])[word[:-1]])


def bands() -> Outcome:
    """In the order 0, N − 1, 1, N − 2, … a ring has five diagonals (arXiv:1408.0370)."""
    site = np.arange(PERIOD)
    onsite = 1.0 * (site * PERIOD_C % PERIOD < PERIOD - PERIOD_C)
    order = np.where(site % 2 == 0, site // 2, PERIOD - 1 - site // 2)

    def ring(sign: int) -> Any:
        diagonals = np.zeros((3, PERIOD))
        diagonals[0] = onsite[order]
        diagonals[1, [0, -2]] = sign, 1
        diagonals[2, :-2] = 1
        return eigvals_banded(diagonals, lower=True)

    return timed_once(lambda: np.sort(np.concatenate([ring(1), ring(-1)])))


if __name__ == "__main__":
    run({"fibonacci": fibonacci, "paper": paper, "bands": bands})
