use std::collections::HashMap;
use std::hash::Hash;

use cap_words::limits::MAX_WORD_LENGTH;
use cap_words::sets::arith::{Task, memory};

use crate::{Error, FixedPoint, IntoInteger, Letter, LetterNames, Morphism, Result, Symbol, Word};

/// So many values of ψ go on a line of LaTeX, and so many lines in a paragraph, which TeX holds
/// in memory whole.
const VALUES_PER_LINE: usize = 8;
const LINES_PER_PARAGRAPH: usize = 30;

/// A word over A, B and C given as ψ(v): v = lim φⁿ(v₋₁) | φⁿ(v₀) is a two-sided fixed point,
/// and ψ takes letters to letters.
///
/// ```
/// use cap_subst::{Letter, Substitution};
///
/// let fibonacci = Substitution::new(&"0->001, 1->01".parse()?, [1, 0], vec![Letter::A, Letter::C])?;
/// assert_eq!(fibonacci.factor_at(-3, 8)?.to_string(), "CACAACAA");
/// assert_eq!(fibonacci.letter(10u128.pow(30))?, Letter::A);
/// # Ok::<(), cap_subst::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Substitution {
    fixed_point: FixedPoint,
    seed: [Symbol; 2],
    projection: Vec<Letter>,
}

/// Numbers the distinct keys in the order of their first places, and counts them.
fn classes<K: Hash + Eq>(keys: impl Iterator<Item = K>) -> (Vec<Symbol>, usize) {
    let mut numbers = HashMap::new();
    let classes = keys.map(|key| {
        let next = numbers.len() as Symbol;
        *numbers.entry(key).or_insert(next)
    });
    (classes.collect(), numbers.len())
}

impl Substitution {
    /// The word of a morphism φ, a seed `[v₋₁, v₀]`, and the value of ψ at each letter.
    ///
    /// # Errors
    /// If the seed grows into no fixed point, or ψ has not one value for each letter.
    pub fn new(morphism: &Morphism, seed: [Symbol; 2], projection: Vec<Letter>) -> Result<Self> {
        if projection.len() != morphism.alphabet().len() {
            return Err(Error::invalid(
                &format!("a projection of {} letters", projection.len()),
                "give one for each letter",
            ));
        }
        Ok(Self {
            fixed_point: morphism.two_sided_fixed_point(seed[0], seed[1])?,
            seed,
            projection,
        })
    }

    /// The morphism φ that fixes v.
    pub fn morphism(&self) -> &Morphism {
        self.fixed_point.morphism()
    }

    /// The letters `[v₋₁, v₀]` on either side of the origin, from which v grows.
    pub fn seed(&self) -> [Symbol; 2] {
        self.seed
    }

    /// The letter A, B or C that ψ gives each letter of the morphism.
    pub fn projection(&self) -> &[Letter] {
        &self.projection
    }

    /// The two-sided fixed point v, on the letters of the morphism.
    pub fn fixed_point(&self) -> &FixedPoint {
        &self.fixed_point
    }

    /// The letter of ψ(v) at an index of either sign, in logarithmic time if φ is primitive.
    ///
    /// # Errors
    /// If the index is too far out for the [table of lengths](crate::limits::MAX_TABLE_BYTES).
    pub fn letter(&self, n: impl IntoInteger) -> Result<Letter> {
        Ok(self.projection[self.fixed_point.letter(n)? as usize])
    }

    /// The letters of ψ(v) from an index on, without end.
    ///
    /// # Errors
    /// If the index is too far out for the [table of lengths](crate::limits::MAX_TABLE_BYTES).
    pub fn letters_from(&self, n: impl IntoInteger) -> Result<impl Iterator<Item = Letter>> {
        Ok(self.fixed_point.letters_from(n)?.map(|letter| self.projection[letter as usize]))
    }

    /// Writes the letters of ψ(v) from an index on as the values for A, B and C.
    ///
    /// # Errors
    /// If an index is too far out for the [table of lengths](crate::limits::MAX_TABLE_BYTES).
    pub fn fill_values<T: Copy>(
        &self,
        start: impl IntoInteger,
        values: [T; 3],
        buffer: &mut [T],
    ) -> Result<()> {
        let values: Vec<T> = self.projection.iter().map(|letter| values[letter.index()]).collect();
        self.fixed_point.fill_values(start, &values, buffer)
    }

