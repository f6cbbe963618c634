use cap_arith::limits::MAX_PARTIAL_QUOTIENTS;
use cap_arith::{
    ContinuedFraction, PeriodicContinuedFraction, Quadratic, QuadraticOrder, Real, abbreviate,
};
use serde_json::{Value, json};

use crate::arguments::Common;
use crate::failure::{Result, warn};
use crate::output::json::{self, Undecided};
use crate::output::text::{self, Columns, UNDECIDED};
use crate::output::{Format, Output};

/// Their digits grow as the square of their number.
const LISTED_CONVERGENTS: usize = 20;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The number, such as 'cos(pi/5)'
    #[arg(value_name = "X", allow_hyphen_values = true)]
    number: String,
    /// How many terms of the continued fraction to give
    #[arg(long, value_name = "K", default_value = "20", allow_hyphen_values = true)]
    terms: String,
}

struct Report {
    value: Real,
    fraction: ContinuedFraction,
    /// These are for quadratic irrationals only.
    quadratic: Option<Quadratic>,
    periodic: Option<PeriodicContinuedFraction>,
    unit: Option<Real>,
    undecided: Undecided,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let value = common.real("X", &self.number)?;
        let terms = common.size("--terms", &self.terms, MAX_PARTIAL_QUOTIENTS as u64)?;
        let mut report = Report {
            fraction: ContinuedFraction::new(&value, terms as usize)?,
            quadratic: value.as_quadratic().filter(|x| !x.is_rational()).cloned(),
            periodic: None,
            unit: None,
            undecided: Undecided::default(),
            value,
        };
        if let Some(x) = &report.quadratic {
            report.periodic =
                report.undecided.attempt(&["period"], PeriodicContinuedFraction::new(x))?;
            let unit = QuadraticOrder::multipliers_of(x)?.totally_positive_unit();
            report.unit = report.undecided.attempt(&["unit"], unit)?.map(Real::from);
        } else if !report.value.is_decidable() {
            let x = abbreviate(&report.value);
            warn(format!(
                "{x} is outside the classes in which equality is decided, so it is taken to be not quadratic"
            ));
        }
        output.report(|| report.json(), || report.text())
    }
}

fn polynomial(x: &Quadratic) -> String {
    cap_arith::polynomial_text(&x.minimal_polynomial())
}

impl Report {
    fn convergents(&self) -> Vec<String> {
        self.fraction.convergents().take(LISTED_CONVERGENTS).map(|x| x.to_string()).collect()
    }

    fn json(&self) -> Result<Value> {
        let (x, periodic) = (self.quadratic.as_ref(), self.periodic.as_ref());
        let num = |part: fn(&Quadratic) -> Real| json::optional_num(x.map(part).as_ref());
        Ok(json!({
            "value": json::num(&self.value)?,
            "continued_fraction": {
                "terms": json::ints(self.fraction.terms()),
                "preperiod": periodic.map(|fraction| json::ints(fraction.preperiod())),
                "period": periodic.map(|fraction| json::ints(fraction.period())),
            },
            "convergents": self.convergents(),
            "is_quadratic": x.is_some(),
            "conjugate": num(|x| x.conjugate().into())?,
            "norm": num(|x| x.norm().into())?,
            "trace": num(|x| x.trace().into())?,
            "minimal_polynomial": x.map(polynomial),
            "is_pisot": x.map(Quadratic::is_pisot),
            "is_unit": x.map(Quadratic::is_unit),
            "is_sturm": x.map(Quadratic::is_sturm),
            "unit": json::optional_num(self.unit.as_ref())?,
            "undecided": self.undecided.fields(),
        }))
    }

    fn text(&self) -> Result<String> {
        let mut fields = Columns::default();
        fields.field("value", text::number(&self.value)?);
        fields.field("first terms", &self.fraction);
        fields.field("convergents", text::list(self.convergents().iter().take(10), ", "));
        if let Some(x) = &self.quadratic {
            fields.field(
                "with its period",
                self.periodic.as_ref().map_or(UNDECIDED.into(), ToString::to_string),
            );
            fields.field("conjugate", text::number(&x.conjugate().into())?);
            fields.field("norm", x.norm());
            fields.field("trace", x.trace());
            fields.field("minimal polynomial", polynomial(x));
            fields.field("Pisot number", text::yes_no(x.is_pisot()));
            fields.field("unit", text::yes_no(x.is_unit()));
            fields.field("Sturm number", text::yes_no(x.is_sturm()));
            let unit = self.unit.as_ref().map_or(Ok(UNDECIDED.into()), text::number)?;
            fields.field("unit of Z + ZX", unit + ", the least above 1 of norm +1");
        }
        Ok(fields.finish())
    }
}
