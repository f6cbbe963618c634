//! The staircase of a chain's states, and Kohmoto's butterfly.

use cap_arith::{Real, Task};
use cap_sets::{CutProjectSet, Letter};
use cap_spectra::limits::MIN_GAP_WIDTH;
use cap_spectra::{Bands, Chain, Gap, Gaps, Model};

use crate::axis::{AXIS_HEIGHT, AXIS_WIDTH, Axis};
use crate::canvas::{Anchor, Canvas, INK, LINE_HEIGHT, PALE, Point, WIDTH};
use crate::limits::MAX_BUTTERFLY_DENOMINATOR;
use crate::{Error, Picture, Result, label};

const STAIRCASE_HEIGHT: f64 = 400.0;
const BUTTERFLY_HEIGHT: f64 = 600.0;

/// The staircase joins the eigenvalues of a long chain at so many even steps, one for each pixel.
const STEPS: u64 = 400;
const STATES_IN_A_STEP: u64 = 10_000;

/// Okabe and Ito's vermilion, which no letter has.
const GAP_COLOUR: &str = "#d55e00";

/// Anything narrower than this many pixels could not be seen.
const FINEST: f64 = 0.5;

/// Draws the integrated density of states against the energy, and marks each gap that is wider
/// than `min_width` with its [label](Gap::label). The default is a hundredth of the spectrum's
/// extent. Where labels would collide, that of the wider gap is kept.
///
/// The gaps are those of the infinite chain, and cost what [`Gaps::new`] does. The curve between
/// them is that of four million sites.
///
/// # Errors
/// If the window is singular, the width is not positive or is too small to search for, or the
/// model sets B in place of C for a set with two letters.
///
/// ```
/// use cap_plot::spectra::{Letter, Model, Preset};
///
/// let model = Model::new().with_onsite(Letter::A, 1)?;
/// let picture = cap_plot::spectrum(&Preset::Fibonacci.set(), &model, Some(0.4))?;
/// assert!(picture.svg().contains("2 gaps wider than 0.4"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn spectrum(set: &CutProjectSet, model: &Model, min_width: Option<f64>) -> Result<Picture> {
    let chain = Chain::new(set.orbit()?, 0, STEPS * STATES_IN_A_STEP + 1, model)?;
    let energies: Vec<f64> = (0..=STEPS)
        .map(|step| chain.eigenvalue(step * STATES_IN_A_STEP))
        .collect::<Result<_, _>>()?;
    let (lowest, highest) = (energies[0], energies[energies.len() - 1]);
    let min_width = match min_width {
        Some(width) => width,
        None => default_width(highest - lowest, model, set.alphabet())?,
    };
    let gaps = Gaps::new(set, model, min_width)?;

    let has_two_letters = set.alphabet().len() == 2;
    let [a, c] = [Letter::A, Letter::C].map(label::letter);
    let mut canvas = Canvas::new(WIDTH, "The integrated density of states, and its gaps", set)?;
    describe(&mut canvas, model, set.alphabet())?;
    // The states of a rare letter may lie beyond all those of the finite chain.
    let edges = gaps.proved().iter().flat_map(|gap| [gap.lower(), gap.upper()]);
    let range = extent(edges.chain([lowest, highest]));
    let [across, up] = axes(&mut canvas, range, STAIRCASE_HEIGHT, "share of the states")?;

    for &[lower, upper] in gaps.undecided() {
        let [left, right] =
            [lower, upper].map(|end| across.at_float(end.clamp(range[0], range[1])));
        canvas.rectangle([left?, up.ends[1]], [right?, up.ends[0]], PALE);
    }
    let mut curve: Vec<Point> = Vec::new();
    for (step, &energy) in energies.iter().enumerate() {
        curve.push([across.at_float(energy)?, up.at_float(step as f64 / STEPS as f64)?]);
    }
    canvas.line(&curve, INK, 1.0);
    for pair in curve.windows(2) {
        canvas.reserve([[pair[0][0], pair[1][1]], [pair[1][0], pair[0][1]]]);
    }

    let mut by_width: Vec<&Gap> = gaps.proved().iter().collect();
    by_width.sort_by(|x, y| (y.upper() - y.lower()).total_cmp(&(x.upper() - x.lower())));
    for gap in by_width {
        let (left, right) = (across.at_float(gap.lower())?, across.at_float(gap.upper())?);
        if right - left < FINEST {
            break;
        }
        let y = up.at(gap.ids())?;
        canvas.line(&[[left, y], [right, y]], GAP_COLOUR, 3.0);
        let [m, n] = gap.label();
        let text = if has_two_letters { m.to_string() } else { format!("({m}, {n})") };
        let middle = left.midpoint(right);
        let places = [
            ([middle, y - 10.0], Anchor::Middle),
            ([middle, y + 10.0], Anchor::Middle),
            ([left - 6.0, y - 3.0], Anchor::End),
            ([right + 6.0, y + 3.0], Anchor::Start),
        ];
        canvas.label_at_any(places, &text.replace('-', "−"), GAP_COLOUR);
    }

    let meaning = match has_two_letters {
        true => format!("m marks the share m·f({a}) modulo 1"),
        false => format!("(m, n) marks the share m·f({a}) + n·f({c}) modulo 1"),
    };
    let count = gaps.proved().len();
    let noun = if count == 1 { "gap" } else { "gaps" };
    canvas.legend([
        (Some(GAP_COLOUR), format!("{count} {noun} wider than {min_width:?}")),
        (None, format!("{meaning}; f is a letter's frequency")),
    ]);
    canvas.legend(gaps.undecided().first().map(|_| (Some(PALE), "undecided".to_owned())));
    Ok(canvas.finish())
}

