//! `[]`, `::` and `++`, often in the shapes that the macros rewrite.

use super::{Duty, Generator};
use crate::TUPLE;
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
    /// `#v ++ q`
    Prefix,
    /// `[p, q] ++ r`
    ShortLeft,
    /// `p ++ [q, r]`
    ShortRight,
    /// `[p, q]`, or `_ :: _ :: []`, which only counts.
    Short,
}

fn shapes(order: Order, container: Container) -> Vec<Shape> {
    use Shape::{Choosy, Cons, Join, Key, Prefix, Scan, Search, Short, ShortLeft, ShortRight};
    let favoured = match (order, container) {
        (Order::SortedList, _) => [Search; 7],
        (Order::List, _) => [Scan, Scan, Scan, Scan, Join, Search, ShortRight],
        (_, Container::BTreeSet | Container::BTreeMap) => [Key, Key, Key, Key, Key, Cons, Choosy],
        _ => [Cons, Cons, Choosy, Choosy, Choosy, Prefix, ShortLeft],
    };
    [&[Cons, Cons, Join, Prefix, ShortLeft, ShortRight, Short][..], &favoured].concat()
}

impl Generator {
    pub(super) fn collection(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let Kind::Collection(order, container) = matcher.kind else { return None };
        let (shape, element) = (self.pick(&shapes(order, container)), &matcher.parts[0]);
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
    fn passive(&mut self, matcher: &Matcher) -> Pattern {
        if self.rng.bool() { Pattern::Wildcard } else { self.leaf(matcher) }
    }

    fn key(&mut self, element: &Matcher) -> Pattern {
        if element.kind == Kind::Tuple && !self.one_in(5) {
            let parts = vec![self.leading_value(&element.parts[0]), self.pattern(&element.parts[1], 1, Vec::new())];
            return Pattern::Constructor(TUPLE, parts);
        }
        self.leading_value(element)
    }

    /// `#v`, alone or on either side of `&`.
    fn leading_value(&mut self, matcher: &Matcher) -> Pattern {
        let before = self.one_in(5).then(|| self.leaf(matcher));
        let value = self.value(matcher).map_or(Pattern::Wildcard, Pattern::Value);
        let after = self.one_in(5).then(|| self.leaf(matcher));
        match (before, after) {
            (None, None) => value,
            (before, after) => Pattern::And(before.into_iter().chain([value]).chain(after).collect()),
        }
    }

    /// A pattern that says how many elements it can match.
    fn short(&mut self, matcher: &Matcher) -> Pattern {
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
