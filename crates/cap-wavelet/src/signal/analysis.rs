use std::sync::Arc;

use cap_sets::Real;
use cap_sets::arith::memory;

use super::rows::near_zero;
use super::{Options, Signal, Warning};
use crate::orthonormal::{self, Gap, SplineSpace, wide_gaps};
use crate::sites::local_origin;
use crate::{Coefficients, Error, Result};

/// The wavelet coefficients of a signal on its own x, with all that is needed to make it again:
/// the result of [`analyze`]. With the feature `serde` it is version 2 of the coefficient file.
///
/// The coarse coefficients are those of the spline on the coarsest knots that is nearest to the
/// samples. The wavelets are orthonormal on the samples, so the sum of the squares of any details
/// that are dropped is exactly that of the changes in the samples.
#[derive(Clone, Debug)]
pub struct Analysis {
    pub(super) frame: Arc<Frame>,
    pub(super) coefficients: Coefficients,
    pub(super) labels: Option<Arc<Vec<String>>>,
    pub(super) warnings: Vec<Warning>,
}

/// The part of an analysis that does not depend on y.
#[derive(Debug)]
pub(super) struct Frame {
    pub(super) order: usize,
    pub(super) origin: Real,
    /// Distinct, in the order given.
    pub(super) sites: Vec<f64>,
    /// The rank of each site in increasing order.
    pub(super) ranks: Vec<usize>,
    /// The row that each site first came in. For an analysis that was read, its own number.
    pub(super) rows: Vec<usize>,
    pub(super) gaps: Vec<Gap>,
}

/// The sites in increasing order, less an origin near them, and the finest splines on those.
struct Finest {
    origin: f64,
    sites: Vec<f64>,
    space: SplineSpace,
}

impl Frame {
    fn finest(&self) -> Result<Finest> {
        let mut sites = memory::zeros(self.sites.len())?;
        self.ranks.iter().zip(&self.sites).for_each(|(&rank, &x)| sites[rank] = x);
        let origin = local_origin(&sites);
        sites.iter_mut().for_each(|x| *x -= origin);
        Ok(Finest { origin, space: SplineSpace::on_sites(&sites, self.order, &self.gaps)?, sites })
    }

    /// That there is one coefficient for each knot that a level drops, and for each coarsest B-spline.
    pub(super) fn check(&self, coefficients: &Coefficients, levels: usize) -> Result<()> {
        let mut space = self.finest()?.space;
        let mut lengths = Vec::new();
        for level in 1..=levels {
            let coarse = space.coarser()?;
            if coarse.dimension() == space.dimension() {
                return Err(Error::invalid(&format!("level {level}"), "it has no knot to drop"));
            }
            lengths.push(space.dimension() - coarse.dimension());
            space = coarse;
        }
        coefficients.check(space.dimension(), lengths.into_iter())
    }
}

/// The wavelet coefficients of the samples y at the positions x, or with no x at the row numbers.
/// The x may come in any order, with repeats and with gaps. A NaN or an infinity is a missing value.
///
/// The finest knots are the samples' own x, or stand between them at an odd order, and each level
/// drops every other one. These are the paper's nested sets with no self-similarity. N distinct x
/// give N coefficients, which the unit of x does not change. It takes O(s²N) time at order s,
/// after sorting.
///
/// # Errors
/// With [`Error::TooFewSamples`], which tells how many are needed, unless there are more distinct x
/// than the order, and enough for the levels asked for. With [`Error::Inaccurate`] if the
/// coefficients would not give the samples back to 10⁻⁸ of their size. Also if the lists differ in
/// length, a value is above 10¹⁵⁰ in size, or the order is not from 1 to 8.
///
/// ```
/// use cap_wavelet::{Options, analyze};
///
/// // The straight line nearest to three samples is level at 2, and they miss it by √6 in all.
/// let analysis = analyze(&[3.0, 0.0, 3.0], Some(&[10.0, 20.0, 30.0]), &Options::new())?;
/// let coefficients = analysis.coefficients();
/// assert!(coefficients.coarse().iter().all(|height| (height - 2.0).abs() < 1e-14));
/// assert!((coefficients.details()[0][0] - 6f64.sqrt()).abs() < 1e-14);
/// assert!(analysis.synthesize()?[1].abs() < 1e-14);
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
pub fn analyze(y: &[f64], x: Option<&[f64]>, options: &Options) -> Result<Analysis> {
    Signal::new(y, x)?.analyze(options)
}

