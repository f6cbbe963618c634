use cap_arith::{BigInt, LatticePoint, Reason, abbreviate};

/// The result of an operation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

cap_arith::library_error! {
    /// Why an operation on a set failed.
    #[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
    pub enum Error {
        /// An operation on numbers failed.
        #[error(transparent)]
        Arith(#[from] cap_arith::Error),

        /// ε or η is rational.
        #[error(
            "{name} must be irrational, but it equals {value}; a decimal is the exact fraction that \
             it spells, so write the number exactly{}",
            suggestion.as_ref().map_or(", as in -1/tau or sqrt(2)".into(), |x| format!(": did you mean {x}?"))
        )]
        #[non_exhaustive]
        RationalSlope {
            /// `eps` or `eta`.
            name: &'static str,
            /// The fraction, abbreviated.
            value: String,
            /// A simple irrational with those decimals.
            suggestion: Option<String>,
        },

        /// ε = η.
        #[error("eps and eta must differ, but both equal {value}; choose another eta, such as -1/eps")]
        #[non_exhaustive]
        EqualSlopes {
            /// Their value, abbreviated.
            value: String,
        },

        /// The window is closed or open at both ends, and both lie in Z + Zε.
        #[error(
            "the window {window} is singular: both ends lie in Z[eps], so the point (a, b) = {} is an \
             exception to the pattern. Points, counts and indices work; for anything else make the \
             window half-open, as [c,d) or (c,d]",
            abbreviate(point)
        )]
        #[non_exhaustive]
        SingularWindow {
            /// The window, abbreviated.
            window: String,
            /// The point that the set has more or fewer than the one for [c, d).
            point: LatticePoint,
        },

        /// The operation needs a self-similar set.
        #[error(
            "the set is not self-similar: {reason}. It needs a quadratic eps, its conjugate as eta, \
             and 0 in the window or at an end"
        )]
        #[non_exhaustive]
        NotSelfSimilar {
            /// The condition that fails.
            reason: crate::NotSelfSimilar,
        },

        /// No convergent gives a period of this many letters.
        #[error(
            "the set has no approximant of {size} letters; {}{}",
            below.as_ref().map_or("the least size is ".into(), |size| format!("the nearest sizes are {size} and ")),
            abbreviate(above)
        )]
        #[non_exhaustive]
        NoApproximant {
            /// The size asked for, abbreviated.
            size: String,
            /// The next smaller size, if there is one.
            below: Option<BigInt>,
            /// The next larger size.
            above: BigInt,
        },
    }
}

impl Error {
    fn own_reason(&self) -> Reason<'_> {
        match self {
            Self::Arith(error) => error.reason(),
            _ => Reason::OtherBadInput,
        }
    }
}
