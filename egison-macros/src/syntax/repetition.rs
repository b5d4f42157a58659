//! Reads the forms that start with a word and hold a pattern in braces: `loop`, `distinct`, `once` and `anywhere`.
//!
//! Only `loop` is reserved. The other words count as such before braces or `loop`, where no name could stand.

use proc_macro2::{Delimiter, Group};

use super::pattern::{Parser, variable_name};
use super::{Cursor, Expr, Kind, Loop, Pattern, normal};
use crate::errors::fail;

const LOOP: &str = "write `loop $i for COUNT { p } then q`, with `_` for `$i` if the rounds need no number";

impl Parser<'_> {
    /// Reads one of these forms, if one comes next.
    pub(super) fn braced_form(&mut self, cursor: &mut Cursor<'_>) -> syn::Result<Option<Pattern>> {
        let (span, next) = (cursor.span(), cursor.skip(1));
        let kind = match next.group(Delimiter::Brace) {
            Some(braces) if cursor.at_word("once") => {
                cursor.take(2);
                Kind::Once(Box::new(Cursor::inside(braces, |inner| self.whole(inner))?))
            }
            _ if cursor.at_word("anywhere")
                && let children = next.group(Delimiter::Parenthesis).and(next.tokens.first()).map(Expr::of_tree)
                && let Some(braces) = next.skip(usize::from(children.is_some())).group(Delimiter::Brace) =>
            {
                cursor.take(2 + usize::from(children.is_some()));
                Kind::Anywhere(Box::new(Cursor::inside(braces, |inner| self.whole(inner))?), children)
            }
            Some(braces) if cursor.at_word("distinct") => self.distinct(cursor, braces)?,
            _ if cursor.at("...")
                && let Some(then) = self.then.clone() =>
            {
                cursor.eat("...");
                then.nodes().try_for_each(|_| self.count_element(span))?;
                Kind::Then(Box::new(then))
            }
            Some(_) if cursor.at_word("greedy") => {
                return fail(span, "`greedy` goes before a loop: write `greedy loop _ for COUNT { p } then q`");
            }
            _ if cursor.at_word("once") && next.at_word("loop") => {
                return fail(span, "`once` needs braces: write `once { loop ... }`");
            }
            _ if cursor.at_word("distinct") && (next.at("$") || next.at("#") || next.at_word("_")) => {
                return fail(span, "`distinct` needs braces: write `distinct { p :: q :: ... } then _`");
            }
            _ => {
                let mut rest = *cursor;
                let [greedy_first, distinct] = ["greedy", "distinct"].map(|word| rest.eat_word(word).is_some());
                let greedy = greedy_first || rest.eat_word("greedy").is_some();
                if !rest.at_word("loop") {
                    return Ok(None);
                }
                *cursor = rest;
                self.repetition(cursor, greedy, distinct)?
            }
        };
        Ok(Some(Pattern { span, kind }))
    }

    /// `q` is read first, to be put in the place of each `...`.
    fn distinct(&mut self, cursor: &mut Cursor<'_>, braces: &Group) -> syn::Result<Kind> {
        let span = cursor.take(2).span();
        if cursor.eat_word("then").is_none() {
            return fail(span, "this `distinct` lacks its `then`; write `distinct { p :: ... } then q`, or `then _`");
        }
        let (elements, then) = (self.elements, self.ending(cursor)?);
        self.elements = elements;
        let body = self.braces(braces, Some(then))?;
        if !body.goes_on() {
            let advice = "put it for the rest, as in `distinct { p :: q :: ... } then _`";
            return fail(span, format!("this `distinct` has no `...`: {advice}"));
        }
        Ok(Kind::Distinct(Box::new(body)))
    }

    /// What follows `then`. It reaches as far as it can, and so takes in a loop that was meant as a branch of its own.
    fn ending(&mut self, cursor: &mut Cursor<'_>) -> syn::Result<Pattern> {
        let (before, mut then) = (cursor.tokens.len(), self.or(cursor)?);
        let is_bare = before > cursor.tokens.len() + 1;
        let Kind::Or(branches) = &mut then.kind else { return Ok(then) };
        for branch in &mut branches[1..] {
            if let Kind::Loop(repeat) = &mut branch.kind {
                repeat.is_swallowed |= is_bare;
            }
        }
        Ok(then)
    }

    /// Reads braces in which `...` stands for `then`, or else for a next round.
    fn braces(&mut self, braces: &Group, then: Option<Pattern>) -> syn::Result<Pattern> {
        let outer = std::mem::replace(&mut self.then, then);
        let body = Cursor::inside(braces, |body| self.whole(body));
        self.then = outer;
        body
    }

    fn repetition(&mut self, cursor: &mut Cursor<'_>, greedy: bool, distinct: bool) -> syn::Result<Kind> {
        let span = cursor.take(1).span();
        let counter = match cursor.eat("$") {
            Some(_) => Some(variable_name(cursor, "`$`")?),
            None if cursor.eat_word("_").is_some() => None,
            // `$` is awkward inside `macro_rules!`.
            None if cursor.skip(1).at_word("for") => Some(variable_name(cursor, "`loop`")?),
            None => return fail(cursor.span(), LOOP),
        };
        if cursor.eat_word("for").is_none() {
            return fail(cursor.span(), LOOP);
        }
        let count = cursor.take_until(|rest| rest.group(Delimiter::Brace).is_some() && rest.skip(1).at_word("then"));
        let Some(body) = cursor.eat_group(Delimiter::Brace).filter(|_| !count.is_empty()) else {
            return fail(span, format!("this loop lacks its count or its `then`; {LOOP}"));
        };
        cursor.next();
        let (count, parts) = (normal::bare(Expr::new(count)), [self.braces(body, None)?, self.ending(cursor)?]);
        Ok(Kind::Loop(Box::new(Loop { counter, count, greedy, distinct, is_swallowed: false, parts })))
    }
}
