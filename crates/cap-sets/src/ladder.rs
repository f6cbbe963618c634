//! The distances Δ₁ and Δ₂, and the ladder of window lengths at which there is no third.
//!
//! The rungs are the bases of Z² with both values positive and stars of opposite signs. The
//! paper's recurrences (eq:11) and (eq:11+) go from one to the next by one addition or
//! subtraction. The search here takes each run of equal steps by one division.

use std::collections::VecDeque;

use cap_arith::{BigInt, BigRational, LatticePoint, Module, Real, Task, farey_neighbours};
use num_traits::{One, Signed};

use crate::limits::{MAX_DISTANCE_BITS, MAX_LADDER_STEPS};
use crate::{Error, Result};

/// Longer climbs than this many bits leap by a continued fraction, which needs only integers.
const LEAP_BITS: i64 = 24;

/// A lattice vector with its value a + bη and its star a + bε.
#[derive(Clone, Debug, PartialEq)]
pub struct Distance {
    vector: LatticePoint,
    value: Real,
    star: Real,
}

impl Distance {
    /// The lattice coordinates (a, b), which a step along this gap adds.
    pub fn vector(&self) -> &LatticePoint {
        &self.vector
    }

    /// The length a + bη of the gap on the line.
    pub fn value(&self) -> &Real {
        &self.value
    }

    /// The star a + bε, which a step along this gap adds in the window.
    pub fn star(&self) -> &Real {
        &self.star
    }

    /// self + factor·other.
    pub(crate) fn plus(&self, factor: &BigInt, other: &Self) -> Self {
        Self {
            vector: &self.vector + &other.vector * factor,
            value: &self.value + &other.value * factor,
            star: &self.star + &other.star * factor,
        }
    }

    pub(crate) fn times(&self, factor: &BigInt) -> Self {
        Self {
            vector: &self.vector * factor,
            value: &self.value * factor,
            star: &self.star * factor,
        }
    }
}

/// A window length with only two distances, and those distances.
///
/// Every length above that of the [`shorter`](Self::shorter) rung and below this one has three:
/// Δ₁, Δ₂ and Δ₁ + Δ₂.
///
/// ```
/// use cap_sets::Preset;
///
/// let rung = Preset::Fibonacci.set().rung().clone();
/// assert_eq!(rung.length().to_string(), "1");
/// assert_eq!(rung.longer()?.length().to_string(), "(1+sqrt(5))/2");
/// assert_eq!(rung.shorter()?.longer()?, rung);
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Rung {
    delta1: Distance,
    delta2: Distance,
}

impl Rung {
    /// The distance Δ₁, whose star is positive. The letter A codes it.
    pub fn delta1(&self) -> &Distance {
        &self.delta1
    }

    /// The distance Δ₂, whose star is negative. The letter C codes it.
    pub fn delta2(&self) -> &Distance {
        &self.delta2
    }

    /// Δ₁ + Δ₂, the third distance for lengths just below this one.
    pub fn sum(&self) -> Distance {
        self.delta1.plus(&BigInt::one(), &self.delta2)
    }

    /// The window length Δ₁* − Δ₂* of this rung.
    pub fn length(&self) -> Real {
        &self.delta1.star - &self.delta2.star
    }

    /// The next rung down, by (eq:11).
    ///
    /// # Errors
    /// If the sign of Δ₁* + Δ₂* is undecided.
    pub fn shorter(&self) -> Result<Self> {
        Ok(self.clone().add(self.delta1_has_larger_star()?, &BigInt::one()))
    }

    /// The next rung up, by (eq:11+).
    ///
    /// # Errors
    /// If the sign of Δ₁ − Δ₂ is undecided.
    pub fn longer(&self) -> Result<Self> {
        Ok(self.clone().add(self.delta1_is_longer()?, &-BigInt::one()))
    }

    pub(crate) fn delta1_has_larger_star(&self) -> Result<bool> {
        Ok((&self.delta1.star + &self.delta2.star).sign()?.is_gt())
    }

