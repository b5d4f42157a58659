//! Writes what `explain!` asks of each element before a `::`: whether it fits each pattern of `[p, q, r]`, or each part
//! of a constructor. Every question is a search of its own.

use itertools::Itertools;
use proc_macro2::TokenStream;
use quote::quote;

use super::emitter::{Drive, Emitter, Setting};
use super::labels::{Labels, text};
use crate::plan::{Planner, Reg, Var};
use crate::syntax::matching::Clause;
use crate::syntax::{Kind, Pattern};

impl Emitter<'_> {
    /// What comes before `[p, q, r]`.
    pub(super) fn pairing(&mut self, subject: Reg, pattern: &Pattern) -> Option<TokenStream> {
        let (mut heads, mut rest) = (Vec::new(), pattern);
        while let Kind::Cons(sides) = &rest.kind {
            heads.push((text(&sides[0]), sides[0].clone()));
            rest = &sides[1];
        }
        (self.is_explained() && matches!(rest.kind, Kind::Nil) && !self.tails.contains(&subject)).then_some(())?;
        let survey = self.survey(subject, &heads, true, &quote!(false, false))?;
        Some(quote!({ #survey __survey.pair(__names); }))
    }

    /// What comes before `p :: q` or `_ ++ p :: q`.
    pub(super) fn nearest(&mut self, subject: Reg, pattern: &Pattern) -> Option<TokenStream> {
        let (head, of_list) = match &pattern.kind {
            _ if !self.is_explained() => return None,
            Kind::Cons(sides) => (&sides[0], false),
            Kind::Join(sides) if sides[0].is_irrefutable() && matches!(sides[1].kind, Kind::Cons(_)) => {
                (&sides[1].children()[0], true)
            }
            _ => return None,
        };
        let survey = self.survey(subject, &parts(head)?, false, &quote!(true, #of_list))?;
        Some(quote!({ #survey __survey.nearest(__names); }))
    }

    /// In a chain, a matcher may give each head a type of its own.
    fn survey(
        &mut self,
        subject: Reg,
        rows: &[(String, Pattern)],
        is_chain: bool,
        of: &TokenStream,
    ) -> Option<TokenStream> {
        let reads = rows.iter().map(|(_, pattern)| self.reads(pattern, rows)).collect::<Option<Vec<_>>>()?.concat();
        let (variables, subject) =
            (self.bring(&reads, &[], false), self.borrow(subject, proc_macro2::Span::call_site()));
        let next = quote!(let mut __survey = __egison::Check::of(&__survey).__egison_next(__survey););
        let rows = rows.iter().map(|(text, head)| {
            let (code, is_free) = (first_with(head), head.is_irrefutable());
            quote!(__survey.add(#text, #is_free, |__it| __egison::has_match(__egison::first(__it, &(), false, #code)));)
        });
        let rows = TokenStream::from_iter(Itertools::intersperse(rows, if is_chain { next } else { quote!() }));
        Some(quote! {
            let mut __survey = __cx.show(#subject).__egison_survey(__cx, #of);
            #variables #rows
            let __names = __cx.show(&__survey).__egison_names();
        })
    }

    /// The variables from outside that it reads. `None` if it cannot be matched apart from the other `rows`.
    fn reads(&self, pattern: &Pattern, rows: &[(String, Pattern)]) -> Option<Vec<Var>> {
        let is_tied = |node: &Pattern| node.is_dots() || matches!(node.kind, Kind::Place | Kind::Append(_));
        let binds = |pattern: &Pattern, var: Var| {
            pattern.nodes().any(|node| match &node.kind {
                Kind::Variable(name) | Kind::Let { name, .. } => *name == self.variables[var.0].name,
                _ => false,
            })
        };
        let mut reads = Vec::new();
        for expr in pattern.nodes().flat_map(Pattern::expressions) {
            for mention in expr.every_mention().iter().filter(|mention| !expr.declares(mention)) {
                let named = (0..self.variables.len()).map(Var).filter(|var| mention.is_of(&self.variables[var.0].name));
                let Some(var) = named.filter(|&var| !binds(pattern, var)).at_most_one().ok()? else { continue };
                let variable = &self.variables[var.0];
                let is_known = self.is_defined(variable.reg) && !variable.is_sequence;
                reads.push((is_known && !rows.iter().any(|(_, other)| binds(other, var))).then_some(var)?);
            }
        }
        (!pattern.nodes().any(|node| is_tied(node) || matches!(node.kind, Kind::Loop(_)))).then_some(reads)
    }
}

/// For each part of a constructor or a tuple that can fail, the pattern with no other. A part may rely on the tests
/// before it, so none may run the user's code.
fn parts(head: &Pattern) -> Option<Vec<(String, Pattern)>> {
    let is_inert = |node: &Pattern| match &node.kind {
        Kind::Value(value) => value.as_literal().is_some() || value.as_name().is_some(),
        Kind::Predicate(_) | Kind::Let { .. } | Kind::Call(_) => false,
        Kind::Range { .. } => node.expressions().all(|bound| bound.as_literal().is_some()),
        _ => true,
    };
    let alone = |index: usize| {
        let (mut alone, part) = (head.clone(), text(&head.children()[index]));
        let (text, parts) = match &mut alone.kind {
            Kind::Record { fields, patterns, .. } => (format!("{}: {part}", fields[index]), patterns),
            Kind::Constructor(_, parts) | Kind::Tuple(parts) => (part, parts),
            _ => return None,
        };
        parts.iter_mut().enumerate().filter(|(other, _)| *other != index).for_each(|(_, it)| it.kind = Kind::Wildcard);
        Some((text, alone))
    };
    // A variable is left out with its part, so no other part may read it.
    let bound = Vec::from_iter(
        head.nodes().filter_map(|it| if let Kind::Variable(name) = &it.kind { Some(name) } else { None }),
    );
    let mut mentions = head.nodes().flat_map(Pattern::expressions).flat_map(|expr| expr.every_mention());
    let is_linear = !mentions.any(|mention| bound.iter().any(|name| mention.is_of(name)));
    let parts =
        head.children().iter().positions(|part| !part.is_irrefutable()).map(alone).collect::<Option<Vec<_>>>()?;
    (parts.len() > 1 && is_linear && head.nodes().all(is_inert)).then_some(parts)
}

/// The closure that searches for `head :: _`.
fn first_with(head: &Pattern) -> TokenStream {
    let sides = [head.clone(), Pattern { span: head.span, kind: Kind::Wildcard }];
    let pattern = Pattern { span: head.span, kind: Kind::Cons(sides.into()) };
    let (clause, mut planner) = (Clause { pattern, guard: None, lets: None, body: None }, Planner::default());
    let (search, _) = planner.first(&clause);
    // With labels, though there are none, no variable is reported as unused.
    let setting = Setting { drive: Drive::Iterator, labels: Some(Labels::default()), ..Setting::default() };
    let (_, code) = Emitter::run(&planner.scope.variables, &setting, |emitter| emitter.outermost(&search));
    let mode = search
        .has_call()
        .then(|| quote!(#[cfg(not(debug_assertions))] let __mode = __cx.mode(&__start, __strategy, __state);));
    quote!(|__state, __start, __cx, __sink, __strategy| { #mode #code })
}
