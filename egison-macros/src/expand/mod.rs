//! Writes tokens: the loops of a plan, and the items of the three macros that define things.

mod derive;
mod descriptions;
mod fragments;
mod function;
mod matcher;
mod matcher_type;
mod matching;
mod rewrite;
mod search;
mod target;
mod tokens;
mod types;

use proc_macro2::{Delimiter, Span, TokenStream};
use quote::quote;

pub use self::fragments::kept_whole;
use crate::errors::Errors;
use crate::syntax::matching::Form;
use crate::syntax::{self, Cursor, limits};

/// `match_all!`, or another macro that runs a pattern on a target.
pub fn matching(form: Form, input: TokenStream) -> TokenStream {
    // Only the stream as it came is spaced as the user wrote it.
    let source = if matches!(form, Form::Explain | Form::Assert) { input.to_string() } else { String::new() };
    let source = source.split_once(')').map_or("", |(_, after_facade)| after_facade.trim());
    let (expansion, errors) = with_runtime(input, |runtime, cursor, errors| {
        let input = syntax::matching::parse(form, cursor, errors);
        input.map(|input| matching::expand(form, &input, source, runtime, errors)).unwrap_or_default()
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
