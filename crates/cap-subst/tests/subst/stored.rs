use cap_subst::{Preset, Steps, Substitution};

const STORED: &str = r#"{"morphism":{"alphabet":["0","1"],"images":[[0,0,1],[0,1]]},"seed":[1,0],"projection":["A","C"]}"#;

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
