//! The text or the array in a file, read only as far as it can be of use.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use super::decode::decode;
use super::npy;
use crate::failure::{Failure, Result};
use crate::terminal::spinner;

/// Room for the coefficient file of the longest signal.
const MAX_FILE_BYTES: u64 = 1 << 32;

/// The longest signal, with room for headings. It ends an endless table early.
const MAX_TABLE_LINES: usize = cap_wavelet::limits::MAX_SAMPLES + (1 << 10);

const MAX_LINE_BYTES: usize = 1 << 20;

/// So much is read at a time, and the first piece tells what the file is.
const PIECE_BYTES: u64 = 1 << 16;

pub(super) enum Content {
    Array(Vec<u8>),
    Text(String),
}

/// How a file is named in messages.
pub(crate) fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

fn check_size(bytes: u64) -> Result<()> {
    if bytes <= MAX_FILE_BYTES {
        return Ok(());
    }
    Err(Failure::limit(format!(
        "a file can have at most {MAX_FILE_BYTES} bytes; take it in pieces"
    )))
}

/// `check` is given the bytes so far, and where the newest piece starts.
fn read(path: &Path, mut check: impl FnMut(&[u8], usize) -> Result<()>) -> Result<Vec<u8>> {
    let is_stdin = path == Path::new("-");
    let _typing = (is_stdin && io::stdin().is_terminal()).then(spinner::pause);
    let (mut source, size): (Box<dyn Read>, u64) = if is_stdin {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        (Box::new(file), size)
    };
    check_size(size)?;
    let mut bytes = Vec::new();
    loop {
        let start = bytes.len();
        let length = source.by_ref().take(PIECE_BYTES).read_to_end(&mut bytes)?;
        check_size(bytes.len() as u64)?;
        check(&bytes, start)?;
        if (length as u64) < PIECE_BYTES {
            return Ok(bytes);
        }
    }
}

/// The lines of a table so far, counted before it is decoded.
#[derive(Default)]
struct LineCount {
    /// Of line feeds, and of carriage returns.
    ends: [usize; 2],
    /// The bytes in the pieces since the last that held either.
    unbroken: usize,
}

impl LineCount {
    fn add(&mut self, piece: &[u8]) -> Result<()> {
        let ends = [b'\n', b'\r'].map(|end| piece.iter().filter(|&&byte| byte == end).count());
        self.ends = [self.ends[0] + ends[0], self.ends[1] + ends[1]];
        self.unbroken = if ends == [0, 0] { self.unbroken + piece.len() } else { 0 };
        if self.unbroken > MAX_LINE_BYTES {
            return Err(Failure::limit(format!(
                "a line can have at most {MAX_LINE_BYTES} bytes; give one sample a line"
            )));
        }
        if self.ends[0].max(self.ends[1]) > MAX_TABLE_LINES {
            return Err(Failure::limit(format!(
                "a table can have at most {MAX_TABLE_LINES} lines; take it in pieces"
            )));
        }
        Ok(())
    }
}

pub(super) fn read_signal(path: &Path) -> Result<Content> {
    let mut lines = LineCount::default();
    let bytes = read(path, |bytes, start| {
        if bytes.starts_with(npy::MAGIC) {
            return Ok(());
        }
        if start == 0 {
            decode(bytes.to_vec())?;
        }
        lines.add(&bytes[start..])
    })?;
    Ok(if bytes.starts_with(npy::MAGIC) {
        Content::Array(bytes)
    } else {
        Content::Text(decode(bytes)?)
    })
}

/// The text of a coefficient file, in any of the usual encodings.
pub(crate) fn read_coefficient_text(path: &Path) -> Result<String> {
    let is_object =
        |head: &[u8]| decode(head.to_vec()).is_ok_and(|text| text.trim_start().starts_with('{'));
    let bytes = read(path, |bytes, start| match bytes {
        _ if start > 0 || is_object(bytes) => Ok(()),
        [] => Err(Failure::bad_input("the coefficient file is empty; analyze the signal again")),
        _ => Err(Failure::bad_input(
            "this is no valid coefficient file: it is no JSON object; `cutproj wavelet analyze` writes one",
        )),
    });
    bytes.and_then(decode).map_err(|failure| failure.about(name(path)))
}
