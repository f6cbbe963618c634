//! The induction that walks through the bispecial factors: that of Ferenczi and Zamboni, in the
//! form of Delecroix and Ulcigrai's diagonal changes (arXiv:1310.1052).

use std::cmp::Ordering;

use cap_sets::arith::checkpoint;
use cap_sets::{BigInt, Letter, Real, SteppingFunction};
use num_traits::Zero;

use crate::limits::MAX_BISPECIAL_FACTORS;
use crate::{Error, Result};

pub(super) const LEFT: usize = 0;
pub(super) const RIGHT: usize = 1;

pub(super) fn opposite(side: usize) -> usize {
    1 - side
}

/// One end of a branch's interval, and the path that the points on that side take.
#[derive(Clone, Debug)]
pub(super) struct Side {
    /// The end, less the branch's origin. A point that leaves by this side arrives with this
    /// much less offset from the next origin.
    pub(super) offset: Real,
    /// The letters that the point reads on the way.
    pub(super) letters: BigInt,
    /// The branch at which it arrives.
    pub(super) target: usize,
    /// Whether this end is the other origin, which cuts no factor's interval.
    pub(super) is_artificial: bool,
}

/// The interval around one discontinuity of f⁻¹, whose points all start with one left special
/// factor.
#[derive(Clone, Debug)]
pub(super) struct Branch {
    /// The discontinuity.
    pub(super) origin: Real,
    pub(super) sides: [Side; 2],
    /// How many letters before its arrival here, on the left, a point parts from those that
    /// arrive on the right.
    lead: BigInt,
}

/// One or two branches, between which every orbit travels.
///
/// # Invariant
///
/// The points of a branch share a word w, and then part at one point, the *split*. Those to its
/// left go to the target of the left side, and fill the right half of that branch; the others do
/// the mirror image. So w is bispecial, the branch is Ω_w, and the return words of w are the
/// loops through the branch. Moving one end to the split gives the next bispecial factor around
/// the same origin. That is a *change*, and the invariant survives it when it is made at once on
/// a whole cycle of the opposite sides.
///
/// A branch with an artificial side is only part of Ω_w. The same w then comes up whole as well.
///
/// # The Fibonacci word
///
/// It has one branch, and the changes are Euclid's algorithm by subtraction.
///
/// | Offsets | Split | Letters | w |
/// |---|---|---|---|
/// | −0.382, 0.618 | 0.236 | 1, 1 | the empty word |
/// | −0.382, 0.236 | −0.146 | 1, 2 | A |
/// | −0.146, 0.236 | 0.090 | 3, 2 | ACA |
/// | −0.146, 0.090 | −0.056 | 3, 5 | ACAACA |
#[derive(Clone, Debug)]
pub(super) struct Induction {
    pub(super) branches: Vec<Branch>,
}

/// Is shown each new bispecial factor, as the place of its branch.
pub(super) type Visitor<'a> = dyn FnMut(&Induction, usize) -> Result<()> + 'a;

impl Induction {
    /// The state at the empty word, which it shows to the visitor.
    pub(super) fn start(map: &SteppingFunction, visit: &mut Visitor<'_>) -> Result<Self> {
        let (up, down, length) =
            (map.shift(Letter::A), map.shift(Letter::C), map.window().length());
        let side = |offset: Real, letters: u8, target: usize| Side {
            offset,
            letters: letters.into(),
            target,
            is_artificial: false,
        };
        // A point just left of the first origin has read AC where its neighbour read B. One just
        // left of the second has read B, and its neighbour CA.
        let [first, second] = map.inverse_discontinuities();
        let branches = if map.is_rotation() {
            let sides = [side(-up, 1, 0), side(-down, 1, 0)];
            vec![Branch { origin: first, sides, lead: 2.into() }]
        } else {
            let to_first = Side { is_artificial: true, ..side(&first - &second, 0, 0) };
            let sides = [side(-(length + down), 1, 1), side(-down, 1, 0)];
            vec![
                Branch { origin: first, sides, lead: 2.into() },
                Branch { origin: second, sides: [to_first, side(-down, 0, 1)], lead: 1.into() },
            ]
        };
        let mut induction = Self { branches };
        let all: Vec<usize> = induction.places().collect();
        induction.show(&all, visit)?;
        induction.merge_if_connected()?;
        Ok(induction)
    }

    pub(super) fn places(&self) -> std::ops::Range<usize> {
        0..self.branches.len()
    }

    pub(super) fn side(&self, place: usize, side: usize) -> &Side {
        &self.branches[place].sides[side]
    }

    /// One side, and then the opposite side of its target: the way to the split.
    fn path_to_split(&self, place: usize, first: usize) -> [&Side; 2] {
        let side = self.side(place, first);
        [side, self.side(side.target, opposite(first))]
    }

    /// Where the points of a branch part, less its origin.
    pub(super) fn split(&self, place: usize) -> Real {
        let [first, second] = self.path_to_split(place, LEFT);
        &first.offset + &second.offset
    }

    /// The length of the branch's bispecial factor.
    pub(super) fn factor_length(&self, place: usize) -> BigInt {
        let [first, second] = self.path_to_split(place, LEFT);
        &first.letters + &second.letters - &self.branches[second.target].lead
    }

