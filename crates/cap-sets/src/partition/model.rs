//! An exact integer stand-in for the whole window.
//!
//! Every end of a cell is c or d plus a lattice star. A [`RationalSlope`] orders those of c as
//! integers. Doubling them leaves the odd integers for those of d, unless the two orbits meet.

use std::sync::Arc;

use cap_arith::{BigInt, RationalSlope, Real};
use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::limits::MAX_INDEX_BITS;
use crate::orbit::Exchange;
use crate::{Error, Result, SteppingFunction};

#[derive(Clone, Debug)]
pub(super) struct WindowModel {
    pub(super) map: SteppingFunction,
    pub(super) slope: Arc<RationalSlope>,
    /// The integer for d. That for c is 0.
    pub(super) size: BigInt,
}

impl WindowModel {
    /// Exact for the ends of the cells of words up to one letter longer, and for their images.
    pub(super) fn new(map: &SteppingFunction, length: &BigInt) -> Result<Self> {
        if length.bits() > MAX_INDEX_BITS {
            return Err(Error::limit("the bits in a length", MAX_INDEX_BITS, "use a shorter one"));
        }
        // Two of them are up to 2n + 4 letters apart, each of at most two rotations.
        let slope = map.slope((length * 4u8 + 16u8).bits())?;
        let turns = -map.turns(&map.window().length());
        let size = -slope.floor_intercept(&turns)? - slope.ceil_intercept(&turns)?;
        Ok(Self { map: map.clone(), slope, size })
    }

    /// For a length that fits memory, and so a reach that fits a word with room to spare.
    pub(super) fn exchange(&self) -> Exchange {
        let word = |x: &BigInt| x.to_u64().expect("the reach is below 2⁶¹");
        let (p, q) = (word(self.slope.numerator()), word(self.slope.denominator()));
        Exchange { up: 2 * p, down: 2 * (q - p), size: word(&self.size) }
    }

    /// The (i, j) of the lattice star iΔ₁* + jΔ₂* that an even difference of states stands for.
    pub(super) fn steps(&self, difference: BigInt) -> (BigInt, BigInt) {
        let (rotations, wraps) = self.slope.solve(&(difference >> 1u8));
        (rotations - &wraps, wraps)
    }

    /// The point of the window that a state stands for.
    pub(super) fn value(&self, state: u64) -> Real {
        let (window, state) = (self.map.window(), BigInt::from(state));
        if state.is_even() {
            window.left() + self.map.displacement(self.steps(state))
        } else {
            window.right() + self.map.displacement(self.steps(state - &self.size))
        }
    }
}
