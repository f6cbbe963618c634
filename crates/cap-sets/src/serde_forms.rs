//! A set is stored as its parameters, and read through its constructor.

use cap_arith::{Interval, Real};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::CutProjectSet;

#[derive(Serialize, Deserialize)]
#[serde(rename = "CutProjectSet")]
struct Parameters {
    eps: Real,
    eta: Real,
    window: Interval,
}

impl Serialize for CutProjectSet {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (eps, eta, window) = (self.eps().clone(), self.eta().clone(), self.window().clone());
        Parameters { eps, eta, window }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for CutProjectSet {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Parameters { eps, eta, window } = Parameters::deserialize(deserializer)?;
        Self::new(eps, eta, window).map_err(D::Error::custom)
    }
}
