//! What the errors of all the libraries have in common.

/// The ways to fail, shared by all the crates. [`Reason`] adds the details.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The question has no answer: change the input.
    BadInput,
    /// The answer exists but is too large to compute.
    LimitReached,
    /// A comparison exhausted its precision.
    Undecided,
    /// The caller stopped the work through a [`Monitor`](crate::Monitor).
    Cancelled,
}

/// Why an operation failed, whichever crate found the fault.
///
/// Each library wraps the errors of those below it, so a match on its own `LimitReached` misses a
/// limit that was met further down, or inside the text of a number. Match on `error.reason()`.
///
/// ```
/// use cap_arith::{Real, Reason};
///
/// let error = "9^9^9^9".parse::<Real>().unwrap_err();
/// let Reason::LimitReached { what, limit, .. } = error.reason() else { panic!("{error}") };
/// assert_eq!((what, limit), ("the bits in a number", 1 << 22));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason<'a> {
    /// An argument breaks a rule of the operation.
    Invalid {
        /// The argument, abbreviated.
        value: &'a str,
        /// What the operation needs.
        rule: &'a str,
    },
    /// Other bad input, such as a division by zero, which the error's own variant describes.
    OtherBadInput,
    /// A size would pass its limit.
    LimitReached {
        /// The quantity that is too large.
        what: &'static str,
        /// The most that it may be.
        limit: u64,
        /// The way out.
        advice: &'static str,
    },
    /// A question about numbers is left open. It is never to be read as "no".
    Undecided {
        /// What was asked.
        question: &'a str,
        /// The precision in bits that was exhausted.
        precision: u32,
    },
    /// The caller stopped the work.
    Cancelled,
}

impl Reason<'_> {
    /// The reason without its details.
    pub fn kind(self) -> ErrorKind {
        match self {
            Self::Invalid { .. } | Self::OtherBadInput => ErrorKind::BadInput,
            Self::LimitReached { .. } => ErrorKind::LimitReached,
            Self::Undecided { .. } => ErrorKind::Undecided,
            Self::Cancelled => ErrorKind::Cancelled,
        }
    }
}

/// Defines a library's error enum: the variants given, then `Invalid` and `LimitReached` with
/// their constructors, and the accessors `reason` and `kind`.
///
/// Callers match on those two variants in each enum, so they cannot move to a shared type. The
/// library supplies `fn own_reason(&self) -> Reason<'_>` for the variants that it gives.
#[doc(hidden)]
#[macro_export]
macro_rules! library_error {
    ($(#[$attribute:meta])* pub enum $name:ident { $($variants:tt)* }) => {
        $(#[$attribute])*
        #[non_exhaustive]
        pub enum $name {
            $($variants)*

            /// An argument that breaks a rule of the operation.
            #[error("{value} cannot be used here: {rule}")]
            #[non_exhaustive]
            Invalid {
                /// The argument, abbreviated.
                value: String,
                /// What the operation needs.
                rule: String,
            },

            /// One of this crate's limits would be exceeded. [`reason`](Self::reason) also finds
            /// those of the crates below it.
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

        impl $name {
            /// Why the operation failed, in the same terms whichever crate found the fault.
            pub fn reason(&self) -> $crate::Reason<'_> {
                match *self {
                    Self::Invalid { ref value, ref rule } => $crate::Reason::Invalid { value, rule },
                    Self::LimitReached { what, limit, advice } => {
                        $crate::Reason::LimitReached { what, limit, advice }
                    }
                    _ => self.own_reason(),
                }
            }

            /// Whether this is bad input, a limit reached, a comparison left undecided, or work
            /// that was cancelled.
            pub fn kind(&self) -> $crate::ErrorKind {
                self.reason().kind()
            }

            pub(crate) fn invalid(value: &impl ::std::fmt::Display, rule: impl Into<String>) -> Self {
                Self::Invalid { value: $crate::abbreviate(value), rule: rule.into() }
            }

            pub(crate) fn limit(
                what: &'static str,
                limit: impl TryInto<u64>,
                advice: &'static str,
            ) -> Self {
                Self::LimitReached { what, limit: limit.try_into().unwrap_or(u64::MAX), advice }
            }
        }
    };
}
