use cap_sets::{CutProjectSet, Distance, Rung};
use serde_json::{Value, json};

use crate::arguments::{Common, SetArgs};
use crate::failure::Result;
use crate::output::text::{self, Columns};
use crate::output::{Format, Output, json};

const MAX_STEPS: u64 = 2000;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// How many rungs to give on each side of the one at or above the window's length
    #[arg(long, value_name = "K", default_value = "3", allow_hyphen_values = true)]
    steps: String,
    #[command(flatten)]
    set: SetArgs,
}

/// The set's rung with so many on each side, shortest first.
pub(crate) fn rungs(set: &CutProjectSet, steps: u64) -> Result<Vec<Rung>> {
    Ok(set.ladder(steps as usize)?)
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let steps = common.size("--steps", &self.steps, MAX_STEPS)?;
        let set = self.set.build(common)?;
        let rungs = rungs(&set, steps)?;
        output.report(|| as_json(&set, &rungs), || as_text(&set, &rungs))
    }
}

fn as_json(set: &CutProjectSet, rungs: &[Rung]) -> Result<Value> {
    let rung = |rung: &Rung| -> Result<Value> {
        Ok(json!({
            "length": json::num(&rung.length())?,
            "distances": {
                "A": json::vec(rung.delta1())?,
                "B": json::vec(&rung.sum())?,
                "C": json::vec(rung.delta2())?,
            },
        }))
    };
    Ok(json!({
        "length": json::num(&set.window().length())?,
        "current": rungs.len() / 2,
        "rungs": rungs.iter().map(rung).collect::<Result<Value>>()?,
    }))
}

fn as_text(set: &CutProjectSet, rungs: &[Rung]) -> Result<String> {
    let mut table = Columns::default();
    table.row(["window length", "A", "B", "C"]);
    let value = |distance: &Distance| text::number(distance.value());
    for (place, rung) in rungs.iter().enumerate() {
        let mark = |letters: usize| {
            let here = place == rungs.len() / 2 && set.alphabet().len() == letters;
            if here { "<- this window" } else { "" }.to_owned()
        };
        let (first, second) = (value(rung.delta1())?, value(rung.delta2())?);
        let below = if place == 0 { "  just below" } else { "  between" };
        table.row([below.to_owned(), first.clone(), value(&rung.sum())?, second.clone(), mark(3)]);
        table.row([text::number(&rung.length())?, first, "-".to_owned(), second, mark(2)]);
    }
    Ok(table.finish())
}
