//! Borrows the target of a match, and joins it to its matcher.

use std::iter::{repeat, zip};

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr as Rust;

use super::tokens::{at, blame};
use super::types::mentions;
use crate::syntax::matching::Match;
use crate::syntax::normal::unwrapped;
use crate::syntax::{Expr, is_capitalised, limits};

pub fn subject(Match { target, matcher, .. }: &Match, runtime: &TokenStream) -> TokenStream {
    let [parsed_target, parsed_matcher] = [target, matcher].map(|expr| limits::parse::<Rust>(expr.tokens.clone()).ok());
    let site = TargetSite { runtime, target: target.span, matcher: matcher.span };
    let borrowed = match (&parsed_target, &parsed_matcher) {
        (Some(target), Some(matcher)) => return site.subject(target, matcher),
        (Some(target), None) => site.borrow(target, None, &quote!(alone)),
        (None, _) => site.borrow_whole(&target.tokens),
    };
    site.join(&borrowed, &matcher.tokens)
}

/// Where the target and the matcher are written.
struct TargetSite<'a> {
    runtime: &'a TokenStream,
    target: Span,
    matcher: Span,
}

impl TargetSite<'_> {
    /// Each part of a tuple meets its own matcher where that is written out, and so may be any kind of target.
    fn subject(&self, target: &Rust, matcher: &Rust) -> TokenStream {
        let parts = match (unwrapped(target), unwrapped(matcher)) {
            _ if is_constant(target) => Vec::new(),
            (Rust::Tuple(a), Rust::Tuple(b)) if a.elems.len() == b.elems.len() => zip(&a.elems, &b.elems).collect(),
            (Rust::Tuple(it), Rust::Path(_)) if is_named(matcher, "Auto") => zip(&it.elems, repeat(matcher)).collect(),
            _ => Vec::new(),
        };
        let runtime = located(self.runtime, self.matcher);
        if parts.is_empty() {
            let opened = with_open_eql(&matcher.to_token_stream(), &runtime, self.matcher);
            return self.join(&self.borrow(target, Some(matcher), &quote!(alone)), &opened);
        }
        let parts = parts.into_iter().map(|(target, matcher)| self.subject(target, matcher));
        quote_spanned!(at(self.matcher)=> #runtime::tuple::Parts((#(#parts,)*)))
    }

    fn join(&self, borrowed: &TokenStream, matcher: &TokenStream) -> TokenStream {
        joined(borrowed, &quote_spanned!(at(self.matcher)=> &(#matcher)), self.runtime, self.matcher)
    }

    /// `wrap` is the function of `Check` that takes the result of a call.
    fn borrow(&self, target: &Rust, matcher: Option<&Rust>, wrap: &TokenStream) -> TokenStream {
        match (unwrapped(target), matcher.map(unwrapped)) {
            // Building `(xs, ys)` would move both, so its parts are borrowed one by one.
            (Rust::Tuple(tuple), Some(matcher)) if takes_parts(matcher) && !is_constant(target) => {
                let part_matcher = |index| match matcher {
                    Rust::Tuple(matchers) => matchers.elems.get(index),
                    _ => Some(matcher).filter(|_| !is_named(matcher, "UnorderedPair")),
                };
                let borrow = |(index, part)| self.borrow(part, part_matcher(index), &quote!(temporary));
                let parts = tuple.elems.iter().enumerate().map(borrow);
                quote_spanned!(at(self.target)=> (#(#parts,)*))
            }
            _ if is_temporary(target) => {
                let (runtime, value) = (located(self.runtime, self.target), unwrapped(target));
                quote_spanned! {at(self.target)=>
                    #runtime::Check::#wrap(&mut #runtime::Some(#value)).__egison_root().__egison_target()
                }
            }
            _ => self.borrow_whole(&target.to_token_stream()),
        }
    }

    fn borrow_whole(&self, target: &TokenStream) -> TokenStream {
        let runtime = located(self.runtime, self.target);
        quote_spanned!(at(self.target)=> #runtime::Check::borrowed(&(#target)).__egison_target())
    }
}

/// A matcher, with the type parameter of each `Eql` in it left to inference. See the runtime's `Recognised`.
pub fn with_open_eql(matcher: &TokenStream, runtime: &TokenStream, span: Span) -> TokenStream {
    fn open(matcher: &mut Rust, wrap: &impl Fn(&Rust) -> TokenStream) {
        match matcher {
            Rust::Call(call) => call.args.iter_mut().for_each(|part| open(part, wrap)),
            Rust::Tuple(tuple) => tuple.elems.iter_mut().for_each(|part| open(part, wrap)),
            Rust::Group(syn::ExprGroup { expr, .. }) | Rust::Paren(syn::ExprParen { expr, .. }) => open(expr, wrap),
            Rust::Path(_) if is_named(matcher, "Eql") => *matcher = Rust::Verbatim(wrap(matcher)),
            _ => {}
        }
    }
    let Some(mut parsed) = limits::parse(matcher.clone()).ok().filter(|_| mentions(matcher, "Eql")) else {
        return matcher.clone();
    };
    open(&mut parsed, &|eql| quote_spanned!(at(span)=> #runtime::Check::of(&#eql).__egison_matcher(#eql, 0)));
    parsed.into_token_stream()
}

/// The subject of a target, and a reference to the matcher that is written at `span`.
pub fn joined(target: &TokenStream, matcher: &TokenStream, runtime: &TokenStream, span: Span) -> TokenStream {
    let (runtime, blame) = (located(runtime, span), blame(span));
    quote_spanned!(at(span)=> #runtime::pairing(#target, #matcher).__egison_subject(#blame))
}

/// The subject, if a pattern on it can end in `...`.
pub fn with_rest(subject: &TokenStream, matcher: &Expr, runtime: &TokenStream) -> TokenStream {
    let (runtime, blame) = (located(runtime, matcher.span), blame(matcher.span));
    quote_spanned!(at(matcher.span)=> match #subject { __it => #runtime::Check::of(&__it).__egison_rest(__it, #blame) })
}

/// The path, shown at `span` in errors.
pub fn located(runtime: &TokenStream, span: Span) -> TokenStream {
    let locate = |mut token: TokenTree| {
        token.set_span(token.span().located_at(span));
        token
    };
    runtime.clone().into_iter().map(locate).collect()
}

/// The last name of `a::B` or `a::B(..)`.
fn head(expr: &Rust) -> Option<&syn::Ident> {
    match unwrapped(expr) {
        Rust::Path(path) => path.path.segments.last().map(|segment| &segment.ident),
        Rust::Call(call) => head(&call.func),
        _ => None,
    }
}

fn is_named(expr: &Rust, name: &str) -> bool {
    head(expr).is_some_and(|head| head == name)
}

/// Whether it is sure to be neither a place nor a constant, which `&` keeps for good and `&mut` does not.
fn is_temporary(target: &Rust) -> bool {
    match unwrapped(target) {
        // A tuple struct or a variant may be a constant.
        Rust::Call(_) => !head(target).is_some_and(is_capitalised),
        Rust::MethodCall(_) | Rust::Try(_) | Rust::Await(_) => true,
        Rust::Reference(reference) => reference.mutability.is_some(),
        _ => false,
    }
}

/// Whether the matcher is a standard one for tuples, or has a name that does not say.
fn takes_parts(matcher: &Rust) -> bool {
    let standard = ["Auto", "Eql", "Hashed", "Native", "Something", "UnorderedPair"];
    head(matcher).is_none_or(|name| standard.iter().any(|it| name == it) || !is_capitalised(name))
}

fn is_constant(expr: &Rust) -> bool {
    match unwrapped(expr) {
        Rust::Lit(_) => true,
        Rust::Unary(unary) => is_constant(&unary.expr),
        Rust::Tuple(tuple) => tuple.elems.iter().all(is_constant),
        Rust::Array(array) => array.elems.iter().all(is_constant),
        _ => false,
    }
}
