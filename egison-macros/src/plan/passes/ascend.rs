//! Finds the `::` of a `distinct` that need not try every element.
//!
//! Where the last heads before `...` make the same tests, each order of the same elements reaches it alike, and the
//! ascending one is the first. In a `distinct loop`, moreover, no round takes an element below the last one's first.

use std::iter::zip;
use std::mem::discriminant;

use crate::syntax::{Expr, Kind, Pattern, same_hygiene, same_variable};

/// Some `::` in a row, which take ascending positions.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    /// That of its `distinct` or its loop.
    pub id: usize,
    /// The first `::`, and the tail of the last.
    pub start: &'a Pattern,
    pub end: &'a Pattern,
    pub length: usize,
    /// Whether nothing else is taken on the way to `...`.
    pub is_all: bool,
    /// Whether nothing else is taken but equals of its one head.
    pub is_copied: bool,
    /// Whether anything looks at what it leaves.
    pub needs_rest: bool,
}

/// The runs in the braces of `distinct { p } then q`.
pub fn runs(body: &Pattern, id: usize) -> impl Iterator<Item = Run<'_>> {
    let needs_rest = |end: &Pattern| may_repeat(body) || !end.children().iter().all(Pattern::is_wildcard);
    let long = runs_of_round(body, id, false).into_iter().filter(|run| run.length > 1);
    long.map(move |run| Run { needs_rest: needs_rest(run.end), ..run })
}

/// The runs in the braces of a `distinct loop`. If `then` `is_bounded`, a round has few elements to begin with.
pub fn runs_of_round(body: &Pattern, id: usize, is_bounded: bool) -> Vec<Run<'_>> {
    let (mut runs, mut pending) = (Vec::new(), vec![(body, true)]);
    while let Some((start, is_first)) = pending.pop() {
        pending.extend(start.children().iter().rev().filter(|_| start.is_connective()).map(|child| (child, is_first)));
        let (Kind::Cons(sides), true) = (&start.kind, start.goes_on()) else { continue };
        let ([head, tail], (heads, end)) = (&**sides, start.heads());
        let run = Run { id, start, end, length: heads.len(), is_all: is_first, is_copied: false, needs_rest: true };
        if is_even(start) {
            runs.push(run);
            continue;
        }
        let is_all = is_first && tail.takes_nothing();
        // A run has no shortcuts, and a look-up beats a scan that is only somewhat shorter.
        if tail.next_rounds().min > 0 && ((is_all && is_bounded) || !head.has(|it| matches!(it, Kind::Value(_)))) {
            let is_copied =
                is_first && end.is_dots() && heads.len() > 1 && heads[1..].iter().all(|it| is_copy(it, head));
            runs.push(Run { end: tail, length: 1, is_all, is_copied, ..run });
        }
        pending.push((tail, false));
    }
    runs
}

/// Whether the two are `#x` and `$x`.
fn is_copy(copy: &Pattern, head: &Pattern) -> bool {
    let (Kind::Value(value), Kind::Variable(name)) = (&copy.kind, &head.kind) else { return false };
    value.as_ident().is_some_and(|it| same_variable(&it, name))
}

/// Whether `p` can reach `...` twice with the same positions taken, once its runs ascend.
pub fn may_repeat(body: &Pattern) -> bool {
    match &body.kind {
        Kind::Join(sides) => !(is_free(&sides[0]) && sides[1].is_dots()),
        Kind::Cons(sides) if sides[1].is_dots() => !sides[0].has_one_result_at_most(),
        _ => !(is_even(body) && body.heads().0.into_iter().all(Pattern::has_one_result_at_most)),
    }
}

/// Whether it is `$a :: $b :: ...`, `Some($a) :: Some($b) :: ...` or the like: any head could take any other's element.
/// A value is left out, to keep its look-up.
fn is_even(chain: &Pattern) -> bool {
    let (heads, end) = chain.heads();
    let read = heads.iter().flat_map(|head| head.names_read()).collect();
    end.is_dots() && heads.iter().all(|head| are_alike(heads[0], head) && !head.binds_any(&read))
}

/// Whether two patterns make the same tests, whatever they bind.
fn are_alike(a: &Pattern, b: &Pattern) -> bool {
    let [a, b] = [a, b].map(|it| if let Kind::And(all) = &it.kind { &all[..] } else { std::slice::from_ref(it) });
    let [a, b] = [a, b].map(|all| Vec::from_iter(all.iter().filter(|it| !is_free(it))));
    a.len() == b.len() && zip(a, b).all(|(a, b)| is_same_test(a, b))
}

