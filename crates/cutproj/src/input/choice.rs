//! Which columns hold the signal: those that the user names, or else those that leave one reading.

use std::ops::Range;

use super::columns::Columns;
use super::names;
use super::rows::Request;
use crate::failure::{Failure, Result};

/// About so many rows, evenly spread, tell whether a column is sorted.
const SAMPLED_ROWS: usize = 500;

/// Gaps that differ by less than this factor may as well be even.
const EVEN_GAPS: f64 = 1.5;

/// In place of a column of x, for the row numbers.
const NO_COLUMN: &str = "none";

/// Where the x of a row is.
#[derive(Clone)]
pub(super) enum XColumn {
    Number(usize),
    /// One column, or a date and a time side by side.
    Time(Range<usize>),
}

pub(super) struct Choice {
    pub(super) x: Option<XColumn>,
    pub(super) y: usize,
}

impl Choice {
    fn numbers(x: usize, y: usize) -> Self {
        Self { x: Some(XColumn::Number(x)), y }
    }
}

pub(super) struct Chooser<'a> {
    pub(super) request: &'a Request<'a>,
    pub(super) columns: &'a Columns,
    /// Each run of columns that makes a date or a time.
    pub(super) times: Vec<Range<usize>>,
    pub(super) rows: usize,
    /// The number in a row and a column, if one is there.
    pub(super) value: &'a dyn Fn(usize, usize) -> Option<f64>,
}

