//! The set for a half-open window, as a part of a staircase.
//!
//! The window of length Δ₁* − Δ₂* with the same left end has two distances. Its points form a
//! staircase in the basis (Δ₁, Δ₂), with one point iΔ₁ + jΔ₂ for each number i + j of rotations.

use cap_arith::{BigInt, End, Interval, LatticePoint, Real, least_integer_where};
use num_traits::Zero;

use crate::{Orbit, Result, Rung, SteppingFunction};

pub(super) struct Strip {
    pub(super) rung: Rung,
    /// Of x₀*.
    pub(super) orbit: Orbit,
    /// x₀.
    origin: LatticePoint,
    origin_rotations: BigInt,
}

/// The first stair (i, j) whose value is at least x, or above x if that end is open.
///
/// The distance with the larger star is the rarer one, and the staircase is runs of the other
/// between its steps. A guess from the mean slope is within a run or two.
fn first_stair(rung: &Rung, window: &Interval, x: &Real, end: End) -> Result<(BigInt, BigInt)> {
    let delta1_is_rare = rung.delta1_has_larger_star()?;
    let (rare, common) = rung.ordered(delta1_is_rare);
    let (entry, entry_end) = if delta1_is_rare {
        (window.left() + rung.length(), window.ends().1)
    } else {
        (window.left().clone(), window.ends().0)
    };
    // The least k with k·step at or past the gap, or strictly past it at an open end.
    let reaching = |gap: Real, step: &Real, end: End| -> Result<BigInt> {
        Ok(match end {
            End::Closed => -(-gap).div_floor(step)?,
            End::Open => gap.div_floor(step)? + 1,
        })
    };
    let run_start = |r: &BigInt| reaching(&entry - rare.star() * r, common.star(), entry_end);
    let needed = |r: &BigInt| reaching(x - rare.value() * r, common.value(), end);

    let determinant = rare.value() * common.star() - rare.star() * common.value();
    let numerator = x * common.star() - &entry * common.value();
    let shift = 16 - determinant.magnitude()?.expect("ε ≠ η, so the basis has an area");
    // A numerator that cannot be told from 0 only makes the guess rougher.
    let extra = (numerator.magnitude().ok().flatten()).map_or(0, |bits| (bits + shift).max(0));
    let guess =
        numerator.to_fixed_point(shift + extra)? / determinant.to_fixed_point(shift + extra)?;

    // The first run whose last stair is far enough.
    let run =
        least_integer_where(guess, |r| -> Result<bool> { Ok(needed(r)? <= run_start(&(r + 1))?) })?;
    let along = needed(&run)?.max(run_start(&run)?);
    Ok(if delta1_is_rare { (run, along) } else { (along, run) })
}

impl Strip {
    pub(super) fn new(rung: Rung, window: Interval) -> Result<Self> {
        let (first, second) = (rung.delta1().star(), rung.delta2().star());
        let map = SteppingFunction::new(window, first.clone(), second.clone())?;
        let window = map.window();
        let (mut i, mut j) = (BigInt::zero(), BigInt::zero());
        if !window.contains(&Real::zero())? {
            (i, j) = first_stair(&rung, window, &Real::zero(), End::Closed)?;
            // A stair outside the window is the middle of a gap B, which Δ₂ completes.
            j += u8::from(!window.contains(&(first * &i + second * &j))?);
        }
        Ok(Self {
            orbit: Orbit::new(map.clone(), first * &i + second * &j),
            origin_rotations: &i + &j,
            origin: rung.vector(&(i, j)),
            rung,
        })
    }

    /// xₙ.
    pub(super) fn point(&self, n: &BigInt) -> Result<LatticePoint> {
        Ok(&self.origin + self.rung.vector(&self.orbit.steps(n)?))
    }

    fn index_at(&self, (i, j): (BigInt, BigInt)) -> Result<BigInt> {
        self.orbit.index_at(&(i + j - &self.origin_rotations))
    }

    /// The index of a point of the strip.
    pub(super) fn index_of(&self, point: &LatticePoint) -> Result<BigInt> {
        self.index_at(self.rung.coordinates(point))
    }

    /// The index of the least point ≥ x, or > x if the end is open.
    pub(super) fn first_index(&self, x: &Real, end: End) -> Result<BigInt> {
        let window = self.orbit.stepping_function().window();
        self.index_at(first_stair(&self.rung, window, x, end)?)
    }
}
