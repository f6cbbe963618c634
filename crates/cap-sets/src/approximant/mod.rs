//! Periodic approximants.
//!
//! The stepping function is induced from a rotation by α = Δ₁*/(Δ₁* − Δ₂*). A convergent p/q in
//! place of α gives a rotation of q residues, of which the window holds qℓ/(Δ₁* − Δ₂*), rounded
//! either way. All of that is integer arithmetic, so no tie can miscount a letter.
//!
//! For the Fibonacci chain α = 1/τ², and the convergent 2/5 adds 2 to the residues 0, 1, 2, which
//! are A, and subtracts 3 from 3 and 4, which are C. From 0 that spells AACAC.

mod shifts;
mod sizes;

use cap_arith::{BigInt, BigRational, Interval, IntoInteger, LatticePoint, Real, Task, abbreviate};
use num_integer::Integer;
use num_traits::Signed;
use sizes::{Candidate, candidates, check_bits, has_each_letter};

use crate::orbit::Progression;
use crate::parallel::fill_in_pieces;
use crate::{CutProjectSet, Distance, Error, Orbit, Result, SteppingFunction};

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
        set.orbit()?;
        let mut found = candidates(set, &size)?;
        let place = found.partition_point(|other| other.size < size);
        if found[place].size != size {
            return Err(Error::NoApproximant {
                size: abbreviate(&size),
                below: place.checked_sub(1).map(|place| found[place].size.clone()),
                above: found[place].size.clone(),
            });
        }
        Self::from_candidate(set, found.swap_remove(place))
    }

    /// The approximant with any slope p/q in place of α, whether or not it is a convergent. With
    /// two letters it has q of them, of which p are C. With three, its size is the nearest to the
    /// window's share of q at which each letter occurs.
    ///
    /// # Errors
    /// Unless 0 < p/q < 1, or if there is no such size. Also if the window is singular, or q has
    /// more than 1024 bits.
    ///
    /// ```
    /// use cap_sets::{Approximant, BigRational, Preset};
    ///
    /// let slope = BigRational::new(3.into(), 7.into());
    /// let chain = Approximant::with_slope(&Preset::Fibonacci.set(), &slope)?;
    /// assert_eq!(chain.orbit().letters_from(0)?.take(7).collect::<String>(), "AACACAC");
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn with_slope(set: &CutProjectSet, slope: &BigRational) -> Result<Self> {
        let map = set.stepping_function()?;
        if !slope.is_positive() || slope.numer() >= slope.denom() {
            return Err(Error::invalid(
                slope,
                "the slope of an approximant lies strictly between 0 and 1, as 2/5 does",
            ));
        }
        check_bits(slope.denom())?;
        let share = map.turns(&map.window().length()) * slope.denom();
        let rounded_down = share.floor()?;
        let mut sizes = [rounded_down.clone(), &rounded_down + 1u8];
        if (share * 2).floor()? > rounded_down * 2u8 {
            sizes.reverse();
        }
        let size = sizes.into_iter().find(|size| has_each_letter(size, slope, map.is_rotation()));
        let size = size.ok_or_else(|| {
            let rule = "a period of this slope would lack one of the set's letters; \
                        use one nearer to a convergent, with a larger denominator";
            Error::invalid(slope, rule)
        })?;
        Self::from_candidate(set, Candidate { size, convergent: slope.clone() })
    }

    fn from_candidate(set: &CutProjectSet, candidate: Candidate) -> Result<Self> {
        let Candidate { size, convergent } = candidate;
        let orbit = set.orbit()?;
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

    /// The set that it approximates, whose distances it has.
    pub fn set(&self) -> &CutProjectSet {
        &self.set
    }

    /// The number of letters in a period.
    pub fn size(&self) -> &BigInt {
        &self.size
    }

    /// The fraction p/q that stands for Δ₁*/(Δ₁* − Δ₂*): a convergent, or the caller's own slope.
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
        let task = Task::start("points", Some(buffer.len() as u64));
        fill_in_pieces(&start.into_integer(), buffer, &task, |start, piece| {
            let value =
                |place: usize| -> Result<Real> { Ok(self.set.value(&self.point(start + place)?)) };
            let first = value(0)?;
            let extremes = [first.clone(), value(piece.len() - 1)?];
            let progression = Progression { first, steps, extremes };
            let cursor = self.orbit.cursor(start, piece.len() as u64)?;
            progression.fill(cursor, piece, &task, |place| Ok(value(place)?.to_f64()?))
        })
    }
}
