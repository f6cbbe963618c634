//! The return words of a bispecial factor, as loops through its branch.

use cap_sets::{BigInt, Interval, Real};
use num_traits::Zero;

use super::induction::{Induction, LEFT, RIGHT, opposite};
use crate::Result;

/// A return word of a branch's factor.
pub(super) struct Loop {
    pub(super) letters: BigInt,
    /// The sum of the offsets of its sides.
    pub(super) offset: Real,
    /// The points that take it, less the branch's origin.
    pub(super) points: Interval,
}

impl Induction {
    /// The points of a branch that leave by one side.
    fn leaving(&self, place: usize, side: usize) -> Result<Interval> {
        let (end, split) = (self.side(place, side).offset.clone(), self.split(place));
        let (left, right) = if side == LEFT { (end, split) } else { (split, end) };
        Ok(Interval::closed_open(left, right)?)
    }

    /// Loops through a branch that some points take. A shortest one is among them.
    pub(super) fn loops(&self, place: usize) -> Result<Vec<Loop>> {
        let mut loops = Vec::new();
        for side in [LEFT, RIGHT] {
            let (first, points) = (self.side(place, side), self.leaving(place, side)?);
            let (mut letters, mut offset) = (first.letters.clone(), first.offset.clone());
            let other = first.target;
            if other == place {
                loops.push(Loop { letters, offset, points });
                continue;
            }
            // Where the other branch leads to itself, take the points that leave it soonest.
            let circling = self.side(other, opposite(side));
            if circling.target == other {
                let laps: BigInt = (-self.split(other)).div_floor(&circling.offset)? + 1;
                if !laps.is_zero() {
                    letters += &circling.letters * &laps;
                    offset += &circling.offset * &laps;
                }
            }
            for way_back in [LEFT, RIGHT] {
                let last = self.side(other, way_back);
                if last.target != place {
                    continue;
                }
                if let Some(points) =
                    self.leaving(other, way_back)?.translated(&offset).overlap(&points)?
                {
                    let (letters, offset) = (&letters + &last.letters, &offset + &last.offset);
                    loops.push(Loop { letters, offset, points });
                }
            }
        }
        Ok(loops)
    }

    /// A shortest return word of a branch's factor.
    pub(super) fn shortest_loop(&self, place: usize) -> Result<Loop> {
        let shortest = self.loops(place)?.into_iter().min_by(|x, y| x.letters.cmp(&y.letters));
        Ok(shortest.expect("every point returns to its branch"))
    }
}
