//! A signal on the knots of a set.

use cap_sets::arith::memory;
use cap_sets::{BigInt, IntoInteger, Nesting};

use super::rows::near_zero;
use super::{DenoisedSignal, Signal, Warning};
use crate::limits::MAX_ROUND_TRIP_ERROR;
use crate::orthonormal::{Samples, estimate_noise};
use crate::{Coefficients, Error, Hierarchy, Plan, Result, Shrinkage};

/// By default the coarsest level keeps about so many knots, in at most so many levels.
const COARSEST_KNOTS: f64 = 12.0;
const DEFAULT_LEVELS: usize = 6;

/// A fit loses signal if its largest miss, or the root mean square of all, is above so many
/// deviations of the noise. Noise alone stays below both.
const LARGEST_MISS_IN_NOISE: f64 = 7.0;
const MEAN_MISS_IN_NOISE: f64 = 2.0;

/// Misses below this share of the signal's range are not worth a warning, even with no noise.
const NEGLIGIBLE_MISS: f64 = 0.01;

/// A [`Signal`] with the [`Plan`] for it on the knots of a set, and its coefficients there.
///
/// Samples with no x stand at the set's own sites. Samples with their own x are fitted by least
/// squares on the set's points in their range, so the unit of x sets the resolution.
///
/// ```
/// use cap_wavelet::{Fit, Preset, Signal, Warning};
///
/// // A peak of width 0.1 is lost between the points of the chain, which are 1.6 or more apart.
/// let x: Vec<f64> = (0..400).map(|k| f64::from(k) / 20.0).collect();
/// let y: Vec<f64> = x.iter().map(|x| (-100.0 * (x - 10.0) * (x - 10.0)).exp()).collect();
/// let nesting = Preset::Fibonacci.set().least_nesting()?;
/// let fit = Fit::with_default_levels(&Signal::new(&y, Some(&x))?, &nesting, 2, 0)?;
/// assert!(matches!(fit.warnings(), [Warning::FitLosesSignal { row: 200, .. }]));
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Fit {
    signal: Signal,
    plan: Plan,
    /// For each of the plan's sites: its first row, and its number among the signal's sites.
    firsts: Vec<(usize, usize)>,
    coefficients: Coefficients,
    warnings: Vec<Warning>,
}

fn in_plan_order(firsts: &[(usize, usize)], list: &[f64]) -> Result<Vec<f64>> {
    Ok(memory::collect(firsts.iter().map(|&(_, site)| list[site]))?)
}

impl Fit {
    /// On the levels of a hierarchy. `from` is the index of the first site of a signal with no x,
    /// and is not used for one that has x.
    ///
    /// # Errors
    /// If a signal with no x has a missing value; if the order is not from 1 to 8; with
    /// [`Error::TooFewSamples`] if some level would have no wavelet; with [`Error::GapTooWide`] if
    /// the samples do not determine the spline; and with [`Error::IllConditioned`] or
    /// [`Error::Inaccurate`] if the transform would lose too many digits.
    pub fn new(
        signal: &Signal,
        hierarchy: &Hierarchy,
        order: usize,
        from: impl IntoInteger,
    ) -> Result<Self> {
        let firsts = signal.first_rows()?;
        let plan = match signal.warnings() {
            _ if signal.has_x => Plan::for_samples(
                hierarchy,
                order,
                &signal.origin,
                &in_plan_order(&firsts, signal.sites())?,
            )?,
            [Warning::MissingValues { first, .. }, ..] => {
                let rule =
                    "each site of the set needs a sample; fill it in, give x too, or give no set";
                return Err(Error::invalid(&format!("the missing value at index {first}"), rule));
            }
            _ => Plan::new(hierarchy, order, from, firsts.len())?,
        };
        let coefficients = plan.analyze(&in_plan_order(&firsts, signal.values())?)?;
        let mut fit = Self {
            signal: signal.clone(),
            plan,
            firsts,
            coefficients,
            warnings: signal.warnings().to_vec(),
        };
        if signal.has_x {
            fit.warnings.extend(fit.lost_signal()?);
        }
        Ok(fit)
    }

