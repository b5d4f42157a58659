//! Writes a search as nested loops that can be resumed.
//!
//! A search is a block that gives a `Step`. With a subject it starts at the top. Without one it reads the number of
//! the loop at which it stopped, and skips to it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Lifetime;

use super::emitter::{Drive, Emitter, INLINE_DEPTH};
use crate::expand::tokens::number;
use crate::plan::{Item, Op, Search, Step};

/// The ways out of the loops of one search.
pub(super) struct Exits {
    /// The label of the search, unless it is all that its closure does.
    search: Option<Lifetime>,
    /// Keeps the number of the loop at which to go on, if there are several.
    resume: Option<Ident>,
    loops: Vec<OpenLoop>,
}

/// A loop that is being written.
struct OpenLoop {
    label: Option<Lifetime>,
    /// If its types may say that it has one turn only: the label of a block round the turn, and that condition. It is
    /// then no loop to the optimiser, which does much better with straight code.
    single: Option<(Lifetime, TokenStream)>,
}

impl Exits {
    /// Goes on with the loop of this number, from 1. At zero, ends the search.
    pub(super) fn retreat(&self, depth: usize) -> TokenStream {
        match depth.checked_sub(1).map(|index| &self.loops[index]) {
            Some(OpenLoop { single: Some((turn, _)), .. }) => quote!(break #turn),
            Some(OpenLoop { label, .. }) => quote!(continue #label),
            None => self.answer(&quote!(__egison::Step::No)),
        }
    }

    fn answer(&self, step: &TokenStream) -> TokenStream {
        self.search.as_ref().map_or_else(|| quote!(return #step), |search| quote!(break #search #step))
    }

    fn enclose(&self, code: TokenStream) -> TokenStream {
        self.search.as_ref().map_or_else(|| code.clone(), |search| quote!(#search: { #code }))
    }

    /// Goes on with the nearest loop.
    pub(super) fn fail(&self) -> TokenStream {
        self.retreat(self.loops.len())
    }

    /// Leaves the search with `Wait` or `Yes`, to be resumed at a loop.
    fn leave(&self, is_found: bool, depth: &TokenStream) -> TokenStream {
        self.answer(&match (&self.resume, is_found) {
            (Some(resume), true) => quote!(#resume.found(#depth)),
            (Some(resume), false) => quote!(#resume.wait(#depth)),
            (None, true) => quote!(__egison::Step::Yes),
            (None, false) => quote!(__egison::Step::Wait),
        })
    }
}

impl<'a> Emitter<'a> {
    /// Writes a search on the subject `__start`.
    pub(super) fn search(&mut self, search: &Search<'a>) -> TokenStream {
        self.nest(search, false)
    }

    /// The outermost search of an iterator obeys `Cx::innermost_only`.
    pub(super) fn nest(&mut self, search: &Search<'a>, is_outermost: bool) -> TokenStream {
        let is_iterator = is_outermost && self.setting.drive == Drive::Iterator;
        let label = (!is_outermost || self.setting.drive == Drive::Caller).then(|| self.label("search"));
        let steps = search.steps().count();
        let resume = (steps > 1).then(|| self.part("resume", quote!(__egison::Resume), Span::call_site()));
        let mut exits = Exits { search: label, resume, loops: Vec::new() };
        let innermost = search.innermost_loop().filter(|_| is_iterator);
        let root = self.define(search.root, Span::call_site());
        let (mut code, mut outer, mut resume_at) =
            (self.before_search(search).unwrap_or_default(), Vec::new(), TokenStream::new());
        for (index, (span, item)) in search.items.iter().enumerate() {
            self.is_deep = outer.len() >= INLINE_DEPTH;
            let step = match item {
                Item::Op(op) => {
                    code.extend(self.op(op, *span, &exits));
                    code.extend(self.after_binding(op));
                    continue;
                }
                Item::Step(step) => step,
            };
            let (depth, is_last) = (outer.len() + 1, index + 1 == search.items.len());
            let is_choice = matches!(step, Step::Choice { .. });
            let name = self.name(if is_choice { "choice" } else { "start" }, *span);
            self.only = (search.is_likely_single(step) && !self.is_deep).then(|| format_ident!("{name}_only"));
            let (begin, stores) = (self.begin_watched(step, &name, *span), self.store_locals());
            let is_shielded = matches!(search.items[..index].last(), Some((_, Item::Op(Op::Shield))));
            let (inner, shielded) = ((!is_last).then(|| quote!(.inner())), is_shielded.then(|| quote!(.shielded())));
            let context = (!is_last || is_shielded).then(|| quote!(let __cx = __cx #inner #shielded;));
            if steps == 1 && is_last && !is_choice {
                // The step's answer is the search's, so it needs no loop.
                let poll = self.poll(step, &name, *span);
                let label = exits.search.iter().filter(|_| search.items.len() > 1);
                let start = quote! {
                    if let __egison::Some(#root) = __start {
                        #code let #name = #begin; #stores #name
                    } else { __egison::None }
                };
                return quote!(#(#label:)* { let __start = #start; #context #poll });
            }
            // The tuple keeps clippy from asking the user to turn `let mut` and `if` into one expression.
            let declaration = if is_choice { self.only.as_ref() } else { Some(&name) };
            let declaration = declaration.map(|name| quote!(let (mut #name,) = (__egison::None,);));
            let parts = if let Step::Choice { to, .. } = step { &to[..] } else { &[] };
            let seeker = self.begin_seeking(&name, parts, search);
            code.extend(if is_choice { quote!(#begin #seeker #stores) } else { quote!(#name = #begin; #stores) });
            outer.push((declaration, code));
            let is_named = search.items.iter().any(|(_, item)| item.retreat() == Some(depth));
            let single = self.single_turn(step, &name).map(|holds| (self.label("turn"), holds));
            let label = (single.is_some() || (depth < steps && is_named)).then(|| self.label("loop"));
            let end = quote!(break #label);
            exits.loops.push(OpenLoop { label, single });
            let (is_outer, number) = (is_iterator && innermost.is_none_or(|it| depth < it), number(depth));
            let wait = exits.leave(false, &quote!(#number));
            code = if steps > 1 { quote!(__go = 0;) } else { TokenStream::new() };
            code.extend(if is_choice {
                self.choices.extend(parts.last().map(|&last| (last, name.clone())));
                let parts = self.define_all(parts, *span);
                let parts = if let [only] = &parts[..] { quote!(#only) } else { quote!((#(#parts),*)) };
                let poll = self.poll_choice(&name, is_outer, is_iterator && depth == steps);
                let (descend, poll) = (self.descend(&name, step), self.answered(step, poll));
                quote! {
                    #descend
                    let #parts = match #poll {
                        __egison::Next(__parts) => __parts, __egison::Spent => #end, _ => #wait
                    };
                }
            } else {
                let poll = self.poll(step, &name, *span);
                let pause = is_outer.then(|| quote!(if __cx.innermost_only() { #wait }));
                quote! {
                    #pause match { let __start = __egison::Option::take(&mut #name); #context #poll } {
                        __egison::Step::Yes => {} __egison::Step::No => #end, _ => #wait
                    }
                }
            });
            // A constructor with one alternative needs no second look, which spares `next` a loop.
            let may_pass = innermost.is_some_and(|innermost| depth > innermost);
            resume_at =
                if may_pass { quote!(if #name.is_spent() { #resume_at } else { #number }) } else { quote!(#number) };
        }
        code.extend(self.store_locals());
        if steps == 0 {
            let fail = exits.fail();
            let start = quote!(let __egison::Some(#root) = __start else { #fail };);
            return exits.enclose(quote!(#start #code __egison::Step::Yes));
        }
        code.extend(exits.leave(true, &resume_at));
        for (depth, (declaration, before)) in outer.into_iter().enumerate().rev() {
            let OpenLoop { label, single } = &exits.loops[depth];
            let (passed, start) = (number(depth), quote!(if let __egison::Some(#root) = __start { #before }));
            let entry = match &exits.resume {
                _ if depth > 0 => quote!(if __go <= #passed { #before }),
                Some(resume) => quote!(let mut __go = #resume.at(&__start); #start),
                None => start,
            };
            // The innermost turn ends with a result, unless a test leaves it.
            let is_left = |turn: &Lifetime| depth + 1 < steps || code.to_string().contains(&turn.to_string());
            if let Some((turn, holds)) = single.as_ref().filter(|(turn, _)| is_left(turn)) {
                code = quote!(#turn: { #code } if #holds { break; });
            }
            let label = label.iter();
            code = quote!(#declaration #entry #(#label:)* loop { #code });
        }
        exits.enclose(quote!(#code __egison::Step::No))
    }

    /// The condition on which a step has nothing to give or to undo after its first turn. `explain!` counts every turn.
    fn single_turn(&self, step: &Step<'a>, name: &Ident) -> Option<TokenStream> {
        let holds = match step {
            Step::Choice { .. } if self.only.is_some() => quote!(#name.has_one_way()),
            Step::Not(..) | Step::Once(_, _, false) => quote!(true),
            Step::Parameter(..) if self.setting.group.is_empty() => {
                let state = super::steps::argument(name);
                return Some(quote!(__egison::function::is_empty(#state)));
            }
            _ => return None,
        };
        let unexplained = self.switch().into_iter();
        Some(quote!(#(!#unexplained &&)* #holds))
    }

    fn label(&mut self, stem: &str) -> Lifetime {
        Lifetime { apostrophe: Span::call_site(), ident: self.name(stem, Span::call_site()) }
    }
}
