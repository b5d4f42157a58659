//! Reads the forms that start with a word and hold a pattern in braces: `loop` and `once`.
//!
//! Only `loop` is reserved. The other words count as such before braces or `loop`, where no name could stand.

use proc_macro2::Delimiter;

use super::pattern::{Parser, variable_name};
use super::{Cursor, Expr, Kind, Loop, Pattern};
use crate::errors::fail;

const LOOP: &str = "write `loop $i for COUNT { p } then q`, with `_` for `$i` if the rounds need no number";

impl Parser<'_> {
    /// Reads one of these forms, if one comes next.
    pub(super) fn braced_form(&mut self, cursor: &mut Cursor<'_>) -> syn::Result<Option<Pattern>> {
        let (span, braces) = (cursor.span(), cursor.skip(1).group(Delimiter::Brace));
        let kind = match braces {
            Some(braces) if cursor.at_word("once") => {
                cursor.take(2);
                Kind::Once(Box::new(Cursor::inside(braces, |inner| self.whole(inner))?))
            }
            Some(_) if cursor.at_word("greedy") => {
                return fail(span, "`greedy` goes before a loop: write `greedy loop _ for COUNT { p } then q`");
            }
            _ if cursor.at_word("once") && cursor.skip(1).at_word("loop") => {
                return fail(span, "`once` needs braces: write `once { loop ... }`");
            }
            _ => {
                let mut rest = *cursor;
                let greedy = rest.eat_word("greedy").is_some();
                if !rest.at_word("loop") {
                    return Ok(None);
                }
                *cursor = rest;
                self.repetition(cursor, greedy)?
            }
        };
        Ok(Some(Pattern { span, kind }))
    }

    fn repetition(&mut self, cursor: &mut Cursor<'_>, greedy: bool) -> syn::Result<Kind> {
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
        let parts = [Cursor::inside(body, |body| self.whole(body))?, self.or(cursor)?];
        Ok(Kind::Loop(Box::new(Loop { counter, count: Expr::new(count), greedy, parts })))
    }
}
