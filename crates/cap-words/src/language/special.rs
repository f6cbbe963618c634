//! Special factors and palindromes: each is the cell around one known point.

use cap_sets::{BigInt, Interval, IntoInteger, Letter, Real};
use num_integer::Integer;
use num_traits::Signed;

use super::{Factor, Language, searched_length};
use crate::{InfiniteWord, Result};

impl Language {
    /// The factors of length n whose intervals hold fᵏ(y) strictly inside, for some points y.
    fn around(
        &self,
        points: impl IntoIterator<Item = Real>,
        k: &BigInt,
        n: &BigInt,
    ) -> Result<Vec<Factor>> {
        let mut found = Vec::new();
        for y in points {
            let start = self.stepping_function().orbit(y)?.point(k.clone())?;
            let interval = self.stepping_function().orbit(start.clone())?.cell(n.clone())?;
            if interval.closed_end().compare(&start)?.is_ne() {
                found.push(Factor::new(self, n.clone(), interval)?);
            }
        }
        distinct(found)
    }

    /// The one or two factors of length n with several left extensions, in alphabetical order.
    ///
    /// # Errors
    /// If n is negative or has over 4,900 digits, or a comparison is undecided.
    ///
    /// ```
    /// let language = cap_words::Language::new(&cap_words::Preset::Fibonacci.set())?;
    /// assert_eq!(language.left_special(5)?[0].to_string(), "ACAAC");
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn left_special(&self, n: impl IntoInteger) -> Result<Vec<Factor>> {
        self.around(
            self.stepping_function().inverse_discontinuities(),
            &BigInt::ZERO,
            &searched_length(n)?,
        )
    }

    /// The one or two factors of length n with several right extensions, in alphabetical order.
    ///
    /// # Errors
    /// If n is negative or has over 4,900 digits, or a comparison is undecided.
    pub fn right_special(&self, n: impl IntoInteger) -> Result<Vec<Factor>> {
        let n = searched_length(n)?;
        self.around(self.stepping_function().discontinuities().clone(), &-&n, &n)
    }

    /// The factors of length n that are special on both sides, in alphabetical order. Most lengths
    /// have none.
    ///
    /// # Errors
    /// If n is negative or has over 4,900 digits, or a comparison is undecided.
    pub fn bispecial(&self, n: impl IntoInteger) -> Result<Vec<Factor>> {
        let mut both = Vec::new();
        for factor in self.left_special(n)? {
            if factor.is_right_special()? {
                both.push(factor);
            }
        }
        Ok(both)
    }

    /// The factors of length n that are special on some side, in alphabetical order.
    ///
    /// # Errors
    /// If n is negative or has over 4,900 digits, or a comparison is undecided.
    pub fn special(&self, n: impl IntoInteger) -> Result<Vec<Factor>> {
        let n = n.into_integer();
        distinct([self.left_special(n.clone())?, self.right_special(n)?].concat())
    }

    /// The words from index 0 all of whose prefixes are left special. There are two, with the
    /// left extensions {B, C} and {A, B}, unless ℓ ∈ Z + Zε, when there is one.
    ///
    /// # Errors
    /// If it is undecided whether ℓ ∈ Z + Zε.
    pub fn left_special_branches(&self) -> Result<Vec<InfiniteWord>> {
        let map = self.stepping_function();
        let starts = map.inverse_discontinuities();
        // The orbit that comes first runs into the other discontinuity, and stops being special.
        let starts = match map.connection()? {
            None => &starts[..],
            Some(k) if k.is_positive() => &starts[..1],
            Some(_) => &starts[1..],
        };
        starts.iter().map(|y| Ok(map.orbit(y.clone())?.into())).collect()
    }

    /// The palindromes of length n, in alphabetical order. There is at most one for even n, and
    /// one for each middle letter for odd n.
    ///
    /// # Errors
    /// If n is negative or has over 4,900 digits, or a comparison is undecided.
    ///
    /// ```
    /// let language = cap_words::Language::new(&cap_words::Preset::Fibonacci.set())?;
    /// assert_eq!(format!("{:?}", language.palindromes(3)?), "[ACA, CAC]");
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn palindromes(&self, n: impl IntoInteger) -> Result<Vec<Factor>> {
        let n = searched_length(n)?;
        let map = self.stepping_function();
        // Turning the window round reverses time, so a palindrome's middle is a fixed point.
        let middles: Vec<Interval> = if n.is_even() {
            vec![map.window().clone()]
        } else {
            Letter::ALL.into_iter().filter_map(|letter| map.piece(letter)).collect()
        };
        let half = Real::from(2).recip()?;
        let centres = middles.iter().map(|middle| (middle.left() + middle.right()) * &half);
        self.around(centres, &-(&n >> 1u8), &n)
    }
}

/// Factors of one length, in order and without repeats.
fn distinct(factors: Vec<Factor>) -> Result<Vec<Factor>> {
    let mut keyed: Vec<_> =
        factors.into_iter().map(|factor| (factor.interval().left().clone(), factor)).collect();
    cap_sets::arith::sort_by_real(&mut keyed, |(left, _)| left)?;
    keyed.dedup_by(|x, y| x.0 == y.0);
    Ok(keyed.into_iter().map(|(_, factor)| factor).collect())
}
