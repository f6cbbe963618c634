//! Searches along an orbit in logarithmic time: first entries, and closest approaches.

use cap_arith::{BigInt, End, Interval, IntoInteger, Real, checkpoint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::Orbit;
use super::level::Measure;
use super::model::{Model, residues_past};
use super::towers::Towers;
use crate::{Error, Letter, Result};

/// The k in 0..=last at which (value + k·step) mod q is least.
///
/// Each new record comes from the shortest return that lands at most the present value to the
/// left, and those returns are the semiconvergents of step/q. Throughout, `left_steps` steps move a
/// point by −`left`, `right_steps` steps move it by +`right`, and no k up to the present one gives
/// less than `value`.
fn lowest(q: &BigInt, step: &BigInt, value: &BigInt, last: &BigInt) -> Result<BigInt> {
    let (mut right, mut right_steps) = (step.clone(), BigInt::one());
    let (mut left, mut left_steps) = (q - step, BigInt::one());
    let mut value = value.mod_floor(q);
    let mut k = BigInt::zero();
    loop {
        checkpoint()?;
        let returns = (&value / &left).min((last - &k) / &left_steps);
        value -= &returns * &left;
        k += returns * &left_steps;
        // Either the steps ran out before the room did, or nothing is lower.
        if value >= left || value.is_zero() {
            return Ok(k);
        }
        // Euclid's algorithm, up to the first move to the left that fits.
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
    /// If the target does not overlap the window, n has over 39,000 digits, or a point of the orbit
    /// cannot be told from an end.
    ///
    /// ```
    /// let set = cap_sets::Preset::Fibonacci.set();
    /// assert_eq!(set.orbit()?.first_entry(&"(0,0.01)".parse()?)?, Some(55.into()));
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn first_entry(&self, target: &Interval) -> Result<Option<BigInt>> {
        self.entry(target, false)
    }

    /// The greatest n ≤ 0 with fⁿ(y) in the target, in O(log |n|) integer operations. It is `None`
    /// only for a periodic orbit.
    ///
    /// # Errors
    /// If the target does not overlap the window, n has over 39,000 digits, or a point of the orbit
    /// cannot be told from an end.
    pub fn last_entry(&self, target: &Interval) -> Result<Option<BigInt>> {
        self.entry(target, true)
    }

    fn entry(&self, target: &Interval, backwards: bool) -> Result<Option<BigInt>> {
        let map = self.stepping_function();
        let target = (target.overlap(map.window())?)
            .ok_or_else(|| Error::invalid(target, "the target must overlap the window"))?;
        let share = map.turns(&target.length()).magnitude()?.expect("an interval has a length");
        // A target of length 2⁻ᵇ is usually entered within some 2ᵇ rotations.
        let mut bits = (-share).max(0).unsigned_abs() + 8;
        loop {
            let bound = BigInt::one() << bits;
            let model = self.model(&bound)?;
            let past = |end: &Real, kind: End| {
                residues_past(&model.slope, &map.turns(&(self.start() - end)), kind)
            };
            let from = -past(target.left(), target.ends().0)?;
            let length = -past(target.right(), target.ends().1.opposite())? - &from;
            let mut rotations = None;
            if length.is_positive() {
                let towers = Towers::new(&model.q, &model.step(backwards), &from, &length)?;
                let first = towers.convert(&BigInt::zero(), Measure::Visits)?;
                rotations = Some(if backwards { -first } else { first });
            }
            // Past its reach, a model that is not exact may differ from the true orbit.
            if model.slope.is_exact()
                || rotations.as_ref().is_some_and(|found| found.abs() <= bound)
            {
                return rotations.map(|found| model.index_at(&found)).transpose();
            }
            bits *= 2;
        }
    }

    /// Ω_w for the word w of the first n letters: the points whose orbits start as this one
    /// does. It takes O(log n) integer operations.
    ///
    /// # Errors
    /// If n is negative or past the [limit](crate::limits::MAX_INDEX_BITS), or a comparison is
    /// undecided.
    ///
    /// ```
    /// let set = cap_sets::Preset::Fibonacci.set();
    /// assert_eq!(set.orbit()?.cell(2)?.to_string(), "[0,sqrt(5)-2)"); // where AA starts
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn cell(&self, n: impl IntoInteger) -> Result<Interval> {
        let n = n.into_integer();
        if n.is_negative() {
            return Err(Error::invalid(&n, "a word cannot have a negative length"));
        }
        let window = self.stepping_function().window();
        let model = self.model(&n)?;
        let rotations = model.rotations(&n)?;
        let mut left = window.left().clone();
        let mut right = window.right().clone();
        for (end, residue) in [(window.left(), &BigInt::ZERO), (window.right(), &model.size)] {
            let [behind, ahead] = self.nearest_crossings(&model, &rotations, end, residue)?;
            // The cell must keep clear of both ends of the window, so the nearer crossing counts.
            if behind.compare(&left)?.is_gt() {
                left = behind;
            }
            if ahead.compare(&right)?.is_lt() {
                right = ahead;
            }
        }
        Ok(Interval::new(left, right, window.ends())?)
    }

    /// The nearest starting points, left and right of this orbit's, from which one of the first
    /// so many rotations lands exactly on an end of the window. See "The language" in
    /// docs/methods.md.
    ///
    /// The letters only record which rotations wrap round the circle, and which fall outside the
    /// window. Slide the start, and all its rotations slide with it: the word stays the same until
    /// one of them crosses an end. Going left, the first to cross is the one that lies least far
    /// past the end, and going right it is the one that falls least short. The model orders those
    /// distances as the real numbers do, so each is one search among integers.
    ///
    /// For the Fibonacci chain the window [0, 1) is the whole circle, and two letters from 0 take
    /// the rotations 0, 0.382 and 0.764. The first lies on the end, so the cell starts at 0. The
    /// last is 0.236 short of it, so the cell stops at 0.236 = √5 − 2.
    fn nearest_crossings(
        &self,
        model: &Model,
        rotations: &BigInt,
        end: &Real,
        residue_of_end: &BigInt,
    ) -> Result<[Real; 2]> {
        let map = self.stepping_function();
        let angle = map.shift(Letter::A);
        let circle = angle - map.shift(Letter::C);
        let past_end = &model.start - residue_of_end;
        // The start whose k-th rotation is the end, on the lap of the true one or on the next.
        let crossing = |k: BigInt, extra_lap: u8| {
            let laps = (&k * &model.p + &past_end).div_floor(&model.q) + extra_lap;
            end + &circle * laps - angle * k
        };
        let least_past = lowest(&model.q, &model.p, &past_end, rotations)?;
        // Turning the circle round makes falling short into lying past.
        let least_short = lowest(&model.q, &model.step(true), &(-&past_end - 1), rotations)?;
        Ok([crossing(least_past, 0), crossing(least_short, 1)])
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
                        Ok(expected.into())
                    );
                }
            }
        }
    }
}
