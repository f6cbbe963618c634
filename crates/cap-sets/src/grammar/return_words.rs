//! The infinite word as a sequence of a few long words, with exact frequencies.

use std::cmp::Ordering;

use cap_arith::{BigInt, Real, checkpoint};

use super::induction::{Coding, Length, sorted_cuts};
use super::program::Program;
use super::rules::{Rules, Symbol};
use crate::{CutProjectSet, Letter, Result};

/// A length, with its integer coordinates in the lengths of the pieces of A, B and C.
#[derive(Clone)]
struct Combination {
    value: Real,
    coordinates: [BigInt; 3],
}

impl Length for Combination {
    fn minus(&self, other: &Self) -> Self {
        let coordinates = std::array::from_fn(|k| &self.coordinates[k] - &other.coordinates[k]);
        Self { value: &self.value - &other.value, coordinates }
    }

    fn compare(&self, other: &Self) -> Result<Ordering> {
        Ok(self.value.compare(&other.value)?)
    }

    fn divide(&self, divisor: &Self) -> Result<(BigInt, Self)> {
        let quotient = self.value.div_floor(&divisor.value)?;
        let multiple = Self {
            value: &divisor.value * &quotient,
            coordinates: divisor.coordinates.each_ref().map(|coordinate| coordinate * &quotient),
        };
        Ok((quotient, self.minus(&multiple)))
    }

    fn zero() -> Self {
        Self { value: 0.into(), coordinates: [BigInt::ZERO; 3] }
    }
}

/// A way in which one return word is followed by another.
#[derive(Debug)]
pub struct Junction {
    /// The two words, as places in the outputs of the program.
    pub words: [usize; 2],
    /// How often it occurs for each letter of the infinite word, as integer multiples of the
    /// frequencies of A, B and C. That of B is 0 in a word without B.
    pub frequency: [BigInt; 3],
}

/// A set's word, cut into long words of at most four kinds.
#[derive(Debug)]
pub struct ReturnWords {
    /// Computes the words.
    pub program: Program,
    /// Each cut of the infinite word belongs to exactly one of these.
    pub junctions: Vec<Junction>,
}

impl ReturnWords {
    /// The first level of the induction at which each word has at least so many letters.
    ///
    /// # Errors
    /// If the window is singular, or a comparison of lengths is undecided.
    pub fn new(set: &CutProjectSet, least_length: u64) -> Result<Self> {
        let map = set.stepping_function()?;
        let b = i32::from(!map.is_rotation());
        let combination = |value: Real, coordinates: [i32; 3]| Combination {
            value,
            coordinates: coordinates.map(BigInt::from),
        };
        let mut coding = Coding::of_window(
            combination(map.shift(Letter::A).clone(), [0, b, 1]),
            combination(map.window().length(), [1, b, 1]),
            combination(map.shift(Letter::A) - map.shift(Letter::C), [1, 2 * b, 1]),
        )?;

        // The step is irrational, so it never becomes 0, and all the words grow.
        let mut rules = Rules::new();
        while coding.pieces.iter().any(|piece| rules.saturated_length(piece.word) < least_length) {
            checkpoint()?;
            coding.reflect_if_shorter()?;
            coding = coding.induce(&mut rules)?;
        }

        let mut words: Vec<Symbol> = coding.pieces.iter().filter_map(|piece| piece.word).collect();
        words.sort_unstable();
        words.dedup();
        Ok(Self { junctions: junctions(&coding, &words)?, program: Program::new(&rules, &words) })
    }
}

/// Cuts the circle where a point or its successor passes from one piece to the next. Orbits are
/// uniformly distributed, so the frequency of an arc is its length over that of the window.
fn junctions(coding: &Coding<Combination>, words: &[Symbol]) -> Result<Vec<Junction>> {
    let on_circle = |point: Combination| Ok(point.divide(coding.circle())?.1);
    let word_at = |point: &Combination| -> Result<usize> {
        let mut place = 0;
        while point.compare(&coding.pieces[place].end)?.is_ge() {
            place += 1;
        }
        Ok(words.partition_point(|&word| Some(word) < coding.pieces[place].word))
    };

    let mut points = Vec::new();
    for piece in &coding.pieces {
        points.extend([piece.end.clone(), on_circle(piece.end.minus(&coding.step))?]);
    }
    let step_back = Combination::zero().minus(&coding.step);
    let junction = |arc: &[Combination]| {
        let successor: Result<Combination> = on_circle(arc[0].minus(&step_back));
        let words = [word_at(&arc[0])?, word_at(&successor?)?];
        Ok(Junction { words, frequency: arc[1].minus(&arc[0]).coordinates })
    };
    sorted_cuts(points.into_iter(), coding.circle())?.windows(2).map(junction).collect()
}
