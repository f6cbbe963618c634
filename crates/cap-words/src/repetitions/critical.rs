//! The exact critical exponent, where the induction is periodic.
//!
//! One period divides every offset by a unit λ > 1, and acts on the sides' letters by a matrix
//! with the eigenvalues λ, 1/λ, 1 and 1. So the repetitions fall into *families*, one member to a
//! period, whose lengths and periods have the form aλᵐ + bλ⁻ᵐ + cm + d. Three members fix a family
//! well enough to bound all the later ones.

use std::collections::HashMap;

use cap_sets::arith::Task;
use cap_sets::{BigInt, Quadratic, Real, SteppingFunction};

use super::induction::{Induction, RIGHT};
use crate::limits::MAX_INDUCTION_ROUNDS;
use crate::{Error, Result};

/// What is known of the supremum of the exponents of all the factors.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum CriticalExponent {
    /// ε is quadratic and ℓ lies in Q(ε), so all is known.
    #[non_exhaustive]
    Exact {
        /// The supremum E.
        value: Real,
        /// Whether some factor has the exponent E.
        attained: bool,
        /// E*, the limit superior of the exponents as the period grows.
        asymptotic_exponent: Real,
    },
    /// ε is quadratic, so E is finite. But ℓ is not known to lie in Q(ε), and the value is unknown.
    Finite,
    /// The partial quotients of ε are unbounded, so E and E* are infinite.
    Infinite,
    /// Not even whether E is finite, which it is exactly when ε has bounded partial quotients.
    Unknown,
}

/// A bispecial factor after one of its return words.
struct Member {
    length: BigInt,
    period: BigInt,
    /// What the exponents tend to along its family, if the induction is already periodic. The
    /// conjugates of the offsets grow by λ too, so the letters tend to be in their proportions.
    limit: Quadratic,
}

impl Member {
    /// The length less exponent × period, which is positive if the member exceeds that exponent.
    fn excess(&self, exponent: &Real) -> Real {
        Real::from(&self.length) - exponent * &self.period
    }
}

fn collect_members(induction: &Induction, place: usize, members: &mut Vec<Member>) -> Result<()> {
    for way in induction.loops(place)? {
        let ratio = ((induction.split(place) / way.offset)? + 1).try_into();
        members.push(Member {
            length: induction.factor_length(place) + &way.letters,
            period: way.letters,
            limit: ratio.map(|ratio: Quadratic| ratio.conjugate())?,
        });
    }
    Ok(())
}

/// The induction, scaled after each round so that its states can be compared.
#[derive(Clone)]
struct Scaled(Induction);

impl Scaled {
    /// Makes the first right offset 1, and returns what it was.
    fn rescale(&mut self) -> Result<Real> {
        let scale = self.0.side(0, RIGHT).offset.clone();
        for side in self.0.branches.iter_mut().flat_map(|branch| &mut branch.sides) {
            side.offset = (&side.offset / &scale)?;
        }
        Ok(scale)
    }

    /// The members of one round, and the factor by which it shrinks the offsets.
    fn advance(&mut self, task: &Task) -> Result<(Vec<Member>, Real)> {
        task.advance(1)?;
        let mut members = Vec::new();
        self.0.advance(None, &mut |state, place| collect_members(state, place, &mut members))?;
        Ok((members, self.rescale()?))
    }

    /// All that the later changes depend on.
    fn shape(&self) -> Result<Vec<(Quadratic, usize, bool)>> {
        let sides = self.0.branches.iter().flat_map(|branch| &branch.sides);
        sides
            .map(|side| Ok(((&side.offset).try_into()?, side.target, side.is_artificial)))
            .collect()
    }

    /// The rounds before the shapes are periodic, and the rounds in a period.
    fn preperiod_and_period(mut self, task: &Task) -> Result<(usize, usize)> {
        let mut seen = HashMap::new();
        for round in 0..=MAX_INDUCTION_ROUNDS {
            if let Some(earlier) = seen.insert(self.shape()?, round) {
                return Ok((earlier, round - earlier));
            }
            task.advance(1)?;
            self.0.advance(None, &mut |_, _| Ok(()))?;
            self.rescale()?;
        }
        Err(too_long())
    }
}

