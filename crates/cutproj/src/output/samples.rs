//! A signal as the columns x and y.

use std::io::Write;

use cap_arith::{BigInt, BigRational, Real, decimal_text};

use super::table::{Cell, FLOAT_WIDTH, Table};
use super::{Format, npy};
use crate::failure::{Failure, Result};

/// x is written to at least this share of the mean spacing of the sites.
const RESOLUTION: f64 = 1e-12;

/// origin + offset, with so many places after the point.
struct Decimals {
    origin: BigInt,
    scale: BigInt,
    places: usize,
}

impl Decimals {
    fn new(origin: &Real, resolution: f64) -> Result<Self> {
        let places = (-resolution.log10()).ceil().max(1.0) as usize;
        let scale = BigInt::from(10).pow(places as u32);
        Ok(Self { origin: (origin * &scale).to_fixed_point(0)?, scale, places })
    }

    fn text(&self, offset: f64) -> String {
        let (numerator, denominator) =
            BigRational::from_float(offset).unwrap_or_default().into_raw();
        decimal_text(&(&self.origin + numerator * &self.scale / denominator), self.places)
    }
}

/// In npy, an array of N rows and two columns.
pub(crate) fn write(
    out: &mut dyn Write,
    format: Format,
    origin: &Real,
    offsets: &[f64],
    values: &[f64],
) -> Result<()> {
    let (near, span) =
        (origin.to_f64()?, offsets.iter().fold(0.0, |span: f64, offset| span.max(offset.abs())));
    let resolution = RESOLUTION * span / offsets.len() as f64;
    let is_far = near.abs() > 4.0 * span && near.abs() * f64::EPSILON > resolution;
    if format == Format::Npy {
        if is_far && near.abs() * f64::EPSILON > 1e6 * resolution {
            return Err(Failure::limit("float64 cannot hold x this far out; use --format csv"));
        }
        let mut items = offsets.iter().zip(values).flat_map(|(offset, &y)| [near + offset, y]);
        return npy::write_items(out, &[values.len() as u64, 2], || {
            items.next().unwrap_or_default()
        });
    }
    let decimals = is_far.then(|| Decimals::new(origin, resolution)).transpose()?;
    let columns = [
        ("x", decimals.as_ref().map_or(FLOAT_WIDTH, |decimals| decimals.text(span).len() + 1)),
        ("y", FLOAT_WIDTH),
    ];
    let mut table = Table::new(out, format, "samples", &columns);
    for (&offset, &y) in offsets.iter().zip(values) {
        let text = decimals.as_ref().map(|decimals| decimals.text(offset));
        table.row(&[
            text.as_deref().map_or(Cell::Float(near + offset), Cell::Decimal),
            Cell::Float(y),
        ])?;
    }
    table.finish()
}
