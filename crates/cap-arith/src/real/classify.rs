//! Whether a number is rational, quadratic, or a rational combination of 1 and another.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::{Real, Repr};
use crate::limits::DEFAULT_PRECISION;
use crate::symbolic::{Class, Fraction, Sum, integer_relation};
use crate::{Error, Quadratic, Result, abbreviate, rational};

impl Real {
    /// Whether the number lies in a class where equality is decided: it is algebraic, or a
    /// rational function of π, or of e, with algebraic coefficients.
    pub fn is_decidable(&self) -> bool {
        match &self.0 {
            Repr::Quadratic(_) => true,
            Repr::Symbolic(fraction, _) => Class::of(fraction.atoms()).decided,
        }
    }

    /// The number as a [`Quadratic`], if it is held as one. This is free, and succeeds for the
    /// parsed numbers that are quadratic and for arithmetic within one quadratic field.
    #[inline]
    pub fn as_quadratic(&self) -> Option<&Quadratic> {
        match &self.0 {
            Repr::Quadratic(x) => Some(x),
            Repr::Symbolic(..) => None,
        }
    }

    fn relation(
        &self,
        sums: &[Sum],
        question: impl FnOnce() -> String,
    ) -> Result<Option<Vec<BigInt>>> {
        integer_relation(sums, self.precision().unwrap_or(DEFAULT_PRECISION))
            .ok_or_else(|| self.undecided(format!("whether {}", question())))
    }

    /// The number as a fraction, or `None` if it is provably irrational.
    ///
    /// # Errors
    /// Undecided, as a rule, for a number that is not [decidable](Self::is_decidable).
    pub fn to_rational(&self) -> Result<Option<BigRational>> {
        if let Repr::Quadratic(x) = &self.0 {
            return Ok(x.to_rational());
        }
        let (above, below) = self.fraction().expanded();
        let relation =
            self.relation(&[below, above], || format!("{} is rational", abbreviate(self)))?;
        Ok(relation.map(|r| rational::new(-&r[0], r[1].clone())))
    }

    /// The number as a [`Quadratic`] however it is spelt, or `None` if it is provably neither
    /// rational nor quadratic.
    ///
    /// # Errors
    /// Undecided, as a rule, for a number that is not [decidable](Self::is_decidable).
    pub fn to_quadratic(&self) -> Result<Option<Quadratic>> {
        if let Repr::Quadratic(x) = &self.0 {
            return Ok(Some(x.clone()));
        }
        if let Ok(Some(rational)) = self.to_rational() {
            return Ok(Some(rational.into()));
        }
        let (above, below) = self.fraction().expanded();
        let powers = [below.mul(&below), above.mul(&below), above.mul(&above)];
        let question = || format!("{} is quadratic", abbreviate(self));
        let Some(relation) = self.relation(&powers, question)? else {
            return Ok(None);
        };
        let [c, b, a] = [0, 1, 2].map(|k| relation[k].clone());
        if a.is_zero() {
            return Ok(Some(rational::new(-c, b).into()));
        }
        // 2ax + b = ±√(b² − 4ac).
        let side = (self * (&a * 2u8) + &b).sign()? as i32;
        let discriminant = (&b * &b - &a * c * 4u8).abs();
        Ok(Some(Quadratic::with_radicand(-b, side.into(), &discriminant, a * 2)))
    }

    /// The number held as a [`Quadratic`] if it is provably one, and otherwise unchanged.
    #[must_use]
    pub fn simplified(self) -> Self {
        match self.to_quadratic() {
            Ok(Some(quadratic)) => quadratic.into(),
            _ => self,
        }
    }

    /// The rationals (a, b) with x = a + b·basis, or `None` if there are provably none. The
    /// basis must be irrational.
    ///
    /// # Errors
    /// If the basis turns out to be rational. Undecided, unless the relation is plain from the
    /// spelling, for numbers that are not [decidable](Self::is_decidable) together.
    pub fn coordinates_in(&self, basis: &Self) -> Result<Option<(BigRational, BigRational)>> {
        if let (Repr::Quadratic(x), Repr::Quadratic(basis)) = (&self.0, &basis.0) {
            return x.coordinates_in(basis);
        }
        let fractions = [&Sum::one().into(), &*basis.fraction(), &*self.fraction()];
        let (sums, _) = Fraction::over_common_denominator(&fractions);
        let question = || {
            let (x, basis) = (abbreviate(self), abbreviate(basis));
            format!("{x} is a rational combination of 1 and {basis}")
        };
        let judge = if self.precision() >= basis.precision() { self } else { basis };
        match judge.relation(&sums, question)? {
            Some(r) if r[2].is_zero() => Err(Error::needs_irrational(basis)),
            Some(r) => Ok(Some([&r[0], &r[1]].map(|n| rational::new(-n, r[2].clone())).into())),
            None => Ok(None),
        }
    }
}
