//! One step V₁ = V₀ ⊕ W₀ on a clamped range.
//!
//! Synthesis is two banded products. W₀ ⊥ V₀, so analysis is two separate projections, each a
//! banded product and a solve with a Gram matrix. Both Gram matrices are positive definite, with
//! half-bandwidths s − 1 and 2s − 1 whatever the knots.

use super::Grid;
use crate::blossom::{blossoms, gram_row};
use crate::limits::MAX_CONDITION;
use crate::linear::{Operator, Solver, Spectrum};
use crate::mask::float_mask;
use crate::{Error, Result};

/// Past each of these ratios of the Riesz bounds, analysis corrects its result once more.
const CORRECTED_ABOVE: [f64; 2] = [3e3, 1e7];

/// The knots of one level, with each end repeated s times.
pub(crate) struct Knots<'a> {
    grid: &'a Grid,
    order: usize,
    depth: u8,
    /// Their places in the grid.
    pub(super) points: Vec<u32>,
}

impl<'a> Knots<'a> {
    /// So many points next to each end are left out, at every level.
    pub(crate) fn new(grid: &'a Grid, order: usize, left_out: usize, depth: u8) -> Self {
        let last = grid.len() - 1;
        let inner = (1 + left_out..last.saturating_sub(left_out))
            .filter(|&point| grid.depths[point] >= depth);
        let points =
            std::iter::repeat_n(0, order).chain(inner).chain(std::iter::repeat_n(last, order));
        Self { grid, order, depth, points: points.map(|point| point as u32).collect() }
    }

    /// The number of B-splines.
    pub(super) fn dimension(&self) -> usize {
        self.points.len() - self.order
    }

    #[inline]
    pub(super) fn span(&self, i: usize, j: usize) -> f64 {
        let point = |k: usize| self.points[k.min(self.points.len() - 1)] as usize;
        self.grid.distance(point(i), point(j))
    }

    fn is_end(&self, knot: usize) -> bool {
        knot < self.order || knot >= self.dimension()
    }

    fn is_coarse(&self, knot: usize) -> bool {
        self.is_end(knot) || self.grid.depths[self.points[knot] as usize] > self.depth
    }

    pub(super) fn gram(&self) -> Result<Operator> {
        let (order, count) = (self.order, self.dimension());
        let columns = |i: usize| (i + 1).saturating_sub(order)..count.min(i + order);
        let describe = |i: usize, key: &mut Vec<u64>| {
            key.push((i - columns(i).start) as u64);
            key.extend(
                (columns(i).start..columns(i).end + order - 1)
                    .map(|k| self.span(k, k + 1).to_bits()),
            );
            columns(i).start
        };
        Operator::keyed(count, describe, |i, _| {
            let row = gram_row(order, i, |i, j| self.span(i, j));
            Ok(row[columns(i).start + order - 1 - i..][..columns(i).len()].to_vec())
        })
    }

    /// Row i holds the coefficient of fine B-spline i in each coarse one (the Oslo algorithm).
    fn refinement(&self) -> Result<Operator> {
        let coarse: Vec<usize> =
            (0..self.points.len()).filter(|&knot| self.is_coarse(knot)).collect();
        let mut interval = self.order - 1;
        Operator::from_rows(self.dimension(), |i, row| {
            interval += usize::from(coarse[interval + 1] <= i);
            blossoms(self.order, interval, |r, k| self.span(i + r, coarse[k]), row);
            interval + 1 - self.order
        })
    }

    /// Row k holds the fine coefficients of the wavelet of the k-th new knot.
    ///
    /// The repeats of each end count as s − 1 more new knots. That gives the boundary wavelets:
    /// their Ψ vanishes to order s at the end, so they stay orthogonal to all coarse splines.
    pub(crate) fn masks(&self) -> Result<Operator> {
        let new: Vec<bool> =
            (0..self.points.len()).map(|knot| self.is_end(knot) || !self.is_coarse(knot)).collect();
        let places: Vec<usize> = (1..new.len() - 1).filter(|&knot| new[knot]).collect();
        let support = |k: usize| (places[k] - 1, places[k + 2 * self.order - 2] + 1);
        let describe = |k: usize, key: &mut Vec<u64>| {
            let (from, to) = support(k);
            let marked = |knot: usize| u64::from(knot > from && new[knot]) << 63;
            key.extend((from..to).map(|knot| self.span(knot, knot + 1).to_bits() | marked(knot)));
            from
        };
        Operator::keyed(places.len() + 2 - 2 * self.order, describe, |k, _| {
            let (from, to) = support(k);
            float_mask(self.order, &new[from..=to], |i, j| self.span(from + i, from + j))
        })
    }
}

