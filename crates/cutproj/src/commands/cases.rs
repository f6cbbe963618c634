//! `cutproj cases`.

use std::io::Write;

use cap_sets::LetterNames;
use cap_words::{Case, Language};
use serde_json::{Value, json};

use crate::arguments::{Common, LengthArgs, SetArgs};
use crate::failure::Result;
use crate::output::json::{self, Object};
use crate::output::{Format, Output, text};

/// The listing grows as n³, to about 300 million letters here.
const MAX_LENGTH: usize = 400;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    length: LengthArgs,
    /// Give the lengths Dₙ without the factors, which allows a larger n
    #[arg(long)]
    lengths_only: bool,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let n = if self.lengths_only {
            let instead = "`cutproj complexity` tells for any n whether one length is in Dₙ";
            self.length.at_most(common, cap_words::limits::MAX_CASES_LENGTH, instead)?
        } else {
            self.length.at_most(
                common,
                MAX_LENGTH,
                "`cutproj cases --lengths-only` goes further",
            )?
        };
        let language = Language::new(&self.set.build(common)?)?;
        let lengths = language.critical_lengths(n)?;
        let cases = if self.lengths_only { Vec::new() } else { language.cases(n)? };
        let names = common.letters;
        output.write(|out| {
            if output.format == Format::Json {
                let mut object = Object::new(out);
                object.list("lengths", lengths.iter().map(json::num))?;
                object.list("cases", cases.iter().map(|case| as_json(case, n, names)))?;
                let requests = [("cases", !self.lengths_only)];
                object.field("not_requested", json::not_requested(&requests))?;
                return object.finish();
            }
            if self.lengths_only {
                lengths.iter().try_for_each(|length| -> Result<()> {
                    Ok(writeln!(out, "{}", text::number(length)?)?)
                })?;
            }
            cases.iter().try_for_each(|case| write_text(out, case, n, names))
        })
    }
}

fn words(case: &Case, n: usize, names: LetterNames) -> Result<Vec<String>> {
    Ok(case.language().factors(n)?.words().map(|word| names.spell(word)).collect())
}

fn as_json(case: &Case, n: usize, names: LetterNames) -> Result<Value> {
    Ok(
        json!({"single": case.is_single(), "lengths": json::nums(case.lengths())?, "factors": words(case, n, names)?}),
    )
}

fn write_text(out: &mut dyn Write, case: &Case, n: usize, names: LetterNames) -> Result<()> {
    let [low, high] = case.lengths();
    let words = words(case, n, names)?;
    let lengths = if case.is_single() {
        format!("= {}", text::number(low)?)
    } else {
        format!("in ({low}, {high})")
    };
    Ok(writeln!(
        out,
        "length {lengths}: {} factors\n  {}",
        words.len(),
        text::list(words.iter().map(text::word), " ")
    )?)
}
