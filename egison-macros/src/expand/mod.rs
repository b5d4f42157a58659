//! Writes tokens: the loops of a plan, and the items of the three macros that define things.

mod bounds;
mod derive;
mod emitter;
mod function;
mod matcher;
mod matcher_arms;
mod matcher_clause;
mod matcher_impls;
mod matcher_type;
mod matching;
mod ops;
mod recursion;
mod steps;
mod storage;
mod target;
mod types;
mod uses;

use proc_macro2::{Delimiter, Literal, Span, TokenStream};
use quote::quote;

use crate::errors::Errors;
use crate::syntax::function::Item;
use crate::syntax::matching::Form;
use crate::syntax::{self, Cursor, limits};

/// `match_all!`, `match_first!` or `has_match!`.
pub fn matching(form: Form, input: TokenStream) -> TokenStream {
    let (expansion, errors) = with_runtime(input, |runtime, cursor, errors| {
        let input = syntax::matching::parse(form, cursor, errors);
        input.map(|input| matching::expand(form, &input, runtime, errors)).unwrap_or_default()
    });
    // With the errors in the place of the value, rustc has nothing to say about its type.
    if errors.is_empty() { expansion } else { quote!({ #errors }) }
}

/// `pattern_fn!`.
pub fn pattern_fn(input: TokenStream) -> TokenStream {
    let (items, errors) = with_runtime(input, function::expand);
    quote!(#errors #items)
}

/// `matcher!`.
pub fn matcher(input: TokenStream) -> TokenStream {
    let (items, errors) = with_runtime(input, matcher::expand);
    quote!(#errors #items)
}

/// `#[derive(Matchable)]`.
pub fn derive(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let items = errors.keep(syn::parse2(input)).map(|input| derive::expand(&input, &mut errors));
    let errors = errors.to_tokens();
    quote!(#errors #items)
}

/// Splits off the `($crate)` that a front puts before the user's tokens.
fn with_runtime(
    input: TokenStream,
    expand: impl FnOnce(&TokenStream, Cursor<'_>, &mut Errors) -> TokenStream,
) -> (TokenStream, TokenStream) {
    let mut errors = Errors::default();
    let expansion = errors.keep(limits::check_nesting(&input)).map(|()| {
        let tokens = Vec::from_iter(input);
        let mut cursor = Cursor::new(&tokens, Span::call_site());
        let facade = cursor.eat_group(Delimiter::Parenthesis).map_or_else(|| quote!(::egison), |path| path.stream());
        expand(&quote!(#facade::__private), cursor, &mut errors)
    });
    (expansion.unwrap_or_default(), errors.to_tokens())
}

/// Takes the place of a pattern function or a matcher with a mistake, so that its uses raise no more errors.
fn stub(Item { visibility, name, .. }: &Item, errors: &Errors) -> TokenStream {
    let (mut name, ty) = (name.clone(), errors.poisoned_type());
    name.set_span(at(name.span()));
    quote!(#visibility type #name = #ty; #visibility const #name: #name = loop {};)
}

/// A span that points at the user's token in errors, but has our hygiene and raises no lint.
fn at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// The runtime's `name`, worked out here to spare rustc a constant for each use.
fn hashed(name: &str) -> Literal {
    let name = name.strip_prefix("r#").unwrap_or(name);
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    Literal::u64_unsuffixed(name.bytes().fold(0xcbf2_9ce4_8422_2325, step))
}

/// A number with no suffix.
fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// A number that errors show at the user's token.
fn number_at(value: usize, span: Span) -> Literal {
    let mut number = number(value);
    number.set_span(at(span));
    number
}
