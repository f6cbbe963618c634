//! Whether a number is rational, quadratic, algebraic, or a rational combination of 1 and another.
//!
//! Throughout, `Ok(None)` is a proof, and what is not known is an error.

use std::sync::OnceLock;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::{Real, Repr};
use crate::limits::{MAX_GUESSED_DEGREE, MAX_PRECISION};
use crate::monitor::checkpoint;
use crate::polynomial::Polynomial;
use crate::symbolic::{
    Annihilator, Atom, Decision, Expansion, Fraction, Kind, Nature, Sum, annihilator,
    guess_relation, integer_relation, working_precisions,
};
use crate::{Algebraic, Error, ErrorKind, Quadratic, Result, abbreviate, rational};

/// The bits with which a quadratic is guessed: before an exact search, and in place of one.
const QUICK_GUESS_BITS: u64 = 192;
const THOROUGH_GUESS_BITS: u64 = 1024;

/// What was proved before, or else now. A failure is not kept: more precision may end it.
fn remembered<T: Clone>(known: &OnceLock<T>, prove: impl FnOnce() -> Result<T>) -> Result<T> {
    if let Some(verdict) = known.get() {
        cov_mark::hit!(verdict_remembered);
        return Ok(verdict.clone());
    }
    let verdict = prove()?;
    Ok(known.get_or_init(|| verdict).clone())
}

impl Real {
    /// Whether a theorem tells this number from every algebraic one: it is algebraic, a rational
    /// function of one number that is known to be transcendental, or a quotient of linear forms
    /// in π and logarithms. Even then a question can be past the [limits](crate::limits), and two
    /// such numbers, as π and e, need not be decidable together.
    ///
    /// ```
    /// let is_decidable = |text: &str| text.parse::<cap_arith::Real>().unwrap().is_decidable();
    /// assert!(is_decidable("1/(pi - sqrt(2))") && is_decidable("ln(3)/ln(2)"));
    /// assert!(!is_decidable("pi + e") && !is_decidable("ln(2)*ln(3)"));
    /// ```
    pub fn is_decidable(&self) -> bool {
        match &self.0 {
            Repr::Quadratic(_) => true,
            Repr::Symbolic(fraction, precision) => {
                let (numerator, denominator) = fraction.expanded();
                Expansion::new(&[numerator, denominator], *precision).is_independent()
            }
        }
    }

    /// The number as a [`Quadratic`], if it happens to be held as one. This is free, and is for
    /// choosing a fast path. `None` proves nothing: [`to_quadratic`](Self::to_quadratic) does.
    #[inline]
    pub fn as_quadratic(&self) -> Option<&Quadratic> {
        self.held_quadratic()
    }

    #[inline]
    pub(crate) fn held_quadratic(&self) -> Option<&Quadratic> {
        match &self.0 {
            Repr::Quadratic(x) => Some(x),
            Repr::Symbolic(..) => None,
        }
    }

    /// The answer, or the error that names the open question: whether this number is `what`.
    fn decided<T>(&self, decision: Decision<T>, what: &str) -> Result<T> {
        decision.map_err(|_| self.undecided(format!("whether {} is {what}", abbreviate(self))))
    }

    /// The number as a quotient of algebraic sums, or `None` if it is provably transcendental.
    fn algebraic_parts(&self, what: &str) -> Result<Option<(Sum, Sum)>> {
        let nature = Nature::of(&self.fraction(), self.precision_or_default());
        Ok(match self.decided(nature, what)? {
            Nature::Algebraic { numerator, denominator } => Some((numerator, denominator)),
            Nature::Transcendental => None,
        })
    }

