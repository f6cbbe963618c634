//! The dominant eigenvalue of a morphism, and its eigenvectors.

use super::morphism::{ByName, Morphism, Spelling};
use crate::bridge::prelude::*;

#[derive(IntoPyObject)]
enum ExactOrFloat {
    Exact(Real),
    Float(f64),
}

impl From<&cap_subst::Number> for ExactOrFloat {
    fn from(number: &cap_subst::Number) -> Self {
        number
            .exact()
            .map_or_else(|| Self::Float(number.to_f64()), |exact| Self::Exact(Real::of(exact)))
    }
}

#[pymethods]
impl Morphism {
    /// The dominant eigenvalue of the matrix and its eigenvectors. It must be primitive.
    ///
    /// >>> cp.Morphism("a->ab, b->a").perron().frequencies["a"] == 1 / cp.tau
    /// True
    fn perron(&self, py: Python<'_>) -> Result<Perron> {
        Ok(Perron { perron: run(py, || Ok(self.0.perron()?))?, morphism: self.clone() })
    }
}

/// The dominant eigenvalue of a primitive morphism, and its eigenvectors, from `Morphism.perron`.
///
/// Each number is a Real for an alphabet of up to 24 letters, and mostly for a larger one if the
/// eigenvalue is quadratic. Otherwise it is a float.
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Perron {
    perron: cap_subst::Perron,
    /// The morphism that they belong to.
    #[pyo3(get)]
    morphism: Morphism,
}

value!(Perron, |this, py| Recipe::method(py, this.morphism.clone(), "perron", ()));

#[pymethods]
impl Perron {
    /// The factor by which the morphism lengthens a long word.
    #[getter]
    fn eigenvalue(&self) -> ExactOrFloat {
        self.perron.eigenvalue().into()
    }

    /// The density of each letter in a fixed point: the left eigenvector, with sum 1.
    #[getter]
    fn frequencies<'py>(&self, py: Python<'py>) -> Result<ByName<'py, ExactOrFloat>> {
        ByName::new(
            py,
            self.morphism.0.alphabet(),
            self.perron.frequencies().iter().map(Into::into),
        )
    }

    /// The length of each letter's tile: the right eigenvector, with the shortest tile 1.
    #[getter]
    fn tile_lengths<'py>(&self, py: Python<'py>) -> Result<ByName<'py, ExactOrFloat>> {
        ByName::new(
            py,
            self.morphism.0.alphabet(),
            self.perron.tile_lengths().iter().map(Into::into),
        )
    }

    /// 0, and the right end of each tile of a word when they are laid side by side.
    fn positions(&self, py: Python<'_>, word: Spelling) -> Result<Tuple<ExactOrFloat>> {
        run(py, || {
            Ok(self.perron.positions(&self.morphism.read(word)?)?.iter().map(Into::into).collect())
        })
    }

    fn __repr__(&self) -> String {
        format!(
            "<Perron data with the eigenvalue {}>",
            cap_arith::abbreviate(self.perron.eigenvalue())
        )
    }
}
