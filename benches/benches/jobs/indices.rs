//! Short calls: a new set, and single letters far out.

use std::hint::black_box;

use cap_sets::{BigInt, CutProjectSet, Preset};
use cap_words::MechanicalWord;

use crate::fills::paper_morphism;
use crate::{Job, Result, Timer, checksum};

/// SageMath remembers each letter that it has given, so a batch has many indices.
const BATCH: u64 = 200;
const STRIDE: u64 = 1_000_000_000_039;

pub(crate) const JOBS: &[Job] = &[
    ("start/set", start),
    ("letter/sturmian", |timer| {
        let word = MechanicalWord::lower("1/tau^2".parse()?, 0.into())?;
        far_letters(timer, 18, |n| Ok(word.digit(n)?))
    }),
    ("letter/ternary-18", |timer| of_set(timer, 18)),
    ("letter/ternary-100", |timer| of_set(timer, 100)),
    ("letter/fixed-point-18", |timer| of_fixed_point(timer, 18)),
    ("letter/fixed-point-100", |timer| of_fixed_point(timer, 100)),
];

fn start(timer: &mut Timer) -> Result<String> {
    let model = Preset::Fibonacci.set();
    let letters = timer.time(|| -> Result<[u8; 100]> {
        let model = black_box(&model);
        let set =
            CutProjectSet::new(model.eps().clone(), model.eta().clone(), model.window().clone())?;
        let mut letters = [0; 100];
        set.fill_values(0, [0, 0, 1], &mut letters)?;
        Ok(letters)
    });
    Ok(checksum(letters?))
}

fn far_letters(
    timer: &mut Timer,
    exponent: u32,
    letter: impl Fn(BigInt) -> Result<u8>,
) -> Result<String> {
    let indices: Vec<BigInt> =
        (0..BATCH).map(|k| BigInt::from(10).pow(exponent) + k * STRIDE).collect();
    let letters = timer.time_each(indices.len(), || {
        indices.iter().cloned().map(&letter).collect::<Result<Vec<u8>>>()
    });
    Ok(checksum(letters?))
}

fn of_set(timer: &mut Timer, exponent: u32) -> Result<String> {
    let set = Preset::Paper.set();
    far_letters(timer, exponent, |n| Ok(set.letter(n)? as u8))
}

fn of_fixed_point(timer: &mut Timer, exponent: u32) -> Result<String> {
    let word = paper_morphism()?.fixed_point(0)?;
    far_letters(timer, exponent, |n| Ok(word.letter(n)? as u8))
}
