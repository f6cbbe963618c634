//! Products and solves with a long matrix that is never built.
//!
//! The long vector is cut into blocks, each a copy of a block of a short model, whose matrices
//! are built. All the copies of one block meet the same rows, so eight of them are computed at
//! once, one in each lane of the processor's vectors.

use std::cell::Cell;
use std::ops::{Add, Mul, Range, Sub};

use cap_sets::arith::{checkpoint, memory};
use multiversion::multiversion;

use super::solver::Unknown;
use super::{Operator, Solver};
use crate::Result;

const LANES: usize = 8;

/// The same entry of so many copies of a block.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Lanes([f64; LANES]);

impl Lanes {
    #[inline(always)]
    fn combine(mut self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Self {
        for lane in 0..LANES {
            self.0[lane] = operation(self.0[lane], other.0[lane]);
        }
        self
    }
}

impl Add for Lanes {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        self.combine(other, f64::add)
    }
}

impl Sub for Lanes {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.combine(other, f64::sub)
    }
}

impl Mul<f64> for Lanes {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        self.combine(Self([factor; LANES]), f64::mul)
    }
}

impl Unknown for Lanes {}

/// A range of a model's entries, and its copies in the long vector.
#[derive(Clone, Debug)]
pub(crate) struct Block {
    pub(crate) entries: Range<usize>,
    /// How much further on each copy stands.
    pub(crate) shifts: Vec<usize>,
}

impl Block {
    /// The shifts of the copies from one on. Spare lanes repeat the last copy.
    fn shifts_from(&self, first: usize) -> [usize; LANES] {
        std::array::from_fn(|lane| self.shifts[(first + lane).min(self.shifts.len() - 1)])
    }
}

/// How a long vector is made of a model's blocks. The placements of a matrix's rows and columns
/// list their blocks and copies in the same order.
#[derive(Clone, Debug)]
pub(crate) struct Placement {
    len: usize,
    /// None if the vector is its own model.
    blocks: Vec<Block>,
}

/// One product of a sum: a model's matrix, and the long vector that it is applied to.
pub(crate) struct Term<'a> {
    pub(crate) matrix: &'a Operator,
    pub(crate) vector: &'a [f64],
    pub(crate) placement: &'a Placement,
}

impl Placement {
    /// For a vector that is its own model.
    pub(crate) fn whole(len: usize) -> Self {
        Self { len, blocks: Vec::new() }
    }

    /// For blocks whose copies cover the vector, the last one at its end.
    pub(crate) fn of_blocks(blocks: Vec<Block>) -> Self {
        let last = &blocks[blocks.len() - 1];
        Self { len: last.entries.end + last.shifts[0], blocks }
    }

    /// The length of the long vector.
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// Whether the vector is longer than its model.
    pub(crate) fn has_copies(&self) -> bool {
        !self.blocks.is_empty()
    }

    /// The long vector that has the model's value at each entry.
    pub(crate) fn expanded(&self, model: Vec<f64>) -> Result<Vec<f64>> {
        if !self.has_copies() {
            return Ok(model);
        }
        let mut long = memory::zeros(self.len)?;
        for Block { entries, shifts } in &self.blocks {
            for shift in shifts {
                long[*shift..][entries.clone()].copy_from_slice(&model[entries.clone()]);
            }
        }
        Ok(long)
    }

    /// Replaces the output, which is placed so, by a sum of products. If a solver is given with
    /// its reach, the output is the solution for that sum.
    ///
    /// A block's solution depends on the rows within the reach of its ends, so those are computed
    /// with it and thrown away. The model must be right that far beyond each copy.
    pub(crate) fn evaluate(
        &self,
        terms: &[Term<'_>],
        solver: Option<(&Solver, usize)>,
        output: &mut Vec<f64>,
    ) -> Result<()> {
        if !self.has_copies() {
            Operator::sum_of_products(terms, output)?;
            solver.inspect(|(solver, _)| solver.solve(output));
            return Ok(());
        }
        if output.capacity() < self.len {
            *output = memory::zeros(self.len)?;
        }
        output.resize(self.len, 0.0);
        let overlap = solver.map_or(0, |(_, reach)| reach);
        let mut inputs = Vec::new();
        let mut sums = Vec::new();
        for (number, block) in self.blocks.iter().enumerate() {
            let Range { start, end } = block.entries;
            let rows = start.saturating_sub(overlap)..terms[0].matrix.len().min(end + overlap);
            for first_copy in (0..block.shifts.len()).step_by(LANES) {
                sums.clear();
                sums.resize(rows.len(), Lanes::default());
                for term in terms {
                    let columns = term.matrix.columns_of(rows.clone());
                    let shifts = term.placement.blocks[number].shifts_from(first_copy);
                    gather(term.vector, columns.clone(), shifts, &mut inputs);
                    add_product(term.matrix, rows.start, &inputs, columns.start, &mut sums);
                }
                solver.inspect(|(solver, _)| solver.solve_part(rows.start, &mut sums));
                let kept = &sums[start - rows.start..end - rows.start];
                scatter(kept, block.shifts_from(first_copy), &mut output[start..]);
                checkpoint()?;
            }
        }
        Ok(())
    }
}

/// Writes a range of the vector, under each shift, to the start of the lanes.
///
/// This and [`scatter`] have no version for wider vectors, where the compiler would use gathering
/// instructions that are slower than plain moves.
fn gather(vector: &[f64], range: Range<usize>, shifts: [usize; LANES], lanes: &mut Vec<Lanes>) {
    let count = range.len();
    if lanes.len() < count {
        lanes.resize(count, Lanes::default());
    }
    let copies = shifts.map(|shift| &vector[range.start + shift..][..count]);
    for (place, entry) in lanes[..count].iter_mut().enumerate() {
        for (value, copy) in entry.0.iter_mut().zip(copies) {
            *value = copy[place];
        }
    }
}

/// Writes each lane to the vector, under its shift.
fn scatter(lanes: &[Lanes], shifts: [usize; LANES], vector: &mut [f64]) {
    let vector = Cell::from_mut(vector).as_slice_of_cells();
    let copies = shifts.map(|shift| &vector[shift..][..lanes.len()]);
    for (place, entry) in lanes.iter().enumerate() {
        for (&value, copy) in entry.0.iter().zip(copies) {
            copy[place].set(value);
        }
    }
}

/// Adds the rows of a product from `first_row` on. The inputs start at `first_column`.
#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn add_product(
    matrix: &Operator,
    first_row: usize,
    inputs: &[Lanes],
    first_column: usize,
    sums: &mut [Lanes],
) {
    for (row, sum) in (first_row..).zip(sums) {
        let (start, entries) = matrix.row(row);
        let mut total = *sum;
        for (&entry, &input) in entries.iter().zip(&inputs[start - first_column..]) {
            total = total + input * entry;
        }
        *sum = total;
    }
}
