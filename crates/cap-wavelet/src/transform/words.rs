//! A stretch of a set, and each coarser level on it, as a word of gaps: one byte for each point.
//!
//! A point iΔ₁ + jΔ₂ after the first has the *key* i + j. Keys increase along the finest set, and
//! are linear on the lattice. So each letter of a coarser set adds a fixed number to the key, and
//! its points are found among the finest with no arithmetic on real numbers.

use cap_sets::arith::{checkpoint, memory};
use cap_sets::{BigInt, CutProjectSet, End, ErrorKind, LatticePoint, Letter};
use num_traits::ToPrimitive;

use super::grid::{Grid, Steps, check_size};
use crate::hierarchy::{ScaledSet, lattice_point};
use crate::{Error, Hierarchy, Result};

/// The gaps of one level, from the first point of the stretch to the last, which count as its
/// points whether or not its set has them.
#[derive(Clone, Debug)]
struct Word {
    /// The few gaps that occur.
    alphabet: Vec<Steps>,
    /// The place of each gap in the alphabet.
    letters: Vec<u8>,
}

impl Word {
    fn gaps(&self) -> impl DoubleEndedIterator<Item = Steps> + ExactSizeIterator {
        self.letters.iter().map(|&letter| self.alphabet[usize::from(letter)])
    }

    /// What each letter adds to a key. With a place for any byte, a look-up needs no check.
    fn keys_of_letters(&self) -> [usize; 256] {
        let mut keys = [0; 256];
        keys.iter_mut().zip(&self.alphabet).for_each(|(key, gap)| *key = gap.key());
        keys
    }

    /// The letter of a gap, which joins the alphabet if it is new.
    fn letter(&mut self, gap: Steps) -> u8 {
        let place = self.alphabet.iter().position(|&other| other == gap).unwrap_or_else(|| {
            self.alphabet.push(gap);
            self.alphabet.len() - 1
        });
        place as u8
    }
}

/// One level with its knots marked: each symbol is twice the letter of a gap, plus 1 if the next
/// level keeps the knot before it.
pub(super) struct MarkedWord {
    pub(super) symbols: Vec<u8>,
    alphabet: Vec<Steps>,
    lengths: [f64; 2],
    pub(super) depth: u8,
}

impl MarkedWord {
    /// The grid in which the gaps of some of its symbols follow each other.
    pub(super) fn grid(&self, symbols: &[u8]) -> Result<Grid> {
        let gaps = symbols.iter().map(|symbol| self.alphabet[usize::from(symbol >> 1)]);
        let mut grid = Grid::of_gaps(gaps, self.lengths)?;
        for (depth, symbol) in grid.depths.iter_mut().zip(symbols) {
            *depth = self.depth + (symbol & 1);
        }
        Ok(grid)
    }
}

/// The levels of a stretch of at least two points.
#[derive(Clone, Debug)]
pub(super) struct Words {
    /// The finest first.
    levels: Vec<Word>,
    /// For each key, how many of the coarser levels have a point there, other than an end.
    depths: Vec<u8>,
    /// Δ₁ and Δ₂.
    lengths: [f64; 2],
}

fn not_nested(coarse: &ScaledSet) -> Error {
    Error::invalid(&coarse.set, "one of its points is no point of the level before it")
}

/// The steps that make a vector, if it can be one within a stretch.
fn steps_of(set: &CutProjectSet, vector: &LatticePoint) -> Option<Steps> {
    let (i, j) = set.rung().coordinates(vector);
    Some(Steps::new(i.to_u32()?, j.to_u32()?))
}

