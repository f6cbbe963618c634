//! The scaling functions of V₀, and their refinement into those of V₁.

use cap_sets::arith::Task;
use cap_sets::{Letter, Quadratic, Real};
use cap_words::{Language, Word};

use super::patterns::{Pattern, Search, Want};
use super::{Basis, ExactKnots, floats, knots_of};
use crate::blossom::{blossom_list, differentiated};
use crate::hierarchy::lattice_point;
use crate::scalar::Scalar;
use crate::{BSplines, Error, Result, Spline};

/// The B-spline on a factor of length s, moved to start at 0.
///
/// ```
/// use cap_wavelet::{Basis, Hierarchy, Preset};
///
/// // Three hat functions span the linear splines on the Fibonacci chain.
/// let basis = Basis::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?, 2)?;
/// let hats = basis.scaling_functions()?;
/// let words: Vec<String> = hats.iter().map(|hat| hat.word().to_string()).collect();
/// assert_eq!(words, ["AA", "AC", "CA"]);
/// assert_eq!(*hats[0].frequency(), "sqrt(5)-2".parse()?);
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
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

    /// Its s + 1 knots, exactly, from 0.
    pub fn knots(&self) -> &[Real] {
        &self.knots
    }

    /// The share of the points at which it starts.
    pub fn frequency(&self) -> &Real {
        &self.frequency
    }

    /// The B-spline as a function, for its values, derivatives and integrals.
    pub fn spline(&self) -> &Spline {
        &self.spline
    }

    /// Its polynomial on each gap: for the gap from knot t, the coefficients of 1, (x − t), (x − t)², ….
    pub fn pieces(&self) -> &[Vec<f64>] {
        &self.pieces
    }

    /// The [`pieces`](Self::pieces) exactly, if the knots are
    /// [proved quadratic](Basis::has_quadratic_knots).
    pub fn exact_pieces(&self) -> Option<&[Vec<Quadratic>]> {
        self.exact_pieces.as_deref()
    }
}

/// A scaling function of V₀ as a sum of B-splines of V₁, the i-th of which stands on the letters
/// i to i + s of the fine word. One function has several where its word does not fix those.
///
/// ```
/// use cap_wavelet::{Basis, Hierarchy, Preset};
///
/// // At order 1 the equations are the substitution: the tile A is cut into A, A and C.
/// let basis = Basis::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?, 1)?;
/// let equation = &basis.refinements()?[0];
/// assert_eq!(format!("{} {}", equation.word(), equation.fine_word()), "A AAC");
/// assert_eq!(equation.coefficients(), [1.0, 1.0, 1.0]);
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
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
    /// The word of the scaling function that is refined.
    pub fn word(&self) -> &Word {
        &self.word
    }

    /// The letters of the fine gaps under it.
    pub fn fine_word(&self) -> &Word {
        &self.fine_word
    }

    /// The fine knots under it, exactly, from 0.
    pub fn knots(&self) -> &[Real] {
        &self.knots
    }

    /// The share of the coarse points at which this equation holds.
    pub fn frequency(&self) -> &Real {
        &self.frequency
    }

    /// The coefficient of each fine B-spline, from left to right. All lie in (0, 1].
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// The [`coefficients`](Self::coefficients) exactly, if the knots are
    /// [proved quadratic](Basis::has_quadratic_knots).
    pub fn exact_coefficients(&self) -> Option<&[Quadratic]> {
        self.exact.as_deref()
    }
}

/// The Taylor coefficients of the one B-spline on these knots, at the start of each gap.
fn pieces<T: Scalar>(knots: &[T]) -> Vec<Vec<T>> {
    let order = knots.len() - 1;
    let span = |i: usize, j: usize| knots[j.min(order)].minus(&knots[i]);
    let mut pieces = vec![Vec::new(); order];
    // Invariant: these are the coefficients of the derivative of that power, over power!.
    let mut coefficients = vec![T::integer(1)];
    for power in 0..order {
        let lowered_order = order - power;
        for (gap, piece) in pieces.iter_mut().enumerate() {
            // The last value is that of B-spline number `gap`, and the derivative lacks some.
            let values = blossom_list(lowered_order, gap, |_, k| span(gap, k));
            let terms = (values.iter().rev().zip((0..=gap).rev()))
                .filter_map(|(value, i)| Some(value.times(coefficients.get(i)?)));
            piece.push(terms.fold(T::integer(0), |sum, term| sum.plus(&term)));
        }
        coefficients = differentiated(&coefficients, lowered_order, span)
            .iter()
            .map(|coefficient| coefficient.over(&T::integer(power as i32 + 1)))
            .collect();
    }
    pieces
}

