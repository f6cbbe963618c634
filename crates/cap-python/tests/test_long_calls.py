"""Long calls let other threads run, stop at Ctrl-C, show progress, and survive a fork."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import cutproj as cp
import numpy as np
import pytest

PAPER = cp.CutProjectSet.preset("paper")
# Enough to be spread over threads.
COUNT = 3 * 10**6

needs_unix = pytest.mark.skipif(sys.platform == "win32", reason="needs fork and signals")


class Stop(Exception):
    pass


# Each takes many times as long as the test waits.
ENDLESS: dict[str, Callable[[], object]] = {
    "in the pool": lambda: cp.Beta("pi").integers(4 * 10**6),
    "on the calling thread": lambda: cp.Real("sin(1)+atan(3)").to_scientific(150_000),
    "an iterator": lambda: max(PAPER.letters_from(0)),
}


@needs_unix
@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_stops_the_work(name: str) -> None:
    previous = signal.signal(signal.SIGVTALRM, lambda *_: signal.raise_signal(signal.SIGINT))
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.1)
    try:
        with pytest.raises(KeyboardInterrupt):
            ENDLESS[name]()
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
    assert PAPER.word(0, 3) == "AAB"


def test_other_threads_run_and_call_meanwhile() -> None:
    has_started, words = threading.Event(), []

    def other() -> None:
        has_started.wait()
        words.append(PAPER.word(0, 3))

    def callback(task: str, done: int, total: int | None) -> None:
        has_started.set()
        if words:
            raise Stop

    thread = threading.Thread(target=other, daemon=True)
    thread.start()
    with pytest.raises(Stop), cp.progress(callback):
        cp.AperiodicGenerator(PAPER).integers(0, 2 * 10**8)
    assert words == ["AAB"]


def test_progress_counts_up_to_a_total() -> None:
    reports: list[tuple[str, int, int | None]] = []

    def callback(*report: Any) -> None:
        reports.append(report)
        if report[1] > reports[0][1]:
            raise Stop

    with pytest.raises(Stop), cp.progress(callback):
        cp.AperiodicGenerator(PAPER).random(0, 2 * 10**8)
    assert {(task, total) for task, _, total in reports} == {("numbers", 2 * 10**8)}


def test_progress_is_shown_and_cleared(capsys: Any) -> None:
    with cp.progress():
        cp.AperiodicGenerator(PAPER).random(0, 2 * 10**7)
    shown = capsys.readouterr().err
    assert "of 20,000,000 numbers" in shown
    assert shown.endswith(" \r")


def parallel_work(start: int) -> float:
    plan = cp.Plan(cp.Hierarchy(PAPER, 1), start, 100)
    batch = plan.synthesize_batch(plan.analyze_batch([plan.sites] * 4))
    return float(PAPER.positions(start, COUNT)[-1] + batch[3][-1] + len(PAPER.word(0, 3 * COUNT)))


@needs_unix
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_works_after_threads_were_used() -> None:
    expected = [parallel_work(start) for start in range(3)]
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(parallel_work, range(3)).get(60) == expected


@pytest.mark.skipif(sys.platform != "linux", reason="reads the names of threads from /proc")
def test_the_pool_is_kept_and_not_multiplied() -> None:
    parallel_work(0)
    before = set(os.listdir("/proc/self/task"))
    parallel_work(1)
    assert set(os.listdir("/proc/self/task")) <= before
    assert "cutproj-0\n" in {Path(f"/proc/self/task/{task}/comm").read_text() for task in before}


def test_threads_fill_parts_of_one_array() -> None:
    out = np.empty(4 * 10**5)
    with ThreadPoolExecutor(4) as pool:
        parts = [(start, out[start : start + 10**5]) for start in range(0, out.size, 10**5)]
        list(pool.map(lambda part: PAPER.positions(part[0], 10**5, out=part[1]), parts))
    assert np.array_equal(out, PAPER.positions(0, out.size))
