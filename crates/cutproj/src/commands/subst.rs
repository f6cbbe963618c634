use cap_subst::limits::{DEFAULT_MAX_ALPHABET, DEFAULT_MAX_LETTERS, MAX_LETTERS};
use cap_subst::{Derivation, Invariance, Letter, Morphism, Real, Steps, Substitution};
use serde_json::{Map, Value, json};

use super::explain;
use crate::arguments::{Common, SetArgs, argument};
use crate::failure::{Failure, Result, warn};
use crate::output::json::{self, Object};
use crate::output::text::{self, Columns};
use crate::output::{Format, Output};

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
    /// The most letters in all the images
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_LETTERS.to_string())]
    max_letters: String,
    /// The most letters in the alphabet
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_ALPHABET.to_string())]
    max_alphabet: String,
    #[command(flatten)]
    set: SetArgs,
}

struct Report {
    derivation: Derivation,
    merged: Option<Substitution>,
    invariance: Invariance,
    explanation: Option<String>,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output =
            Output::new(common, &[Format::Text, Format::Json, Format::Latex, Format::Sage])?;
        let set = self.set.build(common)?;
        let size = |name: &str, text: &str| {
            Ok::<_, Failure>(common.size(name, text, MAX_LETTERS as u64)? as usize)
        };
        let mut steps = Steps::new(&set)?
            .with_max_letters(size("--max-letters", &self.max_letters)?)
            .with_max_alphabet(size("--max-alphabet", &self.max_alphabet)?);
        if let Some(text) = &self.gamma {
            let gamma = common.real_in("--gamma", text, set.eps())?;
            steps = argument("--gamma", steps.with_gamma(&gamma))?;
        }
        let derivation = steps.run().map_err(|error| match error {
            cap_subst::Error::TooLarge { .. } => {
                Failure::from(error).with_hint("--max-alphabet and --max-letters set the limits")
            }
            _ => error.into(),
        })?;
        let report = Report {
            merged: self.merge.then(|| derivation.substitution().merged()).transpose()?,
            invariance: steps.invariance()?,
            explanation: self.explain.then(|| explain::steps(&set, &steps)).transpose()?,
            derivation,
        };
        output.write(|out| match output.format {
            Format::Json => report.write_json(Object::new(out)),
            Format::Latex => Ok(writeln!(out, "{}", report.latex())?),
            Format::Sage => Ok(writeln!(out, "{}", report.sage())?),
            _ => Ok(write!(out, "{}", report.text()?)?),
        })
    }
}

/// `invariant`, `invariance`, `invariant_power` and `undecided`.
pub(super) fn invariance_fields(invariance: &Invariance) -> Result<Map<String, Value>> {
    let (status, power, morphism) = match invariance {
        Invariance::Found { power, morphism: Some(morphism) } => {
            ("found", Some(power), Some(morphism))
        }
        Invariance::Found { power, morphism: None } => {
            warn(invariance_text(invariance));
            ("found", Some(power), None)
        }
        Invariance::Impossible(_) => ("impossible", None, None),
        _ => ("none found", None, None),
    };
    let rules = |morphism: &Morphism| -> Result<Value> {
        let rules = morphism.alphabet().iter().zip(morphism.images());
        rules.map(|(name, image)| Ok((name.clone(), morphism.spell(image)?))).collect()
    };
    Ok(Map::from_iter([
        ("invariant".into(), morphism.map(rules).transpose()?.into()),
        ("invariance".into(), status.into()),
        ("invariant_power".into(), power.map(json::int).into()),
        (
            "undecided".into(),
            (power.is_some() && morphism.is_none()).then_some("invariant").into_iter().collect(),
        ),
    ]))
}

pub(super) fn invariance_text(invariance: &Invariance) -> String {
    match invariance {
        Invariance::Found { power, morphism: Some(morphism) } => {
            format!("The word itself is fixed, by gamma^{power}: {morphism}")
        }
        Invariance::Found { power, .. } => {
            format!(
                "The word itself is fixed, by gamma^{power}, but those images are past the limit on letters."
            )
        }
        Invariance::Impossible(reason) => {
            format!("No substitution fixes the word itself: {reason}.")
        }
        _ => "No substitution that fixes the word itself was found.".to_owned(),
    }
}

impl Report {
    fn substitution(&self) -> &Substitution {
        self.merged.as_ref().unwrap_or(self.derivation.substitution())
    }

    fn cuts(&self) -> Option<impl ExactSizeIterator<Item = Real> + '_> {
        self.merged.is_none().then(|| self.derivation.cuts().iter().map(Real::from))
    }

    fn write_json(&self, mut object: Object<'_>) -> Result<()> {
        let substitution = self.substitution();
        object.field("gamma", json::num(&self.derivation.gamma().into())?)?;
        match self.cuts() {
            Some(cuts) => object.list("cuts", cuts.map(|cut| json::num(&cut)))?,
            None => object.field("cuts", Value::Null)?,
        }
        object.integer_lists("images", substitution.morphism().images())?;
        object.field("seed", json!(substitution.seed()))?;
        object.field(
            "projection",
            substitution.projection().iter().map(Letter::to_string).collect::<Value>(),
        )?;
        for (name, value) in invariance_fields(&self.invariance)? {
            object.field(&name, value)?;
        }
        if let Some(explanation) = &self.explanation {
            object.field("explanation", explanation.as_str())?;
        }
        object.finish()
    }

    fn text(&self) -> Result<String> {
        let (substitution, mut cuts) = (self.substitution(), self.cuts());
        let (morphism, [before, first]) = (substitution.morphism(), substitution.seed());
        let mut table = Columns::default();
        table.row(["letter", "ψ", if cuts.is_some() { "cell from" } else { "" }, "φ"]);
        for ((name, image), letter) in
            morphism.alphabet().iter().zip(morphism.images()).zip(substitution.projection())
        {
            let cut =
                cuts.as_mut().and_then(Iterator::next).map(|cut| text::number(&cut)).transpose()?;
            table.row([
                name.clone(),
                letter.to_string(),
                cut.unwrap_or_default(),
                morphism.spell(image)?,
            ]);
        }
        Ok(format!(
            "{}gamma  {}\nseed   {before}|{first}\n\n{}\n{}\n",
            self.explanation.as_deref().unwrap_or_default(),
            text::number(&self.derivation.gamma().into())?,
            table.finish(),
            invariance_text(&self.invariance)
        ))
    }

    fn latex(&self) -> String {
        let (substitution, [before, first]) = (self.substitution(), self.substitution().seed());
        let values = substitution
            .projection()
            .iter()
            .enumerate()
            .map(|(i, letter)| format!(r"$\psi({i}) = {letter}$"));
        let (rules, values) = (substitution.morphism().to_latex(), text::list(values, ", "));
        format!("{rules}\nwith $v_{{-1}} \\mid v_0 = {before} \\mid {first}$ and {values}.")
    }

    fn sage(&self) -> String {
        let (substitution, [before, first]) = (self.substitution(), self.substitution().seed());
        let projection: String = substitution.projection().iter().collect();
        format!(
            "{}  # seed {before}|{first}; letter i projects to '{projection}'[i]",
            substitution.morphism().to_sage()
        )
    }
}
