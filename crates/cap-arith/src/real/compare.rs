//! Signs and comparisons.

use std::cmp::Ordering;

use super::{Real, Repr};
use crate::monitor::checkpoint;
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
                .map_err(|_| self.undecided(format!("the sign of {}", abbreviate(self)))),
        }
    }

    /// How the number compares with another. Unlike `==` and `<`, it tells "unknown" from "no".
    ///
    /// # Errors
    /// [`Error::Undecided`] if the two agree to the whole [precision](Self::with_precision), and no
    /// proof shows that they are equal.
    ///
    /// ```
    /// use cap_arith::Real;
    /// let almost: Real = "e^(pi*sqrt(163))".parse()?;
    /// assert!(almost.compare(&262537412640768744u64.into())?.is_lt());
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    #[inline]
    pub fn compare(&self, other: &Self) -> Result<Ordering> {
        match (&self.0, &other.0) {
            (Repr::Quadratic(x), Repr::Quadratic(y)) => Ok(x.cmp(y)),
            _ => (self - other).sign(),
        }
    }

    /// The absolute value |x|.
    ///
    /// # Errors
    /// If the sign is undecided.
    pub fn abs(&self) -> Result<Self> {
        Ok(if self.sign()?.is_lt() { -self } else { self.clone() })
    }

    /// The error for a question left open. A search also ends that way when it is cancelled.
    pub(super) fn undecided(&self, question: String) -> Error {
        let precision = self.precision_or_default();
        checkpoint().err().unwrap_or(Error::Undecided { question, precision })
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
