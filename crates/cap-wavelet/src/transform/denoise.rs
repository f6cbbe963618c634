//! Removing white noise on the levels of a plan.
//!
//! Noise is white in the samples' own inner product, while a plan's wavelets are orthogonal in L².
//! Where the samples are spread about evenly the two nearly agree, and the plan's own details are
//! thresholded. Elsewhere that can add noise, so the same levels are split again, by wavelets that
//! are [orthonormal on the samples](crate::orthonormal).

use cap_sets::arith::memory;

use super::gains::Gains;
use super::grid::unevenness;
use super::sampling::Sampling;
use super::{Coefficients, Plan, Shrinkage};
use crate::Result;
use crate::error::{check_noise, check_values};
use crate::orthonormal::{Samples, Shrinker, SplineSpace, estimate_noise, quantisation_step};

/// The plan's own details serve if the longest gap between sites is at most so many times the
/// shortest, and the order, the ratio of the Riesz bounds and the sampling's amplification are this
/// small. On the Fibonacci chain, hard thresholds on them would add noise to a step from order 5 on.
const MAX_UNEVENNESS: f64 = 4.0;
const MAX_ORDER: usize = 4;
const MAX_CONDITION: f64 = 1e2;
const MAX_AMPLIFICATION: f64 = 1e2;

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

    /// The plan's coefficients of the cleaned signal, from which [`Plan::spline`] makes a function.
    pub fn coefficients(&self) -> &Coefficients {
        &self.coefficients
    }

    /// The standard deviation of the noise on each sample, as given or as estimated.
    pub fn noise(&self) -> f64 {
        self.noise
    }
}

/// A signal in the order of its sites.
struct Sorted {
    sites: Vec<f64>,
    values: Vec<f64>,
}

impl Sorted {
    fn samples(&self) -> Samples<'_> {
        Samples { sites: &self.sites, values: &self.values, readings: None }
    }

    fn noise(&self, order: usize) -> Result<f64> {
        Ok(estimate_noise(self.samples(), order)?.deviation)
    }
}

impl Plan {
    /// The place among the sites of the one with this rank.
    fn place_of_rank(&self, rank: usize) -> usize {
        match &self.0.sampling {
            Sampling::LeastSquares(fit) => fit.places[rank],
            _ => rank,
        }
    }

    fn sorted(&self, samples: &[f64]) -> Result<Sorted> {
        let sorted = |list: &[f64]| {
            memory::collect((0..list.len()).map(|rank| list[self.place_of_rank(rank)]))
        };
        Ok(Sorted { sites: sorted(self.sites())?, values: sorted(samples)? })
    }

    /// The gains of the plan's own details, if those can be thresholded.
    fn gains(&self, signal: &Sorted) -> Result<Option<Gains>> {
        let is_even = unevenness(signal.sites.windows(2).map(|pair| pair[1] - pair[0]))
            <= MAX_UNEVENNESS
            && self.order() <= MAX_ORDER
            && self.condition() <= MAX_CONDITION
            && self.0.sampling.amplification()? <= MAX_AMPLIFICATION;
        is_even.then(|| Gains::new(self)).transpose()
    }

    fn noise(
        &self,
        signal: &Sorted,
        coefficients: &Coefficients,
        gains: Option<&Gains>,
    ) -> Result<f64> {
        match gains {
            Some(gains) if quantisation_step(&signal.values)?.is_none() => {
                gains.median_deviation(coefficients)
            }
            _ => signal.noise(self.order()),
        }
    }

    /// The standard deviation of white noise on the samples, from the median of the finest
    /// details. It is right if the signal itself is smooth at most places. For coarsely quantised
    /// data, whose median is 0, it counts their flicker and is at least their step over √12.
    ///
    /// # Errors
    /// Unless the lists have the plan's lengths, and each coefficient is finite and at most 10¹⁵⁰.
    pub fn estimate_noise(&self, coefficients: &Coefficients) -> Result<f64> {
        let signal = self.sorted(&self.synthesize(coefficients)?)?;
        // What a fit leaves is smooth between its knots, so only its own details show the noise.
        let gains = match self.is_least_squares() {
            true => Some(Gains::new(self)?),
            false => self.gains(&signal)?,
        };
        self.noise(&signal, coefficients, gains.as_ref())
    }

