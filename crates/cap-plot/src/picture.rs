//! A finished picture.

use std::fmt;

use cap_sets::{Letter, LetterNames};

use crate::label::LETTER_MARKS;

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
    svg: String,
    /// The same, with marks in place of the letters.
    template: String,
    width: u32,
    height: u32,
}

impl Picture {
    pub(crate) fn new(template: String, width: u32, height: u32) -> Self {
        Self { svg: String::new(), template, width, height }.with_letters(LetterNames::default())
    }

    /// The same picture, with other names for A, B and C. Their colours stay.
    ///
    /// ```
    /// let picture = cap_plot::strip(&cap_plot::Preset::FibonacciTau.set(), 0, 8)?;
    /// assert!(picture.with_letters("A=S,C=L".parse()?).svg().contains("S = 1"));
    /// # Ok::<(), cap_plot::Error>(())
    /// ```
    #[must_use]
    pub fn with_letters(mut self, names: LetterNames) -> Self {
        let named = |character| match LETTER_MARKS.iter().position(|&mark| mark == character) {
            Some(place) => names.name(Letter::ALL[place]),
            None => character,
        };
        self.svg = self.template.chars().map(named).collect();
        self
    }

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
