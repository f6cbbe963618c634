use cap_words::rand_core::Rng;
use cap_words::{AperiodicRng, InfiniteWord};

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
        let word = InfiniteWord::new(&self.set.build(common)?)?;
        let stretch = self.stretch.build(common)?;
        let seed = common.size("--seed", &self.seed, u64::MAX)?;
        let mut rng = AperiodicRng::seeded(&word, seed, &stretch.from)?;
        output.write(|out| match output.format {
            Format::Npy => npy::write_items(out, &[stretch.count], || rng.next_u64()),
            _ => stream::in_chunks(stretch.count, |_, chunk: &mut [u8]| {
                Ok(chunk.iter().try_for_each(|_| writeln!(out, "{}", rng.next_u64()))?)
            }),
        })
    }
}
