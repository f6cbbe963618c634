"""Lazy arrays equal the eager ones, also on a cluster that loses a worker."""

import os
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cutproj as cp
import numpy as np
import psutil
import pytest
from distributed import Client, LocalCluster

PAPER = cp.CutProjectSet.preset("paper")
VALUES = {"A": 1.0, "B": 0.8, "C": 0.5}


@pytest.fixture(scope="module")
def client(tmp_path_factory: Any) -> Iterator[Any]:
    options = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "worker_dashboard_address": None,
        # Even with no dashboard the scheduler serves some pages, by default on every interface.
        "scheduler_kwargs": {"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        "local_directory": str(tmp_path_factory.mktemp("dask")),
        "death_timeout": 60,
    }
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, processes=True, **options) as cluster,
        Client(cluster, set_as_default=False, timeout=60) as client,
    ):
        processes = [psutil.Process(), *psutil.Process().children(recursive=True)]
        sockets = [socket for process in processes for socket in process.net_connections()]
        assert {socket.laddr.ip for socket in sockets} == {"127.0.0.1"}
        yield client


@pytest.mark.parametrize("chunks", [7, -1, None, "80B", (30, 70), np.int64(33)])
def test_each_kind_of_array_equals_the_eager_one(chunks: Any) -> None:
    mechanical, chain = cp.MechanicalWord("1/pi"), PAPER.approximant(nth=3)
    fixed, table = cp.Morphism("a->ab, b->a").fixed_point("a"), {"a": 1, "b": 2}
    for lazy, eager in [
        (PAPER.to_dask(10**30, 100, VALUES, chunks=chunks), PAPER.values(10**30, 100, VALUES)),
        (PAPER.to_dask(-50, 100, chunks=chunks), PAPER.positions(-50, 100)),
        (PAPER.to_dask(-50, 100, "stars", chunks=chunks), PAPER.stars(-50, 100)),
        (PAPER.to_dask(-50, 100, "coordinates", chunks=chunks), PAPER.coordinates(-50, 100)),
        (chain.to_dask(9, 100, chunks=chunks), chain.positions(9, 100)),
        (mechanical.to_dask(9, 100, chunks=chunks), mechanical.digits(9, 100)),
        (fixed.to_dask(9, 100, table, chunks=chunks), fixed.values(9, 100, table)),
    ]:
        assert (lazy.shape, lazy.dtype) == (eager.shape, eager.dtype)
        keys: list[Any] = [slice(None), slice(80, 3, -3), slice(5, 5), -1, [4, 99, 2]]
        for key in keys:
            assert np.array_equal(lazy[key].compute(), eager[key])


def test_nothing_is_computed_before_it_is_asked_for() -> None:
    lazy = PAPER.to_dask(0, 10**10, VALUES, chunks=10**6)
    assert np.array_equal(lazy[-5:].compute(), PAPER.values(10**10 - 5, 5, VALUES))
    assert PAPER.to_dask(0, 0, VALUES).compute().shape == (0,)


def test_equal_arrays_share_a_name_and_others_do_not() -> None:
    arguments: list[Any] = [
        (0, 9, VALUES),
        (0, 9, VALUES),
        (1, 9, VALUES),
        (0, 9, {**VALUES, "A": 2}),
    ]
    assert len({PAPER.to_dask(*each).name for each in arguments}) == 3


def test_bad_arguments_fail_at_once() -> None:
    for values in [{"A": 1}, "offsets"]:
        with pytest.raises(cp.BadInput):
            PAPER.to_dask(0, 9, values)
    with pytest.raises(cp.LimitReached):
        PAPER.to_dask(0, 10**18, VALUES, chunks=10)


def test_a_cluster_gives_the_same_bits(client: Any) -> None:
    chain = cp.CutProjectSet("3-pi", "e", "(-1/3,3/5]")
    lazy = [
        chain.to_dask(10**30, 10**5, VALUES, chunks=9999),
        chain.to_dask(-9, 10**5, chunks=9999),
    ]
    values, positions = (future.result(60) for future in client.compute(lazy))
    assert np.array_equal(values, chain.values(10**30, 10**5, VALUES))
    assert np.array_equal(positions, chain.positions(-9, 10**5))
    with pytest.raises(cp.LimitReached):
        client.submit(cp.Real, "9^9^9^9").result(60)


def test_a_worker_may_be_lost_midway(client: Any, tmp_path: Path) -> None:
    def note_and_die_once(block: Any, block_id: Any = None) -> Any:
        (tmp_path / f"process {os.getpid()}").touch()
        time.sleep(0.02)
        if block_id == (10,) and not (tmp_path / "died").exists():
            (tmp_path / "died").touch()
            os._exit(1)
        return block

    lazy = PAPER.to_dask(10**30, 20_000, VALUES, chunks=1000)
    found = client.compute(lazy.map_blocks(note_and_die_once, meta=np.empty(0))).result(90)
    assert (tmp_path / "died").exists()
    assert len(list(tmp_path.glob("process *"))) >= 2
    assert np.array_equal(found, PAPER.values(10**30, 20_000, VALUES))
