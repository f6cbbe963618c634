//! What is read from a signal's file.

use cap_arith::Real;

use super::marks::{Decimal, Delimiter};
use super::time::DateOrder;

/// How a file is to be read.
pub(super) struct Request<'a> {
    /// The columns, by name or by number.
    pub(super) x_column: Option<&'a str>,
    pub(super) y_column: Option<&'a str>,
    pub(super) delimiter: Option<Delimiter>,
    pub(super) decimal: Option<Decimal>,
    pub(super) date_order: Option<DateOrder>,
    /// Numbers that stand for a missing y.
    pub(super) missing: &'a [f64],
    /// If so, dates are not x, and a sample with no x has a site of its own that it must fill.
    pub(super) has_set: bool,
    pub(super) warn: &'a dyn Fn(String),
}

/// The x of each row.
pub(crate) struct Positions {
    /// Each x is this, exactly, plus its offset.
    pub(crate) origin: Real,
    /// NaN where x is missing.
    pub(crate) offsets: Vec<f64>,
    /// Each x as it was written, if it is a time or if a float would not give it back.
    pub(crate) texts: Option<Vec<String>>,
    /// Whether x counts seconds, because it was read from dates or times.
    pub(crate) is_time: bool,
}

impl Positions {
    pub(crate) fn of_floats(offsets: Vec<f64>) -> Self {
        Self { origin: 0.into(), offsets, texts: None, is_time: false }
    }
}

/// The rows of a file, in its order.
pub(crate) struct Rows {
    /// NaN where y is missing.
    pub(crate) y: Vec<f64>,
    pub(crate) x: Option<Positions>,
    /// The line of each row, if the file is a text.
    pub(super) lines: Option<Vec<usize>>,
}

impl Rows {
    /// How a message points to a row.
    pub(crate) fn place(&self, row: usize) -> String {
        match &self.lines {
            Some(lines) => format!("line {}", lines[row]),
            None => format!("index {row}"),
        }
    }
}

/// Whether some x, of which the missing ones are NaN, are so far from 0 that floats would waste
/// their digits. If so, this is the row of the first.
pub(super) fn first_if_far(x: &[f64]) -> Option<usize> {
    let first = x.iter().position(|x| x.is_finite())?;
    let span = x
        .iter()
        .filter(|x| x.is_finite())
        .fold(0.0, |span, other| (other - x[first]).abs().max(span));
    (x[first].abs() > 4.0 * span).then_some(first)
}
