//! What Jupyter shows.

/// The most characters of LaTeX that a notebook is asked to typeset.
const MAX_TYPESET: usize = 20_000;

/// A formula for a `_repr_latex_`, or `None`, for which Jupyter shows the `repr`.
pub(crate) fn typeset(formula: &str) -> Option<String> {
    (formula.len() <= MAX_TYPESET).then(|| format!(r"$\displaystyle {formula}$"))
}