    /// The number as a fraction however it is spelt, or `None` if it is provably irrational.
    ///
    /// # Errors
    /// Undecided, as a rule, for a number that is not [decidable](Self::is_decidable), and for
    /// one whose relation is past the [limits](crate::limits).
    ///
    /// ```
    /// use cap_arith::{ErrorKind, Real};
    ///
    /// let rational = |text: &str| text.parse::<Real>()?.to_rational();
    /// assert_eq!(rational("ln(8)/ln(4)")?.unwrap().to_string(), "3/2");
    /// assert_eq!(rational("ln(3)/ln(2)")?, None);
    /// assert_eq!(rational("pi + e").unwrap_err().kind(), ErrorKind::Undecided);
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn to_rational(&self) -> Result<Option<BigRational>> {
        let known = match &self.0 {
            Repr::Quadratic(x) => return Ok(x.to_rational()),
            Repr::Symbolic(symbolic, _) => symbolic.quadratic.get(),
        };
        if let Some(quadratic) = known {
            return Ok(quadratic.as_ref().and_then(Quadratic::to_rational));
        }
        let Some((above, below)) = self.algebraic_parts("rational")? else { return Ok(None) };
        let relation = integer_relation(&[below, above], self.precision_or_default());
        Ok(self.decided(relation, "rational")?.map(|r| rational::new(-&r[0], r[1].clone())))
    }

    /// The number as an integer however it is spelt, or `None` if it provably is none.
    pub(crate) fn to_integer(&self) -> Result<Option<BigInt>> {
        let nearest = self.to_fixed_point(0)?;
        // An integer is within 1 of no other.
        Ok((self - &nearest).sign()?.is_eq().then_some(nearest))
    }

    /// The number as a [`Quadratic`] however it is spelt, or `None` if it is provably neither
    /// rational nor quadratic. It is free for a number that is held as one.
    ///
    /// # Errors
    /// Undecided, as a rule, for a number that is not [decidable](Self::is_decidable), and for
    /// one whose relation is past the [limits](crate::limits).
    ///
    /// ```
    /// use cap_arith::Real;
    ///
    /// let x = "2^(1/3) * 2^(1/6) + cos(pi/7)".parse::<Real>()? - "cos(pi/7)".parse::<Real>()?;
    /// assert_eq!(x.to_quadratic()?.unwrap().to_string(), "sqrt(2)");
    /// assert_eq!(Real::pi().to_quadratic()?, None);
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn to_quadratic(&self) -> Result<Option<Quadratic>> {
        match &self.0 {
            Repr::Quadratic(x) => Ok(Some(x.clone())),
            Repr::Symbolic(symbolic, _) => {
                remembered(&symbolic.quadratic, || self.find_quadratic())
            }
        }
    }

    fn find_quadratic(&self) -> Result<Option<Quadratic>> {
        let (fraction, precision) = (self.fraction(), self.precision_or_default());
        // A radical can be removed from x − q, but not from a polynomial in x.
        if fraction.atoms().any(|atom: &Atom| matches!(atom.kind(), Kind::Surd(_)))
            && let Some(guess) = self.guess_quadratic(QUICK_GUESS_BITS)
            && (self - &guess).sign().is_ok_and(|sign| sign.is_eq())
        {
            return Ok(Some(guess));
        }
        let Some((above, below)) = self.algebraic_parts("quadratic")? else { return Ok(None) };
        // This comes first, as three sums with two relations would hide the linear one.
        if let Ok(Some(r)) = integer_relation(&[below.clone(), above.clone()], precision) {
            return Ok(Some(rational::new(-&r[0], r[1].clone()).into()));
        }
        let powers = [below.mul(&below), above.mul(&below), above.mul(&above)];
        let relation = match self.decided(integer_relation(&powers, precision), "quadratic") {
            Ok(relation) => relation,
            // Long coefficients defeat that search, but need not hide the minimal polynomial.
            Err(undecided) => match self.to_algebraic().map_err(|_| undecided)? {
                Some(x) if x.degree() <= 2 => {
                    Some([x.minimal_polynomial(), &[BigInt::ZERO]].concat())
                }
                _ => None,
            },
        };
        relation.map(|relation| self.nearest_root(&relation)).transpose()
    }

