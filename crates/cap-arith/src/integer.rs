//! Integer routines. Large gcds and square roots go through dashu, whose algorithms are
//! about ten times as fast as num-bigint's.

use std::cmp::Ordering;
use std::sync::LazyLock;

use dashu_int::ops::{Gcd, SquareRoot};
use dashu_int::{IBig, UBig};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Trial division stops here, so a cofactor below its square is prime.
pub(crate) const TRIAL_BOUND: u32 = 1 << 10;

static SMALL_PRIMES: LazyLock<Vec<u32>> =
    LazyLock::new(|| (2..TRIAL_BOUND).filter(|&n| is_prime(n.into())).collect());

pub(crate) fn is_prime(n: u64) -> bool {
    n >= 2 && (2..=n.isqrt()).all(|k| !n.is_multiple_of(k))
}

fn to_dashu_magnitude(n: &BigInt) -> UBig {
    UBig::from_le_bytes(&n.magnitude().to_bytes_le())
}

fn from_dashu_magnitude(n: &UBig) -> BigInt {
    BigUint::from_bytes_le(&n.to_le_bytes()).into()
}

pub(crate) fn to_dashu(n: &BigInt) -> IBig {
    IBig::from_le_bytes(&n.to_signed_bytes_le())
}

pub(crate) fn from_dashu(n: &IBig) -> BigInt {
    BigInt::from_signed_bytes_le(&n.to_le_bytes())
}

pub(crate) fn sign(n: &BigInt) -> Ordering {
    n.sign().cmp(&Sign::NoSign)
}

pub(crate) fn gcd(x: &BigInt, y: &BigInt) -> BigInt {
    let (small, large) = if x.bits() <= y.bits() { (x, y) } else { (y, x) };
    match small.magnitude().to_u64() {
        Some(0) => large.abs(),
        Some(1) => BigInt::one(),
        Some(word) => {
            let rest = (large.magnitude() % word).to_u64().expect("it is below the word");
            Integer::gcd(&word, &rest).into()
        }
        None => from_dashu_magnitude(&to_dashu_magnitude(x).gcd(to_dashu_magnitude(y))),
    }
}

pub(crate) fn lcm(x: &BigInt, y: &BigInt) -> BigInt {
    x / gcd(x, y) * y
}

/// Pairwise coprime integers > 1, of whose powers each of the given integers > 1 is a product.
pub(crate) fn coprime_base(integers: impl IntoIterator<Item = BigInt>) -> Vec<BigInt> {
    let mut pending: Vec<BigInt> = integers.into_iter().collect();
    let mut coprime: Vec<BigInt> = Vec::new();
    while let Some(next) = pending.pop() {
        let mut divisors = coprime.iter().map(|other| gcd(&next, other)).enumerate();
        let Some((position, common)) = divisors.find(|(_, common)| !common.is_one()) else {
            coprime.push(next);
            continue;
        };
        for mut rest in [next, coprime.swap_remove(position)] {
            remove_factor(&mut rest, &common);
            pending.extend((!rest.is_one()).then_some(rest));
        }
        pending.push(common);
    }
    coprime
}

/// At least Euler's φ(n), for n > 0: only its small primes are counted.
pub(crate) fn totient_bound(n: &BigInt) -> BigInt {
    let (factors, _) = small_factors(n);
    factors.into_iter().fold(n.clone(), |count, (prime, _)| count / prime * (prime - 1))
}

/// log₂|n|, to a relative 2⁻⁵⁰. It is −∞ for 0.
pub(crate) fn log2(n: &BigInt) -> f64 {
    let dropped = n.bits().saturating_sub(64);
    let leading = (n.magnitude() >> dropped).to_u64().expect("64 bits are left");
    (leading as f64).log2() + dropped as f64
}

/// ⌊√|n|⌋.
pub(crate) fn sqrt(n: &BigInt) -> BigInt {
    match n.magnitude().to_u128() {
        Some(small) => small.isqrt().into(),
        None => from_dashu_magnitude(&to_dashu_magnitude(n).sqrt()),
    }
}

/// ⌊|n|^(1/k)⌋.
pub(crate) fn root(n: &BigInt, k: u32) -> BigInt {
    if k == 2 { sqrt(n) } else { n.magnitude().nth_root(k).into() }
}

/// The k-th root of n ≥ 0, if it is an integer.
pub(crate) fn exact_root(n: &BigInt, k: u32) -> Option<BigInt> {
    Some(root(n, k)).filter(|candidate| candidate.pow(k) == *n)
}

/// The prime powers below [`TRIAL_BOUND`] in n > 0, and the cofactor.
pub(crate) fn small_factors(n: &BigInt) -> (Vec<(u32, u64)>, BigInt) {
    let mut rest = n.clone();
    let mut factors = Vec::new();
    for &prime in SMALL_PRIMES.iter() {
        if rest.to_u32().is_some_and(|rest| rest < prime * prime) {
            break;
        }
        let count = remove_factor(&mut rest, &prime.into());
        if count > 0 {
            factors.push((prime, count));
        }
    }
    (factors, rest)
}

/// Divides n ≠ 0 by the factor > 1 as often as possible, and tells how often.
pub(crate) fn remove_factor(n: &mut BigInt, factor: &BigInt) -> u64 {
    if !(&*n % factor).is_zero() {
        return 0;
    }
    *n /= factor;
    // Squaring keeps a multiplicity of a million to a few dozen divisions.
    let mut count = 1 + 2 * remove_factor(n, &(factor * factor));
    if (&*n % factor).is_zero() {
        *n /= factor;
        count += 1;
    }
    count
}

/// (s, d) with n = s²d > 0, where d is 1 or no square, and has no small square factor.
pub(crate) fn split_square(n: &BigInt) -> (BigInt, BigInt) {
    let (factors, rest) = small_factors(n);
    let (mut outside, mut inside) = match exact_root(&rest, 2) {
        Some(root) => (root, BigInt::one()),
        None => (BigInt::one(), rest),
    };
    for (prime, count) in factors {
        outside *= num_traits::pow(BigInt::from(prime), (count / 2) as usize);
        if count % 2 == 1 {
            inside *= prime;
        }
    }
    (outside, inside)
}

/// ⌊n · 2^shift⌋.
pub(crate) fn shift_floor(n: &BigInt, shift: i64) -> BigInt {
    if shift >= 0 { n << shift.unsigned_abs() } else { n >> shift.unsigned_abs() }
}

/// ⌈n · 2^shift⌉.
pub(crate) fn shift_ceil(n: &BigInt, shift: i64) -> BigInt {
    -shift_floor(&-n, shift)
}
