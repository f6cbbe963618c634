import cutproj as cp


def samples() -> dict[str, object]:
    beta = cp.Beta("tau")
    return {
        "rational": cp.Real("-3/4"),
        "quadratic": cp.tau,
        "algebraic": cp.Real("root(x^3-x-1, 1) + 2^(1/3)"),
        "transcendental": cp.Real("ln(2)/(pi-3)", precision=300),
        "interval": cp.Interval("(-1/3, sqrt(2)]"),
        "point": cp.Point(3, -(10**30)),
        "module": cp.Module("pi"),
        "order": cp.QuadraticOrder(13),
        "continued fraction": cp.e.continued_fraction(9),
        "periodic continued fraction": cp.sqrt(7).periodic_continued_fraction(),
        "ostrowski": cp.Ostrowski("sqrt(2)"),
        "beta": beta,
        "digits": beta.renyi(),
        "expansion": beta.expand("1/2"),
    }
