//! From rows of x and y to one value at each distinct x, and back.

use std::borrow::Cow;
use std::sync::Arc;

use cap_sets::Real;
use cap_sets::arith::memory;

use super::Warning;
use crate::bspline::SMALLEST_GAP;
use crate::error::LARGEST;
use crate::sites::{local_origin, sort_by};
use crate::transform::check_size;
use crate::{Error, Result};

/// In place of the site of a row that was left out.
const UNUSED: u32 = u32::MAX;

/// Samples as they came, made ready for a transform: sorted by x, without the rows that have a
/// missing value, and with the mean of those that share an x.
///
/// [`analyze`](crate::analyze) and [`denoise`](crate::denoise) make one themselves. Make it
/// yourself to give it an exact [origin](Self::with_origin), or to [fit](crate::Fit) it on a set.
///
/// ```
/// use cap_wavelet::Signal;
///
/// let signal = Signal::new(&[7.0, 1.0, f64::NAN, 3.0], Some(&[5.0, 0.0, 2.0, 0.0]))?;
/// assert_eq!(signal.sites(), [0.0, 5.0]);
/// assert_eq!(signal.values(), [2.0, 7.0]);
/// assert_eq!(signal.warnings()[0].to_string(), "1 row has a missing or infinite value, and is skipped");
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Signal {
    pub(super) origin: Real,
    pub(super) has_x: bool,
    sites: Arc<Vec<f64>>,
    values: Arc<Vec<f64>>,
    readings: Option<Arc<Vec<u32>>>,
    site_of_row: Arc<Vec<u32>>,
    warnings: Vec<Warning>,
}

/// Finite values must be of a safe size.
fn check_sizes(name: &str, list: &[f64]) -> Result<()> {
    match list.iter().position(|value| value.is_finite() && value.abs() > LARGEST) {
        Some(row) => Err(Error::invalid(
            &format!("{name} = {:e}, at index {row},", list[row]),
            format!("it must be at most {LARGEST:e} in size; scale the signal"),
        )),
        None => Ok(()),
    }
}

pub(super) fn check_gaps(sites: &[f64]) -> Result<()> {
    match sites.windows(2).find(|pair| pair[1] - pair[0] < SMALLEST_GAP) {
        Some(pair) => Err(Error::invalid(
            &format!("the gap from x = {:e} to x = {:e}", pair[0], pair[1]),
            format!("distinct x must be at least {SMALLEST_GAP:e} apart; scale x up"),
        )),
        None => Ok(()),
    }
}

/// Increasing sites, moved near 0 if that is exact, so that the midpoints between them have digits.
pub(super) fn near_zero(sites: &[f64]) -> Result<Cow<'_, [f64]>> {
    Ok(match local_origin(sites) {
        0.0 => sites.into(),
        origin => memory::collect(sites.iter().map(|x| x - origin))?.into(),
    })
}

impl Signal {
    /// The samples y at the positions x, or with no x at the row numbers 0, 1, 2, …. A NaN or an
    /// infinity in either list is a missing value. It takes O(N) time if x is sorted, and
    /// O(N log N) if not.
    ///
    /// # Errors
    /// If the lists differ in length, or have more than
    /// [`MAX_SAMPLES`](crate::limits::MAX_SAMPLES); if a value is above 10¹⁵⁰ in size; or if two
    /// distinct x are less than 10⁻¹⁵⁰ apart.
    pub fn new(y: &[f64], x: Option<&[f64]>) -> Result<Self> {
        check_size(y.len())?;
        check_sizes("y", y)?;
        if let Some(x) = x {
            if x.len() != y.len() {
                let rule = format!("there are {} values of y, and each needs one", y.len());
                return Err(Error::invalid(&format!("a list of {} values of x", x.len()), rule));
            }
            check_sizes("x", x)?;
        }
        // Adding 0 makes −0 the same site as 0.
        let x_of = |row: usize| x.map_or(row as f64, |x| x[row] + 0.0);
        let mut used: Vec<(f64, u32)> = memory::with_capacity(y.len())?;
        let is_whole = |&row: &usize| y[row].is_finite() && x_of(row).is_finite();
        used.extend((0..y.len()).filter(is_whole).map(|row| (x_of(row), row as u32)));
        sort_by(&mut used, &|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)))?;

        let mut sites = memory::with_capacity(used.len())?;
        let mut values = memory::with_capacity(used.len())?;
        let mut readings = memory::with_capacity(used.len())?;
        let mut site_of_row = memory::filled(UNUSED, y.len())?;
        let mut first_repeat: Option<usize> = None;
        for group in used.chunk_by(|a, b| a.0 == b.0) {
            let rows = || group.iter().map(|&(_, row)| row as usize);
            rows().for_each(|row| site_of_row[row] = sites.len() as u32);
            sites.push(group[0].0);
            values.push(rows().map(|row| y[row]).sum::<f64>() / group.len() as f64);
            readings.push(group.len() as u32);
            first_repeat = first_repeat.into_iter().chain(rows().nth(1)).min();
        }
        check_gaps(&sites)?;

        let first_missing = site_of_row.iter().position(|&site| site == UNUSED);
        let missing =
            first_missing.map(|first| Warning::MissingValues { rows: y.len() - used.len(), first });
        let repeated = first_repeat.map(|first| Warning::RepeatedSites {
            rows: used.len() - sites.len(),
            sites: readings.iter().filter(|&&count| count > 1).count(),
            first,
        });
        Ok(Self {
            origin: 0.into(),
            has_x: x.is_some(),
            readings: repeated.is_some().then(|| readings.into()),
            warnings: missing.into_iter().chain(repeated).collect(),
            sites: sites.into(),
            values: values.into(),
            site_of_row: site_of_row.into(),
        })
    }

    /// The same signal with each x counted from an exact origin, for x that floats cannot hold.
    #[must_use]
    pub fn with_origin(self, origin: Real) -> Self {
        Self { origin, ..self }
    }

    /// The distinct x in increasing order, less the [origin](Self::with_origin).
    pub fn sites(&self) -> &[f64] {
        &self.sites
    }

    /// The mean of the samples at each of the [`sites`](Self::sites).
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// What was left out or averaged.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// How many rows each site has, unless each has one.
    pub(super) fn readings(&self) -> Option<&[u32]> {
        self.readings.as_ref().map(|readings| readings.as_slice())
    }

    /// For each distinct x in the order in which they first came: that row, and the number of its
    /// site.
    pub(super) fn first_rows(&self) -> Result<Vec<(usize, usize)>> {
        let mut is_seen = memory::filled(false, self.sites.len())?;
        let mut firsts = memory::with_capacity(self.sites.len())?;
        for (row, &site) in self.site_of_row.iter().enumerate() {
            if site != UNUSED && !std::mem::replace(&mut is_seen[site as usize], true) {
                firsts.push((row, site as usize));
            }
        }
        Ok(firsts)
    }

    /// For each row the value at its site, or NaN if it was left out.
    pub(super) fn in_rows(&self, values: &[f64]) -> Result<Vec<f64>> {
        let value = |&site: &u32| if site == UNUSED { f64::NAN } else { values[site as usize] };
        Ok(memory::collect(self.site_of_row.iter().map(value))?)
    }
}
