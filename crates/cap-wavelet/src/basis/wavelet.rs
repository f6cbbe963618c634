use cap_sets::arith::Task;
use cap_sets::{Quadratic, Real};
use cap_words::Word;

use super::patterns::{Pattern, Search, Want};
use super::{Basis, ExactKnots, floats};
use crate::limits::MAX_EXACT_SUPPORT;
use crate::mask::{Mask, accurate_mask};
use crate::scalar::{Scalar, Wide};
use crate::{BSplines, Result, Spline};

/// A mother wavelet: a combination of the fine B-splines on its knots.
///
/// One stands at each new knot. Its support runs from the fine knot before that to the one after
/// the (2s − 1)-th new knot. It is named by its word together with its new knots.
///
/// ```
/// use cap_wavelet::{Basis, Hierarchy, Preset, Quadratic};
///
/// // The Haar wavelet on a long gap and a short one has the heights 1 and −τ.
/// let basis = Basis::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?, 1)?;
/// let wavelet = &basis.wavelets()?[1];
/// assert_eq!(wavelet.word().to_string(), "AC");
/// assert_eq!(wavelet.exact_coefficients(), Some(&[1.into(), -Quadratic::tau()][..]));
/// assert!(wavelet.spline().integral(0.0, f64::INFINITY).abs() < 1e-15);
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Wavelet {
    word: Word,
    is_new: Vec<bool>,
    knots: Vec<Real>,
    frequency: Real,
    spline: Spline,
    exact: Option<Mask<Quadratic>>,
}

impl Wavelet {
    /// The letters of the fine gaps under it.
    pub fn word(&self) -> &Word {
        &self.word
    }

    /// Its knots, exactly, from 0 to the end of its support.
    pub fn knots(&self) -> &[Real] {
        &self.knots
    }

    /// For each of its knots, whether the coarse level lacks it. The two ends play no part, and
    /// are marked false.
    pub fn new_knots(&self) -> &[bool] {
        &self.is_new
    }

    /// Its share of all the wavelets of a level. It is 0 for one that occurs only once or twice.
    pub fn frequency(&self) -> &Real {
        &self.frequency
    }

    /// The coefficient of each fine B-spline, for L² norm 1, each accurate to its last digits.
    pub fn coefficients(&self) -> &[f64] {
        self.spline.coefficients()
    }

    /// The exact coefficients, scaled so that the first is 1. They are there if the knots are
    /// [proved quadratic](Basis::has_quadratic_knots), and at most [`MAX_EXACT_SUPPORT`].
    pub fn exact_coefficients(&self) -> Option<&[Quadratic]> {
        self.exact.as_ref().map(|mask| mask.coefficients.as_slice())
    }

    /// The square of the L² norm that the [exact coefficients](Self::exact_coefficients) give,
    /// where they are there.
    pub fn exact_norm_squared(&self) -> Option<&Quadratic> {
        self.exact.as_ref().map(|mask| &mask.norm_squared)
    }

    /// The wavelet as a function of norm 1, for its values, derivatives and integrals.
    pub fn spline(&self) -> &Spline {
        &self.spline
    }
}

/// The knots under a wavelet: any one, a new one, on to the (2s − 1)-th new one, and any one.
fn next_knot_of_support(order: usize, is_new: &[bool]) -> Want {
    let new_knots = is_new.iter().filter(|&&is_new| is_new).count();
    match is_new {
        [] => Want::Unmarked,
        [_] => Want::New,
        _ if new_knots < 2 * order - 1 => Want::Either,
        [.., true] => Want::Unmarked,
        _ => Want::Nothing,
    }
}

impl Basis {
    /// All the mother wavelets, in the order of their words. Each wavelet of the level is one of
    /// these, moved along the line. The time grows with s² and with the knots under them all.
    ///
    /// # Errors
    /// If one has more than [`MAX_SUPPORT`](crate::limits::MAX_SUPPORT) knots under it, or all
    /// together more than [`MAX_BASIS_KNOTS`](crate::limits::MAX_BASIS_KNOTS); if the norm of θ is
    /// above 4096; or if a comparison of stars is undecided.
    pub fn wavelets(&self) -> Result<Vec<Wavelet>> {
        let search = Search::new(&self.hierarchy)?;
        let patterns = search.patterns(|is_new| next_knot_of_support(self.order, is_new))?;
        let exact_knots = ExactKnots::new(self)?;
        let task = Task::start("wavelets", Some(patterns.len() as u64));
        let mut wavelets = Vec::new();
        for (pattern, frequency) in patterns {
            wavelets.push(self.wavelet(pattern, frequency, &exact_knots)?);
            task.advance(1)?;
        }
        Ok(wavelets)
    }

    fn wavelet(&self, pattern: Pattern, frequency: Real, exact: &ExactKnots) -> Result<Wavelet> {
        let Pattern { letters, is_new } = pattern;
        let knots = self.fine_knots(&letters);
        let coefficients = accurate_mask(self.order, &is_new, |bits| {
            let gaps = self.fine_gaps().map(|gap| Wide::from_real(&gap, bits));
            letters.iter().map(|letter| gaps[letter.index()].clone()).collect()
        })?;
        let exact_knots = if knots.len() <= MAX_EXACT_SUPPORT { exact.of(&knots)? } else { None };
        let exact = exact_knots
            .map(|knots| Mask::new(self.order, &is_new, |i, j| knots[j].minus(&knots[i])))
            .transpose()?;
        let spline = BSplines::new(&floats(&knots)?, self.order)?.spline(coefficients)?;
        Ok(Wavelet { word: letters.into(), is_new, knots, frequency, spline, exact })
    }
}
