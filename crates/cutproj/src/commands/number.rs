use cap_arith::limits::MAX_PARTIAL_QUOTIENTS;
use cap_arith::{
    Algebraic, ContinuedFraction, PeriodicContinuedFraction, Quadratic, QuadraticOrder, Real,
};
use serde_json::{Value, json};

use crate::arguments::Common;
use crate::failure::Result;
use crate::output::json::{self, Undecided};
use crate::output::text::{self, Columns, UNDECIDED};
use crate::output::{Format, Output};

/// Their digits grow as the square of their number.
const LISTED_CONVERGENTS: usize = 20;

/// The fields that only a quadratic irrational has, and those that any algebraic number has.
const OF_QUADRATICS: [&str; 3] = ["period", "conjugate", "unit"];
const OF_ALGEBRAICS: [&str; 4] = ["minimal_polynomial", "degree", "norm", "trace"];

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The number, such as 'cos(pi/5)'
    #[arg(value_name = "X", allow_hyphen_values = true)]
    number: String,
    /// How many terms of the continued fraction to give
    #[arg(long, value_name = "K", default_value = "20", allow_hyphen_values = true)]
    terms: String,
}

/// Whether the number is of some class.
enum Class<T> {
    Yes(T),
    No,
    Undecided,
}

impl<T> Class<T> {
    /// From an attempt, whose inner `None` is a proof.
    fn new(attempt: Option<Option<T>>) -> Self {
        attempt.map_or(Self::Undecided, |found| found.map_or(Self::No, Self::Yes))
    }

    fn member(&self) -> Option<&T> {
        if let Self::Yes(member) = self { Some(member) } else { None }
    }

    /// The answer to a question that only members of the class can answer with yes.
    fn passes(&self, test: impl FnOnce(&T) -> bool) -> Option<bool> {
        match self {
            Self::Yes(member) => Some(test(member)),
            Self::No => Some(false),
            Self::Undecided => None,
        }
    }
}

struct Report {
    value: Real,
    fraction: ContinuedFraction,
    quadratic: Class<Quadratic>,
    algebraic: Class<Algebraic>,
    is_pisot: Option<bool>,
    periodic: Option<PeriodicContinuedFraction>,
    unit: Option<Real>,
    undecided: Undecided,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let value = common.real("X", &self.number)?;
        let terms = common.size("--terms", &self.terms, MAX_PARTIAL_QUOTIENTS as u64)?;
        let report = Report::new(value, terms as usize)?;
        output.report(|| report.json(), || report.text())
    }
}

fn answer(known: Option<bool>) -> &'static str {
    known.map_or(UNDECIDED, text::yes_no)
}

impl Report {
    fn new(value: Real, terms: usize) -> Result<Self> {
        let fraction = ContinuedFraction::new(&value, terms)?;
        let mut undecided = Undecided::default();
        let irrational = value.to_quadratic().map(|x| x.filter(|x| !x.is_rational()));
        let fields = [&["is_quadratic", "is_sturm"][..], &OF_QUADRATICS].concat();
        let quadratic = Class::new(undecided.attempt(&fields, irrational)?);
        let mut periodic = None;
        let mut unit = None;
        if let Class::Yes(x) = &quadratic {
            periodic = undecided.attempt(&["period"], PeriodicContinuedFraction::new(x))?;
            let least = QuadraticOrder::multipliers_of(x)?.totally_positive_unit();
            unit = undecided.attempt(&["unit"], least)?.map(Real::from);
        }
        let fields = [&OF_ALGEBRAICS[..], &["is_algebraic", "is_pisot", "is_unit"]].concat();
        let algebraic = Class::new(undecided.attempt(&fields, value.to_algebraic())?);
        let is_pisot = match &algebraic {
            Class::Yes(x) => undecided.attempt(&["is_pisot"], x.is_pisot())?,
            Class::No => Some(false),
            Class::Undecided => None,
        };
        Ok(Self { value, fraction, quadratic, algebraic, is_pisot, periodic, unit, undecided })
    }

    fn convergents(&self) -> Vec<String> {
        self.fraction.convergents().take(LISTED_CONVERGENTS).map(|x| x.to_string()).collect()
    }

    /// The fields that are null because the number provably has no such thing.
    fn not_applicable(&self) -> Vec<&str> {
        let mut fields = Vec::new();
        if matches!(self.quadratic, Class::No) {
            fields.extend(OF_QUADRATICS);
        }
        if matches!(self.algebraic, Class::No) {
            fields.extend(OF_ALGEBRAICS);
        }
        fields
    }

    fn json(&self) -> Result<Value> {
        let algebraic = self.algebraic.member();
        let periodic = self.periodic.as_ref();
        let optional = |x: Option<Real>| json::optional_num(x.as_ref());
        Ok(json!({
            "value": json::num(&self.value)?,
            "continued_fraction": {
                "terms": json::ints(self.fraction.terms()),
                "preperiod": periodic.map(|fraction| json::ints(fraction.preperiod())),
                "period": periodic.map(|fraction| json::ints(fraction.period())),
            },
            "convergents": self.convergents(),
            "is_quadratic": self.quadratic.passes(|_| true),
            "is_algebraic": self.algebraic.passes(|_| true),
            "degree": algebraic.map(Algebraic::degree),
            "conjugate": optional(self.quadratic.member().map(|x| x.conjugate().into()))?,
            "norm": optional(algebraic.map(|x| x.norm().into()))?,
            "trace": optional(algebraic.map(|x| x.trace().into()))?,
            "minimal_polynomial": algebraic.map(Algebraic::minimal_polynomial_text),
            "is_pisot": self.is_pisot,
            "is_unit": self.algebraic.passes(Algebraic::is_unit),
            "is_sturm": self.quadratic.passes(Quadratic::is_sturm),
            "unit": json::optional_num(self.unit.as_ref())?,
            "undecided": self.undecided.fields(),
            "not_applicable": self.not_applicable(),
        }))
    }

    fn text(&self) -> Result<String> {
        let mut fields = Columns::default();
        fields.field("value", text::number(&self.value)?);
        fields.field("first terms", &self.fraction);
        fields.field("convergents", text::list(self.convergents().iter().take(10), ", "));
        if let Class::Yes(x) = &self.quadratic {
            let periodic = self.periodic.as_ref().map_or(UNDECIDED.into(), ToString::to_string);
            fields.field("with its period", periodic);
            fields.field("conjugate", text::number(&x.conjugate().into())?);
        }
        match &self.algebraic {
            Class::Yes(x) => {
                fields.field("norm", x.norm());
                fields.field("trace", x.trace());
                fields.field("minimal polynomial", x.minimal_polynomial_text());
                fields.field("Pisot number", answer(self.is_pisot));
                fields.field("unit", text::yes_no(x.is_unit()));
            }
            Class::No => fields.field("minimal polynomial", "none: the number is transcendental"),
            Class::Undecided => fields.field("minimal polynomial", UNDECIDED),
        }
        if let Class::Yes(x) = &self.quadratic {
            fields.field("Sturm number", text::yes_no(x.is_sturm()));
            let unit = self.unit.as_ref().map_or(Ok(UNDECIDED.into()), text::number)?;
            fields.field("unit of Z + ZX", unit + ", the least above 1 of norm +1");
        }
        Ok(fields.finish())
    }
}
