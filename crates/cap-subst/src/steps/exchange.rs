//! A stepping function within one quadratic field, where no comparison can fail.

use cap_words::sets::SteppingFunction;
use cap_words::sets::arith::{self, BigRational, End, farey_neighbours};
use num_traits::One;

use crate::{BigInt, Error, Interval, Letter, Quadratic, Real, Result};

/// Up to this many steps, walking is faster than the logarithmic search.
pub(super) const SHORT_WALK: u32 = 200;

/// A half-open interval.
#[derive(Clone, Debug)]
pub(super) struct Span {
    pub(super) left: Quadratic,
    pub(super) right: Quadratic,
    pub(super) is_closed_on_left: bool,
}

impl Span {
    /// Whether a point belongs to the right of a cut. The cut itself does if cells are closed on
    /// the left.
    pub(super) fn is_past(&self, point: &Quadratic, cut: &Quadratic) -> bool {
        if self.is_closed_on_left { point >= cut } else { point > cut }
    }

    pub(super) fn contains(&self, point: &Quadratic) -> bool {
        self.is_past(point, &self.left) && !self.is_past(point, &self.right)
    }

    pub(super) fn closed_end(&self) -> &Quadratic {
        if self.is_closed_on_left { &self.left } else { &self.right }
    }

    /// The span times a positive factor.
    pub(super) fn scaled(&self, factor: &Quadratic) -> Result<Self> {
        Ok(Self {
            left: self.left.checked_mul(factor)?,
            right: self.right.checked_mul(factor)?,
            ..*self
        })
    }

    pub(super) fn interval(&self) -> Result<Interval> {
        let left = if self.is_closed_on_left { End::Closed } else { End::Open };
        Ok(Interval::new(&self.left, &self.right, (left, left.opposite()))?)
    }
}

/// Which of f and f⁻¹ an orbit follows.
#[derive(Clone, Copy)]
pub(super) enum Direction {
    Forwards,
    Backwards,
}

/// The exchange f of up to three intervals of a window, with all its numbers in one field.
#[derive(Clone, Debug)]
pub(super) struct Exchange {
    pub(super) window: Span,
    /// What f adds on the pieces of A, B and C: Δ₁* > 0, Δ₁* + Δ₂* and Δ₂* < 0.
    pub(super) shifts: [Quadratic; 3],
    /// δ₁ and δ₂, between those pieces. They are equal if there is no B.
    pub(super) discontinuities: [Quadratic; 2],
    /// The points between the images of the pieces, which come in the order C, B, A.
    inverse_discontinuities: [Quadratic; 2],
    /// The same function, for its searches in logarithmic time.
    pub(super) map: SteppingFunction,
}

impl Exchange {
    /// From the window and the steps Δ₁* and Δ₂*.
    pub(super) fn new(window: Span, up: Quadratic, down: Quadratic) -> Result<Self> {
        Ok(Self {
            map: SteppingFunction::new(window.interval()?, Real::from(&up), Real::from(&down))?,
            discontinuities: [window.right.checked_sub(&up)?, window.left.checked_sub(&down)?],
            inverse_discontinuities: [
                window.right.checked_add(&down)?,
                window.left.checked_add(&up)?,
            ],
            shifts: [up.clone(), up.checked_add(&down)?, down],
            window,
        })
    }

    fn cuts_passed(&self, point: &Quadratic, cuts: &[Quadratic; 2]) -> usize {
        cuts.iter().filter(|cut| self.window.is_past(point, cut)).count()
    }

    /// The letter of the piece that holds a point.
    pub(super) fn letter(&self, point: &Quadratic) -> Letter {
        Letter::ALL[self.cuts_passed(point, &self.discontinuities)]
    }

    /// The image of a point under f or f⁻¹.
    pub(super) fn step(&self, point: &Quadratic, direction: Direction) -> Result<Quadratic> {
        Ok(match direction {
            Direction::Forwards => point.checked_add(&self.shifts[self.letter(point).index()])?,
            Direction::Backwards => {
                let piece = 2 - self.cuts_passed(point, &self.inverse_discontinuities);
                point.checked_sub(&self.shifts[piece])?
            }
        })
    }

