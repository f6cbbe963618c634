use cap_arith::{BigInt, Real};
use cap_sets::{CutProjectSet, Letter, NormalForm, NotSelfSimilar};
use cap_words::Language;
use serde_json::{Value, json};

use crate::arguments::{Common, SetArgs};
use crate::failure::Result;
use crate::output::json::{self, Undecided};
use crate::output::text::{self, Columns, UNDECIDED};
use crate::output::{Format, Output};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    set: SetArgs,
}

struct Report {
    set: CutProjectSet,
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
        let set = self.set.build(common)?;
        let mut undecided = Undecided::default();
        let report = Report {
            density: undecided.attempt(&["density"], set.density())?,
            normal_form: undecided.attempt(&["normal_form"], set.normal_form())?,
            n0: undecided
                .attempt(&["n0"], Language::new(&set).map_or(Ok(None), |language| language.n0()))?,
            similarity: undecided.attempt(&["self_similar", "least_factor"], least_factor(&set))?,
            set,
            undecided,
        };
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
    fn json(&self) -> Result<Value> {
        let set = &self.set;
        let distance = |letter: Letter| {
            let occurs = set.alphabet().contains(&letter);
            if occurs { json::vec(set.distance(letter)) } else { Ok(Value::Null) }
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
        Ok(json!({
            "eps": json::num(set.eps())?,
            "eta": json::num(set.eta())?,
            "window": set.window().to_string(),
            "length": json::num(&set.window().length())?,
            "singular_point": set.singular_point().map(|p| json!({"a": json::int(p.a()), "b": json::int(p.b())})),
            "distances": {"A": distance(Letter::A)?, "B": distance(Letter::B)?, "C": distance(Letter::C)?},
            "density": json::optional_num(self.density.as_ref())?,
            "normal_form": self.normal_form.as_ref().map(normal_form).transpose()?,
            "n0": self.n0.iter().flatten().next().map(json::int),
            "self_similar": self.similarity.as_ref().map(Result::is_ok),
            "least_factor": json::optional_num(self.similarity.iter().flatten().next())?,
            "undecided": self.undecided.fields(),
        }))
    }

    fn text(&self) -> Result<String> {
        let set = &self.set;
        let mut fields = Columns::default();
        fields.field("eps", text::number(set.eps())?);
        fields.field("eta", text::number(set.eta())?);
        fields.field("window", set.window());
        fields.field("length", text::number(&set.window().length())?);
        if let Some(point) = set.singular_point() {
            fields.field("singular point", format!("(a, b) = {point}"));
        }
        fields.field("density", self.density.as_ref().map_or(Ok(UNDECIDED.into()), text::number)?);
        let normal_form = |form: &NormalForm| {
            let swap = if form.swaps_letters() { ", with A and C swapped" } else { "" };
            format!("({}) · {}{swap}", form.scale(), form.set())
        };
        fields
            .field("normal form", self.normal_form.as_ref().map_or(UNDECIDED.into(), normal_form));

        fields.field(
            "complexity",
            match &self.n0 {
                _ if set.singular_point().is_some() => "none: the window is singular".to_owned(),
                Some(Some(n0)) if *n0 == BigInt::ZERO => {
                    "n + 1: the word is Sturmian, n0 = 0".to_owned()
                }
                Some(Some(n0)) => format!("2n + 1 up to n0 = {n0}, then n + {}", n0 + 1),
                Some(None) => "2n + 1".to_owned(),
                None => UNDECIDED.to_owned(),
            },
        );

        fields.field(
            "self-similar",
            match &self.similarity {
                Some(Ok(factor)) => format!("yes, with least factor {}", text::number(factor)?),
                Some(Err(reason)) => format!("no: {reason}"),
                None => UNDECIDED.to_owned(),
            },
        );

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
