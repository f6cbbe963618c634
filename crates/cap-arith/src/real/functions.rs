//! Logarithms, exponentials, sines and cosines, and roots of polynomials.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::Real;
use crate::limits::{MAX_DEGREE, MAX_POLYNOMIAL_BITS, MAX_ROOT_INDEX_BITS};
use crate::polynomial::{Polynomial, RealRoot, cosine_polynomial};
use crate::symbolic::{Atom, Function, Kind};
use crate::{Error, Result, abbreviate};

/// Arguments stay below 2 to these powers, for exp and for the sinusoids.
const MAX_EXP_BITS: u64 = 20;
const MAX_ANGLE_BITS: u64 = 4096;

fn half() -> BigRational {
    BigRational::new_raw(1.into(), 2.into())
}

impl Real {
    fn applied(function: Function, argument: &Self) -> Result<Self> {
        let kind = Kind::Applied(function, argument.fraction().into_owned());
        Self::atom(Atom::new(kind), argument.precision()).within_limits()
    }

    fn check_argument(&self, most_bits: u64) -> Result<()> {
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

    /// With a longer denominator, e^x and cos(πx) are held like any other value of the function.
    fn to_simple_rational(&self) -> Option<BigRational> {
        self.to_rational().ok()?.filter(|x| x.denom().bits() <= MAX_ROOT_INDEX_BITS)
    }

    /// The natural logarithm.
    ///
    /// # Errors
    /// Unless x is provably positive.
    pub fn ln(&self) -> Result<Self> {
        if !self.sign()?.is_gt() {
            return Err(Error::domain(self, "a logarithm needs a positive argument"));
        }
        let x = self.clone().simplified();
        if x.as_quadratic().is_some_and(|x| *x == 1.into()) {
            return Ok(Self::zero());
        }
        match x.fraction().as_sum().and_then(|sum| sum.as_power_of(&Atom::e())) {
            Some((factor, exponent)) if factor.is_one() => Ok(exponent.clone().into()),
            _ => Self::applied(Function::Ln, &x),
        }
    }

    /// eˣ.
    ///
    /// # Errors
    /// If |x| is 2²⁰ or more.
    pub fn exp(&self) -> Result<Self> {
        self.check_argument(MAX_EXP_BITS)?;
        match self.to_simple_rational() {
            Some(exponent) => Self::e().pow(&exponent.into()),
            None => Self::applied(Function::Exp, self),
        }
    }

    /// The cosine. At a rational multiple of π it is held as the algebraic number that it is.
    ///
    /// # Errors
    /// If |x| is 2⁴⁰⁹⁶ or more.
    pub fn cos(&self) -> Result<Self> {
        self.sinusoid(Function::Cos, &BigRational::zero())
    }

    /// The sine. At a rational multiple of π it is held as the algebraic number that it is.
    ///
    /// # Errors
    /// If |x| is 2⁴⁰⁹⁶ or more.
    pub fn sin(&self) -> Result<Self> {
        self.sinusoid(Function::Sin, &half())
    }

    /// The tangent.
    ///
    /// # Errors
    /// At a pole, or if |x| is 2⁴⁰⁹⁶ or more.
    pub fn tan(&self) -> Result<Self> {
        Ok((self.sin()? / self.cos()?)?.simplified())
    }

    /// The function x ↦ cos(x − π·delay).
    fn sinusoid(&self, function: Function, delay: &BigRational) -> Result<Self> {
        self.check_argument(MAX_ANGLE_BITS)?;
        let Some(angle) = (self / Self::pi())?.to_simple_rational() else {
            return Self::applied(function, self);
        };
        // Fold the angle into [0, 1/2].
        let angle = angle - delay;
        let turns = (&angle + half()).floor();
        let angle = num_traits::Signed::abs(&(angle - &turns));
        let value = if angle.is_zero() {
            Self::one()
        } else if angle == half() {
            Self::zero()
        } else {
            let polynomial = cosine_polynomial(&angle);
            let is_quadratic = polynomial.as_ref().is_some_and(|p| p.degree() <= 2);
            let cosine = Self::atom(Atom::new(Kind::Cosine(angle, polynomial)), None);
            if is_quadratic { cosine.simplified() } else { cosine }
        };
        Ok(if turns.numer().bit(0) { -value } else { value })
    }

    /// The distinct real roots of a polynomial, in increasing order. Its coefficients start
    /// from the constant term, and it need not be irreducible.
    ///
    /// # Errors
    /// If the polynomial is constant, or past a [limit](crate::limits).
    pub fn polynomial_roots(coefficients: &[BigInt]) -> Result<Vec<Self>> {
        Ok(Self::unsimplified_roots(coefficients)?.into_iter().map(Self::simplified).collect())
    }

    fn unsimplified_roots(coefficients: &[BigInt]) -> Result<Vec<Self>> {
        let polynomial = Polynomial::new(coefficients.to_vec());
        let degree = polynomial.degree();
        if degree == 0 {
            return Err(Error::domain(&polynomial, "a root needs a polynomial that holds x"));
        }
        if degree > MAX_DEGREE {
            return Err(Error::degree_too_high());
        }
        if degree as u64 * polynomial.height() > MAX_POLYNOMIAL_BITS {
            let what = "the polynomial's degree times the bits of its largest coefficient";
            return Err(Error::limit(what, MAX_POLYNOMIAL_BITS, "use smaller coefficients"));
        }
        let roots = RealRoot::all(&polynomial)?.into_iter();
        Ok(roots.map(|root| Self::atom(Atom::new(Kind::Root(root)), None)).collect())
    }

    /// The real root of a polynomial that is nearest to a number. Its coefficients start from
    /// the constant term, and it need not be irreducible.
    ///
    /// # Errors
    /// If there is no real root, two are equally near, or the polynomial is past a
    /// [limit](crate::limits).
    pub fn polynomial_root(coefficients: &[BigInt], near: &Self) -> Result<Self> {
        let mut roots = Self::unsimplified_roots(coefficients)?.into_iter();
        let mut nearest = roots.next().ok_or_else(|| {
            let polynomial = Polynomial::new(coefficients.to_vec());
            Error::domain(&polynomial, "it has no real root; check its signs")
        })?;
        for next in roots {
            match (near * 2).compare(&(&nearest + &next))? {
                Ordering::Less => break,
                Ordering::Greater => nearest = next,
                Ordering::Equal => {
                    let [low, high] = [nearest, next].map(|root| abbreviate(&root.simplified()));
                    let rule = format!(
                        "it is equally near the roots {low} and {high}; move it towards one"
                    );
                    return Err(Error::domain(near, rule));
                }
            }
        }
        Ok(nearest.simplified())
    }
}
