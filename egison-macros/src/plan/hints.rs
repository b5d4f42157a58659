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
        Kind::Constructor(name, _) => name.last.unraw().to_string(),
        _ => return None,
    })
}

impl<'a> Planner<'a> {
    pub(super) fn shape(&self, pattern: &'a Pattern) -> Shape<'a> {
        // Named fields have no order, so only the general clause can serve them.
        match pattern.name().filter(|_| !matches!(pattern.kind, Kind::Constructor(..))) {
            Some(name) => Shape::Node(name.last.unraw().to_string(), Vec::new()),
            None => self.shape_below(pattern, pattern, 0, true),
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
            _ => match leading(pattern).filter(|_| with_values).map(|it| &it.kind) {
                Some(Kind::Value(value)) => self.early(root, value, matches!(pattern.kind, Kind::Value(_))),
                Some(Kind::Range { low, .. }) if depth < SHAPE_DEPTH => {
                    let low = low.as_ref().map_or(Shape::Other, |low| self.early(root, low, true));
                    Shape::Node("..".to_owned(), vec![low])
                }
                _ => Shape::Other,
            },
        }
    }

    /// The shape of a value, which is offered if it is the same before `root` is matched as in its own place. A `...`
    /// to its left may append to any sequence.
    fn early(&self, root: &Pattern, value: &'a Expr, is_whole: bool) -> Shape<'a> {
        let code = self.scope.peek(value);
        let reads_sequence = code.reads.iter().any(|&var| self.scope[var].is_sequence);
        let may_grow = reads_sequence && root.before(value).any(|node| matches!(node.kind, Kind::NextRound));
        // A named constructor may have no clause that does without the value.
        let is_changed = root.sides().is_some() && self.hazards.changes(value);
        if !is_changed && !may_grow && root.knows_early(value) { Shape::Value(code, is_whole) } else { Shape::Other }
    }
}

/// Whether the pattern is `_ ++ #needle ++ q` or the like.
fn is_needle(pattern: &Pattern) -> bool {
    let Kind::Join(sides) = &pattern.kind else { return false };
    let is_value = |it: &Pattern| matches!(it.kind, Kind::Value(_));
    let has_needle = matches!(&sides[1].kind, Kind::Join(inner) if leading(&inner[0]).is_some_and(is_value));
    has_needle && matches!(sides[0].kind, Kind::Wildcard | Kind::Variable(_))
}

/// The first part of the pattern that could fail.
fn leading(pattern: &Pattern) -> Option<&Pattern> {
    match &pattern.kind {
        Kind::And(all) => all.iter().find(|it| !matches!(it.kind, Kind::Variable(_))),
        _ => Some(pattern),
    }
}
