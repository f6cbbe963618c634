//! A word from an argument, a file or a pipe, as people write it.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use cap_arith::memory;
use cap_sets::LetterNames;
use cap_words::Letter;
use cap_words::limits::MAX_WORD_LENGTH;

use crate::failure::{Failure, Result};
use crate::terminal::spinner;

/// So much is read at a time, so that a wrong file is refused at its first bytes.
const PIECE_BYTES: u64 = 1 << 16;

/// It ends an endless stream of blanks.
const MAX_FILE_BYTES: u64 = 1 << 32;

/// Collects letters, and skips blanks and line ends.
struct Reader {
    names: LetterNames,
    /// The letter of each ASCII character, looked up once.
    by_code: [Option<Letter>; 128],
    letters: Vec<Letter>,
}

impl Reader {
    fn new(names: LetterNames) -> Self {
        let by_code = std::array::from_fn(|code| names.letter(char::from(code as u8)).ok());
        Self { names, by_code, letters: Vec::new() }
    }

    fn read_text(&mut self, text: &str) -> Result<()> {
        // A word that starts with a digit is a mechanical one, unless the user has given names.
        let is_first = self.letters.is_empty() && self.names == LetterNames::default();
        if is_first && text.trim_start().starts_with(['0', '1']) {
            *self = Self::new(LetterNames::new([(Letter::A, '0'), (Letter::C, '1')])?);
        }
        memory::reserve(&mut self.letters, text.len())?;
        for symbol in text.chars() {
            match self.by_code.get(symbol as usize) {
                Some(&Some(letter)) => self.letters.push(letter),
                _ if symbol.is_whitespace() => {}
                _ => return Err(self.unknown(symbol)),
            }
        }
        if self.letters.len() > MAX_WORD_LENGTH {
            return Err(Failure::limit(format!(
                "a word can have at most {MAX_WORD_LENGTH} letters; take a prefix"
            )));
        }
        Ok(())
    }

    fn unknown(&self, symbol: char) -> Failure {
        let (place, [a, b, c]) = (self.letters.len() + 1, self.names.to_ascii().map(char::from));
        Failure::bad_input(format!(
            "{symbol:?}, letter {place} of the word, is none of {a}, {b} and {c}; --letters gives other names"
        ))
    }

    /// In UTF-8, or in UTF-16 after a byte-order mark.
    fn read_stream(&mut self, mut source: impl Read) -> Result<()> {
        let mut decoder = encoding_rs::UTF_8.new_decoder();
        // A byte becomes at most three, and a few may be left from the piece before.
        let (mut piece, mut text) = (Vec::new(), String::with_capacity(4 * PIECE_BYTES as usize));
        for _ in 0..MAX_FILE_BYTES / PIECE_BYTES {
            piece.clear();
            text.clear();
            let is_last =
                (source.by_ref().take(PIECE_BYTES).read_to_end(&mut piece)? as u64) < PIECE_BYTES;
            _ = decoder.decode_to_string(&piece, &mut text, is_last);
            self.read_text(&text)?;
            if is_last {
                return Ok(());
            }
        }
        Err(Failure::limit(format!(
            "a file can have at most {MAX_FILE_BYTES} bytes; take a prefix"
        )))
    }
}

/// The word that an argument spells. Failing that, the argument is a file's name, or `-`.
pub(super) fn read(argument: &str, names: LetterNames) -> Result<Vec<Letter>> {
    let mut reader = Reader::new(names);
    if argument == "-" {
        let _typing = io::stdin().is_terminal().then(spinner::pause);
        reader.read_stream(io::stdin()).map_err(|failure| failure.about("standard input"))?;
        return Ok(reader.letters);
    }
    let Err(failure) = reader.read_text(argument) else { return Ok(reader.letters) };
    if !argument.contains(['.', '/', '\\']) && !Path::new(argument).exists() {
        return Err(failure.about("WORD"));
    }
    let mut reader = Reader::new(names);
    let outcome =
        File::open(argument).map_err(Failure::from).and_then(|file| reader.read_stream(file));
    outcome
        .map(|()| reader.letters)
        .map_err(|failure| failure.about(cap_arith::abbreviate(&argument)))
}
