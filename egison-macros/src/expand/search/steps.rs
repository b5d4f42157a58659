//! Writes each kind of loop: the code that begins it, and the poll that advances it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::emitter::{Emitter, parenthesised};
use crate::expand::tokens::{at, blame, inline, number};
use crate::plan::{Search, Step, Var};

impl<'a> Emitter<'a> {
    /// The statement that begins a choice, or for any other step the `__start` of its first poll.
    pub(super) fn begin(&mut self, step: &Step<'a>, start: &Ident, span: Span) -> TokenStream {
        let here = at(span);
        let value = match step {
            Step::Choice { .. } => return self.choice(start, step, span),
            Step::Or(subject, _) | Step::Not(subject, ..) | Step::Once(subject, ..) => self.copy(*subject, span),
            Step::NextRound(subject, _) | Step::Parameter(subject, _) => self.copy(*subject, span),
            Step::Gate => quote!(()),
            Step::Append(subject, var) => self.bind(*subject, *var, true, span),
            Step::Loop(repeat) => self.first_round(repeat, span),
            Step::Call { subject, call, reads, .. } => {
                let (subject, variables) = (self.copy(*subject, span), self.bring(reads, &[], false));
                let (path, count, blame) = (&call.path.tokens, number(call.arguments.len()), blame(call.path.span));
                let function = match call.values.as_ref().map(parenthesised) {
                    Some(values) => quote_spanned!(here=> #path #values),
                    None => quote_spanned!(here=> __egison::copy(&#path)),
                };

                quote_spanned! {at(call.path.span)=>
                    __egison::Check::call::<#count, _, _>({ #variables #function }, #subject).__egison_call(#blame)
                }
            }
            Step::Recurse { subject, values, .. } => {
                let (subject, values) = (self.copy(*subject, span), self.recursive_values(values.as_ref()));
                quote!((#values, #subject))
            }
        };
        quote_spanned!(here=> __egison::Some(#value))
    }

    /// The statements that poll any step but a choice, on `__start`.
    pub(super) fn poll(&mut self, step: &Step<'a>, name: &Ident, span: Span) -> TokenStream {
        let (here, key, inline) = (at(span), self.key.take(), inline(true));
        let poll = match step {
            Step::Choice { .. } => TokenStream::new(),
            Step::Gate => {
                let gate = self.part("gate", quote!(_), span);
                quote!(__divider.gate(#gate, __start, __cx))
            }
            Step::Or(_, branches) => self.or(branches, span),
            Step::Not(_, search, appended) => self.not(search, appended.as_deref(), span),
            Step::Once(_, search, may_append) => {
                let (once, search) = (self.part("once", quote!(__egison::Once<_>), span), self.search(search));
                quote!(__egison::Once::poll(#once, __start, #may_append, __cx, #inline |__start, __cx| #search))
            }
            Step::Append(_, var) => {
                let sequence = self.sequence(*var);
                let is_first = !self.is_defined(self.variables[var.0].reg);
                self.define_elsewhere(self.variables[var.0].reg);
                let item = if is_first { quote_spanned!(here=> __start) } else { self.cast(&quote!(_), span) };
                quote_spanned!(here=> __egison::Sequence::poll(#sequence, #item))
            }
            Step::Loop(repeat) => self.repetition(repeat, span),
            Step::NextRound(_, id) => {
                let (round, start) = (format_ident!("__round{id}"), self.cast(&quote!(_), span));
                let site = self.part("site", quote!(__egison::function::Site), span);
                quote_spanned!(here=> #round.poll_next(#site, #start, __cx))
            }
            Step::Parameter(_, index) if self.setting.group.is_empty() => {
                let (state, only) = (argument(name), self.setting.single_use[*index]);
                self.frame().add(state.clone(), quote!(_));
                let (poll, ty) = (format_ident!("poll{index}"), format_ident!("T{index}"));
                let start = self.cast(&quote!(<Self::Params as __egison::tuple::Subjects>::#ty), span);
                quote_spanned!(here=> __egison::function::Args::#poll(__args, #only, #state, #start, __cx))
            }
            Step::Parameter(_, index) => self.recursive_parameter(*index, span),
            Step::Call { call, given, going_on, .. } => {
                // The enclosing `distinct loop` is told about the function first.
                let skips = Vec::from_iter(going_on.iter().map(|_| self.part("skips", quote!(_), span)));
                let (going_on, call) = (going_on.iter().copied().map(number), self.call(call, given));
                quote!(#(__cx.note_skips::<#going_on, _, _>(#skips, &__start);)* #call)
            }
            Step::Recurse { member, given, .. } => self.recurse(*member, given, span),
        };
        let poll = self.answered(step, poll);
        key.map_or_else(|| poll.clone(), |key| self.relaying(&key, &poll))
    }

    /// `__start`, as the type that a bound says it has.
    fn cast(&self, ty: &TokenStream, span: Span) -> TokenStream {
        if self.setting.generic {
            quote_spanned!(at(span)=> __egison::Option::map(__start, __egison::function::Is::<#ty>::same))
        } else {
            quote_spanned!(at(span)=> __start)
        }
    }

    fn or(&mut self, branches: &[Search<'a>], span: Span) -> TokenStream {
        let (or, count) = (self.part("or", quote!(__egison::Or<_>), span), number(branches.len()));
        let arms = branches.iter().enumerate().map(|(index, branch)| {
            let (search, number) = (self.search(branch), number(index));
            if index + 1 == branches.len() { quote!(_ => #search) } else { quote!(#number => #search,) }
        });
        let inline = inline(true);
        quote!(__egison::Or::poll(#or, __start, 0..#count, __cx, #inline |__branch, __start| match __branch {
            #(#arms)*
        }))
    }

    fn not(&mut self, search: &Search<'a>, appended: Option<&[Var]>, span: Span) -> TokenStream {
        let not = self.part("not", quote!(__egison::Not<_>), span);
        let sequences = Vec::from_iter(appended.unwrap_or(&self.sequences).iter().map(|&var| self.sequence(var)));
        let mark = |_| self.part("mark", quote!(__egison::core::primitive::usize), span);
        let (marks, search, inline) = (Vec::from_iter(sequences.iter().map(mark)), self.search(search), inline(true));
        quote!(__egison::Not::poll(#not, __start, false, __cx, #inline |__start, __cx| {
            #(if __egison::Option::is_some(&__start) { *#marks = __egison::Sequence::mark(#sequences); })*
            let __step = #search;
            #(if let __egison::Step::Yes = __step { __egison::Sequence::rewind(#sequences, *#marks); })*
            __step
        }))
    }
}

/// The state of the argument that a step runs.
pub(super) fn argument(step: &Ident) -> Ident {
    format_ident!("{step}_argument", span = step.span())
}
