//! Spline values, and wavelet transforms on the Fibonacci chain.

use cap_wavelet::{BSplines, Coefficients, Hierarchy, Plan, Preset};

use crate::{Job, Result, Timer};

const KNOTS: u32 = 10_000;
const POINTS: usize = 1_000_000;
const SAMPLES: usize = 1 << 20;
const LEVELS: usize = 8;
const BATCH: usize = 4;

pub(crate) const JOBS: &[Job] = &[
    ("spline/cubic", spline),
    ("round-trip/2", |timer| round_trip(timer, 2)),
    ("round-trip/into", reusing),
    ("round-trip/4", |timer| round_trip(timer, 4)),
    ("round-trip/batch", batch),
    ("plan/2", |timer| planning(timer, 2)),
    ("plan/4", |timer| planning(timer, 4)),
];

fn spline(timer: &mut Timer) -> Result<String> {
    let knots: Vec<f64> = (0..KNOTS).map(f64::from).map(|k| k + 0.3 * k.sin()).collect();
    let basis = BSplines::clamped(&knots, 4)?;
    let spline = basis.spline((0..basis.len()).map(|k| (k as f64).cos()).collect())?;
    let count = POINTS * timer.scale;
    let step = knots[knots.len() - 1] / count as f64;
    let points: Vec<f64> = (0..count).map(|k| k as f64 * step).collect();
    let values = timer.time(|| spline.values(&points));
    Ok(format!("{:e}", values.iter().map(|y| y * y).sum::<f64>()))
}

fn plan(order: usize, scale: usize) -> Result<Plan> {
    let hierarchy = Hierarchy::self_similar(&Preset::Fibonacci.set(), LEVELS)?;
    Ok(Plan::new(&hierarchy, order, 0, SAMPLES * scale)?)
}

fn planning(timer: &mut Timer, order: usize) -> Result<String> {
    let scale = timer.scale;
    Ok(timer.time(|| plan(order, scale))?.levels().to_string())
}

/// As rough as noise, and the same in any language.
fn signal(plan: &Plan) -> Vec<f64> {
    (0..plan.sites().len() as u64).map(|k| (k * k % 1009) as f64 / 1009.0).collect()
}

/// The energy of the signal, if it came back.
fn restored(samples: &[f64], again: &[f64]) -> Result<String> {
    if samples.iter().zip(again).any(|(x, y)| (x - y).abs() > 1e-10) {
        return Err("the round trip changed the signal".into());
    }
    Ok(format!("{:e}", again.iter().map(|y| y * y).sum::<f64>()))
}

fn round_trip(timer: &mut Timer, order: usize) -> Result<String> {
    let plan = plan(order, timer.scale)?;
    let samples = signal(&plan);
    restored(&samples, &timer.time(|| plan.synthesize(&plan.analyze(&samples)?))?)
}

fn reusing(timer: &mut Timer) -> Result<String> {
    let plan = plan(2, timer.scale)?;
    let (samples, mut coefficients, mut again) = (signal(&plan), Coefficients::default(), vec![]);
    timer.time(|| {
        plan.analyze_into(&samples, &mut coefficients)?;
        plan.synthesize_into(&coefficients, &mut again)
    })?;
    restored(&samples, &again)
}

fn batch(timer: &mut Timer) -> Result<String> {
    let plan = plan(2, timer.scale)?;
    let signals = vec![signal(&plan); BATCH];
    let again = timer.time_each(BATCH, || plan.synthesize_batch(&plan.analyze_batch(&signals)?))?;
    restored(&signals[0], &again[BATCH - 1])
}
