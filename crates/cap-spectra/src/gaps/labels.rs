//! Exact integrated densities of states, and their labels.

use std::cmp::Reverse;

use cap_sets::{BigInt, BigRational, CutProjectSet, ErrorKind, Letter, Real};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::Result;

/// A share of the states, as integer multiples of the frequencies of A, B and C.
pub(super) type Share = [BigInt; 3];

pub(super) struct Labels {
    frequencies: [Real; 3],
    has_two_letters: bool,
    /// The least (m, n) other than (0, 0) for which m·f_A + n·f_C is an integer, if there is one.
    period: Option<[BigInt; 2]>,
}

impl Labels {
    pub(super) fn new(set: &CutProjectSet) -> Result<Self> {
        let map = set.stepping_function()?;
        let per_length = map.window().length().recip()?;
        let frequencies = Letter::ALL.map(|letter| {
            map.piece(letter).map_or_else(Real::zero, |piece| piece.length() * &per_length)
        });
        let has_two_letters = map.is_rotation();
        let period = if has_two_letters { None } else { period(set)? };
        Ok(Self { frequencies, has_two_letters, period })
    }

    pub(super) fn ids(&self, share: &Share) -> Real {
        self.frequencies.iter().zip(share).map(|(frequency, multiple)| frequency * multiple).sum()
    }

    /// Whether two shares are the same number, or `None` if that is undecided.
    pub(super) fn are_equal(&self, first: &Share, second: &Share) -> Result<Option<bool>> {
        match self.ids(&std::array::from_fn(|k| &first[k] - &second[k])).sign() {
            Ok(sign) => Ok(Some(sign.is_eq())),
            Err(error) if error.kind() == ErrorKind::Undecided => Ok(None),
            Err(error) => Err(error.into()),
        }
    }

    /// The frequencies add up to 1, so modulo 1 one of them can be left out.
    pub(super) fn label(&self, [a, b, c]: &Share) -> [BigInt; 2] {
        if self.has_two_letters {
            return [a - c, BigInt::ZERO];
        }
        let label = [a - b, c - b];
        let Some(period) = &self.period else { return label };
        // Along the line of labels, |m| + |n| is convex and bends only where m or n passes 0.
        let multiples = (label.iter().zip(period))
            .filter(|(_, step)| !step.is_zero())
            .flat_map(|(start, step)| [start.div_floor(step), start.div_ceil(step)]);
        multiples
            .map(|multiple| [0, 1].map(|k| &label[k] - &multiple * &period[k]))
            .min_by_key(|[m, n]| {
                (m.abs() + n.abs(), n.abs(), Reverse(m.clone()), Reverse(n.clone()))
            })
            .expect("the period is not (0, 0)")
    }
}

/// The pieces of A, B and C have the lengths a, b and c, with Δ₁* = b + c and −Δ₂* = a + b. Those
/// two are independent, so the only possible relation gives ℓ = a + b + c as r·Δ₁* − s·Δ₂*.
fn period(set: &CutProjectSet) -> Result<Option<[BigInt; 2]>> {
    let rational_coordinates = |x: &Real| match x.coordinates_in(set.eps()) {
        Err(error) if error.kind() == ErrorKind::Undecided => Ok(None),
        other => other,
    };
    let Some((x, y)) = rational_coordinates(&set.window().length())? else { return Ok(None) };
    // ℓ = x + yε is the star of the lattice point (x, y), once the denominators are cleared.
    let denominator = x.denom().lcm(y.denom());
    let cleared = |value: &BigRational| (value * &denominator).to_integer();
    let (r, minus_s) =
        set.rung().coordinates(&cap_sets::LatticePoint::new(cleared(&x), cleared(&y)));

    let relation = [&denominator + &minus_s, &denominator - &r + &minus_s, &denominator - &r];
    debug_assert!(relation.iter().fold(BigInt::ZERO, |gcd, term| gcd.gcd(term)).is_one());
    let [a, b, c] = relation;
    Ok(Some([a - &b, c - &b]))
}
