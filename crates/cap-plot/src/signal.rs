//! Signals of any length, thinned to what a column of pixels can show.

use cap_arith::{Real, Task};

use crate::axis::{AXIS_HEIGHT, AXIS_WIDTH, Axis, real};
use crate::canvas::{Canvas, GREY, LINE_HEIGHT, Point, WIDTH};
use crate::{Error, Picture, Result, label};

pub(crate) const COLUMNS: usize = 347;
pub(crate) const RIGHT: f64 = WIDTH - 30.0;
pub(crate) const COLUMN_WIDTH: f64 = (RIGHT - AXIS_WIDTH) / COLUMNS as f64;

const HEIGHT: f64 = 320.0;
/// Okabe and Ito's vermilion, which no letter has.
const CURVE: &str = "#d55e00";
/// More samples are drawn as the range that they cover in each column.
const MAX_DOTS: usize = 3000;
/// A curve is broken at a gap that is so many times the median one, and so many pixels wide.
const GAP_RATIO: f64 = 8.0;
const GAP_PIXELS: f64 = 12.0;
/// Thinning reports its progress after so many samples.
const SAMPLES_PER_REPORT: usize = 1 << 16;

/// The least and the greatest of some numbers.
pub(crate) fn extremes(numbers: &[f64]) -> [f64; 2] {
    let least = numbers.iter().copied().fold(f64::INFINITY, f64::min);
    [least, numbers.iter().copied().fold(f64::NEG_INFINITY, f64::max)]
}

#[derive(Clone, Copy, PartialEq)]
struct Sample {
    value: f64,
    /// Its site, counted in columns.
    place: f64,
}

impl Sample {
    fn is_below(self, other: Self) -> bool {
        (self.value, self.place) < (other.value, other.place)
    }

    fn pixels(self, up: &Axis) -> Result<Point> {
        Ok([AXIS_WIDTH + self.place * COLUMN_WIDTH, up.at_float(self.value)?])
    }
}

/// The columns that a signal's sites are spread over.
pub(crate) struct Columns {
    first: f64,
    last: f64,
}

impl Columns {
    pub(crate) fn spanning(sites: &[f64]) -> Self {
        let [first, last] = extremes(sites);
        let spare = if first < last { 0.0 } else { first.abs().max(1.0) };
        Self { first: first - spare, last: last + spare }
    }

    /// The place of a site, from 0 to the number of columns.
    pub(crate) fn of(&self, site: f64) -> f64 {
        (site - self.first) / (self.last - self.first) * COLUMNS as f64
    }

    /// The axis of the sites, which are offsets from an exact origin.
    pub(crate) fn axis(&self, origin: &Real, title: &str) -> Result<Axis> {
        let range = [origin + real(self.first)?, origin + real(self.last)?];
        // Sites that are themselves far from their origin are counted from the first.
        let is_near = self.first.abs() <= 1e3 * (self.last - self.first);
        let zero = if is_near { origin.clone() } else { range[0].clone() };
        let name = format!("({})", label::exact(&zero)?);
        Axis::new(range, [AXIS_WIDTH, RIGHT], title, (&zero, &name))
    }

    /// The lowest and the highest sample of each column that has any. The sites need no order.
    fn envelope(&self, sites: &[f64], values: &[f64]) -> Result<Vec<[Sample; 2]>> {
        let task = Task::start("samples", Some(sites.len() as u64));
        let mut columns: Vec<Option<[Sample; 2]>> = vec![None; COLUMNS + 1];
        for (sites, values) in
            sites.chunks(SAMPLES_PER_REPORT).zip(values.chunks(SAMPLES_PER_REPORT))
        {
            for (&site, &value) in sites.iter().zip(values) {
                let sample = Sample { value, place: self.of(site) };
                let [lowest, highest] = columns[sample.place as usize].get_or_insert([sample; 2]);
                *lowest = if sample.is_below(*lowest) { sample } else { *lowest };
                *highest = if highest.is_below(sample) { sample } else { *highest };
            }
            task.advance(sites.len() as u64)?;
        }
        Ok(columns.into_iter().flatten().collect())
    }

