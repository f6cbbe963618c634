//! Shapes, and labels that keep clear of each other and of the edges.

use cap_sets::{CutProjectSet, Letter};
use svg::node::element::{Element, Rectangle, Text, Title};
use svg::{Document, Node};

use crate::label;
use crate::{Picture, Result};

/// Pixels from the left and from the top.
pub(crate) type Point = [f64; 2];

pub(crate) const WIDTH: f64 = 800.0;
pub(crate) const MARGIN: f64 = 12.0;
pub(crate) const INK: &str = "#222222";
pub(crate) const GREY: &str = "#999999";
pub(crate) const PALE: &str = "#e8e8e8";
pub(crate) const WHITE: &str = "#ffffff";
const FONT_SIZE: f64 = 12.0;
pub(crate) const LINE_HEIGHT: f64 = 18.0;
/// Half the height of a label's box.
const HALF_HEIGHT: f64 = 7.0;

/// From Okabe and Ito's palette, which stays distinct in each common kind of colour blindness.
pub(crate) fn colour(letter: impl Into<Option<Letter>>) -> &'static str {
    letter.into().map_or(GREY, |letter| ["#0072b2", "#e69f00", "#009e73"][letter.index()])
}

/// An upper estimate of a text's width in pixels, for the widest of the usual sans-serif fonts.
pub(crate) fn text_width(text: &str) -> f64 {
    let width = |c: char| match c {
        ' ' | ',' | '.' | ':' | '(' | ')' | '[' | ']' | '/' | '·' | 'i' | 'j' | 'l' | 'f' | 't'
        | 'r' => 0.42,
        '+' | '−' | '=' | '≈' | '<' | '×' | 'm' | 'w' | 'Ω' | 'M' | 'W' => 0.9,
        _ if c.is_uppercase() || label::LETTER_MARKS.contains(&c) => 0.72,
        _ => 0.64,
    };
    FONT_SIZE * text.chars().map(width).sum::<f64>()
}

/// Which part of a label stands at its point.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

fn pixels(x: f64) -> String {
    ((x * 10.0).round() / 10.0 + 0.0).to_string()
}

fn coordinates(points: &[Point]) -> String {
    points
        .iter()
        .map(|[x, y]| format!("{},{}", pixels(*x), pixels(*y)))
        .collect::<Vec<_>>()
        .join(" ")
}

/// A picture that grows downwards, a band at a time.
pub(crate) struct Canvas {
    width: f64,
    height: f64,
    title: String,
    shapes: Vec<Element>,
    labels: Vec<Text>,
    /// The corners of the boxes that labels must avoid.
    taken: Vec<[Point; 2]>,
}

impl Canvas {
    /// A canvas with a title as its first line.
    pub(crate) fn titled(width: f64, title: &str) -> Self {
        let mut canvas = Self {
            width,
            height: MARGIN,
            title: title.to_owned(),
            shapes: Vec::new(),
            labels: Vec::new(),
            taken: Vec::new(),
        };
        canvas.notes([title.to_owned()]);
        canvas
    }

    /// A canvas with a title, and the set's parameters under it.
    pub(crate) fn new(width: f64, title: &str, set: &CutProjectSet) -> Result<Self> {
        let mut canvas = Self::titled(width, title);
        canvas.notes(label::parameters(set)?);
        Ok(canvas)
    }

    /// Adds a band of this height, and gives its top.
    pub(crate) fn band(&mut self, height: f64) -> f64 {
        self.height += height;
        self.height - height
    }

    fn shape(&mut self, name: &str, numbers: &[(&str, f64)], texts: &[(&str, &str)]) {
        let mut element = Element::new(name);
        numbers.iter().for_each(|&(key, value)| element.assign(key, pixels(value)));
        texts.iter().for_each(|&(key, value)| element.assign(key, value));
        self.shapes.push(element);
    }

    pub(crate) fn line(&mut self, points: &[Point], colour: &str, width: f64) {
        self.shape(
            "polyline",
            &[("stroke-width", width)],
            &[("points", &coordinates(points)), ("stroke", colour), ("fill", "none")],
        );
    }

    pub(crate) fn dashed(&mut self, points: &[Point]) {
        self.line(points, GREY, 0.7);
        self.shapes.last_mut().into_iter().for_each(|line| line.assign("stroke-dasharray", "3 3"));
    }

    pub(crate) fn polygon(&mut self, points: &[Point], fill: &str) {
        self.shape("polygon", &[], &[("points", &coordinates(points)), ("fill", fill)]);
    }

    pub(crate) fn rectangle(&mut self, [left, top]: Point, [right, bottom]: Point, fill: &str) {
        let numbers =
            [("x", left), ("y", top), ("width", (right - left).max(0.1)), ("height", bottom - top)];
        self.shape("rect", &numbers, &[("fill", fill)]);
    }

