//! Section 1: the wavelets that complete one spline space to the next.

use cap_wavelet::{Basis, Coefficients, Hierarchy, Plan, Preset, Real, Wavelet};
use insta::assert_snapshot;

use super::splines::fibonacci_basis;
use super::support::{joined, real, set};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "Bernuau",
        "finitely many wavelets of compact support are orthogonal to the coarse splines",
        scaled,
    ),
    Claim("nonsimdelnest", "so are those for nested windows, with no self-similarity", nested),
    Claim(
        "Bernuau, Z",
        "over Z the wavelets of orders 2 to 4 have Chui and Wang's masks",
        chui_wang,
    ),
    Claim(
        "Bernuau, F",
        "F/τ² over F has 2, 4, 6, 8 mother wavelets, and these at order 2",
        fibonacci,
    ),
    Claim("Bernuau, Riesz", "their Riesz bounds are positive and finite", riesz),
    Claim(
        "refin",
        "a fine B-spline is a tendency plus details, both falling exponentially",
        two_scale,
    ),
];

/// Gauss's rule with three nodes in each gap, which is exact up to degree 5.
fn integral(knots: &[f64], function: impl Fn(f64) -> f64) -> f64 {
    let offset = 0.15f64.sqrt();
    let piece = |gap: &[f64]| {
        let at = |share: f64| function(gap[0] + share * (gap[1] - gap[0]));
        (gap[1] - gap[0]) * (5.0 * at(0.5 - offset) + 8.0 * at(0.5) + 5.0 * at(0.5 + offset)) / 18.0
    };
    knots.windows(2).map(piece).sum()
}

/// At order 3, against the truncated powers, which span the coarse splines on a support.
fn orthogonal(hierarchy: &Hierarchy) -> Outcome {
    let wavelets = Basis::new(hierarchy, 3)?.wavelets()?;
    assert_eq!(wavelets.iter().map(Wavelet::frequency).sum::<Real>(), 1.into());
    for wavelet in wavelets {
        let knots = wavelet.knots().iter().map(Real::to_f64).collect::<Result<Vec<_>, _>>()?;
        let psi = wavelet.spline();
        let end = knots[knots.len() - 1];
        assert_eq!(wavelet.new_knots().iter().filter(|&&is_new| is_new).count(), 5);
        assert!((integral(&knots, |x| psi.value(x).powi(2)) - 1.0).abs() < 1e-10);
        let coarse = knots.iter().zip(wavelet.new_knots()).filter(|(_, is_new)| !**is_new);
        for (from, degree) in coarse.map(|(&knot, _)| (knot, 2)).chain([(0.0, 0), (0.0, 1)]) {
            let power = |x: f64| ((x - from).max(0.0) / end).powi(degree);
            assert!(integral(&knots, |x| psi.value(x) * power(x)).abs() < 1e-10);
        }
    }
    Ok(())
}

fn scaled() -> Outcome {
    [Preset::Fibonacci, Preset::TauIntegers, Preset::Paper]
        .into_iter()
        .try_for_each(|preset| orthogonal(&Hierarchy::self_similar(&preset.set(), 1)?))
}

fn nested() -> Outcome {
    orthogonal(&Hierarchy::nested(&set("2-e", "pi", "(0,9/10]")?, &["(1/5,2/3]".parse()?])?)
}

fn chui_wang() -> Outcome {
    let fine: Vec<f64> = (0..=80).map(|k| f64::from(k) / 2.0).collect();
    let coarse: Vec<f64> = (0..=40).map(f64::from).collect();
    let mask = |order: usize| -> Outcome<String> {
        let plan = Plan::on_knots(&[&coarse, &fine], order)?;
        let mut one = plan.project(|_| 0.0)?;
        one.details_mut()[0][20] = 1.0;
        let mask: Vec<f64> =
            plan.spline(&one)?.coefficients().iter().copied().filter(|&c| c != 0.0).collect();
        Ok(joined(mask.iter().map(|c| (c / mask[0] * 1e6).round() / 1e6)) + "\n")
    };
    assert_snapshot!((2..=4).map(mask).collect::<Outcome<String>>()?, @r"
    1 -6 10 -6 1
    1 -29 147 -303 303 -147 29 -1
    1 -124 1677 -7904 18482 -24264 18482 -7904 1677 -124 1
    ");
    Ok(())
}

fn fibonacci() -> Outcome {
    let counts = (1..=4)
        .map(|order| Ok(fibonacci_basis(order)?.wavelets()?.len()))
        .collect::<Outcome<Vec<_>>>()?;
    assert_snapshot!(joined(counts), @"2 4 6 8");
    let row = |wavelet: &Wavelet| {
        format!(
            "{}: {}\n",
            wavelet.word(),
            joined(wavelet.coefficients().iter().map(|c| format!("{c:.9}")))
        )
    };
    assert_snapshot!(fibonacci_basis(2)?.wavelets()?.iter().map(row).collect::<String>(), @r"
    AACAA: 0.438016024 -1.272533214 0.920813684 -0.153468947
    AACAC: 0.433153086 -1.262794176 0.952162621 -0.224775104
    ACAAC: 0.093184835 -0.882659431 1.202008613 -0.696289760
    ACACAA: 0.077347541 -0.732646428 1.306643867 -0.820345433 0.136724239
    ");
    Ok(())
}

fn riesz() -> Outcome {
    for order in 1..=4 {
        let bounds = fibonacci_basis(order)?.riesz_bounds()?;
        assert!(
            0.01 < bounds.lower()
                && bounds.lower() < 1.0
                && 1.0 < bounds.upper()
                && bounds.upper() < 4.0
        );
    }
    // A reference value, to two digits, computed apart from this code.
    let nesting = Preset::Paper.set().nesting(&real("2+sqrt(2)")?)?;
    let bounds = Basis::new(&Hierarchy::scaled(&nesting, 1)?, 4)?.riesz_bounds()?;
    assert!((bounds.upper() / bounds.lower() - 220.0).abs() < 10.0, "{bounds:?}");
    Ok(())
}

fn two_scale() -> Outcome {
    let plan = Plan::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?, 3, -100, 200)?;
    let relation = plan.two_scale(0, 100)?;
    let sum = plan.spline(&Coefficients::new(
        relation.tendency().to_vec(),
        vec![relation.detail().to_vec()],
    ))?;
    assert!(
        sum.coefficients().iter().enumerate().all(|(i, c)| (c - f64::from(i == 100)).abs() < 1e-13)
    );
    assert!(
        [relation.tendency_decay(), relation.detail_decay()]
            .iter()
            .all(|decay| (0.3..0.7).contains(decay))
    );
    Ok(())
}
