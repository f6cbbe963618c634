use std::fmt;
use std::ops::Range;

use crate::{Error, ErrorKind, Reason};

/// Characters shown on each side of the start of a fault.
const CONTEXT: usize = 36;

/// A fault in the text of a number, with its position.
///
/// ```
/// let error = "1/(sqrt(8) - 2sqrt(2))".parse::<cap_arith::Real>().unwrap_err();
/// let lines: Vec<String> = error.to_string().lines().map(String::from).collect();
/// assert!(lines[0].starts_with("division by zero"));
/// assert_eq!(lines[1], "  1/(sqrt(8) - 2sqrt(2))");
/// assert_eq!(lines[2], "    ^^^^^^^^^^^^^^^^^^^^");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    fault: Fault,
    excerpt: String,
}

impl ParseError {
    /// The bytes of the text that are at fault.
    pub fn span(&self) -> Range<usize> {
        self.fault.span.clone()
    }

    /// The cause and the way out, without the excerpt.
    pub fn message(&self) -> &str {
        &self.fault.message
    }

    /// Whether this is bad input, a limit reached, or a comparison left undecided.
    pub fn kind(&self) -> ErrorKind {
        self.reason().kind()
    }

    /// Why the evaluation failed. Bad syntax is [`Reason::OtherBadInput`].
    pub fn reason(&self) -> Reason<'_> {
        self.fault.cause.as_deref().map_or(Reason::OtherBadInput, Error::reason)
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n{}", self.message(), self.excerpt)
    }
}

impl std::error::Error for ParseError {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Fault {
    span: Range<usize>,
    message: String,
    /// The failed operation, unless the fault is one of syntax.
    cause: Option<Box<Error>>,
}

pub(super) type Outcome<T> = Result<T, Fault>;

impl Fault {
    pub(super) fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        Self { span, message: message.into(), cause: None }
    }

    pub(super) fn caused_by(span: Range<usize>, error: &Error) -> Self {
        Self { cause: Some(Box::new(error.clone())), ..Self::new(span, error.to_string()) }
    }

    pub(super) fn in_text(self, text: &str) -> Error {
        let start = text[..self.span.start].chars().count();
        let skipped = start.saturating_sub(CONTEXT);
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        let mut rest = text.chars().skip(skipped).map(printable);
        let shown: String = rest.by_ref().take(2 * CONTEXT).collect();
        let before = if skipped > 0 { "…" } else { "" };
        let after = if rest.next().is_some() { "…" } else { "" };
        let indent = " ".repeat(start - skipped + usize::from(skipped > 0));
        let marked = text[self.span.clone()].chars().count();
        let carets = "^".repeat(marked.clamp(1, 2 * CONTEXT - (start - skipped)));
        Error::Parse(Box::new(ParseError {
            fault: self,
            excerpt: format!("  {before}{shown}{after}\n  {indent}{carets}"),
        }))
    }
}
