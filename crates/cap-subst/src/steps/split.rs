//! From an induced window back to the whole one.
//!
//! The images of each cell until it returns are the floors of a tower, and the towers tile the
//! whole window. Each floor becomes a letter. The image of a tower is a run of towers, whose
//! floors are dealt out evenly among its own.

use num_traits::ToPrimitive;

use super::{Cuts, Steps};
use crate::{BigInt, Morphism, Quadratic, Result, Substitution, Symbol};

impl Steps {
    /// The closed end of each floor of each tower.
    pub(super) fn floors(&self, cuts: &Cuts) -> Result<Vec<Vec<Quadratic>>> {
        cuts.check_owner(self.exchange())?;
        let height =
            |cut: &super::Cut| self.whole.return_time(cut.point(), &self.exchange().window);
        let heights = cuts.points().iter().map(height).collect::<Result<Vec<BigInt>>>()?;
        let total: BigInt = heights.iter().sum();
        if total > self.max_alphabet.into() {
            return Err(self.too_large(total.to_usize().unwrap_or(usize::MAX), total * 2, false));
        }
        let tower = |(cut, height): (&super::Cut, &BigInt)| {
            let orbit =
                std::iter::successors(Some(cut.point().clone()), |y| self.whole.forward(y).ok());
            orbit.take(height.to_usize().unwrap_or_default()).collect()
        };
        Ok(cuts.points().iter().zip(&heights).map(tower).collect())
    }

    /// γ, the closed ends of the floors in increasing order, and the substitution on them.
    pub(super) fn split(&self, cuts: &Cuts) -> Result<(Quadratic, Vec<Quadratic>, Substitution)> {
        let towers = self.floors(cuts)?;
        let mut ends: Vec<Quadratic> = towers.iter().flatten().cloned().collect();
        ends.sort();
        let name = |y: &Quadratic| ends.partition_point(|end| end < y) as Symbol;
        let towers: Vec<Vec<Symbol>> =
            towers.iter().map(|floors| floors.iter().map(name).collect()).collect();

        // Each floor needs two letters to grow, which may take a power of φ.
        let base = self.step3_morphism(cuts)?;
        let (mut lengths, matrix): (Vec<BigInt>, _) =
            (towers.iter().map(|floors| floors.len().into()).collect(), base.sparse_matrix());
        let mut power = 0;
        while lengths
            .iter()
            .zip(&towers)
            .any(|(length, floors)| *length < (2 * floors.len()).into())
        {
            (lengths, power) = (matrix.times(&lengths), power + 1);
        }
        let letters: BigInt = lengths.iter().sum();
        if letters > self.max_letters.into() {
            return Err(self.too_large(ends.len(), letters, true));
        }

        let mut images = vec![Vec::new(); ends.len()];
        for (floors, image) in towers.iter().zip(base.pow(power)?.images()) {
            let word: Vec<Symbol> =
                image.iter().flat_map(|&tower| &towers[tower as usize]).copied().collect();
            let share =
                |floor: usize| (floor as u64 * word.len() as u64 / floors.len() as u64) as usize;
            for (floor, &letter) in floors.iter().enumerate() {
                images[letter as usize] = word[share(floor)..share(floor + 1)].to_vec();
            }
        }
        let [before, first] = self.step4_seed(cuts)?.map(|tower| &towers[tower as usize]);
        let projection = ends.iter().map(|y| self.whole.letter(y)).collect();
        let substitution = Substitution::new(
            &Morphism::new(images)?,
            [before[before.len() - 1], first[0]],
            projection,
        )?;
        Ok((cuts.gamma().pow(power as i64)?, ends, substitution))
    }
}
