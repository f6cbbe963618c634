//! The sets that the claims are tried on, and the paper's way of writing values.

use std::collections::BTreeSet;
use std::fmt::Display;

use cap_arith::{Beta, Parser, Quadratic};
use cap_sets::{CutProjectSet, LatticePoint, Preset, Real};
use cap_testkit::NaiveSet;
use cap_words::Language;

use super::Outcome;

pub(super) fn real(text: &str) -> Outcome<Real> {
    Ok(text.parse()?)
}

pub(super) fn set(eps: &str, eta: &str, window: &str) -> Outcome<CutProjectSet> {
    let parser = Parser::new().with_eps(real(eps)?);
    Ok(CutProjectSet::new(real(eps)?, parser.real(eta)?, parser.interval(window)?)?)
}

/// Far from normal form, closed on the right, with ℓ ∉ Z + Zε.
pub(super) fn generic_set() -> Outcome<CutProjectSet> {
    set("1+sqrt(2)", "pi", "(-1/3,5]")
}

/// In normal form, with ℓ ∉ Z + Zε.
pub(super) fn generic_language() -> Outcome<Language> {
    Ok(Language::new(&set("-1/tau", "tau", "[-1/3,1/2)")?)?)
}

/// Between them they have ε of degree 2, 3 and none, η on each side of it, either end closed,
/// 0 in the window and out, two distances and three, and ℓ in Z + Zε and out.
pub(super) fn varied_sets() -> Outcome<[CutProjectSet; 5]> {
    Ok([
        generic_set()?,
        set("2^(1/3)", "-e", "[2,13/5)")?,
        set("pi", "sqrt(3)", "(eps-3,2eps-5]")?,
        Preset::Paper.set(),
        Preset::TauIntegers.set(),
    ])
}

pub(super) fn varied_languages() -> Outcome<Vec<Language>> {
    varied_sets()?.iter().map(|set| Ok(Language::new(set)?)).collect()
}

/// The same set, by enumeration from the definition.
pub(super) fn naive(set: &CutProjectSet) -> NaiveSet {
    NaiveSet::new(set.eps().clone(), set.eta().clone(), set.window().clone())
}

/// The larger root of x² = mx + n.
pub(super) fn base(m: i64, n: i64) -> Outcome<Beta> {
    Ok(Beta::new(Quadratic::new(m, 1, m * m + 4 * n, 2)?.into())?)
}

/// The letters from index 0, enough to hold every short factor.
pub(super) fn prefix(language: &Language) -> Outcome<String> {
    Ok(language.set().letters_from(0)?.take(5000).collect())
}

/// The distinct stretches of length n in a text.
pub(super) fn scanned(text: &str, n: usize) -> BTreeSet<&str> {
    (0..=text.len() - n).map(|start| &text[start..start + n]).collect()
}

pub(super) fn joined(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

/// a + b·symbol, as the paper writes it.
pub(super) fn linear(point: &LatticePoint, symbol: char) -> String {
    let text = cap_arith::polynomial_text(&[0.into(), point.b().clone()]).replace('*', "");
    let multiple = text.replace('x', &symbol.to_string());
    match (point.a().to_string(), multiple.as_str()) {
        (a, "0") => a,
        (a, _) if a == "0" => multiple,
        (a, _) if multiple.starts_with('-') => a + &multiple,
        (a, _) => format!("{a}+{multiple}"),
    }
}

/// A number of Z + Zε as a + bε.
pub(super) fn in_eps(set: &CutProjectSet, x: &Real) -> Outcome<String> {
    Ok(linear(&set.internal_module().point_of(x)?.ok_or("not in Z[ε]")?, 'ε'))
}
