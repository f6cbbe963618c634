//! Steers three PCG generators by the paper's ternary word, and jumps to step 10³⁰.

use cap_words::rand_core::{Rng, SeedableRng};
use cap_words::{AperiodicRng, BigInt, InfiniteWord, Preset, Result};
use rand_pcg::Pcg64;

fn main() -> Result<()> {
    let word = InfiniteWord::new(&Preset::Paper.set())?;
    let far = BigInt::from(10).pow(30);
    let advance =
        |part: &mut Pcg64, count: &BigInt| part.advance(count.try_into().expect("below 2¹²⁸"));
    let at = |n: BigInt| {
        AperiodicRng::starting_at(&word, n, [1, 2, 3].map(Pcg64::seed_from_u64), advance)
    };

    let mut rng = at(far.clone())?;
    let outputs: Vec<u64> = (0..4).map(|_| rng.next_u64()).collect();
    assert_eq!(outputs[3], at(&far + 3)?.next_u64());
    println!("the parts have given {:?} outputs", word.letter_counts(far)?);
    println!("the next are {outputs:?}");
    Ok(())
}
