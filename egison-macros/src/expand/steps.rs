//! Writes each kind of loop: the code that begins it, and the poll that advances it.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::emitter::{Drive, Emitter, parenthesised};
use super::{at, hashed, number, number_at};
use crate::plan::{Check, Code, Constructor, Lengths, Reg, Search, Shape, Step, Var};

impl<'a> Emitter<'a> {
    /// The code that sets `start` for the first poll, and the declaration that must come before the loop.
    pub(super) fn begin(&mut self, step: &Step<'a>, start: &Ident, span: Span) -> (TokenStream, TokenStream) {
        let here = at(span);
        let value = match step {
            Step::Choice { subject, constructor, shape, .. } => {
                // A choice starts in its own slot, so that the innermost loop has no flag to test.
                match constructor {
                    Constructor::Cons { has_tail: true } => self.frame().add_picks(start.clone(), parent(start)),
                    _ => self.frame().add(start.clone(), quote!(__egison::Choice<_>)),
                }
                return (self.choice(start, *subject, constructor, shape, span), TokenStream::new());
            }
            Step::Or(subject, _)
            | Step::Not(subject, ..)
            | Step::NextRound(subject, _)
            | Step::Parameter(subject, _) => self.copy(*subject, span),
            Step::Append(subject, var) => {
                let (subject, sequence) = (self.borrow(*subject, span), &self.variables[var.0]);
                let seen = (sequence.seen_by_value || sequence.seen_by_expression).then(|| self.seen(&subject, true));
                quote_spanned!(here=> { #seen __egison::bind(#subject) })
            }
            Step::Loop { subject, count, .. } => {
                let subject = self.copy(*subject, span);
                let count =
                    self.evaluate(count, |tokens| quote_spanned!(at(count.expr.span)=> __egison::count(&#tokens)));
                quote!((#subject, #count))
            }
            Step::Call { subject, call, reads, .. } => {
                let (subject, variables, path) =
                    (self.copy(*subject, span), self.bring(reads, false), &call.path.tokens);
                let function = match call.values.as_ref().map(parenthesised) {
                    Some(values) => quote_spanned!(here=> #path #values),
                    None => quote_spanned!(here=> __egison::copy(&#path)),
                };
                quote_spanned!(at(call.path.span)=> __egison::Callee({ #variables #function }, #subject).__egison_call())
            }
            Step::Recurse { subject, values, .. } => {
                let (subject, values) = (self.copy(*subject, span), self.recursive_values(values.as_ref()));
                quote!((#values, #subject))
            }
        };
        // The tuple keeps clippy from asking the user to turn `let mut` and `if` into one expression.
        (quote_spanned!(here=> #start = __egison::Some(#value);), quote!(let (mut #start,) = (__egison::None,);))
    }

    /// The pattern for an alternative's parts, and the expression that gives them as a `Result`.
    pub(super) fn poll(
        &mut self,
        step: &Step<'a>,
        start: &Ident,
        is_last: bool,
        span: Span,
    ) -> (TokenStream, TokenStream) {
        let here = at(span);
        let poll = match step {
            Step::Choice { to, .. } => {
                self.choices.extend(to.last().map(|&pick| (pick, start.clone())));
                let to = Vec::from_iter(to.iter().map(|&reg| self.define(reg, span)));
                let parts = if let [only] = &to[..] { quote!(#only) } else { quote!((#(#to),*)) };
                let poll = if self.is_deep { quote!(poll_apart) } else { quote!(poll) };
                return (parts, quote!(__egison::Choice::#poll(#start, __cx)));
            }
            Step::Or(_, branches) => self.or(branches, span),
            Step::Not(_, search, appended) => {
                self.not(search, &appended.clone().unwrap_or_else(|| self.sequences.clone()), span)
            }
            Step::Append(_, var) => {
                let sequence = self.sequence(*var);
                let is_first = !self.is_defined(self.variables[var.0].reg);
                self.define_elsewhere(self.variables[var.0].reg);
                let item = if is_first { quote_spanned!(here=> __start) } else { self.cast(&quote!(_), span) };
                quote_spanned!(here=> __egison::Sequence::poll(#sequence, #item, __cx))
            }
            Step::Loop { id, body, then, .. } => self.repetition(*id, body, then, span),
            Step::NextRound(_, id) => {
                let (site, round) = (self.part("site", quote!(__egison::Site), span), format_ident!("__round{id}"));
                let start = self.cast(&quote!(_), span);
                quote_spanned!(here=> __egison::Round::poll_next(#round, #site, #start, __cx))
            }
            Step::Parameter(_, index) if self.setting.group.is_empty() => {
                let (state, only) = (self.part("argument", quote!(_), span), self.setting.single_use[*index]);
                let (poll, ty) = (format_ident!("poll{index}"), format_ident!("T{index}"));
                let start = self.cast(&quote!(<Self::Params as __egison::Subjects>::#ty), span);
                quote_spanned!(here=> __egison::Args::#poll(__args, #only, #state, #start, __cx))
            }
            Step::Parameter(_, index) => self.recursive_parameter(*index, span),
            Step::Call { arguments, checks, call, .. } => self.call(arguments, checks, call.path.span),
            Step::Recurse { member, arguments, checks, .. } => self.recurse(*member, arguments, checks, span),
        };
        let inner = (!is_last).then(|| quote!(let __cx = __egison::Cx::inner(__cx);));
        (quote!(()), quote!(__egison::Step::found({ let __start = __egison::Option::take(&mut #start); #inner #poll })))
    }

    /// `__start`, as the type that a bound says it has.
    fn cast(&self, ty: &TokenStream, span: Span) -> TokenStream {
        if self.setting.generic {
            quote_spanned!(at(span)=> __egison::Option::map(__start, __egison::Is::<#ty>::same))
        } else {
            quote_spanned!(at(span)=> __start)
        }
    }

    fn choice(
        &mut self,
        choice: &Ident,
        subject: Reg,
        constructor: &Constructor,
        shape: &Shape<'a>,
        span: Span,
    ) -> TokenStream {
        let (here, subject) = (at(span), self.copy(subject, span));
        let parent = parent(choice);
        let keep = matches!(constructor, Constructor::Cons { has_tail: true })
            .then(|| quote!(__egison::Choice::keep(#choice, #parent, &__subject);));
        let (route, input) = self.route(shape, span);
        let alternatives = match constructor {
            Constructor::Cons { .. } => {
                quote_spanned!(here=> __route.__egison_cons(__egison::copy(&__subject), __input))
            }
            Constructor::Join { left, right, left_is_wildcard } => {
                let [left, right] = [left, right].map(lengths);
                quote_spanned!(here=> __route.__egison_join(__subject, __input, __egison::split(#left, #right, #left_is_wildcard, __cx)))
            }
            Constructor::Named => quote_spanned!(here=> __route.__egison_constructor(__subject, __input)),
        };
        let begin = quote_spanned!(here=> {
            let __subject = #subject;
            let __route = #route;
            let __input = #input;
            __egison::Choice::begin(#choice, #alternatives);
            #keep
        });
        if self.is_deep { quote!(__egison::apart(|| #begin);) } else { begin }
    }

    /// Chooses the matcher's clause for this shape, and evaluates the values that the clause asks for.
    fn route(&mut self, shape: &Shape<'a>, span: Span) -> (TokenStream, TokenStream) {
        let here = at(span);
        let is_plain = |parts: &[Shape<'_>]| parts.iter().all(|part| matches!(part, Shape::Other | Shape::Free));
        if let Shape::Node(name, parts) = shape
            && (self.setting.generic || is_plain(parts))
        {
            let name = hashed(name);
            return (quote_spanned!(here=> __egison::General::<_, #name>::new(&__subject)), quote!(()));
        }
        let mut values = Vec::new();
        let (ty, tree) = describe(shape, 0, &mut values);
        let variables = self.bring(&Vec::from_iter(values.iter().flat_map(|(_, code)| code.reads.clone())), false);
        let evaluate = values.iter().map(|(path, code)| {
            let (name, path, value) = (given(*path), Literal::u32_unsuffixed(*path), parenthesised(code.expr));
            if code.expr.has_number() && self.witness(code.expr).is_none() {
                let witness = self.name("witness", span);
                self.witnesses.push((code.expr, witness));
            }
            let tie = self.witness(code.expr).map(|witness| quote!(if let __egison::Some(__value) = #name { __egison::typed(#witness, __value); }));
            quote!(let #name = if __route.__egison_wants(&__subject, #path) { __egison::Some(&#value) } else { __egison::None }; #tie)
        });
        let route = quote_spanned!(here=> __egison::Probe::<_, #ty, 0>::new(&__subject).__egison_route());
        (
            route,
            quote_spanned!(here=> { #variables #(#evaluate)* __route.__egison_offer(&__subject, #tree).__egison_input() }),
        )
    }

    fn or(&mut self, branches: &[Search<'a>], span: Span) -> TokenStream {
        let (or, count) = (self.part("or", quote!(__egison::Or<_>), span), number(branches.len()));
        let arms = branches.iter().enumerate().map(|(index, branch)| {
            let (search, number) = (self.search(branch), number(index));
            if index + 1 == branches.len() { quote!(_ => #search) } else { quote!(#number => #search,) }
        });
        quote!(__egison::Or::poll(#or, __start, 0..#count, __cx, #[cfg_attr(not(debug_assertions), inline(always))] |__branch, __start| match __branch { #(#arms)* }))
    }

    fn not(&mut self, search: &Search<'a>, appended: &[Var], span: Span) -> TokenStream {
        let not = self.part("not", quote!(__egison::Not<_>), span);
        let sequences = Vec::from_iter(appended.iter().map(|&var| self.sequence(var)));
        let marks = Vec::from_iter(appended.iter().map(|_| self.part("mark", quote!(__egison::usize), span)));
        let search = self.search(search);
        quote!(__egison::Not::poll(#not, __start, __cx, #[cfg_attr(not(debug_assertions), inline(always))] |__start, __cx| {
            #(if __egison::Option::is_some(&__start) { *#marks = __egison::Sequence::mark(#sequences); })*
            let __step = #search;
            #(if let __egison::Step::Yes = __step { __egison::Sequence::rewind(#sequences, *#marks); })*
            __step
        }))
    }

    fn repetition(&mut self, id: usize, body: &Search<'a>, then: &Search<'a>, span: Span) -> TokenStream {
        let (rounds, round) = (self.part("rounds", quote!(__egison::Rounds<_, _>), span), format_ident!("__round{id}"));
        let ([body, then], frame) = self.framed(|emitter| [emitter.search(body), emitter.search(then)]);
        let (ty, pattern) = (frame.ty(), frame.pattern());
        quote!(__egison::Rounds::poll(#rounds, __start, __cx, #[cfg_attr(not(debug_assertions), inline(always))] |__state: &mut #ty, __stops, __start, #round, __cx| {
            let (#pattern, __number) = (__state, __egison::Round::number(#round));
            if !__stops { #body } else { #then }
        }))
    }

    fn call(&mut self, arguments: &[Search<'a>], checks: &[Check], span: Span) -> TokenStream {
        let (here, call, count) =
            (at(span), self.part("call", quote!(__egison::Call<_, _>), span), number_at(arguments.len(), span));
        let states = arguments.iter().map(|_| quote!(_));
        let give = Vec::from_iter(arguments.iter().enumerate().map(|(index, argument)| {
            let (search, frame) = self.framed(|emitter| emitter.search(argument));
            let (ty, pattern) = (frame.ty(), frame.pattern());
            let (check, give) = (format_ident!("check{index}"), format_ident!("give{index}"));
            // Inlining calls within calls gives one huge function, which takes the optimiser minutes.
            let inline = if argument.has_call() { quote!(never) } else { quote!(always) };
            let restore = (self.setting.drive != Drive::Caller && argument.has_call())
                .then(|| quote!(#[cfg(not(debug_assertions))] let __cx = __egison::Mode::restore(&__mode, __cx);));
            quote! {
                let __argument = __egison::Args::#check(&__given, #[cfg_attr(not(debug_assertions), inline(#inline))] |__state: &mut #ty, __start, __cx| {
                    let #pattern = __state;
                    #restore
                    #search
                });
                __egison::Args::#give(&mut __given, &__argument);
            }
        }));
        // Only an instance of a generic function can see a constant of a value's type.
        let checks = self.checks(checks, &quote!(__F::USES));
        let checks = (!checks.is_empty()).then(|| {
            quote_spanned! {here=>
                fn __check<__F: __egison::PatternFn<__S>, __S>(_: &__egison::Option<(__F, __S)>) { #checks }
                __check(&__start);
            }
        });
        quote_spanned! {here=>
            let mut __given = __egison::Args::<_, (#(#states,)*)>::new::<#count, _, _>(&__start);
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

pub(super) fn lengths(lengths: &Lengths) -> TokenStream {
    let (min, max) = (number(lengths.min), lengths.max.map_or_else(|| quote!(!0), |max| quote!(#max)));
    quote!((#min, #max))
}

/// The slot in which a `::` keeps its subject.
pub(super) fn parent(choice: &Ident) -> Ident {
    format_ident!("{choice}_parent", span = choice.span())
}

fn given(path: u32) -> Ident {
    format_ident!("__given{path:x}")
}

/// The type of a shape, and the tree of its values.
fn describe<'s, 'a>(
    shape: &'s Shape<'a>,
    path: u32,
    values: &mut Vec<(u32, &'s Code<'a>)>,
) -> (TokenStream, TokenStream) {
    match shape {
        Shape::Node(name, parts) => {
            let (types, trees): (Vec<_>, Vec<_>) =
                (1..).zip(parts).map(|(index, part)| describe(part, path << 4 | index, values)).unzip();
            let name = hashed(name);
            (quote!(__egison::Node<#name, (#(#types,)*)>), quote!((#(#trees,)*)))
        }
        Shape::Value(code, alone) => {
            values.push((path, code));
            let name = given(path);
            (quote!(__egison::Val<#alone>), quote!(#name))
        }
        Shape::Wild => (quote!(__egison::Wild), quote!(())),
        Shape::Free => (quote!(__egison::Free), quote!(())),
        Shape::Other => (quote!(__egison::Other), quote!(())),
    }
}
