//! Lyapunov exponents and transmissions.
//!
//! Rounding errors in a product of N matrices grow at least like N, and far more at a resonance.
//! So each value is computed at two precisions. Where the lower one has six digits right, the
//! higher one has all that a float can hold. Otherwise the precision rises until two agree.

use std::f64::consts::LN_2;

use cap_sets::Letter;
use cap_sets::arith::{Task, memory};
use multiversion::multiversion;
use num_traits::ToPrimitive;

use crate::elimination::rising_precisions;
use crate::lanes::{LANES, LaneFloat};
use crate::limits::MAX_TRANSPORT_SIZE_BITS;
use crate::number::{DoubleDouble, Float, Wide, power_of_two};
use crate::parallel::fill_in_pieces;
use crate::transfer::{Site, Transfer, TransferLanes, products_in_lanes, wide_product};
use crate::{Chain, Error, Result};

const PIECE_LENGTH: usize = 64 * LANES;

/// Beyond this size, or below its reciprocal, products of a few numbers may leave the range of
/// floats in the same way at both precisions.
const MODERATE: f64 = 1e30;

/// A logarithm that is read off the product M of all the transfer matrices.
#[derive(Clone, Copy)]
enum Quantity {
    /// ln‖M‖.
    LogNorm,
    /// ln T, for a chain whose last site has this letter.
    LogTransmission(Letter),
}

/// length · 2^exponent: how far M is from a rotation, which is all that a [`Quantity`] depends on.
#[derive(Clone, Copy, Default)]
struct Defect {
    length: f64,
    exponent: f64,
}

impl Defect {
    /// √(x² + y²) · 2^exponent.
    #[inline(always)]
    fn of_vector<N: Float>(x: &N, y: &N, exponent: f64) -> Self {
        let shift = x.exponent().max(y.exponent());
        let (x, y) = (x.scaled(-shift).to_f64(), y.scaled(-shift).to_f64());
        Self { length: (x * x + y * y).sqrt(), exponent: exponent + shift as f64 }
    }

    fn ln(self) -> f64 {
        self.length.ln() + self.exponent * LN_2
    }

    /// Whether the two are so near that their quantities [`agree`], which saves a logarithm.
    fn is_near(self, other: Self) -> bool {
        self.exponent == other.exponent && (self.length - other.length).abs() < 1e-7 * self.length
    }
}

/// With determinant 1, the norm σ has σ − 1/σ = √((a − d)² + (b + c)²).
#[inline(always)]
fn norm_defect<N: Float>(Transfer { entries: [a, b, c, d], exponent }: &Transfer<N>) -> Defect {
    Defect::of_vector(&a.minus(d), &b.plus(c), *exponent)
}

/// With E = 2cos k in the leads, the ratio of reflection to transmission is the square of
/// |(a − d + (b − c)cos k, (b + c)sin k)| / (2 sin k).
#[inline(always)]
fn reflection_defect<N: Float>(product: &Transfer<N>, last: &Site<N>, energy: f64) -> Defect {
    // The bond after the last site leads to the lead, and so has the hopping 1.
    let [a, b, c, d] = &product.entries;
    let (a, b) = (a.times(&last.hopping), b.times(&last.hopping));
    let (c, d) = (c.times(&last.reciprocal_hopping), d.times(&last.reciprocal_hopping));

    let (cos, sin) = (energy / 2.0, ((2.0 - energy) * (2.0 + energy)).sqrt() / 2.0);
    let in_phase = a.minus(&d).plus(&b.minus(&c).times(&a.constant(cos)));
    let out_of_phase = b.plus(&c).times(&a.constant(sin));
    let defect = Defect::of_vector(&in_phase, &out_of_phase, product.exponent);
    Defect { length: defect.length / (2.0 * sin), ..defect }
}

impl Quantity {
    #[inline(always)]
    fn defect<N: Float>(self, product: &Transfer<N>, sites: &[Site<N>; 3], energy: f64) -> Defect {
        match self {
            Self::LogNorm => norm_defect(product),
            Self::LogTransmission(last) => reflection_defect(product, &sites[last.index()], energy),
        }
    }

