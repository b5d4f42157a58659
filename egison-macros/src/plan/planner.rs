//! What is known while a pattern is planned.

use std::collections::BTreeSet;

use proc_macro2::Span;

use super::passes::ascend::Run;
use super::scope::Scope;
use super::shortcuts::Hazards;
use super::{Item, Op, Reg, Role, Search, Step, Var};
use crate::syntax::function::Function;
use crate::syntax::{Loop, Pattern};

#[derive(Default)]
pub struct Planner<'a> {
    pub scope: Scope<'a>,
    pub hazards: Hazards,
    /// The innermost search, as far as it has been planned.
    pub(super) search: Search<'a>,
    /// Whether there is a `$xs[]` anywhere in the pattern.
    pub(super) has_sequences: bool,
    /// The names that the pattern and its guard read.
    pub(super) names_read: BTreeSet<String>,
    /// Every `$xs[]` so far.
    pub(super) appends: Vec<(Var, Span)>,
    pub(super) rounds: Vec<Round<'a>>,
    pub(super) distincts: Vec<Open<'a>>,
    /// The runs of the enclosing `distinct`s.
    pub(super) runs: Vec<Run<'a>>,
    /// The ids of the sequential patterns that a `@` may belong to, innermost last.
    pub(super) stages: Vec<usize>,
    /// How many constructors with paths enclose the pattern.
    pub(super) paths: usize,
    /// The functions that call each other, if one of them is being planned.
    pub(super) group: &'a [&'a Function],
}

/// A loop whose repeated part is being planned.
pub(super) struct Round<'a> {
    pub(super) written: &'a Loop,
    pub(super) id: usize,
    pub(super) routines: usize,
    /// A stand-in that counts the uses, after the loop, of the variables of its `then` part.
    pub(super) exports: Var,
}

/// A `distinct { p }` whose `p` is being planned.
pub(super) struct Open<'a> {
    pub(super) id: usize,
    pub(super) body: &'a Pattern,
    pub(super) routines: usize,
    /// How many sequential patterns enclose it.
    pub(super) stages: usize,
}

impl<'a> Planner<'a> {
    pub(super) fn op(&mut self, span: Span, op: Op<'a>) {
        self.search.items.push((span, Item::Op(op)));
    }

    pub(super) fn step(&mut self, span: Span, step: Step<'a>) {
        self.search.items.push((span, Item::Step(step)));
    }

    /// A register for a subject that is taken out of another.
    pub(super) fn derive(&mut self, from: Reg, role: Role) -> Reg {
        let reg = self.scope.reg();
        self.search.origins.insert(reg, (from, role));
        reg
    }

    pub(super) fn error(&mut self, span: Span, message: impl std::fmt::Display) {
        self.scope.errors.add(span, message);
    }
}
