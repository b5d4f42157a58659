//! Writes `match_all!` and the other macros that run a pattern on a target.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::search::{Drive, Emitter, INLINE_DEPTH, Labels, Setting, parenthesised};
use super::tokens::{at, inline};
use super::{rewrite, target};
use crate::errors::Errors;
use crate::plan::{Planner, Run, Search, may_resume, place_gates};
use crate::syntax::guard::{Binding, LetChain, Link};
use crate::syntax::matching::{Clause, Form, Match};
use crate::syntax::{Expr, Kind, Pattern, end};

/// The whole is one expression with no block round the target, whose temporaries then last the user's statement.
pub fn expand(form: Form, input: &Match, source: &str, runtime: &TokenStream, errors: &mut Errors) -> TokenStream {
    let subject = target::subject(input, runtime);
    let strategy = input.strategy.as_ref().map_or_else(
        || quote!(&()),
        |strategy| {
            let (runtime, tokens) = (target::located(runtime, strategy.span), parenthesised(strategy));
            quote_spanned!(at(strategy.span)=> #runtime::Check::by(&#tokens).__egison_strategy(&()))
        },
    );
    let mut planner = Planner::default();
    let expansion = match (form, &input.clauses[..]) {
        (Form::All, clauses) => {
            let search = planner.all(clauses);
            let code = closure(&planner, &search, Drive::Iterator, Some(input), None, runtime);
            quote!(#runtime::all(#subject, #strategy, #code))
        }
        (Form::Parallel, clauses) => {
            let mut search = planner.all(clauses);
            place_gates(&mut search);
            let code = closure(&planner, &search, Drive::Parallel, Some(input), None, runtime);
            let located = target::located(runtime, input.target.span);
            let subject =
                quote_spanned!(at(input.target.span)=> #located::Check::threads(#subject).__egison_shared(&()));
            quote!(#runtime::par_match_all(#subject, #strategy, #code))
        }
        (Form::Has, [clause]) => {
            let code = has(clause, &mut planner, runtime);
            quote!(#runtime::has_match(#runtime::first(#subject, #strategy, #code)))
        }
        (Form::Explain, [clause]) => {
            let code = explained(input, clause, source, &mut planner, runtime);
            quote!(#runtime::explain(#subject, #strategy, #code))
        }
        // A search that succeeds costs what `has_match!` does, and has no limit on its steps.
        (Form::Assert, [clause]) => {
            let (message, has) = (&input.message, has(clause, &mut planner, runtime));
            let explained = explained(input, clause, without(source, message), &mut Planner::default(), runtime);
            let message = if message.is_empty() { quote!("no match") } else { message.clone() };
            quote!(match (#subject, #strategy) {
                (__subject, __by) => if !#runtime::has_match(#runtime::first(#runtime::copy(&__subject), __by, #has)) {
                    let __why = #runtime::explain(__subject, __by, #explained);
                    #runtime::core::panic!("{}: {}", #runtime::core::format_args!(#message), __why)
                }
            })
        }
        (Form::Scan, clauses) => {
            let mut body = |Expr { tokens, .. }: &Expr| quote!(__scan.accept(__end, || match () { () => #tokens }));
            let chain = chain(form, clauses, &mut planner, runtime, &mut body);
            let (subject, [start, bar]) =
                (target::with_rest(&subject, &input.matcher, runtime), closure_bars(Some(input)));
            let (inline, progress) = (inline(true), clauses.iter().map(|_| quote!(#runtime::Progress::NEW)));
            quote!(#runtime::scan(#subject, #strategy, [#(#progress),*], #inline #start __scan, __by, __progress #bar {
                let __subject = #runtime::copy(&__scan.rest);
                #chain { #runtime::None }
            }))
        }
        (Form::Rewrite, clauses) => {
            rewrite::expand(input, &strategy, runtime, |body| chain(form, clauses, &mut planner, runtime, body))
        }
        (_, clauses) => {
            // As the arm of a `match`, a body is parsed and linted as the user expects.
            let mut body = |Expr { tokens, .. }: &Expr| quote!(match () { () => #tokens });
            let (clauses, otherwise) = match clauses {
                [earlier @ .., Clause { pattern, body: Some(last), .. }]
                    if pattern.is_wildcard() && !earlier.is_empty() =>
                {
                    (earlier, body(last))
                }
                _ => (clauses, quote!(#runtime::last_clause_failed())),
            };
            let chain = chain(form, clauses, &mut planner, runtime, &mut body);
            quote!(match (#subject, #strategy) { (__subject, __by) => { #chain { #otherwise } } })
        }
    };
    errors.append(planner.scope.errors);
    expansion
}

/// The last arguments of the runtime's `first`, for a clause with no body.
fn has<'a>(clause: &'a Clause, planner: &mut Planner<'a>, runtime: &TokenStream) -> TokenStream {
    let (search, _) = planner.first(clause);
    closure(planner, &search, Drive::First, None, None, runtime)
}

/// The last arguments of the runtime's `explain`.
fn explained<'a>(
    input: &Match,
    clause: &'a Clause,
    source: &str,
    planner: &mut Planner<'a>,
    runtime: &TokenStream,
) -> TokenStream {
    let ((search, _), mut labels) = (planner.first(clause), Labels::default());
    labels.add("", &search, &planner.scope.variables);
    let (all, code) =
        (labels.all.clone(), closure(planner, &search, Drive::Iterator, Some(input), Some(labels), runtime));
    quote!(#source, &[#(#all),*], #code)
}

/// The text of `assert_match!` before its message, which may be spaced otherwise there.
fn without<'s>(source: &'s str, message: &TokenStream) -> &'s str {
    let count = message.to_string().chars().filter(|letter| !letter.is_whitespace()).count();
    let last = source.char_indices().rev().filter(|(_, letter)| !letter.is_whitespace()).nth(count);
    last.filter(|&(_, letter)| letter == ',').map_or(source, |(comma, _)| &source[..comma])
}

/// A chain of `if let` on `__subject`, up to its last `else`. So each body is the user's own code, free to `return`,
/// `break` or `.await`.
fn chain<'a>(
    form: Form,
    clauses: &'a [Clause],
    planner: &mut Planner<'a>,
    runtime: &TokenStream,
    write_body: &mut dyn FnMut(&Expr) -> TokenStream,
) -> TokenStream {
    let mut chain = TokenStream::new();
    for (index, clause) in clauses.iter().enumerate() {
        let ((search, needed), body) = (planner.first(clause), clause.body.as_ref().map(&mut *write_body));
        let code = closure(planner, &search, Drive::First, None, None, runtime);
        let names = Vec::from_iter(needed.iter().map(|var| &planner.scope.variables[var.0].name));
        let lets = clause.lets_in_body().into_iter().map(|Binding { name, is_mutable }| {
            let mutable = is_mutable.then(|| quote!(mut));
            quote!(#mutable #name)
        });
        let bound = Vec::from_iter(names.iter().map(|name| quote!(#name)).chain(lets));
        // The last search takes the subject, so that the head of a lazy list is let go.
        let subject = if index + 1 == clauses.len() { quote!(__subject) } else { quote!(#runtime::copy(&__subject)) };
        let mut found = quote!(#runtime::first(#subject, __by, #code));
        if form == Form::Scan && may_resume(clause, clauses) {
            found = quote!(#runtime::Progress::first(&mut __progress[#index], #subject, __by, #code));
        } else if let Some(run) = Run::of(clause) {
            let code = running(run, &names, runtime);
            found = quote!(match #runtime::may_run(&__subject, __by) {
                true => #runtime::first(#subject, __by, #code),
                false => #found,
            });
        }
        chain.extend(quote! {
            if let #runtime::Some((#(#bound,)*)) = #found {
                #(let _ = &#names;)*
                #body
            } else
        });
    }
    chain
}

/// The last arguments of a `first` that gives these variables, and makes the rounds of a run in its guard.
fn running(Run { start, repeat }: Run, names: &[&Ident], runtime: &TokenStream) -> TokenStream {
    let (span, end, [round, then]) = (start.span, end(start.span), repeat.parts);
    let round = has(&Clause::of(round), &mut Planner::default(), runtime);
    let (count, number) = (parenthesised(&repeat.count), repeat.counter.iter().filter(|it| names.contains(it)));
    let rest = |it: &Pattern| if let Kind::Variable(name) = &it.kind { Some(name.clone()) } else { None };
    let rests = then.nodes().filter(|it| !it.is_end()).filter_map(rest).filter(|rest| names.contains(&rest));
    let tokens =
        quote!(#runtime::run(#end, #runtime::Count::rounds(&#count), |__it| #runtime::first(__it, __by, #round)));
    let (whole, pattern) = (Expr { tokens, span }, Some(quote!(#runtime::Some((#end, __rounds)))));
    let variables =
        [end.clone(), Ident::new("__rounds", Span::call_site())].map(|name| Binding { name, is_mutable: false }).into();
    let lets = Some(LetChain { links: vec![Link { pattern, value: whole.clone() }], whole, variables });
    let tokens =
        quote!({ #(let #number = __rounds;)* #(let #rests = #runtime::traits::Subject::bind(&#end);)* (#(#names,)*) });
    let (clauses, mut planner) =
        ([Clause { pattern: start, guard: None, lets, body: Some(Expr { tokens, span }) }], Planner::default());
    let search = planner.all(&clauses);
    closure(&planner, &search, Drive::First, None, None, runtime)
}

/// What stands round the parameters. rustc advises to put `move` before a closure, so it seems to start where that belongs.
fn closure_bars(iterator: Option<&Match>) -> [TokenStream; 2] {
    let moves = iterator.and_then(|input| input.moves).map(|span| quote_spanned!(span=> move));
    let bar = quote_spanned!(iterator.map_or_else(Span::call_site, |input| input.target.span)=> |);
    [quote!(#moves #bar), bar]
}

/// The last arguments of the runtime's `all` or `first`. One closure holds every expression of the search, so they can
/// share what they capture.
fn closure(
    planner: &Planner<'_>,
    search: &Search<'_>,
    drive: Drive,
    iterator: Option<&Match>,
    labels: Option<Labels>,
    runtime: &TokenStream,
) -> TokenStream {
    let setting = Setting { drive, labels, ..Setting::default() };
    let code = Emitter::closure_body(planner, search, &setting);
    let inline = inline(search.steps().count() <= 2 * INLINE_DEPTH);
    let in_locals = match setting.keeps_locals(search) {
        true => quote!(
            #[cfg(debug_assertions)]
            false,
            #[cfg(not(debug_assertions))]
            true,
        ),
        false if iterator.is_none() => quote!(false,),
        false => TokenStream::new(),
    };
    let [start, bar] = closure_bars(iterator);
    let divider = (drive == Drive::Parallel).then(|| quote!(, __divider));
    quote!(#in_locals #inline #start __state, __start, __cx, __sink, __strategy #divider #bar {
        use #runtime as __egison;
        #code
    })
}
