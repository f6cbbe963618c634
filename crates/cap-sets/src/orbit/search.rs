//! Searches along an orbit in logarithmic time: first entries, and closest approaches.

use cap_arith::{BigInt, End, Interval, IntoInteger, Real};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::Orbit;
use super::model::residues_past;
use super::towers::{Measure, Towers};
use crate::{Error, Letter, Result};

/// The k in 0..=last at which (value + k·step) mod q is least.
///
/// Each new record comes from the shortest return that lands at most the present value to the
/// left, and those returns are the semiconvergents of step/q.
fn lowest(q: &BigInt, step: &BigInt, value: &BigInt, last: &BigInt) -> BigInt {
    let (mut right, mut right_steps) = (step.clone(), BigInt::one());
    let (mut left, mut left_steps) = (q - step, BigInt::one());
    let (mut value, mut k) = (value.mod_floor(q), BigInt::zero());
    loop {
        let returns = (&value / &left).min((last - &k) / &left_steps);
        value -= &returns * &left;
        k += returns * &left_steps;
        if value >= left || value.is_zero() {
            return k;
        }
        let run = (&right - 1u8) / &left;
        right -= &run * &left;
        right_steps += run * &left_steps;
        let run = ((&left - 1u8) / &right).min((&left - &value).div_ceil(&right));
        left -= &run * &right;
        left_steps += run * &right_steps;
    }
}

impl Orbit {
    /// The least n ≥ 0 with fⁿ(y) in the target, in O(log n) integer operations. It is `None`
    /// only for a periodic orbit.
    ///
    /// # Errors
    /// If the target does not overlap the window.
    pub fn first_entry(&self, target: &Interval) -> Result<Option<BigInt>> {
        self.entry(target, false)
    }

    /// The greatest n ≤ 0 with fⁿ(y) in the target, as for [`first_entry`](Self::first_entry).
    pub fn last_entry(&self, target: &Interval) -> Result<Option<BigInt>> {
        self.entry(target, true)
    }

    fn entry(&self, target: &Interval, backwards: bool) -> Result<Option<BigInt>> {
        let map = self.stepping_function();
        let target = (target.overlap(map.window())?)
            .ok_or_else(|| Error::invalid(target, "the target must overlap the window"))?;
        let expected = -map.turns(&target.length()).magnitude()?.unwrap_or_default();
        let mut bits = expected.max(0).unsigned_abs() + 8;
        loop {
            let bound = BigInt::one() << bits;
            let model = self.model(&bound)?;
            let past = |end: &Real, kind: End| {
                residues_past(&model.slope, &map.turns(&(self.start() - end)), kind)
            };
            let from = -past(target.left(), target.ends().0)?;
            let length = -past(target.right(), target.ends().1.opposite())? - &from;
            let rotations: Option<BigInt> = length.is_positive().then(|| {
                let towers = Towers::new(&model.q, &model.step(backwards), &from, &length);
                towers.convert(&BigInt::zero(), Measure::Visits) * if backwards { -1 } else { 1 }
            });
            if model.slope.is_exact()
                || rotations.as_ref().is_some_and(|found| found.abs() <= bound)
            {
                return Ok(rotations.map(|found| model.index_at(&found)));
            }
            bits *= 2;
        }
    }

    /// Ω_w for the word w of the first n letters: the points whose orbits start as this one
    /// does. It takes O(log n) integer operations.
    ///
    /// # Errors
    /// If n is negative.
    pub fn cell(&self, n: impl IntoInteger) -> Result<Interval> {
        let (n, map) = (n.into_integer(), self.stepping_function());
        let window = map.window();
        if n.is_negative() {
            return Err(Error::invalid(&n, "a word cannot have a negative length"));
        }
        let model = self.model(&n)?;
        let last = model.rotations(&n);
        // The letters change only when a rotation of the start crosses an end of the window. So
        // each end of the cell comes from the nearest approach to one, from one side.
        let circle = map.shift(Letter::A) - map.shift(Letter::C);
        let (mut left, mut right) = (window.left().clone(), window.right().clone());
        for (residue, end) in
            [(BigInt::zero(), window.left()), (model.size.clone(), window.right())]
        {
            let offset = &model.start - residue;
            let crossing = |k: BigInt, laps: u8| {
                let laps = (&k * &model.p + &offset).div_floor(&model.q) + laps;
                end + &circle * laps - map.shift(Letter::A) * k
            };
            let behind = crossing(lowest(&model.q, &model.p, &offset, &last), 0);
            let ahead = crossing(lowest(&model.q, &model.step(true), &(-&offset - 1), &last), 1);
            if behind.compare(&left)?.is_gt() {
                left = behind;
            }
            if ahead.compare(&right)?.is_lt() {
                right = ahead;
            }
        }
        Ok(Interval::new(left, right, window.ends())?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lowest_point_agrees_with_walking() {
        for (q, step) in (2i64..30).flat_map(|q| (1..q).map(move |step| (q, step))) {
            for (value, last) in (0..q).flat_map(|value| (0..q + 2).map(move |last| (value, last)))
            {
                if step.gcd(&q) == 1 {
                    let expected = (0..=last).min_by_key(|k| (value + k * step) % q).unwrap();
                    assert_eq!(
                        lowest(&q.into(), &step.into(), &value.into(), &last.into()),
                        expected.into()
                    );
                }
            }
        }
    }
}
