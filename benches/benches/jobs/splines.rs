//! Spline values, wavelet transforms on the Fibonacci chain, and denoising on a signal's own x.

use cap_wavelet::{BSplines, Basis, Coefficients, Hierarchy, Options, Plan, Preset};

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
    ("plan/analysis", single_analysis),
    ("denoise/own-x", denoising),
    ("basis/8", long_masks),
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
fn signal(count: usize) -> Vec<f64> {
    (0..count as u64).map(|k| (k * k % 1009) as f64 / 1009.0).collect()
}

/// All that a single transform costs, from the set on.
fn single_analysis(timer: &mut Timer) -> Result<String> {
    let scale = timer.scale;
    let samples = signal(SAMPLES * scale);
    let coefficients = timer.time(|| Result::Ok(plan(2, scale)?.analyze(&samples)?))?;
    restored(&samples, &plan(2, scale)?.synthesize(&coefficients)?)
}

/// A slow wave under rough noise, on x whose gaps differ up to a thousandfold. The answer is
/// whether the error fell by 10 dB, since no two methods give the same numbers.
fn denoising(timer: &mut Timer) -> Result<String> {
    let count = SAMPLES * timer.scale;
    let gaps = (0..count).map(|k| 0.001 + ((k * k) as f64).cos().abs());
    let x: Vec<f64> = gaps
        .scan(0.0, |sum, gap| {
            *sum += gap;
            Some(*sum)
        })
        .collect();
    let clean: Vec<f64> = x.iter().map(|x| (x / 5000.0).sin()).collect();
    let noisy: Vec<f64> = (0..count).map(|k| clean[k] + 0.1 * ((k * k) as f64).sin()).collect();
    let denoised = timer.time(|| cap_wavelet::denoise(&noisy, Some(&x), &Options::new()))?;
    let error = |found: &[f64]| found.iter().zip(&clean).map(|(a, b)| (a - b).powi(2)).sum::<f64>();
    let is_cleaner = 10.0 * error(denoised.values()) < error(&noisy);
    Ok(if is_cleaner { "cleaner" } else { "noisy" }.to_owned())
}

/// What `cutproj wavelet basis` computes, where each wavelet has some 150 knots under it.
fn long_masks(timer: &mut Timer) -> Result<String> {
    let hierarchy = Hierarchy::nested(&Preset::Fibonacci.set(), &["[1/10,1)".parse()?])?;
    let basis = Basis::new(&hierarchy, 8)?;
    let wavelets = timer.time(|| {
        basis.scaling_functions()?;
        basis.riesz_bounds()?;
        basis.wavelets()
    })?;
    Ok(wavelets.len().to_string())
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
    let samples = signal(plan.sites().len());
    restored(&samples, &timer.time(|| plan.synthesize(&plan.analyze(&samples)?))?)
}

fn reusing(timer: &mut Timer) -> Result<String> {
    let plan = plan(2, timer.scale)?;
    let samples = signal(plan.sites().len());
    let mut coefficients = Coefficients::default();
    let mut again = Vec::new();
    timer.time(|| {
        plan.analyze_into(&samples, &mut coefficients)?;
        plan.synthesize_into(&coefficients, &mut again)
    })?;
    restored(&samples, &again)
}

fn batch(timer: &mut Timer) -> Result<String> {
    let plan = plan(2, timer.scale)?;
    let signals = vec![signal(plan.sites().len()); BATCH];
    let again = timer.time_each(BATCH, || plan.synthesize_batch(&plan.analyze_batch(&signals)?))?;
    restored(&signals[0], &again[BATCH - 1])
}
