//! Minimal polynomials, and the Pisot and unit tests.

use cap_arith::{BigInt, ErrorKind, Quadratic, Real};
use cap_testkit::{parse, quadratic, seeded};
use proptest::prelude::*;

use crate::real;

#[test]
fn minimal_polynomials_agree_with_flint() {
    cov_mark::check!(minimal_polynomial_guessed);
    for line in include_str!("../data/minimal_polynomials.txt").lines().skip(1) {
        let [text, is_pisot, coefficients @ ..] = &line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let found = real(text).to_algebraic().expect(text).expect(text);
        let expected: Vec<BigInt> = coefficients.iter().map(|c| parse(c)).collect();
        assert_eq!(found.minimal_polynomial(), expected, "{text}");
        assert_eq!(found.is_pisot().unwrap().to_string(), *is_pisot, "{text}");
    }
}

#[test]
fn no_polynomial_is_a_proof_and_no_answer_is_an_error() {
    for text in ["pi", "ln(3)/ln(2)", "2^sqrt(2)", "sqrt(e+1)", "atan(2)"] {
        assert!(real(text).to_algebraic().unwrap().is_none(), "{text}");
    }
    assert_eq!(real("pi+e").to_algebraic().unwrap_err().kind(), ErrorKind::Undecided);
    assert_eq!(real("cos(pi/1009)").to_algebraic().unwrap_err().kind(), ErrorKind::LimitReached);
}

/// The twin: all the complex roots, by Weierstrass's iteration in floats.
fn root_sizes(monic: &[f64]) -> Vec<f64> {
    type Complex = (f64, f64);
    let mul = |x: Complex, y: Complex| (x.0 * y.0 - x.1 * y.1, x.0 * y.1 + x.1 * y.0);
    let mut roots: Vec<Complex> = (1..monic.len()).map(|k| (k as f64 * 0.9).sin_cos()).collect();
    for _ in 0..500 {
        for k in 0..roots.len() {
            let z = roots[k];
            let value = monic.iter().rev().fold((0.0, 0.0), |v, c| (mul(v, z).0 + c, mul(v, z).1));
            let others = roots.iter().enumerate().filter(|&(other, _)| other != k);
            let slope = others.fold((1.0, 0.0), |all, (_, w)| mul(all, (z.0 - w.0, z.1 - w.1)));
            let (step, size) = (mul(value, (slope.0, -slope.1)), slope.0.hypot(slope.1).powi(2));
            roots[k] = (z.0 - step.0 / size, z.1 - step.1 / size);
        }
    }
    roots.into_iter().map(|z| z.0.hypot(z.1)).collect()
}

fn value_at(coefficients: &[BigInt], x: &Real) -> Real {
    coefficients.iter().rev().fold(Real::from(0), |value, c| value * x + c)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn quadratics_agree_with_their_own_tests(text in quadratic()) {
        let (found, x) = (real(&text).to_algebraic().unwrap().unwrap(), parse::<Quadratic>(&text));
        prop_assert_eq!((found.norm(), found.trace()), (x.norm(), x.trace()));
        prop_assert_eq!((found.is_pisot().unwrap(), found.is_unit()), (x.is_pisot(), x.is_unit()));
    }

    /// Eisenstein's criterion at 2 makes each factor irreducible.
    #[test]
    fn the_factor_that_holds_a_root_is_found(
        lower in prop::collection::vec(prop::collection::vec(-4i64..5, 3..9), 1..4),
        leading in prop::sample::select(&[1i64, 3, 15][..]),
    ) {
        let eisenstein = |lower: &Vec<i64>| -> Vec<BigInt> {
            let middle = lower[1..].iter().map(|c| 2 * c);
            [-2].into_iter().chain(middle).chain([leading]).map(BigInt::from).collect()
        };
        let factors: Vec<Vec<BigInt>> = lower.iter().map(eisenstein).collect();
        let texts: Vec<String> =
            factors.iter().map(|p| format!("({})", cap_arith::polynomial_text(p))).collect();
        let x = real(&format!("root({},0.7071)", texts.join("*")));
        let expected = factors.iter().find(|p| value_at(p, &x) == 0.into()).unwrap();
        let found = x.to_algebraic().unwrap().unwrap();
        prop_assert_eq!(found.minimal_polynomial(), expected);
    }

    #[test]
    fn the_pisot_test_follows_the_complex_roots(
        mut lower in prop::collection::vec(-2i64..3, 2..7),
        trace in 1i64..9,
    ) {
        lower.extend([-trace, 1]);
        let coefficients: Vec<BigInt> = lower.iter().map(|&c| c.into()).collect();
        for x in Real::polynomial_roots(&coefficients).unwrap() {
            let found = x.to_algebraic().unwrap().unwrap();
            let floats: Vec<f64> =
                found.minimal_polynomial().iter().map(|c| parse(&c.to_string())).collect();
            let not_inside = root_sizes(&floats).into_iter().filter(|&size| size > 1.0 - 1e-7).count();
            prop_assert_eq!(found.is_pisot().unwrap(), x > 1.into() && not_inside == 1, "{}", x);
        }
    }
}
