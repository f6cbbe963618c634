//! The letters that grow into fixed points of powers of a morphism.

use crate::{Morphism, Symbol};

/// A letter a for which lim φᵏⁿ(a) is an infinite fixed point of φᵏ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PeriodicPoint {
    letter: Symbol,
    period: usize,
}

impl PeriodicPoint {
    /// a.
    pub fn letter(&self) -> Symbol {
        self.letter
    }

    /// The least k for which φᵏ(a) starts with a. It is 1 for a fixed point.
    pub fn period(&self) -> usize {
        self.period
    }
}

impl Morphism {
    fn first_letters(&self, from: Symbol) -> impl Iterator<Item = Symbol> + '_ {
        std::iter::successors(Some(from), |&letter| self.image(letter).first().copied())
    }

    /// The length of the cycle of first letters through a letter, if there is one.
    pub(super) fn first_letter_period(&self, letter: Symbol) -> Option<usize> {
        let mut later = self.first_letters(letter).skip(1).take(self.alphabet().len());
        later.position(|other| other == letter).map(|steps| steps + 1)
    }

    /// The periodic points, by their first letters: those that come back to the start of their
    /// own images, and grow. Those of the [mirror](Self::mirror) are the left halves.
    ///
    /// ```
    /// let phi: cap_subst::Morphism = "a->ab,b->a".parse()?;
    /// let periods = |phi: &cap_subst::Morphism| Vec::from_iter(phi.periodic_points().iter().map(|p| p.period()));
    /// assert_eq!((periods(&phi), periods(&phi.mirror())), (vec![1], vec![2, 2]));
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn periodic_points(&self) -> Vec<PeriodicPoint> {
        let lifetimes = self.lifetimes();
        let grows = |&letter: &Symbol| {
            self.image(letter)[1..].iter().any(|&other| lifetimes[other as usize].is_none())
        };
        let (mut visitors, mut points) = (vec![None; self.alphabet().len()], Vec::new());
        for start in self.symbols() {
            // The walk closes a new cycle if it runs into its own trail.
            let met = self.first_letters(start).find_map(|letter| {
                let visitor = visitors[letter as usize];
                visitors[letter as usize].get_or_insert(start);
                visitor.map(|visitor| (letter, visitor))
            });
            if let Some((letter, _)) = met.filter(|&(_, visitor)| visitor == start)
                && let Some(period) = self.first_letter_period(letter)
                && self.first_letters(letter).take(period).any(|letter| grows(&letter))
            {
                points.extend(
                    self.first_letters(letter)
                        .take(period)
                        .map(|letter| PeriodicPoint { letter, period }),
                );
            }
        }
        points.sort_by_key(PeriodicPoint::letter);
        points
    }
}
