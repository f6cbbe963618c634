//! Removing white noise by thresholds.
//!
//! The wavelets are not orthogonal within a level, so white noise reaches each detail with its
//! own gain. Its shape along a level is the norm of the dual wavelet; its size on each level is
//! measured by analysing a few fixed pseudo-random signals.

use super::{Coefficients, Plan, Shrinkage};
use crate::error::check_values;
use crate::{Error, Result};

/// The median of |x| for a standard normal x.
const NORMAL_MEDIAN: f64 = 0.674_489_750_196_081_7;

/// About so many samples of noise are analysed.
const PROBED_SAMPLES: usize = 1 << 18;

/// The result of [`Plan::denoise`].
#[derive(Clone, Debug, PartialEq)]
pub struct Denoised {
    samples: Vec<f64>,
    coefficients: Coefficients,
    noise: f64,
}

impl Denoised {
    /// The cleaned signal at the plan's sites.
    pub fn samples(&self) -> &[f64] {
        &self.samples
    }

    /// Its coefficients.
    pub fn coefficients(&self) -> &Coefficients {
        &self.coefficients
    }

    /// The standard deviation of the noise on each sample, as given or as estimated.
    pub fn noise(&self) -> f64 {
        self.noise
    }
}

/// ±1, from the top bit of Steele, Lea and Flood's SplitMix64.
fn sign(index: u64) -> f64 {
    let mut z = index.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    if z >> 63 == 0 { 1.0 } else { -1.0 }
}

impl Plan {
    /// The standard deviation of each detail under white noise of deviation 1.
    fn gains(&self) -> Result<Vec<Vec<f64>>> {
        let count = self.sites().len();
        let shapes: Vec<Vec<f64>> =
            self.0.levels.iter().map(|level| level.detail.gram.inverse_diagonal()).collect();
        let (probes, mut powers) =
            ((PROBED_SAMPLES / count).clamp(4, 256), vec![0.0; shapes.len()]);
        for probe in 0..probes {
            let noise: Vec<f64> =
                (probe * count..(probe + 1) * count).map(|index| sign(index as u64)).collect();
            for ((details, shape), power) in
                self.analyze(&noise)?.details().iter().zip(&shapes).zip(&mut powers)
            {
                *power +=
                    details.iter().zip(shape).map(|(x, variance)| x * x / variance).sum::<f64>()
                        / (probes * shape.len()) as f64;
            }
        }
        Ok(shapes
            .into_iter()
            .zip(powers)
            .map(|(shape, power)| shape.iter().map(|variance| (variance * power).sqrt()).collect())
            .collect())
    }

    /// The standard deviation of white noise on the samples, from the median of the finest
    /// details. It is right if the signal itself is smooth at most places.
    pub fn estimate_noise(&self, coefficients: &Coefficients) -> Result<f64> {
        self.check(coefficients)?;
        Ok(median_deviation(&coefficients.details()[0], &self.gains()?[0]))
    }

    /// Thresholds each detail at √(2 ln N) times its own deviation under the noise (Donoho and
    /// Johnstone's rule), or at half that for soft shrinkage, which would otherwise blur. The
    /// noise is [estimated](Self::estimate_noise) unless it is given.
    ///
    /// # Errors
    /// Also if the noise is negative or not finite.
    pub fn denoise(
        &self,
        samples: &[f64],
        shrinkage: Shrinkage,
        noise: Option<f64>,
    ) -> Result<Denoised> {
        let (mut coefficients, gains) = (self.analyze(samples)?, self.gains()?);
        let noise =
            noise.unwrap_or_else(|| median_deviation(&coefficients.details()[0], &gains[0]));
        check_values("noise", &[noise], 1)?;
        if noise < 0.0 {
            return Err(Error::invalid(&noise, "a standard deviation is not negative"));
        }
        let universal = noise * (2.0 * (samples.len() as f64).ln()).sqrt();
        let threshold = if shrinkage == Shrinkage::Soft { universal / 2.0 } else { universal };
        for (detail, gain) in
            coefficients.details_mut().iter_mut().flatten().zip(gains.iter().flatten())
        {
            *detail = shrinkage.apply(*detail, threshold * gain);
        }
        Ok(Denoised { samples: self.synthesize(&coefficients)?, coefficients, noise })
    }
}

fn median_deviation(details: &[f64], gains: &[f64]) -> f64 {
    let mut sizes: Vec<f64> =
        details.iter().zip(gains).map(|(detail, gain)| (detail / gain).abs()).collect();
    *sizes.select_nth_unstable_by(details.len() / 2, f64::total_cmp).1 / NORMAL_MEDIAN
}
