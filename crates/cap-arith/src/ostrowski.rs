//! Numeration by the convergents of a continued fraction.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::{ContinuedFraction, Error, Interval, Module, Real, Result};

/// Ostrowski numeration for an irrational α = \[a₀; a₁, a₂, …\] with convergents pₖ/qₖ.
///
/// ```
/// use cap_arith::{BigInt, Ostrowski, Real};
///
/// // For τ it is Zeckendorf's: 12 = 1 + 3 + 8, over q = 1, 1, 2, 3, 5, 8.
/// let digits = Ostrowski::new(Real::tau())?.integer_digits(&12.into())?;
/// assert_eq!(digits, [0, 1, 0, 1, 0, 1].map(BigInt::from));
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ostrowski {
    alpha: Real,
}

impl Ostrowski {
    /// The numeration for α. Only its fractional part matters.
    ///
    /// # Errors
    /// If α is rational.
    pub fn new(alpha: Real) -> Result<Self> {
        let alpha = Module::new(alpha)?.generator().clone();
        Ok(Self { alpha })
    }

    fn convergents(&self, count: usize) -> Result<Vec<BigRational>> {
        Ok(ContinuedFraction::new(&self.alpha, count)?.convergents().collect())
    }

    /// The digits b₀, b₁, … of n = Σ bₖqₖ, with no zeros at the end. They are the only ones with
    /// b₀ < a₁, bₖ ≤ aₖ₊₁, and bₖ₋₁ = 0 wherever bₖ = aₖ₊₁.
    ///
    /// # Errors
    /// If n is negative or has more than 2¹⁵ bits, or α's continued fraction is undecided.
    pub fn integer_digits(&self, n: &BigInt) -> Result<Vec<BigInt>> {
        const MOST_BITS: u64 = 1 << 15;
        if n.is_negative() {
            return Err(Error::domain(n, "Ostrowski digits are for integers ≥ 0"));
        }
        if n.bits() > MOST_BITS {
            return Err(Error::limit("the bits in the integer", MOST_BITS, "use a smaller one"));
        }
        let mut convergents = self.convergents(4)?;
        while convergents.last().is_some_and(|last| last.denom() <= n) {
            convergents = self.convergents(2 * convergents.len())?;
        }
        let mut rest = n.clone();
        let mut digits = Vec::new();
        for q in convergents.iter().rev().map(BigRational::denom).filter(|&q| q <= n) {
            let digit;
            (digit, rest) = rest.div_rem(q);
            digits.push(digit);
        }
        digits.reverse();
        Ok(digits)
    }

    /// The first greedy digits b₀, b₁, … of x = Σ bₖ|qₖα − pₖ|, for x in [0, 1). They have
    /// bₖ ≤ aₖ₊₁, and bₖ₊₁ = 0 wherever bₖ = aₖ₊₁.
    ///
    /// # Errors
    /// If x is outside [0, 1), the count exceeds 2¹², or a digit is undecided.
    pub fn real_digits(&self, x: &Real, count: usize) -> Result<Vec<BigInt>> {
        const MOST_DIGITS: usize = 1 << 12;
        if !Interval::closed_open(Real::zero(), Real::one())?.contains(x)? {
            return Err(Error::domain(x, "Ostrowski digits are for reals in [0, 1)"));
        }
        if count > MOST_DIGITS {
            return Err(Error::limit("the number of digits", MOST_DIGITS as u64, "ask for fewer"));
        }
        let mut rest = x.clone();
        let digit = |convergent: &BigRational| {
            let error = (&self.alpha * convergent.denom() - convergent.numer()).abs()?;
            let digit = rest.div_floor(&error)?;
            rest -= error * &digit;
            Ok(digit)
        };
        self.convergents(count)?.iter().map(digit).collect()
    }
}
