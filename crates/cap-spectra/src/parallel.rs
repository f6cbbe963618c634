use cap_sets::arith::Task;

use crate::Result;

/// Fills a list in pieces of a fixed length, each told its offset. With `rayon` the threads share
/// the pieces.
pub(crate) fn fill_in_pieces<T: Send>(
    task: &Task,
    list: &mut [T],
    piece_length: usize,
    fill: impl Fn(usize, &mut [T]) -> Result<()> + Sync,
) -> Result<()> {
    let fill_piece =
        |(number, piece): (usize, &mut [T])| task.share(|| fill(number * piece_length, piece));
    #[cfg(feature = "rayon")]
    if list.len() > piece_length {
        use rayon::prelude::*;
        return list.par_chunks_mut(piece_length).enumerate().try_for_each(fill_piece);
    }
    list.chunks_mut(piece_length).enumerate().try_for_each(fill_piece)
}
