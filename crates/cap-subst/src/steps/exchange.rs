//! A stepping function within one quadratic field, where no comparison can fail.

use cap_words::sets::SteppingFunction;
use cap_words::sets::arith::{End, farey_neighbours};
use num_traits::One;

use crate::{BigInt, Interval, Letter, Quadratic, Real, Result};

/// Up to this many steps, walking is faster than the logarithmic search.
const SHORT_WALK: u32 = 200;

/// A half-open interval.
#[derive(Clone, Debug)]
pub(super) struct Span {
    pub(super) left: Quadratic,
    pub(super) right: Quadratic,
    pub(super) is_closed_on_left: bool,
}

impl Span {
    /// Whether y belongs to the right of a cut.
    pub(super) fn is_past(&self, y: &Quadratic, cut: &Quadratic) -> bool {
        if self.is_closed_on_left { y >= cut } else { y > cut }
    }

    pub(super) fn contains(&self, y: &Quadratic) -> bool {
        self.is_past(y, &self.left) && !self.is_past(y, &self.right)
    }

    pub(super) fn closed_end(&self) -> &Quadratic {
        if self.is_closed_on_left { &self.left } else { &self.right }
    }

    /// By a positive factor.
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

#[derive(Clone, Debug)]
pub(super) struct Exchange {
    pub(super) window: Span,
    pub(super) shifts: [Quadratic; 3],
    pub(super) discontinuities: [Quadratic; 2],
    inverse_discontinuities: [Quadratic; 2],
    pub(super) map: SteppingFunction,
}

impl Exchange {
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

    fn passed(&self, y: &Quadratic, cuts: &[Quadratic; 2]) -> usize {
        cuts.iter().filter(|cut| self.window.is_past(y, cut)).count()
    }

    pub(super) fn letter(&self, y: &Quadratic) -> Letter {
        Letter::ALL[self.passed(y, &self.discontinuities)]
    }

    pub(super) fn forward(&self, y: &Quadratic) -> Result<Quadratic> {
        Ok(y.checked_add(&self.shifts[self.letter(y).index()])?)
    }

    pub(super) fn backward(&self, y: &Quadratic) -> Result<Quadratic> {
        Ok(y.checked_sub(&self.shifts[2 - self.passed(y, &self.inverse_discontinuities)])?)
    }

    /// The least i ≥ 0 with f^(±i)(y) in the target, and that point.
    pub(super) fn entry(
        &self,
        y: &Quadratic,
        target: &Span,
        backwards: bool,
    ) -> Result<(BigInt, Quadratic)> {
        let mut point = y.clone();
        for steps in 0..SHORT_WALK {
            if target.contains(&point) {
                return Ok((steps.into(), point));
            }
            point = if backwards { self.backward(&point)? } else { self.forward(&point)? };
        }
        let (orbit, target) = (self.map.orbit(y.into())?, target.interval()?);
        // The steps are independent over Q, so every orbit is dense.
        let index =
            if backwards { orbit.last_entry(&target)? } else { orbit.first_entry(&target)? }
                .unwrap_or_default();
        Ok((index.magnitude().clone().into(), orbit.point(index)?.try_into()?))
    }

    /// The number of steps in which a point of the target comes back to it.
    pub(super) fn return_time(&self, y: &Quadratic, target: &Span) -> Result<BigInt> {
        Ok(self.entry(&self.forward(y)?, target, false)?.0 + 1)
    }

    /// Whether the conjugates of the steps have one sign. Then f follows the points of a
    /// self-similar set, so its first return to γΩ is f itself, scaled by γ.
    pub(super) fn is_self_similar(&self) -> bool {
        self.shifts[0].conjugate().sign() == self.shifts[2].conjugate().sign()
    }

    /// The first return to a smaller window around 0, at the first rungs of the ladder where it
    /// is self-similar. Its ends have no denominators that this window's lack.
    pub(super) fn induced(&self) -> Result<Self> {
        let [up, _, down] = &self.shifts;
        let circle = up.checked_sub(down)?;
        let (angle, Span { left, right, .. }) =
            (Real::from(up.checked_div(&circle)?), &self.window);
        let mut order = BigInt::one();
        loop {
            order += (&order >> 2u8) + 1;
            let (below, above) = farey_neighbours(&angle, &order)?;
            let step = |x: cap_words::sets::arith::BigRational| {
                Quadratic::try_from(Real::from(up) * x.denom() - Real::from(&circle) * x.numer())
            };
            let (up, down) = (step(below)?, step(above)?);
            let length = up.checked_sub(&down)?;
            let start = left.max(&down).clone().min(right.checked_sub(&length)?);
            if start >= *left && up.conjugate().sign() == down.conjugate().sign() {
                return Self::new(
                    Span { right: start.checked_add(&length)?, left: start, ..self.window },
                    up,
                    down,
                );
            }
        }
    }
}
