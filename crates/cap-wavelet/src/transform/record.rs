use super::plan::Stretch;
use super::{Coefficients, Plan};
use crate::{Error, Hierarchy, Result};

/// Coefficients with all that is needed to synthesise them: the stored form of an analysis on a
/// set. With the feature `serde` it is version 1 of the coefficient file. With no set,
/// see [`Analysis`](crate::Analysis).
///
/// Reading one makes its plan again, and checks the coefficients against it. Later versions of
/// this crate read every earlier version of the format.
///
/// ```
/// # #[cfg(feature = "serde")] {
/// use cap_wavelet::{Hierarchy, Plan, Preset, Record};
///
/// let plan = Plan::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?, 1, 0, 4)?;
/// let coefficients = plan.analyze(&[1.0, 2.0, 4.0, 3.0])?;
/// let text = serde_json::to_string(&Record::new(plan, coefficients)?)?;
///
/// let record: Record = serde_json::from_str(&text)?;
/// assert!((record.plan().synthesize(record.coefficients())?[2] - 4.0).abs() < 1e-14);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Record {
    pub(super) plan: Plan,
    pub(super) coefficients: Coefficients,
    pub(super) stretch: Stretch,
}

impl Record {
    /// Pairs coefficients with their plan.
    ///
    /// # Errors
    /// If they do not fit it, or it is on a caller's own knots and not on a set.
    pub fn new(plan: Plan, coefficients: Coefficients) -> Result<Self> {
        plan.check(&coefficients)?;
        let Some(stretch) = plan.0.points.stretch().cloned() else {
            return Err(Error::invalid(
                &"a plan on your own knots",
                "a record is for a set; store the knots and coefficients yourself",
            ));
        };
        Ok(Self { plan, coefficients, stretch })
    }

    /// The sets whose points are the knots.
    pub fn hierarchy(&self) -> &Hierarchy {
        &self.stretch.hierarchy
    }

    /// The plan that synthesises the coefficients, and has the sites.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The coarse part and the details, whose sizes fit the plan.
    pub fn coefficients(&self) -> &Coefficients {
        &self.coefficients
    }
}
