//! Each module compares one part of the crate with its definition.

mod basis;
mod denoising;
mod guests;
mod long_plans;
mod own_sites;
mod signals;
mod splines;
#[cfg(feature = "serde")]
mod stored;
mod transforms;

use cap_testkit::{Parameters, parse};
use cap_wavelet::{CutProjectSet, Hierarchy, Interval};

/// The twin: the recurrence of Cox and de Boor, as it is defined.
fn naive_bspline(knots: &[f64], x: f64) -> f64 {
    let last = knots.len() - 1;
    if last == 1 {
        return f64::from(knots[0] <= x && x < knots[1]);
    }
    let ramp = |rise: f64, run: f64, lower: &[f64]| {
        if run > 0.0 { rise / run * naive_bspline(lower, x) } else { 0.0 }
    };
    ramp(x - knots[0], knots[last - 1] - knots[0], &knots[..last])
        + ramp(knots[last] - x, knots[last] - knots[1], &knots[1..])
}

fn naive_spline(knots: &[f64], coefficients: &[f64], x: f64) -> f64 {
    let order = knots.len() - coefficients.len();
    let near = knots
        .windows(order + 1)
        .zip(coefficients)
        .filter(|(knots, _)| knots[0] <= x && x < knots[order]);
    near.map(|(knots, c)| c * naive_bspline(knots, x)).sum()
}

/// Fejér's first rule on each gap: exact up to degree 15, and not the crate's own rule.
fn integrate(knots: &[f64], f: impl Fn(f64) -> f64) -> f64 {
    let node = |k: i32| {
        let angle = std::f64::consts::PI * (f64::from(k) + 0.5) / 16.0;
        let series: f64 =
            (1..=8).map(|j| (2.0 * f64::from(j) * angle).cos() / f64::from(4 * j * j - 1)).sum();
        ((1.0 + angle.cos()) / 2.0, (1.0 - 2.0 * series) / 16.0)
    };
    let piece = |pair: &[f64]| {
        (0..16)
            .map(node)
            .map(|(x, w)| w * (pair[1] - pair[0]) * f(pair[0] + x * (pair[1] - pair[0])))
            .sum::<f64>()
    };
    knots.windows(2).filter(|pair| pair[0] < pair[1]).map(piece).sum()
}

fn largest_difference(x: &[f64], y: &[f64]) -> f64 {
    assert_eq!(x.len(), y.len());
    x.iter().zip(y).map(|(x, y)| (x - y).abs()).max_by(f64::total_cmp).unwrap_or(0.0)
}

/// Uniform in (−1, 1), from Knuth's linear congruential generator.
fn noise(count: usize) -> Vec<f64> {
    let next = |state: &u64| {
        Some(state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407))
    };
    std::iter::successors(Some(1), next)
        .skip(1)
        .take(count)
        .map(|state| state as i64 as f64 / 2f64.powi(63))
        .collect()
}

fn set(eps: &str, eta: &str, window: &str) -> CutProjectSet {
    Parameters::new(eps, eta, window).build(CutProjectSet::new)
}

fn nested(set: &CutProjectSet, windows: &[&str]) -> Hierarchy {
    Hierarchy::nested(set, &windows.iter().map(|window| parse(window)).collect::<Vec<Interval>>())
        .unwrap()
}

/// Units and other factors, a negative θ′, both kinds of window, and no self-similarity at all.
fn hierarchies() -> Vec<Hierarchy> {
    use cap_wavelet::Preset::{Fibonacci, Paper, Silver, TauIntegers};
    let mut all = Vec::from(
        [Fibonacci, Paper, TauIntegers]
            .map(|preset| Hierarchy::self_similar(&preset.set(), 2).unwrap()),
    );
    all.push(Hierarchy::self_similar(&set("-1/tau", "tau", "(-1/3,1/2]"), 2).unwrap());
    all.push(Hierarchy::scaled(&Silver.set().nesting(&parse("2+sqrt(2)")).unwrap(), 2).unwrap());
    all.push(nested(&set("3-pi", "e", "[0,9/10)"), &["(1/5,2/5]", "(0,1/2]"]));
    all
}
