//! Infinite words that a morphism leaves as they are.

mod letters;
mod periodic;
mod ray;
mod tape;
mod tree;

use std::sync::Arc;

use cap_words::sets::arith::{Task, memory};
use cap_words::{BigInt, IntoInteger};
pub use letters::Letters;
use num_traits::{Signed, ToPrimitive};
pub use periodic::PeriodicPoint;
use ray::Ray;

use crate::limits::MAX_LETTERS;
use crate::morphism::Windows;
use crate::{Error, Morphism, Result, Symbol};

/// A fill can be cancelled after each piece of so many letters.
const PIECE: usize = 1 << 26;

/// The word lim φⁿ(a) at the indices ≥ 0, and if it is two-sided, lim φⁿ(b) before them.
///
/// For a primitive morphism any index takes logarithmic time. So it does whenever the word grows
/// exponentially, and it takes constant time if only its first letter grows. Between those, a
/// far index can reach [`MAX_TABLE_BYTES`](crate::limits::MAX_TABLE_BYTES). Clones share what has
/// been computed.
///
/// ```
/// let phi: cap_subst::Morphism = "0->01, 1->1".parse()?;
/// assert_eq!(phi.fixed_point(0)?.factor_at(0, 4)?, [0, 1, 1, 1]);
/// assert!(phi.fixed_point(1).is_err());
/// # Ok::<(), cap_subst::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FixedPoint {
    right: Arc<Ray>,
    /// The letters at −1, −2, …, as a fixed point of the mirrored morphism.
    left: Option<Arc<Ray>>,
}

impl Morphism {
    /// The one-sided fixed point lim φⁿ(a) that grows from a letter.
    ///
    /// # Errors
    /// Unless φ(a) = uaw, where some power of φ erases u and none erases w. Without erasing
    /// rules that is φ(a) = aw, and the word starts with a.
    pub fn fixed_point(&self, first: Symbol) -> Result<FixedPoint> {
        Ok(FixedPoint { right: Ray::new(self.clone(), first, "start")?.into(), left: None })
    }

    /// The two-sided fixed point that grows from the seed `last | first`, where the bar stands
    /// before index 0.
    ///
    /// # Errors
    /// Unless the image of `last` ends with it, that of `first` starts with it, and both grow.
    /// Letters that are later erased do not count, as for [`fixed_point`](Self::fixed_point).
    ///
    /// ```
    /// let phi: cap_subst::Morphism = "a->aba, b->ab".parse()?;
    /// let word = phi.two_sided_fixed_point(phi.symbol("b")?, phi.symbol("a")?)?;
    /// assert_eq!(phi.spell(&word.factor_at(-5, 10)?)?, "abaababaab");
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn two_sided_fixed_point(&self, last: Symbol, first: Symbol) -> Result<FixedPoint> {
        Ok(FixedPoint {
            left: Some(Ray::new(self.mirror(), last, "end")?.into()),
            ..self.fixed_point(first)?
        })
    }

    /// The fixed point that grows from a seed given as text: a word w for lim φⁿ(w), or `v|w` for
    /// the two-sided lim φⁿ(v) | φⁿ(w). Of each word, only the letter nearest to index 0 that is
    /// never erased has any effect.
    ///
    /// # Errors
    /// If a letter is outside the alphabet, a word is erased whole, or that letter grows into no
    /// [fixed point](Self::fixed_point).
    ///
    /// ```
    /// let phi: cap_subst::Morphism = "a->baa, b->".parse()?;
    /// assert_eq!(phi.spell(&phi.fixed_point_from("ba")?.factor_at(0, 6)?)?, "baabaa");
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn fixed_point_from(&self, seed: &str) -> Result<FixedPoint> {
        let lifetimes = self.lifetimes();
        let lasting = |text: &str| -> Result<Vec<Symbol>> {
            let letters: Vec<Symbol> = lifetimes.lasting(&self.read(text)?).collect();
            if letters.is_empty() {
                let rule = "it has no letter that lasts, so it grows into no fixed point";
                return Err(Error::invalid(&format!("the seed `{}`", text.trim()), rule));
            }
            Ok(letters)
        };
        match seed.split_once('|') {
            None => self.fixed_point(lasting(seed)?[0]),
            Some((before, after)) => {
                let before = lasting(before)?;
                self.two_sided_fixed_point(before[before.len() - 1], lasting(after)?[0])
            }
        }
    }
}

impl FixedPoint {
    /// The morphism φ that leaves the word as it is.
    pub fn morphism(&self) -> &Morphism {
        &self.right.morphism
    }

