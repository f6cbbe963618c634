"""The real SageMath, as passagemath installs it, takes our words, morphisms and numbers."""

import doctest
import importlib
import itertools
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

import cutproj as cp
import pytest

pytestmark = pytest.mark.sage
PAPER = cp.CutProjectSet.preset("paper")


@pytest.fixture(scope="module")
def sage() -> Any:
    """Evaluates a line as SageMath's prompt would, where 2 is an Integer and ^ a power."""
    names: dict[str, Any] = {"cp": cp}
    for part in ["combinat", "flint", "symbolics"]:
        names |= vars(importlib.import_module(f"sage.all__sagemath_{part}"))
    preparse = importlib.import_module("sage.repl.preparse").preparse
    return lambda line, **values: eval(preparse(line), names | values)


def test_a_conversion_starts_sagemath_itself() -> None:
    script = "import cutproj as cp; print(cp.Morphism('a->ab,b->a').to_sage()('ab'), cp.tau.to_sage().minpoly(), cp.pi.to_sage())"
    assert (
        subprocess.check_output([sys.executable, "-c", script], text=True) == "aba x^2 - x - 1 pi\n"
    )


def test_words(sage: Any) -> None:
    finite, language = PAPER.to_sage(-100, 3000), PAPER.language()
    assert {str(factor) for factor in finite.factor_set(6)} == set(map(str, language.factors(6)))
    assert finite[50:70] in language
    assert PAPER.to_sage(10**30)[10**18] == PAPER.letter(10**30 + 10**18)
    assert language.palindromes(9)[0].to_sage().is_palindrome()
    theirs = sage("words.LowerMechanicalWord(AA(2).sqrt() - 1, 1/3)")
    ours = cp.MechanicalWord("sqrt(2)-1", "1/3")
    assert ours.to_sage(0, 200) == theirs[:200] == ours.to_sage()[:200]


def test_morphisms(sage: Any) -> None:
    for ours in [cp.Morphism("a->ab, b->ac, c->a"), PAPER.substitution().morphism]:
        theirs, first = ours.to_sage(), ours.alphabet[0]
        assert theirs.is_primitive()
        assert theirs.incidence_matrix().transpose().numpy().tolist() == ours.matrix().tolist()
        fixed = theirs.fixed_point(theirs.domain().alphabet()[0])
        assert fixed[:300] == ours.fixed_point(first).to_sage(0, 300)
        assert list(itertools.islice(ours.fixed_point(first).to_sage(), 20)) == list(fixed[:20])
        assert cp.Morphism(theirs**2) == ours**2
    assert list(cp.Morphism("1->12, 2->1").to_sage()([1])) == [1, 2]
    names = cp.Morphism({"x1": ["x1", "y"], "y": []})
    assert cp.Morphism(names.to_sage()) == names
    assert cp.Morphism(sage("WordMorphism({0: [0, 1], 1: [0]})")) == cp.Morphism("0->01, 1->0")


@pytest.mark.parametrize(
    ("line", "text"),
    [
        ("-22/7", "-22/7"),
        ("(1 + sqrt(5))/2", "tau"),
        ("golden_ratio^2 - 2^(1/3)", "tau^2 - 2^(1/3)"),
        ("pi - e^2 + log(2)*arctan(3) + cos(pi/7)", "pi - e^2 + ln(2)*atan(3) + cos(pi/7)"),
        ("pi", "pi"),
        ("e", "e"),
        ("-AA(2).sqrt() + AA(3).sqrt()", "sqrt(3) - sqrt(2)"),
        ("QQbar(5)^(1/3)", "5^(1/3)"),
        ("QuadraticField(5).gen()/2 - 1", "sqrt(5)/2 - 1"),
        ("NumberField(polygen(QQ)^2 - 2, 'a', embedding=-1.4).gen()", "-sqrt(2)"),
        (
            "NumberField(polygen(QQ)^3 - 3*polygen(QQ) + 1, 'a', embedding=0.3).gen()^2",
            "root(x^3-3*x+1, 0.3)^2",
        ),
    ],
)
def test_numbers_go_both_ways(sage: Any, line: str, text: str) -> None:
    ours = cp.Real(text)
    assert cp.Real(sage(line)) == ours
    assert cp.Real(ours.to_sage()) == ours
    assert float(ours.to_sage()) == pytest.approx(float(ours))


