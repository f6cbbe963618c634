//! One pass over a grammar for many energies at once, in vector registers.

use cap_sets::Program;

use crate::number::{DoubleDouble, Float};

/// Several vectors' worth, so that the processor can overlap their long chains of operations.
pub(crate) const LANES: usize = 32;

/// A float that can be stored in a [`Column`].
pub(crate) trait LaneFloat: Float + Copy + Default {
    fn load(column: &Column, lane: usize) -> Self;
    fn store(self, column: &mut Column, lane: usize);
}

/// One number for each lane, with like parts side by side.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(crate) struct Column {
    high: [f64; LANES],
    low: [f64; LANES],
}

impl LaneFloat for f64 {
    #[inline(always)]
    fn load(column: &Column, lane: usize) -> Self {
        column.high[lane]
    }

    #[inline(always)]
    fn store(self, column: &mut Column, lane: usize) {
        column.high[lane] = self;
    }
}

impl LaneFloat for DoubleDouble {
    #[inline(always)]
    fn load(column: &Column, lane: usize) -> Self {
        Self { high: column.high[lane], low: column.low[lane] }
    }

    #[inline(always)]
    fn store(self, column: &mut Column, lane: usize) {
        (column.high[lane], column.low[lane]) = (self.high, self.low);
    }
}

/// Runs a program of one word on slots that start with the letters, and returns the word's slot.
/// `join` writes its result to its third argument.
pub(crate) fn run_in_place<'a, T>(
    program: &Program,
    slots: &'a mut [T],
    mut join: impl FnMut(&T, &T, &mut T),
) -> &'a T {
    for &[left, right, result] in program.steps() {
        let (before, rest) = slots.split_at_mut(result);
        let (target, after) = rest.split_at_mut(1);
        let part =
            |slot: usize| if slot < result { &before[slot] } else { &after[slot - result - 1] };
        join(part(left), part(right), &mut target[0]);
    }
    &slots[program.outputs()[0]]
}
