//! Writes `match_all!` and the other macros that run a pattern on a target.

use std::slice::from_ref;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::search::{Drive, Emitter, INLINE_DEPTH, Labels, Setting, parenthesised};
use super::tokens::{at, inline};
use super::{rewrite, target};
use crate::errors::Errors;
use crate::plan::{Enclosure, FinalLoop, Planner, may_resume, place_gates};
use crate::syntax::guard::{Binding, LetChain, Link};
use crate::syntax::matching::{Clause, Form, Match};
use crate::syntax::{Expr, Kind, end};

/// The whole is one expression with no block round the target, whose temporaries then last the user's statement.
pub fn expand(form: Form, input: &Match, source: &str, runtime: &TokenStream, errors: &mut Errors) -> TokenStream {
    let subject = target::subject(input, runtime);
    let strategy = input.strategy.as_ref().map_or(quote!(&()), |strategy| {
        let (runtime, tokens) = (target::located(runtime, strategy.span), parenthesised(strategy));
        quote_spanned!(at(strategy.span)=> #runtime::Check(&#tokens).__egison_strategy(&()))
    });
    let mut writer = Writer { input, runtime, errors };
    match (form, &input.clauses[..]) {
        (Form::All, clauses) => {
            let (code, _) = writer.closure(Drive::Iterator, clauses, true);
            quote!(#runtime::all(#subject, #strategy, #code))
        }
        (Form::Parallel, clauses) => {
            let (code, _) = writer.closure(Drive::Parallel, clauses, true);
            let located = target::located(runtime, input.target.span);
            let subject = quote_spanned!(at(input.target.span)=> #located::Check(#subject).__egison_shared(&()));
            quote!(#runtime::par_match_all(#subject, #strategy, #code))
        }
        (Form::Has, clauses @ [_]) => {
            let (code, _) = writer.closure(Drive::First, clauses, false);
            quote!(#runtime::has_match(#runtime::first(#subject, #strategy, #code)))
        }
        (Form::Explain, clauses @ [_]) => {
            let (code, _) = writer.closure(Drive::Iterator, clauses, false);
            quote!(#runtime::explain(#subject, #strategy, #source, #code))
        }
        // A search that succeeds costs what `has_match!` does, and has no limit on its steps.
        (Form::Assert, clauses @ [_]) => {
            let (source, (has, _)) = (without(source, &input.message), writer.closure(Drive::First, clauses, false));
            let explained = writer.again(Drive::Iterator, &clauses[0], false);
            let message = if input.message.is_empty() { quote!("no match") } else { input.message.clone() };
            quote!(match (#subject, #strategy) {
                (__subject, __by) => if !#runtime::has_match(#runtime::first(#runtime::copy(&__subject), __by, #has)) {
                    let __why = #runtime::explain(__subject, __by, #source, #explained);
                    #runtime::core::panic!("{}: {}", #runtime::core::format_args!(#message), __why)
                }
            })
        }
        (Form::Scan, clauses) => {
            let mut body = |Expr { tokens, .. }: &Expr| quote!(__scan.accept(__end, || match () { () => #tokens }));
            let chain = writer.chain(form, clauses, &mut body);
            let subject = target::with_rest(&subject, &input.matcher, runtime);
            let [start, bar] = closure_bars(Some(input));
            let (inline, progress) = (inline(true), clauses.iter().map(|_| quote!(#runtime::Progress::NEW)));
            quote!(#runtime::scan(#subject, #strategy, [#(#progress),*], #inline #start __scan, __by, __progress #bar {
                let __subject = #runtime::copy(&__scan.rest);
                #chain { #runtime::None }
            }))
        }
        (Form::Rewrite, all) => rewrite::expand(input, &strategy, runtime, |body| writer.chain(form, all, body)),
        (_, clauses) => {
            // As the arm of a `match`, a body is parsed and linted as the user expects.
            let mut body = |Expr { tokens, .. }: &Expr| quote!(match () { () => #tokens });
            let fallback = clauses.last().filter(|last| last.pattern.is_wildcard() && clauses.len() > 1);
            let (clauses, otherwise) = match fallback.and_then(|last| last.body.as_ref()) {
                Some(last) => (&clauses[..clauses.len() - 1], body(last)),
                None => (clauses, quote!(#runtime::last_clause_failed())),
            };
            let chain = writer.chain(form, clauses, &mut body);
            quote!(match (#subject, #strategy) { (__subject, __by) => { #chain { #otherwise } } })
        }
    }
}

/// The text of `assert_match!` before its message, which may be spaced otherwise there.
fn without<'s>(source: &'s str, message: &TokenStream) -> &'s str {
    let count = message.to_string().chars().filter(|letter| !letter.is_whitespace()).count();
    let last = source.char_indices().rev().filter(|(_, letter)| !letter.is_whitespace()).nth(count);
    last.filter(|&(_, letter)| letter == ',').map_or(source, |(comma, _)| &source[..comma])
}

/// The bars of a closure, with any `move`. They stand at the target, so that rustc advises to put `move` before that.
fn closure_bars(iterator: Option<&Match>) -> [TokenStream; 2] {
    let moves = iterator.and_then(|input| input.moves).map(|span| quote_spanned!(span=> move));
    let bar = quote_spanned!(iterator.map_or_else(Span::call_site, |input| input.target.span)=> |);
    [quote!(#moves #bar), bar]
}

struct Writer<'w> {
    input: &'w Match,
    runtime: &'w TokenStream,
    errors: &'w mut Errors,
}

impl Writer<'_> {
    /// A chain of `if let` on `__subject`, up to its last `else`. So each body is the user's own code, free to
    /// `return`, `break` or `.await`.
    fn chain(&mut self, form: Form, clauses: &[Clause], body: &mut dyn FnMut(&Expr) -> TokenStream) -> TokenStream {
        let (runtime, mut chain) = (self.runtime, TokenStream::new());
        for (index, clause) in clauses.iter().enumerate() {
            let (code, names) = self.closure(Drive::First, from_ref(clause), false);
            let lets = clause.lets_in_body().into_iter().map(|Binding { name, is_mutable }| {
                let mutable = is_mutable.then(|| quote!(mut));
                quote!(#mutable #name)
            });
            // The last search takes the subject, so that the head of a lazy list is let go.
            let subject =
                if index + 1 == clauses.len() { quote!(__subject) } else { quote!(#runtime::copy(&__subject)) };
            let mut found = quote!(#runtime::first(#subject, __by, #code));
            if form == Form::Scan && may_resume(clause, clauses) {
                found = quote!(#runtime::Progress::first(&mut __progress[#index], #subject, __by, #code));
            } else if let Some(run) = FinalLoop::of(clause) {
                let code = self.running(run, &names);
                found = quote!(match #runtime::may_run(&__subject, __by) {
                    true => #runtime::first(#subject, __by, #code),
                    false => #found,
                });
            }
            let body = clause.body.as_ref().map(&mut *body);
            let variables = quote!((#(#names,)* #(#lets,)*));
            chain.extend(quote!(if let #runtime::Some(#variables) = #found { #(let _ = &#names;)* #body } else));
        }
        chain
    }

    /// The last arguments of a `first` that gives these variables, and makes the rounds of a run in its guard.
    fn running(&self, FinalLoop { start, repeat }: FinalLoop, names: &[Ident]) -> TokenStream {
        let (runtime, span, end, [round, then]) = (self.runtime, start.span, end(start.span), repeat.parts);
        let (round, count) = (self.again(Drive::First, &Clause::of(round), false), parenthesised(&repeat.count));
        let number = repeat.counter.iter().filter(|counter| names.contains(counter));
        let is_rest = |name: &&Ident| **name != end && then.has(|it| matches!(it, Kind::Variable(own) if own == *name));
        let (rests, bind) = (names.iter().filter(is_rest), quote!(#runtime::traits::Subject::bind(&#end)));
        let run =
            quote!(#runtime::run(#end, #runtime::Count::rounds(&#count), |__it| #runtime::first(__it, __by, #round)));
        let body = quote!({ #(let #number = __rounds;)* #(let #rests = #bind;)* (#(#names,)*) });
        let ([whole, body], pattern) =
            ([run, body].map(|tokens| Expr { tokens, span }), quote!(#runtime::Some((#end, __rounds))));
        let variables = [end, format_ident!("__rounds")].map(|name| Binding { name, is_mutable: false }).into();
        let lets = LetChain { links: vec![Link { pattern: Some(pattern), value: whole.clone() }], whole, variables };
        self.again(Drive::First, &Clause { lets: Some(lets), body: Some(body), ..Clause::of(start) }, true)
    }

    /// The closure for a clause whose mistakes have been reported.
    fn again(&self, drive: Drive, clause: &Clause, runs_bodies: bool) -> TokenStream {
        Writer { errors: &mut Errors::default(), ..*self }.closure(drive, from_ref(clause), runs_bodies).0
    }

    /// The last arguments of the runtime's function for a search, and the variables that it gives unless it
    /// `runs_bodies`. One closure holds every expression of the search, so they can share what they capture.
    fn closure(&mut self, drive: Drive, clauses: &[Clause], runs_bodies: bool) -> (TokenStream, Vec<Ident>) {
        let mut planner = Planner::default();
        let (mut search, needed) = planner.clauses(clauses, runs_bodies);
        if drive == Drive::Parallel {
            place_gates(&mut search, Enclosure::Branch);
        }
        let variables = &planner.scope.variables;
        // Only `explain!` goes through all the results and runs no body.
        let labels = (drive == Drive::Iterator && !runs_bodies).then(Labels::default);
        let mut setting = Setting { drive, labels, ..Setting::default() };
        // What comes before the closure: the labels, or whether a search for one result keeps its state in locals.
        let mut first = (drive == Drive::First).then(|| quote!(false,));
        if let Some(labels) = &mut setting.labels {
            labels.add("", &search, variables);
            let all = &labels.all;
            first = Some(quote!(&[#(#all),*],));
        } else if setting.keeps_locals(&search) {
            first = Some(quote! { #[cfg(debug_assertions)] false, #[cfg(not(debug_assertions))] true, });
        }
        let (runtime, code) = (self.runtime, Emitter::closure_body(&planner, &search, &setting));
        let inline = inline(search.steps().count() <= 2 * INLINE_DEPTH);
        let [start, bar] = closure_bars((drive != Drive::First).then_some(self.input));
        let divider = (drive == Drive::Parallel).then(|| quote!(, __divider));
        let names = needed.iter().map(|var| variables[var.0].name.clone()).collect();
        self.errors.append(planner.scope.errors);
        let parameters = quote!(__state, __start, __cx, __sink, __strategy #divider);
        (quote!(#first #inline #start #parameters #bar { use #runtime as __egison; #code }), names)
    }
}
