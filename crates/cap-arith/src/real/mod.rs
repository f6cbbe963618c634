//! The general real number: a [`Quadratic`] where it can be, and a symbolic fraction elsewhere.

mod approximate;
mod arithmetic;
mod classify;
mod compare;
mod exponential;
mod powers;
mod roots;
mod trigonometric;

use std::borrow::Cow;
use std::fmt;
use std::ops::Deref;
use std::str::FromStr;
use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use crate::limits::{
    DEFAULT_PRECISION, MAX_BITS, MAX_NESTED_FUNCTIONS, MAX_ROOT_INDEX_BITS, MAX_TERMS,
};
use crate::polynomial::Polynomial;
use crate::symbolic::{Atom, Fraction, Notation, Sum};
use crate::{Error, Parser, Quadratic, Result, display};

/// An exact real number.
///
/// Sums, differences and products never fail. Division gives a `Result`, and so does whatever
/// needs a sign. A sign is never guessed: it comes from a certified enclosure, or from a proof that
/// the number is 0.
///
/// Such proofs cover algebraic numbers, rational functions of one transcendental number such as π,
/// and linear forms in logarithms: see [`is_decidable`](Self::is_decidable). Two equal numbers
/// that are spelt differently give [`Error::Undecided`] outside those classes, and also inside
/// them if the degree runs into the tens of thousands, as with several `root(…)` of high degree.
///
/// `==` and `<` are true only when proved, so for an undecided pair both are false, as for NaN.
/// Use [`compare`](Self::compare) to tell that case apart.
///
/// ```
/// use cap_arith::{ErrorKind, Real};
///
/// let x: Real = "(sqrt(2) + sqrt(3))^2".parse()?;
/// assert_eq!(x.to_string(), "5+2*sqrt(6)");
/// assert!((&x / Real::pi())? > Real::from(3));
///
/// let hidden_zero: Real = "sin(1)^2 + cos(1)^2 - 1".parse()?;
/// assert_eq!(hidden_zero.sign().unwrap_err().kind(), ErrorKind::Undecided);
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone)]
pub struct Real(Repr);

#[derive(Clone)]
enum Repr {
    Quadratic(Quadratic),
    /// With the precision of its comparisons.
    Symbolic(Arc<Symbolic>, u32),
}

/// A fraction, with what has been proved of it. The parser, a set and a report each ask those
/// questions, and a proof can take seconds.
struct Symbolic {
    fraction: Fraction,
    quadratic: OnceLock<Option<Quadratic>>,
    minimal_polynomial: OnceLock<Option<Polynomial>>,
}

impl Symbolic {
    fn new(fraction: Fraction) -> Arc<Self> {
        Arc::new(Self { fraction, quadratic: OnceLock::new(), minimal_polynomial: OnceLock::new() })
    }
}

impl Deref for Symbolic {
    type Target = Fraction;

    fn deref(&self) -> &Fraction {
        &self.fraction
    }
}

impl Real {
    /// The number π, held exactly.
    pub fn pi() -> Self {
        Self::atom(Atom::pi(), None)
    }

    /// Euler's number e = 2.718…, held exactly.
    pub fn e() -> Self {
        Self::atom(Atom::e(), None)
    }

    /// The golden mean τ = (1 + √5)/2.
    pub fn tau() -> Self {
        Quadratic::tau().into()
    }

    /// The same number, with another precision in bits for its comparisons.
    ///
    /// A comparison is undecided once enclosures of this many bits, plus four times the bits in
    /// the operands, still overlap. A result has the highest precision of its operands. The
    /// default is [`DEFAULT_PRECISION`]. Quadratic numbers need none, and keep none.
    #[must_use]
    pub fn with_precision(mut self, bits: u32) -> Self {
        if let Repr::Symbolic(_, precision) = &mut self.0 {
            *precision = bits.max(1);
        }
        self
    }

    /// The [precision](Self::with_precision) of its comparisons in bits, or `None` for a number
    /// that is held as a quadratic and needs none.
    pub fn precision(&self) -> Option<u32> {
        match self.0 {
            Repr::Quadratic(_) => None,
            Repr::Symbolic(_, precision) => Some(precision),
        }
    }

