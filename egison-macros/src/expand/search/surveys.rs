//! Writes what `explain!` asks of each element before a `::`: whether it fits each pattern of `[p, q, r]`, or each part
//! of a constructor. Every question is a search of its own.

use itertools::Itertools;
use proc_macro2::{Span, TokenStream};
use quote::quote;

use super::emitter::{Drive, Emitter, Setting};
use super::labels::{Labels, text};
use crate::plan::{Planner, Reg, Var};
use crate::syntax::matching::Clause;
use crate::syntax::{Kind, Pattern};

impl Emitter<'_> {
    /// What comes before `[p, q, r]`.
    pub(super) fn pairing(&mut self, subject: Reg, pattern: &Pattern) -> Option<TokenStream> {
        let (heads, rest) = pattern.heads();
        (self.is_explained() && matches!(rest.kind, Kind::Nil) && !self.tails.contains(&subject)).then_some(())?;
        let heads = Vec::from_iter(heads.into_iter().map(|head| (text(head, usize::MAX), head.clone())));
        self.survey(subject, &heads, true, false)
    }

    /// What comes before `p :: q` or `_ ++ p :: q`.
    pub(super) fn nearest(&mut self, subject: Reg, pattern: &Pattern) -> Option<TokenStream> {
        let of_list = matches!(&pattern.kind, Kind::Join(sides) if sides[0].is_irrefutable());
        let head = *pattern.links().nth(usize::from(of_list)).filter(|_| self.is_explained())?.heads().0.first()?;
        self.survey(subject, &parts(head)?, false, of_list)
    }

    /// In a chain, a matcher may give each head a type of its own.
    fn survey(&mut self, of: Reg, rows: &[(String, Pattern)], is_chain: bool, of_list: bool) -> Option<TokenStream> {
        let reads = rows.iter().map(|(_, pattern)| self.reads(pattern, rows)).collect::<Option<Vec<_>>>()?.concat();
        let (variables, subject) = (self.bring(&reads, &[], false), self.borrow(of, Span::call_site()));
        let next = quote!(let mut __survey = __egison::Check::of(&__survey).__egison_next(__survey););
        let rows = rows.iter().map(|(text, head)| {
            let (code, is_free) = (first_with(head), head.is_irrefutable());
            quote!(__survey.add(#text, #is_free, |__it| __egison::has_match(__egison::first(__it, &(), false, #code)));)
        });
        let rows = TokenStream::from_iter(Itertools::intersperse(rows, if is_chain { next } else { quote!() }));
        let (of_set, report) = (!is_chain, if is_chain { quote!(pair) } else { quote!(nearest) });
        Some(quote!({
            let mut __survey = __cx.show(#subject).__egison_survey(__cx, #of_set, #of_list);
            #variables #rows
            let __names = __cx.show(&__survey).__egison_names();
            __survey.#report(__names);
        }))
    }

    /// The variables from outside that it reads. `None` if it cannot be matched apart from the other `rows`.
    fn reads(&self, pattern: &Pattern, rows: &[(String, Pattern)]) -> Option<Vec<Var>> {
        let binds = |pattern: &Pattern, var: Var| {
            let own = &self.variables[var.0].name;
            pattern.has(|it| matches!(it, Kind::Variable(name) | Kind::Let { name, .. } if name == own))
        };
        let mut reads = Vec::new();
        for expr in pattern.all_expressions() {
            for mention in expr.every_mention().iter().filter(|mention| !expr.declares(mention)) {
                let named = (0..self.variables.len()).map(Var).filter(|var| mention.is_of(&self.variables[var.0].name));
                let Some(var) = named.filter(|&var| !binds(pattern, var)).at_most_one().ok()? else { continue };
                let variable = &self.variables[var.0];
                let is_known = self.is_defined(variable.reg) && !variable.is_sequence;
                reads.push((is_known && !rows.iter().any(|(_, other)| binds(other, var))).then_some(var)?);
            }
        }
        let is_tied = pattern.has(|it| matches!(it, Kind::NextRound | Kind::Then(_) | Kind::Place | Kind::Append(_)));
        (!is_tied && !pattern.has_loop()).then_some(reads)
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
        let (mut alone, part) = (head.clone(), text(&head.children()[index], usize::MAX));
        let (text, parts) = match &mut alone.kind {
            Kind::Record { fields, patterns, .. } => (format!("{}: {part}", fields[index]), patterns),
            Kind::Constructor(_, parts) | Kind::Tuple(parts) => (part, parts),
            _ => return None,
        };
        parts.iter_mut().enumerate().filter(|(other, _)| *other != index).for_each(|(_, it)| it.kind = Kind::Wildcard);
        Some((text, alone))
    };
    // A variable is left out with its part, so no other part may read it.
    let is_linear = !head.binds_any(&head.names_read());
    let parts =
        head.children().iter().positions(|part| !part.is_irrefutable()).map(alone).collect::<Option<Vec<_>>>()?;
    (parts.len() > 1 && is_linear && head.nodes().all(is_inert)).then_some(parts)
}

/// The closure that searches for `head :: _`.
fn first_with(head: &Pattern) -> TokenStream {
    let sides = [head.clone(), Pattern { span: head.span, kind: Kind::Wildcard }];
    let pattern = Pattern { span: head.span, kind: Kind::Cons(sides.into()) };
    let (clauses, mut planner) = ([Clause::of(pattern)], Planner::default());
    let (search, _) = planner.clauses(&clauses, false);
    // With labels, though there are none, no variable is reported as unused.
    let setting = Setting { drive: Drive::Iterator, labels: Some(Labels::default()), ..Setting::default() };
    let code = Emitter::closure_body(&planner, &search, &setting);
    quote!(|__state, __start, __cx, __sink, __strategy| { #code })
}
