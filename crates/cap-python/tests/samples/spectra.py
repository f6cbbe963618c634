import cutproj as cp


def samples() -> dict[str, object]:
    paper = cp.CutProjectSet.preset("paper")
    gaps = paper.gaps(0.3, hopping={"B": "4/5", "C": 0.5})
    return {
        "grammar": paper.grammar(-5, 10**18),
        "chain": cp.Chain(paper, 40, -3, onsite={"A": "1/3"}, hopping={"C": 0.5}),
        "bands": cp.bands("1/2", hopping={"C": 0.5}),
        # Written out, so that a change in the last digits of an edge keeps the stored ones equal.
        "gap": cp.Gap(-0.968, -0.5801, gaps.proved[0].ids, gaps.proved[0].label),
        "gaps": cp.Gaps((cp.Gap(-0.0851, 0.0851, cp.Real("1/2"), (1, 0)),), ((0.5, 0.75),)),
    }
