//! The hoppings of a tight-binding ring on the Fibonacci approximant of 55 sites, at each phason shift.

use cap_sets::{Approximant, Preset, Result};

const SITES: usize = 55;

fn main() -> Result<()> {
    let chain = Approximant::new(&Preset::Fibonacci.set(), SITES)?;
    println!("convergent {}, period {}", chain.convergent(), chain.period().value());
    let mut hoppings = [0.0; SITES];
    for shift in 0..SITES {
        chain.shifted(shift).orbit().fill_values(0, [1.0, 0.0, 0.5], &mut hoppings)?;
        assert_eq!(hoppings.iter().sum::<f64>(), 34.0 + 21.0 * 0.5);
        println!("shift {shift:2}: {:?} …", &hoppings[..10]);
    }
    Ok(())
}
