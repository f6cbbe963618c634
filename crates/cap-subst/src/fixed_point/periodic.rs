//! The letters that grow into fixed points of powers of a morphism.
//!
//! A letter's *leader* is the first letter of its image that is never erased. Each letter has at
//! most one, so following leaders ends in a cycle. A letter on a cycle of length k leads its own
//! image under φᵏ, and that image grows if any letter of the cycle has a second lasting letter.

use crate::morphism::Lifetimes;
use crate::{Morphism, Symbol};

/// An infinite word lim φᵏⁿ(a) that the power φᵏ leaves as it is.
///
/// The word starts with its seed a, unless letters that are later erased come before it:
///
/// ```
/// let phi: cap_subst::Morphism = "0->100, 1->".parse()?;
/// let point = phi.periodic_points()[0];
/// assert_eq!((point.letter(), point.first_letter()), (0, 1));
/// assert_eq!(phi.fixed_point(0)?.factor_at(0, 6)?, [1, 0, 0, 1, 0, 0]);
/// # Ok::<(), cap_subst::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PeriodicPoint {
    letter: Symbol,
    period: usize,
    first_letter: Symbol,
}

impl PeriodicPoint {
    /// The seed a from which the word grows, to give to [`Morphism::fixed_point`] of φᵏ.
    pub fn letter(&self) -> Symbol {
        self.letter
    }

    /// The least k for which φᵏ(a) starts with a, letters that are later erased aside. It is 1 for
    /// a fixed point of φ itself.
    pub fn period(&self) -> usize {
        self.period
    }

    /// The letter at index 0 of the word. It is the seed if φ erases nothing.
    pub fn first_letter(&self) -> Symbol {
        self.first_letter
    }
}

struct Leader {
    letter: Symbol,
    /// Whether another lasting letter comes after it in the image.
    is_followed: bool,
}

/// The leader of each letter. A mortal letter has none.
pub(super) struct Leaders(Vec<Option<Leader>>);

impl Leaders {
    pub(super) fn new(morphism: &Morphism, lifetimes: &Lifetimes) -> Self {
        let leader = |image: &Vec<Symbol>| {
            let mut lasting = lifetimes.lasting(image);
            Some(Leader { letter: lasting.next()?, is_followed: lasting.next().is_some() })
        };
        Self(morphism.images().iter().map(leader).collect())
    }

    /// A letter, its leader, that one's leader, and so on.
    fn walk(&self, from: Symbol) -> impl Iterator<Item = Symbol> + '_ {
        std::iter::successors(Some(from), |&letter| Some(self.0[letter as usize].as_ref()?.letter))
    }

    /// The length of the cycle through a letter, if there is one.
    pub(super) fn period(&self, letter: Symbol) -> Option<usize> {
        let mut later = self.walk(letter).skip(1).take(self.0.len());
        later.position(|other| other == letter).map(|steps| steps + 1)
    }

    /// Each cycle once, with its letters in the order of the walk. No letter is visited twice.
    fn cycles(&self) -> Vec<Vec<Symbol>> {
        let mut is_visited = vec![false; self.0.len()];
        let mut cycles = Vec::new();
        for start in 0..self.0.len() as Symbol {
            let mut trail = Vec::new();
            for letter in self.walk(start) {
                if std::mem::replace(&mut is_visited[letter as usize], true) {
                    // Its own trail closes a new cycle. An earlier one leads to a known cycle.
                    let closed_at = trail.iter().position(|&other| other == letter);
                    cycles.extend(closed_at.map(|place| trail.split_off(place)));
                    break;
                }
                trail.push(letter);
            }
        }
        cycles
    }

    fn grows(&self, cycle: &[Symbol]) -> bool {
        let mut leaders = cycle.iter().flat_map(|&letter| &self.0[letter as usize]);
        leaders.any(|leader| leader.is_followed)
    }
}

impl Morphism {
    /// The one-sided fixed points of all the powers of φ, in the order of their seeds. Those of
    /// the [mirror](Self::mirror) are the left halves of two-sided ones.
    ///
    /// ```
    /// let phi: cap_subst::Morphism = "a->ab,b->a".parse()?;
    /// let periods = |phi: &cap_subst::Morphism| Vec::from_iter(phi.periodic_points().iter().map(|p| p.period()));
    /// assert_eq!((periods(&phi), periods(&phi.mirror())), (vec![1], vec![2, 2]));
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn periodic_points(&self) -> Vec<PeriodicPoint> {
        let lifetimes = self.lifetimes();
        let longest_life = lifetimes.longest();
        let leaders = Leaders::new(self, &lifetimes);
        let mut points = Vec::new();
        for cycle in leaders.cycles().into_iter().filter(|cycle| leaders.grows(cycle)) {
            let period = cycle.len();
            for (place, &letter) in cycle.iter().enumerate() {
                // Only the last L steps of φᵏⁿ leave mortal letters, for L the longest life. The
                // kn − L steps before them follow the leaders, which is L steps back on the cycle.
                let ancestor = cycle[(place + period - longest_life % period) % period];
                let first_letter = self.first_of_power(ancestor, longest_life, &lifetimes);
                points.push(PeriodicPoint { letter, period, first_letter });
            }
        }
        points.sort_by_key(PeriodicPoint::letter);
        points
    }

    /// The first letter of the image of a lasting letter under a power of φ.
    fn first_of_power(&self, letter: Symbol, power: usize, lifetimes: &Lifetimes) -> Symbol {
        (0..power).rev().fold(letter, |letter, steps_left| {
            let survives =
                |&child: &Symbol| lifetimes.of(child).is_none_or(|life| life > steps_left);
            let child = self.image(letter).iter().copied().find(survives);
            child.expect("a letter that survives has a child that does")
        })
    }
}
