//! Reading the file that `wavelet analyze` writes.

use std::path::Path;

use cap_arith::ErrorKind;
use cap_wavelet::{CoefficientFile, Contents};

use crate::failure::{Failure, Result};
use crate::input;

/// A message of serde's may quote a whole field.
const MAX_CAUSE_BYTES: usize = 1000;

fn invalid(cause: &impl ToString) -> Failure {
    let cause = cause.to_string();
    let cause = if cause.len() > MAX_CAUSE_BYTES { cap_arith::abbreviate(&cause) } else { cause };
    Failure::bad_input(format!(
        "this is no valid coefficient file: {cause}; `cutproj wavelet analyze` writes one"
    ))
}

fn open(text: &str) -> Result<Contents> {
    let file: CoefficientFile =
        serde_json::from_str(text).map_err(|error| match error.is_eof() {
            true => Failure::bad_input(format!(
                "the coefficient file is truncated: {error}; analyze the signal again"
            )),
            false => invalid(&error),
        })?;
    file.open().map_err(|error| match error.kind() {
        ErrorKind::BadInput => invalid(&error),
        _ => error.into(),
    })
}

pub(super) fn read(path: &Path) -> Result<Contents> {
    open(&input::read_coefficient_text(path)?).map_err(|failure| failure.about(input::name(path)))
}
