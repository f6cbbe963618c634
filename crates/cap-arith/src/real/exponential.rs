//! Logarithms and exponentials, and what all functions share.

use num_rational::BigRational;
use num_traits::{One, Zero};

use super::Real;
use crate::limits::MAX_ROOT_INDEX_BITS;
use crate::monitor::checkpoint;
use crate::symbolic::{Atom, Function, Kind, Sum, expand_logarithms};
use crate::{Error, Result};

/// The argument of exp stays below 2 to this power.
const MAX_EXP_BITS: u64 = 20;

impl Real {
    /// The value of a function, as an atom.
    pub(super) fn applied(function: Function, argument: &Self) -> Result<Self> {
        let kind = Kind::Applied(function, argument.fraction().into_owned());
        Self::atom(Atom::new(kind), argument.precision()).within_limits()
    }

    /// The x for which this number is spelt f(x).
    pub(super) fn argument_of(&self, function: Function) -> Option<Self> {
        let fraction = self.fraction();
        let (atom, multiple) = fraction.as_sum()?.as_multiple_of_atom()?;
        let argument = atom.argument_of(function).filter(|_| multiple.is_one())?;
        Some(Self::symbolic(argument.clone(), self.precision()))
    }

    pub(super) fn check_argument(&self, most_bits: u64) -> Result<()> {
        // A rough enclosure spares computing all the digits of a huge argument.
        let is_far_past = self.fraction().enclose(128).is_some_and(|rough| {
            rough.width_exponent() < rough.top() - 2 && rough.top() > most_bits as i64 + 2
        });
        if is_far_past || self.to_fixed_point(0)?.bits() > most_bits {
            let what = "the bits in the integer part of the function's argument";
            return Err(Error::limit(what, most_bits, "use a smaller argument"));
        }
        Ok(())
    }

    /// The number as a fraction with a short denominator. Otherwise eˣ and cos(πx) are held like
    /// any other value of the function, which is right whether or not x is rational.
    pub(super) fn as_simple_rational(&self) -> Option<BigRational> {
        self.to_rational().ok()?.filter(|x| x.denom().bits() <= MAX_ROOT_INDEX_BITS)
    }

    /// The natural logarithm. Those of products are related to those of their factors whenever
    /// a comparison needs it.
    ///
    /// # Errors
    /// Unless x is provably positive.
    ///
    /// ```
    /// use cap_arith::Real;
    /// assert_eq!(Real::from(6).ln()?, Real::from(2).ln()? + Real::from(3).ln()?);
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn ln(&self) -> Result<Self> {
        if !self.sign()?.is_gt() {
            return Err(Error::domain(self, "a logarithm needs a positive argument"));
        }
        let x = self.clone().simplified();
        if x.held_quadratic().is_some_and(|x| *x == 1.into()) {
            return Ok(Self::zero());
        }
        if let Some(exponent) = x.argument_of(Function::Exp) {
            return Ok(exponent);
        }
        match x.fraction().as_sum().and_then(|sum| sum.as_power_of(&Atom::e())) {
            Some((factor, exponent)) if factor.is_one() => Ok(exponent.clone().into()),
            _ => Self::applied(Function::Ln, &x),
        }
    }

    /// The logarithm to a base, held as a fraction where it is one.
    ///
    /// # Errors
    /// Unless x and the base are provably positive, and the base is not 1.
    ///
    /// ```
    /// use cap_arith::Real;
    /// assert_eq!(Real::from(8).log(&4.into())?.to_string(), "3/2");
    /// assert_eq!(Real::tau().powi(7)?.log(&Real::tau())?.to_string(), "7");
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn log(&self, base: &Self) -> Result<Self> {
        if !base.sign()?.is_gt() || base.compare(&Self::one())?.is_eq() {
            return Err(Error::domain(base, "the base of a logarithm is positive, and not 1"));
        }
        Ok((self.ln()? / base.ln()?)?.within_limits()?.simplified())
    }

    /// eˣ. It undoes logarithms, so exp(ln(8)/3) is 2.
    ///
    /// # Errors
    /// If |x| is 2²⁰ or more.
    pub fn exp(&self) -> Result<Self> {
        self.check_argument(MAX_EXP_BITS)?;
        if let Some(exponent) = self.as_simple_rational() {
            return Self::e().pow(&exponent.into());
        }
        let product = self.exp_as_product().or_else(|| self.over_basis()?.exp_as_product());
        checkpoint()?;
        product.map_or_else(|| Self::applied(Function::Exp, self), Ok)
    }

    /// The same number with its logarithms over one basis, in which ln 4/ln 2 cancels.
    fn over_basis(&self) -> Option<Self> {
        let (above, below) = self.fraction().expanded();
        let expanded = expand_logarithms(&[above, below], self.precision_or_default()).ok()?;
        let [above, below] = <[Sum; 2]>::try_from(expanded.sums).ok()?;
        let as_real = |sum: Sum| Self::symbolic(sum.into(), self.precision());
        (as_real(above) / as_real(below)).ok()
    }

    /// eˣ with each term r·ln y of x taken out as yʳ. It is `None` if there is no such term, or
    /// the product is past a limit, and then eˣ stays an atom.
    fn exp_as_product(&self) -> Option<Self> {
        let fraction = self.fraction();
        let mut rest = self.clone();
        let mut product = None;
        for term in fraction.as_sum()?.split_terms() {
            let Some((atom, multiple)) = term.as_multiple_of_atom() else { continue };
            let Some(argument) = atom.argument_of(Function::Ln) else { continue };
            let base = Self::symbolic(argument.clone(), self.precision());
            let power = base.pow(&multiple.clone().into()).ok()?;
            product = Some(power.limited_product(&product.unwrap_or_else(Self::one)).ok()?);
            rest -= Self::symbolic(term.into(), self.precision());
        }
        product?.limited_product(&rest.exp().ok()?).ok()
    }
}
