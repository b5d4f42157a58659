//! Borrows the target of a match, and joins it to its matcher.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::Expr as Rust;

use super::tokens::{at, blame};
use crate::syntax::{Expr, is_capitalised, limits};

pub fn subject(target: &Expr, matcher: &Expr, runtime: &TokenStream) -> TokenStream {
    let [parsed_target, parsed_matcher] = [target, matcher].map(|expr| limits::parse::<Rust>(expr.tokens.clone()).ok());
    let borrowed = match &parsed_target {
        Some(parsed) => borrow(parsed, parsed_matcher.as_ref(), target.span, runtime),
        None => borrow_whole(&target.tokens, target.span, runtime),
    };
    let blame = blame(matcher.span);
    let (here, runtime, matcher) = (at(matcher.span), located(runtime, matcher.span), &matcher.tokens);
    quote_spanned!(here=> #runtime::Pairing(#borrowed, &(#matcher)).__egison_subject(#blame))
}

/// The path, shown at `span` in errors.
pub fn located(runtime: &TokenStream, span: Span) -> TokenStream {
    let locate = |mut token: TokenTree| {
        token.set_span(token.span().located_at(span));
        token
    };
    runtime.clone().into_iter().map(locate).collect()
}

fn bare(expr: &Rust) -> &Rust {
    match expr {
        Rust::Group(inner) => bare(&inner.expr),
        Rust::Paren(inner) => bare(&inner.expr),
        _ => expr,
    }
}

/// The last name of `a::B` or `a::B(..)`.
fn head(expr: &Rust) -> Option<&syn::Ident> {
    match bare(expr) {
        Rust::Path(path) => path.path.segments.last().map(|segment| &segment.ident),
        Rust::Call(call) => head(&call.func),
        _ => None,
    }
}

fn borrow(target: &Rust, matcher: Option<&Rust>, span: Span, runtime: &TokenStream) -> TokenStream {
    match (bare(target), matcher.map(bare)) {
        // Building `(xs, ys)` would move both, so its parts are borrowed one by one.
        (Rust::Tuple(tuple), Some(matcher)) if takes_parts(matcher) && !is_constant(target) => {
            let part_matcher = |index| {
                if let Rust::Tuple(matchers) = matcher {
                    matchers.elems.get(index)
                } else {
                    has_one_for_all(matcher).then_some(matcher)
                }
            };
            let parts =
                tuple.elems.iter().enumerate().map(|(index, part)| borrow(part, part_matcher(index), span, runtime));
            quote_spanned!(at(span)=> (#(#parts,)*))
        }
        // A tuple struct or a variant may be a constant, which `&` keeps for good and `&mut` does not.
        (Rust::Call(_) | Rust::MethodCall(_), _) if !head(target).is_some_and(is_capitalised) => {
            let runtime = located(runtime, span);
            quote_spanned!(at(span)=> #runtime::Temporary::new(&mut (#target)).__egison_root().__egison_target())
        }
        _ => borrow_whole(&target.to_token_stream(), span, runtime),
    }
}

fn borrow_whole(target: &TokenStream, span: Span, runtime: &TokenStream) -> TokenStream {
    let runtime = located(runtime, span);
    quote_spanned!(at(span)=> #runtime::Root::new(&(#target)).__egison_target())
}

/// Whether the matcher is a standard one for tuples, or has a name that does not say.
fn takes_parts(matcher: &Rust) -> bool {
    let is_standard = |name: &syn::Ident| ["Auto", "Eql", "Something", "UnorderedPair"].iter().any(|it| name == it);
    head(matcher).is_none_or(|name| is_standard(name) || !is_capitalised(name))
}

/// Whether each part of the target has a matcher of this one's kind.
fn has_one_for_all(matcher: &Rust) -> bool {
    head(matcher).is_none_or(|name| name != "UnorderedPair")
}

fn is_constant(expr: &Rust) -> bool {
    match bare(expr) {
        Rust::Lit(_) => true,
        Rust::Unary(unary) => is_constant(&unary.expr),
        Rust::Tuple(tuple) => tuple.elems.iter().all(is_constant),
        Rust::Array(array) => array.elems.iter().all(is_constant),
        _ => false,
    }
}
