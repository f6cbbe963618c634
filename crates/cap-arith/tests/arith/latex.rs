//! The tree of a number has its value, and its LaTeX is what one would write by hand.

use cap_arith::{Expression, Interval, Real};

use crate::real;

const FORMS: [(&str, &str); 16] = [
    ("0", "0"),
    ("-7/3", r"-\frac{7}{3}"),
    ("-1/tau", r"\frac{1 - \sqrt{5}}{2}"),
    ("-tau", r"\frac{-1 - \sqrt{5}}{2}"),
    ("-sqrt(2)", r"-\sqrt{2}"),
    ("2*sqrt(2) - 2", r"2 \sqrt{2} - 2"),
    ("pi - 3", r"\pi - 3"),
    ("3*2^(2/3)", r"3 \cdot 2^{2/3}"),
    ("2^(1/3)/5", r"\frac{\sqrt[3]{2}}{5}"),
    ("sqrt(e)", "e^{1/2}"),
    ("1/(pi - 3)", r"\frac{1}{\pi - 3}"),
    ("sqrt(1 + pi)", r"\sqrt{1 + \pi}"),
    ("cos(2*pi/7)", r"\cos\left(\frac{2 \pi}{7}\right)"),
    ("atan(3)", r"\arctan\left(3\right)"),
    ("ln(2)^2", r"\ln\left(2\right)^{2}"),
    ("root(x^3-x-1, 1)", r"\operatorname{root}\left(x^{3} - x - 1,\ 1.3\right)"),
];

fn value(expression: &Expression) -> Real {
    match expression {
        Expression::Integer(integer) => integer.into(),
        Expression::Pi => Real::pi(),
        Expression::E => Real::e(),
        Expression::Root { coefficients, near } => {
            Real::polynomial_root(coefficients, &real(near)).unwrap()
        }
        Expression::Function(name, argument) => real(&format!("{name}({})", value(argument))),
        Expression::Power(base, exponent) => value(base).pow(&exponent.clone().into()).unwrap(),
        Expression::Product(factors) => factors.iter().map(value).product(),
        Expression::Sum(terms) => terms.iter().map(value).sum(),
        Expression::Quotient(above, below) => (value(above) / value(below)).unwrap(),
    }
}

#[test]
fn each_form_is_written_as_by_hand() {
    for (text, latex) in FORMS {
        assert_eq!(real(text).to_latex(), latex, "{text}");
    }
    let window: Interval = "(-1/2, pi]".parse().unwrap();
    assert_eq!(window.to_latex(), r"\left(-\frac{1}{2}, \pi\right]");
}

#[test]
fn the_tree_has_the_value_of_the_number() {
    for (first, _) in FORMS {
        for (second, _) in FORMS {
            let number = ((real(first) - 5) / (real(second) * 3 + 1)).unwrap();
            assert_eq!(value(&number.to_expression()), number, "{first} and {second}");
        }
    }
}
