//! One step V₁ = V₀ ⊕ W₀ on a clamped range.
//!
//! Synthesis is two banded products. W₀ ⊥ V₀, so analysis is two separate projections, each a
//! banded product and a solve with a Gram matrix. Both Gram matrices are positive definite, with
//! half-bandwidths s − 1 and 2s − 1 whatever the knots.

use super::Knots;
use super::model::{Model, Space};
use crate::limits::MAX_CONDITION;
use crate::linear::{Operator, Placement, Solver, Spectrum, Term};
use crate::{Error, Result};

/// Past each of these ratios of the Riesz bounds, analysis corrects its result once more.
const CORRECTED_ABOVE: [f64; 2] = [3e3, 1e7];

/// Bisections of the least eigenvalue's ten decades, which leave a factor of about 4.
const CONDITION_STEPS: usize = 4;

/// The Gram matrix of all the wavelets of a level.
pub(crate) fn wavelet_gram(knots: &Knots<'_>) -> Result<Operator> {
    let masks = knots.masks()?;
    masks
        .times(&knots.gram()?, usize::MAX)?
        .times(&masks.transposed(knots.dimension())?, 2 * knots.order - 1)
}

/// One of the two spaces that a level splits into. Its matrices are those of the level's model.
#[derive(Clone, Debug)]
pub(super) struct Subspace {
    /// From its coefficients to fine ones.
    embedding: Operator,
    /// From fine coefficients to inner products with its basis.
    products: Operator,
    gram: Solver,
    /// By how many rows the solves of neighbouring blocks overlap.
    overlap: usize,
    placement: Placement,
}

impl Subspace {
    /// `None` if the model's margin is too narrow.
    fn new(
        model: &Model<'_>,
        space: Space,
        embedding: Operator,
        products: Operator,
        gram: Solver,
    ) -> Result<Option<Self>> {
        let placement = model.placement(space, products.len());
        let overlap = model.overlap(space, &gram, &products)?;
        Ok(overlap.map(|overlap| Self { embedding, products, gram, overlap, placement }))
    }

    pub(super) fn dimension(&self) -> usize {
        self.placement.len()
    }

    /// The square of the L² norm of each function of the dual basis.
    pub(super) fn dual_norms_squared(&self) -> Result<Vec<f64>> {
        self.placement.expanded(self.gram.inverse_diagonal()?)
    }

    fn embedded<'a>(&'a self, coefficients: &'a [f64]) -> Term<'a> {
        Term { matrix: &self.embedding, vector: coefficients, placement: &self.placement }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Level {
    /// That of the fine coefficients.
    placement: Placement,
    pub(super) coarse: Subspace,
    pub(super) detail: Subspace,
    /// The estimated ratio of the Riesz bounds of the wavelets.
    pub(super) condition: f64,
}

impl Level {
    /// For knots of which at least one is new. `None` if the model's margin is too narrow.
    pub(super) fn on_model(model: &Model<'_>) -> Result<Option<Self>> {
        let knots = model.knots;
        let ill_conditioned =
            || Error::IllConditioned { level: usize::from(knots.depth) + 1, order: knots.order };
        let factored = |gram: &Operator| Solver::new(gram)?.ok_or_else(ill_conditioned);
        let fine_gram = knots.gram()?;

        let masks = knots.masks()?;
        let embedding = masks.transposed(knots.dimension())?;
        let products = masks.times(&fine_gram, usize::MAX)?;
        let gram = products.times(&embedding, 2 * knots.order - 1)?;
        let spectrum = Spectrum::new(&gram, 0..gram.len());
        let greatest = spectrum.bound();
        let least = spectrum.least(greatest / MAX_CONDITION, CONDITION_STEPS)?;
        let condition = greatest / least.ok_or_else(ill_conditioned)?;
        let detail = Subspace::new(model, Space::Detail, embedding, products, factored(&gram)?)?;
        let Some(detail) = detail else { return Ok(None) };

        let gram = knots.coarser()?.gram()?;
        let embedding = knots.refinement()?;
        let products = embedding.transposed(gram.len())?.times(&fine_gram, usize::MAX)?;
        let coarse = Subspace::new(model, Space::Coarse, embedding, products, factored(&gram)?)?;
        let placement = model.placement(Space::Fine, knots.dimension());
        Ok(coarse.map(|coarse| Self { placement, coarse, detail, condition }))
    }

    /// The number of fine B-splines.
    pub(super) fn dimension(&self) -> usize {
        self.placement.len()
    }

    /// Replaces the coefficients by those of the orthogonal projection onto a subspace.
    fn project(&self, fine: &[f64], space: &Subspace, coefficients: &mut Vec<f64>) -> Result<()> {
        let products = Term { matrix: &space.products, vector: fine, placement: &self.placement };
        space.placement.evaluate(&[products], Some((&space.gram, space.overlap)), coefficients)
    }

    /// Replaces the two lists by the coarse coefficients and the details.
    pub(super) fn split(
        &self,
        fine: &[f64],
        coarse: &mut Vec<f64>,
        details: &mut Vec<f64>,
    ) -> Result<()> {
        self.project(fine, &self.coarse, coarse)?;
        self.project(fine, &self.detail, details)?;
        let mut residual = Vec::new();
        let mut correction = Vec::new();
        // A Gram matrix squares the basis's condition number, and this takes that back.
        for _ in CORRECTED_ABOVE.iter().filter(|&&bound| self.condition > bound) {
            self.merge(coarse, details, &mut residual)?;
            residual.iter_mut().zip(fine).for_each(|(x, target)| *x = target - *x);
            for (space, part) in [(&self.coarse, &mut *coarse), (&self.detail, &mut *details)] {
                self.project(&residual, space, &mut correction)?;
                part.iter_mut().zip(&correction).for_each(|(x, correction)| *x += correction);
            }
        }
        Ok(())
    }

    /// Replaces the fine coefficients by those of a coarse spline plus its details.
    pub(super) fn merge(&self, coarse: &[f64], details: &[f64], fine: &mut Vec<f64>) -> Result<()> {
        let terms = [self.coarse.embedded(coarse), self.detail.embedded(details)];
        self.placement.evaluate(&terms, None, fine)
    }
}
