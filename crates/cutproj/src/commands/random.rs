use cap_words::rand_core::{Rng, SeedableRng};
use cap_words::{AperiodicRng, BigInt, InfiniteWord};
use num_traits::ToPrimitive;
use rand_pcg::Pcg64;

use crate::arguments::{Common, SetArgs, StretchArgs};
use crate::failure::Result;
use crate::output::{Format, Output, npy, stream};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The seed, from which one PCG generator is made for each letter
    #[arg(long, value_name = "S", default_value = "0", allow_hyphen_values = true)]
    seed: String,
    #[command(flatten)]
    stretch: StretchArgs,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Npy])?;
        let (word, stretch) =
            (InfiniteWord::new(&self.set.build(common)?)?, self.stretch.build(common)?);
        let mut seeds = Pcg64::seed_from_u64(common.size("--seed", &self.seed, u64::MAX)?);
        let parts = word.alphabet().iter().map(|_| Pcg64::from_rng(&mut seeds));
        // A part's period is 2¹²⁸.
        let advance = |part: &mut Pcg64, count: &BigInt| {
            part.advance((count & BigInt::from(u128::MAX)).to_u128().unwrap_or_default())
        };
        let mut rng = AperiodicRng::starting_at(&word, stretch.from, parts, advance)?;
        output.write(|out| match output.format {
            Format::Npy => npy::write_items(out, &[stretch.count], || rng.next_u64()),
            _ => stream::in_chunks(stretch.count, |_, chunk: &mut [u8]| {
                Ok(chunk.iter().try_for_each(|_| writeln!(out, "{}", rng.next_u64()))?)
            }),
        })
    }
}
