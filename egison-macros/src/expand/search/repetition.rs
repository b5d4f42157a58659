//! Writes `loop` and `...`.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::choice::lengths;
use super::emitter::Emitter;
use crate::expand::tokens::{at, inline, number};
use crate::plan::{DistinctForm, Form, Item, Op, Repetition, Variable};

impl<'a> Emitter<'a> {
    /// What a loop starts on.
    pub(super) fn first_round(&mut self, repeat: &Repetition<'a>, span: Span) -> TokenStream {
        let (subject, count) = (repeat.subject, &repeat.count);
        let subject =
            if repeat.form.distinct.is_some() { self.whole(subject, span) } else { self.first_rest(repeat, span) };
        let count =
            self.evaluate(count, |tokens| quote_spanned!(at(count.expr.span)=> __egison::Count::rounds(&#tokens)));
        match repeat.form.distinct {
            Some(_) => {
                let then = self.then_lengths(&repeat.form);
                quote_spanned!(at(span)=> (__cx.sorted(#subject, #then), #count))
            }
            None => quote!(((#subject, ()), #count)),
        }
    }

    pub(super) fn repetition(&mut self, repeat: &Repetition<'a>, span: Span) -> TokenStream {
        let rounds = self.part("rounds", quote!(__egison::Rounds<_, _, _, _, _>), span);
        let (round, form, restore) = (format_ident!("__round{}", repeat.id), self.form(repeat), self.restore());
        let sequences = repeat.sequences.iter().map(|&var| self.sequence(var));
        let sequences = sequences.fold(quote!(()), |others, sequence| quote!((&*#sequence, #others)));
        let [(body, body_frame), (then, then_frame)] =
            [&repeat.body, &repeat.then].map(|part| self.framed(|emitter| emitter.search(part)));
        let (types, patterns) = ([body_frame.ty(), then_frame.ty()], [body_frame.pattern(), then_frame.pattern()]);
        let (inline, parameters) =
            (inline(true), quote!((#(#patterns),*): (#(&mut #types),*), __stops, __start, #round, __cx));
        quote! {
            __egison::Rounds::poll(#rounds, __start, #inline |__cx| { #restore (#form, __cx) }, #sequences, __cx, #inline |#parameters| {
                let __number = #round.number();
                if !__stops { #body } else { #then }
            })
        }
    }

    /// The runtime's `Loop` and `Inlined`.
    fn form(&self, repeat: &Repetition<'a>) -> TokenStream {
        let Form { greedy, is_open, is_small: [body_is_small, then_is_small], has_parameter, .. } = repeat.form;
        let Form { keeps_to_rests, is_chain, reads_counter: [in_round, in_then], .. } = repeat.form;
        let is_seen = |variable: &Variable| variable.seen_by_expression || variable.seen_by_value;
        let is_counted_later = matches!(repeat.then.items.first(),
            Some((_, Item::Op(Op::Counter(counter, _)))) if is_seen(&self.variables[counter.0]));
        let (reads_counter, may_idle) = (in_round || in_then, !in_round && (greedy || !is_counted_later));
        let mut sequences = self.variables.iter().filter(|variable| variable.is_sequence && is_seen(variable));
        let remembers = !sequences.any(|sequence| repeat.form.may_read(&sequence.name));
        let (others, probes) = match repeat.form.distinct {
            Some(DistinctForm { always_goes_on, may_repeat, is_memoryless, then_stands_alone, .. }) => {
                let others = quote! {
                    always_goes_on: #always_goes_on, may_repeat: #may_repeat,
                    is_memoryless: #is_memoryless, then_stands_alone: #then_stands_alone,
                };
                (others, then_stands_alone)
            }
            None => (TokenStream::new(), false),
        };
        let (then, least_taken) = (self.then_lengths(&repeat.form), number(repeat.form.least_taken));
        quote! {
            __egison::Loop {
                greedy: #greedy, is_open: #is_open, then: #then, least_taken: #least_taken,
                has_parameter: #has_parameter, keeps_to_rests: #keeps_to_rests, is_chain: #is_chain,
                reads_counter: #reads_counter, may_idle: #may_idle, remembers: #remembers,
                #others ..__egison::Loop::ANY
            },
            __egison::Inlined::<#body_is_small, #then_is_small, #probes>
        }
    }

    fn then_lengths(&self, form: &Form) -> TokenStream {
        let most = form.distinct.as_ref().and_then(|distinct| self.most_of_argument(distinct.then_parameter?));
        most.map_or_else(|| lengths(&form.then), |most| quote!((0, #most)))
    }

    pub(super) fn next_round(&mut self, id: usize, start: &TokenStream, span: Span) -> TokenStream {
        let (site, round) = (self.part("site", quote!(__egison::function::Site), span), format_ident!("__round{id}"));
        quote_spanned!(at(span)=> #round.poll_next(#site, #start, __cx))
    }

    pub(super) fn note_appending(&mut self, span: Span) -> TokenStream {
        let appending = self.part("appending", quote!(_), span);
        quote!(__cx.note_appending(#appending);)
    }

    /// Tells the enclosing `distinct loop` about the function at `__start`, whose `arguments` hold a `...`.
    pub(super) fn note_skips(&mut self, arguments: &[usize], span: Span) -> TokenStream {
        let note = |&index| {
            let index = number(index);
            let skips = self.part("skips", quote!(_), span);
            quote!(__cx.note_skips::<#index, _, _>(#skips, &__start);)
        };
        arguments.iter().map(note).collect()
    }
}
