use std::fmt::{self, Display};

use cap_words::sets::arith::{self, abbreviate};
use cap_words::{BigInt, Reason, sets};

/// The result of an operation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The condition for a substitutive word that a set fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NotSubstitutive {
    /// ε is not a quadratic irrational.
    Slope,
    /// The window's left end c is not in Q(ε).
    Position,
    /// The window's length ℓ is not in Q(ε).
    Length,
}

impl Display for NotSubstitutive {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Slope => "eps is not quadratic",
            Self::Position => "the window's left end c is not in Q(eps)",
            Self::Length => "the window's length is not in Q(eps)",
        })
    }
}

arith::library_error! {
    /// Why an operation on morphisms failed.
    #[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
    pub enum Error {
        /// An operation on words, sets or numbers failed.
        #[error(transparent)]
        Words(#[from] cap_words::Error),

        /// No primitive substitution generates the word.
        #[error(
            "the word is not substitutive: {reason}. It needs a quadratic eps, and both ends of the window in Q(eps)"
        )]
        #[non_exhaustive]
        NotSubstitutive {
            /// The condition that fails.
            reason: NotSubstitutive,
        },

        /// Steps 1–5 would give more than the caller's limits allow.
        #[error(
            "limit reached: the substitution has {}{alphabet} letters, whose images have {}{} letters in \
             all; the limits are {max_alphabet} and {max_letters}. Raise them, or use a set with a \
             smaller unit or simpler ends",
            at_least(*is_exact), at_least(*is_exact), abbreviate(letters)
        )]
        #[non_exhaustive]
        TooLarge {
            /// The size of the alphabet.
            alphabet: usize,
            /// The letters in all the images.
            letters: BigInt,
            /// Whether those are the true sizes, and not lower bounds.
            is_exact: bool,
            /// The limit on the alphabet.
            max_alphabet: usize,
            /// The limit on the letters.
            max_letters: usize,
        },

        /// The checker rejected a substitution.
        #[error("the substitution is not proved: {fault}")]
        #[non_exhaustive]
        Unproved {
            /// The first condition that fails.
            fault: String,
        },
    }
}

fn at_least(is_exact: bool) -> &'static str {
    if is_exact { "" } else { "at least " }
}

impl From<sets::Error> for Error {
    fn from(error: sets::Error) -> Self {
        Self::Words(error.into())
    }
}

impl From<arith::Error> for Error {
    fn from(error: arith::Error) -> Self {
        Self::Words(error.into())
    }
}

impl Error {
    fn own_reason(&self) -> Reason<'_> {
        match self {
            Self::Words(error) => error.reason(),
            Self::TooLarge { alphabet, max_alphabet, max_letters, .. } => {
                let (what, limit) = if alphabet > max_alphabet {
                    ("the letters in the alphabet", *max_alphabet)
                } else {
                    ("the letters in all the images", *max_letters)
                };
                let advice = "raise the limit, or use a set with a smaller unit or simpler ends";
                Reason::LimitReached { what, limit: limit as u64, advice }
            }
            _ => Reason::OtherBadInput,
        }
    }

    pub(crate) fn too_many_letters() -> Self {
        let advice = "use a lower power or a shorter word; a fixed point gives any stretch";
        Self::limit("the number of letters", crate::limits::MAX_LETTERS, advice)
    }
}
