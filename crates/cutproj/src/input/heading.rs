//! Where the titles, names and units above a table end, and its data begin.
//!
//! A sample that passed for a heading would shift every later one by a site. So a line that may
//! be a sample is kept for the reader to refuse, and any other doubtful line is named in a warning.

use std::borrow::Cow;

use super::layout::Layout;
use super::lines::Line;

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

pub(super) fn is_dash(field: &str) -> bool {
    matches!(field, "-" | "--" | "–" | "—")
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

    /// For a line that has only samples below it.
    fn may_be_sample(&self, line: &Line<'_>, is_under_header: bool) -> bool {
        let row = self.dialect.split(line.text);
        let fields = || self.in_numeric_columns(&row);
        let is_number = |field: &str| self.dialect.cell(field).is_number();
        if is_under_header && row.len() > 1 && row.iter().all(|field| is_dash(field)) {
            // Units, of quantities that have none.
            return false;
        }
        if self.fits(&row) {
            return true;
        }
        let is_like_number = |field: &str| {
            !is_bracketed_unit(field)
                && (starts_as_number(field) || (is_under_header && holds_fraction(field)))
        };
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
                && self.in_numeric_columns(&row).any(|field| self.dialect.cell(field).is_number())
        })?;
        let header = lines[..sound].iter().position(|line| self.is_header(line)).unwrap_or(sound);
        let last = (0..sound).rfind(|&k| !self.may_be_sample(&lines[k], header < k));
        Some(last.map_or(0, |last| last + 1))
    }

    /// The last heading, unless it is plainly a title, the only row of names, or units.
    pub(super) fn doubtful_heading<'a>(&self, headings: &[Line<'a>]) -> Option<Line<'a>> {
        let (last, above) = headings.split_last()?;
        let row = self.dialect.split(last.text);
        let is_units = row.iter().all(|field| is_dash(field) || is_bracketed_unit(field));
        let has_number = row.iter().any(|field| starts_as_number(field) || holds_fraction(field));
        let has_spare_names = row.len() > self.width() && !self.dialect.is_spaced();
        let is_under_header = above.iter().any(|line| self.is_header(line));
        (!is_units && (has_number || has_spare_names || is_under_header)).then_some(*last)
    }
}
