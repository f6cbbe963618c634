//! NumPy's array files.

use std::io::Write;

use npyz::{AutoSerialize, WriteOptions, WriterBuilder};

use super::stream::in_chunks;
use crate::failure::Result;

/// An array whose items, in row-major order, are made a chunk at a time.
pub(crate) fn write<T: AutoSerialize + Copy + Default>(
    out: &mut dyn Write,
    shape: &[u64],
    mut fill: impl FnMut(u64, &mut [T]) -> Result<()>,
) -> Result<()> {
    let mut array = WriteOptions::new().default_dtype().shape(shape).writer(out).begin_nd()?;
    in_chunks(shape.iter().product(), |done, chunk| {
        fill(done, chunk)?;
        Ok(array.extend(chunk.iter().copied())?)
    })?;
    Ok(array.finish()?)
}

/// The same, an item at a time.
pub(crate) fn write_items<T: AutoSerialize + Copy + Default>(
    out: &mut dyn Write,
    shape: &[u64],
    mut next: impl FnMut() -> T,
) -> Result<()> {
    write(out, shape, |_, chunk| {
        chunk.fill_with(&mut next);
        Ok(())
    })
}
