//! A signal as the columns x and y.

use std::borrow::Cow;
use std::io::Write;

use cap_arith::{BigInt, BigRational, Real, decimal_text};
use serde_json::Value;

use super::table::{Cell, FLOAT_WIDTH, Table};
use super::{Format, npy};
use crate::failure::{Failure, Result};

/// A set's x is written to at least this share of the mean spacing of the sites.
const RESOLUTION: f64 = 1e-12;

/// An array is refused if float64 would round x by more than this share of the mean spacing, on a
/// set, or would merge two distinct x.
const ARRAY_RESOLUTION: f64 = 1e-6;

/// How the x of a signal are written.
#[derive(Clone, Copy)]
pub(crate) enum Spelling<'a> {
    /// With as many digits as tell the sites of a set apart, however far out they are.
    OnSet,
    /// As the floats that they were read as.
    Floats,
    /// As they came: time stamps, or numbers that adding floats would not give back.
    Texts(&'a [String]),
}

/// A value of NaN is missing. An array keeps its row.
pub(crate) struct Samples<'a> {
    /// Each x is this plus its offset.
    pub(crate) origin: &'a Real,
    pub(crate) offsets: &'a [f64],
    pub(crate) spelling: Spelling<'a>,
    pub(crate) values: &'a [f64],
    /// Whether a table keeps the row of a missing value too.
    pub(crate) has_all_rows: bool,
    /// Further fields of the JSON object.
    pub(crate) remarks: &'a [(&'a str, Value)],
}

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
        let exact = BigRational::from_float(offset).expect("a row that is written has a finite x");
        let (numerator, denominator) = exact.into_raw();
        decimal_text(&(&self.origin + numerator * &self.scale / denominator), self.places)
    }
}

/// The float that a text spells, if it is the number x and no time stamp.
fn spelt_number(text: &str, x: f64) -> Option<f64> {
    text.parse::<f64>().ok().filter(|number| (number - x).abs() <= 1e-9 * x.abs())
}

/// Whether a float, written with as many digits as a text has, gives that text's digits.
fn has_all_digits(number: f64, text: &str) -> bool {
    let digits = |text: &str| {
        let mantissa = text.split(['e', 'E']).next().unwrap_or(text);
        mantissa.replace(|c: char| !c.is_ascii_digit(), "").trim_matches('0').to_owned()
    };
    let given = digits(text);
    let places = given.len().saturating_sub(1);
    places < 1000 && digits(&format!("{number:.places$e}")) == given
}

/// A text as one cell. A coefficient file may hold any text, so line breaks and the like go.
fn quoted(text: &str, format: Format) -> Cow<'_, str> {
    let text = match text.contains(char::is_control) {
        true => Cow::Owned(text.replace(char::is_control, " ")),
        false => Cow::Borrowed(text),
    };
    if format == Format::Csv && text.contains([',', '"']) {
        return format!("\"{}\"", text.replace('"', "\"\"")).into();
    }
    text
}

impl Samples<'_> {
    /// In npy, an array of N rows and two columns. In JSON and npy a time is in seconds since 1970.
    pub(crate) fn write(&self, out: &mut dyn Write, format: Format) -> Result<()> {
        let near = self.origin.to_f64()?;
        match format {
            Format::Npy => self.write_array(out, near),
            _ => self.write_table(out, format, near),
        }
    }

    fn span(&self) -> f64 {
        self.offsets.iter().fold(0.0, |span, offset| offset.abs().max(span))
    }

    /// Whether rounding to floats near the origin would pass a share of the mean spacing.
    fn is_too_far(&self, near: f64, share: f64) -> bool {
        let span = self.span();
        near.abs() > 4.0 * span
            && near.abs() * f64::EPSILON > share * span / self.offsets.len() as f64
    }

    /// The nearest float to the x of a row.
    fn float(&self, row: usize, near: f64) -> f64 {
        let x = near + self.offsets[row];
        match self.spelling {
            Spelling::Texts(texts) => spelt_number(&texts[row], x).unwrap_or(x),
            _ => x,
        }
    }

    fn do_floats_merge_sites(&self, near: f64) -> bool {
        let mut rows: Vec<usize> = (0..self.offsets.len()).collect();
        rows.sort_by(|&i, &j| self.offsets[i].total_cmp(&self.offsets[j]));
        rows.windows(2).any(|pair| {
            self.offsets[pair[0]] < self.offsets[pair[1]]
                && self.float(pair[0], near) == self.float(pair[1], near)
        })
    }

    /// Whether floats would blur a set's sites by a share of their spacing, or lose any others.
    fn is_lossy(&self, near: f64, share: f64) -> bool {
        self.is_too_far(near, share)
            && (matches!(self.spelling, Spelling::OnSet)
                || !near.is_finite()
                || self.do_floats_merge_sites(near))
    }

    fn write_array(&self, out: &mut dyn Write, near: f64) -> Result<()> {
        if self.is_lossy(near, ARRAY_RESOLUTION) {
            return Err(Failure::limit("float64 cannot hold x this far out; use --format csv"));
        }
        npy::write(out, &[self.values.len() as u64, 2], |done, chunk| {
            for (item, place) in chunk.iter_mut().zip(done as usize..) {
                let row = place / 2;
                *item = if place % 2 == 0 { self.float(row, near) } else { self.values[row] };
            }
            Ok(())
        })
    }

    fn write_table(&self, out: &mut dyn Write, format: Format, near: f64) -> Result<()> {
        let needs_decimals =
            !matches!(self.spelling, Spelling::Texts(_)) && self.is_lossy(near, RESOLUTION);
        let resolution = RESOLUTION * self.span() / self.offsets.len() as f64;
        let decimals =
            needs_decimals.then(|| Decimals::new(self.origin, resolution)).transpose()?;
        let width = match (self.spelling, &decimals) {
            (Spelling::Texts(texts), _) => {
                texts.iter().map(String::len).max().unwrap_or(0).min(100)
            }
            (_, Some(decimals)) => decimals.text(self.span()).len() + 1,
            _ => FLOAT_WIDTH,
        };
        // In JSON, numbers are strings only if a float would drop digits of one of them.
        let used_rows = || (0..self.values.len()).filter(|&row| !self.values[row].is_nan());
        let texts = match self.spelling {
            Spelling::Texts(texts) if format != Format::Json => Some(texts),
            Spelling::Texts(texts) => {
                let number = |row: usize| spelt_number(&texts[row], near + self.offsets[row]);
                let are_numbers = used_rows().all(|row| number(row).is_some());
                let loses_digits =
                    |row: usize| number(row).is_some_and(|x| !has_all_digits(x, &texts[row]));
                (are_numbers && used_rows().any(loses_digits)).then_some(texts)
            }
            _ => None,
        };
        let columns = [("x", width), ("y", FLOAT_WIDTH)];
        let mut table = Table::new(out, format, "samples", &columns);
        let cell = |number: f64| if number.is_nan() { Cell::Empty } else { Cell::Float(number) };
        for (row, &value) in self.values.iter().enumerate() {
            if value.is_nan() && !self.has_all_rows {
                continue;
            }
            let text = match (texts, &decimals) {
                _ if self.offsets[row].is_nan() => None,
                (Some(texts), _) => Some(quoted(&texts[row], format)),
                (_, Some(decimals)) => Some(decimals.text(self.offsets[row]).into()),
                _ => None,
            };
            let x = text.as_deref().map_or_else(|| cell(self.float(row, near)), Cell::Decimal);
            table.row(&[x, cell(value)])?;
        }
        table.finish_with(self.remarks)
    }
}
