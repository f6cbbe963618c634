//! The substitution of a real base.

use cap_words::sets::arith::Beta;

use crate::{Error, Morphism, Result, Symbol};

/// The images are runs of one letter, which the development gives more briefly.
const MAX_LETTERS: u64 = 1 << 20;

/// Fabre's substitution i ↦ 0^(tᵢ₊₁) (i + 1) of a Parry number. Its fixed point from 0 codes the
/// gaps between the β-integers, the letter i standing for Tⁱ(1). `None` says only that the
/// Rényi development did not end or repeat within `budget` digits: β may still be a Parry number.
///
/// # Errors
/// If a digit of the development is undecided, the budget is past its limit, or the images exceed
/// 2²⁰ letters.
///
/// ```
/// use cap_subst::{Beta, canonical_substitution};
///
/// let tribonacci = Beta::new("root(x^3-x^2-x-1, 1.8)".parse()?)?;
/// assert_eq!(canonical_substitution(&tribonacci, 100)?.unwrap().to_string(), "0->01,1->02,2->0");
/// # Ok::<(), cap_subst::Error>(())
/// ```
pub fn canonical_substitution(beta: &Beta, budget: usize) -> Result<Option<Morphism>> {
    let development = beta.renyi(budget)?;
    if !development.is_complete() {
        return Ok(None);
    }
    let mut digits = development.prefix().to_vec();
    digits.extend(development.period().into_iter().flatten());
    if digits.iter().map(|&digit| u128::from(digit) + 1).sum::<u128>() > MAX_LETTERS.into() {
        return Err(Error::limit(
            "the letters of the substitution",
            MAX_LETTERS,
            "read it off the development of 1",
        ));
    }
    // The last letter leads back to the start of the period, or to nothing if the digits end.
    let after_last = development.period().map(|_| development.prefix().len());
    let image = |(letter, &digit): (usize, &u64)| {
        let next = if letter + 1 < digits.len() { Some(letter + 1) } else { after_last };
        std::iter::repeat_n(0, digit as usize).chain(next.map(|next| next as Symbol)).collect()
    };
    Morphism::new(digits.iter().enumerate().map(image).collect()).map(Some)
}
