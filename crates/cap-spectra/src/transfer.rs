//! Products of transfer matrices, with their scale kept apart so that they never overflow.

use cap_sets::{Grammar, Letter};
use multiversion::multiversion;

use crate::elimination::checkpoint_if_slow;
use crate::lanes::{Column, LANES, LaneFloat, run_in_place};
use crate::number::{Float, Number, Wide};
use crate::{Model, Result};

/// The matrix [[a, b], [c, d]] · 2^`exponent`, which acts on (ψₙ, tₙ₋₁ψₙ₋₁).
#[derive(Clone, Copy)]
pub(crate) struct Transfer<N> {
    pub(crate) entries: [N; 4],
    /// A float, since it can pass 2⁶⁴. It is NaN if the entries have lost all their digits.
    pub(crate) exponent: f64,
}

impl<N: Float> Transfer<N> {
    /// The product `next` · `self`.
    #[inline(always)]
    fn followed_by(&self, next: &Self) -> Self {
        let ([a, b, c, d], [e, f, g, h]) = (&self.entries, &next.entries);
        let (top_left, top_right) = (N::dot([e, f], [a, c]), N::dot([e, f], [b, d]));
        let (low_left, low_right) = (N::dot([g, h], [a, c]), N::dot([g, h], [b, d]));
        let entries = [top_left, top_right, low_left, low_right];
        Self { entries, exponent: self.exponent + next.exponent }
    }

    /// The same matrix, with its largest entry brought into [1/2, 1).
    #[inline(always)]
    fn rescaled(&self, least_exponent: i64) -> Self {
        let [a, b, c, d] = &self.entries;
        let largest = (a.exponent().max(b.exponent())).max(c.exponent().max(d.exponent()));
        let shift = if largest < least_exponent { f64::NAN } else { largest as f64 };
        let entries =
            [a.scaled(-largest), b.scaled(-largest), c.scaled(-largest), d.scaled(-largest)];
        Self { entries, exponent: self.exponent + shift }
    }
}

/// The numbers of one letter.
#[derive(Clone)]
pub(crate) struct Site<N> {
    onsite: N,
    pub(crate) hopping: N,
    pub(crate) reciprocal_hopping: N,
}

impl<N: Float> Site<N> {
    pub(crate) fn of_letters(model: &Model, precision: u32) -> Result<[Self; 3]> {
        let site = |letter| -> Result<Self> {
            let hopping = model.hopping_parameter(letter).to_wide(precision)?;
            Ok(Self {
                onsite: N::from_wide(&model.onsite_parameter(letter).to_wide(precision)?),
                reciprocal_hopping: N::from_wide(&hopping.reciprocal()),
                hopping: N::from_wide(&hopping),
            })
        };
        Ok([site(Letter::A)?, site(Letter::B)?, site(Letter::C)?])
    }

    /// [[(E − v)/t, −1/t], [t, 0]].
    #[inline(always)]
    fn transfer(&self, energy: f64) -> Transfer<N> {
        let corner =
            self.onsite.constant(energy).minus(&self.onsite).times(&self.reciprocal_hopping);
        let zero = self.onsite.constant(0.0);
        let entries = [corner, self.reciprocal_hopping.negated(), self.hopping.clone(), zero];
        Transfer { entries, exponent: 0.0 }
    }
}

/// The product along a word that is not empty, at one energy.
pub(crate) fn wide_product(
    grammar: &Grammar,
    sites: &[Site<Wide>; 3],
    energy: f64,
) -> Result<Transfer<Wide>> {
    /// Half of the range in which a wide float does not underflow.
    const LEAST_EXPONENT: i64 = -(1 << 39);
    let letters = sites.each_ref().map(|site| site.transfer(energy));
    let product = grammar.try_evaluate(letters, |first, next| -> Result<_> {
        checkpoint_if_slow(&first.entries[0])?;
        Ok(first.followed_by(next).rescaled(LEAST_EXPONENT))
    })?;
    Ok(product.expect("the word is not empty"))
}

/// A transfer matrix for each lane.
#[derive(Clone, Default)]
pub(crate) struct TransferLanes {
    entries: [Column; 4],
    exponent: [f64; LANES],
}

impl TransferLanes {
    #[inline(always)]
    pub(crate) fn get<N: LaneFloat>(&self, lane: usize) -> Transfer<N> {
        let [a, b, c, d] = &self.entries;
        let entries = [N::load(a, lane), N::load(b, lane), N::load(c, lane), N::load(d, lane)];
        Transfer { entries, exponent: self.exponent[lane] }
    }

    #[inline(always)]
    fn set<N: LaneFloat>(&mut self, lane: usize, transfer: Transfer<N>) {
        for (entry, column) in transfer.entries.into_iter().zip(&mut self.entries) {
            entry.store(column, lane);
        }
        self.exponent[lane] = transfer.exponent;
    }
}

/// The products along a word that is not empty, for an energy in each lane.
pub(crate) fn products_in_lanes<'a, N: LaneFloat>(
    grammar: &Grammar,
    sites: &[Site<N>; 3],
    energies: &[f64; LANES],
    slots: &'a mut [TransferLanes],
) -> &'a TransferLanes {
    for (site, slot) in sites.iter().zip(slots.iter_mut()) {
        set_letter(site, energies, slot);
    }
    run_in_place(grammar.program(), slots, join_lanes::<N>)
}

#[multiversion(targets("x86_64+avx512f+avx512dq", "x86_64+avx2+fma"))]
fn set_letter<N: LaneFloat>(site: &Site<N>, energies: &[f64; LANES], slot: &mut TransferLanes) {
    for (lane, &energy) in energies.iter().enumerate() {
        slot.set(lane, site.transfer(energy));
    }
}

#[multiversion(targets("x86_64+avx512f+avx512dq", "x86_64+avx2+fma"))]
fn join_lanes<N: LaneFloat>(
    first: &TransferLanes,
    next: &TransferLanes,
    joined: &mut TransferLanes,
) {
    /// Half of the range in which a float does not underflow.
    const LEAST_EXPONENT: i64 = -500;
    /// Entries of this size, or of its reciprocal, are far from both ends of that range.
    const TAME: f64 = 1e30;
    let mut is_tame = true;
    for lane in 0..LANES {
        let product = first.get::<N>(lane).followed_by(&next.get(lane));
        let [a, b, c, d] = product.entries;
        let size = (a.to_f64().abs() + b.to_f64().abs()) + (c.to_f64().abs() + d.to_f64().abs());
        is_tame &= (1.0 / TAME < size) & (size < TAME);
        joined.set(lane, product);
    }
    // A power of two changes no digit, so rescaling can wait until some lane needs it.
    if !is_tame {
        for lane in 0..LANES {
            joined.set(lane, joined.get::<N>(lane).rescaled(LEAST_EXPONENT));
        }
    }
}
