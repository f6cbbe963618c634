//! Long outputs, made and written a chunk at a time.

use std::io::Write;

use super::{Format, Progress};
use crate::arguments::Stretch;
use crate::failure::Result;

/// Small enough to stay in the processor's cache on its way out.
const CHUNK_BYTES: usize = 1 << 18;

/// Calls the body on a buffer for each chunk of so many items, with the number done before it.
pub(crate) fn in_chunks<T: Clone + Default>(
    count: u64,
    mut body: impl FnMut(u64, &mut [T]) -> Result<()>,
) -> Result<()> {
    let length = count.min((CHUNK_BYTES / size_of::<T>()) as u64);
    let mut buffer = vec![T::default(); length as usize];
    let mut progress = Progress::new(count);
    let mut done = 0;
    while done < count {
        let chunk = &mut buffer[..length.min(count - done) as usize];
        body(done, chunk)?;
        done += chunk.len() as u64;
        progress.advance(chunk.len());
    }
    Ok(())
}

/// Wraps the letters of a word: as a line of text, or as the JSON field `word`.
pub(crate) fn write_line(
    out: &mut dyn Write,
    format: Format,
    stretch: &Stretch,
    letters: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let is_json = format == Format::Json;
    if is_json {
        write!(out, r#"{{"from": "{}", "word": ""#, stretch.from)?;
    }
    letters(out)?;
    Ok(out.write_all(if is_json { b"\"}\n" } else { b"\n" })?)
}

/// A word of ASCII letters or digits.
pub(crate) fn write_word(
    out: &mut dyn Write,
    format: Format,
    stretch: &Stretch,
    mut fill: impl FnMut(&mut [u8]),
) -> Result<()> {
    write_line(out, format, stretch, |out| {
        in_chunks(stretch.count, |_, chunk| {
            fill(chunk);
            Ok(out.write_all(chunk)?)
        })
    })
}
