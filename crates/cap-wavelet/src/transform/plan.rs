use std::panic::UnwindSafe;
use std::sync::{Arc, LazyLock, OnceLock};

use cap_sets::arith::memory;
use cap_sets::{BigInt, Real};

use super::cascade::Scratch;
use super::grid::unevenness;
use super::knots::left_out;
use super::level::Level;
use super::sampling::Sampling;
use super::words::Words;
use super::{Grid, Knots};
use crate::{Hierarchy, Result};

/// The factorised matrices for the transforms of one stretch, made once and used for any number
/// of signals. Making it, and each transform, take O(N) time and memory. Clones are cheap.
///
/// The two ends of the stretch are knots at every level, and boundary wavelets keep the
/// orthogonality and the vanishing moments there. The ⌊(s − 1)/2⌋ points next to each end are no
/// knots, so that N samples at the stretch's own sites give N coefficients.
///
/// For a signal with its own x and no set, see [`analyze`](crate::analyze) and
/// [`denoise`](crate::denoise).
///
/// ```
/// use cap_wavelet::{Hierarchy, Plan, Preset};
///
/// let plan = Plan::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 2)?, 2, 0, 100)?;
/// // A kink shows in a few details near it, and the straight parts in none.
/// let samples: Vec<f64> = plan.sites().iter().map(|x| (x - 100.0).abs()).collect();
/// let coefficients = plan.analyze(&samples)?;
/// let finest = plan.centres(0)?.into_iter().zip(&coefficients.details()[0]);
/// assert!(finest.filter(|(_, detail)| detail.abs() > 0.01).all(|(x, _)| (x - 100.0).abs() < 20.0));
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Plan(pub(super) Arc<Data>);

/// Successive points of a set.
#[derive(Clone, Debug)]
pub(super) struct Stretch {
    pub(super) hierarchy: Hierarchy,
    /// The index of the first.
    pub(super) from: BigInt,
}

impl Stretch {
    pub(super) fn first_point(&self) -> Result<Real> {
        let set = self.hierarchy.set();
        Ok(set.value(&set.point(&self.from)?))
    }
}

/// Makes a list in memory that is already reserved.
type MakeSites = Box<dyn FnOnce() -> Vec<f64> + Send + UnwindSafe>;

/// Where the samples stand. On a set they are listed only when they are asked for, since fresh
/// memory for them would cost more than the rest of the plan.
#[derive(Debug)]
pub(super) struct Sites {
    pub(super) count: usize,
    list: LazyLock<Vec<f64>, MakeSites>,
}

impl Sites {
    pub(super) fn given(list: Vec<f64>) -> Self {
        Self { count: list.len(), list: LazyLock::new(Box::new(|| list)) }
    }

    /// The points at an even order, and the midpoints of the gaps at an odd one.
    pub(super) fn of_stretch(words: Arc<Words>, order: usize) -> Result<Self> {
        let count = words.len() - order % 2;
        let mut list = memory::with_capacity(count)?;
        let make = move || {
            words.write_sites(order % 2 == 1, &mut list);
            list
        };
        Ok(Self { count, list: LazyLock::new(Box::new(make)) })
    }
}

/// The points of the finest level.
#[derive(Debug)]
pub(super) enum Points {
    /// Few uses of a plan need the grid, so it is made on the first of them.
    OnSet {
        stretch: Stretch,
        words: Arc<Words>,
        grid: OnceLock<Grid>,
    },
    Given(Grid),
}

impl Points {
    pub(super) fn stretch(&self) -> Option<&Stretch> {
        match self {
            Self::OnSet { stretch, .. } => Some(stretch),
            Self::Given(_) => None,
        }
    }

    #[cfg(feature = "serde")]
    pub(super) fn len(&self) -> usize {
        match self {
            Self::OnSet { words, .. } => words.len(),
            Self::Given(grid) => grid.len(),
        }
    }

    /// At least the ratio of the longest gap to the shortest.
    pub(super) fn unevenness(&self) -> f64 {
        match self {
            Self::OnSet { words, .. } => words.unevenness(),
            Self::Given(grid) => {
                unevenness((1..grid.len()).map(|point| grid.distance(point - 1, point)))
            }
        }
    }

    pub(super) fn knots(&self, order: usize, depth: usize) -> Result<Knots<'_>> {
        let grid = match self {
            Self::OnSet { words, grid, .. } => match grid.get() {
                Some(grid) => grid,
                None => words.grid().map(|made| grid.get_or_init(|| made))?,
            },
            Self::Given(grid) => grid,
        };
        Knots::new(grid, order, left_out(order), depth as u8)
    }
}

#[derive(Debug)]
pub(super) struct Data {
    pub(super) order: usize,
    pub(super) points: Points,
    /// The finest first. There is at least one.
    pub(super) levels: Vec<Level>,
    pub(super) sampling: Sampling,
    pub(super) sites: Sites,
    /// For the levels in between, and for the coefficients of the finest B-splines.
    pub(super) scratch: Scratch,
    pub(super) finest_scratch: Scratch,
}

impl Data {
    pub(super) fn knots(&self, depth: usize) -> Result<Knots<'_>> {
        self.points.knots(self.order, depth)
    }
}

impl Plan {
    /// The order s of the splines, which is their degree plus one.
    pub fn order(&self) -> usize {
        self.0.order
    }

    /// The number of lists of details.
    pub fn levels(&self) -> usize {
        self.0.levels.len()
    }

    /// Where the samples stand, less the [`origin`](Self::origin), in the order that
    /// [`analyze`](Self::analyze) takes them.
    pub fn sites(&self) -> &[f64] {
        &self.0.sites.list
    }

    /// What all the plan's positions are measured from: the first point of the stretch, or 0
    /// for a caller's own knots.
    ///
    /// # Errors
    /// Only if it is cancelled, since the plan has found this point before.
    pub fn origin(&self) -> Result<Real> {
        self.0.points.stretch().map_or(Ok(0.into()), Stretch::first_point)
    }

    /// The worst level's ratio of Riesz bounds, estimated within a factor of about 3. It is at
    /// most [`MAX_CONDITION`](crate::limits::MAX_CONDITION).
    pub fn condition(&self) -> f64 {
        self.0.levels.iter().map(|level| level.condition).fold(1.0, f64::max)
    }

    pub(super) fn is_least_squares(&self) -> bool {
        matches!(self.0.sampling, Sampling::LeastSquares(_))
    }
}
