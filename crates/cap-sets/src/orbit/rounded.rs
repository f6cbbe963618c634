//! Correctly rounded partial sums of steps along an orbit: positions, or stars.
//!
//! Sums are kept in 128-bit fixed point, with an error of at most one unit for each Δ₁ or Δ₂
//! taken. Each is split into a high part on a grid, where floats add exactly, and a small low
//! part. A value is rounded from both ends of its error bound: if they agree it is proved, and
//! otherwise it is computed exactly.

use cap_arith::{Real, Task, checkpoint};
use multiversion::multiversion;
use num_traits::ToPrimitive;

use super::blocks::{BlockProgress, Blocks};
use super::exchange::Cursor;
use crate::Result;
use crate::stream_copy::fill_by_blocks;

/// Bits of fixed point above and below the grid.
const HIGH_BITS: i64 = 52;
const LOW_BITS: i64 = 72;

/// Bounds, in units, the two truncations of low parts to 53 bits and the two float additions
/// among them: at most 2¹⁹ + 2¹⁹ + 2¹⁹ + 2²⁰.
const FLOAT_ERROR: u64 = 1 << 23;

/// Grids outside 2 to plus or minus this would leave the range of f64.
const MAX_GRID: i64 = 940;

/// A start, and what Δ₁ and Δ₂ add to it.
pub(crate) struct Progression<'a> {
    pub(crate) first: Real,
    pub(crate) steps: [&'a Real; 2],
    /// The least and the greatest value, or bounds on them.
    pub(crate) extremes: [Real; 2],
}

/// Returns whether every value is proved.
#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn round_block(
    out: &mut [f64],
    highs: &[f64],
    lows: &[f64],
    base: f64,
    below: f64,
    above: f64,
) -> bool {
    let mut difference = 0;
    for ((out, high), low) in out.iter_mut().zip(highs).zip(lows) {
        let exact = base + high;
        *out = exact + (low + below);
        difference |= out.to_bits() ^ (exact + (low + above)).to_bits();
    }
    difference == 0
}

impl Progression<'_> {
    /// Fills the buffer along the cursor's letters. `exact` gives the value at a place in it.
    pub(crate) fn fill(
        &self,
        mut cursor: Cursor,
        buffer: &mut [f64],
        task: &Task,
        exact: impl Fn(usize) -> Result<f64>,
    ) -> Result<()> {
        // Two floats a letter, on a tape five blocks long, should stay in the fastest cache.
        let length = Blocks::length_for(buffer.len() as u64, size_of::<f64>());
        let grid = self.magnitude(5 * length)? - HIGH_BITS;
        if grid.abs() > MAX_GRID {
            return self.fill_out_of_range(buffer, task, exact);
        }
        let fixed = |x: &Real| -> Result<i128> {
            Ok(x.to_fixed_point(LOW_BITS - grid)?.to_i128().expect("the grid bounds each value"))
        };
        let (first, second) = (fixed(self.steps[0])?, fixed(self.steps[1])?);
        let steps = [first, first + second, second];
        let blocks = Blocks::new(cursor.exchange, length);
        let sums = blocks.prefix_sums(0, |sum, letter| sum + steps[letter.index()]);

        let power = |exponent: i64| f64::from_bits(((exponent + 1023) as u64) << 52);
        let split = |x: i128| {
            let low = (x >> (LOW_BITS - 53)) as i64 & ((1 << 53) - 1);
            ((x >> LOW_BITS) as i64 as f64 * power(grid), low as f64 * power(grid - 53))
        };
        let (highs, lows): (Vec<f64>, Vec<f64>) = sums.iter().map(|&sum| split(sum)).unzip();
        let error = (FLOAT_ERROR + 2 * buffer.len() as u64) as f64 * power(grid - LOW_BITS);

        let mut value = fixed(&self.first)?;
        let mut progress = BlockProgress::new(task);
        let mut done = 0;
        fill_by_blocks(buffer, length, |out| {
            progress.count(out.len())?;
            let place = blocks.advance_by(&mut cursor, out.len());
            let (base, low) = split(value - sums[place.start]);
            let round = |out: &mut [f64], from: usize| {
                round_block(out, &highs[from..], &lows[from..], base, low - error, low + error)
            };
            if !round(out, place.start) {
                for (i, out) in out.iter_mut().enumerate() {
                    if !round(std::slice::from_mut(out), place.start + i) {
                        cov_mark::hit!(value_rounded_exactly);
                        checkpoint()?;
                        *out = exact(done + i)?;
                    }
                }
            }
            value += sums[place.end] - sums[place.start];
            done += out.len();
            Ok(())
        })
    }

    /// An e such that any value, plus twice any sum along the tape, is below 2^e.
    fn magnitude(&self, tape: usize) -> Result<i64> {
        let mut largest = i64::MIN / 2;
        let scaled_steps = self.steps.map(|x| (x, i64::from(tape.ilog2()) + 3));
        for (x, scale) in self.extremes.iter().map(|x| (x, 0)).chain(scaled_steps) {
            largest = largest.max(x.magnitude()?.map_or(largest, |bits| bits + scale));
        }
        // Magnitudes are within 4 bits, and two terms are added.
        Ok(largest + 5)
    }

    fn fill_out_of_range(
        &self,
        buffer: &mut [f64],
        task: &Task,
        exact: impl Fn(usize) -> Result<f64>,
    ) -> Result<()> {
        let (least, greatest) = (self.extremes[0].to_f64()?, self.extremes[1].to_f64()?);
        for (place, out) in buffer.iter_mut().enumerate() {
            task.advance(1)?;
            *out = if least.to_bits() == greatest.to_bits() { least } else { exact(place)? };
        }
        Ok(())
    }
}
