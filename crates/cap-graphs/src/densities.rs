use cap_words::sets::arith::sort_by_real;
use cap_words::{BigInt, IntoInteger, Language, Real, Result};
use num_traits::{One, Zero};

use crate::RauzyGraph;

/// The factors of one length that share a density.
#[derive(Clone, Debug, PartialEq)]
pub struct DensityClass {
    density: Real,
    count: BigInt,
}

impl DensityClass {
    /// The density of each.
    pub fn density(&self) -> &Real {
        &self.density
    }

    /// How many there are.
    pub fn count(&self) -> &BigInt {
        &self.count
    }
}

/// The at most five densities of the factors of length n, in increasing order, in time
/// polynomial in log n. They are the weights of the reduced graph of order n − 1.
///
/// # Errors
/// If n is negative or past a [limit](cap_words::sets::limits), or a comparison is undecided.
pub fn densities(language: &Language, n: impl IntoInteger) -> Result<Vec<DensityClass>> {
    let n = n.into_integer();
    if n.is_zero() {
        return Ok(vec![DensityClass { density: Real::one(), count: BigInt::one() }]);
    }
    let reduced = RauzyGraph::reduced(language, n - 1)?;
    let class = |edge: &crate::Edge| DensityClass {
        density: edge.weight().clone(),
        count: edge.length().clone(),
    };
    let mut classes: Vec<DensityClass> = reduced.graph().edge_weights().map(class).collect();
    // Sorting compares each pair of neighbours, so `==` below is decided.
    sort_by_real(&mut classes, DensityClass::density)?;
    classes.dedup_by(|later, kept| {
        let is_same = later.density == kept.density;
        if is_same {
            kept.count += &later.count;
        }
        is_same
    });
    Ok(classes)
}
