use cap_sets::{Reason, arith};

/// The result of an operation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

arith::library_error! {
    /// Why an operation on words failed.
    #[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
    pub enum Error {
        /// An operation on a set or on numbers failed.
        #[error(transparent)]
        Set(#[from] cap_sets::Error),
    }
}

impl From<arith::Error> for Error {
    fn from(error: arith::Error) -> Self {
        Self::Set(error.into())
    }
}

impl Error {
    fn own_reason(&self) -> Reason<'_> {
        match self {
            Self::Set(error) => error.reason(),
            _ => Reason::OtherBadInput,
        }
    }

    pub(crate) fn word_too_long() -> Self {
        let advice = "take it in pieces";
        Self::limit("the letters in one word", crate::limits::MAX_WORD_LENGTH, advice)
    }
}
