//! What the names and units above a column suggest. Each list has first words, in lower case.

/// Names that settle which of two columns is x.
pub(super) const X: &[&str] = &[
    "x",
    "t",
    "time",
    "timestamp",
    "seconds",
    "position",
    "pos",
    "site",
    "distance",
    "depth",
    "index",
    "zeit",
    "temps",
    "tiempo",
    "čas",
];

/// Further names of quantities that signals are recorded against.
pub(super) const OTHER_X: &[&str] = &[
    "n",
    "i",
    "sample",
    "sequence",
    "elapsed",
    "day",
    "days",
    "jd",
    "hjd",
    "bjd",
    "mjd",
    "year",
    "age",
    "angle",
    "theta",
    "q",
    "wavelength",
    "wavenumber",
    "frequency",
    "freq",
    "energy",
];

/// Names of columns beside a time stamp that count the rows or the seconds. `T` is not one, as it
/// is more often a temperature.
pub(super) const COUNTS: &[&str] = &[
    "index",
    "id",
    "n",
    "no",
    "nr",
    "row",
    "record",
    "sample",
    "scan",
    "sequence",
    "time",
    "timestamp",
    "elapsed",
    "seconds",
    "epoch",
    "unix",
];

pub(super) const DATES: &[&str] =
    &["date", "datetime", "timestamp", "day", "datum", "fecha", "yyyymmdd"];

pub(super) const Y: &[&str] =
    &["y", "value", "values", "signal", "amplitude", "intensity", "wert", "valeur", "valor"];

pub(super) const REMARKS: &[&str] =
    &["comment", "comments", "note", "notes", "remark", "remarks", "flag"];

/// Units of x, with which a row of units starts.
pub(super) const UNITS: &[&str] = &[
    "s", "sec", "second", "ms", "us", "µs", "μs", "ns", "min", "h", "d", "yr", "a", "m", "cm",
    "mm", "um", "µm", "nm", "km", "deg", "rad", "hz", "khz", "mhz", "ev", "unit", "units",
];

/// Words, anywhere in a name, that mark a column as the uncertainty or the quality of another.
const UNCERTAINTIES: [&str; 14] = [
    "e",
    "dy",
    "dmag",
    "sd",
    "se",
    "esd",
    "std",
    "stdev",
    "sigma",
    "unc",
    "uncertainty",
    "flag",
    "quality",
    "weight",
];

fn words(name: &str) -> impl Iterator<Item = String> {
    name.split(|c: char| !c.is_alphabetic()).map(str::to_lowercase)
}

/// Whether a name starts with one of some words.
pub(super) fn is_among(name: &str, list: &[&str]) -> bool {
    words(name).next().is_some_and(|word| list.contains(&word.as_str()))
}

/// As in `mag_err`, `e_flux`, `magerr` and `sigma`. A lone E is more likely an energy or a field.
pub(super) fn is_uncertainty(name: &str) -> bool {
    let is_marked = |word: String| {
        UNCERTAINTIES.contains(&word.as_str()) || word.ends_with("err") || word.starts_with("error")
    };
    !is_among(name, &["e"]) && words(name).any(is_marked) || name.starts_with("e_")
}
