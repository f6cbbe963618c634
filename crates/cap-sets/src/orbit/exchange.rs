//! The stepping function on machine words.

use cap_arith::{BigInt, uninterrupted};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::level::Measure;
use super::towers::Towers;
use crate::Letter;

/// An exchange of intervals of 0, …, size − 1, with max(up, down) ≤ size ≤ up + down < 2⁶³.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Exchange {
    pub(crate) up: u64,
    pub(crate) down: u64,
    pub(crate) size: u64,
}

/// A point of an exchange, which iterates over the letters of its orbit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    pub(crate) exchange: Exchange,
    pub(crate) state: u64,
}

impl Cursor {
    /// Without branches, since the letters are hard to predict.
    #[inline]
    pub(crate) fn step(&mut self) -> Letter {
        let Exchange { up, down, size } = self.exchange;
        let (past_a, in_c) = (self.state >= size - up, self.state >= down);
        self.state = self.state + if in_c { 0 } else { up } - if past_a { down } else { 0 };
        Letter::ALL[usize::from(past_a) + usize::from(in_c)]
    }

    /// Moves past so many letters in O(log count), and tells how often Δ₁ and Δ₂ were taken. The
    /// two steps must be coprime, as those of an orbit's model are.
    pub(crate) fn jump(&mut self, count: u64) -> (BigInt, BigInt) {
        let Exchange { up, down, size } = self.exchange;
        let circle = BigInt::from(up + down);
        let rotations = uninterrupted(|| {
            Towers::new(&circle, &up.into(), &-BigInt::from(self.state), &size.into())?
                .convert(&count.into(), Measure::Visits)
        });
        let rotations = rotations.expect("only cancellation fails");
        let (wraps, state) = (&rotations * up + self.state).div_rem(&circle);
        self.state = state.to_u64().expect("it is below the size");
        (rotations - &wraps, wraps)
    }

    /// The cursor whose letters are those before this one, from right to left. Turning the
    /// window round conjugates f to its inverse.
    pub(crate) fn reversed(self) -> Self {
        let state = self.exchange.size - 1 - self.state;
        Self { state, ..self }
    }
}
