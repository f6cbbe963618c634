//! Every stretch of gaps and new knots that occurs, from the window and with no sampling. See
//! "Wavelets" in docs/methods.md.
//!
//! The letters after a point depend on its star. Whether a point is coarse depends on its star
//! too, and on its class modulo θ if θ is no unit. So the search starts from the whole window in
//! each class, follows the stepping function, and cuts the cell of stars wherever the next letter,
//! or the next knot's being coarse, would differ.
//!
//! Invariant: a [`Branch`] holds exactly the stars, in its class, of the points at which its
//! pattern ends. Steps are translations, so a cell's length is its pattern's weight.
//!
//! On the Fibonacci chain, with the window [0, 1) and θ = τ², the coarse stars are [0, 1/τ²). A
//! step A adds 1/τ² to a star below 1/τ, and a step C takes 1/τ from any other. A wavelet of order
//! 1 stands on any knot, a new one, and any knot. The step A takes [0, 1/τ) to [1/τ², 1), which is
//! all new; the step C lands on coarse stars only, and is dropped. The next step cuts that cell at
//! 1/τ, into AA and AC, of lengths 1/τ³ and 1/τ². Their shares are 1/τ² and 1/τ.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use cap_sets::arith::Task;
use cap_sets::{BigInt, CutProjectSet, End, Interval, LatticePoint, Letter, Real};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use crate::hierarchy::lattice_point;
use crate::limits::{MAX_BASIS_KNOTS, MAX_SUPPORT};
use crate::mask::support_too_long;
use crate::{Error, Hierarchy, Result};

const MAX_CLASSES: usize = 1 << 12;

/// A place on the line just before a number, or just after it. Open and closed ends of intervals
/// then compare like any other.
#[derive(Clone)]
struct Cut {
    at: Real,
    is_after: bool,
}

impl Cut {
    fn compare(&self, other: &Self) -> Result<Ordering> {
        Ok(self.at.compare(&other.at)?.then(self.is_after.cmp(&other.is_after)))
    }

    fn ends(interval: &Interval) -> [Self; 2] {
        let (left, right) = interval.ends();
        [
            Self { at: interval.left().clone(), is_after: left == End::Open },
            Self { at: interval.right().clone(), is_after: right == End::Closed },
        ]
    }
}

/// What a search wants the next knot to be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Want {
    /// Branches in which it is coarse are dropped.
    New,
    /// Branches in which it is new are dropped.
    Coarse,
    /// Both are followed.
    Either,
    /// The two are not told apart, and the knot is marked as not new.
    Unmarked,
    /// The pattern is complete.
    Nothing,
}

/// Some successive knots.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Pattern {
    /// The gaps between them.
    pub(super) letters: Vec<Letter>,
    pub(super) is_new: Vec<bool>,
}

/// The class of a point x modulo θ, as the coordinates of θ′x modulo |θθ′|.
type Class = [i64; 2];

const MULTIPLES_OF_THETA: Class = [0, 0];

#[derive(Clone)]
struct Branch {
    /// The stars of the latest knot, which may be a single number.
    cell: [Cut; 2],
    class: Class,
    pattern: Pattern,
}

/// Nested windows are the case θ = 1, with one class.
pub(super) struct Search<'a> {
    set: &'a CutProjectSet,
    /// A knot is coarse if it is a multiple of θ, and its star lies between these.
    coarse_stars: [Cut; 2],
    /// |θθ′|: x is a multiple of θ exactly if θ′x is one of θθ′.
    modulus: BigInt,
    /// θ′ and θ′η.
    conjugate_multiples: [LatticePoint; 2],
}

impl<'a> Search<'a> {
    pub(super) fn new(hierarchy: &'a Hierarchy) -> Result<Self> {
        let set = hierarchy.set();
        let theta = hierarchy.theta().cloned().unwrap_or(1.into());
        let modulus = theta.norm().to_integer().abs();
        if modulus > MAX_CLASSES.into() {
            return Err(Error::limit("the norm of theta", MAX_CLASSES, "use a smaller factor"));
        }
        let conjugate = Real::from(theta.conjugate());
        Ok(Self {
            set,
            coarse_stars: Cut::ends(&hierarchy.next().set.window().scaled(&conjugate)?),
            modulus,
            conjugate_multiples: [
                lattice_point(set, &conjugate)?,
                lattice_point(set, &(&conjugate * set.eta()))?,
            ],
        })
    }

    /// The class of x + step, from that of x.
    fn moved(&self, class: Class, step: &LatticePoint) -> Class {
        let [of_one, of_eta] = &self.conjugate_multiples;
        let image = of_one * step.a() + of_eta * step.b() + LatticePoint::new(class[0], class[1]);
        [image.a(), image.b()].map(|coordinate| {
            coordinate
                .mod_floor(&self.modulus)
                .to_i64()
                .expect("the modulus is at most MAX_CLASSES")
        })
    }

