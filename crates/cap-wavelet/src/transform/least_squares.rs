//! The spline nearest to samples at any x.

use cap_sets::arith::memory;

use super::Knots;
use crate::blossom::blossoms;
use crate::limits::MAX_CONDITION;
use crate::linear::{Operator, Solver, Spectrum};
use crate::sites::sort_by;
use crate::{Error, Result};

/// The normal equations square the condition number, and two corrections take that back.
const PASSES: usize = 3;

#[derive(Clone, Debug)]
pub(super) struct LeastSquares {
    /// The values of the B-splines at the sites, in increasing order.
    values: Operator,
    transposed: Operator,
    normal: Solver,
    /// The estimated condition number of the normal equations.
    condition: f64,
    /// The caller's place of each of those sites.
    pub(super) places: Vec<usize>,
}

/// The places of the sites in increasing order. An error gives positions plus `origin`.
fn sorted_places(sites: &[f64], origin: f64) -> Result<Vec<usize>> {
    let mut places = memory::collect(0..sites.len())?;
    sort_by(&mut places, &|&i, &j| sites[i].total_cmp(&sites[j]).then(i.cmp(&j)))?;
    if let Some(&[first, second]) = places.windows(2).find(|pair| sites[pair[0]] == sites[pair[1]])
    {
        let value = format!("x = {}, at the indices {first} and {second},", origin + sites[first]);
        let rule = "no x may be repeated; keep one sample there, or their mean";
        return Err(Error::invalid(&value, rule));
    }
    Ok(places)
}

/// The error for the widest gap between increasing sites that reaches into a range. It gives
/// positions plus `origin`.
pub(super) fn gap_too_wide(sorted: &[f64], range: [f64; 2], origin: f64, spacing: f64) -> Error {
    let gaps = sorted.windows(2).filter(|gap| gap[1] > range[0] && gap[0] < range[1]);
    let widest = gaps.max_by(|x, y| (x[1] - x[0]).total_cmp(&(y[1] - y[0])));
    // With no two samples there, the range itself is the gap.
    let [from, to] = widest.map_or(range, |gap| [gap[0], gap[1]]).map(|x| tidy(origin + x, origin));
    Error::GapTooWide { from, to, spacing }
}

/// A position without the last digits, which moving it to an origin and back has spoilt.
fn tidy(x: f64, origin: f64) -> f64 {
    let decimals = 14.0 - x.abs().max(origin.abs()).max(1e-30).log10().ceil();
    let scale = 10f64.powi(decimals as i32);
    if decimals > 0.0 { (x * scale).round() / scale + 0.0 } else { x }
}

impl LeastSquares {
    /// A site just outside the knots takes the polynomial of the nearest interval. Errors give
    /// positions plus `origin`.
    pub(super) fn new(knots: &Knots<'_>, sites: &[f64], origin: f64) -> Result<Self> {
        let order = knots.order;
        let count = knots.dimension();
        let places = sorted_places(sites, origin)?;
        let sorted = memory::collect(places.iter().map(|&place| sites[place]))?;
        let mut interval = order - 1;
        let values = Operator::from_rows(sites.len(), |sample, row| {
            let x = sorted[sample];
            while interval + 1 < count && knots.position(interval + 1) <= x {
                interval += 1;
            }
            let offset = x - knots.position(interval);
            row.resize(order, 0.0);
            blossoms(interval, |_, k| knots.span(interval, k) - offset, row);
            interval + 1 - order
        })?;
        let transposed = values.transposed(count)?;

        let spacing = knots.span(0, count) / (knots.grid.len() - 1) as f64;
        let undetermined = |i: usize| {
            gap_too_wide(&sorted, [knots.position(i), knots.position(i + order)], origin, spacing)
        };
        if let Some(i) = (0..count).find(|&i| transposed.columns(i).is_empty()) {
            return Err(undetermined(i));
        }
        // Each B-spline has a sample under it, but several may have to share too few.
        let normal = transposed.times(&values, order - 1)?;
        let spectrum = Spectrum::new(&normal, 0..count);
        let floor = spectrum.bound() / MAX_CONDITION;
        if let Some(i) = spectrum.first_row_below(floor)? {
            return Err(undetermined(i));
        }
        let least = spectrum.least(floor, 3)?.ok_or_else(|| undetermined(0))?;
        Ok(Self {
            condition: spectrum.bound() / least,
            normal: Solver::new(&normal)?.ok_or_else(|| undetermined(0))?,
            values,
            transposed,
            places,
        })
    }

    /// About the largest coefficient that samples in [−1, 1] can give.
    pub(super) fn amplification(&self) -> f64 {
        self.condition.sqrt()
    }

    pub(super) fn coefficients(&self, samples: &[f64]) -> Result<Vec<f64>> {
        let mut coefficients: Vec<f64> = memory::zeros(self.transposed.len())?;
        for _ in 0..PASSES {
            let mut residual = self.values.apply(&coefficients)?;
            residual.iter_mut().zip(&self.places).for_each(|(x, &place)| *x = samples[place] - *x);
            let mut correction = self.transposed.apply(&residual)?;
            self.normal.solve(&mut correction);
            coefficients.iter_mut().zip(correction).for_each(|(x, correction)| *x += correction);
        }
        Ok(coefficients)
    }

    /// Replaces the samples by the values of a spline, in the caller's order.
    pub(super) fn values(&self, coefficients: &[f64], samples: &mut Vec<f64>) -> Result<()> {
        samples.clear();
        memory::reserve(samples, self.places.len())?;
        samples.resize(self.places.len(), 0.0);
        for (value, &place) in self.values.apply(coefficients)?.into_iter().zip(&self.places) {
            samples[place] = value;
        }
        Ok(())
    }
}
