use cap_arith::{Quadratic, QuadraticOrder};
use cap_testkit::parse;

/// The twin: the least solution of Pell's equation t² − Du² = ±4, if it is small.
fn naive_unit(discriminant: i128) -> Option<Quadratic> {
    let solution = |u: i128, norm: i128| {
        let square = discriminant * u * u + 4 * norm;
        (square.isqrt().pow(2) == square)
            .then(|| Quadratic::new(square.isqrt(), u, discriminant, 2).unwrap())
    };
    (1..20_000).find_map(|u| solution(u, -1).or_else(|| solution(u, 1)))
}

#[test]
fn units_of_every_small_order_match_a_search() {
    let mut compared = 0;
    for discriminant in 0..400 {
        let Ok(order) = QuadraticOrder::new(discriminant) else {
            assert!(discriminant % 4 > 1 || i128::isqrt(discriminant).pow(2) == discriminant);
            continue;
        };
        let unit = order.fundamental_unit().unwrap();
        assert!(unit.is_unit() && order.contains(&unit));
        assert_eq!(order.totally_positive_unit().unwrap().norm().to_string(), "1");
        if let Some(expected) = naive_unit(discriminant) {
            assert_eq!(unit, expected, "D = {discriminant}");
            compared += 1;
        }
    }
    assert!(compared > 160);
}

#[test]
fn the_multiplier_ring_need_not_be_maximal() {
    let unit = |x| {
        let order = QuadraticOrder::multipliers_of(&parse(x)).unwrap();
        order.totally_positive_unit().unwrap().to_string()
    };
    assert_eq!(unit("-1/sqrt(2)"), "3+2*sqrt(2)");
    assert_eq!(unit("sqrt(2)/5"), "99+70*sqrt(2)");
    assert_eq!(unit("sqrt(61)"), "1766319049+226153980*sqrt(61)");
    assert!(!QuadraticOrder::new(20).unwrap().contains(&Quadratic::tau()));
}

/// The twin for large units: the product of the complete quotients of a whole period.
#[test]
fn a_unit_is_the_product_of_a_period_of_complete_quotients() {
    let huge = ["4*(10^40+1)", "4*(10^40-2)", "(10^20+1)^2+4", "4*(2^60+3)^2+8", "4*(2^59-1)^2-8"];
    let huge = huge.map(|text| parse::<Quadratic>(text).floor());
    for discriminant in (100_000..100_060).map(Into::into).chain(huge) {
        let Ok(order) = QuadraticOrder::new(discriminant) else { continue };
        let next = |x: &Quadratic| x.checked_sub(&x.floor().into()).unwrap().recip().unwrap();
        let (mut product, mut x) = (order.generator(), next(&order.generator()));
        while x != order.generator() {
            (product, x) = (product.checked_mul(&x).unwrap(), next(&x));
        }
        assert_eq!(order.fundamental_unit().unwrap(), product);
    }
}
