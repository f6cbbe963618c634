"""The package and the command line give the same answers."""

import json
import math
from pathlib import Path
from typing import Any

import cutproj as cp
import numpy as np
import pytest
from command_line import flags, output, report

PAPER = cp.CutProjectSet.preset("paper")
SETS = [PAPER, cp.CutProjectSet("3-pi", "e", "(-1/3,3/5]"), cp.CutProjectSet("2^(1/3)")]
for_each_set = pytest.mark.parametrize("chain", SETS, ids=["quadratic", "transcendental", "cubic"])


def exact(field: Any) -> Any:
    """The Real in a field of the shape NUM, or a tuple of those in a list."""
    return tuple(map(exact, field)) if isinstance(field, list) else cp.Real(field["exact"])


@pytest.mark.parametrize("name", cp.CutProjectSet.presets())
def test_info(name: str) -> None:
    info, chain = report("info", "--preset", name), cp.CutProjectSet.preset(name)
    assert chain == cp.CutProjectSet(exact(info["eps"]), window=info["window"])
    assert chain.density == exact(info["density"])
    assert chain.normal_form().scale == exact(info["normal_form"]["scale"])
    assert chain.language().n0() == int(info["n0"])
    assert chain.self_similarity().least_factor() == exact(info["least_factor"])
    for letter, distance in chain.distances.items():
        theirs = info["distances"][letter]
        assert (distance.value, distance.star) == (exact(theirs["value"]), exact(theirs["star"]))


@for_each_set
def test_points_and_letters(chain: cp.CutProjectSet) -> None:
    start = -(10**13)
    rows = report("points", *flags(chain), f"--from={start}", "--count", 60)["points"]
    assert list(chain.points(start, 60)) == [(int(row["a"]), int(row["b"])) for row in rows]
    assert chain.positions(start, 60).tolist() == [row["x"] for row in rows]
    assert chain.stars(start, 60).tolist() == [row["star"] for row in rows]
    assert chain.word(start, 60) == "".join(row["letter"] for row in rows)
    assert (
        chain.word(10**500, 60)
        == output("word", *flags(chain), "--from=10^500", "--count=60").strip()
    )
    counted = report("count", *flags(chain), "--range", "(-eps, 10^40]")
    indices = chain.indices_in("(-eps, 10^40]")
    assert (indices.start, chain.count("(-eps, 10^40]")) == (
        int(counted["first"]),
        int(counted["count"]),
    )
    rungs = report("ladder", *flags(chain), "--steps", 2)["rungs"]
    assert [rung.length for rung in chain.ladder(2)] == [exact(rung["length"]) for rung in rungs]


@for_each_set
def test_the_language(chain: cp.CutProjectSet) -> None:
    language, listed = chain.language(), report("factors", *flags(chain), "-n", 7)
    factors = language.factors(7)
    assert [(str(f), f.density, f.interval) for f in factors] == [
        (f["word"], exact(f["density"]), cp.Interval(f["interval"])) for f in listed["factors"]
    ]
    assert [*factors[::-2]] == [*reversed(factors)][::2]
    for kind in ["left_special", "right_special", "bispecial", "palindromes"]:
        assert list(map(str, getattr(language, kind)(7))) == listed[kind]
    assert (factors.balance(), factors.abelian_complexity()) == (
        listed["balance"],
        listed["abelian_complexity"],
    )

    factor = factors[-1]
    one = report("factor", factor, *flags(chain))
    assert factor.first_occurrence() == int(one["first"])
    assert [str(found.factor) for found in factor.return_words()] == one["return_words"]
    assert list(factor.left_extensions()) == one["left_extensions"]
    assert list(factor.right_extensions()) == one["right_extensions"]

    far = report("complexity", *flags(chain), "-n", "10^18", "--recurrence")
    assert language.complexity(10**18) == int(far["factors"])
    assert language.recurrence(10**18) == int(far["recurrence"])
    assert [(each.density, each.count) for each in language.densities(10**18)] == [
        (exact(each["density"]), int(each["count"])) for each in far["densities"]
    ]
    assert language.critical_lengths(4) == exact(report("cases", *flags(chain), "-n", 4)["lengths"])


