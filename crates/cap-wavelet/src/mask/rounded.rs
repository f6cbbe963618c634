//! Masks of norm 1 as floats, each computed in the cheapest arithmetic that is accurate enough.
//!
//! The coefficients of a long mask alternate in sign and span hundreds of powers of ten, so
//! rounding errors grow in the elimination. No cheap bound on that growth is known here. Instead a
//! result counts once two runs that round differently agree on it.

use super::{Mask, support_too_long};
use crate::limits::MAX_SUPPORT;
use crate::scalar::{DoubleDouble, Scalar, Wide};
use crate::{Error, Result};

/// With up to this many coarse knots inside, and gaps within this ratio of each other, f64 is
/// accurate enough for a transform.
const MAX_FLOAT_CONDITIONS: usize = 32;
const MAX_FLOAT_GAP_RATIO: f64 = 1e3;

const LEAST_BITS: usize = 128;
const MAX_BITS: usize = 1 << 12;

/// False if either holds a NaN.
fn agree(first: &[f64], second: &[f64]) -> bool {
    first.iter().zip(second).all(|(x, y)| (x - y).abs() <= 1e-15 * x.abs())
}

fn mask_on_gaps<T: Scalar>(order: usize, is_new: &[bool], gaps: &[T]) -> Result<Mask<T>> {
    let mut knots = vec![gaps[0].minus(&gaps[0])];
    for gap in gaps {
        knots.push(knots[knots.len() - 1].plus(gap));
    }
    Mask::new(order, is_new, |i, j| knots[j].minus(&knots[i]))
}

/// Two runs in 106 bits, which round differently because they measure the gaps in different units.
/// `None` if they disagree, or leave the range of floats.
fn in_double_doubles(order: usize, is_new: &[bool], gaps: &[Wide]) -> Result<Option<Vec<f64>>> {
    let Some(gaps) = gaps.iter().map(DoubleDouble::from_wide).collect::<Option<Vec<_>>>() else {
        return Ok(None);
    };
    let in_unit = |unit: f64| -> Result<Vec<f64>> {
        let unit = DoubleDouble::from_f64(unit);
        let gaps: Vec<DoubleDouble> = gaps.iter().map(|gap| gap.over(&unit)).collect();
        let mask = mask_on_gaps(order, is_new, &gaps)?;
        let norm = mask.norm_squared.times(&unit).sqrt();
        Ok(mask.coefficients.iter().map(|coefficient| coefficient.over(&norm).to_f64()).collect())
    };
    let greatest = gaps.iter().map(|gap| gap.to_f64()).fold(0.0, f64::max);
    let first = in_unit(greatest)?;
    let is_in_range = first.iter().all(|coefficient| coefficient.is_normal());
    Ok((is_in_range && agree(&first, &in_unit(0.7 * greatest)?)).then_some(first))
}

/// Runs in 128, 256, 512, … bits, until two in a row agree.
fn in_wide_floats(
    order: usize,
    is_new: &[bool],
    gaps: impl Fn(usize) -> Result<Vec<Wide>>,
) -> Result<Vec<f64>> {
    let mut previous: Option<Vec<f64>> = None;
    let mut bits = LEAST_BITS;
    while bits <= MAX_BITS {
        let mask = mask_on_gaps(order, is_new, &gaps(bits)?)?;
        // A norm that is not positive shows by itself that the bits were too few.
        if mask.norm_squared.is_positive() {
            let norm = mask.norm_squared.sqrt();
            let floats: Vec<f64> = (mask.coefficients.iter())
                .map(|coefficient| coefficient.over(&norm).to_f64())
                .collect();
            if previous.is_some_and(|previous| agree(&floats, &previous)) {
                return Ok(floats);
            }
            previous = Some(floats);
        }
        bits *= 2;
    }
    let advice = "use levels that differ more, or a lower order";
    Err(Error::limit("the bits needed for a wavelet", MAX_BITS, advice))
}

/// The mask of norm 1, to the accuracy of f64 in each coefficient, however small it is.
/// `gaps(bits)` gives the gaps between the knots to so many bits.
pub(crate) fn accurate_mask(
    order: usize,
    is_new: &[bool],
    gaps: impl Fn(usize) -> Result<Vec<Wide>>,
) -> Result<Vec<f64>> {
    if is_new.len() > MAX_SUPPORT {
        return Err(support_too_long());
    }
    match in_double_doubles(order, is_new, &gaps(LEAST_BITS)?)? {
        Some(mask) => Ok(mask),
        None => in_wide_floats(order, is_new, gaps),
    }
}

/// The mask of norm 1 for a transform, which needs accuracy only beside the largest coefficient.
/// `span(i, j)` is tⱼ − tᵢ.
pub(crate) fn float_mask(
    order: usize,
    is_new: &[bool],
    span: impl Fn(usize, usize) -> f64,
) -> Result<Vec<f64>> {
    let gaps = || (1..is_new.len()).map(|knot| span(knot - 1, knot));
    let least = gaps().filter(|&gap| gap > 0.0).fold(f64::MAX, f64::min);
    let greatest = gaps().fold(0.0, f64::max);
    let conditions = is_new.len() - 2 * order;
    if conditions <= MAX_FLOAT_CONDITIONS && greatest < MAX_FLOAT_GAP_RATIO * least {
        // In units of the greatest gap, so that its 2s-th power cannot overflow.
        let mask = Mask::new(order, is_new, |i, j| span(i, j) / greatest)?;
        let norm = (mask.norm_squared * greatest).sqrt();
        if norm.is_normal() {
            return Ok(mask.coefficients.iter().map(|coefficient| coefficient / norm).collect());
        }
    }
    accurate_mask(order, is_new, |bits| Ok(gaps().map(|gap| Wide::from_f64(gap, bits)).collect()))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(cap_testkit::seeded(30))]

        #[test]
        fn double_doubles_give_what_wide_floats_give(
            order in 1usize..=6,
            runs in prop::collection::vec(0usize..6, 11),
            exponents in prop::collection::vec(-2.0..2.0f64, 70),
        ) {
            let mut is_new = vec![false, true];
            for &coarse_knots in &runs[..2 * order - 2] {
                is_new.extend(std::iter::repeat_n(false, coarse_knots).chain([true]));
            }
            is_new.push(false);
            let gaps = |bits| {
                let sizes = exponents[..is_new.len() - 1].iter();
                Ok(sizes.map(|&size| Wide::from_f64(10f64.powf(size), bits)).collect::<Vec<_>>())
            };
            let fast = in_double_doubles(order, &is_new, &gaps(128).unwrap()).unwrap().unwrap();
            prop_assert!(agree(&fast, &in_wide_floats(order, &is_new, gaps).unwrap()));
        }
    }
}
