//! Record repetitions, critical exponents, bispecial factors and abelian powers.

use cap_arith::Task;

use super::MechanicalWord;
use crate::bridge::prelude::*;

#[pymethods]
impl CutProjectSet {
    /// The repetitions in the set's infinite word.
    fn repetitions(&self, py: Python<'_>) -> Result<Repetitions> {
        let inner = run_here(py, || Ok(cap_words::Repetitions::new(&self.0)?))?;
        Ok(Repetitions { inner, source: Source::Set(self.clone()) })
    }
}

#[pymethods]
impl MechanicalWord {
    /// The repetitions in the word, whose slope must be irrational.
    fn repetitions(&self, py: Python<'_>) -> Result<Repetitions> {
        let inner = run(py, || Ok(cap_words::Repetitions::of_mechanical(&self.0)?))?;
        Ok(Repetitions { inner, source: Source::Mechanical(Box::new(self.clone())) })
    }
}

enum Source {
    Set(CutProjectSet),
    Mechanical(Box<MechanicalWord>),
}

/// The repetitions in an infinite word, from `CutProjectSet.repetitions` or
/// `MechanicalWord.repetitions`.
///
/// A factor of length L in which letters p apart are equal has the period p and the exponent L/p.
///
/// >>> repetitions = cp.CutProjectSet.preset("paper").repetitions()
/// >>> repetitions.records(1154)[-1]
/// Repetition(period=1154, length=5089, start=5573)
/// >>> repetitions.critical_exponent().value
/// Real('3+sqrt(2)')
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Repetitions {
    inner: cap_words::Repetitions,
    source: Source,
}

value!(Repetitions, |this, py| Recipe::method(py, this.owner(py)?, "repetitions", ()));

record! {
    /// A factor with a period, from `Repetitions.records`.
    Repetition {
        /// Letters that are so far apart in it are equal.
        period: BigInt,
        /// The number of its letters.
        length: BigInt,
        /// An index of the word at which it starts.
        start: BigInt,
    }
}

#[pymethods]
impl Repetition {
    /// The length over the period.
    #[getter]
    fn exponent(&self) -> Result<Real> {
        if self.period == BigInt::ZERO {
            return Err(Failure::bad_input("a repetition has a period of at least 1"));
        }
        Ok(Real(BigRational::new(self.length.clone(), self.period.clone()).into()))
    }
}

record! {
    /// What is known of the supremum of the exponents. None means unknown, unless `is_finite` is
    /// False. The last of `Repetitions.records` always gives a lower bound.
    CriticalExponent {
        /// The supremum, if the slope is quadratic and the window's length lies in its field.
        value: Option<Real>,
        /// Whether some factor has that exponent.
        attained: Option<bool>,
        /// The limit superior of the exponents as the period grows.
        asymptotic_exponent: Option<Real>,
        /// Whether the two are finite.
        is_finite: Option<bool>,
    }
}

record! {
    /// A factor with several extensions on each side. `Language.bispecial(length)` has its letters.
    BispecialFactor {
        /// The number of its letters.
        length: BigInt,
        /// The least distance between two of its occurrences.
        shortest_return: BigInt,
    }
}

impl From<cap_words::CriticalExponent> for CriticalExponent {
    fn from(exponent: cap_words::CriticalExponent) -> Self {
        use cap_words::CriticalExponent::{Exact, Finite, Infinite};
        let unknown =
            Self { value: None, attained: None, asymptotic_exponent: None, is_finite: None };
        match exponent {
            Exact { value, attained, asymptotic_exponent, .. } => Self {
                value: Some(Real(value)),
                attained: Some(attained),
                asymptotic_exponent: Some(Real(asymptotic_exponent)),
                is_finite: Some(true),
            },
            Finite => Self { is_finite: Some(true), ..unknown },
            Infinite => Self { attained: Some(false), is_finite: Some(false), ..unknown },
            _ => unknown,
        }
    }
}

impl Repetitions {
    /// The set or the mechanical word that it came from.
    fn owner<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        Ok(match &self.source {
            Source::Set(set) => Bound::new(py, set.clone())?.into_any(),
            Source::Mechanical(word) => Bound::new(py, MechanicalWord::clone(word))?.into_any(),
        })
    }
}

#[pymethods]
impl Repetitions {
    /// The longest repetition of each period up to `max_period` whose exponent beats that of every
    /// shorter period. The bound may be any integer, such as 10**18.
    fn records(&self, py: Python<'_>, max_period: Integer) -> Result<Tuple<Repetition>> {
        run(py, || {
            let records = self.inner.records(max_period.0)?;
            let task = Task::start("records", Some(records.len() as u64));
            let placed = |record: &cap_words::Repetition| {
                task.advance(1)?;
                let (period, length) = (record.period().clone(), record.length().clone());
                Ok(Repetition { period, length, start: record.start()? })
            };
            records.iter().map(placed).collect()
        })
    }

    /// The supremum of all the exponents, as far as it is known. It is exact for a quadratic slope
    /// with the window's length in its field.
    fn critical_exponent(&self, py: Python<'_>) -> Result<CriticalExponent> {
        run(py, || Ok(self.inner.critical_exponent()?.into()))
    }

    /// The bispecial factors of up to `max_length` letters, by length and then alphabetically.
    fn bispecial_factors(
        &self,
        py: Python<'_>,
        max_length: Integer,
    ) -> Result<Tuple<BispecialFactor>> {
        let wrap = |factor: &cap_words::BispecialFactor| BispecialFactor {
            length: factor.length().clone(),
            shortest_return: factor.shortest_return().clone(),
        };
        run(py, || Ok(self.inner.bispecial_factors(max_length.0)?.iter().map(wrap).collect()))
    }

    /// The most successive blocks of `period` letters that all have the same letter counts. The
    /// word must be Sturmian.
    ///
    /// >>> fibonacci = cp.MechanicalWord("1/tau^2").repetitions()
    /// >>> [fibonacci.abelian_exponent(period) for period in range(1, 9)]
    /// [2, 4, 6, 2, 11, 3, 3, 17]
    fn abelian_exponent(&self, py: Python<'_>, period: Integer) -> Result<BigInt> {
        run(py, || Ok(self.inner.abelian_exponent(period.0)?))
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        Ok(format!("{}.repetitions()", self.owner(py)?.repr()?))
    }
}
