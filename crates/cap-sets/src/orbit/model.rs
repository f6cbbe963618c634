//! An exact integer stand-in for an orbit.
//!
//! f is the first return to the window of the rotation by Δ₁* on a circle of length Δ₁* − Δ₂*.
//! A [`RationalSlope`] turns that rotation into t ↦ t + p on Z/q, and the window into the first
//! `size` residues. B is a step whose first rotation lands outside them.

use std::sync::{Arc, OnceLock};

use cap_arith::{BigInt, End, RationalSlope, Real};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use super::exchange::{Cursor, Exchange};
use super::level::Measure;
use super::towers::Towers;
use crate::{Letter, Result, SteppingFunction};

pub(crate) struct Model {
    pub(super) slope: Arc<RationalSlope>,
    pub(crate) p: BigInt,
    pub(crate) q: BigInt,
    /// The residues in the window.
    pub(crate) size: BigInt,
    /// The residue of the point at index 0.
    pub(crate) start: BigInt,
    /// For the rotation and for its inverse.
    towers: [OnceLock<Towers>; 2],
}

/// How many residues a point lies past the first one of an interval, from the turns between the
/// point and the interval's left end.
pub(super) fn residues_past(slope: &RationalSlope, turns: &Real, end: End) -> Result<BigInt> {
    Ok(match end {
        End::Closed => slope.floor_intercept(turns)?,
        End::Open => slope.ceil_intercept(turns)? - 1,
    })
}

impl Model {
    /// Each letter takes at most two rotations, and a few more keep clear of the edge.
    pub(super) fn reach_bits(n: &BigInt) -> u64 {
        match n.magnitude().to_u64() {
            Some(n) => (2 * u128::from(n) + 8).ilog2() as u64 + 1,
            None => n.bits() + 2,
        }
    }

    /// The model of the orbit of y, for the reach of the slope.
    pub(crate) fn new(map: &SteppingFunction, y: &Real, slope: Arc<RationalSlope>) -> Result<Self> {
        let (p, q) = (slope.numerator().clone(), slope.denominator().clone());
        let past =
            |end: &Real| residues_past(&slope, &map.turns(&(y - end)), map.window().ends().0);
        let start = past(map.window().left())?;
        let size = if map.is_rotation() {
            q.clone()
        } else {
            // The window is longer than either step. A residue that it lacks for that belongs
            // to a rotation at the edge of the reach, so adding it changes no letter.
            (&start - past(map.window().right())?).max(p.clone()).max(&q - &p)
        };
        Ok(Self { slope, p, q, size, start, towers: Default::default() })
    }

    fn towers(&self, backwards: bool) -> Result<&Towers> {
        let kept = &self.towers[usize::from(backwards)];
        if let Some(towers) = kept.get() {
            return Ok(towers);
        }
        let towers = Towers::new(&self.q, &self.step(backwards), &-&self.start, &self.size)?;
        Ok(kept.get_or_init(|| towers))
    }

    pub(super) fn step(&self, backwards: bool) -> BigInt {
        if backwards { &self.q - &self.p } else { self.p.clone() }
    }

    /// The number of rotations from index 0 to index n.
    pub(super) fn rotations(&self, n: &BigInt) -> Result<BigInt> {
        if self.size == self.q {
            return Ok(n.clone());
        }
        Ok(self.towers(n.is_negative())?.convert(&n.abs(), Measure::Visits)? * n.signum())
    }

    /// The index of the first point of the orbit at or after so many rotations.
    pub(super) fn index_at(&self, rotations: &BigInt) -> Result<BigInt> {
        if self.size == self.q {
            Ok(rotations.clone())
        } else if rotations.is_negative() {
            Ok(1 - self.towers(true)?.convert(&(1 - rotations), Measure::Steps)?)
        } else {
            self.towers(false)?.convert(rotations, Measure::Steps)
        }
    }

    fn state(&self, n: &BigInt) -> Result<BigInt> {
        Ok((self.rotations(n)? * &self.p + &self.start).mod_floor(&self.q))
    }

    /// How often each of Δ₁ and Δ₂ is taken up to index n. Δ₂ is a rotation that wraps round.
    pub(super) fn steps(&self, n: &BigInt) -> Result<(BigInt, BigInt)> {
        let rotations = self.rotations(n)?;
        let wraps = (&rotations * &self.p + &self.start).div_floor(&self.q);
        Ok((rotations - &wraps, wraps))
    }

    pub(super) fn letter(&self, n: &BigInt) -> Result<Letter> {
        let next = self.state(n)? + &self.p;
        Ok(Letter::ALL[usize::from(next >= self.size) + usize::from(next >= self.q)])
    }

    /// For a model whose q fits 63 bits.
    pub(super) fn cursor(&self, n: &BigInt) -> Result<Cursor> {
        let word = |x: &BigInt| x.to_u64().expect("a reach of 61 bits keeps q below 2⁶³");
        let (p, q) = (word(&self.p), word(&self.q));
        Ok(Cursor {
            exchange: Exchange { up: p, down: q - p, size: word(&self.size) },
            state: word(&self.state(n)?),
        })
    }
}
