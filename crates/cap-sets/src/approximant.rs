//! Periodic approximants.
//!
//! The stepping function is induced from a rotation by α = Δ₁*/(Δ₁* − Δ₂*). A convergent p/q in
//! place of α gives a rotation of q residues, of which the window holds qℓ/(Δ₁* − Δ₂*), rounded
//! either way. All of that is integer arithmetic, so no tie can miscount a letter.
//!
//! For the Fibonacci chain α = 1/τ², and the convergent 2/5 adds 2 to the residues 0, 1, 2, which
//! are A, and subtracts 3 from 3 and 4, which are C. From 0 that spells AACAC.

use std::collections::BTreeSet;

use cap_arith::{
    BigInt, BigRational, ContinuedFraction, Interval, IntoInteger, LatticePoint, Real, Task,
    abbreviate,
};
use num_integer::Integer;

use crate::orbit::Progression;
use crate::parallel::fill_in_pieces;
use crate::{CutProjectSet, Distance, Error, Letter, Orbit, Result, SteppingFunction};

/// Finding a size takes time cubic in its digits.
const MAX_SIZE_BITS: u64 = 1 << 10;

/// Within one period, so many residues bound all the rounding between the set and the approximant:
/// of the start, of the size, and the drift of the convergent, which is under one residue.
const ROUNDING: i32 = 5;

/// A periodic chain with the distances of a set, and as nearly its word as the period allows.
///
/// Its point 0 is at x = 0. It has as many distinct phason shifts as letters, and all of them
/// have the same letter counts.
///
/// ```
/// use cap_sets::{Approximant, Preset};
///
/// let chain = Approximant::new(&Preset::Fibonacci.set(), 55)?;
/// assert_eq!(chain.letter_counts(), [34, 0, 21].map(Into::into));
/// let word: String = chain.shifted(21).orbit().letters_from(0)?.take(8).collect();
/// assert_eq!(word, "ACAACACA");
///
/// let error = Approximant::new(&Preset::Fibonacci.set(), 50).unwrap_err();
/// assert!(error.to_string().ends_with("34 and 55"));
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Approximant {
    set: CutProjectSet,
    convergent: BigRational,
    size: BigInt,
    /// The residue that holds the star of the set's x₀.
    origin: BigInt,
    /// The residue at index 0.
    start: BigInt,
    orbit: Orbit,
}

/// A size at which a set has an approximant.
struct Candidate {
    size: BigInt,
    convergent: BigRational,
}

