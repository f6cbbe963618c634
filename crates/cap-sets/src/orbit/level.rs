//! One level of the towers: the first return of a rotation to an interval around 0, with the
//! number of visits that each return pays to a target. See "The n-th point" in docs/methods.md.

use std::fmt::Debug;

use cap_arith::BigInt;
use num_integer::Integer;
use num_traits::{NumAssignRef, NumRef, Signed};

/// What a length of orbit is given in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Measure {
    /// Steps of the rotation.
    Steps,
    /// Those of its points that lie in the target.
    Visits,
}

/// Machine words, or big integers.
pub(super) trait Scalar:
    Integer + Signed + NumRef + NumAssignRef + Clone + Debug + Into<BigInt>
{
}
impl Scalar for i64 {}
impl Scalar for BigInt {}

const LEFT: usize = 0;
const RIGHT: usize = 1;

/// The side of 0 on which a point lies. 0 itself is on the right.
fn side<T: Scalar>(point: &T) -> usize {
    usize::from(!point.is_negative())
}

/// The first return to the interval [−s, r), which moves its left side [−s, 0) by r and its right
/// side [0, r) by −s.
///
/// **Invariant.** The return from y takes `heights[side(y)]` steps of the rotation. Counting y and
/// not the point where it lands, it visits the target `visits[side(y)]` times, plus one if y is at
/// or right of `breaks[0]` on the same side, less one if it is so of `breaks[1]`. The breaks are the
/// two points whose returns pass through the ends of the target.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Level<T> {
    /// What a return adds on each side: r and −s.
    shifts: [T; 2],
    heights: [T; 2],
    visits: [T; 2],
    breaks: [T; 2],
}

/// A stretch of the orbit of 0, which is followed until a budget is spent.
pub(super) struct Walk<T> {
    /// What the budget is given in. The result counts the other.
    pub(super) measure: Measure,
    pub(super) position: T,
    pub(super) budget: T,
    pub(super) result: T,
}

impl<T: Scalar> Level<T> {
    /// The rotation t ↦ t + step of Z/q itself, on [step − q, step), where every return is one
    /// step. The target is [from, from + length).
    pub(super) fn first(q: T, step: T, from: T, length: T) -> Self {
        let left_end = step.clone() - &q;
        let enter_offset = (from - &left_end).mod_floor(&q);
        let overhang = length - (q.clone() - &enter_offset);
        // A target that runs off the right end goes on at the left one.
        let wraps = !overhang.is_negative();
        let breaks = [enter_offset, overhang.mod_floor(&q)].map(|offset| offset + &left_end);
        let count = |holds: bool| if holds { T::one() } else { T::zero() };
        let left_of_zero =
            count(wraps) + count(breaks[0].is_negative()) - count(breaks[1].is_negative());
        Self {
            shifts: [step, left_end],
            heights: [T::one(), T::one()],
            visits: [count(wraps), left_of_zero],
            breaks,
        }
    }

    fn visits_from(&self, point: &T) -> T {
        let has_passed = |place: &T| side(place) == side(point) && point >= place;
        let visits = self.visits[side(point)].clone();
        match (has_passed(&self.breaks[0]), has_passed(&self.breaks[1])) {
            (true, false) => visits + T::one(),
            (false, true) => visits - T::one(),
            _ => visits,
        }
    }

