//! The worked example's factors, Rauzy graphs and substitution, each from a new set.

use cap_graphs::{CutProjectSet, Language, Preset, RauzyGraph};
use cap_subst::Steps;
use cap_words::rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use crate::{Job, Result, Timer};

const LONG: usize = 1_000_000;

pub(crate) const JOBS: &[Job] = &[
    ("factors/1000", |timer| factors(timer, 1000)),
    ("factors/million", |timer| factors(timer, LONG)),
    ("factors/million/sort", sort),
    ("rauzy/1000", |timer| {
        let n = 1000 * timer.scale;
        Ok(size(&on_new_set(timer, |set| Ok(RauzyGraph::new(&Language::new(set)?, n)?))?))
    }),
    ("rauzy/reduced", |timer| {
        on_new_set(timer, |set| Ok(RauzyGraph::reduced(&Language::new(set)?, 10u64.pow(18))?))?;
        // At the length that SageMath is given.
        Ok(size(&RauzyGraph::reduced(&Language::new(&Preset::Paper.set())?, 1000)?))
    }),
    ("steps/paper", |timer| {
        let derivation = on_new_set(timer, |set| Ok(Steps::new(set)?.run()?))?;
        Ok(derivation.substitution().morphism().to_string())
    }),
];

/// A set keeps what it has computed, so one that is used again would flatter us.
fn on_new_set<T>(timer: &mut Timer, work: impl Fn(&CutProjectSet) -> Result<T>) -> Result<T> {
    let model = Preset::Paper.set();
    timer.time(|| work(&model.with_window(model.window().clone())?))
}

fn factors(timer: &mut Timer, n: usize) -> Result<String> {
    let n = n * timer.scale;
    Ok(on_new_set(timer, |set| Ok(Language::new(set)?.factors(n)?))?.len().to_string())
}

fn size(rauzy: &RauzyGraph) -> String {
    format!("{} {}", rauzy.graph().node_count(), rauzy.graph().edge_count())
}

fn sort(timer: &mut Timer) -> Result<String> {
    let mut rng = Pcg64::seed_from_u64(1);
    let keys: Vec<u64> = (0..2 * LONG * timer.scale).map(|_| rng.next_u64()).collect();
    timer.time(|| {
        let mut keys = keys.clone();
        keys.sort_unstable();
        keys
    });
    Ok(String::new())
}
