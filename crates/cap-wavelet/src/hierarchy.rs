use cap_sets::{CutProjectSet, End, Interval, LatticePoint, Nesting, Quadratic, Real};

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
    /// From the finest to the coarsest. There is at least one.
    coarser: Vec<ScaledSet>,
}

/// The knots of one level: the points of a set, each multiplied by a scale.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ScaledSet {
    pub(crate) set: CutProjectSet,
    pub(crate) scale: Real,
}

/// The point a + bη at x. The factors of a nesting, and their conjugates, keep such numbers so.
pub(crate) fn lattice_point(set: &CutProjectSet, x: &Real) -> Result<LatticePoint> {
    set.physical_module().point_of(x)?.ok_or_else(|| {
        Error::invalid(x, "a knot must be a + b*eta with whole a and b, so the levels do not nest")
    })
}

pub(crate) fn check_levels(levels: usize) -> Result<()> {
    if (1..=MAX_LEVELS).contains(&levels) {
        return Ok(());
    }
    Err(Error::invalid(
        &format!("{levels} levels"),
        format!("there must be from 1 to {MAX_LEVELS}"),
    ))
}

/// Whether the inner window is shorter than the outer set's, and holds no star that it lacks.
fn is_nested(inner: &Interval, outer: &CutProjectSet) -> Result<bool> {
    let window = outer.window();
    for (end, kind) in [(inner.left(), inner.ends().0), (inner.right(), inner.ends().1)] {
        let in_closure = window.with_ends((End::Closed, End::Closed)).contains(end)?;
        if !in_closure {
            return Ok(false);
        }
        // A closed end on an open one does no harm, unless a star lies just there.
        let sticks_out = kind == End::Closed && !window.contains(end)?;
        if sticks_out && outer.internal_module().point_of(end)?.is_some() {
            return Ok(false);
        }
    }
    Ok(inner.length().compare(&window.length())?.is_lt())
}

impl Hierarchy {
    /// Λ ⊃ θΛ ⊃ … for the least factor θ, with so many sets after Λ.
    ///
    /// # Errors
    /// If the set is not self-similar, or that is undecided; if its window is singular; if the
    /// levels are not from 1 to [`MAX_LEVELS`]; or if θ to that power is past [`MAX_SCALE_BITS`].
    ///
    /// ```
    /// use cap_wavelet::{Hierarchy, Preset};
    ///
    /// let hierarchy = Hierarchy::self_similar(&Preset::Fibonacci.set(), 3)?;
    /// assert_eq!(hierarchy.theta().unwrap().to_string(), "(3+sqrt(5))/2");
    /// # Ok::<(), cap_wavelet::Error>(())
    /// ```
    pub fn self_similar(set: &CutProjectSet, levels: usize) -> Result<Self> {
        Self::scaled(&set.least_nesting()?, levels)
    }

    /// Λ ⊃ θΛ ⊃ … for any factor θ, unit or not.
    ///
    /// # Errors
    /// If the window is singular, the levels are not from 1 to [`MAX_LEVELS`], or the last power
    /// of θ is past [`MAX_SCALE_BITS`].
    ///
    /// ```
    /// use cap_wavelet::{Hierarchy, Preset};
    ///
    /// // 2 + √2 has the norm 2, so it is no unit.
    /// let nesting = Preset::Silver.set().nesting(&"2+sqrt(2)".parse()?)?;
    /// assert_eq!(Hierarchy::scaled(&nesting, 4)?.levels(), 4);
    /// # Ok::<(), cap_wavelet::Error>(())
    /// ```
    pub fn scaled(nesting: &Nesting, levels: usize) -> Result<Self> {
        let set = nesting.set().clone();
        let theta = nesting.theta().clone();
        check_levels(levels)?;
        set.orbit()?;
        let most_bits = MAX_SCALE_BITS / levels;
        if Real::from(&theta).magnitude()?.is_some_and(|bits| bits > most_bits as i64) {
            return Err(Error::limit(
                "the bits in theta",
                most_bits,
                "use a smaller one, or fewer levels",
            ));
        }
        let coarser = (1..=levels as i64)
            .map(|power| Ok(ScaledSet { set: set.clone(), scale: theta.pow(power)?.into() }))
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
        let mut coarser: Vec<ScaledSet> = Vec::new();
        for window in windows.iter().rev() {
            let finer = coarser.last().map_or(set, |finer| &finer.set);
            if !is_nested(window, finer)? {
                let rule = format!(
                    "it must be shorter than the next window, {}, and inside it; list the coarsest first",
                    finer.window()
                );
                return Err(Error::invalid(window, rule));
            }
            coarser.push(ScaledSet { set: set.with_window(window.clone())?, scale: 1.into() });
        }
        Ok(Self { set: set.clone(), theta: None, coarser })
    }

    /// The finest set Λ, at whose points the samples stand.
    pub fn set(&self) -> &CutProjectSet {
        &self.set
    }

    /// The factor θ from each level to the next coarser one, or `None` for nested windows.
    pub fn theta(&self) -> Option<&Quadratic> {
        self.theta.as_ref()
    }

    /// The smaller windows, coarsest first, or `None` for scaled copies.
    pub fn windows(&self) -> Option<Vec<Interval>> {
        self.theta
            .is_none()
            .then(|| self.coarser.iter().rev().map(|level| level.set.window().clone()).collect())
    }

    /// The number of sets after Λ, and so of lists of details.
    pub fn levels(&self) -> usize {
        self.coarser.len()
    }

    /// The first set after Λ.
    pub(crate) fn next(&self) -> &ScaledSet {
        &self.coarser[0]
    }

    /// The sets after Λ, from the finest to the coarsest.
    pub(crate) fn coarser(&self) -> &[ScaledSet] {
        &self.coarser
    }
}