    fn precision_or_default(&self) -> u32 {
        self.precision().unwrap_or(DEFAULT_PRECISION)
    }

    fn atom(atom: Atom, precision: Option<u32>) -> Self {
        Self::symbolic(Sum::power_of(atom, BigRational::one()).into(), precision)
    }

    fn symbolic(fraction: Fraction, precision: Option<u32>) -> Self {
        Self(match fraction.as_quadratic() {
            Some(quadratic) => Repr::Quadratic(quadratic),
            None => Repr::Symbolic(Symbolic::new(fraction), precision.unwrap_or(DEFAULT_PRECISION)),
        })
    }

    pub(crate) fn fraction(&self) -> Cow<'_, Fraction> {
        match &self.0 {
            Repr::Quadratic(x) => Cow::Owned(Sum::from(x).into()),
            Repr::Symbolic(fraction, _) => Cow::Borrowed(fraction),
        }
    }

    /// The exact form in SageMath's spelling, with `log` for `ln` and `arctan` for `atan`. Its
    /// `SR(…)` reads all but `root(…)`, and the [`Parser`] reads it all back.
    ///
    /// ```
    /// let x: cap_arith::Real = "ln(2) + atan(3)".parse()?;
    /// assert_eq!(x.to_sage(), "log(2)+arctan(3)");
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn to_sage(&self) -> String {
        self.text_in(Notation::Sage)
    }

    pub(crate) fn exact_text(&self) -> String {
        self.text_in(Notation::Plain)
    }

    fn text_in(&self, notation: Notation) -> String {
        match &self.0 {
            Repr::Quadratic(x) => x.exact_text(),
            Repr::Symbolic(fraction, _) => notation.fraction(fraction),
        }
    }

    /// Roughly the bits in the largest term.
    pub(crate) fn size(&self) -> u64 {
        match &self.0 {
            Repr::Quadratic(x) => x.size(),
            Repr::Symbolic(fraction, _) => fraction.size(),
        }
    }

    pub(crate) fn terms(&self) -> usize {
        match &self.0 {
            Repr::Quadratic(_) => 1,
            Repr::Symbolic(fraction, _) => fraction.terms(),
        }
    }

    /// The number itself, unless it is past a limit of size.
    #[doc(hidden)]
    pub fn within_limits(self) -> Result<Self> {
        if self.size().saturating_mul(self.terms() as u64) > MAX_BITS {
            return Err(Error::too_many_bits());
        }
        if self.terms() > MAX_TERMS {
            let advice = "use lower powers, or fewer different radicals and functions";
            return Err(Error::limit("the terms of a number", MAX_TERMS as u64, advice));
        }
        let Repr::Symbolic(fraction, _) = &self.0 else { return Ok(self) };
        if fraction.root_index_bits() > MAX_ROOT_INDEX_BITS {
            return Err(Error::root_index_too_large());
        }
        if fraction.depth() > MAX_NESTED_FUNCTIONS {
            let advice = "nest fewer radicals and functions";
            return Err(Error::limit("the depth of a number", MAX_NESTED_FUNCTIONS as u64, advice));
        }
        Ok(self)
    }
}

impl From<Quadratic> for Real {
    #[inline]
    fn from(x: Quadratic) -> Self {
        Self(Repr::Quadratic(x))
    }
}

impl From<&Quadratic> for Real {
    #[inline]
    fn from(x: &Quadratic) -> Self {
        x.clone().into()
    }
}

impl From<&Real> for Real {
    fn from(x: &Real) -> Self {
        x.clone()
    }
}

macro_rules! from_rational {
    ($($type:ty),*) => {$(
        impl From<$type> for Real {
            #[inline]
            fn from(x: $type) -> Self {
                Quadratic::from(x).into()
            }
        }
    )*};
}
from_rational!(i32, i64, i128, u32, u64, u128, usize, BigInt, &BigInt, BigRational);

impl Default for Real {
    fn default() -> Self {
        0.into()
    }
}

impl FromStr for Real {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Parser::new().real(text)
    }
}

/// The exact form, which reads back. With a precision, as in `{:.3}`, it is so many decimals,
/// correctly rounded.
impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display::padded(f, &display::text(self, f.precision()))
    }
}

impl fmt::Debug for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