    /// The root of c + bx + ax² on this number's side of the vertex.
    fn nearest_root(&self, coefficients: &[BigInt]) -> Result<Quadratic> {
        let [c, b, a] = [0, 1, 2].map(|k| coefficients[k].clone());
        if a.is_zero() {
            return Quadratic::from(-c).checked_div(&b.into());
        }
        // 2ax + b = ±√(b² − 4ac).
        let discriminant = (&b * &b - &a * c * 4u8).abs();
        let side = if discriminant.is_zero() { 0 } else { (self * (&a * 2u8) + &b).sign()? as i32 };
        Ok(Quadratic::with_radicand(-b, side.into(), &discriminant, a * 2))
    }

    /// A simple quadratic with this number's digits. It proves nothing either way.
    fn guess_quadratic(&self, bits: u64) -> Option<Quadratic> {
        let scaled = self.fraction().enclose(2 * bits)?;
        let is_sharp = scaled.width_exponent() <= -(bits as i64) && scaled.top() <= bits as i64;
        let rounded = is_sharp.then(|| scaled.at_exponent(-(bits as i64)).low)?;
        let x = Sum::constant(rational::new(rounded, BigInt::from(1) << bits));
        let linear = guess_relation(&[Sum::one(), x.clone()], bits);
        let relation = match linear {
            Some(relation) => [relation, vec![BigInt::zero()]].concat(),
            None => guess_relation(&[Sum::one(), x.clone(), x.mul(&x)], bits)?,
        };
        self.nearest_root(&relation).ok()
    }

    /// As [`to_quadratic`](Self::to_quadratic), but a number that no theorem covers, such as
    /// π + e, is presumed to be neither rational nor quadratic, unless it has the first thousand
    /// bits of a simple one. This serves conventions, such as a default, and never a verdict.
    #[doc(hidden)]
    pub fn presumed_quadratic(&self) -> Result<Option<Quadratic>> {
        match self.to_quadratic() {
            Err(error) if error.kind() == ErrorKind::Undecided && !self.is_decidable() => {
                let guess = self.guess_quadratic(THOROUGH_GUESS_BITS);
                match guess.map(|guess| Ok((self.compare(&Self::from(&guess))?, guess))) {
                    Some(Ok((side, guess))) => Ok(side.is_eq().then_some(guess)),
                    Some(Err::<_, Error>(_)) => Err(error),
                    None => checkpoint().map(|()| None),
                }
            }
            known => known,
        }
    }

    /// The same number, held as a [`Quadratic`] if it is proved to be one, which makes it faster
    /// and shorter. That it comes back unchanged proves nothing.
    #[must_use]
    pub fn simplified(self) -> Self {
        match self.to_quadratic() {
            Ok(Some(quadratic)) => quadratic.into(),
            _ => self,
        }
    }

    /// The number with its minimal polynomial, or `None` if it is provably transcendental.
    ///
    /// # Errors
    /// Undecided, as a rule, for a number that is not [decidable](Self::is_decidable). A limit is
    /// reached if the degree is above [`MAX_GUESSED_DEGREE`] and the polynomial is not plain from
    /// the spelling, or if its coefficients are too long to find.
    pub fn to_algebraic(&self) -> Result<Option<Algebraic>> {
        let polynomial = match &self.0 {
            Repr::Quadratic(x) => Some(Polynomial::new(x.minimal_polynomial())),
            Repr::Symbolic(symbolic, _) => {
                remembered(&symbolic.minimal_polynomial, || self.find_minimal_polynomial())?
            }
        };
        Ok(polynomial.map(|polynomial| Algebraic::new(self.clone(), polynomial)))
    }

    fn find_minimal_polynomial(&self) -> Result<Option<Polynomial>> {
        let Some((above, below)) = self.algebraic_parts("algebraic")? else { return Ok(None) };
        let too_high = || {
            let what = "the degree of a minimal polynomial that is searched for";
            let advice = "give the number as root(…), or use a simpler one";
            checkpoint().err().unwrap_or(Error::limit(what, MAX_GUESSED_DEGREE as u64, advice))
        };
        let polynomial = match annihilator(&above, &below).map_err(|_| too_high())? {
            Annihilator::Minimal(polynomial) => polynomial,
            Annihilator::Proved(multiple) => {
                self.nearest_factor(&multiple)?.ok_or_else(too_high)?
            }
            Annihilator::Guessed(multiple) => {
                let factor = self.nearest_factor(&multiple)?.ok_or_else(too_high)?;
                let vanishes = Sum::homogeneous_value(&factor, &above, &below)
                    .and_then(|value| value.vanishes(self.precision_or_default()));
                if !self.decided(vanishes, &format!("a root of {}", abbreviate(&factor)))? {
                    return Err(too_high());
                }
                cov_mark::hit!(minimal_polynomial_guessed);
                factor
            }
        };
        Ok(Some(polynomial))
    }