impl Signal {
    /// Its coefficients on its own x, as [`analyze`] describes. Only the options' order and levels
    /// are used.
    ///
    /// # Errors
    /// Unless it has more distinct x than the order, and enough for the levels asked for; if the
    /// order is not from 1 to 8; or if a round trip would lose more than 10⁻⁸ of its size.
    pub fn analyze(&self, options: &Options) -> Result<Analysis> {
        let order = options.order;
        let levels = options.checked_levels(self.sites().len())?;
        let sites = near_zero(self.sites())?;
        let gaps = wide_gaps(&sites, order);
        let finest = SplineSpace::on_sites(&sites, order, &gaps)?;
        let coefficients = orthonormal::analyze(&sites, self.values(), &finest, levels)?;
        let firsts = self.first_rows()?;
        let frame = Frame {
            order,
            origin: self.origin.clone(),
            sites: memory::collect(firsts.iter().map(|&(_, rank)| self.sites()[rank]))?,
            ranks: memory::collect(firsts.iter().map(|&(_, rank)| rank))?,
            rows: memory::collect(firsts.iter().map(|&(row, _)| row))?,
            gaps,
        };
        // Coefficients too large to be read back are refused now, and not when they are needed.
        frame.check(&coefficients, levels)?;
        Ok(Analysis {
            frame: frame.into(),
            coefficients,
            labels: None,
            warnings: self.warnings().to_vec(),
        })
    }
}

impl Analysis {
    /// The order s of the splines, which is their degree plus one.
    pub fn order(&self) -> usize {
        self.frame.order
    }

    /// The number of lists of details.
    pub fn levels(&self) -> usize {
        self.coefficients.details().len()
    }

    /// The coarse part and the details, together as many as there are [`sites`](Self::sites).
    pub fn coefficients(&self) -> &Coefficients {
        &self.coefficients
    }

    /// The distinct x, less the [`origin`](Self::origin), in the order in which they first came.
    pub fn sites(&self) -> &[f64] {
        &self.frame.sites
    }

    /// What the sites are counted from: 0, unless the signal was [given one](Signal::with_origin).
    pub fn origin(&self) -> &Real {
        &self.frame.origin
    }

    /// A text for each site, if it was [given any](Self::with_labels).
    pub fn labels(&self) -> Option<&[String]> {
        self.labels.as_ref().map(|labels| labels.as_slice())
    }

    /// What was left out or averaged. These are not stored in the coefficient file.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The same analysis with a text for each site, such as the time stamp that its x was read
    /// from. `label_of_row` is asked for the first row at each site.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn with_labels(self, label_of_row: impl FnMut(usize) -> String) -> Result<Self> {
        let labels = memory::collect(self.frame.rows.iter().copied().map(label_of_row))?;
        Ok(Self { labels: Some(labels.into()), ..self })
    }

    /// The analysis on the same sites with edited coefficients.
    ///
    /// # Errors
    /// Unless the lists keep their lengths, and each coefficient is finite and at most 10¹⁵⁰.
    ///
    /// ```
    /// use cap_wavelet::{Options, analyze};
    ///
    /// // At order 1 a step in the middle of 64 samples is a single detail.
    /// let y: Vec<f64> = (0..64).map(|row| f64::from(row >= 32)).collect();
    /// let analysis = analyze(&y, None, &Options::new().with_order(1).with_levels(6))?;
    /// let mut coefficients = analysis.coefficients().clone();
    /// coefficients.keep_largest(1);
    /// let again = analysis.with_coefficients(coefficients)?.synthesize()?;
    /// assert!(y.iter().zip(again).all(|(given, found)| (given - found).abs() < 1e-14));
    /// # Ok::<(), cap_wavelet::Error>(())
    /// ```
    pub fn with_coefficients(self, coefficients: Coefficients) -> Result<Self> {
        self.frame.check(&coefficients, self.levels())?;
        Ok(Self { coefficients, ..self })
    }

    /// The signal that the coefficients stand for, at each of the [`sites`](Self::sites), in O(s²N)
    /// time.
    ///
    /// # Errors
    /// If memory runs out, or it is cancelled.
    pub fn synthesize(&self) -> Result<Vec<f64>> {
        let Finest { sites, space, .. } = self.frame.finest()?;
        let values = orthonormal::synthesize(&sites, &space, &self.coefficients)?;
        Ok(memory::collect(self.frame.ranks.iter().map(|&rank| values[rank]))?)
    }

    /// Where each wavelet of a level stands, from 0 for the finest level: the knot that the next
    /// level drops, less the [`origin`](Self::origin).
    ///
    /// # Errors
    /// If there is no such level.
    pub fn centres(&self, level: usize) -> Result<Vec<f64>> {
        let Some(details) = self.coefficients.details().get(level) else {
            let rule = format!("the levels are numbered below {}, from the finest", self.levels());
            return Err(Error::invalid(&format!("level {level}"), rule));
        };
        let Finest { origin, mut space, .. } = self.frame.finest()?;
        for _ in 0..level {
            space = space.coarser()?;
        }
        let mut centres = memory::with_capacity(details.len())?;
        centres.extend(space.new_knots().map(|knot| origin + knot));
        Ok(centres)
    }
}
