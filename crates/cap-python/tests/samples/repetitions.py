import cutproj as cp


def samples() -> dict[str, object]:
    repetitions = cp.CutProjectSet.preset("paper").repetitions()
    # A better witness may be found, and a message reworded, so those two are not computed.
    witness = cp.CutProjectSet.preset("fibonacci")
    vertices = [(cp.Real(-1), cp.Real(1), cp.Real(0))]
    return {
        "repetitions": repetitions,
        "mechanical repetitions": cp.MechanicalWord("1/pi", "1/3").repetitions(),
        "repetition": repetitions.records(10)[-1],
        "critical exponent": repetitions.critical_exponent(),
        "bispecial factor": repetitions.bispecial_factors(30)[-1],
        "recognition": cp.Recognition(
            True, 1, witness, cp.MechanicalWord("1/tau^2"), cp.Interval("(-1,0)"), vertices, ["BAC"]
        ),
        "criterion": cp.Criterion(False, "field", "It fails"),
    }
