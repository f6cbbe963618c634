//! An exact number for some of the letters, as in `A=1,C=0.5`.

use cap_arith::Real;
use cap_sets::{CutProjectSet, Letter};

use crate::arguments::Common;
use crate::failure::{Failure, Result};

/// The values of A, B and C where they are given. `lengths` gives the set's own distances.
pub(super) fn parse(
    text: &str,
    set: Option<&CutProjectSet>,
    common: &Common,
) -> Result<[Option<Real>; 3]> {
    if text.trim() == "lengths" {
        let set = set.ok_or_else(|| Failure::bad_input("only a set has lengths; give one"))?;
        return Ok(Letter::ALL.map(|letter| Some(set.distance(letter).value().clone())));
    }
    let usage =
        || Failure::bad_input("write a number for each letter, as in A=1,C=0.5, or `lengths`");
    let parser =
        set.into_iter().fold(common.parser(), |parser, set| parser.with_eps(set.eps().clone()));

    let mut values = [None, None, None];
    // A number may hold commas, but no `=`.
    let mut pieces = text.split('=').peekable();
    let mut name = pieces.next().ok_or_else(usage)?;
    while let Some(piece) = pieces.next() {
        let is_last = pieces.peek().is_none();
        let (number, next_name) =
            if is_last { (piece, "") } else { piece.rsplit_once(',').ok_or_else(usage)? };
        let letter = common.letters.letter(name.trim().parse::<char>().map_err(|_| usage())?)?;
        if values[letter.index()].replace(parser.real(number)?).is_some() {
            let letter = common.letters.name(letter);
            return Err(Failure::bad_input(format!("{letter} has two values; give it one")));
        }
        name = next_name;
    }
    if name.is_empty() { Ok(values) } else { Err(usage()) }
}
