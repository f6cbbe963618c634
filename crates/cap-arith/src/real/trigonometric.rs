//! Sines, cosines, tangents and their inverses. Each is algebraic, or a multiple of π, where it
//! should be.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::Real;
use crate::polynomial::cosine_polynomial;
use crate::rational::half;
use crate::symbolic::{Atom, Function, Kind};
use crate::{Error, Result, farey_neighbours};

/// The argument of a sinusoid stays below 2 to this power.
const MAX_ANGLE_BITS: u64 = 4096;

/// An inverse is recognised as π times a fraction with up to so many bits in its denominator.
const RECOGNISED_BITS: u64 = 32;

impl Real {
    /// The cosine. At a rational multiple of π it is held as the algebraic number that it is.
    ///
    /// # Errors
    /// If |x| is 2⁴⁰⁹⁶ or more.
    pub fn cos(&self) -> Result<Self> {
        match self.as_point_on_circle()? {
            Some([cosine, _]) => Ok(cosine),
            None => self.sinusoid(Function::Cos, &BigRational::zero()),
        }
    }

    /// The sine. At a rational multiple of π it is held as the algebraic number that it is.
    ///
    /// # Errors
    /// If |x| is 2⁴⁰⁹⁶ or more.
    pub fn sin(&self) -> Result<Self> {
        match self.as_point_on_circle()? {
            Some([_, sine]) => Ok(sine),
            None => self.sinusoid(Function::Sin, &half()),
        }
    }

    /// The tangent, algebraic at a rational multiple of π.
    ///
    /// # Errors
    /// At a pole, or if |x| is 2⁴⁰⁹⁶ or more.
    pub fn tan(&self) -> Result<Self> {
        match self.argument_of(Function::Atan) {
            Some(slope) => Ok(slope),
            None => Ok((self.sin()? / self.cos()?)?.simplified()),
        }
    }

    /// The cosine and the sine of an angle that is spelt as an inverse function.
    fn as_point_on_circle(&self) -> Result<Option<[Self; 2]>> {
        let other_side = |side: &Self| (1 - side.powi(2)?).sqrt();
        Ok(if let Some(cosine) = self.argument_of(Function::Acos) {
            Some([cosine.clone(), other_side(&cosine)?])
        } else if let Some(sine) = self.argument_of(Function::Asin) {
            Some([other_side(&sine)?, sine])
        } else if let Some(slope) = self.argument_of(Function::Atan) {
            let cosine = (1 + slope.powi(2)?).sqrt()?.recip()?;
            Some([cosine.clone(), cosine.limited_product(&slope)?])
        } else {
            None
        })
    }

    /// The function x ↦ cos(x − π·delay).
    fn sinusoid(&self, function: Function, delay: &BigRational) -> Result<Self> {
        self.check_argument(MAX_ANGLE_BITS)?;
        let Some(angle) = (self / Self::pi())?.as_simple_rational() else {
            return Self::applied(function, self);
        };
        // Fold the angle into [0, 1/2].
        let angle = angle - delay;
        let half_turns = (&angle + half()).floor();
        let angle = (angle - &half_turns).abs();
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
        Ok(if half_turns.numer().bit(0) { -value } else { value })
    }

    /// The angle in (−π/2, π/2) with this tangent, held as a multiple of π where it is one.
    ///
    /// # Errors
    /// If x is past a [limit](crate::limits).
    ///
    /// ```
    /// let slope: cap_arith::Real = "2 - sqrt(3)".parse()?;
    /// assert_eq!(slope.atan()?.to_string(), "pi/12");
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn atan(&self) -> Result<Self> {
        self.inverse(Function::Atan, |angle| Ok(angle.sin()? - angle.cos()? * self))
    }

    /// The angle in [−π/2, π/2] with this sine, held as a multiple of π where it is one.
    ///
    /// # Errors
    /// Unless −1 ≤ x ≤ 1 is proved.
    pub fn asin(&self) -> Result<Self> {
        match self.end_of_sinusoid()? {
            Some(end) => Self::pi() * end / 2,
            None => self.inverse(Function::Asin, |angle| Ok(angle.sin()? - self)),
        }
    }

    /// The angle in [0, π] with this cosine, held as a multiple of π where it is one.
    ///
    /// # Errors
    /// Unless −1 ≤ x ≤ 1 is proved.
    pub fn acos(&self) -> Result<Self> {
        match self.end_of_sinusoid()? {
            Some(end) => Self::pi() * (1 - end) / 2,
            None => self.inverse(Function::Acos, |angle| Ok(angle.cos()? - self)),
        }
    }

    /// ±1 if that is the number, and `None` between them.
    fn end_of_sinusoid(&self) -> Result<Option<i64>> {
        match (self.compare(&-Self::one())?, self.compare(&Self::one())?) {
            (Ordering::Greater, Ordering::Less) => Ok(None),
            (Ordering::Equal, _) => Ok(Some(-1)),
            (_, Ordering::Equal) => Ok(Some(1)),
            _ => Err(Error::domain(self, "a sine or a cosine lies between -1 and 1")),
        }
    }

    /// An inverse function's value. Its digits suggest a multiple of π, and that is used if the
    /// residual of the forward function is proved to be 0 there. Otherwise it stays an atom.
    fn inverse(
        &self,
        function: Function,
        residual: impl Fn(&Self) -> Result<Self>,
    ) -> Result<Self> {
        let value = Self::applied(function, &self.clone().simplified())?;
        let bits = 3 * RECOGNISED_BITS as i64;
        let near = Self::dyadic((&value / Self::pi())?.to_fixed_point(bits)?, -bits);
        let (below, above) = farey_neighbours(&near, &(BigInt::one() << RECOGNISED_BITS))?;
        for fraction in [below, above].map(Self::from) {
            let is_near = (&near - &fraction).magnitude()?.is_none_or(|size| size <= 8 - bits);
            let angle = Self::pi() * fraction;
            if is_near && residual(&angle)?.is_zero() {
                return Ok(angle);
            }
        }
        Ok(value)
    }
}
