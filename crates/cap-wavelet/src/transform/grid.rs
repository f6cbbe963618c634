//! The points of the finest level, and the distances between them.

use cap_sets::arith::memory;
use cap_sets::{BigInt, Letter};

use super::depths::depths;
use crate::limits::MAX_SAMPLES;
use crate::{Error, Hierarchy, Result};

/// How often the two basic distances Δ₁ and Δ₂ of a set are taken from one point to another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Steps([u32; 2]);

impl Steps {
    /// Those of the letters A, B and C.
    const OF_LETTERS: [Self; 3] = [Self([1, 0]), Self([1, 1]), Self([0, 1])];

    /// A number that increases along the set.
    #[inline]
    pub(super) fn key(self) -> u32 {
        self.0[0] + self.0[1]
    }

    #[inline]
    pub(super) fn since(self, earlier: Self) -> Self {
        Self([self.0[0] - earlier.0[0], self.0[1] - earlier.0[1]])
    }

    /// Replaces the gaps after some points by the steps from the first point to each.
    fn accumulate(gaps: &mut [Self]) {
        let mut total = Self::default();
        for entry in gaps {
            let Self(gap) = std::mem::replace(entry, total);
            total = Self([total.0[0] + gap[0], total.0[1] + gap[1]]);
        }
    }
}

#[derive(Clone, Debug)]
enum Points {
    /// Counted from the first. A distance is then as accurate at index 10¹⁸ as at 0, and equal
    /// stretches give equal bits.
    OnSet {
        steps: Vec<Steps>,
        /// Δ₁ and Δ₂.
        lengths: [f64; 2],
    },
    Given(Vec<f64>),
}

/// At least two points, in increasing order.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    points: Points,
    /// How many of the coarser levels have each point as a knot.
    pub(super) depths: Vec<u8>,
}

pub(crate) fn check_size(count: usize) -> Result<()> {
    if count > MAX_SAMPLES {
        let advice = "take the signal in pieces";
        return Err(Error::limit("the samples or knots in a plan", MAX_SAMPLES, advice));
    }
    Ok(())
}

impl Grid {
    /// For at least two points of the finest set, from an index on.
    pub(crate) fn on_set(
        hierarchy: &Hierarchy,
        from: &BigInt,
        count: usize,
        levels: usize,
    ) -> Result<Self> {
        check_size(count)?;
        let set = hierarchy.set();
        let length = |letter: Letter| set.distance(letter).value().to_f64();
        let lengths = [length(Letter::A)?, length(Letter::C)?];
        if !lengths.iter().all(|length| (1e-60..1e60).contains(length)) {
            let rule = "its distances must lie between 1e-60 and 1e60; scale it";
            return Err(Error::invalid(set, rule));
        }
        let mut steps = memory::filled(Steps::default(), count)?;
        set.fill_values(from, Steps::OF_LETTERS, &mut steps)?;
        Steps::accumulate(&mut steps);
        Ok(Self {
            depths: depths(hierarchy, from, &steps, levels)?,
            points: Points::OnSet { steps, lengths },
        })
    }

    /// For lists that are each increasing, coarsest first.
    pub(super) fn given(levels: &[&[f64]]) -> Result<Self> {
        let finest = levels[levels.len() - 1];
        check_size(finest.len())?;
        let mut depths: Vec<u8> = memory::zeros(finest.len())?;
        for (knots, depth) in levels.iter().rev().skip(1).zip(1..) {
            for knot in *knots {
                let place = finest.partition_point(|other| other < knot);
                if finest.get(place) != Some(knot) || depths[place] + 1 != depth {
                    return Err(Error::invalid(
                        &format!("the knot {knot}"),
                        "each knot must stand in the next list too; give the coarsest first",
                    ));
                }
                depths[place] = depth;
            }
        }
        Ok(Self { points: Points::Given(memory::collect(finest.iter().copied())?), depths })
    }

    /// On a set, the steps from the first point to each.
    pub(super) fn steps(&self) -> Option<&[Steps]> {
        match &self.points {
            Points::OnSet { steps, .. } => Some(steps),
            Points::Given(_) => None,
        }
    }

    /// On a set, the grid in which some gaps follow each other. Each is given by its two ends.
    pub(super) fn spliced(&self, gaps: impl Iterator<Item = [u32; 2]>) -> Option<Self> {
        let Points::OnSet { steps, lengths } = &self.points else { return None };
        let (mut spliced, mut depths): (Vec<Steps>, Vec<u8>) = gaps
            .map(|ends| ends.map(|point| point as usize))
            .map(|[left, right]| (steps[right].since(steps[left]), self.depths[left]))
            .unzip();
        // The last point has no gap after it, and is a knot at every level whatever its depth.
        spliced.push(Steps::default());
        depths.push(0);
        Steps::accumulate(&mut spliced);
        Some(Self { points: Points::OnSet { steps: spliced, lengths: *lengths }, depths })
    }

    pub(crate) fn len(&self) -> usize {
        self.depths.len()
    }

    /// From one point to another, with its sign.
    #[inline]
    pub(super) fn distance(&self, from: usize, to: usize) -> f64 {
        match &self.points {
            Points::OnSet { steps, lengths } => {
                let taken = |k: usize| f64::from(steps[to].0[k]) - f64::from(steps[from].0[k]);
                taken(0) * lengths[0] + taken(1) * lengths[1]
            }
            Points::Given(points) => points[to] - points[from],
        }
    }

    /// On a set, from the first point; otherwise as it was given.
    #[inline]
    pub(super) fn position(&self, point: usize) -> f64 {
        match &self.points {
            Points::OnSet { .. } => self.distance(0, point),
            Points::Given(points) => points[point],
        }
    }

    /// At least the ratio of the longest gap to the shortest.
    pub(super) fn unevenness(&self) -> f64 {
        match &self.points {
            Points::OnSet { lengths: [first, second], .. } => (first + second) / first.min(*second),
            Points::Given(points) => unevenness(points),
        }
    }
}

/// The ratio of the longest gap between some increasing numbers to the shortest.
pub(super) fn unevenness(points: &[f64]) -> f64 {
    let gaps = || points.windows(2).map(|pair| pair[1] - pair[0]);
    gaps().fold(0.0, f64::max) / gaps().fold(f64::INFINITY, f64::min)
}
