//! Between samples and the coefficients of the finest B-splines.

use cap_sets::arith::memory;

use super::least_squares::LeastSquares;
use super::model::{Model, Space};
use super::{Grid, Knots};
use crate::blossom::blossoms;
use crate::linear::{Operator, Placement, Solver, Term};
use crate::{Error, Result};

/// How far the stretch's own site stands after a point: 0 at an even order, and half the gap at an
/// odd one, where interpolation at the knots would be unstable.
#[inline]
fn to_own_site(grid: &Grid, order: usize, point: usize) -> f64 {
    if order % 2 == 1 { grid.distance(point, point + 1) / 2.0 } else { 0.0 }
}

pub(super) fn own_sites(grid: &Grid, order: usize) -> Result<Vec<f64>> {
    let site = |point: usize| grid.position(point) + to_own_site(grid, order, point);
    Ok(memory::collect((0..grid.len() - order % 2).map(site))?)
}

/// The spline through samples at the stretch's own sites. Its matrices are those of a model.
#[derive(Clone, Debug)]
pub(super) struct Interpolation {
    /// Row i holds the values of the B-splines at site i.
    values: Operator,
    /// What the solver is applied to: the samples as they are.
    identity: Operator,
    solver: Solver,
    overlap: usize,
    placement: Placement,
}

impl Interpolation {
    /// `None` if the model's margin is too narrow.
    pub(super) fn on_model(model: &Model<'_>) -> Result<Option<Self>> {
        let knots @ &Knots { grid, order, .. } = model.knots;
        let count = knots.dimension();
        let mut interval = order - 1;
        let values = Operator::from_rows(count, |point, row| {
            interval +=
                usize::from(knots.points[interval + 1] as usize <= point && interval + 1 < count);
            let offset = to_own_site(grid, order, point);
            row.resize(order, 0.0);
            blossoms(interval, |_, k| grid.distance(point, knots.points[k] as usize) - offset, row);
            interval + 1 - order
        })?;
        let solver = Solver::new(&values)?.ok_or(Error::IllConditioned { level: 1, order })?;
        let Some(overlap) = model.overlap(Space::Fine, &solver, &values)? else { return Ok(None) };
        let placement = model.placement(Space::Fine, count);
        Ok(Some(Self { values, identity: Operator::identity(count)?, solver, overlap, placement }))
    }

    /// The matrix is totally positive, so the signs of its inverse alternate like a chessboard,
    /// and alternating samples give the largest coefficients of all.
    fn amplification(&self) -> Result<f64> {
        let signs = (0..self.solver.len()).map(|site| if site % 2 == 0 { 1.0 } else { -1.0 });
        let mut coefficients = memory::collect(signs)?;
        self.solver.solve(&mut coefficients);
        Ok(coefficients.iter().fold(1.0, |largest, x| x.abs().max(largest)))
    }

    fn term<'a>(&'a self, matrix: &'a Operator, vector: &'a [f64]) -> [Term<'a>; 1] {
        [Term { matrix, vector, placement: &self.placement }]
    }
}

#[derive(Clone, Debug)]
pub(super) enum Sampling {
    /// At orders 1 and 2 the samples at the grid's own sites are the coefficients.
    Identity,
    Interpolation(Interpolation),
    LeastSquares(LeastSquares),
}

impl Sampling {
    pub(super) fn is_identity(&self) -> bool {
        matches!(self, Self::Identity)
    }

    /// The largest coefficient that samples in [−1, 1] can give, or for a fit an estimate of it.
    pub(super) fn amplification(&self) -> Result<f64> {
        match self {
            Self::Identity => Ok(1.0),
            Self::Interpolation(interpolation) => interpolation.amplification(),
            Self::LeastSquares(fit) => Ok(fit.amplification()),
        }
    }

    /// Replaces the coefficients by those of the spline through the samples, or nearest to them.
    pub(super) fn fit(&self, samples: &[f64], coefficients: &mut Vec<f64>) -> Result<()> {
        match self {
            Self::Identity => *coefficients = memory::collect(samples.iter().copied())?,
            Self::Interpolation(own) => {
                let solver = Some((&own.solver, own.overlap));
                own.placement.evaluate(&own.term(&own.identity, samples), solver, coefficients)?;
            }
            Self::LeastSquares(fit) => *coefficients = fit.coefficients(samples)?,
        }
        Ok(())
    }

    /// Replaces the samples by the values of a spline.
    pub(super) fn evaluate(&self, coefficients: &[f64], samples: &mut Vec<f64>) -> Result<()> {
        match self {
            Self::Identity => self.fit(coefficients, samples),
            Self::Interpolation(own) => {
                own.placement.evaluate(&own.term(&own.values, coefficients), None, samples)
            }
            Self::LeastSquares(fit) => fit.values(coefficients, samples),
        }
    }
}
