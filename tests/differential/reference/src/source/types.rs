//! Matchers and the types of their targets, as Rust.

use super::list;
use crate::matcher::{Container, Held, Kind, Matcher, Order};
use crate::scalar::Scalar;

/// The matcher as an expression, or as a type.
pub fn matcher(it: &Matcher, as_type: bool) -> String {
    let parts = list(it.parts.iter().map(|part| matcher(part, as_type)));
    let applied = |name: &str| if as_type { format!("{name}<{parts}>") } else { format!("{name}({parts})") };
    match it.kind {
        _ if it.auto => "Auto".into(),
        Kind::Card | Kind::Entry => unreachable!("these have only `Auto`"),
        Kind::Tree => "Outline".into(),
        Kind::Native => "Native".into(),
        Kind::Same => "Same".into(),
        Kind::Collection(Order::Strip, _) => "Strip".into(),
        Kind::Something => "Something".into(),
        Kind::Collection(Order::Bag, _) => "Bag".into(),
        Kind::Parity => "Parity".into(),
        Kind::Eql => "Eql".into(),
        Kind::Whole(name) => name.into(),
        Kind::Integer => "Integer".into(),
        Kind::Mod(_) if as_type => "Mod".into(),
        Kind::Mod(modulus) => format!("Mod({modulus})"),
        Kind::Maybe => applied("Maybe"),
        Kind::UnorderedPair => applied("UnorderedPair"),
        Kind::Tuple => format!("({parts})"),
        Kind::Collection(order, _) => applied(&format!("{order:?}")),
    }
}

/// The type of a target, or that of a written value, in which every collection but a string is a `Vec`.
pub fn target(it: &Matcher, as_value: bool) -> String {
    let parts = |of: &Matcher| list(of.parts.iter().map(|part| target(part, as_value)));
    match it.kind {
        Kind::Something | Kind::Eql | Kind::Integer | Kind::Mod(_) | Kind::Parity => match it.scalar {
            Scalar::I32 => "i32".into(),
            Scalar::U8 => "u8".into(),
            Scalar::Char => "char".into(),
            Scalar::F64 => "f64".into(),
            Scalar::Rough => "Rough".into(),
            Scalar::Picky => "Picky".into(),
        },
        Kind::Whole(_) | Kind::Native => parts(it),
        Kind::Card | Kind::Same => "Card".into(),
        Kind::Entry => "Entry".into(),
        Kind::Tree => "Tree".into(),
        Kind::Maybe => format!("Option<{}>", parts(it)),
        Kind::UnorderedPair => format!("({0}, {0})", parts(it)),
        Kind::Tuple if it.is_twice() && !as_value => "Twice".into(),
        Kind::Tuple => format!("({})", parts(it)),
        Kind::Collection(_, Container::String) => "String".into(),
        Kind::Collection(..) if as_value => format!("Vec<{}>", parts(it)),
        Kind::Collection(_, Container::View) => format!("Padded<{}>", parts(it)),
        Kind::Collection(_, Container::Iterator) => format!("Vec<{}>", parts(it)),
        Kind::Collection(_, container) if container.is_map() => format!("{container:?}<{}>", parts(&it.parts[0])),
        Kind::Collection(_, container) => format!("{container:?}<{}>", parts(it)),
    }
}

/// What stands before `as`, given the place that holds what was built.
pub fn written(it: &Matcher, place: &str) -> String {
    match it.kind {
        Kind::Tuple if it.is_twice() => format!("({place}.0, {place}.0)"),
        Kind::Tuple if it.held == Held::Loose => {
            format!("({})", list(it.parts.iter().enumerate().map(|(at, part)| written(part, &format!("{place}.{at}")))))
        }
        Kind::Collection(_, Container::View) => format!("{place}.view()"),
        Kind::Collection(_, Container::VecDeque) => format!("Behind(&{place})"),
        // One that knows its length, and one that does not.
        Kind::Collection(_, Container::Iterator) if it.parts[0].auto => format!("{place}.iter().cloned()"),
        Kind::Collection(_, Container::Iterator) => format!("stream({place})"),
        _ => place.into(),
    }
}
