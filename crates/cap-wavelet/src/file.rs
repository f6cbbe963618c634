//! The coefficient file, in either version.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};

use crate::orthonormal::Gap;
use crate::signal::StoredAnalysis;
use crate::transform::{StoredRecord, StoredSet};
use crate::{Contents, Error, Result};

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
/// [`Record`](crate::Record) and [`Analysis`](crate::Analysis) can each be deserialised directly,
/// but serde keeps only the text of an error. Opening a file in two steps keeps its
/// [kind](Error::kind), and needs no knowledge of the version. The format must name its fields, as
/// JSON does.
///
/// ```
/// use cap_wavelet::{CoefficientFile, Options, analyze};
///
/// let text = serde_json::to_string(&analyze(&[1.0, 4.0, 2.0], None, &Options::new())?)?;
/// let file: CoefficientFile = serde_json::from_str(&text)?;
/// assert!((file.open()?.synthesize()?[1] - 4.0).abs() < 1e-14);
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
