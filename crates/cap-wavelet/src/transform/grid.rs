//! The points of the finest level, and the distances between them.

use cap_sets::{BigInt, Letter};

use crate::limits::MAX_SAMPLES;
use crate::{Error, Hierarchy, Result};

#[derive(Clone, Debug)]
enum Points {
    /// How often Δ₁ and Δ₂ are taken up to each. A distance is then as accurate at index 10¹⁸
    /// as at 0.
    Steps {
        counts: Vec<[u32; 2]>,
        lengths: [f64; 2],
    },
    Given(Vec<f64>),
}

#[derive(Clone, Debug)]
pub(crate) struct Grid {
    points: Points,
    /// How many of the coarser levels have each point as a knot.
    pub(super) depths: Vec<u8>,
}

pub(super) fn check_size(count: usize) -> Result<()> {
    if count > MAX_SAMPLES {
        return Err(Error::limit(
            "the samples or knots in a plan",
            MAX_SAMPLES,
            "take the signal in pieces",
        ));
    }
    Ok(())
}

impl Grid {
    /// For at least two points.
    pub(crate) fn on_set(
        hierarchy: &Hierarchy,
        from: &BigInt,
        count: usize,
        levels: usize,
    ) -> Result<Self> {
        check_size(count)?;
        let set = hierarchy.set();
        let lengths =
            [set.distance(Letter::A).value().to_f64()?, set.distance(Letter::C).value().to_f64()?];
        if !lengths.iter().all(|length| (1e-60..1e60).contains(length)) {
            return Err(Error::invalid(
                set,
                "its distances must lie between 1e-60 and 1e60; scale it",
            ));
        }
        let steps = set.letters_from(from.clone())?.with_values([[1, 0], [1, 1], [0, 1]]);
        let counts = steps.scan([0, 0], |total: &mut [u32; 2], step| {
            Some(std::mem::replace(total, [total[0] + step[0], total[1] + step[1]]))
        });
        let counts: Vec<[u32; 2]> = counts.take(count).collect();
        Ok(Self {
            depths: hierarchy.depths(from, &counts, levels)?,
            points: Points::Steps { counts, lengths },
        })
    }

    /// For lists that are each increasing, coarsest first.
    pub(super) fn given(levels: &[&[f64]]) -> Result<Self> {
        let finest = levels[levels.len() - 1];
        check_size(finest.len())?;
        let mut depths = vec![0; finest.len()];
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
        Ok(Self { points: Points::Given(finest.to_vec()), depths })
    }

    pub(crate) fn len(&self) -> usize {
        self.depths.len()
    }

    /// From one point to another, with its sign.
    #[inline]
    pub(super) fn distance(&self, from: usize, to: usize) -> f64 {
        match &self.points {
            Points::Steps { counts, lengths } => {
                let taken = |k: usize| f64::from(counts[to][k]) - f64::from(counts[from][k]);
                taken(0) * lengths[0] + taken(1) * lengths[1]
            }
            Points::Given(points) => points[to] - points[from],
        }
    }

    /// On a set, from the first point; otherwise as it was given.
    pub(super) fn position(&self, point: usize) -> f64 {
        match &self.points {
            Points::Steps { .. } => self.distance(0, point),
            Points::Given(points) => points[point],
        }
    }
}
