//! φᵏ(a) as a tree: the children of a letter at level k are its image, at level k − 1.
//!
//! A table of lengths finds the path to any index. A fill walks on from there, and copies each
//! short subtree whole from a tape.

use std::ops::Range;
use std::sync::{PoisonError, RwLock, RwLockReadGuard};

use cap_words::BigInt;
use cap_words::sets::concatenate_into;
use num_traits::{One, ToPrimitive};

use crate::limits::MAX_TABLE_BYTES;
use crate::morphism::Sparse;
use crate::{Error, Morphism, Result, Symbol};

/// Blocks of this size are copied from the fastest cache.
const BLOCK_BYTES: usize = 1 << 13;
const MAX_TAPE_LETTERS: usize = 1 << 22;

struct Lengths {
    /// |φᵏ(b)|, by k and then by b.
    levels: Vec<Vec<BigInt>>,
    bytes: u64,
}

pub(super) struct Tree {
    morphism: Morphism,
    matrix: Sparse,
    root: Symbol,
    /// From this level on, each image of the root is a prefix of the next.
    settled: usize,
    lengths: RwLock<Lengths>,
}

/// The subtrees that are written out.
struct Tape<T> {
    letters: Vec<T>,
    /// By level and then by letter. Above these levels none is.
    places: Vec<Vec<Option<Range<usize>>>>,
}

impl<T: Copy> Tape<T> {
    /// Holds the first two levels, and each subtree of up to `block` letters.
    fn new(morphism: &Morphism, values: &[T], levels: usize, block: usize) -> Self {
        let mut letters = values.to_vec();
        let mut places =
            vec![(0..values.len()).map(|letter| Some(letter..letter + 1)).collect::<Vec<_>>()];
        while places.len() < levels {
            let below = &places[places.len() - 1];
            let write = |image: &Vec<Symbol>| {
                let mut parts = image.iter().map(|&letter| below[letter as usize].clone());
                let length = parts.clone().try_fold(0, |sum, part| Some(sum + part?.len()))?;
                // Slowly growing letters would fill the tape, but bounded ones must stay on it.
                let most = if letters.len() < MAX_TAPE_LETTERS { block } else { block.min(16) };
                (places.len() == 1 || length <= most).then(|| {
                    parts.by_ref().flatten().for_each(|part| letters.extend_from_within(part));
                    letters.len() - length..letters.len()
                })
            };
            let level: Vec<_> = morphism.images().iter().map(write).collect();
            if level.iter().all(Option::is_none) {
                break;
            }
            places.push(level);
        }
        Self { letters, places }
    }

    fn get(&self, level: usize, letter: Symbol) -> Option<&[T]> {
        Some(&self.letters[self.places.get(level)?[letter as usize].clone()?])
    }
}

impl Tree {
    pub(super) fn new(morphism: &Morphism, root: Symbol, settled: usize) -> Self {
        let levels = vec![vec![BigInt::one(); morphism.alphabet().len()]];
        Self {
            morphism: morphism.clone(),
            matrix: morphism.sparse_matrix(),
            root,
            settled,
            lengths: RwLock::new(Lengths { levels, bytes: 0 }),
        }
    }

    /// The table, and the least level at which the root covers an index.
    fn covering(&self, n: &BigInt) -> Result<(RwLockReadGuard<'_, Lengths>, usize)> {
        let is_short = |level: &Vec<BigInt>| level[self.root as usize] <= *n;
        loop {
            let lengths = self.lengths.read().unwrap_or_else(PoisonError::into_inner);
            let level = self.settled
                + lengths
                    .levels
                    .get(self.settled..)
                    .map_or(0, |levels| levels.partition_point(is_short));
            if level < lengths.levels.len() {
                return Ok((lengths, level));
            }
            drop(lengths);
            let mut lengths = self.lengths.write().unwrap_or_else(PoisonError::into_inner);
            while let Some(last) = lengths
                .levels
                .last()
                .filter(|last| is_short(last) || lengths.levels.len() <= self.settled)
            {
                if lengths.bytes > MAX_TABLE_BYTES {
                    let advice =
                        "stay nearer to 0: the word grows slowly, or its alphabet is large";
                    return Err(Error::limit(
                        "the bytes in the table of lengths",
                        MAX_TABLE_BYTES,
                        advice,
                    ));
                }
                let next = self.matrix.times(last);
                lengths.bytes += next.iter().map(|length| 48 + length.bits() / 8).sum::<u64>();
                lengths.levels.push(next);
            }
        }
    }

    /// The child of a letter at a level that holds the offset, which becomes the offset in it,
    /// and the children after that one.
    fn descend(
        &self,
        lengths: &Lengths,
        level: usize,
        letter: Symbol,
        offset: &mut BigInt,
    ) -> (Symbol, &[Symbol]) {
        let (below, image) = (&lengths.levels[level - 1], self.morphism.image(letter));
        let mut place = 0;
        while *offset >= below[image[place] as usize] {
            *offset -= &below[image[place] as usize];
            place += 1;
        }
        (image[place], &image[place + 1..])
    }

    pub(super) fn letter(&self, n: &BigInt) -> Result<Symbol> {
        let ((lengths, top), mut offset) = (self.covering(n)?, n.clone());
        Ok((1..=top)
            .rev()
            .fold(self.root, |letter, level| self.descend(&lengths, level, letter, &mut offset).0))
    }

    pub(super) fn fill<T: Copy>(
        &self,
        start: &BigInt,
        values: &[T],
        buffer: &mut [T],
    ) -> Result<()> {
        let (lengths, top) = self.covering(&(start + buffer.len()))?;
        let block = (buffer.len() / (16 * values.len())).min(BLOCK_BYTES / size_of::<T>().max(1));
        let tape = Tape::new(&self.morphism, values, top + 1, block);

        // For each level on the path, the siblings still to come.
        let (mut pending, mut letter, mut offset): (Vec<&[Symbol]>, _, _) =
            (Vec::new(), self.root, start.clone());
        let mut first = loop {
            if let Some(block) = tape.get(top - pending.len(), letter) {
                break Some(&block[offset.to_usize().unwrap_or_default()..]);
            }
            let siblings;
            (letter, siblings) = self.descend(&lengths, top - pending.len(), letter, &mut offset);
            pending.push(siblings);
        };
        drop(lengths);
        concatenate_into(buffer, || {
            while first.is_none_or(<[T]>::is_empty) {
                let level = top - pending.len();
                let Some(siblings) = pending.last_mut() else { break };
                match siblings.split_off_first() {
                    None => _ = pending.pop(),
                    Some(&letter) => {
                        first = tape.get(level, letter);
                        pending.extend(first.is_none().then(|| self.morphism.image(letter)));
                    }
                }
            }
            first.take().unwrap_or_default()
        });
        Ok(())
    }
}
