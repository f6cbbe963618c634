use std::collections::BTreeSet;

use cap_subst::{
    BigInt, CutProjectSet, Error, ErrorKind, Invariance, Letter, MechanicalWord, Morphism,
    NotSubstitutive, Preset, Quadratic, Real, Steps, Substitution, check, mechanical_invariance,
};
use cap_testkit::{NaiveSet, Parameters, parse, reference_sets, seeded};
use cap_words::{InfiniteWord, Rounding};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

fn set(eps: &str, eta: &str, window: &str) -> CutProjectSet {
    Parameters::new(eps, eta, window).build(CutProjectSet::new)
}

/// Several fields, and orders that are not maximal.
fn slope() -> impl Strategy<Value = String> {
    let surds =
        &["tau", "sqrt(5)", "sqrt(2)", "sqrt(8)", "sqrt(3)", "(1+sqrt(13))/2", "sqrt(6)"][..];
    (select(surds), -3..=3, select(&[1, -1, 2, -2, 5][..]))
        .prop_map(|(surd, a, c)| format!("({a}+{surd})/{c}"))
}

fn substitutive() -> impl Strategy<Value = Parameters> {
    let element = || {
        (-4..=4, -3..=3, select(&[1, 1, 2, 3][..]))
            .prop_map(|(a, b, c)| format!("({a}+{b}*eps)/{c}"))
    };
    let brackets = select(&[('[', ')'), ('(', ']')][..]);
    let build =
        |(eps, eta, left, right, (open, close)): (String, &str, String, String, (char, char))| {
            let window = format!("{open}{left},{right}{close}");
            let length = cap_words::sets::arith::Parser::new()
                .with_eps(parse(&eps))
                .interval(&window)
                .ok()?
                .length();
            (length > parse("1/20")).then(|| Parameters::new(&eps, eta, &window))
        };
    (slope(), select(&["pi", "-e", "1/sqrt(7)", "eps+1/3"][..]), element(), element(), brackets)
        .prop_filter_map("an empty window", build)
}

fn assert_generates(substitution: &Substitution, set: &CutProjectSet) {
    let word = InfiniteWord::new(set).unwrap();
    for start in [BigInt::from(-5000), BigInt::from(10).pow(20), -BigInt::from(10).pow(20)] {
        assert_eq!(
            substitution.factor_at(start.clone(), 10_000).unwrap(),
            word.factor_at(start, 10_000).unwrap(),
            "{set}"
        );
    }
}

#[test]
fn the_word_is_regenerated_for_every_position_of_the_conjugate() {
    let seen = std::sync::Mutex::new(BTreeSet::new());
    let case = |parameters: Parameters| {
        let set = parameters.build(CutProjectSet::new);
        let steps = Steps::new(&set).unwrap().with_max_letters(300_000).with_max_alphabet(2000);
        let derivation = match steps.run() {
            Err(Error::TooLarge { .. }) => return Err(TestCaseError::reject("too large")),
            result => result.unwrap(),
        };
        let (substitution, naive) = (derivation.substitution(), NaiveSet::of(&parameters));
        prop_assert_eq!(
            substitution.factor_at(-15, 30).unwrap().to_string(),
            naive.word(&naive.points_around_origin(15))
        );
        prop_assert!(substitution.morphism().is_primitive());
        assert_generates(substitution, &set);
        assert_generates(&substitution.merged().unwrap(), &set);
        if let Invariance::Found { morphism: Some(phi), .. } = steps.invariance().unwrap() {
            let seed = [-1, 0].map(|n| phi.symbol(&set.letter(n).unwrap().to_string()).unwrap());
            assert_generates(
                &Substitution::new(&phi, seed, set.alphabet().to_vec()).unwrap(),
                &set,
            );
        }
        let conjugate =
            Quadratic::try_from(set.normal_form().unwrap().set().eps()).unwrap().conjugate();
        prop_assert_eq!(steps.is_induced(), conjugate.floor() == (-1).into());
        seen.lock().unwrap().insert((
            conjugate.floor().clamp((-2).into(), 0.into()),
            parameters.window.starts_with('('),
        ));
        Ok(())
    };
    TestRunner::new(seeded(200)).run(&substitutive(), case).unwrap();
    assert_eq!(seen.into_inner().unwrap().len(), 6);
}

/// The twin of the theorem's conditions, in floats: α′ is outside (0, 1), and β′ is between α′ and
/// 1 − α′. The numbers are so simple that only a true tie comes within the tolerance.
fn theorem_promises(slope: &Real, intercept: &Real) -> bool {
    let conjugate = |x: &Real| Quadratic::try_from(x).unwrap().conjugate().to_f64();
    let alpha = conjugate(slope);
    let beta = conjugate(&(intercept - intercept.floor().unwrap()));
    !(0.0..1.0).contains(&alpha) && (beta - 0.5).abs() <= (alpha - 0.5).abs() + 1e-9
}

