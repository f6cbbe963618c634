//! The local density of states, from the elimination of every site but one.

use std::f64::consts::PI;

use cap_sets::arith::{Task, abbreviate, memory};
use cap_sets::{Grammar, IntoInteger};

use crate::elimination::{Block, checkpoint_if_slow, error_exponent, rising_precisions};
use crate::model::Entries;
use crate::number::{Complex, DoubleDouble, Float, Number, Wide};
use crate::parallel::fill_in_pieces;
use crate::{Chain, Error, Result};

/// A result is accepted if ‖Δ‖ is below 2 to this power times the broadening γ. Since
/// ‖G·site‖² = |Im G|/γ, that ratio also bounds the relative error of Im G.
const TOLERANCE_EXPONENT: i64 = -42;

const PIECE_LENGTH: usize = 256;

impl Chain {
    /// The local density of states at a site, for each energy: −Im Gₙₙ(E + iγ)/π with
    /// G(z) = (z − H)⁻¹. So each eigenvalue adds a Lorentzian of half-width γ, the broadening,
    /// weighted by the square of its eigenvector at the site.
    ///
    /// The site is an index of the word, from [`start`](Self::start) on. Each energy costs
    /// O(log N), and each value has a relative error below 10⁻¹².
    ///
    /// # Errors
    /// If the site is outside the chain, an energy is not finite, the broadening is not a
    /// positive normal float, or memory runs out.
    ///
    /// ```
    /// use cap_spectra::{Chain, Model, Preset};
    ///
    /// // Deep in the uniform chain the density is 1/(π√(4 − E²)).
    /// let chain = Chain::new(Preset::Fibonacci.set().orbit()?, 0, 10u64.pow(18), &Model::new())?;
    /// let density = chain.local_density(10u64.pow(17), &[0.0], 1e-9)?[0];
    /// assert!((density * std::f64::consts::TAU - 1.0).abs() < 1e-12);
    /// # Ok::<(), cap_spectra::Error>(())
    /// ```
    pub fn local_density(
        &self,
        site: impl IntoInteger,
        energies: &[f64],
        broadening: f64,
    ) -> Result<Vec<f64>> {
        self.check_energies(energies)?;
        if !(broadening.is_normal() && broadening > 0.0) {
            let rule = "a broadening is a positive number, from 2.3e-308 on, such as 0.01";
            return Err(Error::invalid(&format!("{broadening:?}"), rule));
        }
        let (site, end) = (site.into_integer(), self.start() + self.size());
        if site < *self.start() || site >= end {
            let (first, last) = (abbreviate(self.start()), abbreviate(&(end - 1u8)));
            return Err(Error::invalid(&site, format!("the sites are {first} to {last}")));
        }
        let sides = [
            self.orbit.grammar(self.start(), &site - self.start())?,
            self.orbit.grammar(&site, end - &site)?,
        ];

        let mut densities = memory::zeros(energies.len())?;
        let task = Task::start("energies", Some(energies.len() as u64));
        fill_in_pieces(&task, &mut densities, PIECE_LENGTH, |offset, piece| {
            for (density, &energy) in piece.iter_mut().zip(&energies[offset..]) {
                *density = self.density_between(&sides, energy, broadening)?;
                task.advance(1)?;
            }
            Ok(())
        })?;
        Ok(densities)
    }

    fn density_between(&self, sides: &[Grammar; 2], energy: f64, broadening: f64) -> Result<f64> {
        let unit = self.scaled.unit_exponent;
        let point =
            |precision| [energy, broadening].map(|x| Wide::from_f64(x, precision).scaled(-unit));
        // Pairs of floats hold the squares of moderate numbers only.
        let moderate = -200..200;
        if point(64)[0].exponent() < moderate.end && moderate.contains(&point(64)[1].exponent()) {
            let point = point(64).each_ref().map(DoubleDouble::from_wide);
            if let Some(green) = imaginary_green(sides, &self.scaled.double, point)? {
                return Ok(green.scaled(-unit).to_f64() / PI);
            }
        }
        cov_mark::hit!(density_repeated_in_more_bits);
        for precision in rising_precisions(256) {
            let entries = self.scaled.wide(precision)?;
            if let Some(green) = imaginary_green(sides, &entries, point(precision))? {
                return Ok(green.scaled(-unit).to_f64() / PI);
            }
        }
        Err(Error::Undecided { question: format!("the local density at {energy}") })
    }
}

/// Im (H − E − iγ)⁻¹ at the site where two words meet, or `None` if its error may be too large.
fn imaginary_green<N: Float>(
    [before, from_site]: &[Grammar; 2],
    entries: &Entries<N>,
    [energy, broadening]: [N; 2],
) -> Result<Option<N>> {
    let entries = entries.map(|entry| Complex::from(entry));
    let zero = Complex::from(&energy.constant(0.0));
    let point = Complex { real: energy, imaginary: broadening };
    let letters = Block::of_letters(&entries, &point, &zero);

    let mut growth = letters.iter().map(Block::growth).fold(0, i64::max);
    let mut join = |left: &Block<_>, right: &Block<_>| -> Result<_> {
        checkpoint_if_slow(&point)?;
        let (joined, _) = left.join(right);
        growth = growth.max(joined.growth());
        Ok(joined)
    };
    // Joining a block that is coupled to nothing eliminates the first site too.
    let mut left = Block { left: zero.clone(), right: zero.clone(), squared_coupling: zero };
    if let Some(block) = before.try_evaluate(letters.clone(), &mut join)? {
        left = join(&left, &block)?;
    }
    let right = from_site.try_evaluate(letters, &mut join)?.expect("the site is in the chain");

    let rule_count = before.rule_count() + from_site.rule_count() + 1;
    let error = error_exponent(rule_count, growth, point.precision());
    let is_accurate = error < point.imaginary.exponent() + TOLERANCE_EXPONENT;
    Ok(is_accurate.then(|| left.pivot(&right).reciprocal().imaginary))
}
