//! The count of letters that stays bounded when ℓ ∈ Z + Zε, and the proof that rests on it.

use cap_words::sets::arith::checkpoint;
use cap_words::{End, SteppingFunction};
use num_traits::ToPrimitive;

use crate::limits::MAX_SEARCHED_CONNECTION;
use crate::{BigInt, Error, Interval, Letter, Orbit, Quadratic, Real, Result};

/// An interval of stars with one letter and one height.
pub(super) struct Terrace {
    pub(super) ends: [Quadratic; 2],
    pub(super) letter: Letter,
    pub(super) height: i64,
}

/// A window cut into terraces. It is moved and scaled so that the orbit starts at 0, and the steps
/// are α and α − 1.
///
/// The letters' frequencies are then dependent: some integer weights ρ have the mean 0. The sum of
/// the weights along a stretch is h(end) − h(start), for a step function h of the star, its *height*.
pub(super) struct Terraces {
    pub(super) map: SteppingFunction,
    pub(super) weights: [i64; 3],
    /// From left to right. The one that holds 0 has the height 0.
    pub(super) all: Vec<Terrace>,
    /// The discontinuity of f whose orbit runs into the other.
    pub(super) entry: Quadratic,
    /// The discontinuity of f⁻¹ at which that orbit then goes on.
    pub(super) exit: Quadratic,
}

/// The integers (n, k) with x = n + kα, if there are any. k counts the rotations by α.
pub(super) fn coordinates(x: &Real, slope: &Real) -> Result<Option<(BigInt, BigInt)>> {
    let integers = x.coordinates_in(slope)?.filter(|(n, k)| n.is_integer() && k.is_integer());
    Ok(integers.map(|(n, k)| (n.to_integer(), k.to_integer())))
}

impl Terraces {
    /// For a word of three letters with its parameters in one quadratic field. It is `None` if
    /// ℓ ∉ Z + Zε, or the two discontinuities are too many steps apart.
    pub(super) fn new(orbit: &Orbit) -> Result<Option<Self>> {
        let given = orbit.stepping_function();
        let circle = given.shift(Letter::A) - given.shift(Letter::C);
        let scaled = |x: Real| (x / &circle).map(Real::simplified);
        let slope = scaled(given.shift(Letter::A).clone())?;
        let left = scaled(given.window().left() - orbit.start())?;
        let right = scaled(given.window().right() - orbit.start())?;
        let closed_on_left = Interval::closed_open(left, right)?;
        let exchange = |window| SteppingFunction::new(window, slope.clone(), &slope - 1);
        let map = exchange(closed_on_left.with_ends(given.window().ends()))?;

        let is_searchable =
            |steps: &i64| (1..=MAX_SEARCHED_CONNECTION as u64).contains(&steps.unsigned_abs());
        let connection = map.connection()?.and_then(|steps| steps.to_i64()).filter(is_searchable);
        let length = coordinates(&closed_on_left.length(), &slope)?;
        let length = length.and_then(|(n, k)| n.to_i64().zip(k.to_i64()));
        let (Some(connection), Some((n, k))) = (connection, length) else { return Ok(None) };

        // The height jumps only on the orbit from one discontinuity to the other.
        let first = usize::from(connection.is_positive());
        let (entry, exit) =
            (&map.discontinuities()[first], &map.inverse_discontinuities()[1 - first]);
        let mut cuts = vec![closed_on_left.left().try_into()?, closed_on_left.right().try_into()?];
        let (walk, mut point) = (exchange(closed_on_left)?, entry.clone());
        for _ in 0..=connection.abs() {
            checkpoint()?;
            cuts.push(Quadratic::try_from(&point)?);
            point = walk.apply(&point)?;
        }
        cuts.sort();
        cuts.dedup();
        let terrace = |ends: &[Quadratic]| {
            let letter = walk.letter(&Real::from(&ends[0]))?;
            Ok(Terrace { ends: [ends[0].clone(), ends[1].clone()], letter, height: 0 })
        };
        let mut terraces = Self {
            // The cross product of the coordinates of the three pieces' lengths.
            weights: [1 - n, 1 - 2 * n - k, 1 - n - k],
            all: cuts.windows(2).map(terrace).collect::<Result<_>>()?,
            entry: entry.try_into()?,
            exit: exit.try_into()?,
            map,
        };
        terraces.find_heights()?;
        Ok(Some(terraces))
    }

