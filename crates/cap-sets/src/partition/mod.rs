//! The partition of the window into the intervals Ω_w of the words of one length.

mod connection;
mod model;

use cap_arith::{Interval, Real, checkpoint, memory, uninterrupted};
use model::WindowModel;

use crate::limits::MAX_PARTITION_LENGTH;
use crate::orbit::{Blocks, Cursor, Exchange};
use crate::{Error, Letter, Result, SteppingFunction};

/// The intervals that fⁿ exchanges, from left to right, each with its word of n letters.
///
/// The words are slices of shared tapes, so it takes O(n) memory, and the time of one sort. A
/// cell is named by its place; a method given a place past the last returns `None`.
///
/// ```
/// let set = cap_sets::Preset::Fibonacci.set();
/// let partition = set.stepping_function()?.partition(2)?;
/// let words: Vec<String> = (0..3).flat_map(|k| partition.word(k)).map(String::from_iter).collect();
/// assert_eq!(words, ["AA", "AC", "CA"]);
/// assert_eq!(partition.interval(0).unwrap().to_string(), "[0,sqrt(5)-2)");
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Partition {
    model: WindowModel,
    exchange: Exchange,
    blocks: Blocks,
    /// The few shapes of cell, each with its share of the window.
    densities: Vec<(Shape, Real)>,
}

/// The width in states and the orbit of the left end, which together fix the true width.
type Shape = (u64, bool);

impl SteppingFunction {
    /// The partition for words of a length n, in O(n log n) time and about 60 bytes for each letter.
    ///
    /// # Errors
    /// If the length exceeds [`MAX_PARTITION_LENGTH`], memory is refused, or two cuts cannot be told
    /// apart.
    pub fn partition(&self, length: usize) -> Result<Partition> {
        if length > MAX_PARTITION_LENGTH {
            let advice =
                "the complexity, the densities and the reduced Rauzy graph have no such limit";
            return Err(Error::limit(
                "the length of listed words",
                MAX_PARTITION_LENGTH as u64,
                advice,
            ));
        }
        let model = WindowModel::new(self, &length.into())?;
        let exchange = model.exchange();
        let blocks = Blocks::of_any_length(exchange, length)?;
        let mut partition = Partition { model, exchange, blocks, densities: Vec::new() };
        let scale = self.window().length().recip()?;
        for place in 0..partition.len() {
            let (left, right) = partition.ends(place).expect("the place is below the length");
            let shape = (right - left, left % 2 == 1);
            if partition.densities.iter().all(|(known, _)| *known != shape) {
                let width = partition.model.value(right) - partition.model.value(left);
                width.sign()?;
                partition.densities.push((shape, width * &scale));
            }
        }
        Ok(partition)
    }

    /// Ω_w: the points whose orbits start with the word, or `None` if there are none.
    ///
    /// # Errors
    /// If two cuts cannot be told apart.
    pub fn cell_of(&self, word: &[Letter]) -> Result<Option<Interval>> {
        let model = WindowModel::new(self, &word.len().into())?;
        let Exchange { up, down, size } = model.exchange();
        let cuts = [0, size - up, down, size];
        let shifts = [up, up.wrapping_sub(down), down.wrapping_neg()];
        // The image of the cell so far, and how far it has moved.
        let (mut left, mut right, mut moved) = (0, size, 0u64);
        for (place, letter) in word.iter().map(|letter| letter.index()).enumerate() {
            if place % (1 << 20) == 0 {
                checkpoint()?;
            }
            (left, right) = (left.max(cuts[letter]), right.min(cuts[letter + 1]));
            if left >= right {
                return Ok(None);
            }
            [left, right, moved] = [left, right, moved].map(|x| x.wrapping_add(shifts[letter]));
        }
        let [left, right] = [left, right].map(|end| model.value(end.wrapping_sub(moved)));
        Ok(Some(Interval::new(left, right, self.window().ends())?))
    }
}

#[allow(clippy::len_without_is_empty, reason = "a partition has at least one cell")]
impl Partition {
    /// The number of cells, which is the number of factors.
    pub fn len(&self) -> usize {
        self.blocks.cells().len()
    }

    /// The number n of letters in each word.
    pub fn word_length(&self) -> usize {
        self.blocks.length()
    }

    fn ends(&self, place: usize) -> Option<(u64, u64)> {
        let cells = self.blocks.cells();
        Some((
            cells.get(place)?.left,
            cells.get(place + 1).map_or(self.exchange.size, |next| next.left),
        ))
    }

    /// The word w with which the orbits of a cell start.
    pub fn word(&self, place: usize) -> Option<&[Letter]> {
        Some(&self.blocks.tape()[self.blocks.cells().get(place)?.offset..][..self.word_length()])
    }

    /// The cell Ω_w itself: the points whose orbits start with its word.
    pub fn interval(&self, place: usize) -> Option<Interval> {
        let (left, right) = self.ends(place)?;
        let (left, right) = (self.model.value(left), self.model.value(right));
        let interval = uninterrupted(|| Interval::new(left, right, self.model.map.window().ends()));
        Some(interval.expect("its width was proved positive when the partition was made"))
    }

    /// The share |Ω_w|/|Ω| of the window in a cell, which is the frequency of its word.
    pub fn density(&self, place: usize) -> Option<&Real> {
        let (left, right) = self.ends(place)?;
        let shape = (right - left, left % 2 == 1);
        self.densities.iter().find(|(known, _)| *known == shape).map(|(_, density)| density)
    }

    /// The place of the mirror image of a cell's word. Turning the window round takes
    /// fⁿ(Ω_w) to its cell.
    pub fn mirror(&self, place: usize) -> Option<usize> {
        Some(self.blocks.locate(self.exchange.size - 1 - self.blocks.cells().get(place)?.image))
    }

    /// For each word that is one letter longer, from left to right, the places of its prefix
    /// and its suffix.
    pub fn transitions(&self) -> Vec<[usize; 2]> {
        self.transitions_into(Vec::with_capacity(self.len() + 2))
    }

    /// The same [transitions](Self::transitions), which take 16 bytes for each cell.
    ///
    /// # Errors
    /// If the system refuses that much memory.
    #[doc(hidden)]
    pub fn try_transitions(&self) -> Result<Vec<[usize; 2]>> {
        Ok(self.transitions_into(memory::with_capacity(self.len() + 2)?))
    }

    fn transitions_into(&self, mut transitions: Vec<[usize; 2]>) -> Vec<[usize; 2]> {
        let exchange = self.exchange;
        // f keeps the order within each piece, so the suffix is usually the next cell.
        let mut suffix = 0;
        for (place, cell) in self.blocks.cells().iter().enumerate() {
            let width = self.ends(place).expect("it is the place of a cell").1 - cell.left;
            let cuts = [exchange.size - exchange.up, exchange.down];
            let cuts = &cuts[..1 + usize::from(cuts[0] != cuts[1])];
            let inside = cuts.iter().filter(|&&cut| cell.image < cut && cut < cell.image + width);
            for offset in std::iter::once(0).chain(inside.map(|cut| cut - cell.image)) {
                let mut cursor = Cursor { exchange, state: cell.left + offset };
                cursor.step();
                let is_next = self.ends(suffix + 1).is_some_and(|(left, _)| left == cursor.state);
                suffix = if is_next { suffix + 1 } else { self.blocks.locate(cursor.state) };
                transitions.push([place, suffix]);
            }
        }
        transitions
    }

    /// The distinct counts of A, B and C among the words, in increasing order.
    pub fn letter_counts(&self) -> Vec<[usize; 3]> {
        self.blocks.letter_counts().into_iter().collect()
    }
}
