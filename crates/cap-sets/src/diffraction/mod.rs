//! Bragg peaks.
//!
//! For k = (q − pε)/(η − ε) and k* = p − k, the number kx + k*x* is an integer at every lattice
//! point. So a sum of exp(−2πikx) over the set is one of exp(2πik*x*) over its stars, which fill
//! the window evenly: the amplitude is a Fourier integral over the window.

mod amplitude;
mod search;

use std::f64::consts::PI;
use std::sync::Arc;

use amplitude::{Amplitudes, Piece};
use cap_arith::{BigInt, Interval, IntoInteger, Real};

use crate::limits::MAX_INDEX_BITS;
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
    /// The first index p of the wave number k = (q − pε)/(η − ε).
    pub fn p(&self) -> &BigInt {
        &self.p
    }

    /// The second index q of the wave number k = (q − pε)/(η − ε).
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
    /// The pattern of equal scatterers, with the weight 1 at each point.
    ///
    /// # Errors
    /// If the density exceeds 10¹⁵⁰.
    pub fn new(set: &CutProjectSet) -> Result<Self> {
        Self::weighted(set, [1.0; 3])
    }

    /// The pattern with weights for A, B and C. A point has that of the gap on its right.
    ///
    /// # Errors
    /// Unless each weight times the density is finite, and at most 10¹⁵⁰ in size.
    pub fn weighted(set: &CutProjectSet, weights: [f64; 3]) -> Result<Self> {
        let scale = (set.eta() - set.eps()).recip()?;
        let mut parts: Vec<(Interval, f64)> = Vec::new();
        for letter in Letter::ALL {
            let Some(mut part) = set.half_open_map().piece(letter) else { continue };
            let weight = weights[letter.index()];
            // Neighbours with one weight are joined, so that no rounded terms need cancel.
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

    /// The set whose pattern it is.
    pub fn set(&self) -> &CutProjectSet {
        &self.set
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
    ///
    /// ```
    /// use cap_sets::{Diffraction, Preset};
    ///
    /// // The central peak has the square of the density, which is 1/√5.
    /// let centre = Diffraction::new(&Preset::Fibonacci.set())?.peak(0, 0)?;
    /// assert!((centre.intensity() - 0.2).abs() < 1e-15);
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn peak(&self, p: impl IntoInteger, q: impl IntoInteger) -> Result<Peak> {
        let (p, q) = (p.into_integer(), q.into_integer());
        Ok(self.peak_from(&self.amplitudes(p.bits().max(q.bits()))?, p, q))
    }

    /// The peak at a wave number, or `None` if that is proved to be outside the Fourier module.
    ///
    /// # Errors
    /// If it is undecided whether k is in the module, as it may be unless k, ε and η are algebraic.
    pub fn peak_at(&self, k: &Real) -> Result<Option<Peak>> {
        let point =
            self.set.internal_module().point_of(&(k * (self.set.eta() - self.set.eps())))?;
        point.map(|point| self.peak(-point.b(), point.a().clone())).transpose()
    }
}
