use std::io::Write;

use cap_subst::{FixedPoint, Morphism, Number, Perron, Symbol};
use serde_json::{Value, json};

use crate::arguments::{Common, Stretch, StretchArgs, argument};
use crate::failure::{Failure, Result};
use crate::output::json::{Object, Undecided};
use crate::output::text::{self, Columns};
use crate::output::{Format, Output, stream};

/// Letters shown of each fixed point.
const SHOWN: usize = 30;

/// Text shows the matrix and the start of each fixed point up to this size.
const MAX_SHOWN_ALPHABET: usize = 40;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The rules, as in 'a->ab,b->a', or 'x1->x1 x2,x2->x1' for longer names
    #[arg(allow_hyphen_values = true)]
    rules: String,
    /// Use this power of the morphism
    #[arg(long, value_name = "K", default_value = "1")]
    power: String,
    /// Give the fixed point that starts with this letter, or the two-sided one of 'b|a'
    #[arg(long, value_name = "LETTER", allow_hyphen_values = true)]
    start: Option<String>,
    /// Give the factors of this length of that fixed point
    #[arg(long, value_name = "N", requires = "start", conflicts_with_all = ["from", "count"], allow_hyphen_values = true)]
    factors: Option<String>,
    #[command(flatten)]
    stretch: StretchArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let morphism = self.rules.parse::<Morphism>()?.pow(common.size(
            "--power",
            &self.power,
            u64::MAX,
        )?)?;
        let Some(start) = &self.start else {
            if self.stretch.is_given() {
                return Err(Failure::bad_input(
                    "--from and --count are for a fixed point; add --start LETTER",
                ));
            }
            return describe(
                &morphism,
                &Output::new(common, &[Format::Text, Format::Json, Format::Latex, Format::Sage])?,
            );
        };
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let word = argument("--start", fixed_point(&morphism, start))?;
        let Some(n) = &self.factors else {
            let stretch = self.stretch.build(common)?;
            // The ends are the hardest to reach, so any refusal comes before any output.
            word.letter(&stretch.from)
                .and(word.letter(&stretch.from + stretch.count.saturating_sub(1)))?;
            return output.write(|out| write_letters(out, output.format, &word, &stretch));
        };
        let factors = word.factors(common.size("--factors", n, 1 << 24)? as usize)?;
        let mut spelt = factors.iter().map(|factor| morphism.spell(factor));
        output.write(|out| {
            if output.format == Format::Text {
                return spelt.try_for_each(|factor| Ok(writeln!(out, "{}", text::word(factor?))?));
            }
            let mut object = Object::new(out);
            object.list("factors", spelt.map(|factor| Ok(factor?.into())))?;
            object.finish()
        })
    }
}

fn fixed_point(morphism: &Morphism, start: &str) -> cap_subst::Result<FixedPoint> {
    match start.split_once('|') {
        Some((last, first)) => morphism
            .two_sided_fixed_point(morphism.symbol(last.trim())?, morphism.symbol(first.trim())?),
        None => morphism.fixed_point(morphism.symbol(start.trim())?),
    }
}

