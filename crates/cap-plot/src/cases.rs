//! Which factors of length n occur at which window lengths: the paper's figure `f:mnozinaD`.

use std::collections::BTreeMap;

use cap_words::{Language, Letter};

use crate::axis::{AXIS_HEIGHT, Axis};
use crate::canvas::{Anchor, Canvas, INK, LINE_HEIGHT, MARGIN, WIDTH, colour};
use crate::limits::{MAX_CASES_FACTORS, MAX_CASES_LENGTH};
use crate::{Error, label};
use crate::{Picture, Result};

const ROW_HEIGHT: f64 = 17.0;
const LETTER_WIDTH: f64 = 11.0;
const ADVICE: &str = "draw shorter factors, or list the cases";

/// Draws, for each factor of length n, the window lengths at which it occurs. The lengths Dₙ at
/// which the factors change are dashed. They range over the set's own rung of the ladder.
///
/// # Errors
/// If n exceeds [`MAX_CASES_LENGTH`], or there are more than [`MAX_CASES_FACTORS`] factors.
///
/// ```
/// use cap_plot::{Language, Preset};
///
/// let picture = cap_plot::cases(&Language::new(&Preset::Fibonacci.set())?, 4)?;
/// assert!(picture.svg().contains("ℓ₁ = 3−√5"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn cases(language: &Language, n: usize) -> Result<Picture> {
    if n > MAX_CASES_LENGTH {
        return Err(Error::limit("the length of a picture's factors", MAX_CASES_LENGTH, ADVICE));
    }
    let cases = language.cases(n)?;
    // A factor's lengths form an interval, so its first and last case tell them.
    let mut rows: BTreeMap<Vec<Letter>, [usize; 2]> = BTreeMap::new();
    for (place, case) in cases.iter().enumerate() {
        for word in case.language().factors(n)?.words() {
            rows.entry(word.to_vec()).or_insert([place; 2])[1] = place;
        }
    }
    if rows.len() > MAX_CASES_FACTORS {
        return Err(Error::limit("the factors in a picture", MAX_CASES_FACTORS, ADVICE));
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
        let x = axis.at(length)?;
        let name = label::indexed('ℓ', k);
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
            canvas.label([x, y], Anchor::Middle, &label::letter(letter));
        }
        canvas.line(&[[ends[first][0], y], [ends[last][1], y]], INK, 2.0);
        canvas.dot([ends[first][0], y], 3.0, INK, cases[first].is_single());
        canvas.dot([ends[last][1], y], 3.0, INK, cases[last].is_single());
    }
    canvas.notes(notes);
    Ok(canvas.finish())
}
