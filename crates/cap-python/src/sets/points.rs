//! The points of a set: one by one, in bulk, and around a centre.

use cap_arith::End;
use cap_sets::limits::MAX_LISTED_POINTS;

use crate::bridge::prelude::*;

record! {
    /// One of the finitely many shapes that the neighbourhood of a point takes.
    Neighbourhood {
        /// The points less the centre, from left to right.
        offsets: Tuple<Point>,
        /// The part of the window where the stars of its centres lie.
        stars: Interval,
    }
}

/// Fills an array with increasing positions in a set, or in a chain with its distances, and tells
/// if floats are too short or too coarse for them.
pub(super) fn position_array<'py>(
    py: Python<'py>,
    set: &cap_sets::CutProjectSet,
    count: usize,
    out: Option<Out<'py>>,
    fill: impl FnOnce(&mut [f64]) -> cap_sets::Result<()> + Send,
) -> Result<Array<'py, f64>> {
    let mut is_blurred = false;
    let array = filled(py, &[count], out, |buffer: &mut [f64]| {
        fill(buffer)?;
        let ends = buffer.first().into_iter().chain(buffer.last());
        let largest = ends.fold(0.0, |largest, end| end.abs().max(largest));
        if largest.is_infinite() {
            let advice = "use offsets(), or the exact points()";
            return Err(Failure::limit("the binary exponent of a position", 1023, advice));
        }
        let gap = |letter| set.distance(letter).value().to_f64();
        is_blurred =
            largest * f64::EPSILON > gap(cap_sets::Letter::A)?.min(gap(cap_sets::Letter::C)?);
        Ok(())
    })?;
    if is_blurred {
        warn(
            py,
            "float64 cannot tell neighbours apart here; use offsets(), or the exact points()",
        )?;
    }
    Ok(array)
}

#[pymethods]
impl CutProjectSet {
    /// The point with an index of any size and sign, as its integers (a, b), in logarithmic time.
    ///
    /// >>> a, b = cp.CutProjectSet.preset("fibonacci").point(10**12)
    /// >>> a, b
    /// (618033988750, 1000000000000)
    fn point(&self, py: Python<'_>, n: Integer) -> Result<Point> {
        run_here(py, || Ok(Point(self.0.point(n.0)?)))
    }

    /// a + b*eta: where the lattice point (a, b) lies on the line.
    fn value(&self, point: Point) -> Real {
        Real(self.0.value(&point.0))
    }

    /// a + b*eps: the star of the lattice point (a, b).
    fn star(&self, point: Point) -> Real {
        Real(self.0.star(&point.0))
    }

    fn __contains__(&self, py: Python<'_>, point: Point) -> Result<bool> {
        run_here(py, || Ok(self.0.contains(&point.0)?))
    }

    /// The index of a point of the set. Any other lattice point raises BadInput.
    fn index_of(&self, py: Python<'_>, point: Point) -> Result<BigInt> {
        run_here(py, || Ok(self.0.index_of(&point.0)?))
    }

    /// The next point to the right of a point of the set.
    fn successor(&self, py: Python<'_>, point: Point) -> Result<Point> {
        run_here(py, || Ok(Point(self.0.successor(&point.0)?)))
    }

    /// The next point to the left of a point of the set.
    fn predecessor(&self, py: Python<'_>, point: Point) -> Result<Point> {
        run_here(py, || Ok(Point(self.0.predecessor(&point.0)?)))
    }

    /// The index of the least point >= x, or with `strict` of the least point > x.
    #[pyo3(signature = (x, *, strict = false))]
    fn first_index(&self, py: Python<'_>, x: NumberOrEps, strict: bool) -> Result<BigInt> {
        let (x, end) = (self.number(py, x)?, if strict { End::Open } else { End::Closed });
        run_here(py, || Ok(self.0.first_index(&x, end)?))
    }

    /// The number of points in an interval of the line, in time logarithmic in its ends.
    ///
    /// >>> cp.CutProjectSet.preset("fibonacci").count("[0, 10^20)")
    /// 44721359549995793929
    fn count(&self, py: Python<'_>, interval: IntervalLike) -> Result<BigInt> {
        let interval = self.interval(py, interval)?;
        run_here(py, || Ok(self.0.count(&interval)?))
    }

