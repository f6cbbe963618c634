//! Scaling functions and mother wavelets, each over its tiles.

use cap_wavelet::{Basis, Hierarchy, Real, Spline, Word};

use crate::axis::{AXIS_HEIGHT, Axis};
use crate::canvas::{Anchor, Canvas, GREY, INK, LINE_HEIGHT, WIDTH, colour, text_width};
use crate::label;
use crate::tiles::is_sparse;
use crate::{Picture, Result};

/// Of each kind, the most frequent so many are drawn.
const MAX_PANELS: usize = 12;
const COLUMNS: usize = 2;
const HEIGHT: f64 = 110.0;
const PANEL_WIDTH: f64 = WIDTH / COLUMNS as f64;
const SAMPLES: usize = 160;

struct Panel<'a> {
    word: &'a Word,
    frequency: &'a Real,
    spline: &'a Spline,
    /// Which knots are new at the finer level.
    new: &'a [bool],
}

impl Panel<'_> {
    fn draw(&self, canvas: &mut Canvas, left: f64, top: f64) -> Result<()> {
        let right = left + PANEL_WIDTH - 22.0;
        let left = left + 66.0;
        let bottom = top + HEIGHT;
        let knots = self.spline.basis().knots();
        let end = knots[knots.len() - 1];
        // Both sides of each knot are sampled, so that corners and jumps are sharp.
        let sides = knots
            .iter()
            .filter(|_| is_sparse(knots.len(), right - left))
            .flat_map(|&knot| [knot.next_down(), knot.next_up()]);
        let mut sites: Vec<f64> = sides
            .chain(
                (1..SAMPLES)
                    .map(|k| end * k as f64 / SAMPLES as f64)
                    .filter(|_| self.spline.basis().order() > 2 || knots.len() > SAMPLES / 2),
            )
            .collect();
        sites.sort_by(f64::total_cmp);
        let values = self.spline.values(&sites);
        let range =
            [f64::min, f64::max].map(|extreme| 1.1 * values.iter().copied().fold(0.0, extreme));
        let across = Axis::of_floats([0.0, end], [left, right], "x")?;
        let up = Axis::of_floats(range, [bottom - 10.0, top], "")?;
        across.draw_below(canvas, bottom);
        up.draw_left(canvas, left - 6.0);
        let zero = up.at_float(0.0)?;
        canvas.line(&across.ends.map(|x| [x, zero]), GREY, 0.7);
        let curve =
            sites.iter().zip(values).map(|(&x, y)| Ok([across.at_float(x)?, up.at_float(y)?]));
        canvas.line(&curve.collect::<Result<Vec<_>>>()?, INK, 1.5);

        let marks = knots
            .iter()
            .map(|&knot| Ok([across.at_float(knot)?, bottom - 4.0]))
            .collect::<Result<Vec<_>>>()?;
        marks
            .windows(2)
            .zip(self.word.iter())
            .for_each(|(pair, &letter)| canvas.line(pair, colour(letter), 6.0));
        for (k, &mark) in
            marks.iter().enumerate().filter(|_| is_sparse(3 * marks.len(), right - left))
        {
            canvas.dot(mark, 2.2, INK, self.new.get(k) != Some(&true));
        }
        let frequency = label::equation("frequency", self.frequency)?;
        let titles = [
            format!("{}, {frequency}", label::word(self.word)),
            format!("{} letters, {frequency}", self.word.len()),
            format!("{} letters", self.word.len()),
        ];
        if let Some(title) = titles.iter().find(|title| text_width(title) < PANEL_WIDTH - 50.0) {
            canvas.label([left - 30.0, top - LINE_HEIGHT], Anchor::Start, title);
        }
        Ok(())
    }
}

fn section(canvas: &mut Canvas, name: &str, mut panels: Vec<Panel<'_>>) -> Result<()> {
    let mut heading = vec![format!("{name}: {}", panels.len())];
    if panels.len() > MAX_PANELS {
        cap_arith::sort_by_real(&mut panels, |panel| panel.frequency)?;
        panels = panels.into_iter().rev().take(MAX_PANELS).collect();
        heading.push(format!("the {MAX_PANELS} most frequent are drawn"));
    }
    canvas.band(8.0);
    canvas.notes(heading);
    for row in panels.chunks(COLUMNS) {
        let top = canvas.band(30.0 + HEIGHT + AXIS_HEIGHT) + 30.0;
        for (column, panel) in row.iter().enumerate() {
            panel.draw(canvas, PANEL_WIDTH * column as f64, top)?;
        }
    }
    Ok(())
}

/// Draws the scaling functions and the mother wavelets of an order, each over its tiles. Of each
/// kind, the 12 most frequent are drawn.
///
/// # Errors
/// If the order is not from 1 to 8, or the basis is past one of the limits in
/// [`cap_wavelet::limits`].
///
/// ```
/// use cap_plot::{Hierarchy, Preset};
///
/// let hierarchy = Hierarchy::scaled(&Preset::Fibonacci.set().least_nesting()?, 1)?;
/// let picture = cap_plot::wavelets(&hierarchy, 2)?;
/// assert!(picture.svg().contains("Scaling functions: 3"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn wavelets(hierarchy: &Hierarchy, order: usize) -> Result<Picture> {
    let set = hierarchy.set();
    let basis = Basis::new(hierarchy, order)?;
    let functions = basis.scaling_functions()?;
    let wavelets = basis.wavelets()?;
    let mut canvas = Canvas::new(
        WIDTH,
        &format!("Splines of order {order} over their tiles; a hollow knot is new"),
        set,
    )?;
    let theta = hierarchy.theta().map(|theta| label::equation("θ", &theta.into()));
    let coarse = hierarchy
        .windows()
        .and_then(|mut windows| windows.pop())
        .map(|window| Ok(format!("coarse window {}", label::interval(&window)?)));
    let letters = cap_sets::Letter::ALL.into_iter().filter(|letter| {
        set.alphabet().contains(letter) || functions.iter().any(|f| f.word().contains(letter))
    });
    canvas.legend(
        letters
            .map(|letter| (Some(colour(letter)), label::letter(letter)))
            .chain(theta.or(coarse).transpose()?.map(|text| (None, text))),
    );
    let panels = functions.iter().map(|f| Panel {
        word: f.word(),
        frequency: f.frequency(),
        spline: f.spline(),
        new: &[],
    });
    section(&mut canvas, "Scaling functions", panels.collect())?;
    let panels = wavelets.iter().map(|w| Panel {
        word: w.word(),
        frequency: w.frequency(),
        spline: w.spline(),
        new: w.new_knots(),
    });
    section(&mut canvas, "Mother wavelets", panels.collect())?;
    Ok(canvas.finish())
}
