//! Sums, products and powers, and the refusal of texts with two readings.

use std::ops::Range;

use super::lexer::{Function, Kind, Name, Token};
use super::value::Value;
use super::{Fault, Outcome, Parser};
use crate::limits::{MAX_BITS, MAX_DEPTH};
use crate::{Error, Real, Result, abbreviate};

/// The total weight of the values that one text may compute.
const MAX_WORK: u64 = 16 * MAX_BITS;

pub(super) struct Reader<'a> {
    pub(super) options: &'a Parser,
    pub(super) text: &'a str,
    pub(super) tokens: Vec<Token>,
    pub(super) next: usize,
    /// Whether x has a meaning here.
    pub(super) in_polynomial: bool,
    /// Where the operand just read has a last part that a following factor could join, as the
    /// exponent of `2^3pi` or the radicand of `sqrt2pi`.
    pub(super) open_operand: Option<usize>,
    depth: usize,
    work: u64,
}

impl<'a> Reader<'a> {
    pub(super) fn new(options: &'a Parser, text: &'a str, tokens: Vec<Token>) -> Self {
        Self {
            options,
            text,
            tokens,
            next: 0,
            in_polynomial: false,
            open_operand: None,
            depth: 0,
            work: 0,
        }
    }

    pub(super) fn peek(&self) -> Kind {
        self.tokens[self.next].kind
    }

    /// The span of the next token.
    pub(super) fn span(&self) -> Range<usize> {
        self.tokens[self.next].span.clone()
    }

    /// From a byte to the end of the last token read.
    pub(super) fn since(&self, start: usize) -> Range<usize> {
        start..self.tokens[self.next - 1].span.end
    }

    pub(super) fn eat(&mut self, symbol: char) -> bool {
        let found = self.peek() == Kind::Symbol(symbol);
        self.next += usize::from(found);
        found
    }

    pub(super) fn expect(&mut self, symbol: char) -> Outcome<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.unexpected(&format!("`{symbol}`"))) }
    }

    pub(super) fn unexpected(&self, wanted: &str) -> Fault {
        let found = &self.text[self.span()];
        let message = match self.peek() {
            Kind::End => format!("the text ends where {wanted} should follow"),
            Kind::Symbol(',') => format!(
                "expected {wanted}, found a comma; write decimals with a point, as in 0.5, and \
                 group digits with _, as in 1_000"
            ),
            _ => format!("expected {wanted}, found `{}`", abbreviate(&found)),
        };
        Fault::new(self.span(), message)
    }

    /// The result of an operation, with the precision set and its work counted.
    pub(super) fn settle(&mut self, span: Range<usize>, result: Result<Value>) -> Outcome<Value> {
        let value = result.map_err(|error| Fault::caused_by(span.clone(), &error))?;
        self.work = self.work.saturating_add(value.weight());
        if self.work > MAX_WORK {
            let error = Error::limit("the bits computed for one text", MAX_WORK, "simplify it");
            return Err(Fault::caused_by(span, &error));
        }
        Ok(match value {
            Value::Number(x) => Value::Number(x.with_precision(self.options.precision)),
            polynomial => polynomial,
        })
    }

    /// Runs a rule one level deeper, so that no text overflows the stack.
    pub(super) fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        if self.depth == MAX_DEPTH {
            let what = "the nesting of brackets and powers";
            let error = Error::limit(what, MAX_DEPTH as u64, "remove the needless brackets");
            return Err(Fault::caused_by(self.span(), &error));
        }
        self.depth += 1;
        let result = rule(self);
        self.depth -= 1;
        result
    }

    pub(super) fn whole_number(&mut self) -> Outcome<Real> {
        let number = self.number()?;
        if self.peek() != Kind::End {
            return Err(self.unexpected("an operator or the end of the number"));
        }
        Ok(number)
    }

    pub(super) fn number(&mut self) -> Outcome<Real> {
        let start = self.span().start;
        let number = self.sum()?.into_number().map(Real::simplified);
        number.map_err(|error| Fault::caused_by(self.since(start), &error))
    }

    pub(super) fn sum(&mut self) -> Outcome<Value> {
        let start = self.span().start;
        let mut total = self.product()?;
        while matches!(self.peek(), Kind::Symbol('+' | '-')) {
            // The term takes its own sign.
            let sum = total.add(self.product()?);
            total = self.settle(self.since(start), sum)?;
        }
        Ok(total)
    }

    fn product(&mut self) -> Outcome<Value> {
        let start = self.span().start;
        let mut total = self.signed()?;
        let mut divisor_start = None;
        loop {
            let (result, span) = if self.eat('/') {
                let at = self.span().start;
                divisor_start = Some(at);
                (total.div(self.signed()?), self.since(at))
            } else if self.eat('*') {
                divisor_start = None;
                (total.mul(self.signed()?), self.since(start))
            } else if matches!(self.peek(), Kind::Name(_) | Kind::Symbol('(')) {
                (total.mul(self.adjacent_factor(start, divisor_start)?), self.since(start))
            } else {
                return Ok(total);
            };
            total = self.settle(span, result)?;
        }
    }

    /// A factor with no `*` before it, unless it could also join a divisor, exponent or radicand.
    fn adjacent_factor(&mut self, start: usize, divisor_start: Option<usize>) -> Outcome<Value> {
        let (before, factor_start) = (self.since(start), self.span().start);
        // Nobody means √(2√3) by √2√3.
        let open = self.open_operand.filter(|&at| {
            self.peek() != Kind::Name(Name::Function(Function::Sqrt))
                || self.text[..at].trim_end().ends_with(['^', '*'])
        });
        let is_decimal = self.tokens[self.next - 1].kind == Kind::Number
            && self.text[self.tokens[self.next - 1].span.clone()].contains('.');
        let factor = self.power()?;
        let period = self.text[self.since(factor_start)]
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'));
        if is_decimal
            && period.is_some_and(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))
        {
            let message = "this has two readings, a repeating decimal and a product; write a fraction, as 1/6 for 0.1(6), or put * before the bracket";
            return Err(Fault::new(self.since(start), message));
        }
        let Some(joint) = divisor_start.or(open) else {
            return Ok(factor);
        };
        let piece = |range: Range<usize>| abbreviate(&&self.text[range]);
        let (head, tail) = (piece(start..joint), piece(joint..before.end));
        let factor = piece(self.since(factor_start));
        let message = format!(
            "this has two readings, ({head}{tail})*{factor} and {head}({tail}*{factor}); write \
             the one that you mean"
        );
        Err(Fault::new(self.since(start), message))
    }

    /// Reads any signs, and tells whether they make a minus.
    pub(super) fn signs(&mut self) -> bool {
        let mut negative = false;
        while let Kind::Symbol(sign @ ('+' | '-')) = self.peek() {
            negative ^= sign == '-';
            self.next += 1;
        }
        negative
    }

    fn signed(&mut self) -> Outcome<Value> {
        let negative = self.signs();
        let value = self.power()?;
        Ok(if negative { value.neg() } else { value })
    }

    fn power(&mut self) -> Outcome<Value> {
        let start = self.span().start;
        let base = self.primary()?;
        let exponent = if let Kind::Superscript(exponent) = self.peek() {
            self.next += 1;
            Value::Number(exponent.into())
        } else if self.eat('^') {
            let at = self.span().start;
            let exponent = self.nested(Self::signed)?;
            let bracketed = self.tokens[self.next - 1].kind == Kind::Symbol(')');
            self.open_operand = (!bracketed && !self.in_polynomial).then_some(at);
            exponent
        } else {
            return Ok(base);
        };
        self.settle(self.since(start), base.pow(exponent))
    }
}
