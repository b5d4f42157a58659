//! Other ways to spell a case's variables than `x1`, `x2` and so on.

use std::collections::BTreeSet;

use crate::matcher::NODE_FIELDS;
use crate::pattern::{FIELD_NAMES, Name};

/// Replaces each variable. `spell` is also told whether a `$` stands before it, which it replaces too.
fn renamed(text: &str, mut spell: impl FnMut(Name, bool) -> Option<String>) -> String {
    let is_in_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '$' | '\\');
    let piece = |piece: &str| {
        let (word, end) = piece.split_at(piece.find(|c| !is_in_word(c)).unwrap_or(piece.len()));
        let name = word.trim_start_matches('$').strip_prefix('x').and_then(|digits| digits.parse().ok());
        name.and_then(|name| spell(name, word.starts_with('$'))).unwrap_or_else(|| word.into()) + end
    };
    text.split_inclusive(|c| !is_in_word(c)).map(piece).collect()
}

pub fn with_fields(text: &str) -> String {
    renamed(text, |name, _| Some(NODE_FIELDS[name.checked_sub(FIELD_NAMES)?].into()))
}

/// Puts the items in a macro, to which `with_fresh_names!` gives a `$` and an `x` for each variable.
pub fn in_macro(items: &str) -> String {
    let mut names = BTreeSet::new();
    let body = renamed(items, |name, is_binding| {
        names.insert(name);
        Some(format!("{}$x{name}", if is_binding { "$dollar " } else { "" }))
    });
    let parameters = String::from_iter(names.iter().map(|name| format!(" $x{name}:ident")));
    let wanted = " _".repeat(names.len());
    format!(
        "    macro_rules! items {{ ($dollar:tt{parameters}) => {{\n{body}    }} }}\n    with_fresh_names!(items [$]{wanted});\n"
    )
}

/// A Rust variable for each one that a format string reads, which the pattern's must hide.
pub fn decoys(clauses: &str) -> String {
    let names = clauses.split("\\x7b").skip(1).filter_map(|rest| rest.split_once('}'));
    names.map(|(name, _)| format!(" let {name} = 99;")).collect()
}
