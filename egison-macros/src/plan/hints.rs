//! What a constructor is told about its patterns, so that its matcher can leave out alternatives that cannot match.

use syn::ext::IdentExt;

use super::Code;
use super::planner::Planner;
use crate::syntax::{Expr, Kind, Pattern};

/// How far below a constructor its shape reaches. A bound keeps the output linear in the pattern's size.
pub const SHAPE_DEPTH: usize = 3;

/// The runtime's `Node`, `Wild`, `Free`, `Val` and `Other`.
pub enum Shape<'a> {
    Node(String, Vec<Shape<'a>>),
    Wild,
    Free,
    /// The value, and whether it is the whole pattern.
    Value(Code<'a>, bool),
    Other,
}

impl Shape<'_> {
    pub fn has_value(&self) -> bool {
        matches!(self, Self::Value(..)) || matches!(self, Self::Node(_, parts) if parts.iter().any(Self::has_value))
    }
}

/// Whether values are passed up from inside `child`. Those of `p :: q :: r` are not, or each would be written thrice.
pub fn passes_values(parent: &str, child: &str) -> bool {
    child == "()" || (parent, child) == ("++", "::")
}

fn node_name(pattern: &Pattern) -> Option<String> {
    Some(match &pattern.kind {
        Kind::Cons(_) => "::".to_owned(),
        Kind::Join(_) => "++".to_owned(),
        Kind::Nil => "[]".to_owned(),
        Kind::Tuple(_) => "()".to_owned(),
        Kind::Constructor(name, _) => name.unraw().to_string(),
        _ => return None,
    })
}

impl<'a> Planner<'a> {
    pub(super) fn shape(&self, pattern: &'a Pattern) -> Shape<'a> {
        match &pattern.kind {
            // Named fields have no order, so only the general clause can serve them.
            Kind::Record { name, .. } | Kind::Elided { name: Some(name), .. } => {
                Shape::Node(name.unraw().to_string(), Vec::new())
            }
            _ => self.shape_below(pattern, pattern, 0, true),
        }
    }

    fn shape_below(&self, root: &'a Pattern, pattern: &'a Pattern, depth: usize, with_values: bool) -> Shape<'a> {
        match (&pattern.kind, node_name(pattern)) {
            (Kind::Wildcard, _) => Shape::Wild,
            (Kind::Variable(_), _) => Shape::Free,
            (_, Some(name)) if depth < SHAPE_DEPTH || pattern.children().is_empty() => {
                let below = |child: &'a Pattern| {
                    let passes = node_name(child).is_none_or(|child| passes_values(&name, &child))
                        || (depth == 0 && is_needle(pattern));
                    self.shape_below(root, child, depth + 1, with_values && passes)
                };
                let children = pattern.children().iter().map(below).collect();
                Shape::Node(name, children)
            }
            _ => {
                let early = |value: &'a Expr| {
                    Some(self.scope.peek(value)).filter(|code| with_values && self.is_early(root, code))
                };
                match leading(pattern).map(|it| &it.kind) {
                    Some(Kind::Value(value)) => early(value)
                        .map_or(Shape::Other, |code| Shape::Value(code, matches!(pattern.kind, Kind::Value(_)))),
                    Some(Kind::Range { low, .. }) if with_values && depth < SHAPE_DEPTH => {
                        let low = low.as_ref().and_then(early).map_or(Shape::Other, |code| Shape::Value(code, true));
                        Shape::Node("..".to_owned(), vec![low])
                    }
                    _ => Shape::Other,
                }
            }
        }
    }

    /// Whether the value is the same before `root` is matched as in its own place. A `...` to its left may append to
    /// any sequence.
    fn is_early(&self, root: &Pattern, value: &Code<'_>) -> bool {
        let reads_sequence = value.reads.iter().any(|&var| self.scope[var].is_sequence);
        // A named constructor may have no clause that does without the value.
        let is_changed = matches!(root.kind, Kind::Cons(_) | Kind::Join(_)) && self.hazards.changes(value.expr);
        let may_append = || root.before(value.expr).any(|node| matches!(node.kind, Kind::NextRound));
        !is_changed && root.knows_early(value.expr) && !(reads_sequence && may_append())
    }
}

/// Whether the pattern is `_ ++ #needle ++ q` or the like.
fn is_needle(pattern: &Pattern) -> bool {
    let Kind::Join(sides) = &pattern.kind else { return false };
    matches!(sides[0].kind, Kind::Wildcard | Kind::Variable(_))
        && matches!(&sides[1].kind, Kind::Join(inner) if leading(&inner[0]).is_some_and(|it| matches!(it.kind, Kind::Value(_))))
}

/// The first part of the pattern that could fail.
fn leading(pattern: &Pattern) -> Option<&Pattern> {
    match &pattern.kind {
        Kind::And(all) => all.iter().find(|it| !matches!(it.kind, Kind::Variable(_))),
        _ => Some(pattern),
    }
}
