//! Positions as floats.

/// Positions are far from 0 if they are more than so many times their span away from it.
const FAR: f64 = 4.0;

/// The first of some finite positions if they are far from 0, and otherwise 0. Subtracting it from
/// any of them is exact, by Sterbenz's lemma, and leaves digits for midpoints and shifts.
pub(crate) fn local_origin(positions: &[f64]) -> f64 {
    let Some(&first) = positions.first() else { return 0.0 };
    let span = positions.iter().fold(0.0, |span, x| (x - first).abs().max(span));
    if first.abs() > FAR * span { first } else { 0.0 }
}
