use cap_sets::{Reason, arith};

use crate::limits::{MAX_CONDITION, MAX_ORDER};

/// The result of an operation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

arith::library_error! {
    /// Why an operation on splines or wavelets failed.
    #[derive(Clone, Debug, PartialEq, thiserror::Error)]
    pub enum Error {
        /// An operation on words, sets or numbers failed.
        #[error(transparent)]
        Words(#[from] cap_words::Error),

        /// Some level would have no wavelet.
        #[error(
            "too few samples for {levels} levels: the {knots} knots of this stretch allow at most \
             {most} at order {order}; use fewer levels, or a longer stretch"
        )]
        #[non_exhaustive]
        TooFewSamples {
            /// The points of the finest set in the stretch.
            knots: usize,
            /// The order of the splines.
            order: usize,
            /// The levels asked for.
            levels: usize,
            /// The levels that the stretch allows.
            most: usize,
        },

        /// The samples do not determine the spline.
        #[error(
            "the samples leave a gap too wide: between x = {from} and x = {to} there are too few for \
             the knots of the set. Add samples, or use a sparser set by shortening its window"
        )]
        #[non_exhaustive]
        GapTooWide {
            /// Where it starts.
            from: f64,
            /// Where it ends.
            to: f64,
        },

        /// The wavelets of one level are too nearly dependent to compute with.
        #[error(
            "limit reached: at level {level} the ratio of the Riesz bounds is estimated above \
             {MAX_CONDITION:e}. The knots thin out too fast for order {order}: put windows in between, \
             use a smaller factor, or lower the order"
        )]
        #[non_exhaustive]
        IllConditioned {
            /// From 1 for the finest.
            level: usize,
            /// The order of the splines.
            order: usize,
        },
    }
}

impl From<cap_sets::Error> for Error {
    fn from(error: cap_sets::Error) -> Self {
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
            Self::IllConditioned { .. } => Reason::LimitReached {
                what: "the ratio of a level's Riesz bounds",
                limit: MAX_CONDITION as u64,
                advice: "put windows in between, use a smaller factor, or lower the order",
            },
            _ => Reason::OtherBadInput,
        }
    }
}

pub(crate) fn check_order(order: usize) -> Result<()> {
    if (1..=MAX_ORDER).contains(&order) {
        return Ok(());
    }
    Err(Error::invalid(
        &format!("the order {order}"),
        format!("it must be from 1 to {MAX_ORDER}; cubic splines have order 4"),
    ))
}

/// Values this large could overflow in a transform.
const LARGEST: f64 = 1e150;

/// That there are so many values, all of them finite and of a safe size.
pub(crate) fn check_values(what: &str, values: &[f64], count: usize) -> Result<()> {
    if values.len() != count {
        return Err(Error::invalid(
            &format!("a list of {} {what}", values.len()),
            format!("{count} are needed"),
        ));
    }
    let is_safe = |x: &f64| x.abs() <= LARGEST;
    // Without an early exit the first pass is vectorised.
    if values.iter().fold(true, |all, x| all & is_safe(x)) {
        return Ok(());
    }
    let place = values.iter().take_while(|x| is_safe(x)).count();
    let value = format!("{:e}, at index {place} of the {what},", values[place]);
    Err(Error::invalid(&value, format!("each must be finite, and at most {LARGEST:e} in size")))
}
