//! `[]`, `::` and `++`, often in the shapes that the macros rewrite.

use super::{Duty, Generator};
use crate::matcher::{CONS, Container, JOIN, Kind, Matcher, NIL, Order};
use crate::pattern::{Expr, Pattern, Test};

pub(super) fn cons(head: Pattern, tail: Pattern) -> Pattern {
    Pattern::Constructor(CONS, vec![head, tail])
}

pub(super) fn join(left: Pattern, right: Pattern) -> Pattern {
    Pattern::Constructor(JOIN, vec![left, right])
}

pub(super) fn nil() -> Pattern {
    Pattern::Constructor(NIL, Vec::new())
}

#[derive(Clone, Copy)]
enum Shape {
    /// `p :: q`
    Cons,
    /// `$x :: q`, which only some `x` survive: skipping an element that merely looks like an earlier one shows here.
    Choosy,
    /// `p ++ q`
    Join,
    /// `_ ++ p :: q`
    Scan,
    /// `#x :: q` or `(#k, p) :: q`: a look-up.
    Key,
    /// `_ ++ #x :: q`: a binary search.
    Search,
    /// `$x :: #x :: q` and its relatives, which look many times.
    Repeat,
    /// `$a :: $b :: q`, for a guard to choose among.
    Free,
    /// See [`Generator::again`].
    Again,
    /// `_ ++ #v ++ q`: a search for a text.
    Infix,
    /// `#v ++ q`
    Prefix,
    /// `[p, q] ++ r`
    ShortLeft,
    /// `p ++ [q, r]`
    ShortRight,
    /// `[p, q]`, or `_ :: _ :: []`, which only counts.
    Short,
}

fn shapes(order: Order, container: Container, is_text: bool) -> Vec<Shape> {
    use Shape::{
        Again, Choosy, Cons, Free, Infix, Join, Key, Prefix, Repeat, Scan, Search, Short, ShortLeft, ShortRight,
    };
    let favoured = match order {
        Order::SortedList => [Search, Search, Search, Search, Search, Search, Search, Search, Repeat, Repeat],
        _ if is_text && order.is_list() => [Scan, Infix, Infix, Search, Search, Infix, Infix, Infix, Infix, Repeat],
        _ if order.is_list() => [Scan, Scan, Scan, Join, Search, Infix, ShortRight, Repeat, Repeat, Free],
        _ if container.is_keyed() => [Key, Key, Key, Key, Key, Cons, Choosy, Repeat, Repeat, Free],
        _ => [Key, Choosy, Choosy, Prefix, ShortLeft, Repeat, Repeat, Repeat, Free, Again],
    };
    [&[Cons, Cons, Join, Prefix, ShortLeft, ShortRight, Short][..], &favoured].concat()
}

impl Generator {
    pub(super) fn collection(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let Kind::Collection(order, container) = matcher.kind else { return None };
        if order == Order::Strip && self.rng.bool() {
            return self.constructor(matcher, size, duties);
        }
        let (shape, element) = (self.pick(&shapes(order, container, matcher.is_text())), &matcher.parts[0]);
        let first = if matches!(shape, Shape::Cons | Shape::Scan) { element } else { matcher };
        let [early, late] = self.deal(duties, &[first.clone(), matcher.clone()])?.try_into().ok()?;
        let (small, all) = (size.div_ceil(2), duties.to_vec());
        Some(match shape {
            Shape::Cons => cons(self.pattern(element, small, early), self.pattern(matcher, size, late)),
            Shape::Choosy => cons(self.choosy(element)?, self.pattern(matcher, size, all)),
            Shape::Join => join(self.pattern(matcher, small, early), self.pattern(matcher, small, late)),
            Shape::Scan => join(
                self.passive(matcher),
                cons(self.pattern(element, small, early), self.pattern(matcher, size, late)),
            ),
            Shape::Key => cons(self.key(element), self.pattern(matcher, size, all)),
            Shape::Search => join(self.passive(matcher), cons(self.key(element), self.pattern(matcher, size, all))),
            Shape::Repeat => Self::anywhere(matcher, self.binder(element), self.seek(matcher, size, duties)),
            Shape::Free => {
                let heads = Vec::from_iter((0..self.rng.u8(2..=3)).map(|_| self.binder(element)));
                let end = self.pattern(matcher, size / 2, all);
                heads.into_iter().rfold(end, |tail, head| Self::anywhere(matcher, head, tail))
            }
            Shape::Again => self.again(matcher, size, all)?,
            Shape::Infix => {
                join(self.passive(matcher), join(self.leading_value(matcher), self.pattern(matcher, small, all)))
            }
            Shape::Prefix => join(self.leading_value(matcher), self.pattern(matcher, size, all)),
            Shape::ShortLeft => join(self.short(matcher), self.pattern(matcher, size, all)),
            Shape::ShortRight => join(self.pattern(matcher, small, all), self.short(matcher)),
            Shape::Short if duties.is_empty() => self.short(matcher),
            Shape::Short => return None,
        })
    }

    fn choosy(&mut self, element: &Matcher) -> Option<Pattern> {
        let name = (self.may_bind(element) && self.rules.knows_types).then(|| self.declare(Some(element)))?;
        let limit = Expr::Int(self.rng.i32(1..4));
        let test = self.pick(&[Test::Above, Test::Below])(limit);
        Some(Pattern::And(vec![Pattern::Variable(name), Pattern::Predicate(test)]))
    }

    /// Mostly `_` or `$x`. Anything else must keep a rewrite from skipping splits.
    pub(super) fn passive(&mut self, matcher: &Matcher) -> Pattern {
        if self.rng.bool() { Pattern::Wildcard } else { self.leaf(matcher) }
    }

    /// `_ :: $rest & p :: #rest`, or with `#rest ++ q`: collections that have many elements in common.
    fn again(&mut self, matcher: &Matcher, size: usize, duties: Vec<Duty>) -> Option<Pattern> {
        let name = (self.may_bind(matcher) && matcher.has_values() && matcher.compares_with(matcher))
            .then(|| self.declare(Some(matcher)))?;
        let (part, value) = (Pattern::Variable(name), Pattern::Value(Expr::Variable(name)));
        let first = if self.one_in(3) { join(part, Pattern::Wildcard) } else { cons(Pattern::Wildcard, part) };
        let second = if duties.is_empty() && self.rng.bool() {
            cons(self.leaf(&matcher.parts[0]), value)
        } else {
            join(value, self.pattern(matcher, size / 2, duties))
        };
        Some(Pattern::And(vec![first, second]))
    }

    /// A pattern that says how many elements it can match.
    pub(super) fn short(&mut self, matcher: &Matcher) -> Pattern {
        match self.rng.u8(..10) {
            0 => Pattern::Or([(); 2].map(|()| self.local(|this| this.short(matcher)).0).into()),
            1 => Pattern::And(vec![self.short(matcher), self.leaf(matcher)]),
            2 => join(self.short(matcher), self.short(matcher)),
            choice => {
                let count = self.pick(&[0, 1, 1, 1, 2, 2, 2, 3]);
                let head = |_| if choice < 5 { Pattern::Wildcard } else { self.leaf(&matcher.parts[0]) };
                let heads = Vec::from_iter((0..count).map(head));
                let end = if self.one_in(5) { Pattern::Wildcard } else { nil() };
                heads.into_iter().rfold(end, |tail, head| cons(head, tail))
            }
        }
    }
}
