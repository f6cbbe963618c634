use std::ops::ControlFlow;

use cap_spectra::{
    Approximant, Bands, BigInt, BigRational, Chain, ErrorKind, Gaps, Letter, Model, Monitor,
    Preset, Result, conumbers,
};
use cap_testkit::parse;

use crate::{model, preset_chain};

const ONSITE: crate::Numbers = ([1.0, 0.0, 0.0], [1.0; 3]);

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T>, kind: ErrorKind, advice: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(advice), "{error}");
}

#[test]
fn bad_input_is_refused_with_the_way_out() {
    let (set, bad) = (Preset::Fibonacci.set(), ErrorKind::BadInput);
    assert_refused(Model::new().with_hopping(Letter::A, 0), bad, "use a small one");
    assert_refused(Model::new().with_hopping(Letter::A, f64::INFINITY), bad, "finite");
    assert_refused(Model::new().with_onsite(Letter::A, f64::NAN), bad, "finite");

    let mistaken = Model::new().with_onsite(Letter::B, 1).unwrap();
    assert_refused(Chain::new(set.orbit().unwrap(), 0, 5, &mistaken), bad, "A and C");
    assert_refused(Gaps::new(&set, &mistaken, 0.1), bad, "A and C");
    assert_refused(Bands::butterfly(3, &mistaken), bad, "A and C");
    assert_refused(Chain::new(set.orbit().unwrap(), 0, -1, &Model::new()), bad, "at least 0");

    let chain = preset_chain(Preset::Fibonacci, 5, ONSITE);
    for (first, count) in [(-1, 1), (5, 1), (2, 4), (2, -1)] {
        assert_refused(chain.eigenvalues_from(first, count), bad, "has 5 eigenvalues");
    }
    assert_refused(chain.lyapunov(&[f64::NAN]), bad, "finite");
    assert_refused(chain.local_density(5, &[0.0], 0.1), bad, "0 to 4");
    assert_refused(chain.local_density(0, &[0.0], 0.0), bad, "positive");
    assert_refused(
        preset_chain(Preset::Paper, 0, ONSITE).log_transmission(&[0.0]),
        bad,
        "one site",
    );

    assert_refused(
        Bands::of_slope(&BigRational::from_integer(2.into()), &Model::new()),
        bad,
        "[0, 1]",
    );
    assert_refused(Gaps::new(&set, &Model::new(), 0.0), bad, "positive");
    let singular = set.with_window(parse("[0,1]")).unwrap();
    assert_refused(Gaps::new(&singular, &Model::new(), 0.1), bad, "half-open");
}

#[test]
fn what_is_too_large_is_refused_at_once() {
    let (set, limit) = (Preset::Fibonacci.set(), ErrorKind::LimitReached);
    let chain = preset_chain(Preset::Fibonacci, 10u64.pow(18), ONSITE);
    assert_refused(chain.eigenvalues(), limit, "a range of them");
    assert_refused(chain.diagonals(), limit, "shorter");
    let approximant = Approximant::new(&set, 12_586_269_025_u64).unwrap();
    assert_refused(Bands::of_approximant(&approximant, &Model::new()), limit, "shorter");
    assert_refused(conumbers(&approximant), limit, "shorter");
    assert_refused(Bands::butterfly(501, &Model::new()), limit, "50");
    assert_refused(Gaps::new(&set, &model(ONSITE), 1e-11), limit, "wider");
    assert_refused(Model::new().with_hopping(Letter::A, 1e-310), limit, "unit");
    let size = BigInt::from(1) << 5000;
    assert_refused(Chain::new(set.orbit().unwrap(), 0, size, &Model::new()), limit, "shorter");
}

#[test]
fn long_work_reports_its_progress_and_can_be_cancelled() {
    let set = Preset::Fibonacci.set();
    let chain = preset_chain(Preset::Fibonacci, 10u64.pow(7), ONSITE);
    let energies = vec![0.5; 1_000_000];
    let jobs: [(&str, &dyn Fn() -> Result<()>); 4] = [
        ("eigenvalues", &|| chain.eigenvalues().map(drop)),
        ("energies", &|| chain.lyapunov(&energies).map(drop)),
        ("energies", &|| chain.local_density(5, &energies, 0.1).map(drop)),
        ("thousandths", &|| Gaps::new(&set, &model(ONSITE), 1e-7).map(drop)),
    ];
    for (task, job) in jobs {
        let monitor = Monitor::with_observer(move |progress| match progress {
            Some(progress) if progress.task().starts_with(task) => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        });
        let mut kind = None;
        let watched = monitor.watch(|| job().inspect_err(|error| kind = Some(error.kind())));
        assert!(watched.is_err() && kind == Some(ErrorKind::Cancelled), "{task}");
    }
}
