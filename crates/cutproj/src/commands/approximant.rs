//! `cutproj approximant`.

use std::io::Write;
use std::ops::Range;

use cap_sets::{Approximant, BigInt, Letter};
use serde_json::{Value, json};

use super::values;
use crate::arguments::{Common, SetArgs, Stretch, argument};
use crate::failure::{Failure, Result};
use crate::output::json::{self, Object, Undecided};
use crate::output::table::{Cell, Table};
use crate::output::text::{self, Columns};
use crate::output::{Format, Output, stream};

const MAX_SIZE: u64 = 1 << 40;
/// All the shifts then have 400 million letters.
const MAX_SHIFTS: u64 = 20_000;
/// JSON holds the word whole.
const MAX_JSON_SIZE: u64 = 1 << 24;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The number of letters in a period
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    size: String,
    /// The phason shift; the report names the one that follows the set furthest
    #[arg(long, value_name = "J", default_value = "0", allow_hyphen_values = true)]
    shift: String,
    /// Give every shift in turn, from that one
    #[arg(long)]
    all_shifts: bool,
    /// Numbers in place of the letters, as in A=1,C=0.5; or `lengths` for the distances
    #[arg(long, value_name = "VALUES")]
    values: Option<String>,
    #[command(flatten)]
    set: SetArgs,
}

struct Report {
    /// At shift 0.
    unshifted: Approximant,
    /// At the shift asked for.
    chain: Approximant,
    size: u64,
    /// The shifts to write, counted from that of `chain`.
    shifts: Range<u64>,
    values: Option<[f64; 3]>,
}

/// The shift that follows the set furthest, as `--shift` counts them.
struct BestShift {
    shift: BigInt,
    letters: BigInt,
}

fn check_shifts(size: u64) -> Result<()> {
    if size > MAX_SHIFTS {
        return Err(Failure::limit(format!(
            "all shifts are listed up to {MAX_SHIFTS} letters; choose one with --shift"
        )));
    }
    Ok(())
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Csv, Format::Npy])?;
        let set = self.set.build(common)?;
        let most = if output.format == Format::Json { MAX_JSON_SIZE } else { MAX_SIZE };
        let size = common.size("--size", &self.size, most)?;
        let unshifted = argument("--size", Approximant::new(&set, size))?;
        let chain = unshifted.shifted(common.integer("--shift", &self.shift)?);
        if self.all_shifts {
            check_shifts(size)?;
        }
        let report = Report {
            unshifted,
            chain,
            size,
            shifts: 0..if self.all_shifts { size } else { 1 },
            values: values::parse("--values", self.values.as_ref(), &set, common)?,
        };
        let shape = if self.all_shifts { vec![size, size] } else { vec![size] };
        output.write(|out| match output.format {
            Format::Json => report.write_json(Object::new(out)),
            Format::Csv => report.write_table(out, self.all_shifts),
            Format::Npy => report.write_array(out, &shape),
            _ => report.write_text(out),
        })
    }
}

impl Report {
    /// One period of a shift.
    fn letters(&self, shift: u64) -> Result<impl Iterator<Item = Letter> + use<>> {
        Ok(self.chain.shifted(shift).orbit().letters_from(0)?.take(self.size as usize))
    }

    fn best_shift(&self, undecided: &mut Undecided) -> Result<Option<BestShift>> {
        let best = self.unshifted.best_shift().and_then(|shift| {
            Ok(BestShift { letters: self.unshifted.shifted(&shift).letters_followed()?, shift })
        });
        undecided.attempt(&["best_shift", "best_shift_follows"], best)
    }

