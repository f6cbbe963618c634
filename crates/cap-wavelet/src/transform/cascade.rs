//! Analysis and synthesis, through all the levels of a plan.

use std::mem::swap;
use std::sync::{Mutex, PoisonError};

#[cfg(feature = "rayon")]
use rayon::prelude::*;

use super::{Coefficients, Plan};
use crate::error::check_values;
use crate::{Error, Result};

/// Lists for the levels in between, a pair for each transform that is running. They are kept,
/// since fresh memory costs about as much as the arithmetic done in it.
#[derive(Debug, Default)]
pub(super) struct Scratch(Mutex<Vec<[Vec<f64>; 2]>>);

impl Scratch {
    fn lend(&self, work: impl FnOnce(&mut Vec<f64>, &mut Vec<f64>)) {
        let pool = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let [mut first, mut second] = pool().pop().unwrap_or_default();
        work(&mut first, &mut second);
        pool().push([first, second]);
    }
}

impl Plan {
    /// The coefficients of the spline through the samples, or nearest to them.
    pub fn analyze(&self, samples: &[f64]) -> Result<Coefficients> {
        let mut coefficients = Coefficients::default();
        self.analyze_into(samples, &mut coefficients)?;
        Ok(coefficients)
    }

    /// The same, in place of earlier coefficients, whose memory is used again.
    pub fn analyze_into(&self, samples: &[f64], coefficients: &mut Coefficients) -> Result<()> {
        check_values("samples", samples, self.sites().len())?;
        self.decompose(&self.0.sampling.fit(samples), coefficients);
        Ok(())
    }

    /// The values at the sites.
    pub fn synthesize(&self, coefficients: &Coefficients) -> Result<Vec<f64>> {
        let mut samples = Vec::new();
        self.synthesize_into(coefficients, &mut samples)?;
        Ok(samples)
    }

    /// The same, in place of earlier values. Their memory is used again for samples at the
    /// stretch's own sites, at orders 1 and 2.
    pub fn synthesize_into(
        &self,
        coefficients: &Coefficients,
        samples: &mut Vec<f64>,
    ) -> Result<()> {
        self.recompose(coefficients, samples)?;
        *samples = self.0.sampling.evaluate(std::mem::take(samples));
        Ok(())
    }

    /// [`analyze`](Self::analyze) for each signal, with `rayon` in parallel.
    pub fn analyze_batch(&self, signals: &[impl AsRef<[f64]> + Sync]) -> Result<Vec<Coefficients>> {
        each(signals, |signal| self.analyze(signal.as_ref()))
    }

    /// [`synthesize`](Self::synthesize) for each, with `rayon` in parallel.
    pub fn synthesize_batch(&self, batch: &[Coefficients]) -> Result<Vec<Vec<f64>>> {
        each(batch, |coefficients| self.synthesize(coefficients))
    }

    /// From the coefficients of the finest B-splines.
    pub(super) fn decompose(
        &self,
        finest: &[f64],
        Coefficients { coarse, details }: &mut Coefficients,
    ) {
        details.resize_with(self.levels(), Vec::new);
        self.0.scratch.lend(|next, fine| {
            for (depth, (level, details)) in self.0.levels.iter().zip(details).enumerate() {
                level.split(if depth == 0 { finest } else { fine }, [next, details]);
                swap(next, fine);
            }
            coarse.clone_from(fine);
        });
    }

    pub(super) fn check(&self, coefficients: &Coefficients) -> Result<()> {
        let (levels, details) = (&self.0.levels, coefficients.details());
        if details.len() != levels.len() {
            return Err(Error::invalid(
                &format!("{} lists of details", details.len()),
                format!("{} are needed", levels.len()),
            ));
        }
        check_values(
            "coarse coefficients",
            coefficients.coarse(),
            levels[levels.len() - 1].coarse.dimension(),
        )?;
        levels.iter().zip(details).try_for_each(|(level, details)| {
            check_values("details", details, level.detail.dimension())
        })
    }

    /// To the coefficients of the finest B-splines.
    pub(super) fn recompose(
        &self,
        coefficients: &Coefficients,
        finest: &mut Vec<f64>,
    ) -> Result<()> {
        self.check(coefficients)?;
        let (levels, details) = (&self.0.levels, coefficients.details());
        self.0.scratch.lend(|coarse, next| {
            coarse.clone_from(&coefficients.coarse);
            for (level, details) in levels.iter().zip(details).skip(1).rev() {
                level.merge(coarse, details, next);
                swap(coarse, next);
            }
            levels[0].merge(coarse, &details[0], finest);
        });
        Ok(())
    }
}

fn each<T: Sync, U: Send>(
    items: &[T],
    job: impl Fn(&T) -> Result<U> + Send + Sync,
) -> Result<Vec<U>> {
    #[cfg(feature = "rayon")]
    let items = items.par_iter();
    #[cfg(not(feature = "rayon"))]
    let items = items.iter();
    items.map(job).collect()
}
