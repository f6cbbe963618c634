//! A diffraction pattern, as a stem for each peak.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use cap_arith::{Real, Task};
use cap_sets::{CutProjectSet, Peak};

use crate::axis::{AXIS_HEIGHT, AXIS_WIDTH, Axis};
use crate::canvas::{Anchor, Canvas, INK, LINE_HEIGHT, WIDTH};
use crate::{Error, Picture, Result};

const HEIGHT: f64 = 300.0;
/// Of the peaks in so narrow a column, only the strongest could be seen.
const COLUMN_WIDTH: f64 = 0.5;
/// So many of the strongest peaks get their indices.
const LABELLED: usize = 12;

/// How heights on an axis stand for values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scale {
    /// In proportion to them.
    #[default]
    Linear,
    /// In proportion to their logarithms, which shows the weak peaks.
    Logarithmic,
}

/// Draws Bragg peaks as stems over a range of k, and marks the strongest with (p, q). Give it the
/// range and the least intensity with which the peaks were listed. Any others are left
/// out, and of those that share half a pixel only the strongest is drawn.
///
/// # Errors
/// If the range is reversed, or the intensity is not finite, or on a logarithmic scale not positive.
///
/// ```
/// use cap_plot::{Diffraction, Preset, Scale};
///
/// let set = Preset::Fibonacci.set();
/// let range = [0.into(), 2.into()];
/// let peaks = Diffraction::new(&set)?.peaks_between(&range, 0.15)?;
/// let picture = cap_plot::diffraction(&set, &peaks, &range, 0.15, Scale::Linear)?;
/// assert!(picture.svg().contains("4 peaks") && picture.svg().contains("(2, 3)"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn diffraction(
    set: &CutProjectSet,
    peaks: &[Peak],
    [low, high]: &[Real; 2],
    least: f64,
    scale: Scale,
) -> Result<Picture> {
    let is_logarithmic = scale == Scale::Logarithmic;
    if !least.is_finite() || (is_logarithmic && least <= 0.0) {
        return Err(Error::invalid(&least, "the least intensity must be positive and finite"));
    }
    let margin = match low.compare(high)? {
        Ordering::Less => ((high - low) / 40)?,
        Ordering::Equal => 1.into(),
        Ordering::Greater => {
            return Err(Error::invalid(high, "the greatest wave number is below the least"));
        }
    };
    let mut canvas = Canvas::new(
        WIDTH,
        "Bragg peaks at k = (q − pε)/(η − ε), the strongest marked (p, q)",
        set,
    )?;
    canvas.band(LINE_HEIGHT + 10.0);
    let top = canvas.band(HEIGHT + AXIS_HEIGHT);
    let across = Axis::new(
        [low - &margin, high + margin],
        [AXIS_WIDTH, WIDTH - 30.0],
        "k",
        (low, "its least"),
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
    let task = Task::start("peaks", Some(peaks.len() as u64));
    let mut count = 0;
    for peak in peaks {
        task.advance(1)?;
        let x = across.at(&peak.k())?;
        if !(across.ends[0]..=across.ends[1]).contains(&x) || !peak.reaches(least) {
            continue;
        }
        count += 1;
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
    let thinned = (columns.len() < count)
        .then(|| format!("{} hidden by stronger ones", count - columns.len()));
    canvas.notes(
        [format!("{count} peaks of intensity {least:e} or more")].into_iter().chain(thinned),
    );
    Ok(canvas.finish())
}
