//! A cut-and-project set, straight from its definition.

use cap_arith::{BigInt, End, Interval, LatticePoint, Real, sort_by_real};
use num_traits::Signed;

use crate::Parameters;

/// Finds points by trying every lattice point of a parallelogram.
pub struct NaiveSet {
    eps: Real,
    eta: Real,
    window: Interval,
}

fn floor(x: &Real) -> BigInt {
    x.floor().expect("the floor is decided")
}

fn integers(from: BigInt, to: BigInt) -> impl Iterator<Item = BigInt> {
    std::iter::successors(Some(from), |n| Some(n + 1)).take_while(move |n| *n <= to)
}

/// The sum of ⌊k·slope + intercept⌋ over 0 ≤ k < count: the lattice points under a line, counted
/// by columns and by rows in turn. It works on the real numbers themselves, where the library
/// first replaces the line by a rational one.
fn floor_sum(mut count: BigInt, mut slope: Real, mut intercept: Real) -> BigInt {
    let mut unit = Real::from(1);
    let mut total = BigInt::ZERO;
    while count.is_positive() {
        let take_whole = |x: &mut Real| {
            let whole = x.div_floor(&unit).expect("the floor is decided");
            *x -= &unit * &whole;
            whole
        };
        total += take_whole(&mut slope) * &count * (&count - 1) / 2;
        total += take_whole(&mut intercept) * &count;
        intercept += &slope * &count;
        count = take_whole(&mut intercept);
        std::mem::swap(&mut slope, &mut unit);
    }
    total
}

impl NaiveSet {
    /// The set for ε, η and a window.
    pub fn new(eps: Real, eta: Real, window: Interval) -> Self {
        Self { eps, eta, window }
    }

    /// The set for parameters given as text.
    pub fn of(parameters: &Parameters) -> Self {
        let (eps, eta, window) = parameters.values();
        Self::new(eps, eta, window)
    }

    /// a + bη.
    pub fn value(&self, point: &LatticePoint) -> Real {
        &self.eta * point.b() + point.a()
    }

    /// a + bε.
    pub fn star(&self, point: &LatticePoint) -> Real {
        &self.eps * point.b() + point.a()
    }

    /// The least and greatest b, widened by one, at the corners: x − x* = b(η − ε).
    fn rows(&self, ends: [&Real; 2]) -> (BigInt, BigInt) {
        let slope = &self.eta - &self.eps;
        let stars = [self.window.left(), self.window.right()];
        let rough = |x: Real| Real::from(x.to_fixed_point(0).expect("within limits"));
        let corner = |x: &Real, y: &Real| floor(&rough(((x - y) / &slope).expect("η ≠ ε")));
        let mut corners: Vec<BigInt> =
            ends.iter().flat_map(|x| stars.map(|y| corner(x, y))).collect();
        corners.sort();
        (&corners[0] - 2, &corners[3] + 2)
    }

    fn row(&self, b: &BigInt, range: &Interval) -> Vec<LatticePoint> {
        let offset = &self.eps * b;
        let (from, to) =
            (floor(&(self.window.left() - &offset)), floor(&(self.window.right() - &offset)));
        let inside = |point: &LatticePoint| {
            self.window.contains(&self.star(point)).expect("decided")
                && range.contains(&self.value(point)).expect("decided")
        };
        integers(from, to).map(|a| LatticePoint::new(a, b.clone())).filter(inside).collect()
    }

    /// The points in a range of x, from left to right.
    pub fn points_in(&self, range: &Interval) -> Vec<LatticePoint> {
        let (from, to) = self.rows([range.left(), range.right()]);
        let points = integers(from, to).flat_map(|b| self.row(&b, range));
        let mut points: Vec<(Real, LatticePoint)> = points.map(|p| (self.value(&p), p)).collect();
        sort_by_real(&mut points, |(x, _)| x).expect("distinct points");
        points.into_iter().map(|(_, point)| point).collect()
    }

