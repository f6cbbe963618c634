//! `cutproj complexity`.

use cap_graphs::{DensityClass, densities};
use cap_words::{BigInt, Language};
use num_traits::ToPrimitive;
use serde_json::{Value, json};

use super::integer_table::IntegerTable;
use crate::arguments::{Common, SetArgs};
use crate::failure::{Failure, Result};
use crate::output::text::{self, Columns};
use crate::output::{Format, Output, json};

/// The most lengths in a range, times the machine words in the last of them.
const MAX_RANGE_WORDS: u64 = 1 << 22;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The length n of the factors, or a range with both ends included, such as 1..20
    #[arg(short = 'n', long = "length", value_name = "N", allow_hyphen_values = true)]
    n: String,
    /// Also give the least length at which every factor holds all those of length n
    #[arg(long)]
    recurrence: bool,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Csv, Format::Npy])?;
        let range = self.n.split_once("..");
        let (first, last) = range.unwrap_or((&self.n, &self.n));
        let (first, last) = (common.natural("-n", first)?, common.natural("-n", last)?);
        let language = Language::new(&self.set.build(common)?)?;
        if range.is_none() && matches!(output.format, Format::Text | Format::Json) {
            return self.report(&language, first, &output);
        }
        self.table(&language, &first, &last)?.write(&output)
    }

    fn table(&self, language: &Language, first: &BigInt, last: &BigInt) -> Result<IntegerTable> {
        if last < first {
            return Err(Failure::bad_input(
                "-n: the range ends before it starts; give the smaller length first",
            ));
        }
        let most = MAX_RANGE_WORDS / last.bits().div_ceil(64).max(1);
        let Some(count) = (last - first + 1u8).to_usize().filter(|&count| count as u64 <= most)
        else {
            return Err(Failure::limit(format!(
                "this range can have at most {most} lengths; take it in pieces"
            )));
        };
        let counts = language.complexities(first, count)?.into_iter().enumerate();
        let rows = counts.map(|(step, factors)| (first + step, factors));
        if !self.recurrence {
            return IntegerTable::new(["n", "factors"], rows.map(|row| Ok(row.into())));
        }
        let with_recurrence =
            |(n, factors): (BigInt, BigInt)| Ok([n.clone(), factors, language.recurrence(n)?]);
        IntegerTable::new(["n", "factors", "recurrence"], rows.map(with_recurrence))
    }

    /// For one length, with the densities of its factors.
    fn report(&self, language: &Language, n: BigInt, output: &Output) -> Result<()> {
        let count = language.complexity(&n)?;
        let classes = densities(language, &n)?;
        let recurrence = self.recurrence.then(|| language.recurrence(&n)).transpose()?;
        let as_json = || {
            let class = |class: &DensityClass| -> Result<Value> {
                let density = json::num(class.density())?;
                Ok(json!({"density": density, "count": json::int(class.count())}))
            };
            Ok(json!({
                "factors": json::int(&count),
                "densities": classes.iter().map(class).collect::<Result<Value>>()?,
                "recurrence": recurrence.as_ref().map(json::int),
                "not_requested": json::not_requested(&[("recurrence", self.recurrence)]),
            }))
        };
        output.report(as_json, || {
            let mut fields = Columns::default();
            fields.field("factors", &count);
            for class in &classes {
                fields.field(
                    format!("  {}", class.count()),
                    format!("of density {}", text::number(class.density())?),
                );
            }
            if let Some(recurrence) = &recurrence {
                fields.field("recurrence", recurrence);
            }
            Ok(fields.finish())
        })
    }
}
