//! Keeps track of the names, the state and the values of a search while it is written.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::labels::Labels;
use super::storage::{Access, Frame, Home, Recursion, Site};
use crate::expand::tokens::at;
use crate::plan::{Code, Key, Planner, Reg, Search, Step, Var, Variable};
use crate::syntax::Expr;

/// Who polls the outermost search.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Drive {
    /// The caller of a pattern function.
    #[default]
    Caller,
    Iterator,
    /// The threads of `par_match_all!`, each of which polls it once.
    Parallel,
    /// A match that wants one result, and so never resumes a depth-first search.
    First,
}

/// What the surrounding macro tells the emitter.
#[derive(Clone, Default)]
pub struct Setting {
    /// Whether this is a pattern function with no signature, whose subjects are all generic.
    pub generic: bool,
    pub drive: Drive,
    /// For each parameter, whether it stands in one place only.
    pub single_use: Vec<bool>,
    /// The names of the functions that call each other, if this is one of them, and the lengths of their tuples.
    pub group: Vec<(Ident, Option<usize>)>,
    /// The parts that `explain!` can follow, in its own pattern or in a pattern function.
    pub labels: Option<Labels>,
}

impl Setting {
    /// Whether each part of the state is a local, to be kept in registers. The state of a call is too large for that.
    pub fn keeps_locals(&self, search: &Search<'_>) -> bool {
        self.drive == Drive::First && !search.has_call()
    }
}

/// How many loops of one search are optimised together. The optimiser's time grows with the cube of their depth, so
/// deeper ones call the runtime out of line.
pub const INLINE_DEPTH: usize = 12;

