//! Finds the `::` of a `distinct` that need not try every element.
//!
//! Where the last heads before `...` make the same tests, each order of the same elements reaches it alike, and the
//! ascending one is the first. In a `distinct loop`, moreover, no round takes an element below the last one's first.

use std::iter::zip;
use std::mem::discriminant;

use syn::ext::IdentExt;

use crate::syntax::{Expr, Kind, Pattern, same_hygiene};

/// Some `::` in a row, which take ascending positions.
pub struct Run<'a> {
    /// The first `::`, and the tail of the last.
    pub start: &'a Pattern,
    pub end: &'a Pattern,
    pub length: usize,
    /// Whether nothing else is taken on the way to `...`.
    pub is_all: bool,
    /// Whether nothing else is taken but equals of its one head.
    pub is_copied: bool,
}

/// The runs in the braces of `distinct { p } then q`.
pub fn runs(body: &Pattern) -> Vec<Run<'_>> {
    runs_of_round(body, false).into_iter().filter(|run| run.length > 1).collect()
}

/// The runs in the braces of a `distinct loop`. If `then` `is_bounded`, a round has few elements to begin with.
pub fn runs_of_round(body: &Pattern, is_bounded: bool) -> Vec<Run<'_>> {
    let mut runs = Vec::new();
    collect(body, true, is_bounded, &mut runs);
    runs
}

fn collect<'a>(pattern: &'a Pattern, is_first: bool, is_bounded: bool, runs: &mut Vec<Run<'a>>) {
    match &pattern.kind {
        Kind::Cons(sides) if pattern.goes_on() => {
            if let Some((heads, end)) = even_chain(pattern) {
                return runs.push(Run { start: pattern, end, length: heads.len(), is_all: is_first, is_copied: false });
            }
            let is_all = is_first && takes_nothing(&sides[1]);
            // A run has no shortcuts, and a look-up beats a scan that is only somewhat shorter.
            if always_goes_on(&sides[1]) && ((is_all && is_bounded) || !has_value(&sides[0])) {
                runs.push(Run {
                    start: pattern,
                    end: &sides[1],
                    length: 1,
                    is_all,
                    is_copied: is_first && takes_copies(&sides[0], &sides[1]),
                });
            }
            collect(&sides[1], false, is_bounded, runs);
        }
        Kind::And(_) | Kind::Or(_) | Kind::Let { .. } | Kind::Once(_) => {
            pattern.children().iter().for_each(|child| collect(child, is_first, is_bounded, runs));
        }
        _ => {}
    }
}

/// Whether the head is `$x`, and the tail `#x :: #x :: ...` or the like.
fn takes_copies(head: &Pattern, tail: &Pattern) -> bool {
    let (Kind::Variable(name), Kind::Cons(sides)) = (&head.kind, &tail.kind) else { return false };
    let is_same = |value: &Expr| value.as_ident().is_some_and(|it| it == *name && same_hygiene(it.span(), name.span()));
    matches!(&sides[0].kind, Kind::Value(value) if is_same(value))
        && (sides[1].is_dots() || takes_copies(head, &sides[1]))
}

/// Whether every result passes a `...`, if functions match their arguments.
pub fn always_goes_on(pattern: &Pattern) -> bool {
    match &pattern.kind {
        Kind::NextRound => true,
        Kind::Not(_) => false,
        Kind::Or(branches) => branches.iter().all(always_goes_on),
        Kind::Loop(repeat) => repeat.parts.iter().all(always_goes_on),
        _ => pattern.children().iter().any(always_goes_on),
    }
}

/// Whether `p` can reach `...` twice with the same positions taken, once its runs ascend.
pub fn may_repeat(body: &Pattern) -> bool {
    match &body.kind {
        Kind::Join(sides) => !(is_free(&sides[0]) && sides[1].is_dots()),
        Kind::Cons(sides) if sides[1].is_dots() => !has_one_result_at_most(&sides[0]),
        _ => even_chain(body).is_none_or(|(heads, _)| !heads.into_iter().all(has_one_result_at_most)),
    }
}

/// The heads and the `...` of `$a :: $b :: ...`, `Some($a) :: Some($b) :: ...` and the like: any head could take any
/// other's element. A value is left out, to keep its look-up.
fn even_chain(pattern: &Pattern) -> Option<(Vec<&Pattern>, &Pattern)> {
    let (mut heads, mut end) = (Vec::new(), pattern);
    while let Kind::Cons(sides) = &end.kind {
        heads.push(&sides[0]);
        end = &sides[1];
    }
    let nodes = || heads.iter().flat_map(|head| head.nodes());
    let is_bound_here = |name: &String| {
        nodes().any(|node| matches!(&node.kind, Kind::Variable(own) | Kind::Append(own) if own.unraw() == name))
    };
    let is_even = end.is_dots()
        && heads.iter().all(|head| are_alike(heads[0], head))
        && !nodes().flat_map(Pattern::expressions).any(|expr| expr.mentions().keys().any(is_bound_here));
    is_even.then_some((heads, end))
}

