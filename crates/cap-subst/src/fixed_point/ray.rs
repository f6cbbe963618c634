//! One side of a fixed point: …φ(u)·u·a·w·φ(w)·φ²(w)…, for φ(a) = uaw.
//!
//! Some power of φ erases u, which is usually empty, so the word has a beginning.

use std::collections::HashMap;
use std::fmt;

use cap_words::BigInt;
use cap_words::sets::concatenate_into;
use num_traits::ToPrimitive;

use super::tree::Tree;
use crate::{Error, Morphism, Result, Symbol};

/// Letters spent on looking for a repeat among the φᵏ(w).
const SEARCH_LETTERS: usize = 1 << 18;

pub(super) struct Ray {
    pub(super) morphism: Morphism,
    pub(super) first: Symbol,
    form: Form,
}

enum Form {
    Tree(Tree),
    /// A head, then the rest of the word repeated for ever.
    Periodic {
        word: Vec<Symbol>,
        head: usize,
    },
}

/// If w never grows, the tree would have a level for every few letters; but then it repeats.
fn periodic_form(
    morphism: &Morphism,
    mortal: &[Symbol],
    first: Symbol,
    rest: &[Symbol],
) -> Option<Form> {
    let (mut word, mut piece) = (vec![first], mortal.to_vec());
    while !piece.is_empty() {
        (word.len() + morphism.image_length(&piece) < SEARCH_LETTERS).then_some(())?;
        word = [&piece, word.as_slice()].concat();
        piece = morphism.image_of(&piece);
    }
    piece = rest.to_vec();
    let mut starts = HashMap::new();
    while word.len() + morphism.image_length(&piece) < SEARCH_LETTERS {
        if let Some(head) = starts.insert(piece.clone(), word.len()) {
            return Some(Form::Periodic { word, head });
        }
        word.extend(&piece);
        piece = morphism.image_of(&piece);
    }
    None
}

impl Ray {
    /// `side` is the verb for where the letter must stand in its image.
    pub(super) fn new(morphism: Morphism, first: Symbol, side: &str) -> Result<Self> {
        morphism.check_word(&[first])?;
        let refuse = |rule: String| {
            Err(Error::invalid(&format!("the letter `{}`", morphism.name(first)), rule))
        };
        let (lifetimes, image) = (morphism.lifetimes(), morphism.image(first));
        let (mortal, lasting) = image.split_at(
            image.iter().take_while(|&&letter| lifetimes[letter as usize].is_some()).count(),
        );
        let Some(rest) = lasting.strip_prefix(&[first]) else {
            return refuse(match morphism.leaders().period(first) {
                Some(k) => format!(
                    "its image does not {side} with it, so it grows into no fixed point; it does for power {k} of the morphism"
                ),
                None => format!(
                    "its image does not {side} with it, so it grows into no fixed point; choose a letter whose image does"
                ),
            });
        };
        if rest.iter().all(|&letter| lifetimes[letter as usize].is_some()) {
            return refuse(
                "its images stop growing, so its fixed point is finite; choose a letter that grows"
                    .to_owned(),
            );
        }
        let periodic = (!morphism.is_primitive())
            .then(|| periodic_form(&morphism, mortal, first, rest))
            .flatten();
        let settled =
            mortal.iter().filter_map(|&letter| lifetimes[letter as usize]).max().unwrap_or(0);
        let form = periodic.unwrap_or_else(|| Form::Tree(Tree::new(&morphism, first, settled)));
        Ok(Self { morphism, first, form })
    }

    fn place(word: &[Symbol], head: usize, n: &BigInt) -> usize {
        let wrapped = || head + ((n - head) % (word.len() - head)).to_usize().unwrap_or_default();
        n.to_usize().filter(|&n| n < head).unwrap_or_else(wrapped)
    }

    /// For n ≥ 0.
    pub(super) fn letter(&self, n: &BigInt) -> Result<Symbol> {
        match &self.form {
            Form::Tree(tree) => tree.letter(n),
            Form::Periodic { word, head } => Ok(word[Self::place(word, *head, n)]),
        }
    }

    /// For start ≥ 0.
    pub(super) fn fill<T: Copy>(
        &self,
        start: &BigInt,
        values: &[T],
        buffer: &mut [T],
    ) -> Result<()> {
        match &self.form {
            _ if buffer.is_empty() => {}
            Form::Tree(tree) => tree.fill(start, values, buffer)?,
            Form::Periodic { word, head } => {
                // Whole periods, enough of them to be worth a copy.
                let repeats = word[*head..].repeat(buffer.len().min(4096) / (word.len() - head));
                let tape: Vec<T> =
                    word.iter().chain(&repeats).map(|&letter| values[letter as usize]).collect();
                let mut from = Self::place(word, *head, start);
                concatenate_into(buffer, || &tape[std::mem::replace(&mut from, *head)..]);
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Ray {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} from {}", self.morphism, self.morphism.name(self.first))
    }
}
