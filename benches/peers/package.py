"""Our own Python package, on the jobs that the Rust libraries and SageMath are timed on."""

import subprocess
import sys
from typing import Any

import cutproj as cp
import numpy as np

from timing import Outcome, checksum, run, timed

# These sizes are those of benches/jobs/fills.rs and of sagemath.py.
LETTERS = 1 << 28
POSITIONS = 1 << 25
COMPARED = 1 << 18
BATCH = 200
STRIDE = 1_000_000_000_039

IMPORTS = 9


def buffer(count: int, dtype: str) -> Any:
    """Memory as Rust gets it. NumPy's own has huge pages, which would flatter us."""
    return np.frombuffer(bytearray(b"\1") * (count * np.dtype(dtype).itemsize), dtype)


def letters() -> Outcome:
    paper, out = cp.CutProjectSet.preset("paper"), buffer(LETTERS, "uint8")
    seconds, _ = timed(
        lambda: paper.values(0, LETTERS, {"A": 0, "B": 1, "C": 2}, out=out)
    )
    return seconds, checksum(out[:COMPARED])


def positions() -> Outcome:
    chain, out = cp.CutProjectSet.preset("fibonacci"), buffer(POSITIONS, "float64")
    seconds, _ = timed(lambda: chain.positions(0, POSITIONS, out=out))
    return seconds, f"{out[12_345]:.17e} {out[-1]:.17e}"


def sturmian() -> Outcome:
    indices = [10**18 + k * STRIDE for k in range(BATCH)]
    seconds, digits = timed(
        lambda: list(map(cp.MechanicalWord("1/tau^2").digit, indices))
    )
    return seconds / BATCH, checksum(digits)


def importing(before: str, module: str) -> Outcome:
    """The median time of an import in a new process, which has imported another module first."""
    script = (
        f"import time, {before}; start = time.perf_counter(); import {module};"
        " print(time.perf_counter() - start)"
    )
    times = [
        float(subprocess.check_output([sys.executable, "-c", script]))
        for _ in range(IMPORTS)
    ]
    return float(np.median(times)), ""


if __name__ == "__main__":
    run(
        {
            "letters": letters,
            "positions": positions,
            "sturmian": sturmian,
            "import": lambda: importing("numpy", "cutproj"),
            "import-numpy": lambda: importing("sys", "numpy"),
        }
    )
