//! A short stretch that stands in for a long one. See "Wavelets" in docs/methods.md.
//!
//! Write a level as a word, with one symbol for each gap: its length, and whether the knot before
//! it is coarse. Take a factor of 2m symbols as a *marker*, and cut the word in the middle of
//! occurrences of it. The language of a set has few return words to any factor, so only a few
//! distinct blocks arise. The model is the first block, each distinct block once, and the last.
//!
//! Invariant: around every cut, in the word and in the model, stand the same m symbols on each
//! side. So each copy of a block looks just like its model, to a *margin* of m knots beyond its
//! ends, and a row of any matrix that depends on no more is the same for both.
//!
//! With the marker CA, the Fibonacci word AAC|AAC|AC|AAC|AAC|AC|AAC|A has the model AAC|AAC|AC|A.
//! Its second block has four copies, and its third two.
//!
//! The inverse of a Gram matrix is not banded, but falls exponentially. How wide the margin must
//! be is therefore measured on the model's own matrices, and it is doubled until it suffices.

use std::ops::Range;

use super::Knots;
use super::words::MarkedWord;
use crate::Result;
use crate::linear::{Block, Operator, Placement, Solver};

/// The first margin holds so many knots of the rarer kind, coarse or new, for each unit of order.
const FIRST_MARGIN_PER_ORDER: usize = 24;

/// A block is at least so many margins long, which bounds the work that is done twice.
const MARGINS_PER_BLOCK: usize = 4;

/// A longer model saves too little, and its blocks would not stay in the cache.
const MAX_MODEL_GAPS: usize = 1 << 17;

/// What the entries of a vector stand for.
#[derive(Clone, Copy)]
pub(super) enum Space {
    /// The B-splines of the level, or its samples.
    Fine,
    /// The B-splines of the next coarser level.
    Coarse,
    /// The wavelets.
    Detail,
}

/// A cut, as the numbers of all knots and of coarse knots before it.
///
/// A function's number differs from such a count by up to s. That difference is the same at every
/// cut, so it only uses up a little of the margin.
#[derive(Clone, Copy, Default)]
struct Cut {
    fine: usize,
    coarse: usize,
}

impl Cut {
    fn entry(self, space: Space) -> usize {
        match space {
            Space::Fine => self.fine,
            Space::Coarse => self.coarse,
            Space::Detail => self.fine - self.coarse,
        }
    }

    fn after(self, block: Self) -> Self {
        Self { fine: self.fine + block.fine, coarse: self.coarse + block.coarse }
    }
}

/// A distinct block.
struct Piece {
    /// What it adds to a cut.
    size: Cut,
    /// Where each copy starts in the long word.
    copies: Vec<Cut>,
}

impl Piece {
    fn new(symbols: &[u8], start: Cut, end: usize) -> Self {
        let coarse = count_coarse(&symbols[start.fine..end]);
        Self { size: Cut { fine: end - start.fine, coarse }, copies: vec![start] }
    }

    /// The gaps of the first copy.
    fn gaps(&self) -> Range<usize> {
        self.copies[0].fine..self.copies[0].fine + self.size.fine
    }
}

/// The lowest bit of a symbol tells whether its knot is coarse.
fn count_coarse(symbols: &[u8]) -> usize {
    symbols.iter().map(|symbol| usize::from(symbol & 1)).sum()
}

/// The distinct blocks in the order of their first copies, or `None` if the model would not be
/// much shorter than the word.
fn cut_at_markers(symbols: &[u8], margin: usize) -> Option<Vec<Piece>> {
    let longest_model = (symbols.len() / 2).min(MAX_MODEL_GAPS);
    let shortest_block = margin.checked_mul(MARGINS_PER_BLOCK)?;
    if longest_model / 3 < shortest_block {
        return None;
    }
    let around = |cut: usize| &symbols[cut - margin..cut + margin];
    let marker = around(symbols.len() / 2);
    // A second margin keeps the boundary wavelets out of every marker.
    let last_cut = symbols.len() - 2 * margin;
    let next_cut =
        |from: usize| (from..=last_cut).take(longest_model).find(|&cut| around(cut) == marker);

    let mut pieces = vec![Piece::new(symbols, Cut::default(), next_cut(2 * margin)?)];
    let mut cut = pieces[0].size;
    let mut model_gaps = cut.fine;
    loop {
        // A known block must come with the first half of the next marker. Its own ends in the
        // other half.
        let is_next = |piece: &&mut Piece| {
            let Range { start, end } = piece.gaps();
            cut.fine + piece.size.fine <= last_cut
                && symbols[cut.fine..].starts_with(&symbols[start..end + margin])
        };
        if let Some(piece) = pieces[1..].iter_mut().find(is_next) {
            piece.copies.push(cut);
            cut = cut.after(piece.size);
            continue;
        }
        let end = next_cut(cut.fine + shortest_block);
        let piece = Piece::new(symbols, cut, end.unwrap_or(symbols.len()));
        cut = cut.after(piece.size);
        model_gaps += piece.size.fine;
        pieces.push(piece);
        match end {
            _ if model_gaps > longest_model => return None,
            Some(_) => {}
            None => return Some(pieces),
        }
    }
}

/// The knots on which a level's matrices are built, and how they make up the level's own.
pub(super) struct Model<'a> {
    pub(super) knots: &'a Knots<'a>,
    /// None if the level is its own model.
    pieces: &'a [Piece],
    margin: usize,
}

