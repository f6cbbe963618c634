//! How far the wavelets of one level are from being orthonormal.

use cap_sets::BigInt;

use super::Basis;
use crate::Result;
use crate::linear::Spectrum;
use crate::mask::support_too_long;
use crate::transform::{Grid, Knots, wavelet_gram};

/// Wavelets in the stretch from which the Riesz bounds are estimated.
const ESTIMATED_WAVELETS: usize = 2000;
const MAX_ESTIMATED_POINTS: usize = 1 << 20;

/// An eigenvalue below this is lost in the rounding of the Gram matrix.
const LEAST_EIGENVALUE: f64 = 1e-15;

/// Estimates of the constants K₁ and K₂ with K₁Σd² ≤ ‖Σdψ‖² ≤ K₂Σd² for the wavelets of a level.
///
/// They are the extreme eigenvalues of the Gram matrix on a stretch of about 2000 wavelets, so
/// the true K₁ is no larger and the true K₂ no smaller.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RieszBounds {
    lower: f64,
    upper: f64,
}

impl RieszBounds {
    /// The lower bound K₁, which is at most 1. It is given as 0 if it is below 10⁻¹⁵, where floats
    /// cannot tell it; the true bound is always positive.
    pub fn lower(&self) -> f64 {
        self.lower
    }

    /// The upper bound K₂, which is at least 1.
    pub fn upper(&self) -> f64 {
        self.upper
    }
}

impl Basis {
    /// Estimates of the Riesz bounds of one level's wavelets. Both would be 1 for orthonormal
    /// wavelets, and a transform loses about as many digits as their ratio has.
    ///
    /// # Errors
    /// If a wavelet has more than [`MAX_SUPPORT`](crate::limits::MAX_SUPPORT) knots under it, or
    /// the set's distances are not between 10⁻⁶⁰ and 10⁶⁰.
    ///
    /// ```
    /// use cap_wavelet::{Basis, Hierarchy, Preset};
    ///
    /// let hierarchy = Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?;
    /// let bounds = Basis::new(&hierarchy, 1)?.riesz_bounds()?;
    /// assert_eq!(format!("{:.3} {:.3}", bounds.lower(), bounds.upper()), "0.563 1.437");
    /// # Ok::<(), cap_wavelet::Error>(())
    /// ```
    pub fn riesz_bounds(&self) -> Result<RieszBounds> {
        let points = self.estimated_points()?;
        let grid = Grid::on_set(&self.hierarchy, &-BigInt::from(points / 2), points, 1)?;
        let gram = wavelet_gram(&Knots::new(&grid, self.order, 0, 0)?)?;
        if gram.len() < 2 * self.order {
            return Err(support_too_long());
        }
        // The s − 1 wavelets at each end belong to the stretch, and not to the whole line.
        let spectrum = Spectrum::new(&gram, self.order - 1..gram.len() + 1 - self.order);
        Ok(RieszBounds {
            lower: spectrum.least(LEAST_EIGENVALUE, 24)?.unwrap_or(0.0),
            upper: spectrum.greatest(20)?,
        })
    }

    /// The length of a stretch with enough new knots, and a few coarse ones too.
    fn estimated_points(&self) -> Result<usize> {
        let coarse = self.hierarchy.next();
        let fine_length = self.hierarchy.set().window().length() * &coarse.scale;
        let new_share = 1.0 - (coarse.set.window().length() / fine_length)?.to_f64()?;
        let for_wavelets = ESTIMATED_WAVELETS as f64 / new_share;
        let for_coarse_knots = 8.0 * self.order as f64 / (1.0 - new_share);
        Ok((for_wavelets.max(for_coarse_knots) as usize).min(MAX_ESTIMATED_POINTS))
    }
}
