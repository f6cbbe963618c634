//! Lists whose size a caller chooses. Where `Vec` would abort the host program, these fail with
//! [`Error::OutOfMemory`].

use crate::{Error, Result};

fn refused<T>(count: usize) -> Error {
    Error::OutOfMemory { bytes: (count as u64).saturating_mul(size_of::<T>() as u64) }
}

/// Makes room for so many more items. Repeated calls take amortised constant time.
pub fn reserve<T>(list: &mut Vec<T>, additional: usize) -> Result<()> {
    list.try_reserve(additional).map_err(|_| refused::<T>(list.len().saturating_add(additional)))
}

/// An empty list with room for so many items.
pub fn with_capacity<T>(count: usize) -> Result<Vec<T>> {
    let mut list = Vec::new();
    list.try_reserve_exact(count).map_err(|_| refused::<T>(count))?;
    Ok(list)
}

/// An empty text with room for so many bytes.
pub fn text_with_capacity(bytes: usize) -> Result<String> {
    let mut text = String::new();
    text.try_reserve_exact(bytes).map_err(|_| refused::<u8>(bytes))?;
    Ok(text)
}

/// So many copies of a value.
pub fn filled<T: Clone>(value: T, count: usize) -> Result<Vec<T>> {
    let mut list = with_capacity(count)?;
    list.resize(count, value);
    Ok(list)
}

/// So many zeros, whose pages the system supplies only when they are first used.
pub fn zeros<T: bytemuck::Zeroable>(count: usize) -> Result<Vec<T>> {
    bytemuck::allocation::try_zeroed_vec(count).map_err(|()| refused::<T>(count))
}

/// The items of an iterator that knows their number.
pub fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut list = with_capacity(items.len())?;
    list.extend(items);
    Ok(list)
}
