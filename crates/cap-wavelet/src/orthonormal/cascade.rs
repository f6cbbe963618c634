//! Analysis and synthesis through all the levels, with no shifts and with equal weights.

use cap_sets::arith::{Task, memory};

use super::step::Step;
use super::{Samples, SplineSpace, at_order};
use crate::transform::check_round_trip;
use crate::{Coefficients, Result};

/// The steps of all the levels, finest first. There is at least one.
struct Cascade<const S: usize>(Vec<Step<S>>);

impl<const S: usize> Cascade<S> {
    fn new(sites: &[f64], finest: &SplineSpace, levels: usize) -> Result<Self> {
        let task = Task::start("levels", Some(levels as u64));
        let mut space = finest.coarser()?;
        let mut first = Step::default();
        first.start_from_samples(Samples { sites, values: &[], readings: None }, &space)?;
        task.advance(1)?;
        let mut steps = vec![first];
        while steps.len() < levels {
            let coarse = space.coarser()?;
            let mut step = Step::default();
            step.follow(&steps[steps.len() - 1], &space, &coarse)?;
            steps.push(step);
            space = coarse;
            task.advance(1)?;
        }
        Ok(Self(steps))
    }

    fn coarsest(&self) -> &Step<S> {
        &self.0[self.0.len() - 1]
    }

    fn analyze(&self, values: &[f64]) -> Result<Coefficients> {
        let mut coordinates = memory::collect(values.iter().copied())?;
        let mut details = Vec::new();
        for step in &self.0 {
            let fine = std::mem::take(&mut coordinates);
            let mut left = Vec::new();
            step.split(&fine, &mut coordinates, &mut left)?;
            let mut places = step.detail_places();
            left.retain(|_| places.next() == Some(true));
            details.push(left);
        }
        self.coarsest().solve(&mut coordinates);
        Ok(Coefficients::new(coordinates, details))
    }

    fn synthesize(&self, coefficients: &Coefficients) -> Result<Vec<f64>> {
        let mut coordinates = memory::collect(coefficients.coarse().iter().copied())?;
        self.coarsest().multiply(&mut coordinates);
        for (step, details) in self.0.iter().zip(coefficients.details()).rev() {
            let mut left = memory::zeros(coordinates.len() + details.len())?;
            let places =
                left.iter_mut().zip(step.detail_places()).filter(|(_, is_detail)| *is_detail);
            places.zip(details).for_each(|((place, _), &detail)| *place = detail);
            let mut fine = memory::zeros(left.len())?;
            step.merge(&mut coordinates, &left, 1.0, &mut fine);
            coordinates = fine;
        }
        Ok(coordinates)
    }
}

/// The coefficients of values at the sites of the finest space. The rotations lose nothing, but
/// the coarsest B-splines may be nearly dependent on the sites, so the round trip is tried.
pub(crate) fn analyze(
    sites: &[f64],
    values: &[f64],
    finest: &SplineSpace,
    levels: usize,
) -> Result<Coefficients> {
    fn checked<const S: usize>(
        sites: &[f64],
        values: &[f64],
        finest: &SplineSpace,
        levels: usize,
    ) -> Result<Coefficients> {
        let cascade = Cascade::<S>::new(sites, finest, levels)?;
        let coefficients = cascade.analyze(values)?;
        check_round_trip(values, &cascade.synthesize(&coefficients)?, S, 1.0)?;
        Ok(coefficients)
    }
    at_order!(finest.order, checked(sites, values, finest, levels))
}

/// The values at the sites, for coefficients whose sizes have been checked.
pub(crate) fn synthesize(
    sites: &[f64],
    finest: &SplineSpace,
    coefficients: &Coefficients,
) -> Result<Vec<f64>> {
    fn values<const S: usize>(
        sites: &[f64],
        finest: &SplineSpace,
        coefficients: &Coefficients,
    ) -> Result<Vec<f64>> {
        Cascade::<S>::new(sites, finest, coefficients.details().len())?.synthesize(coefficients)
    }
    at_order!(finest.order, values(sites, finest, coefficients))
}
