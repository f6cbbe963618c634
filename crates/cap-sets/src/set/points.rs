//! Iterators over the points.

use std::iter::FusedIterator;

use cap_arith::{BigInt, Interval, IntoInteger, LatticePoint};
use num_traits::ToPrimitive;

use super::CutProjectSet;
use crate::limits::MAX_ITERATED;
use crate::{Error, Letter, Letters, Result};

/// Successive points of a set, rightwards or leftwards. Each costs two integer additions.
///
/// It ends after [`MAX_ITERATED`] points at the latest.
///
/// ```
/// use cap_sets::{LatticePoint, Preset};
///
/// let left: Vec<_> = Preset::Paper.set().points_before(0)?.take(2).collect();
/// assert_eq!(left, [LatticePoint::new(0, -1), LatticePoint::new(-1, -2)]);
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Points {
    /// The next point of the strip, and the letters from it on.
    next: LatticePoint,
    letters: Letters,
    steps: [LatticePoint; 3],
    remaining: u64,
    /// How many points remain when the singular one is reached, and that point if it is added.
    exception: Option<(u64, Option<LatticePoint>)>,
}

impl Points {
    fn next_in_strip(&mut self) -> Option<LatticePoint> {
        let following = &self.next + &self.steps[self.letters.next()?.index()];
        Some(std::mem::replace(&mut self.next, following))
    }
}

impl Iterator for Points {
    type Item = LatticePoint;

    fn next(&mut self) -> Option<LatticePoint> {
        let exception = self.exception.take_if(|(at, _)| *at == self.remaining);
        self.remaining = self.remaining.checked_sub(1)?;
        match exception {
            Some((_, Some(added))) => Some(added),
            Some((_, None)) => self.next_in_strip().and_then(|_| self.next_in_strip()),
            None => self.next_in_strip(),
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let remaining = usize::try_from(self.remaining).ok();
        (remaining.unwrap_or(usize::MAX), remaining)
    }
}

impl FusedIterator for Points {}

impl CutProjectSet {
    /// xₙ, xₙ₊₁, ….
    pub fn points_from(&self, n: impl IntoInteger) -> Result<Points> {
        self.points(n.into_integer(), 1, MAX_ITERATED - 1)
    }

    /// xₙ₋₁, xₙ₋₂, ….
    pub fn points_before(&self, n: impl IntoInteger) -> Result<Points> {
        self.points(n.into_integer() - 1, -1, MAX_ITERATED - 1)
    }

    /// The points in a range of x, from left to right.
    ///
    /// # Errors
    /// If there are [`MAX_ITERATED`] or more.
    pub fn points_in(&self, range: &Interval) -> Result<Points> {
        let indices = self.indices_in(range)?;
        let count = (indices.end - &indices.start).to_u64().filter(|&count| count < MAX_ITERATED);
        let advice = "count them instead, or take a shorter range";
        let count = count.ok_or(Error::limit("the points to list", MAX_ITERATED, advice))?;
        self.points(indices.start, 1, count)
    }

    /// From xₙ, in the direction ±1.
    fn points(&self, n: BigInt, direction: i32, count: u64) -> Result<Points> {
        let first = (self.strip_index(&n).or_else(|| self.strip_index(&(&n + direction))))
            .unwrap_or_default();
        let exception = self.0.singular.as_ref().and_then(|singular| {
            // A removed point lies just left of its index.
            let ahead =
                (&singular.index - &n) * direction + u8::from(!singular.is_added && direction < 0);
            let ahead = ahead.to_u64().filter(|&ahead| singular.is_added || ahead > 0)?;
            Some((count.checked_sub(ahead)?, singular.is_added.then(|| singular.point.clone())))
        });
        let cursor = self.0.strip.orbit.cursor(&first, count + 1)?;
        let cursor = if direction < 0 { cursor.reversed() } else { cursor };
        Ok(Points {
            next: self.0.strip.point(&first)?,
            letters: Letters::new(cursor, Letter::ALL, count + 1),
            steps: Letter::ALL
                .map(|letter| self.distance(letter).vector() * BigInt::from(direction)),
            remaining: count,
            exception,
        })
    }
}
