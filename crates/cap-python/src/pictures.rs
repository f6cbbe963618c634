//! Pictures: the bindings of `cap-plot`. A method that draws is named `plot`, or `plot_…`.

use std::path::PathBuf;

use cap_plot::Scale;
use pyo3::types::IntoPyDict;

use crate::bridge::prelude::*;
use crate::graphs::RauzyGraph;
use crate::sets::Diffraction;
use crate::wavelets::{Analysis, Basis, Sites};
use crate::words::Language;

library_failure!(cap_plot::Error);

/// How many tiles a picture of a set has, unless the caller says otherwise.
const TILES: Size = Size(13);

/// A finished picture: an SVG document that refers to no other file.
///
/// Jupyter shows it, and `save` writes it. The methods that draw are named `plot` or `plot_...`.
/// Those that show letters take `letters`, such as {"A": "L", "C": "S"}, for other names.
#[pyclass(frozen, get_all, module = "cutproj")]
pub(crate) struct Picture {
    /// The SVG document.
    svg: String,
    /// The width in pixels at its natural size.
    width: u32,
    /// The height in pixels at its natural size.
    height: u32,
}

value!(Picture, |this, py| Recipe::new::<Self>(py, (&this.svg, this.width, this.height)));

impl From<cap_plot::Picture> for Picture {
    fn from(picture: cap_plot::Picture) -> Self {
        Self { svg: picture.svg().to_owned(), width: picture.width(), height: picture.height() }
    }
}

impl Picture {
    /// Draws under [`run`], with the caller's names for the letters.
    pub(crate) fn draw(
        py: Python<'_>,
        letters: Option<LetterNames>,
        draw: impl FnOnce() -> cap_plot::Result<cap_plot::Picture> + Send,
    ) -> Result<Self> {
        run(py, || Ok(draw()?.with_letters(letters.unwrap_or_default().0).into()))
    }

    /// For a `_repr_svg_`: `None` where there is no picture, for which Jupyter shows the `repr`.
    fn if_possible(
        py: Python<'_>,
        draw: impl FnOnce() -> cap_plot::Result<cap_plot::Picture> + Send,
    ) -> Result<Option<String>> {
        run(py, || Ok(draw().ok().map(|picture| picture.svg().to_owned())))
    }
}

#[pymethods]
impl Picture {
    #[new]
    fn new(svg: String, width: u32, height: u32) -> Self {
        Self { svg, width, height }
    }

    /// Writes it to a file, whose name must end in ".svg".
    fn save(&self, py: Python<'_>, path: PathBuf) -> Result<()> {
        if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg")) {
            return Err(Failure::bad_input(format!(
                "a picture is SVG, so {} must end in .svg; convert the file with rsvg-convert or Inkscape",
                path.display()
            )));
        }
        let encoding = [("encoding", "utf-8")].into_py_dict(py)?;
        path.into_pyobject(py)?.call_method("write_text", (&self.svg,), Some(&encoding))?;
        Ok(())
    }

    /// For Jupyter.
    fn _repr_svg_(&self) -> &str {
        &self.svg
    }

    fn __str__(&self) -> &str {
        &self.svg
    }

    fn __repr__(&self) -> String {
        format!("<Picture of {} by {} pixels; see .svg and .save()>", self.width, self.height)
    }
}

fn start_or_zero(start: Option<Integer>) -> BigInt {
    start.map_or(BigInt::ZERO, |start| start.0)
}

#[pymethods]
impl CutProjectSet {
    /// Draws the lattice, the strip that the window cuts from it, and the projection of some tiles.
    #[pyo3(signature = (start = None, count = TILES, *, letters = None), text_signature = "($self, start=None, count=13, *, letters=None)")]
    fn plot_strip(
        &self,
        py: Python<'_>,
        start: Option<Integer>,
        count: Size,
        letters: Option<LetterNames>,
    ) -> Result<Picture> {
        Picture::draw(py, letters, || cap_plot::strip(&self.0, start_or_zero(start), count.0))
    }