    /// The indices of the points in an interval of the line.
    #[pyo3(signature = (interval) -> "range")]
    fn indices_in<'py>(&self, py: Python<'py>, interval: IntervalLike) -> Result<Object<'py>> {
        let interval = self.interval(py, interval)?;
        let indices = run_here(py, || Ok(self.0.indices_in(&interval)?))?;
        Ok(py.get_type::<pyo3::types::PyRange>().call1((indices.start, indices.end))?)
    }

    /// So many exact points from an index on. `coordinates` is far faster where they fit int64.
    fn points(&self, py: Python<'_>, start: Integer, count: Size) -> Result<Tuple<Point>> {
        // Far points are large, so fewer of them fit.
        let most = MAX_LISTED_POINTS / (1 + start.0.bits() as usize / 512);
        if count.0 > most {
            let advice = "iterate with points_from(), or use coordinates()";
            return Err(Failure::limit("the points of a list", most as u64, advice));
        }
        let checked = |point| Ok(cap_arith::checkpoint().map(|()| Point(point))?);
        run(py, || self.0.points_from(start.0)?.take(count.0).map(checked).collect())
    }

    /// An endless iterator of the points n, n + 1, ...
    fn points_from(&self, py: Python<'_>, n: Integer) -> Result<Stream<Point>> {
        run(py, || Ok(Stream::new(self.0.points_from(n.0)?.map(Point))))
    }

    /// An endless iterator of the points n - 1, n - 2, ...
    fn points_before(&self, py: Python<'_>, n: Integer) -> Result<Stream<Point>> {
        run(py, || Ok(Stream::new(self.0.points_before(n.0)?.map(Point))))
    }

    /// An iterator of the points in an interval of the line, from left to right.
    fn points_in(&self, py: Python<'_>, interval: IntervalLike) -> Result<Stream<Point>> {
        let interval = self.interval(py, interval)?;
        run(py, || Ok(Stream::new(self.0.points_in(&interval)?.map(Point))))
    }

    /// The positions a + b*eta of so many points from an index on, each the nearest float.
    ///
    /// `out` is a float64 array of `count` items to write in place, and is returned. So far from 0
    /// that neighbours round to one float, it warns with a Caveat: use `offsets` there.
    #[pyo3(signature = (start, count, *, out = None))]
    fn positions<'py>(
        &self,
        py: Python<'py>,
        start: Integer,
        count: Size,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py, f64>> {
        position_array(py, &self.0, count.0, out, |buffer| self.0.fill_positions(start.0, buffer))
    }

    /// Like `positions`, but measured from the first of the points, and so accurate at any index.
    ///
    /// >>> cp.CutProjectSet.preset("fibonacci").offsets(10**30, 3)
    /// array([0.        , 2.61803399, 4.23606798])
    #[pyo3(signature = (start, count, *, out = None))]
    fn offsets<'py>(
        &self,
        py: Python<'py>,
        start: Integer,
        count: Size,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py, f64>> {
        position_array(py, &self.0, count.0, out, |buffer| self.0.fill_offsets(start.0, buffer))
    }

    /// The stars a + b*eps of so many points from an index on, each the nearest float.
    /// `out` is as for `positions`.
    #[pyo3(signature = (start, count, *, out = None))]
    fn stars<'py>(
        &self,
        py: Python<'py>,
        start: Integer,
        count: Size,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py, f64>> {
        filled(py, &[count.0], out, |buffer| Ok(self.0.fill_stars(start.0, buffer)?))
    }

    /// An int64 array with a row (a, b) for each of so many points from an index on, which is `out`
    /// if that is given. Coordinates that do not fit raise LimitReached.
    #[pyo3(signature = (start, count, *, out = None))]
    fn coordinates<'py>(
        &self,
        py: Python<'py>,
        start: Integer,
        count: Size,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py, i64>> {
        filled(py, &[count.0, 2], out, |buffer: &mut [i64]| {
            Ok(self.0.fill_coordinates(start.0, buffer.as_chunks_mut().0)?)
        })
    }

    /// The points at a distance below the radius from a point of the set, from left to right.
    fn neighbourhood(
        &self,
        py: Python<'_>,
        point: Point,
        radius: NumberOrEps,
    ) -> Result<Tuple<Point>> {
        let radius = self.number(py, radius)?;
        run(py, || Ok(self.0.neighbourhood(&point.0, &radius)?.into_iter().map(Point).collect()))
    }

    /// Every shape that a neighbourhood of this radius takes, in the order of their stars.
    fn neighbourhoods(&self, py: Python<'_>, radius: NumberOrEps) -> Result<Tuple<Neighbourhood>> {
        let radius = self.number(py, radius)?;
        let wrap = |shape: &cap_sets::Neighbourhood| Neighbourhood {
            offsets: Tuple::of(shape.offsets(), Point),
            stars: Interval(shape.stars().clone()),
        };
        run(py, || Ok(self.0.neighbourhoods(&radius)?.iter().map(wrap).collect()))
    }

    /// A finite set F such that each difference of two points is a point plus a member of F: the
    /// Meyer property.
    fn meyer_set(&self, py: Python<'_>) -> Result<Tuple<Point>> {
        run(py, || Ok(self.0.meyer_set()?.into_iter().map(Point).collect()))
    }
}