fn write_letters(
    out: &mut dyn Write,
    format: Format,
    word: &FixedPoint,
    stretch: &Stretch,
) -> Result<()> {
    let (morphism, is_json) = (word.morphism(), format == Format::Json);
    let escaped = |name: &String| {
        if is_json { name.replace('\\', r"\\").replace('"', r#"\""#) } else { name.clone() }
    };
    let names: Vec<String> = morphism.alphabet().iter().map(escaped).collect();
    stream::write_line(out, format, stretch, |out| {
        if names.iter().all(|name| name.len() == 1) {
            let bytes = names.concat().into_bytes();
            return stream::in_chunks(stretch.count, |done, chunk| {
                word.fill_values(&stretch.from + done, &bytes, chunk)?;
                Ok(out.write_all(chunk)?)
            });
        }
        let (names, separator): (Vec<&str>, _) =
            (names.iter().map(String::as_str).collect(), morphism.separator());
        stream::in_chunks(stretch.count, |done, chunk| {
            word.fill_values(&stretch.from + done, &names, chunk)?;
            Ok(write!(out, "{}{}", if done > 0 { separator } else { "" }, chunk.join(separator))?)
        })
    })
}

struct Description<'a> {
    morphism: &'a Morphism,
    perron: Option<Perron>,
    undecided: Undecided,
}

fn describe(morphism: &Morphism, output: &Output) -> Result<()> {
    match output.format {
        Format::Latex => return output.write(|out| Ok(writeln!(out, "{}", morphism.to_latex())?)),
        Format::Sage => return output.write(|out| Ok(writeln!(out, "{}", morphism.to_sage())?)),
        _ => {}
    }
    let mut undecided = Undecided::default();
    let perron = morphism.is_primitive().then(|| morphism.perron()).transpose();
    let description = Description {
        morphism,
        perron: undecided.attempt(&["perron"], perron)?.flatten(),
        undecided,
    };
    output.write(|out| match output.format {
        Format::Json => description.write_json(Object::new(out)),
        _ => Ok(write!(out, "{}", description.text()?)?),
    })
}

fn number_json(x: &Number) -> Value {
    json!({"exact": x.exact().map(ToString::to_string), "approx": x.to_f64()})
}

fn number_text(x: &Number) -> Result<String> {
    x.exact().map_or_else(|| Ok(format!("≈ {}", x.to_f64())), text::number)
}

impl Description<'_> {
    fn name(&self, letter: Symbol) -> &str {
        &self.morphism.alphabet()[letter as usize]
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
        let list = |numbers: &[Number]| numbers.iter().map(number_json).collect::<Value>();
        let perron = self.perron.as_ref().map(|perron| {
            let (frequencies, lengths) = (list(perron.frequencies()), list(perron.tile_lengths()));
            json!({"eigenvalue": number_json(perron.eigenvalue()), "frequencies": frequencies, "tile_lengths": lengths})
        });
        object.field("perron", perron)?;
        let fixed = morphism.periodic_points().into_iter().filter(|point| point.period() == 1);
        object.field(
            "fixed_points",
            fixed.map(|point| self.name(point.letter())).collect::<Value>(),
        )?;
        for (field, side) in
            [("periodic_points", morphism), ("left_periodic_points", &morphism.mirror())]
        {
            let points = side.periodic_points().into_iter();
            object.field(
                field,
                points
                    .map(|p| json!({"letter": self.name(p.letter()), "period": p.period()}))
                    .collect::<Value>(),
            )?;
        }
        object.field("undecided", self.undecided.fields())?;
        object.finish()
    }

    fn text(&self) -> Result<String> {
        let (morphism, is_small) =
            (self.morphism, self.morphism.alphabet().len() <= MAX_SHOWN_ALPHABET);
        let matrix = is_small.then(|| morphism.matrix()).transpose()?;
        let mut table = Columns::default();
        let headings = [
            ("matrix row", is_small),
            ("frequency", self.perron.is_some()),
            ("tile length", self.perron.is_some()),
        ];
        table.row(
            ["letter"]
                .into_iter()
                .chain(headings.iter().filter(|(_, shown)| *shown).map(|(name, _)| *name))
                .chain(["image"]),
        );
        for (place, (name, image)) in morphism.alphabet().iter().zip(morphism.images()).enumerate()
        {
            let mut row = vec![name.clone()];
            row.extend(matrix.as_ref().map(|matrix| text::list(&matrix[place], " ")));
            if let Some(perron) = &self.perron {
                row.extend([
                    number_text(&perron.frequencies()[place])?,
                    number_text(&perron.tile_lengths()[place])?,
                ]);
            }
            row.push(text::word(morphism.spell(image)?));
            table.row(row);
        }
        let mut fields = Columns::default();
        fields.field("primitive", text::yes_no(morphism.is_primitive()));
        if let Some(perron) = &self.perron {
            fields.field("Perron eigenvalue", number_text(perron.eigenvalue())?);
        }
        for point in
            morphism.periodic_points().iter().filter(|point| is_small && point.period() == 1)
        {
            fields.field(
                "fixed point",
                morphism.spell(&morphism.fixed_point(point.letter())?.factor_at(0, SHOWN)?)? + "…",
            );
        }
        for (field, side) in
            [("periodic points start with", morphism), ("and end with", &morphism.mirror())]
        {
            let points = side.periodic_points().into_iter();
            fields.field(
                field,
                text::list(
                    points.map(|p| format!("{} (period {})", self.name(p.letter()), p.period())),
                    ", ",
                ),
            );
        }
        Ok(table.finish() + "\n" + &fields.finish())
    }
}
