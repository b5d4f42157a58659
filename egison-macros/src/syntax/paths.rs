//! Tells the `::` of a Rust path from that of a pattern.
//!
//! The tokens decide wherever they can. Spacing is asked only where both readings make sense, as in `0..limits::MAX`
//! and `0..n :: Leaf`, or `Suit::Spade` and `Pop :: Push`, and to word an error.

use proc_macro2::{Delimiter, Group, Ident};

use super::pattern::Parser;
use super::{Cursor, Expr, Name, is_capitalised, limits};

pub(super) const NUMBERS: [&str; 14] =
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

    /// Reads the name of a constructor with its path, if that comes next.
    pub fn constructor_path(&mut self) -> Option<Name> {
        let is_path = |group: &&Group| group.stream().into_iter().count() > 1;
        let forwarded =
            self.group(Delimiter::None).filter(is_path).map(|group| limits::parse::<syn::Path>(group.stream()));
        let (length, last) = if let Some(path) = forwarded {
            // With no parts it may be a cons.
            self.skip(1).at_parts().then_some(())?;
            (1, path.ok()?.segments.pop()?.into_value().ident)
        } else {
            let first = if self.at("::") { 2 } else { 0 };
            // In `Spade::Heart::_` the author writes every `::` without spaces.
            let is_cons = first == 0 && is_capitalised(&self.ident()?) && self.skip(3).goes_on_unspaced();
            let last = (first..).step_by(3).find(|&index| !self.skip(index).at_tight_path())?;
            (last + 1, self.skip(last).ident().filter(|_| last > first && !is_cons)?)
        };
        is_capitalised(&last).then(|| Name { last, path: Some(Expr::new(self.take(length))) })
    }

    /// Whether the parts of a constructor may come next.
    fn at_parts(self) -> bool {
        self.group(Delimiter::Parenthesis).or(self.group(Delimiter::Brace)).is_some()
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
        let last = self.skip(usize::from(self.skip(1).at_parts()));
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
        let is_word = cursor.ident().is_some_and(|word| ["true", "false", "let", "loop"].iter().any(|it| word == it));
        is_word || self.parameter(cursor).is_some() || next.at("@") || next.ident().is_some() || next.at_parts()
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
