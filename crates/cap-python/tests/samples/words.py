import cutproj as cp


def samples() -> dict[str, object]:
    language = cp.CutProjectSet.preset("paper").language()
    mechanical = cp.MechanicalWord("1/tau", "1/3", "upper")
    return {
        "language": language,
        "factors": language.factors(4),
        "factor": language.factors(4)[2],
        "long factor": language.factor_at(-(10**20), 10**18),
        "return word": language.factors(2)[0].return_words()[0],
        "case": language.cases(3)[0],
        "blocks": language.block_decomposition(),
        "mechanical word": mechanical,
        "generator": cp.AperiodicGenerator(language.set, seed=2**64 - 1),
        "runs": mechanical.runs(),
    }
