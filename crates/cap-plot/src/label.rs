//! Exact numbers as they are set in print.

use cap_arith::{BigInt, End, Interval, Real};
use cap_sets::{CutProjectSet, Letter};

use crate::Result;

/// A longer exact form gives way to a decimal.
const MAX_EXACT: usize = 36;

fn in_digits(n: impl ToString, digits: &str) -> String {
    let digit = |c: char| c.to_digit(10).and_then(|k| digits.chars().nth(k as usize));
    n.to_string().chars().map(|c| digit(c).unwrap_or('⁻')).collect()
}

/// Characters for private use, which stand for A, B and C until the picture is given their names.
pub(crate) const LETTER_MARKS: [char; 3] = ['\u{e000}', '\u{e001}', '\u{e002}'];

/// A letter in a label.
pub(crate) fn letter(letter: Letter) -> String {
    word(&[letter])
}

/// A word in a label.
pub(crate) fn word(word: &[Letter]) -> String {
    word.iter().map(|letter| LETTER_MARKS[letter.index()]).collect()
}

/// An integer as a superscript.
pub(crate) fn raised(n: impl ToString) -> String {
    in_digits(n, "⁰¹²³⁴⁵⁶⁷⁸⁹")
}

/// A name with a subscript.
pub(crate) fn indexed(name: char, n: usize) -> String {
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

/// The mantissa, to so many digits, and the power of ten.
pub(crate) fn scientific(x: &Real, digits: u32) -> Result<(f64, i64)> {
    let text = x.to_scientific(digits)?;
    // Zero has no exponent.
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    Ok((mantissa.parse().expect("it is a decimal"), exponent.parse().expect("it is an integer")))
}

/// A decimal of four significant digits.
pub(crate) fn decimal(x: &Real) -> Result<String> {
    let text = match scientific(x, 4)? {
        (_, exponent @ -3..=3) => format!("{:.*}", (3 - exponent) as usize, x.to_f64()?),
        (mantissa, exponent) => format!("{mantissa:.3}·10{}", raised(exponent)),
    };
    Ok(text.replace('-', "−"))
}

/// The exact form if it is short, and otherwise a decimal marked as one.
pub(crate) fn exact(x: &Real) -> Result<String> {
    let text = typeset(&x.to_string());
    Ok(if text.chars().count() <= MAX_EXACT { text } else { format!("≈ {}", decimal(x)?) })
}

/// `name = value`, or `name ≈ decimal`.
pub(crate) fn equation(name: &str, x: &Real) -> Result<String> {
    Ok(format!("{name} = {}", exact(x)?).replace("= ≈", "≈"))
}

pub(crate) fn integer(name: &str, n: &BigInt) -> Result<String> {
    equation(name, &n.clone().into())
}

pub(crate) fn interval(interval: &Interval) -> Result<String> {
    let left = exact(interval.left())?;
    let mut right = exact(interval.right())?;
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

/// The equations for ε, η and Ω.
pub(crate) fn parameters(set: &CutProjectSet) -> Result<[String; 3]> {
    Ok([
        equation("ε", set.eps())?,
        equation("η", set.eta())?,
        format!("Ω = {}", interval(set.window())?),
    ])
}

/// A caller's text, cut to fit under an axis, and without the characters that XML forbids.
pub(crate) fn user_text(text: &str) -> String {
    const MAX_CHARACTERS: usize = 40;
    let is_allowed = |&character: &char| {
        !character.is_control()
            && !LETTER_MARKS.contains(&character)
            && !matches!(character, '\u{fffe}' | '\u{ffff}')
    };
    let mut characters = text.chars().filter(is_allowed);
    let start: String = characters.by_ref().take(MAX_CHARACTERS).collect();
    if characters.next().is_some() { start + "…" } else { start }
}
