use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::{Matrix, Surd, euclid, listed, write};
use crate::limits::MAX_PERIOD;
use crate::monitor::Task;
use crate::{Error, Quadratic, Result, memory, rational};

/// The whole continued fraction of a [`Quadratic`]: a preperiod, then a period for ever.
///
/// ```
/// use cap_arith::PeriodicContinuedFraction;
/// let fraction = PeriodicContinuedFraction::new(&"1/sqrt(7)".parse()?)?;
/// assert_eq!(fraction.to_string(), "[0;2,(1,1,1,4)]");
/// assert_eq!(fraction.value()?.to_string(), "sqrt(7)/7");
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PeriodicContinuedFraction {
    preperiod: Vec<BigInt>,
    period: Vec<BigInt>,
}

/// The longest period for a discriminant with this integer square root.
pub(crate) fn period_limit(root: &BigInt) -> usize {
    MAX_PERIOD / root.bits().div_ceil(64) as usize
}

impl PeriodicContinuedFraction {
    /// The expansion with the shortest preperiod and period. A rational has an empty period.
    ///
    /// # Errors
    /// If the period is longer than [`MAX_PERIOD`]. For a discriminant of more than 128 bits the
    /// limit falls in proportion, as each term costs more.
    pub fn new(x: &Quadratic) -> Result<Self> {
        if let Some(x) = x.to_rational() {
            return Ok(Self { preperiod: listed(euclid(x))?, period: Vec::new() });
        }
        let mut surd = Surd::new(x);
        let preperiod =
            listed(std::iter::from_fn(|| if surd.is_reduced() { None } else { surd.next() }))?;
        let start = (surd.p.clone(), surd.q.clone());
        let limit = period_limit(&surd.root);
        let task = Task::start("partial quotients", None);
        let mut period = Vec::new();
        while period.len() < limit {
            task.advance(1)?;
            memory::reserve(&mut period, 1)?;
            period.extend(surd.next());
            if surd.p == start.0 && surd.q == start.1 {
                return Ok(Self { preperiod, period });
            }
        }
        Err(Error::period_too_long(limit))
    }

    /// The continued fraction with these terms, which need not be the shortest.
    ///
    /// # Errors
    /// If there is no term, or one after a₀ is not positive.
    pub fn from_terms(preperiod: Vec<BigInt>, period: Vec<BigInt>) -> Result<Self> {
        let rule = "a continued fraction has a first term, and all later ones are positive";
        if preperiod.is_empty() && period.is_empty() {
            return Err(Error::domain(&"[]", rule));
        }
        match preperiod.iter().skip(1).chain(&period).find(|term| !term.is_positive()) {
            Some(term) => Err(Error::domain(term, rule)),
            None => Ok(Self { preperiod, period }),
        }
    }

    /// The terms before the period, from a₀. It is empty for a purely periodic number.
    pub fn preperiod(&self) -> &[BigInt] {
        &self.preperiod
    }

    /// The terms that repeat for ever. It is empty for a rational.
    pub fn period(&self) -> &[BigInt] {
        &self.period
    }

    /// The rational or quadratic number with these terms.
    ///
    /// # Errors
    /// If it would have more than [`MAX_BITS`](crate::limits::MAX_BITS) bits.
    pub fn value(&self) -> Result<Quadratic> {
        let bits: u64 = self.preperiod.iter().chain(&self.period).map(BigInt::bits).sum();
        if bits > crate::limits::MAX_BITS {
            return Err(Error::too_many_bits());
        }
        let head = Matrix::of(&self.preperiod);
        if self.period.is_empty() {
            return Ok(rational::new(head.p, head.q).into());
        }
        // The tail is the fixed point above 1 of its period. Dividing by the content of its
        // polynomial spares factoring a huge square out of the discriminant.
        let tail = Matrix::of(&self.period);
        let polynomial = [tail.previous_p, tail.p - tail.previous_q, tail.q].map(BigRational::from);
        let primitive = rational::primitive(&polynomial);
        let [c, b, a] = [0, 1, 2].map(|k| &primitive[k]);
        head.apply(&Quadratic::new(b.clone(), 1, b * b + a * c * 4, a * 2)?)
    }
}

impl fmt::Display for PeriodicContinuedFraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write(f, &self.preperiod, &self.period)
    }
}
