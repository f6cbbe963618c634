//! `cutproj recognize`.

mod reader;

use cap_sets::LetterNames;
use cap_words::limits::MAX_COUNTED_LENGTH;
use cap_words::{BigRational, Letter, Recognition, Region};
use serde_json::{Value, json};

use crate::arguments::Common;
use crate::failure::{Result, warn};
use crate::output::json::{self, Object, Undecided};
use crate::output::text::{self, Columns};
use crate::output::{Format, Output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A word over A, B and C in either case, or over 0 and 1; or a file that holds one, or - for
    /// standard input. Blanks and line ends are skipped
    #[arg(required_unless_present = "all", conflicts_with = "all")]
    word: Option<String>,
    /// Instead, list and count all the words of this length that are factors
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    all: Option<String>,
    /// With --all, only count them
    #[arg(long, conflicts_with = "word")]
    count_only: bool,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let Some(word) = &self.word else { return self.list(&output, common) };
        let word = reader::read(word, common.letters)?;
        if word.is_empty() {
            warn("the word is empty, and so is a factor of every set's word");
        }
        let report = Report::new(&word)?;
        output.report(|| report.json(common.letters), || report.text(common.letters))
    }

    fn list(&self, output: &Output, common: &Common) -> Result<()> {
        let length = self.all.as_deref().expect("clap asks for a word or --all");
        let length = common.size("--all", length, MAX_COUNTED_LENGTH as u64)? as usize;
        let mut undecided = Undecided::default();
        let words = if self.count_only {
            None
        } else {
            undecided.attempt(&["words"], Recognition::all_factors(length))?
        };
        let count = match &words {
            Some(words) => words.len() as u64,
            None => Recognition::count_factors(length)?,
        };
        let spelt = words.as_ref().map(|words| words.iter().map(|word| common.letters.spell(word)));
        output.write(|out| {
            if output.format == Format::Text {
                spelt
                    .into_iter()
                    .flatten()
                    .try_for_each(|word| writeln!(out, "{}", text::word(word)))?;
                return Ok(writeln!(out, "count  {count}")?);
            }
            let mut object = Object::new(out);
            object.field("count", json::int(&count.into()))?;
            match spelt {
                Some(words) => object.list("words", words.map(|word| Ok(word.into())))?,
                None => object.field("words", Value::Null)?,
            }
            object.field("undecided", undecided.fields())?;
            object.field("not_requested", json::not_requested(&[("words", !self.count_only)]))?;
            object.finish()
        })
    }
}

struct Report {
    length: usize,
    recognition: Recognition,
    /// Those that make a factor of a word that is none.
    permutations: Vec<[Letter; 3]>,
}

fn vertex_json([eps, length, position]: [BigRational; 3]) -> Result<Value> {
    let num = |x: BigRational| json::num(&x.into());
    Ok(json!({"eps": num(eps)?, "length": num(length)?, "position": num(position)?}))
}

fn describe(region: &Region, fields: &mut Columns) -> Result<()> {
    fields.field("range of eps", region.eps_range());
    let set = region.witness()?;
    fields.field(
        "witness",
        format!("--eps '{}' --eta '{}' --window '{}'", set.eps(), set.eta(), set.window()),
    );
    if let Some(word) = region.mechanical_witness()? {
        fields.field(
            "as a mechanical word",
            format!("--slope '{}' --intercept '{}'", word.slope(), word.intercept()),
        );
    }
    Ok(())
}

impl Report {
    fn new(word: &[Letter]) -> Result<Self> {
        let recognition = Recognition::new(word)?;
        let permutations =
            if recognition.is_factor() { Vec::new() } else { Recognition::permutations(word)? };
        Ok(Self { length: word.len(), recognition, permutations })
    }

    fn json(&self, names: LetterNames) -> Result<Value> {
        let name = |letter| names.name(letter).to_string();
        let renaming = |new: &[Letter; 3]| {
            Letter::ALL.map(name).into_iter().zip(new.map(name)).collect::<Value>()
        };
        let mut report = json!({
            "is_factor": self.recognition.is_factor(),
            "length": json::int(&self.length.into()),
            "longest_prefix": json::int(&self.recognition.longest_prefix().into()),
            "permutations": self.permutations.iter().map(renaming).collect::<Value>(),
            "witness": null,
            "mechanical_witness": null,
            "eps_range": null,
            "vertices": [],
        });
        let Some(region) = self.recognition.region() else { return Ok(report) };
        let (set, range) = (region.witness()?, region.eps_range());
        report["witness"] = json!({
            "eps": set.eps().to_string(),
            "eta": set.eta().to_string(),
            "window": set.window().to_string(),
        });
        if let Some(word) = region.mechanical_witness()? {
            report["mechanical_witness"] = json!({"slope": word.slope().to_string(), "intercept": word.intercept().to_string()});
        }
        report["eps_range"] = json::nums([range.left(), range.right()])?;
        report["vertices"] =
            region.vertices().into_iter().map(vertex_json).collect::<Result<_>>()?;
        Ok(report)
    }

    fn text(&self, names: LetterNames) -> Result<String> {
        let mut fields = Columns::default();
        fields.field("letters", self.length);
        fields.field("is a factor", text::yes_no(self.recognition.is_factor()));
        let Some(region) = self.recognition.region() else {
            fields
                .field("longest prefix", format!("{} letters", self.recognition.longest_prefix()));
            for new in &self.permutations {
                let changes = Letter::ALL.into_iter().zip(*new).filter(|(old, new)| old != new);
                let changes =
                    changes.map(|(old, new)| format!("{}->{}", names.name(old), names.name(new)));
                fields.field("would be one after", text::list(changes, ","));
            }
            return Ok(fields.finish());
        };
        describe(&region, &mut fields)?;
        let mut vertices = Columns::default();
        vertices.row(["eps", "l", "y"]);
        region.vertices().iter().for_each(|vertex| vertices.row(vertex));
        Ok(format!(
            "{}\nVertices of the region, for the window [-y,l-y)\n{}",
            fields.finish(),
            vertices.finish()
        ))
    }
}
