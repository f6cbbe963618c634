use std::fmt;

use crate::error::rounded;

/// Something that a result does not show by itself, and that its reader should know. Each displays
/// as a sentence for people.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// Rows whose x or y is NaN or infinite were left out.
    #[non_exhaustive]
    MissingValues {
        /// How many.
        rows: usize,
        /// The index of the first of them.
        first: usize,
    },
    /// Rows with the same x were replaced by their mean.
    #[non_exhaustive]
    RepeatedSites {
        /// How many rows repeat the x of an earlier row.
        rows: usize,
        /// At how many distinct x.
        sites: usize,
        /// The index of the first row that repeats an x.
        first: usize,
    },
    /// The noise was estimated as 0, so the signal came back unchanged, though it is not smooth.
    NoNoiseFound,
    /// The set has too few points in the range of x to follow the signal.
    #[non_exhaustive]
    FitLosesSignal {
        /// The distinct x.
        samples: usize,
        /// The B-splines that they were fitted with.
        coefficients: usize,
        /// The most by which the fit misses a sample.
        largest_miss: f64,
        /// The index of a row at which it does.
        row: usize,
        /// The estimated standard deviation of the noise, which does not explain the misses.
        noise: f64,
    },
}

impl Warning {
    /// The index of the row that it points to, if it points to one.
    pub fn row(&self) -> Option<usize> {
        match *self {
            Self::MissingValues { first, .. } | Self::RepeatedSites { first, .. } => Some(first),
            Self::FitLosesSignal { row, .. } => Some(row),
            Self::NoNoiseFound => None,
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::MissingValues { rows: 1, .. } => {
                write!(f, "1 row has a missing or infinite value, and is skipped")
            }
            Self::MissingValues { rows, .. } => {
                write!(f, "{rows} rows have a missing or infinite value, and are skipped")
            }
            Self::RepeatedSites { rows: 1, .. } => {
                write!(f, "1 row has a repeated x; the 2 samples at that x are averaged")
            }
            Self::RepeatedSites { rows, sites, .. } => write!(
                f,
                "{rows} rows have a repeated x; the {} samples at {sites} x in all are averaged",
                rows + sites
            ),
            Self::NoNoiseFound => write!(
                f,
                "the noise is estimated as 0, so the signal is unchanged; give the noise to smooth it"
            ),
            Self::FitLosesSignal { samples, coefficients, largest_miss, noise, .. } => write!(
                f,
                "the fit loses signal: {samples} samples are fitted on only {coefficients} knots of \
                 the set, and missed by up to {} where the noise is about \
                 {}. Give no set, so that the samples' own x are the knots; or scale x up",
                rounded(largest_miss),
                rounded(noise)
            ),
        }
    }
}
