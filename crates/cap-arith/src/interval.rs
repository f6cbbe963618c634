//! Bounded intervals with exact ends.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use crate::{Error, Parser, Real, Result, abbreviate};

/// Whether an interval holds one of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum End {
    /// The end belongs to the interval.
    Closed,
    /// It does not.
    Open,
}

impl End {
    /// Open for a closed end, and closed for an open one.
    #[must_use]
    pub fn opposite(self) -> Self {
        match self {
            Self::Closed => Self::Open,
            Self::Open => Self::Closed,
        }
    }

    /// Whether a point is inside this end, given the sign of its distance inwards.
    fn admits(self, inwards: Ordering) -> bool {
        inwards.is_gt() || (inwards.is_eq() && self == Self::Closed)
    }
}

/// A bounded interval of positive length, each end open or closed.
///
/// ```
/// use cap_arith::{Interval, Real};
///
/// let window: Interval = "[-1, tau)".parse()?;
/// assert!(window.contains(&Real::from(-1))? && !window.contains(&Real::tau())?);
/// assert_eq!(window.scaled(&Real::from(-2))?.to_string(), "(-1-sqrt(5),2]");
/// assert!("[1, 0)".parse::<Interval>().is_err());
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct Interval {
    left: Real,
    right: Real,
    ends: (End, End),
}

impl Interval {
    /// The interval between two numbers, with the kinds of its left and right end.
    ///
    /// # Errors
    /// Unless left is provably less than right.
    pub fn new(left: impl Into<Real>, right: impl Into<Real>, ends: (End, End)) -> Result<Self> {
        let (left, right) = (left.into(), right.into());
        let interval = Self { left, right, ends };
        if !interval.left.compare(&interval.right)?.is_lt() {
            let interval = abbreviate(&interval);
            return Err(Error::EmptyInterval { interval });
        }
        Ok(interval)
    }

    /// The interval [left, right), which holds its left end only.
    ///
    /// # Errors
    /// Unless left is provably less than right.
    pub fn closed_open(left: impl Into<Real>, right: impl Into<Real>) -> Result<Self> {
        Self::new(left, right, (End::Closed, End::Open))
    }

    /// The interval (left, right], which holds its right end only.
    ///
    /// # Errors
    /// Unless left is provably less than right.
    pub fn open_closed(left: impl Into<Real>, right: impl Into<Real>) -> Result<Self> {
        Self::new(left, right, (End::Open, End::Closed))
    }

    /// The lower end, whether or not the interval holds it.
    pub fn left(&self) -> &Real {
        &self.left
    }

    /// The upper end, whether or not the interval holds it.
    pub fn right(&self) -> &Real {
        &self.right
    }

    /// The kinds of the left and the right end.
    pub fn ends(&self) -> (End, End) {
        self.ends
    }

    /// Whether exactly one end is closed.
    pub fn is_half_open(&self) -> bool {
        self.ends.0 != self.ends.1
    }

    /// The left end if it is closed, and otherwise the right: for a half-open interval, the
    /// one that it holds.
    pub fn closed_end(&self) -> &Real {
        if self.ends.0 == End::Closed { &self.left } else { &self.right }
    }

    /// The common part, or `None` if that is empty or a single point.
    ///
    /// # Errors
    /// If two ends cannot be told apart.
    ///
    /// ```
    /// let window: cap_arith::Interval = "[0,1)".parse()?;
    /// assert_eq!(window.overlap(&"(1/tau,2]".parse()?)?, Some("(1/tau,1)".parse()?));
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn overlap(&self, other: &Self) -> Result<Option<Self>> {
        let inner = |x: (&Real, End), y: (&Real, End), inwards: Ordering| -> Result<(Real, End)> {
            let side = x.0.compare(y.0)?;
            let (end, kind) =
                if side == inwards || (side.is_eq() && x.1 == End::Open) { x } else { y };
            Ok((end.clone(), kind))
        };
        let left =
            inner((&self.left, self.ends.0), (&other.left, other.ends.0), Ordering::Greater)?;
        let right =
            inner((&self.right, self.ends.1), (&other.right, other.ends.1), Ordering::Less)?;
        let is_positive = left.0.compare(&right.0)?.is_lt();
        Ok(is_positive.then_some(Self { left: left.0, right: right.0, ends: (left.1, right.1) }))
    }

    /// The exact length, right − left, which is positive.
    pub fn length(&self) -> Real {
        &self.right - &self.left
    }

    /// Whether x lies in the interval.
    ///
    /// # Errors
    /// If x cannot be told from an end.
    pub fn contains(&self, x: &Real) -> Result<bool> {
        Ok(self.ends.0.admits(x.compare(&self.left)?) && self.ends.1.admits(self.right.compare(x)?))
    }

    /// The same ends, of other kinds.
    #[must_use]
    pub fn with_ends(&self, ends: (End, End)) -> Self {
        Self { ends, ..self.clone() }
    }

    /// The image under x ↦ x + shift.
    #[must_use]
    pub fn translated(&self, shift: &Real) -> Self {
        Self { left: &self.left + shift, right: &self.right + shift, ends: self.ends }
    }

    /// The image under x ↦ factor·x. A negative factor turns the interval round.
    ///
    /// # Errors
    /// If the factor is zero, or its sign is undecided.
    pub fn scaled(&self, factor: &Real) -> Result<Self> {
        let (left, right) = (&self.left * factor, &self.right * factor);
        if factor.sign()?.is_lt() {
            Self::new(right, left, (self.ends.1, self.ends.0))
        } else {
            Self::new(left, right, self.ends)
        }
    }
}

impl FromStr for Interval {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Parser::new().interval(text)
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let open = if self.ends.0 == End::Closed { '[' } else { '(' };
        let close = if self.ends.1 == End::Closed { ']' } else { ')' };
        let [left, right] =
            [&self.left, &self.right].map(|end| crate::display::text(end, f.precision()));
        crate::display::padded(f, &format!("{open}{left},{right}{close}"))
    }
}

impl fmt::Debug for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
