//! The JSON shapes NUM, INT and VEC.

use cap_arith::{BigInt, ErrorKind, Real};
use cap_sets::Distance;
use serde_json::{Value, json};

use crate::failure::{Failure, Result, warn};

/// `approx` is null beyond the range of f64.
pub(crate) fn num(x: &Real) -> Result<Value> {
    Ok(json!({"exact": x.to_string(), "approx": x.to_f64()?}))
}

/// Null for `None`.
pub(crate) fn optional_num(x: Option<&Real>) -> Result<Value> {
    x.map_or(Ok(Value::Null), num)
}

pub(crate) fn int(n: &BigInt) -> Value {
    n.to_string().into()
}

pub(crate) fn ints(numbers: &[BigInt]) -> Value {
    numbers.iter().map(int).collect()
}

pub(crate) fn vec(distance: &Distance) -> Result<Value> {
    Ok(json!({
        "a": int(distance.vector().a()),
        "b": int(distance.vector().b()),
        "value": num(distance.value())?,
        "star": num(distance.star())?,
    }))
}

/// The fields of a report that are left null, because they are undecided or past a limit.
#[derive(Default)]
pub(crate) struct Undecided(Vec<&'static str>);

impl Undecided {
    /// The value, or `None` with a warning and the fields noted. Bad input stays an error.
    pub(crate) fn attempt<T>(
        &mut self,
        fields: &[&'static str],
        result: Result<T, impl Into<Failure>>,
    ) -> Result<Option<T>> {
        match result.map_err(Into::into) {
            Ok(value) => Ok(Some(value)),
            Err(failure) if failure.kind().is_some_and(|kind| kind != ErrorKind::BadInput) => {
                warn(format!("{} left out: {}", fields.join(" and "), failure.message()));
                self.0.extend(fields);
                Ok(None)
            }
            Err(failure) => Err(failure),
        }
    }

    pub(crate) fn fields(&self) -> &[&'static str] {
        &self.0
    }
}
