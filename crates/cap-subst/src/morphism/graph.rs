//! What the graph of letters and their images tells, in linear time.

use std::collections::VecDeque;

use num_integer::Integer;

use super::{Morphism, Sparse, Symbol};

/// The number of steps from letter 0 to each, if all can be reached.
fn distances(matrix: &Sparse) -> Option<Vec<usize>> {
    let mut distances = vec![None; matrix.size()];
    let mut queue = VecDeque::from([(0, 0)]);
    distances[0] = Some(0);
    while let Some((letter, distance)) = queue.pop_front() {
        for &(next, _) in &matrix.rows[letter] {
            if distances[next].is_none() {
                distances[next] = Some(distance + 1);
                queue.push_back((next, distance + 1));
            }
        }
    }
    distances.into_iter().collect()
}

/// For each letter, the least power of φ that erases it. A letter that has one is *mortal*, and
/// the others *last*.
pub(crate) struct Lifetimes(Vec<Option<usize>>);

impl Lifetimes {
    pub(crate) fn of(&self, letter: Symbol) -> Option<usize> {
        self.0[letter as usize]
    }

    pub(crate) fn is_mortal(&self, letter: Symbol) -> bool {
        self.of(letter).is_some()
    }

    /// The least power that erases every mortal letter, which is 0 if there is none.
    pub(crate) fn longest(&self) -> usize {
        self.0.iter().flatten().copied().fold(0, usize::max)
    }

    /// A word without its mortal letters.
    pub(crate) fn lasting<'a>(
        &'a self,
        word: &'a [Symbol],
    ) -> impl DoubleEndedIterator<Item = Symbol> + 'a {
        word.iter().copied().filter(|&letter| !self.is_mortal(letter))
    }
}

impl Morphism {
    /// Whether some power of φ has every letter in every image. It takes time linear in the rules.
    ///
    /// ```
    /// use cap_subst::Morphism;
    ///
    /// assert!("a->b, b->ab".parse::<Morphism>()?.is_primitive());
    /// assert!(!"a->bb, b->aa".parse::<Morphism>()?.is_primitive());
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn is_primitive(&self) -> bool {
        // The graph must be strongly connected, and the lengths of its cycles coprime.
        let matrix = self.sparse_matrix();
        let (Some(distances), Some(_)) = (distances(&matrix), distances(&matrix.transposed()))
        else {
            return false;
        };
        // An edge's slack is how much longer the way through it is than the shortest. A cycle's
        // length is the sum of its slacks, and each slack is a difference of two cycles' lengths.
        let mut period = 0;
        for (from, row) in matrix.rows.iter().enumerate() {
            for &(to, _) in row {
                period = period.gcd(&(distances[from] + 1 - distances[to]));
            }
        }
        period == 1
    }

    /// Whether some letter's image is the empty word.
    pub fn is_erasing(&self) -> bool {
        self.images.iter().any(Vec::is_empty)
    }

    /// A letter is erased one step after the last letter of its image, so the letters are taken in
    /// order of their lifetimes, from those with empty images.
    pub(crate) fn lifetimes(&self) -> Lifetimes {
        let matrix = self.sparse_matrix();
        let users = matrix.transposed();
        // For each letter, how many distinct letters of its image are not yet known to be mortal.
        let mut living: Vec<usize> = matrix.rows.iter().map(Vec::len).collect();
        let mut lifetimes = vec![None; matrix.size()];
        let erased = (0..matrix.size()).filter(|&letter| living[letter] == 0);
        let mut queue: VecDeque<(usize, usize)> = erased.map(|letter| (letter, 1)).collect();
        while let Some((letter, lifetime)) = queue.pop_front() {
            lifetimes[letter] = Some(lifetime);
            for &(user, _) in &users.rows[letter] {
                living[user] -= 1;
                if living[user] == 0 {
                    queue.push_back((user, lifetime + 1));
                }
            }
        }
        Lifetimes(lifetimes)
    }

    /// φ with the mortal letters left out of its images. It erases no letter that lasts.
    pub(crate) fn without_mortal_letters(&self) -> Self {
        let lifetimes = self.lifetimes();
        self.with_images(self.images.iter().map(|image| lifetimes.lasting(image).collect()))
    }
}
