"""Arrays are written in place, in any type, and read from whatever holds numbers."""

import datetime
import tracemalloc
from fractions import Fraction
from typing import Any

import cutproj as cp
import numpy as np
import pandas as pd
import pytest

PAPER = cp.CutProjectSet.preset("paper")
VALUES = {"A": 1.0, "B": 0.8, "C": 0.5}
X = np.cumsum(np.random.default_rng(0).integers(1, 4, 300))
Y = (np.sin(X / 40) + np.random.default_rng(1).normal(0, 0.1, 300)).astype(np.float32).astype(float)


@pytest.mark.parametrize("dtype", ["?", "u1", "f2", ">f4", "i8", "f8", "c8", "c16"])
def test_values_of_any_type_follow_the_word(dtype: str) -> None:
    table = {"A": 1, "B": 0, "C": 1 if dtype == "?" else 7}
    expected = np.array([table[letter] for letter in PAPER.word(-(10**20), 500)], dtype)
    found = PAPER.values(-(10**20), 500, table, dtype=dtype)
    assert found.dtype == dtype
    assert np.array_equal(found, expected)


def test_the_values_choose_the_type() -> None:
    fibonacci = cp.CutProjectSet.preset("fibonacci")
    assert fibonacci.values(0, 3, {"A": 1, "C": 2}).dtype.kind == "i"
    assert fibonacci.values(0, 3, {"A": 1, "B": 9, "C": 2j}).tolist() == [1, 1, 2j]
    assert fibonacci.values(0, 3, [Fraction(1, 4), cp.tau]).tolist() == [0.25, 0.25, float(cp.tau)]
    assert fibonacci.values(0, 3, {"A": "L", "C": "S"}).tolist() == ["L", "L", "S"]
    assert np.isnan(fibonacci.values(0, 3, {"A": 1, "C": np.nan})[2])


@pytest.mark.parametrize(
    ("values", "dtype", "message"),
    [
        ({"A": 1, "C": 2}, None, "B occurs"),
        ({"A": 1, "B": 1, "C": 2, "D": 3}, None, "no letter 'D'"),
        ("123", None, "must be a dict"),
        (VALUES, "i4", "cannot hold"),
        ({"A": 300, "B": 1, "C": 1}, "u1", "cannot hold"),
        ({"A": 1e300, "B": 1, "C": 1}, "f4", "cannot hold"),
        ({"A": 1j, "B": 1, "C": 1}, "f8", "cannot hold"),
        (VALUES, object, "cannot hold"),
        ({"A": None, "B": 1, "C": 1}, None, "one number"),
    ],
)
def test_no_value_is_lost_in_silence(values: Any, dtype: Any, message: str) -> None:
    with pytest.raises(cp.BadInput, match=message):
        PAPER.values(0, 10, values, dtype=dtype)


def test_bulk_points_are_the_exact_ones_rounded() -> None:
    start = -(10**12)
    points = [PAPER.point(start + n) for n in range(200)]
    assert PAPER.points(start, 200) == tuple(points)
    assert PAPER.coordinates(start, 200).tolist() == [list(point) for point in points]
    assert PAPER.positions(start, 200).tolist() == [float(PAPER.value(p)) for p in points]
    assert PAPER.stars(start, 200).tolist() == [float(PAPER.star(p)) for p in points]
    assert PAPER.offsets(start, 200).tolist() == [float(PAPER.value(p - points[0])) for p in points]


def test_out_is_written_with_no_copy() -> None:
    out = np.empty(2 * 10**6)
    tracemalloc.start()
    try:
        assert PAPER.positions(5, out.size, out=out) is out
        assert PAPER.values(5, out.size, VALUES, out=out) is out
        assert tracemalloc.get_traced_memory()[1] < out.nbytes / 100
    finally:
        tracemalloc.stop()
    assert np.array_equal(out[-9:], PAPER.values(5 + out.size - 9, 9, VALUES))


def test_out_may_be_strided_unaligned_or_mapped(tmp_path: Any) -> None:
    table = np.zeros((50, 3))
    unaligned = np.frombuffer(bytearray(401), offset=1)
    for out in [table[::-1, 1], unaligned, np.memmap(tmp_path / "x", float, "w+", shape=50)]:
        assert PAPER.positions(0, 50, out=out) is out
        assert np.array_equal(out, PAPER.positions(0, 50))
    assert not table[:, ::2].any()


