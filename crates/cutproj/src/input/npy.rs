//! NumPy's array files.

use npyz::{NpyFile, NpyHeader, Order};

use super::columns::{Choice, Columns};
use super::{Signal, check_distinct};
use crate::failure::{Failure, Result};

pub(super) const MAGIC: &[u8] = b"\x93NUMPY";

/// NumPy's own reader stops at a header of 10,000 bytes.
const MAX_HEADER_BYTES: usize = 10_000;

/// The longest signal, in four columns.
const MAX_VALUES: u64 = 4 * cap_wavelet::limits::MAX_SAMPLES as u64;

fn damaged(cause: impl std::fmt::Display) -> Failure {
    Failure::bad_input(format!(
        "the array is truncated or damaged ({}); save it again",
        cap_arith::abbreviate(&cause)
    ))
}

fn too_many_values() -> Failure {
    Failure::limit(format!("an array can have at most {MAX_VALUES} values; take it in pieces"))
}

/// The header's parser trusts its length, its nesting and the product of its shape.
fn check_header(bytes: &[u8]) -> Result<()> {
    let (length, start) = match bytes[MAGIC.len()..] {
        [1, _, low, high, ..] => (usize::from(u16::from_le_bytes([low, high])), 10),
        [_, _, a, b, c, d, ..] => (u32::from_le_bytes([a, b, c, d]) as usize, 12),
        _ => return Err(damaged("it has no header")),
    };
    let header = bytes[start..]
        .get(..length)
        .filter(|_| length <= MAX_HEADER_BYTES)
        .ok_or_else(|| damaged("its header is cut short"))?;
    let count = |marks: &[u8]| header.iter().filter(|byte| marks.contains(byte)).count();
    if count(b"([") > 1 || count(b"{") > 1 {
        return Err(Failure::bad_input("the array has named fields; save a plain array of floats"));
    }
    let shape = header.iter().skip_while(|byte| !b"([".contains(byte));
    let digits =
        shape.take_while(|byte| !b")]".contains(byte)).filter(|byte| byte.is_ascii_alphanumeric());
    // Sixteen digits fit a machine word even if they are hexadecimal.
    if digits.count() > 16 { Err(damaged("its shape is impossible")) } else { Ok(()) }
}

fn values(header: &NpyHeader, data: &[u8]) -> Result<Vec<f64>> {
    macro_rules! read_as {
        ($($type:ty),*) => {$(
            if let Ok(items) = NpyFile::with_header(header.clone(), data).data::<$type>() {
                if header.len() > (data.len() / size_of::<$type>()) as u64 {
                    return Err(damaged(format!("it should hold {} values", header.len())));
                }
                if header.len() > MAX_VALUES {
                    return Err(too_many_values());
                }
                return items.map(|item| item.map(|x| x as f64).map_err(damaged)).collect();
            }
        )*};
    }
    read_as!(f64, f32, i64, i32, i16, i8, u64, u32, u16, u8);
    Err(Failure::bad_input(format!(
        "the array has the type {}; save it as float64",
        header.dtype().descr()
    )))
}

pub(super) fn read(bytes: &[u8], choice: &Choice<'_>) -> Result<Signal> {
    check_header(bytes)?;
    let mut data = bytes;
    let header = NpyHeader::from_reader(&mut data).map_err(damaged)?;
    let values = values(&header, data)?;
    let is_row_major = header.order() == Order::C;
    let (rows, width, is_row_major) = match *header.shape() {
        _ if values.is_empty() => {
            return Err(Failure::bad_input("the array is empty; give it some samples"));
        }
        [rows] => (rows as usize, 1, true),
        // As `numpy.array([x, y])` makes it.
        [width @ (1 | 2), rows] if rows > 2 => (rows as usize, width as usize, !is_row_major),
        [rows, width] => (rows as usize, width as usize, is_row_major),
        _ => {
            return Err(Failure::bad_input(format!(
                "the array has the shape {:?}; it needs one or two dimensions",
                header.shape()
            )));
        }
    };
    let at = |row: usize, column: usize| {
        values[if is_row_major { row * width + column } else { column * rows + row }]
    };
    let column = |column: usize| -> Result<Vec<f64>> {
        let value = |row: usize| match at(row, column) {
            value if value.is_finite() => Ok(value),
            value => Err(Failure::bad_input(format!(
                "index {row}: {value} is a missing or infinite value; fill it in"
            ))),
        };
        (0..rows).map(value).collect()
    };
    let columns =
        Columns { headers: Vec::new(), numeric: (0..width).collect(), empty: Vec::new(), width };
    let (x, y) = columns.choose(choice, rows, |row, column| Some(at(row, column)))?;
    let offsets = x.map(column).transpose()?;
    offsets.iter().try_for_each(|offsets| check_distinct(offsets, |row| format!("index {row}")))?;
    Ok(Signal { samples: column(y)?, sites: offsets.map(|offsets| (0.into(), offsets)) })
}
