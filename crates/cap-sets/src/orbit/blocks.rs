//! The block method: k letters for one search and one copy.
//!
//! fᵏ exchanges at most 2k + 1 intervals. Their left ends are 0 and the first k preimages of the
//! two discontinuities, so their words are slices of the orbits of those three points.

use std::ops::Range;

use super::exchange::{Cursor, Exchange};
use crate::Letter;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell {
    pub(crate) left: u64,
    /// Where fᵏ takes the left end.
    pub(crate) image: u64,
    /// Where its word starts on the tape.
    pub(crate) offset: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Blocks {
    length: usize,
    cells: Vec<Cell>,
    tape: Vec<Letter>,
    /// For each value of `state >> shift`, the cell of the least such state. It leaves a search
    /// only a cell or two to look at.
    buckets: Vec<u32>,
    shift: u32,
}

impl Blocks {
    /// The block length that balances building the table against searching it, for so many
    /// items. Its tape stays within the processor's cache.
    pub(crate) fn length_for(count: u64, item_bytes: usize) -> usize {
        const MAX_BLOCK_BYTES: usize = 1 << 12;
        (count.isqrt() as usize / 2).min(MAX_BLOCK_BYTES / item_bytes.max(1)).max(1)
    }

    pub(crate) fn new(exchange: Exchange, length: usize) -> Self {
        if length == 0 {
            let cells = vec![Cell { left: 0, image: 0, offset: 0 }];
            return Self::indexed(exchange, length, cells, Vec::new());
        }
        let Exchange { up, down, size } = exchange;
        let mut seeds = vec![(0, 0), (size - up, length - 1), (down, length - 1)];
        seeds.dedup();
        let mut cells = Vec::with_capacity(2 * length + 1);
        let mut tape = Vec::with_capacity(5 * length);
        for (state, preimages) in seeds.into_iter().filter(|&(state, _)| state < size) {
            let mut cursor = Cursor { exchange, state }.reversed();
            for _ in 0..preimages {
                cursor.step();
            }
            cursor = cursor.reversed();
            let first = cells.len();
            for i in 0..preimages + length {
                if i <= preimages {
                    cells.push(Cell { left: cursor.state, image: 0, offset: tape.len() });
                }
                tape.push(cursor.step());
                if let Some(done) = (i + 1).checked_sub(length) {
                    cells[first + done].image = cursor.state;
                }
            }
        }
        cells.sort_unstable_by_key(|cell| cell.left);
        cells.dedup_by_key(|cell| cell.left);
        Self::indexed(exchange, length, cells, tape)
    }

    fn indexed(exchange: Exchange, length: usize, cells: Vec<Cell>, tape: Vec<Letter>) -> Self {
        let shift = exchange.size.ilog2().saturating_sub(cells.len().ilog2());
        let mut buckets = vec![0; (exchange.size >> shift) as usize + 2];
        for cell in &cells[1..] {
            buckets[cell.left.div_ceil(1 << shift) as usize] += 1;
        }
        (1..buckets.len()).for_each(|k| buckets[k] += buckets[k - 1]);
        Self { length, cells, tape, buckets, shift }
    }

    pub(crate) fn length(&self) -> usize {
        self.length
    }

    /// From left to right.
    pub(crate) fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// The place of the cell that holds a state.
    #[inline]
    pub(crate) fn locate(&self, state: u64) -> usize {
        let bucket = (state >> self.shift) as usize;
        let (first, last) = (self.buckets[bucket] as usize, self.buckets[bucket + 1] as usize);
        first + self.cells[first + 1..=last].partition_point(|cell| cell.left <= state)
    }

    pub(crate) fn tape(&self) -> &[Letter] {
        &self.tape
    }

    /// The sums of the steps of the letters before each place on the tape, and after the last.
    pub(crate) fn prefix_sums<T: Copy>(&self, zero: T, add: impl Fn(T, Letter) -> T) -> Vec<T> {
        let sums = self.tape.iter().scan(zero, |sum, &letter| {
            *sum = add(*sum, letter);
            Some(*sum)
        });
        std::iter::once(zero).chain(sums).collect()
    }

    /// The place on the tape of the next block from a state, which moves past it.
    #[inline]
    pub(crate) fn advance(&self, state: &mut u64) -> Range<usize> {
        let cell = self.cells[self.locate(*state)];
        *state = cell.image + (*state - cell.left);
        cell.offset..cell.offset + self.length
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every state of every small exchange, so that each cut is hit at each place in a block.
    #[test]
    fn blocks_agree_with_single_steps() {
        for (up, down) in (1..9).flat_map(|up| (1..9).map(move |down| (up, down))) {
            for (size, length) in
                (up.max(down)..=up + down).flat_map(|s| (1..7).map(move |k| (s, k)))
            {
                let exchange = Exchange { up, down, size };
                let blocks = Blocks::new(exchange, length);
                for mut state in 0..size {
                    let mut cursor = Cursor { exchange, state };
                    let letters: Vec<Letter> = (0..length).map(|_| cursor.step()).collect();
                    assert_eq!(blocks.tape[blocks.advance(&mut state)], letters);
                    assert_eq!(state, cursor.state);
                }
            }
        }
    }
}
