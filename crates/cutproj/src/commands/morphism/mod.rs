//! `cutproj morphism`: a description, the letters of a fixed point, or factors.

mod description;

use std::io::Write;

use cap_subst::{FixedPoint, Morphism, Symbol};

use crate::arguments::{Common, Stretch, StretchArgs, argument};
use crate::failure::{Failure, Result, warn};
use crate::output::json::Object;
use crate::output::{Format, Output, stream, text};

/// The longest factors that can be asked for.
const MAX_FACTOR_LENGTH: u64 = 1 << 24;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The rules, as in 'a->ab,b->a', or 'x1->x1 x2,x2->x1' for longer names
    #[arg(allow_hyphen_values = true)]
    rules: String,
    /// Use this power of the morphism
    #[arg(long, value_name = "K", default_value = "1")]
    power: String,
    /// Give the fixed point that grows from this letter or word, or the two-sided one of 'b|a'
    #[arg(long, value_name = "SEED", allow_hyphen_values = true)]
    start: Option<String>,
    /// Give the factors of this length: of the seed and all its images, or of a primitive
    /// morphism's language if there is no --start
    #[arg(long, value_name = "N", conflicts_with_all = ["from", "count"], allow_hyphen_values = true)]
    factors: Option<String>,
    #[command(flatten)]
    stretch: StretchArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let morphism: Morphism = self.rules.parse()?;
        let morphism = morphism.pow(common.size("--power", &self.power, u64::MAX)?)?;
        match (&self.factors, &self.start) {
            (Some(length), _) => self.list_factors(&morphism, length, common),
            (None, Some(seed)) => self.list_letters(&morphism, seed, common),
            (None, None) if self.stretch.is_given() => Err(Failure::bad_input(
                "--from and --count are for a fixed point; add --start LETTER",
            )),
            (None, None) => description::write(&morphism, common),
        }
    }

    fn list_letters(&self, morphism: &Morphism, seed: &str, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let word = argument("--start", morphism.fixed_point_from(seed))?;
        let stretch = self.stretch.build(common)?;
        // The ends are the hardest to reach, so any refusal comes before any output.
        word.letter(&stretch.from)?;
        word.letter(&stretch.from + stretch.count.saturating_sub(1))?;
        output.write(|out| write_letters(out, output.format, &word, &stretch))
    }

    fn find_factors(&self, morphism: &Morphism, length: usize) -> Result<Vec<Vec<Symbol>>> {
        Ok(match &self.start {
            None if !morphism.is_primitive() => {
                return Err(Failure::bad_input(
                    "this morphism is not primitive, so its factors depend on where it starts; \
                     add --start with a letter or a word",
                ));
            }
            None => morphism.factors(length)?,
            Some(seed) if seed.contains('|') => {
                argument("--start", morphism.fixed_point_from(seed))?.factors(length)?
            }
            Some(seed) => {
                morphism.factors_from(&argument("--start", morphism.read(seed))?, length)?
            }
        })
    }

    fn list_factors(&self, morphism: &Morphism, length: &str, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let length = common.size("--factors", length, MAX_FACTOR_LENGTH)? as usize;
        let factors = self.find_factors(morphism, length)?;
        if factors.is_empty() {
            warn(format!("no image of the seed has {length} letters"));
        }
        let mut spelt = factors.iter().map(|factor| morphism.spell(factor));
        output.write(|out| {
            if output.format == Format::Text {
                return spelt.try_for_each(|factor| Ok(writeln!(out, "{}", text::word(factor?))?));
            }
            let mut object = Object::new(out);
            object.list("factors", spelt.map(|factor| Ok(factor?.into())))?;
            object.finish()
        })
    }
}

fn write_letters(
    out: &mut dyn Write,
    format: Format,
    word: &FixedPoint,
    stretch: &Stretch,
) -> Result<()> {
    let morphism = word.morphism();
    let is_json = format == Format::Json;
    let escaped = |name: &String| {
        if is_json { name.replace('\\', r"\\").replace('"', r#"\""#) } else { name.clone() }
    };
    let names: Vec<String> = morphism.alphabet().iter().map(escaped).collect();
    stream::write_line(out, format, stretch, |out| {
        if names.iter().all(|name| name.len() == 1) {
            let bytes = names.concat().into_bytes();
            return stream::in_chunks(stretch.count, |done, chunk| {
                word.fill_values(&stretch.from + done, &bytes, chunk)?;
                Ok(out.write_all(chunk)?)
            });
        }
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let separator = morphism.separator();
        stream::in_chunks(stretch.count, |done, chunk| {
            word.fill_values(&stretch.from + done, &names, chunk)?;
            Ok(write!(out, "{}{}", if done > 0 { separator } else { "" }, chunk.join(separator))?)
        })
    })
}
