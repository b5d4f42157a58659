//! Writes the ops that Rust's own spellings need: `if let` guards, `(p, ..)` and `[.., p]`; and the warnings.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::tokens::{at, number_at};
use crate::syntax::Expr;
use crate::syntax::guard::{LetChain, Link};

/// Runs `last` if every link holds. Each is a `match`, since a chain of `let`s needs the user's edition to be 2024.
pub fn if_let(lets: &LetChain, variables: &TokenStream, last: TokenStream, fail: &TokenStream) -> TokenStream {
    // The body that needs a variable to be `mut` may run outside the search.
    let mutable = lets.variables.iter().filter(|variable| variable.is_mutable).map(|variable| &variable.name);
    let last = quote!(#(let _ = &mut #mutable;)* #last);
    let nested = lets.links.iter().rfold(last, |inner, Link { pattern, value: Expr { tokens, span } }| match pattern {
        Some(pattern) => quote_spanned!(at(*span)=> match (#tokens) { #pattern => { #inner } _ => { #fail; } }),
        None => quote_spanned!(at(*span)=> if (#tokens) { #inner } else { #fail; }),
    });
    quote!({ #variables #nested; })
}

/// Sets the locals of the first parts, and those of the last ones from the end.
pub fn ends(from: &TokenStream, [front, back]: [Vec<Ident>; 2], span: Span) -> TokenStream {
    let count = number_at(front.len() + back.len(), span);
    quote_spanned! {at(span)=>
        let (__front, __back) = __egison::Check::parts::<#count, _>(#from).__egison_ends(&());
        let (#(#front,)* ..) = __egison::tuple::Subjects::spread(__front);
        let (#(#back,)* ..) = __egison::tuple::Subjects::spread(__back);
    }
}

/// The method refuses a multiset or a set as soon as the code is checked. Where the subject's type is generic, only
/// an instance can tell, by the constant.
pub fn in_order(subject: &TokenStream, span: Span) -> TokenStream {
    let message = "this collection has no order, so `..` must come last: write `[p, q, ..]`";
    quote_spanned!(at(span)=> {
        fn __in_order<__T: __egison::traits::Subject>(_: __egison::Option<&__T>) {
            const { __egison::core::assert!(!__T::FACTS.is_unordered, #message) }
        }
        __in_order(__egison::Check(#subject).__egison_ordered(&()));
    })
}

/// Stable Rust gives a macro no other way to warn.
pub fn swallowed(span: Span) -> TokenStream {
    let message = "this loop is inside the `then` of the one before it; put parentheses round that loop, or round all that follows its `then`";
    let name = Ident::new("second_loop", span);
    quote!({ #[deprecated = #message] fn #name() {} #name(); })
}

/// The method is deprecated for a `Set`. With the user's own span, the warning leaves our macro out.
pub fn runs_out(rest: &TokenStream, span: Span) -> TokenStream {
    let warn = Ident::new("exact_pattern", span);
    quote_spanned!(at(span)=> __egison::Check::of(#rest).__egison_kind().#warn();)
}
