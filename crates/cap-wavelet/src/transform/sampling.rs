//! Between samples and the coefficients of the finest B-splines.

use std::borrow::Cow;

use super::{Grid, Knots};
use crate::blossom::blossoms;
use crate::limits::MAX_CONDITION;
use crate::linear::{Operator, Solver, Spectrum};
use crate::{Error, Result};

#[derive(Clone, Debug)]
pub(super) enum Sampling {
    /// At orders 1 and 2 the samples at the grid's own sites are the coefficients.
    Identity,
    Interpolation {
        values: Operator,
        solver: Solver,
    },
    LeastSquares {
        /// At the sites in increasing order.
        values: Operator,
        transposed: Operator,
        normal: Solver,
        /// The caller's place of each of those sites.
        places: Vec<usize>,
    },
}

/// The points for an even order, and the midpoints of the gaps for an odd one. Interpolation at
/// the knots would be unstable there.
pub(super) fn own_sites(grid: &Grid, order: usize) -> Vec<f64> {
    let half_gap =
        |point: usize| if order % 2 == 1 { grid.distance(point, point + 1) / 2.0 } else { 0.0 };
    (0..grid.len() - order % 2).map(|point| grid.position(point) + half_gap(point)).collect()
}

impl Sampling {
    pub(super) fn at_own_sites(grid: &Grid, knots: &Knots<'_>, order: usize) -> Result<Self> {
        if order <= 2 {
            return Ok(Self::Identity);
        }
        let mut interval = order - 1;
        let values = Operator::from_rows(knots.dimension(), |point, row| {
            interval += usize::from(
                knots.points[interval + 1] as usize <= point && interval + 1 < knots.dimension(),
            );
            let half_gap = if order % 2 == 1 { grid.distance(point, point + 1) / 2.0 } else { 0.0 };
            blossoms(
                order,
                interval,
                |_, k| grid.distance(point, knots.points[k] as usize) - half_gap,
                row,
            );
            interval + 1 - order
        })?;
        let solver = Solver::new(&values).ok_or(Error::IllConditioned { level: 1, order })?;
        Ok(Self::Interpolation { values, solver })
    }

    /// A site just outside the knots takes the polynomial of the nearest interval. Errors give
    /// positions plus `origin`.
    pub(super) fn least_squares(
        grid: &Grid,
        knots: &Knots<'_>,
        order: usize,
        sites: &[f64],
        origin: f64,
    ) -> Result<Self> {
        let mut places: Vec<usize> = (0..sites.len()).collect();
        places.sort_by(|&i, &j| sites[i].total_cmp(&sites[j]));
        if let Some(pair) = places.windows(2).find(|pair| sites[pair[0]] == sites[pair[1]]) {
            let value = format!(
                "x = {}, at the indices {} and {},",
                origin + sites[pair[0]],
                pair[0],
                pair[1]
            );
            return Err(Error::invalid(
                &value,
                "no x may be repeated; keep one sample there, or their mean",
            ));
        }
        let (count, position) =
            (knots.dimension(), |knot: usize| grid.position(knots.points[knot] as usize));
        let mut interval = order - 1;
        let values = Operator::from_rows(sites.len(), |sample, row| {
            let x = sites[places[sample]];
            while interval + 1 < count && position(interval + 1) <= x {
                interval += 1;
            }
            blossoms(
                order,
                interval,
                |_, k| knots.span(interval, k) - (x - position(interval)),
                row,
            );
            interval + 1 - order
        })?;
        let transposed = values.transposed(count)?;
        let gap_at = |i: usize| Error::GapTooWide {
            from: origin + position(i),
            to: origin + position(i + order),
        };
        if let Some(i) = (0..count).find(|&i| transposed.columns(i).is_empty()) {
            return Err(gap_at(i));
        }
        let normal = transposed.times(&values, order - 1)?;
        let spectrum = Spectrum::new(&normal, 0..count);
        if let Some(i) = spectrum.first_row_below(spectrum.bound() / MAX_CONDITION) {
            return Err(gap_at(i));
        }
        Ok(Self::LeastSquares {
            normal: Solver::new(&normal).ok_or_else(|| gap_at(0))?,
            values,
            transposed,
            places,
        })
    }

    pub(super) fn fit<'a>(&self, samples: &'a [f64]) -> Cow<'a, [f64]> {
        match self {
            Self::Identity => samples.into(),
            Self::Interpolation { solver, .. } => {
                let mut coefficients = samples.to_vec();
                solver.solve(&mut coefficients);
                coefficients.into()
            }
            Self::LeastSquares { values, transposed, normal, places } => {
                // The normal equations square the condition number; two corrections take that back.
                let mut coefficients = vec![0.0; transposed.len()];
                for _ in 0..3 {
                    let mut residual = values.apply(&coefficients);
                    residual
                        .iter_mut()
                        .zip(places)
                        .for_each(|(x, &place)| *x = samples[place] - *x);
                    let mut correction = transposed.apply(&residual);
                    normal.solve(&mut correction);
                    coefficients
                        .iter_mut()
                        .zip(correction)
                        .for_each(|(x, correction)| *x += correction);
                }
                coefficients.into()
            }
        }
    }

    pub(super) fn evaluate(&self, coefficients: Vec<f64>) -> Vec<f64> {
        match self {
            Self::Identity => coefficients,
            Self::Interpolation { values, .. } => values.apply(&coefficients),
            Self::LeastSquares { values, places, .. } => {
                let mut samples = vec![0.0; places.len()];
                values
                    .apply(&coefficients)
                    .into_iter()
                    .zip(places)
                    .for_each(|(value, &place)| samples[place] = value);
                samples
            }
        }
    }
}
