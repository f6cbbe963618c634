//! The graph of the stepping function.

use cap_arith::{End, Real};
use cap_sets::CutProjectSet;

use crate::axis::{AXIS_HEIGHT, AXIS_WIDTH, Axis};
use crate::canvas::{Anchor, Canvas, GREY, INK, LINE_HEIGHT, colour};
use crate::label;
use crate::{Picture, Result};

const SIDE: f64 = 420.0;

/// Draws the graph of the stepping function f on the window, with a piece for each letter.
///
/// # Errors
/// If the window is singular.
///
/// ```
/// let picture = cap_plot::exchange(&cap_plot::Preset::Fibonacci.set())?;
/// assert!(picture.svg().contains("δ = (√5−1)/2"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn exchange(set: &CutProjectSet) -> Result<Picture> {
    let map = set.stepping_function()?;
    let window = map.window();
    let mut canvas =
        Canvas::new(SIDE + 200.0, "The stepping function f, from each star to the next", set)?;
    canvas.band(2.0 * LINE_HEIGHT + 8.0);
    let top = canvas.band(SIDE + AXIS_HEIGHT);
    let bottom = top + SIDE;
    let left = AXIS_WIDTH + 20.0;
    let right = left + SIDE;
    let axis = |ends: [f64; 2], title: &str| {
        Axis::new(
            [window.left().clone(), window.right().clone()],
            ends,
            title,
            (window.left(), "c"),
        )
    };
    let across = axis([left, right], "y")?;
    let up = axis([bottom, top], "f(y)")?;
    across.draw_below(&mut canvas, bottom);
    up.draw_left(&mut canvas, left);
    canvas.line(&[[left, top], [right, top], [right, bottom]], GREY, 0.7);
    canvas.dashed(&[[left, bottom], [right, top]]);

    let names: &[&str] = if map.is_rotation() { &["δ"] } else { &["δ₁", "δ₂"] };
    let mut notes = vec![label::equation("c", window.left())?];
    for (name, cut) in names.iter().zip(map.discontinuities()) {
        let x = across.at(cut)?;
        canvas.dashed(&[[x, top], [x, bottom]]);
        canvas.label_at_any(
            [Anchor::Middle, Anchor::Start, Anchor::End]
                .into_iter()
                .flat_map(|anchor| [9.0, 25.0].map(|rise| ([x, top - rise], anchor))),
            name,
            INK,
        );
        notes.push(label::equation(name, cut)?);
    }
    let mut legend = Vec::new();
    for (letter, piece) in
        set.alphabet().iter().filter_map(|&letter| Some((letter, map.piece(letter)?)))
    {
        let at = |y: &Real| -> Result<_> { Ok([across.at(y)?, up.at(&(y + map.shift(letter)))?]) };
        let ends = [at(piece.left())?, at(piece.right())?];
        canvas.line(&ends, colour(letter), 3.0);
        let closed = usize::from(piece.ends().0 == End::Open);
        canvas.dot(ends[1 - closed], 3.5, colour(letter), false);
        canvas.dot(ends[closed], 3.5, colour(letter), true);
        let [x, y] = [0, 1].map(|k| (ends[0][k] + ends[1][k]) / 2.0);
        let inside = [-12.0, 12.0]
            .map(|shift| [x + shift, y + shift])
            .into_iter()
            .filter(|[x, y]| (left + 6.0..right).contains(x) && (top..bottom - 6.0).contains(y));
        canvas.label_at_any(inside.map(|at| (at, Anchor::Middle)), &label::letter(letter), INK);
        legend.push((
            Some(colour(letter)),
            label::equation(&format!("{}: f(y) − y", label::letter(letter)), map.shift(letter))?,
        ));
    }
    notes.push(label::equation("d", window.right())?);
    canvas.legend(legend);
    canvas.notes(notes);
    Ok(canvas.finish())
}
