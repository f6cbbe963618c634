//! Bulk fills into a caller's buffer. Each gives the same bits however the range is cut.

use cap_arith::{BigInt, IntoInteger, LatticePoint, Real, Task};
use num_traits::ToPrimitive;

use super::CutProjectSet;
use crate::orbit::{BlockProgress, Blocks, Progression};
use crate::parallel::fill_in_pieces;
use crate::{Error, Letter, Result};

impl CutProjectSet {
    /// Writes the letters from an index on, about as fast as memory can be set.
    ///
    /// # Errors
    /// If the window is singular, the index has over 39,000 digits, or a comparison is undecided.
    pub fn fill_letters(&self, start: impl IntoInteger, buffer: &mut [Letter]) -> Result<()> {
        self.fill_values(start, Letter::ALL, buffer)
    }

    /// Writes the letters from an index on as the values for A, B and C: bytes, hoppings, or
    /// anything else.
    ///
    /// # Errors
    /// If the window is singular, the index has over 39,000 digits, or a comparison is undecided.
    ///
    /// ```
    /// let mut hoppings = [0.0; 6];
    /// cap_sets::Preset::Paper.set().fill_values(0, [1.0, 0.8, 0.5], &mut hoppings)?;
    /// assert_eq!(hoppings, [1.0, 1.0, 0.8, 1.0, 1.0, 0.5]);
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn fill_values<T: Copy + Send + Sync>(
        &self,
        start: impl IntoInteger,
        values: [T; 3],
        buffer: &mut [T],
    ) -> Result<()> {
        self.orbit()?.fill_values(start, values, buffer)
    }

