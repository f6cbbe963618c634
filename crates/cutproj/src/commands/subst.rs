//! `cutproj subst`.

use std::io::Write;

use cap_subst::limits::{DEFAULT_MAX_ALPHABET, DEFAULT_MAX_LETTERS, MAX_LETTERS};
use cap_subst::{
    Criterion, CutProjectSet, Invariance, Letter, LetterNames, Morphism, Outline, Quadratic, Steps,
    Symbol,
};
use serde_json::{Value, json};

use super::invariance;
use crate::arguments::{Common, SetArgs, argument};
use crate::failure::{Failure, Result};
use crate::output::json::{self, Object, Undecided};
use crate::output::text::{Columns, UNDECIDED};
use crate::output::{Abbreviator, Format, Output};

/// A brief explanation leaves out the letters after these.
const MAX_EXPLAINED_LETTERS: usize = 40;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The unit γ of Step 1 [default: the largest]
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    gamma: Option<String>,
    /// Show each step with its orbits
    #[arg(long)]
    explain: bool,
    /// Merge equivalent letters; the result has no cuts
    #[arg(long, conflicts_with = "explain")]
    merge: bool,
    /// Only tell whether a primitive substitution fixes the word itself, for any set with 2n + 1 factors
    #[arg(long, conflicts_with_all = ["gamma", "explain", "merge"])]
    criterion: bool,
    /// The most letters in all the images
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_LETTERS.to_string())]
    max_letters: String,
    /// The most letters in the alphabet
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_ALPHABET.to_string())]
    max_alphabet: String,
    #[command(flatten)]
    set: SetArgs,
}

/// Each `None` is past a limit and named in `undecided`, but for the two that flags rule out.
struct Report<'a> {
    gamma: Option<&'a Quadratic>,
    /// Merged letters have none.
    cuts: Option<&'a [Quadratic]>,
    morphism: Option<&'a Morphism>,
    seed: Option<[Symbol; 2]>,
    projection: Option<&'a [Letter]>,
    invariance: Option<Invariance>,
    criterion: Option<Criterion>,
    /// Only with `--explain`.
    explanation: Option<String>,
    undecided: Undecided,
}

fn find_invariance(steps: &Steps, undecided: &mut Undecided) -> Result<Option<Invariance>> {
    undecided.attempt(&["invariant", "invariance", "invariant_power"], steps.invariance())
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        if self.criterion {
            return self.report_criterion(common);
        }
        let output =
            Output::new(common, &[Format::Text, Format::Json, Format::Latex, Format::Sage])?;
        let set = self.set.build(common)?;
        let steps = self.steps(&set, common)?;
        let derivation = match steps.run_or_outline()? {
            Ok(derivation) => derivation,
            Err(outline) => return self.refuse(&set, &steps, &outline, &output, common),
        };
        let merged = self.merge.then(|| derivation.substitution().merged()).transpose()?;
        let substitution = merged.as_ref().unwrap_or(derivation.substitution());
        match output.format {
            Format::Latex => return output.line(&substitution.to_latex_with(common.letters)),
            Format::Sage => return output.line(&substitution.to_sage_with(common.letters)),
            _ => {}
        }
        let is_brief = output.format == Format::Text && !common.full;
        let explain = || -> Result<String> {
            let is_cut = is_brief && derivation.cuts().len() > MAX_EXPLAINED_LETTERS;
            let note = if is_cut { "--full shows every letter and image.\n\n" } else { "" };
            Ok(steps.explain_with(common.letters, is_brief)? + note)
        };
        let mut undecided = Undecided::default();
        let report = Report {
            gamma: Some(derivation.gamma()),
            cuts: (!self.merge).then(|| derivation.cuts()),
            morphism: Some(substitution.morphism()),
            seed: Some(substitution.seed()),
            projection: Some(substitution.projection()),
            invariance: find_invariance(&steps, &mut undecided)?,
            criterion: undecided.attempt(&["criterion"], Criterion::of(&set))?,
            explanation: self.explain.then(explain).transpose()?,
            undecided,
        };
        self.write(report, &output, common)
    }

    fn report_criterion(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let criterion = Criterion::of(&self.set.build(common)?)?;
        let json = || Ok(json!({"criterion": invariance::criterion_field(criterion)}));
        output.report(json, || Ok(format!("{criterion}.")))
    }

    fn steps(&self, set: &CutProjectSet, common: &Common) -> Result<Steps> {
        let max_letters = common.size("--max-letters", &self.max_letters, MAX_LETTERS as u64)?;
        let max_alphabet = common.size("--max-alphabet", &self.max_alphabet, MAX_LETTERS as u64)?;
        let steps = Steps::new(set)?
            .with_max_letters(max_letters as usize)
            .with_max_alphabet(max_alphabet as usize);
        match &self.gamma {
            Some(text) => {
                argument("--gamma", steps.with_gamma(&common.real_in("--gamma", text, set.eps())?))
            }
            None => Ok(steps),
        }
    }

    fn write(&self, report: Report<'_>, output: &Output, common: &Common) -> Result<()> {
        output.write(|out| match output.format {
            Format::Json => report.write_json(out, self.merge, common.letters),
            _ => Ok(write!(out, "{}", report.text(common)?)?),
        })
    }

    /// Reports what is known past a limit. The run still fails, as scripts read the images after
    /// a success, and so it leaves a file as it was.
    fn refuse(
        &self,
        set: &CutProjectSet,
        steps: &Steps,
        outline: &Outline,
        output: &Output,
        common: &Common,
    ) -> Result<()> {
        // Merging needs the images, and would renumber the letters.
        let alphabet = (!self.merge).then_some(outline);
        let mut undecided = Undecided::default();
        let has_alphabet = alphabet.and_then(Outline::cuts).is_some();
        for (field, is_known) in [
            ("gamma", outline.gamma().is_some()),
            ("cuts", has_alphabet || self.merge),
            ("images", false),
            ("seed", has_alphabet),
            ("projection", has_alphabet),
            ("explanation", !self.explain),
        ] {
            if !is_known {
                undecided.name(field);
            }
        }
        let report = Report {
            gamma: outline.gamma(),
            cuts: alphabet.and_then(Outline::cuts),
            morphism: None,
            seed: alphabet.and_then(Outline::seed),
            projection: alphabet.and_then(Outline::projection),
            invariance: find_invariance(steps, &mut undecided)?,
            criterion: undecided.attempt(&["criterion"], Criterion::of(set))?,
            explanation: None,
            undecided,
        };
        let mut failure = Failure::from(outline.refusal().clone());
        if outline.gamma().is_some() {
            failure = failure.with_hint("--max-alphabet and --max-letters set the limits");
        }
        if output.is_standard() && matches!(output.format, Format::Text | Format::Json) {
            self.write(report, output, common)?;
            return Err(failure);
        }
        Err(failure.with_hint(report.text(common)?.trim_end()))
    }
}

