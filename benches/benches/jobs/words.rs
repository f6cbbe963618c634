//! Recognition and repetitions.

use cap_words::{CutProjectSet, InfiniteWord, Preset, Recognition, Repetitions};

use crate::{Job, Result, Timer};

pub(crate) const JOBS: &[Job] = &[
    ("words/recognize", |timer| recognize(timer, Preset::Fibonacci, 10_000)),
    ("words/recognize-long", |timer| recognize(timer, Preset::Paper, 10_000_000)),
    ("words/records", |timer| records(timer, &Preset::Paper.set(), 1154)),
    ("words/records-far", |timer| {
        let set = CutProjectSet::with_default_eta("3-pi".parse()?, "(-1/3,3/5]".parse()?)?;
        records(timer, &set, 10u64.pow(18))
    }),
];

/// With the region's vertices and a witness.
fn recognize(timer: &mut Timer, preset: Preset, length: usize) -> Result<String> {
    let word = InfiniteWord::new(&preset.set())?.factor_at(0, length * timer.scale)?;
    let answer = timer.time(|| -> Result<_> {
        let region = Recognition::new(&word)?.region().ok_or("the word is no factor")?;
        Ok((region.vertices(), region.witness()?))
    });
    Ok((answer?.1.eps() == preset.set().eps()).to_string())
}

/// From a new set, and with the place of each record.
fn records(timer: &mut Timer, model: &CutProjectSet, max_period: u64) -> Result<String> {
    let answer = timer.time(|| -> Result<_> {
        let set = model.with_window(model.window().clone())?;
        let records = Repetitions::new(&set)?.records(max_period)?;
        let places = records.iter().map(|record| record.start());
        let places = places.collect::<cap_words::Result<Vec<_>>>()?;
        Ok((records, places))
    });
    let (records, places) = answer?;
    let (record, place) = records.last().zip(places.last()).ok_or("there is no record")?;
    Ok(format!("{} {place}", record.exponent()))
}
