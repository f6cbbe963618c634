//! `cutproj factor`.

use cap_sets::LetterNames;
use cap_words::{Factor, Language, Letter, ReturnWord, Word};
use serde_json::{Value, json};

use crate::arguments::{Common, SetArgs, argument};
use crate::failure::{Failure, Result};
use crate::output::json::{self, Undecided};
use crate::output::text::{self, Columns};
use crate::output::{Abbreviator, Format, Output};

/// Longer return words are never spelt whole.
const MAX_RETURN_LENGTH: u32 = 1 << 24;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A word over A, B and C, or over the names of --letters, in either case
    word: String,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let word = Word::from(argument("WORD", common.letters.read(self.word.trim()))?);
        let language = Language::new(&self.set.build(common)?)?;
        let abbreviator = Abbreviator::new(common);
        match language.factor(&word)? {
            Some(factor) => {
                let report = Report::new(factor)?;
                output.report(|| report.json(common.letters), || report.text(&abbreviator))
            }
            None => output.report(
                || absent_json(&language, common.letters),
                || absent_text(&language, &word, &abbreviator),
            ),
        }
    }
}

fn absent_json(language: &Language, names: LetterNames) -> Result<Value> {
    Ok(json!({
        "is_factor": false,
        "density": json::num(&0.into())?,
        "interval": null,
        "first": null,
        "left_extensions": [],
        "right_extensions": [],
        "return_words": [],
        "return_lengths": [],
        "undecided": [],
        "alphabet": json::letters(language.set().alphabet(), names),
    }))
}

/// Books write a binary word over A and B, so one with a B is told of our letters.
fn absent_text(language: &Language, word: &Word, abbreviator: &Abbreviator) -> Result<String> {
    let mut text = format!("{} is not a factor", abbreviator.letters(word)?);
    if word.contains(&Letter::B) && !language.set().alphabet().contains(&Letter::B) {
        let [a, b, c] = abbreviator.names().to_ascii().map(char::from);
        text += &format!(": this set has two distances, so its alphabet is {a} and {c}.");
        let renamed: Word = word
            .iter()
            .map(|&letter| if letter == Letter::B { Letter::C } else { letter })
            .collect();
        if !word.contains(&Letter::C) && language.contains(&renamed)? {
            text += &format!("\nWith {c} for {b}, {} is a factor.", abbreviator.letters(&renamed)?);
        }
    }
    Ok(text + "\n" + abbreviator.note())
}

fn check_length(word: &ReturnWord) -> Result<()> {
    if *word.length() > MAX_RETURN_LENGTH.into() {
        return Err(Failure::limit(format!(
            "one has over {MAX_RETURN_LENGTH} letters; `cutproj word --from` prints any stretch"
        )));
    }
    Ok(())
}

struct Report {
    factor: Factor,
    left: Vec<Letter>,
    right: Vec<Letter>,
    returns: Vec<ReturnWord>,
}

impl Report {
    fn new(factor: Factor) -> Result<Self> {
        let letters = |extensions: Vec<(Letter, Factor)>| {
            extensions.into_iter().map(|(letter, _)| letter).collect()
        };
        Ok(Self {
            left: letters(factor.left_extensions()?),
            right: letters(factor.right_extensions()?),
            returns: factor.return_words()?,
            factor,
        })
    }

    /// The return words in full, or `None` with a warning if one is too long.
    fn whole_return_words(
        &self,
        names: LetterNames,
        undecided: &mut Undecided,
    ) -> Result<Option<Vec<String>>> {
        let spell = |word: &ReturnWord| Ok(names.spell(&word.word()?));
        let words = self
            .returns
            .iter()
            .try_for_each(check_length)
            .and_then(|()| self.returns.iter().map(spell).collect());
        undecided.attempt(&["return_words"], words)
    }

    fn json(&self, names: LetterNames) -> Result<Value> {
        let mut undecided = Undecided::default();
        let lengths = self.returns.iter().map(|word| json::int(word.length()));
        Ok(json!({
            "is_factor": true,
            "density": json::num(self.factor.density())?,
            "interval": self.factor.interval().to_string(),
            "first": json::int(&self.factor.first_occurrence()?),
            "left_extensions": json::letters(&self.left, names),
            "right_extensions": json::letters(&self.right, names),
            "return_words": self.whole_return_words(names, &mut undecided)?,
            "return_lengths": lengths.collect::<Value>(),
            "undecided": undecided.fields(),
            "alphabet": json::letters(self.factor.language().set().alphabet(), names),
        }))
    }

    fn text(&self, abbreviator: &Abbreviator) -> Result<String> {
        let names = abbreviator.names();
        let mut fields = Columns::default();
        fields.field("factor", abbreviator.letters(&self.factor.word()?)?);
        fields.field("density", text::number(self.factor.density())?);
        fields.field("interval", self.factor.interval());
        fields.field("first at index", self.factor.first_occurrence()?);
        fields.field("starts at the points", self.factor.occurrences()?);
        fields.field("left extensions", text::list(names.spell(&self.left).chars(), " "));
        fields.field("right extensions", text::list(names.spell(&self.right).chars(), " "));
        let lengths = text::list(self.returns.iter().map(ReturnWord::length), ", ");
        fields.field("returns after", lengths + " letters");
        let words = if abbreviator.is_full() {
            self.whole_return_words(names, &mut Undecided::default())?
        } else {
            Some(self.returns.iter().map(|word| brief(word, abbreviator)).collect::<Result<_>>()?)
        };
        if let Some(words) = words {
            fields.field("return words", words.join(" "));
        }
        Ok(fields.finish() + abbreviator.note())
    }
}

/// Only the two ends of a long return word are computed.
fn brief(word: &ReturnWord, abbreviator: &Abbreviator) -> Result<String> {
    let orbit = word.complete().orbit()?;
    abbreviator.word(word.length(), |start, count| {
        Ok(orbit
            .letters_from(start)?
            .take(count)
            .map(|letter| abbreviator.names().name(letter))
            .collect())
    })
}
