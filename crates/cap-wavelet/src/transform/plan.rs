use std::sync::Arc;

use cap_sets::arith::BigRational;
use cap_sets::{BigInt, End, IntoInteger, Real};
use num_traits::ToPrimitive;

use super::cascade::Scratch;
use super::grid::check_size;
use super::level::Level;
use super::sampling::{Sampling, own_sites};
use super::{Grid, Knots};
use crate::bspline::check_increasing;
use crate::error::{check_order, check_values};
use crate::limits::MAX_LEVELS;
use crate::{Error, Hierarchy, Result};

/// The factorised matrices for the transforms of one stretch, made once and used for any number
/// of signals. Making it, and each transform, take O(N) time and memory. Clones are cheap.
///
/// The two ends of the stretch are knots at every level, and boundary wavelets keep the
/// orthogonality and the vanishing moments there. The ⌊(s − 1)/2⌋ points next to each end are no
/// knots, so that N samples at the stretch's own sites give N coefficients.
///
/// # Errors
///
/// Each constructor fails if the order is not from 1 to 8, with [`Error::TooFewSamples`] if some
/// level would have no wavelet, and with [`Error::IllConditioned`]. Each transform fails unless
/// its input is finite and has the plan's sizes.
#[derive(Clone, Debug)]
pub struct Plan(pub(super) Arc<Data>);

#[derive(Debug)]
pub(super) struct Data {
    pub(super) order: usize,
    pub(super) grid: Grid,
    /// The finest first.
    pub(super) levels: Vec<Level>,
    pub(super) sampling: Sampling,
    pub(super) sites: Vec<f64>,
    pub(super) scratch: Scratch,
    /// The sets, and the index of the first point.
    pub(super) stretch: Option<(Hierarchy, BigInt)>,
}

impl Data {
    pub(super) fn knots(&self, depth: usize) -> Knots<'_> {
        Knots::new(&self.grid, self.order, (self.order - 1) / 2, depth as u8)
    }
}

/// The data reach the point before them unless they cover less than this share of its gap.
const LEAST_SHARE: i64 = 4;

impl Plan {
    /// For so many samples at the set's own sites from an index on: the points for an even order,
    /// and the midpoints of the gaps for an odd one.
    pub fn new(
        hierarchy: &Hierarchy,
        order: usize,
        from: impl IntoInteger,
        samples: usize,
    ) -> Result<Self> {
        Self::on_stretch(
            hierarchy,
            order,
            from.into_integer(),
            samples.saturating_add(order % 2),
            None,
        )
    }

    /// For samples at any x = reference + offset, in any order, fitted by least squares.
    ///
    /// The knots are the points of the set that cover the samples. A gap at either end is left
    /// out if they reach less than a quarter of the way into it. A far stretch keeps its accuracy
    /// if the reference is near it; otherwise 0 will do.
    ///
    /// The plan's own positions, in [`sites`](Self::sites) and [`spline`](Self::spline), count
    /// from its [`origin`](Self::origin), which is the first knot and not the reference.
    ///
    /// # Errors
    /// Also if an x is repeated or not finite, or [`Error::GapTooWide`].
    pub fn for_samples(
        hierarchy: &Hierarchy,
        order: usize,
        reference: &Real,
        offsets: &[f64],
    ) -> Result<Self> {
        check_values("sites", offsets, offsets.len())?;
        let set = hierarchy.set();
        let value = |n: &BigInt| -> Result<Real> { Ok(set.value(&set.point(n.clone())?)) };
        let nearest = |extreme: fn(f64, f64) -> f64, outwards: i32| -> Result<BigInt> {
            let offset = offsets.iter().copied().reduce(extreme).and_then(BigRational::from_float);
            let x = reference + Real::from(offset.unwrap_or_default());
            let inner = set.first_index(&x, End::Closed)? - i32::from(outwards > 0);
            let (near, far) = (value(&inner)?, value(&(&inner + outwards))?);
            let is_reached = ((x - &near) * LEAST_SHARE).div_floor(&(far - near))? > BigInt::ZERO;
            Ok(inner + i32::from(is_reached) * outwards)
        };
        let (first, last) = (nearest(f64::min, -1)?, nearest(f64::max, 1)?);
        let points = (&last - &first + 1u8).max(BigInt::ZERO).to_usize().unwrap_or(usize::MAX);
        if points / 2 > offsets.len() + order {
            return Err(Error::GapTooWide {
                from: value(&first)?.to_f64()?,
                to: value(&last)?.to_f64()?,
            });
        }
        let shift = (reference - value(&first)?).to_f64()?;
        Self::on_stretch(
            hierarchy,
            order,
            first,
            points,
            Some(offsets.iter().map(|offset| offset + shift).collect()),
        )
    }