    /// A line through the extremes of each column, which looks as one through all the samples.
    pub(crate) fn curve(&self, sites: &[f64], values: &[f64], up: &Axis) -> Result<Vec<Point>> {
        let mut curve = Vec::new();
        for mut pair in self.envelope(sites, values)? {
            pair.sort_by(|x, y| x.place.total_cmp(&y.place));
            curve.push(pair[0].pixels(up)?);
            if pair[1] != pair[0] {
                curve.push(pair[1].pixels(up)?);
            }
        }
        Ok(curve)
    }
}

fn check_signal(sites: &[f64], data: &[f64], denoised: &[f64]) -> Result<()> {
    if sites.is_empty() || data.len() != sites.len() || denoised.len() != sites.len() {
        let lengths =
            format!("{} sites, {} data and {} values", sites.len(), data.len(), denoised.len());
        return Err(Error::invalid(&lengths, "give as many of each, and at least one"));
    }
    // The bound also keeps differences finite.
    match [sites, data, denoised].into_iter().flatten().find(|x| x.is_nan() || x.abs() > 1e300) {
        Some(number) => Err(Error::invalid(
            &format!("{number:e}"),
            "only numbers up to 1e300 in size can be drawn",
        )),
        None => Ok(()),
    }
}

/// A line across a wide gap would claim values where there are no data.
fn draw_broken(canvas: &mut Canvas, curve: &[Point]) {
    let mut gaps: Vec<f64> = curve.windows(2).map(|pair| pair[1][0] - pair[0][0]).collect();
    gaps.sort_by(f64::total_cmp);
    let widest = gaps.get(gaps.len() / 2).map_or(0.0, |median| GAP_RATIO * median).max(GAP_PIXELS);
    for piece in curve.chunk_by(|left, right| right[0] - left[0] <= widest) {
        match piece {
            [point] => canvas.dot(*point, 1.5, CURVE, true),
            _ => canvas.line(piece, CURVE, 1.5),
        }
    }
}

/// Draws a denoised signal as a curve over its data, with the curve broken at wide gaps. Sample i
/// stands at x = `origin` + `sites[i]`, and the sites may come in any order and may repeat. The axis
/// of x has the title `x_name`. It takes linear time, and memory that does not grow with the signal.
///
/// # Errors
/// Unless the three lists have one length, of at least 1, and hold only numbers up to 10³⁰⁰ in size.
///
/// ```
/// let sites = [0.0, 1.0, 2.5, 3.0];
/// let (data, smooth) = ([0.1, 0.8, 2.7, 2.9], [0.0, 1.0, 2.5, 3.0]);
/// let picture = cap_plot::denoised(&0.into(), &sites, &data, &smooth, "time & tide")?;
/// assert!(picture.svg().contains("time &amp; tide"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn denoised(
    origin: &Real,
    sites: &[f64],
    data: &[f64],
    denoised: &[f64],
    x_name: &str,
) -> Result<Picture> {
    check_signal(sites, data, denoised)?;
    let title = format!("A signal of {} samples, and its denoised values", sites.len());
    let mut canvas = Canvas::titled(WIDTH, &title);
    canvas.band(LINE_HEIGHT + 10.0);
    let top = canvas.band(HEIGHT + 8.0 + AXIS_HEIGHT);
    let range = extremes(&[extremes(data), extremes(denoised)].concat());
    let up = Axis::of_floats(range, [top + HEIGHT, top], "y")?;
    up.draw_left(&mut canvas, AXIS_WIDTH - 6.0);
    let columns = Columns::spanning(sites);
    columns.axis(origin, &label::user_text(x_name))?.draw_below(&mut canvas, top + HEIGHT + 8.0);

    if sites.len() <= MAX_DOTS {
        for (&site, &value) in sites.iter().zip(data) {
            canvas.dot(Sample { value, place: columns.of(site) }.pixels(&up)?, 1.0, GREY, true);
        }
    } else {
        for [lowest, highest] in columns.envelope(sites, data)? {
            let x = AXIS_WIDTH + (lowest.place.floor() + 0.5) * COLUMN_WIDTH;
            let ends = [up.at_float(lowest.value)? + 0.5, up.at_float(highest.value)? - 0.5];
            canvas.line(&ends.map(|y| [x, y]), GREY, COLUMN_WIDTH);
        }
    }
    draw_broken(&mut canvas, &columns.curve(sites, denoised, &up)?);
    canvas.legend([(Some(GREY), "data".to_owned()), (Some(CURVE), "denoised".to_owned())]);
    Ok(canvas.finish())
}