    fn write_json(&self, mut object: Object<'_>) -> Result<()> {
        let chain = &self.chain;
        let size = self.size as usize;
        let mut undecided = Undecided::default();
        let counts = Letter::ALL.iter().zip(chain.letter_counts());
        let counts = counts.map(|(letter, count)| (letter.to_string(), json::int(&count)));
        object.field("size", json::int(chain.size()))?;
        object.field("convergent", chain.convergent().to_string())?;
        object.field("counts", counts.collect::<Value>())?;
        object.field("period", json::vec(&chain.period())?)?;
        object.field("word", self.letters(0)?.collect::<String>())?;
        let point = |n: usize| -> Result<Value> {
            let point = chain.point(n)?;
            let x = json::num(&chain.set().value(&point))?;
            Ok(json!({"a": json::int(point.a()), "b": json::int(point.b()), "x": x}))
        };
        object.list("points", (0..size).map(point))?;
        let values = self.values.map(|values| -> Result<Value> {
            Ok(self.letters(0)?.map(|letter| values[letter.index()]).collect())
        });
        object.field("values", values.transpose()?)?;
        let word = |shift: usize| Ok(self.letters(shift as u64)?.collect::<String>().into());
        match undecided.attempt(&["shifts"], check_shifts(self.size))? {
            Some(()) => object.list("shifts", (0..size).map(word))?,
            None => object.field("shifts", Value::Null)?,
        }
        let follows = undecided.attempt(&["follows"], chain.letters_followed())?;
        object.field("follows", follows.as_ref().map(json::int))?;
        let best = self.best_shift(&mut undecided)?;
        object.field("best_shift", best.as_ref().map(|best| json::int(&best.shift)))?;
        object.field("best_shift_follows", best.as_ref().map(|best| json::int(&best.letters)))?;
        object.field("undecided", undecided.fields())?;
        object.field("not_requested", json::not_requested(&[("values", self.values.is_some())]))?;
        object.finish()
    }

    fn write_table(&self, out: &mut dyn Write, has_shifts: bool) -> Result<()> {
        // The first column and the last are there only when asked for.
        let shown = usize::from(!has_shifts)..4 + usize::from(self.values.is_some());
        let columns = ["shift", "n", "x", "letter", "value"].map(|name| (name, 0));
        let mut table = Table::new(out, Format::Csv, "points", &columns[shown.clone()]);
        for shift in self.shifts.clone() {
            let chain = self.chain.shifted(shift);
            let mut letters = chain.orbit().letters_from(0)?;
            stream::in_chunks(self.size, |done, positions| {
                chain.fill_positions(done, positions)?;
                for ((n, &x), letter) in (done..).zip(&*positions).zip(&mut letters) {
                    let cells = [
                        Cell::Word(shift as i64),
                        Cell::Word(n as i64),
                        Cell::Float(x),
                        Cell::Letter(letter.to_ascii()),
                        values::cell(self.values, letter),
                    ];
                    table.row(&cells[shown.clone()])?;
                }
                Ok(())
            })?;
        }
        table.finish()
    }

    fn write_array(&self, out: &mut dyn Write, shape: &[u64]) -> Result<()> {
        let rows =
            self.shifts.clone().map(|shift| self.letters(shift)).collect::<Result<Vec<_>>>()?;
        values::write_array(out, shape, rows.into_iter().flatten(), self.values)
    }

    fn heading(&self) -> Result<String> {
        let chain = &self.chain;
        let count = |letter: &Letter| format!("{} {letter}", chain.letter_counts()[letter.index()]);
        let mut fields = Columns::default();
        fields.field("letters", text::list(chain.set().alphabet().iter().map(count), ", "));
        fields.field("convergent", chain.convergent());
        fields.field("period", text::number(chain.period().value())?);
        let flags = "see --shift and --all-shifts, and --format csv for the points";
        fields.field("phason shifts", format!("{}; {flags}", self.size));
        let best =
            self.best_shift(&mut Undecided::default())?.map(|BestShift { shift, letters }| {
                format!(
                    "{shift}, which follows the set furthest: {letters} of {} letters",
                    self.size
                )
            });
        fields.field("best shift", best.as_deref().unwrap_or(text::UNDECIDED));
        Ok(fields.finish())
    }

    fn write_text(&self, out: &mut dyn Write) -> Result<()> {
        if self.values.is_none() {
            writeln!(out, "{}", self.heading()?)?;
        }
        let stretch = Stretch { from: BigInt::ZERO, count: self.size };
        for shift in self.shifts.clone() {
            let letters = self.chain.shifted(shift).orbit().letters_from(0)?;
            match self.values {
                None => {
                    let mut bytes = letters.with_values(Letter::ALL.map(Letter::to_ascii));
                    stream::write_word(out, Format::Text, &stretch, |chunk| _ = bytes.fill(chunk))?;
                }
                // With all the shifts, each has a line.
                Some(values) if self.shifts.end > 1 => {
                    let row = letters.with_values(values).take(self.size as usize);
                    writeln!(out, "{}", text::list(row, " "))?;
                }
                values => values::write(out, Format::Text, &stretch, letters, values)?,
            }
        }
        Ok(())
    }
}
