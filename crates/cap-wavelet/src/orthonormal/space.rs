//! The nested spline spaces: the finest knots, and how they are thinned.

use std::iter::repeat_n;

use cap_sets::arith::memory;

use super::{Gap, resize};
use crate::Result;

/// Which knots a coarser level drops, of those that are no longer protected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Thinning {
    /// The first, the third, and so on.
    FromFirst,
    /// The second, the fourth, and so on.
    FromSecond,
    /// All of them, so that the protections alone give the levels.
    All,
}

/// The splines of one level.
#[derive(Clone, Debug)]
pub(crate) struct SplineSpace {
    pub(super) order: usize,
    /// From 0 for the finest.
    pub(super) level: u8,
    /// In order, with each end repeated s times.
    pub(super) knots: Vec<f64>,
    /// The level up to which each knot is kept, whatever the thinning.
    protections: Vec<u8>,
}

/// The midpoint, or the left one of two neighbouring floats: a sample at a knot counts as left of it.
fn between(left: f64, right: f64) -> f64 {
    let middle = left + (right - left) / 2.0;
    if middle < right { middle } else { left }
}

impl SplineSpace {
    /// For knots with each end repeated s times, and the last level that has each of the others.
    pub(crate) fn with_levels(order: usize, knots: Vec<f64>, mut last_levels: Vec<u8>) -> Self {
        last_levels[..order].fill(u8::MAX);
        last_levels[knots.len() - order..].fill(u8::MAX);
        Self { order, level: 0, knots, protections: last_levels }
    }

    /// The splines with one B-spline for each of N ≥ s increasing sites, which take any values there.
    ///
    /// Inner knot i, for i below N − s, is the middle one of the sites i to i + s, or at an odd
    /// order the midpoint of the middle two. At a wide gap, the s knots whose sites reach across it
    /// move to its two edges. No s knots in a row can be crossed by a B-spline that has samples
    /// on both sides, so while they are protected the two sides are independent.
    pub(crate) fn on_sites(sites: &[f64], order: usize, gaps: &[Gap]) -> Result<Self> {
        let half = order / 2;
        let inner = sites.windows(order + 1).map(|run| match order % 2 {
            0 => run[half],
            _ => between(run[half], run[half + 1]),
        });
        let mut knots = memory::with_capacity(sites.len() + order)?;
        knots.extend(repeat_n(sites[0], order));
        knots.extend(inner);
        knots.extend(repeat_n(sites[sites.len() - 1], order));
        let mut protections = memory::zeros(knots.len())?;
        for &Gap { after, levels } in gaps {
            let moved = after + 1..after + 1 + order;
            knots[moved.start..][..half].fill(sites[after]);
            knots[moved.end - half..moved.end].fill(sites[after + 1]);
            protections[moved].fill(levels);
        }
        Ok(Self::with_levels(order, knots, protections))
    }

    /// A space to be filled by [`thin_into`](Self::thin_into).
    pub(crate) fn empty(order: usize) -> Self {
        Self { order, level: 0, knots: Vec::new(), protections: Vec::new() }
    }

    /// The number of B-splines.
    pub(crate) fn dimension(&self) -> usize {
        self.knots.len() - self.order
    }

    /// For each knot, whether the next level keeps it.
    fn kept(&self, thinning: Thinning) -> impl Iterator<Item = bool> {
        let mut keeps_next = thinning == Thinning::FromSecond;
        self.protections.iter().map(move |&protection| {
            if protection > self.level {
                return true;
            }
            let is_kept = keeps_next;
            keeps_next = !is_kept && thinning != Thinning::All;
            is_kept
        })
    }

    /// Replaces a space by the next coarser one, and uses its memory again.
    pub(crate) fn thin_into(&self, thinning: Thinning, coarse: &mut Self) -> Result<()> {
        coarse.level = self.level + 1;
        let count = self.knots.len();
        resize(&mut coarse.knots, count)?;
        resize(&mut coarse.protections, count)?;
        // Each knot is written, and one that is dropped is written over, which needs no branch.
        let mut kept = 0;
        for ((&knot, &protection), is_kept) in
            self.knots.iter().zip(&self.protections).zip(self.kept(thinning))
        {
            coarse.knots[kept] = knot;
            coarse.protections[kept] = protection;
            kept += usize::from(is_kept);
        }
        coarse.knots.truncate(kept);
        coarse.protections.truncate(kept);
        Ok(())
    }

    /// The next coarser space of an analysis, which does not try the other shift.
    pub(crate) fn coarser(&self) -> Result<Self> {
        let mut coarse = Self::empty(self.order);
        self.thin_into(Thinning::FromFirst, &mut coarse)?;
        Ok(coarse)
    }

    /// The knots that [`coarser`](Self::coarser) drops.
    pub(crate) fn new_knots(&self) -> impl Iterator<Item = f64> {
        let marked = self.knots.iter().zip(self.kept(Thinning::FromFirst));
        marked.filter(|(_, is_kept)| !is_kept).map(|(&knot, _)| knot)
    }
}
