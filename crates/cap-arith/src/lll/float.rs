//! Reduction in floating point, for some dozens of vectors. It is fast, and guarantees nothing.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::monitor::checkpoint;
use crate::rounding::dyadic_to_f64;

/// The values are fed in by so many bits at a time, which floats can follow.
const FED_BITS: u64 = 16;

/// Rounding could make the swaps go round in circles.
const MAX_STEPS: usize = 1 << 16;

/// The factors of a combination of the values that cancels to their last bits, far better than
/// chance allows. The caller must check it.
pub(crate) fn likely_relation(values: &[BigInt]) -> Option<Vec<BigInt>> {
    let count = values.len();
    let total_bits = values.iter().map(BigInt::bits).max()?;
    // Each row is the factors, and then their combination of the whole values.
    let mut rows: Vec<Vec<BigInt>> = (values.iter().enumerate())
        .map(|(place, value)| {
            (0..count).map(|other| u8::from(other == place).into()).chain([value.clone()]).collect()
        })
        .collect();
    // The last feeds are left out, as there every short row cancels by chance.
    for feed in (4..total_bits / FED_BITS).rev() {
        checkpoint().ok()?;
        let scale = rows.iter().flat_map(|row| &row[..count]).map(BigInt::bits).max()? as i64;
        let as_floats = |row: &Vec<BigInt>| -> Vec<f64> {
            let factors = row[..count].iter().map(|factor| dyadic_to_f64(factor, -scale));
            factors.chain([dyadic_to_f64(&row[count], -scale - (feed * FED_BITS) as i64)]).collect()
        };
        let change = reduce(rows.iter().map(as_floats).collect())?;
        rows = change.iter().map(|weights| combined(weights, &rows)).collect();
        let factor_bits = rows[0][..count].iter().map(BigInt::bits).max()?;
        if rows[0][count].bits() <= factor_bits + 8 {
            rows[0].truncate(count);
            return Some(rows.swap_remove(0));
        }
    }
    None
}

fn combined(weights: &[f64], rows: &[Vec<BigInt>]) -> Vec<BigInt> {
    let mut total = vec![BigInt::zero(); rows[0].len()];
    for (&weight, row) in weights.iter().zip(rows).filter(|(weight, _)| **weight != 0.0) {
        for (entry, other) in total.iter_mut().zip(row) {
            *entry += other * weight as i64;
        }
    }
    total
}

fn dot(x: &[f64], y: &[f64]) -> f64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

fn subtract(x: &mut [f64], multiple: f64, y: &[f64]) {
    x.iter_mut().zip(y).for_each(|(x, y)| *x -= multiple * y);
}

/// The integer change of basis that reduces the vectors, or `None` if floats lose track.
fn reduce(mut basis: Vec<Vec<f64>>) -> Option<Vec<Vec<f64>>> {
    let count = basis.len();
    let mut change: Vec<Vec<f64>> =
        (0..count).map(|row| (0..count).map(|column| f64::from(row == column)).collect()).collect();
    // The Gram–Schmidt vectors of the reduced part, with their squared lengths.
    let mut orthogonal: Vec<(Vec<f64>, f64)> = Vec::new();
    for _ in 0..MAX_STEPS {
        let next = orthogonal.len();
        if next == count {
            let is_exact = change.iter().flatten().all(|weight| weight.abs() < 2f64.powi(52));
            return is_exact.then_some(change);
        }
        for (earlier, (direction, square)) in orthogonal.iter().enumerate().rev() {
            let multiple = (dot(&basis[next], direction) / square).round();
            if multiple != 0.0 {
                for rows in [&mut basis, &mut change] {
                    let (before, after) = rows.split_at_mut(next);
                    subtract(&mut after[0], multiple, &before[earlier]);
                }
            }
        }
        let mut rest = basis[next].clone();
        // Its squared length, once it is orthogonal to all but the last of the earlier vectors.
        let mut square_if_swapped = 0.0;
        for (direction, square) in &orthogonal {
            square_if_swapped = dot(&rest, &rest);
            let multiple = dot(&rest, direction) / square;
            subtract(&mut rest, multiple, direction);
        }
        if orthogonal.pop_if(|(_, square)| square_if_swapped < 0.9 * *square).is_some() {
            basis.swap(next, next - 1);
            change.swap(next, next - 1);
        } else {
            let square = Some(dot(&rest, &rest)).filter(|square| square.is_normal())?;
            orthogonal.push((rest, square));
        }
    }
    None
}
