//! The stepping function, which takes each star to the next, and its orbits.

use cap_arith::Parser;

use crate::bridge::prelude::*;

#[pymethods]
impl CutProjectSet {
    /// The map of the window that takes the star of each point to that of the next.
    #[getter]
    fn stepping_function(&self) -> Result<SteppingFunction> {
        Ok(SteppingFunction(self.0.stepping_function()?.clone()))
    }

    /// The orbit of the star of point 0 under the stepping function. It has the set's word.
    #[getter]
    fn orbit(&self) -> Result<Orbit> {
        Ok(Orbit(self.0.orbit()?.clone()))
    }
}

/// An exchange f of two or three intervals, named A, B and C from left to right.
///
/// It moves A by star1 > 0, C by star2 < 0, and B by their sum. The window must be half-open.
///
/// >>> f = cp.CutProjectSet.preset("fibonacci").stepping_function
/// >>> f(0), f.letter(0), f.inverse(f(0))
/// (Real('(3-sqrt(5))/2'), 'A', Real('0'))
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct SteppingFunction(pub(crate) cap_sets::SteppingFunction);

value!(SteppingFunction, |this, py| {
    let shift = |letter| Real::of(this.0.shift(letter));
    Recipe::new::<Self>(py, (this.window(), shift(cap_sets::Letter::A), shift(cap_sets::Letter::C)))
});

#[pymethods]
impl SteppingFunction {
    #[new]
    fn new(py: Python<'_>, window: IntervalLike, star1: Number, star2: Number) -> Result<Self> {
        let window = window.read(py, &Parser::new())?;
        run_here(py, || Ok(Self(cap_sets::SteppingFunction::new(window, star1.0, star2.0)?)))
    }

    /// Its domain, which is half-open.
    #[getter]
    fn window(&self) -> Interval {
        Interval(self.0.window().clone())
    }

    /// The piece of the window where each letter starts.
    #[getter]
    fn pieces(&self) -> PerLetter<Interval> {
        let piece = |&letter| Some((letter, Interval(self.0.piece(letter)?)));
        self.0.alphabet().iter().filter_map(piece).collect()
    }

    /// What it adds on the piece of each letter.
    #[getter]
    fn shifts(&self) -> PerLetter<Real> {
        self.0.alphabet().iter().map(|&letter| (letter, Real::of(self.0.shift(letter)))).collect()
    }

    /// Where A ends and where C starts.
    #[getter]
    fn discontinuities(&self) -> (Real, Real) {
        self.0.discontinuities().clone().map(Real).into()
    }

    /// The discontinuities of its inverse.
    #[getter]
    fn inverse_discontinuities(&self) -> (Real, Real) {
        self.0.inverse_discontinuities().map(Real).into()
    }

    /// Whether there is no B, so that only two intervals are exchanged.
    #[getter]
    fn is_rotation(&self) -> bool {
        self.0.is_rotation()
    }

    fn __call__(&self, py: Python<'_>, y: Number) -> Result<Real> {
        run_here(py, || Ok(Real(self.0.apply(&y.0)?)))
    }

    /// The point that it takes to y.
    fn inverse(&self, py: Python<'_>, y: Number) -> Result<Real> {
        run_here(py, || Ok(Real(self.0.apply_inverse(&y.0)?)))
    }

    /// The letter of the piece that holds y.
    fn letter(&self, py: Python<'_>, y: Number) -> Result<Letter> {
        run_here(py, || Ok(Letter(self.0.letter(&y.0)?)))
    }

    /// The letter of the piece that holds `inverse(y)`.
    fn previous_letter(&self, py: Python<'_>, y: Number) -> Result<Letter> {
        run_here(py, || Ok(Letter(self.0.previous_letter(&y.0)?)))
    }

    /// The orbit of any point of the window.
    fn orbit(&self, py: Python<'_>, y: Number) -> Result<Orbit> {
        run_here(py, || Ok(Orbit(self.0.orbit(y.0)?)))
    }

    /// The points whose orbits start with a word, or None if there are none.
    fn cell_of(&self, py: Python<'_>, word: Word) -> Result<Option<Interval>> {
        run(py, || Ok(self.0.cell_of(&word.0)?.map(Interval)))
    }

    /// The intervals that its power of this order exchanges, from left to right, each with its word.
    fn partition(&self, py: Python<'_>, length: Size) -> Result<Stream<(Word, Interval)>> {
        let partition = run(py, || Ok(self.0.partition(length.0)?))?;
        Ok(Stream::new((0..).map_while(move |place| {
            Some((Word(partition.word(place)?.into()), Interval(partition.interval(place)?)))
        })))
    }

    /// The number of steps, of either sign, from the second discontinuity to the first, or None if
    /// provably none lead there. With a bound it looks only so far, which can always be decided.
    #[pyo3(signature = (bound = None))]
    fn connection(&self, py: Python<'_>, bound: Option<Integer>) -> Result<Option<BigInt>> {
        run(py, || match bound {
            Some(bound) => Ok(self.0.connection_within(&bound.0)?),
            None => Ok(self.0.connection()?),
        })
    }

    fn __repr__(&self) -> String {
        let [star1, star2] = [cap_sets::Letter::A, cap_sets::Letter::C].map(|x| self.0.shift(x));
        format!("SteppingFunction('{}', '{star1}', '{star2}')", self.0.window())
    }
}

/// The images of a point under all the powers of a stepping function, and the two-sided word of
/// the pieces that they fall in. It comes from `SteppingFunction.orbit`.
///
/// >>> f = cp.CutProjectSet.preset("paper").stepping_function
/// >>> f.orbit("1/pi").word(0, 10)
/// 'ABAACAABAB'
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Orbit(pub(crate) cap_sets::Orbit);

value!(Orbit, |this, py| Recipe::method(py, this.stepping_function(), "orbit", (this.start(),)));

#[pymethods]
impl Orbit {
    /// The map.
    #[getter]
    fn stepping_function(&self) -> SteppingFunction {
        SteppingFunction(self.0.stepping_function().clone())
    }

    /// The point at index 0.
    #[getter]
    fn start(&self) -> Real {
        Real::of(self.0.start())
    }

    /// The point after n steps, for any integer n, in logarithmic time.
    fn point(&self, py: Python<'_>, n: Integer) -> Result<Real> {
        run_here(py, || Ok(Real(self.0.point(n.0)?)))
    }

    /// The index of a point, or None if it is on another orbit.
    fn index_of(&self, py: Python<'_>, point: Number) -> Result<Option<BigInt>> {
        run_here(py, || Ok(self.0.index_of(&point.0)?))
    }

    /// The least index >= 0 whose point is in an interval. Only a periodic orbit can give None.
    fn first_entry(&self, py: Python<'_>, target: IntervalLike) -> Result<Option<BigInt>> {
        let target = target.read(py, &Parser::new())?;
        run(py, || Ok(self.0.first_entry(&target)?))
    }

    /// The greatest index <= 0 whose point is in an interval. Only a periodic orbit can give None.
    fn last_entry(&self, py: Python<'_>, target: IntervalLike) -> Result<Option<BigInt>> {
        let target = target.read(py, &Parser::new())?;
        run(py, || Ok(self.0.last_entry(&target)?))
    }

    /// The points whose orbits have the same first n letters as this one.
    fn cell(&self, py: Python<'_>, n: Integer) -> Result<Interval> {
        run(py, || Ok(Interval(self.0.cell(n.0)?)))
    }

    fn __repr__(&self) -> String {
        format!("{}.orbit('{}')", self.stepping_function().__repr__(), self.0.start())
    }
}
