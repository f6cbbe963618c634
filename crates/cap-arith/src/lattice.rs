//! Points of Z², and the groups Z + Zε that they project onto.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::operators::{forward_assign, forward_binary, forward_neg};
use crate::{Error, ErrorKind, IntoInteger, Real, Result};

/// A pair of integers (a, b). In a [`Module`] Z + Zε it stands for a + bε.
///
/// Coordinates below 2⁶⁴ take no allocation, and larger ones never overflow.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct LatticePoint {
    a: BigInt,
    b: BigInt,
}

impl LatticePoint {
    /// The point with the coordinates a and b, which may be integers of any type.
    pub fn new(a: impl IntoInteger, b: impl IntoInteger) -> Self {
        let (a, b) = (a.into_integer(), b.into_integer());
        Self { a, b }
    }

    /// The first coordinate, the coefficient of 1.
    pub fn a(&self) -> &BigInt {
        &self.a
    }

    /// The second coordinate, the coefficient of ε in a star and of η in a point.
    pub fn b(&self) -> &BigInt {
        &self.b
    }
}

impl Add for &LatticePoint {
    type Output = LatticePoint;

    fn add(self, other: Self) -> LatticePoint {
        LatticePoint::new(&self.a + &other.a, &self.b + &other.b)
    }
}

impl Sub for &LatticePoint {
    type Output = LatticePoint;

    fn sub(self, other: Self) -> LatticePoint {
        LatticePoint::new(&self.a - &other.a, &self.b - &other.b)
    }
}

impl Mul<&BigInt> for &LatticePoint {
    type Output = LatticePoint;

    fn mul(self, factor: &BigInt) -> LatticePoint {
        LatticePoint::new(&self.a * factor, &self.b * factor)
    }
}

impl Neg for &LatticePoint {
    type Output = LatticePoint;

    fn neg(self) -> LatticePoint {
        LatticePoint::new(-&self.a, -&self.b)
    }
}

forward_binary!(Add, add, LatticePoint, LatticePoint, LatticePoint);
forward_binary!(Sub, sub, LatticePoint, LatticePoint, LatticePoint);
forward_binary!(Mul, mul, LatticePoint, BigInt, LatticePoint);
forward_assign!(AddAssign, add_assign, +, LatticePoint);
forward_assign!(SubAssign, sub_assign, -, LatticePoint);
forward_neg!(LatticePoint);

impl Zero for LatticePoint {
    fn zero() -> Self {
        Self::default()
    }

    fn is_zero(&self) -> bool {
        self.a.is_zero() && self.b.is_zero()
    }
}

impl fmt::Display for LatticePoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::display::padded(f, &format!("({}, {})", self.a, self.b))
    }
}

impl fmt::Debug for LatticePoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The group Z + Zε for an irrational ε, which the paper writes Z\[ε\]. It need not be a ring.
///
/// ```
/// use cap_arith::{LatticePoint, Module};
///
/// let module = Module::new("-1/sqrt(2)".parse()?)?;
/// let point = LatticePoint::new(-2, -4);
/// assert_eq!(module.value(&point).to_string(), "2*sqrt(2)-2");
/// assert_eq!(module.point_of(&"sqrt(8) - 2".parse()?)?, Some(point));
/// assert_eq!(module.point_of(&"1/2".parse()?)?, None);
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Module {
    generator: Real,
}

/// What was found, with an undecided question counted as nothing found.
fn unless_undecided<T>(answer: Result<Option<T>>) -> Result<Option<T>> {
    answer.or_else(|error| if error.kind() == ErrorKind::Undecided { Ok(None) } else { Err(error) })
}

impl Module {
    /// Z + Z·generator. A generator whose rationality is undecided is taken to be irrational:
    /// if it is not, comparisons that depend on it end undecided.
    ///
    /// # Errors
    /// If the generator is rational.
    pub fn new(generator: Real) -> Result<Self> {
        let generator = unless_undecided(generator.to_quadratic())?.map_or(generator, Real::from);
        if unless_undecided(generator.to_rational())?.is_some() {
            return Err(Error::needs_irrational(&generator));
        }
        Ok(Self { generator })
    }

    /// The irrational ε of Z + Zε.
    pub fn generator(&self) -> &Real {
        &self.generator
    }

    /// The exact number a + bε that a point stands for.
    pub fn value(&self, point: &LatticePoint) -> Real {
        &self.generator * &point.b + &point.a
    }

    /// How the values of two points compare: a total order, since ε is irrational.
    ///
    /// # Errors
    /// If the precision is exhausted.
    pub fn compare(&self, x: &LatticePoint, y: &LatticePoint) -> Result<Ordering> {
        self.value(&(x - y)).sign()
    }

    /// The point whose value is x, or `None` if x is provably not in the group.
    ///
    /// # Errors
    /// Undecided if no theorem relates x to ε, as for x = e and ε = π.
    pub fn point_of(&self, x: &Real) -> Result<Option<LatticePoint>> {
        let integral =
            (x.coordinates_in(&self.generator)?).filter(|(a, b)| a.is_integer() && b.is_integer());
        Ok(integral.map(|(a, b)| LatticePoint::new(a.to_integer(), b.to_integer())))
    }

    /// x written as p + qε with rational p and q, as the paper writes stars, or `None` if it
    /// provably has no such form. This is for people: the parser reads `ε` only if given its value.
    ///
    /// # Errors
    /// If that is undecided.
    ///
    /// ```
    /// let module = cap_arith::Module::new("-1/sqrt(2)".parse()?)?;
    /// assert_eq!(module.expression(&"sqrt(8) - 2".parse()?)?.unwrap(), "-2-4ε");
    /// assert_eq!(module.expression(&"sqrt(2)/3".parse()?)?.unwrap(), "-2/3·ε");
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn expression(&self, x: &Real) -> Result<Option<String>> {
        let Some((constant, multiple)) = x.coordinates_in(&self.generator)? else {
            return Ok(None);
        };
        if multiple.is_zero() {
            return Ok(Some(constant.to_string()));
        }
        let term = match multiple.abs() {
            size if size.is_one() => "ε".to_owned(),
            size if size.is_integer() => format!("{size}ε"),
            size => format!("{size}·ε"),
        };
        Ok(Some(match (constant.is_zero(), multiple.is_negative()) {
            (true, false) => term,
            (true, true) => format!("-{term}"),
            (false, false) => format!("{constant}+{term}"),
            (false, true) => format!("{constant}-{term}"),
        }))
    }
}
