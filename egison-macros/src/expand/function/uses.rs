//! Writes the constant that says how a function's body uses its parameters. It is a constant, not a number, because
//! only rustc can see the functions that the body passes them on to.

use proc_macro2::TokenStream;
use quote::quote;

use crate::expand::tokens::number;
use crate::syntax::function::Function;
use crate::syntax::{Call, Kind, Lengths, Pattern};

/// The summaries of value parameters that are called, by the address of the call.
type Known = [(*const Call, TokenStream)];

/// For the first of `group`, or for `function` if that is empty.
pub fn of(function: &Function, group: &[&Function], known: &Known) -> TokenStream {
    if group.is_empty() {
        return summary(&function.body, function, group, known);
    }
    // Each pass carries a fact one call further, and a fact is about a pair of parameters.
    let passes = number(group.iter().map(|member| member.parameters.len().pow(2)).sum::<usize>() + group.len() + 2);
    let (count, members) =
        (number(group.len()), group.iter().map(|member| summary(&member.body, member, group, known)));
    quote!({
        let (mut __group, mut __pass) = ([__egison::function::Uses::NEVER; #count], 0);
        while __pass < #passes {
            __group = [#(#members),*];
            __pass += 1;
        }
        __group[0]
    })
}

fn summary(pattern: &Pattern, function: &Function, group: &[&Function], known: &Known) -> TokenStream {
    if !pattern.has_parameter() {
        return quote!(__egison::function::Uses::NONE);
    }
    let children = Vec::from_iter(pattern.children().iter().map(|child| summary(child, function, group, known)));
    match (&pattern.kind, &children[..]) {
        (Kind::Parameter(index), _) => quote!(__egison::function::Uses::parameter(#index)),
        (Kind::Cons(_), [head, tail]) => quote!(#head.cons(#tail)),
        (Kind::Not(_), [inner]) => quote!(#inner.negate()),
        (Kind::Or(_), [first, others @ ..]) => quote!(#first #(.or(#others))*),
        (Kind::Loop(repeat), [body, then]) if repeat.parts[0].next_rounds() == Lengths::ONE => {
            quote!(#body.repeat().then(#then))
        }
        (Kind::Loop(_), [body, then]) => quote!(#body.repeat().then(#then.repeat())),
        (Kind::Call(call), _) => {
            let path = &call.path.tokens;
            let callee = match group.iter().position(|member| member.is_named_by(call)) {
                _ if function.value_type(&call.path).is_some() => {
                    let found = known.iter().find(|(at, _)| std::ptr::eq(*at, call));
                    found.map_or_else(|| quote!(__egison::function::Uses::UNKNOWN), |(_, uses)| uses.clone())
                }
                Some(member) => quote!(__group[#member]),
                None => quote!(<#path as __egison::function::Usage>::USES),
            };
            quote!(#callee.call(&[#(#children),*]))
        }
        _ => quote!(__egison::function::Uses::NONE #(.then(#children))*),
    }
}

/// The runtime's `Usage::Faults`.
pub fn faults(function: &Function) -> TokenStream {
    let calls_value =
        |node: &Pattern| matches!(&node.kind, Kind::Call(call) if function.value_type(&call.path).is_some());
    let mut order = Vec::new();
    let is_faultless = in_sequence(&function.body, &mut order) && order.into_iter().eq(0..function.parameters.len());
    if is_faultless || function.body.nodes().any(calls_value) {
        return quote!(());
    }
    let name = &function.item.name;
    let list = |rest, index| quote!(([(); <#name as __egison::function::Usage>::USES.faults(#index)], #rest));
    (0..function.parameters.len()).map(number).rfold(quote!(()), list)
}

/// Whether every result matches each place of a parameter once, and if so in which order.
fn in_sequence(pattern: &Pattern, order: &mut Vec<usize>) -> bool {
    use Kind::{And, Anywhere, As, Cons, Constructor, Join, Record, Tuple};
    match &pattern.kind {
        Kind::Parameter(index) => {
            order.push(*index);
            true
        }
        Cons(_) | Join(_) | And(_) | Tuple(_) | Constructor(..) | Record { .. } | As(..) | Anywhere(..) => {
            pattern.children().iter().all(|child| in_sequence(child, order))
        }
        _ => !pattern.has_parameter(),
    }
}
