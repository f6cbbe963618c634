"""NumPy, SciPy and PyWavelets, on the jobs of benches/benches/jobs."""

import io
import os
from typing import Any

import numpy as np
import pywt
from scipy.interpolate import BSpline, PPoly

from timing import Outcome, run, timed

TAU = (1 + 5**0.5) / 2


def fibonacci(count: int) -> tuple[Any, Any, Any]:
    """n, a and b for the Fibonacci chain on [0, 1), by its closed formula."""
    n = np.arange(count, dtype=np.float64)
    return n, np.ceil(n / TAU), n


def positions() -> Outcome:
    def work() -> Any:
        _, a, b = fibonacci(2**25)
        return a + TAU * b

    seconds, x = timed(work)
    return seconds, f"{x[12_345]:.15e} {x[-1]:.15e}"


def savetxt() -> Outcome:
    n, a, b = fibonacci(2**20)
    star = a - b / TAU
    table = np.column_stack([n, a, b, a + TAU * b, star, 65 + 2 * (star >= 1 / TAU)])
    rows = "%d,%d,%d,%.17g,%.17g,%d"
    seconds, _ = timed(lambda: np.savetxt(os.devnull, table, fmt=rows))
    last = io.StringIO()
    np.savetxt(last, table[-1:], fmt=rows)
    *numbers, letter = last.getvalue().split(",")
    return seconds, " ".join([*numbers, chr(int(letter))])


def spline() -> Outcome:
    """The faster of SciPy's two forms."""
    k = np.arange(10_000.0)
    knots = np.pad(k + 0.3 * np.sin(k), 3, mode="edge")
    curve = BSpline(knots, np.cos(np.arange(len(knots) - 4.0)), 3)
    pieces = PPoly.from_spline(curve)
    points = np.arange(10**6) * (knots[-1] / 10**6)
    seconds, values = timed(lambda: curve(points))
    return min(seconds, timed(lambda: pieces(points))[0]), f"{values @ values:.15e}"


def rough_signal() -> Any:
    return np.arange(2**20) ** 2 % 1009 / 1009


def round_trip(name: str) -> Outcome:
    samples = rough_signal()
    wavelet = pywt.Wavelet(name)
    seconds, again = timed(
        lambda: pywt.waverec(pywt.wavedec(samples, wavelet, level=11), wavelet)
    )
    return seconds, f"{again @ again:.15e}"


def analysis() -> Outcome:
    samples = rough_signal()
    seconds, coefficients = timed(lambda: pywt.wavedec(samples, "bior2.2", level=11))
    again = pywt.waverec(coefficients, "bior2.2")
    return seconds, f"{again @ again:.15e}"


if __name__ == "__main__":
    run(
        {
            "positions": positions,
            "savetxt": savetxt,
            "spline": spline,
            "round-trip": lambda: round_trip("bior2.2"),
            "round-trip-4": lambda: round_trip("bior4.4"),
            "analysis": analysis,
        }
    )
