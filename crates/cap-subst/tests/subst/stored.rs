use cap_subst::{Morphism, Preset, Steps, Substitution};
use cap_testkit::tamper;

const STORED: &str = r#"{"morphism":{"alphabet":["0","1"],"images":[[0,0,1],[0,1]]},"seed":[1,0],"projection":["A","C"]}"#;
const NAMED: &str = r#"{"alphabet":["2","10","a","ε"],"images":[[0,1,2],[3,0],[1],[]]}"#;

#[test]
fn the_stored_form_of_named_letters_is_fixed() {
    let morphism: Morphism = "a->10, ε->, 10->ε 2, 2->2 10 a".parse().unwrap();
    assert_eq!(serde_json::to_string(&morphism).unwrap(), NAMED);
    assert_eq!(serde_json::from_str::<Morphism>(NAMED).unwrap(), morphism);
}

#[test]
fn the_stored_form_is_fixed() {
    let derivation = Steps::new(&Preset::Fibonacci.set()).unwrap().run().unwrap();
    assert_eq!(serde_json::to_string(derivation.substitution()).unwrap(), STORED);
    assert_eq!(serde_json::from_str::<Substitution>(STORED).unwrap(), *derivation.substitution());
}

#[test]
fn reading_validates() {
    for (right, wrong) in [
        ("[0,1]]", "[0,2]]"),
        ("[1,0]", "[0,0]"),
        (r#","C""#, ""),
        (r#"["0","1"]"#, r#"["1","0"]"#),
    ] {
        assert!(
            serde_json::from_str::<Substitution>(&STORED.replace(right, wrong)).is_err(),
            "{wrong}"
        );
    }
}

#[test]
fn a_tampered_substitution_is_refused_or_sound() {
    let tally = tamper(STORED, 800, |substitution: Substitution| {
        let word = substitution.factor_at(-20, 40).unwrap();
        assert_eq!(substitution.pow(2).unwrap().factor_at(-20, 40).unwrap(), word);
        assert_eq!(substitution.merged().unwrap().factor_at(-20, 40).unwrap(), word);
    });
    assert!(tally.opened >= 20 && tally.refused >= 400, "{tally:?}");
}

#[test]
fn a_tampered_morphism_is_refused_or_sound() {
    let tally = tamper(NAMED, 800, |morphism: Morphism| {
        assert_eq!(morphism.to_string().parse::<Morphism>().unwrap(), morphism);
        assert_eq!(morphism.perron().is_ok(), morphism.is_primitive());
        for point in morphism.periodic_points() {
            let power = morphism.pow(point.period() as u64).unwrap();
            let start = power.fixed_point(point.letter()).unwrap().factor_at(0, 30).unwrap();
            assert!(start.iter().zip(power.apply(&start).unwrap()).all(|(&x, y)| x == y));
        }
    });
    assert!(tally.opened >= 40 && tally.refused >= 400, "{tally:?}");
}
