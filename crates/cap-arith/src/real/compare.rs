//! Signs and comparisons.

use std::cmp::Ordering;

use super::{Real, Repr};
use crate::limits::DEFAULT_PRECISION;
use crate::{Error, Result, abbreviate};

impl Real {
    /// How the number compares with 0.
    ///
    /// # Errors
    /// [`Error::Undecided`] if the precision is exhausted.
    #[inline]
    pub fn sign(&self) -> Result<Ordering> {
        match &self.0 {
            Repr::Quadratic(x) => Ok(x.sign()),
            Repr::Symbolic(fraction, precision) => (fraction.numerator().sign(*precision))
                .ok_or_else(|| self.undecided(format!("the sign of {}", abbreviate(self)))),
        }
    }

    /// How the number compares with another.
    ///
    /// # Errors
    /// [`Error::Undecided`] if the precision is exhausted.
    #[inline]
    pub fn compare(&self, other: &Self) -> Result<Ordering> {
        match (&self.0, &other.0) {
            (Repr::Quadratic(x), Repr::Quadratic(y)) => Ok(x.cmp(y)),
            _ => (self - other).sign(),
        }
    }

    /// The absolute value.
    ///
    /// # Errors
    /// If the sign is undecided.
    pub fn abs(&self) -> Result<Self> {
        Ok(if self.sign()?.is_lt() { -self } else { self.clone() })
    }

    pub(super) fn undecided(&self, question: String) -> Error {
        Error::Undecided { question, precision: self.precision().unwrap_or(DEFAULT_PRECISION) }
    }
}

impl PartialEq for Real {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Real {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.compare(other).ok()
    }
}
