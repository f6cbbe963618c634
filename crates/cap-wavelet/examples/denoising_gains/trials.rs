//! Donoho and Johnstone's four test signals, under seeded noise.

use std::f64::consts::PI;

const SAMPLES: usize = 2048;
/// The standard deviation of each signal. That of the noise is 1.
const DEVIATION: f64 = 7.0;

const PLACES: [f64; 11] = [0.1, 0.13, 0.15, 0.23, 0.25, 0.4, 0.44, 0.65, 0.76, 0.78, 0.81];

fn blocks(t: f64) -> f64 {
    let jumps = [4.0, -5.0, 3.0, -4.0, 5.0, -4.2, 2.1, 4.3, -3.1, 2.1, -4.2];
    PLACES.iter().zip(jumps).filter(|&(&place, _)| t > place).map(|(_, jump)| jump).sum()
}

fn bumps(t: f64) -> f64 {
    let heights = [4.0, 5.0, 3.0, 4.0, 5.0, 4.2, 2.1, 4.3, 3.1, 5.1, 4.2];
    let widths = [0.005, 0.005, 0.006, 0.01, 0.01, 0.03, 0.01, 0.01, 0.005, 0.008, 0.005];
    (0..11).map(|k| heights[k] / (1.0 + (t - PLACES[k]).abs() / widths[k]).powi(4)).sum()
}

fn heavisine(t: f64) -> f64 {
    4.0 * (4.0 * PI * t).sin() - (t - 0.3).signum() - (0.72 - t).signum()
}

fn doppler(t: f64) -> f64 {
    (t * (1.0 - t)).sqrt() * (2.1 * PI / (t + 0.05)).sin()
}

/// A function on [0, 1].
pub(crate) type Shape = fn(f64) -> f64;

pub(crate) const SHAPES: [(&str, Shape); 4] =
    [("Blocks", blocks), ("Bumps", bumps), ("HeaviSine", heavisine), ("Doppler", doppler)];

/// Steele, Lea and Flood's SplitMix64, which benches/peers/denoising.py repeats.
pub(crate) struct Random(pub(crate) u64);

impl Random {
    /// Uniform in [0, 1).
    pub(crate) fn uniform(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut z = self.0;
        z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ (z >> 31)) >> 11) as f64 / 2f64.powi(53)
    }

    /// Standard normal, by Box and Muller's method.
    pub(crate) fn normal(&mut self) -> f64 {
        (-2.0 * (1.0 - self.uniform()).ln()).sqrt() * (2.0 * PI * self.uniform()).cos()
    }
}

/// Evenly spaced x in [0, 1), or uniformly random ones in increasing order.
pub(crate) fn sites(is_random: bool, random: &mut Random) -> Vec<f64> {
    let site = |k: usize| if is_random { random.uniform() } else { k as f64 / SAMPLES as f64 };
    let mut sites: Vec<f64> = (0..SAMPLES).map(site).collect();
    sites.sort_by(f64::total_cmp);
    sites
}

/// By how many decibels a denoiser lowers the squared error of a shape at x, in one draw of noise.
pub(crate) fn gain<E>(
    shape: Shape,
    x: &[f64],
    random: &mut Random,
    denoise: impl FnOnce(&[f64]) -> Result<Vec<f64>, E>,
) -> Result<f64, E> {
    let mean = x.iter().map(|&t| shape(t)).sum::<f64>() / x.len() as f64;
    let variance = x.iter().map(|&t| (shape(t) - mean).powi(2)).sum::<f64>() / x.len() as f64;
    let clean: Vec<f64> = x.iter().map(|&t| shape(t) * DEVIATION / variance.sqrt()).collect();
    let noisy: Vec<f64> = clean.iter().map(|y| y + random.normal()).collect();
    let error = |found: &[f64]| found.iter().zip(&clean).map(|(a, b)| (a - b).powi(2)).sum::<f64>();
    Ok(10.0 * (error(&noisy) / error(&denoise(&noisy)?)).log10())
}

/// The mean gain on a shape of denoising with no set, over draws with the seeds from 0.
pub(crate) fn mean_gain(
    shape: Shape,
    is_random: bool,
    options: &cap_wavelet::Options,
    draws: u32,
) -> cap_wavelet::Result<f64> {
    let mut sum = 0.0;
    for seed in 0..draws {
        let random = &mut Random(seed.into());
        let x = sites(is_random, random);
        sum += gain(shape, &x, random, |y| {
            cap_wavelet::denoise(y, Some(&x), options).map(cap_wavelet::DenoisedSignal::into_values)
        })?;
    }
    Ok(sum / f64::from(draws))
}
