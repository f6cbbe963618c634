//! A signal over the sizes of its details, by position and level.

use cap_wavelet::Contents;

use crate::axis::{AXIS_HEIGHT, AXIS_WIDTH, Axis};
use crate::canvas::{Anchor, Canvas, INK, LINE_HEIGHT, WIDTH};
use crate::signal::{COLUMN_WIDTH, COLUMNS, Columns, RIGHT, extremes};
use crate::{Picture, Result};

const SIGNAL_HEIGHT: f64 = 110.0;
const ROW_HEIGHT: f64 = 28.0;
/// The sizes of the shades fall by this many powers of ten.
const DECADES: f64 = 4.0;
const SHADES: usize = 16;

/// One hue, from white to dark, which no letter has and which prints in grey.
fn shade(step: usize) -> String {
    let channel = |dark: f64| (255.0 + (dark - 255.0) * step as f64 / (SHADES - 1) as f64) as u8;
    format!("#{:02x}{:02x}{:02x}", channel(63.0), channel(0.0), channel(90.0))
}

/// The largest size in each column. A column without a wavelet takes that of the nearest one.
fn column_sizes(centres: &[f64], details: &[f64]) -> Vec<f64> {
    let mut sizes = vec![0.0; COLUMNS];
    let mut nearest = 0;
    for (column, size) in sizes.iter_mut().enumerate() {
        let distance = |k: usize| (centres[k] - column as f64 - 0.5).abs();
        while nearest + 1 < centres.len() && distance(nearest + 1) <= distance(nearest) {
            nearest += 1;
        }
        *size = details[nearest].abs();
    }
    for (centre, detail) in centres.iter().zip(details) {
        let size = &mut sizes[(*centre as usize).min(COLUMNS - 1)];
        *size = detail.abs().max(*size);
    }
    sizes
}

/// Draws an analysed signal, and under it the sizes of its details by position and level, over four
/// powers of ten. A column of pixels shows the extremes of the samples in it, and the largest detail.
///
/// # Errors
/// If memory runs out, or it is cancelled.
///
/// ```
/// use cap_plot::wavelet::{Options, analyze};
///
/// let step: Vec<f64> = (0..100).map(|n| f64::from(n >= 60)).collect();
/// let picture = cap_plot::scalogram(&analyze(&step, None, &Options::new())?.into())?;
/// assert!(picture.svg().contains("A signal of 100 samples") && picture.svg().contains("level 4"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn scalogram(contents: &Contents) -> Result<Picture> {
    let (sites, details, order) =
        (contents.sites(), contents.coefficients().details(), contents.order());
    let title =
        format!("A signal of {} samples, and its wavelet details of order {order}", sites.len());
    let mut canvas = match contents.record() {
        Some(record) => Canvas::new(WIDTH, &title, record.hierarchy().set())?,
        None => Canvas::titled(WIDTH, &title),
    };
    let (origin, values) = (&contents.origin()?, &contents.synthesize()?);
    let columns = Columns::spanning(sites);

    canvas.band(LINE_HEIGHT + 10.0);
    let top = canvas.band(SIGNAL_HEIGHT + 12.0);
    let up = Axis::of_floats(extremes(values), [top + SIGNAL_HEIGHT, top], "y")?;
    up.draw_left(&mut canvas, AXIS_WIDTH);
    let curve = columns.curve(sites, values, &up)?;
    canvas.line(&curve, INK, 0.8);

    let largest =
        details.iter().flatten().fold(f64::MIN_POSITIVE, |all, x| all.max(x.abs())).log10();
    let step = |size: &f64| {
        (((size.log10() - largest) / DECADES + 1.0) * SHADES as f64).clamp(0.0, (SHADES - 1) as f64)
            as usize
    };
    for (level, details) in details.iter().enumerate() {
        let top = canvas.band(ROW_HEIGHT);
        let mut x = AXIS_WIDTH;
        canvas.label(
            [AXIS_WIDTH - 7.0, top + ROW_HEIGHT / 2.0],
            Anchor::End,
            &format!("level {}", level + 1),
        );
        let centres: Vec<f64> =
            contents.centres(level)?.into_iter().map(|x| columns.of(x)).collect();
        for run in column_sizes(&centres, details).chunk_by(|x, y| step(x) == step(y)) {
            // Reaching under the next cell leaves no seam.
            let end = x + COLUMN_WIDTH * run.len() as f64;
            canvas.rectangle(
                [x, top],
                [(end + 0.6).min(RIGHT), top + ROW_HEIGHT - 1.0],
                &shade(step(&run[0])),
            );
            x = end;
        }
    }
    let y = canvas.band(AXIS_HEIGHT + 8.0);
    columns.axis(origin, "x")?.draw_below(&mut canvas, y);

    let top = canvas.band(12.0 + AXIS_HEIGHT);
    for step in 0..SHADES {
        let x = AXIS_WIDTH + 20.0 * step as f64;
        canvas.rectangle([x, top], [x + 20.0, top + 12.0], &shade(step));
    }
    Axis::of_floats(
        [largest - DECADES, largest],
        [AXIS_WIDTH, AXIS_WIDTH + 20.0 * SHADES as f64],
        "log₁₀ |detail|",
    )?
    .draw_below(&mut canvas, top + 12.0);
    Ok(canvas.finish())
}
