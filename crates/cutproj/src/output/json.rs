//! The JSON shapes NUM, INT and VEC.

use std::io::Write;

use cap_arith::{BigInt, ErrorKind, Real};
use cap_sets::{Distance, Letter, LetterNames};
use serde_json::{Value, json};

use crate::failure::{Failure, Result, warn};

/// The field `exact` of a NUM, in the spelling that both this program and SageMath read.
pub(crate) fn exact(x: &Real) -> String {
    x.to_sage()
}

/// The shape NUM. Its `approx` is null beyond the range of f64.
pub(crate) fn num(x: &Real) -> Result<Value> {
    Ok(json!({"exact": exact(x), "approx": x.to_f64()?}))
}

pub(crate) fn nums<'a>(numbers: impl IntoIterator<Item = &'a Real>) -> Result<Value> {
    numbers.into_iter().map(num).collect()
}

/// Null for `None`.
pub(crate) fn optional_num(x: Option<&Real>) -> Result<Value> {
    x.map_or(Ok(Value::Null), num)
}

/// The shape INT: a string, as many readers would round a long JSON number.
pub(crate) fn int(n: &BigInt) -> Value {
    n.to_string().into()
}

pub(crate) fn ints(numbers: &[BigInt]) -> Value {
    numbers.iter().map(int).collect()
}

/// A list of letters, each as a string.
pub(crate) fn letters(letters: &[Letter], names: LetterNames) -> Value {
    names.spell(letters).chars().map(String::from).collect()
}

/// The shape VEC.
pub(crate) fn vec(distance: &Distance) -> Result<Value> {
    Ok(json!({
        "a": int(distance.vector().a()),
        "b": int(distance.vector().b()),
        "value": num(distance.value())?,
        "star": num(distance.star())?,
    }))
}

/// An object whose lists may be too long to hold in memory.
pub(crate) struct Object<'a> {
    out: &'a mut dyn Write,
    before: char,
}

impl<'a> Object<'a> {
    pub(crate) fn new(out: &'a mut dyn Write) -> Self {
        Self { out, before: '{' }
    }

    fn name(&mut self, name: &str) -> Result<()> {
        let before = std::mem::replace(&mut self.before, ',');
        Ok(write!(self.out, "{before}\n  \"{name}\": ")?)
    }

    pub(crate) fn field(&mut self, name: &str, value: impl Into<Value>) -> Result<()> {
        self.name(name)?;
        Ok(serde_json::to_writer(&mut self.out, &value.into())?)
    }

    pub(crate) fn list(
        &mut self,
        name: &str,
        items: impl ExactSizeIterator<Item = Result<Value>>,
    ) -> Result<()> {
        self.name(name)?;
        self.out.write_all(b"[")?;
        let mut progress = super::Progress::new(items.len() as u64);
        for (place, item) in items.enumerate() {
            self.out.write_all(if place == 0 { b"\n    " } else { b",\n    " })?;
            serde_json::to_writer(&mut self.out, &item?)?;
            progress.advance(1);
        }
        Ok(self.out.write_all(b"\n  ]")?)
    }

    /// A list of lists of small integers, without making a `Value` of each.
    pub(crate) fn integer_lists(
        &mut self,
        name: &str,
        lists: &[Vec<impl itoa::Integer>],
    ) -> Result<()> {
        self.name(name)?;
        self.out.write_all(b"[")?;
        for (row, list) in lists.iter().enumerate() {
            self.out.write_all(if row == 0 { b"\n    [" } else { b",\n    [" })?;
            for (place, &n) in list.iter().enumerate() {
                self.out.write_all(if place == 0 { b"" } else { b"," })?;
                self.out.write_all(itoa::Buffer::new().format(n).as_bytes())?;
            }
            self.out.write_all(b"]")?;
        }
        Ok(self.out.write_all(b"\n  ]")?)
    }

    /// After at least one field.
    pub(crate) fn finish(self) -> Result<()> {
        Ok(self.out.write_all(b"\n}\n")?)
    }
}

/// `a`, `a and b`, or `a, b and c`.
fn in_words(names: &[&str]) -> String {
    match names {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => names.concat(),
    }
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
            Err(failure)
                if matches!(
                    failure.kind(),
                    Some(ErrorKind::LimitReached | ErrorKind::Undecided)
                ) =>
            {
                warn(format!("{} left out: {}", in_words(fields), failure.message()));
                self.0.extend(fields);
                Ok(None)
            }
            Err(failure) => Err(failure),
        }
    }

    /// Notes a field whose absence the report explains in its own way.
    pub(crate) fn name(&mut self, field: &'static str) {
        self.0.push(field);
    }

    /// The value of the JSON field `undecided`.
    pub(crate) fn fields(&self) -> &[&'static str] {
        &self.0
    }
}

/// The value of the JSON field `not_requested`: those of the fields that no flag asked for, each
/// given with whether one did.
pub(crate) fn not_requested(fields: &[(&str, bool)]) -> Value {
    fields.iter().filter(|(_, is_requested)| !is_requested).map(|(name, _)| *name).collect()
}
