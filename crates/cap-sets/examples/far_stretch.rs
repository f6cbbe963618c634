//! A stretch of the Fibonacci chain at index 10³⁰, as the hoppings of a tight-binding model.

use cap_sets::{BigInt, Preset, Result};

fn main() -> Result<()> {
    let (chain, start) = (Preset::Fibonacci.set(), BigInt::from(10).pow(30));

    // The values for A, B and C. This chain has no B.
    let mut hoppings = vec![0.0; 1_000_000];
    chain.fill_values(&start, [1.0, 0.0, 0.5], &mut hoppings)?;
    println!("the hoppings start {:?}", &hoppings[..8]);

    // So far out, no float can tell neighbours apart, but their offsets from the first point can.
    println!("the first point is at {:.3}", chain.value(&chain.point(&start)?));
    let mut offsets = vec![0.0; 1_000_000];
    chain.fill_offsets(&start, &mut offsets)?;
    println!("the offsets start {:?}", &offsets[..4]);
    Ok(())
}
