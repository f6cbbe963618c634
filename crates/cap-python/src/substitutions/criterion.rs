//! Whether a primitive substitution fixes a word with 2n + 1 factors of each length n.

use crate::bridge::prelude::*;

record! {
    /// The verdict of the theorem of Baláži, Masáková and Pelantová, from `CutProjectSet.criterion`.
    Criterion {
        /// Whether a primitive substitution on A, B and C fixes the word. It is None if the window's
        /// length lies in Z + Z*eps, of which the theorem says nothing.
        exists: Option<bool>,
        /// The first condition that fails: "sturm_number", "field", "left_end" or "right_end".
        failed_condition: Option<String>,
        /// The verdict and its reason, as a sentence.
        explanation: String,
    }
}

#[pymethods]
impl CutProjectSet {
    /// Decides whether a primitive substitution fixes the set's two-sided word, if the window's
    /// length is not in Z + Z*eps. `invariance` looks for the substitution itself.
    ///
    /// >>> verdict = cp.CutProjectSet("-1/tau", window="[2-sqrt(5),1/2)").criterion()
    /// >>> verdict.exists, verdict.failed_condition
    /// (False, 'left_end')
    fn criterion(&self, py: Python<'_>) -> Result<Criterion> {
        let verdict = run(py, || Ok(cap_subst::Criterion::of(&self.0)?))?;
        let (exists, failed_condition) = match verdict {
            cap_subst::Criterion::Holds => (Some(true), None),
            cap_subst::Criterion::Fails(condition) => (Some(false), Some(condition.name().into())),
            _ => (None, None),
        };
        Ok(Criterion { exists, failed_condition, explanation: verdict.to_string() })
    }
}
