//! Morphisms and substitutions: the bindings of `cap-subst`.

mod criterion;
mod fixed_point;
mod invariance;
mod morphism;
mod perron;
mod steps;
mod substitution;

pub(crate) use criterion::Criterion;
pub(crate) use fixed_point::{FixedPoint, PeriodicPoint};
pub(crate) use invariance::Invariance;
pub(crate) use morphism::Morphism;
pub(crate) use perron::Perron;
pub(crate) use steps::{Cut, Derivation, Outline, Steps};
pub(crate) use substitution::Substitution;

use crate::bridge::prelude::{Failure, library_failure};

library_failure!(cap_subst::Error);
