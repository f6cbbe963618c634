//! Section 2.1: the definition of a set, and the remark that follows it.

use std::collections::BTreeSet;

use cap_sets::{Interval, LatticePoint, Letter, Preset, Real};
use insta::assert_snapshot;

use super::support::{generic_set, joined, naive, real, set, varied_sets};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim("Fibonacci chain", "it has the links τ² and τ, and no two short ones meet", fibonacci),
    Claim(
        "band",
        "the band of the unit square holds a path of horizontal and vertical steps",
        band,
    ),
    Claim(
        "definition",
        "the points are the a + bη with a + bε in the window, near 0 and far from it",
        definition,
    ),
    Claim("poznamka 1", "a larger window gives a larger set", nesting),
    Claim("poznamka 2", "x + Σ(Ω) = Σ(Ω + x*), which is also eq:cisloc", translation),
    Claim("poznamka 4", "the density is proportional to the window's length", density),
    Claim("poznamka 5", "Σ − Σ ⊂ Σ + F for a finite F", meyer),
    Claim(
        "poznamka 6, 8, 9",
        "ϱ-neighbourhoods are finitely many, recur, and depend on |Ω| alone",
        neighbourhoods,
    ),
    Claim("poznamka 7", "the kinds of the window's ends change at most two points", window_ends),
];

fn fibonacci() -> Outcome {
    let set = Preset::Fibonacci.set();
    assert_eq!(set.distance(Letter::A).value(), &real("tau^2")?);
    assert_eq!(set.distance(Letter::C).value(), &real("tau")?);
    // The introduction writes B for the short link.
    let word: String = set.letters_from(-500)?.take(1000).collect();
    assert!(
        word.replace('C', "B").contains("ABAABABAABAA")
            && !word.contains("CC")
            && !word.contains('B')
    );
    Ok(())
}

fn band() -> Outcome {
    // The stars of the unit square's corners span [−1/τ, 1].
    let points: Vec<_> = set("-1/tau", "tau", "[eps,1)")?.points_from(-50)?.take(100).collect();
    let steps: BTreeSet<_> = points
        .windows(2)
        .map(|pair| &pair[1] - &pair[0])
        .map(|step| joined([step.a(), step.b()]))
        .collect();
    assert_eq!(steps, ["0 1", "1 0"].map(String::from).into());
    Ok(())
}

fn definition() -> Outcome {
    for set in varied_sets()? {
        let twin = naive(&set);
        assert_eq!(
            set.points_from(-20)?.take(41).collect::<Vec<_>>(),
            twin.points_around_origin(20)
        );
        let range: Interval = "(1e20,1e20+40]".parse()?;
        let points = twin.points_in(&range);
        assert_eq!(set.points_in(&range)?.collect::<Vec<_>>(), points);
        assert_eq!(set.count(&range)?, points.len().into());

        let (start, mut positions) = (set.index_of(&points[0])?, [0.0; 20]);
        assert_eq!(start, twin.count(&"[0,1e20]".parse()?));
        for (point, k) in points.iter().zip(0..) {
            assert_eq!(&set.point(&start + k)?, point);
            assert_eq!((set.value(point), set.star(point)), (twin.value(point), twin.star(point)));
        }
        set.fill_positions(0, &mut positions)?;
        for (x, point) in positions.into_iter().zip(twin.points_near(&0.into(), 20, false)) {
            assert_eq!(x, twin.value(&point).to_f64()?);
        }
    }
    Ok(())
}

fn nesting() -> Outcome {
    let large = generic_set()?;
    let small = large.with_window("[0,e)".parse()?)?;
    for point in small.points_from(-50)?.take(100) {
        assert_eq!(large.point(large.index_of(&point)?)?, point);
    }
    Ok(())
}

fn translation() -> Outcome {
    let (set, x) = (generic_set()?, LatticePoint::new(7, -3));
    let range: Interval = "[-9,9)".parse()?;
    let moved = set.translated(&x)?.points_in(&range.translated(&set.value(&x)))?;
    assert!(moved.eq(set.points_in(&range)?.map(|point| point + &x)));
    Ok(())
}

fn density() -> Outcome {
    for window in ["[0,1)", "[5,7)", "(-1,2]"] {
        let set = set("-1/tau", "tau", window)?;
        assert_eq!(set.density()?, (set.window().length() / real("sqrt(5)")?)?);
    }
    for set in varied_sets()? {
        let excess = set.density()? * real("2e30")? - set.count(&"[-1e30,1e30]".parse()?)?;
        assert!(excess.abs()? < 1000.into());
    }
    Ok(())
}

fn meyer() -> Outcome {
    for set in [generic_set()?, Preset::TauIntegers.set()] {
        let (finite, points) =
            (set.meyer_set()?, set.points_from(-20)?.take(40).collect::<Vec<_>>());
        for difference in points.iter().flat_map(|x| points.iter().map(move |y| x - y)) {
            assert!(finite.iter().any(|f| set.contains(&(&difference - f)) == Ok(true)));
        }
    }
    Ok(())
}

fn neighbourhoods() -> Outcome {
    let radius = Real::from(6);
    let listed = Preset::Paper.set().neighbourhoods(&radius)?;
    let listed: BTreeSet<String> = listed.iter().map(|shape| joined(shape.offsets())).collect();
    for (window, start) in [("[0,-2-4eps)", 0), ("(1/3,-5/3-4eps]", 1_000_000)] {
        let set = set("-1/sqrt(2)", "-eps", window)?;
        let mut seen = BTreeSet::new();
        for x in set.points_from(start)?.take(200) {
            seen.insert(joined(set.neighbourhood(&x, &radius)?.iter().map(|y| y - &x)));
        }
        assert_eq!(seen, listed);
        let shapes = set.neighbourhoods(&radius)?;
        for x in set.points_from(start)?.take(20) {
            let near =
                naive(&set).points_in(&"(-6,6)".parse::<Interval>()?.translated(&set.value(&x)));
            let offsets: Vec<_> = near.iter().map(|y| y - &x).collect();
            for shape in &shapes {
                assert_eq!(shape.stars().contains(&set.star(&x))?, shape.offsets() == offsets);
            }
        }
    }
    Ok(())
}

fn window_ends() -> Outcome {
    let counts = |ends: &str| -> Outcome<String> {
        let count = |(open, close): (char, char)| -> Outcome<_> {
            let set = set("-1/tau", "tau", &format!("{open}{ends}{close}"))?;
            Ok(set.count(&"[-10,10]".parse()?)?)
        };
        let all = [('[', ']'), ('[', ')'), ('(', ']'), ('(', ')')].map(count);
        let all = all.into_iter().collect::<Outcome<Vec<_>>>()?;
        Ok(joined(all.iter().map(|count| count - &all[3])))
    };
    assert_snapshot!(counts("0,1")?, @"2 1 1 0");
    assert_snapshot!(counts("1/3,3/2")?, @"0 0 0 0");
    Ok(())
}
