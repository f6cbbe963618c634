import cutproj as cp


def samples() -> dict[str, object]:
    paper = cp.CutProjectSet.preset("paper")
    fibonacci = cp.CutProjectSet.preset("fibonacci")
    pattern = paper.diffraction({"A": 1, "B": 0.5, "C": 2})
    return {
        "quadratic set": paper,
        "transcendental set": cp.CutProjectSet("3-pi", "e", "(-1/3,3/5]"),
        "singular set": fibonacci.with_window("[0,1]"),
        "summary": cp.Summary("sqrt(3)", window="[0,eps)"),
        "distance": paper.distances["B"],
        "rung": paper.rung.shorter(),
        "normal form": paper.normal_form(),
        "neighbourhood": paper.neighbourhoods(3)[0],
        "stepping function": paper.stepping_function,
        "orbit": paper.stepping_function.orbit("1/7"),
        "self-similarity": fibonacci.self_similarity(),
        "nesting": fibonacci.nesting("tau^4"),
        "approximant": fibonacci.approximant(13, shift=-2),
        "approximant of a slope": fibonacci.approximant(slope="3/7", shift=1),
        "diffraction": pattern,
        # Its floats come from the system's sine and cosine, so a computed one could differ.
        "peak": cp.Peak(1, 0, cp.tau, 1 - cp.tau, 0.5j, 0.25, 1.5),
    }
