//! Tells the `::` of a Rust path from that of a pattern.
//!
//! The tokens decide wherever they can. Spacing is asked only where both readings make sense, as in `0..limits::MAX`
//! and `0..n :: Leaf`, and to word an error.

use proc_macro2::{Delimiter, Ident};

use super::pattern::Parser;
use super::{Cursor, is_capitalised};

const NUMBERS: [&str; 14] =
    ["i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize", "f32", "f64"];

impl Cursor<'_> {
    /// The two names, if `first::second` comes next.
    pub fn two_names(self) -> Option<(Ident, Ident)> {
        let names = self.ident().filter(|_| self.skip(1).at("::")).zip(self.skip(3).ident());
        names.filter(|(first, second)| first != "_" && second != "_")
    }

    /// Whether `name::name` comes next, with no spaces.
    pub fn at_tight_path(self) -> bool {
        self.two_names().is_some() && self.touches_next() && self.skip(2).touches_next()
    }

    fn touches_next(self) -> bool {
        let [left, right, ..] = self.tokens else { return false };
        proc_macro::is_available() && {
            let (end, start) = (left.span().unwrap().end(), right.span().unwrap().start());
            (end.line(), end.column()) == (start.line(), start.column())
        }
    }

    /// Whether the token that comes next, with its parts, is followed by `::` with no space.
    pub fn goes_on_unspaced(self) -> bool {
        let has_parts = self.skip(1).group(Delimiter::Parenthesis).or(self.skip(1).group(Delimiter::Brace)).is_some();
        let last = self.skip(usize::from(has_parts));
        last.skip(1).at("::") && last.touches_next()
    }
}

/// Whether a name is spelled as Rust's constants are.
pub fn is_constant(name: &Ident) -> bool {
    let name = name.to_string();
    name.chars().filter(|letter| letter.is_uppercase()).count() > 1 && !name.contains(char::is_lowercase)
}

impl Parser<'_> {
    /// Whether the name that comes next starts a pattern, and so is not the end of a path.
    fn starts_pattern(&self, cursor: Cursor<'_>) -> bool {
        let next = cursor.skip(1);
        cursor.ident().is_some_and(|word| ["true", "false", "let", "loop"].iter().any(|it| word == it))
            || self.parameter(cursor).is_some()
            || next.at("@")
            || next.ident().is_some()
            || next.group(Delimiter::Parenthesis).or(next.group(Delimiter::Brace)).is_some()
    }

    /// Whether a bound of a range that comes next is a path, `first::second`.
    pub(super) fn at_path_bound(&self, cursor: Cursor<'_>, is_upper: bool) -> bool {
        let Some((first, second)) = cursor.two_names() else { return false };
        let after = cursor.skip(4);
        if !is_upper {
            // A name in lower case is no pattern, but for a parameter.
            return self.parameter(cursor).is_none() && (!is_capitalised(&first) || cursor.at_tight_path());
        }
        if self.starts_pattern(cursor.skip(3)) || after.at("..") {
            return false;
        }
        NUMBERS.iter().any(|number| first == number)
            || (!is_capitalised(&second) && !after.at("::"))
            || cursor.at_tight_path()
    }

    /// Whether what follows `#` or `?` is a path that lacks its parentheses.
    pub(super) fn at_path_value(&self, cursor: Cursor<'_>) -> bool {
        let Some((first, second)) = cursor.two_names() else { return false };
        if NUMBERS.iter().any(|number| first == number) && is_constant(&second) {
            return true;
        }
        let rest = cursor.skip(3);
        if !cursor.at_tight_path() || rest.goes_on_unspaced() || rest.skip(1).at("..") {
            return false;
        }
        // Were `#Op::Eq` read as a cons, rustc would refuse `Op`, with advice that does not help here.
        let is_type = is_capitalised(&first) && !is_constant(&first) && first != "None";
        if self.starts_pattern(rest) {
            return is_type && rest.skip(1).group(Delimiter::Parenthesis).is_some();
        }
        is_type || is_constant(&second) || (!is_capitalised(&second) && !rest.skip(1).at("::"))
    }
}
