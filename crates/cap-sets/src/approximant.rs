//! Periodic approximants.
//!
//! The stepping function is induced from a rotation by α = Δ₁*/(Δ₁* − Δ₂*). A convergent p/q in
//! place of α gives a rotation of q residues, of which the window holds qℓ/(Δ₁* − Δ₂*), rounded
//! either way. All of that is integer arithmetic, so no tie can miscount a letter.

use cap_arith::{
    BigInt, BigRational, ContinuedFraction, Interval, IntoInteger, LatticePoint, Real, abbreviate,
};
use num_integer::Integer;

use crate::orbit::Progression;
use crate::parallel::fill_in_pieces;
use crate::{CutProjectSet, Distance, Error, Letter, Orbit, Result, SteppingFunction};

/// Finding a size takes time cubic in its digits.
const MAX_SIZE_BITS: u64 = 1 << 10;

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
    /// The residue at index 0.
    start: BigInt,
    orbit: Orbit,
}

/// The sizes with their convergents, increasing, up to one above the bound. A size at which
/// some letter of the set would be lost is left out.
fn candidates(set: &CutProjectSet, bound: &BigInt) -> Result<Vec<(BigInt, BigRational)>> {
    if bound.bits() > MAX_SIZE_BITS {
        return Err(Error::limit("the bits in a size", MAX_SIZE_BITS, "use a smaller one"));
    }
    let map = set.half_open_map();
    let (slope, share) = (map.turns(map.shift(Letter::A)), map.turns(&map.window().length()));
    let (mut found, mut done) = (Vec::new(), 0);
    // A window may be so near a rung that only a huge period has room for all three letters.
    while done < 4 * MAX_SIZE_BITS as usize {
        let fraction = ContinuedFraction::new(&slope, 2 * done + 8)?;
        for convergent in fraction.convergents().skip(done) {
            let (p, q) = (convergent.numer(), convergent.denom());
            let least = (&share * q).floor()?;
            if least > *bound && found.last().is_some_and(|(size, _)| size > bound) {
                found.sort_by(|x: &(BigInt, _), y| x.0.cmp(&y.0));
                return Ok(found);
            }
            let fits = |size: &BigInt| {
                size > p && *size > q - p && (size < q || (size == q && map.is_rotation()))
            };
            for size in [least.clone(), least + 1u8].into_iter().filter(fits) {
                found.retain(|(other, _)| *other != size);
                found.push((size, convergent.clone()));
            }
        }
        done = 2 * done + 8;
    }
    let advice =
        "one letter is too rare; use a window whose length is further from a rung of the ladder";
    Err(Error::limit("the bits in a size", MAX_SIZE_BITS, advice))
}

impl Approximant {
    /// The approximant whose period has so many letters, shifted to follow the set from x₀.
    /// The words part where a star comes within the approximant's error of an end of the window.
    ///
    /// # Errors
    /// If the window is singular, or with [`Error::NoApproximant`], which names the nearest sizes.
    pub fn new(set: &CutProjectSet, size: impl IntoInteger) -> Result<Self> {
        let (size, orbit) = (size.into_integer(), set.orbit()?);
        let found = candidates(set, &size)?;
        let place = found.partition_point(|(other, _)| *other < size);
        if found[place].0 != size {
            return Err(Error::NoApproximant {
                size: abbreviate(&size),
                below: place.checked_sub(1).map(|place| found[place].0.clone()),
                above: found[place].0.clone(),
            });
        }
        let (map, convergent) = (orbit.stepping_function(), found[place].1.clone());
        let offset = map.turns(&(orbit.start() - map.window().left())) * convergent.denom();
        let start = if map.is_closed_on_left() { offset.floor()? } else { offset.ceil()? - 1u8 };
        let (p, q) = (convergent.numer(), convergent.denom());
        let exchange = SteppingFunction::new(
            Interval::closed_open(0, size.clone())?,
            p.clone().into(),
            (p - q).into(),
        )?;
        let start = start.min(&size - 1u8);
        Ok(Self {
            orbit: exchange.orbit(start.clone().into())?,
            set: set.clone(),
            convergent,
            size,
            start,
        })
    }

    /// The sizes up to a bound at which the set has an approximant, in increasing order.
    ///
    /// # Errors
    /// If the bound has more than 1024 bits.
    pub fn sizes(set: &CutProjectSet, bound: impl IntoInteger) -> Result<Vec<BigInt>> {
        let bound = bound.into_integer();
        Ok(candidates(set, &bound)?
            .into_iter()
            .map(|(size, _)| size)
            .filter(|size| *size <= bound)
            .collect())
    }

    /// The set that it approximates.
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
        let (rung, p) = (self.set.rung(), self.convergent.numer());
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

    /// The n-th point, for n of either sign.
    ///
    /// # Errors
    /// If n is past the [limit](crate::limits::MAX_INDEX_BITS).
    pub fn point(&self, n: impl IntoInteger) -> Result<LatticePoint> {
        Ok(self.set.rung().vector(&self.orbit.steps(&n.into_integer())?))
    }

    /// Writes the positions from an index on, each the nearest f64.
    ///
    /// # Errors
    /// As for [`point`](Self::point).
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
