//! Numbers for LaTeX, Jupyter, SymPy and SageMath.

use cap_arith::Expression;
use pyo3::IntoPyObjectExt;

use crate::bridge::prelude::*;

/// The tree as nested tuples `(name, *operands)` with ints at the leaves, for `_expressions.py`.
fn tuples<'py>(py: Python<'py>, expression: &Expression) -> PyResult<Object<'py>> {
    let all = |parts: &[Expression]| {
        parts.iter().map(|part| tuples(py, part)).collect::<PyResult<Vec<_>>>()
    };
    match expression {
        Expression::Integer(integer) => integer.into_bound_py_any(py),
        Expression::Pi => ("pi",).into_bound_py_any(py),
        Expression::E => ("e",).into_bound_py_any(py),
        Expression::Root { coefficients, near } => {
            ("root", coefficients, near).into_bound_py_any(py)
        }
        Expression::Function(name, argument) => {
            ("function", name, tuples(py, argument)?).into_bound_py_any(py)
        }
        Expression::Power(base, exponent) => {
            ("power", tuples(py, base)?, exponent.numer(), exponent.denom()).into_bound_py_any(py)
        }
        Expression::Product(factors) => ("product", all(factors)?).into_bound_py_any(py),
        Expression::Sum(terms) => ("sum", all(terms)?).into_bound_py_any(py),
        Expression::Quotient(above, below) => {
            ("quotient", tuples(py, above)?, tuples(py, below)?).into_bound_py_any(py)
        }
    }
}

#[pymethods]
impl Real {
    /// The exact form for LaTeX's math mode, with no delimiters.
    ///
    /// >>> print(cp.tau.to_latex())
    /// \frac{1 + \sqrt{5}}{2}
    fn to_latex(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.to_latex())
    }

    /// The number as an expression of SymPy. `sympy.sympify` gives the same.
    fn to_sympy<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        let tree = tuples(py, &self.0.to_expression())?;
        Ok(helper!(py, "_sympy", "to_sympy").call1((tree,))?)
    }

    /// The number in SageMath: in QQ if it is spelt as a rational, in AA if it is spelt with
    /// radicals and roots alone, and otherwise in SR.
    fn to_sage<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        let tree = tuples(py, &self.0.to_expression())?;
        Ok(helper!(py, "_sage", "number_to_sage").call1((tree,))?)
    }

    /// For `sympy.sympify`.
    fn _sympy_<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        self.to_sympy(py)
    }

    /// For SageMath's `QQ(x)`.
    fn _rational_<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        Ok(helper!(py, "_sage", "rational_to_sage").call1((self.clone(),))?)
    }

    /// For SageMath's `AA(x)` and `QQbar(x)`.
    fn _algebraic_<'py>(&self, field: &Object<'py>) -> Result<Object<'py>> {
        Ok(field.call1((self.to_sage(field.py())?,))?)
    }

    /// For SageMath's `SR(x)`, which keeps radicals as they are spelt.
    fn _symbolic_<'py>(&self, ring: &Object<'py>) -> Result<Object<'py>> {
        let tree = tuples(ring.py(), &self.0.to_expression())?;
        Ok(helper!(ring.py(), "_sage", "number_in_ring").call1((tree, ring))?)
    }

    /// For SageMath's `RR(x)`, at any precision.
    fn _mpfr_<'py>(&self, field: &Object<'py>) -> Result<Object<'py>> {
        Ok(helper!(field.py(), "_sage", "rounded_to_sage").call1((self.clone(), field))?)
    }

    /// For SageMath's `latex`.
    fn _latex_(&self, py: Python<'_>) -> String {
        self.to_latex(py)
    }

    /// For Jupyter.
    fn _repr_latex_(&self, py: Python<'_>) -> Option<String> {
        typeset(&self.to_latex(py))
    }
}

#[pymethods]
impl Interval {
    /// The interval for LaTeX's math mode, with no delimiters.
    fn to_latex(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.to_latex())
    }

    /// For Jupyter.
    fn _repr_latex_(&self, py: Python<'_>) -> Option<String> {
        typeset(&self.to_latex(py))
    }
}
