"""Each way of installing the package gives one that works outside the checkout."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = [pytest.mark.install, pytest.mark.timeout(1800)]

PACKAGE = Path(__file__).parents[1]
ROOT = PACKAGE.parents[1]

MAIN_JOB = """
import importlib.metadata, pathlib, sys
import cutproj as cp

chain = cp.CutProjectSet("-1/tau", eta="tau", window="[0,1)")
assert chain.word(10**30, 8) == "ACAACACA"
assert chain.values(10**30, 3, {"A": 1.0, "C": 0.5}).tolist() == [1.0, 0.5, 1.0]
assert cp.denoise(chain.stars(0, 500), chain.positions(0, 500)).shape == (500,)
assert chain.plot_strip().svg.rstrip().endswith("</svg>")

folder = pathlib.Path(cp.__file__).parent
assert folder.is_relative_to(sys.prefix)
assert (folder / "py.typed").exists() and (folder / "_native.pyi").exists()
assert "cp310-abi3" in importlib.metadata.distribution("cutproj").read_text("WHEEL")
installed = {each.name for each in importlib.metadata.distributions()}
assert installed - {"pip", "setuptools"} == {"cutproj", "numpy"}, installed
"""


def run(*command: object, folder: Path) -> None:
    # No build may lean on the checkout's settings for cargo.
    environment = {name: value for name, value in os.environ.items() if "PYO3" not in name}
    subprocess.run(list(map(str, command)), cwd=folder, env=environment, check=True)


def source(way: str, folder: Path) -> str:
    if way == "folder":
        return str(PACKAGE)
    if way == "git":
        return f"git+{ROOT.as_uri()}#subdirectory=crates/cap-python"
    build = ["build", "--release"] if way == "wheel" else ["sdist"]
    run(sys.executable, "-m", "maturin", *build, "--out", folder, folder=PACKAGE)
    (built,) = folder.iterdir()
    return str(built)


@pytest.mark.parametrize("way", ["wheel", "folder", "sdist", "git"])
def test_the_main_job_runs_in_a_fresh_environment(way: str, tmp_path: Path) -> None:
    requirement = source(way, tmp_path / "built")
    python = tmp_path / "fresh" / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    run(sys.executable, "-m", "venv", "fresh", folder=tmp_path)
    run(python, "-m", "pip", "install", "--quiet", requirement, folder=tmp_path)
    run(python, "-I", "-c", MAIN_JOB, folder=tmp_path)
