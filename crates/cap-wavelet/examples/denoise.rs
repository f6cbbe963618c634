//! Denoises Donoho and Johnstone's test signal HeaviSine on the Fibonacci chain, and prints the
//! gain in the ratio of signal to noise.

use std::f64::consts::PI;

use cap_wavelet::{Hierarchy, Plan, Preset, Result, Shrinkage};

const SAMPLES: usize = 1 << 14;
const DEVIATION: f64 = 0.5;

fn heavisine(t: f64) -> f64 {
    4.0 * (4.0 * PI * t).sin() - (t - 0.3).signum() - (0.72 - t).signum()
}

/// Standard normal numbers, by Box and Muller's method on a fixed xorshift stream.
fn normal_noise() -> impl Iterator<Item = f64> {
    let mut state = 0x2545_f491_4f6c_dd1d_u64;
    let mut uniform = move || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        state as f64 / u64::MAX as f64
    };
    std::iter::repeat_with(move || (-2.0 * uniform().ln()).sqrt() * (2.0 * PI * uniform()).cos())
}

fn decibels(clean: &[f64], other: &[f64]) -> f64 {
    let error: f64 = clean.iter().zip(other).map(|(x, y)| (x - y).powi(2)).sum();
    10.0 * (clean.iter().map(|x| x * x).sum::<f64>() / error).log10()
}

fn main() -> Result<()> {
    let hierarchy = Hierarchy::self_similar(&Preset::Fibonacci.set(), 6)?;
    for order in 1..=4 {
        let plan = Plan::new(&hierarchy, order, 0, SAMPLES)?;
        let length = plan.sites()[SAMPLES - 1];
        let clean: Vec<f64> = plan.sites().iter().map(|x| heavisine(x / length)).collect();
        let noisy: Vec<f64> =
            clean.iter().zip(normal_noise()).map(|(x, z)| x + DEVIATION * z).collect();
        for shrinkage in [Shrinkage::Hard, Shrinkage::Soft] {
            let denoised = plan.denoise(&noisy, shrinkage, None)?;
            let before = decibels(&clean, &noisy);
            let after = decibels(&clean, denoised.samples());
            let noise = denoised.noise();
            println!(
                "order {order}, {shrinkage:?}: noise {noise:.3}, {before:.1} dB -> {after:.1} dB, gain {:.1} dB",
                after - before
            );
        }
    }
    Ok(())
}