    /// Makes every change that is possible on the left sides, and then on the right ones.
    ///
    /// A large partial quotient gives a long run of factors with one shortest return. Only the
    /// first few and the last few are shown, and those no longer than `show_all_up_to`.
    pub(super) fn advance(
        &mut self,
        show_all_up_to: Option<&BigInt>,
        visit: &mut Visitor<'_>,
    ) -> Result<()> {
        for side in [LEFT, RIGHT] {
            // A merge on the way leaves one branch.
            let mut place = 0;
            while place < self.branches.len() {
                let partner = self.side(place, opposite(side)).target;
                let cycle = if partner == place { vec![place] } else { vec![place, partner] };
                self.run(side, &cycle, show_all_up_to, visit)?;
                place += cycle.len();
            }
        }
        Ok(())
    }

    fn run(
        &mut self,
        side: usize,
        cycle: &[usize],
        show_all_up_to: Option<&BigInt>,
        visit: &mut Visitor<'_>,
    ) -> Result<()> {
        let mut changes = 0;
        while self.splits_lie_on(side, cycle)? {
            checkpoint()?;
            if changes >= 2 * cycle.len() {
                self.skip_laps(side, cycle, show_all_up_to)?;
            }
            self.change(side, cycle);
            changes += 1;
            self.show(cycle, visit)?;
            if self.merge_if_connected()? {
                break;
            }
        }
        Ok(())
    }

    fn splits_lie_on(&self, side: usize, cycle: &[usize]) -> Result<bool> {
        let wanted = if side == LEFT { Ordering::Less } else { Ordering::Greater };
        for &place in cycle {
            if self.split(place).sign()? != wanted {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn change(&mut self, side: usize, cycle: &[usize]) {
        let moved = |&place: &usize| {
            let [first, second] = self.path_to_split(place, opposite(side));
            Side {
                offset: &first.offset + &second.offset,
                letters: &first.letters + &second.letters,
                target: second.target,
                is_artificial: false,
            }
        };
        let moved_sides: Vec<Side> = cycle.iter().map(moved).collect();
        for (&place, moved_side) in cycle.iter().zip(moved_sides) {
            self.branches[place].sides[side] = moved_side;
        }
    }

    /// Makes all but the last two laps of a run by one division.
    ///
    /// A lap is one change for each branch of the cycle, and adds the whole cycle to each moving
    /// side. So after one lap the cycle is the shortest loop, and it stays so while the run lasts.
    fn skip_laps(
        &mut self,
        side: usize,
        cycle: &[usize],
        show_all_up_to: Option<&BigInt>,
    ) -> Result<()> {
        let fixed_sides = || cycle.iter().map(|&place| self.side(place, opposite(side)));
        let lap_offset: Real = fixed_sides().map(|fixed| &fixed.offset).sum();
        let lap_letters: BigInt = fixed_sides().map(|fixed| &fixed.letters).sum();
        let (first, last) = (cycle[0], cycle[cycle.len() - 1]);
        let laps_left = |place| (-self.split(place)).div_floor(&lap_offset);
        let laps: BigInt = laps_left(first)?.min(laps_left(last)?) - 2;

        let shortest = self.factor_length(first).min(self.factor_length(last));
        if let Some(longest) = show_all_up_to.filter(|&longest| shortest <= *longest) {
            let laps_to_show = ((longest - shortest) / lap_letters).min(laps);
            let is_listable = laps_to_show <= MAX_BISPECIAL_FACTORS.into();
            return if is_listable { Ok(()) } else { Err(too_many_factors()) };
        }
        if laps > BigInt::zero() {
            for &place in cycle {
                let moving = &mut self.branches[place].sides[side];
                moving.offset += &lap_offset * &laps;
                moving.letters += &lap_letters * &laps;
            }
        }
        Ok(())
    }

    fn show(&self, places: &[usize], visit: &mut Visitor<'_>) -> Result<()> {
        for &place in places {
            let mut sides = [LEFT, RIGHT].into_iter().flat_map(|s| self.path_to_split(place, s));
            if !sides.any(|side| side.is_artificial) {
                visit(self, place)?;
            }
        }
        Ok(())
    }

    /// A split at the origin itself means that ℓ ∈ Z + Zε. Every point then crosses that branch
    /// by both of its sides in turn, so it becomes part of a side of the other.
    fn merge_if_connected(&mut self) -> Result<bool> {
        for place in self.places() {
            if self.split(place).sign()?.is_ne() {
                continue;
            }
            if self.path_to_split(place, LEFT)[1].target == place {
                let rule = "the slope is rational, so the word is periodic; give an irrational one";
                return Err(Error::invalid(&"this word", rule));
            }
            let factor_length = self.factor_length(1 - place);
            let [left, right] = self.branches.remove(place).sides;
            let kept = &mut self.branches[0];
            for side in &mut kept.sides {
                if side.target == place {
                    side.letters += &left.letters + &right.letters;
                }
                (side.target, side.is_artificial) = (0, false);
            }
            kept.lead = &kept.sides[LEFT].letters + &kept.sides[RIGHT].letters - factor_length;
            return Ok(true);
        }
        Ok(false)
    }
}

pub(super) fn too_many_factors() -> Error {
    let advice = "the slope has a large partial quotient, so use a smaller length";
    Error::limit("the bispecial factors to list", MAX_BISPECIAL_FACTORS, advice)
}
