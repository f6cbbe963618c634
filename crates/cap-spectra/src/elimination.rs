//! Gaussian elimination of H − E along a grammar, with a bound on what rounding does to it.
//!
//! A word of n letters spans n + 1 sites. Eliminating the inner ones leaves a symmetric 2 × 2
//! matrix on the two outer ones: its [`Block`]. Two blocks share a site, and eliminating that site
//! joins them. By Sylvester's law of inertia, the negative pivots count the eigenvalues below E.
//!
//! Take v = 0, t = 1 and E = 1/2. One letter has left = −1/2, right = 0 and coupling² = 1. Two
//! meet in the pivot 0 − 1/2, which is negative: the one inner site has its eigenvalue 0 below E.
//! The joined block has left = −1/2 + 2, right = 0 + 2 and coupling² = 4.
//!
//! # Rounding
//!
//! An error in a block is an error in an entry of H between sites that are still there. So the
//! computed blocks and pivots are exactly those of a symmetric matrix H + Δ. Let u be the unit of
//! rounding, and M a bound on 2 and on every `left` and `right`. One join errs by 2uM in its pivot,
//! 7uM at each end and 5uM in its coupling. A site is an end of at most two copies of a rule, so
//! each rule adds at most 24uM to a row of Δ. The letters and the last pivots add less than two
//! rules do. Hence ‖Δ‖ ≤ 32uM(rules + 2), however long the chain is.
//!
//! Transfer matrices would be no slower, but have no such bound: where several parts of the chain
//! resonate together, they keep only a third of their digits.

use cap_sets::arith::checkpoint;
use cap_sets::{BigInt, Program};

use crate::Result;
use crate::model::Entries;
use crate::number::{Float, Number};

/// What is left of H − E on the first site of a word and on the site after its last.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Block<N> {
    /// The first site's diagonal entry, with its own energy.
    pub(crate) left: N,
    /// What the word adds to the diagonal entry of the site after it.
    pub(crate) right: N,
    /// The square of the entry between the two.
    pub(crate) squared_coupling: N,
}

impl<N: Number> Block<N> {
    /// The block of each letter.
    #[inline(always)]
    pub(crate) fn of_letters(entries: &Entries<N>, energy: &N, zero: &N) -> [Self; 3] {
        let letter = |index: usize| Self {
            left: entries.onsite[index].minus(energy),
            right: zero.clone(),
            squared_coupling: entries.squared_hopping[index].clone().flushed(),
        };
        [letter(0), letter(1), letter(2)]
    }

    /// The diagonal entry of the site that this block shares with the next.
    #[inline(always)]
    pub(crate) fn pivot(&self, next: &Self) -> N {
        self.right.plus(&next.left)
    }

    /// The block of both words, and the pivot between them.
    #[inline(always)]
    pub(crate) fn join(&self, next: &Self) -> (Self, N) {
        let pivot = self.pivot(next);
        let reciprocal = pivot.reciprocal();
        let left_update = self.squared_coupling.times(&reciprocal);
        let right_update = next.squared_coupling.times(&reciprocal);
        let joined = Self {
            left: self.left.minus(&left_update),
            right: next.right.minus(&right_update),
            squared_coupling: left_update.times(&right_update).flushed(),
        };
        (joined, pivot)
    }

    /// The exponent of a bound on its diagonal.
    #[inline(always)]
    pub(crate) fn growth(&self) -> i64 {
        self.left.exponent().max(self.right.exponent())
    }
}

/// How the two ends of a word are closed, to make a matrix.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Ends {
    /// The site after the word is dropped.
    Open,
    /// It is the first site again, once with each sign. The eigenvalues of these two rings
    /// together are the edges of the bands.
    Rings,
}

impl Ends {
    /// The matrices whose eigenvalues are counted, each of which has all the inner pivots.
    pub(crate) fn matrix_count(self) -> u8 {
        match self {
            Self::Open => 1,
            Self::Rings => 2,
        }
    }

    /// How many of the last pivots are negative.
    #[inline(always)]
    pub(crate) fn negative_pivots<N: Float>(self, block: &Block<N>) -> u8 {
        match self {
            Self::Open => block.left.is_negative().into(),
            Self::Rings => {
                // The pivots are diagonal ± 2·coupling.
                let diagonal = block.pivot(block);
                let product = diagonal.times(&diagonal).minus(&block.squared_coupling.scaled(2));
                if product.is_negative() { 1 } else { 2 * u8::from(diagonal.is_negative()) }
            }
        }
    }
}

/// An e with ‖Δ‖ ≤ 2ᵉ, where 2^`growth` bounds the diagonals of all the blocks.
#[inline(always)]
pub(crate) fn error_exponent(rule_count: usize, growth: i64, precision: u32) -> i64 {
    let rule_bits = (rule_count + 2).next_power_of_two().ilog2();
    5 + i64::from(rule_bits) + growth.max(1) - i64::from(precision)
}

/// A word's block, with the number of its negative pivots.
pub(crate) struct Counted<N> {
    pub(crate) block: Block<N>,
    pub(crate) negative_pivots: BigInt,
}

/// Eliminates the inner sites of each word of a program, at one energy. It also gives the
/// [`error_exponent`].
pub(crate) fn eliminate<N: Float>(
    program: &Program,
    entries: &Entries<N>,
    energy: &N,
) -> Result<(Vec<Counted<N>>, i64)> {
    let letters = Block::of_letters(entries, energy, &energy.constant(0.0));
    let mut growth = letters.iter().map(Block::growth).fold(0, i64::max);
    let letters = letters.map(|block| Counted { block, negative_pivots: BigInt::ZERO });
    let words = program.run(letters, |left, right| -> Result<_> {
        checkpoint_if_slow(energy)?;
        let (block, pivot) = left.block.join(&right.block);
        growth = growth.max(block.growth());
        let inner = &left.negative_pivots + &right.negative_pivots;
        Ok(Counted { block, negative_pivots: inner + u8::from(pivot.is_negative()) })
    })?;
    Ok((words, error_exponent(program.steps().len(), growth, energy.precision())))
}

/// The number of eigenvalues of H + Δ below an energy, for a program of one word, and the
/// [`error_exponent`].
pub(crate) fn perturbed_count<N: Float>(
    program: &Program,
    ends: Ends,
    entries: &Entries<N>,
    energy: &N,
) -> Result<(BigInt, i64)> {
    let (words, error) = eliminate(program, entries, energy)?;
    let Counted { block, negative_pivots } = &words[0];
    Ok((negative_pivots * ends.matrix_count() + ends.negative_pivots(block), error))
}

/// Lets one pass over a grammar be cancelled, at precisions where a pass can take long.
pub(crate) fn checkpoint_if_slow(number: &impl Number) -> Result<()> {
    if number.precision() > 1000 {
        checkpoint()?;
    }
    Ok(())
}

/// Doubles a precision up to the [limit](crate::limits::MAX_PRECISION), which comes last.
pub(crate) fn rising_precisions(first: u32) -> impl Iterator<Item = u32> {
    use crate::limits::MAX_PRECISION;
    std::iter::successors(Some(first), |&precision| {
        (precision < MAX_PRECISION).then(|| MAX_PRECISION.min(2 * precision))
    })
}
