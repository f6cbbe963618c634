//! From a finite word to the sets that have it as a factor.

mod digital_line;
mod region;
mod witness;

use cap_sets::Letter::{self, A, B, C};
use cap_sets::arith::{Task, memory};
pub use region::Region;

use crate::limits::{MAX_COUNTED_LENGTH, MAX_LISTED_LENGTH, MAX_WORD_LENGTH};
use crate::{Error, Result, Word};

/// The two lines are compared with each other only after so many letters.
const BLOCK_LENGTH: usize = 1 << 12;

/// Progress is reported after so many words.
const WORDS_IN_A_REPORT: u64 = 1 << 10;

/// The new names of A, B and C, for each permutation but the identity.
const PERMUTATIONS: [[Letter; 3]; 5] = [[A, C, B], [B, A, C], [B, C, A], [C, A, B], [C, B, A]];

/// Whether a finite word is a factor of the word of any cut-and-project set, and of which.
///
/// Over A and C these are the factors of Sturmian words.
///
/// ```
/// use cap_words::{InfiniteWord, Preset, Recognition, Word};
///
/// let word = InfiniteWord::new(&Preset::Paper.set())?.factor_at(0, 10_000)?;
/// let region = Recognition::new(&word)?.region().expect("a factor");
/// assert_eq!(region.witness()?, Preset::Paper.set());
///
/// let none = Recognition::new(&"AACCA".parse::<Word>()?)?;
/// assert_eq!((none.is_factor(), none.longest_prefix()), (false, 3));
/// # Ok::<(), cap_words::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Recognition {
    longest_prefix: usize,
    region: Option<Region>,
}

impl Recognition {
    /// Reads a word, in linear time and constant memory. The empty word is a factor.
    ///
    /// # Errors
    /// If it is longer than [`MAX_WORD_LENGTH`].
    pub fn new(word: &[Letter]) -> Result<Self> {
        Self::renamed(word, Letter::ALL)
    }

    fn renamed(word: &[Letter], names: [Letter; 3]) -> Result<Self> {
        if word.len() > MAX_WORD_LENGTH {
            return Err(Error::word_too_long());
        }
        let task = Task::start("letters", Some(word.len() as u64));
        let (mut region, mut longest_prefix) = (Region::whole(), 0);
        for block in word.chunks(BLOCK_LENGTH) {
            let (before, letters) = (region, block.iter().map(|letter| names[letter.index()]));
            if !letters.clone().all(|letter| region.push(letter)) || region.slopes().is_none() {
                let extend = |region: &mut Region, letter| {
                    region.extended(letter).map(|next| *region = next)
                };
                longest_prefix += letters.scan(before, extend).count();
                return Ok(Self { longest_prefix, region: None });
            }
            longest_prefix += block.len();
            task.advance(block.len() as u64)?;
        }
        Ok(Self { longest_prefix, region: Some(region) })
    }

    /// Whether some set has the word as a factor.
    pub fn is_factor(&self) -> bool {
        self.region.is_some()
    }

    /// The length of its longest prefix that is a factor, which is its own length if it is one.
    pub fn longest_prefix(&self) -> usize {
        self.longest_prefix
    }

    /// The parameters of the sets whose word starts with it, or `None` if it is no factor.
    pub fn region(&self) -> Option<Region> {
        self.region
    }

    /// The permutations of the letters, other than the identity, that make a word a factor. Each
    /// is the new names of A, B and C. It takes five recognitions.
    ///
    /// The exchange of A with C never changes the answer, so what matters is which letter is B.
    ///
    /// # Errors
    /// If the word is longer than [`MAX_WORD_LENGTH`].
    pub fn permutations(word: &[Letter]) -> Result<Vec<[Letter; 3]>> {
        let mut passing = Vec::new();
        for names in PERMUTATIONS {
            if Self::renamed(word, names)?.is_factor() {
                passing.push(names);
            }
        }
        Ok(passing)
    }

    /// All the words of one length n that are factors, in alphabetical order. There are about
    /// n⁴/12, found in O(n⁵) steps.
    ///
    /// # Errors
    /// If the length exceeds [`MAX_LISTED_LENGTH`], or the list does not fit in memory.
    pub fn all_factors(length: usize) -> Result<Vec<Word>> {
        if length > MAX_LISTED_LENGTH {
            let advice = "use a shorter one, or only count the words";
            return Err(Error::limit("the length of the words to list", MAX_LISTED_LENGTH, advice));
        }
        let mut words = Vec::new();
        visit_all(length, |word| {
            memory::reserve(&mut words, 1)?;
            words.push(memory::collect(word.iter().copied())?.into());
            Ok(())
        })?;
        Ok(words)
    }

    /// How many words of one length n are factors, in O(n⁵) steps and O(n) memory.
    ///
    /// ```
    /// assert_eq!(cap_words::Recognition::count_factors(10)?, 1165);
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the length exceeds [`MAX_COUNTED_LENGTH`].
    pub fn count_factors(length: usize) -> Result<u64> {
        if length > MAX_COUNTED_LENGTH {
            let what = "the length of the words to count";
            return Err(Error::limit(what, MAX_COUNTED_LENGTH, "use a shorter one"));
        }
        visit_all(length, |_| Ok(()))
    }
}

/// Visits the factors of one length in alphabetical order, and returns their number.
fn visit_all(length: usize, mut visit: impl FnMut(&[Letter]) -> Result<()>) -> Result<u64> {
    let (task, mut count) = (Task::start("words", None), 0);
    complete(Region::whole(), &mut vec![A; length], 0, &mut |word| {
        count += 1;
        if count % WORDS_IN_A_REPORT == 0 {
            task.advance(WORDS_IN_A_REPORT)?;
        }
        visit(word)
    })?;
    Ok(count)
}

/// Fills the word from `place` on in every way. The region is that of the letters before it.
fn complete(
    region: Region,
    word: &mut [Letter],
    place: usize,
    visit: &mut impl FnMut(&[Letter]) -> Result<()>,
) -> Result<()> {
    if place == word.len() {
        return visit(word);
    }
    for letter in Letter::ALL {
        if let Some(smaller) = region.extended(letter) {
            word[place] = letter;
            complete(smaller, word, place + 1, visit)?;
        }
    }
    Ok(())
}
