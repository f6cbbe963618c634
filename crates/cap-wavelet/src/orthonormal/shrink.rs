//! Thresholds, averaged over shifted hierarchies.
//!
//! What a threshold leaves of a jump depends on where the knots happen to fall. The mean over many
//! hierarchies removes most of that error (Coifman and Donoho's cycle spinning). A level can drop
//! either the odd or the even knots, so the hierarchies form a binary tree, in which those that
//! start alike share their work. Each level of the tree then costs as much as two of the finest.

use cap_sets::arith::{Task, memory};

use super::step::Step;
use super::{Samples, SplineSpace, Thinning, at_order, reset};
use crate::{Error, Result, Shrinkage};

/// Both thinnings are tried at so many levels. On the signals of Donoho and Johnstone, 8 hierarchies
/// gain 3.3 dB over one, and 32 gain 0.2 dB more, which is worth its time unless the signal is long.
const SHIFTED_LEVELS: u8 = 5;
const SHIFTED_LEVELS_IF_LONG: u8 = 3;
const LONG_SIGNAL: usize = 1 << 16;

/// How to denoise.
pub(crate) struct Shrinker {
    pub(crate) levels: usize,
    pub(crate) shrinkage: Shrinkage,
    /// The standard deviation of one reading.
    pub(crate) noise: f64,
    /// If not, there is one hierarchy, which the finest space's protections give.
    pub(crate) is_shifted: bool,
    /// Whether the first level is a fit by least squares, of whose residuals none are kept.
    pub(crate) starts_with_fit: bool,
}

/// The lists of one level, which all the hierarchies use in turn.
struct Stage<const S: usize> {
    space: SplineSpace,
    step: Step<S>,
    coarse: Vec<f64>,
    details: Vec<f64>,
    denoised_coarse: Vec<f64>,
}

/// What the coordinates that reach a level are those of.
enum Source<'a, const S: usize> {
    Samples(Samples<'a>),
    Step(&'a Step<S>),
}

struct Walk<'a> {
    shrinker: &'a Shrinker,
    /// At how many levels both thinnings are tried.
    shifted_levels: u8,
    task: Task,
}

impl Shrinker {
    /// The denoised values at the sites.
    pub(crate) fn denoise(&self, samples: Samples<'_>, finest: &SplineSpace) -> Result<Vec<f64>> {
        let values = at_order!(finest.order, denoise(self, samples, finest))?;
        if values.iter().all(|value| value.is_finite()) {
            return Ok(values);
        }
        Err(Error::Inaccurate { order: finest.order, error: f64::INFINITY })
    }

    /// The largest of n standard normal numbers is rarely above √(2 ln n), which is Donoho and
    /// Johnstone's threshold. Soft shrinkage takes half of it, since it would otherwise blur.
    fn threshold(&self, level: u8, coordinates: usize) -> f64 {
        let universal = self.noise * (2.0 * (coordinates as f64).ln()).sqrt();
        match self.shrinkage {
            _ if self.starts_with_fit && level == 0 => f64::INFINITY,
            Shrinkage::Hard => universal,
            Shrinkage::Soft => universal / 2.0,
        }
    }
}

fn denoise<const S: usize>(
    shrinker: &Shrinker,
    samples: Samples<'_>,
    finest: &SplineSpace,
) -> Result<Vec<f64>> {
    let stage = |_| Stage::<S> {
        space: SplineSpace::empty(S),
        step: Step::default(),
        coarse: Vec::new(),
        details: Vec::new(),
        denoised_coarse: Vec::new(),
    };
    let mut stages: Vec<Stage<S>> = (0..shrinker.levels).map(stage).collect();
    let shifted_levels = match samples.values.len() {
        _ if !shrinker.is_shifted => 0,
        ..=LONG_SIGNAL => SHIFTED_LEVELS,
        _ => SHIFTED_LEVELS_IF_LONG,
    };
    let hierarchies = 1 << shrinker.levels.min(shifted_levels.into());
    let walk =
        Walk { shrinker, shifted_levels, task: Task::start("hierarchies", Some(hierarchies)) };
    let mut values = memory::zeros(samples.values.len())?;
    let coordinates = samples.scaled_values()?;
    walk.descend(&Source::Samples(samples), finest, &coordinates, 0, &mut stages, &mut values)?;
    values.iter_mut().enumerate().for_each(|(sample, value)| *value /= samples.scale(sample));
    Ok(values)
}

impl Walk<'_> {
    /// The thinnings that a hierarchy goes on with. `path` has a bit for each choice so far.
    fn thinnings(&self, level: u8, path: u8) -> &'static [Thinning] {
        if !self.shrinker.is_shifted {
            &[Thinning::All]
        } else if level < self.shifted_levels {
            &[Thinning::FromFirst, Thinning::FromSecond]
        } else if path >> (level % self.shifted_levels) & 1 == 0 {
            // Each hierarchy repeats its own choices, so that their coarse knots spread out.
            &[Thinning::FromFirst]
        } else {
            &[Thinning::FromSecond]
        }
    }

    /// Adds to `denoised` the mean over all the hierarchies that go on from the fine space.
    fn descend<const S: usize>(
        &self,
        source: &Source<'_, S>,
        fine: &SplineSpace,
        coordinates: &[f64],
        path: u8,
        stages: &mut [Stage<S>],
        denoised: &mut [f64],
    ) -> Result<()> {
        let Some((stage, coarser_stages)) = stages.split_first_mut() else {
            // The coarsest part is kept as it is.
            denoised.copy_from_slice(coordinates);
            return Ok(self.task.advance(1)?);
        };
        let Stage { space, step, coarse, details, denoised_coarse } = stage;
        let threshold = self.shrinker.threshold(fine.level, coordinates.len());
        let thinnings = self.thinnings(fine.level, path);
        for (&thinning, choice) in thinnings.iter().zip(0..) {
            fine.thin_into(thinning, space)?;
            match source {
                Source::Samples(samples) => step.start_from_samples(*samples, space)?,
                Source::Step(earlier) => step.follow(earlier, fine, space)?,
            }
            step.split(coordinates, coarse, details)?;
            for detail in details.iter_mut() {
                *detail = self.shrinker.shrinkage.apply(*detail, threshold);
            }
            reset(denoised_coarse, coarse.len())?;
            let path = path * thinnings.len() as u8 + choice;
            self.descend(
                &Source::Step(step),
                space,
                coarse,
                path,
                coarser_stages,
                denoised_coarse,
            )?;
            step.merge(denoised_coarse, details, 1.0 / thinnings.len() as f64, denoised);
        }
        Ok(())
    }
}
