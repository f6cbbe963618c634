//! NumPy's array files.

use cap_arith::{BigInt, BigRational, Real};
use npyz::{NpyFile, NpyHeader, Order};

use super::choice::{Chooser, XColumn};
use super::columns::Columns;
use super::rows::{Positions, Request, Rows, first_if_far};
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

/// The values of an array of 64-bit integers, which floats may round.
fn integers(header: &NpyHeader, data: &[u8]) -> Result<Option<Vec<i128>>> {
    let file = || NpyFile::with_header(header.clone(), data);
    let integers: std::io::Result<Vec<i128>> = match (file().data::<i64>(), file().data::<u64>()) {
        (Ok(items), _) => items.map(|item| item.map(i128::from)).collect(),
        (_, Ok(items)) => items.map(|item| item.map(i128::from)).collect(),
        _ => return Ok(None),
    };
    integers.map(Some).map_err(damaged)
}

/// An array as a table.
#[derive(Clone, Copy)]
struct Shape {
    rows: usize,
    width: usize,
    is_row_major: bool,
}

impl Shape {
    fn of(header: &NpyHeader) -> Result<Self> {
        let is_row_major = header.order() == Order::C;
        let shape = |rows: u64, width: u64, is_row_major: bool| {
            Ok(Self { rows: rows as usize, width: width as usize, is_row_major })
        };
        match *header.shape() {
            ref lengths if lengths.contains(&0) => {
                Err(Failure::bad_input("the array is empty; give it some samples"))
            }
            [rows] => shape(rows, 1, true),
            // As `numpy.array([x, y])` makes it.
            [width @ (1 | 2), rows] if rows > 2 => shape(rows, width, !is_row_major),
            [rows, width] => shape(rows, width, is_row_major),
            _ => Err(Failure::bad_input(format!(
                "the array has the shape {:?}; it needs one or two dimensions",
                header.shape()
            ))),
        }
    }

    fn place(self, row: usize, column: usize) -> usize {
        if self.is_row_major { row * self.width + column } else { column * self.rows + row }
    }

    fn column<T: Copy>(self, values: &[T], column: usize) -> Vec<T> {
        (0..self.rows).map(|row| values[self.place(row, column)]).collect()
    }
}

/// Far floats differ exactly, so the first is their origin, as it would be in a table.
fn float_positions(mut x: Vec<f64>) -> Positions {
    x.iter_mut().filter(|x| x.is_infinite()).for_each(|x| *x = f64::NAN);
    let Some(first) = first_if_far(&x).map(|row| x[row]) else { return Positions::of_floats(x) };
    x.iter_mut().for_each(|x| *x -= first);
    let origin = BigRational::from_float(first).expect("the first x that is there is finite");
    Positions { origin: Real::from(origin), ..Positions::of_floats(x) }
}

/// For integers that floats would round, such as nanoseconds since 1970.
fn integer_positions(x: &[i128]) -> Positions {
    Positions {
        origin: BigInt::from(x[0]).into(),
        offsets: x.iter().map(|other| (other - x[0]) as f64).collect(),
        texts: Some(x.iter().map(i128::to_string).collect()),
        is_time: false,
    }
}

pub(super) fn read(bytes: &[u8], request: &Request<'_>) -> Result<Rows> {
    check_header(bytes)?;
    let mut data = bytes;
    let header = NpyHeader::from_reader(&mut data).map_err(damaged)?;
    let values = values(&header, data)?;
    let shape = Shape::of(&header)?;
    let chooser = Chooser {
        request,
        columns: &Columns::unnamed(shape.width),
        times: Vec::new(),
        rows: shape.rows,
        value: &|row, column| {
            Some(values[shape.place(row, column)]).filter(|value| value.is_finite())
        },
    };
    let choice = chooser.choose()?;
    let y = shape.column(&values, choice.y);
    let Some(XColumn::Number(column)) = choice.x else {
        return Ok(Rows { y, x: None, lines: None });
    };
    let floats = shape.column(&values, column);
    let may_be_rounded = floats.iter().any(|x| x.abs() >= 2f64.powi(f64::MANTISSA_DIGITS as i32));
    let x = match may_be_rounded.then(|| integers(&header, data)).transpose()?.flatten() {
        Some(integers) => integer_positions(&shape.column(&integers, column)),
        None => float_positions(floats),
    };
    Ok(Rows { y, x: Some(x), lines: None })
}
