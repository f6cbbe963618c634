//! Step 2: the set S.

use std::collections::BTreeMap;

use super::Steps;
use super::exchange::{Exchange, Span};
use crate::{BigInt, Error, Quadratic, Result, Symbol};

/// So many points are found even past the limit on letters, so that most refusals have exact sizes.
const GRACE: usize = 1000;

/// The longest γ, in bits. The images have about γ′ letters each, so this is far past any limit.
const MAX_GAMMA_BITS: u64 = 1 << 12;

fn bits(x: &Quadratic) -> u64 {
    x.to_parts().iter().map(BigInt::bits).max().unwrap_or(0)
}

/// The time that arithmetic on a number takes, against one that fits machine words.
fn cost(x: &Quadratic) -> usize {
    1 + (bits(x) / 32 + (bits(x) / 256).pow(2)) as usize
}

/// A point x of S.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    point: Quadratic,
    index: BigInt,
    image: Quadratic,
    return_time: BigInt,
}

impl Cut {
    /// x.
    pub fn point(&self) -> &Quadratic {
        &self.point
    }

    /// ind(x): the least i ≥ 0 with f⁻ⁱ(x) in γΩ.
    pub fn index(&self) -> &BigInt {
        &self.index
    }

    /// g(x) = f⁻ⁱ(x)/γ, which is in S too.
    pub fn image(&self) -> &Quadratic {
        &self.image
    }

    /// The steps in which γx returns to γΩ: the length of its letter's image.
    pub fn return_time(&self) -> &BigInt {
        &self.return_time
    }
}

/// The set S, which cuts the window into one cell for each letter.
#[derive(Clone, Debug)]
pub struct Cuts {
    gamma: Quadratic,
    points: Vec<Cut>,
    exchange: Exchange,
}

impl Cuts {
    /// γ.
    pub fn gamma(&self) -> &Quadratic {
        &self.gamma
    }

    /// In increasing order. Each is the closed end of its cell: the left one, as in the paper, or
    /// for a window (c, d] the right one.
    pub fn points(&self) -> &[Cut] {
        &self.points
    }

    /// For a point of the window.
    pub(super) fn cell_of(&self, y: &Quadratic) -> Symbol {
        let window = &self.exchange.window;
        (self.points.partition_point(|cut| window.is_past(y, &cut.point))
            - usize::from(window.is_closed_on_left)) as Symbol
    }

    pub(super) fn check_owner(&self, exchange: &Exchange) -> Result<()> {
        if self.exchange.shifts != exchange.shifts
            || self.exchange.map.window() != exchange.map.window()
        {
            return Err(Error::invalid(
                &"this set S",
                "it belongs to another window; take Step 2 again",
            ));
        }
        Ok(())
    }
}

impl Steps {
    /// The closed end and the discontinuities, and on an induced window the points at which the
    /// return word changes.
    pub(super) fn first_cuts(&self) -> Result<Vec<Quadratic>> {
        let exchange = self.exchange();
        let mut points = vec![exchange.window.closed_end().clone()];
        points.extend(exchange.discontinuities.clone());
        for cut in &self.whole.discontinuities {
            points.push(self.whole.entry(cut, &exchange.window, true)?.1);
        }
        Ok(points)
    }

    /// ind(x) and g(x).
    pub(super) fn pull_back(
        &self,
        x: &Quadratic,
        gamma: &Quadratic,
        inner: &Span,
    ) -> Result<(BigInt, Quadratic)> {
        let (index, entered) = self.exchange().entry(x, inner, true)?;
        Ok((index, entered.checked_mul(&gamma.conjugate())?))
    }

    pub(super) fn too_large(&self, alphabet: usize, letters: BigInt, is_exact: bool) -> Error {
        Error::TooLarge {
            alphabet,
            letters,
            is_exact,
            max_alphabet: self.max_alphabet,
            max_letters: self.max_letters,
        }
    }

    /// Step 2: the least set that holds c, δ₁ and δ₂ and is closed under g. The lengths of the
    /// images are counted on the way, each in time logarithmic in it.
    ///
    /// # Errors
    /// If γ is no unit that Step 1 could give, or [`Error::TooLarge`].
    pub fn step2_cuts(&self, gamma: &Quadratic) -> Result<Cuts> {
        self.check_gamma(gamma)?;
        if gamma.conjugate().floor().bits() > MAX_GAMMA_BITS {
            // Images of at least half as many digits as γ′ are certain.
            return Err(self.too_large(2, gamma.conjugate().floor().sqrt(), false));
        }
        let (exchange, inner) = (self.exchange(), self.exchange().window.scaled(gamma)?);
        let (mut found, mut pending, mut letters) =
            (BTreeMap::new(), self.first_cuts()?, BigInt::ZERO);
        let mut effort = 0;
        while let Some(point) = pending.pop() {
            if found.contains_key(&point) {
                continue;
            }
            if found.len() >= self.max_alphabet
                || (effort > GRACE && letters > self.max_letters.into())
            {
                return Err(self.too_large(found.len() + 1, letters, false));
            }
            if effort > self.max_alphabet.max(GRACE) {
                let what = "the alphabet, with each long cut counting as several letters,";
                return Err(Error::limit(
                    what,
                    self.max_alphabet as u64,
                    "raise that limit, or use a window with simpler ends",
                ));
            }
            effort += cost(&point).max(cost(gamma));
            let (index, image) = self.pull_back(&point, gamma, &inner)?;
            let return_time = exchange.return_time(&point.checked_mul(gamma)?, &inner)?;
            letters += &return_time;
            pending.push(image.clone());
            found.insert(point.clone(), Cut { point, index, image, return_time });
        }
        if letters > self.max_letters.into() {
            return Err(self.too_large(found.len(), letters, !self.is_induced()));
        }
        Ok(Cuts {
            gamma: gamma.clone(),
            points: found.into_values().collect(),
            exchange: exchange.clone(),
        })
    }
}