/// The coefficients of the fine B-splines in the one whose knots stand at some places among theirs.
fn refined<T: Scalar>(knots: &[T], coarse: &[usize]) -> Vec<T> {
    let order = coarse.len() - 1;
    let coefficient = |i: usize| {
        let interval = coarse.partition_point(|&place| place <= i) - 1;
        let ahead = |r: usize, k: usize| knots[coarse[k.min(order)]].minus(&knots[i + r]);
        blossom_list(order, interval, ahead).swap_remove(order - 1 - interval)
    };
    (0..knots.len() - order).map(coefficient).collect()
}

fn rounded(exact: &[Quadratic]) -> Vec<f64> {
    exact.iter().map(Quadratic::to_f64).collect()
}

/// The knots under a scaling function: a coarse one, and on to the s-th coarse one after it.
fn next_knot_of_support(order: usize, is_new: &[bool]) -> Want {
    match is_new.iter().filter(|&&is_new| !is_new).count() {
        0 => Want::Coarse,
        coarse_knots if coarse_knots <= order => Want::Either,
        _ => Want::Nothing,
    }
}

impl Basis {
    /// The scaling functions of V₀, one for each factor of length s, in the order of their words.
    ///
    /// # Errors
    /// If the coarse window is singular, or a comparison of stars is undecided.
    pub fn scaling_functions(&self) -> Result<Vec<ScalingFunction>> {
        let set = &self.hierarchy.next().set;
        let exact_knots = ExactKnots::new(self)?;
        let mut functions = Vec::new();
        for factor in Language::new(set)?.factors(self.order)?.iter() {
            let word = factor.word()?;
            let knots = knots_of(word.iter().map(|&letter| set.distance(letter).value().clone()));
            let float_knots = floats(&knots)?;
            let exact_pieces = exact_knots.of(&knots)?.map(|knots| pieces(&knots));
            functions.push(ScalingFunction {
                spline: BSplines::new(&float_knots, self.order)?.spline(vec![1.0])?,
                pieces: match &exact_pieces {
                    Some(exact) => exact.iter().map(|piece| rounded(piece)).collect(),
                    None => pieces(&float_knots),
                },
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
    /// If the coarse window is singular; if one has more than
    /// [`MAX_SUPPORT`](crate::limits::MAX_SUPPORT) knots under it, or all together more than
    /// [`MAX_BASIS_KNOTS`](crate::limits::MAX_BASIS_KNOTS); if the norm of θ is above 4096; or if
    /// a comparison of stars is undecided.
    pub fn refinements(&self) -> Result<Vec<Refinement>> {
        self.hierarchy.next().set.orbit()?;
        let search = Search::new(&self.hierarchy)?;
        let patterns = search.patterns(|is_new| next_knot_of_support(self.order, is_new))?;
        let exact_knots = ExactKnots::new(self)?;
        let task = Task::start("refinement equations", Some(patterns.len() as u64));
        let mut refinements = Vec::new();
        for (Pattern { letters, is_new }, frequency) in patterns {
            let knots = self.fine_knots(&letters);
            let coarse: Vec<usize> = (0..is_new.len()).filter(|&place| !is_new[place]).collect();
            let coarse_gaps = coarse.windows(2).map(|pair| &knots[pair[1]] - &knots[pair[0]]);
            let exact = exact_knots.of(&knots)?.map(|knots| refined(&knots, &coarse));
            refinements.push(Refinement {
                word: coarse_gaps.map(|gap| self.coarse_letter(&gap)).collect::<Result<_>>()?,
                coefficients: match &exact {
                    Some(exact) => rounded(exact),
                    None => refined(&floats(&knots)?, &coarse),
                },
                fine_word: letters.into(),
                knots,
                frequency,
                exact,
            });
            task.advance(1)?;
        }
        Ok(refinements)
    }

    fn coarse_letter(&self, gap: &Real) -> Result<Letter> {
        let set = &self.hierarchy.next().set;
        set.letter_of(&lattice_point(set, gap)?)
            .ok_or_else(|| Error::invalid(set, "it has a gap with no letter"))
    }
}
