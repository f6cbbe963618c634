//! Jumps in the iterators, and long work under a monitor.

use std::ops::ControlFlow;
use std::sync::{Arc, OnceLock};

use cap_sets::{BigInt, CutProjectSet, ErrorKind, Letter, Monitor, Preset, Result};
use cap_testkit::{half_open_parameters, parameters, seeded};
use proptest::prelude::*;

use crate::set;

/// Stops the work at its first checkpoint, and tells whether that came before the work's end.
fn is_cancelled(work: impl FnOnce() -> Result<()>) -> bool {
    let mut inner = Ok(());
    let outer = Monitor::with_observer(|_| ControlFlow::Break(())).watch(|| -> Result<()> {
        inner = work();
        Ok(())
    });
    outer.is_err() && inner.is_err_and(|error| error.kind() == ErrorKind::Cancelled)
}

#[test]
fn long_work_is_cancelled_and_leaves_the_set_sound() {
    for (eps, window) in [("-1/sqrt(2)", "[0,4/5)"), ("3-pi", "(-1/3,3/5]")] {
        let (used, fresh) = (set(eps, "e", window), set(eps, "e", window));
        let far = BigInt::from(10).pow(700);
        assert!(is_cancelled(|| used.letter(5).map(drop)));
        assert!(is_cancelled(|| used.point(&far).map(drop)));
        assert_eq!(used.letter(5), fresh.letter(5));
        assert_eq!(used.point(&far), fresh.point(&far));
        // Now the models are kept, and the work itself must notice.
        assert!(is_cancelled(|| used.point(&far).map(drop)));
        assert!(is_cancelled(|| used.fill_letters(0, &mut [Letter::A; 100])));
        assert!(is_cancelled(|| used.stepping_function()?.partition(100).map(drop)));
        assert!(is_cancelled(|| used.orbit()?.cell(1000).map(drop)));
        assert!(is_cancelled(|| used.ladder(5).map(drop)));
    }
}

#[test]
fn a_fill_reports_its_progress_and_stops_midway() {
    let set = Preset::Paper.set();
    let mut positions = vec![0.0; 1 << 23];
    set.fill_positions(1, &mut positions[..1]).unwrap();
    let seen = Arc::new(OnceLock::new());
    let first = seen.clone();
    let monitor = Monitor::with_observer(move |progress| {
        first.get_or_init(|| progress);
        ControlFlow::Break(())
    });
    let result = monitor.watch(|| set.fill_positions(1, &mut positions));
    assert_eq!(result.unwrap_err().kind(), ErrorKind::Cancelled);
    let progress = seen.get().unwrap().unwrap();
    assert_eq!((progress.task(), progress.total()), ("points", Some(1 << 23)));
    assert!(positions.contains(&0.0));
}

#[test]
fn a_jump_past_the_end_ends_the_iterator() {
    let set = Preset::Paper.set();
    let mut letters = set.letters_from(0).unwrap();
    assert_eq!(letters.nth(10usize.pow(17)), set.letter(10u64.pow(17)).ok());
    assert_eq!((letters.nth(usize::MAX), letters.next()), (None, None));
    let mut points = set.points_in(&"[0,1000)".parse().unwrap()).unwrap();
    assert_eq!((points.nth(usize::MAX), points.next()), (None, None));
}

proptest! {
    #![proptest_config(seeded(100))]

    /// Singular windows are among the parameters, and their point lies near the origin.
    #[test]
    fn jumps_agree_with_single_points(
        parameters in parameters(),
        start in -60i64..60,
        jumps in prop::collection::vec(prop_oneof![0usize..4, 20usize..70, 0usize..1 << 50], 1..6),
    ) {
        let set = parameters.build(CutProjectSet::new);
        let (mut right, mut left) = (set.points_from(start).unwrap(), set.points_before(start).unwrap());
        let mut passed = 0;
        for jump in jumps {
            passed += jump as i64 + 1;
            prop_assert_eq!(right.nth(jump), set.point(start + passed - 1).ok());
            prop_assert_eq!(left.nth(jump), set.point(start - passed).ok());
        }
    }

    #[test]
    fn jumps_agree_with_single_letters(
        parameters in half_open_parameters(),
        filled in 0usize..3000,
        jumps in prop::collection::vec(prop_oneof![0usize..40, 1000usize..1100, 0usize..1 << 50], 1..6),
    ) {
        let set = parameters.build(CutProjectSet::new);
        let mut letters = set.letters_from(-(filled as i64)).unwrap();
        // A fill leaves part of a block pending.
        letters.fill(&mut vec![Letter::A; filled]);
        let mut before = set.letters_before(0).unwrap();
        let mut passed = 0;
        for jump in jumps {
            passed += jump as i64 + 1;
            prop_assert_eq!(letters.nth(jump), set.letter(passed - 1).ok());
            prop_assert_eq!(before.nth(jump), set.letter(-passed).ok());
        }
    }
}
