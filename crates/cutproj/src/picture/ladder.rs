//! The ladder: a row for each window length with two distances, and one for the lengths between.

use cap_arith::Real;
use cap_sets::{CutProjectSet, Letter, Rung};

use super::axis::{AXIS_HEIGHT, Axis};
use super::canvas::{Anchor, Canvas, INK, MARGIN, PALE, WIDTH, colour, text_width};
use super::label;
use crate::failure::Result;

const BAR_HEIGHT: f64 = 15.0;
const BARS_WIDTH: f64 = 340.0;

/// The rungs come shortest first, with the set's own in the middle.
pub(crate) fn draw(set: &CutProjectSet, rungs: &[Rung]) -> Result<Canvas> {
    let mut rows = Vec::new();
    for (place, rung) in rungs.iter().enumerate().rev() {
        let distances = [
            rung.delta1().value().clone(),
            rung.sum().value().clone(),
            rung.delta2().value().clone(),
        ];
        for (name, letters) in [
            (label::equation("ℓ", &rung.length())?, &[Letter::A, Letter::C][..]),
            ("just below".to_owned(), &Letter::ALL),
        ] {
            let bar = |&letter: &Letter| -> Result<(Letter, Real, String)> {
                let distance = &distances[letter.index()];
                Ok((letter, distance.clone(), label::equation(&letter.to_string(), distance)?))
            };
            let is_here = place == rungs.len() / 2 && letters == set.alphabet();
            rows.push((name, is_here, letters.iter().map(bar).collect::<Result<Vec<_>>>()?));
        }
    }
    let left = 2.0 * MARGIN + rows.iter().map(|row| text_width(&row.0)).fold(0.0, f64::max);
    let widest =
        rows.iter().flat_map(|row| &row.2).map(|bar| text_width(&bar.2)).fold(0.0, f64::max);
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
    for (name, is_here, bars) in rows {
        let height = BAR_HEIGHT * bars.len() as f64 + 10.0;
        let top = canvas.band(height);
        if is_here {
            canvas.rectangle([MARGIN / 2.0, top], [width - MARGIN / 2.0, top + height], PALE);
        }
        canvas.label([left - MARGIN, top + height / 2.0], Anchor::End, &name);
        canvas.line(&[[left, top], [left, top + height]], INK, 1.0);
        for ((letter, distance, text), k) in bars.into_iter().zip(0..) {
            let (x, y) = (
                axis.at(&distance)?.max(left + 1.0),
                top + 5.0 + BAR_HEIGHT * (f64::from(k) + 0.5),
            );
            canvas.line(&[[left, y], [x, y]], colour(letter), 9.0);
            canvas.label([x + 6.0, y], Anchor::Start, &text);
        }
    }
    let y = canvas.band(AXIS_HEIGHT);
    axis.draw_below(&mut canvas, y);
    Ok(canvas)
}
