//! Writes the tests and the calls through which a choice learns its keys.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::emitter::Emitter;
use crate::expand::tokens::{at, hashed, number};
use crate::plan::{Code, Item, Key, Op, Owner, Part, Read, Reg, Search};

impl<'a> Emitter<'a> {
    /// `#value`, on references to the two sides. It takes the key that the plan has marked it as, if any.
    pub(super) fn comparison(&mut self, subject: &TokenStream, value: &TokenStream, span: Span) -> TokenStream {
        let (here, sides) = (at(span), quote_spanned!(at(span)=> #subject, #value));
        let Some(key) = self.key.take() else { return quote_spanned!(here=> __egison::Equals::plain(#sides, __cx)) };
        let test = key_test(&key);
        let Some((seeker, choice)) = self.owner(&key) else {
            return quote_spanned!(here=> __egison::Equals::for_caller(#sides, #test, __cx));
        };
        quote_spanned!(here=> __egison::Equals::for_choice(#sides, #seeker, #choice, #test, __cx))
    }

    /// The test that an element is still worth trying.
    pub(super) fn watch(&self, key: &Key) -> TokenStream {
        // A lone number at the end of a path asks only whether the element has that part.
        let has_variant = |place: &&Vec<Part>| place.iter().any(|part| !matches!(part, Part::OfTuple(_)));
        let steps = key.places.iter().rfind(has_variant).map(|place| steps(place)).into_iter();
        let ((seeker, choice), test) = (self.owner(key).unzip(), key_test(key));
        quote!(!#seeker.rules_out(#choice, #test, &[#(&[#steps, 0])*], __cx))
    }

    pub(super) fn preview(&mut self, subject: Reg, value: &Code<'a>, key: &Key, span: Span) -> TokenStream {
        self.key = Some(key.clone());
        let (test, (seeker, choice)) = (self.equals(subject, value, span), self.owner(key).unzip());
        quote!(!#seeker.is_on(#choice) || #test)
    }

    /// The seeker and the choice that a key is for, unless it is for the caller's.
    fn owner(&self, key: &Key) -> Option<(Ident, &Ident)> {
        let Owner::Choice(last) = key.owner else { return None };
        Some((seeker(&self.choices[&last]), &self.choices[&last]))
    }

    /// Gives a choice of this search a seeker if it has keys, and starts that over.
    pub(super) fn begin_seeking(&mut self, choice: &Ident, to: &[Reg], search: &Search<'a>) -> Option<TokenStream> {
        let (owner, seeker) = (Owner::Choice(*to.last()?), seeker(choice));
        search.items.array_windows().find(|[(_, mark), (_, test)]| {
            matches!(mark, Item::Op(Op::Key(key)) if key.owner == owner) && !matches!(test, Item::Op(Op::Compare(..)))
        })?;
        self.frame().add(seeker.clone(), quote!(__egison::Seeker));
        Some(quote!(#seeker.begin(#choice, __cx);))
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
    pub(super) fn relaying(&self, key: &Key, poll: &TokenStream) -> TokenStream {
        let (Key { follows, is_fixed, reads_arguments, .. }, path) = (key, key.places.last().map(|place| path(place)));
        let mut offer = quote!(__cx.offer(&__start));
        let mut relay = quote!(__cx.relay(#path, #follows, #is_fixed, #reads_arguments));
        if let Some((seeker, choice)) = self.owner(key) {
            offer = quote!(#seeker.offer(#choice, &__start, __cx));
            relay = quote!(#seeker.relay(#choice, #path, #follows, #is_fixed, __cx));
        }
        quote!(let __cx = #offer; let __step = { #poll }; #relay; __step)
    }
}

fn seeker(choice: &Ident) -> Ident {
    format_ident!("{choice}_seeker", span = choice.span())
}

/// The arguments of the runtime's `KeyTest::new`.
fn key_test(Key { places, leads, is_fixed, may_be_missed, reads_arguments, .. }: &Key) -> TokenStream {
    let paths = places.iter().map(|place| path(place));
    let flags = [leads, is_fixed, may_be_missed, reads_arguments];
    let flags = number(flags.into_iter().rfold(0, |all, &flag| 2 * all + usize::from(flag)));
    quote!(&[#(#paths),*], #flags)
}

/// As the runtime's `Subject::fingerprint_at` reads it.
fn path(parts: &[Part]) -> TokenStream {
    let steps = steps(parts);
    quote!(&[#steps])
}

/// The same, with a lone number at the end if only the constructor is read there.
pub(super) fn read(Read(parts, constructor): &Read) -> TokenStream {
    let steps = (!parts.is_empty()).then(|| steps(parts)).into_iter();
    let steps = steps.chain(constructor.as_deref().map(|name| hashed(name).into_token_stream()));
    quote!(&[#(#steps),*])
}

fn steps(parts: &[Part]) -> TokenStream {
    let steps = parts.iter().flat_map(|part| match part {
        Part::OfTuple(index) => [number(0), number(*index)],
        Part::Numbered(constructor, index) => [hashed(constructor), number(*index)],
        Part::Named(constructor, field) => [hashed(constructor), hashed(field)],
    });
    quote!(#(#steps),*)
}
