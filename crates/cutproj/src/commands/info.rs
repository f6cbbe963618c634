use cap_arith::{BigInt, LatticePoint, Real};
use cap_sets::{Distance, Letter, LetterNames, NormalForm, NotSelfSimilar};
use cap_words::Summary;
use serde_json::{Value, json};

use crate::arguments::{Common, Parameters, SetArgs};
use crate::failure::Result;
use crate::output::json::{self, Undecided};
use crate::output::text::{self, Columns, UNDECIDED};
use crate::output::{Format, Output};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    set: SetArgs,
}

/// The facts of a summary. Each outermost `None` is named in `undecided`.
struct Report<'a> {
    summary: &'a Summary,
    names: LetterNames,
    singular_point: Option<Option<&'a LatticePoint>>,
    /// For A, B and C.
    distances: Option<Vec<Option<&'a Distance>>>,
    density: Option<Real>,
    normal_form: Option<NormalForm>,
    n0: Option<Option<BigInt>>,
    /// The least factor, or the reason that there is none.
    similarity: Option<Result<Option<Real>, NotSelfSimilar>>,
    undecided: Undecided,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let Parameters { eps, eta, window } = self.set.parameters(common)?;
        let summary = Summary::new(eps, eta, window)?;
        let report = Report::new(&summary, common.letters)?;
        output.report(|| report.json(), || report.text())
    }
}

impl<'a> Report<'a> {
    fn new(summary: &'a Summary, names: LetterNames) -> Result<Self> {
        let mut undecided = Undecided::default();
        let normal_form = undecided.attempt(&["normal_form"], summary.normal_form())?;
        let fields = ["self_similar", "least_factor"];
        let similarity = match undecided.attempt(&fields, summary.self_similarity())? {
            Some(Ok(similarity)) => {
                let least = undecided.attempt(&["least_factor"], similarity.least_factor())?;
                Some(Ok(least.map(Real::from)))
            }
            Some(Err(reason)) => Some(Err(reason)),
            None => None,
        };
        let distances: cap_words::Result<_> =
            Letter::ALL.into_iter().map(|letter| summary.distance(letter)).collect();
        Ok(Self {
            distances: undecided.attempt(&["distances"], distances)?,
            n0: undecided.attempt(&["n0"], summary.n0())?,
            density: undecided.attempt(&["density"], summary.density())?,
            singular_point: undecided.attempt(&["singular_point"], summary.singular_point())?,
            summary,
            names,
            normal_form,
            similarity,
            undecided,
        })
    }

    fn json(&self) -> Result<Value> {
        let distances = |distances: &[Option<&Distance>]| -> Result<Value> {
            (Letter::ALL.iter().zip(distances))
                .map(|(letter, distance)| {
                    Ok((self.names.name(*letter).to_string(), distance.map(json::vec).transpose()?))
                })
                .collect()
        };
        let normal_form = |form: &NormalForm| -> Result<Value> {
            Ok(json!({
                "eps": json::num(form.set().eps())?,
                "eta": json::num(form.set().eta())?,
                "window": form.set().window().to_string(),
                "scale": json::num(form.scale())?,
                "swaps_letters": form.swaps_letters(),
            }))
        };
        let point =
            |point: &LatticePoint| json!({"a": json::int(point.a()), "b": json::int(point.b())});
        let window = self.summary.window();
        Ok(json!({
            "eps": json::num(self.summary.eps())?,
            "eta": json::num(self.summary.eta())?,
            "window": window.to_string(),
            "length": json::num(&window.length())?,
            "singular_point": self.singular_point.flatten().map(point),
            "distances": self.distances.as_deref().map(distances).transpose()?,
            "density": json::optional_num(self.density.as_ref())?,
            "normal_form": self.normal_form.as_ref().map(normal_form).transpose()?,
            "n0": self.n0.iter().flatten().next().map(json::int),
            "self_similar": self.similarity.as_ref().map(Result::is_ok),
            "least_factor": json::optional_num(self.similarity.iter().flatten().flatten().next())?,
            "undecided": self.undecided.fields(),
        }))
    }

    fn complexity_text(&self) -> String {
        match &self.n0 {
            _ if self.singular_point.flatten().is_some() => {
                "none: the window is singular".to_owned()
            }
            Some(Some(n0)) if *n0 == BigInt::ZERO => {
                "n + 1: the word is Sturmian, n0 = 0".to_owned()
            }
            Some(Some(n0)) => format!("2n + 1 up to n0 = {n0}, then n + {}", n0 + 1),
            Some(None) => "2n + 1".to_owned(),
            None => UNDECIDED.to_owned(),
        }
    }

    fn text(&self) -> Result<String> {
        let mut fields = Columns::default();
        fields.field("eps", text::number(self.summary.eps())?);
        fields.field("eta", text::number(self.summary.eta())?);
        fields.field("window", self.summary.window());
        fields.field("length", text::number(&self.summary.window().length())?);
        if let Some(point) = self.singular_point.flatten() {
            fields.field("singular point", format!("(a, b) = {point}"));
        }
        fields.field("density", self.density.as_ref().map_or(Ok(UNDECIDED.into()), text::number)?);
        let normal_form = self.normal_form.as_ref().map_or(UNDECIDED.into(), |form| {
            let [first, last] = [Letter::A, Letter::C].map(|letter| self.names.name(letter));
            let swap = if form.swaps_letters() {
                format!(", with {first} and {last} swapped")
            } else {
                String::new()
            };
            format!("{} scaled by {}{swap}", form.set(), form.scale())
        });
        fields.field("normal form", normal_form);
        fields.field("complexity", self.complexity_text());
        let similarity = match &self.similarity {
            Some(Ok(Some(factor))) => format!("yes, with least factor {}", text::number(factor)?),
            Some(Ok(None)) => "yes".to_owned(),
            Some(Err(reason)) => format!("no: {reason}"),
            None => UNDECIDED.to_owned(),
        };
        fields.field("self-similar", similarity);
        let Some(distances) = &self.distances else {
            fields.field("distances", UNDECIDED);
            return Ok(fields.finish());
        };
        let mut table = Columns::default();
        table.row(["letter", "(a, b)", "distance", "star"]);
        for (letter, distance) in Letter::ALL.iter().zip(distances) {
            let Some(distance) = distance else { continue };
            let value = text::number(distance.value())?;
            let star = text::number(distance.star())?;
            table.row([
                self.names.name(*letter).to_string(),
                distance.vector().to_string(),
                value,
                star,
            ]);
        }
        Ok(fields.finish() + "\n" + &table.finish())
    }
}
