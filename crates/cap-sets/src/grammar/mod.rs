//! Stretches of a word as straight-line grammars, for products along them in O(log n) steps.

mod induction;
mod program;
mod return_words;
mod rules;
mod stretch;

use std::convert::Infallible;
use std::fmt;
use std::sync::Arc;

use cap_arith::{BigInt, IntoInteger};
use num_traits::Signed;

pub use program::Program;
pub use return_words::{Junction, ReturnWords};
use rules::{Rules, Word};

use crate::limits::MAX_INDEX_BITS;
use crate::{Approximant, CutProjectSet, Error, Letter, Orbit, Result};

/// A stretch of n letters, held as O(log n) rules that each join two letters or earlier rules.
///
/// Give each letter a value, such as a transfer matrix, and say how two values are joined.
/// [`evaluate`](Self::evaluate) then gives the product along the whole stretch, with one join for
/// each rule. The word need not be self-similar. Clones are cheap.
///
/// ```
/// use cap_sets::Preset;
///
/// let set = Preset::Paper.set();
/// let letters = ["A", "B", "C"].map(String::from);
/// let word = set.grammar(-6, 12)?.evaluate(letters, |left, right| format!("{left}{right}"));
/// assert_eq!(word.as_deref(), Some("BABAACAABAAC"));
///
/// // How many of the first 10¹⁸ letters are B.
/// let grammar = set.grammar(0, 10u64.pow(18))?;
/// assert!(grammar.rule_count() < 400);
/// assert_eq!(grammar.evaluate([0, 1, 0], |x, y| x + y), Some(207_106_781_186_547_524_u64));
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone)]
pub struct Grammar {
    length: BigInt,
    program: Arc<Program>,
}

impl Grammar {
    fn new(length: BigInt, rules: &Rules, word: Word) -> Self {
        Self { length, program: Arc::new(Program::new(rules, word.as_slice())) }
    }

    /// The number of letters in the stretch.
    pub fn length(&self) -> &BigInt {
        &self.length
    }

    /// The number of rules, which is how often an evaluation joins two values. A stretch of at
    /// most one letter has none.
    pub fn rule_count(&self) -> usize {
        self.program.steps().len()
    }

    /// The product of the letters' values along the stretch, or `None` if the stretch is empty.
    ///
    /// `values` are those of A, B and C, and the value of a letter that does not occur is never
    /// used. So a word with two letters, which are A and C, takes `[first, unused, second]`.
    /// `join(left, right)` gives the value of one word followed by another. It must be
    /// associative, since the grammar chooses the brackets, but it need not commute. Transfer
    /// matrices act from the left, so for them it is `right * left`.
    ///
    /// `join` is called [`rule_count`](Self::rule_count) times, and only a few values are alive at
    /// any moment. With floats, a rounding error in an early rule recurs wherever that rule does,
    /// so errors grow with the length, as they do in a loop over the letters.
    pub fn evaluate<T>(&self, values: [T; 3], mut join: impl FnMut(&T, &T) -> T) -> Option<T> {
        let Ok(product) =
            self.try_evaluate(values, |left, right| Ok::<T, Infallible>(join(left, right)));
        product
    }

    /// Like [`evaluate`](Self::evaluate), for a join that can fail.
    ///
    /// # Errors
    /// The first error of `join`, which ends the evaluation.
    ///
    /// ```
    /// let grammar = cap_sets::Preset::Fibonacci.set().grammar(0, 1000)?;
    /// let sum = grammar.try_evaluate([1u8; 3], |x, y| x.checked_add(*y).ok_or("overflow"));
    /// assert_eq!(sum, Err("overflow"));
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn try_evaluate<T, E>(
        &self,
        values: [T; 3],
        join: impl FnMut(&T, &T) -> Result<T, E>,
    ) -> Result<Option<T>, E> {
        Ok(self.program.run(values, join)?.pop())
    }

    /// How many of the letters are A, B and C, in O(log n) additions.
    pub fn letter_counts(&self) -> [BigInt; 3] {
        let units = Letter::ALL.map(|letter| Letter::ALL.map(|other| (other == letter).into()));
        let add = |x: &[BigInt; 3], y: &[BigInt; 3]| std::array::from_fn(|k| &x[k] + &y[k]);
        self.evaluate(units, add).unwrap_or([BigInt::ZERO; 3])
    }

    /// One letter, so many times.
    ///
    /// # Errors
    /// If the count is negative, or past the limit.
    #[doc(hidden)]
    pub fn repeated(letter: Letter, count: impl IntoInteger) -> Result<Self> {
        let count = checked_count(count)?;
        let mut rules = Rules::new();
        let word = rules.power(Rules::letter(letter), &count);
        Ok(Self::new(count, &rules, word))
    }

    /// The rules as steps on a few slots, for evaluations that work in place.
    #[doc(hidden)]
    pub fn program(&self) -> &Program {
        &self.program
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Grammar").field("length", &self.length))
            .field("rule_count", &self.rule_count())
            .finish()
    }
}

fn checked_count(count: impl IntoInteger) -> Result<BigInt> {
    let count = count.into_integer();
    if count.is_negative() {
        let rule = "a count of letters is at least 0; to go leftwards, lower the start";
        return Err(Error::invalid(&count, rule));
    }
    if count.bits() > MAX_INDEX_BITS {
        return Err(Error::limit("the bits in a count", MAX_INDEX_BITS, "take fewer letters"));
    }
    Ok(count)
}

impl Orbit {
    /// The [`Grammar`] of `count` letters from an index on. It has O(log count) rules, and takes
    /// O(log |start| + log count) integer operations to build.
    ///
    /// # Errors
    /// If the count is negative, the start or the count has more than [`MAX_INDEX_BITS`] bits, or
    /// a point of the orbit cannot be told from an end of the window.
    pub fn grammar(&self, start: impl IntoInteger, count: impl IntoInteger) -> Result<Grammar> {
        let count = checked_count(count)?;
        let mut rules = Rules::new();
        let word = stretch::word_of_orbit(&mut rules, self, &start.into_integer(), &count)?;
        Ok(Grammar::new(count, &rules, word))
    }
}

impl CutProjectSet {
    /// The [`Grammar`] of `count` letters of the set's word from an index on. It has O(log count)
    /// rules, and takes O(log |start| + log count) integer operations to build.
    ///
    /// # Errors
    /// If the window is singular, the count is negative, the start or the count has more than
    /// [`MAX_INDEX_BITS`] bits, or a star cannot be told from an end of the window.
    pub fn grammar(&self, start: impl IntoInteger, count: impl IntoInteger) -> Result<Grammar> {
        self.orbit()?.grammar(start, count)
    }
}

impl Approximant {
    /// The [`Grammar`] of `count` letters of the periodic word from an index on, which may span
    /// any number of periods. It has O(log count) rules.
    ///
    /// # Errors
    /// If the count is negative, or the start or the count has more than [`MAX_INDEX_BITS`] bits.
    pub fn grammar(&self, start: impl IntoInteger, count: impl IntoInteger) -> Result<Grammar> {
        self.orbit().grammar(start, count)
    }
}
