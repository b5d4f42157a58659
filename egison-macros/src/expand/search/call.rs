//! Writes a call of a pattern function, whose arguments are closures.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::emitter::{Drive, Emitter};
use crate::expand::tokens::{at, number_at};
use crate::plan::{Check, Search};

impl<'a> Emitter<'a> {
    pub(super) fn call(&mut self, arguments: &[Search<'a>], checks: &[Check], span: Span) -> TokenStream {
        let (here, call, count) =
            (at(span), self.part("call", quote!(__egison::Call<_, _>), span), number_at(arguments.len(), span));
        // An argument that is not given is `_`.
        let states = arguments.iter().map(|argument| if argument.items.is_empty() { quote!(()) } else { quote!(_) });
        let give = Vec::from_iter(arguments.iter().enumerate().filter(|(_, it)| !it.items.is_empty()).map(|(index, argument)| {
            let (search, frame) = self.framed(|emitter| emitter.search(argument));
            let (ty, pattern) = (frame.ty(), frame.pattern());
            let (check, give) = (format_ident!("check{index}"), format_ident!("give{index}"));
            // Inlining calls within calls gives one huge function, which takes the optimiser minutes.
            let inline = if argument.has_call() { quote!(never) } else { quote!(always) };
            let restore = (self.setting.drive != Drive::Caller && argument.has_call())
                .then(|| quote!(#[cfg(not(debug_assertions))] let __cx = __mode.restore(__cx);));
            quote! {
                let __argument = __egison::Args::#check(&__given, #[cfg_attr(not(debug_assertions), inline(#inline))] |__state: &mut #ty, __start, __cx| {
                    let #pattern = __state;
                    #restore
                    #search
                });
                __egison::Args::#give(&mut __given, &__argument);
            }
        }));
        let mutable = (!give.is_empty()).then(|| quote!(mut));
        // Only an instance of a generic function can see a constant of a value's type.
        let checks = self.checks(checks, &quote!(__F::USES));
        let checks = (!checks.is_empty()).then(|| {
            quote_spanned! {here=>
                fn __check<__F: __egison::PatternFn<__S>, __S>(_: &__egison::Option<(__F, __S)>) { #checks }
                __check(&__start);
            }
        });
        quote_spanned! {here=>
            let #mutable __given = __egison::Args::<_, (#(#states,)*)>::new::<#count, _, _>(&__start);
            #(#give)*
            #checks
            __egison::Call::poll(#call, &__egison::Args::code(&__given, &__start), __start, &__given, __cx)
        }
    }

    pub(super) fn checks(&self, checks: &[Check], uses: &TokenStream) -> TokenStream {
        let applies = |check: &&Check| check.if_used.is_none_or(|(var, before)| self.variables[var.0].uses > before);
        let write = |Check { span, fact, message, .. }: &Check| quote_spanned!(at(*span)=> __egison::assert!(#uses.#fact, #message););
        let asserts = Vec::from_iter(checks.iter().filter(applies).map(write));
        let Some(first) = checks.iter().find(applies) else { return TokenStream::new() };
        quote_spanned!(at(first.span)=> const { #(#asserts)* })
    }
}
