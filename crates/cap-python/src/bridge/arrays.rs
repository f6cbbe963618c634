//! NumPy arrays in and out. `_arrays.py` checks shapes and types, and allocates.

use std::convert::Infallible;
use std::marker::PhantomData;

use cap_arith::memory;
use numpy::{Element, PyArray1, PyArrayMethods};
use pyo3::inspect::PyStaticExpr;
use pyo3::prelude::*;
use pyo3::{type_hint_identifier, type_hint_subscript};

use super::arguments::argument;
use super::failure::{Failure, Result};
use super::work::run;
use super::{Object, helper, hint};

/// A type of element that NumPy has.
pub(crate) trait Scalar {
    const HINT: PyStaticExpr;
}

macro_rules! scalars {
    ($($type:ty: $module:literal . $name:literal),*) => {$(
        impl Scalar for $type {
            const HINT: PyStaticExpr = type_hint_identifier!($module, $name);
        }
    )*};
}
scalars!(
    f64: "numpy"."float64",
    i64: "numpy"."int64",
    u8: "numpy"."uint8",
    u64: "numpy"."uint64",
    (): "typing"."Any"
);

/// An array as a result. With no `T`, the caller chose the type of its elements.
pub(crate) struct Array<'py, T = ()>(pub(crate) Object<'py>, PhantomData<T>);

impl<'py, T: Element> Array<'py, T> {
    /// The list itself as an array, with no copy.
    pub(crate) fn from_vec(py: Python<'py>, items: Vec<T>) -> Self {
        Self(PyArray1::from_vec(py, items).into_any(), PhantomData)
    }

    /// The same items in rows of so many.
    pub(crate) fn in_rows(self, width: usize) -> Result<Self> {
        let shape = (self.0.len()?.checked_div(width).unwrap_or(0), width);
        Ok(Self(self.0.call_method1("reshape", (shape,))?, PhantomData))
    }
}

impl<'py> Array<'py, f64> {
    /// A copy of a part of a value. Writing to it would not change the value, so that is refused.
    pub(crate) fn read_only(py: Python<'py>, items: &[f64]) -> Result<Self> {
        let array = Self::from_vec(py, Floats::of(items)?.0);
        array.0.getattr("flags")?.setattr("writeable", false)?;
        Ok(array)
    }

    /// A list that a library made, as an array of its own, or copied to the caller's.
    pub(crate) fn delivered(
        py: Python<'py>,
        items: Vec<f64>,
        out: Option<Out<'py>>,
    ) -> Result<Self> {
        if out.is_none() {
            return Ok(Self::from_vec(py, items));
        }
        filled(py, &[items.len()], out, |buffer| {
            buffer.copy_from_slice(&items);
            Ok(())
        })
    }
}

impl<'py, T: Scalar> IntoPyObject<'py> for Array<'py, T> {
    type Target = PyAny;
    type Output = Object<'py>;
    type Error = Infallible;
    const OUTPUT_TYPE: PyStaticExpr =
        type_hint_subscript!(type_hint_identifier!("numpy.typing", "NDArray"), T::HINT);

    fn into_pyobject(self, _: Python<'py>) -> std::result::Result<Object<'py>, Infallible> {
        Ok(self.0)
    }
}

/// A list of floats. As an argument it is a copy of a list, of an array of any real type and stride,
/// or of a pandas column, so no other thread can change it. As a result it is an array.
#[derive(Clone)]
pub(crate) struct Floats(pub(crate) Vec<f64>);

argument!(Floats, hint!("FloatsLike"), |object| {
    let array = helper!(object.py(), "_arrays", "floats").call1((object,))?;
    Ok(Self(copied(&array)?))
});

impl Floats {
    pub(crate) fn of(values: &[f64]) -> Result<Self> {
        Ok(Self(memory::collect(values.iter().copied())?))
    }
}

impl<'py> IntoPyObject<'py> for Floats {
    type Target = PyAny;
    type Output = Object<'py>;
    type Error = Infallible;
    const OUTPUT_TYPE: PyStaticExpr = Array::<f64>::OUTPUT_TYPE;

    fn into_pyobject(self, py: Python<'py>) -> std::result::Result<Object<'py>, Infallible> {
        Ok(Array::from_vec(py, self.0).0)
    }
}

/// The argument `out`: an array to write into.
pub(crate) struct Out<'py>(Object<'py>);

