//! `cutproj factors`.

use std::io::Write;

use cap_sets::LetterNames;
use cap_words::{Factor, Factors, Language};
use serde_json::{Value, json};

use crate::arguments::{Common, LengthArgs, SetArgs};
use crate::failure::Result;
use crate::output::json::{self, Object};
use crate::output::text::{self, Columns};
use crate::output::{Abbreviator, Format, Output};

/// The listing then has 800 million letters.
const MAX_LENGTH: usize = 20_000;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    length: LengthArgs,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let instead = "`cutproj complexity` gives their number and densities for any n";
        let n = self.length.at_most(common, MAX_LENGTH, instead)?;
        let language = Language::new(&self.set.build(common)?)?;
        let factors = language.factors(n)?;
        let classes = [
            ("left_special", language.left_special(n)?),
            ("right_special", language.right_special(n)?),
            ("bispecial", language.bispecial(n)?),
            ("palindromes", language.palindromes(n)?),
        ];
        output.write(|out| match output.format {
            Format::Json => write_json(out, &factors, &classes, common.letters),
            _ => write_text(out, &factors, &classes, &Abbreviator::new(common)),
        })
    }
}

fn spelt(factor: &Factor, names: LetterNames) -> Result<String> {
    Ok(names.spell(&factor.letters()?))
}

fn write_json(
    out: &mut dyn Write,
    factors: &Factors,
    classes: &[(&str, Vec<Factor>)],
    names: LetterNames,
) -> Result<()> {
    let entry = |factor: Factor| -> Result<Value> {
        let word = spelt(&factor, names)?;
        let interval = factor.interval().to_string();
        Ok(json!({"word": word, "density": json::num(factor.density())?, "interval": interval}))
    };
    let mut object = Object::new(out);
    object.list("factors", factors.iter().map(entry))?;
    for (name, class) in classes {
        let words = class.iter().map(|factor| spelt(factor, names));
        object.field(name, words.collect::<Result<Vec<_>>>()?)?;
    }
    object.field("abelian_complexity", factors.abelian_complexity())?;
    object.field("balance", factors.balance())?;
    object.finish()
}

fn write_text(
    out: &mut dyn Write,
    factors: &Factors,
    classes: &[(&str, Vec<Factor>)],
    abbreviator: &Abbreviator,
) -> Result<()> {
    // The words have one length, so only the rest is held for alignment.
    let mut rest = Columns::default();
    for factor in factors.iter() {
        rest.row([
            format!("density {}", text::number(factor.density())?),
            format!("on {}", factor.interval()),
        ]);
    }
    for (factor, rest) in factors.iter().zip(rest.finish().lines()) {
        writeln!(out, "{}  {rest}", text::word(spelt(&factor, abbreviator.names())?))?;
    }
    let mut fields = Columns::default();
    fields.field("factors", factors.len());
    // The listing above is what was asked for, and has each of these whole.
    for (name, class) in classes {
        let words = class.iter().map(|factor| abbreviator.letters(&factor.letters()?));
        fields.field(name.replace('_', " "), text::list(words.collect::<Result<Vec<_>>>()?, " "));
    }
    fields.field("abelian complexity", factors.abelian_complexity());
    fields.field("balance", factors.balance());
    Ok(write!(out, "\n{}{}", fields.finish(), abbreviator.note())?)
}
