//! Which points of a stretch are knots at the coarser levels.
//!
//! A point iΔ₁ + jΔ₂ after the first has the *key* i + j. Keys increase along the finest set, and
//! are linear on the lattice. So each letter of a coarser set adds a fixed number to the key, and
//! its points are found among those of the level before by merging two increasing lists, with no
//! arithmetic on real numbers.

use cap_sets::arith::{checkpoint, memory};
use cap_sets::{BigInt, CutProjectSet, End, ErrorKind, Interval, LatticePoint, Letter, Real};
use num_traits::ToPrimitive;

use super::grid::Steps;
use crate::hierarchy::{ScaledSet, lattice_point};
use crate::{Error, Hierarchy, Result};

/// The key of a point, counted from 0 and not from the first point of the stretch.
fn absolute_key(set: &CutProjectSet, x: &Real) -> Result<BigInt> {
    let (i, j) = set.rung().coordinates(&lattice_point(set, x)?);
    Ok(i + j)
}

fn not_nested(coarse: &ScaledSet) -> Error {
    Error::invalid(&coarse.set, "one of its points is no point of the level before it")
}

/// The keys of a coarser level's points in the range of the stretch.
fn keys_in(set: &CutProjectSet, coarse: &ScaledSet, range: &Interval) -> Result<Vec<u32>> {
    let origin = absolute_key(set, range.left())?;
    let key_of_one = absolute_key(set, &coarse.scale)?;
    let key_of_eta = absolute_key(set, &(&coarse.scale * set.eta()))?;
    let step = |vector: &LatticePoint| vector.a() * &key_of_one + vector.b() * &key_of_eta;
    let key =
        |point: &LatticePoint| (step(point) - &origin).to_u32().ok_or_else(|| not_nested(coarse));

    let range = range.scaled(&coarse.scale.recip()?)?;
    let indices = coarse.set.indices_in(&range)?;
    let count = (&indices.end - &indices.start).to_usize().ok_or_else(|| not_nested(coarse))?;
    let mut keys = memory::zeros(count)?;
    match coarse.set.orbit() {
        _ if count == 0 => {}
        Ok(orbit) => {
            // A gap too long for a key can only be the one after the last point, which is unused.
            let steps = Letter::ALL
                .map(|letter| step(coarse.set.distance(letter).vector()).to_u32().unwrap_or(0));
            orbit.fill_values(indices.start.clone(), steps, &mut keys)?;
            let mut next = key(&coarse.set.point(indices.start)?)?;
            for entry in &mut keys {
                let step = std::mem::replace(entry, next);
                next = next.wrapping_add(step);
            }
        }
        // A singular window has no word, so its points are taken one by one.
        Err(error) if error.kind() == ErrorKind::BadInput => {
            cov_mark::hit!(singular_coarse_window);
            for (entry, point) in keys.iter_mut().zip(coarse.set.points_in(&range)?) {
                checkpoint()?;
                *entry = key(&point)?;
            }
        }
        Err(error) => return Err(error.into()),
    }
    Ok(keys)
}

/// Replaces each key by the point that has it, among some candidates in increasing order.
fn locate(
    keys: &mut [u32],
    steps: &[Steps],
    mut candidates: impl Iterator<Item = u32>,
) -> Option<()> {
    for key in keys {
        *key = candidates.find(|&point| steps[point as usize].key() == *key)?;
    }
    Some(())
}

/// For successive points of the finest set from an index: how many of the first `levels` coarser
/// sets hold each.
pub(super) fn depths(
    hierarchy: &Hierarchy,
    from: &BigInt,
    steps: &[Steps],
    levels: usize,
) -> Result<Vec<u8>> {
    let set = hierarchy.set();
    let first = set.value(&set.point(from)?);
    let last = set.value(&set.point(from + (steps.len() - 1))?);
    let range = Interval::new(first, last, (End::Closed, End::Closed))?;
    let mut depths = memory::zeros(steps.len())?;
    let mut finer_points: Option<Vec<u32>> = None;
    for (coarse, depth) in hierarchy.coarser().iter().take(levels).zip(1..) {
        let mut points = keys_in(set, coarse, &range)?;
        let located = match finer_points {
            Some(finer) => locate(&mut points, steps, finer.into_iter()),
            None => locate(&mut points, steps, 0..steps.len() as u32),
        };
        located.ok_or_else(|| not_nested(coarse))?;
        points.iter().for_each(|&point| depths[point as usize] = depth);
        finer_points = Some(points);
    }
    Ok(depths)
}
