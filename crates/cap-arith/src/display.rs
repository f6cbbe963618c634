//! Width and precision in `format!`. `Formatter::pad` would cut an exact form short, and so print
//! another number.

use std::fmt::{self, Alignment, Formatter};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

use crate::{Real, Result};

pub(crate) fn padded(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    let spare = f.width().map_or(0, |width| width.saturating_sub(text.chars().count()));
    let before = match f.align() {
        Some(Alignment::Right) => spare,
        Some(Alignment::Center) => spare / 2,
        _ => 0,
    };
    let fill = |count: usize| std::iter::repeat_n(f.fill(), count).collect::<String>();
    let (before, after) = (fill(before), fill(spare - before));
    write!(f, "{before}{text}{after}")
}

/// The integer over 10^places, with so many digits after the point.
pub fn decimal_text(scaled: &BigInt, places: usize) -> String {
    let digits = scaled.magnitude().to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let sign = if scaled.is_negative() { "-" } else { "" };
    format!("{sign}{whole}{}{fraction}", if places > 0 { "." } else { "" })
}

/// Ties to even. A tie that is undecided goes either way.
fn decimal(x: &Real, places: usize) -> Result<String> {
    let raised = x * BigInt::from(10).pow(places as u32) + Real::from(2).recip()?;
    let mut rounded = raised.floor().or_else(|_| raised.to_fixed_point(0))?;
    if rounded.is_odd() && raised == Real::from(&rounded) {
        rounded -= 1;
    }
    Ok(decimal_text(&rounded, places))
}

/// So many decimals if they are asked for and within the limits, and otherwise the exact form.
pub(crate) fn text(x: &Real, places: Option<usize>) -> String {
    places.and_then(|places| decimal(x, places).ok()).unwrap_or_else(|| x.exact_text())
}
