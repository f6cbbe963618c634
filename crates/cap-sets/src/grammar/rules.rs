//! The rules of a grammar while it is built.

use std::collections::HashMap;

use cap_arith::BigInt;

use crate::Letter;

/// 0, 1 and 2 are the letters, and each later number is a rule.
pub(super) type Symbol = usize;

/// `None` is the empty word.
pub(super) type Word = Option<Symbol>;

pub(super) const LETTER_COUNT: usize = Letter::ALL.len();

/// A growing list of rules, in which no pair of symbols is joined twice.
pub(super) struct Rules {
    /// The two parts of each rule. They are earlier symbols.
    parts: Vec<[Symbol; 2]>,
    known: HashMap<[Symbol; 2], Symbol>,
    /// The letters in each symbol, up to `u64::MAX`.
    lengths: Vec<u64>,
}

impl Rules {
    pub(super) fn new() -> Self {
        Self { parts: Vec::new(), known: HashMap::new(), lengths: vec![1; LETTER_COUNT] }
    }

    pub(super) fn letter(letter: Letter) -> Word {
        Some(letter.index())
    }

    pub(super) fn symbol_count(&self) -> usize {
        self.lengths.len()
    }

    /// The parts of a symbol that is no letter.
    pub(super) fn parts(&self, rule: Symbol) -> [Symbol; 2] {
        self.parts[rule - LETTER_COUNT]
    }

    /// The number of letters in a word, or `u64::MAX` if there are more.
    pub(super) fn saturated_length(&self, word: Word) -> u64 {
        word.map_or(0, |symbol| self.lengths[symbol])
    }

    pub(super) fn join(&mut self, left: Word, right: Word) -> Word {
        let (Some(left), Some(right)) = (left, right) else { return left.or(right) };
        Some(*self.known.entry([left, right]).or_insert_with(|| {
            self.parts.push([left, right]);
            self.lengths.push(self.lengths[left].saturating_add(self.lengths[right]));
            self.lengths.len() - 1
        }))
    }

    /// Squares from the leading bit down, so that nearby exponents share most of their rules.
    pub(super) fn power(&mut self, word: Word, exponent: &BigInt) -> Word {
        let mut power = None;
        for bit in (0..exponent.bits()).rev() {
            power = self.join(power, power);
            if exponent.bit(bit) {
                power = self.join(power, word);
            }
        }
        power
    }
}
