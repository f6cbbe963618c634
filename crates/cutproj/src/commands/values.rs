//! `--values`: numbers in place of letters.

use std::io::Write;

use cap_arith::{Real, abbreviate};
use cap_sets::{CutProjectSet, Letter, LetterNames};

use super::letter_values;
use crate::arguments::{Common, Stretch, argument};
use crate::failure::{Failure, Result};
use crate::output::table::{Cell, Table};
use crate::output::{Format, npy, stream};

/// Reads `A=1,C=0.5`, or `lengths` for the set's own distances.
pub(super) fn parse(
    name: &str,
    text: Option<&String>,
    set: &CutProjectSet,
    common: &Common,
) -> Result<Option<[f64; 3]>> {
    text.map(|text| argument(name, parse_values(text, Some(set), common))).transpose()
}

fn float(x: &Real) -> Result<f64> {
    Some(x.to_f64()?).filter(|value| value.is_finite()).ok_or_else(|| {
        Failure::bad_input(format!("{} is too large for a float; scale it down", abbreviate(x)))
    })
}

/// With no set the letters are A and C, and have no lengths.
pub(super) fn parse_values(
    text: &str,
    set: Option<&CutProjectSet>,
    common: &Common,
) -> Result<[f64; 3]> {
    let [a, b, c] =
        letter_values::parse(text, set, common)?.map(|x| x.as_ref().map(float).transpose());
    let values = [a?, b?, c?];
    let alphabet = set.map_or(&[Letter::A, Letter::C][..], CutProjectSet::alphabet);
    let missing = alphabet.iter().find(|letter| values[letter.index()].is_none());
    match missing.map(|&letter| common.letters.name(letter)) {
        Some(letter) => Err(Failure::bad_input(format!(
            "the word has the letter {letter}, which has no value; add {letter}=…"
        ))),
        // A letter that is left without a value does not occur.
        None => Ok(values.map(|value| value.unwrap_or(0.0))),
    }
}

/// A letter's value as a cell of a table, which is empty if there are no values.
pub(super) fn cell(values: Option<[f64; 3]>, letter: Letter) -> Cell<'static> {
    values.map_or(Cell::Empty, |values| Cell::Float(values[letter.index()]))
}

/// Letters without values are the bytes 0, 1 and 2.
pub(super) fn write_array(
    out: &mut dyn Write,
    shape: &[u64],
    mut letters: impl Iterator<Item = Letter>,
    values: Option<[f64; 3]>,
) -> Result<()> {
    let mut next = || letters.next().expect("the word has a letter for each item");
    match values {
        Some(values) => npy::write_items(out, shape, || values[next().index()]),
        None => npy::write_items(out, shape, || next() as u8),
    }
}

/// As text, one number a line. As a table, with each index and letter.
pub(super) fn write(
    out: &mut dyn Write,
    format: Format,
    stretch: &Stretch,
    mut letters: impl Iterator<Item = Letter>,
    values: Option<[f64; 3]>,
    names: LetterNames,
) -> Result<()> {
    if format == Format::Npy {
        return write_array(out, &[stretch.count], letters, values);
    }
    let mut next = || letters.next().expect("the word has a letter for each row");
    match (format, values) {
        (Format::Text, Some(values)) => {
            let lines = values.map(|value| format!("{}\n", zmij::Buffer::new().format(value)));
            stream::in_chunks(stretch.count, |_, chunk: &mut [u8]| {
                let text: String = chunk.iter().map(|_| lines[next().index()].as_str()).collect();
                Ok(out.write_all(text.as_bytes())?)
            })
        }
        _ => {
            let columns =
                &[("n", 0), ("letter", 0), ("value", 0)][..2 + usize::from(values.is_some())];
            let mut table = Table::new(out, format, "letters", columns);
            let mut n = stretch.from.clone();
            stream::in_chunks(stretch.count, |_, chunk: &mut [u8]| {
                for letter in chunk.iter().map(|_| next()) {
                    let value = cell(values, letter);
                    table.row(
                        &[Cell::Int(&n), Cell::named(letter, names), value][..columns.len()],
                    )?;
                    n += 1u8;
                }
                Ok(())
            })?;
            table.finish()
        }
    }
}
