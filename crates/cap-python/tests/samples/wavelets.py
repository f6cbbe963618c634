import cutproj as cp


def samples() -> dict[str, object]:
    fibonacci = cp.CutProjectSet.preset("fibonacci")
    hierarchy = cp.Hierarchy(fibonacci, 1)
    plan = cp.Plan(hierarchy, -5, 12)
    hat = cp.BSplines([0, 1, 3], 2).spline([2])
    knots, half = [cp.Real(0), cp.Real(1), cp.Real(3)], cp.Real("1/2")
    y, x = [1, 4, 2, 8, 5, 7], [0, 1, 3, 4, 6, 9]

    # Computed floats may change in their last digits, so the stored values have plain ones.
    def with_ones(analysis: cp.Analysis) -> cp.Analysis:
        found = analysis.coefficients
        ones = cp.Coefficients(found.coarse * 0 + 1, [level * 0 + 1 for level in found.details])
        return analysis.with_coefficients(ones)

    on_set = with_ones(plan.analysis(plan.analyze(range(12))))
    return {
        "hierarchy": hierarchy,
        "nested windows": cp.Hierarchy.nested(fibonacci, ["[0,1/4)", "[0,1/2)"]),
        "basis": cp.Basis(hierarchy, 3),
        "b-splines": cp.BSplines([0, 1, 3], 2, clamped=True),
        "spline": hat,
        "plan": plan,
        "plan for samples": cp.Plan.for_samples(hierarchy, range(40), origin=10**20),
        "plan on knots": cp.Plan.on_knots([[0, 2, 5], [0, 1, 2, 4, 5]]),
        "plan of an analysis": on_set.plan,
        "coefficients": cp.Coefficients([1, 2], [[3, -0.5]]),
        "analysis on a set": on_set,
        "analysis": with_ones(cp.analyze(y, x, levels=1)),
        "signal": cp.Signal(y, x, origin="10^30"),
        "denoised signal": cp.DenoisedSignal([1, float("nan")], 0.5, 2),
        "two-scale": cp.TwoScale([1, 0.5], [0.25], 0.5, 0),
        "scaling function": cp.ScalingFunction("AC", knots, half, hat, [[0, 1]], None),
        "refinement": cp.Refinement("A", "AC", knots, half, [1, 1], [half, half]),
        "wavelet": cp.Wavelet("AC", knots, [False, True, False], half, hat, [1], None, half),
        "picture": cp.Picture('<svg xmlns="http://www.w3.org/2000/svg"/>', 1, 1),
    }
