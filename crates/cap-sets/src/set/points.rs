//! Iterators over the points.

use std::iter::FusedIterator;

use cap_arith::{BigInt, Interval, IntoInteger, LatticePoint};
use num_traits::ToPrimitive;

use super::CutProjectSet;
use crate::limits::MAX_ITERATED;
use crate::orbit::Cursor;
use crate::{Error, Letter, Result};

/// Below this many points, single steps are faster than a jump.
const MIN_JUMP: u64 = 32;

/// Successive points of a set, rightwards or leftwards. Each costs two integer additions, and
/// `nth` and `skip` jump in logarithmic time.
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
    cursor: Cursor,
    /// What each letter adds, in the direction of travel.
    steps: [LatticePoint; 3],
    remaining: u64,
    exception: Option<Exception>,
}

/// A singular point that lies ahead.
#[derive(Clone, Debug)]
struct Exception {
    /// How many points remain when it is reached.
    remaining: u64,
    /// The point, if the set has it and the strip does not. Otherwise the strip's is left out.
    added: Option<LatticePoint>,
}

impl Points {
    fn next_in_strip(&mut self) -> LatticePoint {
        let following = &self.next + &self.steps[self.cursor.step().index()];
        std::mem::replace(&mut self.next, following)
    }
}

impl Iterator for Points {
    type Item = LatticePoint;

    fn next(&mut self) -> Option<LatticePoint> {
        let exception = self.exception.take_if(|ahead| ahead.remaining == self.remaining);
        self.remaining = self.remaining.checked_sub(1)?;
        match exception {
            Some(Exception { added: Some(point), .. }) => return Some(point),
            Some(Exception { added: None, .. }) => _ = self.next_in_strip(),
            None => {}
        }
        Some(self.next_in_strip())
    }

    /// In O(log n), and so are `skip` and each step of `step_by`.
    fn nth(&mut self, n: usize) -> Option<LatticePoint> {
        let skipped = self.remaining.min(n as u64);
        self.remaining -= skipped;
        let in_strip = match self.exception.take_if(|passed| passed.remaining > self.remaining) {
            Some(Exception { added: Some(_), .. }) => skipped - 1,
            Some(Exception { added: None, .. }) => skipped + 1,
            None => skipped,
        };
        if in_strip < MIN_JUMP {
            (0..in_strip).for_each(|_| _ = self.next_in_strip());
        } else {
            let (firsts, seconds) = self.cursor.jump(in_strip);
            self.next += &self.steps[Letter::A.index()] * firsts;
            self.next += &self.steps[Letter::C.index()] * seconds;
        }
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let remaining = usize::try_from(self.remaining).ok();
        (remaining.unwrap_or(usize::MAX), remaining)
    }
}

impl FusedIterator for Points {}

impl CutProjectSet {
    /// The points xₙ, xₙ₊₁, … as lattice coordinates of any size.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn points_from(&self, n: impl IntoInteger) -> Result<Points> {
        self.points(n.into_integer(), 1, MAX_ITERATED - 1)
    }

    /// The points xₙ₋₁, xₙ₋₂, …, going left from an index.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn points_before(&self, n: impl IntoInteger) -> Result<Points> {
        self.points(n.into_integer() - 1, -1, MAX_ITERATED - 1)
    }

    /// The points in a range of x, from left to right.
    ///
    /// # Errors
    /// If there are [`MAX_ITERATED`] or more, or an end cannot be told from a point.
    ///
    /// ```
    /// let set = cap_sets::Preset::Fibonacci.set();
    /// let points = set.points_in(&"[0,6)".parse()?)?.map(|point| format!("{:.2}", set.value(&point)));
    /// assert_eq!(points.collect::<Vec<_>>(), ["0.00", "2.62", "5.24"]);
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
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
            .expect("only one point is added to the strip");
        let exception = self.0.singular.as_ref().and_then(|singular| {
            // A removed point lies just left of its index.
            let ahead =
                (&singular.index - &n) * direction + u8::from(!singular.is_added && direction < 0);
            let ahead = ahead.to_u64().filter(|&ahead| singular.is_added || ahead > 0)?;
            let added = singular.is_added.then(|| singular.point.clone());
            Some(Exception { remaining: count.checked_sub(ahead)?, added })
        });
        let cursor = self.0.strip.orbit.cursor(&first, count + 1)?;
        let cursor = if direction < 0 { cursor.reversed() } else { cursor };
        Ok(Points {
            next: self.0.strip.point(&first)?,
            cursor,
            steps: Letter::ALL
                .map(|letter| self.distance(letter).vector() * BigInt::from(direction)),
            remaining: count,
            exception,
        })
    }
}
