//! The transmission of light through a Fibonacci stack of a million dielectric layers.
//!
//! Each frequency costs about forty products of 2 × 2 matrices, instead of a million.

use std::f64::consts::{FRAC_PI_2, LN_10};

use cap_sets::{Preset, Result};

/// The characteristic matrix [[a, ib], [ic, d]] of some layers, times exp(log_scale). The scale is
/// kept apart, because in a stop band the entries grow exponentially.
struct Layers {
    entries: [f64; 4],
    log_scale: f64,
}

impl Layers {
    /// One layer at normal incidence, which is a quarter of a wave thick at the frequency 1.
    fn quarter_wave(refractive_index: f64, frequency: f64) -> Self {
        let (sin, cos) = (FRAC_PI_2 * frequency).sin_cos();
        Self { entries: [cos, sin / refractive_index, sin * refractive_index, cos], log_scale: 0.0 }
    }

    fn followed_by(&self, next: &Self) -> Self {
        let ([a, b, c, d], [e, f, g, h]) = (self.entries, next.entries);
        let product = [a * e - b * g, a * f + b * h, c * e + d * g, d * h - c * f];
        let largest = product.iter().fold(0.0, |largest, entry| entry.abs().max(largest));
        Self {
            entries: product.map(|entry| entry / largest),
            log_scale: self.log_scale + next.log_scale + largest.ln(),
        }
    }

    /// The logarithm of the share of the power that passes, with vacuum on both sides.
    fn log_transmission(&self) -> f64 {
        let [a, b, c, d] = self.entries;
        2.0 * ((2.0 / (a + d).hypot(b + c)).ln() - self.log_scale)
    }
}

fn main() -> Result<()> {
    let stack = Preset::Fibonacci.set().grammar(0, 1_000_000)?;
    println!("{} layers in {} rules", stack.length(), stack.rule_count());

    println!("frequency  log10(transmission)");
    for frequency in (1..=20).map(|tenths| f64::from(tenths) / 10.0) {
        // The refractive indices of A, B and C. This word has no B.
        let layers = [1.45, 1.0, 2.3].map(|index| Layers::quarter_wave(index, frequency));
        let whole = stack.evaluate(layers, Layers::followed_by).expect("the stack is not empty");
        println!("{frequency:9.1}  {:.3}", whole.log_transmission() / LN_10);
    }
    Ok(())
}
