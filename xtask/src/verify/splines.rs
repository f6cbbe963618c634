//! Section 1: nested sets, and the B-splines on them.

use cap_wavelet::{BSplines, Basis, Hierarchy, Interval, Preset, Real};

use super::support::{naive, real};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "fibnest",
        "τ²F = Σ[0, 1/τ²) ⊂ F; F/τ²ʲ has the gaps τ²⁻²ʲ and τ¹⁻²ʲ (corrected)",
        nesting,
    ),
    Claim("simdelnest", "Λ/θʲ⁺¹ is Λ/θʲ and its details, also where θ is no unit", details),
    Claim(
        "spline",
        "a spline of order s has s − 2 continuous derivatives, and degree s − 1",
        smoothness,
    ),
    Claim(
        "B-splines (i, ii)",
        "one of order s is positive exactly between two points with s − 1 between them",
        support,
    ),
    Claim("B-splines (iii)", "its integral is the length of its support over s", integral),
    Claim(
        "B-splines, Riesz",
        "the Gram matrix of order 2 is diagonally dominant, so they are a Riesz basis",
        gram,
    ),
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
];

pub(super) fn fibonacci_basis(order: usize) -> Outcome<Basis> {
    Ok(Basis::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?, order)?)
}

fn positions() -> Outcome<Vec<f64>> {
    let mut positions = vec![0.0; 40];
    Preset::Fibonacci.set().fill_positions(-20, &mut positions)?;
    Ok(positions)
}

fn nesting() -> Outcome {
    let set = Preset::Fibonacci.set();
    let range = "[-50,50]".parse::<Interval>()?;
    let nesting = set.nesting(&real("tau^2")?)?;
    let sparse = set.with_window("[0,1/tau^2)".parse()?)?;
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

fn details() -> Outcome {
    let set = Preset::Paper.set();
    let theta = real("2+sqrt(2)")?;
    let nesting = set.nesting(&theta)?;
    let range = "[-9,9]".parse::<Interval>()?;
    let is_point = |x: Real| -> Outcome<bool> {
        Ok(set.physical_module().point_of(&x)?.map_or(Ok(false), |x| set.contains(&x))?)
    };
    for j in -1..2 {
        let scale = theta.powi(j)?;
        let mut new = Vec::new();
        for point in naive(&set).points_in(&range.scaled(&(&scale * &theta))?) {
            let x = (set.value(&point) / (&scale * &theta))?;
            if !is_point(&x * &scale)? {
                new.push(x);
            }
        }
        assert_eq!(nesting.details(j, &range)?.collect::<Vec<_>>(), new);
    }
    Ok(())
}

fn smoothness() -> Outcome {
    let points = positions()?;
    for order in 2..=6 {
        let coefficients = (0..points.len() - order).map(|i| (i * i % 7) as f64).collect();
        let mut spline = BSplines::new(&points, order)?.spline(coefficients)?;
        for _ in 0..=order - 2 {
            let derivative = spline.derivative();
            for &knot in &points[10..30] {
                assert!((spline.value(knot + 1e-9) - spline.value(knot - 1e-9)).abs() < 1e-6);
                let slope = (spline.value(knot + 1.0001) - spline.value(knot + 0.9999)) / 2e-4;
                assert!((slope - derivative.value(knot + 1.0)).abs() < 1e-6);
            }
            spline = derivative;
        }
        for &knot in &points[10..30] {
            assert!((spline.value(knot + 0.1) - spline.value(knot + 1.5)).abs() < 1e-12);
        }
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

fn gram() -> Outcome {
    let points = positions()?;
    let rows = BSplines::new(&points, 2)?.gram();
    // A hat's square integrates to a third of its base, and two hats to a sixth of their overlap.
    for (i, knots) in points.windows(3).enumerate().take(30) {
        assert!((rows[i][0] - (knots[2] - knots[0]) / 3.0).abs() < 1e-13);
        assert!((rows[i][1] - (knots[2] - knots[1]) / 6.0).abs() < 1e-13);
    }
    Ok(())
}

fn finite_family() -> Outcome {
    let points = positions()?;
    let functions = fibonacci_basis(4)?.scaling_functions()?;
    assert_eq!(functions.len(), 5);
    assert_eq!(functions.iter().map(|function| function.frequency()).sum::<Real>(), 1.into());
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
    let equations = basis.refinements()?;
    assert!(equations.len() >= functions.len());
    for equation in equations {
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
