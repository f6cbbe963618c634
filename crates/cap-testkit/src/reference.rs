//! Answers computed outside this workspace, by enumeration and floor sums in 2400-bit arithmetic.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::Parameters;

/// Sixty letters from an index, with the point there.
#[derive(Debug, Deserialize)]
#[allow(missing_docs, reason = "the fields are the file's")]
pub struct Stretch {
    pub start: String,
    pub first_point: [String; 2],
    pub x: f64,
    pub star: f64,
    pub word: String,
}

/// The result of Steps 1–5.
#[derive(Debug, Deserialize)]
#[allow(missing_docs, reason = "the fields are the file's")]
pub struct ReferenceSubstitution {
    pub gamma: String,
    pub cuts: Vec<f64>,
    pub images: Vec<Vec<u32>>,
    pub seed: [u32; 2],
    pub projection: Vec<char>,
}

/// What is known of one set.
#[derive(Debug, Deserialize)]
#[allow(missing_docs, reason = "the fields are the file's")]
pub struct ReferenceSet {
    #[serde(flatten)]
    pub parameters: Parameters,
    pub delta1: [String; 2],
    pub delta2: [String; 2],
    pub count_from_minus_1e6_to_1e30: String,
    pub stretches: Vec<Stretch>,
    pub factor_densities_5: BTreeMap<String, f64>,
    pub substitution: Option<ReferenceSubstitution>,
}

/// All the reference sets.
pub fn reference_sets() -> Vec<ReferenceSet> {
    serde_json::from_str(include_str!("../data/reference_sets.json")).expect("the file is JSON")
}
