//! The delimiter and the decimal mark: detected where the text leaves one reading, and otherwise
//! asked for.

use std::borrow::Cow;
use std::collections::HashSet;

use cap_arith::abbreviate;
use clap::ValueEnum;

use super::cell::Cell;
use super::lines::Line;
use crate::failure::{Failure, Result};

/// So many lines from each end of the file are looked at.
const SAMPLED_LINES: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Delimiter {
    #[value(alias = "\t")]
    Tab,
    #[value(alias = ";")]
    Semicolon,
    #[value(alias = "|")]
    Bar,
    #[value(alias = ",")]
    Comma,
    #[value(alias = " ")]
    Space,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Decimal {
    #[value(alias = ".", alias = "dot")]
    Point,
    #[value(alias = ",")]
    Comma,
}

impl Delimiter {
    pub(super) fn mark(self) -> char {
        ['\t', ';', '|', ',', ' '][self as usize]
    }
}

impl Decimal {
    pub(super) fn mark(self) -> char {
        ['.', ','][self as usize]
    }

    pub(super) fn other_mark(self) -> char {
        [',', '.'][self as usize]
    }
}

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
            .buffer_capacity(line.len() + 1);
        let record = builder
            .from_reader(line.as_bytes())
            .records()
            .next()
            .and_then(Result::ok)
            .unwrap_or_default();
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

    /// The characters that it cannot read as numbers.
    fn misfit(self, lines: &[&Line<'_>]) -> usize {
        let fields = lines.iter().flat_map(|line| self.split(line.text));
        fields.filter(|field| self.cell(field) == Cell::Text).map(|field| field.len()).sum()
    }

    pub(super) fn detect(
        lines: &[Line<'_>],
        delimiter: Option<Delimiter>,
        decimal: Option<Decimal>,
    ) -> Result<Self> {
        let sample = lines
            .iter()
            .enumerate()
            .filter(|(k, _)| *k < SAMPLED_LINES || lines.len() - k <= SAMPLED_LINES);
        let sample: Vec<&Line<'_>> = sample.map(|(_, line)| line).collect();
        let with_digits =
            || sample.iter().filter(|line| line.text.contains(|c: char| c.is_ascii_digit()));
        let is_common = |mark: char| {
            // A tab at the end of a row is an empty cell only if a heading names its column.
            let is_in_heading = sample.iter().any(|line| {
                line.text.trim().contains(mark) && line.text.starts_with(char::is_alphabetic)
            });
            let has_mark = |line: &&&Line<'_>| {
                if is_in_heading { line.text } else { line.text.trim() }.contains(mark)
            };
            2 * with_digits().filter(has_mark).count() > with_digits().count()
        };
        let plain = [Delimiter::Semicolon, Delimiter::Bar, Delimiter::Tab]
            .into_iter()
            .find(|delimiter| is_common(delimiter.mark()));
        let delimiters = delimiter
            .or(plain)
            .map_or(vec![Delimiter::Comma, Delimiter::Space], |delimiter| vec![delimiter]);
        let decimals =
            decimal.map_or(vec![Decimal::Point, Decimal::Comma], |decimal| vec![decimal]);
        let mut dialects: Vec<Self> = delimiters
            .iter()
            .flat_map(|&delimiter| decimals.iter().map(move |&decimal| Self { delimiter, decimal }))
            .collect();

        let is_numeric = |line: &&Line<'_>| {
            dialects.iter().any(|dialect| !dialect.numbers(line.text).is_empty())
        };
        let titles = sample.iter().take_while(|line| !is_numeric(line)).count();
        let (header, data) = (
            sample[..titles].last().copied(),
            sample.iter().copied().filter(is_numeric).collect::<Vec<_>>(),
        );
        // A title with a number in it says nothing of the table, whose second half has no titles.
        let body = &data[data.len() / 2..];
        let least = dialects.iter().map(|dialect| dialect.misfit(body)).min();
        dialects.retain(|dialect| Some(dialect.misfit(body)) == least);
        let least = dialects.iter().map(|dialect| dialect.misfit(&data)).min();
        let has_comma = data.iter().any(|line| line.text.contains(','));
        let (first, others) = (dialects[0], &dialects[1..]);
        // Points that group digits need a decimal comma somewhere to show it.
        let rivals = others.iter().filter(|other| other.decimal == Decimal::Comma && has_comma);
        let differs = |other: Self, lines: &[&Line<'_>]| {
            lines.iter().position(|line| other.numbers(line.text) != first.numbers(line.text))
        };
        let is_comma_decimal = |other: &&Self| {
            other.delimiter != Delimiter::Comma || data.iter().any(|line| line.text.contains('"'))
        };
        let Some((&rival, place)) =
            rivals.filter(is_comma_decimal).find_map(|other| Some((other, differs(*other, body)?)))
        else {
            return Ok(dialects
                .iter()
                .copied()
                .find(|dialect| Some(dialect.misfit(&data)) == least)
                .unwrap_or(first));
        };
        let is_decided = decimal == Some(Decimal::Comma)
            || (first.delimiter != rival.delimiter && has_decimal_commas(body, header));
        if is_decided {
            return Ok(rival);
        }
        if first.delimiter != rival.delimiter && header.is_some_and(|line| line.text.contains(','))
        {
            return Ok(first);
        }
        let (line, shown) = (body[place], |dialect: Self| {
            abbreviate(&format!("{:?}", dialect.numbers(body[place].text)))
        });
        let is_spaced = rival.is_spaced() && rival.split(line.text).len() > 1;
        let grouping =
            if is_spaced { ", and --delimiter semicolon if the spaces group digits" } else { "" };
        Err(Failure::bad_input(format!(
            "line {}: the commas are ambiguous: it reads as {} with --decimal point, and as {} with --decimal comma; add one of them{grouping}",
            line.number,
            shown(first),
            shown(rival)
        )))
    }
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