fn is_same_test(a: &Pattern, b: &Pattern) -> bool {
    use Kind::{Constructor, Not, Or, Predicate, Range, Record, Tuple};
    let is_same_kind = match (&a.kind, &b.kind) {
        (Constructor(a, _), Constructor(b, _)) => a.last == b.last,
        (Record { name: a, fields: x, .. }, Record { name: b, fields: y, .. }) => a.last == b.last && x == y,
        (Range { low: a, inclusive: x, .. }, Range { low: b, inclusive: y, .. }) => {
            (a.is_some(), x) == (b.is_some(), y)
        }
        (Predicate(_) | Tuple(_) | Or(_) | Not(_), _) => discriminant(&a.kind) == discriminant(&b.kind),
        _ => false,
    };
    let spelling = |pattern: &Pattern| Vec::from_iter(pattern.expressions().map(|expr| expr.tokens.to_string()));
    let mentions = |pattern: &Pattern| Vec::from_iter(pattern.expressions().flat_map(Expr::every_mention));
    is_same_kind
        && spelling(a) == spelling(b)
        && zip(mentions(a), mentions(b)).all(|(a, b)| same_hygiene(a.span, b.span))
        && a.children().len() == b.children().len()
        && zip(a.children(), b.children()).all(|(a, b)| are_alike(a, b))
}

/// Whether it has exactly one result on any subject, and evaluates nothing.
fn is_free(pattern: &Pattern) -> bool {
    pattern.nodes().all(|node| node.is_blank() || matches!(node.kind, Kind::And(_) | Kind::Tuple(_)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Pattern {
        super::super::tests::parsed(text).clauses.remove(0).pattern
    }

    fn found(text: &str, is_bounded: bool) -> Vec<(usize, bool)> {
        runs_of_round(&parse(text), 0, is_bounded).iter().map(|run| (run.length, run.is_all)).collect()
    }

    #[test]
    fn free_heads_just_before_the_dots_ascend() {
        assert_eq!(found("$a :: _ :: ($xs[], $b) :: ...", false), [(3, true)]);
        assert_eq!(found("Some($x) :: $a :: $b :: ...", false), [(1, false), (2, false)]);
        assert_eq!(found("$a :: $b :: ... | $a :: ...", false), [(2, true), (1, true)]);
        assert!(runs(&parse("$a :: $b :: (?f & ...)"), 0).next().is_none());
        assert!(runs(&parse("$a :: $b :: _"), 0).next().is_none());
    }

    #[test]
    fn so_do_heads_that_make_the_same_tests() {
        let lengths = |text| Vec::from_iter(runs(&parse(text), 0).map(|run| run.length));
        assert_eq!(lengths("Some($a & low..) :: Some($b & low..) :: Some(_ & low..) :: ..."), [3]);
        assert_eq!(lengths("($a & 1..) :: 1.. :: $b @ 1.. :: ..."), [3]);
        assert_eq!(lengths("($n & 1..) :: (..n) :: (..n) :: ..."), [2]);
        let reads_its_own = "($x[] & ?(f(x))) :: ($x[] & ?(f(x))) :: ...";
        for text in ["1.. :: ..1 :: ...", "?f :: ?g :: ...", "A(_) :: B(_) :: ...", reads_its_own] {
            assert!(lengths(text).is_empty(), "{text}");
        }
    }

    #[test]
    fn a_value_keeps_its_look_up_unless_few_elements_are_allowed() {
        assert_eq!(found("1 :: ...", false), []);
        assert_eq!(found("1 :: ...", true), [(1, true)]);
        assert_eq!(found("$x :: #x :: ...", true), [(1, false)]);
    }

    #[test]
    fn a_test_of_the_rest_is_not_narrowed() {
        assert_eq!(found("$x :: (!(#x :: _) & ...)", true), [(1, true)]);
        assert_eq!(found("($a :: _) & f(...)", true), []);
        assert_eq!(found("$x :: ([] | ...)", true), []);
    }

    #[test]
    fn only_what_can_repeat_needs_a_memory() {
        for text in ["$a :: $b :: ...", "$part ++ ...", "(1.. & $x) :: ...", "?f :: ?f :: ..."] {
            assert!(!may_repeat(&parse(text)), "{text}");
        }
        for text in ["$x :: #x :: ...", "(1 | 1) :: ...", "Pair($a, _) :: ...", "_ :: ... | _ :: ...", "f(...)"] {
            assert!(may_repeat(&parse(text)), "{text}");
        }
    }
}
