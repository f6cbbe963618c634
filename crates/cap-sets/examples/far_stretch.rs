//! A stretch of the Fibonacci chain at index 10³⁰, as the hoppings of a tight-binding model.

use cap_sets::{BigInt, Preset, Result};

fn main() -> Result<()> {
    let (chain, start) = (Preset::Fibonacci.set(), BigInt::from(10).pow(30));

    // The values for A, B and C. This chain has no B.
    let mut hoppings = vec![0.0; 1_000_000];
    chain.fill_values(&start, [1.0, 0.0, 0.5], &mut hoppings)?;
    println!("the hoppings start {:?}", &hoppings[..8]);

    // So far out, no float can tell neighbours apart. Subtract first, and round last.
    let origin = chain.point(&start)?;
    println!("the first point is {}", chain.value(&origin));
    for point in chain.points_from(&start)?.skip(1).take(4) {
        println!("then {} further", chain.value(&(point - &origin)).to_f64()?);
    }
    Ok(())
}
