//! Prints the largest error of a round trip of 2²⁰ rough samples in [−1, 1], at each order.

use cap_wavelet::{Hierarchy, Plan, Preset, Result};

const SAMPLES: usize = 1 << 20;
const LEVELS: usize = 6;

fn main() -> Result<()> {
    let samples: Vec<f64> = (0..SAMPLES as u64).map(|k| ((k * k) as f64).sin()).collect();
    for preset in [Preset::Fibonacci, Preset::Paper] {
        let hierarchy = Hierarchy::self_similar(&preset.set(), LEVELS)?;
        for order in 1..=8 {
            let outcome = Plan::new(&hierarchy, order, 0, SAMPLES).and_then(|plan| {
                let again = plan.synthesize(&plan.analyze(&samples)?)?;
                let errors = samples.iter().zip(again).map(|(x, y)| (x - y).abs());
                Ok((errors.fold(0.0, f64::max), plan.condition()))
            });
            match outcome {
                Ok((error, condition)) => {
                    println!(
                        "{preset}, order {order}: error {error:.0e}, condition {condition:.0e}"
                    );
                }
                Err(error) => println!("{preset}, order {order}: {error}"),
            }
        }
    }
    Ok(())
}
