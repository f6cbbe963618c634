//! The elimination of H − E for many energies at once.

use cap_sets::Program;
use multiversion::multiversion;

use crate::elimination::{Block, Ends, error_exponent};
use crate::lanes::{Column, LANES, LaneFloat, run_in_place};
use crate::model::Entries;

/// Counts eigenvalues for a word of fewer than 2⁶³ letters.
pub(crate) struct LaneCounter<'a> {
    program: &'a Program,
    ends: Ends,
    slots: Vec<BlockLanes>,
}

impl<'a> LaneCounter<'a> {
    pub(crate) fn new(program: &'a Program, ends: Ends) -> Self {
        Self { program, ends, slots: vec![BlockLanes::default(); program.slot_count()] }
    }

    /// For each energy in (−8, 8), the number of eigenvalues of H + Δ below it, and the
    /// [`error_exponent`].
    pub(crate) fn count<N: LaneFloat>(
        &mut self,
        entries: &Entries<N>,
        energies: &[f64; LANES],
    ) -> ([u64; LANES], [i64; LANES]) {
        let letters = self.slots.first_chunk_mut().expect("the letters have the first three slots");
        set_letters(entries, energies, letters);
        // An on-site energy is at most 2 in size, so the letters' blocks are below 2⁴.
        let mut growth = [4; LANES];
        let word = run_in_place(self.program, &mut self.slots, |left, right, joined| {
            join_lanes::<N>(left, right, joined, &mut growth);
        });
        let (rule_count, precision) = (self.program.steps().len(), N::default().precision());
        let errors = growth.map(|growth| error_exponent(rule_count, growth, precision));
        (close_lanes::<N>(word, self.ends), errors)
    }
}

/// A block and its negative pivots, for each lane.
#[derive(Clone, Default)]
struct BlockLanes {
    left: Column,
    right: Column,
    squared_coupling: Column,
    negative_pivots: [u64; LANES],
}

impl BlockLanes {
    #[inline(always)]
    fn get<N: LaneFloat>(&self, lane: usize) -> Block<N> {
        Block {
            left: N::load(&self.left, lane),
            right: N::load(&self.right, lane),
            squared_coupling: N::load(&self.squared_coupling, lane),
        }
    }

    #[inline(always)]
    fn set<N: LaneFloat>(&mut self, lane: usize, block: Block<N>, negative_pivots: u64) {
        block.left.store(&mut self.left, lane);
        block.right.store(&mut self.right, lane);
        block.squared_coupling.store(&mut self.squared_coupling, lane);
        self.negative_pivots[lane] = negative_pivots;
    }
}

#[multiversion(targets("x86_64+avx512f+avx512dq", "x86_64+avx2+fma"))]
fn set_letters<N: LaneFloat>(
    entries: &Entries<N>,
    energies: &[f64; LANES],
    letters: &mut [BlockLanes; 3],
) {
    let zero = N::default();
    for (lane, &energy) in energies.iter().enumerate() {
        let [a, b, c] = Block::of_letters(entries, &zero.constant(energy), &zero);
        letters[0].set(lane, a, 0);
        letters[1].set(lane, b, 0);
        letters[2].set(lane, c, 0);
    }
}

#[multiversion(targets("x86_64+avx512f+avx512dq", "x86_64+avx2+fma"))]
fn join_lanes<N: LaneFloat>(
    left: &BlockLanes,
    right: &BlockLanes,
    joined: &mut BlockLanes,
    growth: &mut [i64; LANES],
) {
    for (lane, growth) in growth.iter_mut().enumerate() {
        let (block, pivot) = left.get::<N>(lane).join(&right.get(lane));
        *growth = block.growth().max(*growth);
        let inner = left.negative_pivots[lane] + right.negative_pivots[lane];
        joined.set(lane, block, inner + u64::from(pivot.is_negative()));
    }
}

#[multiversion(targets("x86_64+avx512f+avx512dq", "x86_64+avx2+fma"))]
fn close_lanes<N: LaneFloat>(word: &BlockLanes, ends: Ends) -> [u64; LANES] {
    let mut counts = word.negative_pivots;
    for (lane, count) in counts.iter_mut().enumerate() {
        let last = ends.negative_pivots(&word.get::<N>(lane));
        *count = *count * u64::from(ends.matrix_count()) + u64::from(last);
    }
    counts
}
