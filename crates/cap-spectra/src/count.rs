//! The proved number of eigenvalues below an exact energy.
//!
//! An elimination counts the eigenvalues of some H + Δ, and bounds ‖Δ‖. It is run at E − h and at
//! E + h, with h above that bound. By Weyl's inequality the first count is then at most the number
//! of eigenvalues of H below E, and the second at least the number up to and with E. If the two
//! agree, that is the answer. Otherwise h shrinks and the precision rises.

use cap_sets::arith::{Task, abbreviate};
use cap_sets::{BigInt, ErrorKind, Letter, Real};
use num_traits::{One, Zero};

use crate::elimination::{Ends, perturbed_count, rising_precisions};
use crate::model::Entries;
use crate::number::{DoubleDouble, Float, Number, Wide};
use crate::{Chain, Error, IntoExact, Result};

/// The exponent of h for pairs of floats: far below the spacing of 10¹⁸ eigenvalues, and above
/// the usual error.
const FIRST_MARGIN_EXPONENT: i64 = -72;

impl Chain {
    /// The number of eigenvalues strictly below an energy, proved, in O(log N) operations on
    /// numbers of O(log N) bits. The energy and the model are taken exactly.
    ///
    /// An energy that is itself an eigenvalue is decided if it equals every on-site energy, as 0
    /// does in a chain that has none, or if the exact determinant of H − E stays small enough to
    /// compute.
    ///
    /// # Errors
    /// If the energy is not finite. [`Error::Undecided`] if, in any other case, it cannot be told
    /// from an eigenvalue with [`MAX_PRECISION`](crate::limits::MAX_PRECISION) bits.
    ///
    /// ```
    /// use cap_spectra::{Chain, Model, Preset};
    ///
    /// // In the uniform chain of 5 sites, −1 is the second eigenvalue.
    /// let chain = Chain::new(Preset::Fibonacci.set().orbit()?, 0, 5, &Model::new())?;
    /// assert_eq!(chain.count_below(-1)?, 1.into());
    /// assert_eq!(chain.count_below(-0.999)?, 2.into());
    /// # Ok::<(), cap_spectra::Error>(())
    /// ```
    pub fn count_below(&self, energy: impl IntoExact) -> Result<BigInt> {
        let energy = energy.into_exact()?;
        // Changing the sign of every other site then turns H − E into E − H. So the simple
        // eigenvalues pair off around E, and one is left on E if N is odd.
        if self.letters.iter().all(|&letter| self.model().onsite(letter) == energy) {
            return Ok(self.size() / 2u8);
        }
        let unit = self.scaled.unit_exponent;
        let scaled_energy =
            |precision| Ok::<_, Error>(Wide::from_real(&energy, unit, precision)?.scaled(-unit));

        let rounded = scaled_energy(128)?;
        if rounded.exponent() > 3 {
            // It is 8 or more in size, and so outside the spectrum.
            return Ok(if rounded.is_negative() { BigInt::ZERO } else { self.size().clone() });
        }
        let rounded = DoubleDouble::from_wide(&rounded);
        if let Some([low, high]) =
            self.bracket(&self.scaled.double, &rounded, FIRST_MARGIN_EXPONENT)?
            && low == high
        {
            return Ok(low);
        }

        let task = Task::start("precisions", None);
        let mut is_eigenvalue = None;
        for precision in rising_precisions(2 * (self.size().bits() as u32 + 64)) {
            task.advance(1)?;
            // A pivot that is 0 at E makes the entries as large as 1/h, so h² must exceed u.
            let margin_exponent = 32 - i64::from(precision / 2);
            let (entries, energy_rounded) =
                (self.scaled.wide(precision)?, scaled_energy(precision)?);
            let Some([low, high]) = self.bracket(&entries, &energy_rounded, margin_exponent)?
            else {
                continue;
            };
            if low == high {
                return Ok(low);
            }
            if (high - &low).is_one() {
                if is_eigenvalue.is_none() {
                    is_eigenvalue = Some(self.is_proved_eigenvalue(&energy)?);
                }
                if is_eigenvalue == Some(true) {
                    cov_mark::hit!(energy_is_an_eigenvalue);
                    return Ok(low);
                }
            }
        }
        let question = format!("the number of eigenvalues below {}", abbreviate(&energy));
        Err(Error::Undecided { question })
    }

    /// A lower bound on the eigenvalues below E and an upper bound on those up to E, or `None` if
    /// the error may exceed the margin h.
    fn bracket<N: Float>(
        &self,
        entries: &Entries<N>,
        energy: &N,
        margin_exponent: i64,
    ) -> Result<Option<[BigInt; 2]>> {
        let count_at = |side: f64| -> Result<Option<BigInt>> {
            let shifted = energy.plus(&energy.constant(side).scaled(margin_exponent));
            let (count, error) =
                perturbed_count(self.grammar.program(), Ends::Open, entries, &shifted)?;
            // The other half of the margin covers the rounding of the energy.
            Ok((error < margin_exponent).then_some(count))
        };
        Ok(count_at(-1.0)?.zip(count_at(1.0)?).map(Into::into))
    }

    /// Whether det(E − H) is 0, by exact transfer matrices. It is false if they grow too large.
    fn is_proved_eigenvalue(&self, energy: &Real) -> Result<bool> {
        let site = |letter: Letter| -> Result<[Real; 4]> {
            let hopping = self.model().hopping(letter);
            let reciprocal = hopping.recip()?;
            let corner = (energy - self.model().onsite(letter)) * &reciprocal;
            Ok([corner, -reciprocal, hopping, Real::zero()])
        };
        let sites = [site(Letter::A)?, site(Letter::B)?, site(Letter::C)?];
        let product = self.grammar.try_evaluate(sites, |[a, b, c, d], [e, f, g, h]| {
            let product = [e * a + f * c, e * b + f * d, g * a + h * c, g * b + h * d];
            if product.iter().all(is_small) { Ok(product) } else { Err(()) }
        });
        // The first entry is the determinant over the product of the hoppings.
        let Ok(Some([determinant, ..])) = product else { return Ok(false) };
        match determinant.sign() {
            Ok(sign) => Ok(sign.is_eq()),
            Err(error) if error.kind() == ErrorKind::Cancelled => Err(error.into()),
            Err(_) => Ok(false),
        }
    }
}

/// Whether products of such numbers are still quick. Those outside a quadratic field are sums of
/// many terms, and slow much sooner.
#[expect(clippy::disallowed_methods, reason = "it only estimates the cost")]
fn is_small(number: &Real) -> bool {
    let most_characters = if number.as_quadratic().is_some() { 20_000 } else { 1000 };
    number.to_string().len() <= most_characters
}
