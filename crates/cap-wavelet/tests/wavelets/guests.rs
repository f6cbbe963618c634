//! Long work can be cancelled, and reports its progress.

use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};

use cap_wavelet::{
    Basis, ErrorKind, Hierarchy, Monitor, Options, Plan, Preset, Result, Shrinkage, analyze,
    denoise,
};

use crate::noise;

#[track_caller]
fn assert_stops<T>(work: impl FnOnce() -> Result<T>) {
    let monitor = Monitor::new();
    monitor.cancel();
    // `watch` would report the cancellation even if the work had run to its end.
    let mut kind = None;
    let _ = monitor.watch(|| work().inspect_err(|error| kind = Some(error.kind())));
    assert_eq!(kind, Some(ErrorKind::Cancelled));
}

#[test]
fn each_long_job_stops_by_itself() {
    let hierarchy = Hierarchy::self_similar(&Preset::Fibonacci.set(), 2).unwrap();
    let basis = Basis::new(&hierarchy, 3).unwrap();
    let plan = Plan::new(&hierarchy, 3, 0, 20_000).unwrap();
    let samples = noise(20_000);
    let coefficients = plan.analyze(&samples).unwrap();
    assert_stops(|| basis.wavelets());
    assert_stops(|| basis.refinements());
    assert_stops(|| basis.riesz_bounds());
    assert_stops(|| Plan::new(&hierarchy, 3, 0, 1000));
    assert_stops(|| plan.analyze_batch(&[&samples, &samples]));
    assert_stops(|| plan.synthesize(&coefficients));
    assert_stops(|| plan.project(f64::sin));
    assert_stops(|| plan.denoise(&samples, Shrinkage::Hard, None));
    assert_stops(|| analyze(&samples, None, &Options::new()));
    assert_stops(|| denoise(&samples, None, &Options::new()));
    assert_eq!(plan.analyze(&samples).unwrap(), coefficients);
}

#[test]
fn a_projection_counts_its_gaps() {
    let plan = Plan::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 1).unwrap(), 2, 0, 50)
        .unwrap();
    let seen = Arc::new(Mutex::new(None));
    let record = Arc::clone(&seen);
    let monitor = Monitor::with_observer(move |progress| {
        *record.lock().unwrap() = progress;
        ControlFlow::Break(())
    });
    assert!(monitor.watch(|| plan.project(f64::sin)).is_err());
    let progress = seen.lock().unwrap().unwrap();
    assert_eq!((progress.task(), progress.done(), progress.total()), ("gaps", 1, Some(49)));
}
