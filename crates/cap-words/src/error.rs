use std::fmt::Display;

use cap_sets::ErrorKind;
use cap_sets::arith::{self, abbreviate};

/// The result of an operation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an operation on words failed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An operation on a set or on numbers failed.
    #[error(transparent)]
    Set(#[from] cap_sets::Error),

    /// An argument that breaks a rule of the operation.
    #[error("{value} cannot be used here: {rule}")]
    #[non_exhaustive]
    Invalid {
        /// The argument, abbreviated.
        value: String,
        /// What the operation needs.
        rule: String,
    },

    /// A size in [`limits`](crate::limits) would be exceeded.
    #[error("limit reached: {what} would exceed {limit}; {advice}")]
    #[non_exhaustive]
    LimitReached {
        /// The quantity that is too large.
        what: &'static str,
        /// Its limit.
        limit: u64,
        /// The way out.
        advice: &'static str,
    },
}

impl From<arith::Error> for Error {
    fn from(error: arith::Error) -> Self {
        Self::Set(error.into())
    }
}

impl Error {
    /// Whether this is bad input, a limit reached, or a comparison left undecided.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Set(error) => error.kind(),
            Self::LimitReached { .. } => ErrorKind::LimitReached,
            Self::Invalid { .. } => ErrorKind::BadInput,
        }
    }

    pub(crate) fn invalid(value: &impl Display, rule: impl Into<String>) -> Self {
        Self::Invalid { value: abbreviate(value), rule: rule.into() }
    }

    pub(crate) fn limit(what: &'static str, limit: usize, advice: &'static str) -> Self {
        Self::LimitReached { what, limit: limit as u64, advice }
    }

    pub(crate) fn word_too_long() -> Self {
        let advice = "take it in pieces";
        Self::limit("the letters in one word", crate::limits::MAX_WORD_LENGTH, advice)
    }
}
