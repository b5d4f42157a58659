//! Rust expressions inside a pattern. They stay tokens, so that an unfinished one still reaches rustc or an editor.

use std::collections::BTreeMap;

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::visit::Visit;

use super::{Cursor, limits};

#[derive(Clone)]
pub struct Expr {
    pub tokens: TokenStream,
    pub span: Span,
}

impl Expr {
    pub fn new(cursor: Cursor<'_>) -> Self {
        let tokens =
            if cursor.tokens.len() > 1 { cursor.tokens.iter().map(kept_whole).collect() } else { cursor.stream() };
        Self { tokens, span: cursor.span() }
    }

    /// One token tree, without its parentheses.
    pub fn of_tree(tree: &TokenTree) -> Self {
        match tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                Self { tokens: group.stream(), span: group.span() }
            }
            _ => Self { tokens: tree.clone().into(), span: tree.span() },
        }
    }

    pub fn read<T>(&self, read: impl FnOnce(Cursor<'_>) -> T) -> T {
        read(Cursor::new(&Vec::from_iter(self.tokens.clone()), self.span))
    }

    /// The name, if that is all there is.
    pub fn as_name(&self) -> Option<String> {
        self.read(|cursor| cursor.ident().filter(|_| cursor.tokens.len() == 1)).map(|name| name.unraw().to_string())
    }

    /// The literal, if that is all there is. syn reads a minus sign as part of a number.
    pub fn as_literal(&self) -> Option<syn::Lit> {
        syn::parse2(self.tokens.clone()).ok()
    }

    pub fn is_untyped_integer(&self) -> bool {
        matches!(self.as_literal(), Some(syn::Lit::Int(number)) if number.suffix().is_empty())
    }

    /// Whether there is a number anywhere in it, whose type may depend on where it is used.
    pub fn has_number(&self) -> bool {
        fn within(tokens: TokenStream) -> bool {
            tokens.into_iter().any(|token| match token {
                TokenTree::Group(group) => within(group.stream()),
                TokenTree::Literal(literal) => literal.to_string().starts_with(|first: char| first.is_ascii_digit()),
                _ => false,
            })
        }
        within(self.tokens.clone())
    }

    /// The names that may be variables, each with its first place. It errs on the side of too many.
    pub fn mentions(&self) -> BTreeMap<String, Span> {
        let mut names = BTreeMap::new();
        self.read(|cursor| collect(cursor, &mut names));
        names
    }

    /// Whether the expression has a variable of its own with this name, as far as can be told.
    pub fn declares(&self, name: &str) -> bool {
        let tokens = &self.tokens;
        let mut finder = Declaration { name, found: false };
        // As a condition it may be `let`, which a guard can be.
        match limits::parse::<syn::Expr>(quote::quote!((#tokens))) {
            Ok(expr) => finder.visit_expr(&expr),
            Err(_) => return true,
        }
        finder.found
    }
}

/// rustc ignores the invisible group round a forwarded `a + b` once a macro has handled it, so it gets real parentheses.
fn kept_whole(token: &TokenTree) -> TokenTree {
    use syn::Expr::{Binary, Cast, Closure, Range, Reference, Unary};
    match token {
        TokenTree::Group(group)
            if group.delimiter() == Delimiter::None
                && matches!(
                    limits::parse(group.stream()),
                    Ok(Binary(_) | Cast(_) | Closure(_) | Range(_) | Reference(_) | Unary(_))
                ) =>
        {
            let mut parentheses = Group::new(Delimiter::Parenthesis, group.stream());
            parentheses.set_span(Span::call_site().located_at(group.span()));
            parentheses.into()
        }
        _ => token.clone(),
    }
}

fn collect(cursor: Cursor<'_>, names: &mut BTreeMap<String, Span>) {
    for (index, token) in cursor.tokens.iter().enumerate() {
        let next = cursor.skip(index + 1);
        match token {
            TokenTree::Group(group) => Cursor::inside(group, |inner| collect(inner, names)),
            // A name beside `::` still counts: in a nested match, that is a pattern's operator.
            TokenTree::Ident(_) if index > 0 && cursor.is_member(index) && cursor.skip(index - 1).at(".") => {}
            TokenTree::Ident(_) if next.at(":") && !next.at("::") => {}
            TokenTree::Ident(name) => drop(names.entry(name.unraw().to_string()).or_insert(name.span())),
            TokenTree::Literal(literal) => {
                for name in format_arguments(&literal.to_string()) {
                    names.entry(name.to_owned()).or_insert(literal.span());
                }
            }
            TokenTree::Punct(_) => {}
        }
    }
}

/// The names in `{name}` and `{:width$}`, if the literal is a format string.
fn format_arguments(literal: &str) -> impl Iterator<Item = &str> {
    let is_separator = |letter: char| !letter.is_alphanumeric() && letter != '_';
    let holes = literal.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
    holes.flat_map(move |hole| {
        let widths =
            hole.split_inclusive('$').filter_map(move |part| part.strip_suffix('$')?.rsplit(is_separator).next());
        hole.split(is_separator).take(1).chain(widths.map(|width| width.trim_start_matches('0')))
    })
}

struct Declaration<'a> {
    name: &'a str,
    found: bool,
}

impl Visit<'_> for Declaration<'_> {
    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.found |= pattern.ident.unraw() == self.name;
        syn::visit::visit_pat_ident(self, pattern);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.found |=
            Cursor::inside(&Group::new(Delimiter::None, call.tokens.clone()), |inner| looks_declared(inner, self.name));
    }
}

/// A macro's input has no grammar to go by, so this looks for `$name`, `name @`, `let name`, `|name|` and the like.
fn looks_declared(cursor: Cursor<'_>, name: &str) -> bool {
    cursor.tokens.iter().enumerate().any(|(index, token)| match token {
        TokenTree::Group(group) => Cursor::inside(group, |inner| looks_declared(inner, name)),
        TokenTree::Ident(ident) if ident.unraw() == name => {
            let (before, after) = (cursor.skip(index.wrapping_sub(1)), cursor.skip(index + 1));
            ["$", "|"].iter().any(|mark| before.at(mark))
                || ["let", "mut", "for"].iter().any(|word| before.at_word(word))
                || ["@", "|"].iter().any(|mark| after.at(mark))
        }
        _ => false,
    })
}
