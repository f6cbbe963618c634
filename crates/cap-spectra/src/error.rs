use cap_sets::{Reason, arith};

use crate::limits::MAX_PRECISION;

/// The result of an operation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

arith::library_error! {
    /// Why an operation on a chain failed.
    #[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
    pub enum Error {
        /// An operation on a word, a set or numbers failed.
        #[error(transparent)]
        Word(#[from] cap_words::Error),

        /// An energy is too near an eigenvalue for [`MAX_PRECISION`] bits.
        #[error(
            "{question} is undecided at {MAX_PRECISION} bits: the energy is an eigenvalue of the \
             chain or of a part of it, or extremely near one; move the energy a little"
        )]
        #[non_exhaustive]
        Undecided {
            /// What was asked.
            question: String,
        },
    }
}

impl From<cap_sets::Error> for Error {
    fn from(error: cap_sets::Error) -> Self {
        Self::Word(error.into())
    }
}

impl From<arith::Error> for Error {
    fn from(error: arith::Error) -> Self {
        Self::Word(error.into())
    }
}

impl Error {
    fn own_reason(&self) -> Reason<'_> {
        match self {
            Self::Word(error) => error.reason(),
            Self::Undecided { question } => {
                Reason::Undecided { question, precision: MAX_PRECISION }
            }
            _ => Reason::OtherBadInput,
        }
    }
}