    /// On Λ, θΛ, θ²Λ, …, with up to six levels: as many as leave about twelve knots, and at least one.
    ///
    /// # Errors
    /// As [`new`](Self::new) fails for one level, or if the window is singular.
    pub fn with_default_levels(
        signal: &Signal,
        nesting: &Nesting,
        order: usize,
        from: impl IntoInteger,
    ) -> Result<Self> {
        let from: BigInt = from.into_integer();
        let thinning = signal.sites().len() as f64 / COARSEST_KNOTS;
        let mut levels = (thinning.log(nesting.theta().to_f64()) as usize).clamp(1, DEFAULT_LEVELS);
        loop {
            match Self::new(signal, &Hierarchy::scaled(nesting, levels)?, order, &from) {
                // Dense samples have fewer knots than was reckoned with.
                Err(Error::TooFewSamples { most, .. }) if levels > 1 => levels = most.max(1),
                fit => return fit,
            }
        }
    }

    /// The warning, if the fit misses the samples by more than their noise explains.
    fn lost_signal(&self) -> Result<Option<Warning>> {
        let values = self.signal.values();
        let fitted = self.plan.synthesize(&self.coefficients)?;
        let misses = || {
            (self.firsts.iter().zip(&fitted))
                .map(|(&(row, site), y)| (row, (y - values[site]).abs()))
        };
        let (row, largest_miss) =
            misses().max_by(|a, b| a.1.total_cmp(&b.1)).expect("a plan has samples");
        let least = values.iter().copied().fold(f64::INFINITY, f64::min);
        let greatest = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let rounding = MAX_ROUND_TRIP_ERROR * least.abs().max(greatest.abs());
        if largest_miss <= (NEGLIGIBLE_MISS * (greatest - least)).max(rounding) {
            return Ok(None);
        }
        // A miss shows that there are more samples than B-splines, and so at least three.
        let sites = near_zero(self.signal.sites())?;
        let samples = Samples { sites: &sites, values, readings: None };
        let noise = estimate_noise(samples, 2)?.deviation;
        let mean_miss =
            (misses().map(|(_, miss)| miss * miss).sum::<f64>() / values.len() as f64).sqrt();
        let is_lost =
            largest_miss > LARGEST_MISS_IN_NOISE * noise || mean_miss > MEAN_MISS_IN_NOISE * noise;
        let details: usize = self.coefficients.details().iter().map(Vec::len).sum();
        Ok(is_lost.then_some(Warning::FitLosesSignal {
            samples: values.len(),
            coefficients: details + self.coefficients.coarse().len(),
            largest_miss,
            row,
            noise,
        }))
    }

    /// The plan. Its sites are the signal's distinct x, in the order in which they first came.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The plan's coefficients of the signal.
    pub fn coefficients(&self) -> &Coefficients {
        &self.coefficients
    }

    /// What was left out or averaged, and whether the fit loses signal.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// [`Plan::denoise`], with a value for each of the signal's rows.
    ///
    /// # Errors
    /// If the noise is negative or not finite.
    pub fn denoise(&self, shrinkage: Shrinkage, noise: Option<f64>) -> Result<DenoisedSignal> {
        let samples = in_plan_order(&self.firsts, self.signal.values())?;
        let denoised = self.plan.denoise(&samples, shrinkage, noise)?;
        let mut at_sites = samples;
        for (&(_, site), &value) in self.firsts.iter().zip(denoised.samples()) {
            at_sites[site] = value;
        }
        Ok(DenoisedSignal {
            values: self.signal.in_rows(&at_sites)?,
            noise: denoised.noise(),
            levels: self.plan.levels(),
            warnings: self.warnings.clone(),
        })
    }
}
