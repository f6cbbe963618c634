//! What one energy proves about the infinite chain.
//!
//! The infinite word is cut into return words of at least 2⁴⁸ letters, whose inner sites are
//! eliminated. What remains is a tridiagonal matrix on the cuts. In a gap its couplings decay
//! exponentially with the words' lengths, and its diagonal does not. Where the diagonal dominates,
//! the signs of the pivots at the cuts are those of the diagonal. The share of negative pivots is
//! then a sum over the few kinds of junction, each with its exact frequency.
//!
//! That share ν belongs to a chain within η of the true one. So the true integrated density of
//! states k has k(E − η) ≤ ν ≤ k(E + η), and the spectrum is where k rises.

use cap_sets::{BigInt, CutProjectSet, ReturnWords};

use super::labels::{Labels, Share};
use crate::Result;
use crate::elimination::{Counted, eliminate};
use crate::model::ScaledModel;
use crate::number::{DoubleDouble, Float};

/// η is 2 to this power, in the unit of the scaled model.
pub(super) const ERROR_EXPONENT: i64 = -42;

/// At a distance x from the spectrum, couplings decay within about 1/x sites. This leaves room
/// for edges that are located to 2⁻³⁵.
const LEAST_WORD_LENGTH: u64 = 1 << 48;

/// What is known at an energy.
#[derive(Clone)]
pub(super) struct Probe {
    pub(super) energy: f64,
    /// For each return word, the eigenvalues below the energy of the open chain on its inner sites.
    counts: Vec<BigInt>,
    /// ν, if the diagonal dominates.
    pub(super) share: Option<Share>,
}

/// What two probes prove about the energies between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Between {
    /// No point of the spectrum lies between them and more than η from both.
    Gap,
    /// A point of the spectrum lies between them, or within η of one.
    Spectrum,
    Unknown,
}

pub(super) struct Prober<'a> {
    words: ReturnWords,
    model: &'a ScaledModel,
    labels: &'a Labels,
}

impl<'a> Prober<'a> {
    pub(super) fn new(
        set: &CutProjectSet,
        model: &'a ScaledModel,
        labels: &'a Labels,
    ) -> Result<Self> {
        Self::with_word_length(set, model, labels, LEAST_WORD_LENGTH)
    }

    pub(super) fn with_word_length(
        set: &CutProjectSet,
        model: &'a ScaledModel,
        labels: &'a Labels,
        least_length: u64,
    ) -> Result<Self> {
        Ok(Self { words: ReturnWords::new(set, least_length)?, model, labels })
    }

    /// The probe at an energy, or `None` if the error there may exceed η.
    pub(super) fn probe(&self, energy: f64) -> Result<Option<Probe>> {
        let point = DoubleDouble::default().constant(energy);
        let (words, error) = eliminate(&self.words.program, &self.model.double, &point)?;
        if error > ERROR_EXPONENT {
            return Ok(None);
        }
        let share = self.share(&words);
        let counts = words.into_iter().map(|word| word.negative_pivots).collect();
        Ok(Some(Probe { energy, counts, share }))
    }

    fn share(&self, words: &[Counted<DoubleDouble>]) -> Option<Share> {
        let mut share = [BigInt::ZERO; 3];
        for junction in &self.words.junctions {
            let [before, after] = junction.words.map(|word| &words[word]);
            let pivot = before.block.pivot(&after.block).to_f64();
            let couplings = [before, after].map(|word| word.block.squared_coupling.to_f64().sqrt());
            // The factor is far more than these few roundings need.
            if pivot.abs() <= 1.01 * (couplings[0] + couplings[1]) {
                return None;
            }
            let negative_pivots = &before.negative_pivots + u8::from(pivot < 0.0);
            for (total, frequency) in share.iter_mut().zip(&junction.frequency) {
                *total += frequency * &negative_pivots;
            }
        }
        Some(share)
    }

    pub(super) fn between(&self, low: &Probe, high: &Probe) -> Result<Between> {
        // An open stretch has at most two eigenvalues in a gap, one for each of its ends.
        let most_in_a_gap = BigInt::from(2);
        if low.counts.iter().zip(&high.counts).any(|(low, high)| high - low > most_in_a_gap) {
            return Ok(Between::Spectrum);
        }
        let (Some(low), Some(high)) = (&low.share, &high.share) else {
            return Ok(Between::Unknown);
        };
        if low == high {
            return Ok(Between::Gap);
        }
        Ok(match self.labels.are_equal(low, high)? {
            Some(true) => Between::Gap,
            Some(false) => Between::Spectrum,
            None => Between::Unknown,
        })
    }
}
