//! Whether one discontinuity lies on the orbit of the other, which is when ℓ ∈ Z + Zε.

use cap_arith::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::model::WindowModel;
use crate::{Letter, Result, SteppingFunction};

impl SteppingFunction {
    /// The k with fᵏ(δ₂) = δ₁, with the pieces taken as closed on the left, or `None` if there is
    /// provably none. It is 0 for a rotation, and never 1.
    ///
    /// # Errors
    /// If that is undecided, or the ratio of the steps is rational.
    pub fn connection(&self) -> Result<Option<BigInt>> {
        let angle = self.turns(self.shift(Letter::A));
        match self.turns(&self.window().length()).coordinates_in(&angle)? {
            Some((laps, rotations)) if laps.is_integer() && rotations.is_integer() => {
                self.index_from_second_discontinuity(&rotations.to_integer()).map(Some)
            }
            _ => Ok(None),
        }
    }

    /// The same k if |k| is at most the bound. This needs only signs, so it can be decided where
    /// [`connection`](Self::connection) cannot.
    ///
    /// # Errors
    /// If a point of one orbit cannot be told from the other discontinuity.
    pub fn connection_within(&self, bound: &BigInt) -> Result<Option<BigInt>> {
        let model = WindowModel::new(self, &bound.abs())?;
        if model.size.is_odd() {
            return Ok(None);
        }
        let (i, j) = model.steps(model.size.clone());
        let index = self.index_from_second_discontinuity(&(i + j))?;
        Ok(Some(index).filter(|index| index.abs() <= *bound))
    }

    fn index_from_second_discontinuity(&self, rotations: &BigInt) -> Result<BigInt> {
        if rotations.is_zero() {
            return Ok(BigInt::zero());
        }
        let window = cap_arith::Interval::closed_open(self.window().left(), self.window().right())?;
        let map = Self::new(window, self.shift(Letter::A).clone(), self.shift(Letter::C).clone())?;
        map.orbit(map.discontinuities()[1].clone())?.index_at(rotations)
    }
}
