//! Reads the input of `match_all!` and the other macros that run a pattern on a target.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

use super::guard::{self, Binding, Guard, LetChain};
use super::{Cursor, Expr, Pattern, ends, foreign_syntax, limits, pattern};
use crate::errors::{Errors, fail};

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    All,
    First,
    Has,
    Explain,
    Parallel,
    Scan,
    Rewrite,
    Assert,
}

pub struct Match {
    pub moves: Option<Span>,
    pub target: Expr,
    pub matcher: Expr,
    pub strategy: Option<Expr>,
    pub clauses: Vec<Clause>,
    /// Whether the patterns end in `...`.
    pub has_ends: bool,
    /// What `assert_match!` is to format.
    pub message: TokenStream,
}

pub struct Clause {
    pub pattern: Pattern,
    /// The guard, up to its first `let`.
    pub guard: Option<Expr>,
    pub lets: Option<LetChain>,
    /// `has_match!`, `explain!` and `assert_match!` have none.
    pub body: Option<Expr>,
}

impl Clause {
    /// A clause with no guard and no body.
    pub fn of(pattern: Pattern) -> Self {
        Self { pattern, guard: None, lets: None, body: None }
    }

    /// The parts of its guard.
    pub fn conditions(&self) -> impl Iterator<Item = &Expr> {
        self.guard.iter().chain(self.lets.iter().map(|lets| &lets.whole))
    }

    /// The variables of the guard that the body mentions.
    pub fn lets_in_body(&self) -> Vec<&Binding> {
        let mentions = Vec::from_iter(self.body.iter().flat_map(Expr::every_mention));
        let variables = self.lets.iter().flat_map(|lets| &lets.variables);
        variables.filter(|variable| mentions.iter().any(|mention| mention.is_of(&variable.name))).collect()
    }
}

/// Leaves out the clauses that have mistakes.
pub fn parse(form: Form, mut cursor: Cursor<'_>, errors: &mut Errors) -> Option<Match> {
    let mut input = errors.keep(header(&mut cursor))?;
    if form == Form::Assert {
        let mut rest = cursor;
        cursor = rest.take_until(at_message);
        input.message = rest.skip(1).stream();
    }
    if cursor.is_empty() {
        errors.add(cursor.span(), "expected a pattern after `with`");
    }
    if let Some(strategy) = input.strategy.as_ref().filter(|_| form == Form::Parallel)
        && strategy.as_name().is_some_and(|name| name == "Fair")
    {
        errors.add(strategy.span, "`par_match_all!` is depth-first; leave out `by Fair`, or use `match_all!`");
    }
    while !cursor.is_empty() {
        let Some((head, body)) = errors.keep(divide(form, &mut cursor)) else { break };
        let Some((tokens, (guard, lets))) = errors.keep(guarded(head)) else { continue };
        if let Some(pattern) = pattern::parse(tokens, &[], errors) {
            input.clauses.push(Clause { pattern, guard, lets, body });
        }
    }
    input.has_ends =
        form == Form::Scan || form == Form::Rewrite && input.clauses.iter().any(|clause| clause.pattern.goes_on());
    if input.has_ends {
        input.clauses.retain_mut(|clause| errors.keep(ends::mark(&mut clause.pattern)).is_some());
    }
    if let Some(last) = input.clauses.last().filter(|_| form == Form::First && errors.is_empty())
        && let guard = last.conditions().next()
        && (guard.is_some() || !last.pattern.is_irrefutable())
    {
        let message = "`match_first!` cannot fail, so its last clause must always match: add `_ => ...` after this one";
        errors.add(guard.map_or(last.pattern.span, |guard| guard.span), message);
    }
    Some(input)
}

/// Whether a comma comes next, and then a format string or a macro that gives one. No other comma is followed so.
fn at_message(mut cursor: Cursor<'_>) -> bool {
    let is_text = |first| matches!(Expr::new(first).as_literal(), Some(syn::Lit::Str(_)));
    cursor.eat(",").is_some() && !cursor.is_empty() && (cursor.skip(1).at("!") || is_text(cursor.take(1)))
}

fn header(cursor: &mut Cursor<'_>) -> syn::Result<Match> {
    const FORM: &str = "write `TARGET as MATCHER with PATTERN`";
    let moves = cursor.eat_word("move");
    let all = *cursor;
    let is_keyword = |index: usize, word: &str| index > 0 && all.skip(index).at_word(word) && !all.is_member(index);
    let places = || 0..all.tokens.len();
    let first_as = places().find(|&index| is_keyword(index, "as"));
    let with = places().skip(first_as.map_or(0, |index| index + 1)).find(|&index| is_keyword(index, "with"));
    let Some(with) = with else { return fail(all.span(), format!("`with` is missing; {FORM}")) };
    let Some(last_as) = (0..with).rfind(|&index| is_keyword(index, "as")) else {
        return fail(all.skip(with).span(), format!("the matcher is missing before `with`; {FORM}"));
    };
    let by = (last_as + 2..with).rfind(|&index| is_keyword(index, "by"));
    let part = |from: usize, to: usize, what: &str| match all.skip(from).take(to - from) {
        part if part.is_empty() => fail(all.skip(from - 1).span(), format!("expected {what} after this")),
        part => Ok(Expr::new(part)),
    };
    foreign_syntax::check_matcher(all.skip(last_as + 1).take(by.unwrap_or(with) - last_as - 1))?;
    cursor.take(with + 1);
    let (target, matcher) = (part(0, last_as, "a target")?, part(last_as + 1, by.unwrap_or(with), "a matcher")?);
    let strategy = by.map(|by| part(by + 1, with, "`Fair`, `DepthFirst` or `Literal`")).transpose()?;
    Ok(Match { moves, target, matcher, strategy, clauses: Vec::new(), has_ends: false, message: TokenStream::new() })
}

