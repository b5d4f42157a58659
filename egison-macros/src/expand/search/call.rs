//! Writes a call of a pattern function, whose arguments are closures.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

use super::emitter::{Drive, Emitter};
use crate::expand::tokens::{at, inline, number};
use crate::plan::{Check, Given, Lengths, Search};
use crate::syntax::{Call, Kind};

impl<'a> Emitter<'a> {
    pub(super) fn call(&mut self, call: &Call, Given { arguments, checks }: &Given<Search<'a>>) -> TokenStream {
        let (written, span) = (&call.arguments, call.path.span);
        let (here, call) = (at(span), self.part("call", quote!(__egison::function::Call<_, _>), span));
        // An argument that is not given is `_`.
        let states = arguments.iter().map(|argument| if argument.items.is_empty() { quote!(()) } else { quote!(_) });
        let given = arguments.iter().enumerate().filter(|(_, it)| !it.items.is_empty());
        let give = Vec::from_iter(given.map(|(index, argument)| {
            let (search, frame) = self.framed(|emitter| emitter.search(argument));
            let (ty, pattern) = (frame.ty(), frame.pattern());
            let (check, give) = (format_ident!("check{index}"), format_ident!("give{index}"));
            // Inlining calls within calls gives one huge function, which takes the optimiser minutes.
            let inline = inline(!argument.has_call());
            let restore = self.restore().filter(|_| argument.has_call());
            let most = match written[index].kind {
                Kind::Parameter(own) => self.most_of_argument(own),
                _ => Lengths::of(&written[index]).max.map(|most| quote!(#most)),
            };
            let limit = most.map(|most| quote!(__egison::function::Args::limit(&mut __given, #index, #most);));
            quote! {
                #limit
                let __argument = __egison::function::Args::#check(&__given, #inline |__state: &mut #ty, __start, __cx| {
                    let #pattern = __state;
                    #restore
                    #search
                });
                __egison::function::Args::#give(&mut __given, &__argument);
            }
        }));
        let mutable = (!give.is_empty()).then(|| quote!(mut));
        let checks = self.applying(checks).map(|check| {
            let fact = numbers(check);
            quote_spanned!(at(check.span)=> __egison::Check::fact::<#fact, _, _>(&__start).__egison_holds(&());)
        });
        let explained = self.switch().unwrap_or_else(|| quote!(false));
        let code = quote_spanned! {here=>
            __egison::function::Definition::code::<_, #explained>(__egison::function::Args::request(&__given, &__start))
        };
        quote_spanned! {here=>
            let #mutable __given = __egison::function::Args::<_, (#(#states,)*)>::new(&__start);
            #(#give)*
            #(#checks)*
            __egison::function::Call::poll(#call, &#code, __start, &__given, __cx)
        }
    }

    /// Makes the strategy a constant again in code that is out of line. A pattern function does not know it.
    pub(super) fn restore(&self) -> Option<TokenStream> {
        (self.setting.drive != Drive::Caller).then(|| quote!(#[cfg(not(debug_assertions))] let __cx = __mode(__cx);))
    }

    /// The most elements that a parameter of the function in hand can match. A recursive one is not told.
    pub(super) fn most_of_argument(&self, index: usize) -> Option<TokenStream> {
        self.setting.group.is_empty().then(|| quote!(__egison::function::Args::most(__args, #index)))
    }

    fn applying<'c>(&self, checks: &'c [Check]) -> impl Iterator<Item = &'c Check> {
        checks.iter().filter(|check| check.if_used.is_none_or(|(var, before)| self.variables[var.0].uses > before))
    }

    /// The checks of a call of a function that is known by its name. As items, they are evaluated by `cargo check`.
    pub(super) fn checks(&self, checks: &[Check], uses: &TokenStream) -> TokenStream {
        let write = |check @ Check { span, message, .. }: &Check| {
            let fact = numbers(check);
            quote_spanned!(at(*span)=> const _: () = __egison::core::assert!(#uses.holds(#fact), #message);)
        };
        self.applying(checks).map(write).collect()
    }
}

/// The arguments of the runtime's `Uses::holds`.
fn numbers(check: &Check) -> TokenStream {
    let numbers = [check.fact as usize, check.index, check.earlier].map(number);
    quote!(#(#numbers),*)
}