@pytest.mark.parametrize(
    "out", [np.empty(4), np.empty(5, np.float32), np.broadcast_to(0.0, 5), [0.0] * 5]
)
def test_an_unfit_out_is_refused(out: Any) -> None:
    with pytest.raises(cp.BadInput, match="^out"):
        PAPER.positions(0, 5, out=out)


@pytest.mark.parametrize("count", [10**15, 2**62, 10**30])
def test_too_much_is_an_exception(count: int) -> None:
    methods: list[Any] = [PAPER.positions, PAPER.coordinates, PAPER.word, PAPER.points]
    for method in methods:
        with pytest.raises(cp.LimitReached):
            method(0, count)


def test_positions_that_floats_blur_are_told() -> None:
    with pytest.warns(cp.Caveat, match="offsets"):
        PAPER.positions(10**30, 3)
    with pytest.raises(cp.LimitReached, match="offsets"):
        PAPER.positions(10**400, 3)


def test_samples_may_come_in_any_container() -> None:
    expected = cp.denoise(Y, X)
    frame = pd.DataFrame({"x": X, "y": Y}, index=range(300, 0, -1))
    table = np.column_stack([X, Y])
    containers: list[Any] = [
        (Y.tolist(), tuple(X)),
        (table[:, 1], table[:, 0]),
        (Y.astype(np.float32), X.astype(np.uint16)),
        (Y.astype(">f8"), [Fraction(int(site)) for site in X]),
        (frame["y"], frame["x"]),
        (frame[["y"]].astype("Float64"), frame[["x"]].astype("Int64")),
        (Y, X + 2**62),
        (Y, [int(site) + 10**30 for site in X]),
    ]
    for y, x in containers:
        assert np.allclose(cp.denoise(y, x), expected, rtol=0, atol=1e-12)
    order = np.random.default_rng(2).permutation(300)
    assert np.allclose(cp.denoise(Y[order], X[order]), expected[order], rtol=0, atol=1e-12)


def test_times_become_seconds() -> None:
    stamps = np.datetime64("2024-03-31T00:55", "ns") + X.astype("m8[s]")
    zoned = (
        pd.Series(stamps)
        .dt.tz_localize("UTC")
        .dt.tz_convert(datetime.timezone(datetime.timedelta(hours=2)))
    )
    for x in [stamps, stamps.astype("M8[s]").tolist(), zoned, pd.DatetimeIndex(stamps)]:
        signal = cp.Signal(Y, x)
        assert signal.origin == 1_711_846_500 + int(X[0])
        assert signal.sites.tolist() == (X - X[0]).tolist()
    assert cp.Signal(Y, X.astype("m8[ms]")).sites.tolist() == ((X - X[0]) / 1000).tolist()


def test_missing_values_stay_missing_and_are_told() -> None:
    is_missing = np.arange(300) == 7
    containers: list[Any] = [
        np.where(is_missing, np.nan, Y),
        np.ma.masked_array(Y, is_missing),
        pd.Series(Y, dtype="Float64").mask(is_missing),
        [None if missing else value for missing, value in zip(is_missing, Y, strict=True)],
    ]
    for y in containers:
        with pytest.warns(cp.Caveat, match="index 7"):
            assert np.array_equal(np.isnan(cp.denoise(y, X)), is_missing)


@pytest.mark.parametrize("y", [Y + 1j, ["1", "2"], "123", np.ones((9, 9)), 5, [[1], [2, 3]]])
def test_what_is_no_list_of_real_numbers_is_refused(y: Any) -> None:
    with pytest.raises(cp.BadInput):
        cp.denoise(y)


def test_a_copy_of_a_part_cannot_be_edited_in_vain() -> None:
    with pytest.raises(ValueError, match="read-only"):
        cp.analyze(Y, X).coefficients.details[0][:] = 0


def test_a_projection_calls_python_and_passes_on_its_errors() -> None:
    plan = cp.Plan(cp.Hierarchy(PAPER, 1), 0, 60)
    line = plan.spline(plan.project(lambda x: 2 * x + 1))
    assert line(10) == pytest.approx(21)
    assert line([[1], [2]]) == pytest.approx(np.array([[3], [5]]))
    with pytest.raises(KeyError):
        plan.project({}.__getitem__)
