//! The block method: k letters for one search and one copy.
//!
//! fᵏ exchanges at most 2k + 1 intervals. Their left ends are 0 and the first k preimages of the
//! two discontinuities, so their words are slices of the orbits of those three points.

use std::collections::BTreeSet;
use std::ops::Range;

use cap_arith::{Task, checkpoint, memory, uninterrupted};

use super::exchange::{Cursor, Exchange};
use crate::{Letter, Result};

/// So many items are a few milliseconds of work.
const ITEMS_BETWEEN_REPORTS: usize = 1 << 20;

/// Reports a fill's progress in batches, since one block is too little work to pay for a report.
pub(crate) struct BlockProgress<'a> {
    task: &'a Task,
    unreported: usize,
    /// The first report comes at once, so that even a short fill can be cancelled.
    batch: usize,
}

impl<'a> BlockProgress<'a> {
    pub(crate) fn new(task: &'a Task) -> Self {
        Self { task, unreported: 0, batch: 0 }
    }

    #[inline]
    pub(crate) fn count(&mut self, items: usize) -> Result<()> {
        self.unreported += items;
        if self.unreported >= self.batch {
            self.batch = ITEMS_BETWEEN_REPORTS;
            self.task.advance(std::mem::take(&mut self.unreported) as u64)?;
        }
        Ok(())
    }
}

/// Sorts in halves while the list is long, so that the work can be cancelled between them.
fn sort_cells(cells: &mut [Cell]) -> Result<()> {
    checkpoint()?;
    if cells.len() <= 4 * ITEMS_BETWEEN_REPORTS {
        cells.sort_unstable_by_key(|cell| cell.left);
        return Ok(());
    }
    let (lower, _, upper) = cells.select_nth_unstable_by_key(cells.len() / 2, |cell| cell.left);
    sort_cells(lower)?;
    sort_cells(upper)
}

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
    /// The places on the tape where words start: one range for each of the three orbits.
    word_starts: Vec<Range<usize>>,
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

    /// For a length from [`length_for`](Self::length_for), which takes little time or memory.
    pub(crate) fn new(exchange: Exchange, length: usize) -> Self {
        uninterrupted(|| Self::of_any_length(exchange, length)).expect("the table is under 1 MB")
    }

    /// It fails if memory is refused, or the work is cancelled.
    pub(crate) fn of_any_length(exchange: Exchange, length: usize) -> Result<Self> {
        let task = Task::start("letters of a partition", Some(5 * length as u64));
        let mut progress = BlockProgress::new(&task);
        let mut cells = memory::with_capacity(2 * length + 1)?;
        let mut tape = memory::with_capacity(5 * length)?;
        let mut word_starts = Vec::new();
        let Exchange { up, down, size } = exchange;
        // Each orbit, with how many of the preimages of its first point are cuts too.
        let mut seeds = vec![(0, 0)];
        if let Some(preimages) = length.checked_sub(1) {
            seeds.extend([(size - up, preimages), (down, preimages)]);
        }
        seeds.dedup();
        for (state, preimages) in seeds.into_iter().filter(|&(state, _)| state < size) {
            let mut cursor = Cursor { exchange, state }.reversed();
            for _ in 0..preimages {
                cursor.step();
            }
            cursor = cursor.reversed();
            word_starts.push(tape.len()..tape.len() + preimages + 1);
            let first = cells.len();
            for place in 0..=preimages + length {
                if place <= preimages {
                    cells.push(Cell { left: cursor.state, image: 0, offset: tape.len() });
                }
                if let Some(finished) = place.checked_sub(length) {
                    cells[first + finished].image = cursor.state;
                }
                if place < preimages + length {
                    tape.push(cursor.step());
                    progress.count(1)?;
                }
            }
        }
        sort_cells(&mut cells)?;
        cells.dedup_by_key(|cell| cell.left);

        let shift = size.ilog2().saturating_sub(cells.len().ilog2());
        let mut buckets: Vec<u32> = memory::zeros((size >> shift) as usize + 2)?;
        for cell in &cells[1..] {
            buckets[cell.left.div_ceil(1 << shift) as usize] += 1;
        }
        (1..buckets.len()).for_each(|k| buckets[k] += buckets[k - 1]);
        Ok(Self { length, cells, tape, word_starts, buckets, shift })
    }

    /// The distinct counts of A, B and C in the cells' words, by sliding along the tape.
    pub(crate) fn letter_counts(&self) -> BTreeSet<[usize; 3]> {
        let mut distinct = BTreeSet::new();
        for starts in &self.word_starts {
            let mut counts = [0; 3];
            self.tape[starts.start..][..self.length]
                .iter()
                .for_each(|letter| counts[letter.index()] += 1);
            distinct.insert(counts);
            for start in starts.start..starts.end - 1 {
                let (lost, gained) = (self.tape[start], self.tape[start + self.length]);
                if lost != gained {
                    counts[lost.index()] -= 1;
                    counts[gained.index()] += 1;
                    distinct.insert(counts);
                }
            }
        }
        distinct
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

    /// Like [`advance`](Self::advance), for a block or only so many of its first letters.
    #[inline]
    pub(crate) fn advance_by(&self, cursor: &mut Cursor, count: usize) -> Range<usize> {
        let mut past_block = cursor.state;
        let start = self.advance(&mut past_block).start;
        if count == self.length {
            cursor.state = past_block;
        } else {
            (0..count).for_each(|_| _ = cursor.step());
        }
        start..start + count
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
                    let mut partway = Cursor { exchange, state };
                    let first = blocks.advance_by(&mut partway, length / 2);
                    let rest = blocks.advance_by(&mut partway, length - length / 2);
                    assert_eq!([&blocks.tape[first], &blocks.tape[rest]].concat(), letters);
                    assert_eq!(partway.state, cursor.state);
                    assert_eq!(blocks.tape[blocks.advance(&mut state)], letters);
                    assert_eq!(state, cursor.state);
                }
            }
        }
    }
}