    /// The endless orbit y, f(y), f²(y), … of a point of the field.
    pub(super) fn orbit(&self, start: Quadratic) -> impl Iterator<Item = Quadratic> + '_ {
        std::iter::successors(Some(start), |point| {
            Some(self.step(point, Direction::Forwards).expect("a sum stays in its field"))
        })
    }

    /// The least number of steps that takes a point into the target, and where it arrives.
    pub(super) fn entry(
        &self,
        start: &Quadratic,
        target: &Span,
        direction: Direction,
    ) -> Result<(BigInt, Quadratic)> {
        let mut point = start.clone();
        for steps in 0..SHORT_WALK {
            if target.contains(&point) {
                return Ok((steps.into(), point));
            }
            point = self.step(&point, direction)?;
        }
        let orbit = self.map.orbit(start.into())?;
        let target = target.interval()?;
        let index = match direction {
            Direction::Forwards => orbit.first_entry(&target)?,
            Direction::Backwards => orbit.last_entry(&target)?,
        };
        // The steps are independent over Q, so every orbit is dense and this cannot fail.
        let index = index.ok_or_else(|| Error::Unproved {
            fault: format!("the orbit of {start} never enters {target}"),
        })?;
        Ok((index.magnitude().clone().into(), orbit.point(index)?.try_into()?))
    }

    /// The number of steps in which a point of the target comes back to it.
    pub(super) fn return_time(&self, point: &Quadratic, target: &Span) -> Result<BigInt> {
        let next = self.step(point, Direction::Forwards)?;
        let (steps, _) = self.entry(&next, target, Direction::Forwards)?;
        Ok(steps + 1)
    }

    /// Whether the conjugates of the steps have one sign. Then f follows the points of a
    /// self-similar set, so its first return to γΩ is f itself, scaled by γ.
    pub(super) fn is_self_similar(&self) -> bool {
        self.shifts[0].conjugate().sign() == self.shifts[2].conjugate().sign()
    }

    /// The first return to a smaller window around 0, on which f is self-similar.
    ///
    /// f is induced from the rotation by Δ₁* on a circle of length L = Δ₁* − Δ₂*. Each pair of
    /// Farey neighbours a/b < Δ₁*/L < c/d gives the steps bΔ₁* − aL > 0 and dΔ₁* − cL < 0 of the
    /// first return to a window as long as their difference. Their conjugates are L′b(α′ − a/b)
    /// and L′d(α′ − c/d), for α = Δ₁*/L. So they have one sign as soon as the neighbours have
    /// closed in on α enough to leave α′ outside, which they must, as α′ ≠ α.
    ///
    /// The new ends are old ends or steps, so they bring no denominator, which would add cuts.
    pub(super) fn induced(&self) -> Result<Self> {
        let [up, _, down] = &self.shifts;
        let circle = up.checked_sub(down)?;
        let angle = Real::from(up.checked_div(&circle)?);
        let step_of = |neighbour: BigRational| {
            let turns = Real::from(&circle) * neighbour.numer();
            Quadratic::try_from(Real::from(up) * neighbour.denom() - turns)
        };
        let mut order = BigInt::one();
        loop {
            arith::checkpoint()?;
            // Slow growth finds nearly the longest such window, which has the fewest letters.
            order += (&order >> 2u8) + 1;
            let (below, above) = farey_neighbours(&angle, &order)?;
            let new_up = step_of(below)?;
            let new_down = step_of(above)?;
            let length = new_up.checked_sub(&new_down)?;
            // The window runs between the two steps, unless it must slide to stay in the old one.
            let last_left = self.window.right.checked_sub(&length)?;
            let left = (&self.window.left).max(&new_down).clone().min(last_left);
            let fits = left >= self.window.left;
            if fits && new_up.conjugate().sign() == new_down.conjugate().sign() {
                let window = Span { right: left.checked_add(&length)?, left, ..self.window };
                return Self::new(window, new_up, new_down);
            }
        }
    }
}
