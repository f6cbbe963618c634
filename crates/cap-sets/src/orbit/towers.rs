//! Counts the visits of a rotation of Z/q to an interval, and inverts the count, in O(log q).
//!
//! Euclid's algorithm gives nested intervals [−s, r) around 0. The first return to one moves its
//! left part by r and its right part by −s, and each return is a run of returns to the interval
//! before. So a prefix of the orbit of 0 splits greedily into a few runs at each level.
//!
//! A return takes a fixed number of steps. Its visits vary with the starting point only at the
//! two places that are carried onto the ends of the target, which are tracked from level to level.

use std::fmt::Debug;

use cap_arith::BigInt;
use num_integer::Integer;
use num_traits::{NumAssignRef, NumRef, Signed, ToPrimitive};

/// Up to this many bits every level is stored. Past it, levels are rebuilt from checkpoints, so
/// that memory does not grow as the square of the bits.
const MAX_STORED_BITS: u64 = 2048;

/// What a length of orbit is given in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Measure {
    Steps,
    Visits,
}

pub(crate) trait Scalar:
    Integer + Signed + NumRef + NumAssignRef + Clone + Debug + Into<BigInt>
{
}
impl Scalar for i64 {}
impl Scalar for BigInt {}

const LEFT: usize = 0;
const RIGHT: usize = 1;

fn side<T: Scalar>(y: &T) -> usize {
    usize::from(!y.is_negative())
}

#[derive(Clone)]
struct Level<T> {
    /// What a return adds on each side: r and −s.
    shifts: [T; 2],
    heights: [T; 2],
    /// The visits of a return that starts left of any break on its side.
    visits: [T; 2],
    /// From the first on, a return on its side has one visit more; from the second, one fewer.
    breaks: [T; 2],
}

impl<T: Scalar> Level<T> {
    fn visits_from(&self, y: &T) -> T {
        let passed = |z: &T| side(z) == side(y) && y >= z;
        let visits = self.visits[side(y)].clone();
        match (passed(&self.breaks[0]), passed(&self.breaks[1])) {
            (true, false) => visits + T::one(),
            (false, true) => visits - T::one(),
            _ => visits,
        }
    }

    /// The next interval, or `None` at [−1, 1).
    fn induce(&self) -> Option<Self> {
        let (r, s) = (self.shifts[LEFT].clone(), -self.shifts[RIGHT].clone());
        if r == s {
            return None;
        }
        // A return from the side `from` goes on with `runs` returns from the other side.
        let (from, other, runs) = if r > s {
            (LEFT, RIGHT, (r.clone() - T::one()) / &s)
        } else {
            (RIGHT, LEFT, (s.clone() - T::one()) / &r)
        };
        let mut next = self.clone();
        next.shifts[from] += runs.clone() * &self.shifts[other];
        next.heights[from] += runs.clone() * &self.heights[other];
        next.visits[from] += runs.clone() * &self.visits[other];
        for (z, sign) in next.breaks.iter_mut().zip([T::one(), -T::one()]) {
            if side(z) == from {
                continue;
            }
            let passed = if from == LEFT && *z < next.shifts[LEFT] {
                runs.clone()
            } else if from == LEFT {
                let earlier = (r.clone() - T::one() - &*z) / &s;
                *z += earlier.clone() * &s - &r;
                earlier
            } else if *z < next.shifts[RIGHT] {
                let earlier;
                (earlier, *z) = (s.clone() + &*z).div_rem(&r);
                next.visits[LEFT] += &sign;
                runs.clone() - T::one() - earlier
            } else {
                T::zero()
            };
            next.visits[from] += passed * sign;
        }
        Some(next)
    }

    /// How many returns in a row from y have the same side and the same visits.
    fn run_from(&self, y: &T) -> T {
        let breaks = self.breaks.iter().filter(|z| side(*z) == side(y));
        let zero = T::zero();
        let room = if side(y) == RIGHT {
            y.clone() - breaks.filter(|&z| z <= y).max().unwrap_or(&zero)
        } else {
            breaks.filter(|&z| z > y).min().unwrap_or(&zero).clone() - y - T::one()
        };
        room / self.shifts[side(y)].abs() + T::one()
    }