impl Report<'_> {
    fn write_json(
        mut self,
        out: &mut dyn Write,
        is_merged: bool,
        names: LetterNames,
    ) -> Result<()> {
        let mut object = Object::new(out);
        object.field("gamma", json::optional_num(self.gamma.map(Into::into).as_ref())?)?;
        match self.cuts {
            Some(cuts) => object.list("cuts", cuts.iter().map(|cut| json::num(&cut.into())))?,
            None => object.field("cuts", Value::Null)?,
        }
        match self.morphism {
            Some(morphism) => object.integer_lists("images", morphism.images())?,
            None => object.field("images", Value::Null)?,
        }
        object.field("seed", json!(self.seed))?;
        object.field("projection", self.projection.map(|letters| json::letters(letters, names)))?;
        for (name, value) in
            invariance::fields(self.invariance.as_ref(), names, &mut self.undecided)?
        {
            object.field(&name, value)?;
        }
        object.field("criterion", self.criterion.map(invariance::criterion_field))?;
        object.field("undecided", self.undecided.fields())?;
        if let Some(explanation) = self.explanation {
            object.field("explanation", explanation)?;
        }
        // Any other set is refused before there is a report.
        object.field("substitutive", true)?;
        object.field("not_requested", json::not_requested(&[("cuts", !is_merged)]))?;
        object.finish()
    }

    fn text(&self, common: &Common) -> Result<String> {
        let abbreviator = Abbreviator::new(common);
        let mut fields = Columns::default();
        let gamma = self.gamma.map(|gamma| abbreviator.number(&gamma.into())).transpose()?;
        fields.field("gamma", gamma.as_deref().unwrap_or(UNDECIDED));
        if let Some([before, first]) = self.seed {
            fields.field("seed", format!("{before}|{first}"));
        }
        let mut text =
            self.explanation.iter().cloned().collect::<String>() + &fields.finish() + "\n";
        if let Some(projection) = self.projection {
            text += &(self.table(projection, &abbreviator)? + "\n");
        }
        if self.morphism.is_none() {
            text += "The word is substitutive, but its substitution is past a limit.\n";
        }
        text += &invariance::line(self.invariance.as_ref(), &abbreviator)?;
        if let Some(criterion) = self.criterion.filter(|&known| known != Criterion::NotApplicable) {
            text += &format!("{criterion}.\n");
        }
        Ok(text + abbreviator.note())
    }

    /// A row for each letter, with the columns that are known.
    fn table(&self, projection: &[Letter], abbreviator: &Abbreviator) -> Result<String> {
        let mut table = Columns::default();
        let headings = [self.cuts.map(|_| "cell from"), self.morphism.map(|_| "φ")];
        table.row(["letter", "ψ"].into_iter().chain(headings.into_iter().flatten()));
        let (shown, remainder) = abbreviator.rows(projection.len());
        for (place, letter) in projection[..shown].iter().enumerate() {
            let mut row = vec![place.to_string(), abbreviator.names().name(*letter).to_string()];
            if let Some(cuts) = self.cuts {
                row.push(abbreviator.number(&(&cuts[place]).into())?);
            }
            if let Some(morphism) = self.morphism {
                row.push(abbreviator.symbols(morphism, &morphism.images()[place])?);
            }
            table.row(row);
        }
        Ok(table.finish() + &remainder)
    }
}
