//! `cutproj diffraction`.

use std::io::Write;

use cap_arith::Real;
use cap_plot::Scale;
use cap_sets::{Diffraction, Peak};
use serde_json::{Value, json};

use super::values;
use crate::arguments::{Common, SetArgs, argument};
use crate::failure::{Failure, Result, warn};
use crate::output::json::{self, Object};
use crate::output::table::{Cell, FLOAT_WIDTH, Table, beyond_floats};
use crate::output::{Format, Output, Progress};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The greatest wave number, in turns for each unit of length
    #[arg(long, value_name = "K", default_value = "3", allow_hyphen_values = true)]
    max_k: String,
    /// The least wave number
    #[arg(long, value_name = "K", default_value = "0", allow_hyphen_values = true)]
    min_k: String,
    /// The least intensity; that at k = 0 is the square of the density
    #[arg(long, value_name = "I", default_value = "1e-3", allow_hyphen_values = true)]
    min_intensity: String,
    /// A weight for the points before each letter, as in A=1,C=-0.5 [default: all 1]
    #[arg(long, value_name = "VALUES", visible_alias = "values")]
    weights: Option<String>,
    /// Draw the intensities on a logarithmic axis
    #[arg(long)]
    log: bool,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Csv, Format::Svg])?;
        let set = self.set.build(common)?;
        let ends = [
            common.real_in("--min-k", &self.min_k, set.eps())?,
            common.real_in("--max-k", &self.max_k, set.eps())?,
        ];
        let least = common.real("--min-intensity", &self.min_intensity)?.to_f64()?;
        let weights = values::parse("--weights", self.weights.as_ref(), &set, common)?;
        let pattern = Diffraction::weighted(&set, weights.unwrap_or([1.0; 3]))?;
        if ends[0].compare(&ends[1])?.is_gt() {
            let message = "--max-k is below --min-k, which is 0 unless given; raise it";
            return Err(Failure::bad_input(message));
        }
        let peaks = argument("--min-intensity", pattern.peaks_between(&ends, least))?;
        if peaks.is_empty() {
            warn(format!("no peak in this range reaches {least:e}; {}", advice(&pattern, &ends)));
        }
        if output.format == Format::Svg {
            let scale = if self.log { Scale::Logarithmic } else { Scale::Linear };
            return output.picture(&cap_plot::diffraction(&set, &peaks, &ends, least, scale)?);
        }
        output.write(|out| {
            if output.format != Format::Json {
                return write_table(out, output.format, &peaks);
            }
            let mut object = Object::new(out);
            object.field("module", json::nums(pattern.fourier_module())?)?;
            object.list("peaks", peaks.iter().map(as_json))?;
            object.finish()
        })
    }
}

/// Says which threshold would show a peak, or why none would.
fn advice(pattern: &Diffraction, ends: &[Real; 2]) -> String {
    match pattern.strongest(ends) {
        Ok(Some(peak)) => format!(
            "the strongest has the intensity {:.4e}, so --min-intensity {} would show it",
            peak.intensity(),
            // Rounding to two digits adds at most 5%.
            format_args!("{:.1e}", 0.95 * peak.intensity())
        ),
        Ok(None) => "the intensity there is 0, so no --min-intensity would show one".to_owned(),
        Err(error) => format!("lower --min-intensity. The strongest was not found: {error}"),
    }
}

fn as_json(peak: &Peak) -> Result<Value> {
    Ok(json!({
        "p": json::int(peak.p()),
        "q": json::int(peak.q()),
        "k": json::num(&peak.k())?,
        "intensity": peak.intensity(),
        "phase": peak.phase(),
    }))
}

fn write_table(out: &mut dyn Write, format: Format, peaks: &[Peak]) -> Result<()> {
    let width = peaks
        .iter()
        .map(|peak| peak.p().bits().max(peak.q().bits()) as usize / 3 + 2)
        .max()
        .unwrap_or(1);
    let columns = [
        ("p", width),
        ("q", width),
        ("k", FLOAT_WIDTH),
        ("intensity", FLOAT_WIDTH),
        ("phase", FLOAT_WIDTH),
    ];
    let mut table = Table::new(out, format, "peaks", &columns);
    let mut progress = Progress::new(peaks.len() as u64);
    for peak in peaks {
        let k = peak.k().to_f64()?;
        let huge = beyond_floats(k, || peak.k())?;
        let k = huge.as_deref().map_or(Cell::Float(k), Cell::Huge);
        table.row(&[
            Cell::Int(peak.p()),
            Cell::Int(peak.q()),
            k,
            Cell::Float(peak.intensity()),
            Cell::Float(peak.phase()),
        ])?;
        progress.advance(1);
    }
    table.finish()
}
