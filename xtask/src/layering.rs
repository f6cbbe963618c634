//! Which crate may depend on which.

use serde_json::Value;

/// The packaged crates, each with those directly below it.
pub(crate) const LAYERS: &[(&str, &[&str])] = &[
    ("cap-arith", &[]),
    ("cap-testkit", &["cap-arith"]),
    ("cap-sets", &["cap-arith"]),
    ("cap-words", &["cap-sets"]),
    ("cap-graphs", &["cap-words"]),
    ("cap-subst", &["cap-words"]),
    ("cap-wavelet", &["cap-words"]),
    ("cap-spectra", &["cap-words"]),
    ("cap-plot", &["cap-graphs", "cap-spectra", "cap-wavelet"]),
    ("cutproj", &["cap-plot", "cap-subst"]),
];

const COMMAND_LINE_ONLY: &[&str] = &[
    "clap",
    "clap_complete",
    "csv",
    "ctrlc",
    "encoding_rs",
    "indicatif",
    "npyz",
    "tempfile",
    "xattr",
];

/// A library has these behind a feature.
const OPTIONAL: &[&str] = &["rand_core", "rayon", "serde"];

fn is_below(lower: &str, upper: &str) -> bool {
    let direct = LAYERS.iter().filter(|(name, _)| *name == upper).flat_map(|(_, below)| *below);
    direct.into_iter().any(|&name| name == lower || is_below(lower, name))
}

fn list<'a>(value: &'a Value, key: &str) -> &'a [Value] {
    value[key].as_array().map_or(&[], Vec::as_slice)
}

/// What is wrong in the output of `cargo metadata --no-deps`.
pub(crate) fn faults(metadata: &Value) -> Vec<String> {
    let mut faults = Vec::new();
    for package in list(metadata, "packages").iter().filter(|package| package["publish"].is_null())
    {
        let name = package["name"].as_str().unwrap_or_default();
        if LAYERS.iter().all(|(layer, _)| *layer != name) {
            faults.push(format!("{name} has no place in the layering; give it one in xtask"));
        }
        for dependency in list(package, "dependencies") {
            let used = dependency["name"].as_str().unwrap_or_default();
            let (is_dev, is_ours) = (dependency["kind"] == "dev", dependency["path"].is_string());
            let is_library = !["cutproj", "cap-testkit"].contains(&name) && !is_dev;
            if is_ours && !is_below(used, name) && !(is_dev && used == "cap-testkit") {
                faults.push(format!("{name} depends on {used}, which is not below it"));
            } else if is_library && COMMAND_LINE_ONLY.contains(&used) {
                faults.push(format!("{name} depends on {used}, which belongs in cutproj"));
            } else if is_library && OPTIONAL.contains(&used) && dependency["optional"] != true {
                faults.push(format!("{name} must have {used} behind a feature"));
            }
        }
    }
    faults
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn each_kind_of_forbidden_dependency_is_named() {
        let count = |name: &str, dependency: Value| {
            faults(&json!({"packages": [{"name": name, "dependencies": [dependency]}]})).len()
        };
        let ours = |name: &str| json!({"name": name, "path": "crates"});
        assert_eq!(count("cap-graphs", ours("cap-arith")), 0);
        assert_eq!(count("cap-sets", ours("cap-words")), 1);
        assert_eq!(count("cap-graphs", ours("cap-subst")), 1);
        assert_eq!(count("cap-sets", ours("cap-testkit")), 1);
        assert_eq!(count("cap-sets", json!({"name": "clap"})), 1);
        assert_eq!(count("cap-sets", json!({"name": "serde", "optional": false})), 1);
        assert_eq!(count("cap-sets", json!({"name": "serde", "optional": true})), 0);
        assert_eq!(count("cap-new", json!({"name": "thiserror"})), 1);
    }
}
