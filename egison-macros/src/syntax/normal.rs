//! The normal form. The parser builds each node that has several spellings here, so nothing later meets the others.
//!
//! Three rewordings are not made, since the macros do not know the matcher:
//! - `[p] ++ q` is not `p :: q`. A matcher may have `++` and no `::`, and a set's `++` has other results than its `::`.
//! - A string is not its characters. A matcher may have values and no `::`, or may compare whole words.
//! - Fields keep their order, which is the order of evaluation. Each order of the values in them gets an index.

use proc_macro2::{Delimiter, Span, TokenTree};
use quote::quote;
use syn::Expr as Rust;

use super::{Cursor, Expr, Kind, Pattern};

/// `p & q` or `$x @ p`, with no `&` and no `_` among the operands.
///
/// A `&` of one operand stays if a special clause of a `matcher!` could name that operand. Such a clause serves
/// `#x :: q` and not `(#x & _) :: q`, and nothing binds it to give the general clause's results.
pub fn and(span: Span, operands: Vec<Pattern>) -> Pattern {
    use Kind::{And, Cons, Constructor, Join, Nil, Tuple, Value};
    let flat = operands.into_iter().flat_map(|it| if let And(inner) = it.kind { inner } else { vec![it] });
    let mut all = Vec::from_iter(flat.filter(|operand| !operand.is_wildcard()));
    let is_nameable = |it: &Pattern| matches!(it.kind, Value(_) | Nil | Cons(_) | Join(_) | Tuple(_) | Constructor(..));
    if all.len() == 1 && !is_nameable(&all[0]) { all.remove(0) } else { Pattern { span, kind: And(all) } }
}

/// What stands between two commas.
pub enum Element {
    One(Pattern),
    /// A `..`, and the pattern for what it leaves out.
    Run(Span, Pattern),
}

/// `[p, .., q]` is `p :: _ ++ q :: []`, on a collection that has an order.
pub fn collection(mut elements: Vec<Element>, span: Span) -> Pattern {
    let last = match elements.pop_if(|last| matches!(last, Element::Run(..))) {
        Some(Element::Run(_, run)) => run,
        _ => Pattern { span, kind: Kind::Nil },
    };
    let dots = elements.iter().find_map(|it| if let Element::Run(dots, _) = it { Some(*dots) } else { None });
    let chain = elements.into_iter().rfold(last, |rest, element| match element {
        Element::One(first) => Pattern { span, kind: Kind::Cons(Box::new([first, rest])) },
        Element::Run(span, run) => Pattern { span, kind: Kind::Join(Box::new([run, rest])) },
    });
    let Some(dots) = dots else { return chain };
    and(span, vec![Pattern { span: dots, kind: Kind::InOrder }, chain])
}

/// A value, a bound or a count, with no parentheses round it but a tuple's.
pub fn bare(expr: Expr) -> Expr {
    let is_tuple = |inner: Cursor<'_>| inner.is_empty() || inner.find(|rest| rest.at(",")).is_some();
    match &Vec::from_iter(expr.tokens.clone())[..] {
        [TokenTree::Group(it)] if it.delimiter() == Delimiter::Parenthesis && !Cursor::inside(it, is_tuple) => {
            bare(Expr { tokens: it.stream(), ..expr })
        }
        _ => expr,
    }
}

/// The expression inside any parentheses, visible or not.
pub fn unwrapped(expr: &Rust) -> &Rust {
    match expr {
        Rust::Paren(syn::ExprParen { expr, .. }) | Rust::Group(syn::ExprGroup { expr, .. }) => unwrapped(expr),
        _ => expr,
    }
}

/// The conditions that `&&` joins in a guard, however they are grouped.
pub fn links(guard: &Rust) -> Vec<&Rust> {
    match unwrapped(guard) {
        Rust::Binary(it) if matches!(it.op, syn::BinOp::And(_)) => [links(&it.left), links(&it.right)].concat(),
        _ => vec![guard],
    }
}

/// Some of those conditions as one, if there are any.
pub fn joined(links: &[&Rust]) -> Option<Expr> {
    let tokens = quote!(#(#links)&&*);
    Some(Expr { span: tokens.clone().into_iter().next()?.span(), tokens })
}
