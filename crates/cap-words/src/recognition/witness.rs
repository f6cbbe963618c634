//! A set with simple quadratic parameters in a region.

use cap_sets::arith::{ContinuedFraction, PeriodicContinuedFraction};
use cap_sets::{BigInt, CutProjectSet, End, Interval, Quadratic, Real};

use super::digital_line::{Bound, DigitalLine};
use super::region::{Fraction, Region};
use crate::{MechanicalWord, Result};

/// An end of the window is first sought as a + bε or a/b, with b up to this.
const MAX_SIMPLE_COEFFICIENT: i64 = 16;

/// The partial quotients after the 0 that all irrationals between two fractions in \[0, 1\] share,
/// and three ways to go on. Repeating the final 1 of the last way stays between the fractions.
fn shared_terms(mut low: Fraction, mut high: Fraction) -> (Vec<i64>, [Vec<i64>; 3]) {
    let (mut shared, mut term) = (Vec::new(), 0);
    loop {
        // A denominator of 0 stands for infinity.
        (low, high) = ((high.1, high.0 - term * high.1), (low.1, low.0 - term * low.1));
        term = low.0 / low.1;
        let past_next = high.0 - (term + 1) * high.1;
        if past_next > 0 {
            let small_enough = high.1 / past_next + 1;
            return (shared, [vec![term, 1], vec![term + 1, 1], vec![term + 1, small_enough, 1]]);
        }
        shared.push(term);
    }
}

/// A preperiod and a period.
type Expansion<'a> = (&'a [i64], &'a [i64]);

/// About the logarithm of the height of the number's minimal polynomial. It only ranks candidates.
fn height((preperiod, period): Expansion<'_>) -> f64 {
    let size = |terms: &[i64]| terms.iter().map(|&term| (term as f64 + 0.5).ln()).sum::<f64>();
    2.0 * size(preperiod) + size(period)
}

fn simple_number_in(range: &Interval, eps: &Real) -> Result<Real> {
    for b in 0..=MAX_SIMPLE_COEFFICIENT {
        let fraction = (Real::from((range.left() * (b + 1)).ceil()?) / (b + 1))?;
        let shifted_into_range = |x: Real| -> Result<Real> { Ok(&x + (range.left() - &x).ceil()?) };
        for candidate in [shifted_into_range(eps * b)?, shifted_into_range(eps * -b)?, fraction] {
            if range.contains(&candidate)? {
                return Ok(candidate);
            }
        }
    }
    let (middle, mut terms) = (((range.left() + range.right()) / 2)?, 16);
    loop {
        for convergent in ContinuedFraction::new(&middle, terms)?.convergents().map(Real::from) {
            if range.contains(&convergent)? {
                return Ok(convergent);
            }
        }
        terms *= 2;
    }
}

/// The intercepts of the lines of one slope that fit.
fn intercepts(line: &DigitalLine, slope: &Real) -> Result<Interval> {
    let value = |bound: Bound| Real::from(bound.constant) - slope * bound.steps;
    let ([a, b], [c, d]) = (line.lower_bounds().map(value), line.upper_bounds().map(value));
    common_part(&Interval::closed_open(a, c)?, &Interval::closed_open(b, d)?)
}

fn common_part(first: &Interval, second: &Interval) -> Result<Interval> {
    Ok(first.overlap(second)?.expect("each slope in the range has a section of the region"))
}

impl Region {
    /// The ε of least height, roughly, among those whose continued fraction repeats a part of
    /// what the word reveals of it.
    fn simple_eps(&self) -> Result<Quadratic> {
        let [greatest, least] = self.slope_range().map(|(rise, run)| (run - rise, run));
        let (shared, endings) = shared_terms(least, greatest);
        let continuations = endings.map(|ending| [shared.as_slice(), &ending].concat());
        let mut candidates: Vec<(f64, Expansion<'_>)> = Vec::new();
        for terms in &continuations {
            for end in 1..=terms.len() {
                for (preperiod, period) in (0..end).map(|start| terms[..end].split_at(start)) {
                    let later_terms = shared.iter().skip(end);
                    if later_terms.zip(period.iter().cycle()).all(|(x, y)| x == y) {
                        candidates.push((height((preperiod, period)), (preperiod, period)));
                    }
                }
            }
        }
        candidates.sort_by(|x, y| x.0.total_cmp(&y.0));
        let range = self.eps_range();
        for (_, (preperiod, period)) in candidates {
            let preperiod = [0].iter().chain(preperiod).copied().map(BigInt::from).collect();
            let period = period.iter().copied().map(BigInt::from).collect();
            let eps = -PeriodicContinuedFraction::from_terms(preperiod, period)?.value()?;
            if range.contains(&Real::from(&eps))? {
                return Ok(eps);
            }
        }
        unreachable!("the last continuation lies in the range")
    }

    /// A set with simple quadratic parameters whose word starts with the word at index 0.
    ///
    /// It has two distances if the word has no B. Where the word shows the period of a continued
    /// fraction, ε has that very fraction. The time is polynomial in the logarithm of the length.
    ///
    /// # Errors
    /// Only if the work is cancelled.
    pub fn witness(&self) -> Result<CutProjectSet> {
        let quadratic = self.simple_eps()?;
        let (eps, conjugate) = (Real::from(&quadratic), Real::from(quadratic.conjugate()));
        let eta = if conjugate.sign()?.is_gt() { conjugate } else { -eps.recip()? };

        let slope = &eps + 1;
        let widest_gap = if slope.compare(&-&eps)?.is_lt() { slope.clone() } else { -&eps };
        let (all_y, all_w) =
            (intercepts(&self.left_end, &slope)?, intercepts(&self.right_end, &slope)?);
        let near_w =
            Interval::new(all_w.left() - &widest_gap, all_w.right(), (End::Open, End::Open))?;
        let y = simple_number_in(&common_part(&all_y, &near_w)?, &eps)?;
        let w = if self.has_letter_b {
            let near_y = Interval::closed_open(&y, &y + widest_gap)?;
            simple_number_in(&common_part(&all_w, &near_y)?, &eps)?
        } else {
            y.clone()
        };
        Ok(CutProjectSet::new(eps, eta, Interval::closed_open(-y, -w + 1)?)?)
    }

    /// The [`witness`](Self::witness) as a lower mechanical word, with 0 for A and 1 for C, or
    /// `None` if the word has a B. Its slope is 1 + ε, and its intercept y.
    ///
    /// # Errors
    /// Only if the work is cancelled.
    pub fn mechanical_witness(&self) -> Result<Option<MechanicalWord>> {
        if self.has_letter_b {
            return Ok(None);
        }
        let set = self.witness()?;
        MechanicalWord::lower(set.eps() + 1, -set.window().left()).map(Some)
    }
}
