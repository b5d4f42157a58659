//! What the runtime is told about the rounds of a loop.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenTree};
use syn::ext::IdentExt;

use super::Lengths;
use super::passes::ascend;
use crate::syntax::{Expr, Kind, Loop, Pattern};

/// The most nodes in a part of a loop that is compiled twice.
const SMALL: usize = 16;

/// The fields of the runtime's `Loop`.
pub struct Form {
    pub greedy: bool,
    pub is_open: bool,
    pub then: Lengths,
    pub least_taken: usize,
    pub is_small: [bool; 2],
    pub has_parameter: bool,
    pub keeps_to_rests: bool,
    pub is_chain: bool,
    /// Whether the repeated part reads it, and whether `then` does.
    pub reads_counter: [bool; 2],
    /// The names that the loop reads, unless `then` goes on to an outer one.
    names_read: Option<BTreeSet<String>>,
    pub distinct: Option<DistinctForm>,
}

pub struct DistinctForm {
    pub always_goes_on: bool,
    pub may_repeat: bool,
    pub is_memoryless: bool,
    pub then_stands_alone: bool,
    /// The parameter that is all of `then`, whose length only the caller knows.
    pub then_parameter: Option<usize>,
}

impl Form {
    pub(super) fn of(repeat: &Loop) -> Self {
        let [body, then] = &repeat.parts;
        let distinct = repeat.distinct.then(|| {
            let changing = changing_names(repeat);
            let is_memoryless = takes_one(body, &changing);
            let leaves_nothing = !then.nodes().any(|node| matches!(node.kind, Kind::Append(_) | Kind::Call(_)));
            DistinctForm {
                always_goes_on: ascend::always_goes_on(body),
                may_repeat: ascend::may_repeat(body),
                is_memoryless,
                then_stands_alone: is_memoryless && leaves_nothing && is_closed(then, &changing),
                then_parameter: if let Kind::Parameter(index) = then.kind { Some(index) } else { None },
            }
        });
        let (names_read, counter) =
            ([body, then].map(Pattern::names_read), repeat.counter.as_ref().map(|name| name.unraw().to_string()));
        Self {
            greedy: repeat.greedy,
            is_open: is_open(&repeat.count),
            then: Lengths::of(then),
            least_taken: least_taken(body),
            is_small: [body, then].map(is_small),
            has_parameter: body.has_parameter(),
            keeps_to_rests: keeps_to_rests(body),
            is_chain: is_chain(body),
            reads_counter: names_read.each_ref().map(|read| counter.as_ref().is_some_and(|name| read.contains(name))),
            names_read: (!then.goes_on()).then(|| &names_read[0] | &names_read[1]),
            distinct,
        }
    }

    pub fn may_read(&self, name: &Ident) -> bool {
        self.names_read.as_ref().is_none_or(|read| read.contains(&name.unraw().to_string()))
    }
}

/// Whether a count is `2..` or the like.
fn is_open(count: &Expr) -> bool {
    count.read(|mut cursor| {
        matches!(cursor.next(), Some(TokenTree::Literal(_))) && cursor.eat("..").is_some() && cursor.is_empty()
    })
}

fn is_small(pattern: &Pattern) -> bool {
    pattern.nodes().count() <= SMALL && !pattern.nodes().any(|node| matches!(node.kind, Kind::Loop(_)))
}

/// The fewest elements that are taken on the way to a `...`.
pub(super) fn least_taken(pattern: &Pattern) -> usize {
    match &pattern.kind {
        Kind::Cons(sides) => 1 + least_taken(&sides[1]),
        Kind::Join(sides) => Lengths::of(&sides[0]).min + least_taken(&sides[1]),
        Kind::And(_) | Kind::Or(_) | Kind::Let { .. } | Kind::Once(_) => {
            pattern.children().iter().filter(|child| child.goes_on()).map(least_taken).min().unwrap_or(0)
        }
        _ => 0,
    }
}

/// Whether each `...` stands where only `::` and `++` have taken from the subject.
fn keeps_to_rests(pattern: &Pattern) -> bool {
    match &pattern.kind {
        _ if !pattern.goes_on() => true,
        Kind::Cons(sides) | Kind::Join(sides) => !sides[0].goes_on() && keeps_to_rests(&sides[1]),
        Kind::And(_) | Kind::Or(_) | Kind::Let { .. } | Kind::Once(_) | Kind::Loop(_) | Kind::NextRound => {
            pattern.children().iter().all(keeps_to_rests)
        }
        _ => false,
    }
}

/// Whether it is `p :: q :: ...` or the like, and no head has branches of its own.
fn is_chain(body: &Pattern) -> bool {
    let branches = |node: &Pattern| matches!(node.kind, Kind::Or(_) | Kind::Join(_) | Kind::Loop(_) | Kind::Call(_));
    !body.nodes().any(branches)
}

/// The names whose values depend on the rounds so far.
fn changing_names(repeat: &Loop) -> BTreeSet<String> {
    let sequences =
        repeat.parts[0].nodes().filter_map(|node| if let Kind::Append(name) = &node.kind { Some(name) } else { None });
    sequences.chain(&repeat.counter).map(|name| name.unraw().to_string()).collect()
}

/// Whether it is `p :: ...`, or several such, where each `p` is closed.
fn takes_one(body: &Pattern, changing: &BTreeSet<String>) -> bool {
    match &body.kind {
        Kind::Or(branches) => branches.iter().all(|branch| takes_one(branch, changing)),
        Kind::Cons(sides) => sides[1].is_dots() && is_closed(&sides[0], changing),
        _ => false,
    }
}

/// Whether it reads none of these names, and holds no pattern that is written elsewhere and so might.
fn is_closed(pattern: &Pattern, changing: &BTreeSet<String>) -> bool {
    !pattern.goes_on() && !pattern.has_parameter() && pattern.names_read().is_disjoint(changing)
}
