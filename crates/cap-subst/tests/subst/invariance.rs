//! Substitutions on A, B and C against a search through the lengths of their images.

use cap_subst::{
    Criterion, CutProjectSet, ErrorKind, FailedCondition, Invariance, Letter, Monitor, Morphism,
    Steps, Symbol,
};
use cap_testkit::{Parameters, parse, seeded};
use proptest::prelude::*;
use proptest::sample::select;

const SLOPES: [&str; 6] =
    ["-1/tau", "1-sqrt(2)", "2-sqrt(3)", "-1/sqrt(2)", "(3-sqrt(13))/2", "(5-sqrt(5))/10"];

fn set(eps: &str, eta: &str, window: &str) -> CutProjectSet {
    Parameters::new(eps, eta, window).build(CutProjectSet::new)
}

/// The letters from index 0 on, and those before it from right to left.
struct Sides([Vec<Symbol>; 2]);

impl Sides {
    fn of(set: &CutProjectSet, length: usize) -> Self {
        let sides = [set.letters_from(0).unwrap(), set.letters_before(0).unwrap()];
        Self(sides.map(|side| side.take(length).map(|letter| letter.index() as Symbol).collect()))
    }

    fn are_fixed_by(&self, images: &[Vec<Symbol>]) -> bool {
        let ([ahead, behind], image) = (&self.0, |letter: &Symbol| &images[*letter as usize]);
        ahead.iter().flat_map(image).zip(ahead).all(|(x, y)| x == y)
            && behind
                .iter()
                .flat_map(|letter| image(letter).iter().rev())
                .zip(behind)
                .all(|(x, y)| x == y)
    }

    /// Every substitution but the identity that fixes the stretch, with images up to a length.
    fn direct_search(&self, longest: usize) -> Vec<Morphism> {
        let (mut found, mut pending) = (Vec::new(), vec![(vec![Vec::new(); 3], 0, 0)]);
        let word = &self.0[0];
        while let Some((images, read, written)) = pending.pop() {
            if images.iter().all(|image| !image.is_empty()) {
                if images.iter().any(|image| image.len() > 1) && self.are_fixed_by(&images) {
                    found.push(Morphism::new(images).unwrap());
                }
                continue;
            }
            let letter = word[read] as usize;
            let known = images[letter].len();
            for length in if known == 0 { 1..=longest } else { known..=known } {
                let image = &word[written..written + length];
                if known == 0 || images[letter] == image {
                    let mut images = images.clone();
                    images[letter] = image.to_vec();
                    pending.push((images, read + 1, written + length));
                }
            }
        }
        found
    }
}

fn searched(set: &CutProjectSet) -> Morphism {
    match Steps::new(set).unwrap().invariance().unwrap() {
        Invariance::FoundBySearch { morphism, .. } => morphism,
        other => panic!("{other:?}"),
    }
}

#[test]
fn substitutions_that_no_power_of_gamma_gives() {
    for window in ["[-sqrt(5)/2,sqrt(5)/2)", "(-sqrt(5)/2,sqrt(5)/2]"] {
        let centred = set("-1/tau", "tau", window);
        assert_eq!(searched(&centred).to_string(), "A->ACA,B->ACABACA,C->BACAB");
    }
    let induced = set("2-sqrt(3)", "-e/3", "[0,2)");
    assert!(Steps::new(&induced).unwrap().is_induced());
    assert_eq!(searched(&induced).to_string(), "A->ABBBACABBBACACABBBACACABBBAC,B->ABBBACAC,C->AC");

    let steps = Steps::new(&induced).unwrap();
    let monitor = Monitor::new();
    monitor.cancel();
    assert_eq!(monitor.watch(|| steps.invariance()).unwrap_err().kind(), ErrorKind::Cancelled);
    assert_eq!(steps.with_max_letters(20).invariance().unwrap(), Invariance::NoneFound);
}

