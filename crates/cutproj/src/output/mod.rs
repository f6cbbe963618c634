//! Where output goes, and in which format.

mod abbreviator;
mod destination;
pub(crate) mod json;
pub(crate) mod npy;
mod replace;
pub(crate) mod samples;
mod sink;
pub(crate) mod stream;
pub(crate) mod table;
pub(crate) mod text;

use std::io::Write;
use std::path::{Path, PathBuf};

pub(crate) use abbreviator::Abbreviator;
use cap_sets::LetterNames;

use crate::arguments::Common;
use crate::failure::{Failure, Result};
pub(crate) use crate::format::Format;
pub(crate) use crate::terminal::Progress;

/// A file so named would not hold what its name says.
const OTHER_PICTURES: [&str; 5] = ["png", "pdf", "eps", "jpg", "jpeg"];

/// The destination and the format of a command's output.
pub(crate) struct Output {
    pub(crate) format: Format,
    path: Option<PathBuf>,
    letters: LetterNames,
}

impl Output {
    /// The first of the formats is the default.
    pub(crate) fn new(common: &Common, formats: &[Format]) -> Result<Self> {
        // Some systems have no /dev/stdout, though scripts name it.
        let is_stdout = |path: &Path| path == Path::new("-") || path == Path::new("/dev/stdout");
        let path = common.output.clone().filter(|path| !is_stdout(path));
        let implied = path.as_deref().and_then(Format::of_file);
        let extension = path.as_deref().and_then(Path::extension).and_then(|name| name.to_str());
        if common.format.is_none()
            && extension
                .is_some_and(|name| OTHER_PICTURES.contains(&name.to_ascii_lowercase().as_str()))
        {
            return Err(Failure::bad_input(
                "pictures are written as svg only; name the file *.svg, and convert it",
            ));
        }
        let format = common.format.or(implied).unwrap_or(formats[0]);
        if !formats.contains(&format) {
            let names: Vec<String> = formats.iter().map(Format::to_string).collect();
            let names = names.join(", ");
            let message =
                format!("this cannot be written as {format}; choose --format from {names}");
            return Err(Failure::bad_input(message));
        }
        Ok(Self { format, path, letters: common.letters })
    }

    /// Whether the output goes to standard output, which a run that fails may still write to.
    pub(crate) fn is_standard(&self) -> bool {
        self.path.is_none()
    }

    /// Runs `body` on the destination. If it fails, a file is left as it was.
    pub(crate) fn write(&self, body: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        let is_binary = self.format == Format::Npy;
        let result = match &self.path {
            Some(path) => sink::to_path(path, is_binary, body),
            None => sink::to_stdout(is_binary, body),
        };
        result.map_err(|failure| match &self.path {
            _ if !failure.is_io() => failure,
            Some(path) => failure.about(format!("cannot write {}", path.display())),
            None => failure.about("cannot write to standard output"),
        })
    }

    /// Writes a text that is made whole, and a line end.
    pub(crate) fn line(&self, text: &str) -> Result<()> {
        self.write(|out| Ok(writeln!(out, "{text}")?))
    }

    pub(crate) fn picture(&self, picture: &cap_plot::Picture) -> Result<()> {
        let picture = picture.clone().with_letters(self.letters);
        self.write(|out| Ok(write!(out, "{picture}")?))
    }

    /// Writes a report that is made whole, as JSON or as text.
    pub(crate) fn report(
        &self,
        json: impl FnOnce() -> Result<serde_json::Value>,
        text: impl FnOnce() -> Result<String>,
    ) -> Result<()> {
        let mut report = match self.format {
            Format::Json => serde_json::to_string_pretty(&json()?)?,
            _ => text()?,
        };
        if !report.ends_with('\n') {
            report.push('\n');
        }
        self.write(|out| Ok(out.write_all(report.as_bytes())?))
    }
}
