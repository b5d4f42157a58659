//! Writes the tests and the calls through which a choice learns its keys.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::emitter::Emitter;
use crate::expand::tokens::{at, hashed, number};
use crate::plan::{Key, Owner, Part};

impl Emitter<'_> {
    /// `#value`, on references to the two sides.
    pub(super) fn comparison(
        &self,
        key: Option<&Key>,
        subject: &TokenStream,
        value: &TokenStream,
        span: Span,
    ) -> TokenStream {
        let Some(Key { owner, places, leads, reads_arguments, .. }) = key else {
            return quote_spanned!(at(span)=> __egison::Equals::plain(#subject, #value, __cx));
        };
        let paths = places.iter().map(|place| path(place));
        match owner {
            Owner::Choice(choice) => {
                let choice = &self.choices[choice];
                quote_spanned! {at(span)=>
                    __egison::Equals::for_choice(#subject, #value, #choice, &[#(#paths),*], #leads, __cx)
                }
            }
            Owner::Caller => {
                quote_spanned! {at(span)=>
                    __egison::Equals::for_caller(#subject, #value, &[#(#paths),*], #reads_arguments, __cx)
                }
            }
        }
    }

    /// One bound of a range, given the subject, the bound and the test.
    pub(super) fn bound(&self, key: Option<&Key>, arguments: &TokenStream, span: Span) -> TokenStream {
        let Some(Key { owner: Owner::Choice(choice), places, .. }) = key else {
            return quote_spanned!(at(span)=> __egison::Compares::plain(#arguments));
        };
        let (choice, path) = (&self.choices[choice], path(&places[0]));
        quote_spanned!(at(span)=> __egison::Compares::for_choice(#arguments, #choice, #path, __cx))
    }

    /// The poll of a call or a parameter, which may bring back a key.
    pub(super) fn relaying(
        &self,
        Key { owner, places, follows, reads_arguments, .. }: &Key,
        poll: &TokenStream,
    ) -> TokenStream {
        let path = places.last().map(|place| path(place));
        let (offer, relay) = match owner {
            Owner::Choice(choice) => {
                let choice = &self.choices[choice];
                (quote!(#choice.offer(&__start, __cx)), quote!(#choice.relay(#path, #follows, __cx)))
            }
            Owner::Caller => (quote!(__cx.offer(&__start)), quote!(__cx.relay(#path, #follows, #reads_arguments))),
        };
        quote!(let __cx = #offer; let __step = { #poll }; #relay; __step)
    }
}

/// As the runtime's `Subject::fingerprint_at` reads it.
fn path(parts: &[Part]) -> TokenStream {
    let steps = parts.iter().flat_map(|part| match part {
        Part::OfTuple(index) => [number(0), number(*index)],
        Part::Numbered(constructor, index) => [hashed(constructor), number(*index)],
        Part::Named(constructor, field) => [hashed(constructor), hashed(field)],
    });
    quote!(&[#(#steps),*])
}
