//! Well-known sets, by name.

use std::fmt;
use std::str::FromStr;

use cap_arith::{Interval, Real};

use crate::{CutProjectSet, Error, Result};

/// A well-known set. Each has η = ε′.
///
/// ```
/// use cap_sets::Preset;
/// let word: String = Preset::Paper.set().letters_from(0)?.take(12).collect();
/// assert_eq!(word, "AABAACAABAAC");
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Preset {
    /// ε = −1/τ on [0, 1): the Fibonacci chain with the tiles τ² for A and τ for C.
    Fibonacci,
    /// ε = 1 − √2 on [0, 1).
    Silver,
    /// ε = (3 − √13)/2 on [0, 1).
    Bronze,
    /// ε = −1/τ on [−1, τ), whose points ≥ 0 are the τ-integers.
    TauIntegers,
    /// The paper's worked example: ε = −1/√2 on [0, 2√2 − 2).
    Paper,
    /// ε = −1/τ on [−1, 1/τ): the Fibonacci chain with the tiles τ and 1. Its A is the short
    /// tile, and its C the long one.
    FibonacciTau,
}

impl Preset {
    /// All the presets.
    pub const ALL: &[Self] = &[
        Self::Fibonacci,
        Self::Silver,
        Self::Bronze,
        Self::TauIntegers,
        Self::Paper,
        Self::FibonacciTau,
    ];

    /// The name, ε and the window.
    fn definition(self) -> [&'static str; 3] {
        match self {
            Self::Fibonacci => ["fibonacci", "-1/tau", "[0,1)"],
            Self::Silver => ["silver", "1-sqrt(2)", "[0,1)"],
            Self::Bronze => ["bronze", "(3-sqrt(13))/2", "[0,1)"],
            Self::TauIntegers => ["tau-integers", "-1/tau", "[-1,tau)"],
            Self::Paper => ["paper", "-1/sqrt(2)", "[0,2*sqrt(2)-2)"],
            Self::FibonacciTau => ["fibonacci-tau", "-1/tau", "[-1,1/tau)"],
        }
    }

    /// The name that `FromStr` and the flag `--preset` read, such as `tau-integers`.
    pub fn name(self) -> &'static str {
        self.definition()[0]
    }

    /// The set itself, built anew at each call.
    pub fn set(self) -> CutProjectSet {
        let [_, eps, window] = self.definition();
        let build =
            || CutProjectSet::with_default_eta(eps.parse::<Real>()?, window.parse::<Interval>()?);
        cap_arith::uninterrupted(build).expect("the presets are constants, and tested")
    }
}

impl FromStr for Preset {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found = Self::ALL.iter().find(|preset| preset.name().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|preset| preset.name()).collect();
            Error::invalid(&name, format!("the presets are {}", names.join(", ")))
        })
    }
}

impl fmt::Display for Preset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
