//! Reduction in exact integers, with its guarantee, for a few vectors.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

use crate::monitor::checkpoint;

/// The values are fed in by so many bits at a time.
const FED_BITS: u64 = 48;

/// The leading bits of a basis that steer one such step.
const STEERING_BITS: u64 = 2 * FED_BITS;

/// The Gram determinants d, from d₀ = 1, and the coefficients λᵢⱼ = dⱼ₊₁·μᵢⱼ: all integers.
fn orthogonalise(basis: &[Vec<BigInt>]) -> (Vec<BigInt>, Vec<Vec<BigInt>>) {
    let (mut d, mut lambda) = (vec![BigInt::one()], Vec::<Vec<BigInt>>::new());
    for (i, vector) in basis.iter().enumerate() {
        lambda.push(Vec::new());
        for (j, other) in basis[..=i].iter().enumerate() {
            let mut entry: BigInt = vector.iter().zip(other).map(|(x, y)| x * y).sum();
            for k in 0..j {
                entry = (&d[k + 1] * entry - &lambda[i][k] * &lambda[j][k]) / &d[k];
            }
            lambda[i].push(entry);
        }
        d.push(lambda[i][i].clone());
    }
    (d, lambda)
}

/// Reduces independent vectors. Those before the k-th are always reduced. The k-th is shortened by
/// whole multiples of them, and changes places with the one before if its part orthogonal to them
/// is too short (Lovász's condition). Each such swap shrinks a Gram determinant by a quarter.
fn reduce(mut basis: Vec<Vec<BigInt>>) -> Vec<Vec<BigInt>> {
    let mut k = 1;
    while k < basis.len() {
        let (d, mut lambda) = orthogonalise(&basis[..=k]);
        for j in (0..k).rev() {
            let multiple = (&lambda[k][j] * 2u8 + &d[j + 1]).div_floor(&(&d[j + 1] * 2u8));
            for rows in [&mut basis, &mut lambda] {
                let (earlier, later) = rows.split_at_mut(k);
                (later[0].iter_mut().zip(&earlier[j])).for_each(|(x, y)| *x -= &multiple * y);
            }
        }
        if (&d[k + 1] * &d[k - 1] + lambda[k][k - 1].pow(2)) * 4u8 < d[k].pow(2) * 3u8 {
            basis.swap(k, k - 1);
            k = (k - 1).max(1);
        } else {
            k += 1;
        }
    }
    basis
}

fn unit_vector(count: usize, place: usize) -> Vec<BigInt> {
    (0..count).map(|other| u8::from(other == place).into()).collect()
}

/// Of the vectors (m₁, …, mₙ, Σ mᵢvᵢ), one at most √2ⁿ⁻¹ times as long as the shortest. It is
/// `None` if the work is cancelled.
///
/// Reducing at once takes time cubic in the bits. So, as in Lehmer's gcd, short numbers choose
/// the steps first. They only change the basis: the bound comes from the last, exact reduction.
pub(crate) fn short_combination(values: &[BigInt]) -> Option<Vec<BigInt>> {
    let count = values.len();
    let basis = |multipliers: &[Vec<BigInt>], dropped: u64| -> Vec<Vec<BigInt>> {
        let vector = |row: &Vec<BigInt>| {
            let sum = row.iter().zip(values).map(|(m, v)| m * (v >> dropped)).sum();
            row.iter().cloned().chain([sum]).collect()
        };
        multipliers.iter().map(vector).collect()
    };
    let bits = |vector: &[BigInt]| vector.iter().map(BigInt::bits).max().unwrap_or(0);
    let mut multipliers: Vec<Vec<BigInt>> = (0..count).map(|i| unit_vector(count, i)).collect();
    for step in (0..bits(values) / FED_BITS).rev() {
        checkpoint().ok()?;
        let least = multipliers.iter().map(|row| bits(row)).min().unwrap_or(0);
        let unseen = least.saturating_sub(STEERING_BITS);
        let leading =
            basis(&multipliers, step * FED_BITS).into_iter().enumerate().map(|(i, row)| {
                unit_vector(count, i)
                    .into_iter()
                    .chain(row.into_iter().map(|x| x >> unseen))
                    .collect()
            });
        let combined = |change: &Vec<BigInt>| {
            let entry = |k: usize| change.iter().zip(&multipliers).map(|(c, m)| c * &m[k]).sum();
            (0..count).map(entry).collect()
        };
        multipliers = reduce(leading.collect()).iter().map(combined).collect();
    }
    Some(reduce(basis(&multipliers, 0)).swap_remove(0))
}
