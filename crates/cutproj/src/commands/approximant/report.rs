//! One periodic chain, with its shifts, in each format.

use std::io::Write;
use std::ops::Range;

use cap_sets::{Approximant, BigInt, BigRational, CutProjectSet, Letter, LetterNames, Letters};
use cap_words::MechanicalWord;
use num_traits::{Signed, ToPrimitive};
use serde_json::{Value, json};

use crate::arguments::Stretch;
use crate::commands::values;
use crate::failure::{Failure, Result};
use crate::output::json::{self, Object, Undecided};
use crate::output::table::{Cell, Table};
use crate::output::text::{self, Columns};
use crate::output::{Format, Output, stream};

/// All the shifts then have 400 million letters.
const MAX_SHIFTS: u64 = 20_000;

/// The fields that a slope with no set lacks.
const FIELDS_OF_A_SET: [&str; 5] =
    ["period", "points", "letters_followed", "best_shift", "best_shift_letters_followed"];

/// A periodic word, at shift 0.
pub(super) enum Chain {
    OfSet(Box<Approximant>),
    /// The lower mechanical word of a slope, which has no distances.
    OfSlope(BigRational),
}

impl Chain {
    pub(super) fn of_slope(slope: BigRational) -> Result<Self> {
        if !slope.is_positive() || slope.numer() >= slope.denom() {
            return Err(Failure::bad_input(
                "the slope of an approximant lies strictly between 0 and 1, as 2/5 does",
            ));
        }
        Ok(Self::OfSlope(slope))
    }

    fn approximant(&self) -> Option<&Approximant> {
        match self {
            Self::OfSet(approximant) => Some(approximant),
            Self::OfSlope(_) => None,
        }
    }

    pub(super) fn set(&self) -> Option<&CutProjectSet> {
        self.approximant().map(Approximant::set)
    }

    fn slope(&self) -> &BigRational {
        match self {
            Self::OfSet(approximant) => approximant.convergent(),
            Self::OfSlope(slope) => slope,
        }
    }

    fn letter_counts(&self) -> [BigInt; 3] {
        match self {
            Self::OfSet(approximant) => approximant.letter_counts(),
            Self::OfSlope(slope) => {
                [slope.denom() - slope.numer(), BigInt::ZERO, slope.numer().clone()]
            }
        }
    }

    /// The endless word of a shift, from index 0.
    fn letters(&self, shift: BigInt) -> Result<Letters> {
        Ok(match self {
            Self::OfSet(approximant) => approximant.shifted(shift).orbit().letters_from(0)?,
            Self::OfSlope(slope) => {
                let intercept = BigRational::new(shift, slope.denom().clone());
                let word = MechanicalWord::lower(slope.clone().into(), intercept.into())?;
                word.orbit().expect("the word is not constant").letters_from(0)?
            }
        })
    }
}

pub(super) fn counts_json(counts: &[BigInt; 3], names: LetterNames) -> Value {
    let count = |letter: Letter| (names.name(letter), json::int(&counts[letter.index()]));
    Letter::ALL.into_iter().map(count).collect()
}

pub(super) fn counts_text(counts: &[BigInt; 3], names: LetterNames) -> String {
    let present = Letter::ALL.into_iter().filter(|letter| counts[letter.index()].is_positive());
    text::list(
        present.map(|letter| format!("{} {}", counts[letter.index()], names.name(letter))),
        ", ",
    )
}

fn check_shifts(size: u64) -> Result<()> {
    if size > MAX_SHIFTS {
        return Err(Failure::limit(format!(
            "all shifts are listed up to {MAX_SHIFTS} letters; choose one with --shift"
        )));
    }
    Ok(())
}

/// The shift that follows the set furthest, as `--shift` counts them.
struct BestShift {
    shift: BigInt,
    letters: BigInt,
}

