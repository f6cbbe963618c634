//! Gauss's rules of integration.

use std::sync::LazyLock;

use crate::limits::MAX_ORDER;

/// Enough to integrate a smooth function against a spline of the highest order.
pub(crate) const MAX_NODES: usize = MAX_ORDER + 4;

/// Pₙ(x) and its derivative.
fn legendre(n: usize, x: f64) -> (f64, f64) {
    let mut before = 0.0;
    let mut last = 1.0;
    for k in 1..=n {
        let next = ((2 * k - 1) as f64 * x * last - (k - 1) as f64 * before) / k as f64;
        before = last;
        last = next;
    }
    (last, n as f64 * (x * last - before) / (x * x - 1.0))
}

/// The nodes are the roots of Pₙ, found by Newton's method, and moved from [−1, 1] to [0, 1].
fn rule(n: usize) -> Vec<(f64, f64)> {
    let node = |i: usize| {
        let guess = (std::f64::consts::PI * (i as f64 + 0.75) / (n as f64 + 0.5)).cos();
        let x = (0..8).fold(guess, |x, _| x - legendre(n, x).0 / legendre(n, x).1);
        ((1.0 - x) / 2.0, 1.0 / ((1.0 - x * x) * legendre(n, x).1.powi(2)))
    };
    (0..n).map(node).collect()
}

/// The n nodes and weights on [0, 1] that are exact up to degree 2n − 1.
pub(crate) fn gauss_legendre(n: usize) -> &'static [(f64, f64)] {
    static RULES: LazyLock<Vec<Vec<(f64, f64)>>> =
        LazyLock::new(|| (0..=MAX_NODES).map(rule).collect());
    &RULES[n]
}
