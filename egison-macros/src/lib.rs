//! The procedural macros behind the `egison` crate. Depend on `egison`, whose fronts pass them its path.
//!
//! A pattern goes through three stages: `syntax` reads tokens into a tree, `plan` checks its variables and lays it
//! out as nested loops, and `expand` writes those loops.

#![forbid(unsafe_code)]

mod errors;
mod expand;
mod plan;
mod syntax;

use proc_macro::TokenStream;
use syntax::matching::Form;

/// See `egison::match_all!`.
#[proc_macro]
pub fn match_all(input: TokenStream) -> TokenStream {
    expand::matching(Form::All, input.into()).into()
}

/// See `egison::match_first!`.
#[proc_macro]
pub fn match_first(input: TokenStream) -> TokenStream {
    expand::matching(Form::First, input.into()).into()
}

/// See `egison::has_match!`.
#[proc_macro]
pub fn has_match(input: TokenStream) -> TokenStream {
    expand::matching(Form::Has, input.into()).into()
}

/// See `egison::pattern_fn!`.
#[proc_macro]
pub fn pattern_fn(input: TokenStream) -> TokenStream {
    expand::pattern_fn(input.into()).into()
}

/// See `egison::matcher!`.
#[proc_macro]
pub fn matcher(input: TokenStream) -> TokenStream {
    expand::matcher(input.into()).into()
}

/// Gives `Auto` a constructor for each variant of an enum, or for a struct's name.
#[proc_macro_derive(Matchable, attributes(matcher, matchable))]
pub fn matchable(input: TokenStream) -> TokenStream {
    expand::derive(input.into()).into()
}
