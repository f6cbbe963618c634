use cap_testkit::{opened, parse, seeded, tamper};
use cap_words::{Rounding, Word};
use proptest::prelude::*;

type Values = (Word, Word, Rounding, Rounding);

const STORED: &str = r#"["AABC","","Lower","Upper"]"#;

#[test]
fn the_stored_forms_are_fixed() {
    let values: Values = (parse("aabc"), Word::default(), Rounding::Lower, Rounding::Upper);
    assert_eq!(serde_json::to_string(&values).unwrap(), STORED);
    assert_eq!(serde_json::from_str::<Values>(STORED).unwrap(), values);
}

#[test]
fn a_tampered_form_is_refused_or_sound() {
    let tally = tamper(STORED, 500, |(first, second, ..): Values| {
        assert!(format!("{first}{second}").chars().all(|letter| "ABC".contains(letter)));
    });
    assert!(tally.opened >= 10 && tally.refused >= 10, "{tally:?}");
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn only_letters_make_a_word(text in "[ABCabc]{0,4}[ABCDabcdé ]{0,2}") {
        let expected = text.chars().all(|c| "ABCabc".contains(c)).then(|| text.to_uppercase());
        let word = opened::<Word>(&format!("\"{text}\""));
        prop_assert_eq!(word.map(|word| word.to_string()), expected);
    }
}
