use cap_testkit::{NaiveSet, half_open_parameters, seeded};
use cap_words::{CutProjectSet, ErrorKind, InfiniteWord, Preset};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_word_codes_the_gaps(parameters in half_open_parameters()) {
        let word = InfiniteWord::new(&parameters.build(CutProjectSet::new)).unwrap();
        let naive = NaiveSet::of(&parameters);
        let expected = naive.word(&naive.points_around_origin(25));
        prop_assert_eq!(&word.factor_at(-25, 50).unwrap().to_string(), &expected);
        let counts = word.factor_at(0, 25).unwrap().letter_counts();
        prop_assert_eq!(word.letter_counts(25).unwrap(), counts.map(Into::into));
    }
}

#[test]
fn a_word_too_long_to_hold_is_refused() {
    let word = InfiniteWord::new(&Preset::Paper.set()).unwrap();
    assert_eq!(word.factor_at(0, usize::MAX).unwrap_err().kind(), ErrorKind::LimitReached);
}
