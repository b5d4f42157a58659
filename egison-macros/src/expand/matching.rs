//! Writes `match_all!` and the other macros that run a pattern on a target.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::search::{Drive, Emitter, INLINE_DEPTH, Labels, Setting, parenthesised};
use super::target;
use super::tokens::{at, inline};
use crate::errors::Errors;
use crate::plan::{Planner, Search, has_effects, place_gates};
use crate::syntax::Expr;
use crate::syntax::guard::Binding;
use crate::syntax::matching::{Form, Match};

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
    let expansion = if form == Form::All {
        let search = planner.all(&input.clauses);
        let code = closure(&planner, &search, Drive::Iterator, Some(input), None, runtime);
        quote!(#runtime::all(#subject, #strategy, #code))
    } else if form == Form::Parallel {
        let mut search = planner.all(&input.clauses);
        place_gates(&mut search);
        let code = closure(&planner, &search, Drive::Parallel, Some(input), None, runtime);
        let located = target::located(runtime, input.target.span);
        let subject = quote_spanned!(at(input.target.span)=> #located::Check::threads(#subject).__egison_shared(&()));
        quote!(#runtime::par_match_all(#subject, #strategy, #code))
    } else if let (Form::Has, [clause]) = (form, &input.clauses[..]) {
        let (search, _) = planner.first(clause);
        let code = closure(&planner, &search, Drive::First, None, None, runtime);
        quote!(#runtime::has_match(#runtime::first(#subject, #strategy, #code)))
    } else if let (Form::Explain, [clause]) = (form, &input.clauses[..]) {
        let ((search, _), mut labels) = (planner.first(clause), Labels::default());
        labels.add("", &search, &planner.scope.variables);
        let (all, code) =
            (labels.all.clone(), closure(&planner, &search, Drive::Iterator, Some(input), Some(labels), runtime));
        quote!(#runtime::explain(#subject, #strategy, #source, &[#(#all),*], #code))
    } else {
        let clauses = first_result(input, &mut planner, runtime);
        quote!(match (#subject, #strategy) { (__subject, __by) => { #clauses } })
    };
    errors.append(planner.scope.errors);
    expansion
}

/// A chain of `if let`, so that each body is the user's own code, free to `return`, `break` or `.await`.
fn first_result<'a>(input: &'a Match, planner: &mut Planner<'a>, runtime: &TokenStream) -> TokenStream {
    let mut chain = TokenStream::new();
    for (index, clause) in input.clauses.iter().enumerate() {
        // As the arm of a `match`, a body is parsed and linted as the user expects.
        let body = clause.body.as_ref().map(|Expr { tokens, .. }| quote!(match () { () => #tokens }));
        if index + 1 == input.clauses.len() && clause.pattern.is_wildcard() && index > 0 {
            return quote!(#chain { #body });
        }
        let (search, needed) = planner.first(clause);
        let code = closure(planner, &search, Drive::First, None, None, runtime);
        let names = Vec::from_iter(needed.iter().map(|var| &planner.scope.variables[var.0].name));
        let lets = clause.lets_in_body().into_iter().map(|Binding { name, is_mutable }| {
            let mutable = is_mutable.then(|| quote!(mut));
            quote!(#mutable #name)
        });
        let bound = Vec::from_iter(names.iter().map(|name| quote!(#name)).chain(lets));
        // The last search takes the subject, so that the head of a lazy list is let go.
        let is_last = match &input.clauses[index + 1..] {
            [fallback] => fallback.pattern.is_wildcard(),
            later => later.is_empty(),
        };
        let subject = if is_last { quote!(__subject) } else { quote!(#runtime::copy(&__subject)) };
        chain.extend(quote! {
            if let #runtime::Some((#(#bound,)*)) = #runtime::first(#subject, __by, #code) {
                #(let _ = &#names;)*
                #body
            } else
        });
    }
    quote!(#chain { #runtime::last_clause_failed() })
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
    let (_, code) = Emitter::run(&planner.scope.variables, &setting, |emitter| emitter.outermost(search));
    let moves = iterator.and_then(|input| input.moves).map(|span| quote_spanned!(span=> move));
    // A closure that holds the mode is slower to check, and only an optimised build gains by it.
    let mode = search
        .has_call()
        .then(|| quote!(#[cfg(not(debug_assertions))] let __mode = __cx.mode(&__start, __strategy, __state);));
    let every_way = (drive == Drive::First && has_effects(search)).then(|| quote!(let __cx = __cx.every_way();));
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
    // rustc advises to put `move` before the closure, so the closure seems to start where that belongs.
    let start = iterator.map_or_else(Span::call_site, |input| input.target.span);
    let bar = quote_spanned!(start=> |);
    let divider = (drive == Drive::Parallel).then(|| quote!(, __divider));
    quote!(#in_locals #inline #moves #bar __state, __start, __cx, __sink, __strategy #divider #bar {
        use #runtime as __egison;
        #mode
        #every_way
        #code
    })
}
