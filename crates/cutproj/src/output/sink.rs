//! Buffered writing to standard output, to a stream, or to a file.

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use super::destination::Destination;
use super::replace::replace;
use crate::failure::{Failure, Result};
use crate::terminal::spinner;

const BUFFER_BYTES: usize = 1 << 16;

/// Output that may reach the terminal, where the spinner would be drawn over it.
struct Shown<W>(W);

impl<W: Write> Write for Shown<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        spinner::stop();
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

fn buffered(sink: impl Write, body: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, sink);
    body(&mut out)?;
    Ok(out.flush()?)
}

fn refuse_binary_on_terminal(is_binary: bool, stream: &impl IsTerminal) -> Result<()> {
    if is_binary && stream.is_terminal() {
        let message = "this format is binary; add -o FILE, or redirect the output";
        return Err(Failure::bad_input(message));
    }
    Ok(())
}

fn to_stream(
    stream: File,
    is_binary: bool,
    body: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    refuse_binary_on_terminal(is_binary, &stream)?;
    if stream.metadata().is_ok_and(|metadata| metadata.is_file()) {
        buffered(stream, body)
    } else {
        buffered(Shown(stream), body)
    }
}

/// Writes to the descriptor itself, as `Stdout` would search all that it is given for line ends.
#[cfg(unix)]
pub(super) fn to_stdout(
    is_binary: bool,
    body: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let descriptor = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?;
    to_stream(descriptor.into(), is_binary, body)
}

#[cfg(not(unix))]
pub(super) fn to_stdout(
    is_binary: bool,
    body: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    refuse_binary_on_terminal(is_binary, &io::stdout())?;
    buffered(Shown(io::stdout().lock()), body)
}

/// Replaces a regular file whole or not at all, and writes to anything else directly.
pub(super) fn to_path(
    name: &Path,
    is_binary: bool,
    body: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    match Destination::of(name)? {
        Destination::Stream(stream) => to_stream(stream, is_binary, body),
        Destination::File { path, existing } => {
            replace(&path, existing.as_ref(), |file| buffered(file, body))
        }
    }
}
