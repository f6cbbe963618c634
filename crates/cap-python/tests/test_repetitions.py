"""Repetitions, recognition and the criterion give what the command line gives."""

from fractions import Fraction

import cutproj as cp
import pytest
from command_line import flags, report

SETS = [
    cp.CutProjectSet.preset("paper"),
    cp.CutProjectSet("-1/tau", window="(-1/3,1/2]"),
    cp.CutProjectSet("3-pi", window="[0,9/10)"),
]


@pytest.mark.parametrize("chain", SETS)
def test_repetitions(chain: cp.CutProjectSet) -> None:
    expected = report("repetitions", *flags(chain), "--max-period=10^18", "--bispecial=1000")
    repetitions = chain.repetitions()
    records = repetitions.records(10**18)
    assert [(r.period, r.length, r.start) for r in records] == [
        (int(r["period"]), int(r["length"]), int(r["start"])) for r in expected["records"]
    ]
    assert records[-1].exponent == Fraction(expected["lower_bound"]["exact"])
    assert [(w.length, w.shortest_return) for w in repetitions.bispecial_factors(1000)] == [
        (int(w["length"]), int(w["shortest_return"])) for w in expected["bispecial"]
    ]
    found, value = repetitions.critical_exponent(), expected["critical_exponent"]
    assert found.value == (value and cp.Real(value["exact"]))
    assert (found.attained, found.is_finite) == (expected["attained"], expected["is_finite"])


def test_an_infinite_exponent_and_a_periodic_word() -> None:
    assert cp.MechanicalWord("e-2").repetitions().critical_exponent().is_finite is False
    with pytest.raises(cp.BadInput, match="periodic"):
        cp.MechanicalWord("2/5").repetitions()


@pytest.mark.parametrize("chain", SETS)
def test_a_witness_starts_with_the_word(chain: cp.CutProjectSet) -> None:
    word = chain.word(-500, 1000)
    found, expected = cp.recognize(word), report("recognize", "-", stdin=word)
    assert found.witness is not None
    assert found.witness.word(0, 1000) == word
    assert found.witness == cp.CutProjectSet(**expected["witness"])
    assert [str(vertex[0]) for vertex in found.vertices] == [
        vertex["eps"]["exact"] for vertex in expected["vertices"]
    ]


def test_each_spelling_of_a_word() -> None:
    line = cp.MechanicalWord.characteristic("1/tau^2")
    expected = cp.recognize("ACAAC")
    assert cp.recognize(" aca\nac\n") == cp.recognize(list("ACAAC")) == expected
    assert cp.recognize(line.word(0, 5)) == cp.recognize(line.digits(0, 5)) == expected
    assert cp.recognize("").is_factor
    assert cp.recognize("BCBBABABBCBB").permutations == ("BAC", "BCA")
    with pytest.raises(cp.BadInput, match="letter 3"):
        cp.recognize("ABD")
    with pytest.raises(cp.BadInput, match="letters="):
        cp.recognize([0, 2])


def test_all_factors() -> None:
    assert list(cp.all_factors(6)) == report("recognize", "--all=6")["words"]
    with pytest.raises(cp.LimitReached):
        cp.count_factors(10**6)


@pytest.mark.parametrize("chain", SETS)
def test_the_criterion(chain: cp.CutProjectSet) -> None:
    found, expected = chain.criterion(), report("subst", *flags(chain), "--criterion")["criterion"]
    assert found.exists == expected["exists"]
    assert found.failed_condition == expected["failed_condition"]


def test_a_substitution_that_no_power_of_gamma_gives() -> None:
    found = cp.Steps(cp.CutProjectSet("-1/tau", window="[-sqrt(5)/2,sqrt(5)/2)")).invariance()
    assert (found.morphism, found.power) == (cp.Morphism("A->ACA, B->ACABACA, C->BACAB"), None)