/// A substitution is found exactly where the theorem promises one, and it fixes the word.
#[test]
fn mechanical_words_follow_the_theorem() {
    let verified = std::cell::Cell::new(0);
    let impossible = std::cell::Cell::new(0);
    let case = |(slope, (a, b, c), upper): (String, (i64, i64, i64), bool)| {
        let slope: Real = parse(&slope);
        let slope = &slope - slope.floor().unwrap();
        let intercept = ((&slope * b + a) / c).unwrap();
        let is_promised = theorem_promises(&slope, &intercept);
        let rounding = if upper { Rounding::Upper } else { Rounding::Lower };
        let word = MechanicalWord::new(slope, intercept, rounding).unwrap();
        match mechanical_invariance(&word).unwrap() {
            Invariance::Found { morphism: Some(phi), .. } if is_promised => {
                let [last, first] = [-1, 0].map(|n| word.digit(n).unwrap().into());
                let fixed = phi.two_sided_fixed_point(last, first).unwrap();
                let digits = word.values_from(-2000, [0, 1]).unwrap();
                prop_assert!(digits.take(4000).eq(fixed.factor_at(-2000, 4000).unwrap()));
                verified.set(verified.get() + 1);
            }
            Invariance::Found { morphism: None, .. } if is_promised => {}
            Invariance::Impossible(_) if !is_promised => impossible.set(impossible.get() + 1),
            verdict => prop_assert!(false, "{verdict}"),
        }
        Ok(())
    };
    let words = (slope(), (-3i64..4, -3i64..4, 1i64..4), any::<bool>());
    TestRunner::new(seeded(200)).run(&words, case).unwrap();
    assert!(verified.get() >= 40 && impossible.get() >= 40, "{verified:?}, {impossible:?}");
}

#[test]
fn reference_substitutions_are_reproduced() {
    let mut compared = 0;
    for reference in reference_sets() {
        let Some(expected) = reference.substitution else { continue };
        let derivation =
            Steps::new(&reference.parameters.build(CutProjectSet::new)).unwrap().run().unwrap();
        let substitution = derivation.substitution();
        assert_eq!(*derivation.gamma(), parse(&expected.gamma));
        assert_eq!(
            derivation.cuts().iter().map(Quadratic::to_f64).collect::<Vec<_>>(),
            expected.cuts
        );
        assert_eq!(
            (substitution.morphism().images(), substitution.seed()),
            (&expected.images[..], expected.seed)
        );
        assert!(
            substitution
                .projection()
                .iter()
                .map(|&letter| char::from(letter))
                .eq(expected.projection)
        );
        compared += 1;
    }
    assert_eq!(compared, 4);
}

#[test]
fn the_sets_on_which_the_plain_steps_go_wrong() {
    for set in
        [set("-1/tau", "1/sqrt(7)", "[0,2)"), set("-(5-sqrt(5))/10", "sqrt(3)", "[-1/3,1/2)")]
    {
        let steps = Steps::new(&set).unwrap();
        assert!(steps.is_induced());
        assert_generates(steps.run().unwrap().substitution(), &set);
    }
}

#[test]
fn the_checker_rejects_each_kind_of_fault() {
    let set = Preset::Paper.set();
    let derivation = Steps::new(&set).unwrap().run().unwrap();
    let (gamma, cuts, right) = (derivation.gamma(), derivation.cuts(), derivation.substitution());
    let fault = |gamma: &Quadratic, cuts: &[Quadratic], rules: &str, seed, projection: &str| {
        let projection: Vec<Letter> = parse::<cap_subst::Word>(projection).into();
        let substitution = Substitution::new(&parse::<Morphism>(rules), seed, projection).unwrap();
        check(set.orbit().unwrap(), gamma, cuts, &substitution)
            .err()
            .map(|error| error.to_string())
            .unwrap_or_default()
    };
    let rules = right.morphism().to_string();
    assert_eq!(fault(gamma, cuts, &rules, [3, 0], "AABC"), "");
    assert!(fault(gamma, cuts, &rules, [3, 0], "ABBC").contains("piece"));
    assert!(fault(gamma, &cuts[1..], &rules, [3, 0], "AABC").contains("do not part"));
    assert!(
        fault(gamma, cuts, &rules.replace("1->00202", "1->00212"), [3, 0], "AABC")
            .contains("leaves the cell")
    );
    assert!(
        fault(gamma, cuts, &rules.replace("1->00202", "1->0020"), [3, 0], "AABC").contains("tower")
    );
    assert!(fault(&gamma.pow(2).unwrap(), cuts, &rules, [3, 0], "AABC").contains("tower"));
    assert!(
        fault(gamma, cuts, &rules.replace("00202013", "002020132"), [2, 0], "AABC")
            .contains("seed")
    );
}

