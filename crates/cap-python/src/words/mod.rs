//! Words and their factors: the bindings of `cap-words`.

mod factor;
mod generator;
mod language;
mod mechanical;
mod recognition;
mod repetitions;

pub(crate) use factor::{Factor, Factors, ReturnWord};
pub(crate) use generator::AperiodicGenerator;
pub(crate) use language::{BlockDecomposition, Case, Language};
pub(crate) use mechanical::{MechanicalWord, Runs, christoffel_word};
pub(crate) use recognition::{Recognition, all_factors, count_factors, recognize};
pub(crate) use repetitions::{BispecialFactor, CriticalExponent, Repetition, Repetitions};
