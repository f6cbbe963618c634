//! Substitutions on A, B and C that no power of γ gives, for ℓ ∈ Z + Zε.
//!
//! A substitution that fixes the word takes xₙ to the point after φ(u₀ … uₙ₋₁). On the stars that
//! is a bounded map g. Steps 1–5 assume g(y) = γy, so that φ(B) is as long as φ(AC), just as B is
//! as long as AC. But for ℓ ∈ Z + Zε the [height](Terraces) h is bounded too, and
//!
//! g(y) = scale·y + skew·h(y),
//!
//! where the skew is the lattice vector by which φ(AC) exceeds φ(B). The search takes the units in
//! turn as the scale, and for each the finitely many skews that leave every image some letters.
//!
//! Fibonacci's slope on \[−√5/2, √5/2) has A → ACA, B → ACABACA, C → BACAB. There φ(AC) has the
//! letters of φ(B) and one more B.

mod sieve;
mod terraces;

use cap_words::sets::arith::{QuadraticOrder, Task};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};
use sieve::{ONE, Sieve, fixed};
use terraces::{Terraces, coordinates};

use crate::limits::MAX_SEARCH_STEPS;
use crate::{BigInt, ErrorKind, Letter, Morphism, Orbit, Quadratic, Real, Result, Symbol};

/// Progress is reported after so many steps.
const STEPS_IN_A_REPORT: u64 = 1 << 16;

/// The skews n + kα of one scale, by their rotations k.
struct Skews {
    /// The k that gives the shortest images.
    first: BigInt,
    /// 1 or −1.
    direction: i64,
    count: u64,
    /// The rotations in each image for the first k.
    rotations: [i64; 3],
}

struct Search {
    terraces: Terraces,
    max_letters: usize,
    work: u64,
    reported_work: u64,
    task: Task,
    /// The first proved substitution, in case no primitive one turns up.
    imprimitive: Option<Morphism>,
}

/// A proved substitution that fixes the word: a short primitive one if the search meets any.
/// `None` rules nothing out. The parameters must lie in one quadratic field.
pub(super) fn find(orbit: &Orbit, max_letters: usize) -> Result<Option<Morphism>> {
    let Some(terraces) = Terraces::new(orbit)? else { return Ok(None) };
    let order = QuadraticOrder::multipliers_of(&terraces.slope().try_into()?)?;
    let unit = match order.fundamental_unit() {
        Err(error) if error.kind() == ErrorKind::LimitReached => return Ok(None),
        unit => unit?,
    };
    let task = Task::start("steps", Some(MAX_SEARCH_STEPS));
    let mut search =
        Search { terraces, max_letters, work: 0, reported_work: 0, task, imprimitive: None };
    // The longest image has at least as many letters as the factor by which words grow.
    let mut growth = unit.clone();
    while growth <= Quadratic::from(BigInt::from(max_letters)) && search.work < MAX_SEARCH_STEPS {
        if let Some(primitive) = search.try_scale(&growth.conjugate().into())? {
            return Ok(Some(primitive));
        }
        growth = growth.checked_mul(&unit)?;
    }
    Ok(search.imprimitive)
}

