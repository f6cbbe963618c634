//! Morphisms as SageMath code.

use super::text::joined;
use super::{Morphism, Symbol};

/// Python refuses to read an integer of over 4,300 digits.
const MAX_DIGITS: usize = 4000;

/// Whether a name is an integer's usual spelling, so that no other name is the same integer.
fn is_numeral(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_digit())
        && (name == "0" || !name.starts_with('0'))
        && name.len() <= MAX_DIGITS
}

fn literal(name: &str) -> String {
    if is_numeral(name) {
        return name.to_owned();
    }
    format!("'{}'", name.replace('\\', r"\\").replace('\'', r"\'"))
}

impl Morphism {
    /// The morphism as a SageMath `WordMorphism`: an endomorphism, with its letters in our order.
    /// Numbered letters are integers, and the others strings.
    ///
    /// Left to itself, SageMath takes only the letters of the images as the codomain, and has its
    /// own order for a mixture of integers and strings. So the alphabet is spelt out in those cases.
    ///
    /// ```
    /// use cap_subst::Morphism;
    ///
    /// assert_eq!("1->12, 2->1".parse::<Morphism>()?.to_sage(), "WordMorphism({1: [1, 2], 2: [1]})");
    /// let lopsided: Morphism = "a->ab, b->a, c->a".parse()?;
    /// assert!(lopsided.to_sage().ends_with("codomain=Words(['a', 'b', 'c']))"));
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn to_sage(&self) -> String {
        let names: Vec<String> = self.names.iter().map(|name| literal(name)).collect();
        let rule = |(name, image): (&String, &Vec<Symbol>)| {
            format!("{name}: [{}]", joined(&names, image, ", "))
        };
        let rules: Vec<String> = names.iter().zip(self.images.iter()).map(rule).collect();
        let rules = rules.join(", ");
        if self.sage_finds_the_alphabet() {
            return format!("WordMorphism({{{rules}}})");
        }
        let words = format!("Words([{}])", names.join(", "));
        format!("WordMorphism({{{rules}}}, domain={words}, codomain={words})")
    }

    fn sage_finds_the_alphabet(&self) -> bool {
        let mut occurs = vec![false; self.names.len()];
        for &letter in self.images.iter().flatten() {
            occurs[letter as usize] = true;
        }
        let numerals = self.names.iter().filter(|name| is_numeral(name)).count();
        let sorts_alike = numerals == self.names.len() || (numerals == 0 && self.names.is_sorted());
        sorts_alike && !occurs.contains(&false)
    }
}
