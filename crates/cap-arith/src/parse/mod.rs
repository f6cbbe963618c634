//! Numbers, integers and intervals as people type them.
//!
//! The grammar is small, and most of the work is in its refusals: texts with two readings,
//! limits, and the position of each fault. So it is a recursive descent over tokens, which
//! evaluates as it goes.

mod error;
mod expression;
mod interval;
mod lexer;
mod primary;
mod value;

use num_bigint::BigInt;

pub use error::ParseError;
use error::{Fault, Outcome};
use expression::Reader;

use crate::limits::{DEFAULT_PRECISION, MAX_TEXT};
use crate::{Error, Interval, Real, Result};

/// Reads numbers, integers and intervals. `FromStr` uses its defaults.
///
/// | Kind | Examples |
/// |---|---|
/// | rationals | `3/4`, `0.25`, `1e-3`, `1_000`: a decimal is the exact fraction that it spells |
/// | constants | `tau`, `τ`, `phi`, `golden_ratio`, `pi`, `π`, `e` |
/// | radicals | `sqrt(5)`, `Sqrt[5]`, `2√2`, `2sqrt2`, `cbrt(2)`, `2^(1/3)`, `2**(1/3)`, `τ²` |
/// | logarithms | `ln(2)`, `log(2)` (natural), `log2(3)`, `log10(3)`, `log(x, b)`, `exp` |
/// | angles | `cos`, `sin`, `tan`, `acos`, `asin`, `atan`, `arctan` and the like |
/// | rounding | `abs`, `floor`, `ceil`, `round` (halves away from zero) |
/// | roots | `root(x^3-x^2-x-1, 1.8)`: the real root nearest to 1.8 |
/// | continued fractions | `[0;2,(1,2)]`, with the period in round brackets |
/// | intervals | `[c,d)`, `(c,d]`, `[c,d]`, `(c,d)`, `[c,d[`, `]c;d]` |
///
/// ```
/// use cap_arith::Parser;
///
/// let parser = Parser::new().with_eps("-1/√2".parse()?);
/// assert_eq!(parser.interval("[0, -2 - 4eps[")?.to_string(), "[0,2*sqrt(2)-2)");
/// assert_eq!(parser.integer("1e6")?, 1_000_000.into());
///
/// let message = parser.real("1/2sqrt2").unwrap_err().to_string();
/// assert!(message.contains("(1/2)*sqrt2") && message.contains("1/(2*sqrt2)"));
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Parser {
    eps: Option<Real>,
    precision: u32,
}

impl Default for Parser {
    fn default() -> Self {
        Self::new()
    }
}

impl Parser {
    /// A parser with the default precision, and no meaning for `eps`.
    pub fn new() -> Self {
        Self { eps: None, precision: DEFAULT_PRECISION }
    }

    /// Gives the names `eps`, `epsilon` and `ε` a value.
    #[must_use]
    pub fn with_eps(mut self, eps: Real) -> Self {
        self.eps = Some(eps);
        self
    }

    /// Sets the [precision](Real::with_precision) of the numbers read.
    #[must_use]
    pub fn with_precision(mut self, bits: u32) -> Self {
        self.precision = bits;
        self
    }

    /// A real number, held as a quadratic if it is one.
    ///
    /// # Errors
    /// [`Error::Parse`] for bad syntax, two readings, an undefined value, a
    /// [limit](crate::limits), or a sign that is needed but undecided.
    pub fn real(&self, text: &str) -> Result<Real> {
        self.read(text, Reader::whole_number)
    }

    /// An integer, which may be any expression with an integer value, such as `10^30 - 1`.
    ///
    /// # Errors
    /// [`Error::Parse`] if the text is no [number](Self::real), or its value is no integer.
    pub fn integer(&self, text: &str) -> Result<BigInt> {
        self.read(text, |reader| {
            let value = reader.whole_number()?;
            let message = "this must be an integer, such as 1000, 10^30 or 1e6";
            integer(&value, 0..text.len(), message)
        })
    }

    /// A bounded interval. With a semicolon between its ends, they may have decimal commas.
    ///
    /// # Errors
    /// [`Error::Parse`] if an end is no [number](Self::real), or the interval is empty or unbounded.
    pub fn interval(&self, text: &str) -> Result<Interval> {
        self.read(text, Reader::whole_interval)
    }

    fn read<'a, T>(
        &'a self,
        text: &'a str,
        rule: impl FnOnce(&mut Reader<'a>) -> Outcome<T>,
    ) -> Result<T> {
        if text.len() > MAX_TEXT {
            return Err(Error::limit("the bytes in a number", MAX_TEXT as u64, "shorten it"));
        }
        lexer::tokens(text)
            .and_then(|tokens| rule(&mut Reader::new(self, text, tokens)))
            .map_err(|fault| fault.in_text(text))
    }
}

/// The value as an integer. The message is only for one that provably is none.
fn integer(value: &Real, span: std::ops::Range<usize>, message: &str) -> Outcome<BigInt> {
    let integer = value.to_integer().map_err(|error| Fault::caused_by(span.clone(), &error))?;
    integer.ok_or_else(|| Fault::new(span, message))
}
