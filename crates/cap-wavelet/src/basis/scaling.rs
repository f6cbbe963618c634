//! The scaling functions of V₀, and their refinement into those of V₁.

use cap_sets::{LatticePoint, Letter, Quadratic, Real};
use cap_words::{Language, Word};

use super::patterns::{Search, Want};
use super::{Basis, floats, knots_of, quadratics};
use crate::blossom::{blossoms, differentiated};
use crate::scalar::Scalar;
use crate::{BSplines, Error, Result, Spline};

/// The B-spline on a factor of length s, moved to start at 0.
#[derive(Clone, Debug, PartialEq)]
pub struct ScalingFunction {
    word: Word,
    knots: Vec<Real>,
    frequency: Real,
    spline: Spline,
    pieces: Vec<Vec<f64>>,
    exact_pieces: Option<Vec<Vec<Quadratic>>>,
}

impl ScalingFunction {
    /// The letters of the gaps under it.
    pub fn word(&self) -> &Word {
        &self.word
    }

    /// Its s + 1 knots, from 0.
    pub fn knots(&self) -> &[Real] {
        &self.knots
    }

    /// The share of the points at which it starts.
    pub fn frequency(&self) -> &Real {
        &self.frequency
    }

    /// The function.
    pub fn spline(&self) -> &Spline {
        &self.spline
    }

    /// For each gap, from knot t, its coefficients of 1, (x − t), (x − t)², ….
    pub fn pieces(&self) -> &[Vec<f64>] {
        &self.pieces
    }

    /// The same exactly, if the knots are quadratic.
    pub fn exact_pieces(&self) -> Option<&[Vec<Quadratic>]> {
        self.exact_pieces.as_deref()
    }
}

/// A scaling function of V₀ as a sum of B-splines of V₁, the i-th of which stands on the letters
/// i to i + s of the fine word. One function has several where its word does not fix those.
#[derive(Clone, Debug, PartialEq)]
pub struct Refinement {
    word: Word,
    fine_word: Word,
    knots: Vec<Real>,
    frequency: Real,
    coefficients: Vec<f64>,
    exact: Option<Vec<Quadratic>>,
}

impl Refinement {
    /// The word of the scaling function.
    pub fn word(&self) -> &Word {
        &self.word
    }

    /// The letters of the fine gaps under it.
    pub fn fine_word(&self) -> &Word {
        &self.fine_word
    }

    /// The fine knots, from 0.
    pub fn knots(&self) -> &[Real] {
        &self.knots
    }

    /// The share of the coarse points at which this equation holds.
    pub fn frequency(&self) -> &Real {
        &self.frequency
    }

    /// The coefficient of each fine B-spline.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// The same exactly, if the knots are quadratic.
    pub fn exact_coefficients(&self) -> Option<&[Quadratic]> {
        self.exact.as_deref()
    }
}

/// The Taylor coefficients of the one B-spline on these knots, at the start of each gap.
fn pieces<T: Scalar>(knots: &[T]) -> Vec<Vec<T>> {
    let order = knots.len() - 1;
    let span = |i: usize, j: usize| knots[j.min(order)].minus(&knots[i]);
    let (mut pieces, mut coefficients, mut values) =
        (vec![Vec::new(); order], vec![T::integer(1)], Vec::new());
    for (lower, power) in (1..=order).rev().zip(1..) {
        for (gap, piece) in pieces.iter_mut().enumerate() {
            blossoms(lower, gap, |_, k| span(gap, k), &mut values);
            let present = values
                .iter()
                .rev()
                .zip((0..=gap).rev())
                .filter_map(|(value, i)| Some(value.times(coefficients.get(i)?)));
            piece.push(present.fold(T::integer(0), |sum, term| sum.plus(&term)));
        }
        coefficients = differentiated(&coefficients, lower, span)
            .iter()
            .map(|c| c.over(&T::integer(power)))
            .collect();
    }
    pieces
}

/// The coefficients of the fine B-splines in the one whose knots stand at some places among theirs.
fn refined<T: Scalar>(knots: &[T], coarse: &[usize]) -> Vec<T> {
    let (order, mut values) = (coarse.len() - 1, Vec::new());
    let coefficient = |i: usize| {
        let interval = coarse.partition_point(|&place| place <= i) - 1;
        blossoms(
            order,
            interval,
            |r, k| knots[coarse[k.min(order)]].minus(&knots[i + r]),
            &mut values,
        );
        values[order - 1 - interval].clone()
    };
    (0..knots.len() - order).map(coefficient).collect()
}

fn rounded(exact: &[Quadratic]) -> Vec<f64> {
    exact.iter().map(Quadratic::to_f64).collect()
}

impl Basis {
    /// The scaling functions of V₀, one for each factor of length s, in the order of their words.
    ///
    /// # Errors
    /// Also if the coarse window is singular.
    pub fn scaling_functions(&self) -> Result<Vec<ScalingFunction>> {
        let set = &self.hierarchy.next().0;
        let mut functions = Vec::new();
        for factor in Language::new(set)?.factors(self.order)?.iter() {
            let word = factor.word()?;
            let knots = knots_of(word.iter().map(|&letter| set.distance(letter).value().clone()));
            let (floats, exact_pieces) =
                (floats(&knots)?, quadratics(&knots).map(|knots| pieces(&knots)));
            functions.push(ScalingFunction {
                spline: BSplines::new(&floats, self.order)?.spline(vec![1.0])?,
                pieces: exact_pieces.as_ref().map_or_else(
                    || pieces(&floats),
                    |exact| exact.iter().map(|piece| rounded(piece)).collect(),
                ),
                frequency: factor.density().clone(),
                word,
                knots,
                exact_pieces,
            });
        }
        Ok(functions)
    }

    /// All the refinement equations, in the order of their fine words.
    ///
    /// # Errors
    /// Also if the coarse window is singular.
    pub fn refinements(&self) -> Result<Vec<Refinement>> {
        let (order, set) = (self.order, &self.hierarchy.next().0);
        set.orbit()?;
        let rule = |new: &[bool]| match new.iter().filter(|&&is_new| !is_new).count() {
            0 => Want::Coarse,
            count if count <= order => Want::Either,
            _ => Want::Nothing,
        };
        let mut refinements = Vec::new();
        for ((fine_word, new), frequency) in Search::new(&self.hierarchy)?.patterns(rule)? {
            let knots = self.fine_knots(&fine_word);
            let coarse: Vec<usize> = (0..new.len()).filter(|&place| !new[place]).collect();
            let letter = |pair: &[usize]| -> Result<Letter> {
                let gap: Option<LatticePoint> =
                    set.physical_module().point_of(&(&knots[pair[1]] - &knots[pair[0]]))?;
                gap.and_then(|gap| set.letter_of(&gap))
                    .ok_or_else(|| Error::invalid(set, "it has a gap with no letter"))
            };
            let exact = quadratics(&knots).map(|knots| refined(&knots, &coarse));
            refinements.push(Refinement {
                word: coarse.windows(2).map(letter).collect::<Result<_>>()?,
                coefficients: match &exact {
                    Some(exact) => rounded(exact),
                    None => refined(&floats(&knots)?, &coarse),
                },
                fine_word: fine_word.into(),
                knots,
                frequency,
                exact,
            });
        }
        Ok(refinements)
    }
}
