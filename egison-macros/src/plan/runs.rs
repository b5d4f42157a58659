//! The clauses of a scan that need less than a whole search for each match.

use proc_macro2::Ident;

use super::passes::is_inert;
use super::rounds::least_taken;
use crate::syntax::matching::Clause;
use crate::syntax::{Expr, Kind, Loop, Pattern, ends, limits};

/// A clause that ends in `greedy loop .. { p :: ... } then ...`, as the tokens of a lexer do.
///
/// Nothing after that loop can fail, so its first result is the first result of each round in turn. That needs no
/// record of the rounds before, which is most of the cost of a short loop.
pub struct Run {
    /// The pattern, ending where the loop begins.
    pub start: Pattern,
    /// The repeated part, ending where the next round begins.
    pub round: Pattern,
    pub repeat: Loop,
    /// The variables after `then`.
    pub rests: Vec<Ident>,
}

impl Run {
    pub fn of(clause: &Clause) -> Option<Self> {
        let mut start = clause.pattern.clone();
        let last = last(&mut start);
        let Kind::Loop(repeat) = std::mem::replace(&mut last.kind, Kind::Variable(ends::end(last.span))) else {
            return None;
        };
        let [mut round, then] = repeat.parts.clone();
        let name = |node: &Pattern| if let Kind::Variable(name) = &node.kind { Some(name.clone()) } else { None };
        let names = then.nodes().filter(|node| !matches!(node.kind, Kind::And(_))).map(name);
        let (end, rests): (Vec<_>, _) = names.collect::<Option<Vec<_>>>()?.into_iter().partition(ends::is_end);

        let is_counter =
            |name: &String| repeat.counter.as_ref().is_some_and(|it| it == name || *it == format!("r#{name}"));
        let has_memory = round.nodes().any(|node| {
            matches!(node.kind, Kind::Append(_)) || node.expressions().any(|it| it.mentions().keys().any(is_counter))
        });
        // If the rounds are too few, other ways through them might be more.
        let count = repeat.count.tokens.to_string().replace(' ', "");
        let has_one_way = matches!(&round.kind, Kind::Cons(sides) if sides[1].is_dots());
        let is_sure = has_one_way || ["0..", "1..", ".."].iter().any(|least| count.starts_with(least));
        let is_last = end.len() == 1 && clause.guard.is_none() && clause.lets.is_none();
        let fits = repeat.greedy && !repeat.distinct && is_last && is_sure && !has_memory && least_taken(&round) > 0;
        (fits && ends::mark(&mut round).is_ok()).then_some(Self { start, round, repeat: *repeat, rests })
    }
}

/// The part that is matched last, on a rest of the target.
fn last(pattern: &mut Pattern) -> &mut Pattern {
    if !matches!(pattern.kind, Kind::Cons(_) | Kind::Join(_) | Kind::And(_)) {
        return pattern;
    }
    match &mut pattern.kind {
        Kind::Cons(sides) | Kind::Join(sides) => last(&mut sides[1]),
        Kind::And(all) => all.last_mut().map(last).expect("`&` has operands"),
        _ => unreachable!(),
    }
}

/// Whether the clause is `p :: q :: ...`, and the elements that it takes decide alone whether it matches: it runs none
/// of the user's code, and reads nothing that a body of the `others` could change.
pub fn may_resume(clause: &Clause, others: &[Clause]) -> bool {
    let (pattern, mut rest) = (&clause.pattern, &clause.pattern);
    while let Kind::Cons(sides) = &rest.kind {
        rest = &sides[1];
    }
    let is_chain = matches!((&pattern.kind, &rest.kind), (Kind::Cons(_), Kind::Variable(name)) if ends::is_end(name));
    let bodies =
        Vec::from_iter(others.iter().flat_map(|other| &other.body).flat_map(|body| body.mentions().into_keys()));
    let is_own = |name: &String| pattern.nodes().any(|node| matches!(&node.kind, Kind::Variable(own) if own == name));
    let is_settled = |expr: &Expr| {
        limits::parse(expr.tokens.clone()).is_ok_and(|expr| is_inert(&expr))
            && expr
                .mentions()
                .keys()
                .all(|name| is_own(name) || name.starts_with(char::is_uppercase) || !bodies.contains(name))
    };
    let has_calls = pattern
        .nodes()
        .any(|node| matches!(node.kind, Kind::Call(_) | Kind::Predicate(_) | Kind::Anywhere(_, Some(_))));
    is_chain
        && !has_calls
        && clause.lets.is_none()
        && pattern.nodes().flat_map(Pattern::expressions).chain(&clause.guard).all(is_settled)
}
