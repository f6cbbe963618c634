use num_bigint::BigInt;
use num_traits::One;

/// The least integer at which a predicate holds, for one that is false below some integer and
/// true from there on.
///
/// It gallops outwards from the guess, so it takes O(log(error of the guess)) evaluations, and
/// two when the guess is right. It does not return for a constant predicate.
///
/// # Errors
/// The first error of the predicate.
///
/// ```
/// use cap_arith::{BigInt, Error, least_integer_where};
/// let least = least_integer_where(0.into(), |n| Ok::<_, Error>(n.pow(3) >= 1000.into()))?;
/// assert_eq!(least, BigInt::from(10));
/// # Ok::<(), Error>(())
/// ```
pub fn least_integer_where<E>(
    guess: BigInt,
    mut holds: impl FnMut(&BigInt) -> Result<bool, E>,
) -> Result<BigInt, E> {
    let at_guess = holds(&guess)?;
    let mut step = if at_guess { -BigInt::one() } else { BigInt::one() };
    let mut near = guess;
    let mut far = &near + &step;
    while holds(&far)? == at_guess {
        step <<= 1u8;
        near = far;
        far = &near + &step;
    }
    let (mut low, mut high) = if at_guess { (far, near) } else { (near, far) };
    while !(&high - &low).is_one() {
        let middle = (&low + &high) >> 1u8;
        if holds(&middle)? {
            high = middle;
        } else {
            low = middle;
        }
    }
    Ok(high)
}
