//! How far 10¹⁸ points stray from the even lattice of the same density, exactly.
//!
//! The deviation xₙ − n/density changes by a fixed amount for each letter. The total change over
//! a word, with the least and the greatest change along the way, is a monoid.

use cap_sets::{BigInt, Letter, Preset, Real, Result};

/// A deviation from the start of a word, and the number of letters after which it is reached.
#[derive(Clone)]
struct Deviation {
    value: Real,
    index: BigInt,
}

impl Deviation {
    fn after(&self, earlier: &Self) -> Self {
        Self { value: &earlier.value + &self.value, index: &earlier.index + &self.index }
    }
}

/// The extremes are over the points at which the letters start.
struct Walk {
    total: Deviation,
    least: Deviation,
    greatest: Deviation,
}

impl Walk {
    fn one_step(change: Real) -> Self {
        let start = Deviation { value: 0.into(), index: 0.into() };
        let total = Deviation { value: change, index: 1.into() };
        Self { total, least: start.clone(), greatest: start }
    }

    fn followed_by(&self, next: &Self) -> Result<Self> {
        let (least, greatest) = (next.least.after(&self.total), next.greatest.after(&self.total));
        let is_lower = least.value.compare(&self.least.value)?.is_lt();
        let is_higher = greatest.value.compare(&self.greatest.value)?.is_gt();
        Ok(Self {
            total: next.total.after(&self.total),
            least: if is_lower { least } else { self.least.clone() },
            greatest: if is_higher { greatest } else { self.greatest.clone() },
        })
    }
}

fn main() -> Result<()> {
    let set = Preset::Paper.set();
    let spacing = set.density()?.recip()?;
    let steps = Letter::ALL.map(|letter| Walk::one_step(set.distance(letter).value() - &spacing));

    let grammar = set.grammar(0, 10u64.pow(18))?;
    let walk = grammar.try_evaluate(steps, Walk::followed_by)?.expect("the stretch is not empty");

    for (name, extreme) in [("least", walk.least), ("greatest", walk.greatest)] {
        let deviation = set.value(&set.point(0)?) + extreme.value;
        // The point itself, found from its index alone, has the same deviation.
        assert_eq!(deviation, set.value(&set.point(&extreme.index)?) - &spacing * &extreme.index);
        println!("{name}: {deviation:.20} at n = {}, exactly {deviation}", extreme.index);
    }
    Ok(())
}
