//! `cutproj repetitions`.

use cap_words::{
    BigInt, BispecialFactor, CriticalExponent, MechanicalWord, Real, Repetition, Repetitions,
    Rounding,
};
use serde_json::{Map, Value, json};

use super::integer_table::IntegerTable;
use crate::arguments::{Common, SetArgs, argument};
use crate::failure::{Failure, Result};

use crate::output::json::{self, Undecided};
use crate::output::text::{self, Columns};
use crate::output::{Abbreviator, Format, Output};

/// The most abelian periods in one report.
const MAX_ABELIAN_PERIODS: u64 = 1 << 20;

/// The JSON fields that are known or unknown together.
const EXPONENT_FIELDS: [&str; 3] = ["critical_exponent", "asymptotic_exponent", "attained"];

#[derive(clap::Args)]
pub(crate) struct Args {
    /// List the record repetitions up to this period
    #[arg(long, value_name = "P", default_value = "10^6", allow_hyphen_values = true)]
    max_period: String,
    /// Also list the bispecial factors up to this length, with their shortest returns
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    bispecial: Option<String>,
    /// Also give the greatest exponent of an abelian power, for each period up to this; Sturmian words only
    #[arg(long, value_name = "M", allow_hyphen_values = true)]
    abelian: Option<String>,
    #[command(flatten)]
    set: SetArgs,
    #[command(flatten)]
    line: LineArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "A mechanical word, in place of a set")]
struct LineArgs {
    /// The irrational slope α in (0, 1)
    #[arg(long, value_name = "A", allow_hyphen_values = true, conflicts_with_all = ["eps", "eta", "window", "preset"])]
    slope: Option<String>,
    /// The intercept β, on which only the places depend [default: 0]
    #[arg(long, value_name = "B", allow_hyphen_values = true, requires = "slope")]
    intercept: Option<String>,
    /// Take differences of ⌈nα + β⌉, not of ⌊nα + β⌋
    #[arg(long, requires = "slope")]
    upper: bool,
}

struct Report {
    max_period: BigInt,
    records: IntegerTable,
    /// The last record's exponent.
    greatest: Option<Real>,
    /// `None` is past a limit.
    critical: Option<CriticalExponent>,
    /// `None` is not requested, or past a limit.
    bispecial: Option<IntegerTable>,
    abelian: Option<IntegerTable>,
    undecided: Undecided,
}

fn record_table(records: &[Repetition]) -> Result<IntegerTable> {
    let row = |record: &Repetition| {
        Ok([record.period().clone(), record.length().clone(), record.start()?])
    };
    IntegerTable::new(["period", "length", "start"], records.iter().map(row))
}

fn bispecial_table(factors: &[BispecialFactor]) -> Result<IntegerTable> {
    let row = |w: &BispecialFactor| Ok([w.length().clone(), w.shortest_return().clone()]);
    IntegerTable::new(["length", "shortest_return"], factors.iter().map(row))
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Csv, Format::Npy])?;
        let (max_period, repetitions) =
            (common.natural("--max-period", &self.max_period)?, self.build(common)?);
        if matches!(output.format, Format::Csv | Format::Npy) {
            return self.one_table(&repetitions, max_period, common)?.write(&output);
        }
        let (abelian, mut undecided) = (self.abelian(&repetitions, common)?, Undecided::default());
        let records = repetitions.records(max_period.clone())?;
        let report = Report {
            max_period,
            greatest: records.last().map(|record| record.exponent().into()),
            records: record_table(&records)?,
            bispecial: undecided
                .attempt(&["bispecial"], self.bispecial(&repetitions, common))?
                .flatten(),
            critical: undecided.attempt(&EXPONENT_FIELDS, repetitions.critical_exponent())?,
            abelian,
            undecided,
        };
        let requests =
            [("bispecial", self.bispecial.is_some()), ("abelian", self.abelian.is_some())];
        output.report(|| report.json(&requests), || report.text(&Abbreviator::new(common)))
    }

    fn build(&self, common: &Common) -> Result<Repetitions> {
        let Some(slope) = &self.line.slope else {
            return Ok(Repetitions::new(&self.set.build(common)?)?);
        };
        let slope = common.real("--slope", slope)?;
        let intercept =
            common.real("--intercept", self.line.intercept.as_deref().unwrap_or("0"))?;
        let rounding = if self.line.upper { Rounding::Upper } else { Rounding::Lower };
        let word = MechanicalWord::new(slope, intercept, rounding);
        argument("--slope", word.and_then(|word| Repetitions::of_mechanical(&word)))
    }

    fn bispecial(
        &self,
        repetitions: &Repetitions,
        common: &Common,
    ) -> Result<Option<IntegerTable>> {
        let Some(text) = &self.bispecial else { return Ok(None) };
        bispecial_table(&repetitions.bispecial_factors(common.natural("--bispecial", text)?)?)
            .map(Some)
    }

    fn abelian(&self, repetitions: &Repetitions, common: &Common) -> Result<Option<IntegerTable>> {
        let Some(text) = &self.abelian else { return Ok(None) };
        let periods = 0..common.size("--abelian", text, MAX_ABELIAN_PERIODS)? as usize;
        let row = |place: usize| {
            Ok([
                (place + 1).into(),
                argument("--abelian", repetitions.abelian_exponent(place + 1))?,
            ])
        };
        IntegerTable::new(["period", "exponent"], periods.map(row)).map(Some)
    }

    /// The table that a flag asks for, or else the records.
    fn one_table(
        &self,
        repetitions: &Repetitions,
        max_period: BigInt,
        common: &Common,
    ) -> Result<IntegerTable> {
        match (self.bispecial(repetitions, common)?, self.abelian(repetitions, common)?) {
            (None, None) => record_table(&repetitions.records(max_period)?),
            (Some(table), None) | (None, Some(table)) => Ok(table),
            _ => Err(Failure::bad_input(
                "csv and npy hold one table; leave out --bispecial or --abelian",
            )),
        }
    }
}

