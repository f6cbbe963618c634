use cap_arith::{BigInt, Interval, LatticePoint, Real};
use cap_sets::{CutProjectSet, Letter, NormalForm, NotSelfSimilar};
use cap_words::Language;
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

/// Each `None` is named in `undecided`.
struct Report {
    slopes: [Real; 2],
    window: Interval,
    singular_point: Option<LatticePoint>,
    /// A set with the same distances.
    similar: Option<CutProjectSet>,
    density: Option<Real>,
    normal_form: Option<NormalForm>,
    /// `Some(None)` if there is provably none, or the window is singular.
    n0: Option<Option<BigInt>>,
    /// The least factor, or the reason that there is none.
    similarity: Option<Result<Real, NotSelfSimilar>>,
    undecided: Undecided,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let report = Report::new(&self.set.parameters(common)?)?;
        output.report(|| report.json(), || report.text())
    }
}

fn least_factor(set: &CutProjectSet) -> Result<Result<Real, NotSelfSimilar>> {
    Ok(match set.self_similarity()? {
        Ok(similarity) => Ok(similarity.least_factor()?.into()),
        Err(reason) => Err(reason),
    })
}

impl Report {
    /// If a hidden tie stops the set from being built, a window of the same length still gives the
    /// distances, and one of length 1 the density.
    fn new(parameters: &Parameters) -> Result<Self> {
        let (window, mut undecided) = (parameters.window.clone(), Undecided::default());
        let with_length = |length: Real| parameters.with_window(Interval::closed_open(0, length)?);
        let set = match parameters.with_window(window.clone()) {
            Err(failure) if failure.kind() != Some(cap_arith::ErrorKind::Undecided) => {
                return Err(failure);
            }
            set => undecided.attempt(&["normal_form", "self_similar", "least_factor"], set)?,
        };
        let similar = undecided.attempt(
            &["distances", "n0"],
            set.clone().map_or_else(|| with_length(window.length()), Ok),
        )?;
        let any = similar.clone().map_or_else(|| with_length(1.into()), Ok)?;
        let density = any
            .density()
            .and_then(|density| Ok(density * (window.length() / any.window().length())?));
        let n0 = similar
            .as_ref()
            .map(|set| Language::new(set).map_or(Ok(None), |language| language.n0()));
        Ok(Self {
            slopes: [any.eps().clone(), any.eta().clone()],
            singular_point: set.as_ref().and_then(CutProjectSet::singular_point).cloned(),
            density: undecided.attempt(&["density"], density)?,
            normal_form: undecided
                .attempt(
                    &["normal_form"],
                    set.as_ref().map(CutProjectSet::normal_form).transpose(),
                )?
                .flatten(),
            n0: undecided.attempt(&["n0"], n0.transpose())?.flatten(),
            similarity: undecided
                .attempt(
                    &["self_similar", "least_factor"],
                    set.as_ref().map(least_factor).transpose(),
                )?
                .flatten(),
            window,
            similar,
            undecided,
        })
    }

    fn json(&self) -> Result<Value> {
        let distances = |set: &CutProjectSet| -> Result<Value> {
            let distance = |letter: Letter| {
                set.alphabet()
                    .contains(&letter)
                    .then(|| json::vec(set.distance(letter)))
                    .transpose()
            };
            Letter::ALL
                .into_iter()
                .map(|letter| Ok((letter.to_string(), distance(letter)?)))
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
        Ok(json!({
            "eps": json::num(&self.slopes[0])?,
            "eta": json::num(&self.slopes[1])?,
            "window": self.window.to_string(),
            "length": json::num(&self.window.length())?,
            "singular_point": self.singular_point.as_ref().map(point),
            "distances": self.similar.as_ref().map(distances).transpose()?,
            "density": json::optional_num(self.density.as_ref())?,
            "normal_form": self.normal_form.as_ref().map(normal_form).transpose()?,
            "n0": self.n0.iter().flatten().next().map(json::int),
            "self_similar": self.similarity.as_ref().map(Result::is_ok),
            "least_factor": json::optional_num(self.similarity.iter().flatten().next())?,
            "undecided": self.undecided.fields(),
        }))
    }

    fn text(&self) -> Result<String> {
        let mut fields = Columns::default();
        fields.field("eps", text::number(&self.slopes[0])?);
        fields.field("eta", text::number(&self.slopes[1])?);
        fields.field("window", &self.window);
        fields.field("length", text::number(&self.window.length())?);
        if let Some(point) = &self.singular_point {
            fields.field("singular point", format!("(a, b) = {point}"));
        }
        fields.field("density", self.density.as_ref().map_or(Ok(UNDECIDED.into()), text::number)?);
        let normal_form = |form: &NormalForm| {
            let swap = if form.swaps_letters() { ", with A and C swapped" } else { "" };
            format!("{} scaled by {}{swap}", form.set(), form.scale())
        };
        fields
            .field("normal form", self.normal_form.as_ref().map_or(UNDECIDED.into(), normal_form));
        let complexity = match &self.n0 {
            _ if self.singular_point.is_some() => "none: the window is singular".to_owned(),
            Some(Some(n0)) if *n0 == BigInt::ZERO => {
                "n + 1: the word is Sturmian, n0 = 0".to_owned()
            }
            Some(Some(n0)) => format!("2n + 1 up to n0 = {n0}, then n + {}", n0 + 1),
            Some(None) => "2n + 1".to_owned(),
            None => UNDECIDED.to_owned(),
        };
        fields.field("complexity", complexity);
        let similarity = match &self.similarity {
            Some(Ok(factor)) => format!("yes, with least factor {}", text::number(factor)?),
            Some(Err(reason)) => format!("no: {reason}"),
            None => UNDECIDED.to_owned(),
        };
        fields.field("self-similar", similarity);
        let Some(set) = &self.similar else {
            fields.field("distances", UNDECIDED);
            return Ok(fields.finish());
        };
        let mut distances = Columns::default();
        distances.row(["letter", "(a, b)", "distance", "star"]);
        for &letter in set.alphabet() {
            let distance = set.distance(letter);
            let (value, star) = (text::number(distance.value())?, text::number(distance.star())?);
            distances.row([letter.to_string(), distance.vector().to_string(), value, star]);
        }
        Ok(fields.finish() + "\n" + &distances.finish())
    }
}
