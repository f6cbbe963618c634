//! The same set moved, reflected, or written with other parameters.

use crate::bridge::prelude::*;

record! {
    /// A set written as `scale` times one with eps in (-1, 0), eta > 0, and the distances 1 + eta,
    /// 1 + 2*eta and eta.
    NormalForm {
        /// The set in normal form.
        set: CutProjectSet,
        /// The positive factor from it to the given set.
        scale: Real,
        /// Whether A and C trade places in the word.
        swaps_letters: bool,
    }
}

impl From<cap_sets::NormalForm> for NormalForm {
    fn from(form: cap_sets::NormalForm) -> Self {
        Self {
            set: CutProjectSet(form.set().clone()),
            scale: Real::of(form.scale()),
            swaps_letters: form.swaps_letters(),
        }
    }
}

#[pymethods]
impl CutProjectSet {
    /// The set moved by a lattice point, whose window is moved by the star of that point.
    fn translated(&self, py: Python<'_>, point: Point) -> Result<Self> {
        run_here(py, || Ok(Self(self.0.translated(&point.0)?)))
    }

    /// The set with each point negated.
    fn reflected(&self, py: Python<'_>) -> Result<Self> {
        run_here(py, || Ok(Self(self.0.reflected()?)))
    }

    /// The action of an integer matrix [[a, b], [c, d]] of determinant 1 or -1: a pair (scale, set)
    /// whose product is this set. The scale is a + c*eta, of either sign.
    fn transformed(&self, py: Python<'_>, matrix: Tuple<Point>) -> Result<(Real, Self)> {
        let rows = matrix.map(|row| [row.0.a().clone(), row.0.b().clone()]);
        let rows = <[_; 2]>::try_from(rows)
            .map_err(|_| Failure::bad_input("the matrix needs two rows, as in [[1, 1], [0, 1]]"))?;
        let (scale, set) = run_here(py, || Ok(self.0.transformed(rows)?))?;
        Ok((Real(scale), Self(set)))
    }

    /// The set as a multiple of one in normal form.
    fn normal_form(&self, py: Python<'_>) -> Result<NormalForm> {
        run_here(py, || Ok(self.0.normal_form()?.into()))
    }
}
