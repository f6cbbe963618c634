//! The Perron eigenvalue of a primitive morphism, with its frequencies and tile lengths.

use cap_words::Real;
use cap_words::sets::arith::{Task, memory};

use super::{Morphism, Sparse, Symbol, eigenvector, krylov};
use crate::{Error, Result};

/// A value that is exact where that is practical, and otherwise a float.
#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    exact: Option<Real>,
    approximate: f64,
}

impl Number {
    fn from_exact(x: Real) -> Result<Self> {
        Ok(Self { approximate: x.to_f64()?, exact: Some(x) })
    }

    fn from_float(approximate: f64) -> Self {
        Self { exact: None, approximate }
    }

    /// The exact value, or `None` if only a float was found.
    pub fn exact(&self) -> Option<&Real> {
        self.exact.as_ref()
    }

    /// The nearest f64 to an exact value. Otherwise an estimate, which for an eigenvalue is
    /// within a relative 10⁻¹³.
    pub fn to_f64(&self) -> f64 {
        self.approximate
    }
}

/// The exact value if it is known, and otherwise the estimate.
impl std::fmt::Display for Number {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.exact {
            Some(exact) => exact.fmt(f),
            None => self.approximate.fmt(f),
        }
    }
}

/// The dominant eigenvalue λ of a primitive morphism's matrix, and its two eigenvectors.
///
/// They are exact for an alphabet of up to 24 letters. For a larger one they are exact if λ is
/// rational or quadratic and a budget of work suffices, which it does for hundreds of letters.
///
/// ```
/// let perron = "a->ab,b->a".parse::<cap_subst::Morphism>()?.perron()?;
/// assert_eq!(perron.eigenvalue().exact().unwrap().to_string(), "(1+sqrt(5))/2");
/// assert_eq!(perron.frequencies()[1].exact().unwrap().to_string(), "(3-sqrt(5))/2");
/// # Ok::<(), cap_subst::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Perron {
    eigenvalue: Number,
    frequencies: Vec<Number>,
    lengths: Vec<Number>,
}

impl Perron {
    /// The eigenvalue λ: the factor by which φ lengthens a long word of its language.
    pub fn eigenvalue(&self) -> &Number {
        &self.eigenvalue
    }

    /// The density of each letter in a fixed point: the left eigenvector, with sum 1.
    pub fn frequencies(&self) -> &[Number] {
        &self.frequencies
    }

    /// The length of each letter's tile: the right eigenvector, with the shortest tile 1.
    pub fn tile_lengths(&self) -> &[Number] {
        &self.lengths
    }

    /// The geometric representation of a word: z₀ = 0, and the right end of each tile. For a
    /// fixed point, λ times each of these is another.
    ///
    /// # Errors
    /// If a letter is outside the alphabet.
    ///
    /// ```
    /// let phi: cap_subst::Morphism = "a->ab, b->a".parse()?;
    /// let positions = phi.perron()?.positions(&phi.read("aba")?)?;
    /// assert_eq!(positions[3].to_string(), "2+sqrt(5)");
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn positions(&self, word: &[Symbol]) -> Result<Vec<Number>> {
        let tile = |&letter: &Symbol| {
            self.lengths
                .get(letter as usize)
                .ok_or_else(|| Error::invalid(&letter, "it is outside the alphabet"))
        };
        let task = Task::start("positions", Some(word.len() as u64));
        let mut positions = memory::with_capacity(word.len() + 1)?;
        positions.push(Number::from_exact(Real::default())?);
        for letter in word {
            task.advance(1)?;
            let last = &positions[positions.len() - 1];
            let tile = tile(letter)?;
            positions.push(match last.exact().zip(tile.exact()) {
                Some((x, y)) => Number::from_exact(x + y)?,
                None => Number::from_float(last.approximate + tile.approximate),
            });
        }
        Ok(positions)
    }
}

/// What a vector is divided by.
#[derive(Clone, Copy)]
enum Scale {
    Sum,
    Least,
}

impl Scale {
    fn exact(self, vector: &[Real]) -> Result<Vec<Number>> {
        let unit = match self {
            Self::Sum => vector.iter().sum(),
            Self::Least => {
                let mut least = &vector[0];
                for entry in vector {
                    least = if entry.compare(least)?.is_lt() { entry } else { least };
                }
                least.clone()
            }
        };
        let factor = unit.recip()?;
        vector.iter().map(|entry| Number::from_exact(entry * &factor)).collect()
    }

    fn floats(self, vector: &[f64]) -> Vec<Number> {
        let unit = match self {
            Self::Sum => vector.iter().sum(),
            Self::Least => vector.iter().copied().fold(f64::MAX, f64::min),
        };
        vector.iter().map(|entry| Number::from_float(entry / unit)).collect()
    }
}

/// λ and its right eigenvector, by the first of three methods that succeeds: exactly for a
/// polynomial of low degree, exactly for a quadratic λ of a large matrix, or in floats.
fn eigenpair(matrix: &Sparse, known: Option<&Real>, scale: Scale) -> Result<(Number, Vec<Number>)> {
    if let Some((eigenvalue, vector)) = krylov::eigenpair(matrix, known)? {
        return Ok((Number::from_exact(eigenvalue)?, scale.exact(&vector)?));
    }
    let (estimate, floats) = eigenvector::in_floats(matrix)?;
    Ok(match eigenvector::quadratic_eigenpair(matrix, estimate)? {
        Some((eigenvalue, vector)) => (Number::from_exact(eigenvalue)?, scale.exact(&vector)?),
        None => (Number::from_float(estimate), scale.floats(&floats)),
    })
}

impl Morphism {
    /// The Perron eigenvalue, with the frequencies of the letters and the lengths of their tiles.
    /// [`Perron`] tells when they are exact.
    ///
    /// # Errors
    /// If the morphism is not primitive, or the power method does not settle within its budget.
    pub fn perron(&self) -> Result<Perron> {
        if !self.is_primitive() {
            return Err(Error::invalid(
                self,
                "it is not primitive, so it need not have one positive eigenvector",
            ));
        }
        let matrix = self.sparse_matrix();
        let (right, lengths) = eigenpair(&matrix, None, Scale::Least)?;
        let (left, frequencies) = eigenpair(&matrix.transposed(), right.exact(), Scale::Sum)?;
        Ok(Perron {
            eigenvalue: if right.exact.is_some() { right } else { left },
            frequencies,
            lengths,
        })
    }
}