    pub(crate) fn delta1_is_longer(&self) -> Result<bool> {
        Ok(self.delta1.value.compare(&self.delta2.value)?.is_gt())
    }

    /// (Δ₁, Δ₂) or (Δ₂, Δ₁).
    pub(crate) fn ordered(&self, delta1_first: bool) -> (&Distance, &Distance) {
        if delta1_first { (&self.delta1, &self.delta2) } else { (&self.delta2, &self.delta1) }
    }

    /// Adds a multiple of one distance to the other.
    fn add(mut self, to_delta1: bool, factor: &BigInt) -> Self {
        if to_delta1 {
            self.delta1 = self.delta1.plus(factor, &self.delta2);
        } else {
            self.delta2 = self.delta2.plus(factor, &self.delta1);
        }
        self
    }

    /// iΔ₁ + jΔ₂.
    pub(crate) fn vector(&self, (i, j): &(BigInt, BigInt)) -> LatticePoint {
        &self.delta1.vector * i + &self.delta2.vector * j
    }

    /// The integers (i, j) with vector = iΔ₁ + jΔ₂. Every lattice vector has them.
    pub fn coordinates(&self, vector: &LatticePoint) -> (BigInt, BigInt) {
        let cross = |u: &LatticePoint, v: &LatticePoint| u.a() * v.b() - u.b() * v.a();
        let (u, v) = (&self.delta1.vector, &self.delta2.vector);
        let unit = cross(u, v);
        (cross(vector, v) * &unit, cross(u, vector) * unit)
    }

    /// The lowest rung at or above a window length.
    pub(crate) fn find(internal: &Module, physical: &Module, length: &Real) -> Result<Self> {
        let mut rung = Self::any(internal, physical)?;
        let excess = magnitude(&rung.length())? - magnitude(length)?;
        if excess > LEAP_BITS {
            rung = rung.leap_down(excess)?;
        } else if excess < -LEAP_BITS {
            rung = rung.leap_up(-excess)?;
        }
        // Up, while the rung is too short. Each step takes the shorter distance from the longer,
        // for as long as that stays the longer, and adds the shorter one's star to the length.
        while rung.length().compare(length)?.is_lt() {
            let delta1_is_longer = rung.delta1_is_longer()?;
            let (long, short) = rung.ordered(delta1_is_longer);
            let needed = -(rung.length() - length).div_floor(&short.star.abs()?)?;
            let steps = long.value.div_floor(&short.value)?.min(needed);
            rung = rung.add(delta1_is_longer, &-steps).within_limits()?;
        }
        // Down, while the next rung is long enough. Its length is the larger of the two stars.
        loop {
            let delta1_is_larger = rung.delta1_has_larger_star()?;
            let (large, small) = rung.ordered(delta1_is_larger);
            let (large, small) = (large.star.abs()?, small.star.abs()?);
            let room = &large - length;
            if room.sign()?.is_lt() {
                return Ok(rung);
            }
            let steps = large.div_floor(&small)?.min(room.div_floor(&small)? + 1);
            rung = rung.add(delta1_is_larger, &steps).within_limits()?;
        }
    }

    /// This rung with so many on each side, shortest first.
    pub(crate) fn with_neighbours(&self, steps: usize) -> Result<Vec<Self>> {
        if steps > MAX_LADDER_STEPS {
            let advice = "ask for fewer, or start from a window of another length";
            return Err(Error::limit("the rungs on each side", MAX_LADDER_STEPS, advice));
        }
        let task = Task::start("rungs", Some(2 * steps as u64));
        let mut rungs = VecDeque::from([self.clone()]);
        for _ in 0..steps {
            rungs.push_front(rungs[0].shorter()?);
            rungs.push_back(rungs[rungs.len() - 1].longer()?);
            task.advance(2)?;
        }
        Ok(rungs.into())
    }