@pytest.mark.parametrize("reduced", [False, True])
def test_rauzy_graphs(reduced: bool) -> None:
    graph = PAPER.language().rauzy_graph(5, reduced)
    arguments = ["rauzy", *flags(PAPER), "-n", 5, *["--reduced"] * reduced]
    theirs = report(*arguments)
    assert [str(vertex) for vertex in graph.vertices] == [v["word"] for v in theirs["vertices"]]
    assert [(edge.source, edge.target, edge.weight, edge.length) for edge in graph.edges] == [
        (e["from"], e["to"], exact(e["weight"]), int(e["length"])) for e in theirs["edges"]
    ]
    assert graph.shape() == theirs["shape"]
    assert graph.to_dot().strip() == output(*arguments, "--format=dot").strip()
    assert graph.plot().svg.strip() == output(*arguments, "--format=svg").strip()


def test_substitutions() -> None:
    steps, theirs = cp.Steps(PAPER), report("subst", *flags(PAPER))
    derivation = steps.run()
    substitution = derivation.substitution
    assert (derivation.gamma, derivation.cuts) == (exact(theirs["gamma"]), exact(theirs["cuts"]))
    assert substitution.morphism == cp.Morphism(theirs["images"]) == steps.morphism()
    assert (
        list(substitution.projection.values()) == theirs["projection"] == list(steps.projection())
    )
    assert list(map(int, substitution.seed)) == theirs["seed"] == list(steps.seed())
    assert [cell for _, cell in steps.tower(2)] == theirs["images"][2]
    assert steps.invariance().morphism == cp.Morphism(theirs["invariant"])
    substitution.check(PAPER, derivation.gamma, derivation.cuts)
    with pytest.raises(cp.BadInput):
        substitution.check(PAPER.with_window("[0,1)"), derivation.gamma, derivation.cuts)
    with pytest.raises(cp.LimitReached):
        PAPER.substitution(max_letters=5)
    assert isinstance(cp.Steps(PAPER, max_letters=5).run_or_outline(), cp.Outline)


def test_morphisms() -> None:
    rules = "a->aab, b->c, c->ba"
    morphism, theirs = cp.Morphism(rules), report("morphism", rules)
    perron = morphism.perron()
    assert morphism == cp.Morphism({"c": "ba", "a": ["a", "a", "b"], "b": "c"})
    assert morphism.matrix().tolist() == theirs["matrix"]
    assert perron.eigenvalue == exact(theirs["perron"]["eigenvalue"])
    assert tuple(perron.frequencies.values()) == exact(theirs["perron"]["frequencies"])
    assert tuple(perron.tile_lengths.values()) == exact(theirs["perron"]["tile_lengths"])
    assert [(point.letter, point.period) for point in morphism.periodic_points()] == [
        (point["letter"], point["period"]) for point in theirs["periodic_points"]
    ]
    assert morphism.fixed_point("a").word(0, 30) == (morphism**5)("a")[:30]
    assert (morphism * morphism.mirror())("cb") == morphism(morphism.mirror()("cb"))


def test_mechanical_words() -> None:
    theirs = output(
        "mechanical", "--slope=1/e", "--intercept=0", "--upper", "--from=-9", "--count=50"
    )
    word = cp.MechanicalWord("1/e", rounding="upper")
    assert word.word(-9, 50) == "".join(map(str, word.digits(-9, 50))) == theirs.strip()
    assert cp.MechanicalWord(1).values(0, 3, {0: 5, 1: 7}).tolist() == [7, 7, 7]


def test_numbers() -> None:
    number, theirs = cp.Real("(3+sqrt(19))/5"), report("number", "(3+sqrt(19))/5", "--terms", 12)
    assert list(map(str, number.continued_fraction(12).convergents())) == theirs["convergents"]
    assert (
        list(map(str, number.periodic_continued_fraction().period))
        == theirs["continued_fraction"]["period"]
    )
    assert (number.norm(), number.trace()) == (exact(theirs["norm"]), exact(theirs["trace"]))
    assert number.galois_conjugate() == exact(theirs["conjugate"])
    assert float(number) == theirs["value"]["approx"]
    assert cp.QuadraticOrder.multipliers_of(number).totally_positive_unit() == exact(theirs["unit"])


def test_beta_numeration() -> None:
    beta, theirs = cp.Beta("tau^2"), report("beta", "tau^2", "--integers", 12)
    digits = theirs["renyi"]
    assert beta.renyi() == cp.Digits(digits["prefix"], digits["period"], digits["complete"])
    assert (beta.integers(12), beta.gaps()) == (exact(theirs["integers"]), exact(theirs["gaps"]))
    assert beta.substitution() == cp.Morphism(theirs["substitution"])
    assert beta.equal_set().window == cp.Interval(theirs["set"]["window"])


