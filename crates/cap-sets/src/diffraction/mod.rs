//! Bragg peaks.
//!
//! For k = (q − pε)/(η − ε) and k* = p − k, the number kx + k*x* is an integer at every lattice
//! point. So a sum of exp(−2πikx) over the set is one of exp(2πik*x*) over its stars, which fill
//! the window evenly: the amplitude is a Fourier integral over the window.

mod amplitude;

use std::f64::consts::PI;
use std::sync::Arc;

use amplitude::{Amplitudes, Piece};
use cap_arith::{BigInt, BigRational, Interval, IntoInteger, Real};
use num_traits::ToPrimitive;

use crate::limits::{MAX_INDEX_BITS, MAX_LISTED_POINTS};
use crate::{CutProjectSet, Error, Letter, Result};

/// A peak this near to a threshold, relatively, counts as reaching it. So rounding loses no tie.
const TIE: f64 = 1e-13;
/// Larger amplitudes have no square among the floats.
const MAX_AMPLITUDE: f64 = 1e150;

/// The diffraction pattern of a set: the limits of (1/R) Σ w(x) exp(−2πikx) over the points in
/// \[0, R). They vanish except on the Fourier module.
///
/// ```
/// use cap_sets::{Diffraction, Preset};
///
/// let pattern = Diffraction::new(&Preset::Fibonacci.set())?;
/// let peaks = pattern.peaks(&"(0,2]".parse()?, 0.19)?;
/// assert_eq!((peaks[0].p(), peaks[0].q()), (&2.into(), &3.into()));
/// assert_eq!(peaks[0].k().to_string(), "(5+2*sqrt(5))/5");
/// assert!((peaks[0].intensity() - 0.192773197386).abs() < 1e-12);
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Diffraction {
    set: CutProjectSet,
    basis: Arc<[Real; 2]>,
    pieces: Vec<Piece>,
}

/// The amplitude at one wave number of the Fourier module.
///
/// Its phases are reduced exactly, so for any p and q its error is a few units in the last place
/// of the largest term: one term with equal weights, and otherwise one for each letter.
#[derive(Clone, Debug, PartialEq)]
pub struct Peak {
    p: BigInt,
    q: BigInt,
    basis: Arc<[Real; 2]>,
    amplitude: [f64; 2],
}

impl Peak {
    /// p.
    pub fn p(&self) -> &BigInt {
        &self.p
    }

    /// q.
    pub fn q(&self) -> &BigInt {
        &self.q
    }

    /// The wave number k = (q − pε)/(η − ε), in turns for each unit of length.
    pub fn k(&self) -> Real {
        &self.basis[0] * &self.p + &self.basis[1] * &self.q
    }

    /// k* = p − k. The peak is strong where this is small.
    pub fn k_star(&self) -> Real {
        -self.k() + &self.p
    }

    /// The real and the imaginary part of the amplitude.
    pub fn amplitude(&self) -> [f64; 2] {
        self.amplitude
    }

    /// The squared modulus of the amplitude.
    pub fn intensity(&self) -> f64 {
        self.amplitude[0].powi(2) + self.amplitude[1].powi(2)
    }

    /// The argument of the amplitude, in (−π, π].
    pub fn phase(&self) -> f64 {
        let phase = self.amplitude[1].atan2(self.amplitude[0]);
        if phase <= -PI { PI } else { phase + 0.0 }
    }

    /// Whether its intensity is at least this, or short of it only by rounding.
    pub fn reaches(&self, intensity: f64) -> bool {
        self.intensity() >= intensity * (1.0 - TIE)
    }
}

impl Diffraction {
    /// With the weight 1 at each point.
    ///
    /// # Errors
    /// If the density exceeds 10¹⁵⁰.
    pub fn new(set: &CutProjectSet) -> Result<Self> {
        Self::weighted(set, [1.0; 3])
    }

    /// With the weights for A, B and C. A point has that of the gap on its right.
    ///
    /// # Errors
    /// Unless each weight times the density is finite, and at most 10¹⁵⁰ in size.
    pub fn weighted(set: &CutProjectSet, weights: [f64; 3]) -> Result<Self> {
        let scale = (set.eta() - set.eps()).recip()?;
        let (map, mut parts) = (set.half_open_map(), Vec::<(Interval, f64)>::new());
        for letter in Letter::ALL {
            let (Some(mut part), weight) = (map.piece(letter), weights[letter.index()]) else {
                continue;
            };
            if let Some((before, _)) = parts.pop_if(|(_, other)| *other == weight) {
                part = Interval::closed_open(before.left(), part.right())?;
            }
            parts.push((part, weight));
        }
        let piece = |(part, weight): (Interval, f64)| {
            let height = weight * (part.length() * &scale).to_f64()?.abs();
            if height.is_nan() || height.abs() > MAX_AMPLITUDE {
                let rule = "a weight times the density must be finite, and at most 1e150 in size; scale it down";
                return Err(Error::invalid(&format!("the weight {weight:e}"), rule));
            }
            Ok(Piece { part, weight, height })
        };
        let pieces =
            parts.into_iter().filter(|part| part.1 != 0.0).map(piece).collect::<Result<_>>()?;
        Ok(Self { set: set.clone(), basis: Arc::new([-set.eps() * &scale, scale]), pieces })
    }

