//! Exact numbers as they are set in print.

use cap_arith::{BigInt, End, Interval, Real};
use cap_sets::CutProjectSet;

use crate::failure::Result;

/// A longer exact form gives way to a decimal.
const MAX_EXACT: usize = 36;

fn in_digits(n: impl ToString, digits: &str) -> String {
    let digit = |c: char| c.to_digit(10).and_then(|k| digits.chars().nth(k as usize));
    n.to_string().chars().map(|c| digit(c).unwrap_or('⁻')).collect()
}

pub(super) fn raised(n: impl ToString) -> String {
    in_digits(n, "⁰¹²³⁴⁵⁶⁷⁸⁹")
}

/// A name with a subscript.
pub(super) fn indexed(name: char, n: usize) -> String {
    format!("{name}{}", in_digits(n, "₀₁₂₃₄₅₆₇₈₉"))
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len())
}

/// `2*sqrt(2)-pi^2` as 2√2−π².
fn typeset(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some(first) = rest.chars().next() {
        let (digits, after_digits) = split_digits(rest);
        let zeros = digits.len() - digits.trim_end_matches('0').len();
        let power =
            rest.strip_prefix('^').map(split_digits).filter(|(digits, _)| !digits.is_empty());
        let root = rest
            .strip_prefix("sqrt(")
            .map(split_digits)
            .and_then(|(digits, after)| Some((digits, after.strip_prefix(')')?)));
        let piece;
        (piece, rest) = match (root, power) {
            (Some((digits, after)), _) => (format!("√{digits}"), after),
            (_, Some((digits, after))) => (raised(digits), after),
            _ if zeros > 5 && digits.len() == zeros + 1 && first == '1' => {
                (format!("10{}", raised(zeros)), after_digits)
            }
            _ if !digits.is_empty() => (digits.to_owned(), after_digits),
            _ => (first.to_string(), &rest[first.len_utf8()..]),
        };
        text += &piece;
    }
    text.replace("sqrt", "√")
        .replace("pi", "π")
        .replace("*√", "√")
        .replace('*', "·")
        .replace('-', "−")
}

/// Four significant digits.
pub(super) fn decimal(x: &Real) -> Result<String> {
    let text = x.to_scientific(4)?;
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    Ok(match exponent.parse::<i64>().unwrap_or_default() {
        exponent @ -3..=3 => format!("{:.*}", (3 - exponent) as usize, x.to_f64()?),
        exponent => format!("{mantissa}·10{}", raised(exponent)),
    }
    .replace('-', "−"))
}

/// The exact form if it is short, and otherwise a decimal marked as one.
pub(super) fn exact(x: &Real) -> Result<String> {
    let text = typeset(&x.to_string());
    Ok(if text.chars().count() <= MAX_EXACT { text } else { format!("≈ {}", decimal(x)?) })
}

/// `name = value`, or `name ≈ decimal`.
pub(super) fn equation(name: &str, x: &Real) -> Result<String> {
    Ok(format!("{name} = {}", exact(x)?).replace("= ≈", "≈"))
}

pub(super) fn integer(name: &str, n: &BigInt) -> Result<String> {
    equation(name, &n.clone().into())
}

pub(super) fn interval(interval: &Interval) -> Result<String> {
    let (left, mut right) = (exact(interval.left())?, exact(interval.right())?);
    // Four digits may not tell the ends apart.
    if right.starts_with('≈') && decimal(interval.left())? == decimal(interval.right())? {
        let [start, length] = [&left, &exact(&interval.length())?].map(|x| x.replace("≈ ", ""));
        right = format!("≈ {start} + {length}");
    }
    let closed = |end: End, pair: [char; 2]| pair[usize::from(end == End::Closed)];
    Ok(format!(
        "{}{left}, {right}{}",
        closed(interval.ends().0, ['(', '[']),
        closed(interval.ends().1, [')', ']'])
    ))
}

pub(super) fn parameters(set: &CutProjectSet) -> Result<[String; 3]> {
    Ok([
        equation("ε", set.eps())?,
        equation("η", set.eta())?,
        format!("Ω = {}", interval(set.window())?),
    ])
}
