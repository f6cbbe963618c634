//! The size of the noise, from the finest details.
//!
//! Where a signal is smooth its finest details are the noise alone, and their median ignores the
//! places where it is not. That fails when most successive samples are equal, since the median is
//! then 0. Either the data are quantised more coarsely than their noise, or they have flat
//! stretches, as where a sensor is off or saturated.

use cap_sets::arith::memory;

use super::step::Step;
use super::{Samples, SplineSpace, at_order};
use crate::Result;

/// The median of |x| for a standard normal x.
pub(crate) const NORMAL_MEDIAN: f64 = 0.674_489_750_196_081_7;

/// A change below this share of the largest sample is rounding, and counts as none.
const ROUNDING: f64 = 1e-13;

/// The median is trusted unless one in so many successive samples are equal.
const TIES_ONE_IN: usize = 4;

/// A reading flickers if it leaves by one step and is back within so many samples.
const LONGEST_FLICKER: usize = 2;
const LEAST_FLICKERS: usize = 3;

/// A staircase of so many steps is a quantised slope, and no signal with a few true levels.
const LEAST_STAIRS: f64 = 8.0;

/// A sample is in a lively stretch if so many changes lead up to it, and so many such details
/// are enough for a median.
const LIVELY_CHANGES: usize = 4;
const LEAST_LIVELY_DETAILS: usize = 16;

/// Of a longer signal, so many evenly spread runs of so many samples are used. They fix the median
/// to half a percent.
const RUNS: usize = 128;
const RUN_LENGTH: usize = 1024;

/// An estimate of the noise.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Noise {
    /// The standard deviation of one reading.
    pub(crate) deviation: f64,
    /// Whether it is no more than rounding, though the signal is not smooth.
    pub(crate) is_lost: bool,
}

/// A sample that differs from the one before.
struct Change {
    sample: usize,
    rise: f64,
}

fn rounding_of(values: &[f64]) -> f64 {
    ROUNDING * values.iter().fold(0.0, |largest, y| y.abs().max(largest))
}

/// The changes, if ties are so common that the median is not to be trusted.
fn rare_changes(values: &[f64]) -> Result<Option<Vec<Change>>> {
    let rounding = rounding_of(values);
    let all =
        values.windows(2).zip(1..).map(|(pair, sample)| Change { sample, rise: pair[1] - pair[0] });
    let changes = all.filter(|change| change.rise.abs() > rounding);
    let count = changes.clone().count();
    if (values.len() - 1 - count) * TIES_ONE_IN < values.len() {
        return Ok(None);
    }
    let mut list = memory::with_capacity(count)?;
    list.extend(changes);
    Ok(Some(list))
}

/// The step, if values in the order of their sites are quantised about as coarsely as their noise,
/// or more. Most changes are then of one step, and they flicker or form a staircase. A clean square
/// wave does neither.
pub(crate) fn quantisation_step(values: &[f64]) -> Result<Option<f64>> {
    let Some(changes) = rare_changes(values)?.filter(|changes| !changes.is_empty()) else {
        return Ok(None);
    };
    // Not the least change, which may come from the mean of repeated readings.
    let mut sizes = memory::collect(changes.iter().map(|change| change.rise.abs()))?;
    let step = *sizes.select_nth_unstable_by(changes.len() / 4, f64::total_cmp).1;
    // An export to a few digits makes the steps a little unequal.
    let is_one_step = |change: &Change| (change.rise.abs() / step - 1.0).abs() < 0.35;
    let single_steps = changes.iter().filter(|change| is_one_step(change)).count();

    let is_flicker = |pair: &&[Change]| {
        pair.iter().all(is_one_step)
            && (pair[0].rise > 0.0) != (pair[1].rise > 0.0)
            && pair[1].sample - pair[0].sample <= LONGEST_FLICKER
    };
    let flickers = changes.windows(2).filter(is_flicker).count();
    let does_flicker = flickers >= LEAST_FLICKERS.max(single_steps / 8);
    let least = values.iter().copied().fold(f64::INFINITY, f64::min);
    let has_stairs = values.iter().any(|y| y - least >= LEAST_STAIRS * step)
        && single_steps as f64 >= 2.0 * LEAST_STAIRS;
    Ok((2 * single_steps >= changes.len() && (does_flicker || has_stairs)).then_some(step))
}

