//! The transform on the samples' own x, against dense linear algebra.

use cap_testkit::seeded;
use cap_wavelet::{Analysis, Error, ErrorKind, Options, Warning, analyze};
use nalgebra::{DMatrix, DVector};
use proptest::prelude::*;

use crate::{largest_difference, naive_bspline, noise};

fn cumulative(gaps: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let sums = gaps.into_iter().scan(0.0, |sum, gap| {
        *sum += gap;
        Some(*sum)
    });
    sums.collect()
}

fn all_coefficients(analysis: &Analysis) -> Vec<f64> {
    [analysis.coefficients().coarse(), &analysis.coefficients().details().concat()].concat()
}

/// The inner knots of a level, for sites with no wide gap: every 2ʲ-th of the finest.
fn inner_knots(x: &[f64], order: usize, level: usize) -> Vec<f64> {
    let middle = |run: &[f64]| (run[order / 2] + run[order.div_ceil(2)]) / 2.0;
    x.windows(order + 1).map(middle).skip((1 << level) - 1).step_by(1 << level).collect()
}

/// Each column is one B-spline of a level at the sites.
fn design(x: &[f64], order: usize, level: usize) -> DMatrix<f64> {
    let last = x[x.len() - 1];
    let knots = [vec![x[0]; order], inner_knots(x, order, level), vec![last; order]].concat();
    let count = knots.len() - order;
    DMatrix::from_fn(x.len(), count, |i, j| match x[i] == last {
        true => f64::from(j + 1 == count),
        false => naive_bspline(&knots[j..=j + order], x[i]),
    })
}

