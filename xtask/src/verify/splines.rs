use cap_wavelet::{BSplines, Basis, Coefficients, Hierarchy, Interval, Plan, Preset, Real};
use insta::assert_snapshot;

use super::{Claim, Outcome, joined, real};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "fibnest",
        "τ²F = Σ[0, 1/τ²) ⊂ F, so the sets F/τ²ʲ are nested, with shrinking gaps",
        nesting,
    ),
    Claim(
        "B-splines (i, ii)",
        "one of order s is positive exactly between two points with s − 1 between them",
        support,
    ),
    Claim("B-splines (iii)", "its integral is the length of its support over s", integral),
    Claim(
        "flcdel",
        "they are translates of finitely many functions, one for each factor of length s",
        finite_family,
    ),
    Claim(
        "multiresolution",
        "V₀ ⊂ V₁: each scaling function is a finite sum of finer ones",
        refinement,
    ),
    Claim("Bernuau", "over Z the wavelets of orders 2 to 4 have Chui and Wang's masks", chui_wang),
    Claim("Bernuau", "F/τ² over F has 2, 4, 6, 8 mother wavelets, and these at order 2", fibonacci),
    Claim("Bernuau", "their Riesz bounds are positive and finite", riesz),
    Claim(
        "refin",
        "a fine B-spline is a tendency plus details, both falling exponentially",
        two_scale,
    ),
];

fn fibonacci_basis(order: usize) -> Outcome<Basis> {
    Ok(Basis::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?, order)?)
}

fn positions() -> Outcome<Vec<f64>> {
    let mut positions = vec![0.0; 40];
    Preset::Fibonacci.set().fill_positions(-20, &mut positions)?;
    Ok(positions)
}

fn nesting() -> Outcome {
    let (set, range) = (Preset::Fibonacci.set(), "[-50,50]".parse::<Interval>()?);
    let (nesting, sparse) =
        (set.nesting(&real("tau^2")?)?, set.with_window("[0,1/tau^2)".parse()?)?);
    assert!(
        nesting.level(-1, &range)?.eq(sparse.points_in(&range)?.map(|point| sparse.value(&point)))
    );
    for j in -1..3 {
        let fine: Vec<Real> = nesting.level(j + 1, &range)?.collect();
        assert!(nesting.level(j, &range)?.all(|x| fine.contains(&x)));
        let gaps = [Real::tau().powi(-2 * j)?, Real::tau().powi(-2 * j - 1)?];
        assert!(fine.windows(2).all(|pair| gaps.contains(&(&pair[1] - &pair[0]))));
    }
    Ok(())
}

fn support() -> Outcome {
    let points = positions()?;
    for order in 2..=8 {
        let function = BSplines::new(&points, order)?.function(10)?;
        for (k, pair) in points.windows(2).enumerate() {
            assert_eq!(
                function.value((pair[0] + pair[1]) / 2.0) > 0.0,
                (10..10 + order).contains(&k)
            );
        }
    }
    Ok(())
}

fn integral() -> Outcome {
    let points = positions()?;
    for order in 2..=8 {
        let integral =
            BSplines::new(&points, order)?.function(10)?.integral(f64::NEG_INFINITY, f64::INFINITY);
        assert!((integral - (points[10 + order] - points[10]) / order as f64).abs() < 1e-13);
    }
    Ok(())
}

fn finite_family() -> Outcome {
    let (points, functions) = (positions()?, fibonacci_basis(4)?.scaling_functions()?);
    assert_eq!(functions.len(), 5);
    for (i, n) in (-20..15).enumerate() {
        let word: String = Preset::Fibonacci.set().letters_from(n)?.take(4).collect();
        let function = functions
            .iter()
            .find(|function| function.word().to_string() == word)
            .ok_or("no function")?;
        assert!(
            (BSplines::new(&points, 4)?.function(i)?.value(points[i] + 3.0)
                - function.spline().value(3.0))
            .abs()
                < 1e-13
        );
    }
    Ok(())
}

fn refinement() -> Outcome {
    let basis = fibonacci_basis(3)?;
    let functions = basis.scaling_functions()?;
    for equation in basis.refinements()? {
        let function = functions
            .iter()
            .find(|function| function.word() == equation.word())
            .ok_or("no function")?;
        let knots = equation.knots().iter().map(Real::to_f64).collect::<Result<Vec<_>, _>>()?;
        let sum = BSplines::new(&knots, 3)?.spline(equation.coefficients().to_vec())?;
        assert!(
            (0..80)
                .map(|k| f64::from(k) / 10.0)
                .all(|x| (sum.value(x) - function.spline().value(x)).abs() < 1e-14)
        );
    }
    Ok(())
}

fn chui_wang() -> Outcome {
    let (fine, coarse): (Vec<f64>, Vec<f64>) =
        ((0..=80).map(|k| f64::from(k) / 2.0).collect(), (0..=40).map(f64::from).collect());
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
    let row = |wavelet: &cap_wavelet::Wavelet| {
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
