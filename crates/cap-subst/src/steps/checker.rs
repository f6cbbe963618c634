//! Proves a substitution by exact interval arithmetic. It shares no code with the steps.

use cap_words::sets::SteppingFunction;
use cap_words::sets::arith::{End, Task};

use crate::{Error, Letter, Orbit, Quadratic, Real, Result, Substitution, Symbol};

/// The proof reports its progress after so many floors.
const FLOORS_PER_REPORT: usize = 1024;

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
///
/// ```
/// use cap_subst::{Preset, Steps, check};
///
/// let set = Preset::Paper.set();
/// let derivation = Steps::new(&set)?.run()?;
/// let (gamma, cuts) = (derivation.gamma(), derivation.cuts());
/// let square = derivation.substitution().pow(2)?;
/// assert!(check(set.orbit()?, &gamma.pow(2)?, cuts, &square).is_ok());
/// assert!(check(set.orbit()?, gamma, cuts, &square).is_err());
/// # Ok::<(), cap_subst::Error>(())
/// ```
pub fn check(
    orbit: &Orbit,
    gamma: &Quadratic,
    cuts: &[Quadratic],
    substitution: &Substitution,
) -> Result<()> {
    let proof = Proof::new(orbit, gamma, cuts, substitution)?;
    proof.check_pieces()?;
    proof.check_seed()?;
    proof.check_towers()
}

/// A substitution with its cells, all moved so that the orbit starts at 0.
struct Proof<'a> {
    orbit: &'a Orbit,
    gamma: &'a Quadratic,
    substitution: &'a Substitution,
    /// The left end of each cell, and then the right end of the window.
    ends: Vec<Quadratic>,
    /// What f adds on the pieces of A, B and C.
    shifts: [Quadratic; 3],
}

fn moved(point: &Real, orbit: &Orbit) -> Result<Quadratic> {
    Ok(Quadratic::try_from(point - orbit.start())?)
}

impl<'a> Proof<'a> {
    fn new(
        orbit: &'a Orbit,
        gamma: &'a Quadratic,
        cuts: &[Quadratic],
        substitution: &'a Substitution,
    ) -> Result<Self> {
        let map = orbit.stepping_function();
        let ends = [cuts, &[moved(map.window().right(), orbit)?]].concat();
        let is_partition = ends.len() == substitution.projection().len() + 1
            && ends.is_sorted_by(|left, right| left < right)
            && ends[0] == moved(map.window().left(), orbit)?;
        require(is_partition && gamma.sign().is_gt(), || {
            "the cuts do not part the window into one cell for each letter".into()
        })?;
        let [a, b, c] = Letter::ALL.map(|letter| Quadratic::try_from(map.shift(letter)));
        Ok(Self { orbit, gamma, substitution, ends, shifts: [a?, b?, c?] })
    }

    fn map(&self) -> &SteppingFunction {
        self.orbit.stepping_function()
    }

    fn cell(&self, letter: Symbol) -> (&Quadratic, &Quadratic) {
        (&self.ends[letter as usize], &self.ends[letter as usize + 1])
    }

    fn piece(&self, letter: Symbol) -> usize {
        self.substitution.projection()[letter as usize].index()
    }

    /// What f adds on a cell, once the cell is known to lie in its piece.
    fn shift(&self, letter: Symbol) -> &Quadratic {
        &self.shifts[self.piece(letter)]
    }

    fn check_pieces(&self) -> Result<()> {
        let piece_ends = [
            self.ends[0].clone(),
            moved(&self.map().discontinuities()[0], self.orbit)?,
            moved(&self.map().discontinuities()[1], self.orbit)?,
            self.ends[self.ends.len() - 1].clone(),
        ];
        for letter in self.substitution.morphism().symbols() {
            let (left, right) = self.cell(letter);
            let piece = self.piece(letter);
            require(piece_ends[piece] <= *left && *right <= piece_ends[piece + 1], || {
                format!("the cell of {letter} is not in the piece of its projection")
            })?;
        }
        Ok(())
    }

    fn check_seed(&self) -> Result<()> {
        let before = moved(&self.map().apply_inverse(self.orbit.start())?, self.orbit)?;
        let points = [before, Quadratic::default()];
        for (letter, point) in self.substitution.seed().into_iter().zip(points) {
            let (left, right) = self.cell(letter);
            let holds = match self.map().window().ends().0 {
                End::Closed => *left <= point && point < *right,
                End::Open => *left < point && point <= *right,
            };
            require(holds, || format!("the seed's letter {letter} is not the cell of {point}"))?;
        }
        Ok(())
    }

    /// Finds the offsets tₐ by a search from v₀, and checks the tower over each base.
    ///
    /// Invariant: each letter with an offset is pending, or its tower has been checked and lands
    /// on the bases of all the letters that can follow it.
    fn check_towers(&self) -> Result<()> {
        let morphism = self.substitution.morphism();
        let letters: usize = morphism.images().iter().map(Vec::len).sum();
        let task = Task::start("letters of the proof", Some(letters as u64));
        let [_, first] = self.substitution.seed();
        let mut offsets = vec![None; morphism.alphabet().len()];
        offsets[first as usize] = Some(Quadratic::default());
        let mut pending = vec![(first, Quadratic::default())];
        let mut covered = Real::default();
        while let Some((letter, offset)) = pending.pop() {
            let (left, right) = self.cell(letter);
            let width = right.checked_sub(left)?.checked_mul(self.gamma)?;
            let base = left.checked_mul(self.gamma)?.checked_add(&offset)?;
            let landing = self.climb(letter, base, &width, &task)?;
            covered += Real::from(width) * Real::from(morphism.image(letter).len());

            // The cell moves to this interval. So the tower must land on γ times it, plus the
            // offset of each cell that it meets.
            let from = left.checked_add(self.shift(letter))?;
            let to = right.checked_add(self.shift(letter))?;
            let next_offset = landing.checked_sub(&from.checked_mul(self.gamma)?)?;
            let first_met = self.ends.partition_point(|end| *end <= from) - 1;
            let followers = first_met..self.ends.partition_point(|end| *end < to);
            for (next, known) in followers.clone().zip(&mut offsets[followers]) {
                match known.replace(next_offset.clone()) {
                    Some(known) => require(known == next_offset, || {
                        format!("the tower of {letter} misses the base of {next}")
                    })?,
                    None => pending.push((next as Symbol, next_offset.clone())),
                }
            }
        }
        let tiles = covered.compare(&self.map().window().length())?.is_eq();
        require(tiles, || "the towers do not tile the window".into())
    }

    /// Carries a base, given by its left end, through the cells that a letter's image spells.
    /// Returns where that end lands.
    fn climb(
        &self,
        letter: Symbol,
        base: Quadratic,
        width: &Quadratic,
        task: &Task,
    ) -> Result<Quadratic> {
        let mut floor = base;
        for cells in self.substitution.morphism().image(letter).chunks(FLOORS_PER_REPORT) {
            for &cell in cells {
                let (low, high) = self.cell(cell);
                require(*low <= floor && floor.checked_add(width)? <= *high, || {
                    format!("the tower of {letter} leaves the cell of {cell}")
                })?;
                floor = floor.checked_add(self.shift(cell))?;
            }
            task.advance(cells.len() as u64)?;
        }
        Ok(floor)
    }
}
