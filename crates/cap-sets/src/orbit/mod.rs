//! Orbits of the stepping function, at any index.
//!
//! Real numbers are consulted once for each orbit and range, to build a [`Model`]: an exchange
//! of integers that has the same letters there, ties included. The rest is integer arithmetic.

mod blocks;
mod exchange;
mod letters;
mod level;
mod model;
mod position;
mod rounded;
mod search;
mod towers;

use std::fmt;
use std::sync::Arc;

use cap_arith::{BigInt, IntoInteger, Real, Task};
use num_traits::Signed;

pub(crate) use blocks::{BlockProgress, Blocks};
pub(crate) use exchange::{Cursor, Exchange};
pub use letters::Letters;
pub(crate) use model::Model;
pub(crate) use rounded::Progression;

use crate::limits::{MAX_INDEX_BITS, MAX_ITERATED};
use crate::parallel::fill_in_pieces;
use crate::tiers::{Tiers, WORD_REACH};
use crate::{Error, Letter, Result, SteppingFunction};

/// The points fⁿ(y) for all integers n, and the letters of the pieces that they fall in.
///
/// Clones share what has been computed.
///
/// ```
/// use cap_sets::{Letter, Preset};
///
/// let set = Preset::Paper.set();
/// let orbit = set.stepping_function()?.orbit("1/3".parse()?)?;
/// let far = orbit.point(10u64.pow(18))?;
/// assert_eq!(orbit.letter(10u64.pow(18))?, set.stepping_function()?.letter(&far)?);
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone)]
pub struct Orbit(Arc<Data>);

struct Data {
    map: SteppingFunction,
    start: Real,
    models: Tiers<Model>,
}

impl Orbit {
    /// The start must lie in the window.
    pub(crate) fn new(map: SteppingFunction, start: Real) -> Self {
        Self(Arc::new(Data { map, start, models: Tiers::default() }))
    }

    /// The map f whose orbit this is.
    pub fn stepping_function(&self) -> &SteppingFunction {
        &self.0.map
    }

    /// The point y at index 0.
    pub fn start(&self) -> &Real {
        &self.0.start
    }

    /// The point fⁿ(y) of the window, for n of either sign, in O(log n) integer operations.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn point(&self, n: impl IntoInteger) -> Result<Real> {
        Ok(self.start() + self.0.map.displacement(self.steps(&n.into_integer())?))
    }

    /// The letter of the piece that holds fⁿ(y), in O(log n) integer operations.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn letter(&self, n: impl IntoInteger) -> Result<Letter> {
        let n = n.into_integer();
        self.model(&n)?.letter(&n)
    }

    /// How many of the letters at 0, …, n − 1 are A, B and C, in O(log n) integer operations. For
    /// n < 0 these are minus the counts at n, …, −1, so the counts over any range are a difference
    /// of two calls.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    ///
    /// ```
    /// let set = cap_sets::Preset::Fibonacci.set();
    /// assert_eq!(set.orbit()?.letter_counts(1000)?, [619.into(), 0.into(), 381.into()]);
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn letter_counts(&self, n: impl IntoInteger) -> Result<[BigInt; 3]> {
        let n = n.into_integer();
        let (i, j) = self.steps(&n)?;
        Ok([&n - &j, &i + j - &n, n - i])
    }

    /// The letters at n, n + 1, …, after O(log n) integer operations.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn letters_from(&self, n: impl IntoInteger) -> Result<Letters> {
        Ok(Letters::new(self.cursor(&n.into_integer(), MAX_ITERATED)?, Letter::ALL, MAX_ITERATED))
    }

    /// The letters at n − 1, n − 2, …, going left from an index.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn letters_before(&self, n: impl IntoInteger) -> Result<Letters> {
        let cursor = self.cursor(&n.into_integer(), MAX_ITERATED)?.reversed();
        Ok(Letters::new(cursor, Letter::ALL, MAX_ITERATED))
    }

    /// Fills a buffer with the letters from an index on, written as the values for A, B and C.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn fill_values<T: Copy + Send + Sync>(
        &self,
        start: impl IntoInteger,
        values: [T; 3],
        buffer: &mut [T],
    ) -> Result<()> {
        // Long enough for streaming stores, and short enough to be cancelled soon.
        const CHUNK_BYTES: usize = 1 << 28;
        let task = Task::start("letters", Some(buffer.len() as u64));
        fill_in_pieces(&start.into_integer(), buffer, &task, |start, piece| {
            let count = piece.len() as u64;
            let mut letters = Letters::new(self.cursor(start, count)?, values, count);
            for chunk in piece.chunks_mut(CHUNK_BYTES.div_ceil(size_of::<T>().max(1))) {
                task.advance(letters.fill(chunk) as u64)?;
            }
            Ok(())
        })
    }

    /// The (i, j) with fⁿ(y) = y + iΔ₁* + jΔ₂*.
    pub(crate) fn steps(&self, n: &BigInt) -> Result<(BigInt, BigInt)> {
        self.model(n)?.steps(n)
    }

    /// The index of the first point of the orbit at or after so many steps of the rotation.
    pub(crate) fn index_at(&self, rotations: &BigInt) -> Result<BigInt> {
        self.model(rotations)?.index_at(rotations)
    }

    /// A machine-word state that is exact for `count` letters on each side of index n.
    pub(crate) fn cursor(&self, n: &BigInt, count: u64) -> Result<Cursor> {
        let farthest = n.abs() + count.min(MAX_ITERATED);
        if Model::reach_bits(&farthest) <= WORD_REACH {
            return self.model(&farthest)?.cursor(n);
        }
        cov_mark::hit!(orbit_recentred);
        Self::new(self.0.map.clone(), self.point(n.clone())?).cursor(&BigInt::ZERO, count)
    }

    /// A model that is exact for all indices up to |n|.
    fn model(&self, n: &BigInt) -> Result<Arc<Model>> {
        if n.bits() > MAX_INDEX_BITS {
            return Err(Error::limit("the bits in an index", MAX_INDEX_BITS, "stay nearer to 0"));
        }
        let build = |bits: u64| Model::new(&self.0.map, &self.0.start, self.0.map.slope(bits)?);
        self.0.models.get(Model::reach_bits(n), build)
    }
}

impl fmt::Debug for Orbit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Orbit").field("map", &self.0.map).field("start", &self.0.start)).finish()
    }
}
