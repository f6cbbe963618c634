//! Eigenvalues, by bisection on counts.
//!
//! All energies here are in the unit of the [`ScaledModel`]. The axis is cut into cells that are
//! centred on the multiples of 2⁻⁴⁸, and an eigenvalue is reported as the centre of its cell. So a
//! simple one, such as 0 or 1, comes out exactly, and the result for an index does not depend on
//! which others are asked for.
//!
//! Plain floats usually find the right cell or one near it, at a fraction of the cost, but prove
//! nothing. So a first search in them only gives a guess. A second, whose counts have a proved
//! error, starts at that guess and mostly ends after two or three steps.

use std::hint::select_unpredictable;
use std::ops::Range;

use cap_sets::arith::{Task, checkpoint, memory};
use cap_sets::{BigInt, Grammar};
use num_traits::ToPrimitive;

use crate::elimination::{Ends, perturbed_count, rising_precisions};
use crate::lane_counts::LaneCounter;
use crate::lanes::LANES;
use crate::model::ScaledModel;
use crate::number::{Float, Number, Wide, power_of_two};
use crate::parallel::fill_in_pieces;
use crate::{Error, Result};

/// A cell is 2 to this power wide.
const CELL_EXPONENT: i64 = -48;

/// These cells cover (−8, 8), and so the spectrum.
const ALL_CELLS: Range<i64> = -(8 << -CELL_EXPONENT)..8 << -CELL_EXPONENT;

/// A count is accepted if it is exact for a matrix within 2 to this power, or 4.6·10⁻¹³.
const TOLERANCE_EXPONENT: i64 = -41;

/// Eigenvalues that are found together. Fewer would leave lanes empty too often.
const PIECE_LENGTH: usize = 2048;

/// The matrix of a word that is not empty, or the pair of its rings.
pub(crate) struct Matrix<'a> {
    pub(crate) grammar: &'a Grammar,
    pub(crate) model: &'a ScaledModel,
    pub(crate) ends: Ends,
}

/// Some cells, and the places in the output of the eigenvalues that they hold.
#[derive(Clone)]
struct Bracket {
    cells: Range<i64>,
    places: Range<usize>,
    /// The cell in which those eigenvalues are expected.
    guess: Option<i64>,
}

impl Bracket {
    /// The cell at whose left edge the bracket is cut. With a guess, the cuts first close in on
    /// that cell, and then move away from it in growing strides until halving is quicker.
    fn cut(&self) -> i64 {
        let Range { start, end } = self.cells;
        let middle = start + (end - start) / 2;
        match self.guess {
            None => middle,
            Some(guess) if guess >= end => middle.max(end - 1 - 3 * (guess - end)),
            Some(guess) if guess < start => middle.min(start + 1 + 3 * (start - 1 - guess)),
            Some(guess) => guess.max(start + 1),
        }
    }
}

/// Cuts brackets until each is one cell. `count` gets some energies, repeated to fill the lanes,
/// and writes for each how many places of the output lie below it.
fn narrow(
    mut pending: Vec<Bracket>,
    mut count: impl FnMut(&[f64; LANES], &mut [usize]) -> Result<()>,
) -> Result<Vec<Bracket>> {
    let (mut finished, mut batch) = (Vec::new(), Vec::with_capacity(LANES));
    while !pending.is_empty() {
        batch.extend(pending.drain(pending.len().saturating_sub(LANES)..));
        let cuts: [i64; LANES] = std::array::from_fn(|lane| batch[lane.min(batch.len() - 1)].cut());
        let energies = cuts.map(|cut| (cut as f64 - 0.5) * power_of_two(CELL_EXPONENT));
        let mut counts = [0; LANES];
        count(&energies, &mut counts[..batch.len()])?;

        for (lane, Bracket { cells, places, guess }) in batch.drain(..).enumerate() {
            let (cut, split) = (cuts[lane], counts[lane].clamp(places.start, places.end));
            let mut keep = |cells: Range<i64>, places: Range<usize>| {
                let list = if cells.end - cells.start == 1 { &mut finished } else { &mut pending };
                list.push(Bracket { cells, places, guess });
            };
            if places.start < split && split < places.end {
                keep(cells.start..cut, places.start..split);
                keep(cut..cells.end, split..places.end);
            } else {
                // Which half it is cannot be predicted, so that is chosen without a branch.
                let is_below = split == places.end;
                let start = select_unpredictable(is_below, cells.start, cut);
                keep(start..select_unpredictable(is_below, cut, cells.end), places);
            }
        }
    }
    Ok(finished)
}

