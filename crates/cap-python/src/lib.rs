//! `cutproj._native`, the extension module under the Python package `cutproj`.
//!
//! It holds no mathematics: each method reads its arguments, calls a library, and wraps the result.
//! A doc comment on a class or a method is its Python docstring, and its `>>>` lines are tests.
//! `cargo xtask python` writes the stub `_native.pyi` from these sources. `words/language.rs` is a
//! good model for new bindings, and `bridge` has all that they need.

// Python's `>>>` is a quotation to Markdown.
#![allow(clippy::doc_lazy_continuation)]
// A Python method borrows its object, whatever its name.
#![allow(clippy::wrong_self_convention)]
// The macros of `multiple-pymethods` name a system that this compiler does not know.
#![allow(unexpected_cfgs)]

mod bridge;
mod graphs;
mod numbers;
mod pictures;
mod sets;
mod spectra;
mod substitutions;
mod wavelets;
mod words;

/// The compiled part of cutproj. Import its names from `cutproj`.
#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    #[allow(non_upper_case_globals)]
    const __version__: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_export]
    use crate::graphs::{DensityClass, Edge, Mirror, RauzyGraph};
    #[pymodule_export]
    use crate::numbers::{
        Beta, ContinuedFraction, Digits, Expansion, Interval, Module, Ostrowski,
        PeriodicContinuedFraction, QuadraticOrder, Real, floor_sum, sqrt, suggest_irrational,
    };
    #[pymodule_export]
    use crate::pictures::{Picture, plot_denoised};
    #[pymodule_export]
    use crate::sets::{
        Approximant, CutProjectSet, Diffraction, Distance, Neighbourhood, Nesting, NormalForm,
        Orbit, Peak, Rung, SelfSimilarity, SteppingFunction, Summary,
    };
    #[pymodule_export]
    use crate::spectra::{
        Bands, Chain, Gap, Gaps, Grammar, butterfly, plot_butterfly, slope_bands,
    };
    #[pymodule_export]
    use crate::substitutions::{
        Criterion, Cut, Derivation, FixedPoint, Invariance, Morphism, Outline, PeriodicPoint,
        Perron, Steps, Substitution,
    };
    #[pymodule_export]
    use crate::wavelets::{
        Analysis, BSplines, Basis, Coefficients, DenoisedSignal, Hierarchy, Plan, Refinement,
        ScalingFunction, Signal, Spline, TwoScale, Wavelet, analyze, denoise,
    };
    #[pymodule_export]
    use crate::words::{
        AperiodicGenerator, BispecialFactor, BlockDecomposition, Case, CriticalExponent, Factor,
        Factors, Language, MechanicalWord, Recognition, Repetition, Repetitions, ReturnWord, Runs,
        all_factors, christoffel_word, count_factors, recognize,
    };
}
