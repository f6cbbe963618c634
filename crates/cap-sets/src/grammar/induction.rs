//! Euclid's algorithm on a rotation that writes words.

use std::cmp::Ordering;

use cap_arith::BigInt;
use num_integer::Integer;

use super::rules::{Rules, Word};
use crate::{Letter, Result};

/// A length on a circle: an integer for a stretch, and a real number for the infinite word.
pub(super) trait Length: Clone {
    fn minus(&self, other: &Self) -> Self;
    fn compare(&self, other: &Self) -> Result<Ordering>;
    /// The quotient, rounded down, and the remainder.
    fn divide(&self, divisor: &Self) -> Result<(BigInt, Self)>;
    fn zero() -> Self;
}

impl Length for BigInt {
    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn compare(&self, other: &Self) -> Result<Ordering> {
        Ok(self.cmp(other))
    }

    fn divide(&self, divisor: &Self) -> Result<(BigInt, Self)> {
        Ok(self.div_mod_floor(divisor))
    }

    fn zero() -> Self {
        Self::ZERO
    }
}

/// An arc from the end of the previous piece, or from 0, up to but without `end`.
pub(super) struct Piece<L> {
    pub(super) end: L,
    pub(super) word: Word,
}

/// The rotation t ↦ t + step of a circle that is cut into pieces. Each point writes the word of
/// its piece, and then moves on.
///
/// A *lap* starts in \[0, step) and runs until it passes the end of the circle. Where laps start
/// is a rotation again, of the smaller circle \[0, step). What a lap writes is a power of each
/// piece's word in turn, and changes only where the start equals the end of a piece modulo the
/// step. So the laps are a coding with no more pieces, and the same text. Turning the circle
/// round whenever the step is over half of it makes each new circle at most half as long.
///
/// Take the step 3 on a circle of 8, with A on \[0, 5) and C on \[5, 8). The laps are 0, 3, 6 and
/// 1, 4, 7, which write AAC, and 2, 5, which writes AC. They lead to 1, 2 and 0. So the induced
/// coding has the step 1 on a circle of 3, with AAC on \[0, 2) and AC on \[2, 3).
pub(super) struct Coding<L> {
    /// Less than the circle.
    pub(super) step: L,
    /// In order, and none of them empty.
    pub(super) pieces: Vec<Piece<L>>,
}

impl<L: Length> Coding<L> {
    /// The rotation that a stepping function is induced from. The window is \[0, window), and a
    /// point outside it writes nothing. It needs max(step, circle − step) ≤ window ≤ circle.
    pub(super) fn of_window(step: L, window: L, circle: L) -> Result<Self> {
        let arcs = [
            (window.minus(&step), Rules::letter(Letter::A)),
            (circle.minus(&step), Rules::letter(Letter::B)),
            (window, Rules::letter(Letter::C)),
            (circle, None),
        ];
        let (mut pieces, mut start) = (Vec::new(), L::zero());
        for (end, word) in arcs {
            if end.compare(&start)?.is_gt() {
                start = end.clone();
                pieces.push(Piece { end, word });
            }
        }
        Ok(Self { step, pieces })
    }

    pub(super) fn circle(&self) -> &L {
        &self.pieces[self.pieces.len() - 1].end
    }

    /// Turns the circle round if that shortens the step, and says whether it did.
    pub(super) fn reflect_if_shorter(&mut self) -> Result<bool> {
        let circle = self.circle().clone();
        let reflected_step = circle.minus(&self.step);
        if reflected_step.compare(&self.step)?.is_ge() {
            return Ok(false);
        }
        self.step = reflected_step;
        let mut start = L::zero();
        for piece in &mut self.pieces {
            start = std::mem::replace(&mut piece.end, circle.minus(&start));
        }
        self.pieces.reverse();
        Ok(true)
    }

    /// The coding of the laps. The step must be positive.
    pub(super) fn induce(&self, rules: &mut Rules) -> Result<Self> {
        let divided_ends: Vec<(BigInt, L)> =
            self.pieces.iter().map(|piece| piece.end.divide(&self.step)).collect::<Result<_>>()?;
        let remainders = divided_ends.iter().map(|(_, remainder)| remainder.clone());
        let cuts = sorted_cuts(remainders, &self.step)?;

        let mut pieces: Vec<Piece<L>> = Vec::new();
        for arc in cuts.windows(2) {
            let (mut word, mut points_passed) = (None, BigInt::ZERO);
            for (piece, (quotient, remainder)) in self.pieces.iter().zip(&divided_ends) {
                let points_before_end = quotient + u8::from(arc[0].compare(remainder)?.is_lt());
                let power = rules.power(piece.word, &(&points_before_end - points_passed));
                word = rules.join(word, power);
                points_passed = points_before_end;
            }
            pieces.pop_if(|previous| previous.word == word);
            pieces.push(Piece { end: arc[1].clone(), word });
        }
        // A lap moves its start back by the circle, modulo the step.
        let (_, step) = L::zero().minus(self.circle()).divide(&self.step)?;
        Ok(Self { step, pieces })
    }
}

/// 0, the distinct points in order, and the circle's length.
pub(super) fn sorted_cuts<L: Length>(
    points: impl Iterator<Item = L>,
    circle: &L,
) -> Result<Vec<L>> {
    let mut cuts = vec![L::zero(), circle.clone()];
    for point in points {
        for place in 0..cuts.len() {
            match point.compare(&cuts[place])? {
                Ordering::Greater => continue,
                Ordering::Less => cuts.insert(place, point),
                Ordering::Equal => {}
            }
            break;
        }
    }
    Ok(cuts)
}
