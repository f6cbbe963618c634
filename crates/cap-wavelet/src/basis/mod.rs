//! The finitely many functions from which a multiresolution analysis of the whole line is built.

mod patterns;
mod riesz;
mod scaling;
mod wavelet;

use cap_sets::{ErrorKind, Letter, Quadratic, Real};
pub use riesz::RieszBounds;
pub use scaling::{Refinement, ScalingFunction};
pub use wavelet::Wavelet;

use crate::error::check_order;
use crate::{Hierarchy, Result};

/// The spaces V₀ ⊂ V₁ of splines of one order, and the wavelets that span what V₁ adds.
///
/// For scaled sets V₀ is on Λ and V₁ on Λ/θ, and every other pair of levels is a scaled copy. For
/// nested windows V₁ is on the finest set and V₀ on the next. Exact values are given where the
/// knots are [quadratic](Self::has_quadratic_knots).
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

/// Gives knots as quadratic numbers, where they are known to be such.
struct ExactKnots {
    /// If so, every knot is, however it is held.
    is_eta_proved_quadratic: bool,
}

impl ExactKnots {
    fn new(basis: &Basis) -> Result<Self> {
        let is_eta_proved_quadratic = match basis.has_quadratic_knots() {
            // The floats need no verdict, and the exact values are documented as none.
            Err(error) if error.kind() == ErrorKind::Undecided => false,
            verdict => verdict?,
        };
        Ok(Self { is_eta_proved_quadratic })
    }

    fn of(&self, knots: &[Real]) -> Result<Option<Vec<Quadratic>>> {
        if self.is_eta_proved_quadratic {
            return knots.iter().map(|knot| Ok(knot.to_quadratic()?)).collect();
        }
        // A function may still stand on whole gaps alone.
        #[expect(clippy::disallowed_methods, reason = "the report says that this is undecided")]
        Ok(knots.iter().map(|knot| knot.as_quadratic().cloned()).collect())
    }
}

impl Basis {
    /// The basis for the two finest sets of a hierarchy. Nothing is listed until it is asked for.
    ///
    /// # Errors
    /// Unless the order is from 1 to 8.
    pub fn new(hierarchy: &Hierarchy, order: usize) -> Result<Self> {
        check_order(order)?;
        Ok(Self { scale: hierarchy.next().scale.recip()?, hierarchy: hierarchy.clone(), order })
    }

    /// The order s of the splines, which is their degree plus one.
    pub fn order(&self) -> usize {
        self.order
    }

    /// Whether the knots lie in a quadratic field, which they do exactly if η does. The functions
    /// then have exact coefficients. Their absence alone is no verdict, so ask this for one.
    ///
    /// # Errors
    /// If it is undecided, as for η = π + e.
    pub fn has_quadratic_knots(&self) -> Result<bool> {
        Ok(self.hierarchy.set().eta().to_quadratic()?.is_some())
    }

    /// The gaps of V₁ for the letters A, B and C.
    fn fine_gaps(&self) -> [Real; 3] {
        Letter::ALL.map(|letter| self.hierarchy.set().distance(letter).value() * &self.scale)
    }

    fn fine_knots(&self, word: &[Letter]) -> Vec<Real> {
        let gaps = self.fine_gaps();
        knots_of(word.iter().map(|letter| gaps[letter.index()].clone()))
    }
}
