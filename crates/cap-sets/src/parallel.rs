use cap_arith::{BigInt, Task};

use crate::Result;

/// Fills a buffer from an index: in one piece, or with `rayon` in one for each thread. Every
/// piece starts from its exact index, so the cuts cannot change the result.
pub(crate) fn fill_in_pieces<T: Send>(
    start: &BigInt,
    buffer: &mut [T],
    task: &Task,
    fill: impl Fn(&BigInt, &mut [T]) -> Result<()> + Sync,
) -> Result<()> {
    #[cfg(feature = "rayon")]
    {
        use rayon::prelude::*;

        /// Below this, a thread costs more than it saves.
        const MIN_PIECE_BYTES: usize = 1 << 22;

        let most = size_of_val(buffer) / MIN_PIECE_BYTES;
        if most > 1 && rayon::current_num_threads() > 1 {
            let length = buffer.len().div_ceil(most.min(rayon::current_num_threads()));
            return (buffer.par_chunks_mut(length).enumerate())
                .try_for_each(|(k, piece)| task.share(|| fill(&(start + k * length), piece)));
        }
    }
    if buffer.is_empty() { Ok(task.advance(0)?) } else { fill(start, buffer) }
}
