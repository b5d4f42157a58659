//! Matchers and the types of their targets, as Rust.

use super::list;
use crate::matcher::{Container, Kind, Matcher};

/// The matcher as an expression, or as a type.
pub fn matcher(it: &Matcher, as_type: bool) -> String {
    let parts = list(it.parts.iter().map(|part| matcher(part, as_type)));
    let applied = |name: &str| if as_type { format!("{name}<{parts}>") } else { format!("{name}({parts})") };
    match it.kind {
        _ if it.auto => "Auto".into(),
        Kind::Card | Kind::Tree => unreachable!("a derived type has only `Auto`"),
        Kind::Something => "Something".into(),
        Kind::Eql => "Eql".into(),
        Kind::Integer => "Integer".into(),
        Kind::Mod(_) if as_type => "Mod".into(),
        Kind::Mod(modulus) => format!("Mod({modulus})"),
        Kind::Maybe => applied("Maybe"),
        Kind::UnorderedPair => applied("UnorderedPair"),
        Kind::Tuple => format!("({parts})"),
        Kind::Collection(order, _) => applied(&format!("{order:?}")),
    }
}

/// The type of a target, or that of a written value, in which every collection is a `Vec`.
pub fn target(it: &Matcher, as_value: bool) -> String {
    let parts = |of: &Matcher| list(of.parts.iter().map(|part| target(part, as_value)));
    match it.kind {
        Kind::Something | Kind::Eql | Kind::Integer | Kind::Mod(_) => "i32".into(),
        Kind::Card => "Card".into(),
        Kind::Tree => "Tree".into(),
        Kind::Maybe => format!("Option<{}>", parts(it)),
        Kind::UnorderedPair => format!("({0}, {0})", parts(it)),
        Kind::Tuple => format!("({})", parts(it)),
        Kind::Collection(..) if as_value => format!("Vec<{}>", parts(it)),
        Kind::Collection(_, Container::BTreeMap) => format!("BTreeMap<{}>", parts(&it.parts[0])),
        Kind::Collection(_, container) => format!("{container:?}<{}>", parts(it)),
    }
}
