//! One-dimensional cut-and-project sets Σ(ε, η; Ω) = {a + bη : a, b ∈ Z, a + bε ∈ Ω}.
//!
//! ```
//! use cap_sets::{BigInt, CutProjectSet, Letter};
//!
//! let set = CutProjectSet::new("-1/tau".parse()?, "tau".parse()?, "[0,1)".parse()?)?;
//!
//! // Any point, in time logarithmic in its index.
//! let far = BigInt::from(10).pow(30);
//! let point = set.point(&far)?;
//! assert_eq!(point.a().to_string(), "618033988749894848204586834366");
//! assert_eq!(set.index_of(&point)?, far);
//!
//! // Long stretches, into your own buffers.
//! let mut letters = vec![Letter::A; 1_000_000];
//! set.fill_letters(far, &mut letters)?;
//! assert_eq!(letters[..8].iter().collect::<String>(), "ACAACACA");
//!
//! let mut positions = [0.0; 3];
//! set.fill_positions(0, &mut positions)?;
//! assert_eq!(positions, [0.0, 2.618033988749895, 5.23606797749979]);
//! # Ok::<(), cap_sets::Error>(())
//! ```
//!
//! x₀ is the least point ≥ 0, and the letter uₙ codes xₙ₊₁ − xₙ: A for Δ₁, B for Δ₁ + Δ₂ and C
//! for Δ₂. Indices are integers of either sign.
//!
//! The feature `rayon` shares large fills among threads, and `serde` stores a set as its
//! parameters.

mod approximant;
mod beta_integers;
mod diffraction;
mod error;
mod grammar;
mod ladder;
mod letter;
mod letter_names;
pub mod limits;
mod orbit;
mod parallel;
mod partition;
mod preset;
#[cfg(feature = "serde")]
mod serde_forms;
mod set;
mod similarity;
mod stepping;
mod stream_copy;
mod tiers;

pub use approximant::Approximant;
pub use beta_integers::{BetaIntegers, NotCutAndProject};
pub use cap_arith::{
    self as arith, BigInt, BigRational, End, ErrorKind, Interval, IntoInteger, LatticePoint,
    Module, Monitor, Progress, Quadratic, Real, Reason,
};
pub use diffraction::{Diffraction, Peak};
pub use error::{Error, Result};
pub use grammar::Grammar;
pub use ladder::{Distance, Rung};
pub use letter::Letter;
pub use letter_names::LetterNames;
pub use orbit::{Letters, Orbit};
pub use partition::Partition;
pub use preset::Preset;
pub use set::{CutProjectSet, Neighbourhood, NormalForm, Points};
pub use similarity::{Nesting, NotSelfSimilar, SelfSimilarity};
pub use stepping::SteppingFunction;
// For the sibling crates alone, and no part of the interface.
#[doc(hidden)]
pub use {
    grammar::{Junction, Program, ReturnWords},
    stream_copy::concatenate_into,
};
