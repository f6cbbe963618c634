//! The ways to make a plan.

use std::sync::{Arc, OnceLock};

use cap_sets::arith::{BigRational, Task, memory};
use cap_sets::{BigInt, CutProjectSet, End, IntoInteger, Real};
use num_traits::ToPrimitive;

use super::cascade::Scratch;
use super::knots::left_out;
use super::least_squares::{LeastSquares, gap_too_wide};
use super::level::Level;
use super::model::{Model, on_shortest_model};
use super::plan::{Data, Points, Sites, Stretch};
use super::sampling::{Interpolation, Sampling, own_sites};
use super::words::Words;
use super::{Grid, Knots, Plan, check_size};
use crate::bspline::check_increasing;
use crate::error::{check_order, check_values};
use crate::limits::MAX_LEVELS;
use crate::sites::{local_origin, sort_by};
use crate::{Error, Hierarchy, Result};

/// The data reach the point before them unless they cover less than one part in so many of its gap.
const LEAST_SHARE: i64 = 4;

/// So long a stretch is searched for the number of samples that some levels need.
const MAX_SEARCHED_POINTS: usize = 1 << 22;

fn exactly(x: f64) -> Real {
    BigRational::from_float(x).expect("sites are checked to be finite").into()
}

/// The index of the knot that ends a fit, whose last sample in the direction ±1 stands at x.
fn end_index(set: &CutProjectSet, x: &Real, direction: i32) -> Result<BigInt> {
    let inner = set.first_index(x, End::Closed)? - i32::from(direction > 0);
    let near = set.value(&set.point(&inner)?);
    let far = set.value(&set.point(&inner + direction)?);
    let is_reached = ((x - &near) * LEAST_SHARE).div_floor(&(far - near))? > BigInt::ZERO;
    Ok(if is_reached { inner + direction } else { inner })
}

/// The fewest samples at the set's own sites that leave each level a wavelet, if the search
/// finds them.
fn samples_needed(stretch: &Stretch, order: usize) -> Result<Option<usize>> {
    let levels = stretch.hierarchy.levels();
    let first_inner = 1 + left_out(order);
    let mut points = 64;
    while points <= MAX_SEARCHED_POINTS {
        let grid = Grid::on_set(&stretch.hierarchy, &stretch.from, points, levels)?;
        let first_new_knot =
            |depth: u8| (first_inner..points).find(|&point| grid.depths[point] == depth);
        let firsts: Option<Vec<usize>> = (0..levels as u8).map(first_new_knot).collect();
        if let Some(last) = firsts.and_then(|firsts| firsts.into_iter().max()) {
            // The stretch must go on past it by the points that are left out, and its end.
            return Ok(Some(last + 1 + first_inner - order % 2));
        }
        points *= 16;
    }
    Ok(None)
}

impl Plan {
    /// For so many samples at the set's own sites from an index on: the points for an even order,
    /// and the midpoints of the gaps for an odd one.
    ///
    /// The matrices are built only for the few distinct blocks of the set's word, so a long plan
    /// costs about as much as one or two analyses.
    ///
    /// # Errors
    /// If the order is not from 1 to 8; if there are more than
    /// [`MAX_SAMPLES`](crate::limits::MAX_SAMPLES); with [`Error::TooFewSamples`] if some level
    /// would have no wavelet; and with [`Error::IllConditioned`] or [`Error::Inaccurate`] if the
    /// transform would lose too many digits.
    pub fn new(
        hierarchy: &Hierarchy,
        order: usize,
        from: impl IntoInteger,
        samples: usize,
    ) -> Result<Self> {
        let stretch = Stretch { hierarchy: hierarchy.clone(), from: from.into_integer() };
        let mut plan = Self::on_stretch(&stretch, order, samples.saturating_add(order % 2), None);
        if let Err(Error::TooFewSamples { needed, .. }) = &mut plan {
            *needed = samples_needed(&stretch, order)?;
        }
        plan?.guarded()
    }

