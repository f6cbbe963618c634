//! Whether a word is itself a fixed point, as `subst` and `mechanical` report it.

use cap_subst::{Invariance, Morphism};
use serde_json::{Map, Value};

use crate::failure::{Result, warn};
use crate::output::Abbreviator;
use crate::output::json::{self, Undecided};

/// The JSON fields `invariant`, `invariance` and `invariant_power`. `None` stands for a verdict
/// that is already named in `undecided`.
pub(super) fn fields(
    verdict: Option<&Invariance>,
    undecided: &mut Undecided,
) -> Result<Map<String, Value>> {
    let (status, power, morphism) = match verdict {
        None => (None, None, None),
        Some(Invariance::Found { power, morphism }) => {
            (Some("found"), Some(power), morphism.as_ref())
        }
        Some(Invariance::Exists) => (Some("found"), None, None),
        Some(Invariance::Impossible(_)) => (Some("impossible"), None, None),
        Some(_) => (Some("none found"), None, None),
    };
    if let Some(verdict) = verdict.filter(|_| status == Some("found") && morphism.is_none()) {
        warn(format!("{verdict}."));
        undecided.name("invariant");
        if power.is_none() {
            undecided.name("invariant_power");
        }
    }
    let rules = |morphism: &Morphism| -> Result<Value> {
        let rules = morphism.alphabet().iter().zip(morphism.images());
        rules.map(|(name, image)| Ok((name.clone(), morphism.spell(image)?))).collect()
    };
    Ok(Map::from_iter([
        ("invariant".into(), morphism.map(rules).transpose()?.into()),
        ("invariance".into(), status.into()),
        ("invariant_power".into(), power.map(json::int).into()),
    ]))
}

/// The verdict as a line of text, with the rules if they are known.
pub(super) fn line(verdict: Option<&Invariance>, abbreviator: &Abbreviator) -> Result<String> {
    Ok(match verdict {
        None => "Whether a substitution fixes the word itself is undecided.\n".to_owned(),
        Some(verdict @ Invariance::Found { morphism: Some(morphism), .. }) => {
            let mut rules = Vec::new();
            for (name, image) in morphism.alphabet().iter().zip(morphism.images()) {
                rules.push(format!("{name}->{}", abbreviator.symbols(morphism, image)?));
            }
            format!("{verdict}: {}\n", rules.join(","))
        }
        Some(verdict) => format!("{verdict}.\n"),
    })
}
