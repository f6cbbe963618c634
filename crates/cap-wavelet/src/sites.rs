//! Positions as floats.

use std::cmp::Ordering;

use cap_sets::arith::checkpoint;

use crate::Result;

/// So many items are sorted in a few hundredths of a second.
const SORTED_AT_ONCE: usize = 1 << 18;

/// Positions are far from 0 if they are more than so many times their span away from it.
const FAR: f64 = 4.0;

/// The first of some finite positions if they are far from 0, and otherwise 0. Subtracting it from
/// any of them is exact, by Sterbenz's lemma, and leaves digits for midpoints and shifts.
pub(crate) fn local_origin(positions: &[f64]) -> f64 {
    let Some(&first) = positions.first() else { return 0.0 };
    let span = positions.iter().fold(0.0, |span, x| (x - first).abs().max(span));
    if first.abs() > FAR * span { first } else { 0.0 }
}

/// An unstable sort that can be cancelled: a long list is split at its median until it is short.
pub(crate) fn sort_by<T>(list: &mut [T], compare: &impl Fn(&T, &T) -> Ordering) -> Result<()> {
    checkpoint()?;
    if list.len() <= SORTED_AT_ONCE {
        list.sort_unstable_by(compare);
    } else if !list.is_sorted_by(|left, right| compare(left, right).is_le()) {
        let (lower, _, upper) = list.select_nth_unstable_by(list.len() / 2, compare);
        sort_by(lower, compare)?;
        sort_by(upper, compare)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_list_is_sorted_in_pieces() {
        let mut list: Vec<usize> = (0..SORTED_AT_ONCE + 9).map(|k| k * k % 100_003).collect();
        let mut expected = list.clone();
        expected.sort_unstable();
        sort_by(&mut list, &usize::cmp).unwrap();
        assert_eq!(list, expected);
    }
}
