//! Finds the variables that an expression may read, and those that it declares.

use std::collections::BTreeMap;

use proc_macro2::{Delimiter, Group, Ident, Span, TokenTree};
use syn::ext::IdentExt;
use syn::visit::Visit;

use super::{Cursor, Expr, limits, same_hygiene};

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

    /// Those names once each, whatever their hygiene, with their first places.
    pub fn mentions(&self) -> BTreeMap<String, Span> {
        self.every_mention().into_iter().rev().map(|mention| (mention.name, mention.span)).collect()
    }

    /// The first `?`, `.await` or `return` that belongs to the function round the expression.
    pub fn exit(&self) -> Option<Span> {
        let (tokens, mut finder) = (&self.tokens, Exit(None));
        let text = tokens.to_string();
        ["?", "await", "return"].iter().find(|mark| text.contains(*mark))?;
        finder.visit_expr(&limits::parse(quote::quote!((#tokens))).ok()?);
        finder.0
    }

    /// Whether the expression has a variable of its own that this may mean, as far as can be told.
    pub fn declares(&self, mention: &Mention) -> bool {
        let tokens = &self.tokens;
        let mut finder = Declaration { mention, found: false };
        // As a condition it may be `let`, which a guard can be.
        match limits::parse::<syn::Expr>(quote::quote!((#tokens))) {
            Ok(expr) => finder.visit_expr(&expr),
            Err(_) => return true,
        }
        finder.found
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

struct Exit(Option<Span>);

impl Visit<'_> for Exit {
    fn visit_expr(&mut self, expr: &syn::Expr) {
        match expr {
            syn::Expr::Closure(_) | syn::Expr::Async(_) => {}
            syn::Expr::Try(it) => self.0 = self.0.or(Some(it.question_token.span)),
            syn::Expr::Await(it) => self.0 = self.0.or(Some(it.await_token.span)),
            syn::Expr::Return(it) => self.0 = self.0.or(Some(it.return_token.span)),
            _ => syn::visit::visit_expr(self, expr),
        }
    }

    fn visit_item(&mut self, _: &syn::Item) {}
}

struct Declaration<'a> {
    mention: &'a Mention,
    found: bool,
}

impl Visit<'_> for Declaration<'_> {
    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.found |= self.mention.is_of(&pattern.ident);
        syn::visit::visit_pat_ident(self, pattern);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let input = Group::new(Delimiter::None, call.tokens.clone());
        self.found |= Cursor::inside(&input, |inner| looks_declared(inner, self.mention));
    }
}

/// A macro's input has no grammar to go by, so this looks for `$name`, `name @`, `let name`, `|name|` and the like.
fn looks_declared(cursor: Cursor<'_>, mention: &Mention) -> bool {
    cursor.tokens.iter().enumerate().any(|(index, token)| match token {
        TokenTree::Group(group) => Cursor::inside(group, |inner| looks_declared(inner, mention)),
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
