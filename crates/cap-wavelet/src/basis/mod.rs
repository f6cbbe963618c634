//! The finitely many functions from which a multiresolution analysis of the whole line is built.

mod patterns;
mod scaling;
mod wavelet;

use cap_sets::{BigInt, Letter, Quadratic, Real};
pub use scaling::{Refinement, ScalingFunction};
pub use wavelet::Wavelet;

use crate::error::check_order;
use crate::linear::Spectrum;
use crate::transform::{Grid, Knots, wavelet_gram};
use crate::{Hierarchy, Result};

/// Wavelets in the stretch from which the Riesz bounds are estimated.
const ESTIMATED_WAVELETS: usize = 2000;
const MAX_ESTIMATED_POINTS: usize = 1 << 20;

/// The spaces V₀ ⊂ V₁ of splines of one order, and the wavelets that span what V₁ adds.
///
/// For scaled sets V₀ is on Λ and V₁ on Λ/θ, and every other pair of levels is a scaled copy. For
/// nested windows V₁ is on the finest set and V₀ on the next.
///
/// Exact values are given where the knots are quadratic. Each method fails past a
/// [limit](crate::limits), or if a comparison is undecided.
///
/// ```
/// use cap_wavelet::{Basis, Hierarchy, Preset};
///
/// let basis = Basis::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?, 2)?;
/// let wavelets = basis.wavelets()?;
/// let words: Vec<String> = wavelets.iter().map(|wavelet| wavelet.word().to_string()).collect();
/// assert_eq!(words, ["AACAA", "AACAC", "ACAAC", "ACACAA"]);
/// assert!((wavelets[0].coefficients()[0] - 0.438016024).abs() < 1e-9);
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Basis {
    hierarchy: Hierarchy,
    order: usize,
    /// What the finest set is multiplied by to give the knots of V₁.
    scale: Real,
}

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
    /// K₁, or 0 if it is too small for floats to tell.
    pub fn lower(&self) -> f64 {
        self.lower
    }

    /// K₂.
    pub fn upper(&self) -> f64 {
        self.upper
    }
}

/// 0 and the partial sums of the gaps.
fn knots_of(gaps: impl Iterator<Item = Real>) -> Vec<Real> {
    let sums = gaps.scan(Real::default(), |sum, gap| {
        *sum += gap;
        Some(sum.clone())
    });
    std::iter::once(Real::default()).chain(sums).collect()
}

fn floats(numbers: &[Real]) -> Result<Vec<f64>> {
    numbers.iter().map(|x| Ok(x.to_f64()?)).collect()
}

fn quadratics(numbers: &[Real]) -> Option<Vec<Quadratic>> {
    numbers.iter().map(|x| x.as_quadratic().cloned()).collect()
}

impl Basis {
    /// The basis for the two finest sets of a hierarchy.
    ///
    /// # Errors
    /// Unless the order is from 1 to 8.
    pub fn new(hierarchy: &Hierarchy, order: usize) -> Result<Self> {
        check_order(order)?;
        Ok(Self { scale: hierarchy.next().1.recip()?, hierarchy: hierarchy.clone(), order })
    }

    /// s.
    pub fn order(&self) -> usize {
        self.order
    }

    fn fine_gap(&self, letter: Letter) -> Real {
        self.hierarchy.set().distance(letter).value() * &self.scale
    }

    fn fine_knots(&self, word: &[Letter]) -> Vec<Real> {
        let gaps = Letter::ALL.map(|letter| self.fine_gap(letter));
        knots_of(word.iter().map(|letter| gaps[letter.index()].clone()))
    }

    /// Estimates of the Riesz bounds.
    pub fn riesz_bounds(&self) -> Result<RieszBounds> {
        let (set, (coarse, scale)) = (self.hierarchy.set(), self.hierarchy.next());
        let new_share =
            1.0 - (coarse.window().length() / (set.window().length() * scale))?.to_f64()?;
        // A few coarse knots must be in the stretch too.
        let points = (ESTIMATED_WAVELETS as f64 / new_share)
            .max(8.0 * self.order as f64 / (1.0 - new_share)) as usize;
        let points = points.min(MAX_ESTIMATED_POINTS);
        let grid = Grid::on_set(&self.hierarchy, &-BigInt::from(points / 2), points, 1)?;
        let gram = wavelet_gram(&Knots::new(&grid, self.order, 0, 0))?;
        if gram.len() < 2 * self.order {
            return Err(crate::mask::support_too_long());
        }
        let spectrum = Spectrum::new(&gram, self.order - 1..gram.len() + 1 - self.order);
        Ok(RieszBounds {
            lower: spectrum.least(1e-15, 24).unwrap_or(0.0),
            upper: spectrum.greatest(20),
        })
    }
}
