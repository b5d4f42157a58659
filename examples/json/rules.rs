//! Patterns that reach any depth of a JSON document.

use egison::prelude::*;
use serde_json::Value;

pattern_fn! {
    /// An object that has a name and a version, whatever else it has.
    fn package(name, version) for Value as Auto = Object(("name", String(name)) :: ("version", String(version)) :: _);
}

/// Each name that one array has in two versions, and the two.
pub fn two_versions(document: &Value) -> impl Iterator<Item = (&str, [&str; 2])> {
    match_all! { document as Auto with
        anywhere { Array([.., package($name, $one), .., package(#name, !#one & $other), ..]) } => (name, [one, other])
    }
}

/// Each value that the key has, and the keys of the objects that lead down to it.
pub fn values_of<'a>(document: &'a Value, key: &'a str) -> impl Iterator<Item = (Vec<&'a str>, &'a Value)> {
    match_all! { move document as Auto with
        loop _ for 0.. { Object(($path[], ...) :: _) | Array(_ ++ ... :: _) } then Object((#key, $value) :: _)
            => (path, value)
    }
}
