use crate::error::{check_noise, check_order};
use crate::hierarchy::check_levels;
use crate::{Error, Result, Shrinkage};

/// By default the knots are halved until fewer than 2 to this power are left between the ends.
const COARSEST_KNOTS_BITS: usize = 3;

/// How [`analyze`](crate::analyze) and [`denoise`](crate::denoise) treat a signal. The defaults
/// suit most: linear splines, as many levels as the samples allow, and hard thresholds for noise
/// that is estimated. The settings are checked where they are used.
///
/// ```
/// use cap_wavelet::{Options, Shrinkage};
///
/// let smooth = Options::new().with_order(4).with_shrinkage(Shrinkage::Soft).with_noise(0.05);
/// assert_ne!(smooth, Options::default());
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    pub(super) order: usize,
    levels: Option<usize>,
    pub(super) shrinkage: Shrinkage,
    pub(super) noise: Option<f64>,
}

impl Default for Options {
    fn default() -> Self {
        Self { order: 2, levels: None, shrinkage: Shrinkage::Hard, noise: None }
    }
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the order of the splines, from 1 to 8. Order 1 suits steps, the default 2 peaks and
    /// mixed signals, and 3 or 4 smooth oscillations.
    #[must_use]
    pub fn with_order(self, order: usize) -> Self {
        Self { order, ..self }
    }

    /// Sets how often the knots are halved. With J levels, noise that is slower than about 2ᴶ
    /// samples stays. By default four to seven knots are left between the ends.
    #[must_use]
    pub fn with_levels(self, levels: usize) -> Self {
        Self { levels: Some(levels), ..self }
    }

    /// Sets how denoising treats the details above the threshold. The default is hard.
    #[must_use]
    pub fn with_shrinkage(self, shrinkage: Shrinkage) -> Self {
        Self { shrinkage, ..self }
    }

    /// Gives the standard deviation of the noise on one reading, which is otherwise estimated.
    #[must_use]
    pub fn with_noise(self, deviation: f64) -> Self {
        Self { noise: Some(deviation), ..self }
    }

    /// Checks the settings, and gives the number of levels for so many distinct sites.
    pub(super) fn checked_levels(&self, sites: usize) -> Result<usize> {
        let order = self.order;
        check_order(order)?;
        self.levels.map(check_levels).transpose()?;
        self.noise.map(check_noise).transpose()?;
        // There are N − s inner knots, and each level needs one to drop.
        let most = sites.saturating_sub(order).checked_ilog2().map_or(0, |log| log as usize + 1);
        let levels = self.levels.unwrap_or(most.saturating_sub(COARSEST_KNOTS_BITS).max(1));
        if levels > most {
            let needed = 1usize.checked_shl(levels as u32 - 1).map(|inner| inner + order);
            return Err(Error::TooFewSamples {
                knots: sites,
                order,
                levels,
                most,
                needed,
                span: None,
            });
        }
        Ok(levels)
    }
}