fn best_shift(unshifted: &Approximant, undecided: &mut Undecided) -> Result<Option<BestShift>> {
    let best = unshifted.best_shift().and_then(|shift| {
        Ok(BestShift { letters: unshifted.shifted(&shift).letters_followed()?, shift })
    });
    undecided.attempt(&["best_shift", "best_shift_letters_followed"], best)
}

pub(super) struct Report {
    chain: Chain,
    size: u64,
    /// The shift asked for, from which the others are counted.
    first_shift: BigInt,
    has_all_shifts: bool,
    values: Option<[f64; 3]>,
    names: LetterNames,
}

impl Report {
    /// Refuses a period of more than `most` letters.
    pub(super) fn new(
        chain: Chain,
        first_shift: BigInt,
        has_all_shifts: bool,
        values: Option<[f64; 3]>,
        names: LetterNames,
        most: u64,
    ) -> Result<Self> {
        let size =
            chain.letter_counts().iter().sum::<BigInt>().to_u64().filter(|&size| size <= most);
        let size = size.ok_or_else(|| {
            Failure::limit(format!(
                "a period is written with up to {most} letters; take a shorter one"
            ))
        })?;
        if has_all_shifts {
            check_shifts(size)?;
        }
        Ok(Self { chain, size, first_shift, has_all_shifts, values, names })
    }

    pub(super) fn write(&self, output: &Output) -> Result<()> {
        output.write(|out| match output.format {
            Format::Json => self.write_json(Object::new(out)),
            Format::Csv => self.write_table(out),
            Format::Npy => self.write_array(out),
            _ => self.write_text(out),
        })
    }

    fn shifts(&self) -> Range<u64> {
        0..if self.has_all_shifts { self.size } else { 1 }
    }

    fn letters(&self, shift: u64) -> Result<Letters> {
        self.chain.letters(&self.first_shift + shift)
    }

    fn period(&self, shift: u64) -> Result<impl Iterator<Item = Letter> + use<>> {
        Ok(self.letters(shift)?.take(self.size as usize))
    }

    fn word(&self, shift: u64) -> Result<Value> {
        Ok(self.period(shift)?.map(|letter| self.names.name(letter)).collect::<String>().into())
    }

    fn write_json(&self, mut object: Object<'_>) -> Result<()> {
        let mut undecided = Undecided::default();
        object.field("size", json::int(&self.size.into()))?;
        object.field("convergent", self.chain.slope().to_string())?;
        object.field("counts", counts_json(&self.chain.letter_counts(), self.names))?;
        object.field("word", self.word(0)?)?;
        let values = self.values.map(|values| -> Result<Value> {
            Ok(self.period(0)?.map(|letter| values[letter.index()]).collect())
        });
        object.field("values", values.transpose()?)?;
        let words = (0..self.size as usize).map(|shift| self.word(shift as u64));
        match undecided.attempt(&["shifts"], check_shifts(self.size))? {
            Some(()) => object.list("shifts", words)?,
            None => object.field("shifts", Value::Null)?,
        }
        match self.chain.approximant() {
            Some(unshifted) => self.write_geometry(unshifted, &mut object, &mut undecided)?,
            None => {
                FIELDS_OF_A_SET.iter().try_for_each(|field| object.field(field, Value::Null))?;
                object.field("not_applicable", &FIELDS_OF_A_SET[..])?;
            }
        }
        object.field("undecided", undecided.fields())?;
        object.field("not_requested", json::not_requested(&[("values", self.values.is_some())]))?;
        object.finish()
    }

    fn write_geometry(
        &self,
        unshifted: &Approximant,
        object: &mut Object<'_>,
        undecided: &mut Undecided,
    ) -> Result<()> {
        let chain = unshifted.shifted(&self.first_shift);
        object.field("period", json::vec(&chain.period())?)?;
        let point = |n: usize| -> Result<Value> {
            let point = chain.point(n)?;
            let x = json::num(&chain.set().value(&point))?;
            Ok(json!({"a": json::int(point.a()), "b": json::int(point.b()), "x": x}))
        };
        object.list("points", (0..self.size as usize).map(point))?;
        let follows = undecided.attempt(&["letters_followed"], chain.letters_followed())?;
        object.field("letters_followed", follows.as_ref().map(json::int))?;
        let best = best_shift(unshifted, undecided)?;
        object.field("best_shift", best.as_ref().map(|best| json::int(&best.shift)))?;
        object.field(
            "best_shift_letters_followed",
            best.as_ref().map(|best| json::int(&best.letters)),
        )
    }

