//! Finding every peak above an intensity. See "Diffraction" in docs/methods.md.
//!
//! A peak is strong only if its k* is small, and k*(η − ε) = pη − q. So the pairs (p, q) that could
//! reach an intensity are the points of a dual cut-and-project set, with ε and η swapped and a
//! window around 0. They come in the order of k, and only they are tried.

use std::cmp::Ordering;
use std::f64::consts::PI;

use cap_arith::{BigRational, End, Interval, Real, Task, memory};
use num_traits::ToPrimitive;

use super::{Diffraction, Peak, TIE};
use crate::limits::MAX_LISTED_POINTS;
use crate::{CutProjectSet, Error, Result};

/// The wave numbers from one to another, both included.
enum Range {
    One(Real),
    Between(Interval),
}

impl Range {
    fn new([low, high]: &[Real; 2]) -> Result<Self> {
        match low.compare(high)? {
            Ordering::Less => {
                Ok(Self::Between(Interval::new(low, high, (End::Closed, End::Closed))?))
            }
            Ordering::Equal => Ok(Self::One(low.clone())),
            Ordering::Greater => {
                Err(Error::invalid(high, "the greatest wave number is below the least; raise it"))
            }
        }
    }
}

impl Diffraction {
    /// No peak has a larger amplitude than this, which k* = 0 has if the weights have one sign.
    fn greatest_amplitude(&self) -> f64 {
        self.pieces.iter().map(|piece| piece.height.abs()).sum()
    }

    /// A bound on |q − pη| for the peaks that reach an amplitude, or `None` if none does.
    fn star_bound(&self, amplitude: f64) -> Option<f64> {
        if amplitude >= self.greatest_amplitude() {
            return None;
        }
        // By parts, the integral is at most the weights' total variation over 2π|k*|.
        let variation: f64 = self.pieces.iter().map(|piece| 2.0 * piece.weight.abs()).sum();
        // For one piece sin²t/t² ≤ 1/(1 + t²/3), which is sharper near the top.
        let share = amplitude / self.greatest_amplitude();
        let sharpening = match self.pieces.len() {
            1 => (3.0 * (1.0 - share * share)).sqrt().min(1.0),
            _ => 1.0,
        };
        Some((sharpening * variation / (2.0 * PI * amplitude)).max(f64::MIN_POSITIVE))
    }

    /// Every peak in a range of k that [reaches](Peak::reaches) an intensity, by increasing k.
    ///
    /// The time follows the number of peaks: with equal weights, over half of the pairs (p, q)
    /// that are tried succeed.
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
        let Some(bound) = self.star_bound(min_intensity.sqrt() * (1.0 - 10.0 * TIE)) else {
            return Ok(Vec::new());
        };
        let advice = "raise the least intensity, or shorten the range of k";
        let too_many = || Error::limit("the peaks to try", MAX_LISTED_POINTS, advice);
        let bound = Real::from(BigRational::from_float(bound).ok_or_else(too_many)?);
        let (eps, eta) = (self.set.eps(), self.set.eta());
        let window = Interval::closed_open(-&bound, bound)?;
        let dual = CutProjectSet::new(eta.clone(), eps.clone(), window)?;
        // Its point (a, b) = (q, −p) stands at k(η − ε).
        let range = range.scaled(&(eta - eps))?;
        let count = dual.count(&range)?.to_usize().filter(|&count| count <= MAX_LISTED_POINTS);
        let task = Task::start("peaks to try", Some(count.ok_or_else(too_many)? as u64));

        let mut bits = 0;
        for point in dual.points_in(&range)? {
            task.advance(0)?;
            bits = bits.max(point.a().bits()).max(point.b().bits());
        }
        let amplitudes = self.amplitudes(bits)?;
        let mut peaks = Vec::new();
        for point in dual.points_in(&range)? {
            task.advance(1)?;
            let peak = self.peak_from(&amplitudes, -point.b(), point.a().clone());
            if peak.reaches(min_intensity) {
                memory::reserve(&mut peaks, 1)?;
                peaks.push(peak);
            }
        }
        if eta.compare(eps)?.is_lt() {
            peaks.reverse();
        }
        Ok(peaks)
    }

    /// As [`peaks`](Self::peaks), for k from `low` to `high` with both included. They may be equal.
    ///
    /// # Errors
    /// If `high` is below `low`, or too many pairs would be tried. Unless the two are equal, the
    /// intensity must be positive and finite.
    pub fn peaks_between(&self, ends: &[Real; 2], min_intensity: f64) -> Result<Vec<Peak>> {
        match Range::new(ends)? {
            Range::Between(range) => self.peaks(&range, min_intensity),
            Range::One(k) => Ok(self
                .peak_at(&k)?
                .into_iter()
                .filter(|peak| peak.reaches(min_intensity))
                .collect()),
        }
    }

    /// The strongest peak with k from `low` to `high`, which tells what threshold would show any.
    /// It is `None` if there is no intensity at all: the weights are 0, or the range is one k at
    /// which the amplitude is.
    ///
    /// # Errors
    /// If `high` is below `low`. If the range is so long that too many pairs would be tried, or so
    /// short that its intensities are below the least float.
    ///
    /// ```
    /// use cap_sets::{Diffraction, Preset};
    ///
    /// let pattern = Diffraction::new(&Preset::Fibonacci.set())?;
    /// let peak = pattern.strongest(&[1.into(), 2.into()])?.unwrap();
    /// assert_eq!((peak.p(), peak.q()), (&2.into(), &3.into()));
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn strongest(&self, ends: &[Real; 2]) -> Result<Option<Peak>> {
        let range = match Range::new(ends)? {
            _ if self.pieces.is_empty() => return Ok(None),
            Range::One(k) => {
                return Ok(self.peak_at(&k)?.filter(|peak| peak.amplitude() != [0.0; 2]));
            }
            Range::Between(range) => range,
        };
        // Each threshold has a few times as many pairs to try as the one before. So the first that
        // shows a peak shows few, and all those before it cost about as much again.
        let near_the_top = (1..=12).rev().map(|digits| 1.0 - 10f64.powi(-digits));
        let falling = std::iter::successors(Some(0.5), |share| Some(share / 16.0));
        let thresholds =
            near_the_top.chain(falling).map(|share| share * self.greatest_amplitude().powi(2));
        for threshold in thresholds.take_while(|threshold| threshold.is_normal()) {
            let peaks = self.peaks(&range, threshold)?.into_iter();
            if let Some(peak) = peaks.max_by(|x, y| x.intensity().total_cmp(&y.intensity())) {
                return Ok(Some(peak));
            }
        }
        let advice = "lengthen the range of k, or scale the weights up";
        Err(Error::limit("the zeros that start an intensity", -f64::MIN_10_EXP, advice))
    }
}
