//! The coefficient file, in either version.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize};

use crate::orthonormal::Gap;
use crate::signal::StoredAnalysis;
use crate::transform::{StoredRecord, StoredSet};
use crate::{Analysis, Coefficients, Error, Real, Record, Result};

pub(crate) const FORMAT: &str = "cutproj-wavelet-coefficients";
const LATEST_VERSION: u32 = 2;

pub(crate) fn check_format(format: &str) -> Result<()> {
    if format == FORMAT {
        return Ok(());
    }
    Err(Error::invalid(&format!("the format {format:?}"), format!("it must be {FORMAT:?}")))
}

/// Reads a version in a range. It is checked at once, since the later fields of another version
/// may not even have these shapes.
pub(crate) fn version_in<'de, D: Deserializer<'de>, const FIRST: u32, const LAST: u32>(
    deserializer: D,
) -> Result<u32, D::Error> {
    let message = match u32::deserialize(deserializer)? {
        version if (FIRST..=LAST).contains(&version) => return Ok(version),
        1 => "format version 1 has a set, and opens as a Record".to_owned(),
        2 => "format version 2 has no set, and opens as an Analysis; a file that has one was \
              edited, or needs a newer release"
            .to_owned(),
        version => format!(
            "format version {version} is unknown, the latest here being {LATEST_VERSION}; use a \
             newer release"
        ),
    };
    Err(D::Error::custom(message))
}

/// A coefficient file of any version that has been read, but not yet checked.
///
/// [`Record`] and [`Analysis`] can each be deserialised directly, but serde keeps only the text of
/// an error. Opening a file in two steps keeps its [kind](Error::kind), and needs no knowledge of
/// the version. The format must name its fields, as JSON does.
///
/// ```
/// use cap_wavelet::{CoefficientFile, Contents, Options, analyze};
///
/// let text = serde_json::to_string(&analyze(&[1.0, 4.0, 2.0], None, &Options::new())?)?;
/// let file: CoefficientFile = serde_json::from_str(&text)?;
/// let Contents::OwnSites(analysis) = file.open()? else { panic!("it has no set") };
/// assert!((analysis.synthesize()?[1] - 4.0).abs() < 1e-14);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Deserialize)]
pub struct CoefficientFile {
    format: String,
    #[serde(deserialize_with = "version_in::<_, 1, LATEST_VERSION>")]
    version: u32,
    order: usize,
    sites: Vec<f64>,
    coarse: Vec<f64>,
    details: Vec<Vec<f64>>,
    // Version 1 alone.
    set: Option<StoredSet>,
    theta: Option<String>,
    windows: Option<Vec<String>>,
    from: Option<String>,
    points: Option<usize>,
    least_squares: Option<bool>,
    // Version 2 alone.
    origin: Option<String>,
    labels: Option<Vec<String>>,
    gaps: Option<Vec<Gap>>,
}

/// What a [`CoefficientFile`] holds: an analysis on a set, or with none. It is stored as that
/// analysis alone.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub enum Contents {
    /// Version 1: coefficients on the knots of a set.
    OnSet(Record),
    /// Version 2: coefficients on the samples' own x.
    OwnSites(Analysis),
}

impl Contents {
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

fn required<T>(name: &str, field: Option<T>) -> Result<T> {
    field.ok_or_else(|| {
        Error::invalid(&"this file", format!("its version needs the field {name:?}"))
    })
}

impl CoefficientFile {
    /// Builds the file's transform again, and checks the file against it, in O(N) time.
    ///
    /// # Errors
    /// If a field of its version is missing, or breaks a rule or a limit of the constructor that it
    /// goes to; if it has lost or gained a coefficient; or if its sites disagree with its set.
    pub fn open(self) -> Result<Contents> {
        let Self { format, version, order, sites, coarse, details, .. } = self;
        if version == 1 {
            let stored = StoredRecord {
                format,
                version,
                set: required("set", self.set)?,
                theta: self.theta,
                windows: self.windows,
                order,
                from: required("from", self.from)?,
                points: required("points", self.points)?,
                least_squares: required("least_squares", self.least_squares)?,
                sites,
                coarse,
                details,
            };
            return stored.open().map(Contents::OnSet);
        }
        if self.set.is_some() {
            let rule = "version 2 has no set, so the file was edited, or needs a newer release";
            return Err(Error::invalid(&"this file", rule));
        }
        let stored = StoredAnalysis {
            format,
            version,
            order,
            origin: required("origin", self.origin)?,
            sites,
            labels: self.labels,
            gaps: required("gaps", self.gaps)?,
            coarse,
            details,
        };
        stored.open().map(Contents::OwnSites)
    }
}