    /// Writes the positions a + bη from an index on, each the nearest f64. Beyond the range of
    /// f64 they are infinite.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn fill_positions(&self, start: impl IntoInteger, buffer: &mut [f64]) -> Result<()> {
        let steps = [self.rung().delta1().value(), self.rung().delta2().value()];
        self.fill_rounded(start.into_integer(), buffer, |point| self.value(point), steps, None)
    }

    /// Writes xₙ − x_start for n from `start` on, each the nearest f64. Far from 0 these tell
    /// neighbours apart, where the positions themselves cannot.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    ///
    /// ```
    /// let mut offsets = [0.0; 3];
    /// cap_sets::Preset::Fibonacci.set().fill_offsets(10u128.pow(30), &mut offsets)?;
    /// assert_eq!(offsets, [0.0, 2.618033988749895, 4.23606797749979]);
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn fill_offsets(&self, start: impl IntoInteger, buffer: &mut [f64]) -> Result<()> {
        let steps = [self.rung().delta1().value(), self.rung().delta2().value()];
        let start = start.into_integer();
        let origin = self.point(&start)?;
        self.fill_rounded(start, buffer, |point| self.value(&(point - &origin)), steps, None)
    }

    /// Writes the stars a + bε from an index on, each the nearest f64. One may round onto an open
    /// end of the window.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn fill_stars(&self, start: impl IntoInteger, buffer: &mut [f64]) -> Result<()> {
        let steps = [self.rung().delta1().star(), self.rung().delta2().star()];
        let ends = [self.window().left().clone(), self.window().right().clone()];
        self.fill_rounded(
            start.into_integer(),
            buffer,
            |point| self.star(point),
            steps,
            Some(&ends),
        )
    }

    /// Writes the lattice coordinates `[a, b]` from an index on.
    ///
    /// # Errors
    /// If one does not fit an i64. [`points_from`](Self::points_from) has no such limit. Also
    /// if a comparison is undecided.
    pub fn fill_coordinates(&self, start: impl IntoInteger, buffer: &mut [[i64; 2]]) -> Result<()> {
        let words = |point: &LatticePoint| {
            let advice = "iterate with points_from, which takes any size";
            let words = point.a().to_i64().zip(point.b().to_i64()).map(<[i64; 2]>::from);
            words.ok_or(Error::limit("a lattice coordinate", i64::MAX as u64, advice))
        };
        self.fill_points(start.into_integer(), buffer, words, |start, piece, task| {
            let first = self.0.strip.point(start)?;
            if self.coordinates_surely_fit(&first, start, piece.len())? {
                return self.fill_wrapping(words(&first)?, start, piece, task);
            }
            let mut letters = self.0.strip.orbit.letters_from(start.clone())?;
            let mut point = first;
            for (out, letter) in piece.iter_mut().zip(&mut letters) {
                task.advance(1)?;
                *out = words(&point)?;
                point += self.distance(letter).vector();
            }
            Ok(())
        })
    }

    /// Whether the first point plus any part of the steps taken stays within 63 bits.
    fn coordinates_surely_fit(
        &self,
        first: &LatticePoint,
        start: &BigInt,
        count: usize,
    ) -> Result<bool> {
        let last = self.0.strip.point(&(start + count - 1))?;
        let (i, j) = self.rung().coordinates(&(last - first));
        let (u, v) = (self.rung().delta1().vector() * i, self.rung().delta2().vector() * j);
        let corners = [first + &u + &v, first + u, first + v];
        Ok(corners.iter().all(|corner| corner.a().bits().max(corner.b().bits()) < 64))
    }

    /// Sums modulo 2⁶⁴, which is exact for coordinates that fit.
    fn fill_wrapping(
        &self,
        mut point: [i64; 2],
        start: &BigInt,
        buffer: &mut [[i64; 2]],
        task: &Task,
    ) -> Result<()> {
        let add = |u: [i64; 2], v: [i64; 2]| [u[0].wrapping_add(v[0]), u[1].wrapping_add(v[1])];
        let wrapped =
            |n: &BigInt| (n & BigInt::from(u64::MAX)).to_u64().expect("64 bits are left") as i64;
        let steps = Letter::ALL.map(|letter| self.distance(letter).vector());
        let steps = steps.map(|step| [wrapped(step.a()), wrapped(step.b())]);
        let mut cursor = self.0.strip.orbit.cursor(start, buffer.len() as u64)?;
        let length = Blocks::length_for(buffer.len() as u64, size_of::<[i64; 2]>());
        let blocks = Blocks::new(cursor.exchange, length);
        let sums = blocks.prefix_sums([0, 0], |sum, letter| add(sum, steps[letter.index()]));
        let mut progress = BlockProgress::new(task);
        for out in buffer.chunks_mut(length) {
            progress.count(out.len())?;
            let place = blocks.advance(&mut cursor.state);
            let base = add(point, sums[place.start].map(i64::wrapping_neg));
            (out.iter_mut().zip(&sums[place.start..]))
                .for_each(|(out, &sum)| *out = add(base, sum));
            point = add(base, sums[place.end]);
        }
        Ok(())
    }

    /// Without bounds, the values must increase.
    fn fill_rounded(
        &self,
        start: BigInt,
        buffer: &mut [f64],
        project: impl Fn(&LatticePoint) -> Real + Sync,
        steps: [&Real; 2],
        bounds: Option<&[Real; 2]>,
    ) -> Result<()> {
        let round = |point: &LatticePoint| Ok(project(point).to_f64()?);
        self.fill_points(start, buffer, round, |start, piece, task| {
            let point = |place: usize| self.0.strip.point(&(start + place));
            let first = project(&point(0)?);
            let extremes = match bounds {
                Some(bounds) => bounds.clone(),
                None => [first.clone(), project(&point(piece.len() - 1)?)],
            };
            let cursor = self.0.strip.orbit.cursor(start, piece.len() as u64)?;
            let progression = Progression { first, steps, extremes };
            progression.fill(cursor, piece, task, |place| round(&point(place)?))
        })
    }

    /// Fills the stretches on each side of a singular point by the strip's indices.
    fn fill_points<T: Send>(
        &self,
        start: BigInt,
        buffer: &mut [T],
        single: impl Fn(&LatticePoint) -> Result<T>,
        stretch: impl Fn(&BigInt, &mut [T], &Task) -> Result<()> + Sync,
    ) -> Result<()> {
        let task = Task::start("points", Some(buffer.len() as u64));
        let cut =
            (self.0.singular.as_ref()).and_then(|singular| (&singular.index - &start).to_usize());
        let cut = cut.unwrap_or(0).min(buffer.len());
        let (before, after) = buffer.split_at_mut(cut);
        for (mut start, mut piece) in [(start.clone(), before), (start + cut, after)] {
            if self.strip_index(&start).is_none()
                && let Some(first) = piece.split_off_first_mut()
            {
                *first = single(&self.point(start.clone())?)?;
                start += 1;
            }
            // Only an empty piece can still start at the added point.
            if let Some(start) = self.strip_index(&start) {
                fill_in_pieces(&start, piece, &task, |start, piece| stretch(start, piece, &task))?;
            }
        }
        Ok(())
    }
}
