//! Section 5: β-expansions, and the β-integers that are cut-and-project sets.

use cap_arith::{Beta, Real};
use cap_sets::{BetaIntegers, NotCutAndProject};
use cap_words::Language;
use insta::assert_snapshot;

use super::support::{base, joined, real, set};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim("greedy", "the greedy digits sum to x (remainder corrected)", greedy),
    Claim("β-integers", "Z_β is symmetric, βZ_β ⊂ Z_β, and Z_β = Z for an integer β", integers),
    Claim("e:jednicka", "d_β(1) = mn for β² = mβ + n, and it sums to 1", first_family),
    Claim("betapisot 2", "d_β(1) = (m − 1)(m − n − 1)^ω for β² = mβ − n", second_family),
    Claim("Parry", "a string is an expansion exactly if each suffix is below d_β(1)", parry),
    Claim("Thurston", "the gaps of Z_β are the tails of d_β(1): 1 and n/β, or 1 and 1 − n/β", gaps),
    Claim("eq:1", "Z_β is Σ[−1, −1/β′) from 0 on, for β² = mβ + 1 and m = 1, …, 6", first_equality),
    Claim("eq:2", "Z_β is Σ[0, 1/β′) from 0 on, for β² = mβ − 1 and m = 3, …, 8", second_equality),
    Claim(
        "betapisot",
        "no other β has an equal set: the proof's window holds Z_β, and more",
        only_units,
    ),
];

fn horner(beta: &Beta, digits: impl IntoIterator<Item = u64>) -> Real {
    digits.into_iter().fold(Real::from(0), |x, digit| x * beta.value() + Real::from(digit))
}

fn greedy() -> Outcome {
    let (beta, x) = (Beta::new(real("e")?)?, real("100")?);
    let expansion = beta.expand(&x, 20)?;
    let digits: Vec<u64> =
        expansion.integer().iter().copied().chain(expansion.fraction().iter()).collect();
    // e⁴ ≤ 100 < e⁵, so this starts the corrected recursion.
    let mut rest = x * beta.value().powi(-5)?;
    for &digit in &digits {
        rest = rest * beta.value() - Real::from(digit);
        assert!(rest >= 0.into() && rest < 1.into());
    }
    assert_eq!(digits.len(), 25);
    Ok(())
}

fn integers() -> Outcome {
    let decimal = BetaIntegers::new(Beta::new(10.into())?);
    assert!(decimal.first(120)?.into_iter().eq((0..120).map(Real::from)));
    for beta in [Beta::new(real("e")?)?, base(3, 2)?] {
        let integers = BetaIntegers::new(beta.clone());
        let listed = integers.first(100)?;
        for pair in listed[..20].windows(2) {
            assert!(listed.contains(&(&pair[0] * beta.value())));
            assert!(integers.contains(&pair[0])? && integers.contains(&-&pair[0])?);
            assert!(!integers.contains(&((&pair[0] + &pair[1]) / 2)?)?);
        }
    }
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
    let forbidden = |beta: Beta| -> Outcome<String> {
        let mut forbidden = Vec::new();
        for digits in (9..27).map(|n| [n / 9, n / 3 % 3, n % 3]) {
            let is_greedy = beta.expand(&horner(&beta, digits), 5)?.integer() == digits;
            assert_eq!(beta.is_admissible(&digits)?, is_greedy);
            forbidden.extend((!is_greedy).then(|| joined(digits).replace(' ', "")));
        }
        Ok(joined(forbidden))
    };
    // Those that hold 2 1ˢ 2, and those that hold 21 or 22.
    assert_snapshot!(forbidden(base(3, -1)?)?, @"122 212 220 221 222");
    assert_snapshot!(forbidden(base(2, 1)?)?, @"121 122 210 211 212 220 221 222");
    Ok(())
}

fn gaps() -> Outcome {
    for (m, n) in [(1, 1), (3, 2), (4, 4), (3, -1), (5, -2)] {
        let share = (Real::from(n) / base(m, n)?.value())?;
        let expected = vec![1.into(), if n > 0 { share } else { share + 1 }];
        assert_eq!(BetaIntegers::new(base(m, n)?).gaps(10)?, Some(expected));
    }
    // β³ = β² + β + 1 has d_β(1) = 111.
    let beta = Beta::new(real("root(x^3-x^2-x-1,1.8)")?)?;
    let inverse = beta.value().recip()?;
    let (tails, integers) =
        (vec![1.into(), &inverse * (&inverse + 1), inverse], BetaIntegers::new(beta));
    assert!(integers.first(30)?.windows(2).all(|pair| tails.contains(&(&pair[1] - &pair[0]))));
    assert_eq!(integers.gaps(10)?, Some(tails));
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
    assert_eq!(Language::new(&printed)?.n0()?, Some(0.into()), "the word is Sturmian");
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
        let beta = base(m, n)?;
        let window = match n {
            1.. => format!("[{m}eps/(1-eps^2),{m}/(1-eps^2))"),
            _ => format!("[0,1+({m}-2)/(1-eps))"),
        };
        let hull = set(&format!("{m}-({})", beta.value()), &beta.value().to_string(), &window)?;
        let integers = BetaIntegers::new(beta);
        let points: Vec<Real> = hull.points_from(0)?.take(200).map(|x| hull.value(&x)).collect();
        let listed = integers.first(30)?;
        assert!(listed.iter().all(|x| points.contains(x)) && points[..30] != listed);
        assert_eq!(integers.equal_set()?, Err(NotCutAndProject::NotUnit));
    }
    for (beta, reason) in [
        ("sqrt(3)", NotCutAndProject::NotPisot),
        ("root(x^3-x-1,1)", NotCutAndProject::NotQuadratic),
    ] {
        assert_eq!(BetaIntegers::new(Beta::new(real(beta)?)?).equal_set()?, Err(reason));
    }
    Ok(())
}
