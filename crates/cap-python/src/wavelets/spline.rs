//! B-splines on any knots, and their combinations.

use crate::bridge::prelude::*;

/// The B-splines of one order on knots that do not decrease. The order is the degree plus one.
///
/// A knot may stand up to `order` times. If `clamped`, each end is repeated so often, and the
/// B-splines then sum to 1 between the ends. It is a sequence of Splines.
///
/// >>> hats = cp.BSplines([0, 1, 3], order=2, clamped=True)
/// >>> len(hats), hats[1]([0.5, 1, 2])
/// (3, array([0.5, 1. , 0.5]))
#[pyclass(frozen, sequence, module = "cutproj")]
pub(crate) struct BSplines(pub(super) cap_wavelet::BSplines);

value!(BSplines, |this, py| Recipe::new::<Self>(py, (this.knots(py)?, this.order())));

#[pymethods]
impl BSplines {
    #[new]
    #[pyo3(signature = (knots, order, *, clamped = false))]
    fn new(py: Python<'_>, knots: Floats, order: Size, clamped: bool) -> Result<Self> {
        let make =
            if clamped { cap_wavelet::BSplines::clamped } else { cap_wavelet::BSplines::new };
        run(py, || Ok(Self(make(&knots.0, order.0)?)))
    }

    /// The knots, each as often as it is repeated.
    #[getter]
    fn knots<'py>(&self, py: Python<'py>) -> Result<Array<'py, f64>> {
        Array::read_only(py, self.0.knots())
    }

    /// The degree plus one.
    #[getter]
    fn order(&self) -> usize {
        self.0.order()
    }

    /// The sum of the B-splines, each times its coefficient.
    fn spline(&self, coefficients: Floats) -> Result<Spline> {
        Ok(Spline(self.0.spline(coefficients.0)?))
    }

    /// The band of the symmetric Gram matrix. Row i has the inner products of B-spline i with itself
    /// and with the `order - 1` after it, and 0 where there are no more.
    fn gram<'py>(&self, py: Python<'py>) -> Result<Array<'py, f64>> {
        let width = self.order();
        let padded = |row: Vec<f64>| row.into_iter().chain(std::iter::repeat(0.0)).take(width);
        let band = run(py, || Ok(self.0.gram().into_iter().flat_map(padded).collect()))?;
        Array::from_vec(py, band).in_rows(width)
    }

    fn __len__(&self) -> usize {
        self.0.len()
    }

    fn __getitem__(&self, index: Integer) -> Result<Spline> {
        Ok(Spline(self.0.function(place_in(self.0.len(), index)?)?))
    }

    fn __repr__(&self) -> String {
        format!("<{} BSplines of order {}>", self.0.len(), self.order())
    }
}

/// A combination of B-splines, which is 0 outside their knots. Call it on a number or an array.
#[pyclass(frozen, from_py_object, module = "cutproj")]
#[derive(Clone)]
pub(crate) struct Spline(pub(super) cap_wavelet::Spline);

value!(Spline, |this, py| Recipe::method(py, this.basis(), "spline", (this.coefficients(py)?,)));

#[pymethods]
impl Spline {
    /// The B-splines that it combines.
    #[getter]
    fn basis(&self) -> BSplines {
        BSplines(self.0.basis().clone())
    }

    /// The coefficient of each B-spline, from left to right.
    #[getter]
    fn coefficients<'py>(&self, py: Python<'py>) -> Result<Array<'py, f64>> {
        Array::read_only(py, self.0.coefficients())
    }

    /// Its values at points in any shape. Sorted points are fastest. `out` is a float64 array of
    /// that shape to write in place.
    #[pyo3(signature = (x, *, out = None))]
    fn __call__<'py>(&self, x: &Object<'py>, out: Option<Out<'py>>) -> Result<Object<'py>> {
        const PIECE: usize = 1 << 20;
        let py = x.py();
        let points = helper!(py, "_arrays", "float_array").call1((x,))?;
        let shape: Vec<usize> = points.getattr("shape")?.extract()?;
        let Floats(points) = points.call_method0("ravel")?.extract()?;
        let values = filled(py, &shape, out, |values| {
            points.chunks(PIECE).zip(values.chunks_mut(PIECE)).try_for_each(|(points, values)| {
                cap_arith::checkpoint()?;
                Ok(self.0.fill_values(points, values)?)
            })
        })?;
        Ok(if shape.is_empty() { values.0.call_method0("item")? } else { values.0 })
    }

    /// The derivative between the knots, and from the right at them. Jumps are ignored.
    fn derivative(&self) -> Self {
        Self(self.0.derivative())
    }

    /// The integral from one point to another, and by default over the whole line.
    #[pyo3(signature = (lower = None, upper = None))]
    fn integral(&self, py: Python<'_>, lower: Option<f64>, upper: Option<f64>) -> f64 {
        py.detach(|| {
            self.0.integral(lower.unwrap_or(f64::NEG_INFINITY), upper.unwrap_or(f64::INFINITY))
        })
    }

    fn __repr__(&self) -> String {
        let (order, knots) = (self.0.basis().order(), self.0.basis().knots());
        format!("<Spline of order {order} on {} knots>", knots.len())
    }
}
