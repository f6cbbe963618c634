//! Scaling functions, refinement equations and mother wavelets.

use cap_wavelet::Quadratic;

use super::{Hierarchy, Spline};
use crate::bridge::prelude::*;

record! {
    /// The B-spline on a factor whose length is the order, moved to start at 0.
    ScalingFunction {
        /// The letters of the gaps under it.
        word: Word,
        /// Its knots, from 0.
        knots: Tuple<Real>,
        /// The share of the points at which it starts.
        frequency: Real,
        /// It as a function.
        spline: Spline,
        /// For the gap from each knot t, the coefficients of 1, x - t, (x - t)**2, ...
        pieces: Tuple<Tuple<f64>>,
        /// The pieces exactly, if the knots are proved quadratic.
        exact_pieces: Option<Tuple<Tuple<Real>>>,
    }
}

record! {
    /// A scaling function as a sum of the B-splines of the finer level.
    Refinement {
        /// The word of the scaling function.
        word: Word,
        /// The letters of the fine gaps under it.
        fine_word: Word,
        /// The fine knots under it, from 0.
        knots: Tuple<Real>,
        /// The share of the coarse points at which this equation holds.
        frequency: Real,
        /// The coefficient of each fine B-spline, from left to right.
        coefficients: Tuple<f64>,
        /// The coefficients exactly, if the knots are proved quadratic.
        exact_coefficients: Option<Tuple<Real>>,
    }
}

record! {
    /// A mother wavelet: a combination of the fine B-splines on its knots.
    Wavelet {
        /// The letters of the fine gaps under it.
        word: Word,
        /// Its knots, from 0.
        knots: Tuple<Real>,
        /// For each knot, whether the coarse level lacks it. The two ends are marked False.
        new_knots: Tuple<bool>,
        /// Its share of the wavelets of a level.
        frequency: Real,
        /// It as a function of norm 1.
        spline: Spline,
        /// The coefficient of each fine B-spline, for norm 1.
        coefficients: Tuple<f64>,
        /// The exact coefficients, of which the first is 1, for up to 64 quadratic knots.
        exact_coefficients: Option<Tuple<Real>>,
        /// The square of the norm that the exact coefficients give.
        exact_norm_squared: Option<Real>,
    }
}

fn exact(numbers: &[Quadratic]) -> Tuple<Real> {
    Tuple::of(numbers, Real::from)
}

/// The splines of one order on the two finest sets of a hierarchy, and the wavelets between them.
///
/// >>> basis = cp.Basis(cp.Hierarchy(cp.CutProjectSet.preset("fibonacci")), order=2)
/// >>> [function.word for function in basis.scaling_functions()]
/// ['AA', 'AC', 'CA']
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Basis {
    basis: cap_wavelet::Basis,
    /// The sets whose points are the knots.
    #[pyo3(get)]
    pub(crate) hierarchy: Hierarchy,
}

value!(Basis, |this, py| Recipe::new::<Self>(py, (this.hierarchy.clone(), this.order())));

#[pymethods]
impl Basis {
    #[new]
    #[pyo3(signature = (hierarchy, order = Size(2)), text_signature = "(hierarchy, order=2)")]
    fn new(py: Python<'_>, hierarchy: Hierarchy, order: Size) -> Result<Self> {
        Ok(Self {
            basis: run(py, || Ok(cap_wavelet::Basis::new(&hierarchy.0, order.0)?))?,
            hierarchy,
        })
    }

    /// The degree of the splines plus one.
    #[getter]
    pub(crate) fn order(&self) -> usize {
        self.basis.order()
    }

    /// Whether eta is quadratic, so that the functions have exact coefficients.
    fn has_quadratic_knots(&self, py: Python<'_>) -> Result<bool> {
        run(py, || Ok(self.basis.has_quadratic_knots()?))
    }

    /// The scaling functions of the coarser level, in the order of their words.
    fn scaling_functions(&self, py: Python<'_>) -> Result<Tuple<ScalingFunction>> {
        let wrap = |function: &cap_wavelet::ScalingFunction| ScalingFunction {
            word: Word(function.word().clone()),
            knots: Tuple::of(function.knots(), Real),
            frequency: Real::of(function.frequency()),
            spline: Spline(function.spline().clone()),
            pieces: Tuple::of(function.pieces(), Tuple),
            exact_pieces: function
                .exact_pieces()
                .map(|pieces| Tuple::of(pieces, |piece| exact(&piece))),
        };
        run(py, || Ok(self.basis.scaling_functions()?.iter().map(wrap).collect()))
    }

    /// All the refinement equations, in the order of their fine words.
    fn refinements(&self, py: Python<'_>) -> Result<Tuple<Refinement>> {
        let wrap = |equation: &cap_wavelet::Refinement| Refinement {
            word: Word(equation.word().clone()),
            fine_word: Word(equation.fine_word().clone()),
            knots: Tuple::of(equation.knots(), Real),
            frequency: Real::of(equation.frequency()),
            coefficients: Tuple(equation.coefficients().to_vec()),
            exact_coefficients: equation.exact_coefficients().map(exact),
        };
        run(py, || Ok(self.basis.refinements()?.iter().map(wrap).collect()))
    }

    /// All the mother wavelets. Each wavelet of the level is one of these, moved along the line.
    fn wavelets(&self, py: Python<'_>) -> Result<Tuple<Wavelet>> {
        let wrap = |wavelet: &cap_wavelet::Wavelet| Wavelet {
            word: Word(wavelet.word().clone()),
            knots: Tuple::of(wavelet.knots(), Real),
            new_knots: Tuple(wavelet.new_knots().to_vec()),
            frequency: Real::of(wavelet.frequency()),
            spline: Spline(wavelet.spline().clone()),
            coefficients: Tuple(wavelet.coefficients().to_vec()),
            exact_coefficients: wavelet.exact_coefficients().map(exact),
            exact_norm_squared: wavelet.exact_norm_squared().map(Real::of),
        };
        run(py, || Ok(self.basis.wavelets()?.iter().map(wrap).collect()))
    }

    /// Estimates of the lower and the upper Riesz bound of one level's wavelets. Both would be 1
    /// for orthonormal ones, and a transform loses about as many digits as their ratio has.
    fn riesz_bounds(&self, py: Python<'_>) -> Result<(f64, f64)> {
        let bounds = run(py, || Ok(self.basis.riesz_bounds()?))?;
        Ok((bounds.lower(), bounds.upper()))
    }

    fn __repr__(&self) -> String {
        format!("Basis({}, order={})", self.hierarchy.__repr__(), self.order())
    }
}
