//! Periodic approximants.

use super::ladder::Distance;
use super::letters::InfiniteWord;
use super::points::position_array;
use super::stepping::Orbit;
use crate::bridge::prelude::*;

#[pymethods]
impl CutProjectSet {
    /// The periodic chain whose period has `size` letters, after so many phason shifts. For a size
    /// that is not among `approximant_sizes`, BadInput names the nearest ones.
    ///
    /// >>> cp.CutProjectSet.preset("fibonacci").approximant(8).word(0, 16)
    /// 'AACAACACAACAACAC'
    #[pyo3(signature = (size, shift = None))]
    fn approximant(
        &self,
        py: Python<'_>,
        size: Integer,
        shift: Option<Integer>,
    ) -> Result<Approximant> {
        let chain = run(py, || Ok(cap_sets::Approximant::new(&self.0, size.0)?))?;
        let unshifted = Approximant { chain, shift: BigInt::ZERO };
        match shift {
            Some(shift) => unshifted.shifted(py, shift),
            None => Ok(unshifted),
        }
    }

    /// The sizes up to a bound at which the set has an approximant, in increasing order.
    fn approximant_sizes(&self, py: Python<'_>, bound: Integer) -> Result<Tuple<BigInt>> {
        run(py, || Ok(Tuple(cap_sets::Approximant::sizes(&self.0, bound.0)?)))
    }
}

/// A periodic chain with the distances of a set, and as nearly its word as the period allows. Its
/// point 0 is at 0. It comes from `CutProjectSet.approximant`.
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Approximant {
    pub(crate) chain: cap_sets::Approximant,
    /// How many phason shifts it is from the one that follows the set, below the size.
    #[pyo3(get)]
    shift: BigInt,
}

value!(Approximant, |this, py| {
    Recipe::method(py, this.set(), "approximant", (this.size(), this.shift.clone()))
});

#[pymethods]
impl Approximant {
    /// The set that it approximates.
    #[getter]
    fn set(&self) -> CutProjectSet {
        CutProjectSet(self.chain.set().clone())
    }

    /// The number of letters in a period.
    #[getter]
    fn size(&self) -> BigInt {
        self.chain.size().clone()
    }

    /// The convergent of the rotation number that it comes from.
    #[getter]
    fn convergent(&self) -> Fraction {
        Fraction(self.chain.convergent().clone())
    }

    /// The period as a distance. Its star is the phason strain of one period.
    #[getter]
    fn period(&self) -> Distance {
        (&self.chain.period()).into()
    }

    /// How often each letter occurs in a period.
    #[getter]
    fn period_counts(&self) -> PerLetter<BigInt> {
        PerLetter::of(&self.occurring(), self.chain.letter_counts())
    }

    /// The periodic orbit that has its word.
    #[getter]
    fn orbit(&self) -> Orbit {
        Orbit(self.chain.orbit().clone())
    }

    /// The approximant after so many more phason shifts. They repeat after `size` of them.
    fn shifted(&self, py: Python<'_>, shifts: Integer) -> Result<Self> {
        let size = self.chain.size();
        let shift = ((&self.shift + &shifts.0) % size + size) % size;
        run_here(py, || Ok(Self { chain: self.chain.shifted(shifts.0), shift }))
    }

    /// The point with an index of any size and sign, as its integers (a, b).
    fn point(&self, py: Python<'_>, n: Integer) -> Result<Point> {
        run_here(py, || Ok(Point(self.chain.point(n.0)?)))
    }

    /// The positions of so many points from an index on, each the nearest float. `out` is a
    /// float64 array of `count` items to write in place, and is returned.
    #[pyo3(signature = (start, count, *, out = None))]
    fn positions<'py>(
        &self,
        py: Python<'py>,
        start: Integer,
        count: Size,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py, f64>> {
        let fill = |buffer: &mut [f64]| self.chain.fill_positions(start.0, buffer);
        position_array(py, self.chain.set(), count.0, out, fill)
    }

    fn __repr__(&self) -> String {
        format!("{}.approximant({}, shift={})", self.set().__repr__(), self.size(), self.shift)
    }
}
