//! `cutproj complexity`.

use cap_graphs::{DensityClass, densities};
use cap_words::Language;
use serde_json::{Value, json};

use crate::arguments::{Common, LengthArgs, SetArgs};
use crate::failure::Result;
use crate::output::text::{self, Columns};
use crate::output::{Format, Output, json};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    length: LengthArgs,
    /// Also give the least length at which every factor holds all those of length n
    #[arg(long)]
    recurrence: bool,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let n = self.length.any(common)?;
        let language = Language::new(&self.set.build(common)?)?;
        let count = language.complexity(&n)?;
        let classes = densities(&language, &n)?;
        let recurrence = self.recurrence.then(|| language.recurrence(&n)).transpose()?;
        let as_json = || {
            let class = |class: &DensityClass| -> Result<Value> {
                let density = json::num(class.density())?;
                Ok(json!({"density": density, "count": json::int(class.count())}))
            };
            Ok(json!({
                "factors": json::int(&count),
                "densities": classes.iter().map(class).collect::<Result<Value>>()?,
                "recurrence": recurrence.as_ref().map(json::int),
                "not_requested": json::not_requested(&[("recurrence", self.recurrence)]),
            }))
        };
        output.report(as_json, || {
            let mut fields = Columns::default();
            fields.field("factors", &count);
            for class in &classes {
                fields.field(
                    format!("  {}", class.count()),
                    format!("of density {}", text::number(class.density())?),
                );
            }
            if let Some(recurrence) = &recurrence {
                fields.field("recurrence", recurrence);
            }
            Ok(fields.finish())
        })
    }
}
