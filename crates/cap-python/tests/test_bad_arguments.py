"""No argument makes any call crash, panic, or ignore Ctrl-C."""

import contextlib
import inspect
import itertools
import os
import random
import signal
import sys
import warnings
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import cutproj as cp
import numpy as np
import pytest
import samples

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs a timer's signal")

# More rounds search further.
ROUNDS = int(os.environ.get("CUTPROJ_ROUNDS", "12"))
SAMPLES = samples.everything()

PLAUSIBLE: list[Any] = [0, 1, 2, 5, "1/2", "[0,1)", "A", (0, 0), {"A": 1, "B": 2, "C": 3}]
ODD: list[Any] = [
    *[-1, 2**31, 2**32, 2**63 - 1, -(2**63), 2**64, 10**15, -(10**5000), True, Fraction(-1, 3)],
    *[0.5, -0.0, 1e308, 5e-324, float("nan"), float("inf"), 1j, None, object(), b"A"],
    *["", " ", "\0", "\ud800", "é", "tau", "9^9^9", "1/0", "[1,0)", "[-10^30,10^30]", "a|", "0"],
    *[(), [[]], [0, 1], [(1, 2), (3, 4)], (10**40, -1), range(10**15), range(10**30), {}, {1: 2}],
    *[[float("nan")] * 5, [1e308, -1e308, 0, 1], np.zeros(0), np.zeros((2, 2)), np.arange(12.0)],
]


# These would write files, or import SageMath, which an interruption leaves broken.
LEFT_OUT = {
    *["save", "__new__", "__setattr__", "__getattribute__"],
    *["to_sage", "to_sage_morphisms", "_rational_", "_algebraic_", "_symbolic_", "_mpfr_"],
}


class OutOfTime(BaseException):
    pass


@contextlib.contextmanager
def briefly() -> Iterator[None]:
    """Interrupts a call that has much to do, as Ctrl-C would."""

    def interrupt(*_: object) -> None:
        raise OutOfTime

    previous = signal.signal(signal.SIGVTALRM, interrupt)
    try:
        with contextlib.suppress(OutOfTime):
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.03)
            try:
                yield
            finally:
                signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    finally:
        signal.signal(signal.SIGVTALRM, previous)


def callables(name: str) -> dict[str, Any]:
    if name == "cutproj":
        return {key: value for key, value in vars(cp).items() if inspect.isbuiltin(value)}
    sample = SAMPLES[name]
    found = {"class": type(sample)}
    for member, value in vars(type(sample)).items():
        if inspect.isroutine(value) and member not in LEFT_OUT:
            found[member] = getattr(sample, member)
    return found


@pytest.mark.parametrize("name", ["cutproj", *SAMPLES])
def test_any_argument_gives_a_result_or_an_ordinary_error(name: str) -> None:
    rng, answered = random.Random(name), 0
    for member, function in callables(name).items():
        parameters = list(inspect.signature(function).parameters.values())
        for _ in range(ROUNDS if parameters else 1):
            pools = [PLAUSIBLE, PLAUSIBLE, ODD, ODD, list(SAMPLES.values())]
            given = [p for p in parameters if p.default is p.empty or rng.random() < 0.3]
            chosen = [(p, rng.choice(rng.choice(pools))) for p in given]
            positional = [value for p, value in chosen if p.kind is p.POSITIONAL_ONLY]
            named = {p.name: value for p, value in chosen if p.kind is not p.POSITIONAL_ONLY}
            if os.environ.get("CUTPROJ_TRACE"):
                print(
                    name,
                    member,
                    ascii(
                        [
                            str(type(v)) if isinstance(v, int) and abs(v) > 10**99 else v
                            for _, v in chosen
                        ]
                    )[:300],
                    file=sys.__stderr__,
                    flush=True,
                )
            # A panic is no Exception, so it passes through.
            with contextlib.suppress(Exception), warnings.catch_warnings(), briefly():
                warnings.simplefilter("ignore")
                result = function(*positional, **named)
                answered += 1
                if isinstance(result, Iterator):
                    list(itertools.islice(result, 3))
    assert answered
