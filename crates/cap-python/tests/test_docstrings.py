"""`help` has something to say on every public name, and each example in it is right."""

import doctest
import inspect
from typing import Any

import cutproj as cp
import numpy as np
import pytest


def public_names() -> dict[str, Any]:
    found: dict[str, Any] = {"cutproj": cp}
    for name, value in vars(cp).items():
        if name.startswith("_") or not callable(value):
            continue
        found[name] = value
        if isinstance(value, type):
            members = [member for member in vars(value) if not member.startswith("_")]
            found |= {f"{name}.{member}": getattr(value, member) for member in members}
    return found


NAMES = public_names()


def test_everything_has_a_docstring_and_a_signature() -> None:
    assert [name for name, value in NAMES.items() if not value.__doc__] == []
    for name, value in NAMES.items():
        if inspect.isroutine(value):
            assert "Ellipsis" not in str(inspect.signature(value)), name


@pytest.mark.parametrize("name", [name for name in NAMES if ">>>" in (NAMES[name].__doc__ or "")])
def test_examples(name: str) -> None:
    parser = doctest.DocTestParser()
    examples = parser.get_doctest(NAMES[name].__doc__, {"cp": cp, "np": np}, name, None, 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples).failed == 0
