//! Which factors of length n occur at which window lengths: the paper's figure `f:mnozinaD`.

use std::collections::BTreeMap;

use cap_words::{Language, Letter};

use super::axis::{AXIS_HEIGHT, Axis};
use super::canvas::{Anchor, Canvas, INK, LINE_HEIGHT, MARGIN, WIDTH, colour};
use super::{label, too_dense};
use crate::failure::Result;

pub(crate) const MAX_LENGTH: usize = 16;
const MAX_ROWS: usize = 120;
const ROW_HEIGHT: f64 = 17.0;
const LETTER_WIDTH: f64 = 11.0;

pub(crate) fn draw(language: &Language, n: usize) -> Result<Canvas> {
    let cases = language.cases(n)?;
    // A factor's lengths form an interval, so its first and last case tell them.
    let mut rows: BTreeMap<Vec<Letter>, [usize; 2]> = BTreeMap::new();
    for (place, case) in cases.iter().enumerate() {
        for word in case.language().factors(n)?.words() {
            rows.entry(word.to_vec()).or_insert([place; 2])[1] = place;
        }
    }
    if rows.len() > MAX_ROWS {
        return Err(too_dense("factors", MAX_ROWS, "lower -n, or list them with `cutproj cases`"));
    }
    let title = format!(
        "The factors of length {n} for each window length ℓ, with {} dashed",
        label::indexed('D', n)
    );
    let mut canvas = Canvas::new(WIDTH, &title, language.set())?;
    canvas.band(2.0 * LINE_HEIGHT + 4.0);
    let height = ROW_HEIGHT * rows.len() as f64 + 6.0;
    let top = canvas.band(height + AXIS_HEIGHT);
    let range = [cases[0].lengths()[0].clone(), cases[cases.len() - 1].lengths()[1].clone()];
    let axis = Axis::new(
        range.clone(),
        [LETTER_WIDTH * n as f64 + 3.0 * MARGIN, WIDTH - 30.0],
        "ℓ",
        (&range[0], "ℓ₀"),
    )?;
    axis.draw_below(&mut canvas, top + height);

    let mut notes = Vec::new();
    let singles = cases.iter().filter(|case| case.is_single()).map(|case| &case.lengths()[0]);
    for (k, length) in std::iter::once(&range[0]).chain(singles).enumerate() {
        let (x, name) = (axis.at(length)?, label::indexed('ℓ', k));
        if k > 0 {
            canvas.dashed(&[[x, top], [x, top + height]]);
        }
        canvas.label_at_any([9.0, 25.0].map(|rise| ([x, top - rise], Anchor::Middle)), &name, INK);
        notes.push(label::equation(&name, length)?);
    }
    let ends =
        cases.iter().map(|case| Ok([axis.at(&case.lengths()[0])?, axis.at(&case.lengths()[1])?]));
    let ends = ends.collect::<Result<Vec<_>>>()?;
    for ((word, &[first, last]), row) in rows.iter().zip(0..) {
        let y = top + ROW_HEIGHT * (f64::from(row) + 0.5);
        for (&letter, k) in word.iter().zip(0..) {
            let x = MARGIN + LETTER_WIDTH * (f64::from(k) + 0.5);
            canvas.line(&[[x - 5.0, y + 7.0], [x + 5.0, y + 7.0]], colour(letter), 2.0);
            canvas.label([x, y], Anchor::Middle, &letter.to_string());
        }
        canvas.line(&[[ends[first][0], y], [ends[last][1], y]], INK, 2.0);
        canvas.dot([ends[first][0], y], 3.0, INK, cases[first].is_single());
        canvas.dot([ends[last][1], y], 3.0, INK, cases[last].is_single());
    }
    canvas.notes(notes);
    Ok(canvas)
}
