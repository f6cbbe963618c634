//! Stored forms, which are read through the constructors.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Letter, Morphism, Substitution, Symbol};

#[derive(Serialize, Deserialize)]
#[serde(rename = "Morphism")]
struct Rules<Names, Images> {
    alphabet: Names,
    images: Images,
}

impl Serialize for Morphism {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Rules { alphabet: self.alphabet(), images: self.images() }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Morphism {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Rules::<Vec<String>, _> { alphabet, images } = Rules::deserialize(deserializer)?;
        let morphism = Self::with_names(alphabet.clone(), images).map_err(D::Error::custom)?;
        // Renumbering would change what the symbols stored beside it mean.
        if morphism.alphabet() != alphabet {
            return Err(D::Error::custom(
                "the alphabet must be in order: numbers by value, then other names",
            ));
        }
        Ok(morphism)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Substitution")]
struct Parts {
    morphism: Morphism,
    seed: [Symbol; 2],
    projection: Vec<Letter>,
}

impl Serialize for Substitution {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Parts {
            morphism: self.morphism().clone(),
            seed: self.seed(),
            projection: self.projection().to_vec(),
        }
        .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Substitution {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Parts { morphism, seed, projection } = Parts::deserialize(deserializer)?;
        Self::new(&morphism, seed, projection).map_err(D::Error::custom)
    }
}