impl Chooser<'_> {
    fn sampled(&self, column: usize) -> Vec<f64> {
        let rows = (0..self.rows).step_by(self.rows / SAMPLED_ROWS + 1);
        rows.filter_map(|row| (self.value)(row, column)).collect()
    }

    /// Increasing or decreasing. A constant column is neither.
    fn is_sorted(&self, column: usize) -> bool {
        let values = self.sampled(column);
        values.is_sorted() != values.iter().rev().is_sorted()
    }

    fn has_name_of_x(&self, column: usize) -> bool {
        [names::X, names::OTHER_X].iter().any(|list| self.columns.is_named_among(column, list))
    }

    fn warn(&self, message: String) {
        (self.request.warn)(message);
    }

    /// The first dates or times, where they can be x.
    fn usable_time(&self) -> Option<Range<usize>> {
        self.times.first().filter(|_| !self.request.has_set).cloned()
    }

    fn x_at(&self, column: usize) -> Result<XColumn> {
        match self.times.iter().find(|time| time.contains(&column)) {
            Some(_) if self.request.has_set => Err(Failure::bad_input(format!(
                "column {} holds dates or times, which are x only with no set; leave out the set",
                self.columns.title(column)
            ))),
            Some(time) => Ok(XColumn::Time(time.clone())),
            None => Ok(XColumn::Number(column)),
        }
    }

    pub(super) fn choose(&self) -> Result<Choice> {
        let choice = match self.request.y_column {
            Some(y) => self.as_asked(y)?,
            None => self.unasked()?,
        };
        if let Some(time) = self.times.first().filter(|_| self.request.has_set) {
            self.warn(format!(
                "the time stamps in column {} are not used, since a set is given; leave out the set to take them for x",
                self.columns.title(time.start)
            ));
        }
        Ok(choice)
    }

    fn as_asked(&self, y: &str) -> Result<Choice> {
        let (x, y) = match y.split_once(',') {
            Some((x, second))
                if self.request.x_column.is_none() && self.columns.named(y).is_none() =>
            {
                (Some(x), second)
            }
            _ => (self.request.x_column, y),
        };
        if y.contains(',') && self.columns.named(y).is_none() {
            return Err(Failure::bad_input(
                "--column takes Y or X,Y, and one run reads one channel; run it for each",
            ));
        }
        let find = |name: &str| self.columns.find(name, self.request.warn);
        let y = find(y)?;
        let x = match x {
            Some(name)
                if name.eq_ignore_ascii_case(NO_COLUMN) && self.columns.named(name).is_none() =>
            {
                None
            }
            Some(name) => Some(self.x_at(find(name)?)?),
            None => return Ok(self.samples_alone(y)),
        };
        // `--column X,Y` is easily taken for a list of channels.
        if let (Some(XColumn::Number(x)), Some(time)) = (&x, self.usable_time())
            && self.request.x_column.is_none()
            && !self.is_sorted(*x)
        {
            self.warn(format!(
                "column {} is taken for x, and the time stamps in column {} are not used; for those, give --column one channel",
                self.columns.title(*x),
                self.columns.title(time.start)
            ));
        }
        Ok(Choice { x, y })
    }

    /// Dates are x without being asked for. Numbers are not, but a warning points to any that look
    /// like an x which the row numbers would distort.
    fn samples_alone(&self, y: usize) -> Choice {
        if let Some(time) = self.usable_time().filter(|time| !time.contains(&y)) {
            return Choice { x: Some(XColumn::Time(time)), y };
        }
        let is_uneven_x = |&&column: &&usize| {
            let values: Vec<f64> =
                (0..self.rows).filter_map(|row| (self.value)(row, column)).collect();
            let gaps = || values.windows(2).map(|pair| (pair[1] - pair[0]).abs());
            gaps().fold(0.0, f64::max) > EVEN_GAPS * gaps().fold(f64::INFINITY, f64::min)
        };
        let candidate =
            self.columns.numeric.first().filter(|&&first| first != y && !self.request.has_set);
        if let Some(&column) =
            candidate.filter(|&&column| self.is_sorted(column)).filter(is_uneven_x)
        {
            self.warn(format!(
                "the rows are taken as evenly spaced, though column {} looks like an uneven x; add --column {},{} to use it",
                self.columns.title(column),
                column + 1,
                y + 1
            ));
        }
        Choice { x: None, y }
    }

    fn unasked(&self) -> Result<Choice> {
        let columns = self.columns;
        if let Some((x, y)) = columns.named("x").zip(columns.named("y")) {
            return Ok(Choice { x: Some(self.x_at(x)?), y });
        }
        columns.check_named_are_filled()?;
        // Data frames write their row labels first, under an empty name.
        let has_labels = columns.numeric.len() > 1
            && columns.numeric[0] == 0
            && columns.headers.first().is_some_and(|row| row[0].is_empty());
        let mut candidates = columns.numeric[usize::from(has_labels)..].to_vec();
        let time = self.usable_time();
        if let Some(time) = &time {
            candidates.retain(|column| !time.contains(column));
        }
        if !self.request.has_set {
            self.drop_companions(&mut candidates, time.is_some());
        }
        match candidates[..] {
            [] => Err(Failure::bad_input(
                "no column holds numbers; check the file, or give --delimiter and --decimal",
            )),
            [y] => Ok(self.samples_alone(y)),
            [first, second] if time.is_none() => self.x_and_y(first, second),
            _ => Err(Failure::bad_input(format!(
                "{} columns hold numbers: {}; choose the samples with --column, and x with --x-column",
                candidates.len(),
                columns.listing()
            ))),
        }
    }

    /// Where there are too many columns, leaves out those that only go with the others: their
    /// uncertainties, and counts of the rows or of the seconds.
    fn drop_companions(&self, candidates: &mut Vec<usize>, has_time: bool) {
        let wanted = if has_time { 1 } else { 2 };
        let first_value = |column: usize| (self.value)(0, column);
        let last_value = |column: usize| (self.value)(self.rows - 1, column);
        // With no time, a count of the rows may be x, unless the next column can be.
        let may_be_count = |column: usize| match candidates[..] {
            _ if has_time => true,
            [first, second, ..] => {
                column == first && self.is_sorted(second) && self.has_name_of_x(second)
            }
            _ => false,
        };
        let is_count = |column: usize| {
            let ends = first_value(column).zip(last_value(column));
            let counts_rows = ends.is_some_and(|(first, last)| {
                first.fract() == 0.0 && last - first == (self.rows - 1) as f64
            });
            let counts_time = has_time && self.columns.is_named_among(column, names::COUNTS);
            may_be_count(column) && self.is_sorted(column) && (counts_rows || counts_time)
        };
        let is_companion = |&column: &usize| {
            self.columns.has_name(column, names::is_uncertainty) || is_count(column)
        };
        let others: Vec<usize> =
            candidates.iter().copied().filter(|column| !is_companion(column)).collect();
        match candidates[..] {
            _ if candidates.len() <= wanted => {}
            _ if others.len() == wanted
                && (has_time || self.is_sorted(others[0]) || self.has_name_of_x(others[0])) =>
            {
                *candidates = others;
            }
            [x, y, third]
                if !has_time
                    && self.columns.headers.is_empty()
                    && self.is_sorted(x)
                    && self.are_error_bars(y, third) =>
            {
                self.warn(format!(
                    "columns {} and {} are taken for x and y, and column {} for their uncertainty, which is not used; choose others with --column",
                    x + 1,
                    y + 1,
                    third + 1
                ));
                candidates.pop();
            }
            _ => {}
        }
    }

    /// Whether a column is positive, and as a rule much smaller than another's range or size.
    fn are_error_bars(&self, y: usize, errors: usize) -> bool {
        let values = self.sampled(y);
        let mut errors = self.sampled(errors);
        errors.sort_by(f64::total_cmp);
        let largest = values.iter().fold(0.0, |largest, y| y.abs().max(largest));
        errors.first().is_some_and(|&least| least > 0.0)
            && 10.0 * errors[errors.len() / 2] < largest
    }

    /// x comes first, unless the names say otherwise or only the second column is sorted.
    fn x_and_y(&self, first: usize, second: usize) -> Result<Choice> {
        let is_x = |column| self.columns.is_named_among(column, names::X);
        let is_y = |column| self.columns.is_named_among(column, names::Y);
        let kept = Ok(Choice::numbers(first, second));
        let swapped = Ok(Choice::numbers(second, first));
        let names_swap = (is_x(second) || is_y(first)) && !is_x(first) && !is_y(second);
        let cause = match (self.is_sorted(first), self.is_sorted(second)) {
            _ if is_x(first) && is_y(second) => return kept,
            _ if is_y(first) && is_x(second) => return swapped,
            (false, true) if names_swap => return swapped,
            (false, true) => "only the second is sorted",
            (true, false) => return kept,
            _ if names_swap => "the names suggest the second",
            (false, false) if !self.request.has_set && !self.has_name_of_x(first) => {
                // They may be two channels.
                self.warn(format!(
                    "column {} is taken for x, though it is not sorted; if it is not x, choose the samples with --column",
                    self.columns.title(first)
                ));
                return kept;
            }
            _ => return kept,
        };
        let [first, second] = [first + 1, second + 1];
        Err(Failure::bad_input(format!(
            "it is unclear which of the columns {} is x, since {cause}; add --column {second},{first} if the second is, or --column {first},{second} if the first is",
            self.columns.listing()
        )))
    }
}
