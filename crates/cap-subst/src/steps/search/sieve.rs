//! Tries one map g in fixed-point arithmetic. It only proposes images: the proof is exact.

use std::collections::BTreeMap;

use num_traits::ToPrimitive;

use super::terraces::Terraces;
use crate::{Letter, Real, Result};

/// A number of a few units, in multiples of 2⁻⁹⁶.
pub(super) type Fixed = i128;

const FRACTION_BITS: i64 = 96;
pub(super) const ONE: Fixed = 1 << FRACTION_BITS;

/// An end that lies on a cut is moved this far inwards, which is more than all the rounding.
const MARGIN: Fixed = ONE >> 50;

pub(super) fn fixed(x: &Real) -> Result<Fixed> {
    Ok(x.to_fixed_point(FRACTION_BITS)?.to_i128().expect("it is less than a few turns"))
}

/// The least and the greatest scale·y over the stars of one letter and one height.
struct Extent {
    height: Fixed,
    least: Fixed,
    greatest: Fixed,
}

/// The stepping function and the terraces, for one scale.
pub(super) struct Sieve {
    /// c, δ₁, δ₂ and d.
    cuts: [Fixed; 4],
    steps: [Fixed; 3],
    extents: [Vec<Extent>; 3],
}

impl Sieve {
    pub(super) fn new(terraces: &Terraces, scale: &Real) -> Result<Self> {
        let (map, [first, second]) = (&terraces.map, terraces.map.discontinuities());
        let mut ranges: [BTreeMap<i64, (Fixed, Fixed)>; 3] = Default::default();
        for terrace in &terraces.all {
            for end in &terrace.ends {
                let end = fixed(&(scale * Real::from(end)))?;
                let range =
                    ranges[terrace.letter.index()].entry(terrace.height).or_insert((end, end));
                *range = (range.0.min(end), range.1.max(end));
            }
        }
        let extent = |(height, (least, greatest)): (i64, _)| Extent {
            height: height.into(),
            least,
            greatest,
        };
        let (up, down) = (fixed(map.shift(Letter::A))?, fixed(map.shift(Letter::C))?);
        Ok(Self {
            cuts: [
                fixed(map.window().left())?,
                fixed(first)?,
                fixed(second)?,
                fixed(map.window().right())?,
            ],
            steps: [up, up + down, down],
            extents: ranges.map(|ranges| ranges.into_iter().map(extent).collect()),
        })
    }

    fn letter(&self, star: Fixed) -> Letter {
        Letter::ALL[usize::from(star >= self.cuts[1]) + usize::from(star >= self.cuts[2])]
    }

    /// The ends of the least interval that holds g of a letter's piece, if it lies in the window.
    fn base(&self, letter: usize, skew: Fixed) -> Option<[Fixed; 2]> {
        let moved = |end: fn(&Extent) -> Fixed| {
            self.extents[letter].iter().map(move |extent| end(extent) + skew * extent.height)
        };
        let least = moved(|extent| extent.least).min()? + MARGIN;
        let greatest = moved(|extent| extent.greatest).max()? - MARGIN;
        (self.cuts[0] <= least && greatest < self.cuts[3]).then_some([least, greatest])
    }

    /// The words that the three bases spell in so many rotations, if each base spells just one.
    /// It adds the steps that it takes to `work`.
    pub(super) fn images(
        &self,
        skew: Fixed,
        rotations: [u64; 3],
        work: &mut u64,
    ) -> Option<[Vec<Letter>; 3]> {
        *work += self.extents.iter().map(Vec::len).sum::<usize>() as u64;
        let mut bases = [self.base(0, skew)?, self.base(1, skew)?, self.base(2, skew)?];
        let (mut images, mut rotations_left) = (<[Vec<Letter>; 3]>::default(), rotations);
        // The three go in step, so that a wrong skew is dropped at the first fault in any of them.
        while rotations_left != [0; 3] {
            for ((base, image), left) in bases.iter_mut().zip(&mut images).zip(&mut rotations_left)
            {
                if *left == 0 {
                    continue;
                }
                let letter = self.letter(base[0]);
                if letter != self.letter(base[1]) {
                    return None;
                }
                *work += 1;
                *left = left.checked_sub(if letter == Letter::B { 2 } else { 1 })?;
                *base = base.map(|end| end + self.steps[letter.index()]);
                image.push(letter);
            }
        }
        Some(images)
    }
}
