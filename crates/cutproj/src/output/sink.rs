//! Standard output, and files that are replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use super::spinner;
use crate::ending;
use crate::failure::{Failure, Result};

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

pub(super) fn to_stdout(
    is_binary: bool,
    body: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    if is_binary && io::stdout().is_terminal() {
        return Err(Failure::bad_input(
            "this format is binary; add -o FILE, or redirect the output",
        ));
    }
    // `Stdout` would search all that passes through it for line ends.
    #[cfg(unix)]
    let stdout = File::from(std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?);
    #[cfg(unix)]
    if stdout.metadata().is_ok_and(|metadata| metadata.is_file()) {
        return buffered(stdout, body);
    }
    #[cfg(not(unix))]
    let stdout = io::stdout().lock();
    buffered(Shown(stdout), body)
}

pub(super) fn to_file(path: &Path, body: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let existing = fs::metadata(path).ok();
    // A device or a pipe must not be replaced.
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return buffered(Shown(File::options().write(true).open(path)?), body);
    }
    if existing.is_some() {
        // A rename would ignore that the file is read-only.
        File::options().write(true).open(path)?;
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
    ending::handle_interruptions();
    let temporary = {
        let mut registered = ending::unfinished();
        let temporary = (tempfile::Builder::new().prefix(".cutproj-"))
            .make_in(folder.unwrap_or(Path::new(".")), |path| File::create_new(path))?;
        *registered = Some(temporary.path().to_owned());
        temporary
    };
    buffered(temporary.as_file(), body)?;
    if let Some(metadata) = existing {
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    temporary.as_file().sync_data()?;
    temporary.persist(target).map_err(|error| error.error)?;
    Ok(())
}