impl Report {
    fn json(&self, requests: &[(&str, bool)]) -> Result<Value> {
        let mut undecided = self.undecided.fields().to_vec();
        let (values, is_finite) = match &self.critical {
            Some(CriticalExponent::Exact { value, attained, asymptotic_exponent, .. }) => {
                ([json::num(value)?, json::num(asymptotic_exponent)?, json!(attained)], Some(true))
            }
            Some(CriticalExponent::Infinite) => {
                ([json!("infinite"), json!("infinite"), json!(false)], Some(false))
            }
            // Only the induction of a quadratic slope meets a limit.
            None => (Default::default(), Some(true)),
            Some(unknown) => {
                undecided.extend(EXPONENT_FIELDS);
                let is_finite = (*unknown == CriticalExponent::Finite).then_some(true);
                undecided.extend(is_finite.is_none().then_some("is_finite"));
                (Default::default(), is_finite)
            }
        };
        let mut fields: Map<String, Value> =
            EXPONENT_FIELDS.map(String::from).into_iter().zip(values).collect();
        let others = [
            ("records", self.records.json()),
            ("lower_bound", json::optional_num(self.greatest.as_ref())?),
            ("is_finite", is_finite.into()),
            ("bispecial", self.bispecial.as_ref().map(IntegerTable::json).into()),
            ("abelian", self.abelian.as_ref().map(IntegerTable::json).into()),
            ("undecided", undecided.into()),
            ("not_requested", json::not_requested(requests)),
        ];
        fields.extend(others.map(|(name, value)| (name.to_owned(), value)));
        Ok(fields.into())
    }

    fn text(&self, abbreviator: &Abbreviator) -> Result<String> {
        let mut fields = Columns::default();
        if let Some(greatest) = &self.greatest {
            fields.field("greatest exponent", abbreviator.number(greatest)?);
        }
        let unknown = |what: &str| match &self.greatest {
            Some(_) => format!("{what}; the greatest exponent above is a proved lower bound"),
            None => what.to_owned(),
        };
        match &self.critical {
            Some(CriticalExponent::Exact { value, attained, asymptotic_exponent, .. }) => {
                fields.field("critical exponent", abbreviator.number(value)?);
                fields.field("attained", text::yes_no(*attained));
                fields.field("asymptotic exponent", abbreviator.number(asymptotic_exponent)?);
            }
            Some(CriticalExponent::Infinite) => {
                fields
                    .field("critical exponent", "infinite, as the partial quotients are unbounded");
            }
            Some(CriticalExponent::Finite) | None => {
                fields.field("critical exponent", unknown("finite, but unknown"))
            }
            Some(_) => fields.field("critical exponent", unknown("unknown")),
        }
        let max_period = cap_arith::abbreviate(&self.max_period);
        let mut report = format!(
            "Records up to period {max_period}\n{}\n{}",
            self.records.text(),
            fields.finish()
        );
        for (title, table) in
            [("Bispecial factors", &self.bispecial), ("Abelian powers", &self.abelian)]
        {
            if let Some(table) = table {
                report += &format!("\n{title}\n{}", table.text());
            }
        }
        Ok(report + abbreviator.note())
    }
}
