//! The distances of a set, and the ladder of window lengths on which they change.

use crate::bridge::prelude::*;

record! {
    /// A gap between two points: a lattice vector with its length and its star.
    Distance {
        /// (a, b).
        vector: Point,
        /// a + b*eta.
        value: Real,
        /// a + b*eps.
        star: Real,
    }
}

impl From<&cap_sets::Distance> for Distance {
    fn from(distance: &cap_sets::Distance) -> Self {
        Self {
            vector: Point(distance.vector().clone()),
            value: Real::of(distance.value()),
            star: Real::of(distance.star()),
        }
    }
}

#[pymethods]
impl CutProjectSet {
    /// The gap that each letter of the alphabet codes. B is the sum of A and C.
    ///
    /// >>> cp.CutProjectSet.preset("fibonacci").distances["C"].value == cp.tau
    /// True
    #[getter]
    fn distances(&self) -> PerLetter<Distance> {
        self.0.alphabet().iter().map(|&letter| (letter, self.0.distance(letter).into())).collect()
    }

    /// The letter that codes a lattice vector as a gap, or None if none does.
    fn letter_of(&self, gap: Point) -> Option<Letter> {
        self.0.letter_of(&gap.0).map(Letter)
    }

    /// The least window length, from this one up, that has only two distances.
    #[getter]
    fn rung(&self) -> Rung {
        Rung { rung: self.0.rung().clone(), set: self.0.clone() }
    }

    /// The set's `rung` with so many more on each side, shortest first.
    fn ladder(&self, py: Python<'_>, steps: Size) -> Result<Tuple<Rung>> {
        let wrap = |rung| Rung { rung, set: self.0.clone() };
        run(py, || Ok(self.0.ladder(steps.0)?.into_iter().map(wrap).collect()))
    }
}

/// A window length at which a set has only two distances, from `CutProjectSet.rung`.
///
/// Each length between that of the `shorter()` rung and this one has three: these two and their sum.
///
/// >>> rung = cp.CutProjectSet.preset("fibonacci").rung
/// >>> rung.length, rung.longer().length
/// (Real('1'), Real('(1+sqrt(5))/2'))
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Rung {
    rung: cap_sets::Rung,
    /// Any set with the same ladder.
    set: cap_sets::CutProjectSet,
}

value!(Rung, |this, py| Recipe::property(py, this.to_set(py)?, "rung"));

#[pymethods]
impl Rung {
    /// The window length.
    #[getter]
    fn length(&self) -> Real {
        Real(self.rung.length())
    }

    /// The distance of the letter A, whose star is positive.
    #[getter]
    fn delta1(&self) -> Distance {
        self.rung.delta1().into()
    }

    /// The distance of the letter C, whose star is negative.
    #[getter]
    fn delta2(&self) -> Distance {
        self.rung.delta2().into()
    }

    /// The distance of the letter B, for lengths just below this one.
    #[getter]
    fn sum(&self) -> Distance {
        (&self.rung.sum()).into()
    }

    /// The next rung down.
    fn shorter(&self, py: Python<'_>) -> Result<Self> {
        run_here(py, || Ok(Self { rung: self.rung.shorter()?, set: self.set.clone() }))
    }

    /// The next rung up.
    fn longer(&self, py: Python<'_>) -> Result<Self> {
        run_here(py, || Ok(Self { rung: self.rung.longer()?, set: self.set.clone() }))
    }

    /// The integers (i, j) with vector = i*delta1 + j*delta2.
    fn coordinates(&self, vector: Point) -> (BigInt, BigInt) {
        self.rung.coordinates(&vector.0)
    }

    /// The set with the window [0, length).
    fn to_set(&self, py: Python<'_>) -> Result<CutProjectSet> {
        run_here(py, || {
            let window = cap_arith::Interval::closed_open(0, self.rung.length())?;
            Ok(CutProjectSet(self.set.with_window(window)?))
        })
    }

    fn __repr__(&self) -> String {
        let (first, second) = (self.rung.delta1().value(), self.rung.delta2().value());
        format!("<Rung of length {}, with the distances {first} and {second}>", self.rung.length())
    }
}
