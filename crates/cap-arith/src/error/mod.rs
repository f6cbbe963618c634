mod reason;

use std::fmt::Display;

pub use reason::{ErrorKind, Reason};

use crate::ParseError;

/// The result of an operation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an operation on numbers failed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Text that is no number, or whose evaluation failed, with the position of the fault.
    #[error(transparent)]
    Parse(Box<ParseError>),

    /// The divisor is exactly zero.
    #[error("division by zero: the divisor is exactly 0; check it for terms that cancel")]
    DivisionByZero,

    /// An argument outside the domain of the operation.
    #[error("{value} cannot be used here: {rule}")]
    #[non_exhaustive]
    Domain {
        /// The argument, abbreviated.
        value: String,
        /// What the operation needs.
        rule: String,
    },

    /// Two quadratic numbers have no common quadratic field.
    #[error("{left} and {right} lie in different quadratic fields; use Real to combine them")]
    #[non_exhaustive]
    DifferentFields {
        /// The left operand, abbreviated.
        left: String,
        /// The right operand, abbreviated.
        right: String,
    },

    /// An interval with no length.
    #[error(
        "the interval {interval} is empty or one point; its left end must be below its right, as in [0,1)"
    )]
    #[non_exhaustive]
    EmptyInterval {
        /// The interval, abbreviated.
        interval: String,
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

    /// Enclosures could not settle a question, and no exact method covers it.
    #[error(
        "undecided at a precision of {precision} bits: {question}. If equal quantities are spelt \
         in different ways, spell them alike; otherwise raise the precision"
    )]
    #[non_exhaustive]
    Undecided {
        /// What was asked.
        question: String,
        /// The precision that was exhausted.
        precision: u32,
    },

    /// The system refused memory for a list whose size the caller chose. Its kind is
    /// [`ErrorKind::LimitReached`].
    #[error("limit reached: the system refused {bytes} bytes of memory; {LESS_MEMORY}")]
    #[non_exhaustive]
    OutOfMemory {
        /// The size of the list.
        bytes: u64,
    },

    /// The caller stopped the work through a [`Monitor`](crate::Monitor).
    #[error("the work was cancelled")]
    Cancelled,
}

const LESS_MEMORY: &str = "ask for less at a time";

impl Error {
    /// Why the operation failed, also where that was inside the text of a number.
    pub fn reason(&self) -> Reason<'_> {
        match *self {
            Self::Parse(ref error) => error.reason(),
            Self::Domain { ref value, ref rule } => Reason::Invalid { value, rule },
            Self::DivisionByZero | Self::DifferentFields { .. } | Self::EmptyInterval { .. } => {
                Reason::OtherBadInput
            }
            Self::LimitReached { what, limit, advice } => {
                Reason::LimitReached { what, limit, advice }
            }
            Self::OutOfMemory { bytes } => Reason::LimitReached {
                what: "the bytes of memory for one list",
                limit: bytes.saturating_sub(1),
                advice: LESS_MEMORY,
            },
            Self::Undecided { ref question, precision } => {
                Reason::Undecided { question, precision }
            }
            Self::Cancelled => Reason::Cancelled,
        }
    }

    /// Whether this is bad input, a limit reached, a comparison left undecided, or work that was
    /// cancelled.
    pub fn kind(&self) -> ErrorKind {
        self.reason().kind()
    }

    pub(crate) fn domain(value: &impl Display, rule: impl Into<String>) -> Self {
        Self::Domain { value: abbreviate(value), rule: rule.into() }
    }

    pub(crate) fn needs_irrational(value: &impl Display) -> Self {
        Self::domain(value, "it is rational, and an irrational number is needed")
    }

    pub(crate) fn limit(what: &'static str, limit: u64, advice: &'static str) -> Self {
        Self::LimitReached { what, limit, advice }
    }

    pub(crate) fn degree_too_high() -> Self {
        let limit = crate::limits::MAX_DEGREE as u64;
        Self::limit("the degree of a polynomial", limit, "use a factor of it")
    }

    pub(crate) fn period_too_long(limit: usize) -> Self {
        let what = "the period of the continued fraction";
        Self::limit(what, limit as u64, "use a number of smaller discriminant")
    }

    pub(crate) fn root_index_too_large() -> Self {
        let what = "the bits in the denominator of an exponent";
        Self::limit(what, crate::limits::MAX_ROOT_INDEX_BITS, "use a simpler exponent")
    }

    pub(crate) fn too_many_bits() -> Self {
        Self::limit(
            "the bits in a number",
            crate::limits::MAX_BITS,
            "use smaller numbers or exponents",
        )
    }
}

/// A value as text of at most about 120 characters, for messages.
///
/// ```
/// let long = "7".repeat(1000);
/// assert!(cap_arith::abbreviate(&long).ends_with("777 (1000 characters)"));
/// ```
pub fn abbreviate(value: &impl Display) -> String {
    let text = value.to_string();
    let length = text.chars().count();
    if length <= 120 {
        return text;
    }
    let head: String = text.chars().take(50).collect();
    let tail: String = text.chars().skip(length - 40).collect();
    format!("{head}…{tail} ({length} characters)")
}
