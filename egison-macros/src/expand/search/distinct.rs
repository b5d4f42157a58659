//! Writes the work of `distinct`.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::emitter::Emitter;
use crate::expand::tokens::{at, number};
use crate::plan::{DistinctOp, Reg};

impl Emitter<'_> {
    pub(super) fn distinct(&mut self, op: &DistinctOp, span: Span, fail: &TokenStream) -> TokenStream {
        let (here, ways) = (at(span), |id: usize| format_ident!("__ways{id}", span = at(span)));
        let (to, value) = match *op {
            DistinctOp::Begin { id, subject, to, may_repeat } => {
                self.frame().add(ways(id), quote!(_));
                let (ways, subject) = (ways(id), self.whole(subject, span));
                (to, quote_spanned!(here=> __cx.distinct(#ways, #subject, #may_repeat)))
            }
            DistinctOp::Filter { id, rest, to, may_repeat } => {
                let (ways, rest) = (ways(id), self.copy(rest, span));
                let rest = quote_spanned!(here=> __egison::Check::rest(#ways, #rest).__egison_rest(&()));
                let first = quote_spanned!(here=> __cx.first_way(#ways, #rest, #may_repeat));
                let to = self.define(to, span);
                return quote!(let __egison::Some(#to) = #first else { #fail };);
            }
            DistinctOp::RestOfRound { id, rest, to } => {
                let (round, rest) = (format_ident!("__round{id}"), self.copy(rest, span));
                (to, quote_spanned!(here=> __egison::Check::rest_of_round(#round, #rest).__egison_rest(&())))
            }
            DistinctOp::Narrow { id, subject, to, needs_rest } => {
                let (ways, subject) = (ways(id), self.copy(subject, span));
                (to, quote_spanned!(here=> __cx.narrow(#ways, #subject, #needs_rest)))
            }
            DistinctOp::NarrowRound { id, subject, to, length, is_all, is_copied } => {
                let (round, subject, length) = (format_ident!("__round{id}"), self.copy(subject, span), number(length));
                (to, quote_spanned!(here=> #round.narrow(#subject, #length, #is_all, #is_copied, __cx)))
            }
            DistinctOp::Widen { window, to } => {
                let window = self.copy(window, span);
                (to, quote_spanned!(here=> __cx.widen(#window)))
            }
        };
        let to = self.define(to, span);
        quote!(let #to = #value;)
    }

    /// The subject of either form of `distinct`, if its matcher allows them.
    pub(super) fn whole(&mut self, subject: Reg, span: Span) -> TokenStream {
        let subject = self.copy(subject, span);
        quote_spanned!(at(span)=> __egison::Check(#subject).__egison_whole(&()))
    }
}
