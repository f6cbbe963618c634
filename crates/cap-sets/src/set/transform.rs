//! Translations, changes of lattice basis, and the normal form.

use cap_arith::{BigInt, LatticePoint, Real};
use num_traits::{One, Signed};

use super::CutProjectSet;
use crate::{Error, Result};

/// A set written as s·Σ(ε̃, η̃; Ω̃), with s > 0, ε̃ ∈ (−1, 0), η̃ > 0 and
/// max(1 + ε̃, −ε̃) < |Ω̃| ≤ 1, so that its distances are 1 + η̃, 1 + 2η̃ and η̃.
#[derive(Clone, Debug, PartialEq)]
pub struct NormalForm {
    set: CutProjectSet,
    scale: Real,
    swaps_letters: bool,
}

impl NormalForm {
    /// The set Σ(ε̃, η̃; Ω̃) in normal form, which is the original one divided by the scale.
    pub fn set(&self) -> &CutProjectSet {
        &self.set
    }

    /// The scale s = |Δ₁ − Δ₂|, by which the normal form is multiplied to give the set.
    pub fn scale(&self) -> &Real {
        &self.scale
    }

    /// Whether Δ₁ < Δ₂. Then the window is turned round, and A and C trade places in the word.
    pub fn swaps_letters(&self) -> bool {
        self.swaps_letters
    }
}

impl CutProjectSet {
    /// The translate x + Σ, which is the set for the window Ω + x*.
    ///
    /// # Errors
    /// If a distance is past a [limit](crate::limits), or a comparison is undecided.
    pub fn translated(&self, x: &LatticePoint) -> Result<Self> {
        self.with_window(self.window().translated(&self.star(x)))
    }

    /// The mirror image −Σ, which is the set for the window −Ω.
    ///
    /// # Errors
    /// If a distance is past a [limit](crate::limits), or a comparison is undecided.
    pub fn reflected(&self) -> Result<Self> {
        self.with_window(self.window().scaled(&-Real::one())?)
    }

    /// The action of the matrix `[[a, b], [c, d]]` in GL₂(Z): a pair (s, Σ̃) with Σ = s·Σ̃.
    ///
    /// The scale is s = a + cη, of either sign. Σ̃ has the slopes (b + dε)/(a + cε) and
    /// (b + dη)/(a + cη), and the window Ω/(a + cε).
    ///
    /// # Errors
    /// Unless ad − bc = ±1, or if a comparison is undecided.
    pub fn transformed<T: Into<BigInt>>(&self, matrix: [[T; 2]; 2]) -> Result<(Real, Self)> {
        let [[a, b], [c, d]] = matrix.map(|row| row.map(Into::into));
        if !(&a * &d - &b * &c).abs().is_one() {
            let matrix = format!("[[{a}, {b}], [{c}, {d}]]");
            return Err(Error::invalid(&matrix, "a change of basis has determinant 1 or -1"));
        }
        self.in_basis(&LatticePoint::new(a, c), &LatticePoint::new(b, d))
    }

    fn in_basis(&self, unit: &LatticePoint, slope: &LatticePoint) -> Result<(Real, Self)> {
        let (scale, shrink) = (self.value(unit), self.star(unit).recip()?);
        let (eps, eta) = (self.star(slope) * &shrink, (self.value(slope) / &scale)?);
        Ok((scale, Self::new(eps, eta, self.window().scaled(&shrink)?)?))
    }

    /// The normal form of the paper's theorem `thmx`, with a positive scale.
    ///
    /// # Errors
    /// If a comparison is undecided.
    ///
    /// ```
    /// let form = cap_sets::Preset::TauIntegers.set().normal_form()?;
    /// assert_eq!(form.set().window().length().to_string(), "1");
    /// assert_eq!(form.scale().to_string(), "(3-sqrt(5))/2");
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn normal_form(&self) -> Result<NormalForm> {
        let delta1_is_longer = self.rung().delta1_is_longer()?;
        let (long, short) = self.rung().ordered(delta1_is_longer);
        let (scale, set) = self.in_basis(&(long.vector() - short.vector()), short.vector())?;
        Ok(NormalForm { set, scale, swaps_letters: !delta1_is_longer })
    }
}
