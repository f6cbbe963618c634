//! Proves a substitution by exact interval arithmetic. It shares no code with the steps.

use cap_words::sets::arith::End;

use crate::{Error, Letter, Orbit, Quadratic, Real, Result, Substitution, Symbol};

fn require(holds: bool, fault: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::Unproved { fault: fault() }) }
}

/// Proves that ψ(v) is the word of an orbit, on both sides and for ever.
///
/// `cuts` are the left ends of the letters' cells Iₐ, in the window less the orbit's start. The
/// proof finds a base γIₐ + tₐ for each letter, and checks that:
///
/// - each cell lies in the piece of its letter ψ(a), and the seed holds f⁻¹(0) and 0;
/// - f carries each base, as one interval, through the cells that φ(a) spells;
/// - it then lands on the base of each letter that can follow a, and t is 0 for v₀;
/// - the floors of these towers have the length of the window in all, and so tile it.
///
/// So the itinerary of 0 among the cells is fixed by φ and grows from the seed: it is v.
///
/// # Errors
/// [`Error::Unproved`], with the first condition that fails.
pub fn check(
    orbit: &Orbit,
    gamma: &Quadratic,
    cuts: &[Quadratic],
    substitution: &Substitution,
) -> Result<()> {
    let (map, morphism, projection) =
        (orbit.stepping_function(), substitution.morphism(), substitution.projection());
    let moved = |x: &Real| Quadratic::try_from(x - orbit.start());
    let ends = [cuts, &[moved(map.window().right())?]].concat();
    let is_partition = ends.len() == projection.len() + 1
        && ends.is_sorted_by(|x, y| x < y)
        && ends[0] == moved(map.window().left())?;
    require(is_partition && gamma.sign().is_gt(), || {
        "the cuts do not part the window into one cell for each letter".into()
    })?;

    let [a, b, c] = Letter::ALL.map(|letter| Quadratic::try_from(map.shift(letter)));
    let shifts = [a?, b?, c?];
    let shift = |letter: Symbol| &shifts[projection[letter as usize].index()];
    let cell = |letter: Symbol| (&ends[letter as usize], &ends[letter as usize + 1]);
    let pieces = [
        ends[0].clone(),
        moved(&map.discontinuities()[0])?,
        moved(&map.discontinuities()[1])?,
        ends[cuts.len()].clone(),
    ];
    for letter in morphism.symbols() {
        let ((left, right), piece) = (cell(letter), projection[letter as usize].index());
        require(pieces[piece] <= *left && *right <= pieces[piece + 1], || {
            format!("the cell of {letter} is not in the piece of its projection")
        })?;
    }
    let [before, first] = substitution.seed();
    for (letter, y) in
        [(before, moved(&map.apply_inverse(orbit.start())?)?), (first, Quadratic::default())]
    {
        let (left, right) = cell(letter);
        let holds = if map.window().ends().0 == End::Closed {
            *left <= y && y < *right
        } else {
            *left < y && y <= *right
        };
        require(holds, || format!("the seed's letter {letter} is not the cell of {y}"))?;
    }

    let mut offsets = vec![None; cuts.len()];
    offsets[first as usize] = Some(Quadratic::default());
    let (mut pending, mut covered) = (vec![(first, Quadratic::default())], Real::default());
    while let Some((letter, offset)) = pending.pop() {
        let (left, right) = cell(letter);
        let base = left.checked_mul(gamma)?;
        let width = right.checked_sub(left)?.checked_mul(gamma)?;
        let mut floor = base.checked_add(&offset)?;
        for &step in morphism.image(letter) {
            let (low, high) = cell(step);
            require(*low <= floor && floor.checked_add(&width)? <= *high, || {
                format!("the tower of {letter} leaves the cell of {step}")
            })?;
            floor = floor.checked_add(shift(step))?;
        }
        covered += Real::from(width) * Real::from(morphism.image(letter).len());

        let landing = floor.checked_sub(&base)?.checked_sub(&shift(letter).checked_mul(gamma)?)?;
        let (from, to) = (left.checked_add(shift(letter))?, right.checked_add(shift(letter))?);
        let followers =
            ends.partition_point(|end| *end <= from) - 1..ends.partition_point(|end| *end < to);
        for (next, known) in followers.clone().zip(&mut offsets[followers]) {
            match known.replace(landing.clone()) {
                Some(known) => require(known == landing, || {
                    format!("the tower of {letter} misses the base of {next}")
                })?,
                None => pending.push((next as Symbol, landing.clone())),
            }
        }
    }
    require(covered == map.window().length(), || "the towers do not tile the window".into())
}
