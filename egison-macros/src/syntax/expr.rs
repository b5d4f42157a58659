//! Rust expressions inside a pattern. They stay tokens, so that an unfinished one still reaches rustc or an editor.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;

use super::Cursor;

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
            let is_forwarded = cursor.group(Delimiter::None).is_some_and(|group| Cursor::inside(group, starts));
            cursor.at("|") || cursor.at_word("move") || is_forwarded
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
        fn within(tokens: TokenStream) -> bool {
            tokens.into_iter().any(|token| match token {
                TokenTree::Group(group) => within(group.stream()),
                TokenTree::Literal(literal) => literal.to_string().starts_with(|first: char| first.is_ascii_digit()),
                _ => false,
            })
        }
        within(self.tokens.clone())
    }

    /// Whether it is only names, numbers and operators, perhaps in parentheses: nothing in it declares a variable, leaves
    /// the expression, or is a macro, and a name that is not a field's is a value's.
    pub fn is_arithmetic(&self) -> bool {
        fn within(tokens: TokenStream) -> bool {
            tokens.into_iter().all(|token| match token {
                TokenTree::Group(group) => group.delimiter() == Delimiter::Parenthesis && within(group.stream()),
                TokenTree::Punct(punct) => "+-*/%,.<>=&".contains(punct.as_char()),
                TokenTree::Literal(literal) => literal.to_string().starts_with(|first: char| first.is_ascii_digit()),
                TokenTree::Ident(name) => syn::parse2::<syn::Ident>(TokenTree::Ident(name).into()).is_ok(),
            })
        }
        within(self.tokens.clone()) && !matches!(self.tokens.clone().into_iter().last(), Some(TokenTree::Punct(_)))
    }
}