@for_each_set
def test_diffraction(chain: cp.CutProjectSet) -> None:
    theirs = report("diffraction", *flags(chain), "--max-k=2", "--weights=A=1,B=2,C=-0.5")["peaks"]
    pattern = chain.diffraction({"A": 1, "B": 2, "C": -0.5})
    peaks = pattern.peaks("[0,2]", 1e-3)
    assert [(p.p, p.q, p.intensity) for p in peaks] == [
        (int(p["p"]), int(p["q"]), p["intensity"]) for p in theirs
    ]
    assert all(math.isclose(abs(p.amplitude) ** 2, p.intensity) for p in peaks)
    assert pattern.intensities("[0,2]", 1e-3)[0].tolist() == [float(peak.k) for peak in peaks]


@for_each_set
def test_approximants(chain: cp.CutProjectSet) -> None:
    approximant = chain.approximant(nth=2, shift=3)
    theirs = report("approximant", *flags(chain), "--size", approximant.size, "--shift", 3)
    assert approximant.word(0, approximant.size) == theirs["word"]
    assert approximant == chain.approximant(approximant.size).shifted(3 - approximant.size)


def test_the_generator() -> None:
    theirs = output("random", *flags(PAPER), "--seed=9", "--from=10^30", "--count=20").split()
    generator = cp.AperiodicGenerator(PAPER, seed=9)
    assert generator.integers(10**30, 20).tolist() == list(map(int, theirs))
    assert generator.random(10**30, 20).tolist() == [(int(bits) >> 11) / 2**53 for bits in theirs]


def test_the_wavelet_basis() -> None:
    basis = cp.Basis(cp.Hierarchy(PAPER), order=3)
    theirs = report("wavelet", "basis", *flags(PAPER), "--order", 3)
    assert [(w.word, list(w.coefficients), w.frequency) for w in basis.wavelets()] == [
        (w["word"], w["coefficients"], exact(w["frequency"])) for w in theirs["wavelets"]
    ]
    assert basis.riesz_bounds() == (
        theirs["riesz_bounds"]["lower"],
        theirs["riesz_bounds"]["upper"],
    )


@pytest.mark.parametrize("on", [None, PAPER], ids=["own sites", "on a set"])
def test_signals_and_their_files(on: cp.CutProjectSet | None, tmp_path: Path) -> None:
    rng = np.random.default_rng(3)
    x = np.concatenate([[0], np.cumsum(rng.uniform(0.2, 0.6, 799))])
    y = np.sin(x / 30) + rng.normal(0, 0.1, x.size)
    np.save(tmp_path / "signal.npy", np.column_stack([x, y]))
    options = [tmp_path / "signal.npy", *(flags(on) if on else [])]

    output("wavelet", "denoise", *options, "--mode=soft", "-o", tmp_path / "clean.npy")
    theirs = np.load(tmp_path / "clean.npy").reshape(x.size, -1)[:, -1]
    assert np.array_equal(cp.denoise(y, x, shrinkage="soft", on=on), theirs)

    stored = output("wavelet", "analyze", *options, "--format=json")
    analysis = cp.analyze(y, x, on=on)
    assert cp.Analysis.from_json(stored).coefficients == analysis.coefficients
    assert json.loads(analysis.to_json())["details"] == json.loads(stored)["details"]


def test_pictures(tmp_path: Path) -> None:
    names = {"A": "L", "C": "S"}
    pictures = {
        "strip --from=-3": PAPER.plot_strip(-3, letters=names),
        "tiling --count=5": PAPER.plot_tiling(count=5, letters=names),
        "exchange": PAPER.plot_exchange(letters="A=L,C=S"),
        "ladder": PAPER.plot_ladder(letters=names),
        "cases -n 3": PAPER.language().plot_cases(3, letters=names),
        "wavelets": cp.Basis(cp.Hierarchy(PAPER)).plot(letters=names),
    }
    for command, picture in pictures.items():
        picture.save(tmp_path / "picture.svg")
        theirs = output("plot", *command.split(), *flags(PAPER), "--letters=A=L,C=S")
        assert (tmp_path / "picture.svg").read_text("utf-8").strip() == theirs.strip(), command
    with pytest.raises(cp.BadInput, match="svg"):
        PAPER.plot_strip().save(tmp_path / "picture.png")