    fn value(self, defect: Defect) -> f64 {
        match self {
            Self::LogNorm if defect.exponent.is_nan() || defect.exponent > 40.0 => defect.ln(),
            Self::LogNorm => {
                let half = 0.5 * defect.length * power_of_two(defect.exponent as i64);
                (half + (half * half + 1.0).sqrt()).ln()
            }
            Self::LogTransmission(_) => {
                // −ln(1 + ratio), in a form that cannot overflow.
                let log_ratio = 2.0 * defect.ln();
                0.0 - (log_ratio.max(0.0) + (-log_ratio.abs()).exp().ln_1p())
            }
        }
    }
}

#[multiversion(targets("x86_64+avx512f+avx512dq", "x86_64+avx2+fma"))]
fn defects_in_lanes<N: LaneFloat>(
    quantity: Quantity,
    products: &TransferLanes,
    sites: &[Site<N>; 3],
    energies: &[f64; LANES],
) -> [Defect; LANES] {
    let mut defects = [Defect::default(); LANES];
    for (lane, defect) in defects.iter_mut().enumerate() {
        *defect = quantity.defect(&products.get(lane), sites, energies[lane]);
    }
    defects
}

fn agree(coarse: f64, fine: f64) -> bool {
    fine.is_finite() && (coarse - fine).abs() <= 1e-6 * fine.abs().max(1.0)
}

impl Chain {
    /// The Lyapunov exponent ln‖M‖/N at each energy, in O(log N) for each.
    ///
    /// M is the product of the N matrices \[\[(E − v)/t, −1/t\], \[t, 0\]\] of the sites, and the norm
    /// is the spectral one. The error of ln‖M‖ is estimated, from two precisions, to be below 10⁻¹²
    /// times the larger of 1 and itself.
    ///
    /// # Errors
    /// If an energy is not finite, N is 0 or has more than [`MAX_TRANSPORT_SIZE_BITS`] bits, or
    /// memory runs out. [`Error::Undecided`] if no two precisions agree.
    ///
    /// ```
    /// use cap_spectra::{Chain, Model, Preset};
    ///
    /// // In the uniform chain it is 0 in the band, and acosh(E/2) above it.
    /// let chain = Chain::new(Preset::Paper.set().orbit()?, 0, 10u64.pow(18), &Model::new())?;
    /// let exponents = chain.lyapunov(&[1.5, 3.0])?;
    /// assert!(exponents[0] < 1e-18 && (exponents[1] - 1.5f64.acosh()).abs() < 1e-14);
    /// # Ok::<(), cap_spectra::Error>(())
    /// ```
    pub fn lyapunov(&self, energies: &[f64]) -> Result<Vec<f64>> {
        self.check_energies(energies)?;
        let mut exponents = self.logarithms(Quantity::LogNorm, energies)?;
        let size = self.size().to_f64().expect("an integer has a nearest float");
        exponents.iter_mut().for_each(|exponent| *exponent /= size);
        Ok(exponents)
    }

    /// The natural logarithm of the transmission at each energy, in O(log N) for each.
    ///
    /// The chain lies between two leads with the energy 0 and the hopping 1, and the two bonds to
    /// them have the hopping 1. Where |E| ≥ 2 the leads carry nothing, and the value is −∞. The
    /// error is estimated, from two precisions, to be below 10⁻¹² times the larger of 1 and the
    /// value's size.
    ///
    /// # Errors
    /// If an energy is not finite, N is 0 or has more than [`MAX_TRANSPORT_SIZE_BITS`] bits, or
    /// memory runs out. [`Error::Undecided`] if no two precisions agree.
    ///
    /// ```
    /// use cap_spectra::{Chain, Letter, Model, Preset};
    ///
    /// // One site of energy v lets 4/(4 + v²) through at E = 0.
    /// let model = Model::new().with_onsite(Letter::A, 2)?;
    /// let chain = Chain::new(Preset::Fibonacci.set().orbit()?, 0, 1, &model)?;
    /// let logarithms = chain.log_transmission(&[0.0, 2.5])?;
    /// assert!((logarithms[0].exp() - 0.5).abs() < 1e-15);
    /// assert_eq!(logarithms[1], f64::NEG_INFINITY);
    /// # Ok::<(), cap_spectra::Error>(())
    /// ```
    pub fn log_transmission(&self, energies: &[f64]) -> Result<Vec<f64>> {
        self.check_energies(energies)?;
        let last = self.last_letter.expect("the chain has a site");
        self.logarithms(Quantity::LogTransmission(last), energies)
    }

