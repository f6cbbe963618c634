//! The names of letters, and their order.

use std::cmp::Ordering;

use super::Symbol;
use crate::{Error, Result};

pub(super) const ARROWS: [&str; 3] = ["->", "→", "↦"];
pub(super) const USAGE: &str =
    "write rules as in a->ab,b->a, or as in a1->a1 a2, a2->a1 if a name has several characters";

/// Refuses a name that would not read back.
pub(super) fn check(name: &str) -> Result<()> {
    let is_reserved = |c: char| c.is_whitespace() || c.is_control() || ",;|".contains(c);
    if name.is_empty()
        || name.contains(is_reserved)
        || ARROWS.iter().any(|arrow| name.contains(arrow))
    {
        return Err(Error::invalid(&format!("the name {name:?}"), USAGE));
    }
    Ok(())
}

/// The place of a name among names that are in order.
pub(super) fn find(names: &[String], name: &str) -> Result<Symbol> {
    let place = names.binary_search_by(|other| alphabetical(other, name));
    let rule = "it has no rule; give it one, and part letters by spaces if some name has several characters";
    place
        .map(|place| place as Symbol)
        .map_err(|_| Error::invalid(&format!("the letter `{}`", name.escape_debug()), rule))
}

/// Numbers by value, and then other names by their characters.
pub(super) fn alphabetical(x: &str, y: &str) -> Ordering {
    let digits = |name: &str| {
        if name.bytes().all(|byte| byte.is_ascii_digit()) { name.len() } else { usize::MAX }
    };
    (digits(x), x).cmp(&(digits(y), y))
}
