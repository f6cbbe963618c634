//! Tests two conjectures on a thousand windows, in parallel and exactly: that the factors of one
//! length have at most five densities, which is a theorem, and at most four, which is false.

use cap_words::{CutProjectSet, Interval, Language, Real, Result};
use rayon::prelude::*;

const LENGTH: usize = 100;

fn count_densities(eps: &Real, window: Interval) -> Result<usize> {
    let set = CutProjectSet::with_default_eta(eps.clone(), window)?;
    let mut densities = Vec::new();
    for factor in Language::new(&set)?.factors(LENGTH)?.iter() {
        if !densities.contains(factor.density()) {
            densities.push(factor.density().clone());
        }
    }
    Ok(densities.len())
}

fn main() -> Result<()> {
    let eps: Real = "2^(1/3)".parse()?;
    let window = |k: i32| Interval::closed_open(0, (Real::from(k) / 1000)?);
    let counts: Vec<usize> = (1..=1000)
        .into_par_iter()
        .map(|k| count_densities(&eps, window(k)?))
        .collect::<Result<_>>()?;
    for bound in [5, 4] {
        match (1..).zip(&counts).find(|&(_, &count)| count > bound) {
            Some((k, count)) => println!("at most {bound}: false, {} has {count}", window(k)?),
            None => println!("at most {bound}: true on all {} windows", counts.len()),
        }
    }
    Ok(())
}
