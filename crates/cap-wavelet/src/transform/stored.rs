//! Version 1 of the coefficient file: an analysis on the knots of a set.

use cap_sets::arith::Parser;
use cap_sets::{CutProjectSet, Interval};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::plan::Stretch;
use super::{Coefficients, Plan, Record};
use crate::error::check_values;
use crate::file::{FORMAT, check_format, version_in};
use crate::{Error, Hierarchy, Result};

const VERSION: u32 = 1;

/// Relative, and wide enough for a file that another program has rounded to ten digits.
const SITE_TOLERANCE: f64 = 1e-9;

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
