//! What is known while a pattern is planned.

use std::collections::BTreeSet;

use proc_macro2::Span;

use super::passes::ascend::Run;
use super::passes::dead_ends::Point;
use super::scope::Scope;
use super::{Item, Var};
use crate::syntax::Pattern;
use crate::syntax::function::Function;

pub(super) type Items<'a> = Vec<(Span, Item<'a>)>;

/// A loop whose repeated part is being planned.
pub(super) struct Round<'a> {
    pub(super) parts: &'a [Pattern; 2],
    pub(super) id: usize,
    pub(super) is_distinct: bool,
    pub(super) routines: usize,
    /// A stand-in that counts the uses, after the loop, of the variables of its `then` part.
    pub(super) exports: Var,
    /// How many `...` have been met.
    pub(super) nexts: usize,
}

#[derive(Default)]
pub struct Planner<'a> {
    pub scope: Scope<'a>,
    /// Whether the last search that was planned may see a capture change while it runs.
    pub may_change_captures: bool,
    /// Whether there is a `$xs[]` anywhere in the pattern.
    pub(super) has_sequences: bool,
    /// The names that the pattern and its guard read.
    pub(super) names_read: BTreeSet<String>,
    /// The variables outside the pattern that the clause changes between its results.
    pub(super) changed: Vec<String>,
    /// Every `$xs[]` so far.
    pub(super) appends: Vec<(Var, Span)>,
    pub(super) rounds: Vec<Round<'a>>,
    /// The ids of the sequential patterns that a `@` may belong to, innermost last.
    pub(super) stages: Vec<usize>,
    /// How many constructors with paths enclose the pattern.
    pub(super) paths: usize,
    pub(super) distincts: Vec<Open<'a>>,
    pub(super) runs: Vec<Pending<'a>>,
    /// The tails that remember their failures, each with its id.
    pub(super) points: Vec<(usize, Point<'a>)>,
    /// The tail that is about to be planned, whose chain has been looked at already.
    pub(super) tail: Option<&'a Pattern>,
    /// The functions that call each other, if one of them is being planned.
    pub(super) group: &'a [&'a Function],
}

/// A `distinct { p }` whose `p` is being planned.
pub(super) struct Open<'a> {
    pub(super) id: usize,
    pub(super) body: &'a Pattern,
    pub(super) may_repeat: bool,
    pub(super) routines: usize,
    /// How many sequential patterns enclose it.
    pub(super) stages: usize,
}

/// A run that is yet to be planned, and whose it is.
pub(super) struct Pending<'a> {
    pub(super) run: Run<'a>,
    pub(super) id: usize,
    pub(super) is_in_round: bool,
    pub(super) needs_rest: bool,
}
