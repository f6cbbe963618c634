//! Analysis and synthesis, through all the levels of a plan.

use std::mem::swap;
use std::sync::{Mutex, PoisonError};

use cap_sets::arith::{Task, memory};
#[cfg(feature = "rayon")]
use rayon::prelude::*;

use super::{Coefficients, Plan};
use crate::Result;
use crate::error::check_values;

/// Lists for the levels in between, a pair for each transform that is running. They are kept,
/// since fresh memory costs about as much as the arithmetic done in it.
#[derive(Debug, Default)]
pub(super) struct Scratch(Mutex<Vec<[Vec<f64>; 2]>>);

impl Scratch {
    fn lend(&self, work: impl FnOnce([&mut Vec<f64>; 2]) -> Result<()>) -> Result<()> {
        let pool = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let spare = pool().pop();
        let [mut first, mut second] = spare.unwrap_or([Vec::new(), Vec::new()]);
        let result = work([&mut first, &mut second]);
        pool().push([first, second]);
        result
    }
}

/// Replaces a list by a copy of another.
fn copy(source: &[f64], target: &mut Vec<f64>) -> Result<()> {
    target.clear();
    memory::reserve(target, source.len())?;
    target.extend_from_slice(source);
    Ok(())
}

impl Plan {
    /// The coefficients of the spline through the samples, or nearest to them, in O(N) time.
    ///
    /// # Errors
    /// Unless there is one sample for each [site](Self::sites), finite and at most 10¹⁵⁰ in size.
    pub fn analyze(&self, samples: &[f64]) -> Result<Coefficients> {
        let mut coefficients = Coefficients::default();
        self.analyze_into(samples, &mut coefficients)?;
        Ok(coefficients)
    }

    /// [`analyze`](Self::analyze), in place of earlier coefficients, whose memory is used again.
    ///
    /// # Errors
    /// Unless there is one sample for each site, finite and at most 10¹⁵⁰ in size.
    pub fn analyze_into(&self, samples: &[f64], coefficients: &mut Coefficients) -> Result<()> {
        check_values("samples", samples, self.0.sites.count)?;
        if self.0.sampling.is_identity() {
            return self.decompose(samples, coefficients);
        }
        self.0.finest_scratch.lend(|[finest, _]| {
            self.0.sampling.fit(samples, finest)?;
            self.decompose(finest, coefficients)
        })
    }

    /// The values at the [sites](Self::sites) of the spline that coefficients stand for, in O(N)
    /// time.
    ///
    /// # Errors
    /// Unless the lists have the lengths that [`analyze`](Self::analyze) gives them, and each
    /// coefficient is finite and at most 10¹⁵⁰ in size.
    pub fn synthesize(&self, coefficients: &Coefficients) -> Result<Vec<f64>> {
        let mut samples = Vec::new();
        self.synthesize_into(coefficients, &mut samples)?;
        Ok(samples)
    }

    /// [`synthesize`](Self::synthesize), in place of earlier values, whose memory is used again.
    ///
    /// # Errors
    /// Unless the lists have the plan's lengths, and each coefficient is finite and at most 10¹⁵⁰.
    pub fn synthesize_into(
        &self,
        coefficients: &Coefficients,
        samples: &mut Vec<f64>,
    ) -> Result<()> {
        if self.0.sampling.is_identity() {
            return self.recompose(coefficients, samples);
        }
        self.0.finest_scratch.lend(|[finest, _]| {
            self.recompose(coefficients, finest)?;
            self.0.sampling.evaluate(finest, samples)
        })
    }

    /// [`analyze`](Self::analyze) for each signal, with the feature `rayon` in parallel.
    ///
    /// # Errors
    /// If any signal lacks one finite sample for each site.
    pub fn analyze_batch(&self, signals: &[impl AsRef<[f64]> + Sync]) -> Result<Vec<Coefficients>> {
        each(signals, |signal| self.analyze(signal.as_ref()))
    }

    /// [`synthesize`](Self::synthesize) for each, with the feature `rayon` in parallel.
    ///
    /// # Errors
    /// If any of them has lists of the wrong lengths, or a coefficient that is not finite.
    pub fn synthesize_batch(&self, batch: &[Coefficients]) -> Result<Vec<Vec<f64>>> {
        each(batch, |coefficients| self.synthesize(coefficients))
    }

    /// From the coefficients of the finest B-splines.
    pub(super) fn decompose(&self, finest: &[f64], coefficients: &mut Coefficients) -> Result<()> {
        let Coefficients { coarse, details } = coefficients;
        details.resize_with(self.levels(), Vec::new);
        self.0.scratch.lend(|[mut next, mut fine]| {
            for (depth, (level, details)) in self.0.levels.iter().zip(details).enumerate() {
                level.split(if depth == 0 { finest } else { fine }, next, details)?;
                swap(&mut next, &mut fine);
            }
            copy(fine, coarse)
        })
    }

    /// That coefficients have the plan's sizes, and are finite.
    pub(super) fn check(&self, coefficients: &Coefficients) -> Result<()> {
        let levels = &self.0.levels;
        let details = levels.iter().map(|level| level.detail.dimension());
        coefficients.check(levels[levels.len() - 1].coarse.dimension(), details)
    }

    /// To the coefficients of the finest B-splines.
    pub(super) fn recompose(
        &self,
        coefficients: &Coefficients,
        finest: &mut Vec<f64>,
    ) -> Result<()> {
        self.check(coefficients)?;
        let levels = &self.0.levels;
        let details = coefficients.details();
        self.0.scratch.lend(|[mut coarse, mut next]| {
            // Each level then has the same list as in an analysis, at the size it had there.
            if levels.len().is_multiple_of(2) {
                swap(&mut coarse, &mut next);
            }
            copy(&coefficients.coarse, coarse)?;
            for (level, details) in levels.iter().zip(details).skip(1).rev() {
                level.merge(coarse, details, next)?;
                swap(&mut coarse, &mut next);
            }
            levels[0].merge(coarse, &details[0], finest)
        })
    }
}

fn each<T: Sync, U: Send>(
    items: &[T],
    job: impl Fn(&T) -> Result<U> + Send + Sync,
) -> Result<Vec<U>> {
    let task = Task::start("signals", Some(items.len() as u64));
    #[cfg(feature = "rayon")]
    let items = items.par_iter();
    #[cfg(not(feature = "rayon"))]
    let items = items.iter();
    let counted_job = |item: &T| {
        let result = task.share(|| job(item))?;
        task.advance(1)?;
        Ok(result)
    };
    items.map(counted_job).collect()
}
