use cap_sets::{Reason, arith};

use crate::limits::{MAX_CONDITION, MAX_ORDER, MAX_ROUND_TRIP_ERROR};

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
        #[error("{}", too_few_samples(*knots, *order, *levels, *most, *needed, *span))]
        #[non_exhaustive]
        TooFewSamples {
            /// The points of the finest set in the stretch, or with no set the distinct samples.
            knots: usize,
            /// The order of the splines.
            order: usize,
            /// The levels asked for.
            levels: usize,
            /// The levels that the stretch allows.
            most: usize,
            /// How many samples those levels need, if that is known and more samples would help.
            needed: Option<usize>,
            /// The length of the range of x, if it is that which holds too few points of the set.
            span: Option<f64>,
        },

        /// The samples do not determine the spline.
        #[error(
            "the samples leave a gap too wide for the knots of the set, which stand about \
             {} apart: the nearest samples there are at x = {from} and x = {to}. Give no \
             set, so that the samples' own x are the knots; or add samples; or divide x by a factor \
             that brings every gap below that distance",
            rounded(*spacing)
        )]
        #[non_exhaustive]
        GapTooWide {
            /// The x of the sample before it.
            from: f64,
            /// The x of the sample after it.
            to: f64,
            /// The mean distance between the points of the set.
            spacing: f64,
        },

        /// A round trip through the transform would not give a signal back.
        #[error(
            "limit reached: at order {order} a round trip could change a signal by {error:.0e} of \
             its size, where {MAX_ROUND_TRIP_ERROR:e} is allowed. The gaps between the knots or \
             samples are too uneven for that order: lower it"
        )]
        #[non_exhaustive]
        Inaccurate {
            /// The order of the splines.
            order: usize,
            /// The largest change that was seen, as a share of the largest sample.
            error: f64,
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

fn too_few_samples(
    knots: usize,
    order: usize,
    levels: usize,
    most: usize,
    needed: Option<usize>,
    span: Option<f64>,
) -> String {
    let asked = if levels == 1 { "1 level".to_owned() } else { format!("{levels} levels") };
    let allowed = match most {
        0 => format!("order {order} has no wavelet on so few knots ({knots})"),
        _ => format!("its {knots} knots allow at most {most} at order {order}"),
    };
    let fewer_levels = if most > 0 { "use fewer levels, or " } else { "" };
    if let Some(span) = span {
        return format!(
            "the range of x, of length {}, holds too few points of the set for {asked}: {allowed}. \
             Give no set, so that the samples' own x are the knots; or {fewer_levels}multiply x by a \
             factor that leaves a few samples between each two points of the set",
            rounded(span)
        );
    }
    let more =
        needed.map_or("a longer stretch".to_owned(), |count| format!("at least {count} samples"));
    format!("the signal has too few samples for {asked}: {allowed}; {fewer_levels}give {more}")
}

/// A size for a message, to three digits.
pub(crate) fn rounded(size: f64) -> String {
    let scientific = format!("{size:.2e}");
    match scientific.parse::<f64>() {
        Ok(size) if size == 0.0 || (1e-3..1e6).contains(&size) => size.to_string(),
        _ => scientific,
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
            Self::Inaccurate { .. } => Reason::LimitReached {
                what: "a round trip's error, in parts per billion of the signal,",
                limit: (MAX_ROUND_TRIP_ERROR * 1e9).round() as u64,
                advice: "lower the order",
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
pub(crate) const LARGEST: f64 = 1e150;

/// That a standard deviation is finite and not negative.
pub(crate) fn check_noise(noise: f64) -> Result<()> {
    if (0.0..=LARGEST).contains(&noise) {
        return Ok(());
    }
    let rule = format!("a standard deviation is not negative, and at most {LARGEST:e}");
    Err(Error::invalid(&format!("the noise {noise:e}"), rule))
}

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
