//! Version 2 of the coefficient file: an analysis with no set.

use cap_sets::arith::memory;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Analysis;
use super::analysis::Frame;
use super::rows::check_gaps;
use crate::error::{check_order, check_values};
use crate::file::{FORMAT, check_format, version_in};
use crate::hierarchy::check_levels;
use crate::orthonormal::Gap;
use crate::sites::sort_by;
use crate::transform::check_size;
use crate::{Coefficients, Error, Result};

const VERSION: u32 = 2;

/// The lists are borrowed for writing, and owned after reading.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Analysis")]
pub(crate) struct StoredAnalysis<List = Vec<f64>, Lists = Vec<Vec<f64>>, Texts = Vec<String>> {
    pub(crate) format: String,
    #[serde(deserialize_with = "version_in::<_, VERSION, VERSION>")]
    pub(crate) version: u32,
    pub(crate) order: usize,
    pub(crate) origin: String,
    pub(crate) sites: List,
    pub(crate) labels: Option<Texts>,
    pub(crate) gaps: Vec<Gap>,
    pub(crate) coarse: List,
    pub(crate) details: Lists,
}

impl Serialize for Analysis {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let stored = StoredAnalysis {
            format: FORMAT.to_owned(),
            version: VERSION,
            order: self.order(),
            origin: self.origin().to_string(),
            sites: self.sites(),
            labels: self.labels(),
            gaps: self.frame.gaps.clone(),
            coarse: self.coefficients.coarse(),
            details: self.coefficients.details(),
        };
        stored.serialize(serializer)
    }
}

/// The rank of each site, all of which must differ.
fn ranks(sites: &[f64]) -> Result<Vec<usize>> {
    let mut places = memory::collect(0..sites.len())?;
    sort_by(&mut places, &|&i, &j| sites[i].total_cmp(&sites[j]))?;
    check_gaps(&memory::collect(places.iter().map(|&place| sites[place]))?)?;
    let mut ranks = memory::zeros(sites.len())?;
    places.into_iter().enumerate().for_each(|(rank, place)| ranks[place] = rank);
    Ok(ranks)
}

/// That the gaps come in order, with at least s samples on each side of each.
fn check_boundaries(gaps: &[Gap], sites: usize, order: usize) -> Result<()> {
    let mut start = 0;
    for end in gaps.iter().map(|gap| gap.after.saturating_add(1)).chain([sites]) {
        if end > sites || end < start + order {
            let rule = format!("order {order} needs that many sites between gaps, and at each end");
            return Err(Error::invalid(&format!("the stretch from site {start}"), rule));
        }
        start = end;
    }
    Ok(())
}

impl StoredAnalysis {
    pub(crate) fn open(self) -> Result<Analysis> {
        let Self { format, order, origin, sites, labels, gaps, coarse, details, .. } = self;
        check_format(&format)?;
        check_order(order)?;
        check_levels(details.len())?;
        check_size(sites.len())?;
        let count = coarse.len() + details.iter().map(Vec::len).sum::<usize>();
        if count != sites.len() {
            let rule = format!("{} sites need as many; some are lost or added", sites.len());
            return Err(Error::invalid(&format!("a file of {count} coefficients"), rule));
        }
        check_values("sites", &sites, count)?;
        if let Some(labels) = labels.as_ref().filter(|labels| labels.len() != count) {
            let value = format!("a list of {} labels", labels.len());
            return Err(Error::invalid(&value, format!("{count} are needed")));
        }
        check_boundaries(&gaps, count, order)?;
        let frame = Frame {
            order,
            origin: origin.parse()?,
            ranks: ranks(&sites)?,
            rows: memory::collect(0..count)?,
            sites,
            gaps,
        };
        let coefficients = Coefficients::new(coarse, details);
        frame.check(&coefficients, coefficients.details().len())?;
        Ok(Analysis {
            frame: frame.into(),
            coefficients,
            labels: labels.map(Into::into),
            warnings: Vec::new(),
        })
    }
}

impl<'de> Deserialize<'de> for Analysis {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        <StoredAnalysis>::deserialize(deserializer)?.open().map_err(D::Error::custom)
    }
}
