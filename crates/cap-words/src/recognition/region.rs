//! The parameters of the sets whose word starts with a given one.

use std::collections::BTreeSet;

use cap_sets::{BigRational, End, Interval, Letter};

use super::digital_line::{Bound, DigitalLine};

/// The normal forms whose word starts with a given word at index 0.
///
/// Its coordinates are ε, the length ℓ, and the place y of the first star in the window, which is
/// then \[−y, ℓ − y). Any η > 0 will do. The region is a convex polytope. Each point inside it with
/// an irrational ε is such a set, and no point outside it is. A point of the boundary is one
/// exactly when moving its window slightly to the left, and shortening it by still less, leads inside.
///
/// Every set has the word of a normal form, up to the exchange of A with C, which is again such a
/// word. So there is no other way for a word to occur.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    // The stars are the visits to [0, ℓ) of the rotation of y by α = 1 + ε. A letter tells where
    // the rotation passes each end of the window: these lines have the slope α, and the intercepts
    // y and w = y + 1 − ℓ.
    pub(super) left_end: DigitalLine,
    pub(super) right_end: DigitalLine,
    pub(super) has_letter_b: bool,
}

/// A numerator, and a positive denominator.
pub(super) type Fraction = (i64, i64);

/// The coefficients of α, y and w, and a constant: an expression that is positive inside.
type Plane = [i128; 4];

fn is_below(x: Fraction, y: Fraction) -> bool {
    i128::from(x.0) * i128::from(y.1) < i128::from(y.0) * i128::from(x.1)
}

fn determinant([a, b, c]: [[i128; 3]; 3]) -> i128 {
    a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0])
        + a[2] * (b[0] * c[1] - b[1] * c[0])
}

/// Where three planes meet, by Cramer's rule: α, y and w, and their positive denominator.
fn meeting_point(planes: [Plane; 3]) -> Option<[i128; 4]> {
    let minor = |columns: [usize; 3]| determinant(planes.map(|plane| columns.map(|k| plane[k])));
    let denominator = minor([0, 1, 2]);
    let point = [-minor([3, 1, 2]), -minor([0, 3, 2]), -minor([0, 1, 3]), denominator];
    (denominator != 0).then(|| point.map(|coordinate| coordinate * denominator.signum()))
}

impl Region {
    /// That of the empty word.
    pub(super) fn whole() -> Self {
        Self { left_end: DigitalLine::new(), right_end: DigitalLine::new(), has_letter_b: false }
    }

    /// Appends a letter, or returns `false` if one of the lines alone rules that out.
    #[inline]
    pub(super) fn push(&mut self, letter: Letter) -> bool {
        self.has_letter_b |= letter == Letter::B;
        let (left, right) = (&mut self.left_end, &mut self.right_end);
        match letter {
            Letter::A => left.push(0) && right.push(0),
            Letter::B => left.push(0) && left.push(1) && right.push(1) && right.push(0),
            Letter::C => left.push(1) && right.push(1),
        }
    }

    /// The region of the word with one more letter, unless that is empty.
    pub(super) fn extended(mut self, letter: Letter) -> Option<Self> {
        (self.push(letter) && self.slopes().is_some()).then_some(self)
    }

    /// The ends of the open range of α, or `None` if the region is empty.
    ///
    /// Besides the bounds of the two lines, the three pieces need 0 ≤ w − y < min(α, 1 − α).
    /// Eliminating y and w leaves conditions on α alone.
    pub(super) fn slopes(&self) -> Option<[Fraction; 2]> {
        let (y, w) = (&self.left_end, &self.right_end);
        let plus = |constant, steps| {
            y.upper_bounds().map(|bound| Bound {
                constant: bound.constant + constant,
                steps: bound.steps + steps,
            })
        };
        let conditions = [
            (y.lower_bounds(), y.upper_bounds()),
            (w.lower_bounds(), w.upper_bounds()),
            (y.lower_bounds(), w.upper_bounds()),
            (w.lower_bounds(), plus(0, -1)),
            (w.lower_bounds(), plus(1, 1)),
        ];
        let (mut least, mut greatest) = ((0, 1), (1, 1));
        for (lower_bounds, upper_bounds) in conditions {
            for lower in lower_bounds {
                for upper in upper_bounds {
                    // The condition is steps·α < room.
                    let (room, steps) =
                        (upper.constant - lower.constant, upper.steps - lower.steps);
                    if steps > 0 && is_below((room, steps), greatest) {
                        greatest = (room, steps);
                    } else if steps < 0 && is_below(least, (-room, -steps)) {
                        least = (-room, -steps);
                    } else if steps == 0 && room <= 0 {
                        return None;
                    }
                }
            }
        }
        is_below(least, greatest).then_some([least, greatest])
    }

    /// For a region that a caller can hold, which is never empty.
    pub(super) fn slope_range(&self) -> [Fraction; 2] {
        self.slopes().expect("an empty region is never given out")
    }

    /// The open interval, with rational ends, of the ε that occur. Each irrational in it does.
    /// It takes constant time.
    pub fn eps_range(&self) -> Interval {
        let eps = |(rise, run): Fraction| BigRational::new((rise - run).into(), run.into());
        let [least, greatest] = self.slope_range().map(eps);
        Interval::new(least, greatest, (End::Open, End::Open)).expect("the ends are in order")
    }

    /// The vertices (ε, ℓ, y) in increasing order, in constant time.
    pub fn vertices(&self) -> Vec<[BigRational; 3]> {
        let (planes, mut vertices) = (self.planes(), BTreeSet::new());
        let is_inside = |point: &[i128; 4]| {
            planes
                .iter()
                .all(|plane| plane.iter().zip(point).map(|(a, x)| a * x).sum::<i128>() >= 0)
        };
        for (i, &first) in planes.iter().enumerate() {
            for (j, &second) in planes[..i].iter().enumerate() {
                let points =
                    planes[..j].iter().filter_map(|&third| meeting_point([first, second, third]));
                for [slope, y, w, one] in points.filter(is_inside) {
                    let vertex = [slope - one, y + one - w, y];
                    vertices.insert(vertex.map(|x| BigRational::new(x.into(), one.into())));
                }
            }
        }
        vertices.into_iter().collect()
    }

    fn planes(&self) -> Vec<Plane> {
        // The pieces of B, C and A have the lengths w − y, α − (w − y) and 1 − α − (w − y).
        let mut planes = vec![[0, -1, 1, 0], [1, 1, -1, 0], [-1, 1, -1, 1]];
        for (line, [y, w]) in [(&self.left_end, [1, 0]), (&self.right_end, [0, 1])] {
            let above = |bound: Bound| [bound.steps.into(), y, w, (-bound.constant).into()];
            planes.extend(line.lower_bounds().map(above));
            planes.extend(line.upper_bounds().map(|bound| above(bound).map(|entry: i128| -entry)));
        }
        planes
    }
}
