//! Intervals: their brackets, and which comma parts the ends.

use super::lexer::{Kind, Token};
use super::{Fault, Outcome, Reader, lexer};
use crate::{End, Interval, abbreviate};

const USAGE: &str = "an interval is two ends between brackets, as in [0,1) or (-1/2,tau]";

impl Reader<'_> {
    pub(super) fn whole_interval(&mut self) -> Outcome<Interval> {
        let whole = 0..self.text.len();
        let [first, inside @ .., last, _] = self.tokens.as_slice() else {
            return Err(Fault::new(whole, USAGE));
        };
        let end = |token: &Token, closed: char, open: [char; 2]| match token.kind {
            Kind::Symbol(symbol) if symbol == closed => Ok(End::Closed),
            Kind::Symbol(symbol) if open.contains(&symbol) => Ok(End::Open),
            _ => Err(Fault::new(token.span.clone(), USAGE)),
        };
        let ends = (end(first, '[', ['(', ']'])?, end(last, ']', [')', '['])?);
        let (commas, semicolons) = (outermost(inside, ','), outermost(inside, ';'));
        if !semicolons.is_empty() && !commas.is_empty() {
            // Same length, so positions carry over to the caller's text.
            let text = with_points(self.text, &commas);
            return Reader::new(self.options, &text, lexer::tokens(&text)?).whole_interval();
        }
        if commas.len() > 1 {
            return Err(Fault::new(whole, decimal_comma_advice(self.text, &commas)));
        }
        self.next = 1;
        let left = self.number()?;
        if !self.eat(',') && !self.eat(';') {
            return Err(self.unexpected("a comma between the two ends"));
        }
        let right = self.number()?;
        if self.next != self.tokens.len() - 2 {
            return Err(self.unexpected("the interval's closing bracket"));
        }
        Interval::new(left, right, ends).map_err(|error| Fault::caused_by(whole, &error))
    }
}

/// The byte positions of a symbol outside all brackets.
fn outermost(tokens: &[Token], symbol: char) -> Vec<usize> {
    let mut depth = 0i64;
    let mut positions = Vec::new();
    for token in tokens {
        match token.kind {
            Kind::Symbol('(' | '[') => depth += 1,
            Kind::Symbol(')' | ']') => depth -= 1,
            Kind::Symbol(found) if found == symbol && depth == 0 => {
                positions.push(token.span.start)
            }
            _ => {}
        }
    }
    positions
}

fn with_points(text: &str, commas: &[usize]) -> String {
    let point = |(at, c): (usize, char)| {
        if commas.binary_search(&at).is_ok() { '.' } else { c }
    };
    text.char_indices().map(point).collect()
}

/// Shows each way in which all commas but one could be decimal commas.
fn decimal_comma_advice(text: &str, commas: &[usize]) -> String {
    let reading = |decimal: &[usize]| abbreviate(&with_points(text, decimal));
    match *commas {
        [first, second] => format!(
            "this has two readings, {} and {}; write the one that you mean",
            reading(&[first]),
            reading(&[second])
        ),
        [first, _, third] => format!("write decimals with a point: {}", reading(&[first, third])),
        _ => format!("there are too many commas: {USAGE}"),
    }
}
