use cap_arith::{Beta, Digits, Expansion, Real};
use cap_sets::limits::MAX_LISTED_POINTS;
use cap_sets::{BetaIntegers, CutProjectSet, NotCutAndProject};
use cap_subst::{Morphism, canonical_substitution};
use serde_json::{Value, json};

use crate::arguments::{Common, argument};
use crate::failure::Result;
use crate::output::json::{self, Object, Undecided};
use crate::output::text::{self, Columns, UNDECIDED};
use crate::output::{Abbreviator, Format, Output};

const MAX_DIGITS: u64 = 1 << 20;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The base, a real number above 1
    #[arg(value_name = "B", allow_hyphen_values = true)]
    base: String,
    /// Give the greedy expansion of this number
    #[arg(long, value_name = "X", allow_hyphen_values = true)]
    expand: Option<String>,
    /// The most digits to give after the point
    #[arg(long, value_name = "K", default_value = "40", allow_hyphen_values = true)]
    digits: String,
    /// Give the first K β-integers, from 0
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    integers: Option<String>,
    /// How many digits of the Rényi development of 1 to search for an end or a period
    #[arg(long, value_name = "K", default_value = "300", allow_hyphen_values = true)]
    budget: String,
}

struct Report {
    beta: Beta,
    renyi: Digits,
    /// With the digits after the point that were asked for.
    expansion: Option<(Expansion, Vec<u64>)>,
    integers: Option<Vec<Real>>,
    gaps: Option<Vec<Real>>,
    substitution: Option<Morphism>,
    set: Option<Result<CutProjectSet, NotCutAndProject>>,
    undecided: Undecided,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let beta = argument("B", Beta::new(common.real("B", &self.base)?))?;
        let digits = common.size("--digits", &self.digits, MAX_DIGITS)? as usize;
        let budget = common.size("--budget", &self.budget, MAX_DIGITS)? as usize;
        let expand = |text: &String| -> Result<_> {
            let expansion =
                argument("--expand", beta.expand(&common.real("--expand", text)?, digits))?;
            let shown = expansion.fraction().iter().take(digits).collect();
            Ok((expansion, shown))
        };
        let (integers, mut undecided) = (BetaIntegers::new(beta.clone()), Undecided::default());
        let first = |text: &String| -> Result<_> {
            Ok(integers
                .first(common.size("--integers", text, MAX_LISTED_POINTS as u64)? as usize)?)
        };
        let report = Report {
            renyi: beta.renyi(budget)?,
            expansion: self.expand.as_ref().map(expand).transpose()?,
            integers: self.integers.as_ref().map(first).transpose()?,
            gaps: integers.gaps(budget)?,
            substitution: undecided
                .attempt(&["substitution"], canonical_substitution(&beta, budget))?
                .flatten(),
            set: undecided.attempt(&["set"], integers.equal_set())?,
            beta,
            undecided,
        };
        output.write(|out| match output.format {
            Format::Json => report.write_json(Object::new(out)),
            _ => Ok(write!(out, "{}", report.text(&Abbreviator::new(common))?)?),
        })
    }
}

fn digits_json(digits: &Digits) -> Value {
    json!({"prefix": digits.prefix(), "period": digits.period(), "complete": digits.is_complete()})
}

impl Report {
    fn write_json(&self, mut object: Object<'_>) -> Result<()> {
        object.field("beta", json::num(self.beta.value())?)?;
        object.field("renyi", digits_json(&self.renyi))?;
        let expansion = self.expansion.as_ref().map(|(expansion, shown)| {
            json!({"integer": expansion.integer(), "fraction": shown, "tail": digits_json(expansion.fraction())})
        });
        object.field("expansion", expansion)?;
        match &self.integers {
            Some(integers) => object.list("integers", integers.iter().map(json::num))?,
            None => object.field("integers", Value::Null)?,
        }
        object.field("gaps", self.gaps.as_ref().map(json::nums).transpose()?)?;
        match &self.substitution {
            Some(morphism) => object.integer_lists("substitution", morphism.images())?,
            None => object.field("substitution", Value::Null)?,
        }
        let set = |set: &CutProjectSet| -> Result<Value> {
            Ok(
                json!({"eps": json::num(set.eps())?, "eta": json::num(set.eta())?, "window": set.window().to_string()}),
            )
        };
        object.field("set", self.set.iter().flatten().next().map(set).transpose()?)?;
        object.field(
            "no_set_reason",
            self.set.as_ref().and_then(|set| set.as_ref().err()).map(ToString::to_string),
        )?;
        // Whether the development of 1 ends or repeats past the budget is not known.
        let mut undecided = self.undecided.fields().to_vec();
        if !self.renyi.is_complete() {
            undecided.retain(|&field| field != "substitution");
            undecided.extend(["gaps", "substitution"]);
        }
        object.field("undecided", undecided)?;
        let absent =
            [("expansion", self.expansion.is_none()), ("integers", self.integers.is_none())];
        let not_requested = absent.into_iter().filter(|&(_, is_absent)| is_absent);
        object.field("not_requested", not_requested.map(|(field, _)| field).collect::<Vec<_>>())?;
        object.finish()
    }

    /// A digit above 9 stands in square brackets, so that it never reads as two.
    fn spelt(&self, digits: &[u64]) -> String {
        let separator = self.separator();
        let spelt = |&digit: &u64| if digit > 9 { format!("[{digit}]") } else { digit.to_string() };
        digits.iter().map(spelt).collect::<Vec<_>>().join(separator)
    }

    /// Digits are set apart in a base that has long ones.
    fn separator(&self) -> &'static str {
        if *self.beta.value() > 10.into() { " " } else { "" }
    }

    fn sequence(&self, digits: &Digits) -> String {
        let mut text = self.spelt(digits.prefix());
        if let Some(period) = digits.period() {
            let separator = if text.is_empty() { "" } else { self.separator() };
            text += &format!("{separator}({})^ω", self.spelt(period));
        }
        text + if digits.is_complete() { "" } else { "…" }
    }

    fn text(&self, abbreviator: &Abbreviator) -> Result<String> {
        let mut fields = Columns::default();
        fields.field("beta", text::number(self.beta.value())?);
        let note =
            if self.renyi.is_complete() { "" } else { " (no end or period within --budget)" };
        fields.field("development of 1", self.sequence(&self.renyi) + note);
        if let Some((expansion, _)) = &self.expansion {
            let whole = format!(
                "{}.{}",
                self.spelt(expansion.integer()),
                self.sequence(expansion.fraction())
            );
            fields.field("expansion", whole.trim_end_matches('.'));
        }
        for (letter, gap) in self.gaps.iter().flatten().enumerate() {
            fields.field(format!("gap {letter}"), text::number(gap)?);
        }
        if let Some(morphism) = &self.substitution {
            let (shown, others) = abbreviator.rows(morphism.images().len());
            let mut rules = Vec::new();
            for (name, image) in morphism.alphabet().iter().zip(morphism.images()).take(shown) {
                rules.push(format!("{name}->{}", abbreviator.symbols(morphism, image)?));
            }
            fields.field("substitution", rules.join(",") + others.trim_end());
        }
        fields.field(
            "equal set",
            match &self.set {
                Some(Ok(set)) => format!("{set}, at the points ≥ 0"),
                Some(Err(reason)) => format!("none: {reason}"),
                None => UNDECIDED.to_owned(),
            },
        );
        for (place, integer) in self.integers.iter().flatten().enumerate() {
            fields.field(format!("integer {place}"), text::number(integer)?);
        }
        Ok(fields.finish() + abbreviator.note())
    }
}
