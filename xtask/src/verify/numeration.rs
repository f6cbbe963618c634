use cap_arith::{Beta, Quadratic, Real};
use cap_sets::{BetaIntegers, NotSelfSimilar, Preset};
use insta::assert_snapshot;

use super::{Claim, Outcome, joined, real, set};

pub(super) const CLAIMS: &[Claim] = &[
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
    Claim("section 5", "the greedy digits sum to x (remainder corrected), and βZ_β ⊂ Z_β", greedy),
    Claim("e:jednicka", "d_β(1) = mn for β² = mβ + n, and it sums to 1", first_family),
    Claim("betapisot 2", "d_β(1) = (m − 1)(m − n − 1)^ω for β² = mβ − n", second_family),
    Claim("Parry", "a string is an expansion exactly if each suffix is below d_β(1)", parry),
    Claim("section 5", "the gaps of Z_β are 1 and n/β, or 1 and 1 − n/β", gaps),
    Claim("eq:1", "Z_β is Σ[−1, −1/β′) from 0 on, for β² = mβ + 1 and m = 1, …, 6", first_equality),
    Claim("eq:2", "Z_β is Σ[0, 1/β′) from 0 on, for β² = mβ − 1 and m = 3, …, 8", second_equality),
    Claim("betapisot", "no other quadratic Pisot number has an equal set", only_units),
];

/// The larger root of x² = mx + n.
pub(super) fn base(m: i64, n: i64) -> Outcome<Beta> {
    Ok(Beta::new(Quadratic::new(m, 1, m * m + 4 * n, 2)?.into())?)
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

fn horner(beta: &Beta, digits: impl IntoIterator<Item = u64>) -> Real {
    digits.into_iter().fold(Real::from(0), |x, digit| x * beta.value() + Real::from(digit))
}

fn greedy() -> Outcome {
    let (beta, x) = (Beta::new(real("e")?)?, real("100")?);
    let expansion = beta.expand(&x, 20)?;
    let rest = x * beta.value().powi(20)?
        - horner(&beta, expansion.integer().iter().copied().chain(expansion.fraction().iter()));
    assert!(rest >= 0.into() && rest < 1.into());
    let integers = BetaIntegers::new(beta.clone()).first(100)?;
    assert!(integers[..30].iter().all(|x| integers.contains(&(x * beta.value()))));
    Ok(())
}

fn first_family() -> Outcome {
    for (m, n) in (1..=6).flat_map(|m| (1..=m).map(move |n| (m, n))) {
        let (beta, development) = (base(m, n)?, base(m, n)?.renyi(10)?);
        assert_eq!(
            (joined(development.iter()), development.is_complete()),
            (format!("{m} {n}"), true)
        );
        assert_eq!(horner(&beta, development.iter()), beta.value().powi(2)?);
    }
    Ok(())
}

fn second_family() -> Outcome {
    for (m, n) in (3..=8).flat_map(|m| (1..=m - 2).map(move |n| (m, n))) {
        let development = base(m, -n)?.renyi(10)?;
        assert_eq!(
            (development.prefix(), development.period()),
            (&[m as u64 - 1][..], Some(&[(m - n - 1) as u64][..]))
        );
    }
    Ok(())
}

fn parry() -> Outcome {
    let beta = base(3, -1)?;
    let strings = (9..27).map(|n| [n / 9, n / 3 % 3, n % 3]);
    let mut forbidden = Vec::new();
    for digits in strings {
        assert_eq!(
            beta.is_admissible(&digits)?,
            beta.expand(&horner(&beta, digits), 5)?.integer() == digits
        );
        forbidden.extend((!beta.is_admissible(&digits)?).then(|| joined(digits).replace(' ', "")));
    }
    // Those that hold 2 1ˢ 2.
    assert_snapshot!(joined(forbidden), @"122 212 220 221 222");
    Ok(())
}

fn gaps() -> Outcome {
    for (m, n) in [(1, 1), (3, 2), (4, 4), (3, -1), (5, -2)] {
        let share = (Real::from(n) / base(m, n)?.value())?;
        let expected = vec![1.into(), if n > 0 { share } else { share + 1 }];
        assert_eq!(BetaIntegers::new(base(m, n)?).gaps(10)?, Some(expected));
    }
    Ok(())
}

fn equality(m: i64, n: i64, window: &str) -> Outcome {
    let beta = base(m, n)?;
    let printed = set(&format!("{m}-({})", beta.value()), &beta.value().to_string(), window)?;
    let integers = BetaIntegers::new(beta);
    assert!(
        printed
            .points_from(0)?
            .take(500)
            .map(|point| printed.value(&point))
            .eq(integers.first(500)?)
    );
    assert_eq!(integers.equal_set()?, Ok(printed));
    Ok(())
}

fn first_equality() -> Outcome {
    (1..=6).try_for_each(|m| equality(m, 1, "[-1,-1/eps)"))
}

fn second_equality() -> Outcome {
    (3..=8).try_for_each(|m| equality(m, -1, "[0,1/eps)"))
}

fn only_units() -> Outcome {
    for (m, n) in [(2, 2), (3, 2), (4, -2), (6, -3)] {
        assert_eq!(
            BetaIntegers::new(base(m, n)?).equal_set()?,
            Err(cap_sets::NotCutAndProject::NotUnit)
        );
    }
    Ok(())
}
