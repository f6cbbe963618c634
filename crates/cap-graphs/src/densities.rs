//! The densities of the factors of any length, from the reduced graph.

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
    /// The share of the word's positions at which each one of these factors starts.
    pub fn density(&self) -> &Real {
        &self.density
    }

    /// How many factors have this density.
    pub fn count(&self) -> &BigInt {
        &self.count
    }
}

/// The at most five densities of the factors of length n, in increasing order, in time
/// polynomial in log n. They are the weights of the reduced graph of order n − 1.
///
/// # Errors
/// If n is negative or past a [limit](cap_words::sets::limits), or a comparison is undecided.
///
/// ```
/// use cap_graphs::{Language, Preset, densities};
///
/// // AA has the density 1/τ³, and AC and CA each 1/τ².
/// let classes = densities(&Language::new(&Preset::Fibonacci.set())?, 2)?;
/// assert_eq!(classes[1].density().to_string(), "(3-sqrt(5))/2");
/// assert_eq!(classes[1].count(), &2.into());
/// # Ok::<(), cap_graphs::Error>(())
/// ```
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
    let mut paths: Vec<DensityClass> = reduced.graph().edge_weights().map(class).collect();
    sort_by_real(&mut paths, DensityClass::density)?;
    let mut classes: Vec<DensityClass> = Vec::new();
    for path in paths {
        match classes.last_mut() {
            Some(last) if last.density.compare(&path.density)?.is_eq() => last.count += path.count,
            _ => classes.push(path),
        }
    }
    Ok(classes)
}
