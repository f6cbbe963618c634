//! Linear axes with round ticks, for ranges of any size and position.

use cap_arith::{BigInt, BigRational, Real};
use num_traits::{Signed, ToPrimitive};

use crate::canvas::{Anchor, Canvas, INK, LINE_HEIGHT, MARGIN};
use crate::label;
use crate::{Error, Result};

/// Ticks with more digits than this count from an origin nearby.
const MAX_TICK: i32 = 100_000;
/// The height of the ticks and the title under an axis.
pub(crate) const AXIS_HEIGHT: f64 = 44.0;
/// The room that the ticks left of an axis need.
pub(crate) const AXIS_WIDTH: f64 = 76.0;

/// Places on an axis, counted in steps or in its length, are found to so many binary places.
const STEP_BITS: u8 = 20;
const SHARE_BITS: u8 = 32;

/// The exact value of a float.
pub(crate) fn real(x: f64) -> Result<Real> {
    let exact = BigRational::from_float(x);
    Ok(exact.ok_or_else(|| Error::invalid(&x, "only finite numbers can be drawn"))?.into())
}

/// The distance between ticks: 1, 2 or 5 times a power of ten.
struct Step {
    digit: i32,
    exponent: i64,
    length: Real,
}

impl Step {
    /// The least that gives a span at most so many intervals, or nearly so.
    fn new(span: &Real, intervals: i64) -> Result<Self> {
        let (mantissa, exponent) = label::scientific(&(span / intervals)?, 2)?;
        let digit = [1, 2, 5].into_iter().find(|&digit| f64::from(digit) >= mantissa);
        let (digit, exponent) = digit.map_or((1, exponent + 1), |digit| (digit, exponent));
        Ok(Self { digit, exponent, length: Real::from(10).powi(exponent)? * i64::from(digit) })
    }

    /// A value in steps, in fixed point. That needs no exact comparison, so a tick at an end of
    /// the axis is never undecided.
    fn count(&self, x: &Real) -> Result<BigInt> {
        Ok((x / &self.length)?.to_fixed_point(STEP_BITS.into())?)
    }
}

/// A linear map from exact values to pixels, with its ticks.
pub(crate) struct Axis {
    low: Real,
    /// 1/(high − low).
    scale: Real,
    /// The pixels of the low and the high end.
    pub(crate) ends: [f64; 2],
    ticks: Vec<(f64, String)>,
    title: String,
}

impl Axis {
    /// The axis from one value to a higher one. If they are far from 0, the ticks count from the
    /// given origin near them, and the title takes its name.
    pub(crate) fn new(
        [low, high]: [Real; 2],
        ends: [f64; 2],
        title: &str,
        (origin, origin_name): (&Real, &str),
    ) -> Result<Self> {
        let span = &high - &low;
        let step = Step::new(&span, ((ends[1] - ends[0]).abs() as i64 / 50).clamp(5, 10))?;
        let is_far = (step.count(&low)?.abs() >> STEP_BITS) * step.digit > MAX_TICK.into();
        let origin = if is_far { origin.clone() } else { Real::default() };
        let mut title =
            if is_far { format!("{title} − {origin_name}") } else { title.to_owned() };
        // A moderate power of ten is written in each tick, and any other once in the title.
        let tick_exponent = if (-4..=3).contains(&step.exponent) { step.exponent } else { 0 };
        if tick_exponent != step.exponent {
            title += &format!(", in units of 10{}", label::raised(step.exponent));
        }
        // A ceiling and a floor, each of which allows for one unit of rounding.
        let first = -((1u8 - step.count(&(&low - &origin))?) >> STEP_BITS);
        let last = (step.count(&(high - &origin))? + 1u8) >> STEP_BITS;

        let mut axis = Self { scale: span.recip()?, low, ends, ticks: Vec::new(), title };
        // An origin that is itself far from the axis leaves it without ticks.
        let (Some(first), Some(last)) = (first.to_i64(), last.to_i64()) else { return Ok(axis) };
        for tick in first..=last {
            let value = tick as f64 * f64::from(step.digit) * 10f64.powi(tick_exponent as i32);
            let text = format!("{value:.*}", (-tick_exponent).max(0) as usize);
            axis.ticks.push((axis.at(&(&origin + &step.length * tick))?, text.replace('-', "−")));
        }
        Ok(axis)
    }

    /// The axis between two floats. An empty range is widened.
    pub(crate) fn of_floats([low, high]: [f64; 2], ends: [f64; 2], title: &str) -> Result<Self> {
        let spare = if low < high { 0.0 } else { low.abs().max(1.0) };
        let range = [real(low)? - real(spare)?, real(high)? + real(spare)?];
        Self::new(range, ends, title, (&real(low)?, &format!("({low:e})")))
    }

    /// The pixel of a value.
    pub(crate) fn at(&self, x: &Real) -> Result<f64> {
        cap_arith::checkpoint()?;
        let fixed = ((x - &self.low) * &self.scale).to_fixed_point(SHARE_BITS.into())?;
        let share =
            fixed.to_f64().expect("a big integer has a float") / 2f64.powi(SHARE_BITS.into());
        Ok(self.ends[0] + share * (self.ends[1] - self.ends[0]))
    }

    /// The pixel of a float.
    pub(crate) fn at_float(&self, x: f64) -> Result<f64> {
        self.at(&real(x)?)
    }

    /// Draws it across at a height, with its ticks and title in the [`AXIS_HEIGHT`] below.
    pub(crate) fn draw_below(&self, canvas: &mut Canvas, y: f64) {
        canvas.line(&self.ends.map(|x| [x, y]), INK, 1.0);
        for (x, text) in &self.ticks {
            canvas.line(&[[*x, y], [*x, y + 4.0]], INK, 1.0);
            canvas.label([*x, y + 13.0], Anchor::Middle, text);
        }
        canvas.label(
            [(self.ends[0] + self.ends[1]) / 2.0, y + 13.0 + LINE_HEIGHT],
            Anchor::Middle,
            &self.title,
        );
    }

    /// Draws it upright, with its ticks on the left and its title in the line above.
    pub(crate) fn draw_left(&self, canvas: &mut Canvas, x: f64) {
        canvas.line(&self.ends.map(|y| [x, y]), INK, 1.0);
        for (y, text) in &self.ticks {
            canvas.line(&[[x - 4.0, *y], [x, *y]], INK, 1.0);
            canvas.label([x - 7.0, *y], Anchor::End, text);
        }
        let y = self.ends[1] - LINE_HEIGHT + 2.0;
        let places = [([x, y], Anchor::Middle), ([(x - AXIS_WIDTH).max(MARGIN), y], Anchor::Start)];
        canvas.label_at_any(
            places.into_iter().filter(|_| !self.title.is_empty()),
            &self.title,
            INK,
        );
    }
}