    /// A small circle. A hollow one stands for a point that is left out.
    pub(crate) fn dot(&mut self, [x, y]: Point, radius: f64, colour: &str, is_filled: bool) {
        self.shape(
            "circle",
            &[("cx", x), ("cy", y), ("r", radius)],
            &[("fill", if is_filled { colour } else { WHITE }), ("stroke", colour)],
        );
    }

    /// Keeps labels off a box.
    pub(crate) fn reserve(&mut self, corners: [Point; 2]) {
        self.taken.push(corners);
    }

    /// Writes the text at the first of the places that has room, and tells whether one had.
    pub(crate) fn label_at_any(
        &mut self,
        places: impl IntoIterator<Item = (Point, Anchor)>,
        text: &str,
        colour: &str,
    ) -> bool {
        let width = text_width(text);
        for ([x, y], anchor) in places {
            let left = x - width * f64::from(anchor as u8) / 2.0;
            let low = [left - 1.0, y - HALF_HEIGHT];
            let high = [left + width + 1.0, y + HALF_HEIGHT];
            let overlaps =
                |[from, to]: &[Point; 2]| (0..2).all(|k| from[k] < high[k] && low[k] < to[k]);
            if low[0] >= 0.0
                && high[0] <= self.width
                && low[1] >= 0.0
                && high[1] <= self.height
                && !self.taken.iter().any(overlaps)
            {
                self.taken.push([low, high]);
                let label = Text::new(text)
                    .set("x", pixels(x))
                    .set("y", pixels(y + 0.35 * FONT_SIZE))
                    .set("fill", colour);
                self.labels
                    .push(label.set("text-anchor", ["start", "middle", "end"][anchor as usize]));
                return true;
            }
        }
        false
    }

    /// Writes a text if it has room, and tells whether it had.
    pub(crate) fn label(&mut self, at: Point, anchor: Anchor, text: &str) -> bool {
        self.label_at_any([(at, anchor)], text, INK)
    }

    /// Adds lines of items, each after its swatch if it has one.
    pub(crate) fn legend(
        &mut self,
        items: impl IntoIterator<Item = (Option<&'static str>, String)>,
    ) {
        // No line has room yet, so the first item starts one.
        let [mut x, mut y] = [f64::INFINITY, 0.0];
        for (swatch, text) in items {
            let indent = if swatch.is_some() { 16.0 } else { 0.0 };
            if x + indent + text_width(&text) > self.width - MARGIN {
                (x, y) = (MARGIN, self.band(LINE_HEIGHT) + LINE_HEIGHT / 2.0);
            }
            if let Some(colour) = swatch {
                self.rectangle([x, y - 5.0], [x + 10.0, y + 5.0], colour);
            }
            self.label([x + indent, y], Anchor::Start, &text);
            x += indent + text_width(&text) + 22.0;
        }
    }

    /// Adds lines of plain items.
    pub(crate) fn notes(&mut self, items: impl IntoIterator<Item = String>) {
        self.legend(items.into_iter().map(|text| (None, text)));
    }

    /// The colour and the distance of each letter.
    pub(crate) fn distances(&mut self, set: &CutProjectSet) -> Result<()> {
        let item = |&letter: &Letter| {
            Ok((
                Some(colour(letter)),
                label::equation(&label::letter(letter), set.distance(letter).value())?,
            ))
        };
        self.legend(set.alphabet().iter().map(item).collect::<Result<Vec<_>>>()?);
        Ok(())
    }

    /// The picture, with the labels over the shapes.
    pub(crate) fn finish(self) -> Picture {
        let width = self.width.ceil() as u32;
        let height = (self.height + MARGIN).ceil() as u32;
        let mut document = Document::new()
            .set("viewBox", (0, 0, width, height))
            .set("width", width)
            .set("height", height)
            .set("font-family", "DejaVu Sans, Verdana, sans-serif")
            .set("font-size", FONT_SIZE)
            .add(Title::new(self.title))
            .add(Rectangle::new().set("width", width).set("height", height).set("fill", WHITE));
        self.shapes.into_iter().for_each(|shape| document.append(shape));
        self.labels.into_iter().for_each(|label| document.append(label));
        Picture::new(format!("{document}\n"), width, height)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        let title = "<script>&\"";
        let picture = Canvas::titled(WIDTH, title).finish().to_string();
        let document = roxmltree::Document::parse(&picture).unwrap();
        assert_eq!(
            document
                .descendants()
                .filter(|node| node.is_text() && node.text().map(str::trim) == Some(title))
                .count(),
            2
        );
    }
}
