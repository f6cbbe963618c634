//! Every stretch of gaps and new knots that occurs, from the window and with no sampling.
//!
//! The stretch after a point depends on its star, and on its class modulo θ if that is no unit.
//! Starting from the whole window in each class, the search follows the stepping function and
//! cuts the cell wherever the next letter, or the next knot's being coarse, would differ.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use cap_sets::{BigInt, CutProjectSet, End, Interval, LatticePoint, Letter, Real};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use crate::limits::{MAX_BASIS_KNOTS, MAX_SUPPORT};
use crate::mask::support_too_long;
use crate::{Error, Hierarchy, Result};

const MAX_CLASSES: usize = 1 << 12;

/// A place on the line just before a number, or just after it.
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

/// What a search wants next, from the knots so far.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Want {
    /// A new knot, a coarse one, or whichever comes.
    New,
    Coarse,
    Either,
    /// One that is not told apart, and marked as not new.
    Unmarked,
    Nothing,
}

/// The letters between some knots, and which of the knots are new.
pub(super) type Pattern = (Vec<Letter>, Vec<bool>);

#[derive(Clone)]
struct Branch {
    /// The stars of the latest knot, which may be a single point.
    cell: [Cut; 2],
    class: [i64; 2],
    pattern: Pattern,
}

pub(super) struct Search<'a> {
    set: &'a CutProjectSet,
    /// The stars of the coarse knots.
    coarse: [Cut; 2],
    /// |θθ′|, and the points θ′ and θ′η: x is a multiple of θ exactly if θ′x is one of θθ′.
    modulus: BigInt,
    images: [LatticePoint; 2],
}

impl<'a> Search<'a> {
    pub(super) fn new(hierarchy: &'a Hierarchy) -> Result<Self> {
        let (set, theta) = (hierarchy.set(), hierarchy.theta().cloned().unwrap_or(1.into()));
        let (conjugate, modulus) = (Real::from(theta.conjugate()), theta.norm().to_integer().abs());
        if modulus > MAX_CLASSES.into() {
            return Err(Error::limit("the norm of theta", MAX_CLASSES, "use a smaller factor"));
        }
        let image = |x: &Real| -> Result<LatticePoint> {
            Ok(set.physical_module().point_of(&(x * &conjugate))?.unwrap_or_default())
        };
        let coarse = Cut::ends(&hierarchy.next().0.window().scaled(&conjugate)?);
        Ok(Self { set, coarse, modulus, images: [image(&1.into())?, image(set.eta())?] })
    }

    fn moved(&self, class: [i64; 2], step: &LatticePoint) -> [i64; 2] {
        let image = &self.images[0] * step.a()
            + &self.images[1] * step.b()
            + LatticePoint::new(class[0], class[1]);
        [image.a(), image.b()].map(|n| n.mod_floor(&self.modulus).to_i64().unwrap_or_default())
    }

    fn classes(&self) -> BTreeSet<[i64; 2]> {
        let (mut classes, mut pending) = (BTreeSet::new(), vec![[0, 0]]);
        while let Some(class) = pending.pop() {
            if classes.insert(class) {
                pending.extend(
                    [LatticePoint::new(1, 0), LatticePoint::new(0, 1)]
                        .map(|step| self.moved(class, &step)),
                );
            }
        }
        classes
    }

    /// The part of a branch between two cuts, if any star is there.
    fn within(&self, branch: &Branch, low: &Cut, high: &Cut) -> Result<Option<[Cut; 2]>> {
        let [from, to] = &branch.cell;
        let from = if low.compare(from)?.is_gt() { low } else { from };
        let to = if high.compare(to)?.is_lt() { high } else { to };
        if from.compare(to)?.is_ge() {
            return Ok(None);
        }
        let is_star = |point: LatticePoint| self.moved([0, 0], &point) == branch.class;
        let occurs = from.at.compare(&to.at)?.is_lt()
            || self.set.internal_module().point_of(&from.at)?.is_some_and(is_star);
        Ok(occurs.then(|| [from.clone(), to.clone()]))
    }

    /// Splits a branch by whether its latest knot is new.
    fn marked(&self, branch: Branch, want: Want) -> Result<Vec<Branch>> {
        let ([low, high], [from, to]) = (&self.coarse, &branch.cell);
        let parts = match want {
            Want::Unmarked => vec![(from, to, false)],
            _ if branch.class != [0, 0] => vec![(from, to, true)],
            _ => vec![(from, low, true), (low, high, false), (high, to, true)],
        };
        let mut branches = Vec::new();
        for (low, high, is_new) in
            parts.into_iter().filter(|part| want != if part.2 { Want::Coarse } else { Want::New })
        {
            if let Some(cell) = self.within(&branch, low, high)? {
                let mut part = Branch { cell, ..branch.clone() };
                part.pattern.1.push(is_new);
                branches.push(part);
            }
        }
        Ok(branches)
    }

    /// Each pattern that the rule allows, with its share of the places where one starts.
    pub(super) fn patterns(&self, rule: impl Fn(&[bool]) -> Want) -> Result<Vec<(Pattern, Real)>> {
        let map = self.set.stepping_function()?;
        let pieces: Vec<_> = Letter::ALL
            .into_iter()
            .filter_map(|letter| Some((letter, Cut::ends(&map.piece(letter)?))))
            .collect();
        let mut pending = Vec::new();
        for class in self.classes() {
            pending.extend(self.marked(
                Branch { cell: Cut::ends(map.window()), class, pattern: Pattern::default() },
                rule(&[]),
            )?);
        }
        let (mut found, mut knots) = (BTreeMap::<Pattern, Real>::new(), 0);
        while let Some(branch) = pending.pop() {
            let want = rule(&branch.pattern.1);
            if branch.pattern.1.len() > MAX_SUPPORT {
                return Err(support_too_long());
            }
            if want == Want::Nothing {
                knots += branch.pattern.1.len();
                if knots > MAX_BASIS_KNOTS {
                    return Err(Error::limit(
                        "the knots under all the functions",
                        MAX_BASIS_KNOTS,
                        "use a smaller factor or a lower order",
                    ));
                }
                *found.entry(branch.pattern).or_default() +=
                    &branch.cell[1].at - &branch.cell[0].at;
                continue;
            }
            for (letter, [low, high]) in &pieces {
                let Some(cell) = self.within(&branch, low, high)? else { continue };
                let step = self.set.distance(*letter);
                let cell = cell.map(|cut| Cut { at: cut.at + step.star(), ..cut });
                let mut next = Branch {
                    cell,
                    class: self.moved(branch.class, step.vector()),
                    pattern: branch.pattern.clone(),
                };
                next.pattern.0.push(*letter);
                pending.extend(self.marked(next, want)?);
            }
        }
        let scale = found.values().sum::<Real>().recip()?;
        Ok(found.into_iter().map(|(pattern, width)| (pattern, width * &scale)).collect())
    }
}