argument!(Out<'py>, hint!("AnyArray"), |object| Ok(Self(object.clone())));

/// The argument `values`: a number for each letter.
pub(crate) struct Values<'py>(pub(crate) Object<'py>);

argument!(Values<'py>, hint!("LetterValues"), |object| Ok(Self(object.clone())));

/// A new array of a shape, or the caller's, written in place by `fill` under [`run`].
pub(crate) fn filled<'py, T: Element + Send>(
    py: Python<'py>,
    shape: &[usize],
    out: Option<Out<'py>>,
    fill: impl FnOnce(&mut [T]) -> Result<()> + Send,
) -> Result<Array<'py, T>> {
    let arguments = (shape, T::get_dtype(py), out.map(|out| out.0));
    let target = helper!(py, "_arrays", "Target").call1(arguments)?;
    write(&target.getattr("flat")?, fill)?;
    Ok(Array(target.call_method0("finish")?, PhantomData))
}

/// A word that can be written as any values.
pub(crate) trait Letters: Sync {
    /// `values` has one item for each name that was given to [`filled_with_values`].
    fn fill<T: Copy + Send + Sync>(&self, values: &[T], buffer: &mut [T]) -> Result<()>;
}

/// An array with a value for each of `count` letters, of whichever type the values have.
///
/// `alphabet` is a `dict` from each letter's name to whether it occurs, and so needs a value.
pub(crate) fn filled_with_values<'py>(
    letters: &impl Letters,
    count: usize,
    alphabet: Object<'py>,
    Values(values): Values<'py>,
    dtype: Option<Object<'py>>,
    out: Option<Out<'py>>,
) -> Result<Array<'py>> {
    fn copy_bits<T: Element + bytemuck::Pod + Sync, const WIDTH: usize>(
        letters: &impl Letters,
        table: &Object<'_>,
        flat: &Object<'_>,
    ) -> Result<()> {
        let as_words = |array: &Object<'_>| {
            Ok::<_, PyErr>(array.call_method1("view", (T::get_dtype(array.py()),))?.unbind())
        };
        let table: Vec<T> = copied(as_words(table)?.bind(table.py()))?;
        write(as_words(flat)?.bind(flat.py()), |buffer: &mut [T]| {
            letters.fill(table.as_chunks::<WIDTH>().0, buffer.as_chunks_mut().0)
        })
    }

    let (py, out) = (values.py(), out.map(|out| out.0));
    let table = helper!(py, "_arrays", "value_table").call1((values, alphabet, dtype, &out))?;
    let target = helper!(py, "_arrays", "Target").call1(([count], table.getattr("dtype")?, out))?;
    let flat = target.getattr("flat")?;
    // A fill only copies values, so their size is all that matters.
    match table.getattr("itemsize")?.extract()? {
        1 => copy_bits::<u8, 1>(letters, &table, &flat)?,
        2 => copy_bits::<u16, 1>(letters, &table, &flat)?,
        4 => copy_bits::<u32, 1>(letters, &table, &flat)?,
        8 => copy_bits::<u64, 1>(letters, &table, &flat)?,
        16 => copy_bits::<u64, 2>(letters, &table, &flat)?,
        size => {
            return Err(Failure::bad_input(format!(
                "values of {size} bytes cannot be written; give numbers of 1, 2, 4, 8 or 16 bytes"
            )));
        }
    }
    Ok(Array(target.call_method0("finish")?, PhantomData))
}

fn in_use<E>(_: E) -> Failure {
    Failure::bad_input("another call is writing to this array; wait for it, or give another array")
}

fn copied<T: Element + Copy>(array: &Object<'_>) -> Result<Vec<T>> {
    let array = array.cast::<PyArray1<T>>().map_err(PyErr::from)?.try_readonly().map_err(in_use)?;
    Ok(memory::collect(array.as_slice().map_err(PyErr::from)?.iter().copied())?)
}

fn write<T: Element + Send>(
    flat: &Object<'_>,
    fill: impl FnOnce(&mut [T]) -> Result<()> + Send,
) -> Result<()> {
    let array = flat.cast::<PyArray1<T>>().map_err(PyErr::from)?;
    let mut borrowed = array.try_readwrite().map_err(in_use)?;
    let buffer = borrowed.as_slice_mut().map_err(PyErr::from)?;
    run(flat.py(), || fill(buffer))
}
