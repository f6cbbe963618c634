//! Long stretches into a buffer, beside the machine's limit and the float loop.

use std::hint::black_box;

use cap_sets::{BigInt, CutProjectSet, Letter, Preset};
use cap_subst::Morphism;
use cap_words::rand_core::{Rng, SeedableRng};
use cap_words::{AperiodicRng, InfiniteWord};
use rand_pcg::Pcg64;

use crate::{Job, Result, Timer, checksum};

const LETTERS: usize = 1 << 28;
const POSITIONS: usize = 1 << 25;
/// The letters that are compared. SageMath makes only these.
const COMPARED: usize = 1 << 18;

pub(crate) const JOBS: &[Job] = &[
    ("letters/memset", |timer| constant(timer, LETTERS, 1u8)),
    ("letters/quadratic", |timer| exact(timer, Preset::Paper.set(), 0)),
    ("letters/quadratic/f64", |timer| floats(timer, Preset::Paper.set(), 0)),
    ("letters/transcendental", |timer| exact(timer, set("3-pi", "[0,9/10)")?, 0)),
    ("letters/transcendental/f64", |timer| floats(timer, set("3-pi", "[0,9/10)")?, 0)),
    ("letters/tiny", |timer| exact(timer, set("sqrt(2)/10^12", "[0,9/10)")?, 0)),
    ("letters/far", |timer| exact(timer, Preset::Paper.set(), 10u128.pow(30))),
    ("letters/far/f64", |timer| floats(timer, Preset::Paper.set(), 10u128.pow(30))),
    ("letters/fixed-point", fixed_point),
    ("positions/fill", |timer| constant(timer, POSITIONS, 1.5)),
    ("positions/exact", positions),
    ("generator/aperiodic", |timer| {
        let word = InfiniteWord::new(&Preset::Fibonacci.set())?;
        outputs(timer, AperiodicRng::new(&word, [1, 2].map(Pcg64::seed_from_u64))?)
    }),
    ("generator/bare", |timer| outputs(timer, Pcg64::seed_from_u64(1))),
];

fn set(eps: &str, window: &str) -> Result<CutProjectSet> {
    Ok(CutProjectSet::with_default_eta(eps.parse()?, window.parse()?)?)
}

/// The substitution on A, B and C that fixes the worked example's word.
pub(crate) fn paper_morphism() -> Result<Morphism> {
    let rules = "A->AABAACAABAACAABABAACAABAACAABABAAC,\
                 B->AABAACAABAACAABABAACAABAACAABABAACAABAACAABABAAC,C->AABAACAABABAAC";
    Ok(rules.parse()?)
}

fn constant<T: Copy>(timer: &mut Timer, count: usize, value: T) -> Result<String> {
    let mut buffer = vec![value; count * timer.scale];
    timer.time(|| black_box(&mut buffer).fill(black_box(value)));
    Ok(String::new())
}

/// The checksum of the start, once the end agrees with the logarithmic method.
fn answer(set: &CutProjectSet, start: u128, letters: &[u8]) -> Result<String> {
    for (place, &letter) in letters.iter().enumerate().rev().take(1000) {
        if set.letter(BigInt::from(start) + place)?.index() != usize::from(letter) {
            return Err(format!("the fill is wrong at {place}").into());
        }
    }
    Ok(checksum(letters[..COMPARED].iter().copied()))
}

fn exact(timer: &mut Timer, set: CutProjectSet, start: u128) -> Result<String> {
    let mut buffer = vec![1u8; LETTERS * timer.scale];
    timer.time(|| set.fill_values(start, [0, 1, 2], black_box(&mut buffer)))?;
    answer(&set, start, &buffer)
}

fn fixed_point(timer: &mut Timer) -> Result<String> {
    let (word, mut buffer) = (paper_morphism()?.fixed_point(0)?, vec![1u8; LETTERS * timer.scale]);
    timer.time(|| word.fill_values(0, &[0, 1, 2], black_box(&mut buffer)))?;
    answer(&Preset::Paper.set(), 0, &buffer)
}

/// The loop that this library replaces. Its letters go wrong once rounding errors add up.
fn floats(timer: &mut Timer, set: CutProjectSet, start: u128) -> Result<String> {
    let f = set.stepping_function()?;
    let [first, second] = [f.discontinuities()[0].to_f64()?, f.discontinuities()[1].to_f64()?];
    let (up, down) = (f.shift(Letter::A).to_f64()?, f.shift(Letter::C).to_f64()?);
    let (start, mut buffer) =
        (set.orbit()?.point(start)?.to_f64()?, vec![1; LETTERS * timer.scale]);
    timer.time(|| {
        let mut y = start;
        for out in black_box(&mut buffer) {
            (*out, y) = if y < first {
                (0, y + up)
            } else if y < second {
                (1, y + (up + down))
            } else {
                (2, y + down)
            };
        }
    });
    Ok(checksum(buffer[..COMPARED].iter().copied()))
}

fn positions(timer: &mut Timer) -> Result<String> {
    let (set, mut buffer) = (Preset::Fibonacci.set(), vec![1.0; POSITIONS * timer.scale]);
    timer.time(|| set.fill_positions(0, black_box(&mut buffer)))?;
    Ok(format!("{:e} {:e}", buffer[12_345], buffer[buffer.len() - 1]))
}

fn outputs(timer: &mut Timer, mut rng: impl Rng) -> Result<String> {
    const COUNT: usize = 1 << 16;
    timer.time_each(COUNT, || (0..COUNT).fold(0, |mixed, _| mixed ^ rng.next_u64()));
    Ok(String::new())
}
