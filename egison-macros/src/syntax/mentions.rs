//! Finds the variables that an expression may read, and those that it declares.

use std::collections::BTreeSet;

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;

use super::{Cursor, Expr, same_hygiene};

/// A name that may be a variable. One in a format string has the string's span, which gives it its hygiene.
pub struct Mention {
    pub name: String,
    pub span: Span,
}

impl Mention {
    pub fn is_of(&self, variable: &Ident) -> bool {
        variable.unraw() == self.name && same_hygiene(variable.span(), self.span)
    }
}

impl Expr {
    /// Each name that may be a variable, from left to right. It errs on the side of too many.
    pub fn every_mention(&self) -> Vec<Mention> {
        let mut found = Vec::new();
        self.read(|cursor| collect(cursor, Context::Rust, &mut found));
        found
    }

    /// Those names once each, whatever their hygiene.
    pub fn names(&self) -> BTreeSet<String> {
        self.every_mention().into_iter().map(|mention| mention.name).collect()
    }

    /// Whether the expression has a variable of its own that this may mean, as far as can be told.
    pub fn declares(&self, mention: &Mention) -> bool {
        let Some(effects) = self.effects() else { return true };
        effects.declared.iter().any(|own| mention.is_of(own))
            || effects.macros.into_iter().any(|input| looks_declared(input, mention))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Context {
    Rust,
    /// The input of a macro.
    Macro,
    /// Braces there that follow no name, where `key: value` may have a variable for its key.
    Map,
}

fn collect(cursor: Cursor<'_>, context: Context, found: &mut Vec<Mention>) {
    for (index, token) in cursor.tokens.iter().enumerate() {
        let (before, next) = (cursor.skip(index.wrapping_sub(1)), cursor.skip(index + 1));
        match token {
            TokenTree::Group(group) => {
                let is_input = before.at("!") && cursor.skip(index.wrapping_sub(2)).ident().is_some();
                let context = match group.delimiter() {
                    _ if context == Context::Rust && !is_input => Context::Rust,
                    Delimiter::Brace if before.ident().is_none() => Context::Map,
                    _ => Context::Macro,
                };
                Cursor::inside(group, |inner| collect(inner, context, found));
            }
            // A name beside `::` still counts: in a nested match, that is a pattern's operator.
            TokenTree::Ident(_) if cursor.is_member(index) && before.at(".") => {}
            TokenTree::Ident(_) if next.at(":") && !next.at("::") && context != Context::Map => {}
            TokenTree::Ident(name) => found.push(Mention { name: name.unraw().to_string(), span: name.span() }),
            TokenTree::Literal(literal) => {
                if let syn::Lit::Str(text) = syn::Lit::new(literal.clone()) {
                    let mention = |name: &str| Mention { name: name.to_owned(), span: literal.span() };
                    found.extend(format_arguments(&text.value()).into_iter().map(mention));
                }
            }
            TokenTree::Punct(_) => {}
        }
    }
}

/// The names in `{name}` and `{:width$.precision$}`, if the text is a format string.
fn format_arguments(mut text: &str) -> Vec<&str> {
    let mut names = Vec::new();
    while let Some((_, hole)) = text.split_once('{') {
        if let Some(rest) = hole.strip_prefix('{') {
            text = rest;
            continue;
        }
        let (name, rest) = hole.split_at(hole.find([':', '}']).unwrap_or(hole.len()));
        // The character that fills may be a brace or a `$`.
        let mut after_fill = rest.strip_prefix(':').unwrap_or_default().chars();
        after_fill.next();
        let rest = if after_fill.as_str().starts_with(['<', '^', '>']) { after_fill.as_str() } else { rest };
        let Some((format, rest)) = rest.split_once('}') else { break };
        let counts = format.split_inclusive('$').filter_map(|part| part.strip_suffix('$'));
        let counts = counts.filter_map(|part| part.rsplit([':', '<', '^', '>', '+', '-', '#', '.', ' ']).next());
        names.extend(counts.map(|count| count.trim_start_matches('0')).chain([name.trim()]));
        text = rest;
    }
    names
}

/// A macro's input has no grammar to go by, so this looks for `$name`, `name @`, `let name`, `|name|` and the like.
fn looks_declared(input: TokenStream, mention: &Mention) -> bool {
    let tokens = Vec::from_iter(input);
    let cursor = Cursor::new(&tokens, mention.span);
    tokens.iter().enumerate().any(|(index, token)| match token {
        TokenTree::Group(group) => looks_declared(group.stream(), mention),
        TokenTree::Ident(ident) if mention.is_of(ident) => {
            let (before, after) = (cursor.skip(index.wrapping_sub(1)), cursor.skip(index + 1));
            ["$", "|"].iter().any(|mark| before.at(mark))
                || ["let", "mut", "for"].iter().any(|word| before.at_word(word))
                || ["@", "|"].iter().any(|mark| after.at(mark))
        }
        _ => false,
    })
}

#[cfg(test)]
mod tests {
    use super::format_arguments;

    #[test]
    fn a_format_string_gives_its_names_and_its_counts() {
        let names = |text| Vec::from_iter(format_arguments(text).into_iter().filter(|name| !name.is_empty()));
        assert_eq!(names("{a} {{b}} {{{c:?}}} {d }"), ["a", "c", "d"]);
        assert_eq!(names("{:}>w$.p$} {x:{<+#0v$x} {y:$^3}"), ["w", "p", "v", "x", "y"]);
        assert!(names("a$ {b").is_empty());
    }
}