/// The Gram matrix of all the wavelets of a level.
pub(crate) fn wavelet_gram(knots: &Knots<'_>) -> Result<Operator> {
    let masks = knots.masks()?;
    masks
        .times(&knots.gram()?, usize::MAX)?
        .times(&masks.transposed(knots.dimension())?, 2 * knots.order - 1)
}

/// One of the two spaces that a level splits into.
#[derive(Clone, Debug)]
pub(super) struct Subspace {
    /// From its coefficients to fine ones.
    pub(super) embedding: Operator,
    /// From fine coefficients to inner products with its basis.
    products: Operator,
    pub(super) gram: Solver,
}

impl Subspace {
    pub(super) fn dimension(&self) -> usize {
        self.products.len()
    }

    fn project(&self, fine: &[f64], coefficients: &mut Vec<f64>) {
        Operator::sum_of_products(&[(&self.products, fine)], coefficients);
        self.gram.solve(coefficients);
    }
}

#[derive(Clone, Debug)]
pub(super) struct Level {
    pub(super) coarse: Subspace,
    pub(super) detail: Subspace,
    /// The estimated ratio of the Riesz bounds of the wavelets.
    pub(super) condition: f64,
}

impl Level {
    pub(super) fn new(
        knots: &Knots<'_>,
        fine_gram: &Operator,
        coarse_gram: &Operator,
    ) -> Result<Self> {
        let refuse =
            || Error::IllConditioned { level: usize::from(knots.depth) + 1, order: knots.order };
        let (masks, refinement) = (knots.masks()?, knots.refinement()?);
        let (embedding, products) =
            (masks.transposed(knots.dimension())?, masks.times(fine_gram, usize::MAX)?);
        let gram = products.times(&embedding, 2 * knots.order - 1)?;
        let spectrum = Spectrum::new(&gram, 0..gram.len());
        let bound = spectrum.bound();
        Ok(Self {
            condition: bound / spectrum.least(bound / MAX_CONDITION, 4).ok_or_else(refuse)?,
            detail: Subspace { embedding, products, gram: Solver::new(&gram).ok_or_else(refuse)? },
            coarse: Subspace {
                products: refinement.transposed(coarse_gram.len())?.times(fine_gram, usize::MAX)?,
                embedding: refinement,
                gram: Solver::new(coarse_gram).ok_or_else(refuse)?,
            },
        })
    }

    /// Replaces the parts by the coarse coefficients and the details.
    pub(super) fn split(&self, fine: &[f64], mut parts: [&mut Vec<f64>; 2]) {
        let spaces = [&self.coarse, &self.detail];
        parts.iter_mut().zip(spaces).for_each(|(part, space)| space.project(fine, part));
        let (mut residual, mut correction) = (Vec::new(), Vec::new());
        // A Gram matrix squares the basis's condition number, and this takes that back.
        for _ in CORRECTED_ABOVE.iter().filter(|&&bound| self.condition > bound) {
            self.merge(parts[0], parts[1], &mut residual);
            residual.iter_mut().zip(fine).for_each(|(x, target)| *x = target - *x);
            for (part, space) in parts.iter_mut().zip(spaces) {
                space.project(&residual, &mut correction);
                part.iter_mut().zip(&correction).for_each(|(x, correction)| *x += correction);
            }
        }
    }

    pub(super) fn merge(&self, coarse: &[f64], details: &[f64], fine: &mut Vec<f64>) {
        let terms = [(&self.coarse.embedding, coarse), (&self.detail.embedding, details)];
        Operator::sum_of_products(&terms, fine);
    }
}
