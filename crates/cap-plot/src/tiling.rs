//! The labelled tiling, and under it the nested levels Λ/θʲ.

use cap_arith::{ErrorKind, Interval, IntoInteger, Real};
use cap_sets::{CutProjectSet, Nesting};
use num_traits::ToPrimitive;

use crate::axis::{AXIS_HEIGHT, Axis};
use crate::canvas::{Anchor, Canvas, INK, MARGIN, WIDTH};
use crate::limits::MAX_ROW_TILES;
use crate::tiles::{Tiles, draw_tiles, is_sparse};
use crate::{Error, Picture, Result, label};

/// Without being asked, only so many levels are added, and only with so few tiles.
const DEFAULT_LEVELS: usize = 2;
const DEFAULT_TILES: usize = 100;
const LEFT: f64 = 60.0;
const RIGHT: f64 = WIDTH - 30.0;
const ROW_HEIGHT: f64 = 46.0;

fn too_dense() -> Error {
    Error::limit("the tiles in a row of a picture", MAX_ROW_TILES, "draw fewer tiles or levels")
}

/// The levels under the set's own row.
enum Levels {
    Nested(Box<Nesting>),
    /// None was asked for, and the set has none or the caller wants none.
    Plain,
    /// None was asked for, and it is not known whether the set has any.
    Unknown,
}

impl Levels {
    fn new(set: &CutProjectSet, theta: Option<&Real>, count: Option<usize>) -> Result<Self> {
        let nesting = match (theta, count) {
            (Some(theta), _) => set.nesting(theta)?,
            (None, Some(0)) => return Ok(Self::Plain),
            (None, Some(_)) => set.least_nesting()?,
            (None, None) => match set.least_nesting() {
                Ok(nesting) => nesting,
                Err(error) if error.kind() == ErrorKind::Cancelled => return Err(error.into()),
                Err(error) if error.kind() == ErrorKind::BadInput => return Ok(Self::Plain),
                Err(_) => return Ok(Self::Unknown),
            },
        };
        Ok(Self::Nested(nesting.into()))
    }
}

/// The tiles of Λ/θ, Λ/θ², … in a range.
fn finer_rows(nesting: &Nesting, range: &Interval, levels: Option<usize>) -> Result<Vec<Tiles>> {
    let mut rows = Vec::new();
    for level in 1..=levels.unwrap_or(DEFAULT_LEVELS) {
        let scale = Real::from(nesting.theta().pow(level as i64)?);
        let indices = nesting.set().indices_in(&range.scaled(&scale)?)?;
        let count = (indices.end - &indices.start - 1u8).to_usize().unwrap_or(usize::MAX);
        match levels {
            None if count > DEFAULT_TILES => break,
            _ if count > MAX_ROW_TILES => return Err(too_dense()),
            _ => {}
        }
        let mut tiles = Tiles::new(nesting.set(), &indices.start, count)?;
        let shrink = scale.recip()?;
        tiles.values.iter_mut().for_each(|x| *x *= &shrink);
        rows.push(tiles);
    }
    Ok(rows)
}

/// Draws so many tiles from an index on, with their letters, and under them the nested levels
/// Λ/θ, Λ/θ², … of a self-similar set.
///
/// `theta` defaults to the least factor that nests. `levels` defaults to as many as have room, up
/// to 2, and to none for a set that is not self-similar.
///
/// # Errors
/// If a row would have more than [`MAX_ROW_TILES`] tiles. If a θ or a level is asked for and the
/// set does not nest so. If the index is past its limit, or a comparison is undecided.
///
/// ```
/// let picture = cap_plot::tiling(&cap_plot::Preset::Fibonacci.set(), 0, 8, None, Some(1))?;
/// assert!(picture.svg().contains("θ = (3+√5)/2"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn tiling(
    set: &CutProjectSet,
    from: impl IntoInteger,
    count: usize,
    theta: Option<&Real>,
    levels: Option<usize>,
) -> Result<Picture> {
    let nested = Levels::new(set, theta, levels)?;
    if count > MAX_ROW_TILES {
        return Err(too_dense());
    }
    let from = from.into_integer();
    let mut rows = vec![Tiles::new(set, &from, count)?];
    let range = rows[0].range()?;
    let axis = Axis::new(
        [range.left().clone(), range.right().clone()],
        [LEFT, RIGHT],
        "x",
        (range.left(), "xₙ"),
    )?;
    if let Levels::Nested(nesting) = &nested {
        rows.extend(finer_rows(nesting, &range, levels)?);
    }

    let title = if rows.len() > 1 {
        "The set Λ and its nested levels; a hollow point is new at its level"
    } else {
        "The set Λ and its word"
    };
    let mut canvas = Canvas::new(WIDTH, title, set)?;
    for (j, tiles) in rows.iter().enumerate() {
        let y = canvas.band(ROW_HEIGHT) + ROW_HEIGHT - 12.0;
        let name = ["Λ", "Λ/θ"]
            .get(j)
            .map_or_else(|| format!("Λ/θ{}", label::raised(j)), |&name| name.to_owned());
        canvas.label([MARGIN, y], Anchor::Start, &name);
        let points =
            tiles.values.iter().map(|x| Ok([axis.at(x)?, y])).collect::<Result<Vec<_>>>()?;
        draw_tiles(&mut canvas, &points, &tiles.letters, 10.0, [0.0, -15.0]);
        // Nested levels are quadratic, so equality among their points is always decided.
        let mut older = rows[j.saturating_sub(1)].values.iter().peekable();
        let radius = ((RIGHT - LEFT) / points.len() as f64 / 4.0).min(3.0);
        for (x, &point) in
            tiles.values.iter().zip(&points).filter(|_| is_sparse(points.len(), RIGHT - LEFT))
        {
            canvas.dot(point, radius, INK, j == 0 || older.next_if_eq(&x).is_some());
        }
    }
    let y = canvas.band(AXIS_HEIGHT + 4.0) + 4.0;
    axis.draw_below(&mut canvas, y);
    canvas.distances(set)?;
    let mut notes = vec![label::integer("from xₙ, n", &from)?];
    match nested {
        Levels::Nested(nesting) if rows.len() > 1 => {
            notes.push(label::equation("θ", &nesting.theta().into())?);
        }
        Levels::Unknown => notes.push("whether it has nested levels is not known".to_owned()),
        _ => {}
    }
    canvas.notes(notes);
    Ok(canvas.finish())
}
