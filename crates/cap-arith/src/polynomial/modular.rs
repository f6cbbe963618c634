//! Polynomials modulo a prime below 2¹⁶, and their irreducible factors (Cantor and Zassenhaus).

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::ToPrimitive;

/// Coefficients below the prime, from the constant term up, with no leading zeros.
pub(super) type Residues = Vec<u64>;

/// Arithmetic modulo one odd prime.
#[derive(Clone, Copy)]
pub(super) struct PrimeField(pub(super) u64);

fn trimmed(mut coefficients: Residues) -> Residues {
    while coefficients.pop_if(|last| *last == 0).is_some() {}
    coefficients
}

impl PrimeField {
    pub(super) fn reduce(self, coefficients: &[BigInt]) -> Residues {
        let residue = |c: &BigInt| c.mod_floor(&self.0.into()).to_u64().expect("it is below p");
        trimmed(coefficients.iter().map(residue).collect())
    }

    fn recip(self, x: u64) -> u64 {
        let prime = self.0 as i64;
        (x as i64).extended_gcd(&prime).x.rem_euclid(prime) as u64
    }

    fn sub(self, left: &[u64], right: &[u64]) -> Residues {
        let at = |x: &[u64], k: usize| x.get(k).copied().unwrap_or(0);
        let length = left.len().max(right.len());
        trimmed((0..length).map(|k| (at(left, k) + self.0 - at(right, k)) % self.0).collect())
    }

    pub(super) fn mul(self, left: &[u64], right: &[u64]) -> Residues {
        let mut product = vec![0; left.len() + right.len()];
        for (shift, c) in left.iter().enumerate() {
            product[shift..].iter_mut().zip(right).for_each(|(entry, d)| *entry += c * d);
        }
        trimmed(product.into_iter().map(|c| c % self.0).collect())
    }

    /// The quotient and the remainder, for a divisor that is not 0.
    pub(super) fn div_rem(self, dividend: &[u64], divisor: &[u64]) -> (Residues, Residues) {
        let degree = divisor.len() - 1;
        let inverse = self.recip(divisor[degree]);
        let mut rest = dividend.to_vec();
        let mut quotient = vec![0; rest.len().saturating_sub(degree)];
        for shift in (0..quotient.len()).rev() {
            quotient[shift] = rest[shift + degree] % self.0 * inverse % self.0;
            let negated = self.0 - quotient[shift];
            rest[shift..].iter_mut().zip(divisor).for_each(|(entry, d)| *entry += negated * d);
        }
        (trimmed(quotient), trimmed(rest.into_iter().map(|c| c % self.0).collect()))
    }

    /// The monic gcd g of a modulus ≠ 0 and x, and the s with s·x ≡ g.
    pub(super) fn gcd_and_inverse(self, modulus: &[u64], x: &[u64]) -> (Residues, Residues) {
        let (mut remainder, mut next_remainder) = (modulus.to_vec(), x.to_vec());
        let (mut factor, mut next_factor) = (Vec::new(), vec![1]);
        while !next_remainder.is_empty() {
            let (quotient, rest) = self.div_rem(&remainder, &next_remainder);
            let following = self.sub(&factor, &self.mul(&quotient, &next_factor));
            remainder = std::mem::replace(&mut next_remainder, rest);
            factor = std::mem::replace(&mut next_factor, following);
        }
        let scale = [self.recip(remainder[remainder.len() - 1])];
        (self.mul(&remainder, &scale), self.mul(&factor, &scale))
    }

    fn gcd(self, modulus: &[u64], x: &[u64]) -> Residues {
        self.gcd_and_inverse(modulus, x).0
    }

    fn pow(self, base: &[u64], exponent: &BigUint, modulus: &[u64]) -> Residues {
        let mut power = vec![1];
        for bit in (0..exponent.bits()).rev() {
            power = self.div_rem(&self.mul(&power, &power), modulus).1;
            if exponent.bit(bit) {
                power = self.div_rem(&self.mul(&power, base), modulus).1;
            }
        }
        power
    }

    /// The monic irreducible factors of a polynomial that is not constant, or `None` if one is
    /// repeated. The prime must exceed four times the square of half the degree.
    pub(super) fn factors(self, polynomial: &[u64]) -> Option<Vec<Residues>> {
        let slopes = polynomial.iter().zip(0..).skip(1).map(|(c, k)| c * k % self.0);
        if self.gcd(polynomial, &trimmed(slopes.collect())).len() > 1 {
            return None;
        }
        let mut rest = self.gcd(polynomial, &[]);
        let mut factors = Vec::new();
        // x^(pᵈ) − x is the product of the irreducibles whose degree divides d.
        let mut frobenius = vec![0, 1];
        let mut degree = 1;
        while rest.len() > 2 * degree {
            frobenius = self.pow(&frobenius, &self.0.into(), &rest);
            let part = self.gcd(&rest, &self.sub(&frobenius, &[0, 1]));
            rest = self.div_rem(&rest, &part).0;
            factors.extend(self.split_equal_degrees(part, degree)?);
            degree += 1;
        }
        factors.extend((rest.len() > 1).then_some(rest));
        Some(factors)
    }

    /// x + c is a square modulo about half of the factors, and by Weil's bound some c tells any
    /// two of them apart.
    fn split_equal_degrees(self, product: Residues, degree: usize) -> Option<Vec<Residues>> {
        let half_order = BigUint::from(self.0).pow(degree as u32) >> 1u8;
        let mut factors = Vec::new();
        let mut pending = vec![product];
        let mut shifts = 0..self.0;
        while let Some(part) = pending.pop() {
            if part.len() == degree + 1 {
                factors.push(part);
            } else if part.len() > 1 {
                let character = self.pow(&[shifts.next()?, 1], &half_order, &part);
                let squares = self.gcd(&part, &self.sub(&character, &[1]));
                pending.extend([self.div_rem(&part, &squares).0, squares]);
            }
        }
        Some(factors)
    }
}