    /// Without sites, the stretch's own are taken.
    pub(super) fn on_stretch(
        hierarchy: &Hierarchy,
        order: usize,
        from: BigInt,
        points: usize,
        sites: Option<Vec<f64>>,
    ) -> Result<Self> {
        check_order(order)?;
        let levels = hierarchy.levels();
        if points < 2 {
            return Err(Error::TooFewSamples { knots: points, order, levels, most: 0 });
        }
        let grid = Grid::on_set(hierarchy, &from, points, levels)?;
        let origin = hierarchy.set().value(&hierarchy.set().point(from.clone())?).to_f64()?;
        Self::build(
            grid,
            order,
            levels,
            sites.map(|sites| (sites, origin)),
            Some((hierarchy.clone(), from)),
        )
    }

    /// For any nested lists of increasing knots, coarsest first. The samples stand at the last
    /// list's knots for an even order, and at its midpoints for an odd one.
    ///
    /// # Errors
    /// Also unless there are from 2 to 65 lists, each inside the next.
    ///
    /// ```
    /// let plan = cap_wavelet::Plan::on_knots(&[&[0.0, 3.0], &[0.0, 1.0, 3.0]], 1)?;
    /// assert_eq!(plan.sites(), [0.5, 2.0]);
    /// assert_eq!(plan.analyze(&[4.0, 1.0])?.coarse(), [2.0]);
    /// # Ok::<(), cap_wavelet::Error>(())
    /// ```
    pub fn on_knots(knots: &[&[f64]], order: usize) -> Result<Self> {
        check_order(order)?;
        if !(2..=MAX_LEVELS + 1).contains(&knots.len()) {
            return Err(Error::invalid(
                &format!("{} lists of knots", knots.len()),
                format!("there must be from 2 to {}", MAX_LEVELS + 1),
            ));
        }
        check_increasing(knots[knots.len() - 1])?;
        Self::build(Grid::given(knots)?, order, knots.len() - 1, None, None)
    }

    /// Other sites come with the origin of their positions.
    fn build(
        grid: Grid,
        order: usize,
        levels: usize,
        sites: Option<(Vec<f64>, f64)>,
        stretch: Option<(Hierarchy, BigInt)>,
    ) -> Result<Self> {
        let mut data = Data {
            order,
            grid,
            levels: Vec::new(),
            sampling: Sampling::Identity,
            sites: Vec::new(),
            scratch: Scratch::default(),
            stretch,
        };
        let knots: Vec<Knots<'_>> = (0..=levels).map(|depth| data.knots(depth)).collect();
        if let Some(most) =
            knots.windows(2).position(|pair| pair[0].dimension() == pair[1].dimension())
        {
            return Err(Error::TooFewSamples { knots: data.grid.len(), order, levels, most });
        }
        let (sampling, sites) = match sites {
            Some((sites, origin)) => {
                check_size(sites.len())?;
                (Sampling::least_squares(&data.grid, &knots[0], order, &sites, origin)?, sites)
            }
            None => (
                Sampling::at_own_sites(&data.grid, &knots[0], order)?,
                own_sites(&data.grid, order),
            ),
        };
        let (mut fine_gram, mut built) = (knots[0].gram()?, Vec::new());
        for pair in knots.windows(2) {
            let coarse_gram = pair[1].gram()?;
            built.push(Level::new(&pair[0], &fine_gram, &coarse_gram)?);
            fine_gram = coarse_gram;
        }
        (data.levels, data.sampling, data.sites) = (built, sampling, sites);
        Ok(Self(data.into()))
    }

    /// s.
    pub fn order(&self) -> usize {
        self.0.order
    }

    /// The number of lists of details.
    pub fn levels(&self) -> usize {
        self.0.levels.len()
    }

    /// Where the samples stand, less the [`origin`](Self::origin).
    pub fn sites(&self) -> &[f64] {
        &self.0.sites
    }

    /// What all the plan's positions are measured from: the first point of the stretch, or 0
    /// for a caller's own knots.
    pub fn origin(&self) -> Result<Real> {
        match &self.0.stretch {
            Some((hierarchy, from)) => {
                Ok(hierarchy.set().value(&hierarchy.set().point(from.clone())?))
            }
            None => Ok(Real::default()),
        }
    }

    /// The worst level's ratio of Riesz bounds, estimated within a factor of about 3.
    pub fn condition(&self) -> f64 {
        self.0.levels.iter().map(|level| level.condition).fold(1.0, f64::max)
    }
}
