//! The lines of a text table, without its comments and blank rows.

use super::cell::is_spreadsheet_error;
use super::dialect::Delimiter;

/// The last is the fence around a table pasted from Markdown.
const COMMENT_MARKS: [&str; 5] = ["#", "%", "//", "!", "```"];

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) number: usize,
    pub(super) text: &'a str,
}

/// The lines with content, and the comments, which may name the columns.
pub(super) fn lines(text: &str) -> (Vec<Line<'_>>, Vec<Line<'_>>) {
    let (mut content, mut comments) = (Vec::new(), Vec::new());
    let all = text.lines().flat_map(|line| line.trim_end_matches('\r').split('\r'));
    for (text, number) in all.zip(1..) {
        // Old editors end a file with Control-Z, and joined files repeat the byte-order mark.
        let text = text.trim_matches(['\u{feff}', '\u{1a}']);
        let start = text.trim_start();
        match COMMENT_MARKS
            .iter()
            .find_map(|mark| start.strip_prefix(mark))
            .filter(|_| !is_spreadsheet_error(start))
        {
            Some(text) => comments.push(Line { number, text }),
            None if is_blank(text) => {}
            None => content
                .push(Line { number, text: text.split_once(" # ").map_or(text, |(data, _)| data) }),
        }
    }
    (content, comments)
}

/// A lone `""` is not blank: it is how a table of one column marks a missing value.
fn is_blank(text: &str) -> bool {
    text.chars().all(|c| c.is_whitespace() || ",;|\"".contains(c)) && text.trim() != "\"\""
}

/// Excel's `sep=;` on the first line.
pub(super) fn declared_delimiter(lines: &mut Vec<Line<'_>>) -> Option<Delimiter> {
    let mark = lines.first()?.text.trim_matches('"').strip_prefix("sep=")?;
    let delimiter = clap::ValueEnum::from_str(mark, true).ok()?;
    lines.remove(0);
    Some(delimiter)
}