    /// Takes returns for as long as the budget allows.
    fn advance(&self, walk: &mut Walk<T>) {
        for taken in 0u32.. {
            let side = side(&walk.position);
            let (visits, height) = (self.visits_from(&walk.position), &self.heights[side]);
            let (cost, gain) = match walk.measure {
                Measure::Steps => (height, &visits),
                Measure::Visits => (&visits, height),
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
            let mut run = self.run_from(&walk.position);
            if !cost.is_zero() {
                run = run.min(walk.budget.clone() / cost);
            }
            walk.budget -= run.clone() * cost;
            walk.result += run.clone() * gain;
            walk.position += run * &self.shifts[side];
        }
    }

    fn first_cost(&self, measure: Measure) -> T {
        match measure {
            Measure::Steps => self.heights[RIGHT].clone(),
            Measure::Visits => self.visits_from(&T::zero()),
        }
    }
}

struct Walk<T> {
    measure: Measure,
    position: T,
    budget: T,
    result: T,
}

struct Table<T> {
    checkpoints: Vec<Level<T>>,
    stride: usize,
}

impl<T: Scalar> Table<T> {
    fn new([q, step, from, length]: [T; 4], stride: usize) -> Self {
        let shifts = [step.clone(), step - &q];
        // Offsets from the left end of the first interval.
        let enter = (from - &shifts[RIGHT]).mod_floor(&q);
        let leave = length - (q.clone() - &enter);
        let wraps = !leave.is_negative();
        let breaks = [enter, leave.mod_floor(&q)].map(|offset| offset + &shifts[RIGHT]);
        let count = |holds: bool| if holds { T::one() } else { T::zero() };
        let at_zero =
            count(wraps) + count(breaks[0].is_negative()) - count(breaks[1].is_negative());
        let first = Level {
            shifts,
            heights: [T::one(), T::one()],
            visits: [count(wraps), at_zero],
            breaks,
        };
        let checkpoints =
            std::iter::successors(Some(first), Level::induce).step_by(stride).collect();
        Self { checkpoints, stride }
    }

    /// For less than one period.
    fn convert(&self, budget: T, measure: Measure) -> BigInt {
        let used = (self.checkpoints).partition_point(|level| level.first_cost(measure) <= budget);
        let mut walk = Walk { measure, position: T::zero(), budget, result: T::zero() };
        for checkpoint in self.checkpoints[..used].iter().rev() {
            if self.stride > 1 {
                let later = std::iter::successors(checkpoint.induce(), Level::induce);
                let later: Vec<Level<T>> = later.take(self.stride - 1).collect();
                later.iter().rev().for_each(|level| level.advance(&mut walk));
            }
            checkpoint.advance(&mut walk);
        }
        walk.result.into()
    }
}

enum Tables {
    Word(Table<i64>),
    Big(Table<BigInt>),
}

pub(crate) struct Towers {
    tables: Tables,
    period: BigInt,
    visits_in_period: BigInt,
}

impl Towers {
    /// For the orbit of 0 under t ↦ t + step on Z/q, and the target [from, from + length). The
    /// step is in (0, q) and coprime to q, and the length is in (0, q].
    pub(crate) fn new(q: &BigInt, step: &BigInt, from: &BigInt, length: &BigInt) -> Self {
        let from = from.mod_floor(q) - q;
        let parts = [q, step, &from, length];
        let tables = if q.bits() < 64 {
            Tables::Word(Table::new(parts.map(|x| x.to_i64().unwrap_or_default()), 1))
        } else {
            let stride = if q.bits() <= MAX_STORED_BITS { 1 } else { q.bits().isqrt() };
            Tables::Big(Table::new(parts.map(Clone::clone), stride as usize))
        };
        Self { tables, period: q.clone(), visits_in_period: length.clone() }
    }

    /// From n ≥ 0 steps, the visits at steps 0, …, n − 1. From n visits, the step of the next.
    pub(crate) fn convert(&self, n: &BigInt, measure: Measure) -> BigInt {
        let (given, wanted) = match measure {
            Measure::Steps => (&self.period, &self.visits_in_period),
            Measure::Visits => (&self.visits_in_period, &self.period),
        };
        let (periods, rest) = n.div_rem(given);
        periods * wanted
            + match &self.tables {
                Tables::Word(table) => table.convert(rest.to_i64().unwrap_or_default(), measure),
                Tables::Big(table) => table.convert(rest, measure),
            }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every rotation and target up to a size, against a walk round the circle.
    #[test]
    fn small_circles_agree_with_walking() {
        for q in 2i64..=23 {
            let steps = (1..q).filter(|step| step.gcd(&q) == 1);
            for (step, from) in steps.flat_map(|step| (0..q).map(move |from| (step, from))) {
                for length in 1..=q {
                    let towers = Towers::new(&q.into(), &step.into(), &from.into(), &length.into());
                    let sparse = Table::new([q, step, from, length], 3);
                    let mut visits = 0;
                    for k in 0..2 * q {
                        assert_eq!(towers.convert(&k.into(), Measure::Steps), visits.into());
                        if k < q {
                            assert_eq!(sparse.convert(k, Measure::Steps), visits.into());
                        }
                        if (k * step - from).rem_euclid(q) < length {
                            assert_eq!(towers.convert(&visits.into(), Measure::Visits), k.into());
                            visits += 1;
                        }
                    }
                }
            }
        }
    }

    #[test]
    fn the_largest_word_sized_circle_does_not_overflow() {
        let q = i64::MAX;
        for (step, from, length) in
            [(1, 0, q), (q - 1, q - 1, q - 1), (q / 3 + 1, 5, q / 2), (2, 1, 1)]
        {
            let towers = Towers::new(&q.into(), &step.into(), &from.into(), &length.into());
            let big = Table::new([q, step, from, length].map(BigInt::from), 1);
            for (n, measure) in [(q - 1, Measure::Steps), (length - 1, Measure::Visits)] {
                assert_eq!(towers.convert(&n.into(), measure), big.convert(n.into(), measure));
            }
        }
    }
}
