//! Self-similarity and β-integers.

use cap_sets::arith::{Beta, sort_by_real};
use cap_sets::{
    BetaIntegers, Interval, LatticePoint, NotCutAndProject, NotSelfSimilar, Preset, Real,
};
use cap_testkit::{NaiveSet, parse, seeded};
use proptest::prelude::*;
use proptest::sample::select;

use crate::set;

proptest! {
    #![proptest_config(seeded(60))]

    /// The twin tries each small quadratic integer on each point near 0.
    #[test]
    fn factors_match_trying_them(
        eps in select(&["-1/tau", "-1/sqrt(2)", "sqrt(5)", "(1+sqrt(3))/2"][..]),
        left in select(&["0", "-1", "-1/2", "-1/tau", "1-sqrt(2)", "-2"][..]),
        right in select(&["1", "tau", "3/2", "1+sqrt(2)", "e/2"][..]),
        (open, close, mirrored) in (select(&['[', '('][..]), select(&[']', ')'][..]), any::<bool>()),
    ) {
        let eta = parse::<cap_sets::Quadratic>(eps).conjugate().to_string();
        let set = set(eps, &eta, &format!("{open}{left},{right}{close}"));
        let set = if mirrored { set.reflected().unwrap() } else { set };
        let points = NaiveSet::new(set.eps().clone(), set.eta().clone(), set.window().clone()).points_around_origin(150);
        let maps_into = |gamma: &Real| points.iter().all(|point| {
            let image = set.physical_module().point_of(&(set.value(point) * gamma)).unwrap();
            image.is_some_and(|image| set.contains(&image).unwrap())
        });
        let candidates = (-12..=12).flat_map(|a| (-12..=12).map(move |b| LatticePoint::new(a, b))).map(|p| set.value(&p));
        let mut candidates: Vec<Real> = candidates.filter(|x| *x > 1.into() && *x < 9.into()).collect();
        sort_by_real(&mut candidates, |x| x).unwrap();
        let similarity = set.self_similarity().unwrap().unwrap();
        for gamma in &candidates {
            prop_assert_eq!(similarity.is_factor(gamma).unwrap(), maps_into(gamma), "{} on {}", gamma, set);
        }
        candidates.retain(maps_into);
        let listed: Vec<Real> = similarity.factors().unwrap().take_while(|x| *x < 9.into()).map(Real::from).collect();
        prop_assert_eq!(listed, candidates);
        let unit = similarity.factors().unwrap().find(|x| x.is_unit()).unwrap();
        prop_assert_eq!(similarity.least_unit().unwrap(), unit);
    }
}

#[test]
fn least_factors_and_reasons() {
    let least = |eps, eta, window| {
        set(eps, eta, window)
            .self_similarity()
            .unwrap()
            .map(|s| Real::from(s.least_factor().unwrap()))
    };
    assert_eq!(least("-1/tau", "tau", "[-1,tau)"), Ok(parse("tau")));
    assert_eq!(least("-1/tau", "tau", "(-1,tau]"), Ok(parse("tau^2")));
    assert_eq!(least("-1/tau", "tau", "(0,1]"), Ok(parse("tau^2")));
    assert_eq!(least("-1/tau", "tau", "[1/9,1)"), Err(NotSelfSimilar::OriginOutside));
    assert_eq!(least("-1/tau", "tau+1", "[0,1)"), Err(NotSelfSimilar::NotConjugate));
    assert_eq!(least("2^(1/3)", "e", "[0,1)"), Err(NotSelfSimilar::NotQuadratic));
    assert!(
        Preset::Fibonacci
            .set()
            .nesting(&Real::tau())
            .unwrap_err()
            .to_string()
            .contains("the least is")
    );
}

#[test]
fn each_level_is_the_one_before_and_its_details() {
    let nesting = Preset::Paper.set().nesting(&parse("2+sqrt(2)")).unwrap();
    let range: Interval = parse("[-20,20]");
    for j in -2..3 {
        let mut both: Vec<Real> =
            nesting.level(j, &range).unwrap().chain(nesting.details(j, &range).unwrap()).collect();
        sort_by_real(&mut both, |x| x).unwrap();
        assert_eq!(both, nesting.level(j + 1, &range).unwrap().collect::<Vec<_>>());
    }
    let details: Vec<Real> = nesting.details(-1, &range).unwrap().collect();
    for point in nesting.set().points_in(&range).unwrap() {
        let source = nesting.deflate(&point).unwrap();
        assert_eq!(source.is_none(), details.contains(&nesting.set().value(&point)));
        assert!(source.is_none_or(|source| nesting.inflate(&source).unwrap() == point));
    }
}

#[test]
fn beta_integers_are_the_admissible_strings() {
    for base in ["tau", "tau^2", "3", "3/2", "1+sqrt(3)", "pi", "root(x^3-x-1,1)", "2cos(pi/7)"] {
        let beta = Beta::new(parse(base)).unwrap();
        let strings =
            (0..4u64.pow(6)).map(|n| (0..6).rev().map(|k| n >> (2 * k) & 3).collect::<Vec<_>>());
        let value = |digits: Vec<u64>| {
            digits.into_iter().fold(Real::from(0), |x, digit| x * beta.value() + Real::from(digit))
        };
        let expected: Vec<Real> =
            strings.filter(|digits| beta.is_admissible(digits).unwrap()).map(value).collect();
        let integers = BetaIntegers::new(beta);
        assert_eq!(integers.first(expected.len()).unwrap(), expected, "{base}");
        if let Some(gaps) = integers.gaps(50).unwrap() {
            assert!(expected.windows(2).all(|pair| gaps.contains(&(&pair[1] - &pair[0]))));
        }
    }
}

#[test]
fn only_a_quadratic_pisot_unit_has_an_equal_set() {
    let reason =
        |base| BetaIntegers::new(Beta::new(parse(base)).unwrap()).equal_set().unwrap().err();
    assert_eq!(reason("2+sqrt(3)"), None);
    assert_eq!(reason("1+sqrt(3)"), Some(NotCutAndProject::NotUnit));
    assert_eq!(reason("sqrt(3)"), Some(NotCutAndProject::NotPisot));
    assert_eq!(
        (reason("2"), reason("root(x^3-x-1,1)")),
        (Some(NotCutAndProject::NotQuadratic), Some(NotCutAndProject::NotQuadratic))
    );
}
