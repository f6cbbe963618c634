//! Spline wavelets that are orthonormal in the samples' own inner product, Σ wᵢ f(xᵢ) g(xᵢ). See
//! "Wavelets with no set" in docs/methods.md.
//!
//! Bernuau's wavelets are orthogonal in L², which weighs a sample by the gaps beside it. Where the
//! gaps are uneven, the spline through noisy samples swings widely between them, its details are
//! large, and dropping some of them moves the samples by more than the noise. Here the nested
//! spline spaces are the same, but the whole transform is a product of plane rotations. So white
//! noise stays white, and dropping details changes the samples by exactly their size, on any sites
//! and at any order.

mod cascade;
mod gaps;
mod noise;
mod shrink;
mod space;
mod step;
mod window;

use cap_sets::arith::memory;
pub(crate) use cascade::{analyze, synthesize};
pub(crate) use gaps::{Gap, wide_gaps};
pub(crate) use noise::{NORMAL_MEDIAN, estimate_noise, quantisation_step};
pub(crate) use shrink::Shrinker;
pub(crate) use space::{SplineSpace, Thinning};

use crate::Result;

/// Values at sites in increasing order, of which there are more than the order of the splines.
#[derive(Clone, Copy)]
pub(crate) struct Samples<'a> {
    pub(crate) sites: &'a [f64],
    pub(crate) values: &'a [f64],
    /// How many readings each value is the mean of, unless that is 1 throughout.
    pub(crate) readings: Option<&'a [u32]>,
}

impl Samples<'_> {
    /// What a value is multiplied by, so that its noise is that of one reading.
    #[inline]
    fn scale(&self, sample: usize) -> f64 {
        self.readings.map_or(1.0, |readings| f64::from(readings[sample]).sqrt())
    }

    fn scaled_values(&self) -> Result<Vec<f64>> {
        let scaled = self.values.iter().enumerate().map(|(sample, y)| y * self.scale(sample));
        Ok(memory::collect(scaled)?)
    }
}

/// Gives a list a length. Its entries are left over from its last use, or are the default.
fn resize<T: Clone + Default>(list: &mut Vec<T>, len: usize) -> Result<()> {
    memory::reserve(list, len.saturating_sub(list.len()))?;
    list.resize(len, T::default());
    Ok(())
}

/// Replaces a list by so many zeros.
fn reset(list: &mut Vec<f64>, len: usize) -> Result<()> {
    list.clear();
    resize(list, len)
}

/// Calls a function whose constant parameter is the order, which has been checked.
macro_rules! at_order {
    ($order:expr, $function:ident $arguments:tt) => {
        match $order {
            1 => $function::<1> $arguments,
            2 => $function::<2> $arguments,
            3 => $function::<3> $arguments,
            4 => $function::<4> $arguments,
            5 => $function::<5> $arguments,
            6 => $function::<6> $arguments,
            7 => $function::<7> $arguments,
            8 => $function::<8> $arguments,
            order => unreachable!("the order {order} was not checked"),
        }
    };
}
use at_order;
