//! Writes the calls through which `explain!` follows a search. A part with no label gets none.
//!
//! In a pattern function they depend on the constant `__EXPLAINED`, and only borrow what is at hand, so that any other
//! caller runs the same code as without them.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::emitter::{Drive, Emitter, local};
use crate::plan::{Code, Constructor, Lengths, Op, Reg, Search, Step};

impl<'a> Emitter<'a> {
    /// Whether this is the pattern of `explain!` itself.
    pub(super) fn is_explained(&self) -> bool {
        self.setting.drive != Drive::Caller && self.setting.labels.is_some()
    }

    /// The constant that switches the hooks on, here and in the functions that are called.
    pub(super) fn switch(&self) -> Option<TokenStream> {
        self.setting.labels.as_ref().map(|_| if self.is_explained() { quote!(true) } else { quote!(__EXPLAINED) })
    }

    fn label_of<T>(&self, item: &T) -> Option<(String, TokenStream)> {
        self.setting.labels.as_ref()?.of(item).cloned().zip(self.switch())
    }

    fn if_on(&self, hooks: TokenStream) -> TokenStream {
        if self.is_explained() { hooks } else { quote!(if __EXPLAINED { #hooks }) }
    }

    /// Shows a subject that the part itself borrows, by a `method` of the runtime's `Shown` with its flag.
    fn show(&mut self, subject: Reg, method: &str, flag: bool) -> Option<TokenStream> {
        let subject = (!self.setting.generic).then(|| self.borrow(subject, Span::call_site()))?;
        let method = format_ident!("__egison_{method}");
        Some(quote!(__cx.show(#subject).#method(#flag);))
    }

    /// A function leaves this out, to stay small.
    fn found(&mut self, subject: Reg) -> Option<TokenStream> {
        self.is_explained().then(|| self.show(subject, "found", false))?
    }

    /// Whether to ask if a value is `Debug`. For a type that is not yet inferred rustc says yes, and then insists.
    fn may_show(&self, code: &Code<'_>) -> bool {
        let text = code.expr.tokens.to_string();
        let mut words = text.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
        if self.is_explained() {
            return text != "[]" && !words.any(|word| ["None", "Ok", "Err"].contains(&word));
        }
        // No value may cost a function that is never explained its build, so one with a constructor is left out.
        let is_plain = !code.reads.is_empty() && !words.any(|word| word.starts_with(char::is_uppercase));
        self.setting.labels.is_some() && !self.setting.generic && is_plain
    }

    /// What follows the evaluation of a value that the matcher may have been `given`.
    pub(super) fn looked_up(&self, code: &Code<'_>, given: &Ident) -> Option<TokenStream> {
        let show = quote!(if let __egison::Some(__value) = #given { __cx.show(__value).__egison_wanted::<true>(); });
        self.may_show(code).then(|| self.if_on(show))
    }

    /// A reference to a value that is compared.
    pub(super) fn wanted(&self, code: &Code<'_>, subject: &TokenStream, value: TokenStream) -> TokenStream {
        let Some(switch) = self.switch().filter(|_| self.may_show(code)) else { return value };
        let value = quote!(__cx.show(#value).__egison_wanted::<#switch>());
        if !self.is_explained() || code.expr.as_literal().is_some_and(|it| !matches!(it, syn::Lit::Str(_))) {
            return value;
        }
        let pair = quote!(__egison::Check::both(__subject, __value).__egison_pair(__subject, __value, __cx));
        quote!(match (#subject, #value) { (__subject, __value) => { #pair; __value } })
    }

    /// The condition of a test.
    pub(super) fn tested(&mut self, op: &Op<'a>, test: TokenStream) -> TokenStream {
        let Some((label, switch)) = self.label_of(op) else { return test };
        let mut tested = quote!(__cx.tested::<#switch>(#label, #test));
        let before = match op {
            Op::Equals(subject, _) => self.is_explained().then(|| self.show(*subject, "found", true)).flatten(),
            Op::Compare(subject, ..) | Op::Satisfies(subject, _) | Op::IsNil(subject) => self.found(*subject),
            Op::HasLength(subject, chain) => {
                let borrowed = self.borrow(*subject, Span::call_site());
                tested = quote!(__cx.measured::<#switch, _>(#borrowed, #label, #test));
                let pairing = self.pairing(*subject, chain);
                self.found(*subject).map(|found| quote!(#pairing #found))
            }
            _ => None,
        };
        before.map_or_else(|| tested.clone(), |before| quote!({ #before #tested }))
    }

    /// What follows an `if let` that `holds`, or that does not.
    pub(super) fn after_test(&self, op: &Op<'a>, holds: bool, code: TokenStream) -> TokenStream {
        let Some((label, switch)) = self.label_of(op) else { return code };
        quote!(__cx.tested::<#switch>(#label, #holds); #code)
    }

    /// What follows an op that sets a variable.
    pub(super) fn after_binding(&mut self, op: &Op<'a>) -> Option<TokenStream> {
        let (label, _) = self.label_of(op)?;
        let shown = match op {
            Op::Bind(subject, _) => self.show(*subject, "keep", true),
            Op::Let(_, _, value) if !self.may_show(value) => return None,
            Op::Let(var, ..) | Op::Argument(var, _) | Op::Counter(var, _) => {
                let reg = Some(self.variables[var.0].reg).filter(|&reg| self.is_local(reg))?;
                let value = local(reg, Span::call_site());
                Some(quote!(__cx.show(&#value).__egison_named();))
            }
            _ => return None,
        };
        Some(self.if_on(quote!(#shown __cx.reach(#label);)))
    }

    /// What comes first in a search.
    pub(super) fn before_search(&self, search: &Search<'a>) -> Option<TokenStream> {
        let label = self.setting.labels.as_ref()?.of_branches.get(&search.root)?;
        Some(self.if_on(quote!(__cx.branch(#label);)))
    }

    /// As [`Self::begin`].
    pub(super) fn begin_watched(&mut self, step: &Step<'a>, name: &Ident, span: Span) -> TokenStream {
        let begin = self.begin(step, name, span);
        let Some((label, _)) = self.label_of(step) else { return begin };
        let reach = quote!(__cx.reach(#label););
        let shown = match step {
            Step::Choice { subject, constructor, shape, pattern, .. } => {
                let shown = match constructor {
                    // The right side of a `++` is the only last part of a choice that is a subject.
                    Constructor::Cons { .. } => self.show(*subject, "keep", self.choices.contains_key(subject)),
                    _ => self.found(*subject),
                };
                let reach = if shape.has_value() { quote!(#name.reach(#label, __cx);) } else { reach };
                let pairing = (Lengths::of(pattern).min == 1).then(|| self.pairing(*subject, pattern)).flatten();
                let surveys = [pairing, self.nearest(*subject, pattern)].into_iter().flatten().collect();
                return TokenStream::from_iter([surveys, begin, self.if_on(quote!(#shown #reach))]);
            }
            Step::Append(subject, _) => self.show(*subject, "keep", true),
            Step::Not(subject, ..) | Step::NextRound(subject, _) | Step::Call { subject, .. } => self.found(*subject),
            _ => None,
        };
        let hooks = self.if_on(quote!(#shown #reach));
        quote!({ #hooks #begin })
    }

    /// The poll of a step.
    pub(super) fn answered(&self, step: &Step<'a>, poll: TokenStream) -> TokenStream {
        let Some((label, switch)) = self.label_of(step) else { return poll };
        match step {
            Step::Choice { .. } => quote!(__cx.chosen::<#switch, _>(#label, #poll)),
            Step::NextRound(..) | Step::Recurse { .. } => {
                quote!(__cx.answered::<#switch>(#label, { let __cx = __cx.no_tail::<#switch>(); #poll }))
            }
            _ => quote!(__cx.answered::<#switch>(#label, { #poll })),
        }
    }
}