#[derive(Default)]
pub struct Emitter<'a> {
    pub(super) variables: &'a [Variable],
    pub(super) setting: Setting,
    pub(super) recursion: Recursion,
    pub(super) site: Site,
    pub(super) frames: Vec<Frame>,
    /// The part of a recursive function's state that the arguments of its calls can see.
    pub(super) activation: Frame,
    /// The value patterns that are written twice, and so share a type.
    pub(super) witnesses: Vec<(&'a Expr, Ident)>,
    /// The sequences that have been declared so far.
    pub(super) sequences: Vec<Var>,
    /// The values that a choice has been offered, and may have compared: each with the choice and its path there.
    pub(super) offered: Vec<(&'a Expr, Ident, u32)>,
    /// The key that the plan has marked the next item as.
    pub(super) key: Option<Key>,
    /// The local for the only alternative of the choice that is being written, if it is likely to have no more.
    pub(super) only: Option<Ident>,
    /// Each choice, by the last of its parts.
    pub(super) choices: BTreeMap<Reg, Ident>,
    /// The subjects that are the rest after a `::`.
    pub(super) tails: Vec<Reg>,
    /// Whether the loop that is being written is deeper than `INLINE_DEPTH`.
    pub(super) is_deep: bool,
    accesses: BTreeMap<Reg, Access>,
    homes: BTreeMap<Reg, Home>,
    /// The values that are read in one place only, and so can be moved there.
    read_once: BTreeSet<Reg>,
    /// What has been set since the last loop.
    locals: Vec<(Reg, Span)>,
    names: usize,
    /// How many inner frames there have been.
    opened: usize,
}

impl<'a> Emitter<'a> {
    /// Runs `write` twice: first to learn where each value is used, then with each in its home.
    pub fn run<T>(variables: &'a [Variable], setting: &Setting, write: impl Fn(&mut Self) -> T) -> T {
        let new = || Self { variables, setting: setting.clone(), frames: vec![Frame::default()], ..Self::default() };
        let (mut first, mut emitter) = (new(), new());
        write(&mut first);
        emitter.recursion.shares_with = first.recursion.shares_with;
        emitter.frames.resize_with(first.frames.len(), Frame::default);
        for (reg, access) in first.accesses {
            emitter.read_once.extend((access.count == 1).then_some(reg));
            let Some(home) = access.home() else { continue };
            let (frame, ty) = match home {
                Home::Slot(frame) => (&mut emitter.frames[frame], quote!(__egison::Slot<_>)),
                Home::Shared(frame) => (&mut emitter.frames[frame], quote!(__egison::Shared<_>)),
                Home::Activation => (&mut emitter.activation, quote!(__egison::Shared<_>)),
            };
            frame.add(slot(reg, Span::call_site()), ty);
            emitter.homes.insert(reg, home);
        }
        write(&mut emitter)
    }

    /// What a closure does that runs a whole search.
    pub fn closure_body(planner: &'a Planner<'_>, search: &Search<'a>, setting: &Setting) -> TokenStream {
        let (_, code) = Self::run(&planner.scope.variables, setting, |emitter| emitter.outermost(search));
        // A closure that holds the mode is slower to check, and only an optimised build gains by it.
        let may_leave_line = search.all().any(|it| matches!(it.step(), Some(Step::Call { .. } | Step::Loop(_))));
        let mode = may_leave_line
            .then(|| quote!(#[cfg(not(debug_assertions))] let __mode = __cx.mode(&__start, __strategy, __state);));
        let (hazards, is_first) = (&planner.hazards, setting.drive == Drive::First);
        let every_way = (is_first && hazards.needs_every_way).then(|| quote!(let __cx = __cx.every_way();));
        let forgets =
            hazards.may_change_captures.then(|| quote!(let __cx = __cx.without(__egison::Shortcut::Remember);));
        quote!(#mode #every_way #forgets #code)
    }

    pub(super) fn name(&mut self, stem: &str, span: Span) -> Ident {
        self.names += 1;
        format_ident!("__{stem}{}", self.names, span = at(span))
    }

    /// Adds a part to the state of the innermost frame.
    pub(super) fn part(&mut self, stem: &str, ty: TokenStream, span: Span) -> Ident {
        let name = self.name(stem, span);
        self.frame().add(name.clone(), ty);
        name
    }

    pub(super) fn frame(&mut self) -> &mut Frame {
        &mut self.frames[self.site.frames.last().copied().unwrap_or(0)]
    }

    /// Writes code in a frame of its own.
    pub(super) fn framed<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> (T, Frame) {
        self.opened += 1;
        let id = self.opened;
        self.frames.resize_with(self.frames.len().max(id + 1), Frame::default);
        self.site.frames.push(id);
        let code = write(self);
        self.site.frames.pop();
        (code, std::mem::take(&mut self.frames[id]))
    }

    /// Writes the outermost search, and gives the type of `__state` with it.
    pub fn outermost(&mut self, search: &Search<'a>) -> (TokenStream, TokenStream) {
        let code = self.nest(search, true);
        let (witnesses, pattern) = (self.witnesses(), self.frames[0].pattern());
        let parts = Vec::from_iter(self.frames[0].names.iter().filter(|_| self.setting.keeps_locals(search)));
        // Only an optimised build gains by keeping each part in a local of its own.
        let spares = Vec::from_iter((0..parts.len()).map(|index| format_ident!("__spare{index}")));
        let locals = quote!(#(
            #[cfg(not(debug_assertions))] let mut #spares = __egison::Spare::EMPTY;
            #[cfg(not(debug_assertions))] let #parts = __egison::Spare::or(&mut #spares, #parts, __cx);
        )*);
        let ty = self.frames[0].ty();
        let annotation = (self.setting.drive != Drive::Caller).then(|| quote!(: &mut #ty));
        (ty, quote!(#witnesses let #pattern #annotation = __state; #locals #code))
    }

    pub(super) fn witnesses(&self) -> TokenStream {
        self.witnesses.iter().map(|(_, name)| quote!(let #name = __egison::core::marker::PhantomData;)).collect()
    }

    /// The local to set.
    pub(super) fn define(&mut self, reg: Reg, span: Span) -> Ident {
        self.define_elsewhere(reg);
        self.locals.push((reg, span));
        local(reg, span)
    }

    pub(super) fn define_all(&mut self, regs: &[Reg], span: Span) -> Vec<Ident> {
        regs.iter().map(|&reg| self.define(reg, span)).collect()
    }

    /// Notes that a value is set here, though not in a local.
    pub(super) fn define_elsewhere(&mut self, reg: Reg) {
        self.accesses.entry(reg).or_default().writes.push(self.site.clone());
    }

    pub(super) fn is_defined(&self, reg: Reg) -> bool {
        self.accesses.get(&reg).is_some_and(|access| !access.writes.is_empty())
    }

    pub(super) fn is_local(&self, reg: Reg) -> bool {
        self.locals.iter().any(|&(local, _)| local == reg)
    }

    /// Moves the locals that later loops need to their homes. It comes last, so a failed test stores nothing.
    pub(super) fn store_locals(&mut self) -> TokenStream {
        let store = |(reg, span)| {
            let (slot, local) = (slot(reg, Span::call_site()), local(reg, span));
            Some(match self.homes.get(&reg)? {
                Home::Slot(_) => quote!(#slot.set(#local);),
                _ => quote!(__egison::Shared::set(#slot, #local);),
            })
        };
        self.locals.drain(..).filter_map(store).collect()
    }

    /// Notes a use of a value. Gives its local if it has one here, and else its slot.
    fn read(&mut self, reg: Reg, span: Span) -> Result<Ident, Ident> {
        let (is_local, access) = (self.is_local(reg), self.accesses.entry(reg).or_default());
        access.count += 1;
        access.reads.extend((!is_local).then(|| self.site.clone()));
        if is_local { Ok(local(reg, span)) } else { Err(slot(reg, span)) }
    }

    /// A reference to a value.
    pub(super) fn borrow(&mut self, reg: Reg, span: Span) -> TokenStream {
        match (self.read(reg, span), self.homes.get(&reg)) {
            (Ok(local), _) => quote_spanned!(at(span)=> &#local),
            (Err(slot), Some(Home::Slot(_))) => quote_spanned!(at(span)=> __egison::Slot::get(#slot)),
            (Err(slot), _) => quote_spanned!(at(span)=> &__egison::Shared::get(#slot)),
        }
    }

    /// Whether [`borrow`](Self::borrow) refers to a copy, which lives only to the end of its statement.
    pub(super) fn borrows_copy(&self, reg: Reg) -> bool {
        !self.is_local(reg) && !matches!(self.homes.get(&reg), Some(Home::Slot(_)))
    }

    /// A value, which is cloned unless this is its only use.
    pub(super) fn copy(&mut self, reg: Reg, span: Span) -> TokenStream {
        match (self.read(reg, span), self.homes.get(&reg)) {
            (Ok(local), _) if self.read_once.contains(&reg) => quote!(#local),
            (Ok(local), _) => quote_spanned!(at(span)=> __egison::copy(&#local)),
            (Err(slot), Some(Home::Slot(_))) => quote_spanned!(at(span)=> __egison::Slot::copy(#slot)),
            (Err(slot), _) => quote_spanned!(at(span)=> __egison::Shared::get(#slot)),
        }
    }

    pub(super) fn sequence(&self, var: Var) -> Ident {
        format_ident!("__sequence{}", var.0)
    }

    /// Brings variables into scope under the user's names. A body gets its sequences as `Vec`s, and others as slices.
    pub(super) fn bring(&mut self, reads: &[Var], readers: &[&Expr], for_body: bool) -> TokenStream {
        let mut code = TokenStream::new();
        for &var in reads.iter().sorted().dedup() {
            let Variable { name, is_sequence, .. } = &self.variables[var.0];
            let value = if *is_sequence && !for_body {
                let (sequence, items) = (self.sequence(var), self.name("items", name.span()));
                code.extend(quote!(let #items = __egison::Sequence::items(#sequence);));
                quote!(&*#items)
            } else {
                self.value_of(var)
            };
            // The mention may have been a field's or a closure's own, which is no reason for a warning.
            let is_read =
                readers.iter().any(|expr| expr.is_arithmetic() && expr.every_mention().iter().any(|it| it.is_of(name)));
            let mention = (!is_read).then(|| quote!(let _ = &#name;));
            code.extend(quote!(let #name = #value; #mention));
        }
        code
    }

    pub(super) fn value_of(&mut self, var: Var) -> TokenStream {
        let (variable, sequence) = (&self.variables[var.0], self.sequence(var));
        match variable.is_sequence {
            true if self.setting.drive == Drive::First => quote!(__egison::Sequence::take(#sequence)),
            true => quote!(__egison::Sequence::to_vec(#sequence)),
            false => self.copy(variable.reg, variable.name.span()),
        }
    }

    /// A block that evaluates `with(expression)` where the expression's variables are in scope.
    pub(super) fn evaluate(&mut self, code: &Code<'a>, with: impl FnOnce(TokenStream) -> TokenStream) -> TokenStream {
        let (variables, value) = (self.bring(&code.reads, &[code.expr], false), with(parenthesised(code.expr)));
        quote_spanned!(at(code.expr.span)=> { #variables #value })
    }
}

pub fn parenthesised(expr: &Expr) -> TokenStream {
    let tokens = &expr.tokens;
    quote_spanned!(at(expr.span)=> (#tokens))
}

pub(super) fn local(reg: Reg, span: Span) -> Ident {
    format_ident!("__value{}", reg.0, span = at(span))
}

fn slot(reg: Reg, span: Span) -> Ident {
    format_ident!("__slot{}", reg.0, span = at(span))
}
