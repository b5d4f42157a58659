//! Rust expressions inside a pattern. They stay tokens, so that an unfinished one still reaches rustc or an editor.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;

use super::{Cursor, any_token};

#[derive(Clone)]
pub struct Expr {
    pub tokens: TokenStream,
    pub span: Span,
}

impl Expr {
    pub fn new(cursor: Cursor<'_>) -> Self {
        Self { tokens: cursor.stream(), span: cursor.span() }
    }

    /// One token tree, without its parentheses.
    pub fn of_tree(tree: &TokenTree) -> Self {
        let tokens = match tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => group.stream(),
            _ => tree.clone().into(),
        };
        Self { tokens, span: tree.span() }
    }

    pub fn read<T>(&self, read: impl FnOnce(Cursor<'_>) -> T) -> T {
        read(Cursor::new(&Vec::from_iter(self.tokens.clone()), self.span))
    }

    /// The name, if that is all there is.
    pub fn as_ident(&self) -> Option<Ident> {
        self.read(|cursor| cursor.ident().filter(|_| cursor.tokens.len() == 1))
    }

    /// The same, as text.
    pub fn as_name(&self) -> Option<String> {
        self.as_ident().map(|name| name.unraw().to_string())
    }

    /// The text of a path.
    pub fn unspaced(&self) -> String {
        self.tokens.to_string().replace(' ', "")
    }

    /// The literal, if that is all there is. syn reads a minus sign as part of a number.
    pub fn as_literal(&self) -> Option<syn::Lit> {
        syn::parse2(self.tokens.clone()).ok()
    }

    pub fn is_closure(&self) -> bool {
        fn starts(cursor: Cursor<'_>) -> bool {
            cursor.at("|") || cursor.at_word("move") || cursor.forwards(starts)
        }
        self.read(starts)
    }

    pub fn is_none(&self) -> bool {
        matches!(&*self.unspaced(), "None" | "Option::None")
    }

    pub fn is_untyped_integer(&self) -> bool {
        matches!(self.as_literal(), Some(syn::Lit::Int(number)) if number.suffix().is_empty())
    }

    /// Whether there is a number anywhere in it, whose type may depend on where it is used.
    pub fn has_number(&self) -> bool {
        any_token(self.tokens.clone(), &is_number)
    }

    /// Whether it is only names, numbers and operators, perhaps in parentheses: nothing in it declares a variable,
    /// leaves the expression, or is a macro, and a name that is not a field's is a value's.
    pub fn is_arithmetic(&self) -> bool {
        let is_other = |token: &TokenTree| match token {
            TokenTree::Group(group) => group.delimiter() != Delimiter::Parenthesis,
            TokenTree::Punct(punct) => !"+-*/%,.<>=&".contains(punct.as_char()),
            TokenTree::Literal(_) => !is_number(token),
            TokenTree::Ident(_) => syn::parse2::<Ident>(token.clone().into()).is_err(),
        };
        let is_unfinished = matches!(self.tokens.clone().into_iter().last(), Some(TokenTree::Punct(_)));
        !is_unfinished && !any_token(self.tokens.clone(), &is_other)
    }
}

fn is_number(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Literal(it) if it.to_string().starts_with(|first: char| first.is_ascii_digit()))
}
