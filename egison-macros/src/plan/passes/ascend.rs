//! Finds the `::` of a `distinct` that need not try every element.
//!
//! Where the last heads before `...` match anything, each order of the same elements reaches it alike, and the
//! ascending one is the first. In a `distinct loop`, moreover, no round takes an element below the last one's first.

use crate::syntax::{Kind, Pattern};

/// Some `::` in a row, which take ascending positions.
pub struct Run<'a> {
    /// The first `::`, and the tail of the last.
    pub start: &'a Pattern,
    pub end: &'a Pattern,
    pub length: usize,
    /// Whether nothing else is taken on the way to `...`.
    pub is_all: bool,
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
            if let Some((length, end)) = free_chain(pattern) {
                return runs.push(Run { start: pattern, end, length, is_all: is_first });
            }
            let is_all = is_first && takes_nothing(&sides[1]);
            // A run has no shortcuts, and a look-up beats a scan that is only somewhat shorter.
            if always_goes_on(&sides[1]) && ((is_all && is_bounded) || !has_value(&sides[0])) {
                runs.push(Run { start: pattern, end: &sides[1], length: 1, is_all });
            }
            collect(&sides[1], false, is_bounded, runs);
        }
        Kind::And(_) | Kind::Or(_) | Kind::Let { .. } | Kind::Once(_) => {
            pattern.children().iter().for_each(|child| collect(child, is_first, is_bounded, runs));
        }
        _ => {}
    }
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
        _ => free_chain(body).is_none(),
    }
}

/// The length and the `...` of `$a :: $b :: ...` and the like.
fn free_chain(pattern: &Pattern) -> Option<(usize, &Pattern)> {
    match &pattern.kind {
        Kind::Cons(sides) if is_free(&sides[0]) => free_chain(&sides[1]).map(|(length, end)| (length + 1, end)),
        _ => pattern.is_dots().then_some((0, pattern)),
    }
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
        for text in ["$a :: $b :: ...", "$part ++ ...", "(1.. & $x) :: ..."] {
            assert!(!may_repeat(&parse(text)), "{text}");
        }
        for text in ["$x :: #x :: ...", "(1 | 1) :: ...", "Pair($a, _) :: ...", "_ :: ... | _ :: ...", "f(...)"] {
            assert!(may_repeat(&parse(text)), "{text}");
        }
    }
}
