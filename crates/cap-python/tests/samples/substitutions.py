import cutproj as cp


def samples() -> dict[str, object]:
    paper = cp.CutProjectSet.preset("paper")
    steps = cp.Steps(paper)
    tribonacci = cp.Morphism("a->ab, b->ac, c->a")
    return {
        "morphism": tribonacci,
        "long names": cp.Morphism({"left": ["left", "x'"], "x'": []}),
        "fixed point": tribonacci.fixed_point("a"),
        "periodic point": tribonacci.periodic_points()[0],
        "perron": tribonacci.perron(),
        "steps": steps,
        "cut": steps.cuts()[1],
        "derivation": steps.run(),
        "substitution": paper.substitution().merged().power(2),
        # A message may be reworded, so these two are not computed.
        "outline": cp.Outline("a limit", cp.Real("3-2*sqrt(2)"), [cp.Real(0)], (0, 0), "A"),
        "invariance": cp.Invariance(True, tribonacci, 2, "It is fixed"),
    }
