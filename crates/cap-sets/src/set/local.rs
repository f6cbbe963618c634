//! Local structure: the Meyer property and the ϱ-neighbourhoods.

use cap_arith::{End, ErrorKind, Interval, LatticePoint, Real, Task, memory};
use num_traits::{ToPrimitive, Zero};

use super::CutProjectSet;
use crate::limits::MAX_LISTED_POINTS;
use crate::{Error, Result};

const OPEN: (End, End) = (End::Open, End::Open);

/// One of the finitely many shapes N(x) − x of a ϱ-neighbourhood.
#[derive(Clone, Debug, PartialEq)]
pub struct Neighbourhood {
    offsets: Vec<LatticePoint>,
    stars: Interval,
}

impl Neighbourhood {
    /// The points less the centre, from left to right.
    pub fn offsets(&self) -> &[LatticePoint] {
        &self.offsets
    }

    /// The part of the window where the stars of its centres lie.
    pub fn stars(&self) -> &Interval {
        &self.stars
    }
}

fn too_many() -> Error {
    Error::limit("the points to list", MAX_LISTED_POINTS as u64, "use a smaller radius")
}

impl CutProjectSet {
    /// A finite set F with Σ − Σ ⊂ Σ + F: the Meyer property.
    ///
    /// The translates Ω + f* cover Ω − Ω = (−ℓ, ℓ). Two do if the window is half-open with its
    /// ends in Z + Zε, and three always.
    ///
    /// # Errors
    /// If a distance is past a [limit](crate::limits), or a comparison is undecided.
    pub fn meyer_set(&self) -> Result<Vec<LatticePoint>> {
        let window = self.window();
        let ends =
            [window.left(), window.right()].map(|end| self.internal_module().point_of(&-end));
        match ends {
            [Ok(Some(left)), Ok(Some(right))] if window.is_half_open() => {
                return Ok(vec![right, left]);
            }
            [Err(error), _] | [_, Err(error)] if error.kind() != ErrorKind::Undecided => {
                return Err(error.into());
            }
            _ => {}
        }
        // In eighths of ℓ, left ends near −10, −4 and 2 leave overlaps at every joint.
        let eighth = (window.length() / 8)?;
        let translate = |from: i64| {
            let stars = Interval::closed_open(&eighth * from, &eighth * (from + 1))?;
            self.with_window(stars.translated(&-window.left()))?.point(0)
        };
        [-10, -4, 2].into_iter().map(translate).collect()
    }

    fn listed(&self, centre: &Real, radius: &Real) -> Result<Vec<LatticePoint>> {
        if !radius.sign()?.is_gt() {
            return Err(Error::invalid(radius, "a radius must be positive"));
        }
        let range = Interval::new(centre - radius, centre + radius, OPEN)?;
        let count = self.count(&range)?.to_usize().filter(|&count| count <= MAX_LISTED_POINTS);
        let mut points = memory::with_capacity(count.ok_or_else(too_many)?)?;
        points.extend(self.points_in(&range)?);
        Ok(points)
    }

    /// The points at a distance below the radius from a point of the set, from left to right.
    ///
    /// # Errors
    /// If the point is not in the set, the radius is not positive, or there are more than
    /// [`MAX_LISTED_POINTS`].
    pub fn neighbourhood(&self, point: &LatticePoint, radius: &Real) -> Result<Vec<LatticePoint>> {
        self.check_member(point)?;
        self.listed(&self.value(point), radius)
    }

    /// Every shape that a neighbourhood of this radius takes, in the order of their stars.
    ///
    /// # Errors
    /// If the window is singular, the radius is not positive, or the shapes hold more than
    /// [`MAX_LISTED_POINTS`] in all.
    ///
    /// ```
    /// // Within 3 of a point of the Fibonacci chain, the two gaps are AA, AC or CA.
    /// assert_eq!(cap_sets::Preset::Fibonacci.set().neighbourhoods(&3.into())?.len(), 3);
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn neighbourhoods(&self, radius: &Real) -> Result<Vec<Neighbourhood>> {
        let window = self.stepping_function()?.window();
        let differences =
            self.with_window(Interval::new(-window.length(), window.length(), OPEN)?)?;
        let offsets = differences.listed(&Real::zero(), radius)?;
        if offsets.len().saturating_pow(2) / 2 > MAX_LISTED_POINTS {
            return Err(too_many());
        }
        // A centre keeps an offset with a positive star up to a cut, and gains the others at one.
        let mut present = Vec::new();
        let mut cuts: Vec<(Real, usize)> = Vec::new();
        for (index, offset) in offsets.iter().enumerate() {
            let star = self.star(offset);
            let sign = star.sign()?;
            present.push(sign.is_ge());
            if sign.is_ne() {
                let end = if sign.is_gt() { window.right() } else { window.left() };
                cuts.push((end - star, index));
            }
        }
        cap_arith::sort_by_real(&mut cuts, |(cut, _)| cut)?;
        let task = Task::start("neighbourhoods", Some(cuts.len() as u64 + 1));
        let mut shapes = Vec::new();
        let mut left = window.left();
        let cuts = cuts.iter().map(|(cut, index)| (cut, Some(*index)));
        for (cut, index) in cuts.chain([(window.right(), None)]) {
            if left.compare(cut)?.is_lt() {
                let kept = offsets.iter().zip(&present).filter(|(_, present)| **present);
                let mut shape = memory::with_capacity(kept.clone().count())?;
                shape.extend(kept.map(|(offset, _)| offset.clone()));
                shapes.push(Neighbourhood {
                    offsets: shape,
                    stars: Interval::new(left, cut, window.ends())?,
                });
            }
            task.advance(1)?;
            left = cut;
            if let Some(index) = index {
                present[index] ^= true;
            }
        }
        Ok(shapes)
    }
}
