use cap_sets::{BigInt, CutProjectSet, End, Interval, LatticePoint, Nesting, Quadratic, Real};
use num_traits::ToPrimitive;

use crate::limits::{MAX_LEVELS, MAX_SCALE_BITS};
use crate::{Error, Result};

/// A set Λ and ever sparser subsets of it, whose points are the knots of each level.
///
/// They are θΛ, θ²Λ, … for a factor θ, or the sets of ever smaller windows, which need no
/// self-similarity.
///
/// ```
/// use cap_wavelet::{CutProjectSet, Hierarchy};
///
/// let set = CutProjectSet::new("3-pi".parse()?, "e".parse()?, "[0,1)".parse()?)?;
/// let hierarchy = Hierarchy::nested(&set, &["[0,1/4)".parse()?, "[0,1/2)".parse()?])?;
/// assert_eq!(hierarchy.levels(), 2);
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Hierarchy {
    set: CutProjectSet,
    theta: Option<Quadratic>,
    /// From the finest to the coarsest, each a set and what it is multiplied by.
    coarser: Vec<(CutProjectSet, Real)>,
}

fn check_levels(levels: usize) -> Result<()> {
    if (1..=MAX_LEVELS).contains(&levels) {
        return Ok(());
    }
    Err(Error::invalid(
        &format!("{levels} levels"),
        format!("there must be from 1 to {MAX_LEVELS}"),
    ))
}

/// Whether each star in the inner window is in the outer one.
fn is_nested(inner: &Interval, outer: &CutProjectSet) -> Result<bool> {
    let window = outer.window();
    for (end, kind) in [(inner.left(), inner.ends().0), (inner.right(), inner.ends().1)] {
        let in_closure = window.with_ends((End::Closed, End::Closed)).contains(end)?;
        if !in_closure
            || (kind == End::Closed
                && !window.contains(end)?
                && outer.internal_module().point_of(end)?.is_some())
        {
            return Ok(false);
        }
    }
    Ok(inner.length().compare(&window.length())?.is_lt())
}

impl Hierarchy {
    /// Λ ⊃ θΛ ⊃ … for the least factor θ, with so many sets after Λ.
    ///
    /// # Errors
    /// If the set is not self-similar, or as for [`scaled`](Self::scaled).
    pub fn self_similar(set: &CutProjectSet, levels: usize) -> Result<Self> {
        Self::scaled(&set.least_nesting()?, levels)
    }

    /// Λ ⊃ θΛ ⊃ … for any factor θ, unit or not.
    ///
    /// # Errors
    /// If the window is singular, the levels are not from 1 to [`MAX_LEVELS`], or the last power
    /// of θ is past [`MAX_SCALE_BITS`].
    pub fn scaled(nesting: &Nesting, levels: usize) -> Result<Self> {
        let (set, theta) = (nesting.set().clone(), nesting.theta().clone());
        check_levels(levels)?;
        set.orbit()?;
        let most = MAX_SCALE_BITS / levels;
        if Real::from(&theta).magnitude()?.is_some_and(|bits| bits > most as i64) {
            return Err(Error::limit(
                "the bits in theta",
                most,
                "use a smaller one, or fewer levels",
            ));
        }
        let coarser = (1..=levels as i64)
            .map(|j| Ok((set.clone(), theta.pow(j)?.into())))
            .collect::<Result<_>>()?;
        Ok(Self { set, theta: Some(theta), coarser })
    }

    /// The set, and those of smaller windows, which are given coarsest first.
    ///
    /// # Errors
    /// If the set's window is singular, a window is not inside the next and shorter, or they are
    /// not from 1 to [`MAX_LEVELS`].
    pub fn nested(set: &CutProjectSet, windows: &[Interval]) -> Result<Self> {
        check_levels(windows.len())?;
        set.orbit()?;
        let mut coarser: Vec<(CutProjectSet, Real)> = Vec::new();
        for window in windows.iter().rev() {
            let finer = coarser.last().map_or(set, |(finer, _)| finer);
            if !is_nested(window, finer)? {
                let rule = format!(
                    "it must be shorter than the next window, {}, and inside it; list the coarsest first",
                    finer.window()
                );
                return Err(Error::invalid(window, rule));
            }
            coarser.push((set.with_window(window.clone())?, 1.into()));
        }
        Ok(Self { set: set.clone(), theta: None, coarser })
    }

    /// Λ, the finest set.
    pub fn set(&self) -> &CutProjectSet {
        &self.set
    }

    /// θ, if the sets are scaled copies.
    pub fn theta(&self) -> Option<&Quadratic> {
        self.theta.as_ref()
    }

    /// The smaller windows, coarsest first, if the sets are not scaled copies.
    pub fn windows(&self) -> Option<Vec<Interval>> {
        self.theta
            .is_none()
            .then(|| self.coarser.iter().rev().map(|(set, _)| set.window().clone()).collect())
    }

    /// The number of sets after Λ, and so of lists of details.
    pub fn levels(&self) -> usize {
        self.coarser.len()
    }

    /// The first set after Λ, and what it is multiplied by.
    pub(crate) fn next(&self) -> &(CutProjectSet, Real) {
        &self.coarser[0]
    }

    /// For successive points of Λ from an index, given by their steps (i, j) from the first: how
    /// many of the first `levels` coarser sets hold each.
    pub(crate) fn depths(
        &self,
        from: &BigInt,
        steps: &[[u32; 2]],
        levels: usize,
    ) -> Result<Vec<u8>> {
        let (set, mut depths) = (&self.set, vec![0; steps.len()]);
        let (first, last) = (set.point(from.clone())?, set.point(from + (steps.len() - 1))?);
        let range = Interval::new(set.value(&first), set.value(&last), (End::Closed, End::Closed))?;
        // i + j increases along Λ, and is linear on the lattice.
        let rotations = |x: &Real| -> Result<BigInt> {
            let (i, j) =
                set.rung().coordinates(&set.physical_module().point_of(x)?.unwrap_or_default());
            Ok(i + j)
        };
        let origin = rotations(range.left())?;
        for ((coarse, scale), depth) in self.coarser.iter().take(levels).zip(1..) {
            let (per_a, per_b) = (rotations(scale)?, rotations(&(scale * set.eta()))?);
            let key =
                |point: LatticePoint| (point.a() * &per_a + point.b() * &per_b - &origin).to_u32();
            let mut place = 0;
            for key in coarse.points_in(&range.scaled(&scale.recip()?)?)?.filter_map(key) {
                place += steps[place..].iter().take_while(|[i, j]| i + j < key).count();
                depths[place] = depth;
            }
        }
        Ok(depths)
    }
}
