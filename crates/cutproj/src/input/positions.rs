//! Numbers as x. Far from 0, the first is subtracted exactly before the others are rounded.

use std::borrow::Cow;

use cap_arith::Real;

use super::rows::{Positions, first_if_far};
use crate::failure::Result;

/// A decimal number whose digits fit a machine integer.
#[derive(Clone, Copy)]
struct Scaled {
    digits: i128,
    exponent: i32,
}

impl Scaled {
    /// For a number in Rust's syntax.
    fn of(text: &str) -> Option<Self> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let places = i32::try_from(fraction.len()).ok()?;
        Some(Self {
            digits: [whole, fraction].concat().parse().ok()?,
            exponent: exponent.parse::<i32>().ok()?.checked_sub(places)?,
        })
    }

    /// The nearest float to the difference.
    fn minus(self, other: Self) -> Option<f64> {
        let exponent = self.exponent.min(other.exponent);
        let aligned =
            |x: Self| x.digits.checked_mul(10i128.checked_pow(x.exponent.abs_diff(exponent))?);
        format!("{}e{exponent}", aligned(self)?.checked_sub(aligned(other)?)?).parse().ok()
    }
}

/// Without the zeros that reading a cell adds, as in `012.5e0`.
fn tidy(number: &str) -> String {
    let sign = if number.starts_with('-') { "-" } else { "" };
    let digits = number.trim_start_matches(['+', '-', '0']);
    let zero = if digits.starts_with(|c: char| c.is_ascii_digit()) { "" } else { "0" };
    format!("{sign}{zero}{}", digits.strip_suffix("e0").unwrap_or(digits))
}

/// `floats` has the nearest float to each x, or NaN, and `number` gives the text of one that is
/// there, in Rust's syntax.
pub(super) fn of_numbers<'a>(
    floats: Vec<f64>,
    number: impl Fn(usize) -> Result<Cow<'a, str>>,
) -> Result<Positions> {
    let Some(first) = first_if_far(&floats) else { return Ok(Positions::of_floats(floats)) };
    let first_text = number(first)?;
    let origin: Real = first_text.parse()?;
    let scaled_origin = Scaled::of(&first_text);
    let mut offsets = Vec::with_capacity(floats.len());
    let mut texts = Vec::with_capacity(floats.len());
    let mut do_floats_serve = true;
    for (row, &float) in floats.iter().enumerate() {
        if float.is_nan() {
            offsets.push(float);
            texts.push(String::new());
            continue;
        }
        let text = number(row)?;
        let offset =
            match Scaled::of(&text).zip(scaled_origin).and_then(|(x, origin)| x.minus(origin)) {
                Some(offset) => offset,
                None => (text.parse::<Real>()? - &origin).to_f64()?,
            };
        let has_few_digits =
            text.bytes().filter(u8::is_ascii_digit).count() <= f64::DIGITS as usize;
        do_floats_serve &= has_few_digits && floats[first] + offset == float;
        offsets.push(offset);
        texts.push(tidy(&text));
    }
    Ok(Positions { origin, offsets, texts: (!do_floats_serve).then_some(texts), is_time: false })
}
