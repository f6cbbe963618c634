//! Prints the decibels that denoising with no set gains on Donoho and Johnstone's signals, on even
//! and on random x, at each order. benches/peers/denoising.py gives scikit-image the same draws.

mod trials;

use cap_wavelet::{Options, Result};
use trials::{SHAPES, mean_gain};

const DRAWS: u32 = 10;

fn main() -> Result<()> {
    for (sampling, is_random) in [("even", false), ("random", true)] {
        for order in 1..=8 {
            print!("{sampling} x, order {order}:");
            let mut mean = 0.0;
            for (name, shape) in SHAPES {
                let gain = mean_gain(shape, is_random, &Options::new().with_order(order), DRAWS)?;
                print!(" {name} {gain:.1},");
                mean += gain / SHAPES.len() as f64;
            }
            println!(" mean {mean:.2} dB");
        }
    }
    Ok(())
}
