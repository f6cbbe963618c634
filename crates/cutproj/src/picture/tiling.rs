//! The labelled tiling, and under it the nested levels Λ/θʲ.

use cap_arith::{BigInt, Real};
use cap_sets::{CutProjectSet, Nesting};
use num_traits::ToPrimitive;

use super::axis::{AXIS_HEIGHT, Axis};
use super::canvas::{Anchor, Canvas, INK, MARGIN, WIDTH};
use super::stretch::{Tiles, draw_tiles, is_sparse};
use super::{label, too_dense};
use crate::failure::Result;

const MAX_TILES: usize = 1500;
/// Without being asked, only levels this sparse are added.
const DEFAULT_TILES: usize = 100;
const DEFAULT_LEVELS: usize = 2;
const LEFT: f64 = 60.0;
const RIGHT: f64 = WIDTH - 30.0;
const ROW_HEIGHT: f64 = 46.0;

pub(crate) fn draw(
    set: &CutProjectSet,
    from: &BigInt,
    count: usize,
    nesting: Option<&Nesting>,
    levels: Option<usize>,
) -> Result<Canvas> {
    let refuse = || too_dense("tiles in a row", MAX_TILES, "lower --count or --levels");
    if count > MAX_TILES {
        return Err(refuse());
    }
    let coarse = Tiles::new(set, from, count)?;
    let (range, mut rows) = (coarse.range()?, vec![coarse]);
    let axis = Axis::new(
        [range.left().clone(), range.right().clone()],
        [LEFT, RIGHT],
        "x",
        (range.left(), "xₙ"),
    )?;
    for (nesting, j) in nesting
        .into_iter()
        .flat_map(|nesting| std::iter::repeat(nesting).zip(1..=levels.unwrap_or(DEFAULT_LEVELS)))
    {
        let scale = Real::from(nesting.theta().pow(j as i64)?);
        let indices = set.indices_in(&range.scaled(&scale)?)?;
        let count = (indices.end - &indices.start - 1u8).to_usize().unwrap_or(usize::MAX);
        match levels {
            None if count > DEFAULT_TILES => break,
            _ if count > MAX_TILES => return Err(refuse()),
            _ => {}
        }
        let (mut tiles, shrink) = (Tiles::new(set, &indices.start, count)?, scale.recip()?);
        tiles.values.iter_mut().for_each(|x| *x *= &shrink);
        rows.push(tiles);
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
        let mut older = rows[j.saturating_sub(1)].values.iter().peekable();
        let radius = ((RIGHT - LEFT) / points.len() as f64 / 4.0).min(3.0);
        for (x, &point) in
            tiles.values.iter().zip(&points).filter(|_| is_sparse(points.len(), RIGHT - LEFT))
        {
            canvas.dot(point, radius, INK, older.next_if_eq(&x).is_some());
        }
    }
    let y = canvas.band(AXIS_HEIGHT + 4.0) + 4.0;
    axis.draw_below(&mut canvas, y);
    canvas.distances(set)?;
    let theta = nesting
        .filter(|_| rows.len() > 1)
        .map(|nesting| label::equation("θ", &nesting.theta().into()));
    canvas.notes([label::integer("from xₙ, n", from)?].into_iter().chain(theta.transpose()?));
    Ok(canvas)
}
