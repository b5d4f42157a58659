//! Writes `rewrite!`: a loop round the clauses, which the runtime's `Edit` or `Zipper` gives their targets.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::jumps::Jumps;
use super::target::{self, located};
use super::tokens::{at, blame};
use crate::syntax::Expr;
use crate::syntax::matching::Match;

/// `clauses` writes the chain of `if let` on `__subject`, given the code for each body.
pub fn expand(
    input: &Match,
    strategy: &TokenStream,
    runtime: &TokenStream,
    clauses: impl FnOnce(&mut dyn FnMut(&Expr) -> TokenStream) -> TokenStream,
) -> TokenStream {
    let (mut jumps, has_ends) = (Jumps { runtime, leaves: None, goes_on: None, count: 0 }, input.has_ends);
    let chain = clauses(&mut |Expr { tokens, span }| {
        let (body, located, blame) = (jumps.redirect(tokens), located(runtime, *span), blame(*span));
        // With a second arm, what follows a body that diverges is not reported as unreachable.
        let body = quote!(match true { true => #body, false => #runtime::absent() });
        if !has_ends {
            return quote!(__sites.mark(#body));
        }
        let check = quote_spanned!(at(*span)=> #located::Check::both(&__new, __sites.given));
        let give = quote_spanned!(at(*span)=> #check.__egison_give(__new, __sites.given, #blame));
        quote!(let __new = #body; #give; __sites.taken(&__end))
    });
    let Match { target: Expr { tokens: place, span }, matcher, .. } = input;
    let [site, lent] = ["__site", "__matcher"].map(|name| Ident::new(name, at(matcher.span)).into_token_stream());
    let subject = target::joined(&site, &lent, runtime, matcher.span);
    let (located, blame) = (located(runtime, *span), blame(*span));
    let begin = Ident::new(if has_ends { "__egison_edit" } else { "__egison_zipper" }, at(*span));
    let edit = quote_spanned!(at(*span)=> #located::Check::of(__place).#begin(__place, #blame));
    let (subject, rest) = if has_ends {
        let reach = input.clauses.iter().try_fold(0, |most, clause| Some(clause.pattern.reach()?.max(most)));
        let reach = reach.map_or_else(|| quote!(!0), |reach| quote!(#reach));
        (target::with_rest(&subject, matcher, runtime), quote!(, #reach, __by))
    } else {
        (subject, quote!())
    };
    let enter = has_ends.then(|| quote!(__sites.enter(&__subject);));
    let matcher = target::with_open_eql(&super::search::parenthesised(matcher), runtime, matcher.span);
    // The labelled block makes an error of a `break` that a macro hides from `jumps`.
    let rewrite = jumps.around(&quote!({
        let (mut __edit, mut __steps) = (#edit, 0);
        'rewrite: loop {
            let __change = match __edit.sites() { mut __sites => loop {
                let #runtime::Some(__site) = __sites.site() else { break #runtime::None };
                let __subject = #subject;
                #enter
                if let __change @ #runtime::Some(_) = 'step: { #chain { #runtime::None } } { break __change }
            }};
            __steps += __change.is_some() as #runtime::core::primitive::usize;
            if !__edit.apply(__change #rest) { break #runtime::core::result::Result::Ok(__steps) }
        }
    }));
    let place = quote_spanned!(at(*span)=> (#place).__egison_place());
    quote!({
        use #runtime::Reborrow as _;
        match (&#matcher, #strategy, #place) { (__matcher, __by, __place) => #rewrite }
    })
}