@pytest.mark.parametrize(
    "line",
    [
        "0.618",
        "sqrt(2)*0.5",
        "I",
        "var('y') + 1",
        "(-2)^(1/3)",
        "GF(5)(2)*polygen(GF(5))",
        "NumberField(polygen(QQ)^2 - 2, 'a').gen()",
    ],
)
def test_what_is_no_exact_real_number_is_refused(sage: Any, line: str) -> None:
    with pytest.raises(cp.BadInput):
        cp.Real(sage(line))


def test_the_prompts_own_literals_serve_for_every_argument(sage: Any) -> None:
    chain = sage("cp.CutProjectSet(-1/sqrt(2), window=(0, 2*sqrt(2) - 2))")
    assert chain == PAPER
    values = sage("chain.values(10^30, 50, {'A': 1, 'B': 0.8, 'C': 1/2})", chain=chain)
    assert values.tolist() == PAPER.values(10**30, 50, {"A": 1, "B": 0.8, "C": 0.5}).tolist()
    assert sage("2*cp.tau - 1 == cp.sqrt(5) and cp.tau^2 > 5/2 and 1.6 < cp.tau < 1.7")
    assert sage("cp.denoise([1, 2.5, 3, 4, 9/2], [0, 1, 2, 3, 4], noise=0.1)").shape == (5,)
    assert sage("len(chain.diffraction().peaks((0, 2), 0.01))", chain=chain) > 0


def test_sagemaths_rings_take_our_numbers(sage: Any) -> None:
    small = cp.Real("(sqrt(2)-1)^50")
    assert sage("AA(x) == (AA(2).sqrt() - 1)^50 and QQbar(x) > 0", x=small)
    assert sage("str(SR(x))", x=3 + cp.sqrt(2)) == "sqrt(2) + 3"
    assert sage("RR(x) == RR((RealField(500)(2).sqrt() - 1)^50)", x=small)
    assert sage("RealField(500)(x) == RealField(500).pi()", x=cp.pi)
    assert sage("QQ(x) == 3/2", x=cp.Real("ln(8)/ln(4)"))
    with pytest.raises((TypeError, ValueError)):
        sage("QQ(x)", x=cp.tau)


def test_a_set_of_ones_own_from_the_prompt(sage: Any) -> None:
    own = sage("cp.CutProjectSet(1 - sqrt(3), window=RealSet.open_closed(-1/5, 3/5))")
    assert own == cp.CutProjectSet("1-sqrt(3)", window="(-1/5,3/5]")
    morphism, projection, (_, first) = own.substitution().to_sage_morphisms()
    assert projection(morphism.fixed_point(first)[:500]) == own.to_sage(0, 500)
    record = own.repetitions().records(15)[-1]
    factor = own.to_sage(record.start, record.length)
    assert sage(
        "exponent == factor.critical_exponent() > 4", exponent=record.exponent, factor=factor
    )
    with pytest.raises(cp.BadInput, match="not one interval"):
        sage("cp.Interval(RealSet(0, 1) + RealSet(2, 3))")


def test_recognition_takes_finite_words_under_any_names(sage: Any) -> None:
    found = sage("cp.recognize(words.FibonacciWord('ab')[:500], letters='C=b')")
    assert found.mechanical_witness.slope == 1 / cp.tau**2
    with pytest.raises(cp.BadInput, match="letters="):
        sage("cp.recognize(Word([1, 2, 3]))")
    for infinite in [sage("words.FibonacciWord()"), PAPER.to_sage()]:
        with pytest.raises(cp.BadInput, match="infinite"):
            cp.recognize(infinite)


def test_the_session_of_the_manual(sage: Any) -> None:
    page = (Path(__file__).parents[3] / "docs/sagemath.md").read_text("utf-8")
    session = page.split("```sage\n")[1].split("```")[0]
    preparse = importlib.import_module("sage.repl.preparse").preparse
    lines = re.sub(r"(?m)^sage: (.*)", lambda line: ">>> " + preparse(line[1]), session)
    examples = doctest.DocTestParser().get_doctest(lines, sage("globals()"), "sagemath.md", None, 0)
    results = doctest.DocTestRunner().run(examples)
    assert results.attempted and not results.failed