impl Matrix<'_> {
    /// So many eigenvalues from the `first` on, in the caller's unit.
    pub(crate) fn eigenvalues(&self, first: &BigInt, count: usize) -> Result<Vec<f64>> {
        let mut eigenvalues: Vec<f64> = memory::zeros(count)?;
        let task = Task::start("eigenvalues", Some(count as u64));
        fill_in_pieces(&task, &mut eigenvalues, PIECE_LENGTH, |offset, piece| {
            for Bracket { cells, places, .. } in self.locate(&(first + offset), piece.len())? {
                let centre = (cells.start as f64).scaled(CELL_EXPONENT);
                piece[places].fill(centre.scaled(self.model.unit_exponent));
            }
            Ok(task.advance(piece.len() as u64)?)
        })?;
        // Two eigenvalues within the tolerance of each other could have changed places.
        eigenvalues.sort_unstable_by(f64::total_cmp);
        Ok(eigenvalues)
    }

    /// The cells of so many eigenvalues from the `first` on.
    fn locate(&self, first: &BigInt, count: usize) -> Result<Vec<Bracket>> {
        let whole = vec![Bracket { cells: ALL_CELLS, places: 0..count, guess: None }];
        let places_below = |energy: f64| -> Result<usize> {
            checkpoint()?;
            let places = (self.count_slowly(energy)? - first).max(BigInt::ZERO);
            Ok(places.to_usize().unwrap_or(usize::MAX))
        };
        let Some(first) = first.to_u64().filter(|_| self.grammar.length().bits() < 64) else {
            return narrow(whole, |energies, places| {
                for (places, &energy) in places.iter_mut().zip(energies) {
                    *places = places_below(energy)?;
                }
                Ok(())
            });
        };

        let mut counter = LaneCounter::new(self.grammar.program(), self.ends);
        let places_of = |count: u64| count.saturating_sub(first).to_usize().unwrap_or(usize::MAX);
        let floats = self.model.double.map(Float::to_f64);
        let mut guesses = narrow(whole, |energies, places| {
            let (counts, _) = counter.count(&floats, energies);
            places.iter_mut().zip(counts).for_each(|(places, count)| *places = places_of(count));
            Ok(())
        })?;
        for bracket in &mut guesses {
            (bracket.guess, bracket.cells) = (Some(bracket.cells.start), ALL_CELLS);
        }
        narrow(guesses, |energies, places| {
            let (counts, errors) = counter.count(&self.model.double, energies);
            for (lane, places) in places.iter_mut().enumerate() {
                *places = match errors[lane] <= TOLERANCE_EXPONENT {
                    true => places_of(counts[lane]),
                    false => places_below(energies[lane])?,
                };
            }
            Ok(())
        })
    }

    /// The count below an energy, at whatever precision keeps its error within the tolerance.
    fn count_slowly(&self, energy: f64) -> Result<BigInt> {
        let (program, double) = (self.grammar.program(), &self.model.double);
        let (count, error) =
            perturbed_count(program, self.ends, double, &double.onsite[0].constant(energy))?;
        if error <= TOLERANCE_EXPONENT {
            return Ok(count);
        }
        cov_mark::hit!(count_repeated_in_more_bits);
        for precision in rising_precisions(192) {
            // No precision helps at a pivot that is exactly 0, so the energy moves off it.
            let energy = Wide::from_f64(energy, precision);
            let energy = energy.plus(&energy.constant(1.0).scaled(-i64::from(precision / 3)));
            let entries = self.model.wide(precision)?;
            let (count, error) = perturbed_count(program, self.ends, &entries, &energy)?;
            if error <= TOLERANCE_EXPONENT {
                return Ok(count);
            }
        }
        let energy = energy.scaled(self.model.unit_exponent);
        Err(Error::Undecided { question: format!("the number of eigenvalues below {energy}") })
    }
}
