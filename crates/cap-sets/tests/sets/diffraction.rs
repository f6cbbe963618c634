//! Amplitudes against sums over the points, and lists of peaks against a search of all indices.

use std::f64::consts::{PI, TAU};

use cap_sets::{BigInt, CutProjectSet, Diffraction, ErrorKind, Peak, Preset};
use cap_testkit::{half_open_parameters, parameters, parse, seeded};
use proptest::prelude::*;

use crate::set;

fn direct_sum(set: &CutProjectSet, weights: [f64; 3], k: f64) -> [f64; 2] {
    let (mut x, mut w) = (vec![0.0; 60_001], vec![0.0; 60_000]);
    set.fill_positions(0, &mut x).unwrap();
    set.fill_values(0, weights, &mut w).unwrap();
    [f64::cos, f64::sin]
        .map(|f| w.iter().zip(&x).map(|(w, x)| w * f(-TAU * k * x)).sum::<f64>() / x[60_000])
}

fn indices(peaks: &[Peak]) -> Vec<(BigInt, BigInt)> {
    peaks.iter().map(|peak| (peak.p().clone(), peak.q().clone())).collect()
}

fn weights() -> impl Strategy<Value = [f64; 3]> {
    prop_oneof![Just([1.0; 3]), prop::array::uniform3((-2..3).prop_map(f64::from))]
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn amplitudes_are_the_limits_of_direct_sums(parameters in half_open_parameters(), weights in weights(), p in -3..4, q in -3..4) {
        let set = parameters.build(CutProjectSet::new);
        let peak = Diffraction::weighted(&set, weights).unwrap().peak(p, q).unwrap();
        let ([re, im], [x, y]) = (peak.amplitude(), direct_sum(&set, weights, peak.k().to_f64().unwrap()));
        prop_assert!((re - x).hypot(im - y) < 0.01 * set.density().unwrap().to_f64().unwrap(), "{re} {im} {x} {y}");
        prop_assert!(-PI < peak.phase() && peak.phase() <= PI);
    }

    #[test]
    fn no_peak_is_missed(parameters in parameters(), weights in weights(), share in prop::sample::select(&[0.003, 0.1, 0.9][..])) {
        let set = parameters.build(CutProjectSet::new);
        let [eps, eta, length] = [set.eps(), set.eta(), &set.window().length()].map(|x| x.to_f64().unwrap());
        let (pattern, least) = (Diffraction::weighted(&set, weights).unwrap(), share * (length / (eta - eps)).powi(2));
        let (range, mut expected) = (parse::<cap_sets::Interval>("[-1/8,1/4]"), Vec::new());
        // Six jumps of at most 2 bound the amplitude by 2/|k*(η − ε)|, and p = k + k*.
        let bound = (2.0 / (least.sqrt() * (eta - eps).abs())) as i64 + 2;
        for p in -bound..=bound {
            let (middle, spread) = ((p as f64 * eps) as i64, (eta - eps).abs() as i64 / 4 + 2);
            for q in (middle - spread..=middle + spread).filter(|&q| ((q as f64 - p as f64 * eps) / (eta - eps)).abs() < 0.26) {
                expected.extend(Some(pattern.peak(p, q).unwrap()).filter(|peak| peak.reaches(least) && range.contains(&peak.k()).unwrap()));
            }
        }
        expected.sort_by(|x, y| x.k().compare(&y.k()).unwrap());
        prop_assert_eq!(indices(&pattern.peaks(&range, least).unwrap()), indices(&expected));
    }
}

#[test]
fn ties_are_kept() {
    let pattern = Diffraction::new(&Preset::Fibonacci.set()).unwrap();
    // The central peak has the intensity 1/5 exactly, and (2, 3) stands at the range's end.
    assert_eq!(indices(&pattern.peaks(&parse("[0,1000]"), 0.2).unwrap()), [(0.into(), 0.into())]);
    assert_eq!(pattern.peaks(&parse("(0,1+2/sqrt(5)]"), 0.19).unwrap().len(), 1);
    assert_eq!(pattern.peaks(&parse("(0,1+2/sqrt(5))"), 0.19).unwrap().len(), 0);
    assert!(pattern.peaks(&parse("[0,10^30]"), 0.21).unwrap().is_empty());
}

