use std::iter::FusedIterator;
use std::ops::Range;

use super::blocks::Blocks;
use super::exchange::Cursor;
use crate::{Letter, concatenate_into};

/// Below this block length, single steps are faster.
const MIN_BLOCK: usize = 16;

/// Below this many letters, single steps are faster than a jump.
const MIN_JUMP: u64 = 1024;

/// A stream of letters, or of values that stand for them.
///
/// As an iterator it takes a nanosecond or two a letter. [`fill`](Self::fill) copies blocks, and
/// keeps its table between calls. `nth` and `skip` jump in logarithmic time. The stream ends after
/// [`MAX_ITERATED`](crate::limits::MAX_ITERATED) items.
///
/// ```
/// let set = cap_sets::Preset::Fibonacci.set();
/// let mut hoppings = set.letters_from(0)?.with_values([1.0, 0.0, 0.5]);
/// let mut buffer = [0.0; 3];
/// hoppings.fill(&mut buffer);
/// assert_eq!((buffer, hoppings.next()), ([1.0, 1.0, 0.5], Some(1.0)));
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Letters<T = Letter> {
    /// At the end of the pending letters.
    cursor: Cursor,
    values: [T; 3],
    remaining: u64,
    filled: u64,
    blocks: Option<Blocks>,
    /// The tape of the blocks, as values.
    tape: Vec<T>,
    /// What is left of the last block.
    pending: Range<usize>,
}

impl<T: Copy> Letters<T> {
    pub(crate) fn new(cursor: Cursor, values: [T; 3], remaining: u64) -> Self {
        Self { cursor, values, remaining, filled: 0, blocks: None, tape: Vec::new(), pending: 0..0 }
    }

    /// The same stream, with A, B and C written as these values.
    pub fn with_values<U: Copy>(self, values: [U; 3]) -> Letters<U> {
        let mut letters = Letters::new(self.cursor, values, self.remaining);
        if let Some(blocks) = self.blocks {
            letters.use_blocks(blocks);
            letters.pending = self.pending;
        }
        letters
    }

    fn use_blocks(&mut self, blocks: Blocks) {
        self.tape = blocks.tape().iter().map(|letter| self.values[letter.index()]).collect();
        self.blocks = Some(blocks);
    }

    /// Writes the next items over the buffer, and tells how many: all, unless the stream ends.
    pub fn fill(&mut self, buffer: &mut [T]) -> usize {
        let count = buffer.len().min(self.remaining.try_into().unwrap_or(usize::MAX));
        self.remaining -= count as u64;
        self.filled += count as u64;
        let (head, rest) = buffer[..count].split_at_mut(self.pending.len().min(count));
        head.copy_from_slice(&self.tape[self.pending.start..][..head.len()]);
        self.pending.start += head.len();
        if rest.is_empty() {
            return count;
        }
        let length = Blocks::length_for(self.filled, size_of::<T>());
        if length >= self.blocks.as_ref().map_or(MIN_BLOCK, |blocks| 2 * blocks.length()) {
            self.use_blocks(Blocks::new(self.cursor.exchange, length));
        }
        let Some(blocks) = &self.blocks else {
            rest.fill_with(|| self.values[self.cursor.step().index()]);
            return count;
        };
        let unused = concatenate_into(rest, || {
            self.pending = blocks.advance(&mut self.cursor.state);
            &self.tape[self.pending.clone()]
        });
        self.pending.start = self.pending.end - unused.len();
        count
    }
}

impl<T: Copy> Iterator for Letters<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.remaining = self.remaining.checked_sub(1)?;
        Some(match self.pending.next() {
            Some(place) => self.tape[place],
            None => self.values[self.cursor.step().index()],
        })
    }

    /// In O(log n), and so are `skip` and each step of `step_by`.
    fn nth(&mut self, n: usize) -> Option<T> {
        let skipped = self.remaining.min(n as u64);
        self.remaining -= skipped;
        let from_pending = self.pending.len().min(n);
        self.pending.start += from_pending;
        match skipped.saturating_sub(from_pending as u64) {
            few @ ..MIN_JUMP => (0..few).for_each(|_| _ = self.cursor.step()),
            many => _ = self.cursor.jump(many),
        }
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let remaining = usize::try_from(self.remaining).ok();
        (remaining.unwrap_or(usize::MAX), remaining)
    }
}

impl<T: Copy> FusedIterator for Letters<T> {}
