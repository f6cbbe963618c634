//! Counts the visits of a rotation of Z/q to an interval, and inverts the count, in O(log q).
//!
//! Euclid's algorithm gives nested intervals [−s, r) around 0. The first return to one moves its
//! left part by r and its right part by −s, and each return is a run of returns to the interval
//! before. So a prefix of the orbit of 0 splits greedily into a few runs at each level.
//!
//! A return takes a fixed number of steps. Its visits vary with the starting point only at the
//! two places that are carried onto the ends of the target, which each [`Level`] tracks.

use cap_arith::{BigInt, Task};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::level::{Level, Measure, Scalar, Walk};
use crate::Result;

/// Up to this many bits every level is stored. Past it, levels are rebuilt from a few stored ones,
/// so that memory does not grow as the square of the bits.
const MAX_STORED_BITS: u64 = 2048;

struct Table<T> {
    /// The first level, and every `stride`-th after it.
    stored: Vec<Level<T>>,
    stride: usize,
}

impl<T: Scalar> Table<T> {
    fn new([q, step, from, length]: [T; 4], stride: usize) -> Result<Self> {
        let task = Task::start("levels of Euclid's algorithm", None);
        let levels =
            std::iter::successors(Some(Level::first(q, step, from, length)), Level::induce);
        let stored =
            levels.step_by(stride).map(|level| task.advance(stride as u64).map(|()| level));
        Ok(Self { stored: stored.collect::<Result<_, _>>()?, stride })
    }

    /// For less than one period. The walk takes the longest returns first, as one writes a number
    /// in digits, and always stays within the interval of the level that it is on.
    fn convert(&self, budget: T, measure: Measure) -> Result<BigInt> {
        let used = self.stored.partition_point(|level| level.first_cost(measure) <= budget);
        let mut walk = Walk { measure, position: T::zero(), budget, result: T::zero() };
        let task = (self.stride > 1).then(|| Task::start("runs of levels", Some(used as u64)));
        for level in self.stored[..used].iter().rev() {
            if let Some(task) = &task {
                let between = std::iter::successors(level.induce(), Level::induce);
                let between: Vec<Level<T>> = between.take(self.stride - 1).collect();
                between.iter().rev().for_each(|level| level.advance(&mut walk));
                task.advance(1)?;
            }
            level.advance(&mut walk);
        }
        Ok(walk.result.into())
    }
}

enum Tables {
    Word(Table<i64>),
    Big(Table<BigInt>),
}

/// All the levels for one rotation and one target.
pub(crate) struct Towers {
    tables: Tables,
    period: BigInt,
    visits_in_period: BigInt,
}

fn word(x: &BigInt) -> i64 {
    x.to_i64().expect("it is at most q in size, and q fits a word")
}

impl Towers {
    /// For the orbit of 0 under t ↦ t + step on Z/q, and the target [from, from + length). The
    /// step is in (0, q) and coprime to q, and the length is in (0, q]. Only cancellation fails.
    pub(crate) fn new(q: &BigInt, step: &BigInt, from: &BigInt, length: &BigInt) -> Result<Self> {
        let from = from.mod_floor(q) - q;
        let parts = [q, step, &from, length];
        let tables = if q.bits() < 64 {
            Tables::Word(Table::new(parts.map(word), 1)?)
        } else {
            let stride = if q.bits() <= MAX_STORED_BITS { 1 } else { q.bits().isqrt() };
            Tables::Big(Table::new(parts.map(Clone::clone), stride as usize)?)
        };
        Ok(Self { tables, period: q.clone(), visits_in_period: length.clone() })
    }

    /// From n ≥ 0 steps, the visits at steps 0, …, n − 1. From n visits, the step of the next.
    pub(crate) fn convert(&self, n: &BigInt, measure: Measure) -> Result<BigInt> {
        let (given, wanted) = match measure {
            Measure::Steps => (&self.period, &self.visits_in_period),
            Measure::Visits => (&self.visits_in_period, &self.period),
        };
        let (periods, rest) = n.div_rem(given);
        let in_last_period = match &self.tables {
            Tables::Word(table) => table.convert(word(&rest), measure)?,
            Tables::Big(table) => table.convert(rest, measure)?,
        };
        Ok(periods * wanted + in_last_period)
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
                    let towers =
                        Towers::new(&q.into(), &step.into(), &from.into(), &length.into()).unwrap();
                    let sparse = Table::new([q, step, from, length], 3).unwrap();
                    let mut visits = 0;
                    for k in 0..2 * q {
                        assert_eq!(towers.convert(&k.into(), Measure::Steps), Ok(visits.into()));
                        if k < q {
                            assert_eq!(sparse.convert(k, Measure::Steps), Ok(visits.into()));
                        }
                        if (k * step - from).rem_euclid(q) < length {
                            assert_eq!(
                                towers.convert(&visits.into(), Measure::Visits),
                                Ok(k.into())
                            );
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
            let towers =
                Towers::new(&q.into(), &step.into(), &from.into(), &length.into()).unwrap();
            let big = Table::new([q, step, from, length].map(BigInt::from), 1).unwrap();
            for (n, measure) in [(q - 1, Measure::Steps), (length - 1, Measure::Visits)] {
                assert_eq!(towers.convert(&n.into(), measure), big.convert(n.into(), measure));
            }
        }
    }
}
