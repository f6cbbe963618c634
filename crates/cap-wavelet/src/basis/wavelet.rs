use cap_sets::{Quadratic, Real};
use cap_words::Word;

use super::patterns::{Search, Want};
use super::{Basis, floats, quadratics};
use crate::limits::MAX_EXACT_SUPPORT;
use crate::mask::{Mask, accurate_mask};
use crate::scalar::{Scalar, Wide};
use crate::{BSplines, Result, Spline};

/// A mother wavelet: a combination of the fine B-splines on its knots.
///
/// One stands at each new knot. Its support runs from the fine knot before that to the one after
/// the (2s − 1)-th new knot. It is named by its word together with its new knots.
#[derive(Clone, Debug, PartialEq)]
pub struct Wavelet {
    word: Word,
    new: Vec<bool>,
    knots: Vec<Real>,
    frequency: Real,
    spline: Spline,
    exact: Option<(Vec<Quadratic>, Quadratic)>,
}

impl Wavelet {
    /// The letters of the fine gaps under it.
    pub fn word(&self) -> &Word {
        &self.word
    }

    /// Its knots, from 0 to the end of its support.
    pub fn knots(&self) -> &[Real] {
        &self.knots
    }

    /// Which knots are new. The two ends play no part, and are marked false.
    pub fn new_knots(&self) -> &[bool] {
        &self.new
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
    /// quadratic, and at most [`MAX_EXACT_SUPPORT`].
    pub fn exact_coefficients(&self) -> Option<&[Quadratic]> {
        self.exact.as_ref().map(|(coefficients, _)| coefficients.as_slice())
    }

    /// The square of the L² norm that the exact coefficients give.
    pub fn exact_norm_squared(&self) -> Option<&Quadratic> {
        self.exact.as_ref().map(|(_, norm)| norm)
    }

    /// The function, of norm 1.
    pub fn spline(&self) -> &Spline {
        &self.spline
    }
}

impl Basis {
    /// All the mother wavelets, in the order of their words.
    pub fn wavelets(&self) -> Result<Vec<Wavelet>> {
        let order = self.order;
        let rule = |new: &[bool]| match new {
            [] => Want::Unmarked,
            [_] => Want::New,
            _ if new.iter().filter(|&&is_new| is_new).count() < 2 * order - 1 => Want::Either,
            [.., true] => Want::Unmarked,
            _ => Want::Nothing,
        };
        let mut wavelets = Vec::new();
        for ((word, new), frequency) in Search::new(&self.hierarchy)?.patterns(rule)? {
            let knots = self.fine_knots(&word);
            let coefficients = accurate_mask(order, &new, |k, bits| {
                Wide::from_real(&self.fine_gap(word[k]), bits)
            })?;
            let exact =
                quadratics(&knots).filter(|knots| knots.len() <= MAX_EXACT_SUPPORT).map(|knots| {
                    let mask = Mask::new(order, &new, |i, j| knots[j].minus(&knots[i]));
                    (mask.coefficients, mask.norm_squared)
                });
            let spline = BSplines::new(&floats(&knots)?, order)?.spline(coefficients)?;
            wavelets.push(Wavelet { word: word.into(), new, knots, frequency, spline, exact });
        }
        Ok(wavelets)
    }
}
