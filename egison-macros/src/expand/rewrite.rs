//! Writes `rewrite!`: a loop round the clauses, which the runtime's `Edit` or `Zipper` gives their targets.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr as Rust, parse_quote};

use super::target::{self, located};
use super::tokens::{at, blame};
use crate::syntax::matching::Match;
use crate::syntax::{Expr, limits};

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
    let subject = if has_ends { target::with_rest(&subject, matcher, runtime) } else { subject };
    let rest = has_ends.then(|| {
        let reach = input.clauses.iter().try_fold(0, |most, clause| Some(clause.pattern.reach()?.max(most)));
        reach.map_or_else(|| quote!(, !0, __by), |reach| quote!(, #reach, __by))
    });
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

/// Lets a `break` or a `continue` in a body reach the user's loop, past those of the expansion. On its way there, a
/// `break` is `Err(Some(value))` and a `continue` is `Err(None)`. This keeps each as it is to be made outside.
struct Jumps<'a> {
    runtime: &'a TokenStream,
    leaves: Option<TokenStream>,
    goes_on: Option<TokenStream>,
    count: usize,
}

impl Jumps<'_> {
    fn redirect(&mut self, body: &TokenStream) -> TokenStream {
        let (before, mut parsed) = (self.count, limits::parse::<Rust>(body.clone()).ok());
        parsed.iter_mut().for_each(|body| self.visit_expr_mut(body));
        if self.count == before { body.clone() } else { parsed.to_token_stream() }
    }

    /// Wraps the loop `'rewrite`, which ends with `Ok(steps)`, and makes the jumps.
    fn around(self, rewrite: &TokenStream) -> TokenStream {
        let runtime = self.runtime;
        let never = quote!(#runtime::last_clause_failed());
        let (value, leaves) = self.leaves.map_or_else(|| (quote!(()), never.clone()), |it| (quote!(__value), it));
        let goes_on = self.goes_on.unwrap_or(never);
        quote!(match #rewrite {
            #runtime::core::result::Result::Ok(__steps) => __steps,
            #runtime::core::result::Result::Err(#runtime::Some(#value)) => #leaves,
            _ => #goes_on,
        })
    }
}

impl VisitMut for Jumps<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Rust) {
        let runtime = self.runtime;
        let jump = match expr {
            Rust::Loop(_) | Rust::While(_) | Rust::ForLoop(_) | Rust::Closure(_) | Rust::Async(_) => return,
            Rust::Break(syn::ExprBreak { label: None, break_token, expr: value, .. }) => {
                let carried = value.as_ref().map(|_| quote!(__value));
                self.leaves = Some(quote!(#break_token #carried));
                quote!(#runtime::Some((#value)))
            }
            Rust::Continue(syn::ExprContinue { label: None, continue_token, .. }) => {
                self.goes_on = Some(quote!(#continue_token));
                quote!(#runtime::None)
            }
            _ => return visit_mut::visit_expr_mut(self, expr),
        };
        self.count += 1;
        *expr = parse_quote!(break 'rewrite #runtime::core::result::Result::Err(#jump));
    }
}
