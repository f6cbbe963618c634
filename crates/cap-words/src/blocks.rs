//! Quasisturmian words, as two blocks in a Sturmian order.

use cap_sets::{End, Letter, Real};

use crate::{Language, MechanicalWord, Result, ReturnWord, Rounding, Word};

/// The word of a set as … W(v₋₁) | W(v₀) W(v₁) …, for two blocks and a Sturmian word v.
///
/// A block starts at index 0. W₁ is the rarer, and neither is a prefix or a suffix of the other.
#[derive(Clone, Debug)]
pub struct BlockDecomposition {
    blocks: [Word; 2],
    order: MechanicalWord,
}

impl BlockDecomposition {
    /// The two blocks: W₀, and then the rarer W₁.
    pub fn blocks(&self) -> &[Word; 2] {
        &self.blocks
    }

    /// The Sturmian word v that orders the blocks, with its exact slope in (0, 1/2) and intercept in
    /// \[0, 1).
    pub fn order(&self) -> &MechanicalWord {
        &self.order
    }
}

/// A rotation that exchanges two intervals side by side, which spell the two blocks.
struct Rotation {
    blocks: [Vec<Letter>; 2],
    widths: [Real; 2],
    /// The point at index 0, from the left end.
    start: Real,
}

impl Rotation {
    /// Where one block starts or ends with the other, cuts that part off. The rotation was then
    /// induced from a wider one, on its left or its right end.
    fn shorten(&mut self) -> bool {
        for (long, short) in [(0, 1), (1, 0)] {
            for at_start in [true, false] {
                let (whole, part) = (&self.blocks[long], &self.blocks[short]);
                let is_part = |piece: &&[Letter]| piece == part;
                let (count, length) = if at_start {
                    (whole.chunks(part.len()).take_while(is_part).count(), part.len())
                } else {
                    (whole.rchunks(part.len()).take_while(is_part).count(), part.len())
                };
                if count == 0 {
                    continue;
                }
                let from = if at_start { 0 } else { whole.len() - count * length };
                self.blocks[long].drain(from..from + count * length);
                let added = &self.widths[long] * Real::from(count);
                if at_start == (long == 0) {
                    self.start += &added;
                }
                self.widths[short] += added;
                return true;
            }
        }
        false
    }
}

impl Language {
    /// The decomposition into two blocks, or `None` if ℓ ∉ Z + Zε and there is none.
    ///
    /// # Errors
    /// If a return word of the first n₀ letters is longer than
    /// [`MAX_WORD_LENGTH`](crate::limits::MAX_WORD_LENGTH).
    ///
    /// ```
    /// use cap_words::{Language, Preset};
    ///
    /// let found = Language::new(&Preset::Paper.set())?.block_decomposition()?.unwrap();
    /// assert_eq!(found.blocks().each_ref().map(|block| block.to_string()), ["AABAAC", "AABABAAC"]);
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn block_decomposition(&self) -> Result<Option<BlockDecomposition>> {
        // From n₀ on a factor has two return words, so the first return to it is a rotation.
        let Some(prefix) = self.n0()?.map(|n0| self.factor_at(0, n0)).transpose()? else {
            return Ok(None);
        };
        let [left, right] = <[ReturnWord; 2]>::try_from(prefix.return_words()?)
            .expect("a factor of n₀ letters has two return words");
        let interval = prefix.interval();
        let mut rotation = Rotation {
            blocks: [left.word()?.into(), right.word()?.into()],
            widths: [left, right].map(|word| word.complete().interval().length()),
            start: self.set().orbit()?.start() - interval.left(),
        };
        while rotation.shorten() {}

        let Rotation { mut blocks, mut widths, mut start } = rotation;
        let mut is_lower = interval.ends().0 == End::Closed;
        if widths[0].compare(&widths[1])?.is_lt() {
            blocks.reverse();
            widths.reverse();
            (start, is_lower) = (-start, !is_lower);
        }
        let scale = (&widths[0] + &widths[1]).recip()?;
        let intercept = start * &scale;
        let rounding = if is_lower { Rounding::Lower } else { Rounding::Upper };
        let order =
            MechanicalWord::new(&widths[1] * scale, &intercept - intercept.floor()?, rounding)?;
        Ok(Some(BlockDecomposition { blocks: blocks.map(Word::from), order }))
    }
}
