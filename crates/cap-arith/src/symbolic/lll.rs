//! Lattice reduction (Lenstra, Lenstra and Lovász) in exact integers, for two or three vectors.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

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

/// For n independent vectors, a lattice vector at most √2ⁿ⁻¹ times as long as the shortest.
pub(super) fn first_reduced_vector(mut basis: Vec<Vec<BigInt>>) -> Vec<BigInt> {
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
    basis.swap_remove(0)
}
