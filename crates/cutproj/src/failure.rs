//! Errors as the user meets them: a message on stderr, and an exit status.

use std::fmt::Display;
use std::io;
use std::process::ExitCode;

use cap_arith::ErrorKind;

use crate::terminal::tell;

pub(crate) type Result<T, E = Failure> = std::result::Result<T, E>;

#[derive(Debug)]
pub(crate) struct Failure {
    cause: Cause,
    message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Cause {
    Io,
    ClosedPipe,
    Refused(ErrorKind),
}

impl Failure {
    fn refused(kind: ErrorKind, message: impl Display) -> Self {
        Self { cause: Cause::Refused(kind), message: message.to_string() }
    }

    pub(crate) fn bad_input(message: impl Display) -> Self {
        Self::refused(ErrorKind::BadInput, message)
    }

    pub(crate) fn limit(message: impl Display) -> Self {
        Self::refused(ErrorKind::LimitReached, format!("limit reached: {message}"))
    }

    /// Says which argument or file it is about.
    pub(crate) fn about(mut self, subject: impl Display) -> Self {
        self.message = format!("{subject}: {}", self.message);
        self
    }

    /// Adds a line that names the flags for the way out.
    pub(crate) fn with_hint(mut self, hint: &str) -> Self {
        self.message = format!("{}\n{hint}", self.message);
        self
    }

    pub(crate) fn is_io(&self) -> bool {
        self.cause == Cause::Io
    }

    pub(crate) fn kind(&self) -> Option<ErrorKind> {
        match self.cause {
            Cause::Refused(kind) => Some(kind),
            Cause::Io | Cause::ClosedPipe => None,
        }
    }

    pub(crate) fn message(&self) -> &str {
        &self.message
    }

    pub(crate) fn report(&self) -> ExitCode {
        let (status, hint) = match self.cause {
            Cause::ClosedPipe => return ExitCode::SUCCESS,
            Cause::Io => (1, ""),
            Cause::Refused(ErrorKind::BadInput) => (2, ""),
            Cause::Refused(ErrorKind::Undecided) => (3, "\n--precision BITS sets the precision"),
            Cause::Refused(_) => (3, ""),
        };
        tell(format_args!("error: {}{hint}", self.message));
        ExitCode::from(status)
    }
}

/// Tells the user of something that may not be meant, and lets the run go on.
pub(crate) fn warn(message: impl Display) {
    tell(format_args!("warning: {message}"));
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        let closed = error.kind() == io::ErrorKind::BrokenPipe;
        Self {
            cause: if closed { Cause::ClosedPipe } else { Cause::Io },
            message: error.to_string(),
        }
    }
}

impl From<serde_json::Error> for Failure {
    fn from(error: serde_json::Error) -> Self {
        io::Error::from(error).into()
    }
}

macro_rules! from_library {
    ($($library:ident),*) => {$(
        impl From<$library::Error> for Failure {
            fn from(error: $library::Error) -> Self {
                Self::refused(error.kind(), error)
            }
        }
    )*};
}
from_library!(cap_arith, cap_plot, cap_sets, cap_subst, cap_wavelet, cap_words);
