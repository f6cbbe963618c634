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
    /// In place of the size, `nth` counts those sizes from 0, and `slope` is any fraction to stand
    /// for the rotation number, convergent or not.
    ///
    /// >>> cp.CutProjectSet.preset("fibonacci").approximant(8).word(0, 16)
    /// 'AACAACACAACAACAC'
    #[pyo3(signature = (size = None, shift = None, slope = None, *, nth = None))]
    fn approximant(
        &self,
        py: Python<'_>,
        size: Option<Integer>,
        shift: Option<Integer>,
        slope: Option<Fraction>,
        nth: Option<Size>,
    ) -> Result<Approximant> {
        let chain = run(py, || match (size, &slope, nth) {
            (Some(size), None, None) => Ok(cap_sets::Approximant::new(&self.0, size.0)?),
            (None, Some(slope), None) => Ok(cap_sets::Approximant::with_slope(&self.0, &slope.0)?),
            (None, None, Some(nth)) => Ok(cap_sets::Approximant::nth(&self.0, nth.0)?),
            _ => Err(Failure::bad_input("give exactly one of size, slope and nth")),
        })?;
        let unshifted = Approximant { chain, shift: BigInt::ZERO, has_own_slope: slope.is_some() };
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
    /// The number of its phason shifts, below the size. Each moves the window down by about
    /// 1/size of its length.
    #[pyo3(get)]
    shift: BigInt,
    /// Whether the caller chose its slope, so that its size does not name it.
    has_own_slope: bool,
}

value!(Approximant, |this, py| {
    let shift = this.shift.clone();
    match this.has_own_slope {
        true => {
            Recipe::method(py, this.set(), "approximant", (py.None(), shift, this.convergent()))
        }
        false => Recipe::method(py, this.set(), "approximant", (this.size(), shift)),
    }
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

    /// The fraction that stands for the rotation number: a convergent, or the given slope.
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
        run_here(py, || {
            Ok(Self {
                chain: self.chain.shifted(shifts.0),
                shift,
                has_own_slope: self.has_own_slope,
            })
        })
    }

    /// How many letters from index 0 on are those of the set, up to a whole period.
    fn letters_followed(&self, py: Python<'_>) -> Result<BigInt> {
        run(py, || Ok(self.chain.letters_followed()?))
    }

    /// The argument for which `shifted` follows the set furthest from index 0.
    fn best_shift(&self, py: Python<'_>) -> Result<BigInt> {
        run(py, || Ok(self.chain.best_shift()?))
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
        let which = match self.has_own_slope {
            true => format!("slope='{}'", self.chain.convergent()),
            false => self.size().to_string(),
        };
        format!("{}.approximant({which}, shift={})", self.set().__repr__(), self.shift)
    }
}
