//! A place in a list of tokens. Unlike syn's, it shows the invisible groups that `macro_rules!` puts round fragments.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub tokens: &'a [TokenTree],
    /// Where to point when the tokens run out.
    pub end: Span,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [TokenTree], end: Span) -> Self {
        Self { tokens, end }
    }

    /// Reads the inside of a group.
    pub fn inside<T>(group: &Group, read: impl FnOnce(Cursor<'_>) -> T) -> T {
        read(Cursor::new(&Vec::from_iter(group.stream()), group.span_close()))
    }

    pub fn is_empty(self) -> bool {
        self.tokens.is_empty()
    }

    pub fn span(self) -> Span {
        self.tokens.first().map_or(self.end, TokenTree::span)
    }

    pub fn stream(self) -> TokenStream {
        self.tokens.iter().cloned().collect()
    }

    pub fn skip(self, count: usize) -> Self {
        Self { tokens: self.tokens.get(count..).unwrap_or_default(), ..self }
    }

    /// Splits off the first `count` tokens.
    pub fn take(&mut self, count: usize) -> Self {
        let taken = &self.tokens[..count.min(self.tokens.len())];
        *self = self.skip(count);
        if self.is_empty() {
            self.end = taken.last().map_or(self.end, TokenTree::span);
        }
        Self::new(taken, self.span())
    }

    /// Splits off the tokens before the first place where `stop` holds, or all of them.
    pub fn take_until(&mut self, stop: impl Fn(Self) -> bool) -> Self {
        self.take(self.find(stop).unwrap_or(self.tokens.len()))
    }

    pub fn find(self, test: impl Fn(Self) -> bool) -> Option<usize> {
        (0..self.tokens.len()).find(|&index| test(self.skip(index)))
    }

    pub fn next(&mut self) -> Option<&'a TokenTree> {
        self.take(1).tokens.first()
    }

    /// Whether an operator comes next.
    pub fn at(self, operator: &str) -> bool {
        // To Rust `++` is two tokens, and `macro_rules!` forgets that they touched.
        let may_be_apart = |index: usize| index + 1 == operator.len() || operator == "++";
        operator.chars().enumerate().all(|(index, expected)| {
            matches!(self.tokens.get(index), Some(TokenTree::Punct(punct))
                if punct.as_char() == expected && (punct.spacing() == Spacing::Joint || may_be_apart(index)))
        })
    }

    pub fn eat(&mut self, operator: &str) -> Option<Span> {
        self.at(operator).then(|| self.take(operator.len()).span())
    }

    /// The next token, if it is a name, perhaps one that a macro has forwarded.
    pub fn ident(self) -> Option<Ident> {
        match self.tokens.first()? {
            TokenTree::Ident(ident) => Some(ident.clone()),
            _ => Self::inside(self.group(Delimiter::None)?, |inner| inner.ident().filter(|_| inner.tokens.len() == 1)),
        }
    }

    pub fn at_word(self, word: &str) -> bool {
        matches!(self.tokens.first(), Some(TokenTree::Ident(ident)) if ident == word)
    }

    pub fn eat_word(&mut self, word: &str) -> Option<Span> {
        self.at_word(word).then(|| self.take(1).span())
    }

    pub fn group(self, delimiter: Delimiter) -> Option<&'a Group> {
        let TokenTree::Group(group) = self.tokens.first()? else { return None };
        (group.delimiter() == delimiter).then_some(group)
    }

    /// Whether a fragment that a macro has forwarded comes next, and its tokens pass the test.
    pub fn forwards(self, test: impl FnOnce(Cursor<'_>) -> bool) -> bool {
        self.group(Delimiter::None).is_some_and(|group| Self::inside(group, test))
    }

    /// Whether braces come next, perhaps as a block that a macro has forwarded.
    pub fn at_block(self) -> bool {
        self.group(Delimiter::Brace).is_some() || self.forwards(|inner| inner.tokens.len() == 1 && inner.at_block())
    }

    pub fn eat_group(&mut self, delimiter: Delimiter) -> Option<&'a Group> {
        self.group(delimiter).inspect(|_| _ = self.take(1))
    }

    /// Whether the token at `index` is a field, a method or the end of a path, and so no keyword of ours.
    pub fn is_member(self, index: usize) -> bool {
        let after = |operator: &str| index.checked_sub(operator.len()).is_some_and(|at| self.skip(at).at(operator));
        (after(".") && !after("..")) || after("::")
    }

    /// Reads each of the types or heads in a group, which the commas outside `<>` divide.
    pub fn each<T>(group: &Group, mut read: impl FnMut(Cursor<'_>) -> syn::Result<T>) -> syn::Result<Vec<T>> {
        let tokens = Vec::from_iter(group.stream());
        let (mut cursor, mut parts) = (Cursor::new(&tokens, group.span_close()), Vec::new());
        while !cursor.is_empty() {
            parts.push(read(cursor.take_type_until(|rest| rest.at(",")))?);
            cursor.eat(",");
        }
        Ok(parts)
    }

    /// As `take_until`, outside `<>`.
    pub fn take_type_until(&mut self, stop: impl Fn(Self) -> bool) -> Self {
        let (mut depth, mut rest) = (0_usize, *self);
        while !rest.is_empty() && (depth > 0 || !stop(rest)) {
            depth = (depth + usize::from(rest.at("<"))).saturating_sub(usize::from(rest.at(">")));
            rest = rest.skip(if rest.at("->") { 2 } else { 1 });
        }
        self.take(self.tokens.len() - rest.tokens.len())
    }
}

pub fn is_capitalised(name: &Ident) -> bool {
    name.unraw().to_string().starts_with(char::is_uppercase)
}

/// Whether a token at any depth passes the test.
pub fn any_token(tokens: TokenStream, test: &impl Fn(&TokenTree) -> bool) -> bool {
    tokens.into_iter().any(|it| test(&it) || matches!(it, TokenTree::Group(group) if any_token(group.stream(), test)))
}
