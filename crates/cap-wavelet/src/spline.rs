use multiversion::multiversion;

use crate::blossom::differentiated;
use crate::quadrature::gauss_legendre;
use crate::{BSplines, Error, Result};

/// A combination of [`BSplines`], which is 0 outside their knots.
///
/// ```
/// let basis = cap_wavelet::BSplines::clamped(&[0.0, 1.0], 3)?;
/// let square = basis.spline(vec![0.0, 0.0, 1.0])?;
/// assert_eq!(square.values(&[0.5, 1.0, 1.5]), [0.25, 1.0, 0.0]);
/// assert_eq!(square.derivative().value(0.25), 0.5);
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Spline {
    basis: BSplines,
    coefficients: Vec<f64>,
}

/// De Boor's algorithm on one interval, with its divisions done once for all the points in it.
struct Piece<const S: usize> {
    coefficients: [f64; S],
    /// The S knots up to the start of the interval.
    starts: [f64; S],
    /// For each round of the algorithm, the reciprocals of the spans that it divides by.
    scales: [[f64; S]; S],
}

impl<const S: usize> Piece<S> {
    #[inline(always)]
    fn new(knots: &[f64], coefficients: &[f64], interval: usize) -> Self {
        let place = |j: usize| (interval + 1 + j).checked_sub(S);
        let starts: [f64; S] = std::array::from_fn(|j| knots[place(j).unwrap_or(0)]);
        let ends: [f64; S] =
            std::array::from_fn(|j| knots[(interval + 1 + j).min(knots.len() - 1)]);
        let mut scales = [[0.0; S]; S];
        for (r, row) in scales.iter_mut().enumerate().skip(1) {
            (r..S).for_each(|j| row[j] = 1.0 / (ends[j - r] - starts[j]));
        }
        let coefficient =
            |j: usize| place(j).and_then(|k| coefficients.get(k)).copied().unwrap_or(0.0);
        Self { coefficients: std::array::from_fn(coefficient), starts, scales }
    }

    #[inline(always)]
    fn value(&self, x: f64) -> f64 {
        let mut values = self.coefficients;
        for r in 1..S {
            for j in (r..S).rev() {
                values[j] = values[j - 1]
                    + (x - self.starts[j]) * self.scales[r][j] * (values[j] - values[j - 1]);
            }
        }
        values[S - 1]
    }
}

/// Points are tested and evaluated so many at a time.
const LANES: usize = 8;

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn evaluate<const S: usize>(
    knots: &[f64],
    coefficients: &[f64],
    points: &[f64],
    values: &mut [f64],
) {
    let first = knots[0];
    let last = knots[knots.len() - 1];
    let mut done = 0;
    let mut interval = 0;
    while let Some(&x) = points.get(done) {
        if !(first <= x && x < last) {
            values[done] = if x == last {
                at_last_knot::<S>(knots, coefficients)
            } else if x.is_nan() {
                x
            } else {
                0.0
            };
            done += 1;
            continue;
        }
        // Sorted points are usually in the next interval or two.
        let near = (interval..knots.len() - 1).take(3).find(|&k| knots[k] <= x && x < knots[k + 1]);
        interval = near.unwrap_or_else(|| knots.partition_point(|&knot| knot <= x) - 1);
        let piece = Piece::<S>::new(knots, coefficients, interval);
        let left = knots[interval];
        let right = knots[interval + 1];
        loop {
            let Some((batch, out)) = points[done..]
                .first_chunk::<LANES>()
                .zip(values[done..].first_chunk_mut::<LANES>())
            else {
                values[done] = piece.value(points[done]);
                done += 1;
                break;
            };
            // Values past the end of the interval are overwritten later.
            let mut inside = 0u32;
            for lane in 0..LANES {
                out[lane] = piece.value(batch[lane]);
                inside |= u32::from((left <= batch[lane]) & (batch[lane] < right)) << lane;
            }
            done += inside.trailing_ones() as usize;
            if !points.get(done).is_some_and(|&x| left <= x && x < right) {
                break;
            }
        }
    }
}

/// The limit from the left: all B-splines vanish there, but for the last at a knot of full order.
fn at_last_knot<const S: usize>(knots: &[f64], coefficients: &[f64]) -> f64 {
    let last = knots[knots.len() - 1];
    let repeats = knots.iter().rev().take_while(|&&knot| knot == last).count();
    if repeats >= S { coefficients[knots.len() - repeats - 1] } else { 0.0 }
}

impl Spline {
    pub(crate) fn new(basis: BSplines, coefficients: Vec<f64>) -> Self {
        Self { basis, coefficients }
    }

    /// The B-splines of which it is a combination, with its knots and order.
    pub fn basis(&self) -> &BSplines {
        &self.basis
    }

    /// The coefficient of each B-spline, from left to right.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    fn evaluate(&self, points: &[f64], values: &mut [f64]) {
        let kernels = [
            evaluate::<1>,
            evaluate::<2>,
            evaluate::<3>,
            evaluate::<4>,
            evaluate::<5>,
            evaluate::<6>,
            evaluate::<7>,
            evaluate::<8>,
        ];
        kernels[self.basis.order() - 1](self.basis.knots(), &self.coefficients, points, values);
    }

    /// The value at x: 0 outside the knots, and NaN at NaN.
    pub fn value(&self, x: f64) -> f64 {
        let mut value = [0.0];
        self.evaluate(&[x], &mut value);
        value[0]
    }

    /// The values at many points, in O(s²) each if they are sorted, and a binary search more if not.
    pub fn values(&self, points: &[f64]) -> Vec<f64> {
        let mut values = vec![0.0; points.len()];
        self.evaluate(points, &mut values);
        values
    }

    /// Writes the [`values`](Self::values) at many points into a buffer, and allocates nothing.
    ///
    /// # Errors
    /// If the lengths differ.
    pub fn fill_values(&self, points: &[f64], values: &mut [f64]) -> Result<()> {
        if points.len() != values.len() {
            return Err(Error::invalid(
                &format!("a buffer of {} values", values.len()),
                "it needs one place for each point",
            ));
        }
        self.evaluate(points, values);
        Ok(())
    }

    /// The derivative between the knots, and from the right at them. Jumps are ignored.
    #[must_use]
    pub fn derivative(&self) -> Self {
        match self.basis.order() {
            1 => Self::new(self.basis.clone(), vec![0.0; self.coefficients.len()]),
            order => Self::new(
                self.basis.lowered(),
                differentiated(&self.coefficients, order, |i, j| self.basis.span(i, j)),
            ),
        }
    }

    /// The integral from one point to another, either of which may be infinite. It is exact but
    /// for rounding, and takes time in proportion to the knots between them.
    pub fn integral(&self, from: f64, to: f64) -> f64 {
        if from.is_nan() || to.is_nan() {
            return f64::NAN;
        }
        if to < from {
            return -self.integral(to, from);
        }
        let knots = self.basis.knots();
        let overlapping =
            knots[knots.partition_point(|&knot| knot <= from).saturating_sub(1)..].windows(2);
        let piece = |pair: &[f64]| {
            let left = pair[0].max(from);
            let width = (pair[1].min(to) - left).max(0.0);
            let rule = gauss_legendre(self.basis.order().div_ceil(2));
            width
                * rule
                    .iter()
                    .map(|(node, weight)| weight * self.value(left + node * width))
                    .sum::<f64>()
        };
        // An empty sum is −0, which adding 0 makes 0.
        overlapping.take_while(|pair| pair[0] < to).map(piece).sum::<f64>() + 0.0
    }
}
