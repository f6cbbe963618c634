//! Each job, what it is measured beside, and the ratio that it should reach on one thread.

use Target::{Faster, Report, Under, Within};

#[derive(Clone, Copy)]
pub(super) enum Target {
    /// At most so many times the peer's time.
    Within(f64),
    /// At least so many times as fast.
    Faster(f64),
    /// Less than so many seconds, whatever the peer takes.
    Under(f64),
    Report,
}

/// Its name, its job, and our target.
type Peer = (&'static str, &'static str, Target);

const MEMSET: Peer = ("`memset`", "letters/memset", Within(1.5));

/// The title, our job, and the peers.
pub(super) const ROWS: &[(&str, &str, &[Peer])] = &[
    (
        "2²⁸ letters, worked example",
        "letters/quadratic",
        &[
            MEMSET,
            ("f64 loop", "letters/quadratic/f64", Faster(25.0)),
            ("SageMath's exact orbit", "sagemath:orbit", Report),
        ],
    ),
    (
        "2²⁸ letters, ε = 3 − π",
        "letters/transcendental",
        &[MEMSET, ("f64 loop", "letters/transcendental/f64", Faster(25.0))],
    ),
    ("2²⁸ letters, ε = √2/10¹²", "letters/tiny", &[MEMSET]),
    ("2²⁸ letters from 10³⁰", "letters/far", &[MEMSET, ("f64 loop", "letters/far/f64", Report)]),
    (
        "2²⁸ letters of a fixed point",
        "letters/fixed-point",
        &[
            MEMSET,
            ("f64 loop", "letters/quadratic/f64", Report),
            ("SageMath's fixed point", "sagemath:fixed-point", Report),
        ],
    ),
    (
        "2²⁵ correctly rounded positions",
        "positions/exact",
        &[
            ("filling the buffer", "positions/fill", Within(2.0)),
            ("NumPy, inexact", "numerical:positions", Report),
        ],
    ),
    (
        "Build a set, get 100 letters",
        "start/set",
        &[("SageMath's mechanical word", "sagemath:start", Faster(10.0))],
    ),
    (
        "Sturmian letter at 10¹⁸",
        "letter/sturmian",
        &[("SageMath", "sagemath:sturmian", Faster(10.0))],
    ),
    (
        "Ternary letter at 10¹⁸",
        "letter/ternary-18",
        &[("SageMath's fixed point", "sagemath:ternary-18", Faster(10.0))],
    ),
    (
        "Letter 10¹⁸ of a fixed point",
        "letter/fixed-point-18",
        &[("SageMath's fixed point", "sagemath:ternary-18", Faster(10.0))],
    ),
    (
        "Ternary letter at 10¹⁰⁰",
        "letter/ternary-100",
        &[("SageMath's fixed point", "sagemath:ternary-100", Faster(2.0))],
    ),
    (
        "Letter 10¹⁰⁰ of a fixed point",
        "letter/fixed-point-100",
        &[("SageMath's fixed point", "sagemath:ternary-100", Faster(2.0))],
    ),
    (
        "Add small quadratics",
        "add/ours",
        &[
            ("`num-irrational`", "add/num-irrational", Faster(1.0)),
            ("SageMath", "sagemath:add", Faster(1.0)),
        ],
    ),
    (
        "Multiply small quadratics",
        "multiply/ours",
        &[
            ("`num-irrational`", "multiply/num-irrational", Faster(1.0)),
            ("SageMath", "sagemath:multiply", Faster(1.0)),
        ],
    ),
    (
        "Compare small quadratics",
        "compare/ours",
        &[
            ("`num-irrational`", "compare/num-irrational", Faster(1.0)),
            ("SageMath", "sagemath:compare", Faster(1.0)),
        ],
    ),
    ("Unit, d = 1000099", "unit/6", &[("PARI", "sagemath:unit-6", Within(1.0))]),
    ("Unit, d = 10¹² + 39", "unit/12", &[("PARI", "sagemath:unit-12", Within(2.0))]),
    ("Factors, n = 1000", "factors/1000", &[("SageMath", "sagemath:factors", Faster(50.0))]),
    ("Factors, n = 10⁶", "factors/million", &[("sorting 2n keys", "factors/million/sort", Report)]),
    ("Rauzy graph, n = 1000", "rauzy/1000", &[("SageMath", "sagemath:rauzy", Faster(50.0))]),
    (
        "Reduced Rauzy graph, n = 10¹⁸",
        "rauzy/reduced",
        &[("SageMath at n = 1000", "sagemath:reduced", Faster(1.0))],
    ),
    (
        "Recognising 10⁴ letters",
        "words/recognize",
        &[("SageMath's `is_sturmian_factor`", "sagemath_words:recognize", Faster(100.0))],
    ),
    ("Recognising 10⁷ letters", "words/recognize-long", &[]),
    (
        "Record repetitions up to period 1154",
        "words/records",
        &[("SageMath's `critical_exponent`", "sagemath_words:records", Faster(100.0))],
    ),
    ("Records up to period 10¹⁸, ε = 3 − π", "words/records-far", &[]),
    ("Steps 1–5, worked example", "steps/paper", &[]),
    (
        "All 20,000 eigenvalues, Fibonacci",
        "spectra/fibonacci",
        &[("SciPy's `sterf`", "spectra:fibonacci", Faster(50.0))],
    ),
    (
        "All 20,000 eigenvalues, worked example",
        "spectra/paper",
        &[("SciPy's `sterf`", "spectra:paper", Faster(50.0))],
    ),
    ("All 10⁵ eigenvalues, Fibonacci", "spectra/large", &[]),
    (
        "Bands, period 10,946",
        "spectra/bands",
        &[("SciPy's banded solver", "spectra:bands", Faster(20.0))],
    ),
    ("Bands, period 1,346,269", "spectra/bands-large", &[]),
    (
        "One proved count, 10¹⁸ sites",
        "spectra/count",
        &[("Sturm count, 10⁶ sites", "spectra/count/sturm", Faster(1.0))],
    ),
    (
        "Lyapunov exponent of 10⁶ sites, each of 10⁴",
        "spectra/lyapunov",
        &[
            ("loop over the sites, in vectors", "spectra/lyapunov/vector", Faster(1000.0)),
            ("the same, an energy at a time", "spectra/lyapunov/scalar", Report),
        ],
    ),
    ("Every gap wider than 10⁻³, worked example", "spectra/gaps", &[]),
    (
        "Cubic spline at 10⁶ sorted points",
        "spline/cubic",
        &[("SciPy", "numerical:spline", Faster(4.0))],
    ),
    (
        "Round trip of 2²⁰ samples, order 2",
        "round-trip/2",
        &[("PyWavelets, even grid", "numerical:round-trip", Faster(1.0))],
    ),
    (
        "The same, into the caller's buffers",
        "round-trip/into",
        &[("PyWavelets, even grid", "numerical:round-trip", Faster(1.0))],
    ),
    (
        "Round trip, order 4",
        "round-trip/4",
        &[("PyWavelets, even grid", "numerical:round-trip-4", Faster(1.0))],
    ),
    ("Round trip, order 2, each of a batch of 4", "round-trip/batch", &[]),
    ("Plan for 2²⁰ samples, order 2", "plan/2", &[]),
    ("Plan, order 4", "plan/4", &[]),
    (
        "Plan and one analysis, order 2",
        "plan/analysis",
        &[("PyWavelets' `wavedec`", "numerical:analysis", Within(5.0))],
    ),
    (
        "Denoising 2²⁰ samples on their own uneven x",
        "denoise/own-x",
        &[("scikit-image, 16 shifts", "denoising:speed", Faster(1.0))],
    ),
    ("Basis of order 8, 150 knots a wavelet", "basis/8", &[]),
    (
        "`cutproj word`, 2³² letters",
        "command/word",
        &[("`dd` from /dev/zero", "command/word/dd", Within(2.0))],
    ),
    (
        "`cutproj points`, 2²⁰ rows of CSV",
        "command/points",
        &[("`numpy.savetxt`", "numerical:savetxt", Faster(10.0))],
    ),
    (
        "Aperiodic generator, one output",
        "generator/aperiodic",
        &[("a bare part, PCG64", "generator/bare", Report)],
    ),
    (
        "From Python, 2²⁸ letters into `out`",
        "package:letters",
        &[("the Rust call", "letters/quadratic", Within(1.1))],
    ),
    (
        "From Python, 2²⁵ positions into `out`",
        "package:positions",
        &[("the Rust call", "positions/exact", Within(1.1))],
    ),
    (
        "From Python, a Sturmian letter at 10¹⁸",
        "package:sturmian",
        &[("SageMath", "sagemath:sturmian", Faster(5.0))],
    ),
    (
        "`import cutproj`, after NumPy",
        "package:import",
        &[("`import numpy`", "package:import-numpy", Under(0.03))],
    ),
];

/// The jobs that have a size, and whether threads share them.
pub(super) const SCALED: &[(&str, bool)] = &[
    ("letters/quadratic", true),
    ("letters/transcendental", true),
    ("letters/tiny", true),
    ("letters/far", true),
    ("letters/fixed-point", false),
    ("positions/exact", true),
    ("factors/1000", false),
    ("factors/million", false),
    ("rauzy/1000", false),
    ("words/recognize-long", false),
    ("spectra/large", true),
    ("spline/cubic", false),
    ("round-trip/2", false),
    ("round-trip/4", false),
    ("round-trip/batch", true),
    ("plan/2", false),
    ("plan/4", false),
    ("plan/analysis", false),
    ("denoise/own-x", false),
    ("command/word", false),
    ("command/points", false),
];

/// The jobs that may take at most so many times as long at ten times the size.
pub(super) const GROWTH_TARGETS: &[(&str, f64)] =
    &[("spectra/large", 15.0), ("plan/analysis", 13.0)];
