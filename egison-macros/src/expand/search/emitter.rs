//! Writes a search as nested loops that can be resumed.
//!
//! A search is a block that gives a `Step`. With a subject it starts at the top. Without one it reads the number of
//! the loop at which it stopped, and skips to it.

use std::collections::BTreeMap;

use itertools::Itertools;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Lifetime;

use super::recursion::Recursion;
use super::storage::{Accesses, Frame, Home, Site};
use crate::expand::tokens::{at, number};
use crate::plan::{Code, Item, Op, Reg, Search, Step, Var, Variable};
use crate::syntax::Expr;

/// Who polls the outermost search.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Drive {
    /// The caller of a pattern function.
    #[default]
    Caller,
    Iterator,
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
    /// The names of the functions that call each other, if this is one of them.
    pub group: Vec<Ident>,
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

pub struct Emitter<'a> {
    pub(super) variables: &'a [Variable],
    pub(super) setting: &'a Setting,
    pub(super) recursion: Recursion,
    pub(super) site: Site,
    pub(super) frames: Vec<Frame>,
    /// The part of a recursive function's state that the arguments of its calls can see.
    pub(super) activation: Frame,
    /// The value patterns that are written twice, and so share a type.
    pub(super) witnesses: Vec<(&'a Expr, Ident)>,
    /// Those that have been declared so far.
    pub(super) sequences: Vec<Var>,
    /// The choice that gives each pick of a `::`.
    pub(super) choices: BTreeMap<Reg, Ident>,
    /// Whether the loop that is being written is deeper than `INLINE_DEPTH`.
    pub(super) is_deep: bool,
    accesses: Accesses,
    homes: BTreeMap<Reg, Home>,
    /// What has been set since the last loop.
    locals: Vec<(Reg, Span)>,
    names: usize,
    /// How many inner frames there have been.
    opened: usize,
}

impl<'a> Emitter<'a> {
    /// Runs `write` twice: first to learn where each value is used, then with each in its home.
    pub fn run<T>(variables: &'a [Variable], setting: &'a Setting, write: impl Fn(&mut Self) -> T) -> T {
        let new = |homes, recursion| Self {
            variables,
            setting,
            recursion,
            site: Site { frames: vec![0], routine: None },
            frames: vec![Frame::default()],
            activation: Frame::default(),
            witnesses: Vec::new(),
            sequences: Vec::new(),
            choices: BTreeMap::new(),
            is_deep: false,
            accesses: Accesses::default(),
            homes,
            locals: Vec::new(),
            names: 0,
            opened: 0,
        };
        let mut survey = new(BTreeMap::new(), Recursion::default());
        write(&mut survey);
        let mut emitter = new(survey.accesses.homes(), survey.recursion.surveyed());
        emitter.frames.resize_with(survey.frames.len(), Frame::default);
        emitter.declare_homes();
        write(&mut emitter)
    }

