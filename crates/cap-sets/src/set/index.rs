//! From indices to points and back.

use std::ops::Range;

use cap_arith::{BigInt, End, Interval, IntoInteger, LatticePoint, Real};

use super::CutProjectSet;
use crate::{Error, Result};

impl CutProjectSet {
    /// The strip's index of xₙ, or `None` for an added singular point.
    pub(super) fn strip_index(&self, n: &BigInt) -> Option<BigInt> {
        match &self.0.singular {
            Some(singular) => singular.strip_index(n),
            None => Some(n.clone()),
        }
    }

    /// The n-th point xₙ as its lattice coordinates, in O(log n) integer operations. x₀ is the least
    /// point ≥ 0. [`value`](Self::value) gives its position.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    ///
    /// ```
    /// let set = cap_sets::Preset::Fibonacci.set();
    /// assert_eq!(set.value(&set.point(2)?).to_string(), "3+sqrt(5)");
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn point(&self, n: impl IntoInteger) -> Result<LatticePoint> {
        match self.strip_index(&n.into_integer()) {
            Some(n) => self.0.strip.point(&n),
            None => Ok(self.singular_point().expect("only a singular point is added").clone()),
        }
    }

    /// The n with xₙ at this point, in O(log n) integer operations.
    ///
    /// # Errors
    /// If the point is not in the set, n has over 39,000 digits, or a comparison is undecided.
    pub fn index_of(&self, point: &LatticePoint) -> Result<BigInt> {
        self.check_member(point)?;
        match self.0.singular {
            Some(_) => self.first_index(&self.value(point), End::Closed),
            None => self.0.strip.index_of(point),
        }
    }

    pub(super) fn check_member(&self, point: &LatticePoint) -> Result<()> {
        if self.contains(point)? {
            return Ok(());
        }
        Err(Error::invalid(point, "it is no point of the set, as its star is outside the window"))
    }

    /// The index of the least point ≥ x, or > x if the end is open, in time logarithmic in x.
    ///
    /// # Errors
    /// If that index has over 39,000 digits, or x cannot be told from a point.
    ///
    /// ```
    /// use cap_sets::End;
    /// let set = cap_sets::Preset::Fibonacci.set();
    /// let x = "tau^2".parse()?; // the point x₁
    /// assert_eq!(set.first_index(&x, End::Closed)?, 1.into());
    /// assert_eq!(set.first_index(&x, End::Open)?, 2.into());
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn first_index(&self, x: &Real, end: End) -> Result<BigInt> {
        let index = self.0.strip.first_index(x, end)?;
        match &self.0.singular {
            Some(singular) => singular.set_index(index, x, end),
            None => Ok(index),
        }
    }

    /// The indices of the points in a range of x, in time logarithmic in its ends.
    ///
    /// # Errors
    /// If an index has over 39,000 digits, or an end cannot be told from a point.
    pub fn indices_in(&self, range: &Interval) -> Result<Range<BigInt>> {
        let (left, right) = range.ends();
        Ok(self.first_index(range.left(), left)?
            ..self.first_index(range.right(), right.opposite())?)
    }

    /// The number of points in a range of x, in time logarithmic in its ends.
    ///
    /// # Errors
    /// If an index has over 39,000 digits, or an end cannot be told from a point.
    ///
    /// ```
    /// let set = cap_sets::Preset::Fibonacci.set();
    /// let count = set.count(&"[-10^6, 10^30)".parse()?)?;
    /// assert_eq!(count.to_string(), "447213595499957939281835180960");
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn count(&self, range: &Interval) -> Result<BigInt> {
        let Range { start, end } = self.indices_in(range)?;
        Ok(end - start)
    }

    /// The next point to the right of a point of the set.
    ///
    /// # Errors
    /// If the point is not in the set, or a comparison is undecided.
    pub fn successor(&self, point: &LatticePoint) -> Result<LatticePoint> {
        let Ok(f) = self.stepping_function() else {
            return self.point(self.index_of(point)? + 1);
        };
        self.check_member(point)?;
        Ok(point + self.distance(f.letter(&self.star(point))?).vector())
    }

    /// The next point to the left of a point of the set.
    ///
    /// # Errors
    /// If the point is not in the set, or a comparison is undecided.
    pub fn predecessor(&self, point: &LatticePoint) -> Result<LatticePoint> {
        let Ok(f) = self.stepping_function() else {
            return self.point(self.index_of(point)? - 1);
        };
        self.check_member(point)?;
        Ok(point - self.distance(f.previous_letter(&self.star(point))?).vector())
    }
}