/// The word of a coarser level between two points of the finest set.
fn coarse_word(set: &CutProjectSet, coarse: &ScaledSet, ends: &[LatticePoint; 2]) -> Result<Word> {
    let scaled_one = lattice_point(set, &coarse.scale)?;
    let scaled_eta = lattice_point(set, &(&coarse.scale * set.eta()))?;
    let scaled = |vector: &LatticePoint| &scaled_one * vector.a() + &scaled_eta * vector.b();
    let point = |index: &BigInt| -> Result<LatticePoint> { Ok(scaled(&coarse.set.point(index)?)) };
    let gap = |from: &LatticePoint, to: &LatticePoint| {
        steps_of(set, &(to - from)).ok_or_else(|| not_nested(coarse))
    };
    let index = |end: &LatticePoint, kind: End| {
        coarse.set.first_index(&(set.value(end) / &coarse.scale)?, kind)
    };

    let first = index(&ends[0], End::Open)?;
    let inner =
        (index(&ends[1], End::Closed)? - &first).to_usize().ok_or_else(|| not_nested(coarse))?;
    let mut word = Word { alphabet: Vec::new(), letters: memory::zeros(inner + 1)? };
    if inner == 0 {
        word.letters[0] = word.letter(gap(&ends[0], &ends[1])?);
        return Ok(word);
    }
    word.letters[0] = word.letter(gap(&ends[0], &point(&first)?)?);
    word.letters[inner] = word.letter(gap(&point(&(&first + (inner - 1)))?, &ends[1])?);
    match coarse.set.orbit() {
        Ok(orbit) => {
            // A gap that is longer than any stretch does not occur, so any letter will do for it.
            let letters = Letter::ALL.map(|letter| {
                let steps = steps_of(set, &scaled(coarse.set.distance(letter).vector()));
                steps.map_or(0, |steps| word.letter(steps))
            });
            orbit.fill_values(first, letters, &mut word.letters[1..inner])?;
        }
        // A singular window has no word of its own, so its points are taken one by one.
        Err(error) if error.kind() == ErrorKind::BadInput => {
            cov_mark::hit!(singular_coarse_window);
            let mut previous = point(&first)?;
            for (place, next) in (1..inner).zip(coarse.set.points_from(first + 1u8)?) {
                checkpoint()?;
                let next = scaled(&next);
                word.letters[place] = word.letter(gap(&previous, &next)?);
                previous = next;
            }
        }
        Err(error) => return Err(error.into()),
    }
    Ok(word)
}

impl Words {
    /// For at least two points of the finest set from an index on, and the first few coarser levels.
    pub(super) fn new(
        hierarchy: &Hierarchy,
        from: &BigInt,
        count: usize,
        levels: usize,
    ) -> Result<Self> {
        check_size(count)?;
        let set = hierarchy.set();
        let length = |letter: Letter| set.distance(letter).value().to_f64();
        let lengths = [length(Letter::A)?, length(Letter::C)?];
        if !lengths.iter().all(|length| (1e-60..1e60).contains(length)) {
            let rule = "its distances must lie between 1e-60 and 1e60; scale it";
            return Err(Error::invalid(set, rule));
        }
        let alphabet = vec![Steps::new(1, 0), Steps::new(1, 1), Steps::new(0, 1)];
        let mut finest = Word { alphabet, letters: memory::zeros(count - 1)? };
        set.fill_values(from, [0, 1, 2], &mut finest.letters)?;

        let ends = [set.point(from)?, set.point(from + (count - 1))?];
        let whole = steps_of(set, &(&ends[1] - &ends[0]))
            .expect("each gap adds at most one step of each kind");
        let mut words =
            Self { levels: vec![finest], depths: memory::zeros(whole.key() + 1)?, lengths };
        for (coarse, depth) in hierarchy.coarser().iter().take(levels).zip(1..) {
            let word = coarse_word(set, coarse, &ends)?;
            let mut key = 0;
            let keys = word.keys_of_letters();
            let depths = words.depths.as_mut_slice();
            for &letter in &word.letters[..word.letters.len() - 1] {
                key += keys[usize::from(letter)];
                match depths.get_mut(key) {
                    Some(entry) if *entry + 1 == depth => *entry = depth,
                    _ => return Err(not_nested(coarse)),
                }
            }
            words.levels.push(word);
            checkpoint()?;
        }
        Ok(words)
    }

