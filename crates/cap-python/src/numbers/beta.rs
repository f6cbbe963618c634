//! Numeration in a real base.

use cap_sets::BetaIntegers;

use crate::bridge::prelude::*;

record! {
    /// A sequence of digits, as far as it is known.
    Digits {
        /// The digits before the period: all that are known, if there is none.
        prefix: Tuple<u64>,
        /// The least period, if the sequence is infinite and one was found.
        period: Option<Tuple<u64>>,
        /// Whether the sequence is proved to end, or to repeat.
        is_complete: bool,
    }
}

impl From<&cap_arith::Digits> for Digits {
    fn from(digits: &cap_arith::Digits) -> Self {
        Self {
            prefix: Tuple(digits.prefix().to_vec()),
            period: digits.period().map(|period| Tuple(period.to_vec())),
            is_complete: digits.is_complete(),
        }
    }
}

record! {
    /// The greedy expansion of a number in a base, from `Beta.expand`.
    Expansion {
        /// The digits before the point, highest first: a single 0 for a number below 1.
        integer: Tuple<u64>,
        /// The digits after the point.
        fraction: Digits,
    }
}

/// A real base above 1, with its greedy expansions and its beta-integers.
///
/// >>> beta = cp.Beta("tau")
/// >>> two = beta.expand(2)
/// >>> two.integer, two.fraction.prefix
/// ((1, 0), (0, 1))
/// >>> [str(x) for x in beta.integers(3)]
/// ['0', '1', '(1+sqrt(5))/2']
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Beta(pub(crate) cap_arith::Beta);

value!(Beta, |this, py| Recipe::new::<Self>(py, (this.value(),)));

impl Beta {
    fn beta_integers(&self) -> BetaIntegers {
        BetaIntegers::new(self.0.clone())
    }
}

#[pymethods]
impl Beta {
    #[new]
    fn new(py: Python<'_>, value: Number) -> Result<Self> {
        run_here(py, || Ok(Self(cap_arith::Beta::new(value.0)?)))
    }

    /// The base.
    #[getter]
    fn value(&self) -> Real {
        Real::of(self.0.value())
    }

    /// The greedy expansion of x >= 0, with up to so many digits after the point. It stops early
    /// if it ends or repeats.
    #[pyo3(signature = (x, digits = Size(64)), text_signature = "($self, x, digits=64)")]
    fn expand(&self, py: Python<'_>, x: Number, digits: Size) -> Result<Expansion> {
        let expansion = run_here(py, || Ok(self.0.expand(&x.0, digits.0)?))?;
        let integer = Tuple(expansion.integer().to_vec());
        Ok(Expansion { integer, fraction: expansion.fraction().into() })
    }

    /// The Rényi development of 1, which is incomplete unless it ends or repeats within `budget`
    /// digits. The base is a Parry number exactly if some budget makes it complete.
    #[pyo3(signature = (budget = Size(1000)), text_signature = "($self, budget=1000)")]
    fn renyi(&self, py: Python<'_>, budget: Size) -> Result<Digits> {
        run_here(py, || Ok((&self.0.renyi(budget.0)?).into()))
    }

    /// Parry's condition: whether the digits, highest first, are the expansion of a beta-integer.
    fn is_admissible(&self, py: Python<'_>, digits: Tuple<Size>) -> Result<bool> {
        let digits = digits.map(|digit| digit.0 as u64);
        run_here(py, || Ok(self.0.is_admissible(&digits)?))
    }

    /// Whether x is a beta-integer: the expansion of |x| has nothing after the point.
    fn is_integer(&self, py: Python<'_>, x: Number) -> Result<bool> {
        run_here(py, || Ok(self.beta_integers().contains(&x.0)?))
    }

    /// The first beta-integers, from 0 up. They are symmetric about 0.
    fn integers(&self, py: Python<'_>, count: Size) -> Result<Tuple<Real>> {
        run(py, || Ok(self.beta_integers().first(count.0)?.into_iter().map(Real).collect()))
    }

    /// The distances between neighbouring beta-integers. None means that they are unknown, as the
    /// Rényi development is not complete within `budget` digits.
    #[pyo3(signature = (budget = Size(1000)), text_signature = "($self, budget=1000)")]
    fn gaps(&self, py: Python<'_>, budget: Size) -> Result<Option<Tuple<Real>>> {
        let gaps = run_here(py, || Ok(self.beta_integers().gaps(budget.0)?))?;
        Ok(gaps.map(|gaps| gaps.into_iter().map(Real).collect()))
    }

    /// The cut-and-project set whose points >= 0 are the beta-integers >= 0. There is one exactly
    /// if the base is a quadratic Pisot unit. Otherwise BadInput says which condition fails.
    fn equal_set(&self, py: Python<'_>) -> Result<CutProjectSet> {
        run(py, || {
            self.beta_integers().equal_set()?.map(CutProjectSet).map_err(|reason| {
            Failure::bad_input(format!(
                "no cut-and-project set has these points: {reason}. It needs a quadratic Pisot unit"
            ))
        })
        })
    }

    fn __repr__(&self) -> String {
        format!("Beta('{}')", self.0.value())
    }
}
