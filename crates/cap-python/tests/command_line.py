"""The command `cutproj`, whose answers the package must repeat."""

import json
import os
import subprocess
from typing import Any

import cutproj as cp


def output(*arguments: object, stdin: str | None = None) -> str:
    """`cargo xtask python` names the program in CUTPROJ."""
    command = [os.environ["CUTPROJ"], *map(str, arguments)]
    done = subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


def report(*arguments: object, stdin: str | None = None) -> Any:
    return json.loads(output(*arguments, "--format", "json", stdin=stdin))


def flags(chain: cp.CutProjectSet) -> list[str]:
    return [f"--eps={chain.eps}", f"--eta={chain.eta}", f"--window={chain.window}"]
