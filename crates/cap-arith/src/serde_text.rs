//! Stored forms: a number or an interval is the text that it prints, and a lattice point is a
//! pair of decimal strings. Reading goes through the parser, with all its checks.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Interval, LatticePoint, Parser, Quadratic, Real};

macro_rules! as_text {
    ($($type:ty),*) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(D::Error::custom)
            }
        }
    )*};
}
as_text!(Real, Quadratic, Interval);

impl Serialize for LatticePoint {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.a().to_string(), self.b().to_string()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for LatticePoint {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (a, b) = <(String, String)>::deserialize(deserializer)?;
        let integer = |text: &str| Parser::new().integer(text).map_err(D::Error::custom);
        Ok(Self::new(integer(&a)?, integer(&b)?))
    }
}
