//! The word of a finite stretch.
//!
//! A stretch of a [`Coding`] is the end of one lap, some whole laps, and the start of another.
//! The whole laps are a stretch of the induced coding, at most half as long. So the word is
//! peeled from both ends, a few rules at each of O(log n) levels.

use cap_arith::{BigInt, Task};
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::induction::Coding;
use super::rules::{Rules, Word};
use crate::orbit::Model;
use crate::{Letter, Orbit, Result};

/// The word of so many letters of an orbit, from an index on.
pub(super) fn word_of_orbit(
    rules: &mut Rules,
    orbit: &Orbit,
    start: &BigInt,
    count: &BigInt,
) -> Result<Word> {
    // From its own first point, a stretch needs integers only as long as its count.
    let (map, first_point) = (orbit.stepping_function(), orbit.point(start)?);
    let letter_counts = Orbit::new(map.clone(), first_point.clone()).letter_counts(count)?;
    // The rotation leaves the window for one step after each B.
    let rotations = count + &letter_counts[Letter::B.index()];

    let slope = map.slope((&rotations + 8u8).bits())?;
    let model = Model::new(map, &first_point, slope)?;
    word_of_coding(rules, Coding::of_window(model.p, model.size, model.q)?, model.start, rotations)
}

/// What so many points write, from the point `state` on.
fn word_of_coding(
    rules: &mut Rules,
    mut coding: Coding<BigInt>,
    mut state: BigInt,
    mut count: BigInt,
) -> Result<Word> {
    let task = Task::start("levels", Some(count.bits()));
    // The whole word is always the prefix, the stretch that is left, and the suffix.
    let (mut prefix, mut suffix) = (None, None);
    while count.is_positive() {
        task.advance(1)?;
        if coding.step.is_zero() {
            let place = coding.pieces.partition_point(|piece| piece.end <= state);
            let power = rules.power(coding.pieces[place].word, &count);
            prefix = rules.join(prefix, power);
            break;
        }
        if coding.reflect_if_shorter()? {
            state = coding.circle() - 1u8 - state;
        }
        let (step, circle) = (&coding.step, coding.circle());

        if state >= *step {
            let rest_of_lap = (circle - &state).div_ceil(step).min(count.clone());
            let word = word_within_lap(rules, &coding, &state, &rest_of_lap);
            prefix = rules.join(prefix, word);
            state += &rest_of_lap * step - circle;
            count -= rest_of_lap;
            if count.is_zero() {
                break;
            }
        }

        let (whole_laps, final_state) = (&state + count * step).div_mod_floor(circle);
        let (last_lap_count, last_lap_start) = final_state.div_mod_floor(step);
        let word = word_within_lap(rules, &coding, &last_lap_start, &last_lap_count);
        suffix = rules.join(word, suffix);

        count = whole_laps;
        coding = coding.induce(rules)?;
    }
    Ok(rules.join(prefix, suffix))
}

/// What so many points write, from `start` on, if they do not pass the end of the circle.
fn word_within_lap(
    rules: &mut Rules,
    coding: &Coding<BigInt>,
    start: &BigInt,
    count: &BigInt,
) -> Word {
    let (mut word, mut points_passed) = (None, BigInt::ZERO);
    for piece in &coding.pieces {
        let points_before_end =
            (&piece.end - start).div_ceil(&coding.step).clamp(BigInt::ZERO, count.clone());
        let power = rules.power(piece.word, &(&points_before_end - points_passed));
        word = rules.join(word, power);
        points_passed = points_before_end;
    }
    word
}
