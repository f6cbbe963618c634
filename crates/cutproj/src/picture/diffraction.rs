//! A diffraction pattern, as a stem for each peak.

use std::collections::BTreeMap;

use cap_arith::Real;
use cap_sets::{CutProjectSet, Peak};

use super::axis::{AXIS_HEIGHT, AXIS_WIDTH, Axis};
use super::canvas::{Anchor, Canvas, INK, LINE_HEIGHT, WIDTH};
use crate::failure::Result;

const HEIGHT: f64 = 300.0;
/// Of the peaks in so narrow a column, only the strongest could be seen.
const COLUMN_WIDTH: f64 = 0.5;
const LABELLED: usize = 12;

pub(crate) fn draw(
    set: &CutProjectSet,
    peaks: &[Peak],
    [low, high]: [Real; 2],
    least: f64,
    is_logarithmic: bool,
) -> Result<Canvas> {
    let mut canvas = Canvas::new(
        WIDTH,
        "Bragg peaks at k = (q − pε)/(η − ε), the strongest marked (p, q)",
        set,
    )?;
    canvas.band(LINE_HEIGHT + 10.0);
    let top = canvas.band(HEIGHT + AXIS_HEIGHT);
    let margin = if low == high { 1.into() } else { ((&high - &low) / 40)? };
    let across = Axis::new(
        [&low - &margin, high + margin],
        [AXIS_WIDTH, WIDTH - 30.0],
        "k",
        (&low, "its least"),
    )?;
    let height = |intensity: f64| if is_logarithmic { intensity.log10() } else { intensity };
    let (floor, title) = if is_logarithmic {
        ((least / 2.0).log10(), "log₁₀ intensity")
    } else {
        (0.0, "intensity")
    };
    let strongest = height(peaks.iter().map(Peak::intensity).fold(least, f64::max));
    let up = Axis::of_floats(
        [floor, strongest + 0.1 * (strongest - floor)],
        [top + HEIGHT, top],
        title,
    )?;
    across.draw_below(&mut canvas, top + HEIGHT);
    up.draw_left(&mut canvas, AXIS_WIDTH);

    let mut columns: BTreeMap<i64, (f64, &Peak)> = BTreeMap::new();
    for peak in peaks {
        let x = across.at(&peak.k())?;
        let kept = columns.entry((x / COLUMN_WIDTH) as i64).or_insert((x, peak));
        if peak.intensity() > kept.1.intensity() {
            *kept = (x, peak);
        }
    }
    let mut stems = Vec::new();
    for &(x, peak) in columns.values() {
        let y = up.at_float(height(peak.intensity()))?;
        canvas.line(&[[x, top + HEIGHT], [x, y]], INK, 1.2);
        canvas.reserve([[x - 1.0, y], [x + 1.0, top + HEIGHT]]);
        stems.push((y, x, peak));
    }
    canvas.reserve([[AXIS_WIDTH - 1.0, top], [AXIS_WIDTH + 1.0, top + HEIGHT]]);
    stems.sort_by(|x, y| x.0.total_cmp(&y.0));
    for (y, x, peak) in stems.into_iter().take(LABELLED) {
        let places =
            [Anchor::Middle, Anchor::Start, Anchor::End].map(|anchor| ([x, y - 9.0], anchor));
        canvas.label_at_any(
            places,
            &format!("({}, {})", peak.p(), peak.q()).replace('-', "−"),
            INK,
        );
    }
    let thinned = (columns.len() < peaks.len())
        .then(|| format!("{} hidden by stronger ones", peaks.len() - columns.len()));
    canvas.notes(
        [format!("{} peaks of intensity {least:e} or more", peaks.len())]
            .into_iter()
            .chain(thinned),
    );
    Ok(canvas)
}
