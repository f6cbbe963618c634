//! Splits text into tokens, and gives each typographic variant its ASCII meaning.

use std::ops::Range;

use super::{Fault, Outcome};
use crate::abbreviate;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Name {
    Tau,
    Pi,
    E,
    Eps,
    X,
    Infinity,
    Root,
    Function(Function),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Function {
    Sqrt,
    Cbrt,
    Ln,
    /// Natural, unless a base follows the argument.
    Log,
    Log2,
    Log10,
    Exp,
    Cos,
    Sin,
    Tan,
    Acos,
    Asin,
    Atan,
    Abs,
    Floor,
    Ceil,
    Round,
}

/// Matched without regard to case.
const NAMES: &[(&str, Name)] = &[
    ("tau", Name::Tau),
    ("τ", Name::Tau),
    ("phi", Name::Tau),
    ("φ", Name::Tau),
    ("ϕ", Name::Tau),
    ("Φ", Name::Tau),
    ("golden_ratio", Name::Tau),
    ("goldenratio", Name::Tau),
    ("pi", Name::Pi),
    ("π", Name::Pi),
    ("e", Name::E),
    ("eps", Name::Eps),
    ("epsilon", Name::Eps),
    ("ε", Name::Eps),
    ("ϵ", Name::Eps),
    ("x", Name::X),
    ("inf", Name::Infinity),
    ("infty", Name::Infinity),
    ("infinity", Name::Infinity),
    ("oo", Name::Infinity),
    ("sqrt", Name::Function(Function::Sqrt)),
    ("cbrt", Name::Function(Function::Cbrt)),
    ("ln", Name::Function(Function::Ln)),
    ("log", Name::Function(Function::Log)),
    ("log2", Name::Function(Function::Log2)),
    ("log10", Name::Function(Function::Log10)),
    ("exp", Name::Function(Function::Exp)),
    ("cos", Name::Function(Function::Cos)),
    ("sin", Name::Function(Function::Sin)),
    ("tan", Name::Function(Function::Tan)),
    ("acos", Name::Function(Function::Acos)),
    ("asin", Name::Function(Function::Asin)),
    ("atan", Name::Function(Function::Atan)),
    ("abs", Name::Function(Function::Abs)),
    ("floor", Name::Function(Function::Floor)),
    ("ceil", Name::Function(Function::Ceil)),
    ("round", Name::Function(Function::Round)),
    ("arccos", Name::Function(Function::Acos)),
    ("arcsin", Name::Function(Function::Asin)),
    ("arctan", Name::Function(Function::Atan)),
    ("ceiling", Name::Function(Function::Ceil)),
    ("root", Name::Root),
];

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Its digits are read from the text.
    Number,
    Name(Name),
    /// One of `+ - * / ^ ( ) [ ] , ;`.
    Symbol(char),
    /// An exponent in raised digits.
    Superscript(i64),
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) span: Range<usize>,
}

/// The tokens, the last being [`Kind::End`].
pub(super) fn tokens(text: &str) -> Outcome<Vec<Token>> {
    let mut tokens = Vec::new();
    let mut rest = text;
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        let start = text.len() - rest.len();
        let (length, kind) = next_token(rest);
        let span = start..start + length;
        let kind = kind.map_err(|message| Fault::new(span.clone(), message))?;
        tokens.push(Token { kind, span });
        if kind == Kind::End {
            return Ok(tokens);
        }
        rest = &rest[length..];
    }
}

fn prefix_length(text: &str, accept: impl Fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(accept).len()
}

fn next_token(text: &str) -> (usize, Result<Kind, String>) {
    let Some(first) = text.chars().next() else {
        return (0, Ok(Kind::End));
    };
    let kind = match first {
        '*' if text.starts_with("**") => return (2, Ok(Kind::Symbol('^'))),
        '0'..='9' | '.' => return (number_length(text), Ok(Kind::Number)),
        '+' | '-' | '*' | '/' | '^' | '(' | ')' | '[' | ']' | ',' | ';' => Kind::Symbol(first),
        '−' | '–' => Kind::Symbol('-'),
        '×' | '·' | '⋅' | '∗' => Kind::Symbol('*'),
        '÷' | '∕' | '⁄' => Kind::Symbol('/'),
        '√' => Kind::Name(Name::Function(Function::Sqrt)),
        '∛' => Kind::Name(Name::Function(Function::Cbrt)),
        '∞' => Kind::Name(Name::Infinity),
        _ if first == '⁻' || SUPERSCRIPTS.contains(first) => return superscript(text),
        _ if first.is_ascii_alphabetic() => {
            let mut length = prefix_length(text, |c| c.is_ascii_alphabetic() || c == '_');
            // Digits belong to the name in `log2`, but not in `sqrt2` or `ln2`.
            if text[..length].eq_ignore_ascii_case("log") {
                length += prefix_length(&text[length..], |c| c.is_ascii_digit());
            }
            return (length, name(&text[..length]));
        }
        _ if first.is_alphabetic() => return (first.len_utf8(), name(&text[..first.len_utf8()])),
        _ => {
            let message = format!("{first:?} has no meaning here; write as in (1+sqrt(5))/2");
            return (first.len_utf8(), Err(message));
        }
    };
    (first.len_utf8(), Ok(kind))
}

fn name(word: &str) -> Result<Kind, String> {
    let known = NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
    known.map(|&(_, name)| Kind::Name(name)).ok_or_else(|| {
        format!(
            "unknown name `{}`; the names are tau, phi, pi, e, eps, sqrt, cbrt, root, ln, log, \
             log2, log10, exp, cos, sin, tan, acos, asin, atan, abs, floor, ceil and round, \
             with * between two of them",
            abbreviate(&word)
        )
    })
}

/// An `e` belongs to the number only if digits follow, so `2e` is twice Euler's number.
fn number_length(text: &str) -> usize {
    let mantissa = prefix_length(text, |c| c.is_ascii_digit() || c == '_' || c == '.');
    let Some(exponent) = text[mantissa..].strip_prefix(['e', 'E']) else {
        return mantissa;
    };
    let digits = exponent.strip_prefix(['+', '-', '−']).unwrap_or(exponent);
    match prefix_length(digits, |c| c.is_ascii_digit()) {
        0 => mantissa,
        count => text.len() - digits.len() + count,
    }
}

fn superscript(text: &str) -> (usize, Result<Kind, String>) {
    let length = prefix_length(text, |c| c == '⁻' || SUPERSCRIPTS.contains(c));
    let lower = |c: char| match SUPERSCRIPTS.chars().position(|digit| digit == c) {
        Some(digit) => char::from(b'0' + digit as u8),
        None => '-',
    };
    let exponent = text[..length].chars().map(lower).collect::<String>().parse();
    let message = |_| "this exponent is no small integer; write it with ^".to_owned();
    (length, exponent.map(Kind::Superscript).map_err(message))
}
