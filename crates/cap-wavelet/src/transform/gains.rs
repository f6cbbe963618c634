//! Thresholds on a plan's own details, for samples that are spread about evenly.
//!
//! The wavelets are not orthogonal within a level, so white noise reaches each detail with its
//! own gain. Its shape along a level is the norm of the dual wavelet; its size on each level is
//! measured by analysing a few fixed pseudo-random signals.

use cap_sets::arith::{Task, memory};

use super::{Coefficients, Plan, Shrinkage, random_signs};
use crate::Result;
use crate::orthonormal::NORMAL_MEDIAN;

/// About so many samples of noise are analysed.
const PROBED_SAMPLES: usize = 1 << 18;

/// The standard deviation of each detail under white noise of deviation 1, finest level first.
pub(super) struct Gains(Vec<Vec<f64>>);

impl Gains {
    pub(super) fn new(plan: &Plan) -> Result<Self> {
        let count = plan.sites().len();
        let levels = plan.0.levels.iter();
        let mut shapes: Vec<Vec<f64>> =
            levels.map(|level| level.detail.dual_norms_squared()).collect::<Result<_>>()?;
        let probes = (PROBED_SAMPLES / count).clamp(4, 256);
        let task = Task::start("trial signals", Some(probes as u64));
        let mut powers = vec![0.0; shapes.len()];
        for probe in 0..probes {
            let noise = plan.analyze(&random_signs(probe * count, count)?)?;
            for ((details, shape), power) in noise.details().iter().zip(&shapes).zip(&mut powers) {
                let sum: f64 =
                    details.iter().zip(shape).map(|(x, variance)| x * x / variance).sum();
                *power += sum / (probes * shape.len()) as f64;
            }
            task.advance(1)?;
        }
        for (shape, power) in shapes.iter_mut().zip(powers) {
            shape.iter_mut().for_each(|variance| *variance = (*variance * power).sqrt());
        }
        Ok(Self(shapes))
    }

    /// The deviation of the noise, from the median of the finest details.
    pub(super) fn median_deviation(&self, coefficients: &Coefficients) -> Result<f64> {
        let details = &coefficients.details()[0];
        let sizes = details.iter().zip(&self.0[0]).map(|(detail, gain)| (detail / gain).abs());
        let mut sizes = memory::collect(sizes)?;
        Ok(*sizes.select_nth_unstable_by(details.len() / 2, f64::total_cmp).1 / NORMAL_MEDIAN)
    }

    /// Shrinks each detail by the threshold times its gain.
    pub(super) fn shrink(
        &self,
        coefficients: &mut Coefficients,
        shrinkage: Shrinkage,
        threshold: f64,
    ) {
        let details = coefficients.details_mut().iter_mut().flatten();
        for (detail, gain) in details.zip(self.0.iter().flatten()) {
            *detail = shrinkage.apply(*detail, threshold * gain);
        }
    }
}
