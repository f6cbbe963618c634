//! The sizes at which a set has an approximant.

use cap_arith::{BigInt, BigRational, ContinuedFraction, Task};

use super::Approximant;
use crate::{CutProjectSet, Error, IntoInteger, Letter, Result};

/// Finding a size takes time cubic in its digits.
const MAX_SIZE_BITS: u64 = 1 << 10;

pub(super) fn check_bits(size: &BigInt) -> Result<()> {
    if size.bits() > MAX_SIZE_BITS {
        return Err(Error::limit("the bits in a size", MAX_SIZE_BITS, "use a smaller one"));
    }
    Ok(())
}

/// Whether a period has the set's letters, and no other. The counts of A, C and B are size − p,
/// size − (q − p) and q − size.
pub(super) fn has_each_letter(size: &BigInt, slope: &BigRational, is_binary: bool) -> bool {
    let (p, q) = (slope.numer(), slope.denom());
    size > p && *size > q - p && if is_binary { size == q } else { size < q }
}

/// A size at which a set has an approximant.
pub(super) struct Candidate {
    pub(super) size: BigInt,
    pub(super) convergent: BigRational,
}

/// The candidates by increasing size, up to at least one above the bound.
pub(super) fn candidates(set: &CutProjectSet, bound: &BigInt) -> Result<Vec<Candidate>> {
    check_bits(bound)?;
    let map = set.half_open_map();
    let slope = map.turns(map.shift(Letter::A));
    let window_share = map.turns(&map.window().length());
    let task = Task::start("convergents", None);
    let mut found: Vec<Candidate> = Vec::new();
    let mut terms_done = 0;
    // A window may be so near a rung that only a huge period has room for all three letters.
    while terms_done < 4 * MAX_SIZE_BITS as usize {
        let terms = 2 * terms_done + 8;
        for convergent in ContinuedFraction::new(&slope, terms)?.convergents().skip(terms_done) {
            task.advance(1)?;
            let rounded_down = (&window_share * convergent.denom()).floor()?;
            if rounded_down > *bound && found.last().is_some_and(|last| last.size > *bound) {
                found.sort_by(|x, y| x.size.cmp(&y.size));
                return Ok(found);
            }
            for size in [rounded_down.clone(), rounded_down + 1u8] {
                if has_each_letter(&size, &convergent, map.is_rotation()) {
                    // Of two convergents with one size, the later is the better.
                    found.retain(|other| other.size != size);
                    found.push(Candidate { size, convergent: convergent.clone() });
                }
            }
        }
        terms_done = terms;
    }
    let advice =
        "one letter is too rare; use a window whose length is further from a rung of the ladder";
    Err(Error::limit("the bits in a size", MAX_SIZE_BITS, advice))
}

impl Approximant {
    /// The sizes up to a bound at which the set has an approximant, in increasing order.
    ///
    /// # Errors
    /// If the bound has more than 1024 bits, or a letter is so rare that the least size has.
    ///
    /// ```
    /// use cap_sets::{Approximant, Preset};
    ///
    /// let sizes = Approximant::sizes(&Preset::Fibonacci.set(), 20)?;
    /// assert_eq!(sizes, [2, 3, 5, 8, 13].map(Into::into));
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn sizes(set: &CutProjectSet, bound: impl IntoInteger) -> Result<Vec<BigInt>> {
        let bound = bound.into_integer();
        Ok(candidates(set, &bound)?
            .into_iter()
            .map(|candidate| candidate.size)
            .filter(|size| *size <= bound)
            .collect())
    }

    /// The approximants of all the [sizes](Self::sizes) up to a bound, in increasing order.
    ///
    /// # Errors
    /// If the window is singular, or the bound or the least size has more than 1024 bits.
    pub fn up_to(set: &CutProjectSet, bound: impl IntoInteger) -> Result<Vec<Self>> {
        let bound = bound.into_integer();
        let found =
            candidates(set, &bound)?.into_iter().filter(|candidate| candidate.size <= bound);
        found.map(|candidate| Self::from_candidate(set, candidate)).collect()
    }

    /// The approximant of the k-th of the set's [sizes](Self::sizes), counted from 0.
    ///
    /// # Errors
    /// If the window is singular, or the size has more than 1024 bits.
    ///
    /// ```
    /// use cap_sets::{Approximant, Preset};
    ///
    /// // The sizes are 2, 3, 5, 8, 13, …
    /// assert_eq!(Approximant::nth(&Preset::Fibonacci.set(), 4)?.size(), &13.into());
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn nth(set: &CutProjectSet, k: usize) -> Result<Self> {
        for bits in (3..=MAX_SIZE_BITS.ilog2()).map(|doublings| 1u64 << doublings) {
            let bound = (BigInt::ONE << bits) - 1u8;
            let found = candidates(set, &bound)?.into_iter().nth(k);
            // Above the bound, the list may have gaps.
            if let Some(candidate) = found.filter(|candidate| candidate.size <= bound) {
                return Self::from_candidate(set, candidate);
            }
        }
        Err(Error::limit("the bits in a size", MAX_SIZE_BITS, "take an earlier approximant"))
    }
}