    /// The next level, by one division of Euclid's algorithm, or `None` at [−1, 1).
    ///
    /// The longer side is cut back by as many lengths of the shorter as leave something. Those
    /// lengths are the *floors*. A return from the shorter side used to land on the outermost
    /// floor, and now goes on through each floor, by one old return apiece, until it is back in the
    /// interval. Returns from what is left of the longer side do not change.
    ///
    /// Take t ↦ t + 3 on Z/8, with the target [−3, 1). The first level is [−5, 3), with the visits
    /// [0, 1] and the breaks −3 and 1. The left side is longer, and loses one floor, [−5, −2). The
    /// break −3 is on it, and is reached from 2, so it moves there. The next level is [−2, 3), with
    /// the heights [1, 2], the visits [1, 1] and the breaks 2 and 1. Indeed the returns 0 → −5 → −2,
    /// 1 → −4 → −1 and 2 → −3 → 0 visit the target once, not at all, and once.
    pub(super) fn induce(&self) -> Option<Self> {
        let right_length = self.shifts[LEFT].clone();
        let left_length = -self.shifts[RIGHT].clone();
        let (short_side, long_side, floors) = match right_length.cmp(&left_length) {
            std::cmp::Ordering::Equal => return None,
            std::cmp::Ordering::Greater => {
                (LEFT, RIGHT, (right_length.clone() - T::one()) / &left_length)
            }
            std::cmp::Ordering::Less => {
                (RIGHT, LEFT, (left_length.clone() - T::one()) / &right_length)
            }
        };
        let mut next = self.clone();
        next.shifts[short_side] += floors.clone() * &self.shifts[long_side];
        next.heights[short_side] += floors.clone() * &self.heights[long_side];
        next.visits[short_side] += floors.clone() * &self.visits[long_side];
        // That counted each floor as if it were left of the breaks. Now correct for those that
        // lie right of one, and move a break that was cut off to the point that reaches it.
        for (place, change) in next.breaks.iter_mut().zip([T::one(), -T::one()]) {
            let floors_past_break = if side(place) == short_side {
                // It is met in the first of the old returns, as before.
                continue;
            } else if long_side == RIGHT && *place < next.shifts[LEFT] {
                // It stays in the interval, and all the floors are right of it.
                floors.clone()
            } else if long_side == RIGHT {
                // It is on a floor. The return goes leftwards, so the earlier ones are right of it.
                let earlier = (right_length.clone() - T::one() - &*place) / &left_length;
                *place += earlier.clone() * &left_length - &right_length;
                earlier
            } else if *place < next.shifts[RIGHT] {
                // It is on a floor. The return goes rightwards, so the later ones are right of it,
                // and so is all that remains of the left side.
                let (earlier, offset) = (left_length.clone() + &*place).div_rem(&right_length);
                *place = offset;
                next.visits[LEFT] += &change;
                floors.clone() - T::one() - earlier
            } else {
                // It stays in the interval, and all the floors are left of it.
                T::zero()
            };
            next.visits[short_side] += floors_past_break * change;
        }
        Some(next)
    }

    /// How many returns in a row from a point have the same side and the same visits: those
    /// before it crosses a break, or 0.
    fn equal_returns_from(&self, point: &T) -> T {
        let breaks = self.breaks.iter().filter(|place| side(*place) == side(point));
        let zero = T::zero();
        let room = if side(point) == RIGHT {
            point.clone() - breaks.filter(|&place| place <= point).max().unwrap_or(&zero)
        } else {
            breaks.filter(|&place| place > point).min().unwrap_or(&zero).clone() - point - T::one()
        };
        room / self.shifts[side(point)].abs() + T::one()
    }

    /// Takes this level's returns for as long as the budget allows.
    pub(super) fn advance(&self, walk: &mut Walk<T>) {
        for taken in 0u32.. {
            let side = side(&walk.position);
            let visits = self.visits_from(&walk.position);
            let (cost, gain) = match walk.measure {
                Measure::Steps => (&self.heights[side], &visits),
                Measure::Visits => (&visits, &self.heights[side]),
            };
            if *cost > walk.budget {
                return;
            }
            // Most partial quotients are small, and then divisions cost more than they save.
            if taken < 3 {
                walk.budget -= cost;
                walk.result += gain;
                walk.position += &self.shifts[side];
                continue;
            }
            let mut run = self.equal_returns_from(&walk.position);
            if !cost.is_zero() {
                run = run.min(walk.budget.clone() / cost);
            }
            walk.budget -= run.clone() * cost;
            walk.result += run.clone() * gain;
            walk.position += run * &self.shifts[side];
        }
    }

    /// The cost of the return from 0. It grows from level to level.
    pub(super) fn first_cost(&self, measure: Measure) -> T {
        match measure {
            Measure::Steps => self.heights[RIGHT].clone(),
            Measure::Visits => self.visits_from(&T::zero()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_case_is_as_told() {
        let first = Level::first(8i64, 3, -3, 4);
        assert_eq!((first.shifts, first.visits, first.breaks), ([3, -5], [0, 1], [-3, 1]));
        let next = Level { shifts: [3, -2], heights: [1, 2], visits: [1, 1], breaks: [2, 1] };
        assert_eq!(first.induce().as_ref(), Some(&next));
        assert_eq!([0, 1, 2].map(|point| next.visits_from(&point)), [1, 0, 1]);
    }
}
