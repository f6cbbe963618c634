//! Linear relations over Q among sums: the one tool that tells whether a number is rational,
//! quadratic, or in Z + Zε. See "Relations among numbers" in docs/methods.md.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::cosines::NormalForms;
use super::echelon::Echelon;
use super::height::Height;
use super::sign::last_precision;
use super::{Decision, Expansion, Sum, Unable, working_precisions};
use crate::enclosure::Enclosure;
use crate::limits::DEFAULT_PRECISION;
use crate::{lll, rational};

/// A hidden relation is sought with at most this many times the precision, however long the
/// numbers are.
const SEARCH_ALLOWANCE: u64 = 8;

/// A guessed relation must be this many bits shorter than chance would make it.
const SURPRISE_BITS: u64 = 16;

/// Coprime integers whose combination of up to four sums vanishes, or `None` if there are
/// provably none.
///
/// The steps go from cheap to dear. Each one either ends with a proof, or passes the question on.
///
/// | Step | Ends if | Such as |
/// |---|---|---|
/// | Expand the logarithms, and eliminate | terms cancel | ln 243 = 5·ln 3 |
/// | Rewrite the cosines, and eliminate | terms cancel | 2cos²(π/9) = 1 + cos(2π/9) |
/// | Ask for a theorem on the transcendental parts | there is none: unable | 1 and π + e |
/// | Ask whether the spelling is unique | it is: no relation | 1, ∛2 and ∛4 |
/// | Reduce a lattice | see [`hidden_relation`] | 1, √2 and √(3 + 2√2) |
pub(crate) fn integer_relation(sums: &[Sum], precision: u32) -> Decision<Option<Vec<BigInt>>> {
    let expansion = Expansion::new(sums, precision);
    let mut echelon = Echelon::default();
    if let Some(relation) = echelon.first_relation(expansion.sums()) {
        return Ok(Some(rational::primitive(&relation)));
    }
    let normal = NormalForms::of(expansion.sums());
    if let Some(relation) = Echelon::default().first_relation(&normal.sums) {
        return Ok(Some(rational::primitive(&relation)));
    }
    if !expansion.is_independent() {
        return Err(Unable);
    }
    if normal.are_unique {
        return Ok(None);
    }
    hidden_relation_in_span(expansion.sums(), &echelon, precision)
}

/// The rows of an echelon span the same space as its sums, and are searched instead if they are
/// simpler: for 1 and 10³⁰⁰⁰ + x they are 1 and x.
fn hidden_relation_in_span(
    sums: &[Sum],
    echelon: &Echelon,
    precision: u32,
) -> Decision<Option<Vec<BigInt>>> {
    let scales: Vec<_> = echelon.rows.iter().map(|row| row.sum.content().recip()).collect();
    let rows: Vec<Sum> =
        echelon.rows.iter().zip(&scales).map(|(row, scale)| row.sum.scaled(scale)).collect();
    if total_height(&rows) >= total_height(sums) {
        return hidden_relation(sums, precision);
    }
    let Some(row_factors) = hidden_relation(&rows, precision)? else {
        return Ok(None);
    };
    let mut relation = vec![BigRational::zero(); sums.len()];
    for ((factor, scale), row) in row_factors.into_iter().zip(&scales).zip(&echelon.rows) {
        let weight = rational::mul(scale, &factor.into());
        rational::add_multiple(&mut relation, &row.combination, &weight);
    }
    Ok(Some(rational::primitive(&relation)))
}

fn total_height(sums: &[Sum]) -> f64 {
    sums.iter().map(|sum| Height::of(sum).bits()).sum()
}

/// Finds a relation by lattice reduction and checks it exactly, or proves that there is none.
///
/// A least relation among algebraic integers is proportional to minors of the matrix of their
/// conjugates, by a factor that is an algebraic integer. That bounds its entries by some R,
/// whatever the degree. Now round the values times 2ᵇ to integers vᵢ. A relation m makes
/// (m, Σ mᵢvᵢ) a vector under 10R, and reduction finds one under 3 times the shortest.
///
/// For 1, √2 and √(3 + 2√2), the vector found at b = 128 has m = ±(1, 1, −1), and the exact test
/// for zero confirms it. With √(3 + √2) in the last place, every vector has about 128/3 bits, far
/// above 30R, so there is no relation.
fn hidden_relation(sums: &[Sum], precision: u32) -> Decision<Option<Vec<BigInt>>> {
    let relation_bits = total_height(sums) * (sums.len() - 1) as f64 + 1.0;
    let size = sums.iter().map(Sum::size).fold(0, u64::saturating_add);
    let last = last_precision(precision, size.saturating_mul(8), true)
        .min(SEARCH_ALLOWANCE * u64::from(precision.max(DEFAULT_PRECISION)));
    for bits in working_precisions(128, last) {
        // Too few bits to enclose some value at all.
        let Some(values) = scaled_values(sums, bits) else { continue };
        let mut shortest = lll::short_combination(&values).ok_or(Unable)?;
        // Even the shortest vector is too long to be a relation.
        if shortest.iter().any(|entry| entry.bits() as f64 > relation_bits + 6.0) {
            return Ok(None);
        }
        shortest.truncate(sums.len());
        if Sum::combination(sums, &shortest).vanishes(precision)? {
            cov_mark::hit!(relation_by_lattice_reduction);
            return Ok(Some(shortest));
        }
        // The vector was short by chance. More bits make it longer, or reveal the relation.
    }
    Err(Unable)
}

/// Integers within 2 of the sums times one power of 2, as large as so many bits allow.
fn scaled_values(sums: &[Sum], bits: u64) -> Option<Vec<BigInt>> {
    let enclosures: Vec<Enclosure> =
        sums.iter().map(|sum| sum.enclose(bits)).collect::<Option<_>>()?;
    let last_sure_bit = |x: &Enclosure| x.width_exponent().max(x.top() - bits as i64);
    let exponent = enclosures.iter().map(last_sure_bit).max()?;
    Some(enclosures.iter().map(|x| x.at_exponent(exponent).low).collect())
}

/// A relation that holds to so many bits, and is too short to be chance. It proves nothing
/// either way: the caller checks it exactly.
pub(crate) fn guess_relation(sums: &[Sum], bits: u64) -> Option<Vec<BigInt>> {
    let values = scaled_values(sums, bits)?;
    let mut shortest = lll::short_combination(&values)?;
    let by_chance = values.iter().map(BigInt::bits).max()? / sums.len() as u64;
    let is_surprising = shortest.iter().all(|entry| entry.bits() + SURPRISE_BITS <= by_chance);
    shortest.truncate(sums.len());
    is_surprising.then_some(shortest)
}
