use cap_testkit::seeded;
use cap_wavelet::{BSplines, ErrorKind};
use proptest::prelude::*;

use crate::{integrate, naive_bspline, naive_spline, noise};

/// Uneven, and sometimes with repeated knots.
fn bsplines() -> impl Strategy<Value = BSplines> {
    let gaps = prop::collection::vec(prop_oneof![6 => 0.05..3.0f64, 1 => Just(0.0)], 1..20);
    (gaps, 1usize..=8, any::<bool>()).prop_filter_map("too few knots", |(gaps, order, clamped)| {
        let knots: Vec<f64> =
            (0..=gaps.len()).map(|k| gaps[..k].iter().sum::<f64>() - 5.0).collect();
        if clamped { BSplines::clamped(&knots, order) } else { BSplines::new(&knots, order) }.ok()
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn values_match_the_recurrence_in_any_order(basis in bsplines(), mut points in prop::collection::vec(-7.0..30.0f64, 0..60)) {
        let (knots, spline) = (basis.knots(), basis.spline(noise(basis.len())).unwrap());
        points.extend(knots.iter().filter(|&&knot| knot < knots[knots.len() - 1]));
        for sorted in [false, true] {
            if sorted {
                points.sort_by(f64::total_cmp);
            }
            for (&x, value) in points.iter().zip(spline.values(&points)) {
                prop_assert!((value - naive_spline(knots, spline.coefficients(), x)).abs() < 1e-13);
                prop_assert_eq!(value.to_bits(), spline.value(x).to_bits());
                let i = x.to_bits() as usize % basis.len();
                prop_assert!((basis.function(i).unwrap().value(x) - naive_bspline(&knots[i..=i + basis.order()], x)).abs() < 1e-14);
            }
        }
    }

    #[test]
    fn derivatives_and_integrals_undo_each_other(basis in bsplines(), from in 0.01..0.5f64, to in 0.5..0.99f64) {
        let (knots, mut spline) = (basis.knots(), basis.spline(noise(basis.len())).unwrap());
        let whole = integrate(knots, |x| naive_spline(knots, spline.coefficients(), x));
        prop_assert!((spline.integral(f64::INFINITY, f64::NEG_INFINITY) + whole).abs() < 1e-12);
        for _ in 0..basis.order() {
            let derivative = spline.derivative();
            let scale = spline.coefficients().iter().fold(1.0, |all: f64, c| all.max(c.abs()));
            for pair in knots.windows(2).filter(|pair| pair[0] < pair[1]) {
                let [a, b] = [from, to].map(|share| pair[0] + share * (pair[1] - pair[0]));
                prop_assert!((derivative.integral(a, b) - (spline.value(b) - spline.value(a))).abs() < 1e-11 * scale);
            }
            spline = derivative;
        }
    }

    #[test]
    fn the_gram_matrix_matches_quadrature(basis in bsplines()) {
        let (knots, order) = (basis.knots(), basis.order());
        for (i, row) in basis.gram().iter().enumerate() {
            prop_assert_eq!(row.len(), order.min(basis.len() - i));
            for (j, entry) in (i..).zip(row) {
                let product = |x| naive_bspline(&knots[i..=i + order], x) * naive_bspline(&knots[j..=j + order], x);
                prop_assert!((entry - integrate(&knots[i..=i + order], product)).abs() < 1e-13);
            }
        }
    }
}

#[test]
fn the_ends_of_a_clamped_range() {
    for order in 1..=8 {
        let basis = BSplines::clamped(&[0.1, 0.7, 1.3, 4.9], order).unwrap();
        let (first, last) = (basis.function(0).unwrap(), basis.function(basis.len() - 1).unwrap());
        assert_eq!(
            (first.values(&[0.1, 0.0]), last.values(&[4.9, 5.0, f64::INFINITY])),
            (vec![1.0, 0.0], vec![1.0, 0.0, 0.0])
        );
        assert_eq!(basis.function(basis.len() - 2).unwrap().value(4.9), 0.0);
        assert!(last.value(f64::NAN).is_nan());
    }
    let line = BSplines::clamped(&[0.0, 2.0], 2).unwrap().spline(vec![0.0, 1.0]).unwrap();
    assert_eq!(line.derivative().value(2.0), 0.5);
}

#[test]
fn bad_knots_are_refused() {
    for (knots, order) in [
        (&[0.0, 1.0][..], 0),
        (&[0.0, 1.0], 9),
        (&[0.0, 1.0], 2),
        (&[0.0, 2.0, 1.0], 1),
        (&[0.0, f64::NAN], 1),
        (&[0.0, 0.0, 0.0, 1.0], 2),
    ] {
        assert_eq!(BSplines::new(knots, order).unwrap_err().kind(), ErrorKind::BadInput);
    }
}