    /// The first points ≥ x, or with `leftwards` the last ones < x, nearest first.
    pub fn points_near(&self, x: &Real, count: usize, leftwards: bool) -> Vec<LatticePoint> {
        let spacing = ((&self.eta - &self.eps) / self.window.length()).expect("ℓ > 0");
        let mut span: BigInt =
            (spacing * (count as i64 + 2)).to_fixed_point(0).expect("small").abs() + 1;
        loop {
            let ends = if leftwards { (x - &span, x.clone()) } else { (x.clone(), x + &span) };
            let mut points =
                self.points_in(&Interval::closed_open(ends.0, ends.1).expect("span > 0"));
            if leftwards {
                points.reverse();
            }
            if points.len() >= count {
                points.truncate(count);
                return points;
            }
            span *= 2;
        }
    }

    /// The points x₋ₙ, …, xₙ.
    pub fn points_around_origin(&self, n: usize) -> Vec<LatticePoint> {
        let mut points = self.points_near(&0.into(), n, true);
        points.reverse();
        points.extend(self.points_near(&0.into(), n + 1, false));
        points
    }

    /// Δ₁ and Δ₂: the least positive points with stars in (0, ℓ) and in (−ℓ, 0).
    pub fn distances(&self) -> [LatticePoint; 2] {
        let length = self.window.length();
        [(0.into(), length.clone()), (-length, 0.into())].map(|(left, right): (Real, Real)| {
            let window = Interval::new(left, right, (End::Open, End::Open)).expect("ℓ > 0");
            let set = Self::new(self.eps.clone(), self.eta.clone(), window);
            set.points_near(&0.into(), 1, false).remove(0)
        })
    }

    /// The letters of the gaps between successive points, with `?` for a gap that has none.
    pub fn word(&self, points: &[LatticePoint]) -> String {
        let [first, second] = self.distances();
        let gaps = [first.clone(), first + &second, second];
        let letter = |pair: &[LatticePoint]| {
            let place = gaps.iter().position(|gap| *gap == &pair[1] - &pair[0]);
            place.map_or('?', |place| ['A', 'B', 'C'][place])
        };
        points.windows(2).map(letter).collect()
    }

    /// The number of factors of length n by the paper's `eq:jazyk`: the distinct points among c
    /// and the first n preimages of the two discontinuities.
    pub fn cuts(&self, n: usize) -> usize {
        let [up, down] = self.distances().map(|distance| self.star(&distance));
        let (c, d) = (self.window.left(), self.window.right());
        let (mut cuts, mut points) = (vec![c.clone()], [d - &up, c - &down]);
        for _ in 0..n {
            cuts.extend(points.clone());
            points = points.map(|y| {
                let candidates = [&y - &up, &y - &down, &y - &up - &down];
                candidates.into_iter().find(|x| c <= x && x < d).expect("f is onto")
            });
        }
        sort_by_real(&mut cuts, |cut| cut).expect("decided");
        cuts.dedup();
        cuts.len()
    }

    /// The number of points in a long range: rows near its ends by enumeration, and the whole
    /// rows between them by floor sums.
    pub fn count(&self, range: &Interval) -> BigInt {
        let mut edges = [range.left(), range.right()].map(|x| self.rows([x, x]));
        edges.sort();
        let [(first, inner_from), (inner_to, last)] = edges;
        if inner_from >= inner_to {
            return self.points_in(range).len().into();
        }
        let outer = integers(first, &inner_from - 1).chain(integers(inner_to.clone(), last));
        let outer: usize = outer.map(|b| self.row(&b, range).len()).sum();
        // The a with a + bε ≤ y end at ⌊y − bε⌋, and those with a + bε < y at −⌊bε − y⌋ − 1.
        let up_to = |y: &Real, inclusive: bool| {
            let (slope, intercept) =
                if inclusive { (-&self.eps, y.clone()) } else { (self.eps.clone(), -y) };
            let first = &slope * &inner_from + intercept;
            let total = floor_sum(&inner_to - &inner_from, slope, first);
            if inclusive { total } else { -total - (&inner_to - &inner_from) }
        };
        let (left, right) = self.window.ends();
        up_to(self.window.right(), right == End::Closed)
            - up_to(self.window.left(), left == End::Open)
            + outer
    }
}