    /// Thresholds each detail at √(2 ln N) times its own deviation under the noise (Donoho and
    /// Johnstone's rule), or at half that for soft shrinkage, which would otherwise blur. The
    /// noise is [estimated](Self::estimate_noise) unless it is given. It takes O(N) time.
    ///
    /// On uneven sites, on levels that are far apart, and above order 4, the details that are thresholded are
    /// orthonormal on the samples, and are not the plan's own. [`denoise`](crate::denoise) needs no
    /// plan, and does some 3 dB better by averaging over many hierarchies.
    ///
    /// # Errors
    /// Unless there is one finite sample for each site; or if the noise is negative or not finite.
    ///
    /// ```
    /// use cap_wavelet::{Hierarchy, Plan, Preset, Shrinkage};
    ///
    /// let plan = Plan::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 4)?, 2, 0, 1000)?;
    /// let noisy: Vec<f64> = (0..1000).map(|k| 5.0 + f64::from(k * k).sin()).collect();
    /// let denoised = plan.denoise(&noisy, Shrinkage::Hard, None)?;
    /// assert!(denoised.samples()[100..900].iter().all(|y| (y - 5.0).abs() < 0.5));
    /// # Ok::<(), cap_wavelet::Error>(())
    /// ```
    pub fn denoise(
        &self,
        samples: &[f64],
        shrinkage: Shrinkage,
        noise: Option<f64>,
    ) -> Result<Denoised> {
        check_values("samples", samples, self.sites().len())?;
        noise.map(check_noise).transpose()?;
        let signal = self.sorted(samples)?;
        let Some(gains) = self.gains(&signal)? else {
            let noise = noise.map_or_else(|| signal.noise(self.order()), Ok)?;
            return self.denoise_on_samples(&signal, shrinkage, noise);
        };
        let mut coefficients = self.analyze(samples)?;
        let noise = noise.map_or_else(|| self.noise(&signal, &coefficients, Some(&gains)), Ok)?;
        let universal = noise * (2.0 * (samples.len() as f64).ln()).sqrt();
        let threshold = if shrinkage == Shrinkage::Soft { universal / 2.0 } else { universal };
        gains.shrink(&mut coefficients, shrinkage, threshold);
        Ok(Denoised { samples: self.synthesize(&coefficients)?, coefficients, noise })
    }

    fn denoise_on_samples(
        &self,
        signal: &Sorted,
        shrinkage: Shrinkage,
        noise: f64,
    ) -> Result<Denoised> {
        // A fit is one more level, which leads from the samples to the plan's finest splines.
        let starts_with_fit = self.is_least_squares();
        let knots = self.0.knots(0)?;
        let positions = memory::collect((0..knots.points.len()).map(|knot| knots.position(knot)))?;
        let last_level =
            |&point: &u32| knots.grid.depths[point as usize] + u8::from(starts_with_fit);
        let last_levels = memory::collect(knots.points.iter().map(last_level))?;
        let finest = SplineSpace::with_levels(self.order(), positions, last_levels);
        let levels = self.levels() + usize::from(starts_with_fit);
        let shrinker = Shrinker { levels, shrinkage, noise, is_shifted: false, starts_with_fit };

        let mut samples = memory::zeros(signal.values.len())?;
        for (rank, value) in shrinker.denoise(signal.samples(), &finest)?.into_iter().enumerate() {
            samples[self.place_of_rank(rank)] = value;
        }
        Ok(Denoised { coefficients: self.analyze(&samples)?, samples, noise })
    }
}
