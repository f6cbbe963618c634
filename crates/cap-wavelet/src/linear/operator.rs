use std::ops::Range;

use cap_sets::arith::{checkpoint, memory};
use multiversion::multiversion;
use rustc_hash::FxHashMap;

use super::{MAX_REMEMBERED_ROWS, Placement, ROWS_BETWEEN_CHECKS, Term};
use crate::Result;

/// Patterns are padded with zeros to the first of these that holds them all.
const WIDTHS: [usize; 7] = [2, 4, 8, 12, 16, 24, 32];

#[derive(Clone, Copy, Debug)]
struct Row {
    /// The column of its first entry.
    start: u32,
    /// The number of its list of entries.
    pattern: u32,
}

/// A matrix whose rows are each one run of entries. Equal runs are stored once.
#[derive(Clone, Debug, Default)]
pub(crate) struct Operator {
    rows: Vec<Row>,
    /// Where each distinct run stands in `entries`.
    patterns: Vec<Range<usize>>,
    entries: Vec<f64>,
    /// The padded length of every pattern, or 0 if they are too long to pad.
    width: usize,
}

impl Operator {
    /// `describe` gives a row's first column, and writes a key that determines its entries.
    /// `compute` gives them, once for each key.
    pub(crate) fn keyed(
        count: usize,
        mut describe: impl FnMut(usize, &mut Vec<u64>) -> usize,
        mut compute: impl FnMut(usize, &[u64]) -> Result<Vec<f64>>,
    ) -> Result<Self> {
        let mut operator = Self { rows: memory::with_capacity(count)?, ..Self::default() };
        let mut known = FxHashMap::<Box<[u64]>, u32>::default();
        let mut key = Vec::new();
        for row in 0..count {
            if row.is_multiple_of(ROWS_BETWEEN_CHECKS) {
                checkpoint()?;
            }
            key.clear();
            let start = describe(row, &mut key) as u32;
            let pattern = match known.get(key.as_slice()) {
                Some(&pattern) => pattern,
                None => {
                    let pattern = operator.add_pattern(&compute(row, &key)?)?;
                    if known.len() < MAX_REMEMBERED_ROWS {
                        known.insert(key.as_slice().into(), pattern);
                    }
                    pattern
                }
            };
            operator.rows.push(Row { start, pattern });
        }
        operator.padded()
    }

    fn add_pattern(&mut self, entries: &[f64]) -> Result<u32> {
        memory::reserve(&mut self.entries, entries.len())?;
        memory::reserve(&mut self.patterns, 1)?;
        self.patterns.push(self.entries.len()..self.entries.len() + entries.len());
        self.entries.extend(entries);
        Ok(self.patterns.len() as u32 - 1)
    }

    pub(crate) fn identity(size: usize) -> Result<Self> {
        Self::keyed(size, |row, _| row, |_, _| Ok(vec![1.0]))
    }

    /// For rows that are as cheap to compute as to describe. `compute` writes the entries.
    pub(crate) fn from_rows(
        count: usize,
        mut compute: impl FnMut(usize, &mut Vec<f64>) -> usize,
    ) -> Result<Self> {
        let mut entries = Vec::new();
        let describe = |row: usize, key: &mut Vec<u64>| {
            entries.clear();
            let start = compute(row, &mut entries);
            key.extend(entries.iter().map(|entry| entry.to_bits()));
            start
        };
        Self::keyed(count, describe, |_, key| {
            Ok(key.iter().map(|&bits| f64::from_bits(bits)).collect())
        })
    }

    fn padded(mut self) -> Result<Self> {
        let longest = self.patterns.iter().map(Range::len).max().unwrap_or(0);
        if let Some(&width) = WIDTHS.iter().find(|&&width| longest <= width) {
            let mut entries = memory::zeros(self.patterns.len() * width)?;
            for (place, pattern) in self.patterns.iter_mut().enumerate() {
                let moved = place * width..place * width + pattern.len();
                entries[moved.clone()].copy_from_slice(&self.entries[pattern.clone()]);
                *pattern = moved;
            }
            self.entries = entries;
            self.width = width;
        }
        Ok(self)
    }

    /// The number of rows.
    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    /// Equal for rows with equal entries, as a rule.
    pub(crate) fn pattern(&self, row: usize) -> u64 {
        self.rows[row].pattern.into()
    }

    /// The first column, and the entries from there.
    #[inline(always)]
    pub(crate) fn row(&self, row: usize) -> (usize, &[f64]) {
        let Row { start, pattern } = self.rows[row];
        (start as usize, &self.entries[self.patterns[pattern as usize].clone()])
    }

    pub(crate) fn columns(&self, row: usize) -> Range<usize> {
        let (start, entries) = self.row(row);
        start..start + entries.len()
    }

    /// The columns of some rows together, whose first and last columns never decrease.
    pub(crate) fn columns_of(&self, rows: Range<usize>) -> Range<usize> {
        self.columns(rows.start).start..self.columns(rows.end - 1).end
    }

