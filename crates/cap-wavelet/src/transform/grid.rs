//! The points of the finest level, and the distances between them.

use std::ops::Add;

use cap_sets::BigInt;
use cap_sets::arith::memory;

use super::words::Words;
use crate::limits::MAX_SAMPLES;
use crate::{Error, Hierarchy, Result};

/// How often the two basic distances Δ₁ and Δ₂ of a set are taken from one point to another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Steps([u32; 2]);

impl Steps {
    pub(super) fn new(first: u32, second: u32) -> Self {
        Self([first, second])
    }

    /// The number of steps, which increases along the set.
    #[inline]
    pub(super) fn key(self) -> usize {
        self.0[0] as usize + self.0[1] as usize
    }

    /// The distance, given Δ₁ and Δ₂.
    #[inline]
    pub(super) fn length(self, lengths: [f64; 2]) -> f64 {
        f64::from(self.0[0]) * lengths[0] + f64::from(self.0[1]) * lengths[1]
    }
}

impl Add for Steps {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self([self.0[0] + other.0[0], self.0[1] + other.0[1]])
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
        Words::new(hierarchy, from, count, levels)?.grid()
    }

    /// The points from 0 with these gaps between them, given Δ₁ and Δ₂. Their depths are 0.
    pub(super) fn of_gaps(
        gaps: impl ExactSizeIterator<Item = Steps>,
        lengths: [f64; 2],
    ) -> Result<Self> {
        let mut steps = memory::with_capacity(gaps.len() + 1)?;
        let mut total = Steps::default();
        steps.push(total);
        steps.extend(gaps.map(|gap| {
            total = total + gap;
            total
        }));
        Ok(Self { depths: memory::zeros(steps.len())?, points: Points::OnSet { steps, lengths } })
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
}

/// The ratio of the longest of some gaps to the shortest.
pub(super) fn unevenness(gaps: impl Iterator<Item = f64> + Clone) -> f64 {
    gaps.clone().fold(0.0, f64::max) / gaps.fold(f64::INFINITY, f64::min)
}
