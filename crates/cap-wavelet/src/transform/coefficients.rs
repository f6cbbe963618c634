use crate::error::check_values;
use crate::{Error, Result};

/// How a detail is changed by a threshold. Either sets it to 0 if it is not above the threshold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shrinkage {
    /// A larger one is kept as it is.
    Hard,
    /// A larger one moves towards 0 by the threshold.
    Soft,
}

impl Shrinkage {
    pub(crate) fn apply(self, detail: f64, threshold: f64) -> f64 {
        match self {
            _ if detail.abs() <= threshold => 0.0,
            Self::Hard => detail,
            Self::Soft => detail - threshold.copysign(detail),
        }
    }
}

/// A spline as its part in the coarsest space, and its details at each level.
///
/// ```
/// use cap_wavelet::{Coefficients, Shrinkage};
///
/// let mut coefficients = Coefficients::new(vec![9.0], vec![vec![0.5, -3.0], vec![2.0]]);
/// coefficients.threshold(Shrinkage::Soft, 1.0);
/// assert_eq!(coefficients.details(), [vec![0.0, -2.0], vec![1.0]]);
/// coefficients.keep_largest(1);
/// assert_eq!(coefficients.details(), [vec![0.0, -2.0], vec![0.0]]);
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Coefficients {
    pub(super) coarse: Vec<f64>,
    pub(super) details: Vec<Vec<f64>>,
}

impl Coefficients {
    /// Coefficients from the coarse list and the lists of details, finest first. Their sizes are
    /// checked when they are synthesised.
    pub fn new(coarse: Vec<f64>, details: Vec<Vec<f64>>) -> Self {
        Self { coarse, details }
    }

    /// The coefficients of the coarsest B-splines.
    pub fn coarse(&self) -> &[f64] {
        &self.coarse
    }

    /// The coefficients of the wavelets, finest level first, one for each new knot.
    pub fn details(&self) -> &[Vec<f64>] {
        &self.details
    }

    /// The [coarse](Self::coarse) coefficients, to be edited before a synthesis.
    pub fn coarse_mut(&mut self) -> &mut [f64] {
        &mut self.coarse
    }

    /// The [details](Self::details), to be edited before a synthesis. Each list must keep its length.
    pub fn details_mut(&mut self) -> &mut [Vec<f64>] {
        &mut self.details
    }

    /// That the lists have these lengths, and are finite.
    pub(crate) fn check(
        &self,
        coarse: usize,
        details: impl ExactSizeIterator<Item = usize>,
    ) -> Result<()> {
        if self.details.len() != details.len() {
            let value = format!("{} lists of details", self.details.len());
            return Err(Error::invalid(&value, format!("{} are needed", details.len())));
        }
        check_values("coarse coefficients", &self.coarse, coarse)?;
        self.details
            .iter()
            .zip(details)
            .try_for_each(|(list, len)| check_values("details", list, len))
    }

    /// Applies one threshold to every detail. A negative one, or NaN, counts as 0.
    pub fn threshold(&mut self, shrinkage: Shrinkage, threshold: f64) {
        self.details
            .iter_mut()
            .flatten()
            .for_each(|detail| *detail = shrinkage.apply(*detail, threshold.max(0.0)));
    }

    /// Keeps the k details of largest size and the coarse part, and sets the other details to 0.
    /// The wavelets have norm 1, so this is within the Riesz bounds of the best k of them.
    /// It takes O(N) time.
    pub fn keep_largest(&mut self, k: usize) {
        let mut details: Vec<&mut f64> = self.details.iter_mut().flatten().collect();
        if k < details.len() {
            details.select_nth_unstable_by(k, |x, y| y.abs().total_cmp(&x.abs()));
            details[k..].iter_mut().for_each(|detail| **detail = 0.0);
        }
    }
}