    /// For samples at any x = reference + offset, in any order, fitted by least squares.
    ///
    /// The knots are the points of the set that cover the samples. A gap at either end is left
    /// out if they reach less than a quarter of the way into it. The reference serves for x that
    /// floats cannot hold; otherwise 0 will do.
    ///
    /// The plan's own positions, in [`sites`](Self::sites) and [`spline`](Self::spline), count
    /// from its [`origin`](Self::origin), which is the first knot and not the reference.
    /// [`Fit`](crate::Fit) also takes missing values and repeated x, and warns of a poor fit.
    ///
    /// # Errors
    /// If the order is not from 1 to 8; if an x is repeated or not finite; with
    /// [`Error::GapTooWide`] if the samples do not determine the spline; with
    /// [`Error::TooFewSamples`] if their range holds too few points of the set; and with
    /// [`Error::IllConditioned`] or [`Error::Inaccurate`] if the transform would lose too many digits.
    ///
    /// ```
    /// use cap_wavelet::{Hierarchy, Plan, Preset};
    ///
    /// let x: Vec<f64> = (0..200).map(|k| f64::from(k) / 4.0).collect();
    /// let hierarchy = Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?;
    /// let plan = Plan::for_samples(&hierarchy, 2, &0.into(), &x)?;
    /// // The 200 samples are fitted on the 23 points of the chain in their range.
    /// assert_eq!((plan.sites().len(), plan.basis(0)?.len()), (200, 23));
    /// # Ok::<(), cap_wavelet::Error>(())
    /// ```
    pub fn for_samples(
        hierarchy: &Hierarchy,
        order: usize,
        reference: &Real,
        offsets: &[f64],
    ) -> Result<Self> {
        check_order(order)?;
        check_values("sites", offsets, offsets.len())?;
        let levels = hierarchy.levels();
        if offsets.is_empty() {
            return Err(too_few_knots(0, order, levels, 0));
        }
        let set = hierarchy.set();
        let least = offsets.iter().copied().fold(f64::INFINITY, f64::min);
        let greatest = offsets.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let first = end_index(set, &(reference + exactly(least)), -1)?;
        let last = end_index(set, &(reference + exactly(greatest)), 1)?;
        let points = (&last - &first + 1u8).max(BigInt::ZERO);
        let stretch = Stretch { hierarchy: hierarchy.clone(), from: first };

        // Far offsets are moved near 0 exactly, before the rounded shift to the first knot.
        let centre = local_origin(offsets);
        let first_point = stretch.first_point()?;
        let shift = (reference + exactly(centre) - &first_point).to_f64()?;
        let mut sites = memory::collect(offsets.iter().map(|offset| (offset - centre) + shift))?;

        let Some(points) = points.to_usize().filter(|points| points / 2 <= sites.len() + order)
        else {
            // There are far more knots than samples, so the knots are not even listed.
            let length = set.value(&set.point(last)?) - &first_point;
            let spacing = (length / Real::from(points - 1u8))?.to_f64()?;
            sort_by(&mut sites, &f64::total_cmp)?;
            let range = [sites[0], sites[sites.len() - 1]];
            return Err(gap_too_wide(&sites, range, first_point.to_f64()?, spacing));
        };
        let mut plan = Self::on_stretch(&stretch, order, points, Some(sites));
        if let Err(Error::TooFewSamples { span, .. }) = &mut plan {
            *span = Some(greatest - least);
        }
        plan?.guarded()
    }

