//! Section 4: quadratic numbers, and the factors of a self-similar set.

use cap_arith::{Quadratic, Real};
use cap_sets::{Letter, NotSelfSimilar, Preset};

use super::support::{naive, real, set};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim("Galois", "x ↦ x′ keeps sums and products, and is the star map if η = ε′", galois),
    Claim(
        "Pisot",
        "the root of x² = mx + n is Pisot for 1 ≤ n ≤ m or 1 ≤ −n ≤ m − 2, a unit for n = ±1",
        pisot_numbers,
    ),
    Claim(
        "thmselfs 1",
        "self-similar exactly if ε is quadratic, η = ε′ and 0 is in the window's closure",
        conditions,
    ),
    Claim(
        "thmselfs 2",
        "every factor is a quadratic Pisot number, and takes the set into itself",
        pisot_factors,
    ),
    Claim(
        "all factors",
        "no other quadratic integer below 12 takes the set into itself",
        all_factors,
    ),
    Claim(
        "e:vectors",
        "γ acts on Δ₁, Δ₂ by a matrix K ≥ 0, which acts on their stars as γ′",
        matrix,
    ),
];

fn galois() -> Outcome {
    let (x, y): (Quadratic, Quadratic) = ("(3-2sqrt(7))/5".parse()?, "4+sqrt(7)/3".parse()?);
    assert_eq!(x.conjugate(), "(3+2sqrt(7))/5".parse()?);
    for operation in [Quadratic::checked_add, Quadratic::checked_mul] {
        assert_eq!(operation(&x, &y)?.conjugate(), operation(&x.conjugate(), &y.conjugate())?);
    }
    let set = Preset::Paper.set();
    for point in set.points_from(-5)?.take(10) {
        assert_eq!(set.star(&point), Quadratic::try_from(set.value(&point))?.conjugate().into());
    }
    Ok(())
}

fn pisot_numbers() -> Outcome {
    for (m, n) in (1..=8).flat_map(|m| (-m..=m + 3).map(move |n| (m, n))) {
        let Ok(root) = Quadratic::new(m, 1, m * m + 4 * n, 2) else { continue };
        if !root.is_rational() {
            assert_eq!(root.is_pisot(), (1..=m).contains(&n) || (1..=m - 2).contains(&-n));
            assert_eq!(root.is_unit(), n * n == 1i64);
        }
    }
    // Its conjugate is small, but it is no algebraic integer.
    assert!(!"(1+sqrt(3))/2".parse::<Quadratic>()?.is_pisot());
    Ok(())
}

fn conditions() -> Outcome {
    let reason =
        |eps, eta, window| -> Outcome<_> { Ok(set(eps, eta, window)?.self_similarity()?.err()) };
    assert_eq!(reason("sqrt(7)", "-eps", "(0,pi)")?, None);
    assert_eq!(reason("pi", "-eps", "[0,1)")?, Some(NotSelfSimilar::NotQuadratic));
    assert_eq!(reason("sqrt(7)", "1-eps", "[0,1)")?, Some(NotSelfSimilar::NotConjugate));
    assert_eq!(reason("sqrt(7)", "-eps", "[1,2)")?, Some(NotSelfSimilar::OriginOutside));
    Ok(())
}

fn pisot_factors() -> Outcome {
    let mut least = Vec::new();
    for set in [Preset::Fibonacci, Preset::TauIntegers, Preset::Paper].map(Preset::set) {
        let similarity = set.self_similarity()?.map_err(|reason| reason.to_string())?;
        for gamma in similarity.factors()?.take(10) {
            assert!(gamma.is_pisot());
            for x in set.points_from(-30)?.take(60) {
                let image = set.physical_module().point_of(&(set.value(&x) * &gamma))?;
                assert!(set.contains(&image.ok_or("not in Z[η]")?)?);
            }
        }
        least.push(Real::from(similarity.least_factor()?));
    }
    assert_eq!(least, [real("tau^2")?, real("tau")?, real("2+sqrt(2)")?]);
    Ok(())
}

fn all_factors() -> Outcome {
    // γ′ = −1/τ takes the end τ to −1, so the kinds of the ends decide whether τ is a factor.
    for window in ["[-1,tau)", "(-1,tau]", "[-1/2,1/3)", "(0,pi]"] {
        let set = set("-1/tau", "tau", window)?;
        let similarity = set.self_similarity()?.map_err(|reason| reason.to_string())?;
        let (points, mut found) = (naive(&set).points_around_origin(20), Vec::new());
        let integers = naive(&set.with_window("[-3/2,3/2)".parse()?)?);
        for gamma in integers.points_in(&"(1,12)".parse()?) {
            let mut is_factor = true;
            for x in &points {
                is_factor &= set.window().contains(&(set.star(x) * set.star(&gamma)))?;
            }
            assert_eq!(similarity.is_factor(&set.value(&gamma))?, is_factor);
            found.extend(is_factor.then(|| set.value(&gamma)));
        }
        let listed = similarity.factors()?.map(Real::from).take_while(|gamma| *gamma < 12.into());
        assert_eq!(listed.collect::<Vec<_>>(), found);
    }
    Ok(())
}

fn matrix() -> Outcome {
    let set = Preset::Paper.set();
    let nesting = set.least_nesting()?;
    let [first, second] = [Letter::A, Letter::C].map(|letter| set.distance(letter));
    for delta in [first, second] {
        let (i, j) = set.rung().coordinates(&nesting.inflate(delta.vector())?);
        assert!(i >= 0.into() && j >= 0.into());
        assert_eq!(first.value() * &i + second.value() * &j, delta.value() * real("2+sqrt(2)")?);
        assert_eq!(first.star() * i + second.star() * j, delta.star() * real("2-sqrt(2)")?);
    }
    Ok(())
}
