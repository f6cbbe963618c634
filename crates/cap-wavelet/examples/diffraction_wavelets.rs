//! From a set to its diffraction pattern to that pattern's wavelet analysis: the project with
//! which the paper closes.
//!
//! The pattern, blurred as a detector would blur it, is projected on splines whose knots are the
//! Fibonacci chain itself. The peaks are few at every scale, so few wavelets hold nearly all of it.

use cap_wavelet::sets::Diffraction;
use cap_wavelet::{Hierarchy, Plan, Preset, Result};

const KNOTS: usize = 4096;
const MAX_K: f64 = 5.0;
/// The detector's resolution in k.
const WIDTH: f64 = 0.004;

fn main() -> Result<()> {
    let set = Preset::Fibonacci.set();
    let mut peaks = Vec::new();
    for peak in Diffraction::new(&set)?.peaks(&"[0,5]".parse()?, 1e-5)? {
        peaks.push((peak.k().to_f64()?, peak.intensity()));
    }
    println!("{} peaks in [0, {MAX_K}]", peaks.len());

    let plan = Plan::new(&Hierarchy::self_similar(&set, 5)?, 4, 0, KNOTS)?;
    let to_k = MAX_K / plan.sites()[KNOTS - 1];
    let blurred = |x: f64| -> f64 {
        let near = peaks.iter().filter(|(k, _)| (x * to_k - k).abs() < 6.0 * WIDTH);
        near.map(|(k, intensity)| intensity * (-((x * to_k - k) / WIDTH).powi(2)).exp()).sum()
    };
    let mut coefficients = plan.project(blurred)?;
    for (level, details) in coefficients.details().iter().enumerate() {
        let placed = details.iter().map(|detail| detail.abs()).zip(plan.centres(level)?);
        let (size, x) = placed.max_by(|x, y| x.0.total_cmp(&y.0)).expect("each level has a detail");
        println!(
            "level {}: {:4} details, the largest {size:.4} near k = {:.3}",
            level + 1,
            details.len(),
            x * to_k
        );
    }

    let whole = plan.synthesize(&coefficients)?;
    coefficients.keep_largest(KNOTS / 10);
    let errors = whole.iter().zip(plan.synthesize(&coefficients)?).map(|(x, y)| (x - y).powi(2));
    let error = (errors.sum::<f64>() / whole.iter().map(|x| x * x).sum::<f64>()).sqrt();
    println!("a tenth of the details give the pattern to {:.1} %", 100.0 * error);
    Ok(())
}
