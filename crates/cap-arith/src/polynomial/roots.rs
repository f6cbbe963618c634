//! Real roots: isolated by Sturm's theorem, refined by Abbott's quadratic interval refinement.

use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::Polynomial;
use crate::enclosure::Enclosure;
use crate::monitor::checkpoint;
use crate::{Error, IntoInteger, Result};

/// Roots closer together than 2 to the minus this are refused.
const MAX_SEPARATION_BITS: i64 = 1024;

/// The interval (index, index + 1] · 2^exponent.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Cell {
    index: BigInt,
    exponent: i64,
}

impl Cell {
    /// One of its 2^bits equal parts.
    fn part(&self, bits: u64, offset: impl IntoInteger) -> Self {
        Self {
            index: (&self.index << bits) + offset.into_integer(),
            exponent: self.exponent - bits as i64,
        }
    }
}

/// A root of a squarefree polynomial, which need not be irreducible.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct RealRoot {
    polynomial: Arc<Polynomial>,
    /// Holds this root, and is at least 7 of its own widths from every other.
    cell: Cell,
}

impl RealRoot {
    /// The distinct real roots of a polynomial that is not constant, in increasing order.
    pub(crate) fn all(polynomial: &Polynomial) -> Result<Vec<Self>> {
        let polynomial = Arc::new(polynomial.squarefree());
        let sturm = polynomial.sturm_sequence();
        let changes = |index: &BigInt, exponent: i64| {
            let signs = sturm.iter().map(|p| p.scaled_value(index, exponent).sign());
            let signs: Vec<Sign> = signs.filter(|&sign| sign != Sign::NoSign).collect();
            signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
        };
        let count = |cell: &Cell, margin: i32| {
            changes(&(&cell.index - margin), cell.exponent)
                - changes(&(&cell.index + 1 + margin), cell.exponent)
        };
        let exponent = polynomial.root_bound() as i64;
        let mut pending = Vec::from([0, -1].map(|index| Cell { index: index.into(), exponent }));
        let mut roots = Vec::new();
        while let Some(cell) = pending.pop() {
            checkpoint()?;
            let inside = count(&cell, 0);
            if inside == 1 && cell.exponent <= -3 && count(&cell, 7) == 1 {
                let polynomial = polynomial.clone();
                roots.push(Self { polynomial, cell });
            } else if inside > 0 && cell.exponent < -MAX_SEPARATION_BITS {
                return Err(Error::limit(
                    "the bits needed to tell the roots apart",
                    MAX_SEPARATION_BITS as u64,
                    "shift and scale x so that they lie further apart",
                ));
            } else if inside > 0 {
                pending.extend([cell.part(1, 1), cell.part(1, 0)]);
            }
        }
        Ok(roots)
    }

    pub(crate) fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// An enclosure of width at most 2^−bits.
    pub(crate) fn enclose(&self, bits: u64) -> Enclosure {
        let value = |index: &BigInt, exponent: i64| self.polynomial.scaled_value(index, exponent);
        let mut cell = self.cell.clone();
        let mut stride = 2u64;
        loop {
            let right = &cell.index + 1;
            let at_right = value(&right, cell.exponent);
            if at_right.is_zero() {
                return Enclosure::exact(right, cell.exponent);
            }
            let missing = cell.exponent + bits as i64;
            if missing <= 0 {
                return Enclosure::new(cell.index, right, cell.exponent);
            }
            stride = stride.min(missing.unsigned_abs());
            let before_root =
                |index: &BigInt, exponent: i64| value(index, exponent).sign() == -at_right.sign();
            // The secant picks one of 2^stride parts. Each success squares their number.
            let at_left = value(&cell.index, cell.exponent);
            let part = cell.part(stride, (&at_left << stride).div_floor(&(&at_left - &at_right)));
            if before_root(&part.index, part.exponent)
                && !before_root(&(&part.index + 1), part.exponent)
            {
                cell = part;
                stride *= 2;
            } else {
                let upper = cell.part(1, 1);
                let in_upper = before_root(&upper.index, upper.exponent);
                cell = if in_upper { upper } else { cell.part(1, 0) };
                stride = (stride / 2).max(2);
            }
        }
    }

    /// A short decimal that is nearer to this root than to any other.
    pub(crate) fn label(&self) -> String {
        let bits = self.cell.exponent.unsigned_abs();
        let digits = (bits as f64 * std::f64::consts::LOG10_2).ceil() as usize;
        let close = self.enclose(bits + 16).at_exponent(-(bits as i64) - 16);
        let scaled = close.low * num_traits::pow(BigInt::from(10), digits);
        let rounded: BigInt = (scaled + (BigInt::one() << (bits + 15))) >> (bits + 16);
        let text = format!("{:0>1$}", rounded.magnitude().to_string(), digits + 1);
        let (whole, fraction) = text.split_at(text.len() - digits);
        let sign = if rounded.is_negative() { "-" } else { "" };
        format!("{sign}{whole}.{fraction}")
    }
}
