//! Writes a clause's arms as a method of its matcher, which gives the subjects of each alternative.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::clause::{Common, Slot, Typed, compared};
use crate::expand::tokens::{at, blame, hashed};
use crate::expand::types;
use crate::syntax::matcher::{Arms, Head, HeadKind};

/// The type and the value of what a head gives the pattern, with its slots' subjects in `__part0` and so on.
pub fn parts(typed: &Typed<'_>) -> (TokenStream, TokenStream) {
    fn part(head: &Head, typed: &Typed<'_>, seen: &mut (usize, usize), is_root: bool) -> (TokenStream, TokenStream) {
        match &head.kind {
            HeadKind::Slot(_) => {
                seen.0 += 1;
                (typed.slots[seen.0 - 1].subject.clone(), format_ident!("__part{}", seen.0 - 1).into_token_stream())
            }
            HeadKind::Value(..) if !is_root => {
                seen.1 += 1;
                let ty = compared(&typed.values[seen.1 - 1].1);
                (quote!(__egison::matcher::Accepted<#ty>), quote!(__egison::matcher::Accepted::PART))
            }
            HeadKind::Node { name, parts, .. } => {
                let parts = parts.iter().map(|it| part(it, typed, seen, false));
                let (mut types, mut values): (Vec<_>, Vec<_>) = parts.unzip();
                let is_ready = is_root && typed.is_special && name == "::";
                if is_ready && let ([_, ty], [_, value]) = (&mut types[..], &mut values[..]) {
                    (*ty, *value) = (quote!(__egison::matcher::Ready<#ty>), quote!(__egison::matcher::Ready(#value)));
                }
                let (types, values) = (quote!((#(#types,)*)), quote!((#(#values,)*)));
                let (name, staged) = (hashed(name), quote!(__egison::matcher::Staged));
                if is_root { (types, values) } else { (quote!(#staged<#name, #types>), quote!(#staged(#values))) }
            }
            _ => (quote!(()), quote!(())),
        }
    }
    part(&typed.clause.head, typed, &mut (0, 0), true)
}

pub fn method(common: &Common<'_>, typed: &Typed<'_>, bounds: &[TokenStream]) -> TokenStream {
    let Common { matcher, own_type, target, bounds: shared_bounds, .. } = common;
    let here = at(typed.clause.head.span);
    // `self` must have the user's hygiene, for the arms to use it.
    let this = Ident::new("self", matcher.item.name.span());
    let parameters = common.parameters(&quote!(#this));
    let matchers =
        typed.slots.iter().map(|slot| types::replace(slot.matcher.clone(), "self", &quote!(__egison::copy(&#this))));
    let [held, targets, subjects] = ["__matcher", "__next", "__part"]
        .map(|stem| Vec::from_iter((0..typed.slots.len()).map(|index| format_ident!("{stem}{index}", span = here))));
    let given = typed.slots.iter().zip(&targets).map(|(slot, next)| {
        if types::referent(&slot.ty).is_some() { quote!(#next) } else { quote!(__egison::traits::Owned(#next)) }
    });
    let (value_names, value_types): (Vec<_>, Vec<_>) = typed.values.iter().cloned().unzip();
    let ((generics, ..), (target_generics, ..)) =
        (matcher.generics.split_for_impl(), common.target_generics.split_for_impl());
    let ((parts_type, parts), arms, method) = (parts(typed), arms(common, typed), &typed.method);
    // Clippy would warn the user of a `()` at the end of a block.
    let parts = (!typed.clause.head.parts().is_empty()).then_some(parts);
    quote_spanned! {here=>
        impl #generics #own_type {
            #[inline(always)]
            fn #method #target_generics(#this, __target: #target, #(#value_names: #value_types),*)
                -> impl __egison::core::iter::Iterator<Item = __egison::traits::Turn<#parts_type>>
            where #(#shared_bounds,)* #(#bounds,)*
            {
                #(let #held = { #parameters #matchers };)*
                #parameters
                __egison::matcher::next_subjects(match __target { #arms }, move |(#(#targets),*)| {
                    #(let #subjects = __egison::matcher::subject(#given, &#held);)*
                    #parts
                })
            }
        }
    }
}

fn arms(common: &Common<'_>, typed: &Typed<'_>) -> TokenStream {
    let types = Vec::from_iter(typed.slots.iter().map(|slot| &slot.ty));
    let arms = match &typed.clause.arms {
        Arms::Written(arms) => &arms[..],
        Arms::Variant(path) => &[variant_arm(common, typed, path)],
    };
    let wrap =
        |index: usize, arm: TokenStream| (0..index).fold(arm, |arm, _| quote!(__egison::matcher::Either::Right(#arm)));
    let written = arms.iter().enumerate().map(|(index, (pattern, body, span))| {
        let check = match types.is_empty() {
            true => quote_spanned!(at(*span)=> __egison::Check::of(&__arm).__egison_results),
            false => quote_spanned!(at(*span)=> __egison::Check::arm::<(#(#types),*), _>(&__arm).__egison_turns),
        };
        let blame = blame(*span);
        let turns = quote_spanned!(at(*span)=> match (#body) { __arm => #check(__arm, #blame) });
        let arm = wrap(index, quote!(__egison::matcher::Either::Left(#turns)));
        quote!(#pattern => #arm,)
    });
    let none = wrap(arms.len(), quote!(__egison::core::iter::empty()));
    quote!(#(#written)* _ => #none)
}

/// A Rust pattern for the variant, and the names that it gives the fields.
pub fn variant_pattern(head: &Head, path: &TokenStream) -> (TokenStream, Vec<Ident>) {
    let name = |(index, part): (usize, &Head)| format_ident!("__field{index}", span = at(part.span));
    let names = Vec::from_iter(head.parts().iter().enumerate().map(name));
    let (here, fields) = (at(head.span), head.fields());
    match fields.len() == names.len() {
        true => (quote_spanned!(here=> #path { #(#fields: #names,)* .. }), names),
        false => (quote_spanned!(here=> #path(#(#names),*)), names),
    }
}

/// The arm that the short form stands for.
fn variant_arm(common: &Common<'_>, typed: &Typed<'_>, path: &TokenStream) -> (TokenStream, TokenStream, Span) {
    let head = &typed.clause.head;
    let (pattern, names) = variant_pattern(head, path);
    if names.is_empty() {
        return (pattern, quote!(true), head.span);
    }
    let types = typed.slots.iter().map(|slot| &slot.ty);
    let copies = |slot: &Slot| types::referent(&common.target).is_some() && types::referent(&slot.ty).is_none();
    let value = |(slot, name)| if copies(slot) { quote!(__egison::copy(#name)) } else { quote!(#name) };
    let values = typed.slots.iter().zip(&names).map(value);
    (pattern, quote!({ #(let #names: #types = #values;)* __egison::Some((#(#names),*)) }), head.span)
}
