//! Finds a substitution for a set, stores it as JSON, and loads it again.

use cap_subst::{CutProjectSet, Steps, Substitution};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let set = CutProjectSet::with_default_eta("1-sqrt(3)".parse()?, "(-1/2,1/2]".parse()?)?;
    let derivation = Steps::new(&set)?.run()?;
    let stored = serde_json::to_string(derivation.substitution())?;
    println!("{stored}");

    let loaded: Substitution = serde_json::from_str(&stored)?;
    assert_eq!(&loaded, derivation.substitution());
    let word: String = set.letters_from(-20)?.take(40).collect();
    assert_eq!(loaded.factor_at(-20, 40)?.to_string(), word);
    println!("it generates …{word}…");
    Ok(())
}
