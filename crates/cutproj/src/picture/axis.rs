//! Linear axes with round ticks, for ranges of any size and position.

use cap_arith::{BigInt, BigRational, Real};
use num_traits::{Signed, ToPrimitive};

use super::canvas::{Anchor, Canvas, INK, LINE_HEIGHT, MARGIN};
use super::label;
use crate::failure::Result;

/// Ticks with more digits than this count from an origin nearby.
const MAX_TICK: i32 = 100_000;
/// The height of the ticks and the title under an axis.
pub(super) const AXIS_HEIGHT: f64 = 44.0;
/// The room that the ticks left of an axis need.
pub(super) const AXIS_WIDTH: f64 = 76.0;

pub(super) fn real(x: f64) -> Real {
    BigRational::from_float(x).unwrap_or_default().into()
}

pub(super) struct Axis {
    low: Real,
    /// 1/(high − low).
    scale: Real,
    /// Where the low and the high end stand.
    pub(super) ends: [f64; 2],
    ticks: Vec<(f64, String)>,
    title: String,
}

impl Axis {
    /// Far from 0 the ticks count from the origin, and the title takes its name.
    pub(super) fn new(
        [low, high]: [Real; 2],
        ends: [f64; 2],
        title: &str,
        (origin, name): (&Real, &str),
    ) -> Result<Self> {
        let span = &high - &low;
        let spacing =
            (&span / ((ends[1] - ends[0]).abs() as i64 / 50).clamp(5, 10))?.to_scientific(2)?;
        let (mantissa, exponent) = spacing.split_once('e').unwrap_or_default();
        let (mantissa, exponent): (f64, i64) =
            (mantissa.parse().unwrap_or(1.0), exponent.parse().unwrap_or(0));
        let (digit, exponent) = [1, 2, 5]
            .into_iter()
            .find(|&digit| f64::from(digit) >= mantissa)
            .map_or((1, exponent + 1), |digit| (digit, exponent));
        let step = Real::from(10).powi(exponent)? * i64::from(digit);
        // Fixed point needs no exact comparison, so a tick at an end is never undecided.
        let steps = |x: &Real| -> Result<BigInt> { Ok((x / &step)?.to_fixed_point(20)?) };
        let is_far = (steps(&low)?.abs() >> 20u8) * digit > MAX_TICK.into();
        let (origin, mut title) = if is_far {
            (origin.clone(), format!("{title} − {name}"))
        } else {
            (Real::default(), title.to_owned())
        };
        let shown = if (-4..=3).contains(&exponent) { exponent } else { 0 };
        if shown != exponent {
            title += &format!(", in units of 10{}", label::raised(exponent));
        }
        let mut axis = Self { scale: span.recip()?, low, ends, ticks: Vec::new(), title };
        let [first, last] = [
            -((1u8 - steps(&(&axis.low - &origin))?) >> 20u8),
            (steps(&(high - &origin))? + 1u8) >> 20u8,
        ];
        for k in
            first.to_i64().zip(last.to_i64()).into_iter().flat_map(|(first, last)| first..=last)
        {
            let text = format!(
                "{:.*}",
                (-shown).max(0) as usize,
                k as f64 * f64::from(digit) * 10f64.powi(shown as i32)
            );
            axis.ticks.push((axis.at(&(&origin + &step * k))?, text.replace('-', "−")));
        }
        Ok(axis)
    }

    /// For floats. An empty range is widened.
    pub(super) fn of_floats([low, high]: [f64; 2], ends: [f64; 2], title: &str) -> Result<Self> {
        let spare = if low < high { 0.0 } else { low.abs().max(1.0) };
        Self::new(
            [real(low - spare), real(high + spare)],
            ends,
            title,
            (&real(low), &format!("({low:e})")),
        )
    }

    /// The pixel of a value.
    pub(super) fn at(&self, x: &Real) -> Result<f64> {
        let share =
            ((x - &self.low) * &self.scale).to_fixed_point(32)?.to_f64().unwrap_or_default()
                / 2f64.powi(32);
        Ok(self.ends[0] + share * (self.ends[1] - self.ends[0]))
    }

    pub(super) fn at_float(&self, x: f64) -> Result<f64> {
        self.at(&real(x))
    }

    /// Along a height, with its ticks and title in the [`AXIS_HEIGHT`] below.
    pub(super) fn draw_below(&self, canvas: &mut Canvas, y: f64) {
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

    /// Upright, with its ticks on the left and its title in the line above.
    pub(super) fn draw_left(&self, canvas: &mut Canvas, x: f64) {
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