#[test]
fn other_parameters_name_the_condition_that_fails() {
    for (eps, window, expected) in [
        ("3-pi", "[0,1)", NotSubstitutive::Slope),
        ("-1/tau", "[sqrt(2),2)", NotSubstitutive::Position),
        ("-1/tau", "[0,pi)", NotSubstitutive::Length),
    ] {
        assert!(
            matches!(Steps::new(&set(eps, "e", window)), Err(Error::NotSubstitutive { reason, .. }) if reason == expected)
        );
    }
    let steps = Steps::new(&set("sqrt(5)", "e", "[0,1)")).unwrap();
    for (gamma, phrase) in [
        ("1/2", "unit"),
        ("9+4sqrt(5)", "(0, 1)"),
        ("sqrt(5)-2", "(0, 1)"),
        ("1/tau^2", "multiply"),
        ("pi", "unit"),
    ] {
        assert!(
            steps.clone().with_gamma(&parse(gamma)).unwrap_err().to_string().contains(phrase),
            "{gamma}"
        );
    }
}

#[test]
fn a_huge_result_is_counted_and_refused() {
    let refusal = |eps, window| {
        Steps::new(&set(eps, "1/7+e", window)).unwrap().with_max_letters(10_000).run().unwrap_err()
    };
    // For two letters the matrix has the trace of 2143295 + 221064√94, and its entries sum to more.
    let Error::TooLarge { alphabet: 2, letters, is_exact: true, .. } =
        refusal("sqrt(94)-10", "[0,1)")
    else {
        panic!()
    };
    assert!(letters > (2 * 2143295).into());
    for (eps, window) in [
        ("sqrt(1000099)", "[0,1/3)"),
        ("-1/tau", "[-1/1000000007,0.9)"),
        ("-1/2+sqrt(2)/10^5", "[0,1)"),
    ] {
        assert_eq!(refusal(eps, window).kind(), ErrorKind::LimitReached);
    }
}

#[test]
fn a_substitution_gives_the_sets_letters_at_any_index() {
    let set = cap_subst::Preset::Paper.set();
    let derivation = Steps::new(&set).unwrap().run().unwrap();
    for n in (-20..20).map(|k| k * 10i128.pow(30) + k) {
        assert_eq!(derivation.substitution().letter(n).unwrap(), set.letter(n).unwrap());
    }
}

#[test]
fn what_is_unknown_is_not_called_unsubstitutive() {
    let refusal = |eps, window| Steps::new(&set(eps, "sqrt(7)", window)).unwrap_err();
    for (eps, window) in [("pi+e", "[0,1)"), ("-1/tau", "[0,(pi+e)/7)")] {
        assert_eq!(refusal(eps, window).kind(), ErrorKind::Undecided, "{eps}, {window}");
    }
    // The position is open, but the length settles it.
    let settled = refusal("-1/tau", "[pi+e,pi+e+sqrt(2)/2)");
    assert!(matches!(settled, Error::NotSubstitutive { reason: NotSubstitutive::Length, .. }));

    // This is 1 − √2, which is not held as a quadratic until it is asked.
    let root = (Real::from(3) + Real::from(2).sqrt().unwrap() * 2).sqrt().unwrap();
    let hidden = CutProjectSet::new(-root + 2, parse("e"), parse("[0,1)")).unwrap();
    let run = |set: &CutProjectSet| Steps::new(set).unwrap().run().unwrap();
    assert_eq!(run(&hidden), run(&set("1-sqrt(2)", "e", "[0,1)")));
}

#[test]
fn past_a_limit_the_outline_has_what_a_full_run_finds() {
    for set in [Preset::Paper.set(), set("-1/tau", "1/sqrt(7)", "(0,2]")] {
        let steps = Steps::new(&set).unwrap();
        let derivation = steps.run_or_outline().unwrap().unwrap();
        let limited = steps.clone().with_max_letters(3);
        let outline = limited.run_or_outline().unwrap().unwrap_err();
        assert_eq!(outline.refusal(), &limited.run().unwrap_err());
        assert_eq!(outline.gamma(), Some(&steps.step1_unit().unwrap()));
        assert_eq!(outline.cuts(), Some(derivation.cuts()));
        assert_eq!(outline.seed(), Some(derivation.substitution().seed()));
        assert_eq!(outline.projection(), Some(derivation.substitution().projection()));

        let outline = steps.with_max_alphabet(1).run_or_outline().unwrap().unwrap_err();
        assert!(outline.gamma().is_some() && outline.cuts().is_none());
    }
}

#[test]
fn a_sturmian_word_has_its_verdict_past_any_limit() {
    let verdict = |window| {
        let steps = Steps::new(&set("-1/tau", "tau", window)).unwrap();
        steps.with_max_alphabet(5).invariance().unwrap()
    };
    assert_eq!(verdict("[-1/1009,1008/1009)"), Invariance::Exists);
    assert!(matches!(verdict("[-3*tau+4,-3*tau+5)"), Invariance::Impossible(_)));
}