    /// For any nested lists of increasing knots, coarsest first. The samples stand at the last
    /// list's knots for an even order, and at its midpoints for an odd one.
    ///
    /// # Errors
    /// If the order is not from 1 to 8; unless there are from 2 to 65 lists, each inside the next;
    /// with [`Error::TooFewSamples`] if some level would have no wavelet; and with
    /// [`Error::IllConditioned`] or [`Error::Inaccurate`] if the transform would lose too many digits.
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
        Self::on_grid(Grid::given(knots)?, order, knots.len() - 1)?.guarded()
    }

    /// For so many points of a set. Without sites, the stretch's own are taken. The plan is not
    /// yet [guarded](Self::guarded), which a stored one never is: it must keep opening.
    pub(super) fn on_stretch(
        stretch: &Stretch,
        order: usize,
        points: usize,
        sites: Option<Vec<f64>>,
    ) -> Result<Self> {
        check_order(order)?;
        let levels = stretch.hierarchy.levels();
        if points < 2 {
            return Err(too_few_knots(points, order, levels, 0));
        }
        let words = Arc::new(Words::new(&stretch.hierarchy, &stretch.from, points, levels)?);
        let left_out = left_out(order);
        let inner_knots: Vec<usize> =
            (0..=levels).map(|depth| words.inner_knots(depth, left_out)).collect();
        let task = start_levels(&inner_knots, points, order)?;
        let points =
            Points::OnSet { stretch: stretch.clone(), words: words.clone(), grid: OnceLock::new() };
        let sampling = match &sites {
            Some(sites) => {
                check_size(sites.len())?;
                let origin = stretch.first_point()?.to_f64()?;
                Sampling::LeastSquares(LeastSquares::new(&points.knots(order, 0)?, sites, origin)?)
            }
            None if order <= 2 => Sampling::Identity,
            None => Sampling::Interpolation(on_shortest_model(
                &words.marked(0, 0)?,
                order,
                left_out,
                Interpolation::on_model,
            )?),
        };
        let mut built = Vec::new();
        for (&count, depth) in inner_knots[..levels].iter().zip(0..) {
            built.push(on_shortest_model(
                &words.marked(depth, left_out)?,
                order,
                0,
                Level::on_model,
            )?);
            task.advance(count as u64)?;
        }
        let sites = sites
            .map_or_else(|| Sites::of_stretch(words, order), |sites| Ok(Sites::given(sites)))?;
        Ok(Self::assembled(order, points, built, sampling, sites))
    }

    fn on_grid(grid: Grid, order: usize, levels: usize) -> Result<Self> {
        let mut knots = vec![Knots::new(&grid, order, left_out(order), 0)?];
        for depth in 0..levels {
            knots.push(knots[depth].coarser()?);
        }
        let inner_knots: Vec<usize> = knots.iter().map(|level| level.dimension() - order).collect();
        let task = start_levels(&inner_knots, grid.len(), order)?;
        let sampling = match order {
            ..=2 => Sampling::Identity,
            _ => Sampling::Interpolation(Model::build_whole(&knots[0], Interpolation::on_model)?),
        };
        let mut built = Vec::new();
        for (level, count) in knots[..levels].iter().zip(inner_knots) {
            built.push(Model::build_whole(level, Level::on_model)?);
            task.advance(count as u64)?;
        }
        let sites = Sites::given(own_sites(&grid, order)?);
        Ok(Self::assembled(order, Points::Given(grid), built, sampling, sites))
    }

    fn assembled(
        order: usize,
        points: Points,
        levels: Vec<Level>,
        sampling: Sampling,
        sites: Sites,
    ) -> Self {
        let [scratch, finest_scratch] = [Scratch::default(), Scratch::default()];
        Self(Data { order, points, levels, sampling, sites, scratch, finest_scratch }.into())
    }
}

fn too_few_knots(knots: usize, order: usize, levels: usize, most: usize) -> Error {
    Error::TooFewSamples { knots, order, levels, most, needed: None, span: None }
}

/// Checks that each level drops a knot, given the numbers of inner knots from the finest level to
/// the coarsest, and starts the task of building them.
fn start_levels(inner_knots: &[usize], points: usize, order: usize) -> Result<Task> {
    let levels = inner_knots.len() - 1;
    if let Some(most) = inner_knots.windows(2).position(|pair| pair[0] == pair[1]) {
        return Err(too_few_knots(points, order, levels, most));
    }
    Ok(Task::start("knots", Some(inner_knots[..levels].iter().sum::<usize>() as u64)))
}