impl Search {
    /// The skews that are worth a trial, if there are any.
    ///
    /// Each image needs a rotation or more. And two words that part at the entry, or join at the
    /// exit, have images that do the same. So g keeps those two points on their orbit, and moves
    /// the entry backwards and the exit forwards.
    fn skews(&self, scale: &Real) -> Result<Option<Skews>> {
        let terraces = &self.terraces;
        let rotations =
            |x: Real| Ok::<_, crate::Error>(coordinates(&x, terraces.slope())?.map(|(_, k)| k));
        // Each condition is constant + factor·k ≥ 0.
        let mut conditions: Vec<(BigInt, i64)> = Vec::new();
        for (letter, weight) in Letter::ALL.into_iter().zip(terraces.weights) {
            let Some(unskewed) = rotations(scale * terraces.map.shift(letter))? else {
                return Ok(None);
            };
            conditions.push((unskewed - 1, weight));
        }
        for (point, sign) in [(&terraces.entry, -1), (&terraces.exit, 1)] {
            let Some(moved) = rotations((scale - 1) * Real::from(point))? else { return Ok(None) };
            conditions.push((moved * sign, terraces.all[terraces.place_of(point)].height * sign));
        }
        if conditions.iter().any(|(constant, factor)| *factor == 0 && constant.is_negative()) {
            return Ok(None);
        }
        let tightest = |sign: i64| {
            let bounding = conditions.iter().filter(|(_, factor)| factor.signum() == sign);
            let rooms = bounding.map(|(constant, factor)| constant.div_floor(&factor.abs().into()));
            rooms.min().expect("weights of mean 0 have both signs")
        };
        let (least, greatest) = (-tightest(1), tightest(-1));
        if least > greatest {
            return Ok(None);
        }
        let count = (&greatest - &least + 1u8).to_u64().unwrap_or(u64::MAX);
        let (first, direction) =
            if terraces.weights.iter().sum::<i64>() >= 0 { (least, 1) } else { (greatest, -1) };
        let in_image = |letter: usize| {
            let (constant, weight) = &conditions[letter];
            (constant + 1u8 + &first * weight).to_i32().map(i64::from)
        };
        let (Some(a), Some(b), Some(c)) = (in_image(0), in_image(1), in_image(2)) else {
            return Ok(None);
        };
        Ok(Some(Skews { first, direction, count, rotations: [a, b, c] }))
    }

    /// The first primitive substitution with this scale.
    fn try_scale(&mut self, scale: &Real) -> Result<Option<Morphism>> {
        let Some(skews) = self.skews(scale)? else { return Ok(None) };
        let (sieve, slope) = (Sieve::new(&self.terraces, scale)?, self.terraces.slope().clone());
        let fractional_part = |k: BigInt| -> Result<Real> {
            let turns = &slope * k;
            Ok(&turns - turns.floor()?)
        };
        let mut fraction = fixed(&fractional_part(skews.first.clone())?)?;
        let (stride, mut rotations) = (fixed(&(&slope * skews.direction))?, skews.rotations);
        for trial in 0..skews.count {
            // A letter takes at most two rotations.
            let is_too_long = rotations.iter().sum::<i64>() / 2 > self.max_letters as i64;
            if is_too_long || !self.may_go_on()? {
                break;
            }
            // g maps two terraces of different heights into the window, so |skew| < 2.
            for whole in [0, -1, 1, -2] {
                let skew = fraction + ONE * i128::from(whole);
                let Some(images) =
                    sieve.images(skew, rotations.map(i64::unsigned_abs), &mut self.work)
                else {
                    continue;
                };
                let skew =
                    fractional_part(&skews.first + BigInt::from(trial) * skews.direction)? + whole;
                if let Some(primitive) = self.consider(&images, scale, &skew)? {
                    return Ok(Some(primitive));
                }
            }
            fraction = (fraction + stride).rem_euclid(ONE);
            for (in_image, weight) in rotations.iter_mut().zip(self.terraces.weights) {
                *in_image += weight * skews.direction;
            }
        }
        Ok(None)
    }

    fn may_go_on(&mut self) -> Result<bool> {
        if self.work - self.reported_work >= STEPS_IN_A_REPORT {
            self.task.advance(self.work - self.reported_work)?;
            self.reported_work = self.work;
        }
        Ok(self.work < MAX_SEARCH_STEPS)
    }

    /// The substitution, if it is primitive and proved. The first other proved one is kept.
    fn consider(
        &mut self,
        images: &[Vec<Letter>; 3],
        scale: &Real,
        skew: &Real,
    ) -> Result<Option<Morphism>> {
        if images.iter().map(Vec::len).sum::<usize>() > self.max_letters {
            return Ok(None);
        }
        let symbols =
            |image: &Vec<Letter>| image.iter().map(|letter| letter.index() as Symbol).collect();
        let names = Letter::ALL.iter().map(Letter::to_string).collect();
        let morphism = Morphism::with_names(names, images.iter().map(symbols).collect())?;
        let is_primitive = morphism.is_primitive();
        if (is_primitive || self.imprimitive.is_none())
            && self.terraces.proves(images, scale, skew)?
        {
            if is_primitive {
                return Ok(Some(morphism));
            }
            self.imprimitive = Some(morphism);
        }
        Ok(None)
    }
}
