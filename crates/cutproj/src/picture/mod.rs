//! Self-contained SVG pictures. Exact values become pixels only after they are scaled to an axis,
//! so a picture at index 10³⁰ is as sharp as one at 0.

mod axis;
mod canvas;
pub(crate) mod cases;
pub(crate) mod diffraction;
pub(crate) mod exchange;
mod label;
pub(crate) mod ladder;
mod layout;
pub(crate) mod rauzy;
pub(crate) mod scalogram;
mod stretch;
pub(crate) mod strip;
pub(crate) mod tiling;
pub(crate) mod wavelets;

pub(crate) use canvas::Canvas;

use crate::failure::Failure;

fn too_dense(what: &str, most: usize, advice: &str) -> Failure {
    Failure::limit(format!("a picture has room for {most} {what}; {advice}"))
}
