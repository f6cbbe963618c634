//! The grammars of stretches of infinite words.

use cap_sets::{Grammar, IntoInteger, Letter};

use crate::{InfiniteWord, MechanicalWord, Result};

impl InfiniteWord {
    /// The [`Grammar`] of `count` letters from an index on. It has O(log count) rules, and takes
    /// O(log |start| + log count) integer operations to build.
    ///
    /// # Errors
    /// If the count is negative, the start or the count is past the
    /// [limit](cap_sets::limits::MAX_INDEX_BITS), or a comparison is undecided.
    pub fn grammar(&self, start: impl IntoInteger, count: impl IntoInteger) -> Result<Grammar> {
        Ok(self.orbit().grammar(start, count)?)
    }
}

impl MechanicalWord {
    /// The [`Grammar`] of `count` digits from an index on, with A for 0 and C for 1. It has
    /// O(log count) rules, and takes O(log |start| + log count) integer operations to build.
    ///
    /// # Errors
    /// If the count is negative, the start or the count is past the
    /// [limit](cap_sets::limits::MAX_INDEX_BITS), or a comparison is undecided.
    ///
    /// ```
    /// use cap_words::MechanicalWord;
    ///
    /// let word = MechanicalWord::lower("1/pi".parse()?, 0.into())?;
    /// let ones = word.grammar(0, 10u64.pow(18))?.evaluate([0, 0, 1], |x, y| x + y);
    /// assert_eq!(ones, Some(318_309_886_183_790_671_u64));
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn grammar(&self, start: impl IntoInteger, count: impl IntoInteger) -> Result<Grammar> {
        Ok(match self.orbit() {
            Some(orbit) => orbit.grammar(start, count)?,
            None if self.digit(start)? == 0 => Grammar::repeated(Letter::A, count)?,
            None => Grammar::repeated(Letter::C, count)?,
        })
    }
}

#[cfg(test)]
mod tests {
    use cap_testkit::parse;

    use crate::{MechanicalWord, Real, Rounding};

    #[test]
    fn the_grammar_of_a_mechanical_word_expands_to_its_definition() {
        for slope in ["0", "1", "1/2", "3/7", "1/tau", "pi-3"].map(parse::<Real>) {
            for (intercept, rounding) in
                [("0", Rounding::Lower), ("0", Rounding::Upper), ("e", Rounding::Lower)]
            {
                let intercept: Real = parse(intercept);
                let height = |n: i64| match rounding {
                    Rounding::Lower => (&slope * n + &intercept).floor().unwrap(),
                    Rounding::Upper => (&slope * n + &intercept).ceil().unwrap(),
                };
                let expected: String =
                    (-30..30).map(|n| (height(n + 1) - height(n)).to_string()).collect();
                let word = MechanicalWord::new(slope.clone(), intercept.clone(), rounding).unwrap();
                let digits = ["0", "?", "1"].map(String::from);
                let found =
                    word.grammar(-30, 60).unwrap().evaluate(digits, |x, y| format!("{x}{y}"));
                assert_eq!(found, Some(expected), "{word:?}");
            }
        }
    }
}
