//! Where the titles, names and units above a table end, and its data begin; and where remarks
//! below it begin.
//!
//! A sample that passed for a heading would shift every later one by a site. So a line that may
//! be a sample is kept for the reader to refuse, and any other doubtful line is named in a warning.

use std::borrow::Cow;

use super::cell::{Cell, is_dash};
use super::layout::Layout;
use super::lines::Line;
use super::names;

/// Whether it starts as a number does, after any sign, bracket or symbol.
fn starts_as_number(field: &str) -> bool {
    field.chars().find(|c| c.is_alphanumeric()).is_some_and(char::is_numeric)
}

/// As in `about 0.5` and `O.5`, but not in `Channel 1`.
fn holds_fraction(field: &str) -> bool {
    field.as_bytes().windows(2).any(|pair| b".,".contains(&pair[0]) && pair[1].is_ascii_digit())
}

fn is_bracketed_unit(field: &str) -> bool {
    field.starts_with(['(', '[']) && field.contains(|c: char| c.is_alphabetic() || "%-".contains(c))
}

/// As in `Time (s)`, `U [mV]` and `CH1 (0.1 V)`.
fn is_name_with_unit(field: &str) -> bool {
    field.starts_with(char::is_alphabetic)
        && field.find(['(', '[']).is_some_and(|bracket| is_bracketed_unit(&field[bracket..]))
}

/// Whether it has letters and no digits, so that it is not even a damaged number.
fn is_word(field: &str) -> bool {
    field.contains(char::is_alphabetic) && !field.contains(char::is_numeric)
}

