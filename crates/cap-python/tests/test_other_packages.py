"""SymPy and networkx take our numbers and graphs, and are imported only on use."""

import subprocess
import sys
from typing import Any
from xml.etree import ElementTree

import cutproj as cp
import networkx
import pytest
import sympy

x = sympy.Symbol("x")
PAPER = cp.CutProjectSet.preset("paper")


def test_the_import_needs_only_the_standard_library() -> None:
    script = (
        "import sys; before = set(sys.modules); import cutproj; print(*set(sys.modules) - before)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert {name.partition(".")[0] for name in loaded} - sys.stdlib_module_names == {"cutproj"}


@pytest.mark.parametrize(
    "text",
    [
        "-7/3",
        "-1/tau",
        "2^(1/3)/(1+sqrt(3))",
        "(pi-3)/(e^2+1)/(pi+1)",
        "root(x^3-3*x+1, 0.3)^2 - 1",
        "root((x^2-2)*(x^3-x-1), 1.3)",
        "cos(2*pi/7) + sqrt(1+pi)",
        "ln(2)^2 + exp(sqrt(2)) + atan(3) - asin(1/3)*acos(1/5) + sin(1)",
        "(-2)^(1/3)",
        "7^9000 + sqrt(2)/3^9500",
    ],
)
def test_sympy_gets_the_same_number_and_gives_it_back(text: str) -> None:
    number = cp.Real(text)
    expression = sympy.sympify(number)
    assert not expression.atoms(sympy.Float)
    assert abs(expression.evalf(60) / sympy.Float(number.to_scientific(60), 60) - 1) < 1e-55
    assert cp.Real(expression) == number


@pytest.mark.parametrize(
    "expression",
    [
        sympy.GoldenRatio**-2,
        sympy.TribonacciConstant,
        sympy.CRootOf(x**5 - 4 * x + 2, 1),
        sympy.AlgebraicNumber(sympy.sqrt(2) + 1),
        sympy.log(3, 2) * sympy.cot(1) + sympy.tanh(1),
        sympy.Abs(3 - sympy.pi) + sympy.frac(sympy.E),
    ],
)
def test_sympys_numbers_come_in(expression: Any) -> None:
    assert (
        abs(sympy.Float(cp.Real(expression).to_scientific(40), 40) - expression.evalf(40)) < 1e-35
    )


@pytest.mark.parametrize(
    "expression",
    [x + 1, sympy.I, sympy.oo, sympy.sqrt(2) * 0.5, sympy.cbrt(-2), sympy.CRootOf(x**3 - 2, 1)],
)
def test_what_is_no_exact_real_number_is_refused(expression: Any) -> None:
    with pytest.raises(cp.BadInput):
        cp.Real(expression)


def test_sympy_serves_for_every_argument() -> None:
    chain = cp.CutProjectSet(-1 / sympy.sqrt(2), window=(0, 2 * sympy.sqrt(2) - 2))
    assert chain == PAPER
    assert chain.word(sympy.Integer(10) ** 30, sympy.Integer(5)) == PAPER.word(10**30, 5)
    assert sympy.expand(cp.tau * x - x / 2) == sympy.sqrt(5) * x / 2
    assert sympy.Poly(sympy.minimal_polynomial(cp.tau, x)).all_coeffs() == [1, -1, -1]


def test_networkx_gets_the_graph_of_the_word() -> None:
    graph, word = PAPER.language().rauzy_graph(4).to_networkx(), PAPER.word(0, 3000)
    assert set(graph.edges()) == {(word[k : k + 4], word[k + 1 : k + 5]) for k in range(2990)}
    assert networkx.is_strongly_connected(graph)
    for node, factor in graph.nodes(data="factor"):
        assert sum(exact for *_, exact in graph.out_edges(node, data="exact")) == factor.density
        assert graph.in_degree(node, weight="weight") == pytest.approx(float(factor.density))


def test_networkx_keeps_parallel_edges_and_reads_the_graphml() -> None:
    for order in [0, 7, 10**18]:
        rauzy = PAPER.language().rauzy_graph(order, reduced=True)
        graph = rauzy.to_networkx()
        assert graph.number_of_edges() == len(rauzy.edges)
        read = networkx.parse_graphml(rauzy.to_graphml(), force_multigraph=True)
        assert networkx.is_isomorphic(graph, read)


def test_jupyter_gets_latex_and_svg() -> None:
    assert cp.tau._repr_latex_() == r"$\displaystyle \frac{1 + \sqrt{5}}{2}$"
    assert cp.Real("10^30000")._repr_latex_() is None
    many = cp.Morphism([[letter, 0] for letter in range(40)])._repr_latex_()
    assert many and many.count(r"\begin{aligned}") == 1 and many.count(r"\\") == 39
    mixed = PAPER.substitution()._repr_latex_()
    assert mixed and "\\end{aligned}$\nwith $v_{-1}" in mixed and mixed.endswith("$.")
    drawn: list[Any] = [PAPER, PAPER.language().rauzy_graph(3), PAPER.plot_strip()]
    for value in drawn:
        assert ElementTree.fromstring(value._repr_svg_()).tag.endswith("svg")
    assert PAPER.language().rauzy_graph(500)._repr_svg_() is None
