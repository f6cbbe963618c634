//! Irreducible factors over Z, by Zassenhaus's method.
//!
//! The factors modulo a prime p are lifted to a power of p above any coefficient that a true
//! factor can have. A true factor is then a product of some of them. x⁴ − 10x² + 1 splits into
//! two or four modulo every prime, and is irreducible because no such product divides it.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::Polynomial;
use super::modular::{PrimeField, Residues};
use crate::monitor::{Task, checkpoint};
use crate::{Error, Result, integer};

/// The prime with the fewest factors is chosen among so many.
const PRIMES_TRIED: usize = 4;

/// The most products of modular factors that are tried.
const MAX_SUBSETS: u64 = 1 << 20;

fn product(left: &[BigInt], right: &[BigInt]) -> Vec<BigInt> {
    let mut product = vec![BigInt::zero(); left.len() + right.len() - 1];
    for (shift, c) in left.iter().enumerate() {
        product[shift..].iter_mut().zip(right).for_each(|(entry, d)| *entry += c * d);
    }
    product
}

/// The residue nearest to 0.
fn centred(x: BigInt, modulus: &BigInt) -> BigInt {
    let half = modulus >> 1u8;
    (x + &half).mod_floor(modulus) - half
}

/// Steps to the next increasing choice of places below a count, if there is one.
fn next_subset(places: &mut [usize], count: usize) -> bool {
    let size = places.len();
    let Some(moved) = (0..size).rfind(|&k| places[k] + size - k < count) else { return false };
    let first = places[moved] + 1;
    places[moved..].iter_mut().zip(first..).for_each(|(place, next)| *place = next);
    true
}

impl Polynomial {
    /// The distinct irreducible factors of a polynomial that is not constant, each with a
    /// positive leading coefficient.
    pub(crate) fn irreducible_factors(&self) -> Result<Vec<Self>> {
        let squarefree = self.squarefree();
        let (field, factors) = squarefree.modular_factors()?;
        if factors.len() == 1 {
            return Ok(vec![squarefree]);
        }
        let (modulus, lifted) = squarefree.lift(field, &factors)?;
        squarefree.recombine(lifted, &modulus)
    }

    fn modular_factors(&self) -> Result<(PrimeField, Vec<Residues>)> {
        let mut choices = Vec::new();
        for prime in ((1 << 15)..(1 << 16)).filter(|&n| integer::is_prime(n)) {
            checkpoint()?;
            let field = PrimeField(prime);
            let residues = field.reduce(&self.0);
            if residues.len() == self.0.len() {
                choices.extend(field.factors(&residues).map(|factors| (field, factors)));
            }
            if choices.len() == PRIMES_TRIED {
                break;
            }
        }
        let fewest = choices.into_iter().min_by_key(|(_, factors)| factors.len());
        fewest.ok_or(Error::limit("a prime for factoring", 1 << 16, "use smaller coefficients"))
    }

    /// Hensel's lemma, one power of p at a time. The polynomial stays congruent to its leading
    /// coefficient times the monic factors, and the error is shared out by partial fractions.
    fn lift(&self, field: PrimeField, factors: &[Residues]) -> Result<(BigInt, Vec<Vec<BigInt>>)> {
        let residues = field.reduce(&self.0);
        let cofactor_inverses: Vec<Residues> = (factors.iter())
            .map(|factor| field.gcd_and_inverse(factor, &field.div_rem(&residues, factor).0).1)
            .collect();
        let mut lifted: Vec<Vec<BigInt>> =
            factors.iter().map(|factor| factor.iter().map(|&c| c.into()).collect()).collect();
        // Mignotte's bound on a factor that is scaled to the same leading coefficient, with a sign.
        let needed_bits = self.degree() as u64 + self.height() + self.leading().bits() + 8;
        let mut modulus = BigInt::from(field.0);
        while modulus.bits() <= needed_bits {
            checkpoint()?;
            let all = lifted.iter().fold(vec![self.leading()], |all, factor| product(&all, factor));
            let error: Vec<BigInt> =
                self.0.iter().zip(all).map(|(c, d)| (c - d) / &modulus).collect();
            let error = field.reduce(&error);
            for ((lifted, factor), inverse) in
                lifted.iter_mut().zip(factors).zip(&cofactor_inverses)
            {
                let correction = field.div_rem(&field.mul(&error, inverse), factor).1;
                lifted.iter_mut().zip(correction).for_each(|(c, digit)| *c += &modulus * digit);
            }
            modulus *= field.0;
        }
        Ok((modulus, lifted))
    }

    /// Tries the products of the lifted factors, fewest first, so each divisor is irreducible.
    fn recombine(mut self, mut lifted: Vec<Vec<BigInt>>, modulus: &BigInt) -> Result<Vec<Self>> {
        let task = Task::start("candidate factors", None);
        let mut factors = Vec::new();
        let mut places = vec![0];
        for _ in 0..MAX_SUBSETS {
            task.advance(1)?;
            if 2 * places.len() > lifted.len() {
                factors.push(self);
                return Ok(factors);
            }
            let chosen: Vec<&[BigInt]> = places.iter().map(|&k| lifted[k].as_slice()).collect();
            if let Some((factor, quotient)) = self.divided_by_product(&chosen, modulus) {
                factors.push(factor);
                self = quotient;
                for &place in places.iter().rev() {
                    lifted.remove(place);
                }
                places = (0..places.len()).collect();
            } else if !next_subset(&mut places, lifted.len()) {
                places = (0..=places.len()).collect();
            }
        }
        let advice = "use a number with fewer different radicals";
        Err(Error::limit("the candidates for a polynomial's factor", MAX_SUBSETS, advice))
    }

    fn divided_by_product(&self, chosen: &[&[BigInt]], modulus: &BigInt) -> Option<(Self, Self)> {
        // The constant terms alone rule out nearly all the wrong choices.
        let constant = chosen.iter().fold(self.leading(), |all, factor| all * &factor[0] % modulus);
        if !(self.leading() * &self.0[0]).is_multiple_of(&centred(constant, modulus)) {
            return None;
        }
        let all = chosen.iter().fold(vec![BigInt::one()], |all, factor| product(&all, factor));
        let factor = Self::new(all.iter().map(|c| centred(c * self.leading(), modulus)).collect());
        let (quotient, remainder) = self.div_rem(&factor);
        remainder.0.is_empty().then_some((factor, quotient))
    }
}