    /// The wave numbers of (p, q) = (1, 0) and (0, 1), which generate the Fourier module.
    pub fn fourier_module(&self) -> &[Real; 2] {
        &self.basis
    }

    fn amplitudes(&self, bits: u64) -> Result<Amplitudes> {
        if bits > MAX_INDEX_BITS {
            return Err(Error::limit("the bits in p or q", MAX_INDEX_BITS, "stay nearer to 0"));
        }
        Amplitudes::new(&self.pieces, [-&self.basis[0] + 1, -&self.basis[1]], bits)
    }

    fn peak_from(&self, amplitudes: &Amplitudes, p: BigInt, q: BigInt) -> Peak {
        Peak { amplitude: amplitudes.at(&p, &q), basis: self.basis.clone(), p, q }
    }

    /// The peak with these indices, however weak.
    ///
    /// # Errors
    /// If one has more than [`MAX_INDEX_BITS`] bits.
    pub fn peak(&self, p: impl IntoInteger, q: impl IntoInteger) -> Result<Peak> {
        let (p, q) = (p.into_integer(), q.into_integer());
        Ok(self.peak_from(&self.amplitudes(p.bits().max(q.bits()))?, p, q))
    }

    /// The peak at a wave number, or `None` if that is outside the Fourier module.
    ///
    /// # Errors
    /// If that is undecided.
    pub fn peak_at(&self, k: &Real) -> Result<Option<Peak>> {
        let point =
            self.set.internal_module().point_of(&(k * (self.set.eta() - self.set.eps())))?;
        point.map(|point| self.peak(-point.b(), point.a().clone())).transpose()
    }

    /// A bound on |q − pη| for the peaks that reach an amplitude, or `None` if none does.
    fn reach(&self, amplitude: f64) -> Option<f64> {
        let share = amplitude / self.pieces.iter().map(|piece| piece.height.abs()).sum::<f64>();
        // By parts, the integral is at most the weights' total variation over 2π|k*|.
        let variation: f64 = self.pieces.iter().map(|piece| 2.0 * piece.weight.abs()).sum();
        // For one piece sin²t/t² ≤ 1/(1 + t²/3), which is sharper near the top.
        let sharper = if self.pieces.len() == 1 {
            (3.0 * (1.0 - share * share)).sqrt().min(1.0)
        } else {
            1.0
        };
        (share < 1.0).then(|| (sharper * variation / (2.0 * PI * amplitude)).max(f64::MIN_POSITIVE))
    }

    /// Every peak in a range of k that [reaches](Peak::reaches) an intensity, by increasing k.
    ///
    /// The pairs (p, q) that could reach it are the points of a dual cut-and-project set, with ε
    /// and η swapped. Only those are tried, and with equal weights over half of them succeed.
    ///
    /// # Errors
    /// Unless the intensity is positive and finite, or if more than [`MAX_LISTED_POINTS`] pairs
    /// would be tried.
    pub fn peaks(&self, range: &Interval, min_intensity: f64) -> Result<Vec<Peak>> {
        if !(min_intensity > 0.0 && min_intensity.is_finite()) {
            let rule = "an intensity must be positive and finite, since the weak peaks are dense";
            return Err(Error::invalid(&min_intensity, rule));
        }
        // The margin covers the tie, and all the rounding in the bound.
        let Some(reach) = self.reach(min_intensity.sqrt() * (1.0 - 10.0 * TIE)) else {
            return Ok(Vec::new());
        };
        let advice = "raise the least intensity, or shorten the range of k";
        let too_many = || Error::limit("the peaks to try", MAX_LISTED_POINTS as u64, advice);
        let reach = Real::from(BigRational::from_float(reach).ok_or_else(too_many)?);
        let (eps, eta) = (self.set.eps(), self.set.eta());
        let dual =
            CutProjectSet::new(eta.clone(), eps.clone(), Interval::closed_open(-&reach, reach)?)?;
        // Its point (a, b) = (q, −p) stands at k(η − ε).
        let range = range.scaled(&(eta - eps))?;
        if dual.count(&range)?.to_usize().is_none_or(|count| count > MAX_LISTED_POINTS) {
            return Err(too_many());
        }
        let bits = dual.points_in(&range)?.map(|point| point.a().bits().max(point.b().bits()));
        let amplitudes = self.amplitudes(bits.max().unwrap_or(0))?;
        let tried = dual
            .points_in(&range)?
            .map(|point| self.peak_from(&amplitudes, -point.b(), point.a().clone()));
        let mut peaks: Vec<Peak> = tried.filter(|peak| peak.reaches(min_intensity)).collect();
        if eta.compare(eps)?.is_lt() {
            peaks.reverse();
        }
        Ok(peaks)
    }
}
