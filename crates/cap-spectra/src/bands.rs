//! The bands of periodic chains.

use cap_sets::arith::{Task, memory};
use cap_sets::{Approximant, BigInt, BigRational, Grammar, Letter};
use cap_words::MechanicalWord;
use num_integer::Integer;

use crate::bisection::Matrix;
use crate::chain::{letters_among, listable};
use crate::elimination::Ends;
use crate::limits::MAX_BUTTERFLY_DENOMINATOR;
use crate::model::ScaledModel;
use crate::{Error, Model, Result};

/// The spectrum of an infinite periodic chain: one band for each of the N sites of its period.
///
/// The edges are the eigenvalues of one period closed to a ring, with the phases 0 and π. Each is
/// proved to lie within 10⁻¹²‖H‖ of the true one, and is usually within 2·10⁻¹⁵‖H‖. A band narrower
/// than that may have equal edges, and so may the two sides of a gap, whether or not it is closed.
///
/// ```
/// use cap_spectra::{Bands, BigRational, Letter, Model};
///
/// // Strong and weak bonds alternate.
/// let model = Model::new().with_hopping(Letter::C, 0.5)?;
/// let bands = Bands::of_slope(&BigRational::new(1.into(), 2.into()), &model)?;
/// assert_eq!(bands.intervals(), [[-1.5, -0.5], [0.5, 1.5]]);
/// assert_eq!(bands.measure(), 2.0);
/// # Ok::<(), cap_spectra::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Bands {
    edges: Vec<f64>,
}

impl Bands {
    /// The bands of an approximant of N letters, in O(N log N).
    ///
    /// # Errors
    /// If 2N exceeds [`MAX_LISTED`](crate::limits::MAX_LISTED), memory runs out, or the model sets
    /// B in place of C for a set with two letters.
    pub fn of_approximant(approximant: &Approximant, model: &Model) -> Result<Self> {
        model.check_alphabet(approximant.orbit().stepping_function().alphabet())?;
        Self::of_period(approximant.size(), model, |size| Ok(approximant.grammar(0, size)?))
    }

    /// The q bands of the lower mechanical word of a slope p/q in lowest terms, with A for 0 and C
    /// for 1, in O(q log q). Its period has the letter C p times.
    ///
    /// # Errors
    /// If the slope is outside \[0, 1\], 2q exceeds [`MAX_LISTED`](crate::limits::MAX_LISTED),
    /// memory runs out, or the model sets B in place of C.
    pub fn of_slope(slope: &BigRational, model: &Model) -> Result<Self> {
        model.check_alphabet(&[Letter::A, Letter::C])?;
        let word = MechanicalWord::lower(slope.clone().into(), 0.into())?;
        Self::of_period(slope.denom(), model, |size| Ok(word.grammar(0, size)?))
    }

    /// Kohmoto's butterfly: each slope in \[0, 1\] with a denominator up to Q, increasing, with its
    /// [bands](Self::of_slope). There are about Q³/5 bands, found in O(Q³ log Q).
    ///
    /// # Errors
    /// If Q is 0 or exceeds [`MAX_BUTTERFLY_DENOMINATOR`], memory runs out, or the model sets B in
    /// place of C.
    pub fn butterfly(max_denominator: u32, model: &Model) -> Result<Vec<(BigRational, Self)>> {
        if max_denominator == 0 {
            return Err(Error::invalid(&0, "the greatest denominator is at least 1"));
        }
        if max_denominator > MAX_BUTTERFLY_DENOMINATOR {
            let (what, advice) = ("the denominators of a butterfly", "about 50 fill a picture");
            return Err(Error::limit(what, MAX_BUTTERFLY_DENOMINATOR, advice));
        }
        let mut slopes: Vec<BigRational> = (1..=max_denominator)
            .flat_map(|q| (0..=q).filter(move |p| p.gcd(&q) == 1).map(move |p| (p, q)))
            .map(|(p, q)| BigRational::new(p.into(), q.into()))
            .collect();
        slopes.sort();

        let task = Task::start("slopes", Some(slopes.len() as u64));
        let mut rows = memory::with_capacity(slopes.len())?;
        for slope in slopes {
            let bands = Self::of_slope(&slope, model)?;
            rows.push((slope, bands));
            task.advance(1)?;
        }
        Ok(rows)
    }

    fn of_period(
        size: &BigInt,
        model: &Model,
        grammar: impl FnOnce(&BigInt) -> Result<Grammar>,
    ) -> Result<Self> {
        let advice = "use a shorter period, or the gaps of the infinite chain";
        let edge_count = listable(&(size * 2u8), "the band edges in one list", advice)?;
        let grammar = grammar(size)?;
        let letters = letters_among(&grammar.letter_counts());
        let model = ScaledModel::new(model, &letters, &letters)?;
        let rings = Matrix { grammar: &grammar, model: &model, ends: Ends::Rings };
        Ok(Self { edges: rings.eigenvalues(&BigInt::ZERO, edge_count)? })
    }

    /// The lower and the upper edge of each band, increasing.
    pub fn intervals(&self) -> &[[f64; 2]] {
        self.edges.as_chunks().0
    }

    /// The sum of the widths of the bands, in O(N). Each width brings the error of its two edges.
    pub fn measure(&self) -> f64 {
        self.intervals().iter().map(|[lower, upper]| upper - lower).sum()
    }
}