/// The twin. The wavelets are what is orthogonal to the coarse space among the first fine
/// functions, as their number grows: each is orthogonal to those before, of norm 1, and has a
/// positive last coefficient. At the finest level those functions are the single samples.
fn naive_details(fine: &DMatrix<f64>, coarse: &DMatrix<f64>, y: &DVector<f64>) -> Vec<f64> {
    let mut wavelets: Vec<DVector<f64>> = Vec::new();
    for count in 1..=fine.ncols() {
        let first = fine.columns(0, count);
        let mut conditions = DMatrix::zeros(fine.ncols() + 1, count);
        conditions.rows_mut(0, coarse.ncols()).copy_from(&(coarse.transpose() * first));
        for (k, wavelet) in wavelets.iter().enumerate() {
            conditions.set_row(coarse.ncols() + k, &(wavelet.transpose() * first));
        }
        let svd = conditions.svd(false, true);
        if svd.singular_values[count - 1] < 1e-12 {
            let null = svd.v_t.unwrap().row(count - 1).transpose();
            wavelets.push((first * &null).normalize() * null[count - 1].signum());
        }
    }
    wavelets.iter().map(|wavelet| wavelet.dot(y)).collect()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn coefficients_match_their_definition(
        gaps in prop::collection::vec(0.5..2.0f64, 10..22),
        order in 1usize..=4,
    ) {
        let x = cumulative(gaps);
        let y = DVector::from_vec(noise(x.len()));
        let options = Options::new().with_order(order).with_levels(2);
        let analysis = analyze(y.as_slice(), Some(&x), &options).unwrap();
        let spaces = [DMatrix::identity(x.len(), x.len()), design(&x, order, 1), design(&x, order, 2)];
        for (level, details) in analysis.coefficients().details().iter().enumerate() {
            let mut expected = naive_details(&spaces[level], &spaces[level + 1], &y);
            // The last two hats share no sample if the last interval holds none, and the rotations
            // then give the last wavelet the other sign.
            if order == 2 && level == 1 && x.len() % 4 == 2 {
                *expected.last_mut().unwrap() *= -1.0;
            }
            prop_assert!(largest_difference(details, &expected) < 1e-7, "level {level}");
            let dropped: Vec<f64> = inner_knots(&x, order, level).into_iter().step_by(2).collect();
            prop_assert!(largest_difference(&analysis.centres(level).unwrap(), &dropped) < 1e-12);
        }
        let fit = spaces[2].clone().svd(true, true).solve(&y, 0.0).unwrap();
        prop_assert!(largest_difference(analysis.coefficients().coarse(), fit.as_slice()) < 1e-9);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    /// The gaps span up to nine powers of ten, so many of them are boundaries.
    #[test]
    fn wild_sites_come_back_and_polynomials_have_no_details(
        exponents in prop::collection::vec(prop_oneof![12 => 0.0..1.0f64, 1 => -4.0..5.0f64], 9..300),
        order in 1usize..=8,
    ) {
        let x = cumulative(exponents.iter().map(|&exponent| 10f64.powf(exponent)));
        let options = Options::new().with_order(order);
        let polynomial: Vec<f64> = x.iter().map(|t| (t / x[x.len() - 1] - 0.3).powi(order as i32 - 1)).collect();
        let y = noise(x.len());
        match analyze(&y, Some(&x), &options) {
            Err(Error::Inaccurate { .. }) => prop_assert!(order > 3),
            analysis => {
                let analysis = analysis.unwrap();
                prop_assert_eq!(all_coefficients(&analysis).len(), x.len());
                prop_assert!(largest_difference(&analysis.synthesize().unwrap(), &y) < 1e-8);
                let smooth = analyze(&polynomial, Some(&x), &options).unwrap();
                prop_assert!(smooth.coefficients().details().concat().iter().all(|detail| detail.abs() < 1e-11));
            }
        }
    }
}

#[test]
fn dropped_details_are_exactly_the_error() {
    let x = cumulative(noise(500).iter().map(|u| (3.0 * u).exp()));
    let y = &noise(1000)[500..];
    for order in 1..=8 {
        let analysis = analyze(y, Some(&x), &Options::new().with_order(order)).unwrap();
        let energy = |lists: &[Vec<f64>]| lists.concat().iter().map(|d| d * d).sum::<f64>();
        let mut kept = analysis.coefficients().clone();
        kept.keep_largest(100);
        let dropped = energy(analysis.coefficients().details()) - energy(kept.details());
        let again = analysis.with_coefficients(kept).unwrap().synthesize().unwrap();
        let error: f64 = y.iter().zip(again).map(|(a, b)| (a - b).powi(2)).sum();
        assert!((error / dropped - 1.0).abs() < 1e-10, "order {order}");
    }
}

#[test]
fn the_unit_the_origin_and_the_order_of_x_change_nothing() {
    // Whole numbers, with a wide gap, so that a far origin is exact too.
    let x = cumulative((0..200).map(|k| if k == 90 { 500.0 } else { f64::from(1 + k * k % 3) }));
    let y = noise(200);
    for order in 1..=8 {
        let options = Options::new().with_order(order);
        let expected = all_coefficients(&analyze(&y, Some(&x), &options).unwrap());
        let size = expected.iter().fold(0.0, |size, c| c.abs().max(size));
        for (unit, origin) in [(1e-9, 0.0), (86400.0, 0.0), (1e120, 0.0), (1.0, 8e15), (1.0, -1e15)]
        {
            let moved: Vec<f64> = x.iter().rev().map(|t| origin + unit * t).collect();
            let reversed: Vec<f64> = y.iter().rev().copied().collect();
            let analysis = analyze(&reversed, Some(&moved), &options).unwrap();
            assert!(largest_difference(&all_coefficients(&analysis), &expected) < 1e-9 * size);
            assert_eq!(analysis.sites(), moved);
            assert!(largest_difference(&analysis.synthesize().unwrap(), &reversed) < 1e-10);
        }
    }
}

#[test]
fn a_wide_gap_is_a_boundary() {
    let x: Vec<f64> = (0..100).chain(1000..1100).map(f64::from).collect();
    for order in 1..=8 {
        let shape = |t: f64| (t / 100.0).powi(order as i32 - 1);
        let y: Vec<f64> =
            x.iter().map(|&t| if t < 500.0 { shape(t) } else { 7.0 - shape(t - 1000.0) }).collect();
        let analysis = analyze(&y, Some(&x), &Options::new().with_order(order)).unwrap();
        assert!(
            analysis.coefficients().details().concat().iter().all(|detail| detail.abs() < 1e-11)
        );
    }
}

#[test]
fn repeats_and_missing_values_are_counted() {
    let x = [3.0, 1.0, 3.0, 2.0, f64::NAN, 0.0, -0.0, 3.0, 9.0];
    let y = [1.0, 5.0, 2.0, f64::INFINITY, 0.0, 4.0, 6.0, 6.0, 8.0];
    let analysis = analyze(&y, Some(&x), &Options::new()).unwrap();
    assert_eq!(analysis.sites(), [3.0, 1.0, 0.0, 9.0]);
    assert!(largest_difference(&analysis.synthesize().unwrap(), &[3.0, 5.0, 5.0, 8.0]) < 1e-14);
    assert!(matches!(
        analysis.warnings(),
        [
            Warning::MissingValues { rows: 2, first: 3, .. },
            Warning::RepeatedSites { rows: 3, sites: 2, first: 2, .. }
        ]
    ));
    let labelled = analysis.with_labels(|row| row.to_string()).unwrap();
    assert_eq!(labelled.labels().unwrap(), ["0", "1", "5", "8"]);
}

#[test]
fn a_short_signal_is_told_how_many_samples_it_needs() {
    for (order, levels) in [(1, 1), (2, 1), (4, 3), (7, 5)] {
        let options = Options::new().with_order(order).with_levels(levels);
        let Err(Error::TooFewSamples { needed: Some(needed), .. }) = analyze(&[], None, &options)
        else {
            panic!("an empty signal is too short")
        };
        assert_eq!(analyze(&noise(needed), None, &options).unwrap().levels(), levels);
        let error = analyze(&noise(needed - 1), None, &options).unwrap_err();
        assert!(error.to_string().contains(&format!("at least {needed} samples")), "{error}");
    }
}

#[test]
fn bad_input_is_refused() {
    let y = noise(20);
    for (x, options, phrase) in [
        (noise(19), Options::new(), "19 values of x"),
        (vec![1e200; 20], Options::new(), "index 0"),
        (y.iter().map(|u| u * 1e-200).collect(), Options::new(), "scale x up"),
        (y.clone(), Options::new().with_order(9), "from 1 to 8"),
        (y.clone(), Options::new().with_levels(0), "from 1 to 64"),
        (y.clone(), Options::new().with_levels(64), "at most 5"),
        (y.clone(), Options::new().with_noise(-1.0), "not negative"),
    ] {
        let error = analyze(&y, Some(&x), &options).unwrap_err();
        assert!(
            error.kind() == ErrorKind::BadInput && error.to_string().contains(phrase),
            "{error}"
        );
    }
}

#[test]
fn coarse_splines_that_the_sites_cannot_tell_apart_are_refused() {
    let x: Vec<f64> = (0..12).map(|k| f64::from(k / 4) + 1e-7 * f64::from(k % 4)).collect();
    let error = analyze(&noise(12), Some(&x), &Options::new().with_order(8)).unwrap_err();
    assert!(matches!(error, Error::Inaccurate { order: 8, .. }), "{error}");
}
