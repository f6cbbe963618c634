//! Infinite words that a morphism leaves as they are.

mod factors;
mod periodic;
mod ray;
mod tree;

use std::sync::Arc;

use cap_words::{BigInt, IntoInteger};
use num_traits::{Signed, ToPrimitive};
pub use periodic::PeriodicPoint;
use ray::Ray;

use crate::limits::MAX_LETTERS;
use crate::{Error, Morphism, Result, Symbol};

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
    /// Of the mirrored morphism.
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

    /// The two-sided fixed point that grows from the seed `last | first`.
    ///
    /// # Errors
    /// As for [`fixed_point`](Self::fixed_point), on either side.
    pub fn two_sided_fixed_point(&self, last: Symbol, first: Symbol) -> Result<FixedPoint> {
        Ok(FixedPoint {
            left: Some(Ray::new(self.mirror(), last, "end")?.into()),
            ..self.fixed_point(first)?
        })
    }
}

impl FixedPoint {
    /// φ.
    pub fn morphism(&self) -> &Morphism {
        &self.right.morphism
    }

    fn left(&self, n: &BigInt) -> Result<&Ray> {
        let rule =
            "a one-sided fixed point has no negative index; give it a letter on the left too";
        self.left.as_deref().ok_or_else(|| Error::invalid(n, rule))
    }

    /// The letter at an index.
    ///
    /// # Errors
    /// If the index is negative and the word one-sided, or past the limit.
    pub fn letter(&self, n: impl IntoInteger) -> Result<Symbol> {
        let n = n.into_integer();
        if n.is_negative() { self.left(&n)?.letter(&(-n - 1)) } else { self.right.letter(&n) }
    }

    /// Writes the letters from an index on, as the value given for each, by copying blocks.
    ///
    /// # Errors
    /// As for [`letter`](Self::letter), or unless there is one value for each letter.
    pub fn fill_values<T: Copy>(
        &self,
        start: impl IntoInteger,
        values: &[T],
        buffer: &mut [T],
    ) -> Result<()> {
        let start = start.into_integer();
        if values.len() != self.morphism().alphabet().len() {
            return Err(Error::invalid(
                &format!("a list of {} values", values.len()),
                "give one for each letter",
            ));
        }
        let before = if start.is_negative() {
            start.magnitude().to_usize().unwrap_or(usize::MAX)
        } else {
            0
        };
        let (left, right) = buffer.split_at_mut(before.min(buffer.len()));
        if start.is_negative() {
            self.left(&start)?.fill(&(-&start - left.len()), values, left)?;
            left.reverse();
        }
        self.right.fill(&start.max(BigInt::ZERO), values, right)
    }

    /// The factor of a length that starts at an index.
    ///
    /// # Errors
    /// As for [`letter`](Self::letter), or if the length exceeds [`MAX_LETTERS`].
    pub fn factor_at(&self, start: impl IntoInteger, length: usize) -> Result<Vec<Symbol>> {
        if length > MAX_LETTERS {
            return Err(Error::too_many_letters());
        }
        let mut word = vec![0; length];
        self.fill_values(start, &self.morphism().symbols().collect::<Vec<_>>(), &mut word)?;
        Ok(word)
    }
}