    /// The factor of ψ(v) of a length that starts at an index.
    ///
    /// # Errors
    /// If the length exceeds [`MAX_WORD_LENGTH`], or an index is too far out for the
    /// [table of lengths](crate::limits::MAX_TABLE_BYTES).
    pub fn factor_at(&self, start: impl IntoInteger, length: usize) -> Result<Word> {
        if length > MAX_WORD_LENGTH {
            return Err(Error::limit(
                "the letters in one word",
                MAX_WORD_LENGTH,
                "take it in pieces",
            ));
        }
        let mut letters = memory::filled(Letter::A, length)?;
        self.fill_values(start, Letter::ALL, &mut letters)?;
        Ok(letters.into())
    }

    /// The same word, with the power φᵏ as its morphism.
    ///
    /// # Errors
    /// If k is 0, or the images would exceed [`MAX_LETTERS`](crate::limits::MAX_LETTERS).
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        Self::new(&self.morphism().pow(exponent)?, self.seed, self.projection.clone())
    }

    /// The same word with equivalent letters merged: the fewest classes such that ψ, and φ letter
    /// by letter, respect them.
    ///
    /// # Errors
    /// If the merged seed grows into no fixed point, which can happen only if φ erases.
    ///
    /// ```
    /// use cap_subst::{Preset, Steps};
    ///
    /// let substitution = Steps::new(&Preset::Paper.set())?.run()?.substitution().clone();
    /// assert_eq!(substitution.merged()?.projection().len(), 4);
    /// assert_eq!(substitution.pow(2)?.merged()?.projection().len(), 3);
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn merged(&self) -> Result<Self> {
        let images = self.morphism().images();
        let renamed = |word: &[Symbol], class_of: &[Symbol]| -> Vec<Symbol> {
            word.iter().map(|&letter| class_of[letter as usize]).collect()
        };
        // As in minimising an automaton: start from the classes of ψ, and part two letters
        // whenever their images differ class by class, until no class is parted.
        let task = Task::start("rounds of merging", None);
        let (mut class_of, mut count) = classes(self.projection.iter());
        loop {
            task.advance(1)?;
            let keys = images.iter().zip(&class_of);
            let (finer, finer_count) =
                classes(keys.map(|(image, own)| (own, renamed(image, &class_of))));
            if finer_count == count {
                break;
            }
            class_of = finer;
            count = finer_count;
        }
        let mut merged = vec![Vec::new(); count];
        let mut projection = vec![Letter::A; count];
        for (letter, &class) in class_of.iter().enumerate() {
            merged[class as usize] = renamed(&images[letter], &class_of);
            projection[class as usize] = self.projection[letter];
        }
        let seed = self.seed.map(|letter| class_of[letter as usize]);
        Self::new(&Morphism::new(merged)?, seed, projection)
    }

    /// The [rules as LaTeX](Morphism::to_latex), and then a sentence with the seed and ψ, in which
    /// letters are given by their places in the alphabet.
    pub fn to_latex(&self) -> String {
        self.to_latex_with(LetterNames::default())
    }

    /// As [`to_latex`](Self::to_latex), with other names for A, B and C.
    pub fn to_latex_with(&self, names: LetterNames) -> String {
        let [before, first] = self.seed;
        let mut text = self.morphism().to_latex();
        text += &format!("\nwith $v_{{-1}} \\mid v_0 = {before} \\mid {first}$ and");
        for (place, letter) in names.spell(&self.projection).chars().enumerate() {
            let space = match place {
                0 => " ",
                _ if place % (VALUES_PER_LINE * LINES_PER_PARAGRAPH) == 0 => ",\n\n",
                _ if place % VALUES_PER_LINE == 0 => ",\n",
                _ => ", ",
            };
            text += &format!(r"{space}$\psi({place}) = {letter}$");
        }
        text + "."
    }

    /// The [morphism as SageMath code](Morphism::to_sage), with the seed and ψ in a comment.
    ///
    /// ```
    /// use cap_subst::{Preset, Steps};
    ///
    /// let code = Steps::new(&Preset::Fibonacci.set())?.run()?.substitution().to_sage();
    /// assert!(code.starts_with("WordMorphism({0: [0, 0, 1], 1: [0, 1]})  # seed 1|0"));
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn to_sage(&self) -> String {
        self.to_sage_with(LetterNames::default())
    }

    /// As [`to_sage`](Self::to_sage), with other names for A, B and C.
    pub fn to_sage_with(&self, names: LetterNames) -> String {
        let [before, first] = self.seed;
        let projection = names.spell(&self.projection);
        let morphism = self.morphism().to_sage();
        format!("{morphism}  # seed {before}|{first}; letter i projects to '{projection}'[i]")
    }
}

impl PartialEq for Substitution {
    fn eq(&self, other: &Self) -> bool {
        (self.morphism(), self.seed, &self.projection)
            == (other.morphism(), other.seed, &other.projection)
    }
}

impl Eq for Substitution {}
