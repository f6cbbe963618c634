//! The aperiodic pseudo-random generator of the paper's conclusion.

use std::iter::Cycle;

use cap_sets::{BigInt, IntoInteger, Letter, Letters};
use rand_core::{SeedableRng, TryRng};
use rand_pcg::Pcg64;

use crate::{Error, InfiniteWord, Result};

/// One ordinary generator for each letter, steered by a word: step n gives the next output of the
/// part that uₙ names. With an aperiodic word, and parts that share no output, it has no period.
///
/// **It is not for cryptography.** The word is public, so it is no harder to predict than its parts.
///
/// A step is one call for a `u32` or a `u64`, or eight bytes of a fill. The word of a set repeats
/// after [`MAX_ITERATED`](cap_sets::limits::MAX_ITERATED) steps, which take decades.
///
/// ```
/// use cap_words::rand_core::{Rng, SeedableRng};
/// use cap_words::{AperiodicRng, InfiniteWord, Preset};
/// use rand_pcg::Pcg64;
///
/// let word = InfiniteWord::new(&Preset::Fibonacci.set())?;
/// let mut rng = AperiodicRng::new(&word, [1, 2].map(Pcg64::seed_from_u64))?;
/// let outputs = [(); 3].map(|()| rng.next_u64());
/// // The word starts AAC.
/// assert_eq!(outputs[2], Pcg64::seed_from_u64(2).next_u64());
/// # Ok::<(), cap_words::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct AperiodicRng<R, W = Letters<u8>> {
    parts: Vec<R>,
    word: Cycle<W>,
}

impl AperiodicRng<Pcg64> {
    /// The generator of `cutproj random`, after `start` steps: one PCG generator for each letter,
    /// all made from one seed. Any start takes O(log start) integer operations.
    ///
    /// # Errors
    /// If the start is past the [limit](cap_sets::limits::MAX_INDEX_BITS), or a comparison is
    /// undecided.
    ///
    /// ```
    /// use cap_words::rand_core::Rng;
    /// use cap_words::{AperiodicRng, InfiniteWord, Preset};
    ///
    /// let word = InfiniteWord::new(&Preset::Paper.set())?;
    /// let mut early = AperiodicRng::seeded(&word, 7, -1)?;
    /// early.next_u64();
    /// assert_eq!(early.next_u64(), AperiodicRng::seeded(&word, 7, 0)?.next_u64());
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn seeded(word: &InfiniteWord, seed: u64, start: impl IntoInteger) -> Result<Self> {
        let mut seeds = Pcg64::seed_from_u64(seed);
        let parts = word.alphabet().iter().map(|_| Pcg64::from_rng(&mut seeds));
        Self::starting_at(word, start, parts, |part, count| {
            // A part's period is 2¹²⁸.
            let within_period = count & BigInt::from(u128::MAX);
            part.advance(within_period.try_into().expect("128 bits are left"));
        })
    }
}

impl<R> AperiodicRng<R> {
    /// From index 0, with one part for each letter of the word's
    /// [alphabet](InfiniteWord::alphabet), in its order.
    ///
    /// # Errors
    /// If there are more or fewer parts than letters.
    pub fn new(word: &InfiniteWord, parts: impl IntoIterator<Item = R>) -> Result<Self> {
        Self::starting_at(word, 0, parts, |_, _| {})
    }

    /// The same generator after n steps, in O(log n) integer operations. `advance` must move a
    /// part on by so many outputs: the count of its letter up to n, which is negative if n is.
    ///
    /// # Errors
    /// As for [`new`](Self::new), or if n is past the [limit](cap_sets::limits::MAX_INDEX_BITS).
    pub fn starting_at(
        word: &InfiniteWord,
        n: impl IntoInteger,
        parts: impl IntoIterator<Item = R>,
        mut advance: impl FnMut(&mut R, &BigInt),
    ) -> Result<Self> {
        let n = n.into_integer();
        let alphabet = word.alphabet();
        let mut parts: Vec<R> = parts.into_iter().take(Letter::ALL.len() + 1).collect();
        if parts.len() != alphabet.len() {
            let rule =
                format!("the word has {} letters; give one generator for each", alphabet.len());
            return Err(Error::invalid(&"this list of parts", rule));
        }
        let counts = word.letter_counts(n.clone())?;
        parts
            .iter_mut()
            .zip(alphabet)
            .for_each(|(part, letter)| advance(part, &counts[letter.index()]));
        Self::from_symbols(
            word.letters_from(n)?.with_values([0, 1, alphabet.len() as u8 - 1]),
            parts,
        )
    }
}

impl<R, W: Iterator<Item = u8> + Clone> AperiodicRng<R, W> {
    /// Steered by any word over 0, 1, …, such as a mechanical word or Thue and Morse's. A finite
    /// word repeats, and a symbol past the last part names the last.
    ///
    /// # Errors
    /// Unless there are two or three parts, and the word has a symbol.
    pub fn from_symbols(word: W, parts: impl IntoIterator<Item = R>) -> Result<Self> {
        let parts: Vec<R> = parts.into_iter().take(4).collect();
        if !(2..=3).contains(&parts.len()) || word.clone().next().is_none() {
            return Err(Error::invalid(
                &"this generator",
                "it needs two or three parts, and a word that is not empty",
            ));
        }
        Ok(Self { parts, word: word.cycle() })
    }

    /// The parts, as far as each has run.
    pub fn parts(&self) -> &[R] {
        &self.parts
    }

    #[inline]
    fn next_part(&mut self) -> &mut R {
        let symbol = self.word.next().expect("a word that is not empty repeats for ever");
        let place = usize::from(symbol).min(self.parts.len() - 1);
        &mut self.parts[place]
    }
}

impl<R: TryRng, W: Iterator<Item = u8> + Clone> TryRng for AperiodicRng<R, W> {
    type Error = R::Error;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, R::Error> {
        self.next_part().try_next_u32()
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, R::Error> {
        self.next_part().try_next_u64()
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), R::Error> {
        rand_core::utils::fill_bytes_via_next_word(bytes, || self.try_next_u64())
    }
}