    /// For rows whose first and last columns never decrease.
    pub(crate) fn transposed(&self, columns: usize) -> Result<Self> {
        let mut first = 0;
        Self::from_rows(columns, |column, entries| {
            while first < self.len() && self.columns(first).end <= column {
                first += 1;
            }
            let rows = (first..self.len())
                .map(|row| self.row(row))
                .take_while(|(start, _)| *start <= column);
            entries.extend(rows.map(|(start, row)| row[column - start]));
            first
        })
    }

    /// This matrix times another, whose rows' first and last columns never decrease. Only
    /// columns within `band` of the diagonal are kept.
    pub(crate) fn times(&self, other: &Self, band: usize) -> Result<Self> {
        let extent = |row: usize| {
            let inner = self.columns(row);
            let all = if inner.is_empty() { 0..0 } else { other.columns_of(inner) };
            all.start.max(row.saturating_sub(band))
                ..all.end.min(row.saturating_add(band).saturating_add(1))
        };
        // A row of the product is fixed by its own pattern, and those that it meets and where.
        let describe = |row: usize, key: &mut Vec<u64>| {
            let extent = extent(row);
            let shift = |k: usize| (other.rows[k].start).wrapping_sub(extent.start as u32);
            key.push(self.pattern(row) << 32 | extent.len() as u64);
            key.extend(self.columns(row).map(|k| other.pattern(k) << 32 | u64::from(shift(k))));
            extent.start
        };
        Self::keyed(self.len(), describe, |row, _| {
            let extent = extent(row);
            let (start, weights) = self.row(row);
            let mut sums = vec![0.0; extent.len()];
            for (k, weight) in (start..).zip(weights) {
                let (from, entries) = other.row(k);
                let kept = (from..).zip(entries).filter(|(column, _)| extent.contains(column));
                kept.for_each(|(column, entry)| sums[column - extent.start] += weight * entry);
            }
            Ok(sums)
        })
    }

    #[cold]
    fn dot(&self, row: usize, input: &[f64]) -> f64 {
        let (start, entries) = self.row(row);
        entries.iter().zip(&input[start.min(input.len())..]).map(|(x, y)| x * y).sum()
    }

    /// The product with a vector.
    pub(crate) fn apply(&self, vector: &[f64]) -> Result<Vec<f64>> {
        let mut output = Vec::new();
        let term = Term { matrix: self, vector, placement: &Placement::whole(vector.len()) };
        Self::sum_of_products(&[term], &mut output)?;
        Ok(output)
    }

    /// For matrices with as many rows, which are their own models. The output is replaced, by
    /// pieces made in the cache.
    pub(super) fn sum_of_products(terms: &[Term<'_>], output: &mut Vec<f64>) -> Result<()> {
        const PIECE: usize = 512;
        let count = terms[0].matrix.len();
        output.clear();
        memory::reserve(output, count)?;
        for first in (0..count).step_by(PIECE) {
            let piece = &mut [0.0; PIECE][..PIECE.min(count - first)];
            terms.iter().for_each(|term| term.matrix.add_to(term.vector, first, piece));
            output.extend_from_slice(piece);
        }
        Ok(checkpoint()?)
    }

    /// Adds the product with a vector to the output, which starts at a row.
    fn add_to(&self, input: &[f64], first: usize, output: &mut [f64]) {
        let kernels = [
            add_padded::<2>,
            add_padded::<4>,
            add_padded::<8>,
            add_padded::<12>,
            add_padded::<16>,
            add_padded::<24>,
            add_padded::<32>,
        ];
        match WIDTHS.iter().position(|&width| width == self.width) {
            Some(place) => kernels[place](self, input, first, output),
            None => (first..).zip(output).for_each(|(row, out)| *out += self.dot(row, input)),
        }
    }
}

/// The order of the additions is fixed, so every instruction set gives the same bits.
#[multiversion(targets("x86_64+avx2"))]
fn add_padded<const W: usize>(
    operator: &Operator,
    input: &[f64],
    first: usize,
    output: &mut [f64],
) {
    let patterns = operator.entries.as_chunks::<W>().0;
    let last = input.len().checked_sub(W);
    for (place, (row, out)) in operator.rows[first..].iter().zip(output).enumerate() {
        let start = row.start as usize;
        // The padding of the last rows would reach past the input.
        if last.is_none_or(|last| start > last) {
            *out += operator.dot(first + place, input);
            continue;
        }
        let window = &input[start..start + W];
        let entries = &patterns[row.pattern as usize];
        let mut lanes = [entries[0] * window[0], entries[1] * window[1]];
        for k in (2..W).step_by(2) {
            lanes = [lanes[0] + entries[k] * window[k], lanes[1] + entries[k + 1] * window[k + 1]];
        }
        *out += lanes[0] + lanes[1];
    }
}
