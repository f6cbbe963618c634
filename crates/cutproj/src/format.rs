//! The formats of output, and the file names that imply them.

use std::fmt;
use std::path::Path;

use clap::ValueEnum;

/// A value of `--format`. Each command writes some of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    Text,
    Json,
    Csv,
    Npy,
    Svg,
    Dot,
    Graphml,
    Latex,
    Sage,
}

impl Format {
    /// The format that a file's extension names, in either case.
    pub(crate) fn of_file(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "txt" => Some(Self::Text),
            "tex" => Some(Self::Latex),
            "gv" => Some(Self::Dot),
            extension => Self::from_str(extension, false).ok(),
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}
