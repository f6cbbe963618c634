//! Why a picture could not be drawn.

use cap_arith::Reason;

/// The result of an operation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

cap_arith::library_error! {
    /// Why a picture could not be drawn. Its own `LimitReached` means that it would be too dense.
    ///
    /// ```
    /// use cap_plot::{Preset, Reason};
    ///
    /// let error = cap_plot::strip(&Preset::Paper.set(), 0, 1000).unwrap_err();
    /// assert!(matches!(error.reason(), Reason::LimitReached { limit: 200, .. }));
    /// ```
    #[derive(Clone, Debug, PartialEq, thiserror::Error)]
    pub enum Error {
        /// An operation on words, sets or numbers failed.
        #[error(transparent)]
        Words(#[from] cap_words::Error),

        /// An operation on a tight-binding chain failed.
        #[error(transparent)]
        Spectra(#[from] cap_spectra::Error),

        /// An operation on splines or wavelets failed.
        #[error(transparent)]
        Wavelet(#[from] cap_wavelet::Error),
    }
}

impl From<cap_sets::Error> for Error {
    fn from(error: cap_sets::Error) -> Self {
        Self::Words(error.into())
    }
}

impl From<cap_arith::Error> for Error {
    fn from(error: cap_arith::Error) -> Self {
        Self::Words(error.into())
    }
}

impl Error {
    fn own_reason(&self) -> Reason<'_> {
        match self {
            Self::Words(error) => error.reason(),
            Self::Spectra(error) => error.reason(),
            Self::Wavelet(error) => error.reason(),
            _ => Reason::OtherBadInput,
        }
    }
}
