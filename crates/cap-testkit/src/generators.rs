//! Random parameters of every kind, as text, so that a failure prints a case to rerun.

use cap_arith::{Interval, Parser, Real};
use proptest::prelude::*;
use proptest::sample::select;
use serde::Deserialize;

use crate::parse;

/// ε, η and a window, which may mention `eps`.
#[derive(Clone, Debug, Deserialize)]
pub struct Parameters {
    /// ε.
    pub eps: String,
    /// η.
    pub eta: String,
    /// Ω.
    pub window: String,
}

impl Parameters {
    /// From three texts.
    pub fn new(eps: &str, eta: &str, window: &str) -> Self {
        let [eps, eta, window] = [eps, eta, window].map(String::from);
        Self { eps, eta, window }
    }

    /// The parsed values.
    pub fn values(&self) -> (Real, Real, Interval) {
        let eps: Real = parse(&self.eps);
        let parser = Parser::new().with_eps(eps.clone());
        let eta = parser.real(&self.eta).expect("eta parses");
        (eps, eta, parser.interval(&self.window).expect("the window parses"))
    }

    /// Passes the parsed values to a set's constructor.
    #[track_caller]
    pub fn build<T, E: std::fmt::Debug>(
        &self,
        new: impl Fn(Real, Real, Interval) -> Result<T, E>,
    ) -> T {
        let (eps, eta, window) = self.values();
        new(eps, eta, window).expect("the parameters are valid")
    }
}

fn affine(bases: &'static [&'static str]) -> impl Strategy<Value = String> {
    (select(bases), -6..=6, select(&[-3, -2, -1, 1, 2, 3][..]), 1..=7)
        .prop_map(|(base, a, b, c)| format!("({a}+{b}*{base})/{c}"))
}

/// A quadratic irrational of modest height.
pub fn quadratic() -> impl Strategy<Value = String> {
    affine(&["sqrt(2)", "sqrt(3)", "sqrt(5)", "tau", "sqrt(7)", "sqrt(13)"])
}

/// An irrational of any class.
pub fn irrational() -> impl Strategy<Value = String> {
    let others = &[
        "pi",
        "e",
        "(1/(pi+1))",
        "2^(1/3)",
        "(sqrt(2)+sqrt(3))",
        "cos(pi/7)",
        "root(x^3-x^2-x-1,1.8)",
        "root(x^4-10x^2+1,3)",
        "sqrt(2+sqrt(2))",
        "ln(2)",
        "sin(1)",
        "(1/2+sqrt(2)/300)",
    ];
    prop_oneof![quadratic(), affine(others)]
}

/// Text for a window whose ends, and whose length, are often in Z + Zε.
fn window(
    brackets: &'static [(char, char)],
) -> impl Strategy<Value = (String, i32, String, char, char)> {
    let left = prop_oneof![
        1 => Just("0".to_owned()),
        4 => (-9..=9, -9..=9).prop_map(|(a, b)| format!("{a}+{b}*eps")),
        2 => (-9..=9, 1..=7).prop_map(|(a, b)| format!("{a}/{b}")),
        1 => (-9..=9, -9..=9).prop_map(|(a, b)| format!("({a}+{b}*eps)/3")),
        1 => irrational(),
    ];
    let length = prop_oneof![
        3 => Just(String::new()),
        2 => (1..=30, 2..=12).prop_map(|(a, b)| format!("{a}/{b}")),
        1 => select(&["sqrt(11)/4", "pi/5", "3^(1/3)"][..]).prop_map(String::from),
    ];
    (left, -4..=4, length, select(brackets))
        .prop_map(|(c, b, length, ends)| (c, b, length, ends.0, ends.1))
}

fn with_brackets(brackets: &'static [(char, char)]) -> impl Strategy<Value = Parameters> {
    let build = |(eps, eta, window): (String, String, (String, i32, String, char, char))| {
        let (left, b, mut length, open, close) = window;
        let (x, y) = (parse::<Real>(&eps), parse::<Real>(&eta));
        if length.is_empty() {
            length = format!("{}+{b}*eps", 1 - (&x * i64::from(b)).floor().ok()?);
        }
        let window = format!("{open}{left},{left}+{length}{close}");
        let parameters = Parameters { eps, eta, window };
        // Enumeration is slow for a thin window, or for slopes that nearly agree.
        let length = parameters.values().2.length().to_f64().ok()?;
        ((x - y).to_f64().ok()?.abs() > 0.2 && length > 0.1).then_some(parameters)
    };
    (irrational(), irrational(), window(brackets)).prop_filter_map("too hard to enumerate", build)
}

/// Any set, with any kind of ends.
pub fn parameters() -> impl Strategy<Value = Parameters> {
    with_brackets(&[('[', ')'), ('(', ']'), ('[', ']'), ('(', ')')])
}

/// Any set whose window is closed on one side.
pub fn half_open_parameters() -> impl Strategy<Value = Parameters> {
    with_brackets(&[('[', ')'), ('(', ']')])
}
