//! Morphisms and their fixed points, and the substitutions that generate cut-and-project words.
//!
//! ```
//! use cap_subst::{BigInt, Morphism, Preset, Steps};
//!
//! // The paper's Steps 1–5, on its worked example.
//! let derivation = Steps::new(&Preset::Paper.set())?.run()?;
//! let substitution = derivation.substitution();
//! assert_eq!(substitution.morphism().to_string(), "0->002013,1->00202,2->00202013,3->013");
//! assert_eq!(substitution.factor_at(-6, 12)?.to_string(), "BABAACAABAAC");
//!
//! // Any morphism, and any letter of its fixed point.
//! let tribonacci: Morphism = "a->ab, b->ac, c->a".parse()?;
//! let word = tribonacci.fixed_point(tribonacci.symbol("a")?)?;
//! assert_eq!(tribonacci.spell(&word.factor_at(0, 7)?)?, "abacaba");
//! assert!(word.letter(BigInt::from(10).pow(100))? < 3);
//! # Ok::<(), cap_subst::Error>(())
//! ```
//!
//! Long work can be followed and cancelled through a [`Monitor`].
//! The feature `serde` stores morphisms and substitutions.

mod beta;
mod error;
mod fixed_point;
pub mod limits;
mod morphism;
#[cfg(feature = "serde")]
mod serde_forms;
mod steps;
mod substitution;

pub use beta::canonical_substitution;
pub use cap_words::sets::{LetterNames, Quadratic, arith::Beta};
pub use cap_words::{
    self as words, BigInt, CutProjectSet, ErrorKind, Interval, IntoInteger, Letter, MechanicalWord,
    Monitor, Orbit, Preset, Progress, Real, Reason, Word,
};
pub use error::{Error, NotSubstitutive, Result};
pub use fixed_point::{FixedPoint, Letters, PeriodicPoint};
pub use morphism::{Morphism, Number, Perron, Symbol};
pub use steps::{
    Criterion, Cut, Cuts, Derivation, FailedCondition, Invariance, NotInvariant, Outline, Steps,
    check, mechanical_invariance,
};
pub use substitution::Substitution;
