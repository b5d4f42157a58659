//! Writes the `fingerprint` clauses of a `matcher!`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};

use super::clause::{Common, Typed, compared};
use crate::errors::fail;
use crate::expand::tokens::at;
use crate::syntax::matcher::{Arms, Fingerprint};

pub fn check(common: &Common<'_>, clauses: &[Typed<'_>]) -> syn::Result<()> {
    let written = &common.matcher.fingerprints;
    let Some(last) = written.last() else { return Ok(()) };
    // The short form has values of its own.
    let is_short = !clauses.is_empty() && clauses.iter().all(|typed| matches!(typed.clause.arms, Arms::Variant(_)));
    let value = clauses.iter().find(|clause| clause.name == "#").map(|clause| &clause.values[0].1);
    let Some(value) = value.or(is_short.then_some(&common.target)) else {
        let message = "a fingerprint serves the clause for values, `#(name: Type)`, and this matcher has none";
        return fail(last.span, message);
    };
    let [of_targets, of_values] = [false, true].map(|kind| written.iter().filter(|it| it.is_of_value == kind).count());
    let [target, value] = [&common.target, value].map(|ty| compared(ty).to_token_stream().to_string());
    let message = if of_targets != 1 || of_values > 1 {
        "a matcher takes one `fingerprint { ... }`, and beside it one `fingerprint of value { ... }` at most"
    } else if of_values == 0 && target != value {
        "the values are not of the target's type; add `fingerprint of value { value => key }`"
    } else {
        return Ok(());
    };
    fail(last.span, message)
}

/// The method of `Subject`.
pub fn of_target(common: &Common<'_>) -> Option<TokenStream> {
    let clause = common.matcher.fingerprints.iter().find(|clause| !clause.is_of_value)?;
    let body = body(common, clause, &quote!(__egison::copy(&self.1)));
    Some(quote!(#[inline] fn fingerprint(&self) #body))
}

/// The method of `Value`, in which `value` is what the clause for values would be given.
pub fn of_value(common: &Common<'_>, value: &TokenStream) -> Option<TokenStream> {
    let clause = common.matcher.fingerprints.iter().max_by_key(|clause| clause.is_of_value)?;
    let body = body(common, clause, value);
    Some(quote!(#[inline] fn fingerprint_of(&self, __value: &__V) #body))
}

/// What no arm fits has no fingerprint, and so may equal anything.
fn body(common: &Common<'_>, clause: &Fingerprint, scrutinee: &TokenStream) -> TokenStream {
    let parameters = common.parameters(&quote!((self.0)));
    let arms = clause.arms.iter().map(|(pattern, key, span)| {
        quote_spanned!(at(*span)=> #pattern => __egison::Some(__egison::traits::fingerprint(&(#key))),)
    });
    quote!(-> __egison::Option<__egison::core::primitive::u64> {
        #parameters
        match #scrutinee { #(#arms)* _ => __egison::None }
    })
}
