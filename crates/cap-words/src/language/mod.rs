//! The language of a set's word. Every answer is about the infinite word, and comes from the
//! window: a factor w is its interval Ω_w.

mod factor;
mod listing;
mod returns;
mod special;

use cap_sets::{BigInt, CutProjectSet, IntoInteger, Letter, Orbit, SteppingFunction};
pub use factor::Factor;
pub use listing::Factors;
use num_traits::Signed;
pub use returns::ReturnWord;

use crate::limits::MAX_FACTOR_BITS;
use crate::{Error, Result};

/// The factors of the word of a set.
///
/// They depend on ε and on the window's length and distances alone; their intervals and
/// occurrences are those of this set. A method that takes any integer as the length n runs in
/// time polynomial in log n.
///
/// ```
/// use cap_words::{Language, Preset, Word};
///
/// let language = Language::new(&Preset::Paper.set())?;
/// assert_eq!(language.n0()?, Some(3.into()));
/// assert_eq!(language.complexity(10u64.pow(18))?.to_string(), "1000000000000000004");
///
/// let factor = language.factor(&"ABAB".parse::<Word>()?)?.expect("a factor");
/// assert_eq!(factor.density().to_string(), "(3*sqrt(2)-4)/4");
/// assert_eq!(factor.first_occurrence()?, 13.into());
/// # Ok::<(), cap_words::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Language {
    set: CutProjectSet,
    orbit: Orbit,
}

pub(crate) fn length(n: impl IntoInteger) -> Result<BigInt> {
    let n = n.into_integer();
    if n.is_negative() {
        return Err(Error::invalid(&n, "a word cannot have a negative length"));
    }
    Ok(n)
}

fn searched_length(n: impl IntoInteger) -> Result<BigInt> {
    let n = length(n)?;
    if n.bits() > MAX_FACTOR_BITS as u64 {
        return Err(Error::limit(
            "the bits in a factor's length",
            MAX_FACTOR_BITS,
            "use a shorter one",
        ));
    }
    Ok(n)
}

/// Up to this length, the cuts of the two discontinuities are all distinct.
fn n0_of(connection: BigInt) -> BigInt {
    if connection.is_positive() { connection - 1 } else { -connection }
}

impl Language {
    /// The language of a set.
    ///
    /// # Errors
    /// If the window is singular.
    pub fn new(set: &CutProjectSet) -> Result<Self> {
        Ok(Self { orbit: set.orbit()?.clone(), set: set.clone() })
    }

    /// The set whose word has these factors.
    pub fn set(&self) -> &CutProjectSet {
        &self.set
    }

    /// The stepping function, whose window holds the intervals of the factors.
    pub fn stepping_function(&self) -> &SteppingFunction {
        self.orbit.stepping_function()
    }

    /// The last n with 2n + 1 factors, after which there are n + n₀ + 1. It is 0 for a Sturmian
    /// word, and `None` if ℓ ∉ Z + Zε, when there are always 2n + 1.
    ///
    /// # Errors
    /// Undecided if no theorem relates the window's length ℓ to ε, as for ℓ = e/3 and ε = 3 − π.
    pub fn n0(&self) -> Result<Option<BigInt>> {
        Ok(self.stepping_function().connection()?.map(n0_of))
    }

    /// The number of factors of length n. It can be decided even where n₀ cannot.
    ///
    /// # Errors
    /// If n is negative or has over 39,000 digits, or a comparison is undecided.
    pub fn complexity(&self, n: impl IntoInteger) -> Result<BigInt> {
        let n = length(n)?;
        let n0 = self.stepping_function().connection_within(&n)?.map(n0_of);
        Ok(&n + 1 + n0.filter(|n0| *n0 < n).unwrap_or(n))
    }

    /// The word as a factor, or `None` if it is none, in time linear in its length.
    ///
    /// # Errors
    /// If two ends of its interval cannot be told apart.
    pub fn factor(&self, word: &[Letter]) -> Result<Option<Factor>> {
        let interval = self.stepping_function().cell_of(word)?;
        interval.map(|interval| Factor::new(self, word.len().into(), interval)).transpose()
    }

    /// Whether the word occurs anywhere in the infinite word, in time linear in its length.
    ///
    /// # Errors
    /// If two ends of its interval cannot be told apart.
    pub fn contains(&self, word: &[Letter]) -> Result<bool> {
        Ok(self.stepping_function().cell_of(word)?.is_some())
    }

    /// The factor of length n that starts at an index of the set's word. It is not spelt out, so n
    /// may be huge.
    ///
    /// # Errors
    /// If n is negative or has over 4,900 digits, the index has over 39,000, or a comparison is
    /// undecided.
    ///
    /// ```
    /// let language = cap_words::Language::new(&cap_words::Preset::Paper.set())?;
    /// let long = language.factor_at(0, 10u64.pow(18))?;
    /// assert!(long.density().to_f64()? < 1e-17);
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn factor_at(&self, start: impl IntoInteger, n: impl IntoInteger) -> Result<Factor> {
        self.factor_from(&self.orbit, start.into_integer(), &searched_length(n)?)
    }

    /// Whether both have one stepping function, so that their intervals mean the same.
    fn is_same_as(&self, other: &Self) -> Result<bool> {
        let [own, others] = [self, other].map(Self::stepping_function);
        let [own_numbers, other_numbers] = [own, others].map(|map| {
            [map.window().left(), map.window().right(), map.shift(Letter::A), map.shift(Letter::C)]
        });
        for (own, other) in own_numbers.into_iter().zip(other_numbers) {
            if own.compare(other)?.is_ne() {
                return Ok(false);
            }
        }
        Ok(own.window().ends() == others.window().ends())
    }

    fn factor_from(&self, orbit: &Orbit, start: BigInt, n: &BigInt) -> Result<Factor> {
        let orbit = self.stepping_function().orbit(orbit.point(start)?)?;
        Factor::new(self, n.clone(), orbit.cell(n.clone())?)
    }
}
