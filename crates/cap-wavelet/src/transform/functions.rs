//! A plan's splines as functions: projection, evaluation, and the two-scale relation.

use cap_sets::arith::{Task, memory};

use super::{Coefficients, Plan};
use crate::blossom::blossoms;
use crate::error::check_values;
use crate::linear::Solver;
use crate::quadrature::gauss_legendre;
use crate::{BSplines, Error, Result, Spline};

/// Coefficients below this share of the largest are rounding error.
const NEGLIGIBLE: f64 = 1e-12;

/// One fine B-spline in terms of the next coarser level: the paper's equation `refin`.
///
/// ```
/// // On even knots the coefficients of a hat function fall by 2 − √3 = 0.268 from one to the next.
/// let fine: Vec<f64> = (0..=200).map(f64::from).collect();
/// let coarse: Vec<f64> = fine.iter().copied().step_by(2).collect();
/// let relation = cap_wavelet::Plan::on_knots(&[&coarse, &fine], 2)?.two_scale(0, 100)?;
/// assert!((relation.tendency_decay() - 0.268).abs() < 0.005);
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct TwoScale {
    tendency: Vec<f64>,
    detail: Vec<f64>,
}

/// The factor by which sizes fall for each step away from the largest: the slope of a straight
/// line fitted to their logarithms. It is 0 if no two distances have a size.
fn decay(coefficients: &[f64]) -> f64 {
    let sizes = || coefficients.iter().map(|x| x.abs()).enumerate();
    let (peak, largest) =
        sizes().max_by(|x, y| x.1.total_cmp(&y.1)).expect("each level has a function of each kind");
    let points: Vec<[f64; 2]> = sizes()
        .filter(|&(_, size)| size > NEGLIGIBLE * largest)
        .map(|(place, size)| [place.abs_diff(peak) as f64, size.ln()])
        .collect();
    let mean_distance =
        points.iter().map(|[distance, _]| distance).sum::<f64>() / points.len() as f64;
    let covariance: f64 =
        points.iter().map(|[distance, log]| (distance - mean_distance) * log).sum();
    let variance: f64 = points.iter().map(|[distance, _]| (distance - mean_distance).powi(2)).sum();
    if variance > 0.0 { (covariance / variance).exp() } else { 0.0 }
}

impl TwoScale {
    /// The coefficient of each coarse B-spline in its projection onto the coarser space.
    pub fn tendency(&self) -> &[f64] {
        &self.tendency
    }

    /// The coefficient of each wavelet in what that projection leaves over.
    pub fn detail(&self) -> &[f64] {
        &self.detail
    }

    /// The tendency coefficients fall exponentially. This estimates their ratio from one to the
    /// next, and is 0 if there is only one.
    pub fn tendency_decay(&self) -> f64 {
        decay(&self.tendency)
    }

    /// The detail coefficients fall exponentially too. This estimates their ratio from one to the
    /// next, and is 0 if there is only one.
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

    /// The B-splines of a level, from 0 for the finest to [`levels`](Self::levels). Their knots
    /// count from the [`origin`](Self::origin).
    ///
    /// # Errors
    /// If there is no such level.
    pub fn basis(&self, level: usize) -> Result<BSplines> {
        self.check_level(level, self.levels() + 1)?;
        let knots = self.0.knots(level)?;
        let positions = memory::collect((0..knots.points.len()).map(|knot| knots.position(knot)))?;
        BSplines::new(&positions, self.order())
    }

    /// Where each wavelet of a level stands, from 0 for the finest level: its new knot, less the
    /// [`origin`](Self::origin).
    ///
    /// # Errors
    /// If there is no such level.
    pub fn centres(&self, level: usize) -> Result<Vec<f64>> {
        self.check_level(level, self.levels())?;
        let knots = self.0.knots(level)?;
        let is_new =
            |&knot: &usize| usize::from(knots.grid.depths[knots.points[knot] as usize]) == level;
        let mut centres = memory::with_capacity(self.0.levels[level].detail.dimension())?;
        centres.extend(
            (self.order()..knots.dimension()).filter(is_new).map(|knot| knots.position(knot)),
        );
        Ok(centres)
    }

    /// The function that coefficients stand for, to be evaluated between the sites too. Its
    /// argument is x less the [`origin`](Self::origin).
    ///
    /// # Errors
    /// Unless the lists have the plan's lengths, and each coefficient is finite and at most 10¹⁵⁰.
    pub fn spline(&self, coefficients: &Coefficients) -> Result<Spline> {
        let mut finest = Vec::new();
        self.recompose(coefficients, &mut finest)?;
        self.basis(0)?.spline(finest)
    }

    /// The coefficients of the L² projection of a function onto the finest splines, by Gauss's
    /// rule with s + 4 nodes between each two knots. It is called at x less the origin.
    ///
    /// # Errors
    /// If the function gives a value that is not finite, or its integrals pass 10¹⁵⁰.
    ///
    /// ```
    /// use cap_wavelet::{Hierarchy, Plan, Preset};
    ///
    /// let plan = Plan::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 2)?, 4, 0, 100)?;
    /// let spline = plan.spline(&plan.project(|x| (x / 20.0).sin())?)?;
    /// assert!((spline.value(50.0) - 2.5f64.sin()).abs() < 1e-6);
    /// # Ok::<(), cap_wavelet::Error>(())
    /// ```
    pub fn project(&self, mut function: impl FnMut(f64) -> f64) -> Result<Coefficients> {
        let knots = self.0.knots(0)?;
        let order = self.order();
        let mut products: Vec<f64> = memory::zeros(knots.dimension())?;
        let mut values = vec![0.0; order];
        let task = Task::start("gaps", Some((knots.dimension() + 1 - order) as u64));
        for interval in order - 1..knots.dimension() {
            let left = knots.position(interval);
            let width = knots.span(interval, interval + 1);
            for &(node, weight) in gauss_legendre(order + 4) {
                blossoms(interval, |_, k| knots.span(interval, k) - node * width, &mut values);
                let height = weight * width * function(left + node * width);
                for (sum, value) in products[interval + 1 - order..].iter_mut().zip(&values) {
                    *sum += height * value;
                }
            }
            task.advance(1)?;
        }
        check_values("function's inner products", &products, products.len())?;
        let gram = Solver::new(&knots.gram()?)?.ok_or(Error::IllConditioned { level: 1, order })?;
        gram.solve(&mut products);
        let mut coefficients = Coefficients::default();
        self.decompose(&products, &mut coefficients)?;
        Ok(coefficients)
    }

    /// The i-th B-spline of a level, split into the next coarser level and its details.
    ///
    /// # Errors
    /// If there is no such B-spline, or no coarser level.
    pub fn two_scale(&self, level: usize, i: usize) -> Result<TwoScale> {
        self.check_level(level, self.levels())?;
        let level = &self.0.levels[level];
        let mut fine = memory::zeros(level.dimension())?;
        *fine.get_mut(i).ok_or_else(|| Error::invalid(&i, "the level has no such B-spline"))? = 1.0;
        let mut relation = TwoScale { tendency: Vec::new(), detail: Vec::new() };
        level.split(&fine, &mut relation.tendency, &mut relation.detail)?;
        Ok(relation)
    }
}
