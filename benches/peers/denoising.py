"""scikit-image's cycle-spun wavelet denoising: its speed, and its gains.

`python benches/peers/denoising.py gains` gives it the draws of cap-wavelet's
example `denoising_gains`.
"""

import math
from typing import Any

import numpy as np
from skimage.restoration import cycle_spin, denoise_wavelet

from timing import Outcome, run, timed

SAMPLES = 2048
DRAWS = 10
PLACES = np.array([0.1, 0.13, 0.15, 0.23, 0.25, 0.4, 0.44, 0.65, 0.76, 0.78, 0.81])
JUMPS = np.array([4, -5, 3, -4, 5, -4.2, 2.1, 4.3, -3.1, 2.1, -4.2])
HEIGHTS = np.array([4, 5, 3, 4, 5, 4.2, 2.1, 4.3, 3.1, 5.1, 4.2])
WIDTHS = np.array([5, 5, 6, 10, 10, 30, 10, 10, 5, 8, 5]) / 1000


def denoised(noisy: Any) -> Any:
    """It takes the samples as evenly spaced."""
    settings = {
        "wavelet": "sym4",
        "wavelet_levels": 6,
        "mode": "hard",
        "method": "VisuShrink",
    }
    return cycle_spin(
        noisy, denoise_wavelet, max_shifts=15, func_kw=settings, workers=1
    )


def gain(clean: Any, noisy: Any, found: Any) -> float:
    """The decibels by which the squared error fell."""
    return 10 * math.log10(((noisy - clean) ** 2).sum() / ((found - clean) ** 2).sum())


def speed() -> Outcome:
    squares = np.arange(2.0**20) ** 2
    clean = np.sin(np.cumsum(0.001 + np.abs(np.cos(squares))) / 5000)
    noisy = clean + 0.1 * np.sin(squares)
    seconds, found = timed(lambda: denoised(noisy))
    return seconds, "cleaner" if gain(clean, noisy, found) > 10 else "noisy"


class Random:
    """Steele, Lea and Flood's SplitMix64."""

    def __init__(self, seed: int) -> None:
        self.state = seed

    def uniform(self) -> float:
        self.state = z = (self.state + 0x9E3779B97F4A7C15) % 2**64
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
        return ((z ^ z >> 31) >> 11) / 2.0**53

    def normal(self) -> float:
        radius = math.sqrt(-2 * math.log(1 - self.uniform()))
        return radius * math.cos(2 * math.pi * self.uniform())


def shapes(t: Any) -> list[Any]:
    """Donoho and Johnstone's Blocks, Bumps, HeaviSine and Doppler."""
    after = t[:, None] - PLACES
    return [
        (after > 0) @ JUMPS,
        (1 + np.abs(after) / WIDTHS) ** -4 @ HEIGHTS,
        4 * np.sin(4 * np.pi * t) - np.sign(t - 0.3) - np.sign(0.72 - t),
        np.sqrt(t * (1 - t)) * np.sin(2.1 * np.pi / (t + 0.05)),
    ]


def gains_in_draw(seed: int, is_random: bool) -> list[float]:
    random = Random(seed)
    x = [random.uniform() if is_random else k / SAMPLES for k in range(SAMPLES)]
    noise = np.array([random.normal() for _ in x])
    signals = [7 * shape / shape.std() for shape in shapes(np.sort(x))]
    return [gain(clean, clean + noise, denoised(clean + noise)) for clean in signals]


def gains() -> Outcome:
    """It is not timed."""
    reports = []
    for sampling, is_random in ("even", False), ("random", True):
        draws = [gains_in_draw(seed, is_random) for seed in range(DRAWS)]
        means = np.mean(draws, axis=0)
        reports.append(f"{sampling} x: {means.round(1)}, mean {means.mean():.2f} dB")
    return 0, "; ".join(reports)


if __name__ == "__main__":
    run({"speed": speed, "gains": gains})
