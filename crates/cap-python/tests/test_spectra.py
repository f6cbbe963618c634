"""Grammars and chains, beside NumPy's dense algebra and the command line."""

import operator
from fractions import Fraction
from typing import Any

import cutproj as cp
import numpy as np
import pytest
from command_line import report

PAPER = cp.CutProjectSet.preset("paper")
MODEL: dict[str, Any] = {"onsite": {"A": 1.0}, "hopping": {"B": np.float32(-2), "C": "1/2"}}
FLAGS = ["--preset=paper", "--onsite=A=1", "--hopping=B=-2,C=1/2"]


@pytest.mark.parametrize("word", [PAPER, PAPER.orbit, PAPER.approximant(14)])
def test_a_grammar_expands_to_its_word(word: Any) -> None:
    letters = {"A": "A", "B": "B", "C": "C"}
    for start, count in [(-40, 100), (10**30, 2), (0, 1)]:
        assert word.grammar(start, count).evaluate(letters, operator.add) == word.word(start, count)
    assert word.grammar(0, 0).evaluate(letters, operator.add, identity="") == ""


@pytest.mark.parametrize("slope", ["0", "1", "2/7", "1/pi"])
@pytest.mark.parametrize("values", [{0: "0", 1: "1"}, {"A": "0", "C": "1"}, ["0", "1"]])
def test_a_mechanical_word_has_a_grammar(slope: str, values: Any) -> None:
    word = cp.MechanicalWord(slope)
    assert word.grammar(-9, 50).evaluate(values, operator.add) == word.word(-9, 50)


def test_the_join_runs_once_for_each_rule_and_its_errors_pass_through() -> None:
    grammar, calls = PAPER.grammar(0, 10**18), []
    grammar.evaluate(dict.fromkeys("ABC"), lambda left, right: calls.append(left))
    assert len(calls) == grammar.rule_count <= 400
    with pytest.raises(ZeroDivisionError):
        grammar.evaluate(dict.fromkeys("ABC", 0), operator.truediv)
    with pytest.raises(cp.BadInput, match="letter B"):
        grammar.evaluate({"A": 1, "C": 1}, operator.add)


def test_a_chain_agrees_with_its_dense_matrix() -> None:
    chain = cp.Chain(PAPER, size=60, start=-7, **MODEL)
    onsite, hopping = chain.diagonals()
    assert np.array_equal(hopping, PAPER.values(-7, 59, {"A": 1, "B": -2, "C": 0.5}))
    values, vectors = np.linalg.eigh(np.diag(onsite) + np.diag(hopping, -1))
    assert np.allclose(chain.eigenvalues(), values, rtol=0, atol=1e-13)
    assert list(chain.eigenvalues(58)) == [chain.eigenvalue(58), chain.eigenvalue(59)]
    assert chain.count_below(Fraction(1, 3)) == np.sum(values < 1 / 3)
    lorentzians = 0.1 / np.pi / ((0.3 - values) ** 2 + 0.01)
    assert chain.local_density(0, 0.3, 0.1) == pytest.approx(vectors[7] ** 2 @ lorentzians)


def test_results_are_those_of_the_command_line() -> None:
    chain, energies = cp.Chain(PAPER, size=10**12, **MODEL), np.array([[-1.0], [0.5], [2.0]])
    rows = report("transport", "--size=10^12", "--range=[-1,2]", "--count=3", *FLAGS)["rows"]
    assert chain.lyapunov(energies).tolist() == [[row["lyapunov"]] for row in rows]
    assert chain.log_transmission(0.5) == rows[1]["log_transmission"]
    assert chain.log_transmission(2) == -np.inf

    bands, expected = PAPER.approximant(14).bands(**MODEL), report("bands", "--size=14", *FLAGS)
    assert np.column_stack([bands.lower, bands.upper]).tolist() == expected["bands"]

    gaps = report("gaps", "--min-width=1/8", *FLAGS)["gaps"]
    found = [(gap.lower, gap.ids, list(gap.label)) for gap in PAPER.gaps(0.125, **MODEL).proved]
    assert found == [
        (gap["lower"], cp.Real(gap["ids"]["exact"]), list(map(int, gap["label"]))) for gap in gaps
    ]


@pytest.mark.parametrize("hopping", [{"A": 0}, {"A": np.nan}, {"A": np.inf}, {"D": 1}, [1, 2, 3]])
def test_a_bad_model_is_refused(hopping: Any) -> None:
    with pytest.raises(cp.BadInput):
        cp.Chain(PAPER, size=5, hopping=hopping)


def test_what_cannot_be_listed_or_decided_says_so() -> None:
    with pytest.raises(cp.LimitReached, match="range"):
        cp.Chain(PAPER, size=10**18).eigenvalues()
    with pytest.raises(cp.Undecided):
        cp.Chain(PAPER, size=1, onsite={"A": 1}).count_below("sin(1)^2+cos(1)^2")


def test_gaps_are_a_sequence_of_the_proved_ones() -> None:
    gaps = cp.CutProjectSet.preset("fibonacci").gaps(0.1, onsite={"A": 1})
    assert (len(gaps), tuple(gaps), gaps[-1], gaps[:2]) == (
        6,
        gaps.proved,
        gaps.proved[5],
        gaps.proved[:2],
    )


def test_a_picture_takes_its_model_by_the_names_that_it_shows() -> None:
    chain, names = cp.CutProjectSet.preset("fibonacci"), {"A": "L", "C": "S"}
    renamed = chain.plot_spectrum(hopping={"S": 0.5}, letters=names).svg
    assert len(renamed) == len(chain.plot_spectrum(hopping={"C": 0.5}).svg)
    with pytest.raises(cp.BadInput, match="L"):
        cp.plot_butterfly(3, hopping={"C": 0.5}, letters=names)


@pytest.mark.parametrize(
    ("preset", "model"),
    [("fibonacci", {"hopping": {"C": 0.5}}), ("fibonacci-tau", {"onsite": {"A": 1.0}})],
)
def test_edge_states_wind_as_often_as_the_label_says(preset: str, model: Any) -> None:
    """The rule of docs/spectra.md, by dense diagonalisation."""
    chain, size = cp.CutProjectSet.preset(preset), 233
    gaps = chain.gaps(0.08, **model)
    middles = np.array([(gap.lower + gap.upper) / 2 for gap in gaps])
    in_left_half = []
    for shift in range(size):
        onsite, hopping = cp.Chain(chain.approximant(size, shift), **model).diagonals()
        levels, states = np.linalg.eigh(np.diag(onsite) + np.diag(hopping, -1))
        in_left_half.append((levels < middles[:, None]) @ (states[: size // 2] ** 2).sum(axis=0))
    # A state that falls through the middle of a gap brings a whole charge to its own end. The
    # bulk gives it back a fraction at a time.
    steps = np.diff(in_left_half + in_left_half[:1], axis=0)
    assert len(gaps) >= 6
    assert np.round(steps).sum(axis=0).tolist() == [gap.label[0] for gap in gaps]
