//! Follows a mechanical word digit by digit, in constant time and memory.

/// The number `constant` − `steps`·α, as a function of the slope α.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Bound {
    pub(super) constant: i64,
    pub(super) steps: i64,
}

/// The number of digits read, and the number of 1s among them.
#[derive(Clone, Copy, Debug, Default)]
struct Point {
    steps: i64,
    ones: i64,
}

/// The lines with ⌊β + kα⌋ equal to the number of 1s among the first k digits, for each k so far.
///
/// # Invariant
///
/// `rise`/`run` is the simplest slope of such a line. Each point has a remainder from 0 to
/// `run` − 1: how far that line passes above it, in units of 1/`run`. The points of the least and
/// of the greatest remainder are the convex hulls' edges that the lines lean on, and the first
/// and the last of each kind imply all the other conditions on α in \[0, 1\] and β. A new point
/// whose remainder is just outside tilts the line about one of them. One further outside fits no
/// line.
///
/// After 0, 1, 0 the slope is 1/2 and the remainders are 0, 1, 0, 1. Another 0 has the remainder 2,
/// which tilts the slope to 1/3, and a third tilts it to 1/4. After 1, 1 a second 0 has the
/// remainder 4 for the slope 2/3, and is refused.
#[derive(Clone, Copy, Debug)]
pub(super) struct DigitalLine {
    rise: i64,
    run: i64,
    last: Point,
    remainder: i64,
    /// The first and the last point of remainder 0.
    nearest: [Point; 2],
    /// The first and the last point of remainder `run` − 1.
    farthest: [Point; 2],
}

impl DigitalLine {
    /// Before any digit.
    pub(super) fn new() -> Self {
        let origin = Point::default();
        Self {
            rise: 0,
            run: 1,
            last: origin,
            remainder: 0,
            nearest: [origin; 2],
            farthest: [origin; 2],
        }
    }

    /// Reads a digit. If no line fits any longer it returns `false`, and must not be used again.
    #[inline]
    pub(super) fn push(&mut self, digit: i64) -> bool {
        self.last = Point { steps: self.last.steps + 1, ones: self.last.ones + digit };
        self.remainder += self.rise - digit * self.run;
        if self.remainder == -1 {
            self.tilt_about(self.nearest[0]);
            self.farthest[0] = self.farthest[1];
            self.remainder = 0;
        } else if self.remainder == self.run {
            self.tilt_about(self.farthest[0]);
            self.nearest[0] = self.nearest[1];
            self.remainder = self.run - 1;
        }
        if self.remainder == 0 {
            self.nearest[1] = self.last;
        }
        if self.remainder == self.run - 1 {
            self.farthest[1] = self.last;
        }
        (0..self.run).contains(&self.remainder)
    }

    fn tilt_about(&mut self, pivot: Point) {
        (self.rise, self.run) = (self.last.ones - pivot.ones, self.last.steps - pivot.steps);
    }

    /// β is at least both of these.
    pub(super) fn lower_bounds(&self) -> [Bound; 2] {
        self.nearest.map(|point| Bound { constant: point.ones, steps: point.steps })
    }

    /// β is below both of these.
    pub(super) fn upper_bounds(&self) -> [Bound; 2] {
        self.farthest.map(|point| Bound { constant: point.ones + 1, steps: point.steps })
    }
}