/// Splits off one clause: its pattern and guard, and its body.
fn divide<'a>(form: Form, cursor: &mut Cursor<'a>) -> syn::Result<(Cursor<'a>, Option<Expr>)> {
    let mut head = cursor.take_until(|rest| rest.at("=>"));
    let arrow = cursor.eat("=>");
    if matches!(form, Form::Has | Form::Explain | Form::Assert) {
        if let Some(arrow) = arrow {
            let (name, advice) = match form {
                Form::Has => ("has_match", "`match_first!` has bodies"),
                Form::Explain => ("explain", "leave it out"),
                _ => ("assert_match", "write what must hold after `if`"),
            };
            return fail(arrow, format!("`{name}!` takes a pattern and a guard, but no body; {advice}"));
        }
        let trailing_comma = head.skip(head.tokens.len() - 1).at(",");
        return Ok((head.take(head.tokens.len() - usize::from(trailing_comma)), None));
    }
    let Some(arrow) = arrow else {
        return match head.find(|rest| rest.at("->")) {
            Some(thin) => fail(head.skip(thin).span(), "a clause is written `pattern => body`, not with `->`"),
            None => fail(head.span(), "this clause has no body: write `pattern => body`"),
        };
    };
    let body = cursor.take(body_length(*cursor)?);
    cursor.eat(",");
    if body.is_empty() { fail(arrow, "expected a body after `=>`") } else { Ok((head, Some(Expr::new(body)))) }
}

/// Where a body ends, by the rules of Rust's `match`.
pub fn body_length(cursor: Cursor<'_>) -> syn::Result<usize> {
    let limit = cursor.find(|rest| rest.at("=>")).unwrap_or(cursor.tokens.len());
    let parses =
        |length: usize| limits::parse::<syn::Expr>(cursor.tokens[..length].iter().map(hollow).collect()).is_ok();
    let words = ["if", "match", "unsafe", "loop", "while", "for", "const"];
    if cursor.at_block() || cursor.at("'") || words.iter().any(|word| cursor.at_word(word)) {
        let closes = |&length: &usize| cursor.skip(length - 1).at_block();
        let length = (1..=limit).filter(closes).find(|&end| !cursor.skip(end).at_word("else") && parses(end));
        // In the last clause nothing but more of the body can follow.
        let ends = |&length: &usize| limit < cursor.tokens.len() && !cursor.skip(length).at(".");
        if let Some(length) = length.filter(ends) {
            return Ok(length);
        }
    }
    let is_last = limit == cursor.tokens.len();
    let ends = Vec::from_iter((0..limit).filter(|&index| cursor.skip(index).at(",")).chain(is_last.then_some(limit)));
    match ends[..] {
        [] if cursor.at_block() => Ok(1),
        [] => fail(cursor.span(), "expected `,` after this body, before the next clause"),
        [end] => Ok(end),
        // A comma may also divide a closure's parameters or a turbofish's arguments.
        [first, ..] => Ok(ends.iter().copied().take(64).find(|&end| parses(end)).unwrap_or(first)),
    }
}

/// Empties a group: what is inside may be long or unfinished, and has no say in where a body ends.
fn hollow(token: &TokenTree) -> TokenTree {
    let TokenTree::Group(group) = token else { return token.clone() };
    match group.delimiter() {
        Delimiter::None => token.clone(),
        // An index cannot be empty.
        Delimiter::Bracket => Group::new(Delimiter::Bracket, quote::quote!(_)).into(),
        delimiter => Group::new(delimiter, TokenStream::new()).into(),
    }
}

/// Divides a pattern from its guard. The value of a `let` and the count of a `loop` may have an `if` of their own.
fn guarded(mut head: Cursor<'_>) -> syn::Result<(Cursor<'_>, Guard)> {
    let mut rest = head;
    while !rest.is_empty() && !rest.at_word("if") {
        let end = [("let", "in"), ("loop", "then")].into_iter().find(|(start, _)| rest.at_word(start));
        rest = rest.skip(end.and_then(|(_, end)| rest.find(|place| place.at_word(end))).unwrap_or(1));
    }
    let pattern = head.take(head.tokens.len() - rest.tokens.len());
    match head.eat_word("if") {
        Some(span) if head.is_empty() => fail(span, "expected a condition after `if`"),
        Some(_) => Ok((pattern, guard::parse(head)?)),
        None => Ok((pattern, (None, None))),
    }
}
