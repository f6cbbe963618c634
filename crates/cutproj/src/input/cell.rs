//! What one cell of a table holds.

use std::borrow::Cow;

use super::marks::Decimal;

/// What programs write where there is no finite number.
const ABSENT: [&str; 20] = [
    "",
    "–",
    "—",
    "nat",
    "<na>",
    "-",
    "--",
    "?",
    "na",
    "n/a",
    "nan",
    "-nan",
    "null",
    "none",
    "inf",
    "-inf",
    "+inf",
    "infinity",
    "-infinity",
    "missing",
];
const SPREADSHEET_ERRORS: [&str; 6] = ["#N/A", "#NV", "#DIV/0!", "#NUM!", "#VALUE!", "#REF!"];

/// Marks that group digits in threes, whatever the decimal mark is.
const GROUP_MARKS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Cell<'a> {
    /// In Rust's syntax, so that it can be read both as a float and exactly.
    Number(Cow<'a, str>),
    Absent,
    Text,
}

pub(super) fn is_spreadsheet_error(text: &str) -> bool {
    SPREADSHEET_ERRORS.iter().any(|error| text.starts_with(error))
}

/// A dash stands for a missing value, or for the unit of a quantity that has none.
pub(super) fn is_dash(field: &str) -> bool {
    matches!(field, "-" | "--" | "–" | "—")
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The digits of an integer that may be grouped in threes.
fn ungrouped(whole: &str, is_mark: impl Fn(char) -> bool) -> Option<String> {
    let mut groups = whole.split(&is_mark);
    let first = groups.next().filter(|first| is_digits(first))?;
    let is_grouped = (1..=3).contains(&first.len()) && !first.starts_with('0');
    (first == whole || (is_grouped && groups.all(|group| group.len() == 3 && is_digits(group))))
        .then(|| whole.replace(is_mark, ""))
}

/// For the minus sign, and the full-width forms of East Asian keyboards.
fn in_ascii(c: char) -> char {
    match c {
        '−' => '-',
        '！'..='～' => char::from(b'!' + (c as u32 - '！' as u32) as u8),
        _ => c,
    }
}

fn normalised(text: &str, decimal: Decimal, other_mark_groups: bool) -> Option<String> {
    let text: String = text.chars().map(in_ascii).collect();
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E', 'd', 'D']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once(decimal.mark()).unwrap_or((mantissa, "0"));
    let whole = ungrouped(whole, |c| {
        GROUP_MARKS.contains(&c) || (other_mark_groups && c == decimal.other_mark())
    })?;
    // "1," is a number and an empty cell, while "1." is a number.
    let has_digits = mantissa.bytes().any(|byte| byte.is_ascii_digit())
        && !mantissa.ends_with(',')
        && !mantissa.starts_with(',');
    let sign = if text.starts_with('-') { "-" } else { "" };
    (has_digits && is_digits(fraction) && exponent.parse::<i32>().is_ok())
        .then(|| format!("{sign}0{whole}.{fraction}e{exponent}"))
}

impl<'a> Cell<'a> {
    /// For trimmed text. `other_mark_groups` tells whether the mark that is not the decimal one
    /// may group digits.
    pub(super) fn of(text: &'a str, decimal: Decimal, other_mark_groups: bool) -> Self {
        let is_plain = text.ends_with(|c: char| c.is_ascii_digit())
            && (decimal == Decimal::Point || !text.contains('.'));
        if is_plain && text.parse::<f64>().is_ok() {
            Self::Number(text.into())
        } else if ABSENT.iter().any(|absent| text.eq_ignore_ascii_case(absent))
            || is_spreadsheet_error(text)
        {
            Self::Absent
        } else {
            normalised(text, decimal, other_mark_groups)
                .map_or(Self::Text, |number| Self::Number(number.into()))
        }
    }

    pub(super) fn is_number(&self) -> bool {
        matches!(self, Self::Number(_))
    }
}