/// Windows whose length lies in Z + Zε, centred or with their left end in a half or a third of it.
fn degenerate() -> impl Strategy<Value = Parameters> {
    let left = prop_oneof![
        Just("-L/2".to_owned()),
        (-2..=2, -2..=2, select(&[1, 1, 2, 3][..]))
            .prop_map(|(a, b, c)| format!("({a}+{b}*eps)/{c}")),
    ];
    let parts = (
        select(&SLOPES[..]),
        select(&["tau", "-e/3", "pi"][..]),
        (0..=4, -3..=3),
        left,
        any::<bool>(),
    );
    parts.prop_filter_map("no three distances", |(eps, eta, (a, b), left, is_closed_on_left)| {
        let length = format!("({a}+{b}*({eps}))");
        parse::<cap_subst::Real>(&length).sign().unwrap().is_gt().then_some(())?;
        let (left, [open, close]) =
            (left.replace('L', &length), if is_closed_on_left { ['[', ')'] } else { ['(', ']'] });
        let parameters = Parameters::new(eps, eta, &format!("{open}{left},{left}+{length}{close}"));
        parameters.build(CutProjectSet::new).alphabet().contains(&Letter::B).then_some(parameters)
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn nothing_that_a_direct_search_finds_is_missed(parameters in degenerate()) {
        let set = parameters.build(CutProjectSet::new);
        let sides = Sides::of(&set, 30_000);
        let direct = sides.direct_search(30);
        match Steps::new(&set).unwrap().with_max_letters(20_000).invariance().unwrap() {
            Invariance::FoundBySearch { morphism, .. } => {
                prop_assert!(sides.are_fixed_by(morphism.images()));
                prop_assert!(morphism.is_primitive() || !direct.iter().any(Morphism::is_primitive));
            }
            Invariance::Found { morphism, .. } => prop_assert!(morphism.is_none_or(|found| sides.are_fixed_by(found.images()))),
            _ => prop_assert!(direct.is_empty(), "{}", direct[0]),
        }
        prop_assert_eq!(Criterion::of(&set).unwrap(), Criterion::NotApplicable);
    }

    #[test]
    fn the_criterion_holds_exactly_when_the_steps_find_a_substitution(
        eps in select(&SLOPES[..]),
        eta in select(&["tau", "-e/3", "pi"][..]),
        left in (-3..=3, -3..=3, 1..=3),
        length in (1..=9, 0..=2, 2..=4),
        brackets in select(&[('[', ')'), ('(', ']')][..]),
    ) {
        let left = format!("({}+{}*eps)/{}", left.0, left.1, left.2);
        let right = format!("{left}+({}+{}*eps^2)/{}", length.0, length.1, length.2);
        let set = set(eps, eta, &format!("{}{left},{right}{}", brackets.0, brackets.1));
        let criterion = Criterion::of(&set).unwrap();
        prop_assume!(criterion != Criterion::NotApplicable);
        let invariance = Steps::new(&set).unwrap().with_max_letters(1000).invariance().unwrap();
        prop_assert_eq!(criterion == Criterion::Holds, matches!(invariance, Invariance::Found { .. }));
        if criterion != Criterion::Holds {
            prop_assert!(!Sides::of(&set, 30_000).direct_search(12).iter().any(Morphism::is_primitive));
        }
    }
}

#[test]
fn each_condition_of_the_criterion_can_fail() {
    let failed = |eps, window| match Criterion::of(&set(eps, "pi", window)).unwrap() {
        Criterion::Fails(condition) => condition,
        other => panic!("{other:?}"),
    };
    assert_eq!(failed("2-e", "[0,9/10)"), FailedCondition::SturmNumber);
    assert_eq!(failed("(sqrt(5)-5)/10", "[0,9/10)"), FailedCondition::SturmNumber);
    assert_eq!(failed("-1/tau", "[-sqrt(2)/9,9/10-sqrt(2)/9)"), FailedCondition::Field);
    // Here e′ = −1.618 and 1 − e′ = 2.618, while the conjugate of √5 − 2 is −4.236.
    assert_eq!(failed("-1/tau", "[2-sqrt(5),1/2)"), FailedCondition::LeftEnd);
    assert_eq!(failed("-1/tau", "[-1/2,sqrt(5)-2)"), FailedCondition::RightEnd);
}

#[test]
fn past_a_limit_the_criterion_still_gives_its_verdict() {
    let set =
        cap_subst::Preset::Fibonacci.set().with_window("[0,1-1/10^15)".parse().unwrap()).unwrap();
    assert_eq!(Criterion::of(&set).unwrap(), Criterion::Holds);
    let steps = Steps::new(&set).unwrap().with_max_alphabet(100);
    assert_eq!(steps.invariance().unwrap(), Invariance::Exists);
}
