//! Writes the start of a constructor's loop: it picks the matcher's clause, and gives it the values that it asks for.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::emitter::{Emitter, parenthesised};
use crate::expand::descriptions;
use crate::expand::tokens::{at, hashed, number, tuple};
use crate::plan::{Code, Constructor, Lengths, Shape, Step};
use crate::syntax::Kind;

impl<'a> Emitter<'a> {
    /// Begins a choice in its own part of the state, so that the innermost loop has no flag to test.
    pub(super) fn choice(&mut self, choice: &Ident, step: &Step<'a>, span: Span) -> TokenStream {
        let Step::Choice { subject, constructor, shape, pattern, .. } = step else { return TokenStream::new() };
        match constructor {
            Constructor::Cons { has_tail: true, .. } => self.frame().add_picks(choice.clone(), tails(choice)),
            _ => self.frame().add(choice.clone(), quote!(__egison::Choice<_>)),
        }
        if let Constructor::Descendant(children) = constructor {
            return self.descent(choice, *subject, children.is_some(), span);
        }
        let (here, (mut values, subject)) = (at(span), self.opened(*subject, pattern));
        let is_plain = |part: &Shape<'_>| matches!(part, Shape::Other | Shape::Free);
        let route = match shape {
            Shape::Node(name, parts) if self.setting.generic || parts.iter().all(is_plain) => {
                let (name, count) = (hashed(name), pattern.arity().map(number).into_iter());
                quote_spanned!(here=> __egison::General::<_, #name #(, [(); #count])*>::new(#subject))
            }
            _ => {
                let [statements, route] = self.route(choice, shape, &subject, span);
                values.extend(statements);
                route
            }
        };
        if let Kind::Constructor(name, parts) = &pattern.kind {
            values.extend(descriptions::of_constant(name).filter(|_| parts.is_empty()));
        }
        let alternatives = match constructor {
            Constructor::Cons { .. } => quote_spanned!(here=> #route.__egison_cons(#subject, __cx)),
            Constructor::Join { left, right, left_is_wildcard } => {
                let [left, right] = [left, right].map(lengths);
                quote_spanned!(here=> #route.__egison_join(#subject, __cx.split(#left, #right, #left_is_wildcard)))
            }
            _ => quote_spanned!(here=> #route.__egison_constructor(#subject)),
        };
        let mut begin = match &self.only {
            None => quote_spanned!(here=> #choice.begin(#alternatives);),
            Some(only) => quote_spanned!(here=> #only = #choice.begin_one(#alternatives, __cx);),
        };
        if let Constructor::Cons { has_tail: true, ends_run } = constructor {
            let tails = tails(choice);
            let keep = quote_spanned!(here=> #tails.keep(#choice, #subject););
            begin.extend(if *ends_run { quote!(if !__cx.takes(__egison::Shortcut::Ascend) { #keep }) } else { keep });
        }
        match (self.is_deep, values.is_empty()) {
            (true, _) => quote!(__cx.out_of_line(|__cx| { #values #begin });),
            (_, true) => begin,
            _ => quote!({ #values #begin }),
        }
    }

    /// The expression that gives the parts of a choice's next alternative.
    pub(super) fn poll_choice(&mut self, choice: &Ident, is_outer: bool, is_last: bool) -> TokenStream {
        let apart = quote!(__cx.out_of_line(|__cx| #choice.poll(__cx)));
        let poll = match (is_outer, self.is_deep) {
            _ if is_last => quote!(#choice.poll_last(__cx)),
            (true, false) => quote!(#choice.poll_outer(__cx)),
            (true, true) => quote!(if __cx.innermost_only() { __egison::Wait } else { #apart }),
            (false, true) => apart,
            (false, false) => quote!(#choice.poll(__cx)),
        };
        let Some(only) = self.only.take() else { return poll };
        quote!(match #only {
            __egison::Some(__parts) => { #only = __egison::None; __egison::Next(__parts) }
            _ if #choice.has_one_way() => __egison::Spent,
            _ => #poll
        })
    }

    /// The statements that evaluate the values which the matcher's clause for this shape asks for, and an expression
    /// for that clause.
    fn route(&mut self, choice: &Ident, shape: &Shape<'a>, subject: &TokenStream, span: Span) -> [TokenStream; 2] {
        let (here, ty) = (at(span), shape_type(shape));
        let mut route = quote_spanned!(here=> __egison::Probe::<_, #ty>::new(#subject).__egison_route());
        let (mut statements, mut reads, mut readers) = (TokenStream::new(), Vec::new(), Vec::new());
        let tree = value_tree(shape, 0, &mut |path, code| {
            self.offered.push((code.expr, choice.clone(), path));
            if let Some(variable) = self.bare_variable(code) {
                let value = self.borrow(variable, span);
                return quote_spanned!(here=> __egison::Some(#value));
            }
            reads.extend(&code.reads);
            readers.push(code.expr);
            statements.extend(self.given(path, code, subject));
            given(path).into_token_stream()
        });
        if !statements.is_empty() {
            let variables = self.bring(&reads, &readers, false);
            statements = quote_spanned!(here=> let __route = #route; #variables #statements);
            route = quote_spanned!(here=> __route);
        }
        let offer =
            shape.has_value().then(|| quote_spanned!(here=> .__egison_offer(#tree).__egison_input(#subject, __cx)));
        [statements, quote!(#route #offer)]
    }

    /// Evaluates a value if the clause asks for it.
    fn given(&mut self, path: u32, code: &Code<'a>, subject: &TokenStream) -> TokenStream {
        let (name, path, value) = (given(path), Literal::u32_unsuffixed(path), parenthesised(code.expr));
        if self.needs_witness(code) && self.witness(code.expr).is_none() {
            let witness = self.name("witness", code.expr.span);
            self.witnesses.push((code.expr, witness));
        }
        let tie = |witness| quote!(if let __egison::Some(__value) = #name { __egison::typed(#witness, __value); });
        let (tie, shown) = (self.witness(code.expr).map(tie), self.looked_up(code, &name));

        let wants = quote!(__route.__egison_wants(#subject, #path, __cx));
        quote!(let #name = if #wants { __egison::Some(&#value) } else { __egison::None }; #tie #shown)
    }

    /// Whether a number in the value may get its type from the comparison, which only one of its two copies has. In
    /// `n + 1`, it gets it from `n`.
    fn needs_witness(&self, code: &Code<'a>) -> bool {
        let tokens = Vec::from_iter(code.expr.tokens.clone());
        let is_variable = |name: &Ident| code.reads.iter().any(|var| self.variables[var.0].name == *name);
        let is_offset = matches!(&tokens[..], [TokenTree::Ident(name), TokenTree::Punct(sign), TokenTree::Literal(_)]
            if is_variable(name) && "+-*/%".contains(sign.as_char()));
        code.expr.is_none() || (code.expr.has_number() && !is_offset)
    }
}

pub(super) fn lengths(lengths: &Lengths) -> TokenStream {
    let (min, max) = (number(lengths.min), lengths.max.map_or_else(|| quote!(!0), |max| quote!(#max)));
    quote!((#min, #max))
}

/// The part of the state that builds the tails of a `::`.
pub(super) fn tails(choice: &Ident) -> Ident {
    format_ident!("{choice}_tails", span = choice.span())
}

fn given(path: u32) -> Ident {
    format_ident!("__given{path:x}")
}

/// The runtime's type for a shape.
fn shape_type(shape: &Shape<'_>) -> TokenStream {
    match shape {
        Shape::Node(name, parts) => {
            let parts = Vec::from_iter(parts.iter().map(shape_type));
            if name == "::" {
                return quote!(__egison::HeadAndTail<#(#parts),*>);
            }
            let (name, parts) = (hashed(name), tuple(&parts));
            quote!(__egison::Node<#name, #parts>)
        }
        Shape::Value(_, true) => quote!(__egison::Val),
        Shape::Value(_, false) => quote!(__egison::Val<false>),
        Shape::Wild => quote!(__egison::Wild),
        Shape::Free => quote!(__egison::Free),
        Shape::Other => quote!(()),
    }
}

/// A tree of tuples like the shape, with `()` for each part that holds no value.
fn value_tree<'a>(shape: &Shape<'a>, path: u32, value: &mut impl FnMut(u32, &Code<'a>) -> TokenStream) -> TokenStream {
    match shape {
        Shape::Node(_, parts) if shape.has_value() => {
            let parts = (1..).zip(parts).map(|(index, part)| value_tree(part, path << 4 | index, value));
            tuple(&Vec::from_iter(parts))
        }
        Shape::Value(code, _) => value(path, code),
        _ => quote!(()),
    }
}