    /// The one irreducible factor that enclosures do not rule out as vanishing at this number.
    fn nearest_factor(&self, polynomial: &Polynomial) -> Result<Option<Polynomial>> {
        let mut factors = polynomial.irreducible_factors()?;
        for bits in working_precisions(128, MAX_PRECISION.into()) {
            if factors.len() <= 1 {
                return Ok(factors.pop());
            }
            if let Some(x) = self.fraction().enclose(bits) {
                factors.retain(|factor| factor.enclose_value(&x, bits).sign().is_none());
            }
        }
        Ok(None)
    }

    /// Whether this irrational is (at + b)/(ct + d), for the given irrational t and some integers.
    #[doc(hidden)]
    pub fn is_mobius_image_of(&self, t: &Self) -> Result<bool> {
        let numbers = [Self::from(1), t.clone(), self.clone(), self * t];
        let fractions = numbers.map(|x| x.fraction().into_owned());
        let (sums, _) = Fraction::over_common_denominator(&fractions.each_ref());
        let relation = integer_relation(&sums, self.precision_or_default());
        Ok(self.decided(relation, &format!("a Möbius image of {}", abbreviate(t)))?.is_some())
    }

    /// The rationals (a, b) with x = a + b·basis, or `None` if there are provably none. The
    /// basis must be irrational.
    ///
    /// # Errors
    /// If the basis turns out to be rational. Undecided, unless the relation is plain from the
    /// spelling, for numbers that are not [decidable](Self::is_decidable) together.
    ///
    /// ```
    /// use cap_arith::Real;
    ///
    /// let (a, b) = "tau^5".parse::<Real>()?.coordinates_in(&Real::tau())?.unwrap();
    /// assert_eq!(format!("{a} + {b}τ"), "3 + 5τ");
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn coordinates_in(&self, basis: &Self) -> Result<Option<(BigRational, BigRational)>> {
        if let (Repr::Quadratic(x), Repr::Quadratic(basis)) = (&self.0, &basis.0) {
            return x.coordinates_in(basis);
        }
        let fractions = [&Sum::one().into(), &*basis.fraction(), &*self.fraction()];
        let (sums, _) = Fraction::over_common_denominator(&fractions);
        let more_precise = if self.precision() >= basis.precision() { self } else { basis };
        let relation =
            integer_relation(&sums, more_precise.precision_or_default()).map_err(|_| {
                let (x, basis) = (abbreviate(self), abbreviate(basis));
                more_precise
                    .undecided(format!("whether {x} is a rational combination of 1 and {basis}"))
            })?;
        match relation {
            Some(r) if r[2].is_zero() => Err(Error::needs_irrational(basis)),
            Some(r) => Ok(Some([&r[0], &r[1]].map(|n| rational::new(-n, r[2].clone())).into())),
            None => Ok(None),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_verdict_is_proved_once_and_stays_with_its_own_number() {
        let x = Real::from(2).pow(&BigRational::new(1.into(), 3.into()).into()).unwrap() + 1;
        let text = |x: &Real| x.to_algebraic().unwrap().unwrap().minimal_polynomial_text();
        assert_eq!((x.to_quadratic().unwrap(), text(&x).as_str()), (None, "x^3-3*x^2+3*x-3"));

        cov_mark::check_count!(verdict_remembered, 2);
        let copy = x.clone();
        assert_eq!((copy.to_quadratic().unwrap(), text(&copy)), (None, "x^3-3*x^2+3*x-3".into()));
        assert_eq!(text(&-x), "x^3+3*x^2+3*x+3");
    }
}
