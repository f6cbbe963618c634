"""Every value pickles, compares, hashes and describes itself, and stored pickles keep opening."""

import base64
import copy
import os
import pickle
from pathlib import Path
from typing import Any

import cutproj as cp
import pytest
import samples

SAMPLES = samples.everything()
STORED = Path(__file__).parent / "stored"


def test_every_class_has_a_sample() -> None:
    classes = {value for value in vars(cp).values() if isinstance(value, type)}
    values = {cls for cls in classes if not issubclass(cls, BaseException | cp.progress)}
    assert values - {type(sample) for sample in SAMPLES.values()} == set()


@pytest.mark.parametrize("name", SAMPLES)
def test_a_copy_is_equal_and_hashes_alike(name: str) -> None:
    value = SAMPLES[name]
    protocols = range(pickle.HIGHEST_PROTOCOL + 1)
    copies = [pickle.loads(pickle.dumps(value, protocol)) for protocol in protocols]
    for twin in [*copies, copy.copy(value), copy.deepcopy(value)]:
        assert type(twin) is type(value)
        assert twin == value
        assert not twin != value  # noqa: SIM202
        assert hash(twin) == hash(value)
        assert repr(twin) == repr(value)


def test_different_samples_are_unequal() -> None:
    for name, value in SAMPLES.items():
        assert [other for other in SAMPLES if SAMPLES[other] == value] == [name]


@pytest.mark.parametrize("name", SAMPLES)
def test_the_repr_is_short_and_any_call_in_it_gives_the_value(name: str) -> None:
    value = SAMPLES[name]
    text = repr(value)
    assert "object at 0x" not in text
    assert len(text) < 2000
    if "<" not in text and "..." not in text and "array(" not in text:
        assert eval(text, vars(cp).copy()) == value


@pytest.mark.parametrize("module", samples.by_module())
def test_stored_pickles_keep_opening(module: str) -> None:
    """With CUTPROJ_STORE=1 it adds the lines of new samples. No line is ever changed."""
    path, expected = STORED / f"{module}.txt", samples.by_module()[module]
    lines = path.read_text().splitlines() if path.exists() else []
    stored: dict[str, Any] = dict(line.split(": ") for line in lines)
    if os.environ.get("CUTPROJ_STORE"):
        with path.open("a") as file:
            for name in [name for name in expected if name not in stored]:
                stored[name] = base64.b64encode(pickle.dumps(expected[name], 4)).decode()
                print(f"{name}: {stored[name]}", file=file)
    opened = {name: pickle.loads(base64.b64decode(text)) for name, text in stored.items()}
    assert opened == expected


def test_errors_pickle_with_their_details() -> None:
    with pytest.raises(cp.LimitReached) as caught:
        cp.Real("9^9^9^9")
    error = pickle.loads(pickle.dumps(caught.value))
    assert (type(error), str(error)) == (cp.LimitReached, str(caught.value))
    assert (error.what, error.limit) == ("the bits in a number", 2**22)
