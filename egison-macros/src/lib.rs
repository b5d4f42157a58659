//! The procedural macros behind the `egison` crate. Depend on `egison`, whose fronts pass them its path.
//!
//! A pattern goes through three stages: `syntax` reads tokens into a tree, `plan` checks its variables and lays it
//! out as nested loops, and `expand` writes those loops.

#![forbid(unsafe_code)]

mod errors;
mod expand;
#[cfg(test)]
mod fuzz;
mod manual;
mod plan;
#[cfg(test)]
mod snapshots;
mod syntax;

use expand::kept_whole;
use proc_macro::TokenStream;
use syntax::matching::Form;

/// Declares the macros that have a front in `egison`, each with its function in `expand`.
macro_rules! fronted {
    ($($name:ident: $expand:ident($($form:expr)?),)*) => {$(
        #[doc = concat!("See `egison::", stringify!($name), "!`.")]
        #[proc_macro]
        pub fn $name(input: TokenStream) -> TokenStream {
            kept_whole(input.into(), |input| expand::$expand($($form,)? input)).into()
        }
    )*};
}

fronted! {
    match_all: matching(Form::All),
    match_first: matching(Form::First),
    has_match: matching(Form::Has),
    par_match_all: matching(Form::Parallel),
    explain: matching(Form::Explain),
    match_scan: matching(Form::Scan),
    rewrite: matching(Form::Rewrite),
    assert_match: matching(Form::Assert),
    pattern_fn: pattern_fn(),
    matcher: matcher(),
}

/// Takes the place of `par_match_all!` where its feature is off.
#[proc_macro]
pub fn par_match_all_without_rayon(_: TokenStream) -> TokenStream {
    let message = "`par_match_all!` needs the feature `rayon`: run `cargo add egison --features rayon`";
    syn::Error::new(proc_macro2::Span::call_site(), message).into_compile_error().into()
}

/// Gives `Auto` a constructor for each variant of an enum, or for a struct's name.
///
/// A field is matched under `Auto`, or under the matcher in its `#[matcher(MATCHER)]`. A value pattern compares the
/// fields under those same matchers, so the type needs no `PartialEq`. Generic and recursive types work.
///
/// The derive finds the crate under the name `egison`, which the prelude brings in even if the dependency is
/// renamed. Without the prelude, `#[matchable(crate = path)]` on the type says where it is.
///
/// ```
/// # use egison::prelude::*;
/// #[derive(Matchable)]
/// enum Shape {
///     Dot,
///     Arc(#[matcher(Mod(360))] i32),
///     Triangle {
///         #[matcher(Multiset(Integer))]
///         sides: [u32; 3],
///     },
/// }
///
/// let shapes = [Shape::Dot, Shape::Arc(-90), Shape::Triangle { sides: [5, 8, 5] }];
/// assert!(has_match!(shapes as Auto with [Dot, Arc(270), Triangle { sides: [_, $leg, #leg] }]));
/// ```
#[proc_macro_derive(Matchable, attributes(matcher, matchable))]
pub fn matchable(input: TokenStream) -> TokenStream {
    kept_whole(input.into(), expand::derive).into()
}

/// Declares `egison::manual`.
#[doc(hidden)]
#[proc_macro]
pub fn manual(_: TokenStream) -> TokenStream {
    let root = std::path::PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let failure = |error| syn::Error::new(proc_macro2::Span::call_site(), format!("cannot read the manual: {error}"));
    manual::expand(&root).unwrap_or_else(|error| failure(error).to_compile_error()).into()
}

/// An attribute that does nothing.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn inert(_: TokenStream, item: TokenStream) -> TokenStream {
    item
}
