//! A morphism's matrix, Perron data and periodic points.

use cap_subst::{Morphism, Number, PeriodicPoint, Perron, Symbol};
use serde_json::{Value, json};

use crate::arguments::Common;
use crate::failure::Result;
use crate::output::json::{self, Object, Undecided};
use crate::output::text::{self, Columns};
use crate::output::{Abbreviator, Format, Output};

/// Letters shown of each fixed point.
const SHOWN: usize = 30;

/// Text shows the matrix and the start of each fixed point up to this size.
const MAX_SHOWN_ALPHABET: usize = 40;

struct Description<'a> {
    morphism: &'a Morphism,
    /// `None` if the morphism is not primitive, or if this is named in `undecided`.
    perron: Option<Perron>,
    right_points: Vec<PeriodicPoint>,
    left_points: Vec<PeriodicPoint>,
    undecided: Undecided,
}

pub(super) fn write(morphism: &Morphism, common: &Common) -> Result<()> {
    let output = Output::new(common, &[Format::Text, Format::Json, Format::Latex, Format::Sage])?;
    match output.format {
        Format::Latex => return output.line(&morphism.to_latex()),
        Format::Sage => return output.line(&morphism.to_sage()),
        _ => {}
    }
    let mut undecided = Undecided::default();
    let perron = morphism.is_primitive().then(|| morphism.perron()).transpose();
    let description = Description {
        morphism,
        perron: undecided.attempt(&["perron"], perron)?.flatten(),
        right_points: morphism.periodic_points(),
        left_points: morphism.mirror().periodic_points(),
        undecided,
    };
    output.write(|out| match output.format {
        Format::Json => description.write_json(Object::new(out)),
        _ => Ok(write!(out, "{}", description.text(&Abbreviator::new(common))?)?),
    })
}

/// The Perron data, with each part that has only floats named in `undecided`.
fn perron_json(perron: &Perron, undecided: &mut Undecided) -> Value {
    let number = |x: &Number| json!({"exact": x.exact().map(json::exact), "approx": x.to_f64()});
    for (field, numbers) in [
        ("perron.eigenvalue.exact", std::slice::from_ref(perron.eigenvalue())),
        ("perron.frequencies.exact", perron.frequencies()),
        ("perron.tile_lengths.exact", perron.tile_lengths()),
    ] {
        if numbers.iter().any(|number| number.exact().is_none()) {
            undecided.name(field);
        }
    }
    json!({
        "eigenvalue": number(perron.eigenvalue()),
        "frequencies": perron.frequencies().iter().map(number).collect::<Value>(),
        "tile_lengths": perron.tile_lengths().iter().map(number).collect::<Value>(),
    })
}

fn number_text(number: &Number, abbreviator: &Abbreviator) -> Result<String> {
    match number.exact() {
        Some(exact) => abbreviator.number(exact),
        None => Ok(format!("≈ {}", number.to_f64())),
    }
}

impl Description<'_> {
    fn name(&self, letter: Symbol) -> &str {
        &self.morphism.alphabet()[letter as usize]
    }

    /// The seeds of the fixed points of the morphism itself.
    fn fixed_seeds(&self) -> impl Iterator<Item = Symbol> {
        self.right_points.iter().filter(|point| point.period() == 1).map(PeriodicPoint::letter)
    }

    fn write_json(mut self, mut object: Object<'_>) -> Result<()> {
        let morphism = self.morphism;
        object.field("alphabet", morphism.alphabet())?;
        object.integer_lists("images", morphism.images())?;
        match self.undecided.attempt(&["matrix"], morphism.matrix())? {
            Some(matrix) => object.integer_lists("matrix", &matrix)?,
            None => object.field("matrix", Value::Null)?,
        }
        object.field("primitive", morphism.is_primitive())?;
        let perron = self.perron.as_ref().map(|perron| perron_json(perron, &mut self.undecided));
        object.field("perron", perron)?;
        let seeds = self.fixed_seeds().map(|seed| self.name(seed));
        object.field("fixed_points", seeds.collect::<Value>())?;
        for (field, end, points) in [
            ("periodic_points", "first_letter", &self.right_points),
            ("left_periodic_points", "last_letter", &self.left_points),
        ] {
            let point = |point: &PeriodicPoint| {
                json!({
                    "letter": self.name(point.letter()),
                    "period": point.period(),
                    end: self.name(point.first_letter()),
                })
            };
            object.field(field, points.iter().map(point).collect::<Value>())?;
        }
        object.field("undecided", self.undecided.fields())?;
        object.finish()
    }

    fn text(&self, abbreviator: &Abbreviator) -> Result<String> {
        let morphism = self.morphism;
        let is_small = morphism.alphabet().len() <= MAX_SHOWN_ALPHABET;
        let table = self.table(is_small, abbreviator)?;
        let mut fields = Columns::default();
        fields.field("primitive", text::yes_no(morphism.is_primitive()));
        if let Some(perron) = &self.perron {
            fields.field("Perron eigenvalue", number_text(perron.eigenvalue(), abbreviator)?);
        }
        for seed in self.fixed_seeds().filter(|_| is_small) {
            let start = morphism.fixed_point(seed)?.factor_at(0, SHOWN)?;
            fields.field("fixed point", morphism.spell(&start)? + "…");
        }
        fields.field("periodic points start with", self.points_text(&self.right_points));
        fields.field("and end with", self.points_text(&self.left_points));
        Ok(table + "\n" + &fields.finish() + abbreviator.note())
    }

    fn points_text(&self, points: &[PeriodicPoint]) -> String {
        let point = |point: &PeriodicPoint| {
            let end = self.name(point.first_letter());
            let period = point.period();
            match self.name(point.letter()) {
                seed if seed == end => format!("{end} (period {period})"),
                seed => format!("{end} (period {period}, grown from {seed})"),
            }
        };
        text::list(points.iter().map(point), ", ")
    }

    /// A row for each letter.
    fn table(&self, has_matrix: bool, abbreviator: &Abbreviator) -> Result<String> {
        let morphism = self.morphism;
        let matrix = has_matrix.then(|| morphism.matrix()).transpose()?;
        let mut headings = vec!["letter"];
        headings.extend(matrix.as_ref().map(|_| "matrix row"));
        headings.extend(self.perron.iter().flat_map(|_| ["frequency", "tile length"]));
        headings.push("image");
        let mut table = Columns::default();
        table.row(headings);
        let (shown, remainder) = abbreviator.rows(morphism.alphabet().len());
        for place in 0..shown {
            let mut row = vec![morphism.alphabet()[place].clone()];
            row.extend(matrix.as_ref().map(|matrix| text::list(&matrix[place], " ")));
            if let Some(perron) = &self.perron {
                row.push(number_text(&perron.frequencies()[place], abbreviator)?);
                row.push(number_text(&perron.tile_lengths()[place], abbreviator)?);
            }
            row.push(abbreviator.symbols(morphism, &morphism.images()[place])?);
            table.row(row);
        }
        Ok(table.finish() + &remainder)
    }
}
