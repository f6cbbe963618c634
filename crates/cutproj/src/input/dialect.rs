//! The delimiter and the decimal mark: detected where the text leaves one reading, and otherwise
//! asked for.

use std::borrow::Cow;
use std::collections::HashSet;

use cap_arith::abbreviate;

use super::cell::Cell;
use super::lines::Line;
use super::marks::{Decimal, Delimiter};
use super::time::Stamp;
use crate::failure::{Failure, Result};

/// So many lines from each end of the file are looked at.
const SAMPLED_LINES: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Dialect {
    delimiter: Delimiter,
    decimal: Decimal,
}

impl Dialect {
    /// The trimmed fields, without empty ones at the end.
    pub(super) fn split(self, line: &str) -> Vec<Cow<'_, str>> {
        let mut fields: Vec<Cow<'_, str>> = match self.delimiter {
            _ if line.contains('"') => self.split_quoted(line),
            Delimiter::Space => {
                line.split_ascii_whitespace().map(|field| field.trim().into()).collect()
            }
            delimiter => line.split(delimiter.mark()).map(|field| field.trim().into()).collect(),
        };
        while fields.pop_if(|last| last.is_empty()).is_some() {}
        fields
    }

    fn split_quoted(self, line: &str) -> Vec<Cow<'_, str>> {
        let mut builder = csv::ReaderBuilder::new();
        builder
            .delimiter(self.delimiter.mark() as u8)
            .has_headers(false)
            // Any line break here is inside a cell.
            .terminator(csv::Terminator::Any(0))
            .buffer_capacity(line.len() + 1);
        let record = builder
            .from_reader(line.as_bytes())
            .records()
            .next()
            .and_then(Result::ok)
            .expect("a text with a quote in it is one record, whatever else it holds");
        // A quote after a space is not the reader's to remove.
        let fields = record.iter().map(|field| field.trim().trim_matches('"').trim());
        fields
            .filter(|field| self.delimiter != Delimiter::Space || !field.is_empty())
            .map(|field| field.to_owned().into())
            .collect()
    }

    pub(super) fn delimiter_mark(self) -> char {
        self.delimiter.mark()
    }

    pub(super) fn with_other_decimal(self) -> Self {
        let decimal = if self.decimal == Decimal::Point { Decimal::Comma } else { Decimal::Point };
        Self { decimal, ..self }
    }

    pub(super) fn is_spaced(self) -> bool {
        self.delimiter == Delimiter::Space
    }

    pub(super) fn cell(self, field: &str) -> Cell<'_> {
        // "10,123.5" between spaces is far likelier to be two columns.
        Cell::of(
            field,
            self.decimal,
            (self.delimiter, self.decimal) != (Delimiter::Space, Decimal::Point),
        )
    }

    fn numbers(self, line: &str) -> Vec<f64> {
        let number = |field: &Cow<'_, str>| match self.cell(field) {
            Cell::Number(text) => text.parse().ok(),
            _ => None,
        };
        self.split(line).iter().filter_map(number).collect()
    }

    /// The characters that it reads neither as numbers nor as times, which are all those of a line
    /// in which it finds no number.
    fn misfit(self, lines: &[&Line<'_>]) -> usize {
        let is_unread =
            |field: &&Cow<'_, str>| self.cell(field) == Cell::Text && Stamp::of(field).is_none();
        let misfit = |line: &&Line<'_>| {
            let fields = self.split(line.text);
            if !fields.iter().any(|field| self.cell(field).is_number()) {
                return line.text.len();
            }
            fields.iter().filter(is_unread).map(|field| field.len()).sum()
        };
        lines.iter().map(misfit).sum()
    }

    /// The dialects that the flags and the marks in the lines leave open, the likeliest first.
    fn candidates(
        sample: &[&Line<'_>],
        delimiter: Option<Delimiter>,
        decimal: Option<Decimal>,
    ) -> Vec<Self> {
        let unmistakable = [Delimiter::Semicolon, Delimiter::Bar, Delimiter::Tab]
            .into_iter()
            .find(|delimiter| is_in_most_rows(delimiter.mark(), sample));
        let delimiters = delimiter
            .or(unmistakable)
            .map_or(vec![Delimiter::Comma, Delimiter::Space], |delimiter| vec![delimiter]);
        let decimals =
            decimal.map_or(vec![Decimal::Point, Decimal::Comma], |decimal| vec![decimal]);
        delimiters
            .iter()
            .flat_map(|&delimiter| decimals.iter().map(move |&decimal| Self { delimiter, decimal }))
            .collect()
    }

    /// The dialect that reads most of the lines as numbers. If a decimal comma reads as much, and
    /// gives other numbers, something in the file must settle it, or the user is asked.
    pub(super) fn detect(
        lines: &[Line<'_>],
        delimiter: Option<Delimiter>,
        decimal: Option<Decimal>,
    ) -> Result<Self> {
        let is_near_an_end =
            |&(k, _): &(usize, _)| k < SAMPLED_LINES || lines.len() - k <= SAMPLED_LINES;
        let sample: Vec<&Line<'_>> =
            lines.iter().enumerate().filter(is_near_an_end).map(|(_, line)| line).collect();
        let mut dialects = Self::candidates(&sample, delimiter, decimal);

        let is_numeric = |line: &&Line<'_>| {
            dialects.iter().any(|dialect| !dialect.numbers(line.text).is_empty())
        };
        let header = sample.iter().copied().take_while(|line| !is_numeric(line)).last();
        let data: Vec<&Line<'_>> = sample.iter().copied().filter(is_numeric).collect();
        // A title with a number in it says nothing of the table, whose second half has no titles.
        let body = &data[data.len() / 2..];
        let least_misfit = dialects.iter().map(|dialect| dialect.misfit(body)).min();
        dialects.retain(|dialect| Some(dialect.misfit(body)) == least_misfit);

        let first = dialects[0];
        let has = |mark: char| data.iter().any(|line| line.text.contains(mark));
        // Points that group digits need a decimal comma somewhere to show it, and between commas
        // that must be in quotes.
        let can_have_decimal_commas = |other: &&Self| {
            other.decimal == Decimal::Comma
                && has(',')
                && (other.delimiter != Delimiter::Comma || has('"'))
        };
        let disagreement =
            dialects[1..].iter().filter(can_have_decimal_commas).find_map(|&rival| {
                let line = body
                    .iter()
                    .find(|line| rival.numbers(line.text) != first.numbers(line.text))?;
                Some((rival, line))
            });
        let Some((rival, line)) = disagreement else {
            let best = dialects.into_iter().min_by_key(|dialect| dialect.misfit(&data));
            return Ok(best.expect("some dialect has the least misfit"));
        };
        let splits_otherwise = first.delimiter != rival.delimiter;
        if decimal == Some(Decimal::Comma) || (splits_otherwise && has_decimal_commas(body, header))
        {
            Ok(rival)
        } else if splits_otherwise && header.is_some_and(|line| line.text.contains(',')) {
            Ok(first)
        } else {
            Err(ambiguous_commas(line, first, rival))
        }
    }
}