    pub(super) fn slope(&self) -> &Real {
        self.map.shift(Letter::A)
    }

    /// The place of the terrace that holds a star.
    pub(super) fn place_of(&self, star: &Quadratic) -> usize {
        let is_closed_on_left = self.map.window().ends().0 == End::Closed;
        self.all.partition_point(|terrace| {
            if is_closed_on_left { terrace.ends[1] <= *star } else { terrace.ends[1] < *star }
        })
    }

    /// Spreads the heights from 0, and proves that h(f(y)) = h(y) + ρ for every y.
    fn find_heights(&mut self) -> Result<()> {
        let origin = self.place_of(&Quadratic::default());
        let (mut is_reached, mut pending) = (vec![false; self.all.len()], vec![origin]);
        is_reached[origin] = true;
        while let Some(place) = pending.pop() {
            let Terrace { ends, letter, height } = &self.all[place];
            let shift = Quadratic::try_from(self.map.shift(*letter))?;
            let (from, to) = (ends[0].checked_add(&shift)?, ends[1].checked_add(&shift)?);
            let next_height = height + self.weights[letter.index()];
            let followers = self.all.partition_point(|terrace| terrace.ends[1] <= from)
                ..self.all.partition_point(|terrace| terrace.ends[0] < to);
            for next in followers {
                if !std::mem::replace(&mut is_reached[next], true) {
                    self.all[next].height = next_height;
                    pending.push(next);
                } else if self.all[next].height != next_height {
                    return Err(Error::Unproved { fault: "a terrace has two heights".into() });
                }
            }
        }
        Ok(())
    }

    /// Whether 0 lies on the orbit of the window's ends, so that it matters which end is closed.
    pub(super) fn orbit_meets_cuts(&self) -> Result<bool> {
        Ok(coordinates(self.map.window().left(), self.slope())?.is_some())
    }

    /// Whether g(y) = scale·y + skew·h(y) proves, in exact arithmetic, that the images fix the whole
    /// two-sided word.
    ///
    /// It checks that φ(X) moves a star by scale·(the step of X) + skew·ρ(X), and that g maps each
    /// terrace of X into Ω_φ(X). By the first, the star after φ(u₀ … uₙ₋₁) is g(xₙ*), and likewise
    /// for negative n. By the second, φ(uₙ) is what stands there.
    pub(super) fn proves(
        &self,
        images: &[Vec<Letter>; 3],
        scale: &Real,
        skew: &Real,
    ) -> Result<bool> {
        // A negative scale turns closed ends into open ones.
        if scale.sign()?.is_le() && self.orbit_meets_cuts()? {
            return Ok(false);
        }
        for (letter, image) in Letter::ALL.into_iter().zip(images) {
            let count = |other| Real::from(image.iter().filter(|&&x| x == other).count());
            let moved: Real = Letter::ALL.map(|x| count(x) * self.map.shift(x)).into_iter().sum();
            let expected = scale * self.map.shift(letter) + skew * self.weights[letter.index()];
            let Some(cell) = self.map.cell_of(image)? else { return Ok(false) };
            if image.is_empty() || moved.compare(&expected)?.is_ne() {
                return Ok(false);
            }
            let cell = cell.with_ends((End::Closed, End::Closed));
            for terrace in self.all.iter().filter(|terrace| terrace.letter == letter) {
                for end in &terrace.ends {
                    if !cell.contains(&(scale * Real::from(end) + skew * terrace.height))? {
                        return Ok(false);
                    }
                }
            }
        }
        Ok(true)
    }
}
