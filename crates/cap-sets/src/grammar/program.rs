//! The order of evaluation: the rules that are needed, each with a slot for its value.

use super::rules::{LETTER_COUNT, Rules, Symbol};

/// Steps that compute some words from the letters, which start in the slots 0, 1 and 2.
///
/// A slot is used again once its value is no longer needed. So large values are dropped early,
/// and vectors of values stay in the first cache.
#[derive(Debug)]
pub struct Program {
    steps: Vec<[usize; 3]>,
    slot_count: usize,
    outputs: Vec<usize>,
}

impl Program {
    /// The program for some distinct words.
    pub(super) fn new(rules: &Rules, words: &[Symbol]) -> Self {
        // The last rule that reads each symbol, or `None` if no word needs it.
        let mut last_reader = vec![None; rules.symbol_count()];
        for &word in words {
            last_reader[word] = Some(Symbol::MAX);
        }
        for rule in (LETTER_COUNT..rules.symbol_count()).rev() {
            if last_reader[rule].is_some() {
                for part in rules.parts(rule) {
                    last_reader[part].get_or_insert(rule);
                }
            }
        }

        let mut slot_of: Vec<usize> = (0..rules.symbol_count()).collect();
        let (mut steps, mut free_slots, mut slot_count) = (Vec::new(), Vec::new(), LETTER_COUNT);
        for rule in (LETTER_COUNT..rules.symbol_count()).filter(|&rule| last_reader[rule].is_some())
        {
            slot_of[rule] = free_slots.pop().unwrap_or_else(|| {
                slot_count += 1;
                slot_count - 1
            });
            let [left, right] = rules.parts(rule);
            steps.push([slot_of[left], slot_of[right], slot_of[rule]]);
            if last_reader[left] == Some(rule) {
                free_slots.push(slot_of[left]);
            }
            if last_reader[right] == Some(rule) && right != left {
                free_slots.push(slot_of[right]);
            }
        }
        Self { steps, slot_count, outputs: words.iter().map(|&word| slot_of[word]).collect() }
    }

    /// Each step as the slots of its left part, of its right part, and of its result. The last
    /// differs from the other two.
    pub fn steps(&self) -> &[[usize; 3]] {
        &self.steps
    }

    /// The number of slots.
    pub fn slot_count(&self) -> usize {
        self.slot_count
    }

    /// The slots in which the words end up.
    pub fn outputs(&self) -> &[usize] {
        &self.outputs
    }

    /// The values of the words, from those of the letters.
    ///
    /// # Errors
    /// The first error of `join`.
    pub fn run<T, E>(
        &self,
        values: [T; 3],
        mut join: impl FnMut(&T, &T) -> Result<T, E>,
    ) -> Result<Vec<T>, E> {
        const FILLED: &str = "a slot keeps its value until its last reader has run";
        let mut slots = Vec::with_capacity(self.slot_count);
        slots.extend(values.map(Some));
        slots.resize_with(self.slot_count, || None);
        for &[left, right, result] in &self.steps {
            let [left, right] = [left, right].map(|slot| slots[slot].as_ref().expect(FILLED));
            slots[result] = Some(join(left, right)?);
        }
        Ok(self.outputs.iter().map(|&slot| slots[slot].take().expect(FILLED)).collect())
    }
}