impl Layout {
    /// The fields in the columns of numbers, as far as the row has them.
    fn in_numeric_columns<'a>(&self, row: &'a [Cow<'_, str>]) -> impl Iterator<Item = &'a str> {
        self.numeric.iter().filter_map(|&column| row.get(column).map(|field| &**field))
    }

    /// Whether it can be a row of names.
    fn is_header(&self, line: &Line<'_>) -> bool {
        self.names(line).is_some_and(|names| !names.iter().any(|name| starts_as_number(name)))
    }

    /// As the wavelength above the three columns of a diffraction pattern.
    fn is_lone_setting(&self, row: &[Cow<'_, str>]) -> bool {
        row.len() == 1 && self.width() > 2 && self.dialect.is_spaced()
    }

    /// For a line that has only samples below it.
    fn may_be_sample(&self, line: &Line<'_>, is_under_header: bool) -> bool {
        let row = self.dialect.split(line.text);
        let fields = || self.in_numeric_columns(&row);
        let is_number = |field: &str| self.dialect.cell(field).is_number();
        if is_under_header && row.len() > 1 && row.iter().all(|field| is_dash(field)) {
            // Units, of quantities that have none.
            return false;
        }
        if !is_under_header && self.is_lone_setting(&row) {
            return false;
        }
        if self.fits(&row) {
            return true;
        }
        let is_like_number = |field: &str| {
            !is_bracketed_unit(field)
                && !is_name_with_unit(field)
                && (starts_as_number(field) || (is_under_header && holds_fraction(field)))
        };
        // A word in place of x starts a setting, as in `gain,5`, or names or units that hold numbers.
        let first = fields()
            .next()
            .filter(|&field| is_word(field) && self.dialect.cell(field) == Cell::Text);
        if let Some(first) = first.filter(|_| self.numeric.len() > 1) {
            let is_unit = [names::UNITS, names::X, names::OTHER_X]
                .iter()
                .any(|list| names::is_among(first, list));
            if is_unit || !is_under_header {
                return false;
            }
        }
        if row.len() == self.width() {
            fields().any(is_number) || fields().all(is_like_number)
        } else if is_under_header {
            is_like_number(line.text)
        } else {
            row.len() > self.width() && fields().all(is_number)
        }
    }

    /// How many lines stand above the data, if there are any data.
    pub(super) fn count_headings(&self, lines: &[Line<'_>]) -> Option<usize> {
        let sound = lines.iter().position(|line| {
            let row = self.dialect.split(line.text);
            self.fits(&row)
                && !self.is_lone_setting(&row)
                && self.in_numeric_columns(&row).any(|field| self.dialect.cell(field).is_number())
        })?;
        let header = lines[..sound].iter().position(|line| self.is_header(line)).unwrap_or(sound);
        let last = (0..sound).rfind(|&k| !self.may_be_sample(&lines[k], header < k));
        Some(last.map_or(0, |last| last + 1))
    }

    /// How many of the last rows are remarks or totals: they start with a letter where the data
    /// start with a number or a time.
    pub(super) fn count_footers(&self, rows: &[Line<'_>]) -> usize {
        let first_field =
            |line: &Line<'_>| self.dialect.split(line.text).first().map(|field| field.to_string());
        let is_remark = |line: &&Line<'_>| {
            first_field(line).is_some_and(|field| {
                field.starts_with(char::is_alphabetic) && self.dialect.cell(&field) == Cell::Text
            })
        };
        let count = rows.iter().rev().take_while(is_remark).count();
        let data = &rows[..rows.len() - count];
        if count > 0 && count < data.len() && !data.iter().any(|line| is_remark(&line)) {
            count
        } else {
            0
        }
    }

    /// The headings that name the columns, nearest first. Two wide rows of one length are names
    /// above units, with settings after those of the columns.
    pub(super) fn headers(&self, headings: &[Line<'_>]) -> Vec<Vec<String>> {
        let length =
            |place: Option<usize>| Some(self.dialect.split(headings.get(place?)?.text).len());
        let header = |place: usize| {
            self.names(&headings[place]).or_else(|| {
                let row = self.dialect.split(headings[place].text);
                let is_paired =
                    [place.checked_sub(1), Some(place + 1)].map(length).contains(&Some(row.len()));
                let is_last = place + 1 == headings.len();
                let names = row.get(..self.width())?.iter().map(|name| name.to_string()).collect();
                ((is_paired || is_last) && !self.dialect.is_spaced()).then_some(names)
            })
        };
        let mut headers: Vec<Vec<String>> = (0..headings.len()).rev().filter_map(header).collect();
        // Messages and numbers should refer to the names, and not to the units under them.
        if headers.len() > 1 && self.are_units(&headers[0]) && !self.are_units(&headers[1]) {
            headers.swap(0, 1);
        }
        headers
    }

    /// Whether a row of names is rather one of units.
    fn are_units(&self, fields: &[impl AsRef<str>]) -> bool {
        let fields = || fields.iter().take(self.width()).map(AsRef::as_ref);
        let starts_with_unit = fields().next().is_some_and(|first| {
            names::is_among(first, names::UNITS) || names::is_among(first, &["index", "sequence"])
        });
        fields().all(|field| is_dash(field) || is_bracketed_unit(field))
            || (starts_with_unit && self.width() > 1)
    }

    /// The last heading, unless it is plainly a title, a row of names, or units.
    pub(super) fn doubtful_heading<'a>(&self, headings: &[Line<'a>]) -> Option<Line<'a>> {
        let (last, above) = headings.split_last()?;
        let row = self.dialect.split(last.text);
        let has_units = self.are_units(&row)
            || self
                .names(last)
                .is_some_and(|names| names.iter().any(|name| is_name_with_unit(name)));
        let has_number = row.iter().any(|field| starts_as_number(field) || holds_fraction(field));
        let has_spare_names = row.len() > self.width() && !self.dialect.is_spaced();
        // A sample that is lost, as `error` is, leaves the same word in each column.
        let has_distinct_names = row.iter().any(|field| *field != row[0]) && self.width() > 1;
        let may_be_lost_sample =
            !has_distinct_names && above.iter().any(|line| self.is_header(line));
        (!has_units && (has_number || has_spare_names || may_be_lost_sample)).then_some(*last)
    }
}
