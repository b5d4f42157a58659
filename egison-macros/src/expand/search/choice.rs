//! Writes the start of a constructor's loop: it picks the matcher's clause, and gives it the values that it asks for.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::emitter::{Emitter, parenthesised};
use crate::expand::tokens::{at, hashed, number};
use crate::plan::{Code, Constructor, Lengths, Reg, Shape};

impl<'a> Emitter<'a> {
    pub(super) fn choice(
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
