use std::collections::BTreeMap;

use cap_testkit::{NaiveSet, parse};
use cap_wavelet::{Basis, ErrorKind, Hierarchy, Preset, Real, Wavelet};

use crate::{hierarchies, integrate, naive_bspline, naive_spline, nested};

fn floats(numbers: &[Real]) -> Vec<f64> {
    numbers.iter().map(|x| x.to_f64().unwrap()).collect()
}

/// 1, x, …, xˢ⁻¹ and the (x − t)₊ˢ⁻¹ at its coarse knots span the coarse splines on its support.
/// Each is given as the knot t and the power.
fn coarse_span(wavelet: &Wavelet, order: usize) -> Vec<(usize, usize)> {
    let inner = (1..wavelet.knots().len() - 1).filter(|&k| !wavelet.new_knots()[k]);
    (0..order).map(|power| (0, power)).chain(inner.map(|k| (k, order - 1))).collect()
}

#[test]
fn wavelets_are_orthogonal_to_the_coarse_splines_by_quadrature() {
    for (hierarchy, order) in
        hierarchies().iter().flat_map(|h| (1..=5).map(move |order| (h, order)))
    {
        for wavelet in Basis::new(hierarchy, order).unwrap().wavelets().unwrap() {
            let knots = floats(wavelet.knots());
            let psi = |x| naive_spline(&knots, wavelet.coefficients(), x);
            assert!(
                (integrate(&knots, |x| psi(x).powi(2)) - 1.0).abs() < 1e-12
                    && wavelet.coefficients()[0] > 0.0
            );
            for (k, power) in coarse_span(&wavelet, order) {
                let ramp = |x: f64| ((x - knots[k]) / knots[knots.len() - 1]).powi(power as i32);
                assert!(
                    integrate(&knots[k..], |x| psi(x) * ramp(x)).abs() < 1e-12,
                    "{hierarchy:?}, order {order}"
                );
            }
        }
    }
}

/// Curry and Schoenberg: the integral of a B-spline against g⁽ˢ⁾ is a multiple of (tₛ − t₀) times
/// the divided difference of g on its knots.
#[test]
fn wavelets_are_orthogonal_to_the_coarse_splines_exactly() {
    fn divided(knots: &[Real], values: &[Real]) -> Real {
        let last = knots.len() - 1;
        if last == 0 {
            return values[0].clone();
        }
        ((divided(&knots[1..], &values[1..]) - divided(&knots[..last], &values[..last]))
            / (&knots[last] - &knots[0]))
            .unwrap()
    }
    for (hierarchy, order) in
        hierarchies()[..5].iter().flat_map(|h| (1..=4).map(move |order| (h, order)))
    {
        for wavelet in Basis::new(hierarchy, order).unwrap().wavelets().unwrap() {
            let (knots, exact) = (wavelet.knots(), wavelet.exact_coefficients().unwrap());
            for (k, power) in coarse_span(&wavelet, order) {
                let g = |j: usize| {
                    if j > k {
                        (&knots[j] - &knots[k]).powi((power + order) as i64).unwrap()
                    } else {
                        0.into()
                    }
                };
                let values: Vec<Real> = (0..knots.len()).map(g).collect();
                let term = |i: usize| {
                    divided(&knots[i..=i + order], &values[i..=i + order])
                        * (&knots[i + order] - &knots[i])
                        * &exact[i]
                };
                assert_eq!((0..exact.len()).map(term).sum::<Real>(), 0.into());
            }
            let norm = wavelet.exact_norm_squared().unwrap().to_f64().sqrt();
            assert!(
                exact
                    .iter()
                    .zip(wavelet.coefficients())
                    .all(|(x, y)| (x.to_f64() / norm / y - 1.0).abs() < 1e-14)
            );
        }
    }
}

#[test]
fn the_list_and_its_frequencies_match_a_scan() {
    for hierarchy in hierarchies() {
        let set = hierarchy.set();
        let naive = NaiveSet::new(set.eps().clone(), set.eta().clone(), set.window().clone());
        let points = naive.points_around_origin(1500);
        let is_new = |point| match (hierarchy.theta(), hierarchy.windows()) {
            (Some(theta), _) => {
                set.nesting(&theta.into()).unwrap().deflate(point).unwrap().is_none()
            }
            (_, windows) => !windows.unwrap()[1].contains(&naive.star(point)).unwrap(),
        };
        let (word, new): (_, Vec<bool>) =
            (naive.word(&points), points.iter().map(is_new).collect());
        let places: Vec<usize> = (1..points.len() - 1).filter(|&k| new[k]).collect();
        for order in 1..=3 {
            let mut counts: BTreeMap<_, f64> = BTreeMap::new();
            for run in places.windows(2 * order - 1) {
                let (from, to) = (run[0] - 1, run[run.len() - 1] + 1);
                *counts
                    .entry((word[from..to].to_owned(), new[from + 1..to].to_vec()))
                    .or_default() += 1.0 / places.len() as f64;
            }
            let wavelets = Basis::new(&hierarchy, order).unwrap().wavelets().unwrap();
            assert_eq!(wavelets.iter().map(Wavelet::frequency).sum::<Real>(), 1.into());
            for wavelet in wavelets {
                let inner = wavelet.new_knots()[1..wavelet.knots().len() - 1].to_vec();
                let (share, frequency) = (
                    counts.remove(&(wavelet.word().to_string(), inner)),
                    wavelet.frequency().to_f64().unwrap(),
                );
                assert!(
                    (share.unwrap_or(0.0) - frequency).abs() < 0.01
                        && (frequency > 0.0 || share.is_some()),
                    "{hierarchy:?}"
                );
            }
            assert!(counts.is_empty(), "{hierarchy:?}");
        }
    }
}

