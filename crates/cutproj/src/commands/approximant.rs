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
    /// The phason shift; 0 follows the set from its origin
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
    chain: Approximant,
    size: u64,
    shifts: Range<u64>,
    values: Option<[f64; 3]>,
}

fn check_shifts(size: u64) -> Result<()> {
    let refusal = || {
        Failure::limit(format!(
            "all shifts are listed up to {MAX_SHIFTS} letters; choose one with --shift"
        ))
    };
    if size > MAX_SHIFTS { Err(refusal()) } else { Ok(()) }
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Csv, Format::Npy])?;
        let (set, most) = (
            self.set.build(common)?,
            if output.format == Format::Json { MAX_JSON_SIZE } else { MAX_SIZE },
        );
        let size = common.size("--size", &self.size, most)?;
        let chain = argument("--size", Approximant::new(&set, size))?
            .shifted(common.integer("--shift", &self.shift)?);
        self.all_shifts.then(|| check_shifts(size)).transpose()?;
        let values = values::parse("--values", self.values.as_ref(), &set, common)?;
        let report =
            Report { chain, size, shifts: 0..if self.all_shifts { size } else { 1 }, values };
        output.write(|out| match output.format {
            Format::Json => report.write_json(Object::new(out)),
            Format::Csv => report.write_table(out, self.all_shifts),
            Format::Npy => {
                report.write_array(out, &[size, size][..1 + usize::from(self.all_shifts)])
            }
            _ => report.write_text(out),
        })
    }
}

impl Report {
    fn letters(&self, shift: u64) -> Result<impl Iterator<Item = Letter> + use<>> {
        Ok(self.chain.shifted(shift).orbit().letters_from(0)?.take(self.size as usize))
    }

    fn write_json(&self, mut object: Object<'_>) -> Result<()> {
        let (chain, size, mut undecided) = (&self.chain, self.size as u32, Undecided::default());
        let counts = Letter::ALL
            .iter()
            .zip(chain.letter_counts())
            .map(|(letter, count)| (letter.to_string(), json::int(&count)));
        object.field("size", json::int(chain.size()))?;
        object.field("convergent", chain.convergent().to_string())?;
        object.field("counts", counts.collect::<Value>())?;
        object.field("period", json::vec(&chain.period())?)?;
        object.field("word", self.letters(0)?.collect::<String>())?;
        let point = |n: u32| -> Result<Value> {
            let point = chain.point(n)?;
            Ok(
                json!({"a": json::int(point.a()), "b": json::int(point.b()), "x": json::num(&chain.set().value(&point))?}),
            )
        };
        object.list("points", (0..size).map(point))?;
        let values = self.values.map(|values| -> Result<Value> {
            Ok(self.letters(0)?.map(|letter| values[letter.index()]).collect())
        });
        object.field("values", values.transpose()?)?;
        match undecided.attempt(&["shifts"], check_shifts(self.size))? {
            Some(()) => object.list(
                "shifts",
                (0..size).map(|j| Ok(self.letters(j.into())?.collect::<String>().into())),
            )?,
            None => object.field("shifts", Value::Null)?,
        }
        object.field("undecided", undecided.fields())?;
        object.finish()
    }

    fn write_table(&self, out: &mut dyn Write, has_shifts: bool) -> Result<()> {
        let shown = usize::from(!has_shifts)..4 + usize::from(self.values.is_some());
        let columns = ["shift", "n", "x", "letter", "value"].map(|name| (name, 0));
        let mut table = Table::new(out, Format::Csv, "points", &columns[shown.clone()]);
        for shift in self.shifts.clone() {
            let chain = self.chain.shifted(shift);
            let mut letters = chain.orbit().letters_from(0)?;
            stream::in_chunks(self.size, |done, positions| {
                chain.fill_positions(done, positions)?;
                for ((n, &x), letter) in (done..).zip(&*positions).zip(&mut letters) {
                    let value = self.values.unwrap_or_default()[letter.index()];
                    table.row(
                        &[
                            Cell::Word(shift as i64),
                            Cell::Word(n as i64),
                            Cell::Float(x),
                            Cell::Letter(letter.to_ascii()),
                            Cell::Float(value),
                        ][shown.clone()],
                    )?;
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

    fn write_text(&self, out: &mut dyn Write) -> Result<()> {
        if self.values.is_none() {
            let (chain, mut fields) = (&self.chain, Columns::default());
            let counts = chain
                .set()
                .alphabet()
                .iter()
                .map(|letter| format!("{} {letter}", chain.letter_counts()[letter.index()]));
            fields.field("letters", text::list(counts, ", "));
            fields.field("convergent", chain.convergent());
            fields.field("period", text::number(chain.period().value())?);
            fields.field(
                "phason shifts",
                format!(
                    "{}; see --shift and --all-shifts, and --format csv for the points",
                    self.size
                ),
            );
            writeln!(out, "{}", fields.finish())?;
        }
        let stretch = Stretch { from: BigInt::ZERO, count: self.size };
        for shift in self.shifts.clone() {
            let mut letters = self.letters(shift)?;
            match self.values {
                None => stream::write_word(out, Format::Text, &stretch, |chunk| {
                    chunk.fill_with(|| letters.next().unwrap_or_default().to_ascii())
                })?,
                Some(values) if self.shifts.end > 1 => writeln!(
                    out,
                    "{}",
                    text::list(letters.map(|letter| values[letter.index()]), " ")
                )?,
                values => values::write(out, Format::Text, &stretch, letters, values)?,
            }
        }
        Ok(())
    }
}
