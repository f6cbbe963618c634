//! From an induced window back to the whole one. See "Substitutions" in docs/methods.md.
//!
//! The images of a cell under the set's own f, until it returns to the induced window, are the
//! floors of a tower, and the towers tile the whole window. Each floor becomes a letter, as it
//! lies in one piece of f.
//!
//! Steps 1–4 give a substitution on the towers. To get one on the floors, write the image of a
//! tower as the run of the floors of its towers, and cut that run into one share for each floor of
//! its own. Any cut would give the same fixed point, since a tower's floors always occur together
//! and in order. Even shares of two letters or more make every letter grow.
//!
//! For example, let tower 0 have the floors a, b and tower 1 the floor c, with 0 ↦ 001 and 1 ↦ 01.
//! The run of tower 0 is ababc, so a ↦ ab and b ↦ abc. That of tower 1 is abc, so c ↦ abc.

use cap_words::sets::arith::{Task, memory};
use num_traits::ToPrimitive;

use super::{Cuts, Steps};
use crate::{BigInt, Letter, Morphism, Quadratic, Result, Symbol};

/// The final alphabet. Unless the window is induced, each tower has one floor, which is its cell.
pub(super) struct Floors {
    /// The closed end of each floor, increasing. A floor's letter is its place here.
    pub(super) closed_ends: Vec<Quadratic>,
    /// The letters of each tower, from the bottom up.
    pub(super) towers: Vec<Vec<Symbol>>,
    /// ψ: the piece of f that holds each floor.
    pub(super) projection: Vec<Letter>,
    /// The floors of f⁻¹(0) and 0.
    pub(super) seed: [Symbol; 2],
}

impl Steps {
    /// The floors over the cells, unless there are more than the limit on the alphabet.
    pub(super) fn floors(&self, cuts: &Cuts) -> Result<Floors> {
        cuts.check_owner(self.exchange())?;
        let task = Task::start("towers", Some(cuts.points().len() as u64));
        let mut heights = Vec::new();
        for cut in cuts.points() {
            task.advance(1)?;
            heights.push(self.whole.return_time(cut.point(), &self.exchange().window)?);
        }
        let total: BigInt = heights.iter().sum();
        if total > self.max_alphabet.into() {
            return Err(self.too_large(total.to_usize().unwrap_or(usize::MAX), total * 2, false));
        }

        let mut ends_by_tower: Vec<Vec<Quadratic>> = Vec::new();
        for (cut, height) in cuts.points().iter().zip(heights) {
            task.advance(0)?;
            let height = height.to_usize().expect("a tower is no higher than the alphabet is long");
            ends_by_tower.push(self.whole.orbit(cut.point().clone()).take(height).collect());
        }
        let mut closed_ends = ends_by_tower.concat();
        closed_ends.sort();
        let letter_at =
            |end: &Quadratic| closed_ends.partition_point(|other| other < end) as Symbol;
        let towers: Vec<Vec<Symbol>> =
            ends_by_tower.iter().map(|ends| ends.iter().map(letter_at).collect()).collect();

        // 0 is on a bottom floor, so the point before it is on a top one.
        let [before, first] = self.step4_seed(cuts)?.map(|tower| &towers[tower as usize]);
        Ok(Floors {
            seed: [before[before.len() - 1], first[0]],
            projection: closed_ends.iter().map(|end| self.whole.letter(end)).collect(),
            closed_ends,
            towers,
        })
    }

    /// The substitution on the floors, from the least power of the one on the towers that has two
    /// letters for each floor. Returns that power too.
    pub(super) fn split(&self, on_towers: &Morphism, floors: &Floors) -> Result<(u64, Morphism)> {
        let towers = &floors.towers;
        let matrix = on_towers.sparse_matrix();
        // Invariant: each is the number of floors in the image of a tower under this power.
        let mut run_lengths: Vec<BigInt> = towers.iter().map(|tower| tower.len().into()).collect();
        let mut power = 0;
        let is_short =
            |(length, tower): (&BigInt, &Vec<Symbol>)| *length < (2 * tower.len()).into();
        while run_lengths.iter().zip(towers).any(is_short) {
            run_lengths = matrix.times(&run_lengths);
            power += 1;
        }
        let letters: BigInt = run_lengths.iter().sum();
        if letters > self.max_letters.into() {
            return Err(self.too_large(floors.closed_ends.len(), letters, true));
        }

        let mut images = vec![Vec::new(); floors.closed_ends.len()];
        for (tower, image) in towers.iter().zip(on_towers.pow(power)?.images()) {
            let parts = image.iter().map(|&part| &towers[part as usize]);
            let run_length = parts.clone().map(Vec::len).sum::<usize>() as u64;
            let share_start = |floor: usize| floor as u64 * run_length / tower.len() as u64;
            let mut run = parts.flatten().copied();
            for (floor, &letter) in tower.iter().enumerate() {
                let share = (share_start(floor + 1) - share_start(floor)) as usize;
                images[letter as usize] = memory::with_capacity(share)?;
                images[letter as usize].extend(run.by_ref().take(share));
            }
        }
        Ok((power, Morphism::new(images)?))
    }
}
