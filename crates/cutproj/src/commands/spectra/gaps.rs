//! `cutproj gaps`.

use std::io::Write;

use cap_arith::Real;
use cap_spectra::{Gap, Gaps};
use serde_json::{Value, json};

use super::{ModelArgs, finite, write_rows};
use crate::arguments::{Common, SetArgs};
use crate::failure::{Result, warn};
use crate::output::json::{self, Object};
use crate::output::table::{Cell, Table};
use crate::output::text::{Columns, number};
use crate::output::{Format, Output};

const COLUMNS: [&str; 5] = ["lower", "upper", "ids", "m", "n"];

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Give every gap that is wider than this
    #[arg(long, value_name = "W", allow_hyphen_values = true)]
    min_width: String,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(crate) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Csv, Format::Npy])?;
        let set = self.set.build(common)?;
        let min_width = finite("--min-width", &common.real("--min-width", &self.min_width)?)?;
        let gaps = Gaps::new(&set, &self.model.build(Some(&set), common)?, min_width)?;
        for [lower, upper] in gaps.undecided() {
            warn(format!("it is undecided whether a further gap lies between {lower} and {upper}"));
        }
        output.write(|out| match output.format {
            Format::Json => {
                let mut object = Object::new(out);
                object.list("gaps", gaps.proved().iter().map(as_json))?;
                object.field("undecided", json!(gaps.undecided()))?;
                object.finish()
            }
            Format::Csv => write_csv(out, gaps.proved()),
            Format::Npy => write_array(out, gaps.proved()),
            _ => Ok(out.write_all(as_text(&gaps)?.as_bytes())?),
        })
    }
}

fn as_json(gap: &Gap) -> Result<Value> {
    Ok(json!({
        "lower": gap.lower(),
        "upper": gap.upper(),
        "ids": json::num(gap.ids())?,
        "label": json::ints(gap.label()),
    }))
}

fn as_text(gaps: &Gaps) -> Result<String> {
    if gaps.proved().is_empty() && gaps.undecided().is_empty() {
        return Ok("no gap is that wide\n".to_owned());
    }
    let float = |value: f64| zmij::Buffer::new().format(value).to_owned();
    let mut table = Columns::default();
    table.row(["lower", "upper", "label", "ids"]);
    for gap in gaps.proved() {
        let [m, n] = gap.label();
        table.row([
            float(gap.lower()),
            float(gap.upper()),
            format!("({m}, {n})"),
            number(gap.ids())?,
        ]);
    }
    for &[lower, upper] in gaps.undecided() {
        table.row([float(lower), float(upper), "undecided".to_owned()]);
    }
    Ok(table.finish())
}

fn write_csv(out: &mut dyn Write, gaps: &[Gap]) -> Result<()> {
    let columns = COLUMNS.map(|name| (name, 0));
    let mut table = Table::new(out, Format::Csv, "gaps", &columns);
    for gap in gaps {
        let [lower, upper, ids] = [gap.lower(), gap.upper(), gap.ids().to_f64()?].map(Cell::Float);
        let [m, n] = gap.label().each_ref().map(Cell::Int);
        table.row(&[lower, upper, ids, m, n])?;
    }
    table.finish()
}

fn write_array(out: &mut dyn Write, gaps: &[Gap]) -> Result<()> {
    if gaps.iter().flat_map(Gap::label).any(|part| part.bits() > f64::MANTISSA_DIGITS.into()) {
        warn("some labels are rounded to floats; csv and json hold them whole");
    }
    let row = |gap: &Gap| -> Result<[f64; 5]> {
        let [m, n] = gap.label().each_ref().map(Real::from);
        Ok([gap.lower(), gap.upper(), gap.ids().to_f64()?, m.to_f64()?, n.to_f64()?])
    };
    let rows = gaps.iter().map(row).collect::<Result<Vec<_>>>()?;
    write_rows(out, Format::Npy, &COLUMNS, rows.len(), |row, column| rows[row][column])
}
