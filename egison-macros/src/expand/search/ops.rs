//! Writes the straight-line work between two loops.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Index;

use super::emitter::{Emitter, local, parenthesised};
use super::nest::Exits;

use crate::expand::tokens::{at, blame, hashed, number};
use crate::plan::{Code, DistinctOp, Lengths, Op, Reader, Reg, Repeats, Var};
use crate::syntax::guard::{LetChain, Link};
use crate::syntax::{Expr, same_hygiene};

impl<'a> Emitter<'a> {
    pub(super) fn op(&mut self, op: &Op<'a>, span: Span, exits: &Exits) -> TokenStream {
        let (here, mut fail) = (at(span), exits.fail());
        let test = match op {
            Op::Equals(subject, value) => self.equals(*subject, value, span),
            Op::Compare(subject, bound, accept) => self.compare(*subject, bound, accept, span),
            Op::Satisfies(subject, predicate) => self.satisfies(*subject, predicate, span),
            Op::IsNil(subject) => self.is_nil(*subject, span),
            Op::HasLength(subject, chain) => {
                let (subject, lengths) = (self.borrow(*subject, span), super::choice::lengths(&Lengths::of(chain)));
                quote_spanned!(here=> __cx.has_length(#subject, #lengths))
            }
            Op::Guard { condition, reads, depth } => {
                let retreat = depth.iter().map(|&depth| exits.retreat(depth));
                fail = quote!(#(if __cx.takes(__egison::Shortcut::Retreat) { #retreat })* #fail);
                let (variables, condition) = (self.bring(reads, &[condition], false), parenthesised(condition));
                quote_spanned!(here=> { #variables let __holds: __egison::core::primitive::bool = #condition; __holds })
            }
            Op::Watch(key) => self.watch(key),
            Op::Preview(subject, value, key) => self.preview(*subject, value, key, span),
            Op::UnlessAscending(ops) => {
                let ops = Vec::from_iter(ops.iter().map(|op| self.op(op, span, exits)));
                return quote!(if !__cx.takes(__egison::Shortcut::Ascend) { #(#ops)* });
            }
            Op::Forget(id, subject) => {
                let (memory, subject) = (memory(*id), self.borrow(*subject, span));
                return quote!(#memory.forget(#subject););
            }
            Op::Recall { id, subject, is_gap, depth } => {
                self.frame().add(memory(*id), if *is_gap { quote!(__egison::Gap) } else { quote!(__egison::DeadEnds) });
                let (memory, subject) = (memory(*id), self.borrow(*subject, span));
                let fail = depth.map_or(fail, |depth| exits.retreat(depth));
                return quote!(if #memory.has(#subject, __cx) { #fail });
            }
            Op::Reached(id) => {
                let memory = memory(*id);
                return quote!(#memory.reached(););
            }
            Op::Key(key) => {
                self.key = Some(key.clone());
                return TokenStream::new();
            }

            Op::Yield(body) => {
                let (variables, value) = (self.bring(&body.reads, &[body.expr], true), parenthesised(body.expr));
                let run = quote_spanned!(here=> __cx.run(|| #value));
                let value = if body.expr.is_arithmetic() { &body.expr.tokens } else { &run };
                quote_spanned!(here=> { #variables __sink(#value) })
            }
            Op::YieldVariables(variables, lets) => {
                let values = Vec::from_iter(variables.iter().map(|&var| self.value_of(var)));
                let lets = lets.iter().map(|variable| &variable.name);
                quote!(__sink((#(#values,)* #(#lets,)*)))
            }
            Op::IfLet(lets, reads, last) => {
                let (variables, last) = (self.bring(reads, &[], false), self.op(last, span, exits));
                let (last, fail) = (self.after_test(op, true, last), self.after_test(op, false, fail));
                return if_let(lets, &variables, last, &fail);
            }
            Op::InOrder(subject) => return in_order(&self.borrow(*subject, span), span),
            // Stable Rust gives a macro no way to warn but by deprecation.
            Op::Swallowed => {
                let advice = "put parentheses round that loop, or round all that follows its `then`";
                let message = format!("this loop is inside the `then` of the one before it; {advice}");
                let name = Ident::new("second_loop", span);
                return quote!({ #[deprecated = #message] fn #name() {} #name(); });
            }
            // The method is deprecated for a `Set`. With the user's own span, the warning leaves our macro out.
            Op::RunsOut(rest) if !self.setting.generic => {
                let (rest, warn) = (self.borrow(*rest, span), Ident::new("exact_pattern", span));
                return quote_spanned!(here=> __egison::Check::of(#rest).__egison_kind().#warn(););
            }
            _ => return self.assignment(op, span, &fail),
        };
        let test = self.tested(op, test);
        if test.clone().into_iter().count() == 1 { quote!(if !#test { #fail }) } else { quote!(if !(#test) { #fail }) }
    }

    fn assignment(&mut self, op: &Op<'a>, span: Span, fail: &TokenStream) -> TokenStream {
        let here = at(span);
        match op {
            Op::Bind(subject, var) => {
                let value = self.bind(*subject, *var, false, span);
                self.set(*var, &value)
            }
            Op::Let(var, ty, value) => {
                let ty = ty.iter();
                let value = self.evaluate(value, |value| quote!(let __let #(: #ty)* = #value; __let));
                self.set(*var, &value)
            }
            Op::Argument(var, index) => {
                let index = Index::from(*index);
                self.set(*var, &quote_spanned!(here=> __egison::copy(&__values().#index)))
            }
            Op::Counter(var, warn) if !warn && self.variables[var.0].uses == 0 => TokenStream::new(),
            Op::Counter(var, _) => self.set(*var, &quote!(__number)),
            Op::Copy { to, from } => {
                let mut value = self.copy(*from, span);
                // In a generic body, only a bound says that a later branch's type is the first one's.
                if self.setting.generic && self.is_defined(self.variables[to.0].reg) {
                    value = quote!(__egison::function::Is::same(#value));
                }
                self.set(*to, &value)
            }
            Op::Clear(var) => self.clear(*var),
            Op::Appending => {
                let appending = self.part("appending", quote!(_), span);
                quote!(__cx.note_appending(#appending);)
            }
            Op::Distinct(id, op, [subject, to]) => {
                let (value, to) = (self.distinct(*id, op, *subject, span), self.define(*to, span));
                let DistinctOp::Filter { .. } = op else { return quote!(let #to = #value;) };
                quote!(let __egison::Some(#to) = #value else { #fail };)
            }
            Op::Tail { pick, to, repeats } => {
                self.tails.push(*to);
                let (choice, pick, to) = (self.choices[pick].clone(), self.borrow(*pick, span), self.define(*to, span));
                let tails = super::choice::tails(&choice);
                let tail = match repeats {
                    Repeats::IfAlike { reads, is_pinned } => {
                        let reads = reads.iter().map(super::keys::read);
                        quote_spanned!(here=> #tails.unless_alike(#pick, #choice, &[#(#reads),*], #is_pinned, __cx))
                    }
                    Repeats::Always => quote_spanned!(here=> #tails.unless_counted(#pick, __cx)),
                    Repeats::Never => quote_spanned!(here=> #tails.any(#pick)),
                };
                let tail = if self.is_deep { quote!(__cx.out_of_line(|__cx| #tail)) } else { tail };
                quote_spanned!(here=> let __egison::Some(#to) = #tail else { #fail };)
            }
            Op::Spread(_, to) if to.is_empty() => TokenStream::new(),
            Op::Unpack(whole, to) | Op::Spread(whole, to) => {
                let (mut parts, count) = (self.copy(*whole, span), number(to.len()));
                if let Op::Unpack(..) = op {
                    parts = quote_spanned!(here=> __egison::Check::parts::<#count, _>(#parts).__egison_parts(&()));
                }
                let to = self.define_all(to, span);
                match self.setting.generic {
                    // In a generic body the parts are no tuple that rustc can see into.
                    true => quote_spanned!(here=> let (#(#to,)* ..) = __egison::tuple::Subjects::spread(#parts);),
                    false => quote_spanned!(here=> let (#(#to,)*) = #parts;),
                }
            }
            Op::Field { parent, parts, constructor, field: (index, field), to } => {
                let [name, field] = [&constructor.last, field].map(|name| hashed(&name.to_string()));
                let [parent, parts] = [parent, parts].map(|&reg| self.borrow(reg, span));
                let index = Index::from(*index);
                let select = match constructor.path {
                    Some(_) => quote_spanned!(here=> __egison_path_field(#parts, &(#parts).#index)),
                    None => quote_spanned!(here=> __egison_field(#parts, &())),
                };
                let to = self.define(*to, span);
                quote_spanned!(here=> let #to = __egison::Check::field::<#name, #field, _>(#parent).#select;)
            }
            Op::Ends { from, front, back } => {
                let (from, mut count) = (self.copy(*from, span), number(front.len() + back.len()));
                count.set_span(here);
                let [front, back] = [front, back].map(|regs| self.define_all(regs, span));
                quote_spanned! {here=>
                    let (__front, __back) = __egison::Check::parts::<#count, _>(#from).__egison_ends(&());
                    let (#(#front,)* ..) = __egison::tuple::Subjects::spread(__front);
                    let (#(#back,)* ..) = __egison::tuple::Subjects::spread(__back);
                }
            }
            Op::Settle(part) if !self.setting.generic => {
                let part = local(*part, span);
                quote_spanned!(here=> let #part = __egison::Check::of(&#part).__egison_part(#part);)
            }
            Op::Rematch { subject, matcher, to } => self.rematch(*subject, matcher, *to, span),
            Op::Gather(places, to) => {
                let places = Vec::from_iter(places.iter().map(|&place| self.copy(place, span)));
                let to = self.define(*to, span);
                quote_spanned!(here=> let #to = __egison::tuple::Parts((#(#places,)*));)
            }
            _ => TokenStream::new(),
        }
    }

    /// A variable that nothing reads is declared under its own name, for rustc to warn about.
    fn set(&mut self, var: Var, value: &TokenStream) -> TokenStream {
        let variable = &self.variables[var.0];
        let name = &variable.name;
        if variable.uses == 0 && !self.is_explained() {
            return quote!({ let #name = #value; });
        }
        let local = self.define(variable.reg, name.span());
        quote!(let #local = #value;)
    }

    fn clear(&mut self, var: Var) -> TokenStream {
        self.sequences.push(var);
        let sequence = self.sequence(var);
        let frame = if self.setting.group.is_empty() { &mut self.frames[0] } else { &mut self.activation };
        frame.add(sequence.clone(), quote!(__egison::Sequence<_>));
        let warning = (self.variables[var.0].uses == 0).then(|| self.set(var, &quote!(&*#sequence)));
        quote!(__egison::Sequence::rewind(#sequence, 0); #warning)
    }

    /// What a variable gets. The search is told if the pattern could learn from it which element was taken.
    pub(super) fn bind(&mut self, subject: Reg, var: Var, is_collected: bool, span: Span) -> TokenStream {
        let (subject, variable) = (self.borrow(subject, span), &self.variables[var.0]);
        let by_expression = variable.seen == Reader::Expression || is_collected;
        match variable.seen {
            Reader::Body => quote_spanned!(at(span)=> __egison::traits::Subject::bind(#subject)),
            _ => quote_spanned!(at(span)=> __cx.bind(#subject, #by_expression)),
        }
    }

    /// An integer literal that must suit whatever integer a generic function is used on.
    fn untyped_number<'e>(&self, value: &'e Expr) -> Option<&'e TokenStream> {
        (self.setting.generic && value.is_untyped_integer()).then_some(&value.tokens)
    }

    pub(super) fn equals(&mut self, subject: Reg, value: &Code<'a>, span: Span) -> TokenStream {
        let (generic, is_rest) = (self.setting.generic, self.tails.contains(&subject));
        let (here, subject) = (at(span), self.borrow(subject, span));
        let checked = |it: TokenStream| match quote_spanned!(here=> __egison::Check::compared(#subject, #it)) {
            check if value.expr.is_none() => quote_spanned!(here=> #check.__egison_none(&())),
            _ if generic => it,
            check if is_rest => quote_spanned!(here=> #check.__egison_rest(&())),
            check => quote_spanned!(here=> #check.__egison_value()),
        };
        let test = if let Some(literal) = self.untyped_number(value.expr) {
            let test = self.comparison(&subject, &quote!(&__number), span);
            quote_spanned! {here=>
                if let __egison::Some(__number) = __egison::function::number(#subject, #literal) {
                    #test
                } else { false }
            }
        } else if let Some(variable) = self.bare_variable(value) {
            let own = self.borrow(variable, span);
            let value = checked(self.wanted(value, &subject, own));
            self.comparison(&subject, &value, span)
        } else {
            let reference = checked(self.wanted(value, &subject, self.reference(value.expr)));
            let test = self.comparison(&subject, &reference, span);
            self.evaluate(value, |_| test)
        };
        let offers = self.offered.extract_if(.., |(expr, ..)| std::ptr::eq(*expr, value.expr));
        let confirmations = offers.map(|(_, choice, path)| (choice, Literal::u32_unsuffixed(path)));
        let (choices, paths): (Vec<_>, Vec<_>) = confirmations.unzip();
        quote!(#(#choices.confirms(#paths) ||)* #test)
    }

    fn compare(&mut self, subject: Reg, bound: &Code<'a>, accept: &str, span: Span) -> TokenStream {
        let (here, subject, key) = (at(span), self.borrow(subject, span), self.key.take());
        let accept = format_ident!("{accept}");
        if let Some(bound) = self.untyped_number(bound.expr) {
            return quote_spanned! {here=>
                __egison::function::compare_number(#subject, #bound, __egison::core::cmp::Ordering::#accept)
            };
        }
        let mut value = self.reference(bound.expr);
        if !self.setting.generic && bound.expr.as_literal().is_none() {
            value = quote_spanned!(here=> __egison::Check::compared(#subject, #value).__egison_bound());
        }
        let arguments = quote_spanned!(here=> #subject, #value, __egison::core::cmp::Ordering::#accept);
        let test = self.bound(key.as_ref(), &arguments, span);
        self.evaluate(bound, |_| test)
    }

    /// Where the value is kept, if the expression is just a variable of the pattern.
    pub(super) fn bare_variable(&self, value: &Code<'a>) -> Option<Reg> {
        let ([var], Some(name)) = (&value.reads[..], value.expr.as_ident()) else { return None };
        let variable = &self.variables[var.0];
        (same_hygiene(variable.name.span(), name.span()) && !variable.is_sequence).then_some(variable.reg)
    }

    fn reference(&self, value: &Expr) -> TokenStream {
        let tokens = parenthesised(value);
        match self.witness(value) {
            Some(witness) => quote_spanned!(at(value.span)=> __egison::typed(#witness, &#tokens)),
            None => quote_spanned!(at(value.span)=> &#tokens),
        }
    }

    pub(super) fn witness(&self, value: &Expr) -> Option<&Ident> {
        self.witnesses.iter().find(|(expr, _)| std::ptr::eq(*expr, value)).map(|(_, witness)| witness)
    }

    fn satisfies(&mut self, subject: Reg, predicate: &Code<'a>, span: Span) -> TokenStream {
        let subject = self.borrow(subject, span);
        // A closure goes in as it is, so that its parameter needs no type. Anything else is borrowed.
        if predicate.expr.is_closure() {
            return self.evaluate(predicate, |test| quote_spanned!(at(span)=> __cx.satisfies(#subject, #test)));
        }
        let (bound, blame) = (quote!(__cx.bind(#subject, true)), blame(span));
        let ask = |test| quote_spanned!(at(span)=> __egison::Check((&#test, #bound)).__egison_answer(#blame));
        self.evaluate(predicate, ask)
    }
}

fn memory(id: usize) -> Ident {
    format_ident!("__dead_ends{id}")
}

/// Runs `last` if every link holds. Each is a `match`, since a chain of `let`s needs the user's edition to be 2024.
fn if_let(lets: &LetChain, variables: &TokenStream, last: TokenStream, fail: &TokenStream) -> TokenStream {
    // The body that needs a variable to be `mut` may run outside the search.
    let mutable = lets.variables.iter().filter(|variable| variable.is_mutable).map(|variable| &variable.name);
    let last = quote!(#(let _ = &mut #mutable;)* #last);
    let nested = lets.links.iter().rfold(last, |inner, Link { pattern, value: Expr { tokens, span } }| match pattern {
        Some(pattern) => quote_spanned!(at(*span)=> match (#tokens) { #pattern => { #inner } _ => { #fail; } }),
        None => quote_spanned!(at(*span)=> if (#tokens) { #inner } else { #fail; }),
    });
    quote!({ #variables #nested; })
}

/// The method refuses a multiset or a set as soon as the code is checked. Where the subject's type is generic, only
/// an instance can tell, by the constant.
fn in_order(subject: &TokenStream, span: Span) -> TokenStream {
    let message = "this collection has no order, so `..` must come last: write `[p, q, ..]`";
    quote_spanned!(at(span)=> {
        fn __in_order<__T: __egison::traits::Subject>(_: __egison::Option<&__T>) {
            const { __egison::core::assert!(!__T::FACTS.is_unordered, #message) }
        }
        __in_order(__egison::Check(#subject).__egison_ordered(&()));
    })
}
