use cap_sets::{BigInt, CutProjectSet, LatticePoint, Letter, Preset};
use cap_testkit::{parse, reference_sets};

use crate::{set, word};

fn point([a, b]: &[String; 2]) -> LatticePoint {
    LatticePoint::new(parse::<BigInt>(a), parse::<BigInt>(b))
}

#[test]
fn reference_values_are_reproduced() {
    for reference in reference_sets() {
        let set = reference.parameters.build(CutProjectSet::new);
        assert_eq!(*set.distance(Letter::A).vector(), point(&reference.delta1), "{set}");
        assert_eq!(*set.distance(Letter::C).vector(), point(&reference.delta2), "{set}");
        let count = set.count(&parse("[-1e6,1e30)")).unwrap();
        assert_eq!(count.to_string(), reference.count_from_minus_1e6_to_1e30, "{set}");
        for stretch in &reference.stretches {
            let start: BigInt = parse(&stretch.start);
            assert_eq!(set.point(start.clone()).unwrap(), point(&stretch.first_point), "{set}");
            assert_eq!(word(&set, start.clone(), 60), stretch.word, "{set}");
            let (mut x, mut star) = ([0.0; 2], [0.0; 2]);
            set.fill_positions(start.clone(), &mut x).unwrap();
            set.fill_stars(start, &mut star).unwrap();
            assert_eq!((x[0], star[0]), (stretch.x, stretch.star), "{set}");
        }
    }
}

#[test]
fn the_right_end_of_the_worked_example_is_outside_however_spelt() {
    let spellings = [
        "-1/sqrt(2)",
        "-sqrt(2)/2",
        "-sqrt(0.5)",
        "cos(3pi/4)",
        "root(2x^2-1,-1)",
        "-4^(-1/4)",
        "[-1;3,(2)]",
    ];
    for eps in spellings {
        let set = set(eps, "-eps", "[0,2*sqrt(2)-2)");
        assert_eq!(set, Preset::Paper.set());
        assert!(!set.contains(&LatticePoint::new(-2, -4)).unwrap(), "{eps}");
    }
}

#[test]
fn the_worked_example_with_its_window_closed() {
    let closed = set("-1/sqrt(2)", "-eps", "[0,2*sqrt(2)-2]");
    assert_eq!(closed.count(&parse("[0,100]")).unwrap(), 59.into());
    assert_eq!(closed.singular_point(), Some(&LatticePoint::new(-2, -4)));
}

#[test]
fn every_preset_builds_with_the_conjugate() {
    for &preset in Preset::ALL {
        let set = parse::<Preset>(preset.name()).set();
        assert_eq!(
            set.eps().to_quadratic().unwrap().unwrap().conjugate(),
            set.eta().to_quadratic().unwrap().unwrap()
        );
    }
}
