use cap_sets::LetterNames;
use cap_wavelet::{
    Basis, ErrorKind, Hierarchy, Quadratic, Real, Refinement, RieszBounds, ScalingFunction, Wavelet,
};
use serde_json::{Value, json};

use super::SplineArgs;
use crate::arguments::Common;
use crate::failure::Result;
use crate::output::json::{self, Object};
use crate::output::text::{self, Columns};
use crate::output::{Format, Output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Also give the refinement equations of the scaling functions
    #[arg(long)]
    refinements: bool,
    #[command(flatten)]
    splines: SplineArgs,
}

struct Report {
    hierarchy: Hierarchy,
    order: usize,
    names: LetterNames,
    wavelets: Vec<Wavelet>,
    functions: Vec<ScalingFunction>,
    refinements: Vec<Refinement>,
    bounds: RieszBounds,
    /// Why it is not known whether there are exact coefficients, if it is not.
    undecided: Option<String>,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let hierarchy = self.splines.hierarchy(common)?;
        let order = self.splines.order();
        let basis = Basis::new(&hierarchy, order)?;
        let report = Report {
            functions: basis.scaling_functions()?,
            wavelets: basis.wavelets()?,
            refinements: if self.refinements { basis.refinements()? } else { Vec::new() },
            bounds: basis.riesz_bounds()?,
            undecided: match basis.has_quadratic_knots() {
                Ok(_) => None,
                Err(error) if error.kind() == ErrorKind::Undecided => Some(error.to_string()),
                Err(error) => return Err(error.into()),
            },
            hierarchy,
            order,
            names: common.letters,
        };
        output.write(|out| match output.format {
            Format::Json => report.write_json(Object::new(out)),
            _ => Ok(write!(out, "{}", report.text()?)?),
        })
    }
}

fn floats(numbers: &[Real]) -> Result<Vec<f64>> {
    numbers.iter().map(|x| Ok(x.to_f64()?)).collect()
}

fn exact(numbers: &[Quadratic]) -> Result<Value> {
    numbers.iter().map(|x| json::num(&x.into())).collect()
}

fn wavelet_json(wavelet: &Wavelet, names: LetterNames) -> Result<Value> {
    Ok(json!({
        "word": names.spell(wavelet.word()),
        "knots": floats(wavelet.knots())?,
        "new": wavelet.new_knots(),
        "coefficients": wavelet.coefficients(),
        "frequency": json::num(wavelet.frequency())?,
        "exact_knots": json::nums(wavelet.knots())?,
        "exact_coefficients": wavelet.exact_coefficients().map(exact).transpose()?,
        "exact_norm_squared": json::optional_num(wavelet.exact_norm_squared().map(Real::from).as_ref())?,
    }))
}

fn function_json(function: &ScalingFunction, names: LetterNames) -> Result<Value> {
    let exact_pieces = function
        .exact_pieces()
        .map(|pieces| pieces.iter().map(|piece| exact(piece)).collect::<Result<Value>>());
    Ok(json!({
        "word": names.spell(function.word()),
        "knots": floats(function.knots())?,
        "pieces": function.pieces(),
        "frequency": json::num(function.frequency())?,
        "exact_knots": json::nums(function.knots())?,
        "exact_pieces": exact_pieces.transpose()?,
    }))
}

fn refinement_json(equation: &Refinement, names: LetterNames) -> Result<Value> {
    Ok(json!({
        "word": names.spell(equation.word()),
        "fine_word": names.spell(equation.fine_word()),
        "knots": floats(equation.knots())?,
        "coefficients": equation.coefficients(),
        "frequency": json::num(equation.frequency())?,
        "exact_coefficients": equation.exact_coefficients().map(exact).transpose()?,
    }))
}

fn rounded(numbers: &[f64]) -> String {
    let short =
        |x: &f64| if x.abs() < 1e-4 && *x != 0.0 { format!("{x:.8e}") } else { format!("{x:.9}") };
    text::list(numbers.iter().map(short), " ")
}

impl Report {
    fn write_json(&self, mut object: Object<'_>) -> Result<()> {
        object.field("order", self.order)?;
        object
            .field("theta", json::optional_num(self.hierarchy.theta().map(Real::from).as_ref())?)?;
        object.list(
            "wavelets",
            self.wavelets.iter().map(|wavelet| wavelet_json(wavelet, self.names)),
        )?;
        object.list(
            "scaling_functions",
            self.functions.iter().map(|function| function_json(function, self.names)),
        )?;
        object.list(
            "refinements",
            self.refinements.iter().map(|equation| refinement_json(equation, self.names)),
        )?;
        object.field(
            "riesz_bounds",
            json!({"lower": self.bounds.lower(), "upper": self.bounds.upper(), "estimate": true}),
        )?;
        let exact_fields = ["exact_coefficients", "exact_norm_squared", "exact_pieces"];
        object.field(
            "undecided",
            json!(if self.undecided.is_some() { &exact_fields[..] } else { &[] }),
        )?;
        object.finish()
    }

    fn text(&self) -> Result<String> {
        let mut fields = Columns::default();
        if let Some(theta) = self.hierarchy.theta() {
            fields.field("theta", text::number(&theta.into())?);
        }
        fields.field(
            "Riesz bounds",
            format!(
                "about {:.4e} and {:.4e} (numerical estimates)",
                self.bounds.lower(),
                self.bounds.upper()
            ),
        );
        if let Some(cause) = &self.undecided {
            fields.field("exact coefficients", cause);
        }
        for wavelet in &self.wavelets {
            self.add_wavelet(&mut fields, wavelet)?;
        }
        for function in &self.functions {
            self.add_scaling_function(&mut fields, function)?;
        }
        Ok(fields.finish())
    }

    fn add_wavelet(&self, fields: &mut Columns, wavelet: &Wavelet) -> Result<()> {
        let word = self.names.spell(wavelet.word());
        // A dot between two letters is a new knot, and a bar a coarse one.
        let inner_knots = &wavelet.new_knots()[1..word.len()];
        let marks = inner_knots.iter().map(|&is_new| if is_new { "." } else { "|" }).chain([""]);
        let marked: String =
            word.chars().zip(marks).map(|(letter, mark)| format!("{letter}{mark}")).collect();
        fields.field("", "");
        fields.field("wavelet", format!("{word} ({marked}, with a dot at each new knot)"));
        fields.field("  frequency", text::number(wavelet.frequency())?);
        fields.field("  knots", rounded(&floats(wavelet.knots())?));
        fields.field("  coefficients", rounded(wavelet.coefficients()));
        if let Some(exact) = wavelet.exact_coefficients() {
            fields.field("  proportional to", text::list(exact, ", "));
        }
        Ok(())
    }

    fn add_scaling_function(&self, fields: &mut Columns, function: &ScalingFunction) -> Result<()> {
        fields.field("", "");
        fields.field("scaling function", self.names.spell(function.word()));
        fields.field("  frequency", text::number(function.frequency())?);
        fields.field("  knots", rounded(&floats(function.knots())?));
        for equation in
            self.refinements.iter().filter(|equation| equation.word() == function.word())
        {
            let word = self.names.spell(equation.fine_word());
            fields.field("  refines to", format!("{word}: {}", rounded(equation.coefficients())));
        }
        Ok(())
    }
}