/// Whether two patterns make the same tests, whatever they bind.
fn are_alike(a: &Pattern, b: &Pattern) -> bool {
    let is_same_test = match (&a.kind, &b.kind) {
        _ if is_free(a) && is_free(b) => return true,
        (Kind::Constructor(a, _), Kind::Constructor(b, _)) => a.last == b.last,
        (Kind::Record { name: a, fields: ours, .. }, Kind::Record { name: b, fields: theirs, .. }) => {
            a.last == b.last && ours == theirs
        }
        (Kind::Range { low: a, inclusive: ours, .. }, Kind::Range { low: b, inclusive: theirs, .. }) => {
            a.is_some() == b.is_some() && ours == theirs
        }
        (Kind::Predicate(_) | Kind::Tuple(_) | Kind::And(_) | Kind::Or(_) | Kind::Not(_), _) => {
            discriminant(&a.kind) == discriminant(&b.kind)
        }
        _ => false,
    };
    let spelling = |pattern: &Pattern| Vec::from_iter(pattern.expressions().map(|expr| expr.tokens.to_string()));
    let mentions = |pattern: &Pattern| Vec::from_iter(pattern.expressions().flat_map(Expr::every_mention));
    is_same_test
        && spelling(a) == spelling(b)
        && zip(mentions(a), mentions(b)).all(|(a, b)| same_hygiene(a.span, b.span))
        && a.children().len() == b.children().len()
        && zip(a.children(), b.children()).all(|(a, b)| are_alike(a, b))
}

/// Whether it has exactly one result on any subject, and evaluates nothing.
fn is_free(pattern: &Pattern) -> bool {
    pattern.nodes().all(|node| {
        matches!(node.kind, Kind::Wildcard | Kind::Variable(_) | Kind::Append(_) | Kind::And(_) | Kind::Tuple(_))
    })
}

fn has_one_result_at_most(pattern: &Pattern) -> bool {
    match &pattern.kind {
        Kind::Value(_) | Kind::Range { .. } | Kind::Predicate(_) | Kind::Nil | Kind::Not(_) | Kind::Once(_) => true,
        Kind::And(parts) | Kind::Tuple(parts) => parts.iter().all(has_one_result_at_most),
        _ => is_free(pattern),
    }
}

fn has_value(head: &Pattern) -> bool {
    head.nodes().any(|node| matches!(node.kind, Kind::Value(_)))
}

/// Whether every `...` in it gets its whole subject.
fn takes_nothing(pattern: &Pattern) -> bool {
    match &pattern.kind {
        Kind::And(_) | Kind::Or(_) | Kind::Let { .. } | Kind::Once(_) => pattern.children().iter().all(takes_nothing),
        _ => pattern.is_dots() || !pattern.goes_on(),
    }
}

#[cfg(test)]
mod tests {
    use proc_macro2::{Span, TokenStream};

    use super::*;
    use crate::errors::Errors;
    use crate::syntax::{Cursor, pattern};

    fn parse(text: &str) -> Pattern {
        let tokens = Vec::from_iter(text.parse::<TokenStream>().unwrap());
        pattern::parse(Cursor::new(&tokens, Span::call_site()), &[], &mut Errors::default()).unwrap()
    }

    fn found(text: &str, is_bounded: bool) -> Vec<(usize, bool)> {
        runs_of_round(&parse(text), is_bounded).iter().map(|run| (run.length, run.is_all)).collect()
    }

    #[test]
    fn free_heads_just_before_the_dots_ascend() {
        assert_eq!(found("$a :: _ :: ($xs[], $b) :: ...", false), [(3, true)]);
        assert_eq!(found("Some($x) :: $a :: $b :: ...", false), [(1, false), (2, false)]);
        assert_eq!(found("$a :: $b :: ... | $a :: ...", false), [(2, true), (1, true)]);
        assert!(runs(&parse("$a :: $b :: (?f & ...)")).is_empty());
        assert!(runs(&parse("$a :: $b :: _")).is_empty());
    }

    #[test]
    fn so_do_heads_that_make_the_same_tests() {
        let lengths = |text| Vec::from_iter(runs(&parse(text)).iter().map(|run| run.length));
        assert_eq!(lengths("Some($a & low..) :: Some($b & low..) :: Some(_ & low..) :: ..."), [3]);
        assert_eq!(lengths("($n & 1..) :: (..n) :: (..n) :: ..."), [2]);
        for text in [
            "1.. :: ..1 :: ...",
            "?f :: ?g :: ...",
            "A(_) :: B(_) :: ...",
            "($x[] & ?(f(x))) :: ($x[] & ?(f(x))) :: ...",
        ] {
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
