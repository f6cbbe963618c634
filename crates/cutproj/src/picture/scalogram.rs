//! A signal over the sizes of its details, by position and level.

use cap_wavelet::Record;

use super::axis::{AXIS_HEIGHT, AXIS_WIDTH, Axis, real};
use super::canvas::{Anchor, Canvas, INK, LINE_HEIGHT, WIDTH};
use super::label;
use crate::failure::Result;

/// A column shows the extremes of the samples in it, and the largest of the details.
const COLUMNS: usize = 347;
const SIGNAL_HEIGHT: f64 = 110.0;
const ROW_HEIGHT: f64 = 28.0;
const RIGHT: f64 = WIDTH - 30.0;
const COLUMN_WIDTH: f64 = (RIGHT - AXIS_WIDTH) / COLUMNS as f64;
/// The sizes of the shades fall by this many powers of ten.
const DECADES: f64 = 4.0;
const SHADES: usize = 16;

/// One hue, from white to dark, which no letter has and which prints in grey.
fn shade(step: usize) -> String {
    let channel = |dark: f64| (255.0 + (dark - 255.0) * step as f64 / (SHADES - 1) as f64) as u8;
    format!("#{:02x}{:02x}{:02x}", channel(63.0), channel(0.0), channel(90.0))
}

/// The largest size in each column. A column without a wavelet takes that of the nearest one.
fn columns(centres: &[f64], details: &[f64]) -> Vec<f64> {
    let (mut sizes, mut nearest) = (vec![0.0; COLUMNS], 0);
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

pub(crate) fn draw(record: &Record) -> Result<Canvas> {
    let (plan, details) = (record.plan(), record.coefficients().details());
    let (values, origin) = (plan.synthesize(record.coefficients())?, plan.origin()?);
    let title = format!(
        "A signal of {} samples, and its wavelet details of order {}",
        values.len(),
        plan.order()
    );
    let mut canvas = Canvas::new(WIDTH, &title, record.hierarchy().set())?;
    let extremes = |numbers: &[f64]| {
        [f64::min, f64::max].map(|extreme| numbers.iter().copied().reduce(extreme).unwrap_or(0.0))
    };
    let [first, last] = extremes(plan.sites());
    let column = |x: f64| (x - first) / (last - first) * COLUMNS as f64;

    canvas.band(LINE_HEIGHT + 10.0);
    let top = canvas.band(SIGNAL_HEIGHT + 12.0);
    let up = Axis::of_floats(extremes(&values), [top + SIGNAL_HEIGHT, top], "y")?;
    up.draw_left(&mut canvas, AXIS_WIDTH);
    let mut samples: Vec<(f64, f64)> =
        plan.sites().iter().map(|&x| column(x)).zip(values).collect();
    samples.sort_by(|x, y| x.0.total_cmp(&y.0));
    let mut curve = Vec::new();
    for group in samples.chunk_by(|x, y| x.0 as usize == y.0 as usize) {
        let by_value = |x: &&(f64, f64), y: &&(f64, f64)| x.1.total_cmp(&y.1);
        let mut kept: Vec<_> = group
            .iter()
            .min_by(by_value)
            .into_iter()
            .chain(group.iter().max_by(by_value))
            .collect();
        kept.sort_by(|x, y| x.0.total_cmp(&y.0));
        kept.dedup();
        for &(x, y) in kept {
            curve.push([AXIS_WIDTH + x * COLUMN_WIDTH, up.at_float(y)?]);
        }
    }
    canvas.line(&curve, INK, 0.8);

    let largest =
        details.iter().flatten().fold(f64::MIN_POSITIVE, |all, x| all.max(x.abs())).log10();
    let step = |size: &f64| {
        (((size.log10() - largest) / DECADES + 1.0) * SHADES as f64).clamp(0.0, (SHADES - 1) as f64)
            as usize
    };
    for (level, details) in details.iter().enumerate() {
        let (top, mut x) = (canvas.band(ROW_HEIGHT), AXIS_WIDTH);
        canvas.label(
            [AXIS_WIDTH - 7.0, top + ROW_HEIGHT / 2.0],
            Anchor::End,
            &format!("level {}", level + 1),
        );
        let centres: Vec<f64> = plan.centres(level)?.into_iter().map(column).collect();
        for run in columns(&centres, details).chunk_by(|x, y| step(x) == step(y)) {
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
    let name = format!("({})", label::exact(&origin)?);
    Axis::new(
        [first, last].map(|x| &origin + real(x)),
        [AXIS_WIDTH, RIGHT],
        "x",
        (&origin, &name),
    )?
    .draw_below(&mut canvas, y);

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
    Ok(canvas)
}
