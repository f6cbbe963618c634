//! The minimal polynomial of the cosine of a rational multiple of π.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::Polynomial;
use crate::integer::is_prime;

/// Past this degree, reducing powers by the polynomial costs more than it saves.
const MAX_DEGREE: usize = 64;

/// For cos(π · angle) with the angle in (0, 1/2), if the degree is small.
pub(crate) fn cosine_polynomial(angle: &BigRational) -> Option<Polynomial> {
    // The cosine is the real part of a primitive root of unity of this order.
    let turns = angle / BigInt::from(2);
    let order = turns.denom().to_usize().filter(|&n| n <= 16 * MAX_DEGREE)?;
    let degree = (1..order).filter(|k| k.gcd(&order) == 1).count() / 2;
    if degree > MAX_DEGREE {
        return None;
    }
    // The cyclotomic polynomial is palindromic: over z^degree it is a sum of zᵏ + z⁻ᵏ = 2Tₖ(x).
    let half = cyclotomic_series(order, degree);
    let mut result = vec![BigInt::ZERO; degree + 1];
    result[0] = half[degree].clone();
    let (mut previous, mut current) = (vec![BigInt::from(2)], vec![0.into(), BigInt::from(2)]);
    for weight in half[..degree].iter().rev() {
        (result.iter_mut().zip(&current)).for_each(|(sum, c)| *sum += weight * c);
        let mut next = vec![BigInt::ZERO];
        next.extend(current.iter().map(|c| c * 2));
        (next.iter_mut().zip(&previous)).for_each(|(c, earlier)| *c -= earlier);
        previous = std::mem::replace(&mut current, next);
    }
    Some(Polynomial::new(result))
}

/// The n-th cyclotomic polynomial up to a degree, as the product of (1 − z^(n/k))^μ(k).
fn cyclotomic_series(n: usize, degree: usize) -> Vec<BigInt> {
    let mut series = vec![BigInt::ZERO; degree + 1];
    series[0] = 1.into();
    for k in (1..=n).filter(|&k| n.is_multiple_of(k)) {
        let primes: Vec<usize> =
            (2..=k).filter(|&p| k.is_multiple_of(p) && is_prime(p as u64)).collect();
        if primes.iter().product::<usize>() != k {
            continue;
        }
        let step = n / k;
        if primes.len().is_multiple_of(2) {
            for i in (step..=degree).rev() {
                series[i] = &series[i] - &series[i - step];
            }
        } else {
            for i in step..=degree {
                series[i] = &series[i] + &series[i - step];
            }
        }
    }
    series
}