    fn logarithms(&self, quantity: Quantity, energies: &[f64]) -> Result<Vec<f64>> {
        if self.size().bits() > MAX_TRANSPORT_SIZE_BITS {
            let what = "the bits in the size of a chain, for transport,";
            return Err(Error::limit(what, MAX_TRANSPORT_SIZE_BITS, "use a shorter chain"));
        }
        let coarse_sites: [Site<f64>; 3] = Site::of_letters(self.model(), 128)?;
        let fine_sites: [Site<DoubleDouble>; 3] = Site::of_letters(self.model(), 128)?;
        let floats_suffice = self.size().bits() <= 64 && self.has_moderate_model();

        let mut values = memory::zeros(energies.len())?;
        let task = Task::start("energies", Some(energies.len() as u64));
        fill_in_pieces(&task, &mut values, PIECE_LENGTH, |offset, piece| {
            let mut slots = vec![TransferLanes::default(); self.grammar.program().slot_count()];
            for (values, energies) in piece.chunks_mut(LANES).zip(energies[offset..].chunks(LANES))
            {
                // Spare lanes repeat the last energy.
                let lanes = std::array::from_fn(|lane| energies[lane.min(energies.len() - 1)]);
                let products = products_in_lanes(&self.grammar, &coarse_sites, &lanes, &mut slots);
                let coarse = defects_in_lanes(quantity, products, &coarse_sites, &lanes);
                let products = products_in_lanes(&self.grammar, &fine_sites, &lanes, &mut slots);
                let fine = defects_in_lanes(quantity, products, &fine_sites, &lanes);
                for (lane, value) in values.iter_mut().enumerate() {
                    let (energy, coarse, fine) = (lanes[lane], coarse[lane], fine[lane]);
                    if matches!(quantity, Quantity::LogTransmission(_)) && energy.abs() >= 2.0 {
                        *value = f64::NEG_INFINITY;
                        continue;
                    }
                    *value = quantity.value(fine);
                    let is_usable = floats_suffice && energy.abs() < MODERATE;
                    let agrees = fine.is_near(coarse) || agree(quantity.value(coarse), *value);
                    if !(is_usable && agrees) {
                        *value =
                            self.refined(quantity, energy, is_usable.then_some(*value), &task)?;
                    }
                }
                task.advance(values.len() as u64)?;
            }
            Ok(())
        })?;
        Ok(values)
    }

    fn has_moderate_model(&self) -> bool {
        self.letters.iter().all(|&letter| {
            let hopping = self.model().hopping_parameter(letter).float.abs();
            let onsite = self.model().onsite_parameter(letter).float.abs();
            (1.0 / MODERATE..MODERATE).contains(&hopping) && onsite < MODERATE
        })
    }

    /// The value at the first precision that agrees with the one before it.
    fn refined(
        &self,
        quantity: Quantity,
        energy: f64,
        mut coarse: Option<f64>,
        task: &Task,
    ) -> Result<f64> {
        cov_mark::hit!(transport_repeated_in_more_bits);
        for precision in rising_precisions(self.size().bits() as u32 + 160) {
            task.advance(0)?;
            let sites: [Site<Wide>; 3] = Site::of_letters(self.model(), precision)?;
            let product = wide_product(&self.grammar, &sites, energy)?;
            let fine = quantity.value(quantity.defect(&product, &sites, energy));
            if coarse.is_some_and(|coarse| agree(coarse, fine)) {
                return Ok(fine);
            }
            coarse = Some(fine);
        }
        Err(Error::Undecided { question: format!("the transport at {energy}") })
    }
}
