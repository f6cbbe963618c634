use cap_words::{Factor, Language, Letter, ReturnWord, Word};
use serde_json::{Value, json};

use crate::arguments::{Common, SetArgs, argument};
use crate::failure::Result;
use crate::output::json::{self, Undecided};
use crate::output::text::{self, Columns};
use crate::output::{Format, Output};

/// Longer return words are given by their lengths alone.
const MAX_RETURN_LENGTH: u32 = 1 << 24;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A word over A, B and C, in either case
    word: String,
    #[command(flatten)]
    set: SetArgs,
}

struct Report {
    factor: Factor,
    left: Vec<Letter>,
    right: Vec<Letter>,
    returns: Vec<ReturnWord>,
    return_words: Option<Vec<String>>,
    undecided: Undecided,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let word: Word = argument("WORD", self.word.trim().parse())?;
        match Language::new(&self.set.build(common)?)?.factor(&word)? {
            Some(factor) => {
                let report = Report::new(factor)?;
                output.report(|| report.json(), || report.text())
            }
            None => output.report(absent, || Ok(format!("{word} is not a factor"))),
        }
    }
}

fn absent() -> Result<Value> {
    Ok(json!({
        "is_factor": false, "density": json::num(&0.into())?, "interval": null, "first": null,
        "left_extensions": [], "right_extensions": [], "return_words": [], "return_lengths": [], "undecided": [],
    }))
}

fn spell(word: &ReturnWord) -> Result<String> {
    if *word.length() > MAX_RETURN_LENGTH.into() {
        let message = format!(
            "one has over {MAX_RETURN_LENGTH} letters; `cutproj word --from` prints any stretch"
        );
        return Err(crate::failure::Failure::limit(message));
    }
    Ok(word.word()?.to_string())
}

impl Report {
    fn new(factor: Factor) -> Result<Self> {
        let letters = |extensions: Vec<(Letter, Factor)>| {
            extensions.into_iter().map(|(letter, _)| letter).collect()
        };
        let (returns, mut undecided) = (factor.return_words()?, Undecided::default());
        Ok(Self {
            left: letters(factor.left_extensions()?),
            right: letters(factor.right_extensions()?),
            return_words: undecided
                .attempt(&["return_words"], returns.iter().map(spell).collect::<Result<_>>())?,
            factor,
            returns,
            undecided,
        })
    }

    fn json(&self) -> Result<Value> {
        let letters = |letters: &[Letter]| letters.iter().map(Letter::to_string).collect::<Value>();
        Ok(json!({
            "is_factor": true,
            "density": json::num(self.factor.density())?,
            "interval": self.factor.interval().to_string(),
            "first": json::int(&self.factor.first_occurrence()?),
            "left_extensions": letters(&self.left),
            "right_extensions": letters(&self.right),
            "return_words": self.return_words,
            "return_lengths": self.returns.iter().map(|word| json::int(word.length())).collect::<Value>(),
            "undecided": self.undecided.fields(),
        }))
    }

    fn text(&self) -> Result<String> {
        let mut fields = Columns::default();
        fields.field("factor", text::word(self.factor.word()?));
        fields.field("density", text::number(self.factor.density())?);
        fields.field("interval", self.factor.interval());
        fields.field("first at index", self.factor.first_occurrence()?);
        fields.field("starts at the points", self.factor.occurrences()?);
        fields.field("left extensions", text::list(&self.left, " "));
        fields.field("right extensions", text::list(&self.right, " "));
        fields.field(
            "returns after",
            text::list(self.returns.iter().map(ReturnWord::length), ", ") + " letters",
        );
        if let Some(words) = &self.return_words {
            fields.field("return words", words.join(" "));
        }
        Ok(fields.finish())
    }
}
