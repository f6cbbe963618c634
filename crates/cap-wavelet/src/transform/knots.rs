//! The knots of one level, and the matrices that they alone determine.

use std::iter::repeat_n;

use cap_sets::arith::memory;

use super::Grid;
use crate::Result;
use crate::blossom::{blossoms, gram_row};
use crate::linear::Operator;
use crate::mask::float_mask;

/// So many points next to each end of a stretch are no knots, so that it has as many B-splines as
/// sites of its own.
pub(super) fn left_out(order: usize) -> usize {
    (order - 1) / 2
}

/// The knots of one level, with each end repeated s times.
pub(crate) struct Knots<'a> {
    pub(super) grid: &'a Grid,
    pub(super) order: usize,
    /// The number of the level, from 0 for the finest.
    pub(super) depth: u8,
    /// Their places in the grid.
    pub(super) points: Vec<u32>,
}

impl<'a> Knots<'a> {
    /// So many points next to each end are left out, whatever their depth.
    pub(crate) fn new(grid: &'a Grid, order: usize, left_out: usize, depth: u8) -> Result<Self> {
        let last = grid.len() - 1;
        let inner = (1 + left_out..last.saturating_sub(left_out))
            .filter(|&point| grid.depths[point] >= depth);
        let mut points = memory::with_capacity(inner.clone().count() + 2 * order)?;
        let all = repeat_n(0, order).chain(inner).chain(repeat_n(last, order));
        points.extend(all.map(|point| point as u32));
        Ok(Self { grid, order, depth, points })
    }

    /// Those of the next coarser level.
    pub(super) fn coarser(&self) -> Result<Self> {
        let mut points = self.coarse_knots()?;
        points.iter_mut().for_each(|knot| *knot = self.points[*knot as usize]);
        Ok(Self { points, depth: self.depth + 1, ..*self })
    }

    /// The number of B-splines.
    pub(super) fn dimension(&self) -> usize {
        self.points.len() - self.order
    }

    /// Where a knot stands, as the grid counts positions.
    pub(super) fn position(&self, knot: usize) -> f64 {
        self.grid.position(self.points[knot] as usize)
    }

    /// tⱼ − tᵢ, where knots past the last count as the last.
    #[inline]
    pub(super) fn span(&self, i: usize, j: usize) -> f64 {
        let point = |knot: usize| self.points[knot.min(self.points.len() - 1)] as usize;
        self.grid.distance(point(i), point(j))
    }

    fn is_end(&self, knot: usize) -> bool {
        knot < self.order || knot >= self.dimension()
    }

    fn is_coarse(&self, knot: usize) -> bool {
        self.is_end(knot) || self.grid.depths[self.points[knot] as usize] > self.depth
    }

    /// The numbers of the knots that the next coarser level keeps.
    fn coarse_knots(&self) -> Result<Vec<u32>> {
        let mut knots = memory::with_capacity(self.points.len())?;
        knots.extend((0..self.points.len() as u32).filter(|&knot| self.is_coarse(knot as usize)));
        Ok(knots)
    }

    /// The inner products of the B-splines.
    pub(super) fn gram(&self) -> Result<Operator> {
        let order = self.order;
        let count = self.dimension();
        let columns = |i: usize| (i + 1).saturating_sub(order)..count.min(i + order);
        // A row is fixed by the gaps under its columns, and by which of those is its own.
        let describe = |i: usize, key: &mut Vec<u64>| {
            let columns = columns(i);
            key.push((i - columns.start) as u64);
            let gaps = columns.start..columns.end + order - 1;
            key.extend(gaps.map(|knot| self.span(knot, knot + 1).to_bits()));
            columns.start
        };
        Operator::keyed(count, describe, |i, _| {
            let row = gram_row(order, i, |i, j| self.span(i, j));
            Ok(row[columns(i).start + order - 1 - i..][..columns(i).len()].to_vec())
        })
    }

    /// Row i holds the coefficient of fine B-spline i in each coarse one (the Oslo algorithm).
    pub(super) fn refinement(&self) -> Result<Operator> {
        let coarse = self.coarse_knots()?;
        // The coarse interval in which B-spline i starts.
        let mut interval = self.order - 1;
        Operator::from_rows(self.dimension(), |i, row| {
            interval += usize::from(coarse[interval + 1] as usize <= i);
            row.resize(self.order, 0.0);
            blossoms(interval, |r, k| self.span(i + r, coarse[k] as usize), row);
            interval + 1 - self.order
        })
    }

    /// Row k holds the fine coefficients of the wavelet of the k-th new knot.
    ///
    /// The repeats of each end count as s − 1 more new knots. That gives the boundary wavelets:
    /// their Ψ vanishes to order s at the end, so they stay orthogonal to all coarse splines.
    pub(super) fn masks(&self) -> Result<Operator> {
        let count = self.points.len();
        let is_new =
            memory::collect((0..count).map(|knot| self.is_end(knot) || !self.is_coarse(knot)))?;
        let mut new_knots = memory::with_capacity(count)?;
        new_knots.extend((1..count - 1).filter(|&knot| is_new[knot]));
        let support = |k: usize| (new_knots[k] - 1, new_knots[k + 2 * self.order - 2] + 1);
        // A mask is fixed by its gaps, each with a mark in its sign bit if a new knot starts it.
        let describe = |k: usize, key: &mut Vec<u64>| {
            let (from, to) = support(k);
            let mark = |knot: usize| u64::from(knot > from && is_new[knot]) << 63;
            key.extend((from..to).map(|knot| self.span(knot, knot + 1).to_bits() | mark(knot)));
            from
        };
        Operator::keyed(new_knots.len() + 2 - 2 * self.order, describe, |k, _| {
            let (from, to) = support(k);
            float_mask(self.order, &is_new[from..=to], |i, j| self.span(from + i, from + j))
        })
    }
}