    /// Draws some tiles with their letters, and under them the finer levels of a self-similar set.
    /// By default there are up to two `levels`, and `theta` is the least factor.
    #[pyo3(
        signature = (start = None, count = TILES, *, theta = None, levels = None, letters = None),
        text_signature = "($self, start=None, count=13, *, theta=None, levels=None, letters=None)"
    )]
    fn plot_tiling(
        &self,
        py: Python<'_>,
        start: Option<Integer>,
        count: Size,
        theta: Option<NumberOrEps>,
        levels: Option<Size>,
        letters: Option<LetterNames>,
    ) -> Result<Picture> {
        let theta = theta.map(|theta| self.number(py, theta)).transpose()?;
        let (start, levels) = (start_or_zero(start), levels.map(|levels| levels.0));
        Picture::draw(py, letters, || {
            cap_plot::tiling(&self.0, start, count.0, theta.as_ref(), levels)
        })
    }

    /// Draws the graph of the stepping function.
    #[pyo3(signature = (*, letters = None))]
    fn plot_exchange(&self, py: Python<'_>, letters: Option<LetterNames>) -> Result<Picture> {
        Picture::draw(py, letters, || cap_plot::exchange(&self.0))
    }

    /// Draws the distances for the window lengths of so many rungs on each side of this set's.
    #[pyo3(signature = (steps = Size(2), *, letters = None), text_signature = "($self, steps=2, *, letters=None)")]
    fn plot_ladder(
        &self,
        py: Python<'_>,
        steps: Size,
        letters: Option<LetterNames>,
    ) -> Result<Picture> {
        Picture::draw(py, letters, || cap_plot::ladder(&self.0, steps.0))
    }

    /// For Jupyter.
    fn _repr_svg_(&self, py: Python<'_>) -> Result<Option<String>> {
        Picture::if_possible(py, || cap_plot::tiling(&self.0, 0, TILES.0, None, Some(0)))
    }
}

#[pymethods]
impl Language {
    /// Draws the window lengths at which each factor of length n occurs.
    #[pyo3(signature = (n, *, letters = None))]
    fn plot_cases(&self, py: Python<'_>, n: Size, letters: Option<LetterNames>) -> Result<Picture> {
        Picture::draw(py, letters, || cap_plot::cases(&self.0, n.0))
    }
}

#[pymethods]
impl RauzyGraph {
    /// Draws it, laid out by its cycles, with its exact weights.
    #[pyo3(signature = (*, letters = None))]
    fn plot(&self, py: Python<'_>, letters: Option<LetterNames>) -> Result<Picture> {
        Picture::draw(py, letters, || cap_plot::rauzy(&self.0))
    }

    /// For Jupyter.
    fn _repr_svg_(&self, py: Python<'_>) -> Result<Option<String>> {
        Picture::if_possible(py, || cap_plot::rauzy(&self.0))
    }
}

#[pymethods]
impl Diffraction {
    /// Draws the `peaks` as stems, on a "linear" or a "log" scale.
    #[pyo3(signature = (k, min_intensity, *, scale = "linear"))]
    fn plot(
        &self,
        py: Python<'_>,
        k: IntervalLike,
        min_intensity: f64,
        scale: &str,
    ) -> Result<Picture> {
        let scale =
            choice("the scale", scale, &[("linear", Scale::Linear), ("log", Scale::Logarithmic)])?;
        let range = self.set.interval(py, k)?;
        let ends = [range.left().clone(), range.right().clone()];
        Picture::draw(py, None, || {
            let peaks = self.pattern.peaks(&range, min_intensity)?;
            cap_plot::diffraction(&self.set.0, &peaks, &ends, min_intensity, scale)
        })
    }
}

#[pymethods]
impl Basis {
    /// Draws the most frequent scaling functions and mother wavelets, each over its tiles.
    #[pyo3(signature = (*, letters = None))]
    fn plot(&self, py: Python<'_>, letters: Option<LetterNames>) -> Result<Picture> {
        Picture::draw(py, letters, || cap_plot::wavelets(&self.hierarchy.0, self.order()))
    }
}

#[pymethods]
impl Analysis {
    /// Draws the scalogram: the signal, and its details by place and level.
    ///
    /// >>> "A signal of 100 samples" in cp.analyze(np.arange(100) >= 60).plot().svg
    /// True
    fn plot(&self, py: Python<'_>) -> Result<Picture> {
        Picture::draw(py, None, || cap_plot::scalogram(&self.0))
    }
}

/// Draws a denoised signal as a curve over its samples y. x is as for `denoise`.
#[pyfunction]
#[pyo3(signature = (y, denoised, x = None, *, x_name = "x"))]
pub(crate) fn plot_denoised(
    py: Python<'_>,
    y: Floats,
    denoised: Floats,
    x: Option<Sites>,
    x_name: &str,
) -> Result<Picture> {
    let rows =
        || Sites { origin: 0.into(), offsets: (0..y.0.len()).map(|row| row as f64).collect() };
    let x = x.unwrap_or_else(rows);
    Picture::draw(py, None, || cap_plot::denoised(&x.origin, &x.offsets, &y.0, &denoised.0, x_name))
}
