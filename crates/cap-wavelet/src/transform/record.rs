//! Version 1 of the coefficient file: an analysis on the knots of a set.

use cap_sets::arith::Parser;
use cap_sets::{CutProjectSet, Interval};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::plan::Stretch;
use super::{Coefficients, Plan};
use crate::error::check_values;
use crate::file::{FORMAT, check_format, version_in};
use crate::{Error, Hierarchy, Result};

const VERSION: u32 = 1;

/// Relative, and wide enough for a file that another program has rounded to ten digits.
const SITE_TOLERANCE: f64 = 1e-9;

/// Coefficients with all that is needed to synthesise them: the stored form of an analysis on a
/// set, and version 1 of the coefficient file. With no set, see [`Analysis`](crate::Analysis).
///
/// Reading one makes its plan again, and checks the coefficients against it. Later versions of
/// this crate read every earlier version of the format.
///
/// ```
/// use cap_wavelet::{Hierarchy, Plan, Preset, Record};
///
/// let plan = Plan::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 1)?, 1, 0, 4)?;
/// let coefficients = plan.analyze(&[1.0, 2.0, 4.0, 3.0])?;
/// let text = serde_json::to_string(&Record::new(plan, coefficients)?)?;
///
/// let record: Record = serde_json::from_str(&text)?;
/// assert!((record.plan().synthesize(record.coefficients())?[2] - 4.0).abs() < 1e-14);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Record {
    plan: Plan,
    coefficients: Coefficients,
    stretch: Stretch,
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

/// The stored form of a set, still as text, so that an error in it keeps its kind.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename = "CutProjectSet")]
pub(crate) struct StoredSet {
    eps: String,
    eta: String,
    window: String,
}

/// The lists are borrowed for writing, and owned after reading.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Record")]
pub(crate) struct StoredRecord<List = Vec<f64>, Lists = Vec<Vec<f64>>> {
    pub(crate) format: String,
    #[serde(deserialize_with = "version_in::<_, VERSION, VERSION>")]
    pub(crate) version: u32,
    pub(crate) set: StoredSet,
    pub(crate) theta: Option<String>,
    pub(crate) windows: Option<Vec<String>>,
    pub(crate) order: usize,
    pub(crate) from: String,
    pub(crate) points: usize,
    pub(crate) least_squares: bool,
    pub(crate) sites: List,
    pub(crate) coarse: List,
    pub(crate) details: Lists,
}

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Stretch { hierarchy, from } = &self.stretch;
        let set = hierarchy.set();
        let stored = StoredRecord {
            format: FORMAT.to_owned(),
            version: VERSION,
            set: StoredSet {
                eps: set.eps().to_string(),
                eta: set.eta().to_string(),
                window: set.window().to_string(),
            },
            theta: hierarchy.theta().map(ToString::to_string),
            windows: hierarchy.windows().map(|all| all.iter().map(ToString::to_string).collect()),
            order: self.plan.order(),
            from: from.to_string(),
            points: self.plan.0.points.len(),
            least_squares: self.plan.is_least_squares(),
            sites: self.plan.sites(),
            coarse: self.coefficients.coarse(),
            details: self.coefficients.details(),
        };
        stored.serialize(serializer)
    }
}

impl StoredRecord {
    fn hierarchy(&self) -> Result<Hierarchy> {
        let StoredSet { eps, eta, window } = &self.set;
        let set = CutProjectSet::new(eps.parse()?, eta.parse()?, window.parse()?)?;
        match (&self.theta, &self.windows) {
            (Some(theta), None) => {
                Hierarchy::scaled(&set.nesting(&theta.parse()?)?, self.details.len())
            }
            (None, Some(windows)) => {
                let windows = windows.iter().map(|text| text.parse());
                Hierarchy::nested(&set, &windows.collect::<Result<Vec<Interval>, _>>()?)
            }
            _ => Err(Error::invalid(&"this file", "it must give either theta or windows")),
        }
    }

    pub(crate) fn open(self) -> Result<Record> {
        check_format(&self.format)?;
        // So a short text cannot ask for a huge plan.
        let count = self.coarse.len() + self.details.iter().map(Vec::len).sum::<usize>();
        if count.checked_add(self.order % 2) != Some(self.points) {
            let rule = format!(
                "{} points need as many, or one fewer at an odd order; some are lost or added",
                self.points
            );
            return Err(Error::invalid(&format!("a file of {count} coefficients"), rule));
        }
        let site_count = if self.least_squares { self.sites.len() } else { count };
        check_values("sites", &self.sites, site_count)?;
        let stretch =
            Stretch { hierarchy: self.hierarchy()?, from: Parser::new().integer(&self.from)? };
        let plan = if self.least_squares {
            Plan::on_stretch(&stretch, self.order, self.points, Some(self.sites))?
        } else {
            let plan = Plan::on_stretch(&stretch, self.order, self.points, None)?;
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
        <StoredRecord>::deserialize(deserializer)?.open().map_err(D::Error::custom)
    }
}
