//! Operands: decimals, constants, brackets, functions, roots and continued fractions.

use num_bigint::BigInt;

use super::lexer::{Function, Kind, Name};
use super::value::Value;
use super::{Fault, Outcome, Reader, integer};
use crate::{PeriodicContinuedFraction, Real, Result, rational};

impl Reader<'_> {
    pub(super) fn primary(&mut self) -> Outcome<Value> {
        let (kind, span) = (self.peek(), self.span());
        if !matches!(kind, Kind::Number | Kind::Name(_) | Kind::Symbol('(' | '[')) {
            return Err(self.unexpected("a number"));
        }
        self.next += 1;
        let mut open_operand = None;
        let refuse = |message: &str| Err(Fault::new(span.clone(), message));
        let number = match kind {
            Kind::Name(Name::Tau) => Ok(Real::tau()),
            Kind::Name(Name::Pi) => Ok(Real::pi()),
            Kind::Name(Name::E) => Ok(Real::e()),
            Kind::Name(Name::Eps) => match &self.options.eps {
                Some(eps) => Ok(eps.clone()),
                None => return refuse("eps has no value here; write the number itself"),
            },
            Kind::Name(Name::X) if self.in_polynomial => {
                self.open_operand = None;
                return Ok(Value::x());
            }
            Kind::Name(Name::X) => {
                return refuse("x has a meaning only inside root(…); write * for a product");
            }
            Kind::Name(Name::Infinity) => {
                return refuse(
                    "this is unbounded; numbers and the ends of intervals must be finite",
                );
            }
            Kind::Name(Name::Root) => self.nested(Self::root)?,
            Kind::Name(Name::Function(function)) => {
                let bare = !matches!(self.peek(), Kind::Symbol('(' | '['));
                open_operand = bare.then_some(self.span().start);
                self.nested(|reader| reader.call(function))?
            }
            Kind::Symbol('(') => {
                let value = self.nested(Self::sum)?;
                self.expect(')')?;
                self.open_operand = None;
                return Ok(value);
            }
            Kind::Symbol(_) => self.continued_fraction()?,
            _ => match Value::decimal(&self.text[span.clone()]) {
                Some(number) => number,
                None => return refuse("this is no decimal; write it as in 0.25 or 1e-3"),
            },
        };
        self.open_operand = open_operand;
        self.settle(self.since(span.start), number.map(Value::Number))
    }

    fn opening_bracket(&mut self) -> Option<char> {
        [('(', ')'), ('[', ']')]
            .into_iter()
            .find(|&(open, _)| self.eat(open))
            .map(|(_, close)| close)
    }

    /// After the name of a function: its value at the arguments that follow.
    fn call(&mut self, function: Function) -> Outcome<Result<Real>> {
        let Some(close) = self.opening_bracket() else {
            // `cos pi/5` would be misread, and so would `log 2`, for `log2`.
            if matches!(function, Function::Sqrt | Function::Cbrt | Function::Ln) {
                return Ok(self.primary()?.into_number().and_then(|x| apply(function, &x)));
            }
            return Err(self.unexpected("the argument in brackets, as in cos(pi/5) or ln(3)/ln(2)"));
        };
        let argument = self.sum()?.into_number();
        let comma = self.span();
        let base = if function == Function::Log && self.eat(',') {
            if close == ']' {
                let message = "this has two readings, as Mathematica's Log[b,x] has the base \
                               first; write log(x,b), with round brackets and the base last";
                return Err(Fault::new(comma, message));
            }
            Some(self.number()?)
        } else {
            None
        };
        self.expect(close)?;
        Ok(argument.and_then(|x| base.map_or_else(|| apply(function, &x), |base| x.log(&base))))
    }

    fn root(&mut self) -> Outcome<Result<Real>> {
        let usage = "a polynomial and a number near its root, as in root(x^3-x-1, 1.3)";
        let close = self.opening_bracket().ok_or_else(|| self.unexpected(usage))?;
        let outer = std::mem::replace(&mut self.in_polynomial, true);
        let polynomial = self.sum()?;
        self.in_polynomial = false;
        if !self.eat(',') {
            return Err(self.unexpected(usage));
        }
        let near = self.number()?;
        self.in_polynomial = outer;
        self.expect(close)?;
        let coefficients = polynomial.into_coefficients();
        Ok(coefficients.and_then(|p| Real::polynomial_root(&rational::primitive(&p), &near)))
    }

    /// After the `[` of `[a₀; a₁, …, (b₁, …)]`.
    fn continued_fraction(&mut self) -> Outcome<Result<Real>> {
        let (mut preperiod, mut period) = (Vec::new(), Vec::new());
        loop {
            if self.eat('(') {
                period.push(self.partial_quotient()?);
                while self.eat(',') {
                    period.push(self.partial_quotient()?);
                }
                self.expect(')')?;
                break;
            }
            preperiod.push(self.partial_quotient()?);
            if !self.eat(if preperiod.len() == 1 { ';' } else { ',' }) {
                break;
            }
        }
        if !self.eat(']') {
            return Err(self.unexpected("a continued fraction such as [0;2,(1,2)]"));
        }
        let fraction = PeriodicContinuedFraction::from_terms(preperiod, period);
        Ok(fraction.and_then(|fraction| fraction.value()).map(Real::from))
    }

    fn partial_quotient(&mut self) -> Outcome<BigInt> {
        let start = self.span().start;
        let term = self.nested(Self::number)?;
        let message = "the terms of a continued fraction are integers; group with round brackets";
        integer(&term, self.since(start), message)
    }
}

fn apply(function: Function, x: &Real) -> Result<Real> {
    match function {
        Function::Sqrt => x.sqrt(),
        Function::Cbrt => x.pow(&Real::from(3).recip()?),
        Function::Ln | Function::Log => x.ln(),
        Function::Log2 => x.log(&2.into()),
        Function::Log10 => x.log(&10.into()),
        Function::Exp => x.exp(),
        Function::Cos => x.cos(),
        Function::Sin => x.sin(),
        Function::Tan => x.tan(),
        Function::Acos => x.acos(),
        Function::Asin => x.asin(),
        Function::Atan => x.atan(),
        Function::Abs => x.abs(),
        Function::Floor => x.floor().map(Real::from),
        Function::Ceil => x.ceil().map(Real::from),
        Function::Round => x.round().map(Real::from),
    }
}
