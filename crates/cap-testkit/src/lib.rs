//! Test support: seeded generators, reference values, and naive twins written from the
//! definitions. It uses `cap-arith` alone, so a twin shares no method with what it checks.

mod generators;
mod naive_set;
mod reference;
mod scan;
mod tamper;

use std::fmt::Debug;
use std::str::FromStr;

pub use generators::{Parameters, half_open_parameters, irrational, parameters, quadratic};
pub use naive_set::NaiveSet;
use proptest::test_runner::{Config, RngSeed};
pub use reference::{ReferenceSet, ReferenceSubstitution, Stretch, reference_sets};
pub use scan::Scan;
pub use tamper::{Tally, opened, tamper, tampered};

/// Parses text that a test knows to be good.
#[track_caller]
pub fn parse<T: FromStr<Err: Debug>>(text: &str) -> T {
    match text.parse() {
        Ok(value) => value,
        Err(error) => panic!("{text}: {error:?}"),
    }
}

/// A repeatable run of so many cases. `CAP_SEED` changes the seed, and `CAP_EFFORT` multiplies
/// the cases.
pub fn seeded(cases: u32) -> Config {
    let setting = |name: &str| std::env::var(name).map_or(1, |text| parse::<u32>(&text));
    Config {
        cases: cases * setting("CAP_EFFORT"),
        rng_seed: RngSeed::Fixed(setting("CAP_SEED").into()),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    }
}
