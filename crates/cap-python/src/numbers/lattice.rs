//! The groups Z + Z*eps, their multiplier rings, and sums of floors.

use super::algebra::quadratic;
use crate::bridge::prelude::*;

/// The group Z + Z*generator for an irrational generator. It need not be a ring.
///
/// >>> module = cp.Module("tau")
/// >>> module.point_of("tau^5"), "1/2" in module
/// (Point(a=3, b=5), False)
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Module(pub(crate) cap_arith::Module);

value!(Module, |this, py| Recipe::new::<Self>(py, (this.generator(),)));

#[pymethods]
impl Module {
    #[new]
    fn new(py: Python<'_>, generator: Number) -> Result<Self> {
        run_here(py, || Ok(Self(cap_arith::Module::new(generator.0)?)))
    }

    /// The irrational that generates it together with 1.
    #[getter]
    fn generator(&self) -> Real {
        Real::of(self.0.generator())
    }

    /// a + b*generator, for the point (a, b).
    fn value(&self, point: Point) -> Real {
        Real(self.0.value(&point.0))
    }

    /// The point (a, b) whose value is x, or None if x is provably not in the group.
    fn point_of(&self, py: Python<'_>, x: Number) -> Result<Option<Point>> {
        run_here(py, || Ok(self.0.point_of(&x.0)?.map(Point)))
    }

    /// x written as "p+qε" with rational p and q, or None if it provably has no such form.
    fn expression(&self, py: Python<'_>, x: Number) -> Result<Option<String>> {
        run_here(py, || Ok(self.0.expression(&x.0)?))
    }

    fn __contains__(&self, py: Python<'_>, x: Number) -> Result<bool> {
        Ok(self.point_of(py, x)?.is_some())
    }

    fn __repr__(&self) -> String {
        format!("Module('{}')", self.0.generator())
    }
}

/// The order Z + Z*(D + sqrt(D))/2 of discriminant D in a real quadratic field, maximal or not.
///
/// >>> cp.QuadraticOrder.multipliers_of("sqrt(94)").fundamental_unit()
/// Real('2143295+221064*sqrt(94)')
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct QuadraticOrder(cap_arith::QuadraticOrder);

value!(QuadraticOrder, |this, py| Recipe::new::<Self>(py, (this.discriminant(),)));

#[pymethods]
impl QuadraticOrder {
    #[new]
    fn new(py: Python<'_>, discriminant: Integer) -> Result<Self> {
        run_here(py, || Ok(Self(cap_arith::QuadraticOrder::new(discriminant.0)?)))
    }

    /// The multiplier ring of Z + Z*x for a quadratic irrational x: all the numbers that multiply
    /// that group into itself.
    #[staticmethod]
    fn multipliers_of(py: Python<'_>, x: Number) -> Result<Self> {
        run_here(py, || Ok(Self(cap_arith::QuadraticOrder::multipliers_of(&quadratic(&x.0)?)?)))
    }

    /// D.
    #[getter]
    fn discriminant(&self) -> BigInt {
        self.0.discriminant().clone()
    }

    /// The w > 1 with a conjugate in (-1, 0) for which the order is Z + Z*w.
    #[getter]
    fn generator(&self) -> Real {
        self.0.generator().into()
    }

    /// The least unit above 1. Its norm is 1 or -1.
    fn fundamental_unit(&self, py: Python<'_>) -> Result<Real> {
        run_here(py, || Ok(self.0.fundamental_unit()?.into()))
    }

    /// The least unit above 1 of norm 1: the fundamental unit, or its square.
    fn totally_positive_unit(&self, py: Python<'_>) -> Result<Real> {
        run_here(py, || Ok(self.0.totally_positive_unit()?.into()))
    }

    fn __contains__(&self, py: Python<'_>, x: Number) -> Result<bool> {
        run_here(py, || Ok(x.0.to_quadratic()?.is_some_and(|x| self.0.contains(&x))))
    }

    fn __repr__(&self) -> String {
        format!("QuadraticOrder({})", self.0.discriminant())
    }
}

/// The sum of floor(k*slope + intercept) for k in range(n), in time logarithmic in n.
///
/// For n < 0 it is minus the sum over range(n, 0), so the sum over any range is a difference.
///
/// >>> cp.floor_sum(5, "sqrt(2)")  # 0 + 1 + 2 + 4 + 5
/// 12
#[pyfunction]
#[pyo3(signature = (n, slope, intercept = None))]
pub(crate) fn floor_sum(
    py: Python<'_>,
    n: Integer,
    slope: Number,
    intercept: Option<Number>,
) -> Result<BigInt> {
    let intercept = intercept.map_or(0.into(), |intercept| intercept.0);
    run_here(py, || Ok(cap_arith::floor_sum(&n.0, &slope.0, &intercept)?))
}