#[test]
fn a_symmetric_window_has_real_amplitudes_and_exact_extinctions() {
    let pattern = Diffraction::new(&set("-1/tau", "tau", "[-sqrt(5)/2,sqrt(5)/2)")).unwrap();
    let phases: Vec<f64> =
        pattern.peaks(&parse("[0,3]"), 1e-3).unwrap().iter().map(Peak::phase).collect();
    assert!(phases.contains(&PI) && phases.iter().all(|&phase| phase == 0.0 || phase == PI));
    assert_eq!(pattern.peak(0, 4).unwrap().intensity(), 0.0);
}

#[test]
fn far_peaks_and_far_windows_keep_their_accuracy() {
    let pattern = Diffraction::new(&Preset::Fibonacci.set()).unwrap();
    let far = pattern.peaks(&parse("[10^40,10^40+5]"), 0.1).unwrap();
    assert!(far.len() >= 5);
    for peak in far {
        let angle = PI * peak.k_star().to_f64().unwrap();
        assert!((peak.intensity() - 0.2 * (angle.sin() / angle).powi(2)).abs() < 1e-15);
        assert!((peak.phase() - angle).abs() < 1e-15);
    }
    // Moving the set by the integer n turns a phase by −2πkn.
    let (near, moved) = (
        pattern.peak(2, 3).unwrap(),
        Diffraction::new(&set("-1/tau", "tau", "[10^30,10^30+1)")).unwrap(),
    );
    let turns = near.k() * BigInt::from(10).pow(30);
    let turns = (&turns - turns.floor().unwrap()).to_f64().unwrap();
    assert!(
        ((moved.peak(2, 3).unwrap().phase() - near.phase() + TAU * turns) / 2.0).sin().abs()
            < 1e-15
    );
}

#[test]
fn bad_requests_are_refused() {
    let set = Preset::Paper.set();
    let kind = |least: f64| {
        Diffraction::new(&set).unwrap().peaks(&parse("[0,1]"), least).unwrap_err().kind()
    };
    assert_eq!([0.0, -1.0, f64::NAN].map(kind), [ErrorKind::BadInput; 3]);
    assert_eq!([1e-20, 5e-324].map(kind), [ErrorKind::LimitReached; 2]);
    assert!(Diffraction::weighted(&set, [1.0, f64::NAN, 1.0]).is_err());
    assert!(
        Diffraction::weighted(&set, [0.0; 3])
            .unwrap()
            .peaks(&parse("[0,1]"), 1e-9)
            .unwrap()
            .is_empty()
    );
}

#[test]
fn the_strongest_peak_of_a_range_is_the_strongest_of_a_long_list() {
    let set = crate::set("3-pi", "e", "(-1/3,3/5]");
    for weights in [[1.0; 3], [1.0, -2.0, 0.5]] {
        let pattern = Diffraction::weighted(&set, weights).unwrap();
        for ends in [["0", "3"], ["1/10", "11/100"], ["-7", "-6.99"], ["10^9", "10^9+1/2"]] {
            let ends = ends.map(cap_testkit::parse);
            let strongest = pattern.strongest(&ends).unwrap().unwrap();
            let listed = pattern.peaks_between(&ends, strongest.intensity() / 1e4).unwrap();
            assert!(listed.contains(&strongest));
            assert!(listed.iter().all(|peak| peak.intensity() <= strongest.intensity()));
        }
    }
    let strongest = |weights, ends: [&str; 2]| {
        Diffraction::weighted(&set, weights).unwrap().strongest(&ends.map(cap_testkit::parse))
    };
    assert_eq!(strongest([0.0; 3], ["0", "1"]), Ok(None));
    assert_eq!(strongest([1.0; 3], ["1", "0"]).unwrap_err().kind(), cap_sets::ErrorKind::BadInput);
}

#[test]
fn a_listing_of_peaks_reports_its_progress_and_can_be_cancelled() {
    use std::ops::ControlFlow;

    let pattern = Diffraction::new(&cap_sets::Preset::Paper.set()).unwrap();
    let monitor = cap_sets::arith::Monitor::with_observer(|progress| match progress {
        Some(progress) if progress.task() == "peaks to try" => ControlFlow::Break(()),
        _ => ControlFlow::Continue(()),
    });
    let mut outcome = Ok(Vec::new());
    let _ = monitor.watch(|| -> cap_sets::Result<()> {
        outcome = pattern.peaks(&cap_testkit::parse("[0,1000]"), 1e-6);
        Ok(())
    });
    assert_eq!(outcome.unwrap_err().kind(), cap_sets::ErrorKind::Cancelled);
}