    /// The number of points of the finest set.
    pub(super) fn len(&self) -> usize {
        self.levels[0].letters.len() + 1
    }

    /// At least the ratio of the longest gap of the finest set to the shortest.
    pub(super) fn unevenness(&self) -> f64 {
        let [first, second] = self.lengths;
        (first + second) / first.min(second)
    }

    /// The points of the finest set, with their depths.
    pub(super) fn grid(&self) -> Result<Grid> {
        let finest = &self.levels[0];
        let mut grid = Grid::of_gaps(finest.gaps(), self.lengths)?;
        let mut key = 0;
        for (depth, gap) in grid.depths.iter_mut().zip(finest.gaps()) {
            *depth = self.depths[key];
            key += gap.key();
        }
        Ok(grid)
    }

    /// Adds to a list the points of the finest set, less the first, or the midpoints of its gaps.
    pub(super) fn write_sites(&self, at_midpoints: bool, sites: &mut Vec<f64>) {
        let mut steps = Steps::default();
        for gap in self.levels[0].gaps() {
            let offset = if at_midpoints { gap.length(self.lengths) / 2.0 } else { 0.0 };
            sites.push(steps.length(self.lengths) + offset);
            steps = steps + gap;
        }
        if !at_midpoints {
            sites.push(steps.length(self.lengths));
        }
    }

    /// At one end of a level, whose gaps are given from that end: how many of them merge when so
    /// many points of the finest set are left out, and into what.
    fn merged_gaps(
        finest: impl Iterator<Item = Steps>,
        level: impl Iterator<Item = Steps>,
        left_out: usize,
    ) -> (usize, Steps) {
        let reach: usize = finest.take(left_out).map(Steps::key).sum();
        let mut count = 0;
        let mut merged = Steps::default();
        for gap in level {
            count += 1;
            merged = merged + gap;
            if merged.key() > reach {
                break;
            }
        }
        (count, merged)
    }

    /// The numbers and the sums of the gaps of a level that merge at its start and at its end.
    fn ends(&self, depth: usize, left_out: usize) -> [(usize, Steps); 2] {
        let [finest, level] = [&self.levels[0], &self.levels[depth]];
        [
            Self::merged_gaps(finest.gaps(), level.gaps(), left_out),
            Self::merged_gaps(finest.gaps().rev(), level.gaps().rev(), left_out),
        ]
    }

    /// The number of a level's knots between the ends, without so many points next to each.
    pub(super) fn inner_knots(&self, depth: usize, left_out: usize) -> usize {
        let [(at_start, _), (at_end, _)] = self.ends(depth, left_out);
        (self.levels[depth].letters.len() + 1).saturating_sub(at_start + at_end)
    }

    /// A level that has an inner knot, without so many points next to each end.
    pub(super) fn marked(&self, depth: u8, left_out: usize) -> Result<MarkedWord> {
        let level = &self.levels[usize::from(depth)];
        let [(at_start, first_gap), (at_end, last_gap)] = self.ends(depth.into(), left_out);
        let mut ends = Word { alphabet: level.alphabet.clone(), letters: Vec::new() };
        let inner = &level.letters[at_start..level.letters.len() - at_end];

        let mut symbols = memory::zeros(inner.len() + 2)?;
        let mut key = first_gap.key();
        let depths = self.depths.as_slice();
        let keys = level.keys_of_letters();
        let symbol = |letter: u8, key: usize| letter << 1 | u8::from(depths[key] > depth);
        symbols[0] = symbol(ends.letter(first_gap), 0);
        for (entry, &letter) in symbols[1..].iter_mut().zip(inner) {
            *entry = symbol(letter, key);
            key += keys[usize::from(letter)];
        }
        symbols[inner.len() + 1] = symbol(ends.letter(last_gap), key);
        Ok(MarkedWord { symbols, alphabet: ends.alphabet, lengths: self.lengths, depth })
    }
}
