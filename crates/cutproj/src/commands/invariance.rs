//! Whether a word is itself a fixed point, as `subst` and `mechanical` report it.

use cap_subst::{Criterion, Invariance, Letter, LetterNames, Morphism, Symbol};
use serde_json::{Map, Value, json};

use crate::failure::{Result, warn};
use crate::output::Abbreviator;
use crate::output::json::{self, Undecided};

/// The rules of a morphism on the word's own letters, each as the letter and its image.
fn rules(morphism: &Morphism) -> impl Iterator<Item = (Symbol, &[Symbol])> {
    (0..).zip(morphism.images().iter().map(Vec::as_slice))
}

/// A word over such a morphism's alphabet, which is A, B and C, or the digits of a mechanical word.
fn spell(morphism: &Morphism, word: &[Symbol], names: LetterNames) -> String {
    let name = |own: &String| match own.as_str() {
        "0" => digit_names(names)[0].into(),
        "1" => digit_names(names)[1].into(),
        letter => names.name(letter.parse::<Letter>().expect("it is one of the word's letters")),
    };
    let alphabet: Vec<char> = morphism.alphabet().iter().map(name).collect();
    word.iter().map(|&letter| alphabet[letter as usize]).collect()
}

/// The characters for a mechanical word's 0 and 1: the names of A and C, if the user gave any.
pub(super) fn digit_names(names: LetterNames) -> [u8; 2] {
    let [a, _, c] = names.to_ascii();
    if names == LetterNames::default() { *b"01" } else { [a, c] }
}

/// The JSON fields `invariant`, `invariance` and `invariant_power`. `None` stands for a verdict
/// that is already named in `undecided`.
pub(super) fn fields(
    verdict: Option<&Invariance>,
    names: LetterNames,
    undecided: &mut Undecided,
) -> Result<Map<String, Value>> {
    let (status, power, morphism) = match verdict {
        None => (None, None, None),
        Some(Invariance::Found { power, morphism }) => {
            (Some("found"), Some(power), morphism.as_ref())
        }
        Some(Invariance::FoundBySearch { morphism, .. }) => (Some("found"), None, Some(morphism)),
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
    let as_json = |morphism: &Morphism| -> Value {
        let spell = |word: &[Symbol]| spell(morphism, word, names);
        rules(morphism).map(|(letter, image)| (spell(&[letter]), spell(image))).collect()
    };
    Ok(Map::from_iter([
        ("invariant".into(), morphism.map(as_json).into()),
        ("invariance".into(), status.into()),
        ("invariant_power".into(), power.map(json::int).into()),
    ]))
}

/// The JSON field `criterion`.
pub(super) fn criterion_field(criterion: Criterion) -> Value {
    let (exists, failed) = match criterion {
        Criterion::Holds => (Some(true), None),
        Criterion::Fails(condition) => (Some(false), Some(condition.name())),
        _ => (None, None),
    };
    json!({"applies": exists.is_some(), "exists": exists, "failed_condition": failed})
}

/// The verdict as a line of text, with the rules if they are known.
pub(super) fn line(verdict: Option<&Invariance>, abbreviator: &Abbreviator) -> Result<String> {
    Ok(match verdict {
        None => "Whether a substitution fixes the word itself is undecided.\n".to_owned(),
        Some(
            verdict @ (Invariance::Found { morphism: Some(morphism), .. }
            | Invariance::FoundBySearch { morphism, .. }),
        ) => {
            let spell = |word: &[Symbol]| Ok(spell(morphism, word, abbreviator.names()));
            let mut texts = Vec::new();
            for (letter, image) in rules(morphism) {
                texts.push(format!("{}->{}", spell(&[letter])?, abbreviator.slice(image, spell)?));
            }
            format!("{verdict}: {}\n", texts.join(","))
        }
        Some(verdict) => format!("{verdict}.\n"),
    })
}
