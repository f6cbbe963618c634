//! The ladder: a row for each window length with two distances, and one for the lengths between.

use cap_arith::Real;
use cap_sets::{CutProjectSet, Letter, Rung};

use crate::axis::{AXIS_HEIGHT, Axis};
use crate::canvas::{Anchor, Canvas, INK, MARGIN, PALE, WIDTH, colour, text_width};
use crate::limits::MAX_LADDER_STEPS;
use crate::{Error, label};
use crate::{Picture, Result};

const BAR_HEIGHT: f64 = 15.0;
const BARS_WIDTH: f64 = 340.0;

/// The distances at one window length, or just below it.
struct Row {
    name: String,
    is_the_sets_own: bool,
    bars: Vec<Bar>,
}

struct Bar {
    letter: Letter,
    distance: Real,
    label: String,
}

/// The rows from the longest window down. The rungs come shortest first, with the set's own in the
/// middle.
fn rows(set: &CutProjectSet, rungs: &[Rung]) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for (place, rung) in rungs.iter().enumerate().rev() {
        let distances =
            [rung.delta1(), &rung.sum(), rung.delta2()].map(|step| step.value().clone());
        let bar = |&letter: &Letter| {
            let distance = distances[letter.index()].clone();
            Ok(Bar { letter, label: label::equation(&label::letter(letter), &distance)?, distance })
        };
        for (name, letters) in [
            (label::equation("ℓ", &rung.length())?, &[Letter::A, Letter::C][..]),
            ("just below".to_owned(), &Letter::ALL),
        ] {
            rows.push(Row {
                name,
                is_the_sets_own: place == rungs.len() / 2 && letters == set.alphabet(),
                bars: letters.iter().map(bar).collect::<Result<_>>()?,
            });
        }
    }
    Ok(rows)
}

/// Draws the distances as bars, for the window lengths with two distances and for those between.
/// It has so many rungs on each side of the set's own, whose row is shaded.
///
/// # Errors
/// If there are more than [`MAX_LADDER_STEPS`] steps, or a comparison is undecided.
///
/// ```
/// let picture = cap_plot::ladder(&cap_plot::Preset::Fibonacci.set(), 1)?;
/// assert!(picture.svg().contains("ℓ = (1+√5)/2"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn ladder(set: &CutProjectSet, steps: usize) -> Result<Picture> {
    if steps > MAX_LADDER_STEPS {
        return Err(Error::limit("the rungs on each side", MAX_LADDER_STEPS, "draw fewer"));
    }
    let rungs = set.ladder(steps)?;
    let rows = rows(set, &rungs)?;
    let left = 2.0 * MARGIN + rows.iter().map(|row| text_width(&row.name)).fold(0.0, f64::max);
    let bars = rows.iter().flat_map(|row| &row.bars);
    let widest = bars.map(|bar| text_width(&bar.label)).fold(0.0, f64::max);
    let width = WIDTH.max(left + BARS_WIDTH + widest + 2.0 * MARGIN);
    let right = width - widest - 2.0 * MARGIN;
    let mut canvas = Canvas::new(
        width,
        "The distances as the window's length ℓ falls; this window's row is shaded",
        set,
    )?;
    let axis = Axis::new(
        [0.into(), rungs[0].sum().value().clone()],
        [left, right],
        "distance",
        (&0.into(), "0"),
    )?;
    canvas.band(8.0);
    for Row { name, is_the_sets_own, bars } in rows {
        let height = BAR_HEIGHT * bars.len() as f64 + 10.0;
        let top = canvas.band(height);
        if is_the_sets_own {
            canvas.rectangle([MARGIN / 2.0, top], [width - MARGIN / 2.0, top + height], PALE);
        }
        canvas.label([left - MARGIN, top + height / 2.0], Anchor::End, &name);
        canvas.line(&[[left, top], [left, top + height]], INK, 1.0);
        for (place, bar) in (0..).zip(bars) {
            let x = axis.at(&bar.distance)?.max(left + 1.0);
            let y = top + 5.0 + BAR_HEIGHT * (f64::from(place) + 0.5);
            canvas.line(&[[left, y], [x, y]], colour(bar.letter), 9.0);
            canvas.label([x + 6.0, y], Anchor::Start, &bar.label);
        }
    }
    let y = canvas.band(AXIS_HEIGHT);
    axis.draw_below(&mut canvas, y);
    Ok(canvas.finish())
}
