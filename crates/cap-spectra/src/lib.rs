//! Spectra of tight-binding chains on cut-and-project sets, at any size.
//!
//! Site n has the energy v(uₙ), and the bond from n to n + 1 the hopping t(uₙ), where uₙ is the
//! n-th letter of a word. Each method walks the word's [`Grammar`](cap_sets::Grammar) instead of
//! its sites, so one energy costs O(log N) for N sites.
//!
//! ```
//! use cap_spectra::{Chain, Gaps, Letter, Model, Preset};
//!
//! let set = Preset::Fibonacci.set();
//! let model = Model::new().with_onsite(Letter::A, 1)?;
//!
//! let chain = Chain::new(set.orbit()?, 0, 1000, &model)?;
//! assert_eq!(chain.eigenvalues()?.len(), 1000);
//!
//! // A proved count among 10¹⁸ eigenvalues.
//! let chain = Chain::new(set.orbit()?, 0, 10u64.pow(18), &model)?;
//! assert_eq!(chain.count_below(0)?.to_string(), "381966011250105151");
//!
//! // The infinite chain has a gap at that energy, and 1/τ² of its states lie below it.
//! let gaps = Gaps::new(&set, &model, 0.5)?;
//! assert_eq!(gaps.proved()[0].ids(), &"1/tau^2".parse()?);
//! # Ok::<(), cap_spectra::Error>(())
//! ```
//!
//! | Type | Is about | Gives |
//! |---|---|---|
//! | [`Chain`] | N sites with open ends | Counts, eigenvalues, transport, local densities, the matrix |
//! | [`Bands`] | A periodic chain | Its bands |
//! | [`Gaps`] | The infinite chain | Its gaps, each with an exact label |
//!
//! Long work follows a [`Monitor`]. The feature `rayon` shares lists of eigenvalues and of
//! energies among threads, with the same results.

mod bands;
mod bisection;
mod chain;
mod conumbers;
mod count;
mod elimination;
mod error;
mod gaps;
mod lane_counts;
mod lanes;
pub mod limits;
mod local_density;
mod model;
mod number;
mod parallel;
mod transfer;
mod transport;

pub use bands::Bands;
pub use cap_words::sets::Approximant;
pub use cap_words::{
    self as words, BigInt, BigRational, CutProjectSet, ErrorKind, IntoInteger, Letter, Monitor,
    Orbit, Preset, Progress, Real, Reason,
};
pub use chain::Chain;
pub use conumbers::conumbers;
pub use error::{Error, Result};
pub use gaps::{Gap, Gaps};
pub use model::{IntoExact, Model};
