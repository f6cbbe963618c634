//! The short subtrees of a fixed point, written out so that a fill can copy them whole.

use std::ops::Range;

use cap_words::sets::arith::memory;

use crate::{Morphism, Result, Symbol};

/// Past this length, only the shortest subtrees are added.
const MAX_LETTERS: usize = 1 << 22;
const SHORTEST: usize = 16;

/// The values of the words φᵏ(a) that are short.
pub(super) struct Tape<T> {
    values: Vec<T>,
    /// Where each is in `values`, by k and then by a. Above these levels none is short.
    places: Vec<Vec<Option<Range<usize>>>>,
}

impl<T: Copy> Tape<T> {
    /// Holds the levels 0 and 1, and in the other levels each word of up to `block` letters. Each
    /// is made by copying its parts from the level below.
    pub(super) fn new(
        morphism: &Morphism,
        letter_values: &[T],
        levels: usize,
        block: usize,
    ) -> Result<Self> {
        let mut values = letter_values.to_vec();
        let mut places = vec![(0..values.len()).map(|letter| Some(letter..letter + 1)).collect()];
        for level in 1..levels {
            let below: &Vec<Option<Range<usize>>> = &places[level - 1];
            let mut row = Vec::new();
            for image in morphism.images() {
                let parts = image.iter().map(|&letter| below[letter as usize].clone());
                // This is `None` if a part is itself too long to be on the tape.
                let length: Option<usize> = parts.clone().map(|part| Some(part?.len())).sum();
                // Slowly growing letters would fill the tape, but bounded ones must stay on it.
                let most = if values.len() < MAX_LETTERS { block } else { block.min(SHORTEST) };
                let Some(length) = length.filter(|&length| level == 1 || length <= most) else {
                    row.push(None);
                    continue;
                };
                memory::reserve(&mut values, length)?;
                row.push(Some(values.len()..values.len() + length));
                parts.flatten().for_each(|part| values.extend_from_within(part));
            }
            if row.iter().all(Option::is_none) {
                break;
            }
            places.push(row);
        }
        Ok(Self { values, places })
    }

    /// The values of φᵏ(a), if it is on the tape.
    pub(super) fn get(&self, level: usize, letter: Symbol) -> Option<&[T]> {
        Some(&self.values[self.places.get(level)?[letter as usize].clone()?])
    }
}