/// A hundredth of the extent, to one digit, unless that is too narrow to search for.
fn default_width(extent: f64, model: &Model, alphabet: &[Letter]) -> Result<f64> {
    let mut width = extent / 100.0;
    for &letter in alphabet {
        for number in [model.onsite(letter), model.hopping(letter)] {
            width = width.max(2.0 * MIN_GAP_WIDTH * number.to_f64()?.abs());
        }
    }
    Ok(format!("{width:.0e}").parse().expect("a float reads back"))
}

/// Draws the bands of each slope p/q in \[0, 1\] with q up to a bound, as a row at the height of
/// that slope. The periods are lower mechanical words, with A for 0 and C for 1. There are about
/// Q³/5 bands for the bound Q, and those that are less than half a pixel apart are drawn as one.
///
/// # Errors
/// If the bound is 0 or exceeds [`MAX_BUTTERFLY_DENOMINATOR`], or the model sets B in place of C.
///
/// ```
/// use cap_plot::spectra::{Letter, Model};
///
/// let picture = cap_plot::butterfly(&Model::new().with_onsite(Letter::C, 2)?, 5)?;
/// assert!(picture.svg().contains("11 slopes"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn butterfly(model: &Model, max_denominator: u32) -> Result<Picture> {
    if max_denominator > MAX_BUTTERFLY_DENOMINATOR {
        let what = "the denominators in a picture";
        return Err(Error::limit(what, MAX_BUTTERFLY_DENOMINATOR, "draw fewer"));
    }
    let rows = Bands::butterfly(max_denominator, model)?;
    let mut canvas = Canvas::titled(WIDTH, "Kohmoto's butterfly: the bands of each rational slope");
    describe(&mut canvas, model, &[Letter::A, Letter::C])?;
    let range =
        extent(rows.iter().flat_map(|(_, bands)| bands.intervals().as_flattened()).copied());
    let title = format!("slope: the share of {}", label::letter(Letter::C));
    let [across, up] = axes(&mut canvas, range, BUTTERFLY_HEIGHT, &title)?;

    let task = Task::start("slopes", Some(rows.len() as u64));
    for (slope, bands) in &rows {
        let mut segments: Vec<[f64; 2]> = Vec::new();
        for &[lower, upper] in bands.intervals() {
            let (left, right) = (across.at_float(lower)?, across.at_float(upper)?);
            let joined = segments.pop_if(|[_, end]| left - *end < FINEST);
            segments.push([joined.map_or(left, |[start, _]| start), right.max(left + FINEST)]);
        }
        let y = up.at(&Real::from(slope.clone()))?;
        for [left, right] in segments {
            canvas.rectangle([left, y - 0.6], [right, y + 0.6], INK);
        }
        task.advance(1)?;
    }
    canvas.notes([format!("{} slopes p/q with q ≤ {max_denominator}", rows.len())]);
    Ok(canvas.finish())
}

/// Notes each letter's energy v and hopping t.
fn describe(canvas: &mut Canvas, model: &Model, alphabet: &[Letter]) -> Result<()> {
    let mut notes = Vec::new();
    for (symbol, value) in
        [('v', Model::onsite as fn(&Model, Letter) -> Real), ('t', Model::hopping)]
    {
        for &letter in alphabet {
            let name = format!("{symbol}({})", label::letter(letter));
            notes.push(label::equation(&name, &value(model, letter))?);
        }
    }
    canvas.notes(notes);
    Ok(())
}

/// The least and the greatest energy, with a margin.
fn extent(energies: impl Iterator<Item = f64>) -> [f64; 2] {
    let [low, high] = energies.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], energy| {
        [low.min(energy), high.max(energy)]
    });
    [low - (high - low) / 40.0, high + (high - low) / 40.0]
}

/// Adds the plot's area, with the energy across and a share from 0 to 1 upwards.
fn axes(canvas: &mut Canvas, energies: [f64; 2], height: f64, title: &str) -> Result<[Axis; 2]> {
    /// Keeps the share 0 clear of the axis below it.
    const CLEARANCE: f64 = 8.0;
    canvas.band(LINE_HEIGHT + 14.0);
    let top = canvas.band(height + CLEARANCE + AXIS_HEIGHT);
    let across = Axis::of_floats(energies, [AXIS_WIDTH, WIDTH - 30.0], "energy")?;
    let up = Axis::of_floats([0.0, 1.0], [top + height, top], title)?;
    across.draw_below(canvas, top + height + CLEARANCE);
    up.draw_left(canvas, AXIS_WIDTH);
    canvas.reserve([[AXIS_WIDTH - 1.0, top], [AXIS_WIDTH + 1.0, top + height]]);
    Ok([across, up])
}
