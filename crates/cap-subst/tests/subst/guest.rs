//! Long work can be followed and cancelled.

use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};

use cap_subst::words::sets::arith::Monitor;
use cap_subst::{ErrorKind, Morphism, Preset, Result, Steps, check};
use cap_testkit::parse;

/// Cancels work at its first checkpoint, and returns the task that it reported there.
#[track_caller]
fn cancelled_in<T>(work: impl FnOnce() -> Result<T>) -> Option<&'static str> {
    let seen = Arc::new(Mutex::new(None));
    let task = Arc::clone(&seen);
    let monitor = Monitor::with_observer(move |progress| {
        *task.lock().unwrap() = progress.map(|progress| progress.task());
        ControlFlow::Break(())
    });
    // `watch` would itself report the cancellation, so the work's own error is taken out.
    let mut kind = None;
    let _ = monitor.watch(|| -> Result<()> {
        kind = work().err().map(|error| error.kind());
        Ok(())
    });
    assert_eq!(kind, Some(ErrorKind::Cancelled));
    *seen.lock().unwrap()
}

#[test]
fn each_long_loop_of_the_steps_stops() {
    let set = Preset::Paper.set();
    let steps = Steps::new(&set).unwrap();
    let gamma = steps.step1_unit().unwrap();
    let cuts = steps.step2_cuts(&gamma).unwrap();
    let derivation = steps.run().unwrap();
    let substitution = derivation.substitution();
    assert_eq!(cancelled_in(|| steps.step2_cuts(&gamma)), Some("cuts"));
    assert_eq!(cancelled_in(|| steps.step3_morphism(&cuts)), Some("letters of the images"));
    assert_eq!(cancelled_in(|| substitution.merged()), Some("rounds of merging"));
    cancelled_in(|| check(set.orbit()?, &gamma, derivation.cuts(), substitution));
    // Neither of these may take a cancellation for a limit.
    cancelled_in(|| steps.run_or_outline());
    cancelled_in(|| Steps::new(&Preset::Fibonacci.set())?.invariance());
}

#[test]
fn each_long_loop_of_a_morphism_stops_and_leaves_it_sound() {
    let phi: Morphism = parse("0->01,1->10");
    let word = phi.fixed_point(0).unwrap();
    assert_eq!(cancelled_in(|| word.letter(1u64 << 60)), Some("levels of the fixed point"));
    assert_eq!(word.letter(1u64 << 60), Ok(1));
    assert_eq!(cancelled_in(|| word.factor_at(0, 1000)), Some("letters"));
    assert_eq!(cancelled_in(|| phi.factors(100)), Some("factors"));
    cancelled_in(|| phi.pow(20));
    cancelled_in(|| phi.perron());
}
