//! The commands on tight-binding chains, and the arguments that they share.

pub(super) mod bands;
pub(super) mod gaps;
pub(super) mod plot;
pub(super) mod spectrum;
pub(super) mod transport;

use std::io::Write;

use cap_arith::{Real, abbreviate};
use cap_spectra::{Approximant, Chain, CutProjectSet, Error, Letter, Model};

use super::letter_values;
use crate::arguments::{Common, SetArgs, argument};
use crate::failure::{Failure, Result};
use crate::output::table::{Cell, FLOAT_WIDTH, Table};
use crate::output::{Format, Progress, npy};

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            // Other undecided questions come with a hint at `--precision`, which is no help here.
            Error::Undecided { .. } => Self::limit(error),
            _ => cap_plot::Error::from(error).into(),
        }
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "The model")]
pub(crate) struct ModelArgs {
    /// The energy on the sites of each letter, as in A=1,C=0 [default: 0]
    #[arg(long, value_name = "VALUES")]
    onsite: Option<String>,
    /// The hopping on the bonds of each letter, as in A=1,C=0.5 [default: 1]
    #[arg(long, value_name = "VALUES")]
    hopping: Option<String>,
}

impl ModelArgs {
    fn build(&self, set: Option<&CutProjectSet>, common: &Common) -> Result<Model> {
        let given = |name: &str, text: &Option<String>| -> Result<Vec<(Letter, Real)>> {
            let Some(text) = text else { return Ok(Vec::new()) };
            let values = argument(name, letter_values::parse(text, set, common))?;
            let pairs = Letter::ALL.into_iter().zip(values);
            Ok(pairs.filter_map(|(letter, value)| Some((letter, value?))).collect())
        };
        let mut model = Model::new();
        for (letter, energy) in given("--onsite", &self.onsite)? {
            model = argument("--onsite", model.with_onsite(letter, energy))?;
        }
        for (letter, hopping) in given("--hopping", &self.hopping)? {
            model = argument("--hopping", model.with_hopping(letter, hopping))?;
        }
        let alphabet = set.map_or(&[Letter::A, Letter::C][..], CutProjectSet::alphabet);
        model.check_alphabet_with(alphabet, common.letters)?;
        Ok(model)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "The chain")]
struct ChainArgs {
    /// The number of sites, such as 1000 or 10^18
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    size: String,
    /// The index of the first site, of any size and sign
    #[arg(
        long,
        value_name = "F",
        default_value = "0",
        allow_hyphen_values = true,
        alias = "start"
    )]
    from: String,
    /// Take one period of the approximant of N sites instead, after J phason shifts
    #[arg(long, value_name = "J", allow_hyphen_values = true)]
    shift: Option<String>,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    set: SetArgs,
}

impl ChainArgs {
    fn build(&self, common: &Common) -> Result<(CutProjectSet, Chain)> {
        let set = self.set.build(common)?;
        let model = self.model.build(Some(&set), common)?;
        let (start, size) =
            (common.integer("--from", &self.from)?, common.natural("--size", &self.size)?);
        let chain = match &self.shift {
            None => Chain::new(set.orbit()?, start, size, &model)?,
            Some(shift) => {
                let approximant = argument("--size", Approximant::new(&set, &size))?;
                let shifted = approximant.shifted(common.integer("--shift", shift)?);
                Chain::new(shifted.orbit(), start, size, &model)?
            }
        };
        Ok((set, chain))
    }
}

/// The nearest float, which must be finite.
fn finite(name: &str, number: &Real) -> Result<f64> {
    let float = argument(name, number.to_f64())?;
    if float.is_infinite() {
        let message = format!("{} is too large for a float; use a smaller one", abbreviate(number));
        return Err(Failure::bad_input(message).about(name));
    }
    Ok(float)
}

/// Writes floats as the rows of a table or of an array. In JSON the rows are objects, in `rows`.
fn write_rows(
    out: &mut dyn Write,
    format: Format,
    names: &[&str],
    row_count: usize,
    value: impl Fn(usize, usize) -> f64,
) -> Result<()> {
    if format == Format::Npy {
        let shape = [row_count as u64, names.len() as u64];
        let dimensions = if names.len() == 1 { 1 } else { 2 };
        return npy::write(out, &shape[..dimensions], |done, chunk: &mut [f64]| {
            for (place, item) in (done as usize..).zip(chunk) {
                *item = value(place / names.len(), place % names.len());
            }
            Ok(())
        });
    }
    let columns: Vec<(&str, usize)> = names.iter().map(|&name| (name, FLOAT_WIDTH)).collect();
    let mut table = Table::new(out, format, "rows", &columns);
    let (mut progress, mut cells) = (Progress::new(row_count as u64), Vec::new());
    for row in 0..row_count {
        cells.clear();
        cells.extend((0..names.len()).map(|column| Cell::Float(value(row, column))));
        table.row(&cells)?;
        progress.advance(1);
    }
    table.finish()
}
