//! The numbers whose greedy expansion in a base β has nothing after the point.

use std::fmt;

use cap_arith::{Beta, Digits, Interval, Real, Task, memory};
use num_traits::{One, Zero};

use crate::limits::MAX_LISTED_POINTS;
use crate::{CutProjectSet, Error, Result};

/// Why the β-integers ≥ 0 are not the points ≥ 0 of any cut-and-project set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NotCutAndProject {
    /// β is rational, or of degree above 2.
    NotQuadratic,
    /// β is a quadratic irrational, but no Pisot number.
    NotPisot,
    /// β is a quadratic Pisot number, but no unit.
    NotUnit,
}

impl fmt::Display for NotCutAndProject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotQuadratic => "beta is no quadratic irrational, as every factor of a self-similar cut-and-project set is",
            Self::NotPisot => "beta is no Pisot number, as every factor of a self-similar cut-and-project set is",
            Self::NotUnit => "beta is no unit, so the conjugates of its integers fill no window densely enough",
        })
    }
}

/// The β-integers Z_β. They are symmetric about 0, so they are listed from 0 up.
///
/// ```
/// use cap_sets::arith::Beta;
/// use cap_sets::{BetaIntegers, Preset, Real};
///
/// let integers = BetaIntegers::new(Beta::new(Real::tau())?);
/// assert_eq!(integers.first(4)?, [0.into(), 1.into(), Real::tau(), Real::tau() + 1]);
/// assert_eq!(integers.equal_set()?, Ok(Preset::TauIntegers.set()));
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct BetaIntegers {
    beta: Beta,
}

impl BetaIntegers {
    /// The β-integers of a base. Nothing is computed until they are asked for.
    pub fn new(beta: Beta) -> Self {
        Self { beta }
    }

    /// Whether the greedy expansion of |x| has nothing after the point.
    ///
    /// # Errors
    /// If a digit is undecided, or those of x would take more than 2¹⁷ bits.
    ///
    /// ```
    /// use cap_sets::arith::Beta;
    /// use cap_sets::{BetaIntegers, Real};
    ///
    /// let integers = BetaIntegers::new(Beta::new(Real::tau())?);
    /// assert!(integers.contains(&-Real::tau())? && !integers.contains(&2.into())?);
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn contains(&self, x: &Real) -> Result<bool> {
        // With no digit asked for, the fraction is complete only if the remainder is 0.
        Ok(self.beta.expand(&x.abs()?, 0)?.fraction().is_complete())
    }

    /// Tⁱ(1) for i below the count, which is at most the number of known digits.
    fn remainders(&self, development: &Digits, count: usize) -> Result<Vec<Real>> {
        let task = Task::start("gaps", Some(count as u64));
        let mut remainders = Vec::new();
        let mut remainder = Real::one();
        for digit in development.iter().take(count) {
            task.advance(1)?;
            let next = &remainder * self.beta.value() - Real::from(digit);
            remainders.push(std::mem::replace(&mut remainder, next));
        }
        Ok(remainders)
    }

    /// The distances between neighbours: 1, T(1), T²(1), …. It is `None` unless the Rényi
    /// development is complete within the budget, so that they are known to be finitely many.
    /// `None` therefore means "not known", and a larger budget may find them.
    ///
    /// # Errors
    /// If a digit is undecided, or the budget's digits would take more than 2¹⁷ bits.
    pub fn gaps(&self, budget: usize) -> Result<Option<Vec<Real>>> {
        let development = self.beta.renyi(budget)?;
        let count = development.prefix().len() + development.period().map_or(0, <[u64]>::len);
        development.is_complete().then(|| self.remainders(&development, count)).transpose()
    }

    /// The first so many, from 0 up.
    ///
    /// # Errors
    /// If the count exceeds [`MAX_LISTED_POINTS`], or they need more than 512 digits.
    pub fn first(&self, count: usize) -> Result<Vec<Real>> {
        const MAX_DIGITS: usize = 512;
        if count > MAX_LISTED_POINTS {
            return Err(Error::limit(
                "the numbers to list",
                MAX_LISTED_POINTS as u64,
                "ask for fewer",
            ));
        }
        // At least βⁿ of them, and at least n + 1, have at most n digits.
        let length = self.beta.digits_for(&count.into()).map_or(count, |digits| digits.min(count));
        if length > MAX_DIGITS {
            return Err(Error::limit(
                "the digits of a listed number",
                MAX_DIGITS as u64,
                "ask for fewer",
            ));
        }
        let development = self.beta.renyi(length + 1)?;
        let bounds: Vec<u64> = development.iter().take(length + 1).collect();
        let gaps = self.remainders(&development, length + 1)?;
        let highest = |state: usize| bounds[state] - u64::from(state + 1 == bounds.len());
        // An odometer. Before each digit stands the length of the suffix that d_β(1) starts with.
        let mut digits = vec![0; length];
        let mut states = vec![0; length + 1];
        let task = Task::start("integers", Some(count as u64));
        let mut integers = memory::with_capacity(count.max(1))?;
        integers.push(Real::zero());
        while integers.len() < count {
            task.advance(1)?;
            integers.push(&integers[integers.len() - 1] + &gaps[states[length]]);
            let Some(place) = (0..length).rfind(|&place| digits[place] < highest(states[place]))
            else {
                break;
            };
            digits[place] += 1;
            digits[place + 1..].fill(0);
            for place in place..length {
                states[place + 1] =
                    if digits[place] == bounds[states[place]] { states[place] + 1 } else { 0 };
            }
        }
        integers.truncate(count);
        Ok(integers)
    }

    /// The cut-and-project set with the same points ≥ 0, by the paper's `eq:1` and `eq:2`. There
    /// is one exactly if β is a quadratic Pisot unit.
    ///
    /// # Errors
    /// If it is undecided whether β is quadratic.
    pub fn equal_set(&self) -> Result<Result<CutProjectSet, NotCutAndProject>> {
        let beta = match self.beta.value().to_quadratic()?.filter(|beta| !beta.is_rational()) {
            None => return Ok(Err(NotCutAndProject::NotQuadratic)),
            Some(beta) if !beta.is_pisot() => return Ok(Err(NotCutAndProject::NotPisot)),
            Some(beta) if !beta.is_unit() => return Ok(Err(NotCutAndProject::NotUnit)),
            Some(beta) => beta,
        };
        let window = Interval::closed_open(-i32::from(beta.conjugate().sign().is_lt()), &beta)?;
        CutProjectSet::new(beta.conjugate().into(), beta.into(), window).map(Ok)
    }
}
