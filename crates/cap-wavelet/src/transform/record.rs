//! The coefficient file.

use cap_sets::arith::Parser;
use cap_sets::{BigInt, CutProjectSet, Interval, Real};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::sampling::Sampling;
use super::{Coefficients, Plan};
use crate::error::check_values;
use crate::{Error, Hierarchy, Result};

const FORMAT: &str = "cutproj-wavelet-coefficients";
const VERSION: u32 = 1;

/// Relative, and wide enough for a file that another program has rounded to ten digits.
const SITE_TOLERANCE: f64 = 1e-9;

/// Coefficients with all that is needed to synthesise them: the stored form of an analysis.
///
/// Reading one makes its plan again, and checks the coefficients against it. Later versions of
/// this crate read every earlier version of the format.
#[derive(Clone, Debug)]
pub struct Record {
    plan: Plan,
    coefficients: Coefficients,
    hierarchy: Hierarchy,
    from: BigInt,
}

impl Record {
    /// Pairs coefficients with their plan.
    ///
    /// # Errors
    /// If they do not fit it, or it is on a caller's own knots and not on a set.
    pub fn new(plan: Plan, coefficients: Coefficients) -> Result<Self> {
        plan.check(&coefficients)?;
        let Some((hierarchy, from)) = plan.0.stretch.clone() else {
            return Err(Error::invalid(
                &"a plan on your own knots",
                "a record is for a set; store the knots and coefficients yourself",
            ));
        };
        Ok(Self { plan, coefficients, hierarchy, from })
    }

    /// The sets whose points are the knots.
    pub fn hierarchy(&self) -> &Hierarchy {
        &self.hierarchy
    }

    /// The plan.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The coefficients.
    pub fn coefficients(&self) -> &Coefficients {
        &self.coefficients
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Record")]
struct Stored<List, Lists> {
    format: String,
    #[serde(deserialize_with = "known_version")]
    version: u32,
    set: CutProjectSet,
    theta: Option<Real>,
    windows: Option<Vec<Interval>>,
    order: usize,
    from: String,
    points: usize,
    least_squares: bool,
    sites: List,
    coarse: List,
    details: Lists,
}

fn known_version<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    match u32::deserialize(deserializer)? {
        VERSION => Ok(VERSION),
        other => Err(D::Error::custom(format!(
            "format version {other} is unknown, the latest here being {VERSION}; use a newer release"
        ))),
    }
}

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let data = &self.plan.0;
        let (hierarchy, from) = (&self.hierarchy, &self.from);
        let stored = Stored {
            format: FORMAT.to_owned(),
            version: VERSION,
            set: hierarchy.set().clone(),
            theta: hierarchy.theta().map(Real::from),
            windows: hierarchy.windows(),
            order: data.order,
            from: from.to_string(),
            points: data.grid.len(),
            least_squares: matches!(data.sampling, Sampling::LeastSquares { .. }),
            sites: self.plan.sites(),
            coarse: self.coefficients.coarse(),
            details: self.coefficients.details(),
        };
        stored.serialize(serializer)
    }
}

impl Stored<Vec<f64>, Vec<Vec<f64>>> {
    fn into_record(self) -> Result<Record> {
        if self.format != FORMAT {
            return Err(Error::invalid(
                &format!("the format {:?}", self.format),
                format!("it must be {FORMAT:?}"),
            ));
        }
        // So a short text cannot ask for a huge plan.
        let count = self.coarse.len() + self.details.iter().map(Vec::len).sum::<usize>();
        if count.checked_add(self.order % 2) != Some(self.points) {
            let rule = format!(
                "{} points need as many, or one fewer at an odd order; some are lost or added",
                self.points
            );
            return Err(Error::invalid(&format!("a file of {count} coefficients"), rule));
        }
        check_values(
            "sites",
            &self.sites,
            if self.least_squares { self.sites.len() } else { count },
        )?;
        let hierarchy = match (&self.theta, &self.windows) {
            (Some(theta), None) => {
                Hierarchy::scaled(&self.set.nesting(theta)?, self.details.len())?
            }
            (None, Some(windows)) => Hierarchy::nested(&self.set, windows)?,
            _ => return Err(Error::invalid(&"this file", "it must give either theta or windows")),
        };
        let from = Parser::new().integer(&self.from)?;
        let plan = |sites| Plan::on_stretch(&hierarchy, self.order, from, self.points, sites);
        let plan = if self.least_squares {
            plan(Some(self.sites))?
        } else {
            let plan = plan(None)?;
            check_sites(&self.sites, plan.sites())?;
            plan
        };
        Record::new(plan, Coefficients::new(self.coarse, self.details))
    }
}

/// A changed set or index shows in the sites, where the sizes alone may still fit.
fn check_sites(stored: &[f64], own: &[f64]) -> Result<()> {
    let differs = |(x, y): (&f64, &f64)| (x - y).abs() > SITE_TOLERANCE * y.abs();
    match stored.iter().zip(own).position(differs) {
        Some(place) => Err(Error::invalid(
            &format!("site {place}, {:e},", stored[place]),
            format!("the file's set and index put it at {:e}; one of them was changed", own[place]),
        )),
        None => Ok(()),
    }
}

impl<'de> Deserialize<'de> for Record {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Stored::deserialize(deserializer)?.into_record().map_err(D::Error::custom)
    }
}