    /// Some rung. As stars shrink by Euclid's algorithm, values approach multiples of η − ε, so
    /// both come to have one sign.
    fn any(internal: &Module, physical: &Module) -> Result<Self> {
        let distance = |a: BigInt| {
            let vector = LatticePoint::new(a, 1);
            let (value, star) = (physical.value(&vector), internal.value(&vector));
            Distance { vector, value, star }
        };
        let floor = internal.generator().floor()?;
        let mut basis = Self { delta1: distance(-&floor), delta2: distance(-floor - 1) };
        let mut leap = 4;
        while basis.delta1.value.sign()? != basis.delta2.value.sign()? {
            basis = basis.leap_down(leap)?;
            leap *= 2;
        }
        if basis.delta1.value.sign()?.is_gt() {
            return Ok(basis);
        }
        Ok(Self {
            delta1: basis.delta2.times(&-BigInt::one()),
            delta2: basis.delta1.times(&-BigInt::one()),
        })
    }

    /// The last basis on the way down whose vectors each take at most 2^bits steps.
    fn leap_down(&self, bits: i64) -> Result<Self> {
        self.leap(&self.delta1.star, &-&self.delta2.star, bits, 1)
    }

    /// The same on the way up, where values shrink and stars grow.
    fn leap_up(&self, bits: i64) -> Result<Self> {
        self.leap(&self.delta1.value, &self.delta2.value, bits, -1)
    }

    /// Many rungs at once, in integers. See "Distances" in docs/methods.md.
    ///
    /// Climbing is Euclid's algorithm on two positive numbers x and y: the sizes of the stars on
    /// the way down, and the values on the way up. Its remainders are the (q − p)x − py for the
    /// Farey neighbours p/q of x/(x + y). That is positive for the left neighbour and negative for
    /// the right one. Neighbours have determinant 1, so the two vectors stay a basis.
    ///
    /// - Down (`sign` 1), the vectors (q − p)Δ₁ + pΔ₂ have those remainders as stars, of opposite
    ///   signs. Their values are sums of positive ones.
    /// - Up (`sign` −1), the vectors (q − p)Δ₁ − pΔ₂ have them as values, and positive stars.
    ///   Negating the second makes its value positive and its star negative.
    ///
    /// For the Fibonacci chain x = 0.382 and y = 0.618. With 3 bits the neighbours are 3/8 and 2/5,
    /// which give 5Δ₁ + 3Δ₂ and 3Δ₁ + 2Δ₂, with the stars 0.056 and −0.090: four rungs down.
    fn leap(&self, x: &Real, y: &Real, bits: i64, sign: i32) -> Result<Self> {
        let bits = bits.unsigned_abs();
        if bits > MAX_DISTANCE_BITS {
            return Err(too_large());
        }
        let (left, right) = farey_neighbours(&(x / (x + y))?, &(BigInt::one() << bits))?;
        let with_small_remainder = |neighbour: &BigRational| {
            let (p, q) = (neighbour.numer(), neighbour.denom());
            self.delta1.times(&(q - p)).plus(&(p * sign), &self.delta2)
        };
        let delta1 = with_small_remainder(&left);
        let delta2 = with_small_remainder(&right).times(&sign.into());
        Self { delta1, delta2 }.within_limits()
    }

    fn within_limits(self) -> Result<Self> {
        let bits = |x: &Distance| x.vector.b().abs().bits();
        if bits(&self.delta1).max(bits(&self.delta2)) > MAX_DISTANCE_BITS {
            return Err(too_large());
        }
        Ok(self)
    }
}

fn magnitude(x: &Real) -> Result<i64> {
    Ok(x.magnitude()?.expect("a window has a length"))
}

fn too_large() -> Error {
    let advice = "use a window whose length is nearer to 1, or eps and eta that differ by more";
    Error::limit("the bits in the coordinates of a distance", MAX_DISTANCE_BITS, advice)
}
