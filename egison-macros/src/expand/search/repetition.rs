//! Writes `loop` and `distinct`.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::choice::lengths;
use super::emitter::Emitter;
use crate::expand::tokens::{at, inline, number};
use crate::plan::{DistinctOp, Lengths, Reg, Repetition};
use crate::syntax::{Kind, Loop};

impl<'a> Emitter<'a> {
    /// What a loop starts on.
    pub(super) fn first_round(&mut self, repeat: &Repetition<'a>, span: Span) -> TokenStream {
        let (subject, count) = (repeat.subject, &repeat.count);
        let subject = if repeat.written.distinct { self.whole(subject, span) } else { self.first_rest(repeat, span) };
        let count =
            self.evaluate(count, |tokens| quote_spanned!(at(count.expr.span)=> __egison::Count::rounds(&#tokens)));
        if !repeat.written.distinct {
            return quote!(((#subject, ()), #count));
        }
        let then = self.then_lengths(repeat.written);
        quote_spanned!(at(span)=> (__cx.sorted(#subject, #then), #count))
    }

    pub(super) fn repetition(&mut self, repeat: &Repetition<'a>, span: Span) -> TokenStream {
        let rounds = self.part("rounds", quote!(__egison::Rounds<_, _, _, _, _>), span);
        let (round, form, restore) = (format_ident!("__round{}", repeat.id), self.form(repeat), self.restore());
        let sequences = repeat.sequences.iter().map(|&var| self.sequence(var));
        let sequences = sequences.fold(quote!(()), |others, sequence| quote!((&*#sequence, #others)));
        let [(body, body_frame), (then, then_frame)] =
            [&repeat.body, &repeat.then].map(|part| self.framed(|emitter| emitter.search(part)));
        let (types, patterns) = ([body_frame.ty(), then_frame.ty()], [body_frame.pattern(), then_frame.pattern()]);
        let (inline, parameters) = (inline(true), quote!((#(#patterns),*): (#(&mut #types),*), __stops, __start));
        let setup = quote!(#inline |__cx| { #restore (#form, __cx) });
        quote! {
            __egison::Rounds::poll(#rounds, __start, #setup, #sequences, __cx, #inline |#parameters, #round, __cx| {
                let __number = #round.number();
                if !__stops { #body } else { #then }
            })
        }
    }

    /// The runtime's `Loop` and `Inlined`.
    fn form(&self, repeat: &Repetition<'a>) -> TokenStream {
        let (names, flags): (Vec<_>, Vec<_>) = repeat.flags(self.variables).into_iter().unzip();
        let (names, inlined) = (names.iter().map(|name| format_ident!("{name}")), repeat.inlined());
        let (then, least_taken) = (self.then_lengths(repeat.written), number(repeat.written.parts[0].least_taken()));
        let is_chain = match (repeat.is_chain(), repeat.written.parts[0].has_parameter()) {
            (true, true) if self.setting.group.is_empty() => quote!(__egison::function::Args::are_simple(__args)),
            (is_chain, has_parameter) => (is_chain && !has_parameter).into_token_stream(),
        };
        let fields = quote!(is_chain: #is_chain, then: #then, least_taken: #least_taken, #(#names: #flags,)*);
        quote!(__egison::Loop { #fields ..__egison::Loop::ANY }, __egison::Inlined::<#(#inlined),*>)
    }

    /// Only the caller knows the length of a parameter.
    fn then_lengths(&self, Loop { parts: [_, then], distinct, .. }: &Loop) -> TokenStream {
        let parameter = if let Kind::Parameter(index) = then.kind { Some(index) } else { None };
        let most = parameter.filter(|_| *distinct).and_then(|index| self.most_of_argument(index));
        most.map_or_else(|| lengths(&Lengths::of(then)), |most| quote!((0, #most)))
    }

    /// The value of an op of the `distinct` or the loop `id`. That of a filter is an `Option`.
    pub(super) fn distinct(&mut self, id: usize, op: &DistinctOp, subject: Reg, span: Span) -> TokenStream {
        let (here, ways, round) =
            (at(span), format_ident!("__ways{id}", span = at(span)), format_ident!("__round{id}"));
        let it = if let DistinctOp::Begin { .. } = op { self.whole(subject, span) } else { self.copy(subject, span) };
        match *op {
            DistinctOp::Begin { may_repeat } => {
                self.frame().add(ways.clone(), quote!(_));
                quote_spanned!(here=> __cx.distinct(#ways, #it, #may_repeat))
            }
            DistinctOp::Filter { may_repeat } => {
                let rest = quote_spanned!(here=> __egison::Check::rest(#ways, #it).__egison_rest(&()));
                quote_spanned!(here=> __cx.first_way(#ways, #rest, #may_repeat))
            }
            DistinctOp::RestOfRound => {
                quote_spanned!(here=> __egison::Check::rest_of_round(#round, #it).__egison_rest(&()))
            }
            DistinctOp::Narrow { needs_rest } => quote_spanned!(here=> __cx.narrow(#ways, #it, #needs_rest)),
            DistinctOp::NarrowRound { length, is_all, is_copied } => {
                let length = number(length);
                quote_spanned!(here=> #round.narrow(#it, #length, #is_all, #is_copied, __cx))
            }
            DistinctOp::Widen => quote_spanned!(here=> __cx.widen(#it)),
        }
    }

    /// The subject of either form of `distinct`, if its matcher allows them.
    fn whole(&mut self, subject: Reg, span: Span) -> TokenStream {
        let subject = self.copy(subject, span);
        quote_spanned!(at(span)=> __egison::Check(#subject).__egison_whole(&()))
    }
}
