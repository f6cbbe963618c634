//! One side of a fixed point: …φ(u)·u·a·w·φ(w)·φ²(w)…, for φ(a) = uaw.
//!
//! Some power of φ erases u, which is usually empty, so the word has a beginning.

use std::collections::HashMap;
use std::fmt;

use cap_words::BigInt;
use cap_words::sets::concatenate_into;
use num_traits::ToPrimitive;

use super::periodic::Leaders;
use super::tree::{Tree, Walk};
use crate::{Error, Morphism, Result, Symbol};

/// Letters spent on looking for a repeat among the φᵏ(w).
const SEARCH_LETTERS: usize = 1 << 18;

/// A short period is repeated up to about this length, to be worth a copy.
const TAPE_LETTERS: usize = 4096;

pub(super) struct Ray {
    pub(super) morphism: Morphism,
    pub(super) seed: Symbol,
    form: Form,
}

enum Form {
    Tree(Tree),
    Repeating(Repeating),
}

/// A word that ends by repeating for ever.
struct Repeating {
    /// The head, and then one period.
    letters: Vec<Symbol>,
    head: usize,
}

impl Repeating {
    /// The word, if two of the φᵏ(w) are equal within the search. If w never grows, the tree
    /// would have a level for every few letters; but then it does repeat.
    fn find(
        morphism: &Morphism,
        before: &[Symbol],
        seed: Symbol,
        after: &[Symbol],
    ) -> Result<Option<Self>> {
        let has_room = |letters: &[Symbol], piece: &[Symbol]| {
            letters.len() + morphism.image_length(piece) < SEARCH_LETTERS
        };
        let mut letters = vec![seed];
        let mut piece = before.to_vec();
        while !piece.is_empty() {
            if !has_room(&letters, &piece) {
                return Ok(None);
            }
            letters = [&piece, letters.as_slice()].concat();
            piece = morphism.apply(&piece)?;
        }
        piece = after.to_vec();
        let mut starts = HashMap::new();
        while has_room(&letters, &piece) {
            // Each piece fixes the next, so all that came since its first showing comes again.
            if let Some(head) = starts.insert(piece.clone(), letters.len()) {
                return Ok(Some(Self { letters, head }));
            }
            letters.extend(&piece);
            piece = morphism.apply(&piece)?;
        }
        Ok(None)
    }

    fn period(&self) -> &[Symbol] {
        &self.letters[self.head..]
    }

    /// Where in `letters` the letter at an index ≥ 0 is.
    fn place(&self, index: &BigInt) -> usize {
        index.to_usize().filter(|&index| index < self.head).unwrap_or_else(|| {
            let phase = (index - self.head) % self.period().len();
            self.head + phase.to_usize().expect("a remainder is below its modulus")
        })
    }

    fn fill<T: Copy>(&self, start: &BigInt, values: &[T], buffer: &mut [T]) {
        let repeats = self.period().repeat(buffer.len().min(TAPE_LETTERS) / self.period().len());
        let tape: Vec<T> =
            self.letters.iter().chain(&repeats).map(|&letter| values[letter as usize]).collect();
        // The tape ends with a whole period, so each copy after the first starts at the head's end.
        let mut from = self.place(start);
        concatenate_into(buffer, || &tape[std::mem::replace(&mut from, self.head)..]);
    }
}

/// A position on a [`Ray`], from which to read on.
#[derive(Clone, Debug)]
pub(super) enum Cursor {
    InTree(Walk),
    InRepeating(usize),
}

impl Ray {
    /// `verb` says where the seed must stand in its image: "start", or "end" for a mirrored ray.
    pub(super) fn new(morphism: Morphism, seed: Symbol, verb: &str) -> Result<Self> {
        morphism.check_word(&[seed])?;
        let refuse = |rule: &str| {
            Err(Error::invalid(&format!("the letter `{}`", morphism.name(seed)), rule))
        };
        let lifetimes = morphism.lifetimes();
        let image = morphism.image(seed);
        let mortal_count = image.iter().take_while(|&&letter| lifetimes.is_mortal(letter)).count();
        let (before, rest) = image.split_at(mortal_count);
        let Some(after) = rest.strip_prefix(&[seed]) else {
            let advice = match Leaders::new(&morphism, &lifetimes).period(seed) {
                Some(period) => format!("it does for power {period} of the morphism"),
                None => "choose a letter whose image does".to_owned(),
            };
            return refuse(&format!(
                "its image does not {verb} with it, so it grows into no fixed point; {advice}"
            ));
        };
        if lifetimes.lasting(after).next().is_none() {
            return refuse(
                "its images stop growing, so its fixed point is finite; choose a letter that grows",
            );
        }
        // The images of a primitive morphism grow exponentially, which suits the tree.
        let repeating = if morphism.is_primitive() {
            None
        } else {
            Repeating::find(&morphism, before, seed, after)?
        };
        let form = repeating.map(Form::Repeating).unwrap_or_else(|| {
            let lives = before.iter().filter_map(|&letter| lifetimes.of(letter));
            Form::Tree(Tree::new(&morphism, seed, lives.fold(0, usize::max)))
        });
        Ok(Self { morphism, seed, form })
    }

    /// The letter at an index ≥ 0.
    pub(super) fn letter(&self, index: &BigInt) -> Result<Symbol> {
        match &self.form {
            Form::Tree(tree) => tree.letter(index),
            Form::Repeating(word) => Ok(word.letters[word.place(index)]),
        }
    }

    /// Writes the values of the letters from an index ≥ 0 on.
    pub(super) fn fill<T: Copy>(
        &self,
        start: &BigInt,
        values: &[T],
        buffer: &mut [T],
    ) -> Result<()> {
        match &self.form {
            _ if buffer.is_empty() => {}
            Form::Tree(tree) => tree.fill(start, values, buffer)?,
            Form::Repeating(word) => word.fill(start, values, buffer),
        }
        Ok(())
    }

    /// The position of an index ≥ 0.
    pub(super) fn cursor(&self, index: &BigInt) -> Result<Cursor> {
        Ok(match &self.form {
            Form::Tree(tree) => Cursor::InTree(tree.walk_from(index)?),
            Form::Repeating(word) => Cursor::InRepeating(word.place(index)),
        })
    }

    /// The letter at one of this ray's cursors, which then moves on.
    pub(super) fn advance(&self, cursor: &mut Cursor) -> Symbol {
        match (&self.form, cursor) {
            (Form::Tree(tree), Cursor::InTree(walk)) => tree.advance(walk),
            (Form::Repeating(word), Cursor::InRepeating(place)) => {
                let letter = word.letters[*place];
                *place = if *place + 1 < word.letters.len() { *place + 1 } else { word.head };
                letter
            }
            _ => unreachable!("a cursor has the form of the ray that made it"),
        }
    }
}

impl fmt::Debug for Ray {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} from {}", self.morphism, self.morphism.name(self.seed))
    }
}