    fn declare_homes(&mut self) {
        for (&reg, &home) in &self.homes {
            let (frame, ty) = match home {
                Home::Slot(frame) => (&mut self.frames[frame], quote!(__egison::Slot<_>)),
                Home::Shared(frame) => (&mut self.frames[frame], quote!(__egison::Shared<_>)),
                Home::Activation => (&mut self.activation, quote!(__egison::Shared<_>)),
            };
            frame.add(slot(reg, Span::call_site()), ty);
        }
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
        &mut self.frames[self.site.frames[self.site.frames.len() - 1]]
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
        let code = self.nest(search, self.setting.drive == Drive::Iterator);
        let (witnesses, pattern) = (self.witnesses(), self.frames[0].pattern());
        let parts = self.frames[0].names.iter().filter(|_| self.setting.keeps_locals(search));
        let locals = quote!(#(let mut __spare = __egison::Spare::EMPTY; let #parts = __egison::Spare::or(&mut __spare, #parts, __cx);)*);
        (self.frames[0].ty(), quote!(#witnesses let #pattern = __state; #locals #code))
    }

    pub(super) fn witnesses(&self) -> TokenStream {
        self.witnesses.iter().map(|(_, name)| quote!(let #name = __egison::PhantomData;)).collect()
    }

    /// Writes a search on the subject `__start`.
    pub(super) fn search(&mut self, search: &Search<'a>) -> TokenStream {
        self.nest(search, false)
    }

    /// With `has_shortcut`, the search obeys `Cx::innermost_only`.
    fn nest(&mut self, search: &Search<'a>, has_shortcut: bool) -> TokenStream {
        let variables = self.variables;
        let is_needed =
            |item: &&(Span, Item<'a>)| !matches!(item.1, Item::Op(Op::Copy { to, .. }) if variables[to.0].uses == 0);
        let items = Vec::from_iter(search.items.iter().filter(is_needed));
        let exit = self.label("search");
        let steps = search.steps().count();
        let resume = (steps > 0).then(|| self.part("resume", quote!(__egison::usize), Span::call_site()));
        let root = self.define(search.root, Span::call_site());
        let mut fail = quote!(break #exit __egison::Step::No);
        let (mut code, mut loops, mut resume_at) = (TokenStream::new(), Vec::new(), TokenStream::new());
        for (index, (span, item)) in items.iter().enumerate() {
            self.is_deep = loops.len() >= INLINE_DEPTH;
            match item {
                Item::Op(op) => code.extend(self.op(op, *span, &fail)),
                Item::Step(step) => {
                    let (label, start) = (self.label("loop"), self.name("start", *span));
                    let (begin, declaration) = self.begin(step, &start, *span);
                    code.extend([begin, self.store_locals()]);
                    loops.push((declaration, code, label.clone()));
                    let (parts, poll) = self.poll(step, &start, index + 1 == items.len(), *span);
                    let poll = match step {
                        Step::Choice { .. } if has_shortcut && loops.len() == steps => {
                            quote!(__egison::Choice::poll_last(#start, __cx))
                        }
                        _ => poll,
                    };
                    let depth = number(loops.len());
                    // A constructor with one alternative needs no second look, which spares `next` a loop.
                    resume_at = match step {
                        Step::Choice { .. } if loops.len() > 1 && self.setting.drive != Drive::First => {
                            quote!(if __egison::Choice::is_spent(#start) { #resume_at } else { #depth })
                        }
                        _ => quote!(#depth),
                    };
                    code = quote! {
                        __go = 0;
                        let #parts = match #poll {
                            __egison::Ok(__parts) => __parts,
                            __egison::Err(__egison::Step::No) => break #label,
                            __egison::Err(_) => { *#resume = #depth; break #exit __egison::Step::Wait }
                        };
                    };
                    fail = quote!(continue #label);
                }
            }
        }
        code.extend(self.store_locals());
        let innermost = search.innermost_loop().filter(|_| has_shortcut);
        let leave = quote!(break #exit __egison::Step::Wait);
        let shortcut = has_shortcut.then(|| {
            let is_outside = innermost.map(number).map(|depth| quote!(&& *#resume < #depth));
            quote!(if __egison::Cx::innermost_only(__cx) #is_outside { #leave })
        });
        let Some(resume) = resume else {
            return quote!(#exit: {
                #shortcut
                let __egison::Some(#root) = __start else { break #exit __egison::Step::No };
                #code
                __egison::Step::Yes
            });
        };
        code.extend(quote!(*#resume = #resume_at; break #exit __egison::Step::Yes;));
        for (outer, (declaration, before, label)) in loops.into_iter().enumerate().rev() {
            let depth = number(outer);
            let entry = match outer {
                0 => quote!(if let __egison::Some(#root) = __start { #before } else { __go = *#resume; }),
                _ => quote!(if __go <= #depth { #before }),
            };
            let leave = (outer > 0).then_some(&leave);
            let after = (innermost == Some(outer + 1))
                .then(|| quote!(if __egison::Cx::innermost_only(__cx) { *#resume = #depth; #leave }));
            code = quote!(#declaration #entry #label: loop { #code } #after);
        }
        quote!(#exit: { #shortcut let mut __go = 0; #code __egison::Step::No })
    }

    fn label(&mut self, stem: &str) -> Lifetime {
        Lifetime { apostrophe: Span::call_site(), ident: self.name(stem, Span::call_site()) }
    }

    /// The local to set.
    pub(super) fn define(&mut self, reg: Reg, span: Span) -> Ident {
        self.define_elsewhere(reg);
        self.locals.push((reg, span));
        local(reg, span)
    }

    pub(super) fn define_elsewhere(&mut self, reg: Reg) {
        self.accesses.write(reg, &self.site);
    }

    pub(super) fn is_defined(&self, reg: Reg) -> bool {
        self.accesses.is_written(reg)
    }

    /// Moves the locals that later loops need to their homes. It comes last, so a failed test stores nothing.
    fn store_locals(&mut self) -> TokenStream {
        let store = |(reg, span)| {
            let (slot, local) = (slot(reg, Span::call_site()), local(reg, span));
            Some(match self.homes.get(&reg)? {
                Home::Slot(_) => quote!(__egison::Slot::set(#slot, #local);),
                _ => quote!(__egison::Shared::set(#slot, #local);),
            })
        };
        let stores = self.locals.iter().copied().filter_map(store).collect();
        self.locals.clear();
        stores
    }

    /// A reference to a value.
    pub(super) fn borrow(&mut self, reg: Reg, span: Span) -> TokenStream {
        if self.locals.iter().any(|&(local, _)| local == reg) {
            let local = local(reg, span);
            return quote_spanned!(at(span)=> &#local);
        }
        self.accesses.read(reg, &self.site);
        let slot = slot(reg, span);
        match self.homes.get(&reg) {
            Some(Home::Slot(_)) => quote_spanned!(at(span)=> __egison::Slot::get(#slot)),
            _ => quote_spanned!(at(span)=> &__egison::Shared::get(#slot)),
        }
    }

    /// A clone of a value.
    pub(super) fn copy(&mut self, reg: Reg, span: Span) -> TokenStream {
        let value = self.borrow(reg, span);
        quote_spanned!(at(span)=> __egison::copy(#value))
    }

    pub(super) fn sequence(&self, var: Var) -> Ident {
        format_ident!("__sequence{}", var.0)
    }

    /// Brings variables into scope under the user's names. A body gets its sequences as `Vec`s, and others as slices.
    pub(super) fn bring(&mut self, reads: &[Var], for_body: bool) -> TokenStream {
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
            code.extend(quote!(let #name = #value; let _ = &#name;));
        }
        code
    }

    pub(super) fn value_of(&mut self, var: Var) -> TokenStream {
        let (variable, sequence) = (&self.variables[var.0], self.sequence(var));
        if variable.is_sequence {
            quote!(__egison::Sequence::to_vec(#sequence))
        } else {
            self.copy(variable.reg, variable.name.span())
        }
    }

    /// A block that evaluates `with(expression)` where the expression's variables are in scope.
    pub(super) fn evaluate(&mut self, code: &Code<'a>, with: impl FnOnce(TokenStream) -> TokenStream) -> TokenStream {
        let (variables, value) = (self.bring(&code.reads, false), with(parenthesised(code.expr)));
        quote_spanned!(at(code.expr.span)=> { #variables #value })
    }
}

pub fn parenthesised(expr: &Expr) -> TokenStream {
    let tokens = &expr.tokens;
    quote_spanned!(at(expr.span)=> (#tokens))
}

fn local(reg: Reg, span: Span) -> Ident {
    format_ident!("__value{}", reg.0, span = at(span))
}

fn slot(reg: Reg, span: Span) -> Ident {
    format_ident!("__slot{}", reg.0, span = at(span))
}
