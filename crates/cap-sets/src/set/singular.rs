//! Windows that are closed, or open, at both ends.

use std::cmp::Ordering;

use cap_arith::{BigInt, End, ErrorKind, Interval, LatticePoint, Module, Real};

use super::strip::Strip;
use crate::Result;

/// A half-open window with the same points, but for the exception if there is one.
///
/// An end that no theorem relates to Z + Zε counts as outside. That is no guess: if a star did
/// equal it, comparing the two would end undecided. Where only the search gave out, such a
/// comparison could succeed, so that is an error.
pub(super) fn half_open(
    internal: &Module,
    window: &Interval,
) -> Result<(Interval, Option<LatticePoint>)> {
    if window.is_half_open() {
        return Ok((window.clone(), None));
    }
    let point_of = |end: &Real| match internal.point_of(end) {
        Err(error)
            if error.kind() == ErrorKind::Undecided
                && !(end + internal.generator()).is_decidable() =>
        {
            Ok(None)
        }
        other => other,
    };
    let kind = window.ends().0;
    let (ends, exception) = match (point_of(window.left())?, point_of(window.right())?) {
        (_, None) => ((kind, kind.opposite()), None),
        (None, _) => ((kind.opposite(), kind), None),
        (left, right) => ((End::Closed, End::Open), if kind == End::Closed { right } else { left }),
    };
    Ok((window.with_ends(ends), exception))
}

/// The point that a singular window adds to the strip, or takes from it.
pub(super) struct Singular {
    pub(super) point: LatticePoint,
    value: Real,
    pub(super) is_added: bool,
    /// The set's index of an added point, or of the point after a removed one.
    pub(super) index: BigInt,
    /// What takes the set's indices below that one to the strip's.
    shift_below: i32,
}

impl Singular {
    pub(super) fn new(
        point: LatticePoint,
        window: &Interval,
        physical: &Module,
        strip: &Strip,
    ) -> Result<Self> {
        let value = physical.value(&point);
        let is_added = window.ends().0 == End::Closed;
        // Indices count from 0, so a negative exception moves those on its left.
        let shift_below = i32::from(value.sign()?.is_lt()) * if is_added { 1 } else { -1 };
        Ok(Self {
            index: strip.first_index(&value, End::Closed)? - shift_below,
            point,
            value,
            is_added,
            shift_below,
        })
    }

    fn shift_above(&self) -> i32 {
        self.shift_below + if self.is_added { -1 } else { 1 }
    }

    /// The strip's index of the set's n-th point, or `None` for an added point.
    pub(super) fn strip_index(&self, n: &BigInt) -> Option<BigInt> {
        match n.cmp(&self.index) {
            Ordering::Less => Some(n + self.shift_below),
            Ordering::Equal if self.is_added => None,
            _ => Some(n + self.shift_above()),
        }
    }

    /// The set's index of the least point ≥ x, or > x at an open end, from the strip's.
    pub(super) fn set_index(&self, strip_index: BigInt, x: &Real, end: End) -> Result<BigInt> {
        let side = self.value.compare(x)?;
        let is_before = side.is_lt() || (side.is_eq() && end == End::Open);
        Ok(strip_index - if is_before { self.shift_above() } else { self.shift_below })
    }
}
