//! What can still be said of a substitution that is too large to build.

use super::{Derivation, Steps};
use crate::{Error, ErrorKind, Letter, Quadratic, Result, Symbol};

/// The parts of a substitution that were found before a limit stopped Steps 1–5.
///
/// The word is substitutive all the same: [`Steps::new`] has shown that. With no images, these
/// parts have not been through [`check`](crate::check).
///
/// ```
/// use cap_subst::{Preset, Steps};
///
/// let steps = Steps::new(&Preset::Paper.set())?.with_max_letters(5);
/// let outline = steps.run_or_outline()?.unwrap_err();
/// assert_eq!(outline.gamma().unwrap().to_string(), "3-2*sqrt(2)");
/// assert_eq!(outline.projection().unwrap().iter().collect::<String>(), "AABC");
/// assert!(outline.refusal().to_string().contains("22 letters in all"));
/// # Ok::<(), cap_subst::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outline {
    refusal: Error,
    gamma: Option<Quadratic>,
    alphabet: Option<Alphabet>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Alphabet {
    cuts: Vec<Quadratic>,
    seed: [Symbol; 2],
    projection: Vec<Letter>,
}

impl Outline {
    /// The limit that was reached, as [`Steps::run`] reports it.
    pub fn refusal(&self) -> &Error {
        &self.refusal
    }

    /// The unit γ of Step 1, or `None` if that is itself past a limit.
    pub fn gamma(&self) -> Option<&Quadratic> {
        self.gamma.as_ref()
    }

    /// The left end of each letter's cell, or `None` if the steps stopped before they had them all.
    pub fn cuts(&self) -> Option<&[Quadratic]> {
        self.alphabet.as_ref().map(|alphabet| alphabet.cuts.as_slice())
    }

    /// The letters at the indices −1 and 0, if the cuts are known.
    pub fn seed(&self) -> Option<[Symbol; 2]> {
        self.alphabet.as_ref().map(|alphabet| alphabet.seed)
    }

    /// ψ, which takes each letter to A, B or C, if the cuts are known.
    pub fn projection(&self) -> Option<&[Letter]> {
        self.alphabet.as_ref().map(|alphabet| alphabet.projection.as_slice())
    }
}

/// Parts a limit reached, as the inner error, from any other failure.
fn within_limits<T>(result: Result<T>) -> Result<Result<T>> {
    match result {
        Err(error) if error.kind() != ErrorKind::LimitReached => Err(error),
        result => Ok(result),
    }
}

impl Steps {
    /// As [`run`](Self::run), but past a limit it gives what the steps found on the way.
    ///
    /// # Errors
    /// Only if the work is cancelled.
    pub fn run_or_outline(&self) -> Result<Result<Derivation, Box<Outline>>> {
        let stopped =
            |refusal, gamma, alphabet| Ok(Err(Box::new(Outline { refusal, gamma, alphabet })));
        let gamma = match within_limits(self.step1_unit())? {
            Ok(gamma) => gamma,
            Err(refusal) => return stopped(refusal, None, None),
        };
        let cuts = match within_limits(self.close_under_g(&gamma))? {
            Ok(cuts) => cuts,
            Err(refusal) => return stopped(refusal, Some(gamma), None),
        };
        let refusal = match within_limits(self.derive(&cuts))? {
            Ok(derivation) => return Ok(Ok(derivation)),
            Err(refusal) => refusal,
        };
        let alphabet = within_limits(self.floors(&cuts))?.ok().map(|floors| Alphabet {
            cuts: self.left_ends(floors.closed_ends),
            seed: floors.seed,
            projection: floors.projection,
        });
        stopped(refusal, Some(gamma), alphabet)
    }
}
