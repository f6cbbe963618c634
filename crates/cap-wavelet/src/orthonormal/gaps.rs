//! Gaps in the data, such as the months between two seasons of observing.
//!
//! The samples on one side of a wide gap say nothing of those on the other, so it is a boundary:
//! the splines on its two sides are independent. That holds only while the knots are much closer
//! than the gap is wide. At coarser levels it is bridged like any other, so a slow signal that is
//! sampled in short bursts is still smoothed across them.

use crate::limits::MAX_ORDER;

/// A gap is compared with so many on each side of it. As many samples, at least, then stand
/// between two wide gaps, which is enough for a polynomial of any order.
const NEIGHBOURS: usize = MAX_ORDER;

/// A gap is wide if it is more than so many times the median of those on either side. Uniformly
/// random sites have about one in ten thousand. The number is not round, so that rounding, and
/// with it the unit of x, does not decide the case of a whole number of missing samples.
const WIDE: f64 = 23.7;

/// A gap between two samples that acts as a boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Gap {
    /// The number of the sample before it, in increasing order of x.
    pub(crate) after: usize,
    /// At how many levels after the finest it is a boundary.
    pub(crate) levels: u8,
}

/// The gap after a sample over the spacing around it, if it is wide.
fn relative_width(sites: &[f64], after: usize) -> Option<f64> {
    let gap = |sample: usize| sites[sample + 1] - sites[sample];
    let width = gap(after);
    let mut spacing: f64 = 0.0;
    for first in [after - NEIGHBOURS, after + 1] {
        let mut side: [f64; NEIGHBOURS] = std::array::from_fn(|k| gap(first + k));
        // Counting is much cheaper than finding the median, and nearly always ends the matter.
        if side.iter().filter(|&&other| WIDE * other < width).count() <= NEIGHBOURS / 2 {
            return None;
        }
        spacing = spacing.max(*side.select_nth_unstable_by(NEIGHBOURS / 2, f64::total_cmp).1);
    }
    Some(width / spacing)
}

/// The wide gaps between increasing sites, from left to right.
pub(crate) fn wide_gaps(sites: &[f64], order: usize) -> Vec<Gap> {
    let mut gaps: Vec<Gap> = Vec::new();
    let mut after = NEIGHBOURS;
    while after + NEIGHBOURS + 1 < sites.len() {
        if let Some(width) = relative_width(sites, after) {
            // Knots are 2ʲ samples apart at level j. A gap that is just wide is a boundary up to
            // level 4, and each doubling adds one.
            let levels = (width / WIDE).log2().min(60.0) as u8 + 4;
            gaps.push(Gap { after, levels });
            after += NEIGHBOURS;
        }
        after += 1;
    }
    // Once a side has no knots left of its own, only the gap's can go.
    for place in 0..gaps.len() {
        let start = place.checked_sub(1).map_or(0, |before| gaps[before].after + 1);
        let end = gaps.get(place + 1).map_or(sites.len(), |next| next.after + 1);
        let gap = &mut gaps[place];
        let longer_side = (gap.after + 1 - start).max(end - gap.after - 1);
        gap.levels = gap.levels.min((longer_side - order).ilog2() as u8 + 1);
    }
    gaps
}
