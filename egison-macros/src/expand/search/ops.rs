//! Writes the straight-line work between two loops.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use super::emitter::{Emitter, parenthesised};
use crate::expand::spellings;
use crate::expand::tokens::{at, hashed, number_at};
use crate::plan::{Code, Op, Reg, Var};
use crate::syntax::{Expr, same_hygiene};

impl<'a> Emitter<'a> {
    /// `fail` goes on with the nearest loop.
    pub(super) fn op(&mut self, op: &Op<'a>, span: Span, fail: &TokenStream) -> TokenStream {
        let here = at(span);
        let test = match op {
            Op::Equals(subject, value) => self.equals(*subject, value, span),
            Op::Compare(subject, bound, accept) => {
                let (subject, accept) = (self.borrow(*subject, span), format_ident!("{accept}"));
                match self.untyped_number(bound.expr) {
                    Some(bound) => quote_spanned!(here=> __egison::compare_number(#subject, #bound, __egison::#accept)),
                    None => self.evaluate(
                        bound,
                        |bound| quote_spanned!(here=> __egison::compare(#subject, &#bound, __egison::#accept)),
                    ),
                }
            }
            Op::Satisfies(subject, predicate) => self.satisfies(*subject, predicate, span),
            Op::IsNil(subject) => {
                let subject = self.borrow(*subject, span);
                quote_spanned!(here=> __egison::is_nil(#subject))
            }
            Op::HasLength(subject, lengths) => {
                let (subject, lengths) = (self.borrow(*subject, span), super::choice::lengths(lengths));
                quote_spanned!(here=> __egison::has_length(#subject, #lengths))
            }
            Op::Guard(guard) => {
                self.evaluate(guard, |guard| quote_spanned!(here=> let __holds: __egison::bool = #guard; __holds))
            }
            Op::Yield(body) => {
                let (variables, body) = (self.bring(&body.reads, true), parenthesised(body.expr));
                quote_spanned!(here=> { #variables __sink(__egison::run(|| #body)) })
            }
            Op::YieldVariables(variables, lets) => {
                let values = Vec::from_iter(variables.iter().map(|&var| self.value_of(var)));
                let lets = lets.iter().map(|variable| &variable.name);
                quote!(__sink((#(#values,)* #(#lets,)*)))
            }
            Op::IfLet(lets, reads, last) => {
                let (variables, last) = (self.bring(reads, false), self.op(last, span, fail));
                return spellings::if_let(lets, &variables, last, fail);
            }
            Op::InOrder(subject) => return spellings::in_order(&self.borrow(*subject, span), span),
            Op::Ends { from, front, back } => {
                let from = self.copy(*from, span);
                let [front, back] = [front, back].map(|regs| regs.iter().map(|&reg| self.define(reg, span)).collect());
                return spellings::ends(&from, [front, back], span);
            }
            _ => return self.assignment(op, span, fail),
        };
        quote!(if !(#test) { #fail; })
    }

    fn assignment(&mut self, op: &Op<'a>, span: Span, fail: &TokenStream) -> TokenStream {
        let here = at(span);
        match op {
            Op::Bind(subject, var) => {
                let (variable, subject) = (&self.variables[var.0], self.borrow(*subject, span));
                let seen = (variable.seen_by_value || variable.seen_by_expression)
                    .then(|| self.seen(&subject, variable.seen_by_expression));
                let set = self.set(*var, &quote_spanned!(here=> __egison::bind(#subject)));
                quote!(#seen #set)
            }
            Op::Let(var, ty, value) => {
                let ty = ty.iter();
                let value = self.evaluate(value, |value| quote!(let __let #(: #ty)* = #value; __let));
                self.set(*var, &value)
            }
            Op::Argument(var, index) => {
                let index = syn::Index::from(*index);
                self.set(*var, &quote_spanned!(here=> __egison::copy(&__values().#index)))
            }
            Op::Counter(var, warn) if !warn && self.variables[var.0].uses == 0 => TokenStream::new(),
            Op::Counter(var, _) => self.set(*var, &quote!(__number)),
            Op::Copy { to, from } => {
                let mut value = self.copy(*from, span);
                // In a generic body, only a bound says that a later branch's type is the first one's.
                if self.setting.generic && self.is_defined(self.variables[to.0].reg) {
                    value = quote!(__egison::Is::same(#value));
                }
                self.set(*to, &value)
            }
            Op::Clear(var) => self.clear(*var),
            Op::Tail { pick, to, counting, pinned } => {
                let (choice, pick, to) =
                    (self.choices.get(pick).cloned(), self.copy(*pick, span), self.define(*to, span));
                let parent = choice.as_ref().map(super::choice::parent);
                let tail = Ident::new(if self.is_deep { "tail_apart" } else { "tail" }, here);
                quote_spanned!(here=> let __egison::Some(#to) = __egison::Choice::#tail(#choice, #parent, #pick, #counting, #pinned, __cx) else { #fail };)
            }
            Op::Unpack(subject, to) => self.spread("unpack", *subject, to, span),
            Op::Spread(parts, to) => self.spread("arity", *parts, to, span),
            Op::Field { parent, parts, constructor, field, to } => {
                let [constructor, field] = [constructor, field].map(|name| hashed(&name.to_string()));
                let (parent, parts, to) =
                    (self.borrow(*parent, span), self.borrow(*parts, span), self.define(*to, span));
                quote_spanned!(here=> let #to = __egison::selector::<#constructor, #field, _>(#parent).__egison_field(#parts);)
            }
            Op::Gather(places, to) => {
                let places = Vec::from_iter(places.iter().map(|&place| self.copy(place, span)));
                let to = self.define(*to, span);
                quote_spanned!(here=> let #to = __egison::Parts((#(#places,)*));)
            }
            _ => TokenStream::new(),
        }
    }

    /// A variable that nothing reads is declared under its own name, for rustc to warn about.
    fn set(&mut self, var: Var, value: &TokenStream) -> TokenStream {
        let variable = &self.variables[var.0];
        let name = &variable.name;
        if variable.uses == 0 {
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

    fn spread(&mut self, check: &str, from: Reg, to: &[Reg], span: Span) -> TokenStream {
        let (check, from, count) = (Ident::new(check, at(span)), self.copy(from, span), number_at(to.len(), span));
        let to = to.iter().map(|&reg| self.define(reg, span));
        quote_spanned!(at(span)=> let (#(#to,)* ..) = __egison::Subjects::spread(__egison::#check::<#count, _>(#from));)
    }

    pub(super) fn seen(&mut self, subject: &TokenStream, by_expression: bool) -> TokenStream {
        let seen = self.part("seen", quote!(__egison::Seen<_, #by_expression>), Span::call_site());
        quote!(__egison::Seen::note(#seen, #subject);)
    }

    /// An integer literal that must suit whatever integer a generic function is used on.
    fn untyped_number<'e>(&self, value: &'e Expr) -> Option<&'e TokenStream> {
        (self.setting.generic && value.is_untyped_integer()).then_some(&value.tokens)
    }

    fn equals(&mut self, subject: Reg, value: &Code<'a>, span: Span) -> TokenStream {
        let (here, subject) = (at(span), self.borrow(subject, span));
        if let Some(literal) = self.untyped_number(value.expr) {
            return quote_spanned!(here=> __egison::equals_number(#subject, #literal));
        }
        if let ([var], Some(_)) = (&value.reads[..], value.expr.as_name())
            && !self.variables[var.0].is_sequence
            && value.expr.mentions().values().all(|&name| same_hygiene(self.variables[var.0].name.span(), name))
        {
            let value = self.borrow(self.variables[var.0].reg, span);
            return quote_spanned!(here=> __egison::equals(#subject, #value));
        }
        let reference = self.reference(value.expr);
        self.evaluate(value, |_| quote_spanned!(here=> __egison::equals(#subject, #reference)))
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
        let seen = self.seen(&subject, true);
        // A closure goes in as it is, so that its parameter needs no type. Anything else is borrowed.
        let borrow = (!is_closure(&predicate.expr.tokens)).then(|| quote_spanned!(at(span)=> &));
        self.evaluate(predicate, |test| quote_spanned!(at(span)=> #seen __egison::satisfies(#subject, #borrow #test)))
    }
}

fn is_closure(tokens: &TokenStream) -> bool {
    match tokens.clone().into_iter().next() {
        Some(TokenTree::Punct(punct)) => punct.as_char() == '|',
        Some(TokenTree::Ident(word)) => word == "move",
        Some(TokenTree::Group(group)) => group.delimiter() == Delimiter::None && is_closure(&group.stream()),
        _ => false,
    }
}
