//! `cutproj ladder`.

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

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let steps = common.size("--steps", &self.steps, MAX_STEPS)?;
        let set = self.set.build(common)?;
        let rungs = set.ladder(steps as usize)?;
        let names = common.letters.to_ascii().map(|name| char::from(name).to_string());
        output.report(|| as_json(&set, &rungs, &names), || as_text(&set, &rungs, &names))
    }
}

fn as_json(set: &CutProjectSet, rungs: &[Rung], [a, b, c]: &[String; 3]) -> Result<Value> {
    let rung = |rung: &Rung| -> Result<Value> {
        Ok(json!({
            "length": json::num(&rung.length())?,
            "distances": {
                a: json::vec(rung.delta1())?,
                b: json::vec(&rung.sum())?,
                c: json::vec(rung.delta2())?,
            },
        }))
    };
    Ok(json!({
        "length": json::num(&set.window().length())?,
        "current": rungs.len() / 2,
        "rungs": rungs.iter().map(rung).collect::<Result<Value>>()?,
    }))
}

fn as_text(set: &CutProjectSet, rungs: &[Rung], [a, b, c]: &[String; 3]) -> Result<String> {
    let mut table = Columns::default();
    table.row(["window length", a, b, c]);
    let value = |distance: &Distance| text::number(distance.value());
    for (place, rung) in rungs.iter().enumerate() {
        let mark = |letters: usize| {
            let here = place == rungs.len() / 2 && set.alphabet().len() == letters;
            if here { "<- this window" } else { "" }.to_owned()
        };
        let first = value(rung.delta1())?;
        let second = value(rung.delta2())?;
        let below = if place == 0 { "  just below" } else { "  between" };
        table.row([below.to_owned(), first.clone(), value(&rung.sum())?, second.clone(), mark(3)]);
        table.row([text::number(&rung.length())?, first, "-".to_owned(), second, mark(2)]);
    }
    Ok(table.finish())
}
