use cap_arith::{BigRational, LatticePoint, Module, Quadratic, Real};
use cap_testkit::{irrational, seeded};
use proptest::prelude::*;

use crate::real;

#[test]
#[expect(clippy::disallowed_methods, reason = "how the number is held is what is tested")]
fn quadratics_are_recognised_however_spelt() {
    for (text, expected) in [
        ("cos(pi/5)", "tau/2"),
        ("sin(pi/10)", "(sqrt(5)-1)/4"),
        ("cos(-13pi/6)", "sqrt(3)/2"),
        ("tan(pi/8)", "sqrt(2)-1"),
        ("cos(pi/12)^2", "(2+sqrt(3))/4"),
        ("cos(pi/7)-cos(2pi/7)+cos(3pi/7)", "1/2"),
        ("sin(2pi/7)+sin(4pi/7)-sin(pi/7)", "sqrt(7)/2"),
        ("cos(2pi/13)+cos(6pi/13)+cos(8pi/13)", "(sqrt(13)-1)/4"),
        ("2cos(pi/1000)^2-cos(pi/500)", "1"),
        ("4^(1/4)", "sqrt(2)"),
        ("2^(1/3)*2^(1/6)", "sqrt(2)"),
        ("(2^(1/3)-1)*(4^(1/3)+2^(1/3)+1)", "1"),
        ("sqrt(8)/sqrt(2)", "2"),
        ("(-8)^(1/3)", "-2"),
        ("(sqrt(6)+sqrt(10))/(sqrt(3)+sqrt(5))", "sqrt(2)"),
        ("(2^(1/50)+3^(1/50))*sqrt(3)/(3^(1/50)+2^(1/50))", "sqrt(3)"),
        ("sqrt(3+2sqrt(2))", "1+sqrt(2)"),
        ("cbrt(2+sqrt(5))", "tau"),
        ("cbrt(2+sqrt(5))+cbrt(2-sqrt(5))", "1"),
        ("root(x^2-x-1,2)", "tau"),
        ("root(x^4-4,1.4)", "sqrt(2)"),
        ("root((x-1)^2*(x^3-2),0.9)", "1"),
        ("root(x^4-10x^2+1,3)^2", "5+2sqrt(6)"),
        ("root(x^4-10x^2+1,3)-sqrt(3)", "sqrt(2)"),
        ("root(x^3-2,1)/2^(1/3)", "1"),
        ("1/(root((x-1)*(x^3-2),1.3)-1)-4^(1/3)-2^(1/3)", "1"),
        ("(pi^2-2)/(pi-sqrt(2))-pi", "sqrt(2)"),
        ("(tau*e+tau)/(e+1)", "tau"),
        ("1/(pi-1)-1/(pi+1)-2/(pi^2-1)", "0"),
        ("ln(e^3)+ln(1)+exp(0)", "4"),
        ("[0;2,(1,2)]", "(sqrt(3)-1)/2"),
    ] {
        let found = real(text);
        assert_eq!(found.as_quadratic(), real(expected).as_quadratic(), "{text} gave {found}");
    }
}

#[test]
fn other_numbers_are_proved_not_quadratic() {
    for text in [
        "pi",
        "1/(e+sqrt(2))",
        "2^(1/3)",
        "sqrt(2)+sqrt(3)",
        "cos(pi/7)",
        "cos(pi/12)",
        "sin(pi/1001)",
        "sqrt(2+sqrt(2))",
        "root(x^5-x-1,1)",
        "root(x^4-10x^2+1,3)",
        "root(x^3-2x+10^-40,1.4)",
        "pi*cos(pi/9)",
    ] {
        assert!(real(text).is_decidable(), "{text}");
        assert_eq!(real(text).to_quadratic().unwrap(), None, "{text}");
    }
}

#[test]
fn huge_radicands_need_no_factoring() {
    let (p, q) = ("(2^521-1)", "(2^607-1)");
    for zero in [
        format!("sqrt({p}^2*{q})-{p}*sqrt({q})"),
        format!("sqrt({p}*{q})-sqrt({p})*sqrt({q})"),
        format!("({p}*{q})^(1/100)-{p}^(1/100)*{q}^(1/100)"),
        format!("({p}^6)^(1/900)-({p}^2)^(1/300)"),
        format!("({p}^3*{q}^2)^(1/6)-sqrt({p})*{q}^(1/3)"),
    ] {
        assert_eq!(real(&zero).to_string(), "0", "{zero}");
    }
    let (x, y) = (real(&format!("sqrt({p}^2*{q})")), real(&format!("{p}*sqrt({q})")));
    let both: std::collections::HashSet<Quadratic> = [x, y].map(|x| x.try_into().unwrap()).into();
    assert_eq!(both.len(), 1);
}

#[test]
fn ties_that_do_not_cancel_are_proved() {
    let (x, y) = (real("root(8x^3-6x-1,1)"), real("cos(2pi/9)"));
    {
        cov_mark::check!(zero_by_separation_bound);
        assert!(((&x * &x * 2 - 1 - &y) * Real::pi()).sign().unwrap().is_eq());
    }
    cov_mark::check!(relation_by_lattice_reduction);
    let module = Module::new(y).unwrap();
    assert_eq!(module.point_of(&(&x * &x * 14)).unwrap(), Some(LatticePoint::new(7, 7)));
    assert_eq!(module.point_of(&x).unwrap(), None);
}

#[test]
fn repeated_sums_of_fractions_do_not_swell() {
    let (x, y) = (real("1/(pi+1)"), real("1/(pi+2)"));
    let total = (0..1000).fold(Real::from(0), |total, _| total + &x + &y);
    assert_eq!(total.to_string(), "(3000+2000*pi)/(1+pi)/(2+pi)");
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn field_laws_hold_and_floats_follow(x in irrational(), y in irrational(), z in irrational()) {
        let (x, y, z) = (real(&x), real(&y), real(&z));
        prop_assert_eq!(&(&x + &y) * &z, &x * &z + &y * &z);
        let quotient = ((&x + &y) / &z).unwrap();
        prop_assert_eq!(&quotient * &z, &x + &y);
        let [a, b, c] = [&x, &y, &z].map(|x| x.to_f64().unwrap());
        let scale = (a.abs() + b.abs()) / c.abs();
        prop_assert!((quotient.to_f64().unwrap() - (a + b) / c).abs() <= 1e-14 * scale);
    }

    #[test]
    fn printing_reads_back(x in irrational(), y in irrational(), z in irrational()) {
        let value = (real(&x) * real(&y) / real(&z)).unwrap();
        let text = value.to_string();
        prop_assert!(text.is_ascii());
        prop_assert_eq!(real(&text), value, "{}", text);
    }

    #[test]
    fn coordinates_are_recovered(x in irrational(), a in -99i64..99, b in -99i64..99, c in 1i64..9) {
        let basis = real(&x);
        let value = ((&basis * b + a) / c).unwrap();
        let fraction = |n: i64| BigRational::new(n.into(), c.into());
        prop_assert_eq!(value.coordinates_in(&basis).unwrap(), Some((fraction(a), fraction(b))));
    }
}
