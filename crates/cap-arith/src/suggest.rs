//! The irrational that a decimal was probably meant to be, for error messages only.

use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::Real;

const NAMED: [&str; 12] = [
    "1/tau", "tau", "1/tau^2", "tau^2", "pi", "e", "1/pi", "1/e", "pi-3", "e-2", "2^(1/3)", "ln(2)",
];

/// A simple irrational whose decimals, cut or rounded, are those of x, spelt for the parser.
///
/// It is a hint and no more. There is none unless x is a decimal of two or more places.
///
/// ```
/// use cap_arith::{BigRational, suggest_irrational};
/// let x = BigRational::new((-618).into(), 1000.into());
/// assert_eq!(suggest_irrational(&x).as_deref(), Some("-1/tau"));
/// ```
pub fn suggest_irrational(x: &BigRational) -> Option<String> {
    let denominator = x.denom().to_u128()?;
    let places = (0..=38).find(|&k| 10u128.pow(k).is_multiple_of(denominator))?;
    if places < 2 || denominator < 20 {
        return None;
    }
    let value = x.to_f64()?;
    let unit = 0.1f64.powi(places.min(14) as i32);
    let matches = |candidate: f64| (-0.5..1.0).contains(&((candidate.abs() - value.abs()) / unit));
    let named = NAMED
        .iter()
        .find(|name| (name.parse::<Real>().and_then(|x| x.to_f64())).is_ok_and(matches));
    match named {
        Some(name) if value > 0.0 => return Some((*name).to_owned()),
        Some(name) if name.contains('-') => return Some(format!("-({name})")),
        Some(name) => return Some(format!("-{name}")),
        None => {}
    }
    // Among many candidates one matches by chance, so fewer places allow fewer of them.
    let height = i64::from(places.min(6)) * 2 - 2;
    let mut candidates = Vec::new();
    for d in [2i64, 3, 5, 6, 7, 10, 11, 13, 17].into_iter().take(height as usize + 1) {
        for (b, c) in (-height..=height).flat_map(|b| (1..=height).map(move |c| (b, c))) {
            let surd = b as f64 * (d as f64).sqrt();
            let a = (value * c as f64 - surd).round();
            if b != 0 && a.abs() < 100.0 && matches((a + surd) / c as f64) {
                candidates.push((b.abs() * c * d + a.abs() as i64, a as i64, b, d, c));
            }
        }
    }
    let (_, a, b, d, c) = candidates.into_iter().min()?;
    crate::Quadratic::new(a, b, d, c).ok().map(|x| x.to_string())
}
