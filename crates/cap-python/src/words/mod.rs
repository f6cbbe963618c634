//! Words and their factors: the bindings of `cap-words`.

mod factor;
mod language;
mod mechanical;

pub(crate) use factor::{Factor, Factors, ReturnWord};
pub(crate) use language::{BlockDecomposition, Case, Language};
pub(crate) use mechanical::{MechanicalWord, Runs, christoffel_word};
