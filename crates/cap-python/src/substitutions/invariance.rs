//! Whether a substitution on a word's own letters fixes it.

use super::{Morphism, Steps};
use crate::bridge::prelude::*;
use crate::words::MechanicalWord;

record! {
    /// Whether a two-sided word is a fixed point of a substitution on its own letters.
    Invariance {
        /// True or False where that is proved. None means that none was found, and is no "no".
        is_invariant: Option<bool>,
        /// The substitution, if one was found within the limits.
        morphism: Option<Morphism>,
        /// The least power of the unit gamma that gives it, if it comes from one.
        power: Option<BigInt>,
        /// The verdict and its reason, as a sentence.
        explanation: String,
    }
}

impl From<cap_subst::Invariance> for Invariance {
    fn from(verdict: cap_subst::Invariance) -> Self {
        use cap_subst::Invariance::{Exists, Found, FoundBySearch, Impossible};
        let explanation = verdict.to_string();
        let (is_invariant, morphism, power) = match verdict {
            Found { power, morphism } => (Some(true), morphism, Some(power)),
            FoundBySearch { morphism, .. } => (Some(true), Some(morphism), None),
            Exists => (Some(true), None, None),
            Impossible(_) => (Some(false), None, None),
            _ => (None, None, None),
        };
        Self { is_invariant, morphism: morphism.map(Morphism), power, explanation }
    }
}

#[pymethods]
impl Steps {
    /// Looks for a substitution on A, B and C themselves that fixes the set's word.
    fn invariance(&self, py: Python<'_>) -> Result<Invariance> {
        run(py, || Ok(self.steps.invariance()?.into()))
    }
}

#[pymethods]
impl CutProjectSet {
    /// Looks for a substitution on A, B and C themselves that fixes the word. It is
    /// `Steps(set).invariance()`, and so needs what `substitution` does.
    ///
    /// >>> print(cp.CutProjectSet.preset("fibonacci").invariance().morphism)
    /// A->AAC,C->AC
    fn invariance(&self, py: Python<'_>) -> Result<Invariance> {
        run(py, || Ok(cap_subst::Steps::new(&self.0)?.invariance()?.into()))
    }
}

#[pymethods]
impl MechanicalWord {
    /// Decides whether a substitution on 0 and 1 fixes this Sturmian word, and gives it.
    ///
    /// >>> cp.MechanicalWord("1/tau^2", "1/2").invariance().is_invariant
    /// True
    /// >>> cp.MechanicalWord("1/pi").invariance().is_invariant
    /// False
    fn invariance(&self, py: Python<'_>) -> Result<Invariance> {
        run(py, || Ok(cap_subst::mechanical_invariance(&self.0)?.into()))
    }
}
