//! The guard that a round trip gives the signal back.
//!
//! The ratio of the Riesz bounds is one cause of lost digits, but not the only one. A spline
//! through samples at very uneven sites has coefficients far larger than the samples, and a
//! projection in L² is blind to a large error on a short gap. The product of the three tells when
//! a plan is safe. Any other plan is tried, on the signals that are worst for it.

use cap_sets::arith::memory;

use super::{Coefficients, Plan};
use crate::limits::MAX_ROUND_TRIP_ERROR;
use crate::{Error, Result};

/// Up to this product of the three causes, a plan is safe with a wide margin.
const SAFE_AMPLIFICATION: f64 = 1e5;

/// Another signal may fare worse than those that are tried, by up to about this factor.
const UNTRIED_FACTOR: f64 = 4.0;

/// ±1 for each number from `first` on, from the top bit of Steele, Lea and Flood's SplitMix64.
pub(crate) fn random_signs(first: usize, count: usize) -> Result<Vec<f64>> {
    let sign = |index: usize| {
        let mut z = (index as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        if z >> 63 == 0 { 1.0 } else { -1.0 }
    };
    Ok(memory::collect((first..first + count).map(sign))?)
}

/// That samples came back, with room for an error so many times as large.
pub(crate) fn check_round_trip(
    samples: &[f64],
    again: &[f64],
    order: usize,
    room: f64,
) -> Result<()> {
    let size = samples.iter().fold(0.0, |size, x| x.abs().max(size));
    let changes = samples.iter().zip(again).map(|(x, y)| (x - y).abs());
    // Unlike `f64::max`, this order ranks NaN highest.
    match changes.max_by(f64::total_cmp) {
        Some(change) if change.is_nan() || change * room > MAX_ROUND_TRIP_ERROR * size => {
            Err(Error::Inaccurate { order, error: (change * room / size).min(f64::INFINITY) })
        }
        _ => Ok(()),
    }
}

impl Plan {
    /// The plan, unless a round trip through it would lose too many digits.
    pub(super) fn guarded(self) -> Result<Self> {
        let data = &self.0;
        let amplification =
            data.sampling.amplification()? * self.condition() * data.points.unevenness();
        if amplification <= SAFE_AMPLIFICATION {
            return Ok(self);
        }
        let count = data.sites.count;
        let alternating = (0..count).map(|site| if site % 2 == 0 { 1.0 } else { -1.0 });
        self.try_round_trip(&memory::collect(alternating)?)?;
        for probe in 0..3 {
            self.try_round_trip(&random_signs(probe * count, count)?)?;
        }
        Ok(self)
    }

    /// A fit by least squares is compared with the spline that it finds, and not with the samples.
    fn try_round_trip(&self, samples: &[f64]) -> Result<()> {
        let sampling = &self.0.sampling;
        let mut finest = Vec::new();
        let mut expected = Vec::new();
        sampling.fit(samples, &mut finest)?;
        if self.is_least_squares() {
            sampling.evaluate(&finest, &mut expected)?;
        }
        let mut coefficients = Coefficients::default();
        self.decompose(&finest, &mut coefficients)?;
        let order = self.order();
        self.check(&coefficients).map_err(|_| Error::Inaccurate { order, error: f64::INFINITY })?;
        let expected = if self.is_least_squares() { &expected } else { samples };
        check_round_trip(expected, &self.synthesize(&coefficients)?, order, UNTRIED_FACTOR)
    }
}
