//! Numbers such as −999 that archives write where a value is missing.

use super::rows::{Request, Rows};

const USUAL: [f64; 16] = [
    -99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -99999.0, 99.99, 99.999, 999.0, 999.9,
    9999.0, 99999.0, -32768.0, 9.9e37,
];

/// Makes the samples that the user names missing, and warns of a usual sentinel that stands far
/// outside all the other samples.
pub(super) fn mark_missing(rows: &mut Rows, request: &Request<'_>) {
    for y in rows.y.iter_mut().filter(|y| request.missing.contains(y)) {
        *y = f64::NAN;
    }
    let others = || rows.y.iter().copied().filter(|y| y.is_finite() && !USUAL.contains(y));
    let least = others().fold(f64::INFINITY, f64::min);
    let greatest = others().fold(f64::NEG_INFINITY, f64::max);
    let range = greatest - least;
    let is_far_out = |y: &f64| range > 0.0 && (*y < least - range || *y > greatest + range);
    if let Some(row) = rows.y.iter().position(|y| is_far_out(y) && USUAL.contains(y)) {
        let value = rows.y[row];
        (request.warn)(format!(
            "{}: {value:?} is taken for a sample, though it is far from all others; if it marks a missing value, add --missing {value:?}",
            rows.place(row)
        ));
    }
}
