use super::rows::near_zero;
use super::{Options, Signal, Warning};
use crate::Result;
use crate::orthonormal::{Samples, Shrinker, SplineSpace, estimate_noise, wide_gaps};

/// A signal with its noise removed: the result of [`denoise`].
#[derive(Clone, Debug, PartialEq)]
pub struct DenoisedSignal {
    pub(super) values: Vec<f64>,
    pub(super) noise: f64,
    pub(super) levels: usize,
    pub(super) warnings: Vec<Warning>,
}

impl DenoisedSignal {
    /// The denoised y of each row, in the order given. Rows with the same x share a value, and a
    /// row with a missing value has NaN.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The [`values`](Self::values), without a copy.
    pub fn into_values(self) -> Vec<f64> {
        self.values
    }

    /// The standard deviation of the noise on one reading, as given or as estimated.
    pub fn noise(&self) -> f64 {
        self.noise
    }

    /// The number of levels whose details were thresholded.
    pub fn levels(&self) -> usize {
        self.levels
    }

    /// What was left out, averaged or lost on the way. Show these to whoever reads the result.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

/// Removes white noise from the samples y at the positions x, or with no x at the row numbers.
/// The x may come in any order and any unit, with repeats and with gaps. A NaN or an infinity is a
/// missing value.
///
/// The knots are the samples' own x, halved from level to level, and a wide gap is a boundary. The
/// details are orthonormal on the samples. Each is thresholded at √(2 ln n) times the noise, n
/// being the dimension of its level, and the result is the mean over 32 shifted hierarchies, or
/// over 8 for more than 2¹⁶ distinct x. It
/// takes O(s²N) time at order s, after sorting.
///
/// # Errors
/// With [`Error::TooFewSamples`](crate::Error::TooFewSamples), which tells how many are needed,
/// unless there are more distinct x than the order, and enough for the levels asked for. Also if
/// the lists differ in length, a value is above 10¹⁵⁰ in size, the order is not from 1 to 8, or the
/// noise is negative.
///
/// ```
/// use cap_wavelet::{Options, denoise};
///
/// // A ramp on uneven x, under a disturbance of size 1, with one reading lost.
/// let x: Vec<f64> = (0..500).map(|k| f64::from(k) + 0.4 * f64::from(k).sin()).collect();
/// let mut y: Vec<f64> = (0..500).map(|k| x[k] / 10.0 + ((k * k) as f64).sin()).collect();
/// y[7] = f64::NAN;
///
/// let denoised = denoise(&y, Some(&x), &Options::new())?;
/// assert!((denoised.values()[250] - x[250] / 10.0).abs() < 0.2);
/// assert!(denoised.values()[7].is_nan());
/// assert_eq!(denoised.warnings()[0].row(), Some(7));
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
pub fn denoise(y: &[f64], x: Option<&[f64]>, options: &Options) -> Result<DenoisedSignal> {
    Signal::new(y, x)?.denoise(options)
}

impl Signal {
    /// Removes its noise on its own x, as [`denoise`] describes.
    ///
    /// # Errors
    /// Unless it has more distinct x than the order, and enough for the levels asked for; if the
    /// order is not from 1 to 8; or if the noise is negative.
    pub fn denoise(&self, options: &Options) -> Result<DenoisedSignal> {
        let levels = options.checked_levels(self.sites().len())?;
        let sites = near_zero(self.sites())?;
        let samples = Samples { sites: &sites, values: self.values(), readings: self.readings() };
        let finest =
            SplineSpace::on_sites(&sites, options.order, &wide_gaps(&sites, options.order))?;
        let mut warnings = self.warnings().to_vec();
        let noise = match options.noise {
            Some(noise) => noise,
            None => {
                let estimate = estimate_noise(samples, options.order)?;
                warnings.extend(estimate.is_lost.then_some(Warning::NoNoiseFound));
                estimate.deviation
            }
        };
        let shrinkage = options.shrinkage;
        let shrinker =
            Shrinker { levels, shrinkage, noise, is_shifted: true, starts_with_fit: false };
        let values = self.in_rows(&shrinker.denoise(samples, &finest)?)?;
        Ok(DenoisedSignal { values, noise, levels, warnings })
    }
}
