use cap_sets::{
    BigInt, CutProjectSet, Error, ErrorKind, LatticePoint, Letter, Preset, SteppingFunction,
};
use cap_testkit::parse;

use crate::{set, word};

fn refusal(eps: &str, eta: &str, window: &str) -> Error {
    CutProjectSet::new(parse(eps), parse(eta), parse(window)).unwrap_err()
}

#[test]
fn slopes_must_be_distinct_irrationals() {
    assert!(refusal("0.618", "pi", "[0,1)").to_string().contains("did you mean 1/tau?"));
    assert!(
        refusal("sqrt(8)/sqrt(2)", "pi", "[0,1)")
            .to_string()
            .starts_with("eps must be irrational, but it equals 2")
    );
    assert!(refusal("pi", "cos(pi/3)", "[0,1)").to_string().starts_with("eta must be irrational"));
    assert!(matches!(refusal("2cos(pi/5)", "tau", "[0,1)"), Error::EqualSlopes { .. }));
}

#[test]
fn disguises_end_undecided_and_never_in_a_guess() {
    let one = "(sin(1)^2+cos(1)^2)";
    assert_eq!(refusal("pi", &format!("pi*{one}"), "[0,1)").kind(), ErrorKind::Undecided);
    let rational = CutProjectSet::new(parse(&format!("3/5*{one}")), parse("-pi"), parse("[0,1)"));
    assert_eq!(rational.and_then(|set| set.letter(100)).unwrap_err().kind(), ErrorKind::Undecided);
    let hidden_tie = set("ln(2)", "-pi", &format!("[ln(1024)-7*{one},0.9]"));
    assert_eq!(hidden_tie.letter(5).unwrap_err().kind(), ErrorKind::Undecided);

    // The default η depends on whether ε is quadratic, and so does self-similarity.
    let disguised = format!("-{one}/sqrt(3)");
    let default = CutProjectSet::with_default_eta(parse(&disguised), parse("[0,1/2)"));
    assert_eq!(default.unwrap_err().kind(), ErrorKind::Undecided);
    let similarity = |eps: &str, eta: &str| set(eps, eta, "[0,1/2)").self_similarity();
    assert_eq!(similarity(&disguised, "1/sqrt(3)").unwrap_err().kind(), ErrorKind::Undecided);
    assert_eq!(similarity("1/sqrt(3)", &disguised).unwrap_err().kind(), ErrorKind::Undecided);
    assert!(similarity(&disguised, "pi").unwrap().is_err());
    let presumed = CutProjectSet::with_default_eta(parse("pi+e"), parse("[0,1)")).unwrap();
    assert_eq!(*presumed.eta(), parse("-1/(pi+e)"));
}

#[test]
fn a_singular_window_has_points_but_no_word() {
    let closed = set("-1/tau", "tau", "[0,1]");
    let message = closed.letter(0).unwrap_err().to_string();
    assert!(message.contains("(1, 0)") && message.contains("half-open"), "{message}");
    assert_eq!(closed.letter_of(&(closed.point(1).unwrap() - closed.point(0).unwrap())), None);
    let open = set("-1/tau", "tau", "(0,1)");
    assert_eq!(
        open.letter_of(&(open.point(0).unwrap() - open.point(-1).unwrap())),
        Some(Letter::B)
    );
    assert_eq!(
        word(&set("-1/tau", "tau", "[0,1/2]"), -9, 40),
        word(&set("-1/tau", "tau", "[0,1/2)"), -9, 40)
    );
}

#[test]
fn arguments_are_checked() {
    let set = Preset::Paper.set();
    let outside = LatticePoint::new(-2, -4);
    let bad_input = [
        set.index_of(&outside).unwrap_err(),
        set.successor(&outside).unwrap_err(),
        set.transformed([[2, 0], [0, 1]]).unwrap_err(),
        set.neighbourhoods(&0.into()).unwrap_err(),
        set.stepping_function().unwrap().apply(&1.into()).unwrap_err(),
        SteppingFunction::new(parse("[0,1)"), parse("1/3"), parse("-1/3")).unwrap_err(),
        SteppingFunction::new(parse("[0,1)"), parse("3/2"), parse("1/3")).unwrap_err(),
    ];
    assert!(bad_input.iter().all(|error| error.kind() == ErrorKind::BadInput));
    let limits = [
        set.letter(BigInt::from(10).pow(100_000)).unwrap_err(),
        set.points_in(&parse("[0,1e30)")).unwrap_err(),
        set.neighbourhoods(&parse("1e5")).unwrap_err(),
        refusal("sqrt(2)", "-sqrt(2)", "[0,10^-100000)"),
    ];
    assert!(limits.iter().all(|error| error.kind() == ErrorKind::LimitReached));
}

#[test]
fn values_can_be_shared_among_threads() {
    let set = Preset::Paper.set();
    let far = BigInt::from(10).pow(40);
    std::thread::scope(|scope| {
        let threads = [(); 4].map(|()| scope.spawn(|| set.point(far.clone()).unwrap()));
        assert!(
            threads.map(|thread| thread.join().unwrap()).windows(2).all(|pair| pair[0] == pair[1])
        );
    });
}