/// The finest details, each with the number of the sample at which its wavelet ends.
fn finest_details<const S: usize>(
    samples: Samples<'_>,
    finest: &SplineSpace,
) -> Result<Vec<(usize, f64)>> {
    let mut step = Step::<S>::default();
    step.start_from_samples(samples, &finest.coarser()?)?;
    let mut coarse = Vec::new();
    let mut left = Vec::new();
    step.split(&samples.scaled_values()?, &mut coarse, &mut left)?;
    let mut details = memory::with_capacity(left.len() - coarse.len())?;
    let marked = left.into_iter().enumerate().zip(step.detail_places());
    details.extend(marked.filter(|(_, is_detail)| *is_detail).map(|(detail, _)| detail));
    Ok(details)
}

fn median_deviation(details: &mut [(usize, f64)]) -> f64 {
    let by_size = |x: &(usize, f64), y: &(usize, f64)| x.1.abs().total_cmp(&y.1.abs());
    let (_, &mut (_, median), _) = details.select_nth_unstable_by(details.len() / 2, by_size);
    median.abs() / NORMAL_MEDIAN
}

/// The runs of a long list that the noise is estimated from, joined.
fn runs<T: Copy>(list: &[T]) -> Vec<T> {
    let start = |run: usize| run * ((list.len() - RUN_LENGTH) / (RUNS - 1));
    (0..RUNS).flat_map(|run| &list[start(run)..][..RUN_LENGTH]).copied().collect()
}

/// For more samples than the order. The median takes no notice of the few details at gaps, and at
/// the joins between runs.
pub(crate) fn estimate_noise(samples: Samples<'_>, order: usize) -> Result<Noise> {
    if samples.values.len() > RUNS * RUN_LENGTH {
        let readings = samples.readings.map(runs);
        let part = Samples {
            sites: &runs(samples.sites),
            values: &runs(samples.values),
            readings: readings.as_deref(),
        };
        return estimate_noise(part, order);
    }
    let finest = &SplineSpace::on_sites(samples.sites, order, &[])?;
    let mut details = at_order!(order, finest_details(samples, finest))?;
    let mut deviation = median_deviation(&mut details);
    if let Some(step) = quantisation_step(samples.values)? {
        // The root mean square counts every flicker, and the bound leaves out the signal's jumps.
        // Rounding to a step is by itself an error of deviation step/√12.
        let bound = (2.0 * step).max(4.0 * deviation);
        let small =
            || details.iter().map(|&(_, detail)| detail).filter(|detail| detail.abs() <= bound);
        let power = small().map(|detail| detail * detail).sum::<f64>() / small().count() as f64;
        deviation = power.sqrt().max(step / 12f64.sqrt());
    } else if let Some(changes) = rare_changes(samples.values)? {
        let is_lively = |&(sample, _): &(usize, f64)| {
            let after = changes.partition_point(|change| change.sample <= sample);
            after
                .checked_sub(LIVELY_CHANGES)
                .is_some_and(|first| changes[first].sample + LIVELY_CHANGES > sample)
        };
        let mut lively = memory::with_capacity(details.len())?;
        lively.extend(details.iter().copied().filter(is_lively));
        if lively.len() >= LEAST_LIVELY_DETAILS {
            deviation = median_deviation(&mut lively);
        }
    }
    let rounding = rounding_of(samples.values);
    let is_rough = details.iter().any(|(_, detail)| detail.abs() > 1e6 * rounding);
    Ok(Noise { deviation, is_lost: deviation <= rounding && is_rough })
}
