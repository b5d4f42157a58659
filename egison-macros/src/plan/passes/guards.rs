//! Splits a guard that is a chain of `&&`, so that a link which fails goes straight back to the last loop that can
//! change it or an earlier link. The loops in between would only fail it again.

use proc_macro2::Span;
use quote::{ToTokens, quote};
use syn::{BinOp, Expr as Rust};

use crate::plan::{Code, DistinctOp, Item, Op, Search, Step, Var, Variable};
use crate::syntax::{Expr, limits};

pub fn retreat(search: &mut Search<'_>, variables: &[Variable]) {
    let Some(at) = search.items.iter().position(|(_, item)| matches!(item, Item::Op(Op::Guard(_)))) else { return };
    let (span, Item::Op(Op::Guard(guard))) = &search.items[at] else { return };
    let Ok(chain) = limits::parse::<Rust>(guard.expr.tokens.clone()) else { return };
    let (before, links) = (&search.items[..at], links(&chain));
    let (loops, mut depth) = (depth_after(before, |_| true), least_depth(before, variables));
    let mut split = Vec::new();
    for link in links.iter().take_while(|link| is_inert(link)) {
        let (condition, reads) = part(link.to_token_stream(), guard, variables);
        let changes = |item: &Item<'_>| item.binds().iter().any(|var| reads.contains(var));
        let reads_sequence = reads.iter().any(|var| variables[var.0].is_sequence);
        depth = depth.max(if reads_sequence { loops } else { depth_after(before, changes) });
        if depth == loops {
            break;
        }
        split.push(Op::Link { condition, reads, depth });
    }
    let rest = &links[split.len()..];
    if !split.is_empty() && !rest.is_empty() {
        let (condition, reads) = part(quote!(#(#rest)&&*), guard, variables);
        split.push(Op::Link { condition, reads, depth: loops });
    }
    if !split.is_empty() {
        let span = *span;
        search.items.splice(at..=at, split.into_iter().map(|link| (span, Item::Op(link))));
    }
}

/// Whether a program can tell how often the guard runs.
pub fn has_effects(search: &Search<'_>) -> bool {
    search.items.iter().any(|(_, item)| match item {
        Item::Op(Op::Guard(Code { expr, .. })) => may_act(expr),
        Item::Op(Op::Link { condition, .. }) => may_act(condition),
        Item::Op(Op::IfLet(lets, ..)) => lets.links.iter().any(|link| may_act(&link.value)),
        _ => false,
    })
}

fn may_act(expr: &Expr) -> bool {
    !limits::parse(expr.tokens.clone()).is_ok_and(|expr| is_inert(&expr))
}

fn links(chain: &Rust) -> Vec<&Rust> {
    let (mut links, mut pending) = (Vec::new(), vec![chain]);
    while let Some(next) = pending.pop() {
        match next {
            Rust::Binary(syn::ExprBinary { left, op: BinOp::And(_), right, .. }) => pending.extend([&**right, &**left]),
            Rust::Paren(syn::ExprParen { expr, .. }) | Rust::Group(syn::ExprGroup { expr, .. }) if is_chain(expr) => {
                pending.push(expr);
            }
            link => links.push(link),
        }
    }
    links
}

fn is_chain(expr: &Rust) -> bool {
    match expr {
        Rust::Paren(syn::ExprParen { expr, .. }) | Rust::Group(syn::ExprGroup { expr, .. }) => is_chain(expr),
        _ => matches!(expr, Rust::Binary(syn::ExprBinary { op: BinOp::And(_), .. })),
    }
}

/// Some of the guard, and those of its variables that it mentions.
fn part(tokens: proc_macro2::TokenStream, guard: &Code<'_>, variables: &[Variable]) -> (Expr, Vec<Var>) {
    let part = Expr { span: tokens.clone().into_iter().next().map_or(guard.expr.span, |first| first.span()), tokens };
    let mentions = part.every_mention();
    let is_mentioned = |var: &Var| mentions.iter().any(|mention| mention.is_of(&variables[var.0].name));
    let reads = guard.reads.iter().copied().filter(is_mentioned).collect();
    (part, reads)
}

/// How many loops are open after the last item that passes the test.
fn depth_after(items: &[(Span, Item<'_>)], test: impl Fn(&Item<'_>) -> bool) -> usize {
    let end = items.iter().rposition(|(_, item)| test(item)).map_or(0, |last| last + 1);
    items[..end].iter().filter(|(_, item)| matches!(item, Item::Step(_))).count()
}

/// A loop that may have appended to a sequence must be resumed to take that back, so no link goes back past it.
/// Nor does one go back past the filter of a `distinct`, which must see each way that is first.
fn least_depth(items: &[(Span, Item<'_>)], variables: &[Variable]) -> usize {
    let has_sequences = variables.iter().any(|variable| variable.is_sequence);
    let appends = |item: &Item<'_>| matches!(item, Item::Step(step) if !matches!(step, Step::Choice { .. }));
    let filters =
        |item: &&Item<'_>| matches!(item, Item::Op(Op::Distinct(DistinctOp::Filter { may_repeat: true, .. })));
    depth_after(items, |item| (has_sequences && appends(item)) || item.all().iter().any(filters))
}

/// Whether there is no call, block, macro or assignment in it, so that no program can tell how often it is evaluated.
pub fn is_inert(expr: &Rust) -> bool {
    match expr {
        Rust::Lit(_) | Rust::Path(_) => true,
        Rust::Binary(it) => {
            let operator = it.op.to_token_stream().to_string();
            let assigns = operator.ends_with('=') && !["==", "!=", "<=", ">="].contains(&&*operator);
            !assigns && is_inert(&it.left) && is_inert(&it.right)
        }
        Rust::Index(it) => is_inert(&it.expr) && is_inert(&it.index),
        Rust::Tuple(syn::ExprTuple { elems, .. }) | Rust::Array(syn::ExprArray { elems, .. }) => {
            elems.iter().all(is_inert)
        }
        Rust::Unary(syn::ExprUnary { expr, .. })
        | Rust::Paren(syn::ExprParen { expr, .. })
        | Rust::Group(syn::ExprGroup { expr, .. })
        | Rust::Cast(syn::ExprCast { expr, .. })
        | Rust::Reference(syn::ExprReference { expr, .. })
        | Rust::Field(syn::ExprField { base: expr, .. }) => is_inert(expr),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn depths(clause: &str) -> Vec<String> {
        super::super::described(clause, |item| match item {
            Item::Op(Op::Link { condition, depth, .. }) => Some(format!("{}: {depth}", condition.tokens)),
            _ => None,
        })
    }

    #[test]
    fn a_link_goes_back_to_the_last_loop_that_it_or_an_earlier_link_reads() {
        let links = depths("$a :: $b :: $c :: _ if flag && a < 9 && a < b && a > 0 && b < c && f(a)");
        assert_eq!(links, ["flag: 0", "a < 9: 1", "a < b: 2", "a > 0: 2", "b < c && f (a): 3"]);
    }

    #[test]
    fn parentheses_change_nothing() {
        assert_eq!(
            depths("$a :: $b :: _ if ((a < 9 && a > 0) && (a < b || a > 5))"),
            depths("$a :: $b :: _ if a < 9 && a > 0 && (a < b || a > 5)")
        );
    }

    #[test]
    fn a_call_ends_the_pruning() {
        assert!(depths("$a :: $b :: _ if f(a) && a < 9").is_empty());
        assert!(depths("$a :: $b :: _ if a < 9 || a < b").is_empty());
    }

    #[test]
    fn no_link_goes_back_past_an_append() {
        assert_eq!(depths("$a :: $xs[] :: _ :: _ if a < 9"), ["a < 9: 3"]);
    }
}