impl Model<'_> {
    /// Builds something with a level as its own model.
    pub(super) fn build_whole<T>(
        knots: &Knots<'_>,
        build: impl Fn(&Model<'_>) -> Result<Option<T>>,
    ) -> Result<T> {
        let whole = Model { knots, pieces: &[], margin: 0 };
        Ok(build(&whole)?.expect("a level that is its own model needs no margin"))
    }

    /// How the level's vectors of one kind are made of the model's, which have this dimension.
    pub(super) fn placement(&self, space: Space, dimension: usize) -> Placement {
        let mut blocks: Vec<Block> = Vec::new();
        let mut start = 0;
        for piece in self.pieces {
            let end = start + piece.size.entry(space);
            // The model leaves copies out and adds nothing, so no shift is negative.
            let shifts = piece.copies.iter().map(|copy| copy.entry(space) - start).collect();
            blocks.push(Block { entries: start..end, shifts });
            start = end;
        }
        let Some(last) = blocks.last_mut() else { return Placement::whole(dimension) };
        last.entries.end = dimension;
        Placement::of_blocks(blocks)
    }

    /// By how many rows a block's solve must overlap its neighbours, or `None` if those rows
    /// depend on knots beyond the margin. `products` has the solver's rows, and fine columns.
    /// All cuts look alike, so the first speaks for them.
    pub(super) fn overlap(
        &self,
        space: Space,
        solver: &Solver,
        products: &Operator,
    ) -> Result<Option<usize>> {
        let Some(first) = self.pieces.first() else { return Ok(Some(0)) };
        // A row depends on those of the up to 2s − 1 functions that meet its own, and a
        // function's number differs from the cut's count by up to s.
        let slack = 3 * self.knots.order;
        let cut = first.size.entry(space);
        if cut >= products.len() {
            return Ok(None);
        }
        let reach = solver.reach(cut)?;
        if reach + slack > cut.min(products.len() - cut) {
            return Ok(None);
        }
        let columns = products.columns_of(cut - reach - slack..cut + reach + slack);
        let farthest =
            first.size.fine.abs_diff(columns.start).max(first.size.fine.abs_diff(columns.end));
        Ok((farthest + slack <= self.margin).then_some(reach))
    }
}

/// Builds something on the shortest model of a level that serves, or else on the level itself.
/// `build` returns `None` if the margin proves too narrow.
///
/// So many points next to each end of the word are no knots.
pub(super) fn on_shortest_model<T>(
    word: &MarkedWord,
    order: usize,
    left_out: usize,
    build: impl Fn(&Model<'_>) -> Result<Option<T>>,
) -> Result<T> {
    from_first_margin(FIRST_MARGIN_PER_ORDER * order, word, order, left_out, build)
}

/// The first margin holds so many knots of the rarer kind.
fn from_first_margin<T>(
    rarer_knots: usize,
    word: &MarkedWord,
    order: usize,
    left_out: usize,
    build: impl Fn(&Model<'_>) -> Result<Option<T>>,
) -> Result<T> {
    let symbols = &word.symbols;
    let coarse = count_coarse(symbols);
    let rarer = coarse.min(symbols.len() - coarse).max(1);
    let mut margin = rarer_knots.saturating_mul(symbols.len()) / rarer;
    while let Some(pieces) = cut_at_markers(symbols, margin) {
        let blocks: Vec<&[u8]> = pieces.iter().map(|piece| &symbols[piece.gaps()]).collect();
        let grid = word.grid(&blocks.concat())?;
        let knots = &Knots::new(&grid, order, left_out, word.depth)?;
        if let Some(built) = build(&Model { knots, pieces: &pieces, margin })? {
            cov_mark::hit!(level_built_on_a_model);
            return Ok(built);
        }
        cov_mark::hit!(margin_widened);
        margin *= 2;
    }
    Model::build_whole(&Knots::new(&word.grid(symbols)?, order, left_out, word.depth)?, build)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::transform::level::Level;
    use crate::transform::random_signs;
    use crate::transform::words::Words;
    use crate::{Hierarchy, Preset};

    #[test]
    fn the_narrowest_margin_that_is_accepted_loses_nothing() {
        cov_mark::check!(margin_widened);
        let hierarchy = Hierarchy::self_similar(&Preset::Fibonacci.set(), 1).unwrap();
        let words = Words::new(&hierarchy, &5.into(), 30_000, 1).unwrap();
        let grid = words.grid().unwrap();
        let word = words.marked(0, 0).unwrap();
        for (order, first_margin) in
            (1..=4).flat_map(|order| [2, 5, 7].map(|margin| (order, margin)))
        {
            let knots = &Knots::new(&grid, order, 0, 0).unwrap();
            let fine = random_signs(0, knots.dimension()).unwrap();
            let parts = |level: Level| {
                let [mut coarse, mut details, mut again] = [vec![], vec![], vec![]];
                level.split(&fine, &mut coarse, &mut details).unwrap();
                level.merge(&coarse, &details, &mut again).unwrap();
                [coarse, details, again].concat()
            };
            let expected = parts(Model::build_whole(knots, Level::on_model).unwrap());

            cov_mark::check!(level_built_on_a_model);
            let found =
                parts(from_first_margin(first_margin, &word, order, 0, Level::on_model).unwrap());
            assert_eq!(found.len(), expected.len());
            assert!(
                found.iter().zip(&expected).all(|(x, y)| (x - y).abs() < 1e-13),
                "order {order}"
            );
        }
    }
}
