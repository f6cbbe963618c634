//! A finished picture.

use std::fmt;

/// A finished picture. It displays as an SVG document, which refers to no other file.
///
/// ```
/// let picture = cap_plot::exchange(&cap_plot::Preset::Paper.set())?;
/// assert_eq!(picture.width(), 620);
/// assert_eq!(picture.to_string(), picture.svg());
/// # Ok::<(), cap_plot::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    pub(crate) svg: String,
    pub(crate) width: u32,
    pub(crate) height: u32,
}

impl Picture {
    /// The SVG document, to write to a file or to show in a notebook.
    pub fn svg(&self) -> &str {
        &self.svg
    }

    /// The width in pixels at its natural size, where text is 12 pixels high.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height in pixels at its natural size.
    pub fn height(&self) -> u32 {
        self.height
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.svg)
    }
}
