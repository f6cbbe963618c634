//! What the user sees on stderr: messages, and signs of progress.

mod progress;
pub(crate) mod spinner;

use std::fmt::Display;
use std::io::{self, Write};

pub(crate) use progress::Progress;

/// Writes a line to stderr. Unlike `eprintln!`, this does not panic if stderr is closed.
pub(crate) fn tell(message: impl Display) {
    let _pause = spinner::pause();
    let _ = writeln!(io::stderr(), "{message}");
}
