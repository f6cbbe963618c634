//! φᵏ(a) as a tree: the children of a letter at level k are its image, at level k − 1, and the
//! leaves at level 0 spell the word. See "Morphisms and fixed points" in docs/methods.md.
//!
//! A table of the lengths |φᵏ(b)| finds the path to any index. At each level, skip whole children
//! while the offset is at least their length, and go down into the next.
//!
//! For a ↦ ab, b ↦ a the lengths of (a, b) are (1, 1), (2, 1), (3, 2) and (5, 3). Index 4 needs
//! level 3. There the child a has 3 letters, so it is skipped, which leaves the offset 1 in b. The
//! only child of b is a, at level 1. Its child a has 1 letter and is skipped, so the letter is b.
//!
//! A fill walks on from that path, and copies each short subtree whole from a [`Tape`].

use std::sync::{PoisonError, RwLock, RwLockReadGuard};

use cap_words::BigInt;
use cap_words::sets::arith::Task;
use cap_words::sets::concatenate_into;
use num_traits::{One, ToPrimitive};

use super::tape::Tape;
use crate::limits::MAX_TABLE_BYTES;
use crate::morphism::Sparse;
use crate::{Error, Morphism, Result, Symbol};

/// Blocks of this size are copied from the fastest cache.
const BLOCK_BYTES: usize = 1 << 13;

/// What a length in the table takes beside its digits.
const BYTES_PER_LENGTH: u64 = 48;

struct Lengths {
    /// |φᵏ(b)|, by k and then by b. Level 0 is always there.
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

/// A reading of the leaves from left to right, which needs no lengths.
#[derive(Clone, Debug)]
pub(super) struct Walk {
    /// The level of the root.
    top: usize,
    /// From the root down: a letter, and the place in its image of the next child to read.
    path: Vec<(Symbol, usize)>,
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

    /// The table, and the least settled level at which the root covers an index.
    fn covering(&self, index: &BigInt) -> Result<(RwLockReadGuard<'_, Lengths>, usize)> {
        let falls_short = |level: &Vec<BigInt>| level[self.root as usize] <= *index;
        let mut task = None;
        loop {
            let lengths = self.lengths.read().unwrap_or_else(PoisonError::into_inner);
            let count = lengths.levels.len();
            if count > self.settled && !falls_short(&lengths.levels[count - 1]) {
                let short_levels = lengths.levels[self.settled..].partition_point(falls_short);
                return Ok((lengths, self.settled + short_levels));
            }
            // No lock is held at the checkpoint, as an observer may read this very word.
            drop(lengths);
            task.get_or_insert_with(|| Task::start("levels of the fixed point", None))
                .advance(1)?;
            self.add_level()?;
        }
    }

    fn add_level(&self) -> Result<()> {
        let mut lengths = self.lengths.write().unwrap_or_else(PoisonError::into_inner);
        if lengths.bytes > MAX_TABLE_BYTES {
            let advice = "stay nearer to 0: the word grows slowly, or its alphabet is large";
            return Err(Error::limit("the bytes in the table of lengths", MAX_TABLE_BYTES, advice));
        }
        let next = self.matrix.times(&lengths.levels[lengths.levels.len() - 1]);
        lengths.bytes +=
            next.iter().map(|length| BYTES_PER_LENGTH + length.bits() / 8).sum::<u64>();
        lengths.levels.push(next);
        Ok(())
    }

    /// The place, in the image of a letter at a level, of the child that holds the offset. The
    /// offset becomes that within the child, so it stays below the length of the current subtree.
    fn descend(
        &self,
        lengths: &Lengths,
        level: usize,
        letter: Symbol,
        offset: &mut BigInt,
    ) -> usize {
        let child_lengths = &lengths.levels[level - 1];
        let image = self.morphism.image(letter);
        let mut place = 0;
        while *offset >= child_lengths[image[place] as usize] {
            *offset -= &child_lengths[image[place] as usize];
            place += 1;
        }
        place
    }

    pub(super) fn letter(&self, index: &BigInt) -> Result<Symbol> {
        let (lengths, top) = self.covering(index)?;
        let mut offset = index.clone();
        Ok((1..=top).rev().fold(self.root, |letter, level| {
            self.morphism.image(letter)[self.descend(&lengths, level, letter, &mut offset)]
        }))
    }

    /// A walk whose first letter is the one at an index.
    pub(super) fn walk_from(&self, index: &BigInt) -> Result<Walk> {
        // Covering two letters puts the root above level 0, so that the path is not empty.
        let (lengths, top) = self.covering(&(index + 1u8))?;
        let mut offset = index.clone();
        let mut letter = self.root;
        let mut path = Vec::new();
        for level in (1..=top).rev() {
            let place = self.descend(&lengths, level, letter, &mut offset);
            // The leaf is yet to be read, but each child above it is already under way.
            path.push((letter, place + usize::from(level > 1)));
            letter = self.morphism.image(letter)[place];
        }
        Ok(Walk { top, path })
    }

    /// The next letter of a walk.
    pub(super) fn advance(&self, walk: &mut Walk) -> Symbol {
        loop {
            let Some((parent, place)) = walk.path.last_mut() else {
                // φᵏ(a) is finished. It starts φᵏ⁺¹(a), which goes on with the children after a.
                let mut image = self.morphism.image(self.root).iter();
                let own_place = image.position(|&letter| letter == self.root);
                walk.path.push((self.root, own_place.expect("a seed is in its own image") + 1));
                walk.top += 1;
                continue;
            };
            let Some(&child) = self.morphism.image(*parent).get(*place) else {
                walk.path.pop();
                continue;
            };
            *place += 1;
            // A letter that is its own image is the only leaf under it, however far down that is.
            if walk.path.len() == walk.top || self.morphism.image(child) == [child] {
                return child;
            }
            walk.path.push((child, 0));
        }
    }

    pub(super) fn fill<T: Copy>(
        &self,
        start: &BigInt,
        values: &[T],
        buffer: &mut [T],
    ) -> Result<()> {
        let (lengths, top) = self.covering(&(start + buffer.len()))?;
        // The tape must cost much less to write than the buffer does.
        let block = (buffer.len() / (16 * values.len())).min(BLOCK_BYTES / size_of::<T>().max(1));
        let tape = Tape::new(&self.morphism, values, top + 1, block)?;

        // Invariant: the rest of the word is the current block, and then the subtrees of these
        // siblings, from the last list to the first. The last list is at level top − its place − 1.
        let mut siblings_to_come: Vec<&[Symbol]> = Vec::new();
        let mut letter = self.root;
        let mut offset = start.clone();
        let mut first_block = loop {
            let level = top - siblings_to_come.len();
            // Level 0 is all on the tape, so the descent ends.
            if let Some(block) = tape.get(level, letter) {
                break Some(&block[offset.to_usize().expect("the offset is within the block")..]);
            }
            let image = self.morphism.image(letter);
            let place = self.descend(&lengths, level, letter, &mut offset);
            letter = image[place];
            siblings_to_come.push(&image[place + 1..]);
        };
        drop(lengths);

        let mut next_block = || loop {
            let level = top - siblings_to_come.len();
            let siblings = siblings_to_come.last_mut().expect("the root covers the whole buffer");
            let Some(&letter) = siblings.split_off_first() else {
                siblings_to_come.pop();
                continue;
            };
            match tape.get(level, letter) {
                // The letter has been erased by this level.
                Some([]) => {}
                Some(block) => return block,
                None => siblings_to_come.push(self.morphism.image(letter)),
            }
        };
        concatenate_into(buffer, || first_block.take().unwrap_or_else(&mut next_block));
        Ok(())
    }
}