    fn left_ray(&self, index: &BigInt) -> Result<&Ray> {
        let rule =
            "a one-sided fixed point has no negative index; give it a letter on the left too";
        self.left.as_deref().ok_or_else(|| Error::invalid(index, rule))
    }

    /// The letter at an index, in logarithmic time if the word grows exponentially.
    ///
    /// # Errors
    /// If the index is negative and the word one-sided, or so far out that the table of lengths
    /// would pass [`MAX_TABLE_BYTES`](crate::limits::MAX_TABLE_BYTES).
    pub fn letter(&self, n: impl IntoInteger) -> Result<Symbol> {
        let n = n.into_integer();
        if n.is_negative() { self.left_ray(&n)?.letter(&(-n - 1)) } else { self.right.letter(&n) }
    }

    /// Writes the letters from an index on, as the value given for each, by copying blocks.
    ///
    /// # Errors
    /// Unless there is one value for each letter, or if an index is negative and the word
    /// one-sided, or too far out for the table of lengths.
    ///
    /// ```
    /// let fibonacci: cap_subst::Morphism = "a->ab, b->a".parse()?;
    /// let mut hoppings = [0.0; 5];
    /// fibonacci.fixed_point(0)?.fill_values(0, &[1.0, 0.5], &mut hoppings)?;
    /// assert_eq!(hoppings, [1.0, 0.5, 1.0, 1.0, 0.5]);
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn fill_values<T: Copy>(
        &self,
        start: impl IntoInteger,
        values: &[T],
        buffer: &mut [T],
    ) -> Result<()> {
        let mut start = start.into_integer();
        if values.len() != self.morphism().alphabet().len() {
            let list = format!("a list of {} values", values.len());
            return Err(Error::invalid(&list, "give one for each letter"));
        }
        if start.is_negative() {
            self.left_ray(&start)?;
        }
        let task = Task::start("letters", Some(buffer.len() as u64));
        for piece in buffer.chunks_mut(PIECE) {
            self.fill_piece(&start, values, piece)?;
            start += piece.len();
            task.advance(piece.len() as u64)?;
        }
        Ok(())
    }

    fn fill_piece<T: Copy>(&self, start: &BigInt, values: &[T], buffer: &mut [T]) -> Result<()> {
        if !start.is_negative() {
            return self.right.fill(start, values, buffer);
        }
        let to_origin = start.magnitude().to_usize().unwrap_or(usize::MAX);
        let (before, after) = buffer.split_at_mut(to_origin.min(buffer.len()));
        // The left ray runs away from the origin, so its stretch is written and then turned round.
        self.left_ray(start)?.fill(&(-start - before.len()), values, before)?;
        before.reverse();
        self.right.fill(&BigInt::ZERO, values, after)
    }

    /// The factor of a length that starts at an index.
    ///
    /// # Errors
    /// If the length exceeds [`MAX_LETTERS`], or an index is negative and the word one-sided, or
    /// too far out for the table of lengths.
    pub fn factor_at(&self, start: impl IntoInteger, length: usize) -> Result<Vec<Symbol>> {
        if length > MAX_LETTERS {
            return Err(Error::too_many_letters());
        }
        let mut word = memory::zeros(length)?;
        self.fill_values(start, &self.morphism().symbols().collect::<Vec<_>>(), &mut word)?;
        Ok(word)
    }

    /// All the factors of length n of the infinite word, in alphabetical order. None is missed,
    /// however late it first occurs.
    ///
    /// # Errors
    /// If they would have more than [`MAX_LETTERS`] letters in all.
    ///
    /// ```
    /// let thue_morse: cap_subst::Morphism = "0->01, 1->10".parse()?;
    /// assert_eq!(thue_morse.fixed_point(0)?.factors(4)?.len(), 10);
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn factors(&self, n: usize) -> Result<Vec<Vec<Symbol>>> {
        if n == 0 {
            return Ok(vec![Vec::new()]);
        }
        // Every position lies under index 0, or under index −1, in some power of φ. So the windows
        // at those two generate all the others.
        let lasting = self.morphism().without_mortal_letters();
        let mut windows = Windows::new(n);
        windows.add(&lasting.fixed_point(self.right.seed)?.factor_at(0, n)?, 1)?;
        if let Some(left) = &self.left {
            let word = lasting.two_sided_fixed_point(left.seed, self.right.seed)?;
            windows.add(&word.factor_at(-1, n)?, 1)?;
        }
        windows.close(self.morphism())?;
        Ok(windows.into_factors())
    }
}
