//! The coefficients of a signal, whatever its knots are.

use crate::{Analysis, Coefficients, Real, Record, Result};

/// What a coefficient file holds: an analysis on a set, or with none. It is stored as that analysis
/// alone. In Python it is the class `Analysis`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(untagged))]
#[non_exhaustive]
pub enum Contents {
    /// Version 1: coefficients on the knots of a set.
    OnSet(Record),
    /// Version 2: coefficients on the samples' own x.
    OwnSites(Analysis),
}

impl From<Record> for Contents {
    fn from(record: Record) -> Self {
        Self::OnSet(record)
    }
}

impl From<Analysis> for Contents {
    fn from(analysis: Analysis) -> Self {
        Self::OwnSites(analysis)
    }
}

impl Contents {
    /// The plan with its set, or `None` if the knots are not those of a set.
    pub fn record(&self) -> Option<&Record> {
        if let Self::OnSet(record) = self { Some(record) } else { None }
    }

    /// A text for each site, such as its time stamp, if the analysis has those.
    pub fn labels(&self) -> Option<&[String]> {
        if let Self::OwnSites(analysis) = self { analysis.labels() } else { None }
    }

    /// The order s of the splines, which is their degree plus one.
    pub fn order(&self) -> usize {
        match self {
            Self::OnSet(record) => record.plan().order(),
            Self::OwnSites(analysis) => analysis.order(),
        }
    }

    /// The coarse part and the details.
    pub fn coefficients(&self) -> &Coefficients {
        match self {
            Self::OnSet(record) => record.coefficients(),
            Self::OwnSites(analysis) => analysis.coefficients(),
        }
    }

    /// What the [`sites`](Self::sites) are counted from.
    ///
    /// # Errors
    /// Only if it is cancelled.
    pub fn origin(&self) -> Result<Real> {
        match self {
            Self::OnSet(record) => record.plan().origin(),
            Self::OwnSites(analysis) => Ok(analysis.origin().clone()),
        }
    }

    /// Where the samples stand, less the [`origin`](Self::origin).
    pub fn sites(&self) -> &[f64] {
        match self {
            Self::OnSet(record) => record.plan().sites(),
            Self::OwnSites(analysis) => analysis.sites(),
        }
    }

    /// Where each wavelet of a level stands, less the [`origin`](Self::origin), from 0 for the finest
    /// level.
    ///
    /// # Errors
    /// If there is no such level.
    pub fn centres(&self, level: usize) -> Result<Vec<f64>> {
        match self {
            Self::OnSet(record) => record.plan().centres(level),
            Self::OwnSites(analysis) => analysis.centres(level),
        }
    }

    /// The same transform with other coefficients.
    ///
    /// # Errors
    /// If they do not have the same sizes, or one is not finite.
    pub fn with_coefficients(self, coefficients: Coefficients) -> Result<Self> {
        Ok(match self {
            Self::OnSet(record) => Record::new(record.plan().clone(), coefficients)?.into(),
            Self::OwnSites(analysis) => analysis.with_coefficients(coefficients)?.into(),
        })
    }

    /// The signal that the coefficients stand for, at each of the [`sites`](Self::sites), in O(N) time.
    ///
    /// # Errors
    /// If memory runs out, or it is cancelled.
    pub fn synthesize(&self) -> Result<Vec<f64>> {
        match self {
            Self::OnSet(record) => record.plan().synthesize(record.coefficients()),
            Self::OwnSites(analysis) => analysis.synthesize(),
        }
    }
}
