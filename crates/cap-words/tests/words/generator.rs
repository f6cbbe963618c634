use std::convert::Infallible;

use cap_testkit::{NaiveSet, half_open_parameters, seeded};
use cap_words::rand_core::{Rng, TryRng, utils};
use cap_words::{AperiodicRng, BigInt, CutProjectSet, InfiniteWord, Preset};
use num_traits::ToPrimitive;
use proptest::prelude::*;

/// Gives its name and its place in its period.
#[derive(Clone, Debug)]
struct Counter {
    name: u64,
    place: i64,
    period: i64,
}

impl TryRng for Counter {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.next_u64() as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.place += 1;
        Ok(4 * (self.place - 1).rem_euclid(self.period) as u64 + self.name)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        utils::fill_bytes_via_next_word(bytes, || self.try_next_u64())
    }
}

fn counters(count: usize, period: i64) -> Vec<Counter> {
    (0..count as u64).map(|name| Counter { name, place: 0, period }).collect()
}

fn outputs(mut rng: impl Rng, count: usize) -> Vec<u64> {
    (0..count).map(|_| rng.next_u64()).collect()
}

fn least_period(outputs: &[u64]) -> Option<usize> {
    (1..outputs.len() / 8).find(|&period| outputs[period..] == outputs[..outputs.len() - period])
}

#[test]
fn it_breaks_the_period_of_its_parts() {
    assert_eq!(least_period(&outputs(counters(1, 5).remove(0), 80_000)), Some(5));
    let periodic = AperiodicRng::from_symbols([0, 1, 0].into_iter(), counters(2, 5)).unwrap();
    assert_eq!(least_period(&outputs(periodic, 80_000)), Some(15));
    for preset in [Preset::Fibonacci, Preset::Paper] {
        let word = InfiniteWord::new(&preset.set()).unwrap();
        let rng = AperiodicRng::new(&word, counters(word.alphabet().len(), 5)).unwrap();
        assert_eq!(least_period(&outputs(rng, 80_000)), None);
    }
}

#[test]
fn bytes_come_from_whole_steps_and_bad_parts_are_refused() {
    let word = InfiniteWord::new(&Preset::Fibonacci.set()).unwrap();
    let (mut rng, mut bytes) = (AperiodicRng::new(&word, counters(2, 99)).unwrap(), [9; 17]);
    rng.fill_bytes(&mut bytes);
    assert_eq!(([bytes[0], bytes[8], bytes[16]], rng.next_u32()), ([0, 4, 1], 8));
    assert!(AperiodicRng::new(&word, counters(3, 5)).is_err());
    assert!(AperiodicRng::from_symbols([].into_iter(), counters(2, 5)).is_err());
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn it_interleaves_by_the_word_and_seeks(parameters in half_open_parameters(), n in -40..40i64) {
        let (word, naive) = (InfiniteWord::new(&parameters.build(CutProjectSet::new)).unwrap(), NaiveSet::of(&parameters));
        let (letters, mut parts) = (naive.word(&naive.points_around_origin(40)), counters(word.alphabet().len(), 1000));
        let seek = |part: &mut Counter, count: &BigInt| part.place += count.to_i64().unwrap();
        let found = outputs(AperiodicRng::starting_at(&word, n, parts.clone(), seek).unwrap(), (40 - n) as usize);
        let place = |letter: char| word.alphabet().iter().position(|&other| letter == other.into()).unwrap();
        letters[..40].chars().for_each(|letter| parts[place(letter)].place -= 1);
        let expected: Vec<u64> = letters.chars().map(|letter| parts[place(letter)].next_u64()).collect();
        prop_assert_eq!(&found[..], &expected[(40 + n) as usize..]);
    }
}
