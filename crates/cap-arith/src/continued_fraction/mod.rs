//! Regular continued fractions.

mod matrix;
mod periodic;
mod surd;

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

pub(crate) use matrix::Matrix;
pub use periodic::PeriodicContinuedFraction;
pub(crate) use periodic::period_limit;
use surd::Surd;

use crate::limits::{MAX_EXPANSION_WORK, MAX_PARTIAL_QUOTIENTS, MAX_PRECISION};
use crate::monitor::{Task, checkpoint};
use crate::{Error, Quadratic, Real, Result, memory, rational};

/// The first partial quotients of a real number.
///
/// ```
/// use cap_arith::ContinuedFraction;
/// let fraction = ContinuedFraction::new(&"e".parse()?, 9)?;
/// assert_eq!(fraction.to_string(), "[2;1,2,1,1,4,1,1,6]");
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ContinuedFraction {
    terms: Vec<BigInt>,
}

impl ContinuedFraction {
    /// The first `count` terms, from a₀ = ⌊x⌋. A rational may have fewer, and then its last
    /// term after a₀ is at least 2.
    ///
    /// # Errors
    /// If x cannot be told from a convergent, or the count is past a [limit](crate::limits).
    pub fn new(x: &Real, count: usize) -> Result<Self> {
        if count > MAX_PARTIAL_QUOTIENTS {
            let limit = MAX_PARTIAL_QUOTIENTS as u64;
            return Err(Error::limit("the number of terms", limit, "ask for fewer"));
        }
        let terms = match x.clone().simplified().held_quadratic() {
            Some(x) => exact_terms(x, count)?,
            None => enclosed_terms(x, count)?,
        };
        Ok(Self { terms })
    }

    /// The partial quotients a₀, a₁, …. All but the first are positive.
    pub fn terms(&self) -> &[BigInt] {
        &self.terms
    }

    /// pₖ/qₖ = \[a₀; a₁, …, aₖ\], one for each term.
    pub fn convergents(&self) -> impl Iterator<Item = BigRational> + '_ {
        let start = Matrix::of(&[]);
        self.terms.iter().scan(start, |matrix, term| {
            matrix.push(term);
            Some(BigRational::new_raw(matrix.p.clone(), matrix.q.clone()))
        })
    }
}

fn euclid(x: BigRational) -> impl Iterator<Item = BigInt> {
    let (mut above, mut below) = x.into_raw();
    std::iter::from_fn(move || {
        let (term, rest) = (!below.is_zero()).then(|| above.div_mod_floor(&below))?;
        above = std::mem::replace(&mut below, rest);
        Some(term)
    })
}

/// Each term takes time, and may take memory, in proportion to the size of the number.
fn exact_terms(x: &Quadratic, count: usize) -> Result<Vec<BigInt>> {
    let (most, rational) = (MAX_EXPANSION_WORK / x.size().max(1), x.to_rational());
    // Euclid's algorithm takes fewer steps than the fraction has bits.
    let steps = rational.as_ref().map_or(u64::MAX, rational::bits).min(count as u64);
    if steps > most {
        return Err(Error::limit("the terms of so long a number", most, "ask for fewer"));
    }
    match rational {
        Some(x) => listed(euclid(x).take(count)),
        None => listed(Surd::new(x).take(count)),
    }
}

/// Collects terms, of which there may be millions.
fn listed(terms: impl Iterator<Item = BigInt>) -> Result<Vec<BigInt>> {
    let task = Task::start("partial quotients", terms.size_hint().1.map(|most| most as u64));
    let mut list = Vec::new();
    for term in terms {
        task.advance(1)?;
        memory::reserve(&mut list, 1)?;
        list.push(term);
    }
    Ok(list)
}

/// The terms that both ends of an enclosure share.
fn enclosed_terms(x: &Real, count: usize) -> Result<Vec<BigInt>> {
    // Euclid's algorithm on the enclosure takes time quadratic in the count.
    const MOST_TERMS: usize = 1 << 15;
    if count > MOST_TERMS {
        return Err(Error::limit(
            "the terms of a number that is not quadratic",
            MOST_TERMS as u64,
            "ask for fewer",
        ));
    }
    let mut bits = 4 * count as u64 + 64;
    let mut known = None;
    loop {
        let middle = x.to_fixed_point(bits as i64)?;
        let end =
            |offset: i32| euclid(BigRational::new_raw(&middle + offset, BigInt::one() << bits));
        let mut terms = Vec::new();
        let mut disputed = None;
        for (low, high) in end(-1).zip(end(1)).take(count) {
            checkpoint()?;
            if low != high {
                disputed = Some(low.max(high));
                break;
            }
            terms.push(low);
        }
        if terms.len() == count {
            return Ok(terms);
        }
        // No progress suggests a rational in disguise: an exact sign then ends the search.
        if known.replace(terms.len()) == Some(terms.len()) {
            terms.extend(disputed);
            let Matrix { p, q, .. } = Matrix::of(&terms);
            if (x * &q - &p).sign()?.is_eq() {
                return Ok(euclid(rational::new(p, q)).take(count).collect());
            }
        }
        let most = u64::from(MAX_PRECISION) - 1024;
        bits = if bits < most { most.min(2 * bits) } else { 2 * bits };
    }
}

fn write(f: &mut fmt::Formatter<'_>, terms: &[BigInt], period: &[BigInt]) -> fmt::Result {
    let mut items: Vec<String> = terms.iter().map(BigInt::to_string).collect();
    if !period.is_empty() {
        let period: Vec<String> = period.iter().map(BigInt::to_string).collect();
        items.push(format!("({})", period.join(",")));
    }
    match items.split_first() {
        Some((first, rest)) if !rest.is_empty() => write!(f, "[{first};{}]", rest.join(",")),
        _ => write!(f, "[{}]", items.concat()),
    }
}

impl fmt::Display for ContinuedFraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write(f, &self.terms, &[])
    }
}
