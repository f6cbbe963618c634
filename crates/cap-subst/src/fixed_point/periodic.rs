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

    /// The least k for which φᵏ(a) starts with a, mortal letters aside. It is 1 for a fixed point.
    pub fn period(&self) -> usize {
        self.period
    }
}

/// For each letter, the first one of its image that is never erased, and whether there is another.
pub(super) struct Leaders(Vec<Option<(Symbol, bool)>>);

impl Leaders {
    fn walk(&self, from: Symbol) -> impl Iterator<Item = Symbol> + '_ {
        std::iter::successors(Some(from), |&letter| self.0[letter as usize].map(|(next, _)| next))
    }

    /// The length of the cycle through a letter, if there is one.
    pub(super) fn period(&self, letter: Symbol) -> Option<usize> {
        self.walk(letter)
            .skip(1)
            .take(self.0.len())
            .position(|other| other == letter)
            .map(|steps| steps + 1)
    }
}

impl Morphism {
    pub(super) fn leaders(&self) -> Leaders {
        let lifetimes = self.lifetimes();
        let leader = |image: &Vec<Symbol>| {
            let mut lasting = image.iter().filter(|&&letter| lifetimes[letter as usize].is_none());
            lasting.next().map(|&first| (first, lasting.next().is_some()))
        };
        Leaders(self.images().iter().map(leader).collect())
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
        let leaders = self.leaders();
        let grows =
            |&letter: &Symbol| leaders.0[letter as usize].is_some_and(|(_, has_more)| has_more);
        let (mut visitors, mut points) = (vec![None; self.alphabet().len()], Vec::new());
        for start in self.symbols() {
            // The walk closes a new cycle if it runs into its own trail.
            let met = leaders.walk(start).find_map(|letter| {
                let visitor = visitors[letter as usize];
                visitors[letter as usize].get_or_insert(start);
                visitor.map(|visitor| (letter, visitor))
            });
            if let Some((letter, _)) = met.filter(|&(_, visitor)| visitor == start)
                && let Some(period) = leaders.period(letter)
                && leaders.walk(letter).take(period).any(|letter| grows(&letter))
            {
                points.extend(
                    leaders
                        .walk(letter)
                        .take(period)
                        .map(|letter| PeriodicPoint { letter, period }),
                );
            }
        }
        points.sort_by_key(PeriodicPoint::letter);
        points
    }
}