    /// All |θθ′| of them, which 1 and η generate.
    fn classes(&self) -> BTreeSet<Class> {
        let generators = [LatticePoint::new(1, 0), LatticePoint::new(0, 1)];
        let mut classes = BTreeSet::new();
        let mut pending = vec![MULTIPLES_OF_THETA];
        while let Some(class) = pending.pop() {
            if classes.insert(class) {
                pending.extend(generators.iter().map(|step| self.moved(class, step)));
            }
        }
        classes
    }

    /// The part of a branch's cell between two cuts, if any star of its class is there.
    fn within(&self, branch: &Branch, low: &Cut, high: &Cut) -> Result<Option<[Cut; 2]>> {
        let [from, to] = &branch.cell;
        let from = if low.compare(from)?.is_gt() { low } else { from };
        let to = if high.compare(to)?.is_lt() { high } else { to };
        if from.compare(to)?.is_ge() {
            return Ok(None);
        }
        // The stars of each class are dense, so only a cell of one number can miss them all.
        let is_in_class =
            |point: LatticePoint| self.moved(MULTIPLES_OF_THETA, &point) == branch.class;
        let occurs = from.at.compare(&to.at)?.is_lt()
            || self.set.internal_module().point_of(&from.at)?.is_some_and(is_in_class);
        Ok(occurs.then(|| [from.clone(), to.clone()]))
    }

    /// Splits a branch by whether its latest knot is new, and keeps the parts that are wanted.
    fn marked(&self, branch: Branch, want: Want) -> Result<Vec<Branch>> {
        let [low, high] = &self.coarse_stars;
        let [from, to] = &branch.cell;
        let parts = match want {
            Want::Unmarked => vec![(from, to, false)],
            // No star makes a point coarse that is no multiple of θ.
            _ if branch.class != MULTIPLES_OF_THETA => vec![(from, to, true)],
            _ => vec![(from, low, true), (low, high, false), (high, to, true)],
        };
        let mut branches = Vec::new();
        for (low, high, is_new) in parts {
            let is_unwanted = want == if is_new { Want::Coarse } else { Want::New };
            if !is_unwanted && let Some(cell) = self.within(&branch, low, high)? {
                let mut part = Branch { cell, ..branch.clone() };
                part.pattern.is_new.push(is_new);
                branches.push(part);
            }
        }
        Ok(branches)
    }

    /// The part of a branch that goes on with a letter, moved to the next knot. `piece` holds the
    /// stars of the points that the letter follows.
    fn stepped(&self, branch: &Branch, letter: Letter, piece: &[Cut; 2]) -> Result<Option<Branch>> {
        let step = self.set.distance(letter);
        Ok(self.within(branch, &piece[0], &piece[1])?.map(|cell| {
            let mut pattern = branch.pattern.clone();
            pattern.letters.push(letter);
            Branch {
                cell: cell.map(|cut| Cut { at: cut.at + step.star(), ..cut }),
                class: self.moved(branch.class, step.vector()),
                pattern,
            }
        }))
    }

    /// Each pattern that the rule allows, with its share of the places where one starts. The rule
    /// is given the marks of the knots so far.
    pub(super) fn patterns(&self, rule: impl Fn(&[bool]) -> Want) -> Result<Vec<(Pattern, Real)>> {
        let map = self.set.stepping_function()?;
        let pieces: Vec<(Letter, [Cut; 2])> = Letter::ALL
            .into_iter()
            .filter_map(|letter| Some((letter, Cut::ends(&map.piece(letter)?))))
            .collect();
        let mut pending = Vec::new();
        for class in self.classes() {
            let start =
                Branch { cell: Cut::ends(map.window()), class, pattern: Pattern::default() };
            pending.extend(self.marked(start, rule(&[]))?);
        }

        let task = Task::start("stretches of knots", None);
        let mut weights = BTreeMap::<Pattern, Real>::new();
        let mut listed_knots = 0;
        while let Some(branch) = pending.pop() {
            task.advance(1)?;
            let knots = branch.pattern.is_new.len();
            if knots > MAX_SUPPORT {
                return Err(support_too_long());
            }
            match rule(&branch.pattern.is_new) {
                // One pattern can end in several cells or classes, whose lengths add up.
                Want::Nothing => {
                    listed_knots += knots;
                    check_listed_knots(listed_knots)?;
                    let [from, to] = &branch.cell;
                    *weights.entry(branch.pattern).or_default() += &to.at - &from.at;
                }
                want => {
                    for (letter, piece) in &pieces {
                        if let Some(next) = self.stepped(&branch, *letter, piece)? {
                            pending.extend(self.marked(next, want)?);
                        }
                    }
                }
            }
        }
        let scale = weights.values().sum::<Real>().recip()?;
        Ok(weights.into_iter().map(|(pattern, weight)| (pattern, weight * &scale)).collect())
    }
}

fn check_listed_knots(count: usize) -> Result<()> {
    if count <= MAX_BASIS_KNOTS {
        return Ok(());
    }
    let advice = "use a smaller factor or a lower order";
    Err(Error::limit("the knots under all the functions", MAX_BASIS_KNOTS, advice))
}
