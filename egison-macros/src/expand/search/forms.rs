//! Writes the forms that give a pattern another subject: paths and lists under `Native`, `as`, and `anywhere`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::emitter::Emitter;
use crate::expand::tokens::{at, blame, hashed};
use crate::plan::{Code, Constructor, Reg, Repetition, Step};
use crate::syntax::{Expr, Kind, Pattern};

impl<'a> Emitter<'a> {
    /// A reference to the subject that a constructor takes apart, and the statements that make it.
    pub(super) fn opened(&mut self, subject: Reg, pattern: &Pattern) -> (TokenStream, TokenStream) {
        let (here, mut borrowed, mut kept) = (at(pattern.span), self.borrow(subject, pattern.span), None);
        if self.borrows_copy(subject) {
            kept = Some(quote_spanned!(here=> let __copy = #borrowed;));
            borrowed = quote_spanned!(here=> __copy);
        }
        let statements = match (pattern.name(), pattern.path()) {
            (Some(name), Some(path)) => {
                let (name, rusts) = (hashed(&name.last.to_string()), rusts_pattern(pattern, path));
                quote_spanned! {here=>
                    let __pattern = #rusts;
                    let __opened = &*__egison::Check::path::<#name, _, _, _, _>(#borrowed, &__pattern)
                        .__egison_open(#borrowed, __pattern, || __egison::traits::Subject::bind(#borrowed));
                }
            }
            (None, _) if self.may_be_native(subject) => {
                let list = list(&borrowed, pattern.span);
                quote!(let __opened = #list;)
            }
            _ => return (quote!(#kept), borrowed),
        };
        (quote!(#kept #statements), quote_spanned!(here=> __opened))
    }

    /// A reference to the subject as a list, unless it is sure not to be under `Native`.
    fn as_list(&mut self, subject: Reg, span: Span) -> Option<TokenStream> {
        self.may_be_native(subject).then(|| list(&self.borrow(subject, span), span))
    }

    fn may_be_native(&self, subject: Reg) -> bool {
        !self.setting.generic && !self.tails.contains(&subject) && !self.choices.contains_key(&subject)
    }

    pub(super) fn is_nil(&mut self, subject: Reg, span: Span) -> TokenStream {
        let list = self.as_list(subject, span).unwrap_or_else(|| self.borrow(subject, span));
        quote_spanned!(at(span)=> __egison::traits::Nil::is_nil(#list))
    }

    /// The subject of a loop's first round. If the rounds take a list apart, it must have the type of the rests.
    pub(super) fn first_rest(&mut self, repeat: &Repetition<'a>, span: Span) -> TokenStream {
        match takes_list_apart(&repeat.written.parts[0]).then(|| self.as_list(repeat.subject, span)).flatten() {
            Some(list) => quote_spanned!(at(span)=> __egison::copy(#list)),
            None => self.copy(repeat.subject, span),
        }
    }

    pub(super) fn rematch(&mut self, subject: Reg, matcher: &Code<'a>, to: Reg, span: Span) -> TokenStream {
        let (subject, blame) = (self.borrow(subject, span), blame(matcher.expr.span));
        // The new matcher may tell apart elements that are identical to the old one.
        let target = quote!(__egison::Check::rematched(#subject).__egison_target(__cx.bind(#subject, true)));
        let joined = self.evaluate(matcher, |matcher| {
            let matcher = crate::expand::target::with_open_eql(&matcher, &quote!(__egison), span);
            quote_spanned!(at(span)=> __egison::pairing(#target, &#matcher).__egison_subject(#blame))
        });
        let to = self.define(to, span);
        quote!(let #to = #joined;)
    }

    /// Begins the choice of an `anywhere`, which `is_guided` if it names a function for the children.
    pub(super) fn descent(&mut self, choice: &Ident, subject: Reg, is_guided: bool, span: Span) -> TokenStream {
        let (here, subject) = (at(span), self.borrow(subject, span));
        let begin = Ident::new(if is_guided { "__egison_guided" } else { "__egison_tree" }, here);
        // The function may tell identical nodes apart, and so may find other children for them.
        let seen = is_guided.then(|| quote!(__cx.bind(#subject, true);));
        quote_spanned!(here=> #seen #choice.begin(__egison::Check::of(#subject).#begin(#subject));)
    }

    /// What comes before each poll of `anywhere(children)`.
    pub(super) fn descend(&mut self, choice: &Ident, step: &Step<'a>) -> Option<TokenStream> {
        let Step::Choice { constructor: Constructor::Descendant(children), to, .. } = step else { return None };
        // A node is no side of a collection.
        self.choices.remove(&to[0]);
        let children = children.as_ref()?;
        // A closure goes in as it is, so that its parameter needs no type.
        let borrow = (!children.expr.is_closure()).then(|| quote!(&));
        let here = at(children.expr.span);
        Some(self.evaluate(children, |it| quote_spanned!(here=> __egison::Choice::descend(#choice, #borrow #it);)))
    }
}

/// Whether a `::` or a `++` in the pattern is matched against the pattern's own subject.
fn takes_list_apart(pattern: &Pattern) -> bool {
    let passes_on = pattern.is_connective() || matches!(pattern.kind, Kind::Not(_) | Kind::Loop(_) | Kind::Distinct(_));
    pattern.sides().is_some() || (passes_on && pattern.children().iter().any(takes_list_apart))
}

/// A closure that matches Rust's own pattern for a constructor, and gives the fields.
fn rusts_pattern(pattern: &Pattern, Expr { tokens: path, span }: &Expr) -> TokenStream {
    let field = |(index, part): (usize, &Pattern)| {
        let name = format_ident!("__field{index}", span = at(part.span));
        match part.is_wildcard() {
            true => (quote_spanned!(part.span=> _), quote!(())),
            false => (quote_spanned!(at(part.span)=> ref #name), quote!(__egison::forms::Part::new(#name))),
        }
    };
    let (mut bindings, parts): (Vec<_>, Vec<_>) = pattern.children().iter().enumerate().map(field).unzip();
    let whole = match &pattern.kind {
        Kind::Record { fields, open, .. } => {
            let dots = open.then(|| quote!(..));
            quote_spanned!(pattern.span=> #path { #(#fields: #bindings,)* #dots })
        }
        Kind::Constructor(..) if bindings.is_empty() => path.clone(),
        kind => {
            if let Kind::Elided { front, .. } = kind {
                bindings.insert(*front, quote!(..));
            }
            quote_spanned!(pattern.span=> #path(#(#bindings),*))
        }
    };
    quote_spanned! {at(*span)=>
        |__target| match __target { &#whole => __egison::Some((#(#parts,)*)), _ => __egison::None }
    }
}

fn list(subject: &TokenStream, span: Span) -> TokenStream {
    quote_spanned!(at(span)=> &*__egison::Check::of(#subject).__egison_list(#subject))
}
