use cap_sets::arith::memory;
use cap_sets::{Approximant, Letter, Real};
use num_traits::ToPrimitive;

use crate::Result;
use crate::chain::listable;

/// The conumber of each site 0, …, N − 1 of an approximant's period, in O(N).
///
/// A site's conumber is the rank of its star in the window, from 0. Sites with like surroundings
/// have near conumbers, so an eigenvector that is sorted by them shows its structure.
///
/// # Errors
/// If N exceeds [`MAX_LISTED`](crate::limits::MAX_LISTED), or memory runs out.
///
/// ```
/// use cap_spectra::{Approximant, Preset, conumbers};
///
/// let approximant = Approximant::new(&Preset::Fibonacci.set(), 8)?;
/// assert_eq!(conumbers(&approximant)?, [0, 3, 6, 1, 4, 7, 2, 5]);
/// # Ok::<(), cap_spectra::Error>(())
/// ```
pub fn conumbers(approximant: &Approximant) -> Result<Vec<usize>> {
    let size = listable(approximant.size(), "the sites in one list", "use a shorter period")?;
    // The approximant's orbit is one of the integers 0, …, N − 1, which stand for the stars.
    let orbit = approximant.orbit();
    let integer = |value: &Real| -> Result<isize> {
        Ok(value.floor()?.to_isize().expect("the points and the steps are below the size"))
    };
    let step = |letter| integer(orbit.stepping_function().shift(letter));
    let steps = [step(Letter::A)?, step(Letter::B)?, step(Letter::C)?];

    let (mut conumbers, mut conumber) = (memory::with_capacity(size)?, integer(orbit.start())?);
    for letter in orbit.letters_from(0)?.take(size) {
        conumbers.push(conumber.unsigned_abs());
        conumber += steps[letter.index()];
    }
    Ok(conumbers)
}
