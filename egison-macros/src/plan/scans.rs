//! The clauses of a scan that need less than a whole search for each match.

use std::collections::BTreeSet;

use crate::syntax::matching::Clause;
use crate::syntax::{Expr, Kind, Loop, Pattern, end, ends};

/// A clause that ends in `greedy loop .. { p :: ... } then ...`, as the tokens of a lexer do.
///
/// Nothing after that loop can fail, so its first result is the first result of each round in turn. That needs no
/// record of the rounds before, which is most of the cost of a short loop.
pub struct FinalLoop {
    /// The pattern, ending where the loop begins.
    pub start: Pattern,
    /// The loop, whose repeated part ends where the next round begins.
    pub repeat: Box<Loop>,
}

impl FinalLoop {
    pub fn of(clause: &Clause) -> Option<Self> {
        let mut start = clause.conditions().next().is_none().then(|| clause.pattern.clone())?;
        let mut repeat = take_last_loop(&mut start).filter(|repeat| repeat.greedy && !repeat.distinct)?;
        let [round, then] = &repeat.parts;
        let is_last =
            then.nodes().any(Pattern::is_end) && !then.has(|it| !matches!(it, Kind::And(_) | Kind::Variable(_)));
        let has_memory = round.has(|kind| matches!(kind, Kind::Append(_))) || repeat.is_counted_by(round);
        // If the rounds are too few, other ways through them might be more.
        let is_sure =
            matches!(repeat.bounds()[0], Some(0 | 1)) || matches!(&round.kind, Kind::Cons(it) if it[1].is_dots());
        let fits = is_last && is_sure && !has_memory && round.least_taken() > 0;
        (fits && ends::mark(&mut repeat.parts[0]).is_ok()).then_some(Self { start, repeat })
    }
}

/// Ends the match in the place of the part that is matched last, and gives that part if it is a loop.
fn take_last_loop(pattern: &mut Pattern) -> Option<Box<Loop>> {
    match &mut pattern.kind {
        Kind::Cons(sides) | Kind::Join(sides) => take_last_loop(&mut sides[1]),
        Kind::And(all) => take_last_loop(all.last_mut()?),
        last => match std::mem::replace(last, Kind::Variable(end(pattern.span))) {
            Kind::Loop(it) => Some(it),
            _ => None,
        },
    }
}

/// Whether the clause is `p :: q :: ...`, and the elements that it takes decide alone whether it matches: it runs none
/// of the user's code, and reads nothing that a body of the `others` could change.
pub fn may_resume(clause: &Clause, others: &[Clause]) -> bool {
    let (pattern, (heads, rest)) = (&clause.pattern, clause.pattern.heads());
    let in_bodies = BTreeSet::from_iter(others.iter().flat_map(|other| &other.body).flat_map(Expr::names));
    let is_own = |name: &String| pattern.has(|kind| matches!(kind, Kind::Variable(own) if own == name));
    let is_settled = |expr: &Expr| expr.is_constant_but_for(|name| is_own(name) || !in_bodies.contains(name));
    (!heads.is_empty() && rest.is_end() && clause.lets.is_none())
        && !pattern.has(|kind| matches!(kind, Kind::Call(_) | Kind::Predicate(_) | Kind::Anywhere(_, Some(_))))
        && pattern.all_expressions().chain(&clause.guard).all(is_settled)
}