    fn write_table(&self, out: &mut dyn Write) -> Result<()> {
        let names = ["shift", "n", "x", "letter", "value"];
        let is_shown =
            [self.has_all_shifts, true, self.chain.set().is_some(), true, self.values.is_some()];
        let shown: Vec<usize> = (0..names.len()).filter(|&column| is_shown[column]).collect();
        let columns: Vec<(&str, usize)> = shown.iter().map(|&column| (names[column], 0)).collect();
        let mut table = Table::new(out, Format::Csv, "points", &columns);
        let mut row = Vec::new();
        for shift in self.shifts() {
            let chain =
                self.chain.approximant().map(|chain| chain.shifted(&self.first_shift + shift));
            let mut letters = self.letters(shift)?;
            stream::in_chunks(self.size, |done, positions| {
                if let Some(chain) = &chain {
                    chain.fill_positions(done, positions)?;
                }
                for ((n, &x), letter) in (done..).zip(&*positions).zip(&mut letters) {
                    let cells = [
                        Cell::Word(shift as i64),
                        Cell::Word(n as i64),
                        Cell::Float(x),
                        Cell::named(letter, self.names),
                        values::cell(self.values, letter),
                    ];
                    row.clear();
                    row.extend(shown.iter().map(|&column| cells[column]));
                    table.row(&row)?;
                }
                Ok(())
            })?;
        }
        table.finish()
    }

    fn write_array(&self, out: &mut dyn Write) -> Result<()> {
        let shape = vec![self.size; if self.has_all_shifts { 2 } else { 1 }];
        let rows = self.shifts().map(|shift| self.period(shift)).collect::<Result<Vec<_>>>()?;
        values::write_array(out, &shape, rows.into_iter().flatten(), self.values)
    }

    fn heading(&self) -> Result<String> {
        let size = self.size;
        let mut fields = Columns::default();
        fields.field("letters", counts_text(&self.chain.letter_counts(), self.names));
        let Some(chain) = self.chain.approximant() else {
            fields.field("slope", self.chain.slope());
            fields.field("phason shifts", format!("{size}; see --shift and --all-shifts"));
            return Ok(fields.finish());
        };
        fields.field("convergent", chain.convergent());
        fields.field("period", text::number(chain.period().value())?);
        let flags = "see --shift and --all-shifts, and --format csv for the points";
        fields.field("phason shifts", format!("{size}; {flags}"));
        let best =
            best_shift(chain, &mut Undecided::default())?.map(|BestShift { shift, letters }| {
                format!("{shift}, which follows the set furthest: {letters} of {size} letters")
            });
        fields.field("best shift", best.as_deref().unwrap_or(text::UNDECIDED));
        Ok(fields.finish())
    }

    fn write_text(&self, out: &mut dyn Write) -> Result<()> {
        if self.values.is_none() {
            writeln!(out, "{}", self.heading()?)?;
        }
        let stretch = Stretch { from: BigInt::ZERO, count: self.size };
        for shift in self.shifts() {
            let letters = self.letters(shift)?;
            match self.values {
                None => {
                    let mut bytes = letters.with_values(self.names.to_ascii());
                    stream::write_word(out, Format::Text, &stretch, |chunk| _ = bytes.fill(chunk))?;
                }
                // With all the shifts, each has a line.
                Some(values) if self.has_all_shifts => {
                    let row = letters.with_values(values).take(self.size as usize);
                    writeln!(out, "{}", text::list(row, " "))?;
                }
                values => values::write(out, Format::Text, &stretch, letters, values, self.names)?,
            }
        }
        Ok(())
    }
}
