//! Small quadratic numbers, beside the `num-irrational` crate, and large units.

use std::hint::black_box;

use cap_arith::{Quadratic, QuadraticOrder};
use num_irrational::QuadraticSurd;

use crate::{Job, Result, Timer};

const PAIRS: i64 = 1000;

pub(crate) const JOBS: &[Job] = &[
    ("add/ours", |timer| ours(timer, |x, y| x + y, |x| Ok(x.to_f64()?))),
    ("multiply/ours", |timer| ours(timer, |x, y| x * y, |x| Ok(x.to_f64()?))),
    ("compare/ours", |timer| ours(timer, |x, y| x < y, |is_less| Ok(is_less.into()))),
    ("add/num-irrational", |timer| theirs(timer, |x, y| *x + *y, float)),
    ("multiply/num-irrational", |timer| theirs(timer, |x, y| *x * *y, float)),
    ("compare/num-irrational", |timer| {
        theirs(timer, |x, y| (*y - *x).is_positive(), |is_less| Ok(is_less.into()))
    }),
    ("unit/6", |timer| unit(timer, 1_000_099)),
    ("unit/12", |timer| unit(timer, 1_000_000_000_039)),
];

/// The [a, b, c] of (a + b√5)/c.
fn parts(k: i64) -> [i64; 3] {
    [k * 37 % 199 - 99, k * 53 % 97 + 1, k % 12 + 1]
}

/// Times an operation on each pair, and gives the sum of the results.
fn pairs<T, U>(
    timer: &mut Timer,
    numbers: &[T],
    operation: impl Fn(&T, &T) -> U,
    float: fn(U) -> Result<f64>,
) -> Result<String> {
    let results = || black_box(numbers).windows(2).map(|pair| operation(&pair[0], &pair[1]));
    timer.time_each(numbers.len() - 1, || results().for_each(|result| drop(black_box(result))));
    Ok(format!("{:e}", results().map(float).sum::<Result<f64>>()?))
}

fn ours<U>(
    timer: &mut Timer,
    operation: impl Fn(&Quadratic, &Quadratic) -> U,
    float: fn(U) -> Result<f64>,
) -> Result<String> {
    let numbers = (0..=PAIRS).map(parts).map(|[a, b, c]| Ok(Quadratic::new(a, b, 5, c)?));
    pairs(timer, &numbers.collect::<Result<Vec<_>>>()?, operation, float)
}

fn theirs<U>(
    timer: &mut Timer,
    operation: impl Fn(&QuadraticSurd<i64>, &QuadraticSurd<i64>) -> U,
    float: fn(U) -> Result<f64>,
) -> Result<String> {
    let numbers = (0..=PAIRS).map(parts).map(|[a, b, c]| QuadraticSurd::new(a, b, c, 5));
    pairs(timer, &numbers.collect::<Vec<_>>(), operation, float)
}

fn float(x: QuadraticSurd<i64>) -> Result<f64> {
    let (a, b, c, d): (i64, i64, i64, i64) = x.into();
    Ok((a as f64 + b as f64 * (d as f64).sqrt()) / c as f64)
}

/// For d ≡ 3 (mod 4).
fn unit(timer: &mut Timer, d: u64) -> Result<String> {
    let unit = timer.time(|| QuadraticOrder::new(4 * black_box(d))?.fundamental_unit())?;
    let [a, b, ..] = unit.to_parts();
    Ok(format!("{} {} {}", a.bits(), a % 1_000_000_007, b % 1_000_000_007))
}