#[test]
fn one_point_cells_give_wavelets_that_occur_once() {
    let wavelets = Basis::new(&Hierarchy::self_similar(&Preset::TauIntegers.set(), 1).unwrap(), 2)
        .unwrap()
        .wavelets()
        .unwrap();
    let once = wavelets.iter().filter(|wavelet| *wavelet.frequency() == 0.into()).count();
    assert_eq!((once, wavelets.len()), (3, 6));
}

#[test]
fn scaling_functions_and_their_refinements_are_b_splines() {
    for (hierarchy, order) in
        hierarchies().iter().flat_map(|h| (1..=4).map(move |order| (h, order)))
    {
        let basis = Basis::new(hierarchy, order).unwrap();
        let refinements = basis.refinements().unwrap();
        for function in basis.scaling_functions().unwrap() {
            let knots = floats(function.knots());
            let own: Vec<_> =
                refinements.iter().filter(|equation| equation.word() == function.word()).collect();
            assert_eq!(
                own.iter().map(|equation| equation.frequency()).sum::<Real>(),
                *function.frequency()
            );
            for (pair, piece) in knots.windows(2).zip(function.pieces()) {
                let x = 0.3 * pair[0] + 0.7 * pair[1];
                let expected = naive_bspline(&knots, x);
                assert!(
                    (piece.iter().rev().fold(0.0, |sum, c| sum * (x - pair[0]) + c) - expected)
                        .abs()
                        < 1e-13
                );
                assert!(own.iter().all(|equation| {
                    (naive_spline(&floats(equation.knots()), equation.coefficients(), x) - expected)
                        .abs()
                        < 1e-13
                }));
            }
        }
    }
}

#[test]
fn close_windows_give_long_masks_over_many_orders_of_magnitude() {
    let wavelets = Basis::new(&nested(&Preset::Fibonacci.set(), &["[0,0.98)"]), 4)
        .unwrap()
        .wavelets()
        .unwrap();
    let spread = |wavelet: &Wavelet| {
        let sizes = || wavelet.coefficients().iter().map(|c| c.abs().log10());
        sizes().fold(f64::MIN, f64::max) - sizes().fold(f64::MAX, f64::min)
    };
    assert!(
        wavelets
            .iter()
            .any(|wavelet| wavelet.coefficients().len() > 300 && spread(wavelet) > 200.0)
    );
    assert!(wavelets.iter().all(|wavelet| {
        wavelet.coefficients().windows(2).all(|pair| (pair[0] > 0.0) != (pair[1] > 0.0))
    }));
}

#[test]
fn riesz_bounds_match_the_reference_ratios() {
    let ratio = |hierarchy: &Hierarchy, order| {
        let bounds = Basis::new(hierarchy, order).unwrap().riesz_bounds().unwrap();
        bounds.upper() / bounds.lower()
    };
    assert!(
        (ratio(&Hierarchy::self_similar(&Preset::Paper.set(), 1).unwrap(), 4) / 220.0 - 1.0).abs()
            < 0.05
    );
    assert!(ratio(&nested(&Preset::Fibonacci.set(), &["[0,0.01)"]), 4) > 1e12);
}

#[test]
fn what_is_not_nested_or_too_large_is_refused() {
    let set = Preset::Fibonacci.set();
    for window in ["[0,1)", "[1/2,1]", "[-1/9,1/2)"] {
        assert_eq!(
            Hierarchy::nested(&set, &[parse(window)]).unwrap_err().kind(),
            ErrorKind::BadInput,
            "{window}"
        );
    }
    assert!(
        Hierarchy::self_similar(&crate::set("pi", "e", "[0,1)"), 1)
            .unwrap_err()
            .to_string()
            .contains("not self-similar")
    );
    let too_close = Basis::new(&nested(&set, &["[0,1-1e-9)"]), 2).unwrap();
    assert_eq!(too_close.wavelets().unwrap_err().kind(), ErrorKind::LimitReached);
    assert_eq!(too_close.riesz_bounds().unwrap_err().kind(), ErrorKind::LimitReached);
}

#[test]
fn no_exact_coefficients_is_no_verdict() {
    let basis = |eta: &str| {
        Basis::new(&nested(&crate::set("-1/tau", eta, "[0,1)"), &["[0,1/2)"]), 1).unwrap()
    };
    assert!(!basis("pi").has_quadratic_knots().unwrap());
    assert_eq!(basis("pi+e").has_quadratic_knots().unwrap_err().kind(), ErrorKind::Undecided);
    assert!(basis("pi+e").wavelets().unwrap()[0].exact_coefficients().is_none());

    // Arithmetic across two fields leaves √2 in a form that is not held as a quadratic.
    let hidden = parse::<Real>("sqrt(2)") + parse::<Real>("sqrt(3)") - parse::<Real>("sqrt(3)");
    let set = cap_wavelet::CutProjectSet::new(parse("-1/tau"), hidden, parse("[0,1)")).unwrap();
    let found = Basis::new(&nested(&set, &["[0,1/2)"]), 1).unwrap().wavelets().unwrap();
    let expected = basis("sqrt(2)").wavelets().unwrap();
    assert_eq!(found[0].exact_coefficients().unwrap(), expected[0].exact_coefficients().unwrap());
}