/// The candidates by increasing size, up to at least one above the bound.
fn candidates(set: &CutProjectSet, bound: &BigInt) -> Result<Vec<Candidate>> {
    if bound.bits() > MAX_SIZE_BITS {
        return Err(Error::limit("the bits in a size", MAX_SIZE_BITS, "use a smaller one"));
    }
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
            let (p, q) = (convergent.numer(), convergent.denom());
            let rounded_down = (&window_share * q).floor()?;
            if rounded_down > *bound && found.last().is_some_and(|last| last.size > *bound) {
                found.sort_by(|x, y| x.size.cmp(&y.size));
                return Ok(found);
            }
            // The counts of A, C and B are size − p, size − (q − p) and q − size.
            let has_each_letter = |size: &BigInt| {
                size > p && *size > q - p && (size < q || (size == q && map.is_rotation()))
            };
            for size in [rounded_down.clone(), rounded_down + 1u8] {
                if has_each_letter(&size) {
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
    /// The approximant whose period has so many letters, at shift 0. That shift starts from the
    /// residue that holds the star of x₀. Its word parts from the set's at the first star that
    /// rounding carries over a discontinuity, which may be the very first, so another shift may
    /// follow the set further: see [`best_shift`](Self::best_shift).
    ///
    /// # Errors
    /// [`Error::NoApproximant`], which names the nearest sizes. Also if the window is singular, or
    /// the size has more than 1024 bits.
    pub fn new(set: &CutProjectSet, size: impl IntoInteger) -> Result<Self> {
        let size = size.into_integer();
        let orbit = set.orbit()?;
        let found = candidates(set, &size)?;
        let place = found.partition_point(|other| other.size < size);
        if found[place].size != size {
            return Err(Error::NoApproximant {
                size: abbreviate(&size),
                below: place.checked_sub(1).map(|place| found[place].size.clone()),
                above: found[place].size.clone(),
            });
        }
        let convergent = found[place].convergent.clone();
        let (p, q) = (convergent.numer(), convergent.denom());
        let map = orbit.stepping_function();
        let offset = map.turns(&(orbit.start() - map.window().left())) * q;
        let residue = if map.is_closed_on_left() { offset.floor()? } else { offset.ceil()? - 1u8 };
        // A size that was rounded down has lost the last residue.
        let start = residue.min(&size - 1u8);
        let residues = Interval::closed_open(0, size.clone())?;
        let exchange = SteppingFunction::new(residues, p.clone().into(), (p - q).into())?;
        Ok(Self {
            orbit: exchange.orbit(start.clone().into())?,
            set: set.clone(),
            convergent,
            size,
            origin: start.clone(),
            start,
        })
    }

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

    /// The set that it approximates, whose distances it has.
    pub fn set(&self) -> &CutProjectSet {
        &self.set
    }

    /// The number of letters in a period.
    pub fn size(&self) -> &BigInt {
        &self.size
    }

    /// The convergent p/q of Δ₁*/(Δ₁* − Δ₂*) that it comes from.
    pub fn convergent(&self) -> &BigRational {
        &self.convergent
    }

    /// How many letters of a period are A, B and C.
    pub fn letter_counts(&self) -> [BigInt; 3] {
        let (p, q) = (self.convergent.numer(), self.convergent.denom());
        [&self.size - p, q - &self.size, &self.size + p - q]
    }

    /// The period as a distance: (q − p)Δ₁ + pΔ₂. Its star is the phason strain of one period.
    pub fn period(&self) -> Distance {
        let rung = self.set.rung();
        let p = self.convergent.numer();
        rung.delta1().times(&(self.convergent.denom() - p)).plus(p, rung.delta2())
    }

    /// The approximant after j phason shifts, each of which moves the stars by one residue. The
    /// shifts from 0 to the size less one are distinct, and then they repeat.
    #[must_use]
    pub fn shifted(&self, j: impl IntoInteger) -> Self {
        let start = (&self.start + j.into_integer()).mod_floor(&self.size);
        Self {
            orbit: Orbit::new(self.orbit.stepping_function().clone(), start.clone().into()),
            start,
            ..self.clone()
        }
    }

    /// How many letters from index 0 on are those of the set, up to a whole period. It takes time
    /// polynomial in the digits of the size.
    ///
    /// # Errors
    /// If one of the set's letters is undecided.
    pub fn letters_followed(&self) -> Result<BigInt> {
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
    /// If one of the set's letters is undecided.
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

    /// The periodic orbit whose letters are the word, for letters and values at any index.
    pub fn orbit(&self) -> &Orbit {
        &self.orbit
    }

    /// The n-th point as a lattice vector from point 0, for n of either sign, in logarithmic time.
    ///
    /// # Errors
    /// If n is past the [limit](crate::limits::MAX_INDEX_BITS).
    pub fn point(&self, n: impl IntoInteger) -> Result<LatticePoint> {
        Ok(self.set.rung().vector(&self.orbit.steps(&n.into_integer())?))
    }

    /// Writes the positions from an index on, each the nearest f64.
    ///
    /// # Errors
    /// If an index is past the [limit](crate::limits::MAX_INDEX_BITS).
    pub fn fill_positions(&self, start: impl IntoInteger, buffer: &mut [f64]) -> Result<()> {
        let steps = [self.set.rung().delta1().value(), self.set.rung().delta2().value()];
        fill_in_pieces(&start.into_integer(), buffer, |start, piece| {
            let value =
                |place: usize| -> Result<Real> { Ok(self.set.value(&self.point(start + place)?)) };
            let first = value(0)?;
            let extremes = [first.clone(), value(piece.len() - 1)?];
            let progression = Progression { first, steps, extremes };
            progression.fill(self.orbit.cursor(start, piece.len() as u64)?, piece, |place| {
                Ok(value(place)?.to_f64()?)
            })
        })
    }
}
