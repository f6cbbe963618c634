//! How far a phason shift follows the set, and which follows it furthest.

use std::collections::BTreeSet;
use std::ops::Range;

use cap_arith::{BigInt, Interval, Task};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::Approximant;
use crate::limits::MAX_LISTED_POINTS;
use crate::{Error, Letter, Result};

/// Within one period, so many residues bound all the rounding between the set and the approximant:
/// of the start, of the size, and the drift of the convergent, which is under one residue.
const ROUNDING: i32 = 5;

impl Approximant {
    /// Whether p/q drifts from α by under one residue in a period, as a convergent does.
    fn is_close(&self) -> Result<bool> {
        let map = self.set.half_open_map();
        let (p, q) = (self.convergent.numer(), self.convergent.denom());
        let drift = (map.turns(map.shift(Letter::A)) * q - p) * q;
        Ok(drift.abs()?.compare(&1.into())?.is_lt())
    }

    /// For any slope, reads the set's word for as long as one of some starting residues gives it.
    /// Returns the number of letters, and the residues that give them all.
    fn scan(&self, mut starts: Range<BigInt>) -> Result<(BigInt, Range<BigInt>)> {
        let (p, q) = (self.convergent.numer(), self.convergent.denom());
        let piece_ends = [BigInt::ZERO, &self.size - p, q - p, self.size.clone()];
        let steps = [p.clone(), p * 2u8 - q, p - q];
        let period = self.size.to_usize().unwrap_or(usize::MAX);
        let task = Task::start("letters", None);
        // Invariant: each of `starts` has given the letters so far, and has moved by this much.
        let mut moved = BigInt::ZERO;
        for (count, letter) in self.set.letters_from(0)?.take(period).enumerate() {
            if count >= MAX_LISTED_POINTS {
                let what = "the letters to compare with the set";
                return Err(Error::limit(what, MAX_LISTED_POINTS, "use a convergent as the slope"));
            }
            task.advance(1)?;
            let from = (&piece_ends[letter.index()] - &moved).max(starts.start.clone());
            let to = (&piece_ends[letter.index() + 1] - &moved).min(starts.end.clone());
            if from >= to {
                return Ok((count.into(), starts));
            }
            starts = from..to;
            moved += &steps[letter.index()];
        }
        Ok((self.size.clone(), starts))
    }

    /// How many letters from index 0 on are those of the set, up to a whole period. For a
    /// convergent it takes time polynomial in the digits of the size.
    ///
    /// # Errors
    /// If one of the set's letters is undecided. If the slope is far from α for its denominator,
    /// and yet over 2²² letters agree.
    pub fn letters_followed(&self) -> Result<BigInt> {
        if !self.is_close()? {
            return Ok(self.scan(self.start.clone()..&self.start + 1u8)?.0);
        }
        // While the words agree, the star stays about `lead` residues ahead of the approximant's
        // residue. They part when a discontinuity comes between the two. That is certain well
        // inside such a zone, and possible within the rounding of either end of it. So the first
        // difference is at the first visit to an inside, or at the visit to one of a few residues.
        let lead = &self.origin - &self.start;
        let (p, q) = (self.convergent.numer(), self.convergent.denom());
        let mut zones = BTreeSet::new();
        for discontinuity in [&self.size - p, q - p] {
            let mut ends = [&discontinuity - &lead, discontinuity];
            ends.sort();
            zones.insert((&ends[0] + ROUNDING, &ends[1] - ROUNDING));
            for end in &ends {
                zones.extend((-ROUNDING..=ROUNDING).map(|step| (end + step, end + step + 1)));
            }
        }
        let task = Task::start("residues", Some(zones.len() as u64));
        let mut followed = self.size.clone();
        for (from, to) in zones {
            task.advance(1)?;
            let (from, to) = (from.max(BigInt::ZERO), to.min(self.size.clone()));
            if from < to
                && let Some(index) = self.orbit.first_entry(&Interval::closed_open(from, to)?)?
                && index < followed
                && self.orbit.letter(&index)? != self.set.letter(&index)?
            {
                followed = index;
            }
        }
        Ok(followed)
    }

    /// The j for which [`shifted(j)`](Self::shifted) follows the set furthest from index 0. It is
    /// from 0 to the size less one. Of equally good ones it is the nearest to the set's own start.
    ///
    /// # Errors
    /// If one of the set's letters is undecided. If the slope is far from α for its denominator,
    /// and yet over 2²² letters agree.
    ///
    /// ```
    /// use cap_sets::{Approximant, Preset};
    ///
    /// let set = Preset::Fibonacci.set().with_window("[-3/5,2/5)".parse()?)?;
    /// let chain = Approximant::new(&set, 5)?;
    /// assert_eq!(chain.letters_followed()?, 0.into()); // CAACA, where the set has ACACA
    /// assert_eq!(chain.best_shift()?, 4.into());
    /// assert_eq!(chain.shifted(4).letters_followed()?, 5.into());
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn best_shift(&self) -> Result<BigInt> {
        if !self.is_close()? {
            let (_, best) = self.scan(BigInt::ZERO..self.size.clone())?;
            let nearest = self.origin.clone().clamp(best.start, best.end - 1u8);
            return Ok((nearest - &self.start).mod_floor(&self.size));
        }
        // The residues that give the set's first n letters form an interval. Each of its ends is
        // within the rounding of an end of the stars that do, and x₀* is one of those stars. So if
        // it is not empty, it reaches within the rounding of the origin.
        let to_origin = &self.origin - &self.start;
        let mut best = to_origin.clone();
        let mut furthest = self.shifted(&best).letters_followed()?;
        for step in (1..=ROUNDING).flat_map(|distance| [distance, -distance]) {
            // No two shifts agree for a whole period.
            if furthest == self.size {
                break;
            }
            let shift = &to_origin + step;
            let followed = self.shifted(&shift).letters_followed()?;
            if followed > furthest {
                best = shift;
                furthest = followed;
            }
        }
        Ok(best.mod_floor(&self.size))
    }
}