fn too_long() -> Error {
    let advice = "the records up to a period still give a lower bound";
    Error::limit(
        "the rounds of the induction to the critical exponent",
        MAX_INDUCTION_ROUNDS,
        advice,
    )
}

/// The greatest of E* and the exponents seen so far.
struct Supremum {
    value: Real,
    attained: bool,
}

impl Supremum {
    fn include(&mut self, member: &Member) -> Result<()> {
        let excess = member.excess(&self.value).sign()?;
        if excess.is_gt() {
            self.value = (Real::from(&member.length) / &member.period)?;
        }
        self.attained |= excess.is_ge();
        Ok(())
    }

    /// Whether the excess G(m) of a family is proved never to rise above 0, nor to reach it unless
    /// G(0) does. The members are those for m = 0, 1, 2, and the first has been included.
    fn bounds(&self, family: [&Member; 3], shrink: &Real) -> Result<bool> {
        let [first, second, third] = family.map(|member| member.excess(&self.value));
        let rise = &second - &first;
        let bend = third - second - &rise;
        if Real::from(&family[0].limit).compare(&self.value)?.is_lt() {
            // The second differences are aλᵐ + bλ⁻ᵐ with a < 0, and stay negative once they are.
            return Ok(rise.sign()?.is_le() && bend.sign()?.is_le());
        }
        // Here a = 0, so G(m) = bλ⁻ᵐ + cm + d. If b ≥ 0 it is at most G(0) + cm, else below cm + d.
        let decay = -shrink + 1;
        let slope = rise * &decay + &bend; // c times the decay
        let constant = first * &decay * &decay - &bend; // d times its square
        Ok(slope.sign()?.is_le() && constant.sign()?.is_le())
    }
}

/// For a map whose steps and length are held as numbers of one quadratic field.
pub(super) fn exact(map: &SteppingFunction) -> Result<CriticalExponent> {
    let task = Task::start("rounds", None);
    let mut first_members = Vec::new();
    let mut visit = |state: &Induction, place| collect_members(state, place, &mut first_members);
    let mut start = Scaled(Induction::start(map, &mut visit)?);
    start.rescale()?;
    let (preperiod, period) = start.clone().preperiod_and_period(&task)?;

    let mut earliest = start.clone();
    for _ in 0..preperiod {
        earliest.advance(&task)?;
    }
    let (mut middle, mut shrink, mut asymptotic) = (earliest.clone(), Real::from(1), 1.into());
    for _ in 0..period {
        let (members, scale) = middle.advance(&task)?;
        asymptotic = members.into_iter().map(|member| member.limit).fold(asymptotic, Ord::max);
        shrink *= scale;
    }
    let mut latest = middle.clone();
    for _ in 0..period {
        latest.advance(&task)?;
    }

    let mut supremum = Supremum { value: Real::from(&asymptotic), attained: false };
    first_members.iter().try_for_each(|member| supremum.include(member))?;
    for _ in 0..preperiod {
        start.advance(&task)?.0.iter().try_for_each(|member| supremum.include(member))?;
    }
    // Three copies run a period apart, so that no more than a round is held in memory.
    for _ in 0..MAX_INDUCTION_ROUNDS.div_ceil(period).max(4) {
        let mut is_bounded = true;
        for _ in 0..period {
            let [first, second, third] =
                [earliest.advance(&task)?.0, middle.advance(&task)?.0, latest.advance(&task)?.0];
            for ((first, second), third) in first.iter().zip(&second).zip(&third) {
                supremum.include(first)?;
                is_bounded = is_bounded && supremum.bounds([first, second, third], &shrink)?;
            }
        }
        if is_bounded {
            let Supremum { value, attained } = supremum;
            let asymptotic_exponent = asymptotic.into();
            return Ok(CriticalExponent::Exact { value, attained, asymptotic_exponent });
        }
    }
    Err(too_long())
}
