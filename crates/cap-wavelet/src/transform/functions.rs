//! A plan's splines as functions: projection, evaluation, and the two-scale relation.

use super::{Coefficients, Plan};
use crate::blossom::blossoms;
use crate::error::check_values;
use crate::linear::Solver;
use crate::quadrature::gauss_legendre;
use crate::{BSplines, Error, Result, Spline};

/// Coefficients below this share of the largest are rounding error.
const NEGLIGIBLE: f64 = 1e-12;

/// One fine B-spline in terms of the next coarser level: the paper's equation `refin`.
#[derive(Clone, Debug, PartialEq)]
pub struct TwoScale {
    tendency: Vec<f64>,
    detail: Vec<f64>,
}

/// The factor by which sizes fall for each step away from the largest, fitted to their logarithms.
fn decay(coefficients: &[f64]) -> f64 {
    let sizes = || coefficients.iter().map(|x| x.abs()).enumerate();
    let (peak, largest) = sizes().max_by(|x, y| x.1.total_cmp(&y.1)).unwrap_or_default();
    let kept = sizes().filter(|&(_, size)| size > NEGLIGIBLE * largest);
    let points: Vec<(f64, f64)> =
        kept.map(|(place, size)| (place.abs_diff(peak) as f64, size.ln())).collect();
    let mean = points.iter().map(|point| point.0).sum::<f64>() / points.len() as f64;
    let (rise, run) = points
        .iter()
        .fold((0.0, 0.0), |(rise, run), (x, y)| (rise + (x - mean) * y, run + (x - mean).powi(2)));
    if run > 0.0 { (rise / run).exp() } else { 0.0 }
}

impl TwoScale {
    /// The coefficient of each coarse B-spline.
    pub fn tendency(&self) -> &[f64] {
        &self.tendency
    }

    /// The coefficient of each wavelet.
    pub fn detail(&self) -> &[f64] {
        &self.detail
    }

    /// The tendency coefficients fall exponentially. This estimates their ratio from one to the
    /// next, and is 0 if there is only one.
    pub fn tendency_decay(&self) -> f64 {
        decay(&self.tendency)
    }

    /// The same for the detail coefficients.
    pub fn detail_decay(&self) -> f64 {
        decay(&self.detail)
    }
}

impl Plan {
    fn check_level(&self, level: usize, count: usize) -> Result<()> {
        if level >= count {
            return Err(Error::invalid(
                &format!("level {level}"),
                format!("the levels are numbered below {count}, from the finest"),
            ));
        }
        Ok(())
    }

    /// The B-splines of a level, from 0 for the finest to [`levels`](Self::levels).
    ///
    /// # Errors
    /// If there is no such level.
    pub fn basis(&self, level: usize) -> Result<BSplines> {
        self.check_level(level, self.levels() + 1)?;
        let knots: Vec<f64> = self
            .0
            .knots(level)
            .points
            .iter()
            .map(|&point| self.0.grid.position(point as usize))
            .collect();
        BSplines::new(&knots, self.order())
    }

    /// Where each wavelet of a level stands: its new knot.
    ///
    /// # Errors
    /// If there is no such level.
    pub fn centres(&self, level: usize) -> Result<Vec<f64>> {
        self.check_level(level, self.levels())?;
        let (knots, grid) = (self.0.knots(level), &self.0.grid);
        let inner =
            knots.points[self.order()..knots.dimension()].iter().map(|&point| point as usize);
        Ok(inner
            .filter(|&point| usize::from(grid.depths[point]) == level)
            .map(|point| grid.position(point))
            .collect())
    }

    /// The function that coefficients stand for. Its argument is x less the [`origin`](Self::origin).
    pub fn spline(&self, coefficients: &Coefficients) -> Result<Spline> {
        let mut finest = Vec::new();
        self.recompose(coefficients, &mut finest)?;
        self.basis(0)?.spline(finest)
    }

    /// The coefficients of the L² projection of a function onto the finest splines, by Gauss's
    /// rule with s + 4 nodes between each two knots. It is called at x less the origin.
    pub fn project(&self, mut function: impl FnMut(f64) -> f64) -> Result<Coefficients> {
        let (knots, order) = (self.0.knots(0), self.order());
        let (mut products, mut values) = (vec![0.0; knots.dimension()], Vec::new());
        for interval in order - 1..knots.dimension() {
            let (left, width) = (
                self.0.grid.position(knots.points[interval] as usize),
                knots.span(interval, interval + 1),
            );
            for &(node, weight) in gauss_legendre(order + 4) {
                blossoms(
                    order,
                    interval,
                    |_, k| knots.span(interval, k) - node * width,
                    &mut values,
                );
                let height = weight * width * function(left + node * width);
                products[interval + 1 - order..]
                    .iter_mut()
                    .zip(&values)
                    .for_each(|(sum, value)| *sum += height * value);
            }
        }
        check_values("function's inner products", &products, products.len())?;
        Solver::new(&knots.gram()?)
            .ok_or(Error::IllConditioned { level: 1, order })?
            .solve(&mut products);
        let mut coefficients = Coefficients::default();
        self.decompose(&products, &mut coefficients);
        Ok(coefficients)
    }

    /// The i-th B-spline of a level, split into the next coarser level and its details.
    ///
    /// # Errors
    /// If there is no such B-spline, or no coarser level.
    pub fn two_scale(&self, level: usize, i: usize) -> Result<TwoScale> {
        self.check_level(level, self.levels())?;
        let level = &self.0.levels[level];
        let mut fine = vec![0.0; level.coarse.embedding.len()];
        *fine.get_mut(i).ok_or_else(|| Error::invalid(&i, "the level has no such B-spline"))? = 1.0;
        let (mut tendency, mut detail) = (Vec::new(), Vec::new());
        level.split(&fine, [&mut tendency, &mut detail]);
        Ok(TwoScale { tendency, detail })
    }
}
