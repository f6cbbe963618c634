//! The lines of a text table, without its comments and blank rows.

use super::cell::is_spreadsheet_error;
use super::marks::Delimiter;

/// The last is the fence around a table pasted from Markdown.
const COMMENT_MARKS: [&str; 8] = ["#", "%", "//", "!", "*", "@", "\\", "```"];

/// One row of a table. It spans several lines of the file if a quoted cell does.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    /// That of its first line, from 1.
    pub(super) number: usize,
    pub(super) text: &'a str,
}

/// The rows with content, and the comments, which may name the columns.
pub(super) struct Lines<'a> {
    pub(super) content: Vec<Line<'a>>,
    pub(super) comments: Vec<Line<'a>>,
}

fn line_length(text: &str) -> usize {
    text.bytes().position(|byte| matches!(byte, b'\r' | b'\n')).unwrap_or(text.len())
}

/// The text after the line end that it starts with: LF after any number of CR, or a lone CR.
fn after_line_end(text: &str) -> &str {
    let after_feed = text.trim_start_matches('\r').strip_prefix('\n');
    after_feed.unwrap_or_else(|| text.get(1..).unwrap_or(""))
}

/// The length of a quoted cell, from after its opening quote to after its closing one. `None` if
/// the next single quote does not end a cell, which shows that the first was a stray.
fn quoted_length(text: &str) -> Option<usize> {
    let mut length = 0;
    loop {
        length += text[length..].find('"')? + 1;
        match text[length..].chars().next() {
            Some('"') => length += 1,
            Some(next) if !Delimiter::is_mark(next) && !next.is_whitespace() => return None,
            _ => return Some(length),
        }
    }
}

/// The lengths of the row at the start of a text: without a comment at its end, and with it.
fn row_lengths(text: &str) -> [usize; 2] {
    let mut read = 0;
    let mut line_end = line_length(text);
    loop {
        // Invariant: `read` is outside any quoted cell, and on the line that ends at `line_end`.
        let rest = &text[read..line_end];
        let Some(place) = rest.bytes().position(|byte| matches!(byte, b'"' | b'#')) else {
            return [line_end, line_end];
        };
        let (before, after) = text.split_at(read + place);
        read += place + 1;
        if after.starts_with("# ") && before.ends_with(' ') {
            return [before.len() - 1, line_end];
        }
        // A quote inside a cell, as in 5" or 12'30", opens nothing.
        let opens_cell =
            after.starts_with('"') && before.chars().next_back().is_none_or(Delimiter::is_mark);
        if opens_cell && let Some(length) = quoted_length(&text[read..]) {
            read += length;
            if read > line_end {
                line_end = read + line_length(&text[read..]);
            }
        }
    }
}

fn count_line_ends(text: &str) -> usize {
    text.matches('\n').count().max(text.matches('\r').count())
}

/// Whether it starts with a marked or lost number, and is no comment: Fortran fills a field that
/// is too narrow with stars.
fn is_overflow(text: &str) -> bool {
    let after_stars = text.trim_start_matches('*');
    after_stars.len() < text.len()
        && !after_stars.contains(|c: char| c.is_alphabetic() && !"eEdD".contains(c))
}

/// A lone `""` is not blank: it is how a table of one column marks a missing value.
fn is_blank(text: &str) -> bool {
    text.chars().all(|c| c.is_whitespace() || ",;|\"".contains(c)) && text.trim() != "\"\""
}

impl<'a> Lines<'a> {
    pub(super) fn of(mut text: &'a str) -> Self {
        // Old editors end a file with Control-Z, and joined files repeat the byte-order mark.
        const INVISIBLE: [char; 2] = ['\u{feff}', '\u{1a}'];
        let mut lines = Self { content: Vec::new(), comments: Vec::new() };
        let mut number = 1;
        while !text.is_empty() {
            text = text.trim_start_matches(INVISIBLE);
            let mut length = line_length(text);
            let start = text[..length].trim_start();
            let comment = COMMENT_MARKS.iter().find_map(|mark| start.strip_prefix(mark));
            if let Some(comment) =
                comment.filter(|_| !is_overflow(start) && !is_spreadsheet_error(start))
            {
                lines.comments.push(Line { number, text: comment });
            } else {
                let [content_length, whole_length] = row_lengths(text);
                let row = text[..content_length].trim_end_matches(INVISIBLE);
                if !is_blank(row) {
                    lines.content.push(Line { number, text: row });
                }
                number += count_line_ends(&text[length..whole_length]);
                length = whole_length;
            }
            text = after_line_end(&text[length..]);
            number += 1;
        }
        lines
    }

    /// Takes Excel's `sep=;` off the first line.
    pub(super) fn take_declared_delimiter(&mut self) -> Option<Delimiter> {
        let mark = self.content.first()?.text.trim_matches('"').strip_prefix("sep=")?;
        let delimiter = clap::ValueEnum::from_str(mark, true).ok()?;
        self.content.remove(0);
        Some(delimiter)
    }
}