/// Whether a mark stands in most of the lines that have digits.
fn is_in_most_rows(mark: char, sample: &[&Line<'_>]) -> bool {
    let rows = || sample.iter().filter(|line| line.text.contains(|c: char| c.is_ascii_digit()));
    // A tab at the end of a row is an empty cell only if a heading names its column.
    let is_in_heading = sample
        .iter()
        .any(|line| line.text.trim().contains(mark) && line.text.starts_with(char::is_alphabetic));
    let has_mark =
        |line: &&&Line<'_>| if is_in_heading { line.text } else { line.text.trim() }.contains(mark);
    2 * rows().filter(has_mark).count() > rows().count()
}

fn ambiguous_commas(line: &Line<'_>, with_point: Dialect, with_comma: Dialect) -> Failure {
    let reading = |dialect: Dialect| abbreviate(&format!("{:?}", dialect.numbers(line.text)));
    let is_spaced = with_comma.is_spaced() && with_comma.split(line.text).len() > 1;
    let grouping =
        if is_spaced { ", and --delimiter semicolon if the spaces group digits" } else { "" };
    Failure::bad_input(format!(
        "line {}: the commas are ambiguous: it reads as {} with --decimal point, and as {} with --decimal comma; add one of them{grouping}",
        line.number,
        reading(with_point),
        reading(with_comma)
    ))
}

/// Whether lines like `1,5` cannot be an integer x and an integer y: some "integer" is 05 or −0,
/// or no header names two columns and most x would be repeats.
fn has_decimal_commas(lines: &[&Line<'_>], header: Option<&Line<'_>>) -> bool {
    let parts = || lines.iter().filter_map(|line| line.text.trim().split_once(','));
    let is_padded = |digits: &str| {
        digits.starts_with('0') && digits[1..].starts_with(|c: char| c.is_ascii_digit())
    };
    let distinct: HashSet<&str> = parts().map(|(whole, _)| whole).collect();
    parts().any(|(whole, fraction)| whole == "-0" || is_padded(fraction))
        || (2 * distinct.len() <= parts().count()
            && !header.is_some_and(|line| line.text.contains(',')))
}
